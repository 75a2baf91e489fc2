//! A place on the ground.

use crate::Metres;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub east: Metres,
    pub north: Metres,
}

impl Point {
    pub(crate) fn distance_to(self, other: Self) -> Metres {
        Metres((self.east.0 - other.east.0).hypot(self.north.0 - other.north.0))
    }

    /// Metres downwind and across the wind, for the sine and cosine of where that comes from.
    pub(super) fn in_wind(self, (sin, cos): (f64, f64)) -> (f64, f64) {
        (-self.east.0 * sin - self.north.0 * cos, self.east.0 * cos - self.north.0 * sin)
    }
}
