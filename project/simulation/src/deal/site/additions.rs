//! What a battery, demand management, heat and a generator cost, and what they are paid.

use super::SiteCase;
use super::metered::{Output, simulated};
use crate::deal::Role;
use crate::deal::builder::DealBuilder;
use crate::energy::Energy;
use finance_core::{Kind, Money, Number, PartyId};
use jiff::civil::Date;
use messages::text;
use model::caption::Caption;
use model::file::heat::Heat;
use model::file::income::IncomeLine;
use model::file::plant::Plant;
use model::file::tax::TaxProfile;

/// Amounts are at year 1's prices, in major units.
pub(super) struct Equipment {
    pub name: &'static str,
    pub cost: Number,
    upkeep: Number,
    /// After how many years, and for what share of its cost.
    pub renewal: Option<(usize, Number)>,
    /// Storage counts towards a US investment credit, and the others here do not.
    pub earns_credit: bool,
    pub added_on: Option<Date>,
}

fn for_heat(heat: &Heat) -> impl Iterator<Item = Equipment> {
    let parts = [
        (
            text!("deal-additions-heat-connections"),
            Some(heat.connection_cost.number() * heat.homes.number()),
            false,
        ),
        (
            text!("deal-additions-heat-pumps"),
            heat.pump.as_ref().map(|pump| pump.cost.number() * pump.heat_kw.number()),
            true,
        ),
        (
            text!("deal-additions-heat-store"),
            heat.store.as_ref().map(|store| store.cost.number() * store.capacity_kwh.number()),
            false,
        ),
        (
            text!("deal-additions-solar-collectors"),
            heat.collectors.as_ref().map(|own| own.cost.number() * own.area.number()),
            false,
        ),
        ("CHP", heat.chp.as_ref().map(|chp| chp.cost.number() * chp.power_kw.number()), true),
        (
            text!("deal-additions-boiler"),
            heat.boiler.as_ref().map(|boiler| boiler.cost.number() * boiler.heat_kw.number()),
            true,
        ),
    ];
    parts.into_iter().filter_map(|(name, cost, wears_out)| {
        let renewal = wears_out.then_some((heat.life_years.whole(), Number::ONE));
        Some(Equipment {
            name,
            cost: cost?,
            upkeep: heat.upkeep.number(),
            renewal,
            earns_credit: false,
            added_on: None,
        })
    })
}

pub(super) fn equipment(plant: &Plant, energy: &Energy) -> Vec<Equipment> {
    let facts = &energy.additions;
    let battery =
        plant.battery.as_ref().zip(facts.battery.as_ref()).map(|(battery, facts)| Equipment {
            name: text!("deal-additions-battery"),
            cost: battery.cost.number() * battery.capacity_kwh.number(),
            upkeep: battery.upkeep.number(),
            renewal: Some((facts.life_years, battery.replacement.number())),
            earns_credit: true,
            added_on: battery.added_on,
        });
    let controls =
        plant.demand.as_ref().zip(facts.demand.as_ref()).map(|(terms, facts)| Equipment {
            name: text!("deal-additions-demand-controls"),
            cost: terms.cost.number()
                * simulated(
                    facts.lowered_kw,
                    || Caption::number(text!("deal-additions-kw-taken-off-peak"), ""),
                    None,
                ),
            upkeep: terms.upkeep.number(),
            renewal: None,
            earns_credit: false,
            added_on: None,
        });
    let generator = plant.off_grid.as_ref().map(|terms| Equipment {
        name: text!("deal-additions-generator"),
        cost: terms.cost.number() * terms.generator_kw.number(),
        upkeep: Number::ZERO,
        renewal: Some((terms.life_years.whole(), Number::ONE)),
        earns_credit: false,
        added_on: None,
    });
    let heat = plant.heat.iter().filter(|heat| heat.homes.get() > 0.0).flat_map(for_heat);
    [battery, controls, generator]
        .into_iter()
        .flatten()
        .chain(heat)
        .filter(|part| part.cost.get() > 0.0)
        .collect()
}

impl Output {
    pub(super) fn heat_sold_kwh(&self, year: usize) -> Number {
        simulated(
            self.metered.heat_sold_kwh,
            || Caption::kwh(text!("deal-additions-heat-sold"), ""),
            Some(year),
        )
    }

    pub(super) fn served_kwh(&self, year: usize) -> Number {
        simulated(
            self.metered.served_kwh,
            || Caption::kwh(text!("deal-additions-power-supplied"), ""),
            Some(year),
        )
    }
}

pub(super) fn add_running_costs(site: &SiteCase, outputs: &[Output], builder: &mut DealBuilder) {
    let plant = site.plant;
    let to_suppliers = (builder.participants.project, PartyId::MARKET);
    let mut line = |name: &str, amount: &dyn Fn(usize) -> Number| {
        let by_year =
            site.yearly(|year| amount(year) * site.inflated(year) * site.running_cost_change(year));
        builder.line(name, to_suppliers, Kind::OperatingCost, by_year);
    };
    for part in equipment(plant, site.energy) {
        line(&text!("deal-additions-upkeep", part = part.name), &|_| part.cost * part.upkeep);
    }
    if let Some(heat) = &plant.heat {
        line(text!("deal-additions-fuel-for-heat"), &|year| {
            simulated(
                outputs[year].metered.heat_fuel_kwh,
                || Caption::kwh(text!("deal-additions-fuel-burnt"), ""),
                Some(year),
            ) * heat.fuel_price.number()
        });
        line(text!("deal-additions-power-bought-heat"), &|year| {
            let kwh = simulated(
                outputs[year].metered.heat_bought_kwh,
                || Caption::kwh(text!("deal-additions-power-bought"), ""),
                Some(year),
            );
            kwh * heat.bought_power.number() * site.market_change(year)
        });
    }
    if let Some(terms) = &plant.off_grid {
        line(text!("deal-additions-generator-fuel"), &|year| {
            simulated(
                outputs[year].metered.litres,
                || Caption::number(text!("deal-additions-litres-of-fuel"), ""),
                Some(year),
            ) * terms.fuel_price.number()
        });
        line(text!("deal-additions-generator-servicing"), &|year| {
            let hours = simulated(
                outputs[year].metered.generator_hours,
                || Caption::number(text!("deal-additions-hours-generator-runs"), ""),
                Some(year),
            );
            hours * terms.generator_kw.number() * terms.servicing.number()
        });
    }
}

/// What a building that buys the power pays for the battery and for demand management, by year.
pub(super) fn host_payments(
    site: &SiteCase,
    line: &IncomeLine,
    outputs: &[Output],
) -> Vec<(&'static str, Vec<Number>)> {
    let plant = site.plant;
    let by_year = |share: Number, name: &'static str, saving: fn(&Output) -> f64| -> Vec<Number> {
        let paid = |year: usize| {
            if line.timing.covers(year) && site.has_buyer(year) {
                share * site.at_host_prices(saving(&outputs[year]), name, year)
            } else {
                Number::ZERO
            }
        };
        (0..outputs.len()).map(paid).collect()
    };
    let battery = plant.battery.as_ref().map(|terms| {
        (
            text!("deal-additions-paid-batterys-savings"),
            by_year(
                terms.host_pays.number(),
                text!("deal-additions-batterys-saving-year-1s"),
                |year| year.metered.battery_saving,
            ),
        )
    });
    let demand = plant.demand.as_ref().map(|terms| {
        (
            text!("deal-additions-paid-lower-peaks"),
            by_year(
                terms.host_pays.number(),
                text!("deal-additions-saving-from-lower-peaks"),
                |year| year.metered.managed_saving,
            ),
        )
    });
    battery.into_iter().chain(demand).collect()
}

/// Adds what the homes save, and returns who pays. Members' homes are credited what is left after paying.
pub(super) fn add_homes(
    site: &SiteCase,
    line: &IncomeLine,
    outputs: &[Output],
    paid: &[Money],
    builder: &mut DealBuilder,
) -> Option<PartyId> {
    let heat = site.plant.heat.as_ref().filter(|_| site.energy.additions.heat.is_some())?;
    let mut saved = site.yearly(|year| {
        if line.timing.covers(year) {
            outputs[year].heat_sold_kwh(year) * heat.old_price() * site.inflated(year)
        } else {
            Number::ZERO
        }
    });
    if heat.are_members && site.case.roster.has_members() {
        let members = builder.class(
            site.case,
            &site.case.roster.classes[0].name,
            &TaxProfile::Exempt,
            String::new(),
        );
        saved.iter_mut().zip(paid).for_each(|(saved, &paid)| *saved -= paid);
        builder.line(
            text!("deal-additions-saved-heating-after-paying"),
            (PartyId::MARKET, members),
            Kind::HeatSaving,
            saved,
        );
        return None;
    }
    let homes = builder.once(
        Role::Subscribers,
        text!("deal-additions-homes-take-heat"),
        &TaxProfile::Exempt,
        "plant.heat".into(),
    );
    builder.line(
        text!("deal-additions-not-paid-fuel"),
        (PartyId::MARKET, homes),
        Kind::BillCredit,
        saved,
    );
    Some(homes)
}
