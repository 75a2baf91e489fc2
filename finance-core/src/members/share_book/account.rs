//! One member's capital, and its averages over the year.

use crate::Money;

#[derive(Clone, Copy, Default)]
pub(super) struct Account {
    /// Capital still in, which earns interest.
    pub balance: Money,
    /// The share of the class, which being repaid on schedule does not lower.
    pub units: f64,
    /// The part of the balance that later entries on the register need, so that no planned payment takes it.
    pub spoken_for: Money,
    pub patronage: f64,
    /// This year's averages.
    pub held: Standing,
    pub interest_owed: f64,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Standing {
    pub balance: f64,
    pub units: f64,
    /// 1 for a member, and 0 for one who has left or has yet to join.
    pub membership: f64,
}

impl Account {
    pub(super) fn standing(&self) -> Standing {
        let membership = if self.units > 0.0 { 1.0 } else { 0.0 };
        Standing { balance: self.balance.as_f64(), units: self.units, membership }
    }

    #[inline(always)]
    pub(super) fn free_balance(&self) -> Money {
        self.balance - self.spoken_for
    }

    /// The change counts towards the year's averages for as much of it as is left.
    pub(super) fn change(&mut self, amount: Money, units: f64, year_left: f64) {
        let before = self.standing();
        self.balance += amount;
        self.units += units;
        let after = self.standing();
        self.held.balance += (after.balance - before.balance) * year_left;
        self.held.units += (after.units - before.units) * year_left;
        self.held.membership += (after.membership - before.membership) * year_left;
    }

    /// Returns the capital and units given up.
    pub(super) fn give_up(&mut self, amount: Option<Money>, year_left: f64) -> (Money, f64) {
        let (amount, units) = self.part(amount);
        self.change(-amount, -units, year_left);
        (amount, units)
    }

    /// The capital and units that giving up this much comes to.
    pub(super) fn part(&self, amount: Option<Money>) -> (Money, f64) {
        match amount.filter(|&amount| amount < self.balance) {
            Some(amount) => (amount, self.units * amount.as_f64() / self.balance.as_f64()),
            None => (self.balance, self.units),
        }
    }
}
