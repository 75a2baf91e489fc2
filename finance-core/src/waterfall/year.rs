//! One year's cash, spent in order: debt that must be paid, old gaps, reserves, debt that can
//! wait, then the tiers.

use super::position::{CashAccount, Position};
use crate::closing::Closing;
use crate::condition::Condition;
use crate::operations::Operations;
use crate::{
    Entity, Kind, Ledger, Money, Number, PartyId, Posting, Shortfall, Timeline, Topic, Year,
};

/// Rounding can leave a loan that was sized on the covenant's own cover a hair below it.
const COVER_MARGIN: f64 = 0.001;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct YearEnd {
    pub residual: Money,
    pub reserve_drawn: Money,
    pub locked_up: bool,
}

/// Everything about the years that does not depend on how they go.
pub(super) struct Terms<'a> {
    pub entity: &'a Entity,
    pub operations: &'a Operations,
    closing: &'a Closing,
    fixed_cash: Vec<Money>,
    pub timeline: Timeline,
    pub cover: Vec<Option<Number>>,
}

impl<'a> Terms<'a> {
    pub(super) fn new(
        entity: &'a Entity,
        operations: &'a Operations,
        closing: &'a Closing,
        ledger: &Ledger,
    ) -> Self {
        let cover = operations.cash_for_debt.iter().enumerate().map(|(year, cash)| {
            let firm =
                entity.debts.iter().zip(&closing.borrowings).filter(|(debt, _)| !debt.deferrable);
            let service: Money = firm.map(|(_, borrowing)| borrowing.plan.service[year]).sum();
            // A sculpted year with no cash leaves at most a unit of rounding.
            (service > Money::from_minor(1))
                .then(|| (cash.number() / service.number()).named(Topic::DebtCover, None, year))
        });
        Self {
            entity,
            operations,
            closing,
            fixed_cash: ledger.net(entity.party, |_| true),
            timeline: ledger.timeline(),
            cover: cover.collect(),
        }
    }

    /// Moves the position on by a year, and replaces `payments` with that year's.
    pub(super) fn pay(
        &self,
        year: Year,
        tax: Money,
        position: &mut Position,
        payments: &mut Vec<Posting>,
    ) -> YearEnd {
        payments.clear();
        let brought_forward = std::mem::take(&mut position.held);
        let operating = self.fixed_cash[year].named(Topic::OperatingCash, None, year);
        let undivided = std::mem::take(&mut position.undivided);
        let cash = operating + brought_forward + undivided - tax.named(Topic::OwnTax, None, year);
        let when = self.timeline.settlement(year);
        let mut account = CashAccount {
            cash,
            brought_forward,
            locked: Condition::NEVER,
            party: self.entity.party,
            when,
            payments,
        };
        let interest =
            (position.reserve + position.earmarked()).times(self.entity.reserves.interest);
        account.receive(PartyId::MARKET, Kind::ReserveInterest, interest);
        self.pay_debts(year, false, position, &mut account);
        let mut end = YearEnd {
            reserve_drawn: self.balance_reserves(year, position, &mut account),
            ..YearEnd::default()
        };

        let covenant = self.cover[year].zip(self.entity.lock_up_cover);
        if let Some((cover, least)) = covenant.filter(|_| year < self.timeline.last_year()) {
            account.locked =
                (!cover.reaches(least - COVER_MARGIN)).named_in_formulas(Topic::LockedUp, year);
            let waits = account.locked.then(account.cash.positive());
            position.undivided = account.locked.then(account.new_cash());
            position.held = waits - position.undivided;
            account.cash -= waits;
            end.locked_up = account.locked.holds();
        }
        if self.entity.debts.iter().any(|debt| debt.deferrable) {
            self.pay_debts(year, true, position, &mut account);
            account.save(
                account.affordable(self.reserve_target(year, true) - position.reserve),
                position,
            );
        }
        self.refund_unspent(position, &mut account);
        for tier in &self.entity.tiers {
            self.pay_tier(tier, position, &mut account);
        }
        position.add_reinvested();
        if year == self.timeline.last_year() {
            account.cash += position.release_earmarked();
        }
        end.residual = account.cash;
        end
    }

    fn pay_debts(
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
            let opening = owed.total();
            owed.interest +=
                plan.interest[year] + (opening - plan.balance[year - 1]).times(debt.rate);
            let due = (owed.total() - plan.balance[year]).named(Topic::DebtDue, debt.lender, year);
            if let Some(owner) = debt.repaid_by.filter(|_| plan.balance[year] == Money::ZERO) {
                account.receive(owner, Kind::Subscription, plan.balance[year - 1]);
            }
            let (paid, interest) = if deferrable {
                let paid = account.affordable(due);
                (paid, paid.min(owed.interest))
            } else {
                (due, owed.interest)
            };
            owed.interest -= account.pay(debt.lender, Kind::Interest, interest);
            owed.principal -= account.pay(debt.lender, Kind::Principal, paid - interest);
            if let Some(servicer) = debt.servicer {
                let fee = opening.times(servicer.yearly_fee).min(paid);
                account.payments.push(Posting::new(
                    account.when,
                    debt.lender,
                    servicer.party,
                    Kind::ServicingFee,
                    fee,
                ));
            }
        }
    }

    /// What should be in reserve, with or without the savings for debt that can wait.
    fn reserve_target(&self, year: Year, with_deferrable: bool) -> Money {
        let debts = self.entity.debts.iter().zip(&self.closing.borrowings);
        let counted = debts.filter(|(debt, _)| with_deferrable || !debt.deferrable);
        let for_debts: Money = counted.map(|(_, borrowing)| borrowing.plan.reserve[year]).sum();
        (self.operations.working_capital[year] + self.operations.savings[year] + for_debts).named(
            Topic::ReserveTarget,
            None,
            year,
        )
    }

    /// Meets a shortfall, repays old gaps and refills reserves. Returns what was drawn.
    fn balance_reserves(
        &self,
        year: Year,
        position: &mut Position,
        account: &mut CashAccount,
    ) -> Money {
        let senior = self.reserve_target(year, false);
        if !position.reserve.is_nothing() {
            let spare = (position.reserve - self.reserve_target(year, true)).positive();
            let released = spare.named(Topic::ReleasedFromReserve, None, year);
            account.cash += released;
            position.reserve -= released;
        }
        let Shortfall::FundingGap { interest } = self.entity.shortfall else {
            account.save((senior - position.reserve).positive(), position);
            return Money::ZERO;
        };
        account.pay(PartyId::FUNDING_GAP, Kind::Interest, position.gap.times(interest));
        let reserves =
            [&mut position.reserve, &mut position.statutory_reserve, &mut position.new_capital];
        let drawn = reserves.into_iter().map(|reserve| account.draw(reserve, -account.cash)).sum();
        let missing = (-account.cash.named_in_formulas(Topic::CashInHand, year)).positive();
        position.gap += account.receive(PartyId::FUNDING_GAP, Kind::Gap, missing);
        position.gap -=
            account.pay(PartyId::FUNDING_GAP, Kind::GapRepayment, account.affordable(position.gap));
        account.save(account.affordable(senior - position.reserve), position);
        drawn
    }
}
