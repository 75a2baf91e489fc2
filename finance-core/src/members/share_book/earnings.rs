//! Each member's interest and dividend, and how much of them is reinvested or given.

use super::account::Account;
use super::{ON_DIVIDENDS, ON_INTEREST, ShareBook};
use crate::Money;
use crate::members::remainder::largest_remainder;
use crate::members::{Earned, Election};
use crate::time::in_year;

impl ShareBook {
    /// An account's part of the interest that falls due this year.
    pub(super) fn accrual(&self, due: Money) -> impl Fn(&Account) -> f64 + use<> {
        let on_original_sum = self.terms.on_original_sum;
        let earns_on = move |account: &Account| {
            if on_original_sum { account.held.units } else { account.held.balance }
        };
        let earning: f64 = self.accounts.iter().map(earns_on).sum();
        move |account| if earning > 0.0 { due.as_f64() * earns_on(account) / earning } else { 0.0 }
    }

    pub(super) fn all_follow_class(&self) -> bool {
        let is_paid_on_leaving = |(account, &leaves): (&Account, &bool)| {
            leaves && (account.held.balance > 0.0 || account.interest_owed > 0.0)
        };
        !self.has_instructions
            && (self.terms.election != Election::Reinvest
                || !self.accounts.iter().zip(&self.leaving).any(is_paid_on_leaving))
    }

    /// The part of each holder's interest and dividend that goes this way.
    pub(super) fn going(
        &self,
        way: Election,
        [interest, dividend]: &[Vec<Money>; 2],
    ) -> impl Iterator<Item = Money> {
        (0..self.accounts.len()).map(move |holder| {
            let own =
                self.listed.get(holder).map(|holding| holding.instruction).unwrap_or_default();
            if way == Election::Reinvest && self.leaving[holder] {
                return Money::ZERO;
            }
            let (interest, dividend) = (in_year(interest, holder), in_year(dividend, holder));
            match own.sends(way, self.terms.election) {
                [true, true] => {
                    own.tax.net(interest, Money::ZERO) + own.tax.net(dividend, interest)
                }
                [true, false] => own.tax.net(interest, Money::ZERO),
                _ => Money::ZERO,
            }
        })
    }

    /// What splitting these sums would send each way, with nothing changed.
    pub(super) fn try_elections(&self, earned: Earned) -> [Money; 2] {
        let parts = |total: Money, weights: &dyn Fn() -> Vec<u64>, carry: usize| match total.minor()
        {
            0 => Vec::new(),
            _ => largest_remainder(total, &weights(), &mut self.behind[carry].clone()),
        };
        let accrued = self.accrual(earned.due);
        let owed = || self.weights(|account| account.interest_owed + accrued(account));
        let held = || self.weights(|account| account.held.units);
        let each = [
            parts(earned.interest, &owed, ON_INTEREST),
            parts(earned.dividend, &held, ON_DIVIDENDS),
        ];
        [Election::Reinvest, Election::Gift].map(|way| self.going(way, &each).sum())
    }
}
