//! One year's cash, spent in order: debt that must be paid, old gaps, reserves, debt that can
//! wait, then the tiers.

use super::position::{CashAccount, Position};
use crate::closing::{Borrowing, Closing, Raised};
use crate::condition::Condition;
use crate::members::Book;
use crate::operations::Operations;
use crate::rounds::Programme;
use crate::tier::Tier;
use crate::{
    Books, Debt, Entity, Kind, Ledger, Money, Number, PartyId, Posting, Shortfall, Stake, Timeline,
    Topic, Year, outside_formulas,
};

/// Rounding can leave a loan that was sized on the covenant's own cover a hair below it.
const COVER_MARGIN: f64 = 0.001;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct YearEnd {
    pub residual: Money,
    pub reserve_drawn: Money,
    pub locked_up: bool,
    /// The cash that a covenant keeps from members.
    pub locked_cash: Money,
}

/// Everything that stays as it is while a year's cash is spent.
pub(super) struct Terms<'a> {
    pub entity: &'a Entity,
    pub operations: &'a Operations,
    pub closing: &'a Closing,
    pub programme: &'a Programme,
    fixed_cash: Vec<Money>,
    /// By year, before interest and tax. None unless a rule needs it.
    pub profit: Option<Vec<Money>>,
    pub timeline: Timeline,
    pub cover: Vec<Option<Number>>,
    /// For each stake whose members' dates or business decide what it is paid.
    pub registers: Vec<Option<Box<dyn Book>>>,
    /// For each debt that members join or leave.
    pub lenders: Vec<Option<Box<dyn Book>>>,
}

impl<'a> Terms<'a> {
    pub(super) fn new(
        entity: &'a Entity,
        operations: &'a Operations,
        (closing, programme): (&'a Closing, &'a Programme),
        books: &Books,
        ledger: &Ledger,
    ) -> Self {
        let is_of_profit =
            |tier: &Tier| matches!(tier, Tier::StatutoryReserve { of_profit: true, .. });
        let follows_profit = entity.profit_rule.is_some() || entity.tiers.iter().any(is_of_profit);
        let cover = operations.cash_for_debt.iter().enumerate().map(|(year, cash)| {
            let firm =
                entity.debts.iter().zip(&closing.borrowings).filter(|(debt, _)| !debt.deferrable);
            let service: Money = firm.map(|(_, borrowing)| borrowing.plan.service[year]).sum();
            // A sculpted year with no cash leaves at most a unit of rounding.
            (service > Money::from_minor(1))
                .then(|| (cash.number() / service.number()).named(Topic::DebtCover, None, year))
        });
        let register = |(stake, raised): (&Stake, &Raised)| {
            let (holdings, capital) = (stake.holdings.as_ref()?, raised.at_close + raised.issued);
            Some(outside_formulas(|| {
                holdings.open(capital, stake.class_terms(), ledger.timeline())
            }))
        };
        let lenders = |(debt, lent): (&Debt, &Borrowing)| {
            let holdings = debt.holdings.as_ref()?;
            Some(outside_formulas(|| {
                holdings.open(lent.amount, debt.class_terms(), ledger.timeline())
            }))
        };
        Self {
            lenders: entity.debts.iter().zip(&closing.borrowings).map(lenders).collect(),
            registers: entity.stakes.iter().zip(&closing.stakes).map(register).collect(),
            entity,
            operations,
            closing,
            programme,
            fixed_cash: ledger.net(entity.party, |posting| !posting.is_capital),
            profit: follows_profit.then(|| books.profit_so_far(ledger)),
            timeline: ledger.timeline(),
            cover: cover.collect(),
        }
    }

    pub(super) fn stake_of(&self, holder: PartyId) -> Option<usize> {
        self.entity.stakes.iter().position(|stake| stake.holder == holder)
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
        let rule = self.entity.profit_rule;
        let on_deposit = position.held;
        if rule.is_some() {
            position.held += std::mem::take(&mut position.new_capital);
        }
        let brought_forward = std::mem::take(&mut position.held);
        let operating = self.fixed_cash[year].named(Topic::OperatingCash, None, year);
        let undivided = std::mem::take(&mut position.undivided);
        let cash = operating + brought_forward + undivided - tax.named(Topic::OwnTax, None, year);
        let when = self.timeline.settlement(year);
        let mut account = CashAccount {
            cash,
            brought_forward,
            locked: Condition::NEVER,
            profit: self.profit.as_ref().map(|profit| profit[year] - tax),
            distributable: None,
            paid_out: Money::ZERO,
            party: self.entity.party,
            closed: self.entity.closed.get(year - 1),
            when,
            payments,
        };
        let interest = (position.reserve + position.earmarked())
            .times(self.entity.reserves.interest)
            + rule.map_or(Money::ZERO, |rule| on_deposit.positive().times(rule.interest));
        let interest = self.timeline.pro_rata(interest, year);
        let interest = account.receive(PartyId::MARKET, Kind::ReserveInterest, interest);
        account.earn(interest);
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
            (end.locked_up, end.locked_cash) = (account.locked.holds(), waits);
        }
        if self.entity.debts.iter().any(|debt| debt.deferrable) {
            self.pay_debts(year, true, position, &mut account);
            account.save(
                account.affordable(self.reserve_target(year, true, position) - position.reserve),
                position,
            );
        }
        account.profit = account.profit.map(|profit| profit.named(Topic::Profit, None, year));
        position.retained_profit += account.profit.unwrap_or_default();
        account.distributable = rule.map(|_| {
            position.retained_profit - position.statutory_reserve - position.statutory_in_plant
        });
        self.refund_unspent(position, &mut account);
        for tier in &self.entity.tiers {
            self.pay_tier(tier, position, &mut account);
        }
        self.elect_dividends(position, &mut account);
        self.pay_as_closed(position, &mut account);
        self.revolve(position, &mut account);
        position.add_reinvested();
        position.retained_profit -= account.paid_out;
        if year == self.timeline.last_year() {
            account.cash += position.release_earmarked();
        } else if rule.is_some() {
            let held = account.cash.positive();
            position.held += held;
            account.cash -= held;
        }
        end.residual = account.cash;
        end
    }

    /// What should be in reserve, with or without the savings for debt that can wait.
    fn reserve_target(&self, year: Year, with_deferrable: bool, position: &Position) -> Money {
        let debts = self.entity.debts.iter().zip(&self.closing.borrowings).zip(&position.debts);
        let counted = debts.filter(|((debt, _), _)| with_deferrable || !debt.deferrable);
        let for_debts: Money = counted
            .map(|((_, lent), owed)| {
                lent.plan.reserve[year] + owed.reserve_beyond(&lent.plan, year)
            })
            .sum();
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
        let senior = self.reserve_target(year, false, position);
        if !position.reserve.is_nothing() {
            let spare = (position.reserve - self.reserve_target(year, true, position)).positive();
            let released = spare.named(Topic::ReleasedFromReserve, None, year);
            account.cash += released;
            position.reserve -= released;
        }
        let Shortfall::FundingGap { interest } = self.entity.shortfall else {
            account.save((senior - position.reserve).positive(), position);
            return Money::ZERO;
        };
        let interest = self.timeline.pro_rata(position.gap.times(interest), year);
        let interest = account.pay(PartyId::FUNDING_GAP, Kind::Interest, interest);
        account.earn(-interest);
        let reserves = [
            &mut position.reserve,
            &mut position.statutory_reserve,
            &mut position.new_capital,
            &mut position.for_building,
        ];
        let drawn = reserves.into_iter().map(|reserve| account.draw(reserve, -account.cash)).sum();
        let missing = (-account.cash.named_in_formulas(Topic::CashInHand, year)).positive();
        position.gap += account.receive(PartyId::FUNDING_GAP, Kind::Gap, missing);
        position.gap -=
            account.pay(PartyId::FUNDING_GAP, Kind::GapRepayment, account.affordable(position.gap));
        account.save(account.affordable(senior - position.reserve), position);
        drawn
    }
}
