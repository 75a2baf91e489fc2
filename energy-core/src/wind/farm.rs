//! Turbines that shelter each other: Jensen's (1983) wakes, combined as in SAM's Park model.

use super::hub::{Breeze, HubWind};
use super::point::Point;
use super::{Obstacle, Turbine};
use crate::{HourlyOutput, KilowattHours};
use bon::Builder;
use std::f64::consts::PI;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Farm<'a> {
    pub(super) turbine: Turbine<'a>,
    pub(super) positions: &'a [Point],
    #[builder(default)]
    pub(super) obstacles: &'a [Obstacle],
    /// The metres that a wake's radius grows for each metre downwind.
    pub(super) wake_decay: f64,
}

/// A year's output of all the turbines, before any loss that is not the wind's.
#[derive(Clone, Debug, PartialEq)]
pub struct Yield {
    pub gross: KilowattHours,
    pub after_obstacles: KilowattHours,
    /// After wakes too.
    pub hourly: HourlyOutput,
    pub by_turbine: Vec<KilowattHours>,
}

/// Who stands in whose wake for one direction. Its lists are kept to be filled again.
#[derive(Default)]
pub(super) struct Shelter {
    /// Upwind first: the turbine, metres downwind and across, and the speed that obstacles leave.
    turbines: Vec<(usize, f64, f64, f64)>,
    /// The places in that list of a wake's maker and its victim, and the deficit's share there.
    wakes: Vec<(usize, usize, f64)>,
    speeds: Vec<f64>,
}

impl Farm<'_> {
    pub fn simulate(&self, wind: &HubWind) -> Yield {
        let curve = self.turbine.curve;
        let mut shelter = Shelter::default();
        if self.positions.len() == 1 && self.obstacles.is_empty() {
            let kwh = |hour: &Breeze| curve.kilowatts_at(hour.speed * hour.thinning) * wind.weight;
            let hourly = HourlyOutput(wind.hours.iter().map(kwh).collect());
            let gross = hourly.annual();
            return Yield { gross, after_obstacles: gross, hourly, by_turbine: vec![gross] };
        }
        let mut by_turbine = vec![KilowattHours(0.0); self.positions.len()];
        let mut after_obstacles = 0.0;
        let hourly = wind.hours.iter().map(|&Breeze { speed, thinning, direction }| {
            let kwh = |speed: f64| curve.kilowatts_at(speed) * wind.weight;
            self.face(direction, &mut shelter);
            after_obstacles += shelter
                .turbines
                .iter()
                .map(|&(.., left)| kwh(speed * thinning * left))
                .sum::<f64>();
            let each = self.speeds(speed * thinning, &mut shelter).map(|(turbine, speed)| {
                by_turbine[turbine].0 += kwh(speed);
                kwh(speed)
            });
            each.sum()
        });
        let hourly = HourlyOutput(hourly.collect());
        let gross = KilowattHours(wind.gross(curve).0 * self.positions.len() as f64);
        Yield { gross, after_obstacles: KilowattHours(after_obstacles), hourly, by_turbine }
    }

    pub(super) fn face(&self, direction: f64, shelter: &mut Shelter) {
        let heading = direction.to_radians().sin_cos();
        let radius = self.turbine.rotor.radius();
        shelter.turbines.clear();
        shelter.turbines.extend(self.positions.iter().enumerate().map(|(index, position)| {
            let (along, across) = position.in_wind(heading);
            let losses = self
                .obstacles
                .iter()
                .map(|obstacle| obstacle.speed_loss(*position, heading, &self.turbine));
            (index, along, across, 1.0 - losses.fold(0.0, f64::max))
        }));
        shelter.turbines.sort_by(|a, b| a.1.total_cmp(&b.1));
        shelter.wakes.clear();
        for (victim, &(_, along, across, _)) in shelter.turbines.iter().enumerate() {
            for (maker, upwind) in shelter.turbines[..victim].iter().enumerate() {
                let wake = radius + self.wake_decay * (along - upwind.1);
                let offset = (across - upwind.2).abs();
                if offset < wake + radius && along > upwind.1 {
                    shelter.wakes.push((
                        maker,
                        victim,
                        (radius / wake).powi(2) * covered(radius, wake, offset),
                    ));
                }
            }
        }
    }

    /// Each turbine's speed. A deficit applies to its maker's own speed, and the slowest wins.
    pub(super) fn speeds<'s>(
        &self,
        free: f64,
        shelter: &'s mut Shelter,
    ) -> impl Iterator<Item = (usize, f64)> + use<'s> {
        shelter.speeds.clear();
        shelter.speeds.extend(shelter.turbines.iter().map(|&(.., left)| free * left));
        for &(maker, victim, share) in &shelter.wakes {
            let upwind = shelter.speeds[maker];
            let deficit = (1.0 - (1.0 - self.turbine.thrust_coefficient(upwind)).sqrt()) * share;
            shelter.speeds[victim] = shelter.speeds[victim].min(upwind * (1.0 - deficit));
        }
        shelter.turbines.iter().map(|turbine| turbine.0).zip(shelter.speeds.iter().copied())
    }
}

/// The share of a rotor's disc that lies inside a wider circle, whose centre is `offset` away.
fn covered(rotor: f64, wake: f64, offset: f64) -> f64 {
    if offset <= wake - rotor {
        return 1.0;
    }
    let segment = |own: f64, other: f64| {
        let half_angle = ((offset * offset + own * own - other * other) / (2.0 * offset * own))
            .clamp(-1.0, 1.0)
            .acos();
        own * own * (half_angle - (2.0 * half_angle).sin() / 2.0)
    };
    (segment(rotor, wake) + segment(wake, rotor)) / (PI * rotor * rotor)
}

#[cfg(test)]
pub(super) fn at(east: f64, north: f64) -> Point {
    use crate::Metres;
    Point { east: Metres(east), north: Metres(north) }
}

#[cfg(test)]
mod tests {
    use super::super::{Rotor, curve::curve};
    use super::*;
    use crate::Metres;

    /// Each turbine's speed in a west wind, with a 100 m rotor and a thrust coefficient of 0.8.
    fn speeds(free: f64, positions: &[Point], wake_decay: f64) -> Vec<f64> {
        let curve = curve(&[(0.0, 1.0), (40.0, 1.0)]).unwrap();
        let rotor = Rotor { diameter: Metres(100.0) };
        let turbine =
            Turbine { curve: &curve, hub_height: Metres(100.0), rotor, thrust: &[0.8, 0.8] };
        let farm = Farm { turbine, positions, obstacles: &[], wake_decay };
        let mut shelter = Shelter::default();
        farm.face(270.0, &mut shelter);
        let mut found = vec![0.0; positions.len()];
        farm.speeds(free, &mut shelter).for_each(|(turbine, speed)| found[turbine] = speed);
        found
    }

    /// (1 - √0.2) / (1 + 2ks)², at five and seven diameters, on land and at sea.
    #[test]
    fn deficits_on_the_axis_are_jensens() {
        for (metres, decay, deficit) in [
            (500.0, 0.078, 0.1745),
            (700.0, 0.078, 0.1263),
            (500.0, 0.04, 0.2820),
            (700.0, 0.04, 0.2271),
        ] {
            let found = speeds(1.0, &[at(metres, 0.0), at(0.0, 0.0)], decay);
            assert!((1.0 - found[0] - deficit).abs() < 1e-4 && found[1] == 1.0, "{found:?}");
        }
        assert_eq!(speeds(1.0, &[at(0.0, 0.0), at(500.0, 140.0)], 0.078), [1.0, 1.0]);
    }

    /// Equal circles through each other's centres share 2/3 - √3/2π of their area.
    #[test]
    fn a_rotor_can_be_partly_in_a_wake() {
        assert!((covered(1.0, 1.0, 1.0) - 0.391_002).abs() < 1e-6);
        assert_eq!(covered(1.0, 3.0, 2.0), 1.0);
    }
}
