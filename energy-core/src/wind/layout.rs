//! A search for turbine positions that meet the limits and lose less to shelter.

use super::farm::Shelter;
use super::{Farm, HubWind, Limits, Point};
use crate::Metres;
use oorandom::Rand32;

const SEED: u64 = 3;
const DIRECTIONS: usize = 72;
const SPEED_BIN_M_S: f64 = 3.0;
const SPEED_BINS: usize = 9;
/// Moves tried, times the number of turbines: each costs more on a larger farm.
const EFFORT: usize = 12_000;

/// For each direction, the hours in each band of speed and the sum of their speeds.
type Bins = [[(f64, f64); SPEED_BINS]; DIRECTIONS];

/// Moves one turbine at a time by a random step that shrinks, keeping any move that comes nearer
/// to the limits or, once they are met, makes more. None if that finds nothing better.
pub fn better_layout(farm: &Farm, wind: &HubWind, limits: &Limits) -> Option<Vec<Point>> {
    let bins = bins(wind);
    let mut shelter = Shelter::default();
    let mut random = Rand32::new(SEED);
    let mut output =
        |positions: &[Point]| binned_output(&Farm { positions, ..*farm }, &bins, &mut shelter);
    let mut layout = farm.positions.to_vec();
    let reach = limits
        .boundary
        .iter()
        .flat_map(|corner| layout.iter().map(|at| at.distance_to(*corner).0))
        .fold(0.0, f64::max);
    let mut best = (limits.shortfall(&layout), output(&layout));
    let moves = EFFORT.checked_div(layout.len())?;
    for attempt in 0..moves {
        let turbine = attempt % layout.len();
        let cooled = 1.0 - attempt as f64 / moves as f64;
        let longest = reach * cooled * f64::from(random.rand_float()).powi(2) + 2.0;
        let mut step = |from: Metres| {
            Metres((from.0 + longest * (2.0 * f64::from(random.rand_float()) - 1.0)).round())
        };
        let before = layout[turbine];
        layout[turbine] = Point { east: step(before.east), north: step(before.north) };
        let shortfall = limits.shortfall(&layout);
        let made = if shortfall <= best.0 { output(&layout) } else { 0.0 };
        if shortfall < best.0 || made > best.1 * (1.0 + 1e-9) {
            best = (shortfall, made);
        } else {
            layout[turbine] = before;
        }
    }
    // The bins are coarse, so the hourly year has the last word.
    let annual = |positions| Farm { positions, ..*farm }.simulate(wind).hourly.annual().0;
    let is_better = best.0 < limits.shortfall(farm.positions)
        || annual(&layout) > annual(farm.positions) * 1.0001;
    is_better.then_some(layout)
}

fn bins(wind: &HubWind) -> Bins {
    let mut bins = [[(0.0, 0.0); SPEED_BINS]; DIRECTIONS];
    for hour in &wind.hours {
        let speed = hour.speed * hour.thinning;
        let direction = (hour.direction / 360.0 * DIRECTIONS as f64).round() as usize % DIRECTIONS;
        let (hours, speeds) =
            &mut bins[direction][((speed / SPEED_BIN_M_S) as usize).min(SPEED_BINS - 1)];
        (*hours, *speeds) = (*hours + 1.0, *speeds + speed);
    }
    bins
}

fn binned_output(farm: &Farm, bins: &Bins, shelter: &mut Shelter) -> f64 {
    let mut total = 0.0;
    for (direction, bands) in bins.iter().enumerate() {
        farm.face(direction as f64 * 360.0 / DIRECTIONS as f64, shelter);
        for &(hours, speeds) in bands.iter().filter(|(hours, _)| *hours > 0.0) {
            let each = farm
                .speeds(speeds / hours, shelter)
                .map(|(_, speed)| farm.turbine.curve.kilowatts_at(speed));
            total += hours * each.sum::<f64>();
        }
    }
    total
}

#[cfg(test)]
mod tests {
    use super::super::{Rotor, Turbine, curve::curve, farm::at};
    use super::*;
    use crate::Decibels;

    /// In a steady west wind, three turbines side by side lose nothing: 3 × 800 kW all year.
    #[test]
    fn a_row_along_the_wind_is_spread_across_it_and_brought_inside() {
        let curve = curve(&[(0.0, 0.0), (20.0, 2000.0)]).unwrap();
        let turbine = Turbine {
            curve: &curve,
            hub_height: Metres(80.0),
            rotor: Rotor { diameter: Metres(80.0) },
            thrust: &[0.8, 0.8],
        };
        let row = [at(100.0, 400.0), at(400.0, 400.0), at(900.0, 400.0)];
        let farm = Farm::builder().turbine(turbine).positions(&row).wake_decay(0.075).build();
        let land = [at(0.0, 0.0), at(800.0, 0.0), at(800.0, 800.0), at(0.0, 800.0)];
        let limits = Limits::builder()
            .boundary(&land)
            .homes(&[])
            .from_boundary(Metres(100.0))
            .from_homes(Metres(0.0))
            .spacing(Metres(240.0))
            .sound_power(Decibels(100.0))
            .loudest(Decibels(45.0))
            .build();
        let wind = HubWind::of([8.0; 8760], 270.0);
        let found = better_layout(&farm, &wind, &limits).unwrap();
        assert_eq!(limits.breaches(&found), []);
        let moved = Farm { positions: &found, ..farm };
        assert!((moved.simulate(&wind).hourly.annual().0 - 2400.0 * 8760.0).abs() < 1.0);
        assert_eq!(better_layout(&moved, &wind, &limits), None);
    }
}
