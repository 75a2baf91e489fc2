//! What an entity holds and owes between years, and its cash during one.

use crate::closed::{ClosedYear, Settled, total_with};
use crate::closing::{Closing, Raised};
use crate::condition::Condition;

use crate::{Entity, Kind, Moment, Money, PartyId, Posting, Room, Stake, Topic, Year};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Owed {
    pub principal: Money,
    pub interest: Money,
    /// This year's.
    pub interest_due: Money,
    /// The principal not yet due that joiners have added to the plan's, less leavers'.
    pub beyond_plan: Money,
    /// The same once this year's joiners, leavers and repayments are counted.
    pub beyond_at_end: Money,
    /// This year's joiners less its leavers: in all, and by days held.
    pub came_in: Money,
    pub by_days_held: Money,
    /// All that its holders ever lent beyond the first sum, by days held.
    pub lent_beyond: Money,
    /// Withdrawals in the queue.
    pub requested: Money,
}

impl Owed {
    pub(super) fn total(self) -> Money {
        self.principal + self.interest
    }
}

/// One class of equity.
#[derive(Clone, Copy, Default)]
pub(super) struct Shares {
    pub balance: Money,
    /// The part that later repayments and transfers on the register need.
    pub spoken_for: Money,
    /// The part that was not needed, and has yet to go back.
    pub to_refund: Money,
    /// All that was paid in and not withdrawn, which dividends follow.
    pub subscribed: Money,
    /// The business that its members did this year, if it has a register.
    pub patronage: Option<f64>,
    pub opening: Money,
    /// The year's average balance.
    pub earning: Money,
    /// Withdrawals in the queue.
    pub requested: Money,
    pub redemption_behind: Money,
    pub interest_due: Money,
    pub interest_paid: Money,
    pub interest_brought_forward: Money,
    /// What there was to pay this year's from.
    pub room: Room,
    pub interest_owed: Money,
    pub interest_lost: Money,
    /// This year's interest that becomes capital at its end.
    pub reinvested: Money,
}

impl Shares {
    pub(super) fn add(&mut self, capital: Money) {
        self.balance += capital;
        self.subscribed += capital;
    }
}

#[derive(Clone)]
pub(super) struct Position {
    /// Goes back into next year's cash.
    pub held: Money,
    /// The same, but the tiers have yet to take their shares of it, as when it was locked up.
    pub undivided: Money,
    pub reserve: Money,
    pub statutory_reserve: Money,
    /// More of that reserve, which an opening balance sheet has no cash for.
    pub statutory_in_plant: Money,
    /// Capital that came in after close, or was not needed then. It repays other capital, and is never surplus.
    pub new_capital: Money,
    /// Raised for building in a later year.
    pub for_building: Money,
    /// Followed only if a rule needs it.
    pub retained_profit: Money,
    /// The part of that which the rules keep back from the surplus.
    pub profit_kept_back: Money,
    /// Patronage kept back: when it is due, whose it is and how much.
    pub retained: Vec<(Year, PartyId, Money)>,
    pub gap: Money,
    pub debts: Vec<Owed>,
    pub stakes: Vec<Shares>,
}

impl Position {
    pub(super) fn opening(entity: &Entity, closing: &Closing) -> Self {
        let shares = |(stake, raised): (&Stake, &Raised)| Shares {
            balance: raised.at_close,
            subscribed: raised.at_close,
            to_refund: if stake.keeps_unspent { Money::ZERO } else { raised.unspent },
            ..Shares::default()
        };
        let (cash, statutory_reserve) = entity.opening.map_or_else(Default::default, |opening| {
            (opening.cash - closing.reserve, opening.statutory_reserve)
        });
        // Any of the reserve that is tied up in plant still cannot be paid out.
        let in_cash = statutory_reserve.min(cash).positive();
        Self {
            held: cash - in_cash,
            undivided: closing.spare,
            reserve: closing.reserve,
            statutory_reserve: in_cash,
            statutory_in_plant: statutory_reserve - in_cash,
            for_building: Money::ZERO,
            retained_profit: Money::ZERO,
            profit_kept_back: Money::ZERO,
            new_capital: closing.stakes.iter().map(|raised| raised.unspent).sum(),
            retained: Vec::new(),
            gap: closing.gap,
            debts: closing
                .borrowings
                .iter()
                .map(|debt| Owed { principal: debt.plan.balance[0], ..Owed::default() })
                .collect(),
            stakes: entity.stakes.iter().zip(&closing.stakes).map(shares).collect(),
        }
    }

    /// So that next year's explanations start from these balances.
    pub(super) fn name_balances(&mut self, entity: &Entity, year: Year) {
        let name = |amount: &mut Money, topic, party| *amount = amount.named(topic, party, year);
        name(&mut self.held, Topic::Held, None);
        name(&mut self.undivided, Topic::Undivided, None);
        name(&mut self.reserve, Topic::Reserve, None);
        name(&mut self.statutory_reserve, Topic::StatutoryReserve, None);
        name(&mut self.new_capital, Topic::NewCapital, None);
        name(&mut self.for_building, Topic::ForBuilding, None);
        name(&mut self.retained_profit, Topic::RetainedProfit, None);
        name(&mut self.profit_kept_back, Topic::ProfitKeptBack, None);
        name(&mut self.gap, Topic::GapOwed, None);
        for (owed, debt) in self.debts.iter_mut().zip(&entity.debts) {
            name(&mut owed.principal, Topic::DebtOwed, Some(debt.lender));
            name(&mut owed.interest, Topic::InterestOwed, Some(debt.lender));
        }
        for (shares, stake) in self.stakes.iter_mut().zip(&entity.stakes) {
            name(&mut shares.balance, Topic::ShareBalance, Some(stake.holder));
            name(&mut shares.interest_owed, Topic::InterestOwed, Some(stake.holder));
            name(&mut shares.redemption_behind, Topic::RedemptionBehind, Some(stake.holder));
        }
    }

    /// Nothing while there is no new capital to set against it.
    pub(super) fn all_capital(&self) -> Money {
        if self.new_capital.is_nothing() {
            return Money::ZERO;
        }
        self.stakes.iter().map(|shares| shares.balance + shares.reinvested).sum()
    }

    pub(super) fn earmarked(&self) -> Money {
        self.statutory_reserve
            + self.new_capital
            + self.for_building
            + self.retained.iter().map(|&(.., amount)| amount).sum()
    }

    pub(super) fn release_earmarked(&mut self) -> Money {
        std::mem::take(&mut self.statutory_reserve) + std::mem::take(&mut self.new_capital)
    }

    pub(super) fn add_reinvested(&mut self) {
        for shares in &mut self.stakes {
            let interest = std::mem::take(&mut shares.reinvested);
            shares.add(interest);
        }
    }
}

/// The cash in hand, and the payments made from it so far.
pub(super) struct CashAccount<'a> {
    pub cash: Money,
    /// The part that an earlier year left, and has already taken its shares of.
    pub brought_forward: Money,
    /// A covenant forbids payments to members.
    pub locked: Condition,
    /// The year's, if a rule needs it.
    pub profit: Option<Money>,
    /// What retained profit allows, if it is a limit.
    pub distributable: Option<Money>,
    /// Interest on shares, gifts and surplus so far.
    pub paid_out: Money,
    pub party: PartyId,
    pub closed: Option<&'a ClosedYear>,
    pub when: Moment,
    pub payments: &'a mut Vec<Posting>,
}

impl CashAccount<'_> {
    pub(super) fn affordable(&self, due: Money) -> Money {
        if due.is_nothing() {
            return Money::ZERO;
        }
        due.min(self.cash.named(Topic::CashInHand, None, self.when.year())).positive()
    }

    /// As far as cash allows, and retained profit if that is a limit.
    pub(super) fn payable(&self, due: Money) -> Money {
        let affordable = self.affordable(due);
        self.free_profit().map_or(affordable, |profit| affordable.min(profit))
    }

    pub(super) fn free_profit(&self) -> Option<Money> {
        let free = (self.distributable? - self.paid_out).positive();
        Some(free.named(Topic::Distributable, None, self.when.year()))
    }

    /// Keeps some retained profit from being paid out.
    pub(super) fn set_aside(&mut self, profit: Money) {
        self.distributable = self.distributable.map(|distributable| distributable - profit);
    }

    pub(super) fn earn(&mut self, amount: Money) {
        self.profit = self.profit.map(|profit| profit + amount);
    }

    pub(super) fn new_cash(&self) -> Money {
        (self.cash - self.brought_forward).positive().named(Topic::NewCash, None, self.when.year())
    }

    pub(super) fn save(&mut self, amount: Money, position: &mut Position) {
        let amount = amount.named(Topic::PutInReserve, None, self.when.year());
        self.cash -= amount;
        position.reserve += amount;
    }

    /// Takes up to this much out of a reserve.
    pub(super) fn draw(&mut self, reserve: &mut Money, wanted: Money) -> Money {
        if reserve.is_nothing() || wanted.is_nothing() {
            return Money::ZERO;
        }
        let drawn =
            wanted.min(*reserve).positive().named(Topic::DrawnFromReserve, None, self.when.year());
        *reserve -= drawn;
        self.cash += drawn;
        drawn
    }

    pub(super) fn paid_to(&self, party: PartyId, kind: Kind) -> Money {
        total_with(self.payments, self.party, party, kind)
    }

    pub(super) fn still_to_pay(&self, settled: &Settled, kind: Kind) -> Money {
        settled.paid(kind) - self.paid_to(settled.party, kind)
    }

    /// In a closed year, nobody has more than they were paid.
    #[inline]
    fn allowed(&self, party: PartyId, kind: Kind, amount: Money) -> Money {
        match self.closed.and_then(|closed| closed.of(party)) {
            Some(settled) => amount.min(self.still_to_pay(settled, kind)),
            None => amount,
        }
    }

    /// Out of what a party has just been paid, so that no cash in hand is touched.
    pub(super) fn pass_on(
        &mut self,
        from: PartyId,
        to: PartyId,
        kind: Kind,
        amount: Money,
    ) -> Money {
        let payment = Posting::new(self.when, from, to, kind, self.allowed(from, kind, amount));
        self.payments.push(payment);
        payment.amount
    }

    pub(super) fn repay_lender(&mut self, lender: PartyId, kind: Kind, amount: Money) -> Money {
        let amount = self.pay(lender, kind, amount);
        self.payments.last_mut().into_iter().for_each(|payment| *payment = payment.of_debt());
        amount
    }

    pub(super) fn pay(&mut self, to: PartyId, kind: Kind, amount: Money) -> Money {
        let payment = Posting::new(self.when, self.party, to, kind, self.allowed(to, kind, amount));
        self.cash -= payment.amount;
        self.payments.push(payment);
        payment.amount
    }

    pub(super) fn pay_out(
        &mut self,
        to: PartyId,
        kind: Kind,
        amount: Money,
        deductible: bool,
    ) -> Money {
        let amount = self.pay(to, kind, amount);
        if let Some(payment) = self.payments.last_mut() {
            payment.taxed.payer_deducts = deductible;
        }
        if self.profit.is_some() {
            self.paid_out += amount;
        }
        amount
    }

    pub(super) fn receive(&mut self, from: PartyId, kind: Kind, amount: Money) -> Money {
        let payment = Posting::new(self.when, from, self.party, kind, amount);
        self.cash += payment.amount;
        self.payments.push(payment);
        payment.amount
    }
}
