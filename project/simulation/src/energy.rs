//! Runs the plant through its weather, and its output past those who use it.

use crate::bills::{self, Additions, Bill, Capture, Use, Uses};
use crate::generation::{
    HeatNetwork, Losses, Part, WindFacts, known, monthly, solar, typical_days, wind,
};
use energy_core::{Exceedance, HOURS_IN_YEAR, KilowattHours, Spread};
use jiff::civil::Date;
use messages::say;
use model::Notice;
use model::file::bills::Bills;
use model::file::plant::Plant;
use model::input::Context;
use serde::Serialize;
use std::rc::Rc;

/// A plant's output in an ordinary first year, once all its parts are there.
#[derive(Clone, Debug, PartialEq, Serialize)]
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
    /// With a file of market prices.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capture: Option<Capture>,
    #[serde(flatten)]
    pub additions: Additions,
    pub notices: Vec<Notice>,
    #[serde(skip)]
    pub(crate) inputs: PlantInputs,
    /// The same plant before each part that is added later, with the day of that part. Earliest first.
    #[serde(skip)]
    pub(crate) before_additions: Vec<(Date, Energy)>,
    /// By group and hour: what each member who shares gets from it and from the plants that supply them first.
    #[serde(skip)]
    pub(crate) shared: Rc<[Vec<f64>]>,
    /// The first site's has those of all the others.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) more_sites: Vec<Rc<Energy>>,
    /// Each part's kWh before the export limit, and its yearly fall.
    #[serde(skip)]
    ageing: Vec<(f64, f64)>,
    #[serde(skip)]
    pub uses: Uses,
    /// As shares of the output.
    #[serde(skip)]
    pub spread: Spread,
}

/// All that a plant's output, and who takes it, depend on.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PlantInputs {
    pub plant: Plant,
    pub bills: Bills,
    /// By group and hour, from other plants.
    pub shared_already: Rc<[Vec<f64>]>,
}

/// When a plant's parts begin to wear, in its own years.
#[derive(Clone, Default)]
pub(crate) struct Ages {
    /// Those that are over before the one that its estimate is for.
    pub years_gone: usize,
    /// The kWh of each array that is added later, and the years that are over by then.
    pub later_arrays: Vec<(f64, usize)>,
}

/// The kWh a year that are reached with each chance.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Levels {
    pub p50: f64,
    pub p75: f64,
    pub p90: f64,
    pub p99: f64,
}

/// Runs one plant for a year, and matches its output to those who use it.
pub(crate) fn simulate(inputs: PlantInputs, cx: &Context) -> Energy {
    let plant = &inputs.plant;
    let mut notices = Vec::new();
    let solar = plant.solar.as_ref().map(|solar| solar::simulate(plant, solar, &mut notices));
    let (wind, wind_facts) =
        plant.wind.as_ref().and_then(|wind| wind::simulate(plant, wind, &mut notices)).unzip();
    let known = plant.known_output.as_ref().map(|output| known::simulate(plant, output));
    let parts: Vec<&Part> = [&solar, &wind, &known].into_iter().flatten().collect();
    let mut potential = vec![0.0; HOURS_IN_YEAR];
    for part in &parts {
        potential.iter_mut().zip(&part.hourly).for_each(|(sum, kwh)| *sum += kwh);
    }
    let ageing: Vec<(f64, f64)> =
        parts.iter().map(|part| (part.annual(), part.degradation)).collect();
    let potential_kwh = ageing.iter().fold(0.0, |sum, (kwh, _)| sum + kwh);
    let breeze = wind_facts.as_ref().map(|facts| &facts.near_the_ground[..]);
    let heat = plant.heat.as_ref().and_then(|_| HeatNetwork::new(plant, breeze, cx));
    let matched = bills::Matched::new(
        plant,
        &inputs.bills,
        &potential,
        heat,
        &inputs.shared_already,
        &mut notices,
    );
    notices.extend(overlap(plant));

    let lost = matched.delivered.iter().flatten().zip(&potential).map(|(taken, made)| made - taken);
    let curtailed: Vec<f64> = lost.collect();
    let curtailed_share: Vec<f64> =
        curtailed.iter().zip(&potential).map(|(lost, made)| lost / made.max(1e-12)).collect();
    let curtailed_by_month = if curtailed.is_empty() { [0.0; 12] } else { monthly(&curtailed) };
    let spread = parts.iter().fold(Spread::default(), |all, part| all.and(part.spread));
    let delivered = |kwh: f64| matched.uses.delivered(kwh, 1);
    let levels = |years| {
        let [p50, p75, p90, p99] =
            [Exceedance::P50, Exceedance::P75, Exceedance::P90, Exceedance::P99].map(|chance| {
                delivered(spread.level(KilowattHours(potential_kwh), chance, years).0)
            });
        Levels { p50, p75, p90, p99 }
    };
    let prices = inputs.bills.market.as_ref().and_then(|market| market.prices.as_ref());
    let sold = matched.sold.as_ref().unwrap_or(&potential);
    Energy {
        capture: prices.and_then(|prices| Capture::of(sold, prices, &plant.clock)),
        capacity_kw: plant.capacity_kw(),
        annual_kwh: delivered(potential_kwh),
        monthly_kwh: std::array::from_fn(|month| {
            (parts.iter().fold(-curtailed_by_month[month], |sum, part| sum + part.monthly[month]))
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
        before_additions: Vec::new(),
        shared: matched.shared.into(),
        more_sites: Vec::new(),
        ageing,
        uses: matched.uses,
        spread: Spread {
            bias: KilowattHours(spread.bias.0 / potential_kwh.max(1e-9)),
            yearly: KilowattHours(spread.yearly.0 / potential_kwh.max(1e-9)),
        },
        inputs,
    }
}

/// A dropped production file is more often meant to replace the simulated plant than to add to it.
fn overlap(plant: &Plant) -> Option<Notice> {
    plant.known_output.as_ref()?.hourly.as_ref()?;
    let (path, message, remedy) = if plant.solar.is_some() {
        (
            "plant.solar",
            say!("energy-output-from-file-added"),
            say!("energy-switch-off-solar-panels"),
        )
    } else {
        plant.wind.as_ref()?;
        (
            "plant.wind",
            say!("energy-output-from-file-added-turbines"),
            say!("energy-switch-off-turbines"),
        )
    };
    Some(Notice::warning("plant.known_output", message).remedy_at(
        path.into(),
        remedy,
        model::Edit::Switch(false),
    ))
}

impl Energy {
    /// kWh at the meter by year, with each part ageing at its own rate. Year 0 has none. `resource` is
    /// each year's sun and wind, as a multiple of the estimate.
    pub fn by_year(&self, years: usize, resource: impl Fn(usize) -> f64) -> Vec<f64> {
        [0.0]
            .into_iter()
            .chain((1..=years).map(|year| self.in_year(year, &Ages::default(), resource(year))))
            .collect()
    }

    /// The same for one of the plant's own years.
    pub(crate) fn in_year(&self, year: usize, ages: &Ages, resource: f64) -> f64 {
        let left =
            |loss: f64, since: usize| (1.0 - loss).powi(year.saturating_sub(since + 1) as i32);
        let mut aged: f64 =
            self.ageing.iter().map(|&(kwh, loss)| kwh * left(loss, ages.years_gone)).sum();
        if let Some(loss) =
            self.inputs.plant.solar.as_ref().and(self.ageing.first()).map(|solar| solar.1)
        {
            for &(kwh, years_before) in &ages.later_arrays {
                aged += kwh * (left(loss, years_before) - left(loss, ages.years_gone));
            }
        }
        let unusual =
            self.inputs.plant.unusual_years.iter().filter(|unusual| unusual.year.whole() == year);
        unusual.fold(self.uses.delivered(aged * resource.max(0.0), year), |kwh, unusual| {
            kwh * unusual.output.get()
        })
    }

    /// The resource that is reached 9 times in 10 over this many years, as a multiple of the estimate.
    pub fn resource_at_p90(&self, years: usize) -> f64 {
        self.spread.level(KilowattHours(1.0), Exceedance::P90, years).0
    }

    /// Who takes what, in a year in which this much reaches the meter.
    pub fn use_of(&self, kwh: f64, year: usize) -> Use {
        self.uses.at(kwh, year)
    }
}
