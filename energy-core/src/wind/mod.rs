//! Wind at the hub, what turbines make of it, and where they may stand.

mod air;
mod curve;
mod farm;
mod hub;
mod layout;
mod obstacle;
mod operating;
mod point;
mod record;
mod rotor;
mod screens;
mod shear;
mod weibull;

pub use curve::{CurveError, PowerCurve};
pub use farm::{Farm, Yield};
pub use hub::{HubWind, SECTORS};
pub use layout::better_layout;
pub use obstacle::{Obstacle, ObstacleKind};
pub use operating::{CurveFit, Observation, fit_curve};
pub use point::Point;
pub use record::{Level, LongTerm, Record, long_term_correction};
pub use rotor::Rotor;
pub use screens::{Breach, Limits};
pub use shear::Shear;
pub use weibull::Climate;

use crate::Metres;
use bon::Builder;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Turbine<'a> {
    curve: &'a PowerCurve,
    hub_height: Metres,
    rotor: Rotor,
    /// Thrust coefficients at the curve's points. Without them they follow from its power.
    #[builder(default)]
    thrust: &'a [f64],
}

impl Turbine<'_> {
    /// At a speed in the curve's own air, and within the limits that SAM sets.
    fn thrust_coefficient(&self, speed: f64) -> f64 {
        let from_power = || self.rotor.thrust_coefficient(self.curve.kilowatts_at(speed), speed);
        self.curve.along(self.thrust, speed).unwrap_or_else(from_power).clamp(0.02, 0.999)
    }
}

/// `value as usize` for a bin's number, without the range checks that slow that in WebAssembly.
/// Anything negative, huge or not a number gives more than any count of bins.
#[inline(always)]
fn whole_part(value: f64) -> usize {
    // Adding this leaves a whole number in a float's lowest bits.
    const SHIFT: f64 = (3u64 << 51) as f64;
    (value.floor() + SHIFT).to_bits().wrapping_sub(SHIFT.to_bits()).min(u32::MAX.into()) as usize
}

#[test]
fn whole_parts() {
    assert_eq!([0.0, 0.99, 1.0, 2.5, 3.5, 1023.9].map(whole_part), [0, 0, 1, 2, 3, 1023]);
    assert_eq!([-0.1, -1e30, 1e30, f64::NAN].map(whole_part), [u32::MAX as usize; 4]);
}
