//! First checks on where turbines stand. They are no substitute for a permit study.

use super::Point;
use crate::{Decibels, Metres};
use bon::Builder;

const AIR_ABSORPTION_DB_PER_M: f64 = 0.005;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Limits<'a> {
    /// The land's corners, in order.
    pub(super) boundary: &'a [Point],
    homes: &'a [Point],
    from_boundary: Metres,
    from_homes: Metres,
    spacing: Metres,
    sound_power: Decibels,
    loudest: Decibels,
}

/// Turbines and homes are named by their places in their lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Breach {
    /// The distance is negative outside the land.
    Boundary {
        turbine: usize,
        distance: Metres,
    },
    Home {
        turbine: usize,
        home: usize,
        distance: Metres,
    },
    Spacing {
        turbine: usize,
        other: usize,
        distance: Metres,
    },
    Noise {
        home: usize,
        level: Decibels,
    },
}

impl Limits<'_> {
    /// Sound spread over a hemisphere, by distance along the ground.
    pub fn noise_at(&self, home: Point, turbines: &[Point]) -> Decibels {
        let intensity = turbines.iter().map(|turbine| {
            let metres = turbine.distance_to(home).0.max(1.0);
            10f64.powf((self.sound_power.0 - AIR_ABSORPTION_DB_PER_M * metres) / 10.0)
                / (std::f64::consts::TAU * metres * metres)
        });
        Decibels(10.0 * intensity.sum::<f64>().max(1.0).log10())
    }

    pub fn breaches(&self, turbines: &[Point]) -> Vec<Breach> {
        let mut found = Vec::new();
        for (turbine, &position) in turbines.iter().enumerate() {
            let distance = self.inside_by(position);
            found.extend(
                (distance < self.from_boundary).then_some(Breach::Boundary { turbine, distance }),
            );
            let nearer_than = |others: &[Point], least: Metres| {
                let distances = others.iter().map(|other| other.distance_to(position)).enumerate();
                distances
                    .filter(|&(_, distance)| distance < least)
                    .min_by(|a, b| a.1.0.total_cmp(&b.1.0))
            };
            found.extend(
                nearer_than(self.homes, self.from_homes).map(|(home, distance)| Breach::Home {
                    turbine,
                    home,
                    distance,
                }),
            );
            found.extend(
                nearer_than(&turbines[..turbine], self.spacing)
                    .map(|(other, distance)| Breach::Spacing { turbine, other, distance }),
            );
        }
        let levels = self.homes.iter().map(|&home| self.noise_at(home, turbines)).enumerate();
        found.extend(
            levels
                .filter(|&(_, level)| level > self.loudest)
                .map(|(home, level)| Breach::Noise { home, level }),
        );
        found
    }

    /// How far a layout is from meeting every limit, counting a decibel as 50 m.
    pub(super) fn shortfall(&self, turbines: &[Point]) -> f64 {
        let metres = self.breaches(turbines).into_iter().map(|breach| match breach {
            Breach::Boundary { distance, .. } => self.from_boundary.0 - distance.0,
            Breach::Home { distance, .. } => self.from_homes.0 - distance.0,
            Breach::Spacing { distance, .. } => self.spacing.0 - distance.0,
            Breach::Noise { level, .. } => 50.0 * (level.0 - self.loudest.0),
        });
        metres.sum()
    }

    fn inside_by(&self, point: Point) -> Metres {
        let mut inside = false;
        let mut nearest = f64::INFINITY;
        for (a, b) in self.boundary.iter().zip(self.boundary.iter().cycle().skip(1)) {
            let (run, rise) = (b.east.0 - a.east.0, b.north.0 - a.north.0);
            let (east, north) = (point.east.0 - a.east.0, point.north.0 - a.north.0);
            let along =
                ((east * run + north * rise) / (run * run + rise * rise).max(1e-9)).clamp(0.0, 1.0);
            nearest = nearest.min((east - along * run).hypot(north - along * rise));
            inside ^=
                (a.north > point.north) != (b.north > point.north) && east < north * run / rise;
        }
        Metres(if inside { nearest } else { -nearest })
    }
}

#[cfg(test)]
mod tests {
    use super::super::farm::at;
    use super::*;

    fn limits<'a>(boundary: &'a [Point], homes: &'a [Point]) -> Limits<'a> {
        Limits {
            boundary,
            homes,
            from_boundary: Metres(50.0),
            from_homes: Metres(200.0),
            spacing: Metres(100.0),
            sound_power: Decibels(100.0),
            loudest: Decibels(90.0),
        }
    }

    /// Vassel-Be-Hagh (2018), exercise VIII, worked by hand: 26.20, 25.94, 25.51 and 25.19 dB.
    #[test]
    fn noise_adds_by_intensity() {
        let turbines = [at(279.0, 215.0), at(395.0, 821.0), at(757.0, 1243.0), at(1337.0, 1431.0)];
        let level = |turbines| limits(&[], &[]).noise_at(at(1337.0, 292.0), turbines).0;
        assert!(
            (level(&turbines[..1]) - 26.20).abs() < 0.01 && (level(&turbines) - 31.75).abs() < 0.01
        );
    }

    #[test]
    fn each_breach_is_named_on_an_l_shaped_plot() {
        let land = [
            at(0.0, 0.0),
            at(1000.0, 0.0),
            at(1000.0, 400.0),
            at(400.0, 400.0),
            at(400.0, 1000.0),
            at(0.0, 1000.0),
        ];
        let turbines = [at(200.0, 200.0), at(260.0, 200.0), at(700.0, 500.0), at(200.0, 900.0)];
        assert_eq!(
            limits(&land, &[at(200.0, 1050.0)]).breaches(&turbines),
            [
                Breach::Spacing { turbine: 1, other: 0, distance: Metres(60.0) },
                Breach::Boundary { turbine: 2, distance: Metres(-100.0) },
                Breach::Home { turbine: 3, home: 0, distance: Metres(150.0) },
            ]
        );
    }
}
