//! Yield from a mean speed, with speeds spread as a Weibull distribution.

use super::{Turbine, Yield, air};
use crate::{Celsius, HOURS_IN_YEAR, KilowattHours, Metres, MetresPerSecond};
use bon::Builder;

const WIDEST_BIN_M_S: f64 = 0.05;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Climate {
    mean_speed: MetresPerSecond,
    measured_at: Metres,
    /// Weibull's k: 2 is the usual guess, and higher is steadier.
    shape: f64,
    /// Where the air's density is taken, above sea level.
    elevation: Metres,
    mean_temperature: Celsius,
}

impl Climate {
    pub fn annual_yield(&self, turbine: &Turbine) -> Yield {
        let hub_mean = self.mean_speed.0 * turbine.shear_factor(self.measured_at);
        let density = air::density(air::standard_pascals(self.elevation), self.mean_temperature);
        let scale = hub_mean * air::speed_factor(density) / libm::tgamma(1.0 + 1.0 / self.shape);
        let exceeds = |speed: f64| (-(speed / scale).powf(self.shape)).exp();
        let mut mean_kilowatts = 0.0;
        for (low, high) in turbine.curve.segments() {
            let bins = ((high - low) / WIDEST_BIN_M_S).ceil();
            let width = (high - low) / bins;
            for bin in 0..bins as usize {
                let from = low + bin as f64 * width;
                let chance = exceeds(from) - exceeds(from + width);
                mean_kilowatts += chance * turbine.curve.kilowatts_at(from + width / 2.0);
            }
        }
        Yield {
            gross: KilowattHours(mean_kilowatts * HOURS_IN_YEAR as f64),
            mean_hub_speed: MetresPerSecond(hub_mean),
            hourly: None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::curve::curve;
    use super::*;

    /// Pal (1981), section 4, in mph: output a + b·u² from 8% at 8 to full at 20, cut out at 50.
    /// His closed form gives 2,139.4 hours at 10 m and 2,859.3 at 20 m, to 0.1%.
    #[test]
    fn agrees_with_the_closed_form_for_rayleigh_winds() {
        let rising = (0..=120).map(|step| 8.0 + f64::from(step) / 10.0);
        let mut points: Vec<_> =
            rising.map(|u| (u, 0.08 + 0.92 * (u * u - 64.0) / 336.0)).collect();
        points.push((50.0, 1.0));
        let curve = curve(&points).unwrap();
        let climate = Climate {
            mean_speed: MetresPerSecond(10.0),
            measured_at: Metres(10.0),
            shape: 2.0,
            elevation: Metres(0.0),
            mean_temperature: Celsius(15.0),
        };
        for (height, hours) in [(10.0, 2139.4), (20.0, 2859.3)] {
            let turbine = Turbine { curve: &curve, hub_height: Metres(height), shear: 0.2 };
            assert!((climate.annual_yield(&turbine).gross.0 / hours - 1.0).abs() < 1e-3);
        }
    }
}
