//! The wind part of a plant.

use super::long_term::correction;
use super::plan::{self, SitePlan};
use super::{Part, monthly, spread, wind_checks};
use energy_core::wind::{self, HubWind, PowerCurve, SECTORS};
use energy_core::{Celsius, Fraction, Metres, MetresPerSecond};
use messages::text;
use model::Notice;
use model::file::plant::Plant;
use model::file::site::Timekeeping;
use model::file::wind::{Shear, Wind};
use model::file::wind_record::Level;
use serde::Serialize;

const CHARTED_SPEEDS: usize = 26;
const SPEED_CHANGES: [f64; 5] = [0.8, 0.9, 1.0, 1.1, 1.2];

/// The wind at the hub, and how the output depends on it.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct WindFacts {
    /// At each whole m/s from 0: the share of the time, and one turbine's kW.
    pub time_at_speed: Vec<f64>,
    pub power_at_speed_kw: Vec<f64>,
    /// The share of the time from north, 30°, 60° and so on.
    pub rose: [f64; SECTORS],
    /// The mean of the speeds' cubes over the cube of their mean.
    pub energy_pattern_factor: f64,
    /// Other mean speeds at the hub, each with the kWh a year that it would give.
    pub if_the_mean_were: Vec<(f64, f64)>,
    pub plan: Option<SitePlan>,
    #[serde(skip)]
    pub(crate) gross_kwh: f64,
    #[serde(skip)]
    pub(crate) mean_speed_m_s: f64,
    /// m/s in each hour, only if the plant has heat.
    #[serde(skip)]
    pub(crate) near_the_ground: Vec<f64>,
}

/// A wind plant in the engine's terms.
pub(super) struct Model<'a> {
    wind: &'a Wind,
    curve: PowerCurve,
}

impl<'a> Model<'a> {
    /// None only for a curve that the project's checks have already refused.
    pub(super) fn new(wind: &'a Wind) -> Option<Self> {
        Some(Self { wind, curve: wind.turbine.power_curve().ok()? })
    }

    pub(super) fn turbine(&self) -> wind::Turbine<'_> {
        wind::Turbine::builder()
            .curve(&self.curve)
            .hub_height(Metres(self.wind.hub_height_m.get()))
            .rotor(wind::Rotor { diameter: Metres(self.wind.rotor_diameter_m.get()) })
            .thrust(&self.wind.turbine.thrust)
            .build()
    }

    pub(super) fn at_hub(&self) -> Option<HubWind> {
        let wind = self.wind;
        let shear = match wind.shear {
            Shear::Power { exponent } => wind::Shear::Power { exponent: exponent.get() },
            Shear::Logarithmic { roughness_m } => {
                wind::Shear::Logarithmic { roughness: Metres(roughness_m.get()) }
            }
        };
        let typed = wind
            .plan
            .as_ref()
            .and_then(|plan| plan.rose.values())
            .filter(|rose| rose.iter().any(|&share| share > 0.0));
        let rose = typed.unwrap_or([1.0; SECTORS]).map(Fraction);
        let Some(record) = &wind.record else {
            let climate = wind::Climate::builder()
                .mean_speed(MetresPerSecond(wind.mean_speed_m_s.get()))
                .measured_at(Metres(wind.mean_speed_height_m.get()))
                .shape(wind.weibull_k.get())
                .elevation(Metres(wind.elevation_m.get()))
                .mean_temperature(Celsius(wind.mean_temperature_c.get()));
            return Some(climate.build().at_hub(&self.turbine(), shear, &rose));
        };
        fn levels(levels: &[Level]) -> Vec<wind::Level<'_>> {
            levels
                .iter()
                .map(|level| {
                    wind::Level::builder()
                        .height(Metres(level.height_m))
                        .values(level.values.values())
                        .build()
                })
                .collect()
        }
        let measured = wind::Record::builder()
            .speeds_m_s(levels(&record.speed_m_s))
            .directions(levels(&record.direction_deg))
            .celsius(levels(&record.temperature_c))
            .pascals(levels(&record.pressure_pa))
            .maybe_correction(correction(record, &wind.long_term));
        measured.build().at_hub(Metres(wind.hub_height_m.get()), shear, &rose)
    }
}

pub(crate) fn simulate(
    plant: &Plant,
    wind: &Wind,
    notices: &mut Vec<Notice>,
) -> Option<(Part, WindFacts)> {
    let model = Model::new(wind)?;
    let at_hub = model.at_hub()?;
    let curve = &model.curve;
    notices.extend(wind_checks::all(wind));
    let site = wind.plan.as_ref().map(|plan| plan::Site::new(wind, plan));
    let found = match &site {
        Some(site) => site.farm(model.turbine()).simulate(&at_hub),
        None => wind::Farm::builder()
            .turbine(model.turbine())
            .positions(&[wind::Point::default()])
            .wake_decay(0.0)
            .build()
            .simulate(&at_hub),
    };
    let copies = if site.is_some() { 1.0 } else { wind.turbines() };
    let after_wakes = found.hourly.annual().0 * copies;
    let mut left = 1.0;
    let mut steps = vec![
        (
            text!("wind-power-curve").to_owned(),
            at_hub.gross_in_standard_air(curve).0 * wind.turbines(),
        ),
        (text!("wind-air-density").into(), found.gross.0 * copies),
        (text!("wind-buildings-and-trees").into(), found.after_obstacles.0 * copies),
        (text!("wind-wakes").into(), after_wakes),
    ];
    for loss in &wind.losses {
        left *= 1.0 - loss.share.get();
        steps.push((loss.name.clone(), after_wakes * left));
    }
    let plan = site.map(|site| site.drawn(&found, left, notices));
    let hourly: Vec<f64> =
        found.hourly.into_kwh().into_iter().map(|kwh| kwh * copies * left).collect();

    let annual = after_wakes * left;
    let mean_speed_m_s = at_hub.mean_speed().0;
    let relative = at_hub.if_faster_by(curve, SPEED_CHANGES);
    // The percent of output that each percent of speed is worth.
    let leverage = ((relative[3] - relative[1]) / (SPEED_CHANGES[3] - SPEED_CHANGES[1])).abs();
    let bias = (leverage * wind.speed_uncertainty.get()).hypot(wind.other_uncertainty.get());
    let part = Part {
        plant: "wind",
        monthly: monthly(&hourly),
        hourly: plant.clock.on_the_wall(
            &hourly,
            wind.record.as_ref().map_or(Timekeeping::Clock, |record| record.times),
        ),
        steps,
        spread: spread(annual, bias, leverage * wind.variability.get()),
        degradation: wind.degradation.get(),
        is_estimate: wind
            .record
            .as_ref()
            .is_none_or(|record| record.dates.measured_days() < model::file::wind::NEARLY_A_YEAR),
        has_seasons: wind.record.is_some(),
    };
    let lower = wind::Shear::Power { exponent: 1.0 / 7.0 }
        .factor(Metres(wind.hub_height_m.get()), Metres(10.0));
    let facts = WindFacts {
        near_the_ground: plant
            .heat
            .iter()
            .flat_map(|_| at_hub.speeds())
            .map(|speed| speed.0 * lower)
            .collect(),
        time_at_speed: at_hub.time_at_speeds::<CHARTED_SPEEDS>().map(|share| share.0).into(),
        power_at_speed_kw: (0..CHARTED_SPEEDS)
            .map(|speed| curve.power_at(MetresPerSecond(speed as f64)).0)
            .collect(),
        rose: at_hub.rose().map(|share| share.0),
        energy_pattern_factor: at_hub.energy_pattern_factor(),
        if_the_mean_were: SPEED_CHANGES
            .iter()
            .zip(relative)
            .map(|(change, output)| (mean_speed_m_s * change, annual * output))
            .collect(),
        plan,
        gross_kwh: found.gross.0 * copies,
        mean_speed_m_s,
    };
    Some((part, facts))
}
