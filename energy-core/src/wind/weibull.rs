//! A year of wind from a mean speed, with speeds spread as a Weibull distribution.

use super::hub::{Breeze, HubWind, SECTORS, direction_from};
use super::{PowerCurve, Shear, Turbine, air};
use crate::{Celsius, Fraction, HOURS_IN_YEAR, Metres, MetresPerSecond, hours_of_month};
use bon::Builder;
use oorandom::Rand32;
use std::sync::LazyLock;

const WIDEST_BIN_M_S: f64 = 0.05;
const SEED: u64 = 2;
/// How much one hour's wind is like the last, so that calms and gales last a day or so.
const PERSISTENCE: f64 = 0.95;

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
    /// Has no seasons or daily rhythm: every month gets an even sample of the distribution.
    pub fn at_hub(&self, turbine: &Turbine, shear: Shear, rose: &[Fraction; SECTORS]) -> HubWind {
        let hub_mean = self.mean_speed.0 * shear.factor(self.measured_at, turbine.hub_height);
        let scale = hub_mean / libm::tgamma(1.0 + 1.0 / self.shape);
        let thinning = air::speed_factor(air::density(
            air::standard_pascals(self.elevation),
            self.mean_temperature,
        ));
        let mut hours = vec![Breeze { speed: 0.0, thinning, direction: 0.0 }; HOURS_IN_YEAR];
        for (rank, hour) in CALMEST_FIRST.iter().copied().enumerate() {
            let exceeded = 1.0 - (rank as f64 + 0.5) / HOURS_IN_YEAR as f64;
            hours[hour].speed = scale * (-exceeded.ln()).powf(1.0 / self.shape);
            hours[hour].direction = direction_from(rose, rank);
        }
        let sample = HubWind { hours, weight: 1.0 };
        let sampled = sample.gross(turbine.curve).0;
        let exact = self.mean_kilowatts(turbine.curve, scale * thinning) * HOURS_IN_YEAR as f64;
        HubWind { weight: if sampled > 0.0 { (exact / sampled).min(2.0) } else { 1.0 }, ..sample }
    }

    fn mean_kilowatts(&self, curve: &PowerCurve, scale: f64) -> f64 {
        let exceeds = |speed: f64| (-(speed / scale).powf(self.shape)).exp();
        let mut mean = 0.0;
        for (low, high) in curve.segments() {
            let bins = ((high - low) / WIDEST_BIN_M_S).ceil();
            let width = (high - low) / bins;
            for bin in 0..bins as usize {
                let from = low + bin as f64 * width;
                mean += (exceeds(from) - exceeds(from + width))
                    * curve.kilowatts_at(from + width / 2.0);
            }
        }
        mean
    }
}

static CALMEST_FIRST: LazyLock<Vec<usize>> = LazyLock::new(calmest_first);

/// The year's hours, ranked within each month by a slowly wandering random number.
fn calmest_first() -> Vec<usize> {
    let mut random = Rand32::new(SEED);
    let mut level = 0.0;
    let mut ranked = Vec::with_capacity(HOURS_IN_YEAR);
    for month in 0..12 {
        let mut hours: Vec<(f64, usize)> = hours_of_month(month)
            .map(|hour| {
                level = PERSISTENCE * level + f64::from(random.rand_float()) - 0.5;
                (level, hour)
            })
            .collect();
        hours.sort_by(|a, b| a.0.total_cmp(&b.0));
        let count = hours.len() as f64;
        ranked.extend(
            hours
                .into_iter()
                .enumerate()
                .map(|(rank, (_, hour))| ((rank as f64 + 0.5) / count, hour)),
        );
    }
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    ranked.into_iter().map(|(_, hour)| hour).collect()
}

#[cfg(test)]
mod tests {
    use super::super::curve::curve;
    use super::*;

    use crate::wind::Rotor;

    const ROTOR: Rotor = Rotor { diameter: Metres(5.0) };

    fn rayleigh(mean: f64, curve: &PowerCurve, hub_height: f64, rose: [f64; SECTORS]) -> HubWind {
        let climate = Climate {
            mean_speed: MetresPerSecond(mean),
            measured_at: Metres(10.0),
            shape: 2.0,
            elevation: Metres(0.0),
            mean_temperature: Celsius(15.0),
        };
        let turbine = Turbine { curve, hub_height: Metres(hub_height), rotor: ROTOR, thrust: &[] };
        climate.at_hub(&turbine, Shear::Power { exponent: 0.2 }, &rose.map(Fraction))
    }

    /// Pal (1981), section 4, in mph: output a + b·u² from 8% at 8 to full at 20, cut out at 50.
    /// His closed form gives 2,139.4 hours at 10 m and 2,859.3 at 20 m, to 0.1%.
    #[test]
    fn agrees_with_the_closed_form_for_rayleigh_winds() {
        let rising = (0..=120).map(|step| 8.0 + f64::from(step) / 10.0);
        let mut points: Vec<_> =
            rising.map(|u| (u, 0.08 + 0.92 * (u * u - 64.0) / 336.0)).collect();
        points.push((50.0, 1.0));
        let curve = curve(&points).unwrap();
        for (height, hours) in [(10.0, 2139.4), (20.0, 2859.3)] {
            assert!(
                (rayleigh(10.0, &curve, height, [1.0; SECTORS]).gross(&curve).0 / hours - 1.0)
                    .abs()
                    < 1e-3
            );
        }
    }

    /// Moore (2014), tables 1 and 2: a 5 m rotor in 6 m/s, 90% efficient and 95% available. His
    /// power is level across each 1 m/s bin. To 0.2 kWh a bin and 1 kWh in all.
    #[test]
    fn agrees_with_moore() {
        let kwh = |bins: std::ops::RangeInclusive<u8>| {
            let steps = bins.map(f64::from).flat_map(|speed| {
                let coefficient = (0.1 * (speed - 2.0)).min(0.4);
                let kilowatts =
                    0.9 * coefficient * ROTOR.wind_power(MetresPerSecond(speed.min(10.0))).0;
                [(speed - 0.5, kilowatts), (speed + 0.5 - 1e-9, kilowatts)]
            });
            let curve = curve(&steps.collect::<Vec<_>>()).unwrap();
            0.95 * rayleigh(6.0, &curve, 10.0, [1.0; SECTORS]).gross(&curve).0
        };
        for (bin, published) in [
            (4, 141.3),
            (5, 425.6),
            (6, 926.5),
            (7, 1294.0),
            (8, 1593.3),
            (9, 1763.6),
            (10, 1778.6),
            (11, 1239.5),
            (15, 176.3),
            (19, 11.6),
        ] {
            assert!((kwh(bin..=bin) - published).abs() < 0.2, "{bin}: {}", kwh(bin..=bin));
        }
        assert!((kwh(4..=19) - 11_165.7).abs() < 1.0);
    }

    #[test]
    fn the_made_up_year_has_the_mean_and_the_rose_it_was_given() {
        let mut rose = [0.0; SECTORS];
        (rose[0], rose[9]) = (1.0, 3.0);
        let wind = rayleigh(7.0, &curve(&[(3.0, 0.0), (12.0, 9.0)]).unwrap(), 10.0, rose);
        assert!((wind.mean_speed().0 - 7.0).abs() < 1e-3);
        assert!((wind.rose()[0].0 - 0.25).abs() < 1e-3 && (wind.rose()[9].0 - 0.75).abs() < 1e-3);
    }
}
