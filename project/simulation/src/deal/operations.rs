//! Everything the plant pays and receives however it is financed.

use super::actuals::{self, Conflict};
use super::builder::{DealBuilder, in_one_year};
use super::income::{self, Takings};
use super::parts::Parts;
use super::{Case, Role};
use finance_core::{Kind, Money, Number, PartyId, Taxed};
use messages::text;
use model::caption::Caption;
use model::file::costs::{CapitalCost, Charge, OneOff, Part, Payee, RunningCost};
use model::file::loans::{Giver, Grant};
use model::file::tax::TaxProfile;
use model::file::timing::Growth;

pub(super) struct Operations {
    /// What should be saved towards replacements and decommissioning by the end of each year.
    pub savings: Vec<Money>,
    pub subscribed: Vec<Vec<Number>>,
    pub conflicts: Vec<Conflict>,
}

pub(super) fn add(
    case: &Case,
    price: Option<Number>,
    parts: &Parts,
    builder: &mut DealBuilder,
) -> Operations {
    let costs = &case.contents.costs;
    let overrides = &case.option.overrides;
    let project = builder.participants.project;
    let title_holder = |year: usize| {
        parts.title_holder.filter(|&(_, until)| year < until).map_or(project, |(holder, _)| holder)
    };
    for line in costs.capital.iter().chain(&overrides.capital) {
        let kind = if line.depreciable { Kind::Construction } else { Kind::OtherCapital };
        builder.line(&line.name, (project, PartyId::MARKET), kind, vec![case.to_build(line)]);
    }
    for part in case.equipment() {
        builder.line(
            part.name,
            (project, PartyId::MARKET),
            Kind::Construction,
            vec![case.to_install(&part)],
        );
    }
    let fee = case.plant_cost().times(overrides.development_fee.rate());
    if fee > Money::ZERO {
        let developer = parts.developer.unwrap_or_else(|| builder.the(Role::Developer));
        // A co-op pays its tax from its own cash, so the fee goes on its return.
        let is_coop = builder
            .participants
            .get(developer)
            .is_some_and(|participant| participant.role == Role::Cooperative);
        builder.taxed_line(
            text!("deal-operations-development-fee"),
            (project, developer),
            Kind::DevelopmentFee,
            vec![fee],
            is_coop.then_some(Taxed::PAYEE),
        );
    }
    for (grant, _) in case.grants() {
        add_grant(case, grant, title_holder(grant.year.whole()), builder);
    }
    add_new_markets(case, builder);

    let mut takings = income::add(case, price, builder);
    let mut conflicts = actuals::fit_income(case, &mut takings, builder);
    let salvage = in_one_year(case.years(), case.plant_cost().times(costs.salvage.rate()));
    builder.line(
        text!("deal-operations-value-end"),
        (PartyId::MARKET, title_holder(case.years())),
        Kind::Salvage,
        salvage,
    );
    for cost in costs.running.iter().chain(&overrides.running) {
        add_running(case, cost, &takings, builder);
    }
    conflicts.extend(actuals::fit_costs(case, builder));
    let savings = add_renewals(case, builder);
    if let Some(year) = case.outturn.site_lost_in {
        stop_from(year, builder);
    }
    Operations { savings, subscribed: takings.subscribed, conflicts }
}

/// With the site gone, nothing is earned, run, replaced or sold. Debts and taking it down remain.
fn stop_from(year: usize, builder: &mut DealBuilder) {
    use Kind::*;
    for line in &mut builder.lines {
        if matches!(
            line.kind,
            Sales
                | Incentive
                | Salvage
                | BillCredit
                | BillSaving
                | HeatSaving
                | OperatingCost
                | Replacement
        ) {
            line.by_year.truncate(year);
        }
    }
}

fn add_grant(case: &Case, grant: &Grant, to: PartyId, builder: &mut DealBuilder) {
    let year = grant.year.whole();
    let amount = case.grant_amount(grant);
    let from = match grant.giver {
        Giver::Funder => PartyId::MARKET,
        Giver::Donors { tax_rate } => {
            let donors = builder.the(Role::Donors);
            let saved = amount.times(tax_rate.rate());
            builder.line(
                text!("deal-operations-tax-saved-gifts"),
                (PartyId::TAX_AUTHORITY, donors),
                Kind::FederalTax,
                in_one_year(year.max(1), saved),
            );
            donors
        }
    };
    let taxed = if grant.taxable { Taxed::PAYEE } else { Taxed::NEITHER };
    builder.taxed_line(
        &grant.name,
        (from, to),
        Kind::Grant,
        in_one_year(year, amount),
        Some(taxed),
    );
}

/// What the investor pays for the credits reaches the project like a grant. 26 U.S.C. §45D.
fn add_new_markets(case: &Case, builder: &mut DealBuilder) {
    let Some(terms) = &case.option.new_markets else { return };
    let investor = builder.add(
        Role::CreditInvestor,
        text!("deal-operations-new-markets-investor"),
        &TaxProfile::Exempt,
        case.path("new_markets"),
    );
    let project = builder.participants.project;
    let investment = case.plant_cost().times(terms.share_of_cost.rate());
    let credits: Vec<Money> = [Money::ZERO]
        .into_iter()
        .chain(terms.credits.0.iter().map(|rate| investment.times(rate.rate())))
        .collect();
    let price = credits.iter().copied().sum::<Money>().times(terms.price.rate());
    builder.line(
        text!("deal-operations-paid-new-markets-credits"),
        (investor, project),
        Kind::Grant,
        vec![price],
    );
    builder.line(
        text!("deal-operations-new-markets-credits"),
        (PartyId::TAX_AUTHORITY, investor),
        Kind::TaxCredit,
        credits,
    );
    builder.line(
        text!("deal-operations-new-markets-deal-costs"),
        (project, PartyId::MARKET),
        Kind::OtherCapital,
        vec![case.currency().money(terms.deal_costs)],
    );
}

impl Case<'_> {
    /// The project's own capital lines and added parts, which costs quoted as a share are measured on.
    pub fn plant_cost(&self) -> Money {
        let lines = self.contents.costs.capital.iter().map(|line| self.to_build(line));
        let cost: Money =
            lines.chain(self.equipment().iter().map(|part| self.to_install(part))).sum();
        cost.called(|| {
            Caption::money(
                text!("deal-operations-the-plants-cost"),
                text!("deal-operations-costs-building-added-up"),
            )
        })
    }

    fn to_build(&self, line: &CapitalCost) -> Money {
        self.one_off(&line.cost, 0)
            .scaled(self.building_cost_change())
            .called(|| Caption::money(&line.name, ""))
    }

    pub(super) fn grant_amount(&self, grant: &Grant) -> Money {
        self.currency().money(grant.amount) + self.plant_cost().times(grant.share_of_cost.rate())
    }

    pub(super) fn kilowatts(&self, part: &Part) -> Number {
        let plant = &self.contents.plant;
        let size = match part {
            Part::All => plant.capacity_kw(),
            Part::Solar => plant.solar_kw(),
            Part::Wind => plant.wind_kw(),
        };
        Number::from(size)
            .called(|| Caption::number(text!("deal-operations-plants-size-kw"), "").at("plant"))
    }

    /// With inflation up to that year.
    fn one_off(&self, cost: &OneOff, year: usize) -> Money {
        let growth = self.inflated(year);
        match cost {
            OneOff::Amount { amount } => self.currency().money(*amount).scaled(growth),
            OneOff::PerKw { amount, of } => {
                self.currency().round(amount.number() * self.kilowatts(of) * growth)
            }
        }
    }
}

fn add_running(case: &Case, cost: &RunningCost, takings: &Takings, builder: &mut DealBuilder) {
    let inflation = case.inflation();
    let plant_cost = case.currency().in_major_units(case.plant_cost());
    let earned = |name, by_year: &[Number], year: usize| {
        by_year[year].called(|| Caption::money(name, "").in_year(year))
    };
    let by_year = case.yearly(|year| {
        let change = case.running_cost_change(year);
        let growing =
            |amount: Number, growth: &Growth| amount * growth.factor(inflation, year) * change;
        match &cost.charge {
            _ if !cost.timing.covers(year) => Number::ZERO,
            Charge::PerYear { amount, growth } => growing(amount.number(), growth),
            Charge::PerKw { amount, of, growth } => {
                growing(amount.number() * case.kilowatts(of), growth)
            }
            Charge::PerMwh { amount, growth } => {
                growing(amount.number() * case.kwh(year) / 1000.0, growth)
            }
            Charge::ShareOfCost { rate, growth } => growing(plant_cost * rate.number(), growth),
            Charge::ShareOfIncome { share } => {
                earned(text!("deal-operations-all-income"), &takings.all, year) * share.number()
            }
            Charge::ShareOfOutput { share } => {
                earned(text!("deal-operations-income-from-power"), &takings.from_power, year)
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
    let payee = match cost.paid_to {
        Payee::Supplier => PartyId::MARKET,
        Payee::Landowner => builder.the(Role::Landowner),
        Payee::Town => builder.the(Role::Town),
        Payee::Manager => builder.the(Role::Manager),
    };
    builder.line(&cost.name, (builder.participants.project, payee), Kind::OperatingCost, by_year);
}

/// Adds replacements and decommissioning, and returns the savings towards them.
fn add_renewals(case: &Case, builder: &mut DealBuilder) -> Vec<Money> {
    let costs = &case.contents.costs;
    let last = case.years();
    let to_suppliers = (builder.participants.project, PartyId::MARKET);
    let mut savings = vec![Money::ZERO; last + 1];
    // What was saved for new parts is freed when the site is lost.
    let lost_in = case.outturn.site_lost_in.unwrap_or(usize::MAX);
    let mut save_up = |bill: Money, due: usize, years: usize, until: usize| {
        for done in (1..years).take_while(|done| due - years + done < until) {
            savings[due - years + done] += bill.instalments(done, years);
        }
    };
    for replacement in &costs.replacements {
        let interval = replacement.every_years.whole();
        let mut by_year = vec![Money::ZERO; last + 1];
        let until = if replacement.in_last_year { last } else { last - 1 };
        for due in (interval..=until).step_by(interval) {
            by_year[due] = case.one_off(&replacement.cost, due);
            save_up(by_year[due], due, if replacement.save_up { interval } else { 1 }, lost_in);
        }
        builder.line(&replacement.name, to_suppliers, Kind::Replacement, by_year);
    }
    for part in case.equipment() {
        let Some((life, share)) = part.renewal else { continue };
        let mut by_year = vec![Money::ZERO; last + 1];
        for due in (life..last).step_by(life) {
            by_year[due] = case.currency().round(part.cost * share * case.inflated(due));
            save_up(by_year[due], due, life, lost_in);
        }
        builder.line(
            &text!("deal-operations-replacement", part = part.name),
            to_suppliers,
            Kind::Replacement,
            by_year,
        );
    }
    if let Some(decommissioning) = &costs.decommissioning {
        let bill = case.one_off(&decommissioning.cost, last);
        save_up(bill, last, decommissioning.save_years.whole().min(last), last);
        builder.line(
            text!("deal-operations-taking-it-down"),
            to_suppliers,
            Kind::Decommissioning,
            in_one_year(last, bill),
        );
    }
    savings
}
