//! How global, direct and diffuse light relate, given where and when they were measured.

use super::sun::{Path, Sun, above_the_air};
use crate::{Degrees, HOURS_IN_YEAR, Hours};
use bon::Builder;

/// cos 87°. Below this, dividing by the sun's height turns noise into direct light.
const LOWEST_SUN_FOR_BEAM: f64 = 0.0523;
/// Every seventh day is enough to judge a record's timing.
const SAMPLE_EVERY_DAYS: usize = 7;

/// The place and time of a year of readings.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Viewpoint {
    latitude: Degrees,
    longitude: Degrees,
    /// The instant that the first reading describes, after 00:00 UTC on 1 January.
    first_instant: Hours,
}

impl Viewpoint {
    /// For a year of this many readings.
    pub(super) fn path(&self, readings: usize) -> Path {
        Path::new(self.latitude, self.longitude, self.first_instant, per_hour(readings))
    }

    /// Direct normal and diffuse W/m², from a year of global readings.
    pub fn split(&self, global: &[f64]) -> (Vec<f64>, Vec<f64>) {
        let path = self.path(global.len());
        let parts = |(step, &global): (usize, &f64)| {
            let sun = (global > 0.0).then(|| path.sun(step)).flatten();
            sun.map_or((0.0, global.max(0.0)), |sun| split(global, &sun, path.instant(step)))
        };
        global.iter().enumerate().map(parts).unzip()
    }

    /// Global W/m², from a year of direct normal and diffuse readings.
    pub fn global(&self, direct: &[f64], diffuse: &[f64]) -> Vec<f64> {
        let path = self.path(direct.len());
        let steps = direct.iter().zip(diffuse).enumerate();
        steps.map(|(step, (normal, diffuse))| normal * path.height(step) + diffuse).collect()
    }

    /// The RMS of global less its two parts, in W/m². It is near zero only if the timing is right.
    pub fn mismatch(&self, global: &[f64], direct: &[f64], diffuse: &[f64]) -> f64 {
        let path = self.path(global.len());
        let per_day = 24 * per_hour(global.len());
        let steps = global.iter().zip(direct.iter().zip(diffuse)).enumerate();
        let sampled = steps.filter(|(step, _)| (step / per_day).is_multiple_of(SAMPLE_EVERY_DAYS));
        let (count, squares) =
            sampled.fold((0.0, 0.0), |(count, squares), (step, (total, (normal, diffuse)))| {
                (count + 1.0, squares + (total - normal * path.height(step) - diffuse).powi(2))
            });
        f64::sqrt(squares / count)
    }
}

fn per_hour(readings: usize) -> usize {
    (readings / HOURS_IN_YEAR).max(1)
}

/// Direct normal and diffuse light. Erbs, Klein and Duffie (1982).
pub(super) fn split(global: f64, sun: &Sun, instant: Hours) -> (f64, f64) {
    if sun.up < LOWEST_SUN_FOR_BEAM {
        return (0.0, global);
    }
    let outside = above_the_air(instant);
    let clearness = global / (outside * sun.up);
    let diffuse_share = match clearness {
        k if k <= 0.22 => 1.0 - 0.09 * k,
        k if k <= 0.8 => 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))),
        _ => 0.165,
    };
    let direct = (global * (1.0 - diffuse_share) / sun.up).min(outside);
    (direct, global - direct * sun.up)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// At the equinox with the sun 60° from overhead, 683.5 W/m² arrives above the air. A tenth
    /// getting through is 99.1% diffuse; a half is 0.9511 - 0.0802 + 1.097 - 2.07975 + 0.771.
    #[test]
    fn duller_skies_are_more_diffuse() {
        let sun = Sun::at(Degrees(60.0), Degrees(180.0));
        let share = |global| split(global, &sun, Hours(2190.0)).1 / global;
        assert!((share(68.35) - 0.991).abs() < 1e-6);
        assert!((share(341.75) - 0.65915).abs() < 1e-6);
    }
}
