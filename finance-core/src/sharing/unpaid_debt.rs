//! Debt that is never repaid gives no lasting deduction. 26 U.S.C. §61(a)(11).
//!
//! The law taxes it when it is written off. Here it counts as it arises, since nobody has agreed to
//! lend it, and a deduction that is taken back years later would still flatter a failing project.

use crate::{Entity, EntityOutcome, Money, Topic};

/// By year: the funding gap and overdue capital that no later year pays off.
pub(crate) fn never_repaid(entity: &Entity, outcome: &EntityOutcome) -> Vec<Money> {
    let can_wait = || entity.debts.iter().zip(&outcome.debts).filter(|(debt, _)| debt.deferrable);
    let mut by_year = vec![Money::ZERO; outcome.gap.len()];
    let mut least_later: Option<Money> = None;
    for (year, lasting) in by_year.iter_mut().enumerate().skip(1).rev() {
        // Unpaid interest was never deducted.
        let overdue: Money =
            can_wait().map(|(_, debt)| debt.arrears[year] - debt.unpaid_interest[year]).sum();
        let owed = outcome.gap[year] + overdue;
        let least = least_later.map_or(owed, |later| later.min(owed));
        if least.is_nothing() {
            break;
        }
        *lasting = least.named(Topic::NeverRepaid, None, year);
        least_later = Some(*lasting);
    }
    by_year
}
