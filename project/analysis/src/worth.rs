//! What one part of the plant adds, by running the whole project with and without it.

use crate::{Saver, refusal, value};
use messages::{Message, say};
use model::Project;
use model::file::plant::Plant;
use model::file::sites::Stage;
use model::input::n;
use serde::{Deserialize, Serialize};
use simulation::Energy;

/// A part that the project can be tried without.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Addition {
    Battery,
    Demand,
    Heat,
    /// All but the generator, on a grid of the plant's own.
    Renewables,
}

/// Money is in major units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CaseSummary {
    pub capital_cost: f64,
    pub owners_npv: f64,
    pub local_value: f64,
    pub cost_per_kwh: Option<f64>,
    pub co2_tonnes: f64,
    /// None if members put nothing in.
    pub member_back: Option<f64>,
    pub member_irr: Option<f64>,
}

fn summary(
    project: &Project,
    option: usize,
    energy: &Energy,
    saver: &Saver,
) -> Result<CaseSummary, Message> {
    let outcome = simulation::run(project, option, energy, None).map_err(refusal)?;
    let [amount, kwh] = [Some(saver.amount), saver.kwh_per_year]
        .map(|value| value.and_then(messages::decimal::from_f64));
    let member =
        saver.class_in(&outcome).and_then(|class| outcome.if_i_put_in(class, amount?, kwh));
    Ok(CaseSummary {
        capital_cost: outcome.capital_cost.as_f64(),
        owners_npv: outcome.owners.returns.npv.as_f64(),
        local_value: value::value(&outcome.accounts).local.as_f64(),
        cost_per_kwh: outcome.cost_per_kwh,
        co2_tonnes: co2_tonnes(project, energy, &outcome.accounts.run.site_kwh),
        member_back: member.as_ref().map(|member| member.returns.got_back().as_f64()),
        member_irr: member.and_then(|member| member.returns.irr),
    })
}

fn without(project: &Project, addition: Addition, energy: &Energy) -> Result<Project, Message> {
    let off = |path| project.edit(path, &model::Edit::Switch(false));
    match addition {
        Addition::Battery => off("plant.battery"),
        Addition::Demand => off("plant.demand"),
        Addition::Heat => off("plant.heat"),
        Addition::Renewables => {
            let mut alone = off("plant.battery")?;
            let plant = &mut alone.unchecked_mut().plant;
            let (terms, facts) = plant
                .off_grid
                .as_mut()
                .zip(energy.additions.off_grid.as_ref())
                .ok_or_else(|| say!("worth-plant-grid"))?;
            terms.generator_kw = n(terms.rating_alone_kw(facts.peak_kw));
            (plant.solar, plant.wind, plant.known_output) = (None, None, None);
            Ok(alone)
        }
    }
}

/// Without the part, and then with it.
pub fn worth_of(
    project: &Project,
    addition: Addition,
    option: usize,
    energy: &Energy,
    saver: &Saver,
) -> Result<[CaseSummary; 2], Message> {
    let without = without(project, addition, energy)?;
    let before = summary(&without, option, &energy.updated_for(&without), saver)
        .map_err(|why| say!("worth-project-cannot-run-without").then(why))?;
    Ok([before, summary(project, option, energy, saver)?])
}

/// Avoided over the whole plan, given each site's output by year.
pub(super) fn co2_tonnes(project: &Project, energy: &Energy, site_kwh: &[Vec<f64>]) -> f64 {
    let sites = project
        .sites()
        .zip(site_kwh)
        .filter(|(site, _)| !matches!(site.terms.stage, Stage::MembersOwn { .. }));
    sites.map(|(site, kwh)| co2_at(project, site.plant, energy.site(site.index), kwh)).sum()
}

fn co2_at(project: &Project, plant: &Plant, energy: &Energy, kwh: &[f64]) -> f64 {
    let in_year = |(year, &kwh): (usize, &f64)| {
        let used = energy.use_of(kwh, year);
        let by_power = match plant.off_grid.as_ref().zip(energy.additions.off_grid.as_ref()) {
            Some((terms, facts)) => {
                (facts.litres_alone * used.served_kwh / facts.load_kwh - used.litres)
                    * terms.co2.get()
            }
            None => {
                (kwh - used.parts_kwh - used.heat_bought_kwh)
                    * project.comparison.co2_kg_per_kwh.get()
            }
        };
        by_power
            + plant.heat.as_ref().map_or(0.0, |heat| {
                heat.fuel_co2_avoided_kg(used.heat_sold_kwh, used.heat_fuel_kwh)
            })
    };
    kwh.iter().enumerate().skip(1).map(in_year).sum::<f64>() / 1000.0
}
