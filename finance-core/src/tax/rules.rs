//! One function for each rule of tax law that limits a loss or a credit, with its source.
//!
//! The citations are to US law, where the rules come from. Their rates and limits are inputs, so
//! another country's rule of the same shape uses the same function.

use crate::{Money, Rate, Year};

/// How much of the losses carried forward a year's income uses. A year's own loss comes out
/// negative, since it adds to them. 26 U.S.C. §172(a).
pub(super) fn losses_used(income: Money, carried: Money, limit: Rate) -> Money {
    let allowed = || income.times(limit).min(carried);
    if income.trace().is_formula() {
        income.min(allowed())
    } else if income < Money::ZERO {
        income
    } else {
        allowed()
    }
}

/// The most of a year's national tax that credits may cancel. 26 U.S.C. §38(c).
pub(super) fn credit_room(tax: Money, limit: Rate) -> Money {
    tax.positive().times(limit)
}

/// Credit lost to tax-exempt financing: its share of the cost, up to a limit. 26 U.S.C. §45(b)(3).
pub(super) fn bond_cut(credit: Money, exempt_debt: Money, cost: Money, limit: Rate) -> Money {
    let cut = credit.portion(exempt_debt, cost);
    if cut.is_nothing() { Money::ZERO } else { cut.min(credit.times(limit)) }
}

/// An exempt body's credit and grants together cannot exceed the cost. 26 CFR 1.6417-2(c)(3).
pub(super) fn within_cost(credit: Money, cost: Money, grants: Money) -> Money {
    credit.min((cost - grants).positive())
}

/// The part of an investment credit that has yet to vest, and so is recaptured on a sale.
/// 26 U.S.C. §50(a).
pub(crate) fn unvested(credit: Money, years_held: Year, vesting_years: Year) -> Money {
    credit - credit.instalments(years_held, vesting_years)
}

/// A year's part of what a buyer paid beyond the seller's basis, or negative if it paid less.
/// Without it the same cost could be deducted twice. 26 U.S.C. §743(b), spread over the years left.
pub(crate) fn step_up(sellers_gain: Money, sold_in: Year, year: Year, last: Year) -> Money {
    let first = (sold_in + 1).min(last);
    let Some(done) = year.checked_sub(first) else { return Money::ZERO };
    let so_far = |done| sellers_gain.instalments(done, last + 1 - first);
    so_far(done + 1) - so_far(done)
}

#[cfg(test)]
mod tests {
    use super::*;
    use rust_decimal::dec;

    fn money(units: i64) -> Money {
        Money::from_minor(units)
    }

    #[test]
    fn earlier_losses_cancel_at_most_their_limit_of_the_income() {
        let used = |income| losses_used(money(income), money(500), Rate::new(dec!(0.8)));
        assert_eq!([100, 1000, -70].map(used), [80, 500, -70].map(money));
    }

    #[test]
    fn bonds_cut_a_credit_by_their_share_up_to_the_limit() {
        let cut = |debt| bond_cut(money(300), money(debt), money(1000), Rate::new(dec!(0.15)));
        assert_eq!([0, 100, 1000].map(cut), [0, 30, 45].map(money));
    }

    #[test]
    fn a_credit_vests_by_a_fifth_a_year() {
        assert_eq!([1, 4, 5].map(|held| unvested(money(500), held, 5)), [400, 100, 0].map(money));
    }

    #[test]
    fn a_step_up_is_spread_over_the_years_after_the_sale() {
        assert_eq!([2, 3, 4].map(|year| step_up(money(90), 2, year, 4)), [0, 45, 45].map(money));
        assert_eq!(step_up(money(90), 4, 4, 4), money(90));
    }
}
