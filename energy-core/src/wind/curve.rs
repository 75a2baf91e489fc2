//! A turbine's power at each wind speed.

use crate::{Bounded, Kilowatts, MetresPerSecond};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CurveError {
    #[error("a power curve needs at least two points")]
    TooShort,
    #[error("wind speeds must rise from each point to the next")]
    OutOfOrder { index: usize },
    #[error("the curve never gives any power")]
    NoPower,
}

/// Linear between its points and zero outside them. Standby draw counts as zero.
#[derive(Clone, Debug, PartialEq)]
pub struct PowerCurve {
    segments: Vec<Segment>,
    speeds: RangeInclusive<f64>,
    /// For each of [`CELLS`] equal stretches of speed, a segment at or below all of it.
    below_cell: Vec<usize>,
    cells_per_m_s: f64,
}

const CELLS: usize = 1024;

/// From one point to the next, in m/s and kW.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Segment {
    from: f64,
    to: f64,
    kilowatts: f64,
    slope: f64,
}

impl PowerCurve {
    pub fn new(
        points: impl IntoIterator<Item = (MetresPerSecond, Kilowatts)>,
    ) -> Result<Self, CurveError> {
        let (speeds, kilowatts): (Vec<f64>, Vec<f64>) =
            (points.into_iter()).map(|(speed, power)| (speed.0, power.0.max(0.0))).unzip();
        if speeds.len() < 2 {
            return Err(CurveError::TooShort);
        }
        if let Some(before) = speeds.windows(2).position(|pair| pair[1] <= pair[0]) {
            return Err(CurveError::OutOfOrder { index: before + 1 });
        }
        if kilowatts.iter().all(|&power| power == 0.0) {
            return Err(CurveError::NoPower);
        }
        let last = speeds.len() - 1;
        let cells_per_m_s = CELLS as f64 / (speeds[last] - speeds[0]);
        let mut below_cell = vec![0; CELLS + 1];
        for (index, speed) in speeds[..last].iter().enumerate() {
            let cell = ((speed - speeds[0]) * cells_per_m_s) as usize;
            below_cell[cell.saturating_add(1).min(CELLS)] = index;
        }
        (1..=CELLS).for_each(|cell| below_cell[cell] = below_cell[cell].max(below_cell[cell - 1]));
        let segment = |at: usize| {
            let (from, to) = (speeds[at], speeds[at + 1]);
            Segment {
                from,
                to,
                kilowatts: kilowatts[at],
                slope: (kilowatts[at + 1] - kilowatts[at]) / (to - from),
            }
        };
        Ok(Self {
            segments: (0..last).map(segment).collect(),
            speeds: speeds[0]..=speeds[last],
            below_cell,
            cells_per_m_s,
        })
    }

    pub fn power_at(&self, speed: MetresPerSecond) -> Kilowatts {
        Kilowatts(self.kilowatts_at(speed.0))
    }

    #[inline(always)]
    fn segment_at(&self, speed: f64) -> Option<(usize, &Segment)> {
        if !self.speeds.contains(&speed) {
            return None;
        }
        let cell = ((speed - self.speeds.start()) * self.cells_per_m_s) as i32 as usize;
        let mut at = self.below_cell[cell.min(CELLS - 1)];
        while self.segments[at].to < speed {
            at += 1;
        }
        Some((at, &self.segments[at]))
    }

    #[inline(always)]
    pub(super) fn kilowatts_at(&self, speed: f64) -> f64 {
        self.segment_at(speed)
            .map_or(0.0, |(_, on)| (on.kilowatts + on.slope * (speed - on.from)).at_least(0.0))
    }

    /// Reads off any quantity that has a value for each of the curve's points.
    pub(super) fn along(&self, values: &[f64], speed: f64) -> Option<f64> {
        let value = |(at, on): (usize, &Segment)| {
            values[at] + (speed - on.from) / (on.to - on.from) * (values[at + 1] - values[at])
        };
        (values.len() == self.segments.len() + 1).then(|| self.segment_at(speed).map_or(0.0, value))
    }

    /// The stretches of speed between neighbouring points.
    pub(super) fn segments(&self) -> impl Iterator<Item = (f64, f64)> {
        self.segments.iter().map(|segment| (segment.from, segment.to))
    }
}

#[cfg(test)]
pub(super) fn curve(points: &[(f64, f64)]) -> Result<PowerCurve, CurveError> {
    PowerCurve::new(points.iter().map(|&(v, p)| (MetresPerSecond(v), Kilowatts(p))))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn interpolates_inside_and_is_zero_outside() {
        let curve = curve(&[(2.0, -1.0), (4.0, 10.0), (20.0, 90.0)]).unwrap();
        let at = [1.0, 3.0, 12.0, 20.0, 20.1].map(|speed| curve.kilowatts_at(speed));
        assert_eq!(at, [0.0, 5.0, 50.0, 90.0, 0.0]);
    }

    #[test]
    fn refuses_what_is_not_a_curve() {
        assert_eq!(curve(&[(3.0, 1.0)]), Err(CurveError::TooShort));
        assert_eq!(curve(&[(3.0, 1.0), (3.0, 2.0)]), Err(CurveError::OutOfOrder { index: 1 }));
        assert_eq!(curve(&[(3.0, 0.0), (4.0, -2.0)]), Err(CurveError::NoPower));
    }
}
