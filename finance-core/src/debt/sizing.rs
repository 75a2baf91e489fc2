//! How much a lender will lend.

use super::{Debt, Limit, Limits, Plan, Repayment};
use crate::entity::Operations;
use crate::{Money, Rate, Year};

/// Cover is worked out for a loan of this size and scaled; it is large so that rounding is nil.
const TRIAL_LOAN: Money = Money::from_minor(1_000_000_000_000_000);

/// What is left for the next debt in rank.
pub(crate) struct Capacity<'a> {
    cash_for_debt: &'a [Money],
    income: &'a [Money],
    senior_service: Vec<Money>,
    receivables: Vec<Money>,
}

impl<'a> Capacity<'a> {
    pub(crate) fn new(operations: &'a Operations, receivables: Vec<Money>) -> Self {
        let (cash_for_debt, income) = (&operations.cash_for_debt, &operations.income);
        Self {
            cash_for_debt,
            income,
            senior_service: vec![Money::ZERO; cash_for_debt.len()],
            receivables,
        }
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
                self.receivables[year] -= plan.balance[year - 1] - plan.balance[year];
            }
        }
    }

    fn room(&self, year: Year, cover: f64) -> f64 {
        (self.cash_for_debt[year].as_f64() / cover - self.senior_service[year].as_f64()).max(0.0)
    }

    /// The present value, after each year, of the payments still to come at this cover.
    pub(super) fn sculpted_balances(&self, debt: &Debt, cover: f64) -> Vec<Money> {
        let (grace, term) = debt.repayment_window(self.last_year());
        let mut balances = vec![Money::ZERO; self.last_year() + 1];
        let mut worth = 0.0;
        for year in (1..=term).rev() {
            if year > grace {
                worth = (worth + self.room(year, cover)) / (1.0 + debt.rate.as_f64());
            }
            balances[year - 1] = Money::nearest(worth);
        }
        balances
    }

    /// The total paid by each year out of a share of income, up to a cap.
    pub(super) fn shared_so_far(&self, share: Rate, cap: Money) -> Vec<Money> {
        let add = |total: &mut Money, (year, income): (Year, &Money)| {
            *total = (*total + if year > 0 { income.positive().times(share) } else { Money::ZERO })
                .min(cap);
            Some(*total)
        };
        self.income.iter().enumerate().scan(Money::ZERO, add).collect()
    }

    pub(super) fn receivable_after(&self) -> Vec<Money> {
        let after = |year: Year| self.receivables[year + 1..].iter().copied().sum();
        (0..=self.last_year()).map(after).collect()
    }

    /// The largest amount within every limit, and the limit that binds.
    pub(crate) fn largest(
        &self,
        debt: &Debt,
        limits: Limits,
        cost: Money,
        needed: Money,
    ) -> (Money, Limit) {
        let (by_repayment, cover) = match debt.repayment {
            Repayment::Sculpted { cover } => {
                let lowest = limits.cover.map_or(cover, |limit| limit.max(cover));
                (
                    Some((self.sculpted_balances(debt, cover)[0], Limit::Cover)),
                    Some(lowest).filter(|_| lowest > cover || debt.interest_only_years > 0),
                )
            }
            Repayment::Bridge => {
                (Some((self.receivable_after()[0], Limit::Receivables)), limits.cover)
            }
            _ => (None, limits.cover),
        };
        let caps = [
            limits.amount.map(|amount| (amount, Limit::Amount)),
            limits.share_of_cost.map(|share| (cost.times(share), Limit::ShareOfCost)),
            by_repayment,
            Some((needed, Limit::Need)),
        ];
        let least = caps.into_iter().flatten().min_by_key(|(amount, _)| *amount);
        let (amount, limit) = least.unwrap_or((needed, Limit::Need));
        match cover.map(|cover| self.covered(debt, cover)) {
            Some(covered) if covered < amount => (covered, Limit::Cover),
            _ => (amount.positive(), limit),
        }
    }

    fn covered(&self, debt: &Debt, cover: f64) -> Money {
        let trial = Plan::new(debt, TRIAL_LOAN, self);
        let multiple = (1..=self.last_year())
            .filter(|&year| trial.service[year] > Money::from_minor(1))
            .map(|year| self.room(year, cover) / trial.service[year].as_f64())
            .fold(f64::INFINITY, f64::min);
        TRIAL_LOAN.scaled(multiple)
    }
}
