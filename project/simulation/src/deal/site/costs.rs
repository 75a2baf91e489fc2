//! What a site costs to build, run, renew and take down.

use super::SiteCase;
use super::additions::equipment;
use super::income::Takings;
use super::phase::Phase;
use crate::deal::builder::{DealBuilder, in_one_year};
use crate::deal::{Case, Role};
use finance_core::{Kind, Money, Number, PartyId};
use jiff::civil::Date;
use messages::text;
use model::calendar::months_after;
use model::caption::Caption;
use model::file::costs::{CapitalCost, Charge, OneOff, Part, Payee, RunningCost};
use model::file::plant::Plant;
use model::file::timing::Growth;

/// One cost of building a phase.
pub(in crate::deal) struct Outlay<'a> {
    pub name: &'a str,
    pub amount: Money,
    pub is_depreciable: bool,
    pub earns_credit: bool,
    pub is_storage: bool,
    /// Costs that are quoted as a share are not measured on it.
    pub is_options_own: bool,
}

pub(in crate::deal) fn kilowatts(plant: &Plant, part: &Part) -> Number {
    let size = match part {
        Part::All => plant.capacity_kw(),
        Part::Solar => plant.solar_kw(),
        Part::Wind => plant.wind_kw(),
    };
    Number::from(size)
        .called(|| Caption::number(text!("deal-operations-plants-size-kw"), "").at("plant"))
}

fn one_off(case: &Case, plant: &Plant, cost: &OneOff, growth: Number) -> Money {
    match cost {
        OneOff::Amount { amount } => case.currency().money(*amount).scaled(growth),
        OneOff::PerKw { amount, of } => {
            case.currency().round(amount.number() * kilowatts(plant, of) * growth)
        }
    }
}

fn called_plant_cost(outlays: Vec<Outlay>) -> Money {
    let cost: Money =
        outlays.iter().filter(|outlay| !outlay.is_options_own).map(|outlay| outlay.amount).sum();
    cost.called(|| {
        Caption::money(
            text!("deal-operations-the-plants-cost"),
            text!("deal-operations-costs-building-added-up"),
        )
    })
}

impl<'a> Case<'a> {
    /// What all of a phase's plant costs, with the overrun of another phase.
    fn whole_outlays(&self, phase: &Phase<'a>, overrun_of: &Phase) -> Vec<Outlay<'a>> {
        let change = self.building_cost_change(overrun_of);
        let outlay = |line: &'a CapitalCost, is_options_own| {
            let is_elsewhere = is_options_own
                && matches!(line.cost, OneOff::Amount { .. })
                && phase.site.index != self.lead().site.index;
            let amount = if is_elsewhere {
                Money::ZERO
            } else {
                one_off(self, &phase.plant, &line.cost, Number::ONE)
            };
            Outlay {
                name: &line.name,
                amount: amount.scaled(change).called(|| Caption::money(&line.name, "")),
                is_depreciable: line.depreciable,
                earns_credit: true,
                is_storage: false,
                is_options_own,
            }
        };
        let parts = equipment(&phase.plant, phase.energy).into_iter().map(|part| Outlay {
            name: part.name,
            amount: self
                .currency()
                .round(part.cost * change)
                .called(|| Caption::money(part.name, "")),
            is_depreciable: true,
            earns_credit: part.earns_credit,
            // Of the added parts, only storage earns one.
            is_storage: part.earns_credit,
            is_options_own: false,
        });
        let own = phase.site.costs.capital.iter().map(|line| outlay(line, false));
        own.chain(self.option.overrides.capital.iter().map(|line| outlay(line, true)))
            .chain(parts)
            .collect()
    }

    /// What is paid for a phase: for a later one, what it adds to the one before.
    pub(in crate::deal) fn outlays(&self, phase: &Phase<'a>) -> Vec<Outlay<'a>> {
        if !phase.is_paid_for() {
            return Vec::new();
        }
        let mut outlays = self.whole_outlays(phase, phase);
        if phase.added_on.is_some() {
            let mut earlier =
                self.whole_outlays(&self.phases[usize::from(phase.asset.0) - 1], phase);
            for outlay in &mut outlays {
                if let Some(at) = earlier.iter().position(|before| before.name == outlay.name) {
                    outlay.amount = (outlay.amount - earlier.remove(at).amount).positive();
                }
            }
        }
        outlays
    }

    /// A phase's own capital lines and added parts.
    pub(in crate::deal) fn cost_of(&self, phase: &Phase<'a>) -> Money {
        called_plant_cost(self.outlays(phase))
    }

    /// The same for all that stands on the site in that phase, whoever paid for it and whenever.
    pub(in crate::deal) fn standing_cost(&self, phase: &Phase<'a>) -> Money {
        called_plant_cost(self.whole_outlays(phase, phase))
    }

    /// Bills at the start come in through the months of building, and the last is reclaimed last.
    pub(in crate::deal) fn vat_refunded_on(&self, phase: &Phase) -> Option<Date> {
        let paid_on = phase.added_on.or(phase.dates.paid_on).unwrap_or(self.calendar.first_day());
        Some(months_after(paid_on, phase.site.terms.vat.as_ref()?.months.whole() as i64))
    }

    /// Of all that the plan builds or buys.
    pub fn plant_cost(&self) -> Money {
        self.phases.iter().map(|phase| self.cost_of(phase)).sum()
    }

    pub(in crate::deal) fn plant_cost_at_close(&self) -> Money {
        self.phases
            .iter()
            .filter(|phase| phase.is_paid_at_close())
            .map(|phase| self.cost_of(phase))
            .sum()
    }
}

impl SiteCase<'_> {
    pub(in crate::deal) fn kilowatts(&self, part: &Part) -> Number {
        kilowatts(self.plant, part)
    }

    /// The own years that are over when each part of a cost's kW is new, with its share of them.
    fn vintages(&self, cost: &OneOff) -> Vec<(usize, f64)> {
        let whole = match cost {
            OneOff::PerKw { of: of @ (Part::All | Part::Solar), .. } => self.kilowatts(of).get(),
            _ => return vec![(0, 1.0)],
        };
        let arrays =
            self.plant.solar.iter().flat_map(|solar| &solar.arrays).filter(|_| whole > 0.0);
        let later = arrays.filter_map(|array| {
            Some((
                self.phase.dates.age_on(array.added_on?).round() as usize,
                array.capacity_kw.get() / whole,
            ))
        });
        let mut all: Vec<_> = later.collect();
        all.push((0, 1.0 - all.iter().map(|(_, share)| share).sum::<f64>()));
        all
    }

    /// With inflation up to that year.
    fn one_off(&self, cost: &OneOff, year: usize) -> Money {
        one_off(self.case, self.plant, cost, self.inflated(year))
    }
}

pub(in crate::deal) fn payee(cost: &RunningCost, builder: &mut DealBuilder) -> PartyId {
    match cost.paid_to {
        Payee::Supplier => PartyId::MARKET,
        Payee::Landowner => builder.the(Role::Landowner),
        Payee::Town => builder.the(Role::Town),
        Payee::Manager => builder.the(Role::Manager),
    }
}

pub(in crate::deal) fn add_running(
    site: &SiteCase,
    cost: &RunningCost,
    takings: &Takings,
    builder: &mut DealBuilder,
) {
    let plant_cost = match cost.charge {
        Charge::ShareOfCost { .. } | Charge::PropertyTax { .. } => {
            site.currency().in_major_units(site.case.standing_cost(site.phase))
        }
        _ => Number::ZERO,
    };
    let earned = |name: fn() -> &'static str, by_year: &[Number], year: usize| {
        by_year[year].called(|| Caption::money(name(), "").in_year(year))
    };
    let by_year = site.yearly(|year| {
        let change = site.running_cost_change(year);
        let growing = |amount: Number, growth: &Growth| amount * site.grown(growth, year) * change;
        match &cost.charge {
            _ if !cost.timing.covers(year) => Number::ZERO,
            Charge::PerYear { amount, growth } => growing(amount.number(), growth),
            Charge::PerKw { amount, of, growth } => {
                growing(amount.number() * site.kilowatts(of), growth)
            }
            Charge::PerMwh { amount, growth } => {
                growing(amount.number() * site.kwh(year) / 1000.0, growth)
            }
            Charge::ShareOfCost { rate, growth } => growing(plant_cost * rate.number(), growth),
            Charge::ShareOfIncome { share } => {
                earned(|| text!("deal-operations-all-income"), &takings.all, year) * share.number()
            }
            Charge::ShareOfOutput { share } => {
                earned(|| text!("deal-operations-income-from-power"), &takings.from_power, year)
                    * share.number()
            }
            Charge::PropertyTax { rate, assessed, decline } => {
                plant_cost
                    * assessed.number()
                    * rate.number()
                    * (1.0 - (year - 1) as f64 * decline.number()).positive()
            }
            Charge::ByYear { amounts } => amounts.in_year(year) * change,
        }
    });
    let parties = (builder.participants.project, payee(cost, builder));
    builder.line(&cost.name, parties, Kind::OperatingCost, by_year).follows_output = matches!(
        cost.charge,
        Charge::PerMwh { .. } | Charge::ShareOfIncome { .. } | Charge::ShareOfOutput { .. }
    );
}

/// Adds replacements and decommissioning, and returns the savings towards them.
pub(in crate::deal) fn add_renewals(site: &SiteCase, builder: &mut DealBuilder) -> Vec<Money> {
    let last = site.years();
    let to_suppliers = (builder.participants.project, PartyId::MARKET);
    let mut savings = vec![Money::ZERO; last + 1];
    // What was saved for new parts is freed when the site is lost.
    let lost_in = site.outturn.site_lost_in.unwrap_or(usize::MAX);
    let mut save_up = |bill: Money, due: usize, years: usize, until: usize| {
        for done in (1..years).take_while(|done| due - years + done < until) {
            savings[due - years + done] += bill.instalments(done, years);
        }
    };
    // A site that is taken over has only the years from then on to save in.
    let owned_from = site.phase.dates.age_on(site.phase.dates.earns_from) as usize;
    let saving_years = |due: usize, most: usize| most.min(due.saturating_sub(owned_from));
    for replacement in &site.costs.replacements {
        let interval = replacement.every_years.whole();
        let mut by_year = vec![Money::ZERO; last + 1];
        let until = if replacement.in_last_year { last } else { last - 1 };
        for (new_in, share) in site.vintages(&replacement.cost) {
            for due in (new_in + interval..=until).step_by(interval) {
                let whole = site.one_off(&replacement.cost, due);
                let bill = if share == 1.0 { whole } else { whole.scaled(share) };
                by_year[due] += bill;
                save_up(
                    bill,
                    due,
                    saving_years(due, if replacement.save_up { interval } else { 1 }),
                    lost_in,
                );
            }
        }
        builder.line(&replacement.name, to_suppliers, Kind::Replacement, by_year);
    }
    for part in equipment(site.plant, site.energy) {
        let Some((life, share)) = part.renewal else { continue };
        let new_in = part.added_on.map_or(0, |day| site.phase.dates.age_on(day).round() as usize);
        let mut by_year = vec![Money::ZERO; last + 1];
        for due in (new_in + life..last).step_by(life) {
            by_year[due] = site.currency().round(part.cost * share * site.inflated(due));
            save_up(by_year[due], due, saving_years(due, life), lost_in);
        }
        let name = text!("deal-operations-replacement", part = part.name);
        builder.line(&name, to_suppliers, Kind::Replacement, by_year);
    }
    if let Some(decommissioning) = &site.costs.decommissioning {
        let bill = site.one_off(&decommissioning.cost, last);
        save_up(bill, last, saving_years(last, decommissioning.save_years.whole()), last);
        let name = text!("deal-operations-taking-it-down");
        builder.line(name, to_suppliers, Kind::Decommissioning, in_one_year(last, bill));
    }
    savings
}
