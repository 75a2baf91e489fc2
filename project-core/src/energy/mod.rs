//! Runs the plant through its weather, and its output past those who use it.

mod heat;
mod improve;
mod plan;
mod solar;
mod solar_checks;
mod wind;
mod wind_checks;

pub(crate) use heat::HeatNetwork;
pub use plan::{PlanMark, SitePlan};
pub use wind::WindFacts;

use crate::bills::{self, Additions, Bill, Use, Uses};
use crate::file::bills::Bills;
use crate::file::plant::{KnownOutput, Plant};
use crate::file::site::Timekeeping;
use crate::message::say;
use crate::{Notice, Project};
use energy_core::{
    DAYS_IN_MONTH, Exceedance, HOURS_IN_YEAR, KilowattHours, Spread, hours_of_month,
};
use serde::Serialize;

/// The plant's output in an ordinary first year.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Energy {
    pub capacity_kw: f64,
    /// At the meter, after any export limit.
    pub annual_kwh: f64,
    pub monthly_kwh: [f64; 12],
    /// Each kind's, before that limit.
    pub solar_kwh: f64,
    pub wind_kwh: f64,
    pub curtailed_kwh: f64,
    /// Before the wind plant's losses.
    pub wind_gross_kwh: f64,
    pub mean_hub_wind_m_s: Option<f64>,
    /// Some of it rests on a map, a yearly figure or a mean speed rather than on hourly weather.
    pub is_estimate: bool,
    /// Whether the months differ because of the weather, and not only by their length.
    pub has_seasons: bool,
    /// Nine times in ten, the long-run output at year 1's performance is between these.
    pub range_kwh: [f64; 2],
    pub one_year: Levels,
    /// The mean of ten years, without ageing.
    pub ten_years: Levels,
    /// For each month, the mean kW in each hour of the day by the wall clock.
    pub typical_days_kw: [[f64; 24]; 12],
    /// From the resource to the meter, for each kind of plant that is simulated.
    pub losses: Vec<Losses>,
    pub wind: Option<WindFacts>,
    /// The host's first, and then each group's that shares.
    pub bills: Vec<Bill>,
    #[serde(flatten)]
    pub additions: Additions,
    pub notices: Vec<Notice>,
    #[serde(skip)]
    inputs: (Plant, Bills),
    /// Each part's kWh before the export limit, and its yearly fall.
    #[serde(skip)]
    ageing: Vec<(f64, f64)>,
    #[serde(skip)]
    pub(crate) uses: Uses,
    /// As shares of the output.
    #[serde(skip)]
    pub(crate) spread: Spread,
}

/// The kWh a year that are reached with each chance.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Levels {
    pub p50: f64,
    pub p75: f64,
    pub p90: f64,
    pub p99: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Losses {
    /// `solar`, `wind` or `known`.
    pub plant: &'static str,
    /// The first is the resource, and each later one is what is left after its cause.
    pub steps: Vec<LossStep>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LossStep {
    pub cause: String,
    pub kwh_left: f64,
}

/// One kind of generator's year.
struct Part {
    plant: &'static str,
    /// On the wall clock.
    hourly: Vec<f64>,
    /// On its weather's own clock.
    monthly: [f64; 12],
    steps: Vec<(String, f64)>,
    spread: Spread,
    degradation: f64,
    is_estimate: bool,
    has_seasons: bool,
}

impl Part {
    fn annual(&self) -> f64 {
        self.monthly.iter().sum()
    }

    /// Each kind of plant bears an hour's curtailment in proportion to its output then.
    fn losses(&self, curtailed_share: &[f64], plant: &Plant) -> Losses {
        let curtailed: f64 =
            self.hourly.iter().zip(curtailed_share).map(|(kwh, share)| kwh * share).sum();
        let mut steps = self.steps.clone();
        let cause = if plant.off_grid.is_some() {
            "More than can be used or stored"
        } else {
            "Export limit"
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

pub(crate) fn monthly(hourly: &[f64]) -> [f64; 12] {
    std::array::from_fn(|month| hourly[hours_of_month(month)].iter().sum())
}

pub(crate) fn typical_days(hourly: &[f64]) -> [[f64; 24]; 12] {
    std::array::from_fn(|month| {
        let mut sums = [0.0; 24];
        for day in hourly[hours_of_month(month)].as_chunks::<24>().0 {
            sums.iter_mut().zip(day).for_each(|(sum, kwh)| *sum += kwh);
        }
        sums.map(|sum| sum / DAYS_IN_MONTH[month] as f64)
    })
}

fn spread(annual_kwh: f64, bias: f64, yearly: f64) -> Spread {
    Spread { bias: KilowattHours(annual_kwh * bias), yearly: KilowattHours(annual_kwh * yearly) }
}

fn known(plant: &Plant, known: &KnownOutput) -> Part {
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
        steps: vec![("Known output".into(), annual)],
        spread: spread(annual, known.uncertainty.get(), known.variability.get()),
        degradation: known.degradation.get(),
        is_estimate: false,
        has_seasons: known.hourly.is_some(),
    }
}

#[doc(hidden)]
impl Project {
    pub fn energy(&self) -> Energy {
        let plant = &self.0.plant;
        let mut notices = Vec::new();
        let solar = plant.solar.as_ref().map(|solar| solar::simulate(plant, solar, &mut notices));
        let (wind, wind_facts) =
            plant.wind.as_ref().and_then(|wind| wind::simulate(plant, wind, &mut notices)).unzip();
        let known = plant.known_output.as_ref().map(|output| known(plant, output));
        let parts: Vec<&Part> = [&solar, &wind, &known].into_iter().flatten().collect();
        let mut potential = vec![0.0; HOURS_IN_YEAR];
        for part in &parts {
            potential.iter_mut().zip(&part.hourly).for_each(|(sum, kwh)| *sum += kwh);
        }
        let ageing: Vec<(f64, f64)> =
            parts.iter().map(|part| (part.annual(), part.degradation)).collect();
        let potential_kwh = ageing.iter().fold(0.0, |sum, (kwh, _)| sum + kwh);
        let breeze = wind_facts.as_ref().map(|facts| &facts.near_the_ground[..]);
        let heat =
            plant.heat.as_ref().and_then(|_| HeatNetwork::new(plant, breeze, &self.0.context()));
        let matched = bills::Matched::new(plant, &self.0.bills, &potential, heat, &mut notices);
        notices.extend(overlap(plant));

        let lost =
            matched.delivered.iter().flatten().zip(&potential).map(|(taken, made)| made - taken);
        let curtailed: Vec<f64> = lost.collect();
        let curtailed_share: Vec<f64> =
            curtailed.iter().zip(&potential).map(|(lost, made)| lost / made.max(1e-12)).collect();
        let curtailed_by_month = if curtailed.is_empty() { [0.0; 12] } else { monthly(&curtailed) };
        let spread = parts.iter().fold(Spread::default(), |all, part| all.and(part.spread));
        let delivered = |kwh: f64| matched.uses.delivered(kwh, 1);
        let levels = |years| {
            let [p50, p75, p90, p99] =
                [Exceedance::P50, Exceedance::P75, Exceedance::P90, Exceedance::P99].map(
                    |chance| delivered(spread.level(KilowattHours(potential_kwh), chance, years).0),
                );
            Levels { p50, p75, p90, p99 }
        };
        Energy {
            capacity_kw: plant.capacity_kw(),
            annual_kwh: delivered(potential_kwh),
            monthly_kwh: std::array::from_fn(|month| {
                (parts
                    .iter()
                    .fold(-curtailed_by_month[month], |sum, part| sum + part.monthly[month]))
                .max(0.0)
            }),
            solar_kwh: solar.as_ref().map_or(0.0, Part::annual),
            wind_kwh: wind.as_ref().map_or(0.0, Part::annual),
            curtailed_kwh: curtailed_by_month.iter().sum(),
            wind_gross_kwh: wind_facts.as_ref().map_or(0.0, |facts| facts.gross_kwh),
            mean_hub_wind_m_s: wind_facts.as_ref().map(|facts| facts.mean_speed_m_s),
            is_estimate: parts.iter().any(|part| part.is_estimate),
            has_seasons: parts.iter().all(|part| part.has_seasons),
            range_kwh: spread.range(KilowattHours(potential_kwh)).map(|kwh| delivered(kwh.0)),
            one_year: levels(1),
            ten_years: levels(10),
            typical_days_kw: typical_days(matched.delivered.as_ref().unwrap_or(&potential)),
            losses: parts
                .iter()
                .map(|part| part.losses(&curtailed_share, plant))
                .filter(|losses| losses.steps.len() > 1)
                .collect(),
            wind: wind_facts,
            bills: matched.bills,
            additions: matched.additions,
            notices,
            inputs: (plant.clone(), self.0.bills.clone()),
            ageing,
            uses: matched.uses,
            spread: Spread {
                bias: KilowattHours(spread.bias.0 / potential_kwh.max(1e-9)),
                yearly: KilowattHours(spread.yearly.0 / potential_kwh.max(1e-9)),
            },
        }
    }
}

/// A dropped production file is more often meant to replace the simulated plant than to add to it.
fn overlap(plant: &Plant) -> Option<Notice> {
    plant.known_output.as_ref()?.hourly.as_ref()?;
    let (path, what) = [
        (plant.solar.is_some(), ("plant.solar", "solar panels")),
        (plant.wind.is_some(), ("plant.wind", "turbines")),
    ]
    .into_iter()
    .find_map(|(is_on, part)| is_on.then_some(part))?;
    let message = say!(
        "The output from the file is added to that of the {}. If they are the same plant, it is counted twice.",
        what
    );
    Some(Notice::warning("plant.known_output", message).remedy_at(
        path.into(),
        say!("Switch off the {}", what),
        crate::Edit::Switch(false),
    ))
}

impl Energy {
    /// Whether the project's plant, and those who use its power, are the ones that were simulated.
    pub fn is_for(&self, project: &Project) -> bool {
        self.inputs.0 == project.0.plant && self.inputs.1 == project.0.bills
    }

    /// kWh at the meter by year, with each part ageing at its own rate. Year 0 has none. `resource` is
    /// each year's sun and wind, as a multiple of the estimate.
    pub(crate) fn by_year(&self, years: usize, resource: impl Fn(usize) -> f64) -> Vec<f64> {
        let in_year = |year: usize| -> f64 {
            let aged: f64 = self
                .ageing
                .iter()
                .map(|(kwh, loss)| kwh * (1.0 - loss).powi(year as i32 - 1))
                .sum();
            let unusual =
                self.inputs.0.unusual_years.iter().filter(|unusual| unusual.year.whole() == year);
            unusual
                .fold(self.uses.delivered(aged * resource(year).max(0.0), year), |kwh, unusual| {
                    kwh * unusual.output.get()
                })
        };
        [0.0].into_iter().chain((1..=years).map(in_year)).collect()
    }

    /// The resource that is reached 9 times in 10 over this many years, as a multiple of the estimate.
    pub(crate) fn resource_at_p90(&self, years: usize) -> f64 {
        self.spread.level(KilowattHours(1.0), Exceedance::P90, years).0
    }

    /// Who takes what, in a year in which this much reaches the meter.
    pub(crate) fn use_of(&self, kwh: f64, year: usize) -> Use {
        self.uses.at(kwh, year)
    }
}
