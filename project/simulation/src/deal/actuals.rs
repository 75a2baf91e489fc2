//! Fits the income and cost lines to a year's actual totals.
//!
//! The totals are facts. Parties to the deal still pay and are paid by their own terms, and the
//! lines with outsiders take up the difference.

use super::Case;
use super::builder::{DealBuilder, Line, in_one_year};
use super::site::SiteCase;
use super::site::income::Takings;
use finance_core::{Kind, Money, Number, PartyId};
use messages::text;

/// A total that the parties' own terms cannot add up to, so that their payments gave way too.
pub struct Conflict {
    pub year: usize,
    pub is_income: bool,
    pub by_terms: Money,
    pub actual: Money,
}

fn is_income(line: &Line) -> bool {
    matches!(line.kind, Kind::Sales | Kind::Incentive)
}

fn is_cost(line: &Line) -> bool {
    line.kind == Kind::OperatingCost
}

fn is_buyers_saving(line: &Line) -> bool {
    matches!(line.kind, Kind::BillCredit | Kind::BillSaving | Kind::HeatSaving)
}

impl DealBuilder {
    fn total(&self, year: usize, counts: impl Fn(&Line) -> bool) -> Money {
        self.lines.iter().filter(|line| counts(line)).map(|line| line.by_year[year]).sum()
    }

    /// In proportion. Running totals are rounded, so the lines add up exactly.
    fn scale_to(&mut self, year: usize, target: Money, counts: impl Fn(&Line) -> bool) {
        let whole = self.total(year, &counts);
        let mut modelled = Money::ZERO;
        let mut fitted = Money::ZERO;
        for line in self.lines.iter_mut().filter(|line| counts(line)) {
            modelled += line.by_year[year];
            let so_far = target.portion(modelled, whole);
            line.by_year[year] = so_far - std::mem::replace(&mut fitted, so_far);
        }
    }

    /// Returns what no line can take.
    fn fit(&mut self, year: usize, actual: Money, counts: fn(&Line) -> bool) -> Money {
        let with_parties = |line: &Line| counts(line) && line.has_terms;
        let with_outsiders = |line: &Line| counts(line) && !line.has_terms;
        let by_terms = self.total(year, with_parties);
        if actual < by_terms {
            self.scale_to(year, actual, with_parties);
        }
        let rest = (actual - by_terms).positive();
        if self.total(year, with_outsiders) > Money::ZERO {
            self.scale_to(year, rest, with_outsiders);
        }
        actual - self.total(year, counts)
    }

    fn add_the_rest(
        &mut self,
        name: &str,
        kind: Kind,
        rest: Vec<(usize, Money)>,
        last_year: usize,
    ) {
        let mut by_year = in_one_year(last_year, Money::ZERO);
        rest.iter().for_each(|&(year, amount)| by_year[year] = amount);
        let parties = match kind {
            Kind::Sales => (PartyId::MARKET, self.participants.project),
            _ => (self.participants.project, PartyId::MARKET),
        };
        if !rest.is_empty() {
            self.line(name, parties, kind, by_year);
        }
    }
}

impl Case<'_> {
    /// Each year that has them, with its income and running costs.
    fn actual_totals(&self) -> impl Iterator<Item = (usize, [Money; 2])> {
        (1..=self.years()).filter_map(|year| Some((year, self.actual_money(year)?)))
    }
}

/// How a year's income was changed. Each pair is after and before.
pub(super) struct Fit {
    year: usize,
    all: [Money; 2],
    sales: [Money; 2],
}

impl Takings {
    /// So that a share of income is a share of the actual income.
    pub(super) fn follow(&mut self, site: &SiteCase, fits: &[Fit]) {
        let scaled =
            |taken: Number, [after, before]: [Money; 2]| taken * after.number() / before.number();
        for own in 1..=site.years() {
            let Some(fit) = fits.iter().find(|fit| fit.year == site.financial_year(own)) else {
                continue;
            };
            if fit.all[1] > Money::ZERO {
                self.all[own] = scaled(self.all[own], fit.all);
            } else if site.is_lead() {
                self.all[own] = site.currency().in_major_units(fit.all[0]);
            }
            if fit.sales[1] > Money::ZERO {
                self.from_power[own] = scaled(self.from_power[own], fit.sales);
            }
        }
    }
}

pub(super) fn fit_income(case: &Case, builder: &mut DealBuilder) -> (Vec<Fit>, Vec<Conflict>) {
    let (mut fits, mut conflicts) = (Vec::new(), Vec::new());
    let mut rest = Vec::new();
    for (year, [actual, _]) in case.actual_totals() {
        let modelled = builder.total(year, is_income);
        let by_terms = builder.total(year, |line| is_income(line) && line.has_terms);
        let sold = |builder: &DealBuilder| builder.total(year, |line| line.kind == Kind::Sales);
        let modelled_sales = sold(builder);
        let knows_output = case.actual(year).is_some_and(|actual| actual.kwh.is_some());
        if modelled > Money::ZERO && !knows_output {
            // Output is the likeliest cause, and it moves every buyer's bill and saving alike.
            builder.scale_to(year, actual, is_income);
            for line in builder.lines.iter_mut().filter(|line| is_buyers_saving(line)) {
                line.by_year[year] = line.by_year[year].portion(actual, modelled);
            }
        } else {
            if actual < by_terms {
                conflicts.push(Conflict { year, is_income: true, by_terms, actual });
            }
            rest.push((year, builder.fit(year, actual, is_income)));
        }
        fits.push(Fit { year, all: [actual, modelled], sales: [sold(builder), modelled_sales] });
    }
    builder.add_the_rest(
        text!("deal-actuals-other-actual-income"),
        Kind::Sales,
        rest,
        case.years(),
    );
    (fits, conflicts)
}

pub(super) fn fit_costs(case: &Case, builder: &mut DealBuilder) -> Vec<Conflict> {
    let mut conflicts = Vec::new();
    let mut rest = Vec::new();
    for (year, [_, actual]) in case.actual_totals() {
        let by_terms = builder.total(year, |line| is_cost(line) && line.has_terms);
        if actual < by_terms {
            conflicts.push(Conflict { year, is_income: false, by_terms, actual });
        }
        rest.push((year, builder.fit(year, actual, is_cost)));
    }
    builder.add_the_rest(
        text!("deal-actuals-other-actual-running-costs"),
        Kind::OperatingCost,
        rest,
        case.years(),
    );
    conflicts
}
