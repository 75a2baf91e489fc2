//! A year's payments on each debt, with those who join or leave a bond along the way.

use super::position::{CashAccount, Owed, Position};
use super::year::Terms;
use crate::debt::Plan;
use crate::{Debt, Kind, Money, Topic, Year};

impl Terms<'_> {
    pub(super) fn pay_debts(
        &self,
        year: Year,
        deferrable: bool,
        position: &mut Position,
        account: &mut CashAccount,
    ) {
        let debts = self.entity.debts.iter().zip(&self.closing.borrowings).zip(&mut position.debts);
        for ((debt, borrowing), owed) in
            debts.filter(|((debt, _), _)| debt.deferrable == deferrable)
        {
            let plan = &borrowing.plan;
            let fee_is_on = averaged(debt, owed);
            let settled = account.closed.and_then(|closed| closed.of(debt.lender));
            owed.interest_due = settled
                .map_or_else(|| self.charge(debt, plan, owed, year), |own| own.debt_interest_due);
            owed.interest += owed.interest_due;
            account.earn(-owed.interest_due);
            let withdrawn = pay_leavers(debt, plan, owed, account);
            owed.beyond_plan = owed.beyond_at_end;
            let due = (owed.total() - plan.balance[year] - owed.beyond_plan).named(
                Topic::DebtDue,
                debt.lender,
                year,
            );
            if let Some(owner) = debt.repaid_by.filter(|_| plan.balance[year] == Money::ZERO) {
                account.receive(owner, Kind::Subscription, plan.opening(year));
            }
            // Closed years may have repaid more than today's terms ask. Only what the plan lends again comes back.
            let least = || owed.interest - (plan.balance[year] - plan.opening(year)).positive();
            let due = if self.entity.closed.is_empty() { due } else { due.max(least()) };
            let (paid, interest) = if deferrable {
                let paid = account.affordable(due);
                (paid, paid.min(owed.interest))
            } else {
                (due, owed.interest)
            };
            owed.interest -= account.pay(debt.lender, Kind::Interest, interest);
            owed.principal -= account.pay(debt.lender, Kind::Principal, paid - interest);
            if let Some(servicer) = debt.servicer {
                let fee = self.timeline.pro_rata(fee_is_on.times(servicer.yearly_fee), year);
                let fee = fee.min(paid + withdrawn);
                account.pass_on(debt.lender, servicer.party, Kind::ServicingFee, fee);
            }
        }
    }

    fn charge(&self, debt: &Debt, plan: &Plan, owed: &Owed, year: Year) -> Money {
        let at_rate =
            |amount: Money| self.timeline.pro_rata(amount.times(debt.rate_in(year)), year);
        let arrears = owed.total() - owed.came_in - plan.opening(year) - owed.beyond_plan;
        let planned = plan.interest[year] + at_rate(arrears);
        if debt.holdings.is_none() {
            return planned;
        }
        // Every holder earns the same on what they hold, however the plan comes by its interest.
        let beyond = owed.beyond_plan + owed.by_days_held;
        let lent = plan.opening(year);
        let as_planned = if lent.is_nothing() {
            Money::ZERO
        } else if debt.on_original_sum {
            plan.interest[year].portion(owed.lent_beyond, plan.amount.scaled(debt.part_held(year)))
        } else {
            plan.interest[year].portion(beyond, lent.scaled(debt.part_held(year)))
        };
        // In a workbook, what is lent can be a formula that comes to nothing.
        let is_lent = lent.number().reaches(crate::Number::ONE);
        (planned + is_lent.then(as_planned) + (!is_lent).then(at_rate(beyond))).positive()
    }
}

/// What is owed as the year starts, with joiners and leavers by the days that they hold it.
fn averaged(debt: &Debt, owed: &Owed) -> Money {
    let opening = owed.total() - owed.came_in;
    if debt.holdings.is_none() { opening } else { (opening + owed.by_days_held).positive() }
}

/// Those who asked to leave are paid from what every holder's own payment leaves.
fn pay_leavers(debt: &Debt, plan: &Plan, owed: &mut Owed, account: &mut CashAccount) -> Money {
    if owed.requested.is_nothing() {
        return Money::ZERO;
    }
    let year = account.when.year();
    let due = owed.total() - plan.balance[year] - owed.beyond_at_end;
    let by_cash = owed.requested.min(account.cash - due).positive();
    let settled = account.closed.and_then(|closed| closed.of(debt.lender));
    let wanted = settled.map_or(by_cash, |settled| settled.paid(Kind::Withdrawal));
    let paid = account.repay_lender(debt.lender, Kind::Withdrawal, wanted.min(owed.principal));
    owed.principal -= paid;
    owed.came_in -= paid;
    owed.beyond_at_end = owed.beyond_after(debt, plan, year);
    paid
}

impl Owed {
    /// What joiners add and leavers take away is repaid in step with the plan. A set sum that is repaid early is
    /// the same whoever holds the rest.
    pub(super) fn beyond_after(&self, debt: &Debt, plan: &Plan, year: Year) -> Money {
        let beyond = self.beyond_plan + self.came_in;
        if beyond.is_nothing() || plan.balance[year].is_nothing() {
            return Money::ZERO;
        }
        let early =
            debt.early.iter().zip(&plan.repaid_early).filter(|(early, _)| early.day.year == year);
        let by_schedule = plan.balance[year] + early.map(|(_, &repaid)| repaid).sum();
        beyond.portion(by_schedule, plan.opening(year)).max(-plan.balance[year])
    }

    /// Joiners' money waits to meet its own repayments, and less is saved up for a bond that others have left.
    pub(super) fn reserve_beyond(&self, plan: &Plan, year: Year) -> Money {
        if self.beyond_at_end.is_nothing() {
            return Money::ZERO;
        }
        let left = (-self.beyond_at_end).positive();
        self.beyond_at_end.positive() - plan.reserve[year].portion(left, plan.balance[year])
    }
}
