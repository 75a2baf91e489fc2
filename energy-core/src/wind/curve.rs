//! A turbine's power at each wind speed.

use super::whole_part;
use crate::{Bounded, Kilowatts, MetresPerSecond};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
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
    /// For each short stretch of speed, the segment that holds all of it, if one does.
    by_cell: Box<[u16; CELLS]>,
}

const CELLS: usize = 1024;
const CELLS_PER_M_S: f64 = 32.0;
const NO_ONE_SEGMENT: u16 = u16::MAX;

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
        let mut by_cell = Box::new([NO_ONE_SEGMENT; CELLS]);
        for (index, pair) in (0..NO_ONE_SEGMENT).zip(speeds.windows(2)) {
            let cell = |edge: f64| (edge as usize).min(CELLS);
            let (from, to) = ((pair[0] * CELLS_PER_M_S).ceil(), (pair[1] * CELLS_PER_M_S).floor());
            by_cell[cell(from)..cell(to.max(from))].fill(index);
        }
        let segment = |at: usize| {
            let from = speeds[at];
            let to = speeds[at + 1];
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
            by_cell,
        })
    }

    pub fn power_at(&self, speed: MetresPerSecond) -> Kilowatts {
        Kilowatts(self.kilowatts_at(speed.0))
    }

    #[inline(always)]
    fn segment_at(&self, speed: f64) -> Option<(usize, &Segment)> {
        let known = self.by_cell.get(whole_part(speed * CELLS_PER_M_S)).map(|&at| usize::from(at));
        match known.and_then(|at| Some((at, self.segments.get(at)?))) {
            None if self.speeds.contains(&speed) => self.search(speed),
            found => found,
        }
    }

    fn search(&self, speed: f64) -> Option<(usize, &Segment)> {
        let at = self.segments.partition_point(|segment| segment.to < speed);
        Some((at, self.segments.get(at)?))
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
