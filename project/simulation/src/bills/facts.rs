//! The first year of a battery, demand management, heat and a grid of the plant's own.

use super::Use;
use super::site::{Site, Year, generator};
use super::uses::Wear;
use crate::generation::{monthly, typical_days};
use energy_core::HOURS_IN_YEAR;
use messages::text;
use model::file::plant::Plant;
use serde::Serialize;

/// Each is None unless the plant has that part. Money is in major units.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Additions {
    pub battery: Option<BatteryFacts>,
    pub demand: Option<DemandFacts>,
    pub heat: Option<HeatFacts>,
    pub off_grid: Option<OffGridFacts>,
}

/// A battery's first year.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct BatteryFacts {
    pub taken_kwh: f64,
    pub given_kwh: f64,
    pub cycles: f64,
    /// By the calendar or by its cycles, whichever ends first.
    pub life_years: usize,
    /// Its price over all that it gives in that life, without interest or the power to charge it.
    pub cost_per_kwh: Option<f64>,
    /// Off the building's bill.
    pub saving: f64,
    /// For each month, the mean kWh in store at the end of each hour of the day.
    pub typical_days_kwh: [[f64; 24]; 12],
}

/// What demand management does in the first year.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct DemandFacts {
    /// The most that any month's peak falls, added over all customers.
    pub lowered_kw: f64,
    /// Off the building's bill. Members who share have theirs in their own bills.
    pub saving: f64,
}

/// One source of heat or of off-grid power.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Supplier {
    pub name: &'static str,
    pub monthly_kwh: [f64; 12],
    /// It is no supplier, but the demand that none met.
    #[serde(skip)]
    pub is_unmet: bool,
}

/// A heat network's first year.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct HeatFacts {
    /// At the homes.
    pub needed_kwh: f64,
    pub sold_kwh: f64,
    /// At the plant, as are the sources, which end with what is left to the homes' old heating.
    pub peak_kw: f64,
    pub sources: Vec<Supplier>,
    pub seasonal_cop: Option<f64>,
    pub own_power_kwh: f64,
    pub bought_power_kwh: f64,
    pub fuel_kwh: f64,
    pub displaced_fuel_kwh: f64,
    /// From the fuel displaced, less the fuel burnt.
    pub fuel_co2_avoided_kg: f64,
}

/// The first year of a site with no grid.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct OffGridFacts {
    pub load_kwh: f64,
    pub peak_kw: f64,
    pub sources: Vec<Supplier>,
    pub unmet_kwh: f64,
    pub unmet_hours: usize,
    pub litres: f64,
    /// With only a generator, large enough for the peak.
    pub litres_alone: f64,
}

fn peak(hours: impl Iterator<Item = f64>) -> f64 {
    hours.fold(0.0, f64::max)
}

/// Only those that give anything.
type Hourly<'a> = &'a dyn Fn(usize) -> f64;

fn suppliers(met: &[(&'static str, Hourly)], unmet: Hourly) -> Vec<Supplier> {
    let all = met.iter().map(|&(name, kwh)| (name, kwh, false)).chain([(
        text!("bills-not-met"),
        unmet,
        true,
    )]);
    let each = all.map(|(name, kwh, is_unmet)| Supplier {
        name,
        is_unmet,
        monthly_kwh: monthly(&(0..HOURS_IN_YEAR).map(kwh).collect::<Vec<_>>()),
    });
    each.filter(|supplier| supplier.monthly_kwh.iter().sum::<f64>() > 1e-6).collect()
}

fn battery(plant: &Plant, site: &Site, year: &Year, totals: &Use) -> Option<(BatteryFacts, Wear)> {
    let terms = plant.battery.as_ref()?;
    let (battery, _) = site.battery.as_ref()?;
    let run = year.battery.as_ref()?;
    let [given_kwh, taken_kwh] =
        [1.0, -1.0].map(|way: f64| run.flow.iter().map(|flow| (way * flow).max(0.0)).sum::<f64>());
    let cycles = given_kwh / battery.kwh_per_cycle().0;
    let life_years = (terms.cycles.get() / cycles).clamp(1.0, terms.life_years.get()) as usize;
    let wear = Wear { fade: terms.fade.get(), life_years };
    let given_in_all: f64 = (1..=life_years).map(|year| given_kwh * wear.health(year).0).sum();
    let cost_per_kwh =
        (given_kwh >= 1.0).then(|| terms.cost.get() * terms.capacity_kwh.get() / given_in_all);
    let saving = totals.battery_saving;
    let typical_days_kwh = typical_days(&run.stored);
    Some((
        BatteryFacts {
            taken_kwh,
            given_kwh,
            cycles,
            life_years,
            cost_per_kwh,
            saving,
            typical_days_kwh,
        },
        wear,
    ))
}

fn demand(site: &Site, year: &Year, totals: &Use) -> DemandFacts {
    let lowered = |before: &[f64], after: &[f64], output: &[f64]| {
        let top = |load: &[f64], month| {
            peak(energy_core::hours_of_month(month).map(|hour| load[hour] - output[hour]))
        };
        peak((0..12).map(|month| top(before, month) - top(after, month)))
    };
    let host = site
        .host
        .iter()
        .zip(&year.host)
        .map(|((host, _), supply)| lowered(&host.load, &supply.load, &site.output));
    let groups = site.groups.iter().zip(&year.groups).map(|(group, supply)| {
        group.customer.count * lowered(&group.customer.load, &supply.load, &[0.0; HOURS_IN_YEAR])
    });
    DemandFacts { lowered_kw: host.chain(groups).sum::<f64>() + 0.0, saving: totals.managed_saving }
}

fn heat(plant: &Plant, site: &Site, year: &Year, totals: &Use) -> Option<HeatFacts> {
    let terms = plant.heat.as_ref()?;
    let network = site.heat.as_ref()?;
    let hours = &year.heat;
    let pumped: f64 = hours.iter().map(|hour| hour.pumped).sum();
    let pump_power: f64 = hours.iter().zip(&network.cop).map(|(hour, cop)| hour.pumped / cop).sum();
    let displaced_fuel_kwh = totals.heat_sold_kwh / terms.old_efficiency.get();
    Some(HeatFacts {
        needed_kwh: network.sold_kwh(&[]),
        sold_kwh: totals.heat_sold_kwh,
        peak_kw: peak(network.demand.iter().copied()),
        sources: suppliers(
            &[
                (text!("bills-heat-pumps"), &|at| hours[at].pumped),
                (text!("bills-electric-heater"), &|at| hours[at].heated),
                (text!("bills-collectors"), &|at| hours[at].collected),
                (text!("bills-chp"), &|at| hours[at].from_chp),
                (text!("bills-boiler"), &|at| hours[at].boiled),
            ],
            &|at| hours[at].unmet,
        ),
        seasonal_cop: (pumped > 0.0).then(|| pumped / pump_power),
        own_power_kwh: hours.iter().map(|hour| hour.free_used + hour.spare_used).sum(),
        bought_power_kwh: totals.heat_bought_kwh,
        fuel_kwh: totals.heat_fuel_kwh,
        fuel_co2_avoided_kg: terms.fuel_co2_avoided_kg(totals.heat_sold_kwh, totals.heat_fuel_kwh),
        displaced_fuel_kwh,
    })
}

fn off_grid(plant: &Plant, site: &Site, year: &Year, totals: &Use) -> Option<OffGridFacts> {
    let terms = plant.off_grid.as_ref()?;
    let load = &site.island.as_ref()?.load;
    let hours = &year.island;
    let load_kwh = load.iter().sum::<f64>();
    let peak_kw = peak(load.iter().copied());
    let alone =
        generator(terms, terms.rating_alone_kw(peak_kw)).run(&[0.0; HOURS_IN_YEAR], load, None);
    let direct = |at: usize| site.output[at].min(load[at]);
    Some(OffGridFacts {
        sources: suppliers(
            &[
                (text!("bills-sun-and-wind"), &direct),
                (text!("bills-battery"), &|at| hours[at].from_battery.max(0.0)),
                (text!("bills-generator"), &|at| {
                    hours[at].from_generator.min(load[at] - direct(at))
                }),
            ],
            &|at| hours[at].unmet,
        ),
        unmet_kwh: hours.iter().map(|hour| hour.unmet).sum(),
        unmet_hours: hours.iter().filter(|hour| hour.unmet > 0.0).count(),
        litres: totals.litres,
        litres_alone: alone.iter().map(|hour| hour.litres).sum(),
        load_kwh,
        peak_kw,
    })
}

impl Additions {
    pub(super) fn of(
        plant: &Plant,
        site: &Site,
        year: &Year,
        totals: &Use,
    ) -> (Self, Option<Wear>) {
        let (battery, wear) = battery(plant, site, year, totals).unzip();
        let demand = plant.demand.as_ref().map(|_| demand(site, year, totals));
        (
            Self {
                battery,
                demand,
                heat: heat(plant, site, year, totals),
                off_grid: off_grid(plant, site, year, totals),
            },
            wear,
        )
    }
}
