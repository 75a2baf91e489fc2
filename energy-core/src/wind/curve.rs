//! A turbine's power at each wind speed.

use crate::{Kilowatts, MetresPerSecond};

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
    speeds: Vec<f64>,
    kilowatts: Vec<f64>,
    /// For each of [`CELLS`] equal stretches of speed, a point at or below all of it.
    below_cell: Vec<usize>,
    cells_per_m_s: f64,
}

const CELLS: usize = 1024;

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
        Ok(Self { speeds, kilowatts, below_cell, cells_per_m_s })
    }

    pub fn power_at(&self, speed: MetresPerSecond) -> Kilowatts {
        Kilowatts(self.kilowatts_at(speed.0))
    }

    #[inline]
    pub(super) fn kilowatts_at(&self, speed: f64) -> f64 {
        self.along(&self.kilowatts, speed).unwrap_or_default()
    }

    /// Reads off any quantity that has a value for each of the curve's points.
    #[inline]
    pub(super) fn along(&self, values: &[f64], speed: f64) -> Option<f64> {
        let last = self.speeds.len() - 1;
        if values.len() != self.speeds.len() {
            return None;
        }
        if !(self.speeds[0]..=self.speeds[last]).contains(&speed) {
            return Some(0.0);
        }
        let cell = ((speed - self.speeds[0]) * self.cells_per_m_s) as usize;
        let mut below = self.below_cell[cell.min(CELLS - 1)];
        while below + 1 < last && self.speeds[below + 1] <= speed {
            below += 1;
        }
        let above = below + 1;
        let along = (speed - self.speeds[below]) / (self.speeds[above] - self.speeds[below]);
        Some(values[below] + along * (values[above] - values[below]))
    }

    /// The stretches of speed between neighbouring points.
    pub(super) fn segments(&self) -> impl Iterator<Item = (f64, f64)> {
        self.speeds.windows(2).map(|pair| (pair[0], pair[1]))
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
