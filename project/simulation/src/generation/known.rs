//! A plant whose output is given.

use super::{Part, monthly, spread};
use energy_core::HOURS_IN_YEAR;
use messages::text;
use model::file::plant::{KnownOutput, Plant};
use model::file::site::Timekeeping;

pub(crate) fn simulate(plant: &Plant, known: &KnownOutput) -> Part {
    let annual = known.first_year_kwh.get();
    let (hourly, times) = match &known.hourly {
        Some(file) => (file.0.scaled_to(annual), file.0.times),
        None => (vec![annual / HOURS_IN_YEAR as f64; HOURS_IN_YEAR], Timekeeping::Clock),
    };
    let mut months = monthly(&hourly);
    // The typed total is exact, whatever adding up 8,760 parts of it loses.
    months[11] = (annual - months[..11].iter().sum::<f64>()).max(0.0);
    Part {
        plant: "known",
        monthly: months,
        hourly: plant.clock.on_the_wall(&hourly, times),
        steps: vec![(text!("known-known-output").into(), annual)],
        spread: spread(annual, known.uncertainty.get(), known.variability.get()),
        degradation: known.degradation.get(),
        is_estimate: false,
        has_seasons: known.hourly.is_some(),
    }
}
