//! How much a lender will lend.

use super::capacity::Capacity;
use super::term::Term;
use super::{Debt, Limit, Limits, Plan, Repayment};
use crate::operations::Operations;
use crate::{Money, Number, Rate, Topic, Year};

/// Cover is worked out for a loan of this size and scaled; it is large so that rounding is nil.
const TRIAL_LOAN: Money = Money::from_minor(1_000_000_000_000_000);

#[derive(Clone, Copy)]
pub(crate) struct Ceilings {
    limits: Limits,
    by_repayment: Option<(Money, Limit)>,
    covered: Option<(Money, Limit)>,
}

impl Ceilings {
    /// The largest amount within every limit, and the limit that binds.
    pub(crate) fn largest(&self, cost: Money, needed: Money) -> (Money, Limit) {
        let caps = [
            self.limits.amount.map(|amount| (amount, Limit::Amount)),
            self.limits.share_of_cost.map(|share| (cost.times(share), Limit::ShareOfCost)),
            self.by_repayment,
            Some((needed.named(Topic::StillNeeded, None, None), Limit::Need)),
            self.covered,
        ];
        let lesser = |least: (Money, Limit), cap: (Money, Limit)| {
            (least.0.min(cap.0), if cap.0 < least.0 { cap.1 } else { least.1 })
        };
        caps.into_iter()
            .flatten()
            .reduce(lesser)
            .map_or((needed, Limit::Need), |(amount, limit)| (amount.positive(), limit))
    }
}

impl<'a> Capacity<'a> {
    pub(crate) fn new(operations: &'a Operations, receivables: Vec<Money>) -> Self {
        let cash_for_debt = &operations.cash_for_debt;
        let income = &operations.income;
        Self {
            timeline: operations.timeline,
            cash_for_debt,
            income,
            senior_service: vec![Money::ZERO; cash_for_debt.len()],
            receivables,
        }
    }

    /// What the next bridge loan can wait for.
    pub(crate) fn expect(&mut self, receivables: Vec<Money>) {
        self.receivables = receivables;
    }
    pub(super) fn last_year(&self) -> Year {
        self.cash_for_debt.len() - 1
    }

    pub(crate) fn take(&mut self, debt: &Debt, plan: &Plan) {
        for year in 1..=self.last_year() {
            if !debt.deferrable {
                self.senior_service[year] += plan.service[year];
            }
            if debt.repayment == Repayment::Bridge {
                self.receivables[year] -= plan.opening(year) - plan.balance[year];
            }
        }
    }

    /// In the part of the year that the debt runs for.
    fn room(&self, term: Term, year: Year, cover: Number) -> Number {
        let room = self.cash_for_debt[year].number() / cover - self.senior_service[year].number();
        (room.positive() * term.share_of(year)).named(Topic::RoomForDebt, None, year)
    }

    /// The present value, after each year, of the payments still to come at this cover.
    pub(super) fn sculpted_balances(&self, debt: &Debt, cover: Number) -> Vec<Money> {
        let term = Term::of(debt, self.timeline);
        let mut balances = vec![Money::ZERO; self.last_year() + 1];
        let mut worth = Number::ZERO;
        for year in (term.origin + 1..=term.matures_in).rev() {
            if !term.is_in_grace(year) {
                let growth = 1.0 + debt.rate_in(year).number() * term.part(year);
                worth = ((worth + self.room(term, year, cover)) / growth).named(
                    Topic::SculptedBalance,
                    debt.lender,
                    year - 1,
                );
            }
            balances[year - 1] = Money::nearest(worth);
        }
        balances
    }

    /// The total paid by each year out of a share of income, up to a cap.
    pub(super) fn shared_so_far(&self, term: Term, share: Rate, cap: Money) -> Vec<Money> {
        let add = |total: &mut Money, (year, income): (Year, &Money)| {
            let shared = if year > term.origin {
                income.positive().times(share).for_part_of_year(term.share_of(year), year)
            } else {
                Money::ZERO
            };
            *total = (*total + shared).min(cap).named(Topic::IncomeShared, None, year);
            Some(*total)
        };
        self.income.iter().enumerate().scan(Money::ZERO, add).collect()
    }

    pub(super) fn receivable_after(&self) -> Vec<Money> {
        let after = |year: Year| {
            self.receivables[year + 1..].iter().copied().sum::<Money>().named(
                Topic::Receivable,
                None,
                year,
            )
        };
        (0..=self.last_year()).map(after).collect()
    }

    /// The limits that do not depend on the cost.
    pub(crate) fn ceilings(&self, debt: &Debt, limits: Limits) -> Ceilings {
        let origin = Term::of(debt, self.timeline).origin;
        let (by_repayment, cover) = match debt.repayment {
            Repayment::Sculpted { cover } => {
                let lowest = limits.cover.map_or(cover, |limit| limit.max(cover));
                (
                    Some((self.sculpted_balances(debt, cover)[origin], Limit::Cover)),
                    Some(lowest).filter(|_| lowest > cover || debt.interest_only_years > 0),
                )
            }
            Repayment::Bridge => {
                (Some((self.receivable_after()[origin], Limit::Receivables)), limits.cover)
            }
            _ => (None, limits.cover),
        };
        let covered = cover.and_then(|cover| Some((self.covered(debt, cover)?, Limit::Cover)));
        Ceilings { limits, by_repayment, covered }
    }

    /// None if there are no payments to cover.
    fn covered(&self, debt: &Debt, cover: Number) -> Option<Money> {
        let trial = Plan::new(debt, TRIAL_LOAN, self);
        let term = Term::of(debt, self.timeline);
        let allowed = |year: Year| {
            let per_unit = Number::from(trial.service[year].as_f64() / TRIAL_LOAN.as_f64());
            self.room(term, year, cover) / per_unit.named(Topic::PaymentPerUnit, debt.lender, year)
        };
        let years =
            (1..=self.last_year()).filter(|&year| trial.service[year] > Money::from_minor(1));
        years.map(allowed).reduce(Number::min).map(Money::nearest)
    }
}
