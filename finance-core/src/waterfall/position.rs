//! What an entity holds and owes between years, and its cash during one.

use crate::closing::Closing;
use crate::{Kind, Moment, Money, PartyId, Posting, Year};

#[derive(Clone, Copy, Debug)]
pub(super) struct Owed {
    pub principal: Money,
    pub interest: Money,
}

impl Owed {
    pub(super) fn total(self) -> Money {
        self.principal + self.interest
    }
}

/// One class of equity.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Shares {
    pub balance: Money,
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

#[derive(Clone, Debug)]
pub(super) struct Position {
    /// Goes back into next year's cash.
    pub held: Money,
    pub reserve: Money,
    pub statutory_reserve: Money,
    /// Capital that came in after close. It repays other capital, and is never surplus.
    pub new_capital: Money,
    /// Patronage kept back: when it is due, whose it is and how much.
    pub retained: Vec<(Year, PartyId, Money)>,
    pub gap: Money,
    pub debts: Vec<Owed>,
    pub stakes: Vec<Shares>,
}

impl Position {
    pub(super) fn opening(closing: &Closing) -> Self {
        let shares = |&capital: &Money| Shares {
            balance: capital,
            subscribed: capital,
            ..Shares::default()
        };
        Self {
            held: closing.spare,
            reserve: closing.reserve,
            statutory_reserve: Money::ZERO,
            new_capital: Money::ZERO,
            retained: Vec::new(),
            gap: closing.gap,
            debts: closing
                .borrowings
                .iter()
                .map(|debt| Owed { principal: debt.amount, interest: Money::ZERO })
                .collect(),
            stakes: closing.stakes.iter().map(shares).collect(),
        }
    }

    pub(super) fn earmarked(&self) -> Money {
        self.statutory_reserve
            + self.new_capital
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
pub(super) struct Till<'a> {
    pub cash: Money,
    /// The part that an earlier year left, and has already taken its shares of.
    pub brought_forward: Money,
    /// A covenant forbids payments to members.
    pub locked: bool,
    pub party: PartyId,
    pub when: Moment,
    pub payments: &'a mut Vec<Posting>,
}

impl Till<'_> {
    pub(super) fn affordable(&self, due: Money) -> Money {
        due.min(self.cash).positive()
    }

    pub(super) fn new_cash(&self) -> Money {
        (self.cash - self.brought_forward).positive()
    }

    pub(super) fn save(&mut self, amount: Money, position: &mut Position) {
        self.cash -= amount;
        position.reserve += amount;
    }

    /// Takes up to this much out of a pot.
    pub(super) fn draw(&mut self, pot: &mut Money, wanted: Money) -> Money {
        let drawn = wanted.min(*pot).positive();
        *pot -= drawn;
        self.cash += drawn;
        drawn
    }

    pub(super) fn pay(&mut self, to: PartyId, kind: Kind, amount: Money) -> Money {
        self.cash -= amount;
        self.payments.push(Posting::new(self.when, self.party, to, kind, amount));
        amount
    }

    pub(super) fn pay_deducting(
        &mut self,
        to: PartyId,
        kind: Kind,
        amount: Money,
        deductible: bool,
    ) -> Money {
        self.pay(to, kind, amount);
        if let Some(payment) = self.payments.last_mut() {
            payment.taxed.payer_deducts = deductible;
        }
        amount
    }

    pub(super) fn receive(&mut self, from: PartyId, kind: Kind, amount: Money) -> Money {
        self.cash += amount;
        self.payments.push(Posting::new(self.when, from, self.party, kind, amount));
        amount
    }
}
