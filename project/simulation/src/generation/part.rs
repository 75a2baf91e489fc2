//! One kind of generator's year, from its resource to the meter.

use energy_core::{KilowattHours, Spread};
use messages::text;
use model::file::plant::Plant;
use serde::Serialize;

/// Where one kind of plant's energy goes.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Losses {
    /// `solar`, `wind` or `known`.
    pub plant: &'static str,
    /// The first is the resource, and each later one is what is left after its cause.
    pub steps: Vec<LossStep>,
}

/// What is left after one cause of loss.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct LossStep {
    pub cause: String,
    pub kwh_left: f64,
}

/// One kind of generator's year.
pub(crate) struct Part {
    pub plant: &'static str,
    /// On the wall clock.
    pub hourly: Vec<f64>,
    /// On its weather's own clock.
    pub monthly: [f64; 12],
    pub steps: Vec<(String, f64)>,
    pub spread: Spread,
    pub degradation: f64,
    pub is_estimate: bool,
    pub has_seasons: bool,
}

impl Part {
    pub(crate) fn annual(&self) -> f64 {
        self.monthly.iter().sum()
    }

    /// Each kind of plant bears an hour's curtailment in proportion to its output then.
    pub(crate) fn losses(&self, curtailed_share: &[f64], plant: &Plant) -> Losses {
        let curtailed: f64 =
            self.hourly.iter().zip(curtailed_share).map(|(kwh, share)| kwh * share).sum();
        let mut steps = self.steps.clone();
        let cause = if plant.off_grid.is_some() {
            text!("part-more-than-can-used")
        } else {
            text!("part-export-limit")
        };
        steps.push((cause.into(), self.annual() - curtailed));
        steps.dedup_by(|after, before| (after.1 - before.1).abs() <= 1e-6 * before.1);
        Losses {
            plant: self.plant,
            steps: steps
                .into_iter()
                .map(|(cause, kwh_left)| LossStep { cause, kwh_left })
                .collect(),
        }
    }
}

pub(crate) fn spread(annual_kwh: f64, bias: f64, yearly: f64) -> Spread {
    Spread { bias: KilowattHours(annual_kwh * bias), yearly: KilowattHours(annual_kwh * yearly) }
}
