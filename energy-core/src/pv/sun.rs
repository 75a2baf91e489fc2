//! Where the sun is.

use crate::{Degrees, HOURS_IN_YEAR, Hours};
use solar_positioning::{Location, SolarPositions, time::JulianDate};
use std::f64::consts::TAU;

/// 00:00 UTC on 1 January 2022. A typical year has no year of its own; this one is midway
/// between leap years.
const YEAR_START_JULIAN: f64 = 2_459_580.5;
const SOLAR_CONSTANT_W_M2: f64 = 1367.0;
const DELTA_T_SECONDS: f64 = 69.0;

/// The unit vector towards the sun.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sun {
    pub east: f64,
    pub north: f64,
    /// The cosine of the zenith angle.
    pub up: f64,
    pub zenith: Degrees,
}

#[cfg(test)]
impl Sun {
    pub(super) fn at(zenith: Degrees, azimuth: Degrees) -> Self {
        let [up, east, north] = towards(zenith, azimuth);
        Self { east, north, up, zenith }
    }
}

/// Up, east and north.
fn towards(zenith: Degrees, azimuth: Degrees) -> [f64; 3] {
    let (sin_zenith, up) = zenith.0.to_radians().sin_cos();
    let (sin_azimuth, cos_azimuth) = azimuth.0.to_radians().sin_cos();
    [up, sin_zenith * sin_azimuth, sin_zenith * cos_azimuth]
}

/// The sun at even steps through a year. It is found once a day by Grena's third algorithm (2012),
/// good to about 0.01°, and the Earth is turned beneath it in between.
pub(super) struct Path {
    first_instant: Hours,
    per_hour: usize,
    /// At each day's first step, as seen from the equator at the site's longitude.
    days: Vec<[f64; 3]>,
    /// The sine and cosine of the Earth's turn by each step of a day.
    turns: Vec<(f64, f64)>,
    latitude: (f64, f64),
}

impl Path {
    pub(super) fn new(
        latitude: Degrees,
        longitude: Degrees,
        first_instant: Hours,
        per_hour: usize,
    ) -> Self {
        let on_day = |day: usize| {
            let julian = YEAR_START_JULIAN + first_instant.0 / 24.0 + day as f64;
            let place = Location { latitude: 0.0, longitude: longitude.0 };
            let time = JulianDate::new(julian, DELTA_T_SECONDS).ok()?;
            let sun = SolarPositions::grena3().at_from_julian(time, place, 0.0, None).ok()?;
            Some(towards(Degrees(sun.zenith_angle()), Degrees(sun.azimuth())))
        };
        let steps = 24 * per_hour;
        Self {
            first_instant,
            per_hour,
            days: (0..=HOURS_IN_YEAR / 24).map_while(on_day).collect(),
            turns: (0..steps).map(|step| (TAU * step as f64 / steps as f64).sin_cos()).collect(),
            latitude: latitude.0.to_radians().sin_cos(),
        }
    }

    pub(super) fn instant(&self, step: usize) -> Hours {
        Hours(self.first_instant.0 + step as f64 / self.per_hour as f64)
    }

    /// Up, east and north, without refraction.
    fn direction(&self, step: usize) -> Option<[f64; 3]> {
        let day = step / self.turns.len();
        let in_day = step % self.turns.len();
        let today = self.days.get(day)?;
        let tomorrow = self.days.get(day + 1)?;
        let along = in_day as f64 / self.turns.len() as f64;
        let between = |axis: usize| today[axis] + along * (tomorrow[axis] - today[axis]);
        let out = between(0);
        let east = between(1);
        let pole = between(2);
        let (sin, cos) = self.turns[in_day];
        let (sin_latitude, cos_latitude) = self.latitude;
        let (out, east) = (out * cos + east * sin, east * cos - out * sin);
        Some([
            out * cos_latitude + pole * sin_latitude,
            east,
            pole * cos_latitude - out * sin_latitude,
        ])
    }

    /// None while it is below the horizon.
    pub(super) fn sun(&self, step: usize) -> Option<Sun> {
        let [up, east, north] = self.direction(step).filter(|[up, ..]| *up > 0.0)?;
        let level = (east * east + north * north).sqrt();
        let elevation = up.min(1.0).asin();
        // Grena's refraction at 1013 hPa and 15 °C. It and the angle inside its tangent are small.
        let extra = 0.003_138 / (elevation + 0.089_19);
        let lift = 0.000_296_3 * (level - up * extra) / (up + level * extra);
        let closer = 1.0 - lift * up / level.max(1e-6);
        Some(Sun {
            east: east * closer,
            north: north * closer,
            up: up + lift * level,
            zenith: Degrees(90.0 - (elevation + lift).to_degrees()),
        })
    }

    /// The cosine of the zenith angle, or 0 at night.
    pub(super) fn height(&self, step: usize) -> f64 {
        self.sun(step).map_or(0.0, |sun| sun.up)
    }
}

/// W/m² facing the sun outside the atmosphere.
pub(super) fn above_the_air(instant: Hours) -> f64 {
    SOLAR_CONSTANT_W_M2 * (1.0 + 0.033 * (TAU * instant.0 / HOURS_IN_YEAR as f64).cos())
}

/// Relative air mass at sea level. Kasten and Young (1989).
pub(super) fn air_mass(sun: &Sun) -> f64 {
    1.0 / (sun.up + 0.50572 * (-1.6364 * (96.07995 - sun.zenith.0).ln()).exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// pvlib 0.16.1 `spa_python` for Golden, Colorado, at 19:30 UTC on 17 October 2022.
    #[test]
    fn position_agrees_with_spa() {
        let path = Path::new(Degrees(39.742), Degrees(-105.179), Hours(0.5), 1);
        let sun = path.sun(289 * 24 + 19).unwrap();
        let azimuth = sun.east.atan2(sun.north).to_degrees().rem_euclid(360.0);
        assert!((sun.zenith.0 - 50.229).abs() < 0.02, "{sun:?}");
        assert!((azimuth - 194.171).abs() < 0.02, "{azimuth}");
    }

    #[test]
    fn there_is_no_sun_at_midnight() {
        assert!(Path::new(Degrees(51.5), Degrees(0.0), Hours(0.0), 1).sun(0).is_none());
    }

    #[test]
    fn every_step_is_within_a_hundredth_of_a_degree_of_the_full_algorithm() {
        let refraction = Some(solar_positioning::RefractionCorrection::standard());
        for (latitude, longitude, per_hour) in
            [(51.7, -2.2, 1), (-33.9, 151.2, 2), (0.0, 0.0, 1), (78.2, 15.6, 1), (20.0, -155.0, 1)]
        {
            let path = Path::new(Degrees(latitude), Degrees(longitude), Hours(-9.5), per_hour);
            for step in 0..HOURS_IN_YEAR * per_hour {
                let time = JulianDate::new(
                    YEAR_START_JULIAN + path.instant(step).0 / 24.0,
                    DELTA_T_SECONDS,
                )
                .unwrap();
                let full = SolarPositions::grena3()
                    .at_from_julian(time, Location { latitude, longitude }, 0.0, refraction)
                    .unwrap();
                let Some(sun) = path.sun(step).filter(|_| full.zenith_angle() < 89.4) else {
                    assert!(full.zenith_angle() >= 89.4);
                    continue;
                };
                let [up, east, north] =
                    towards(Degrees(full.zenith_angle()), Degrees(full.azimuth()));
                let apart =
                    (sun.up - up).hypot(sun.east - east).hypot(sun.north - north).to_degrees();
                assert!(
                    apart < 0.01 && (sun.zenith.0 - full.zenith_angle()).abs() < 0.01,
                    "{latitude} {step} {apart}"
                );
            }
        }
    }

    /// Kasten and Young's table gives 37.92 at the horizon.
    #[test]
    fn air_mass_at_the_horizon() {
        assert!((air_mass(&Sun::at(Degrees(90.0), Degrees(0.0))) - 37.92).abs() < 0.01);
    }
}
