//! Tax credits: what is earned, what the rules cut, and what becomes of the rest.

use super::{TaxYear, rules};
use crate::{Money, PartyId, Rate, Timeline, Topic, Year};
use bon::Builder;

#[derive(Builder, Clone, Debug)]
pub struct Credit {
    pub(super) basis: CreditBasis,
    #[builder(default)]
    pub(super) usage: CreditUse,
    /// The most that tax-exempt debt can cut it by. 26 U.S.C. §45(b)(3).
    #[builder(default)]
    bond_cut_limit: Rate,
}

#[derive(Clone, Debug)]
pub enum CreditBasis {
    /// A share of qualifying cost, earned on entering service. `basis_cut` of it is not depreciated.
    Investment {
        rate: Rate,
        basis_cut: Rate,
    },
    Production {
        by_year: Vec<Money>,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub enum CreditUse {
    #[default]
    AgainstTax,
    /// For untaxed cash in the year earned. 26 U.S.C. §6418.
    Sold { price: Rate },
    /// Claimed by a lessee that pays for it. The basis is not cut; instead the lessee reports what
    /// the cut would have been as income over five years. 26 U.S.C. §50(d)(5).
    Passed { to: PartyId, price: Rate },
    /// `share` of it is paid out. With `within_cost`, an investment credit and grants together
    /// cannot exceed the cost. 26 U.S.C. §6417; 26 CFR 1.6417-2(c)(3).
    Refunded { share: Rate, delay: Year, within_cost: bool },
}

/// The figures of a plant that its credit depends on.
#[derive(Clone, Copy)]
pub(super) struct Claimant {
    /// The year in which it enters service.
    pub first_year: Year,
    pub cost: Money,
    pub qualifying_cost: Money,
    pub grants: Money,
    pub tax_exempt_debt: Money,
}

#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub earned: Money,
    pub allowed: Money,
    /// When it is turned into cash, and how much.
    pub cash: Option<(Year, Money)>,
}

impl Credit {
    pub(super) fn claim(&self, year: Year, claimant: Claimant, timeline: Timeline) -> Claim {
        let (earned, is_investment) = match &self.basis {
            CreditBasis::Investment { rate, .. } if year == claimant.first_year => {
                (claimant.qualifying_cost.times(*rate), true)
            }
            CreditBasis::Investment { .. } => (Money::ZERO, true),
            CreditBasis::Production { by_year } => (crate::time::in_year(by_year, year), false),
        };
        let earned = earned.named(Topic::CreditEarned, None, year);
        let bond_cut =
            rules::bond_cut(earned, claimant.tax_exempt_debt, claimant.cost, self.bond_cut_limit);
        let mut allowed = (earned - bond_cut).named(Topic::CreditAllowed, None, year);
        let cash = match self.usage {
            CreditUse::AgainstTax => None,
            CreditUse::Sold { price } | CreditUse::Passed { price, .. } => {
                Some((year, allowed.times(price)))
            }
            CreditUse::Refunded { share, delay, within_cost } => {
                if within_cost && is_investment {
                    allowed = rules::within_cost(allowed, claimant.cost, claimant.grants);
                }
                allowed = allowed.times(share);
                Some(((year + delay).min(timeline.last_year()), allowed))
            }
        };
        Claim { earned, allowed, cash }
    }
}

/// Everything earned is cut, used, sold, refunded, recaptured or wasted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CreditTally {
    pub earned_by_year: Vec<Money>,
    pub cut: Money,
    /// Set against tax and kept.
    pub used: Money,
    /// At face value.
    pub sold: Money,
    pub refunded: Money,
    pub recaptured: Money,
    /// Expired, unused at the end, or allocated to a party that pays no tax.
    pub wasted: Money,
}

impl CreditTally {
    pub(super) fn new(timeline: Timeline) -> Self {
        Self { earned_by_year: timeline.blank(), ..Self::default() }
    }

    /// What is paid back beyond the credits that were used comes off those turned into cash.
    pub(super) fn charge_recapture(&mut self) {
        let beyond = (-self.used).positive();
        let from_sold = beyond.min(self.sold);
        self.used += beyond;
        self.sold -= from_sold;
        self.refunded -= beyond - from_sold;
    }

    pub(super) fn count(&mut self, returns: &[TaxYear]) {
        for year in returns {
            self.used += year.credits_used - year.recapture_paid;
            self.recaptured += year.recapture_paid + year.recapture_cancelled;
            self.wasted += year.credits_expired;
        }
        self.wasted += returns.last().map_or(Money::ZERO, |year| year.credits_carried);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rust_decimal::dec;

    fn refund(rate: Rate, grants: i64, bonds: i64) -> i64 {
        let credit = Credit {
            basis: CreditBasis::Investment { rate, basis_cut: Rate::ZERO },
            usage: CreditUse::Refunded { share: Rate::ONE, delay: 0, within_cost: true },
            bond_cut_limit: Rate::new(dec!(0.15)),
        };
        let [cost, grants, tax_exempt_debt] = [80_000, grants, bonds].map(Money::from_minor);
        let claimant =
            Claimant { first_year: 1, cost, qualifying_cost: cost, grants, tax_exempt_debt };
        credit.claim(1, claimant, Timeline::new(0, 5)).cash.unwrap().1.minor()
    }

    /// The example in 26 CFR 1.6417-2(c)(5).
    #[test]
    fn a_grant_and_a_refund_together_stop_at_the_cost() {
        assert_eq!(refund(Rate::new(dec!(0.5)), 60_000, 0), 20_000);
    }

    /// 24,000 less 10%, and less the most of 15%.
    #[test]
    fn bonds_cut_the_credit_by_their_share_up_to_a_limit() {
        assert_eq!(refund(Rate::new(dec!(0.3)), 0, 8_000), 21_600);
        assert_eq!(refund(Rate::new(dec!(0.3)), 0, 80_000), 20_400);
    }
}
