//! One turbine's gross yield, from a mean speed or from an hourly record.

mod air;
mod curve;
mod hourly;
mod weibull;

pub use curve::{CurveError, PowerCurve};
pub use hourly::{Level, simulate};
pub use weibull::Climate;

use crate::{KilowattHours, Metres, MetresPerSecond};
use bon::Builder;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Turbine<'a> {
    curve: &'a PowerCurve,
    hub_height: Metres,
    /// The exponent of the power law by which wind grows with height.
    shear: f64,
}

impl Turbine<'_> {
    fn shear_factor(&self, measured_at: Metres) -> f64 {
        (self.hub_height.0 / measured_at.0).powf(self.shear)
    }
}

/// A year's output before wakes and other losses.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Yield {
    pub gross: KilowattHours,
    pub mean_hub_speed: MetresPerSecond,
    /// Known only when the wind was given hour by hour.
    pub hourly: Option<crate::HourlyOutput>,
}
