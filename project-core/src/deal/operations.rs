//! Everything the plant pays and receives however it is financed.

use super::Case;
use super::cast::Draft;
use super::income::{self, Takings};
use super::structures::Ownership;
use crate::Role;
use crate::file::costs::{CapitalCost, Charge, OneOff, Part, Payee, RunningCost};
use finance_core::{Kind, Money, PartyId, Taxed};

pub(super) struct Operations {
    pub plant_cost: Money,
    /// What should be saved towards replacements and decommissioning by the end of each year.
    pub savings: Vec<Money>,
    pub subscribed: Vec<Vec<f64>>,
}

pub(super) fn add(
    case: &Case,
    price: Option<f64>,
    ownership: &Ownership,
    draft: &mut Draft,
) -> Operations {
    let (costs, overrides, project) =
        (&case.contents.costs, &case.option.overrides, draft.cast.project);
    let title_holder = ownership.title_holder.unwrap_or(project);
    let plant_cost = add_capital(case, &costs.capital, draft);
    add_capital(case, &overrides.capital, draft);
    let fee = plant_cost.times(overrides.development_fee.rate());
    if fee > Money::ZERO {
        let developer = ownership.developer.unwrap_or_else(|| draft.the(Role::Developer));
        draft.line("Development fee", (project, developer), Kind::DevelopmentFee, vec![fee]);
    }
    for grant in &case.option.grants {
        let by_year = in_one_year(grant.year.whole(), case.currency().money(grant.amount));
        let taxed = if grant.taxable { Taxed::PAYEE } else { Taxed::NEITHER };
        draft.taxed_line(
            &grant.name,
            (PartyId::MARKET, title_holder),
            Kind::Grant,
            by_year,
            Some(taxed),
        );
    }

    let takings = income::add(case, price, draft);
    let salvage = in_one_year(case.years(), plant_cost.times(costs.salvage.rate()));
    draft.line("Value at the end", (PartyId::MARKET, title_holder), Kind::Salvage, salvage);
    for cost in costs.running.iter().chain(&overrides.running) {
        add_running(case, cost, plant_cost, &takings, draft);
    }
    Operations { plant_cost, savings: add_renewals(case, draft), subscribed: takings.subscribed }
}

fn in_one_year(year: usize, amount: Money) -> Vec<Money> {
    let mut by_year = vec![Money::ZERO; year];
    by_year.push(amount);
    by_year
}

impl Case<'_> {
    fn kilowatts(&self, part: &Part) -> f64 {
        let plant = &self.contents.plant;
        match part {
            Part::All => plant.capacity_kw(),
            Part::Solar => plant.solar_kw(),
            Part::Wind => plant.wind_kw(),
        }
    }

    /// With inflation up to that year.
    pub(super) fn one_off(&self, cost: &OneOff, year: usize) -> Money {
        let growth = (1.0 + self.inflation()).powi(year.saturating_sub(1) as i32);
        match cost {
            OneOff::Amount { amount } => self.currency().money(*amount).scaled(growth),
            OneOff::PerKw { amount, of } => {
                self.currency().round(amount.get() * self.kilowatts(of) * growth)
            }
        }
    }
}

fn add_capital(case: &Case, costs: &[CapitalCost], draft: &mut Draft) -> Money {
    let add = |line: &CapitalCost| {
        let amount = case.one_off(&line.cost, 0);
        let kind = if line.depreciable { Kind::Construction } else { Kind::OtherCapital };
        draft.line(&line.name, (draft.cast.project, PartyId::MARKET), kind, vec![amount]);
        amount
    };
    costs.iter().map(add).sum()
}

fn add_running(
    case: &Case,
    cost: &RunningCost,
    plant_cost: Money,
    takings: &Takings,
    draft: &mut Draft,
) {
    let (inflation, plant_cost) = (case.inflation(), case.currency().amount(plant_cost).as_f64());
    let by_year = case.yearly(|year| match &cost.charge {
        _ if !cost.timing.covers(year) => 0.0,
        Charge::PerYear { amount, growth } => amount.get() * growth.factor(inflation, year),
        Charge::PerKw { amount, of, growth } => {
            amount.get() * case.kilowatts(of) * growth.factor(inflation, year)
        }
        Charge::PerMwh { amount, growth } => {
            amount.get() * case.kwh[year] / 1000.0 * growth.factor(inflation, year)
        }
        Charge::ShareOfCost { rate, growth } => {
            plant_cost * rate.get() * growth.factor(inflation, year)
        }
        Charge::ShareOfIncome { share } => takings.all[year] * share.get(),
        Charge::ShareOfOutput { share } => takings.from_power[year] * share.get(),
        Charge::PropertyTax { rate, assessed, decline } => {
            plant_cost
                * assessed.get()
                * rate.get()
                * (1.0 - (year - 1) as f64 * decline.get()).max(0.0)
        }
        Charge::ByYear { amounts } => amounts.in_year(year),
    });
    let payee = match cost.paid_to {
        Payee::Supplier => PartyId::MARKET,
        Payee::Landowner => draft.the(Role::Landowner),
        Payee::Town => draft.the(Role::Town),
    };
    draft.line(&cost.name, (draft.cast.project, payee), Kind::OperatingCost, by_year);
}

/// Adds replacements and decommissioning, and returns the savings towards them.
fn add_renewals(case: &Case, draft: &mut Draft) -> Vec<Money> {
    let (costs, last) = (&case.contents.costs, case.years());
    let to_suppliers = (draft.cast.project, PartyId::MARKET);
    let mut savings = vec![Money::ZERO; last + 1];
    let mut save_up = |bill: Money, due: usize, years: usize| {
        for done in 1..years {
            savings[due - years + done] += bill.instalments(done, years);
        }
    };
    for replacement in &costs.replacements {
        let interval = replacement.every_years.whole();
        let mut by_year = vec![Money::ZERO; last + 1];
        for due in (interval..=last).step_by(interval) {
            by_year[due] = case.one_off(&replacement.cost, due);
            save_up(by_year[due], due, if replacement.save_up { interval } else { 1 });
        }
        draft.line(&replacement.name, to_suppliers, Kind::Replacement, by_year);
    }
    if let Some(decommissioning) = &costs.decommissioning {
        let bill = case.one_off(&decommissioning.cost, last);
        save_up(bill, last, decommissioning.save_years.whole().min(last));
        draft.line("Taking it down", to_suppliers, Kind::Decommissioning, in_one_year(last, bill));
    }
    savings
}
