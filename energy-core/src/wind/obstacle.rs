//! Shelter behind buildings and belts of trees. Pal (1981), tables 5.3 and 5.4.

use super::{Point, Turbine};
use crate::{Fraction, Metres};
use bon::Builder;

/// Pal's distances, in obstacle heights. His tables stop at 20; we take the shelter to end at 30.
const DISTANCES: [f64; 4] = [5.0, 10.0, 20.0, 30.0];
/// By width over height: the percentage of speed lost at each distance.
const BUILDINGS: [(f64, [f64; 4]); 5] = [
    (0.25, [2.0, 1.0, 0.0, 0.0]),
    (0.33, [2.5, 1.3, 0.0, 0.0]),
    (1.0, [11.0, 5.0, 2.0, 0.0]),
    (3.0, [24.0, 11.0, 4.0, 0.0]),
    (4.0, [36.0, 14.0, 5.0, 0.0]),
];
/// By the share that is open.
const TREES: [(f64, [f64; 4]); 3] =
    [(0.0, [40.0, 15.0, 3.0, 0.0]), (0.2, [80.0, 40.0, 12.0, 0.0]), (0.4, [70.0, 55.0, 20.0, 0.0])];
const BUILDING_WAKE_HEIGHTS: [f64; 4] = [1.5, 2.0, 3.0, 3.0];
const TREE_WAKE_HEIGHTS: [f64; 4] = [2.5, 3.0, 3.5, 3.5];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ObstacleKind {
    Building,
    Trees { open: Fraction },
}

#[derive(Builder, Clone, Copy, Debug)]
pub struct Obstacle {
    kind: ObstacleKind,
    position: Point,
    height: Metres,
    /// Taken to be the same from every side.
    width: Metres,
}

impl Obstacle {
    /// The table's loss, for the share of the rotor's width and height that is inside the wake.
    pub(super) fn speed_loss(
        &self,
        position: Point,
        heading: (f64, f64),
        turbine: &Turbine,
    ) -> f64 {
        let (along, across) = position.in_wind(heading);
        let own = self.position.in_wind(heading);
        let distance = (along - own.0) / self.height.0;
        if distance <= 0.0 || distance >= DISTANCES[3] {
            return 0.0;
        }
        let (table, key, wake_heights) = match self.kind {
            ObstacleKind::Building => {
                (&BUILDINGS[..], self.width.0 / self.height.0, BUILDING_WAKE_HEIGHTS)
            }
            ObstacleKind::Trees { open } => (&TREES[..], open.0, TREE_WAKE_HEIGHTS),
        };
        let at_distance = |row: [f64; 4]| read_off(DISTANCES.into_iter().zip(row), distance);
        let percent = read_off(table.iter().map(|&(key, row)| (key, at_distance(row))), key);
        let radius = turbine.rotor.radius();
        let inside = |centre: f64, low: f64, high: f64| {
            ((centre + radius).min(high) - (centre - radius).max(low)).max(0.0) / (2.0 * radius)
        };
        percent / 100.0
            * inside(across - own.1, -self.width.0 / 2.0, self.width.0 / 2.0)
            * inside(turbine.hub_height.0, f64::MIN, at_distance(wake_heights) * self.height.0)
    }
}

/// Linear between points in rising order, and level beyond them.
fn read_off(mut points: impl Iterator<Item = (f64, f64)>, at: f64) -> f64 {
    let mut before = points.next().unwrap_or_default();
    for point in points {
        if at <= point.0 {
            return before.1
                + ((at - before.0) / (point.0 - before.0)).max(0.0) * (point.1 - before.1);
        }
        before = point;
    }
    before.1
}

#[cfg(test)]
mod tests {
    use super::super::{Rotor, curve::curve, farm::at};
    use super::*;

    /// Percent lost by a 4 m rotor in a north wind, beside an obstacle 10 m high and 30 m wide.
    fn loss(kind: ObstacleKind, position: Point, hub_height: f64) -> f64 {
        let curve = curve(&[(0.0, 1.0), (40.0, 1.0)]).unwrap();
        let turbine = Turbine {
            curve: &curve,
            hub_height: Metres(hub_height),
            rotor: Rotor { diameter: Metres(4.0) },
            thrust: &[],
        };
        let obstacle =
            Obstacle { kind, position: at(0.0, 0.0), height: Metres(10.0), width: Metres(30.0) };
        (1e8 * obstacle.speed_loss(position, (0.0, 1.0), &turbine)).round() / 1e6
    }

    #[test]
    fn losses_are_pals_inside_the_wake_and_none_outside() {
        let behind = |metres: f64| loss(ObstacleKind::Building, at(0.0, -metres), 10.0);
        assert_eq!(
            [50.0, 75.0, 100.0, 200.0, 400.0, -50.0].map(behind),
            [24.0, 17.5, 11.0, 4.0, 0.0, 0.0]
        );
        assert_eq!(loss(ObstacleKind::Trees { open: Fraction(0.2) }, at(0.0, -100.0), 10.0), 40.0);
        assert_eq!(loss(ObstacleKind::Building, at(20.0, -100.0), 10.0), 0.0);
        // At ten heights the wake is 20 m deep.
        assert_eq!(
            [20.0, 22.0].map(|hub| loss(ObstacleKind::Building, at(0.0, -100.0), hub)),
            [5.5, 0.0]
        );
    }
}
