//! A year of undisturbed wind at hub height, and its statistics.

use super::{PowerCurve, whole_part};
use crate::{Fraction, HOURS_IN_YEAR, KilowattHours, MetresPerSecond};

/// A wind rose has this many directions, the first centred on north.
pub const SECTORS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Breeze {
    pub speed: f64,
    /// Scales the speed to the one with the same power in the curve's air.
    pub thinning: f64,
    /// Where it comes from, in degrees clockwise from north.
    pub direction: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct HubWind {
    pub(super) hours: Vec<Breeze>,
    /// What each hour counts for. A made-up year is a sample, and this makes its total exact.
    pub(super) weight: f64,
}

impl HubWind {
    fn mean_of(&self, value: impl Fn(&Breeze) -> f64) -> f64 {
        // Two sums, so that neither addition waits for the other.
        let (pairs, odd) = self.hours.as_chunks::<2>();
        let (a, b) = pairs
            .iter()
            .fold((0.0, 0.0), |(a, b), [first, second]| (a + value(first), b + value(second)));
        (a + b + odd.iter().map(&value).sum::<f64>()) / self.hours.len() as f64
    }

    pub fn mean_speed(&self) -> MetresPerSecond {
        MetresPerSecond(self.mean_of(|hour| hour.speed))
    }

    pub fn speeds(&self) -> impl Iterator<Item = MetresPerSecond> {
        self.hours.iter().map(|hour| MetresPerSecond(hour.speed))
    }

    /// The mean of the cubes over the cube of the mean: 1.91 for a Rayleigh distribution.
    pub fn energy_pattern_factor(&self) -> f64 {
        self.mean_of(|hour| hour.speed.powi(3)) / self.mean_speed().0.powi(3).max(1e-12)
    }

    /// One unsheltered turbine's year.
    pub fn gross(&self, curve: &PowerCurve) -> KilowattHours {
        let mean = self.mean_of(|hour| curve.kilowatts_at(hour.speed * hour.thinning));
        KilowattHours(mean * self.weight * HOURS_IN_YEAR as f64)
    }

    /// That year with every speed scaled by each factor, as a multiple of what it is now. Hours
    /// within 0.05 m/s of each other are taken together.
    pub fn if_faster_by<const COUNT: usize>(
        &self,
        curve: &PowerCurve,
        factors: [f64; COUNT],
    ) -> [f64; COUNT] {
        let mut bins = [(0.0, 0.0); 1024];
        for speed in self.hours.iter().map(|hour| hour.speed * hour.thinning) {
            let (hours, sum) = &mut bins[whole_part(speed * 20.0).min(1023)];
            (*hours, *sum) = (*hours + 1.0, *sum + speed);
        }
        let output = |factor: f64| -> f64 {
            let used = bins.iter().filter(|(hours, _)| *hours > 0.0);
            used.map(|(hours, sum)| hours * curve.kilowatts_at(factor * sum / hours)).sum()
        };
        let now = output(1.0).max(1e-12);
        factors.map(|factor| output(factor) / now)
    }

    /// That turbine's year if the air were always as dense as its curve assumes.
    pub fn gross_in_standard_air(&self, curve: &PowerCurve) -> KilowattHours {
        let mean = self.mean_of(|hour| curve.kilowatts_at(hour.speed));
        KilowattHours(mean * self.weight * HOURS_IN_YEAR as f64)
    }

    /// The share of the time at each whole speed from 0 m/s. The last takes all above it.
    pub fn time_at_speeds<const COUNT: usize>(&self) -> [Fraction; COUNT] {
        self.shares(|hour| whole_part(hour.speed + 0.5).min(COUNT - 1))
    }

    pub fn rose(&self) -> [Fraction; SECTORS] {
        self.shares(|hour| whole_part(hour.direction * (SECTORS as f64 / 360.0) + 0.5) % SECTORS)
    }

    fn shares<const COUNT: usize>(&self, bin: impl Fn(&Breeze) -> usize) -> [Fraction; COUNT] {
        let mut counts = [0u32; COUNT];
        self.hours.iter().for_each(|hour| counts[bin(hour)] += 1);
        counts.map(|count| Fraction(f64::from(count) / self.hours.len() as f64))
    }
}

/// As `rem_euclid`, which is a library call in WebAssembly.
pub(super) fn within_a_turn(degrees: f64) -> f64 {
    degrees - 360.0 * (degrees * (1.0 / 360.0)).floor()
}

/// Directions in proportion to a rose. Steps of the golden ratio spread any run of them evenly.
pub(super) fn direction_from(rose: &[Fraction; SECTORS], index: usize) -> f64 {
    let total: f64 = rose.iter().map(|share| share.0).sum();
    let mut left = (index as f64 * 0.618_033_988_749_895).fract() * total;
    for (sector, share) in rose.iter().enumerate() {
        if left < share.0 {
            return within_a_turn((sector as f64 - 0.5 + left / share.0) * 360.0 / SECTORS as f64);
        }
        left -= share.0;
    }
    0.0
}

#[cfg(test)]
impl HubWind {
    pub(super) fn of(speeds: impl IntoIterator<Item = f64>, direction: f64) -> Self {
        let hours = speeds.into_iter().map(|speed| Breeze { speed, thinning: 1.0, direction });
        Self { hours: hours.collect(), weight: 1.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Pal (1981), table 2.4: Key West's knots, in tenths of a percent of the time.
    #[test]
    fn statistics_agree_with_pal() {
        let bins = [
            (0.0, 29),
            (2.0, 60),
            (5.0, 209),
            (8.5, 367),
            (13.5, 273),
            (19.0, 53),
            (24.5, 8),
            (30.5, 1),
        ];
        let wind =
            HubWind::of(bins.into_iter().flat_map(|(knots, count)| [knots].repeat(count)), 0.0);
        assert!((wind.mean_speed().0 - 9.2).abs() < 0.05);
        assert!((wind.energy_pattern_factor() - 1.838).abs() < 0.001);
    }
}
