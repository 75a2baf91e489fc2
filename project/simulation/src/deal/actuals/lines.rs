//! Some of the deal's lines in one year, and how they are brought to a total.

use super::Conflict;
use super::takings::Taken;
use crate::deal::builder::Line;
use finance_core::{Kind, Money};
use model::file::actuals::Measured;

/// Whether a line is part of the year's income, or of its running costs.
pub(crate) fn measured_by(line: &Line) -> Option<Measured> {
    match line.kind {
        Kind::Sales | Kind::Incentive => Some(Measured::Income),
        Kind::OperatingCost => Some(Measured::Costs),
        _ => None,
    }
}

pub(super) struct Lines<'a> {
    own: Vec<&'a mut Line>,
    /// What buyers save, which goes with the income.
    savings: Vec<&'a mut Line>,
    of: Measured,
    year: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn new(
        lines: impl Iterator<Item = &'a mut Line>,
        of: Measured,
        year: usize,
    ) -> Self {
        let mut found = Self { own: Vec::new(), savings: Vec::new(), of, year };
        for line in lines {
            if measured_by(line) == Some(of) {
                found.own.push(line);
            } else if matches!(line.kind, Kind::BillCredit | Kind::BillSaving | Kind::HeatSaving) {
                found.savings.push(line);
            }
        }
        found
    }

    fn total(&self, counts: impl Fn(&Line) -> bool) -> Money {
        self.own.iter().filter(|line| counts(line)).map(|line| line.by_year[self.year]).sum()
    }

    pub(super) fn taken(&self) -> Taken {
        Taken { all: self.total(|_| true), sales: self.total(|line| line.kind == Kind::Sales) }
    }

    /// In proportion. Running totals are rounded, so the lines add up exactly.
    fn scale_to(&mut self, target: Money, counts: impl Fn(&Line) -> bool) {
        let (whole, year) = (self.total(&counts), self.year);
        let mut modelled = Money::ZERO;
        let mut fitted = Money::ZERO;
        for line in self.own.iter_mut().filter(|line| counts(line)) {
            modelled += line.by_year[year];
            let so_far = target.portion(modelled, whole);
            line.by_year[year] = so_far - std::mem::replace(&mut fitted, so_far);
        }
    }

    /// A site's line has a part for each of its phases. With nothing forecast, the last takes it all.
    pub(super) fn enter(&mut self, name: &str, amount: Money) {
        let (year, is_named) = (self.year, |line: &Line| line.name == name);
        let is_forecast = self.total(is_named) > Money::ZERO;
        self.scale_to(amount, is_named);
        let mut named: Vec<_> = self.own.iter_mut().filter(|line| is_named(line)).collect();
        named.iter_mut().for_each(|line| line.entered_in.push(year));
        if let Some(last) = named.last_mut().filter(|_| !is_forecast) {
            last.by_year[year] = amount;
        }
    }

    /// So that a total for more of the lines leaves these as they are.
    pub(super) fn mark_entered(&mut self) {
        self.own.iter_mut().for_each(|line| line.entered_in.push(self.year));
    }

    /// With no output to go by, that is the likeliest cause, and it moves every buyer's bill and saving alike.
    fn move_savings(&mut self, after: Money, before: Money) {
        for line in self.savings.iter_mut() {
            line.by_year[self.year] = line.by_year[self.year].portion(after, before);
        }
    }

    /// Returns what no line can take. `knows_more` is whether the output or any line has been entered too.
    pub(super) fn fit(
        &mut self,
        actual: Money,
        knows_more: bool,
        conflicts: &mut Vec<Conflict>,
    ) -> Money {
        let (year, is_income) = (self.year, self.of == Measured::Income);
        let modelled = self.total(|_| true);
        if is_income && !knows_more && modelled > Money::ZERO {
            self.scale_to(actual, |_| true);
            self.move_savings(actual, modelled);
            return Money::ZERO;
        }
        let is_set = |line: &Line| line.has_terms || line.entered_in.contains(&year);
        let by_terms = self.total(is_set);
        if actual < by_terms {
            conflicts.push(Conflict { year, is_income, by_terms, actual });
            self.scale_to(actual, is_set);
        }
        if self.total(|line| !is_set(line)) > Money::ZERO {
            self.scale_to((actual - by_terms).positive(), |line| !is_set(line));
        }
        actual - self.total(|_| true)
    }
}
