//! An hourly year made from monthly averages, for a site with no weather file.

use super::{Viewpoint, Weather};
use crate::{Celsius, DAYS_IN_MONTH, HOURS_IN_YEAR, Metres, MetresPerSecond, hours_of_month};
use bon::Builder;
use oorandom::Rand32;
use std::f64::consts::TAU;

const SEED: u64 = 1;
const DAILY_SWING_C: f64 = 4.0;
const WARMEST_HOUR: f64 = 15.0;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Climate {
    /// Its first instant must be 00:30 local standard time.
    viewpoint: Viewpoint,
    /// On level ground. Without it, the sky lets through seven tenths of a clear one's light.
    monthly_kwh_m2: Option<[f64; 12]>,
    /// The 10th, 30th, 50th, 70th and 90th percentiles of each month's days, in any unit.
    daily_spread: [[f64; 5]; 12],
    monthly_temperature: [Celsius; 12],
    mean_wind: MetresPerSecond,
}

#[derive(Clone, Debug)]
pub struct EstimatedYear {
    viewpoint: Viewpoint,
    direct: Vec<f64>,
    diffuse: Vec<f64>,
    air: Vec<f64>,
    wind: Vec<f64>,
}

impl Climate {
    /// Each month has its share of dull and bright days, since identical days would understate
    /// the direct light that a tilted panel gains from.
    pub fn hourly_year(&self) -> EstimatedYear {
        let mut global = vec![0.0; HOURS_IN_YEAR];
        let path = self.viewpoint.path(HOURS_IN_YEAR);
        let warmer: [f64; 24] = std::array::from_fn(|hour| {
            DAILY_SWING_C * (TAU * (hour as f64 + 0.5 - WARMEST_HOUR) / 24.0).cos()
        });
        let mut air = Vec::with_capacity(HOURS_IN_YEAR);
        let mut random = Rand32::new(SEED);
        for (month, days) in DAYS_IN_MONTH.into_iter().enumerate() {
            let clear: Vec<f64> =
                hours_of_month(month).map(|hour| haurwitz(path.height(hour))).collect();
            let mut brightness: Vec<(u32, f64)> = (0..days)
                .map(|day| {
                    (
                        random.rand_u32(),
                        quantile(&self.daily_spread[month], (day as f64 + 0.5) / days as f64),
                    )
                })
                .collect();
            brightness.sort_by_key(|&(order, _)| order);
            let shape =
                || clear.iter().enumerate().map(|(hour, light)| light * brightness[hour / 24].1);
            let clear_total: f64 = clear.iter().sum();
            let wanted =
                self.monthly_kwh_m2.map_or(0.7 * clear_total, |months| 1000.0 * months[month]);
            // A typed figure may be more than any sky could give.
            let scale = wanted.min(1.3 * clear_total) / shape().sum::<f64>().max(f64::MIN_POSITIVE);
            global.splice(hours_of_month(month), shape().map(|light| light * scale));
            air.extend(
                hours_of_month(month)
                    .map(|hour| self.monthly_temperature[month].0 + warmer[hour % 24]),
            );
        }
        let (direct, diffuse) = self.viewpoint.split(&global);
        let wind = vec![self.mean_wind.0; HOURS_IN_YEAR];
        EstimatedYear { viewpoint: self.viewpoint, direct, diffuse, air, wind }
    }
}

impl EstimatedYear {
    pub fn weather(&self) -> Weather<'_> {
        Weather {
            viewpoint: self.viewpoint,
            elevation: Metres(0.0),
            direct_normal_w_m2: &self.direct,
            diffuse_horizontal_w_m2: &self.diffuse,
            air_celsius: &self.air,
            wind_m_s: &self.wind,
            albedo: None,
        }
    }
}

/// Global W/m² under a clear sky. Haurwitz (1945).
fn haurwitz(cos_zenith: f64) -> f64 {
    if cos_zenith > 0.0 { 1098.0 * cos_zenith * (-0.059 / cos_zenith).exp() } else { 0.0 }
}

/// Linear between the five percentiles, and beyond them.
fn quantile(percentiles: &[f64; 5], chance: f64) -> f64 {
    let place = chance * 5.0 - 0.5;
    let below = (place as usize).min(3);
    let low = percentiles[below];
    let high = percentiles[below + 1];
    (low + (place - below as f64) * (high - low)).max(0.01)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Degrees, Hours};

    fn year(latitude: f64, monthly_kwh_m2: [f64; 12]) -> Vec<f64> {
        let viewpoint = Viewpoint::builder()
            .latitude(Degrees(latitude))
            .longitude(Degrees(0.0))
            .first_instant(Hours(0.5))
            .build();
        let climate = Climate {
            viewpoint,
            monthly_kwh_m2: Some(monthly_kwh_m2),
            daily_spread: [[0.4, 0.8, 1.0, 1.2, 1.6]; 12],
            monthly_temperature: [Celsius(10.0); 12],
            mean_wind: MetresPerSecond(3.0),
        };
        let year = climate.hourly_year();
        viewpoint.global(&year.direct, &year.diffuse)
    }

    #[test]
    fn each_month_gets_the_light_it_was_given() {
        let wanted = [20.0, 35.0, 70.0, 110.0, 150.0, 155.0, 150.0, 125.0, 85.0, 50.0, 25.0, 15.0];
        let global = year(52.0, wanted);
        for (month, wanted) in wanted.into_iter().enumerate() {
            assert!(
                (global[hours_of_month(month)].iter().sum::<f64>() / 1000.0 - wanted).abs() < 1e-6
            );
        }
    }

    #[test]
    fn polar_night_stays_dark_whatever_is_typed() {
        assert!(year(80.0, [50.0; 12])[hours_of_month(11)].iter().all(|&light| light == 0.0));
    }
}
