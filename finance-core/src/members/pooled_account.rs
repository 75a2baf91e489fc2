//! One member's account or the sum of many, in minor units and without rounding.

use super::pool::Offer;

/// Less than this is what floats leave of nothing.
pub(super) const DUST: f64 = 1e-3;

#[derive(Clone, Copy, Default)]
pub(super) struct Standing {
    pub balance: f64,
    /// The share of the class, which being repaid on schedule does not lower.
    pub units: f64,
    /// Done in a year, by those who are members.
    pub business: f64,
}

impl Standing {
    fn add(&mut self, other: Self, for_money: f64, for_business: f64) {
        self.balance += other.balance * for_money;
        self.units += other.units * for_money;
        self.business += other.business * for_business;
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Account {
    pub now: Standing,
    /// This year's averages.
    pub held: Standing,
    /// What comes in on the class's own day.
    pub unissued: Standing,
    pub spoken_for: f64,
    pub interest_owed: f64,
    /// These two are this year's.
    pub interest_paid: f64,
    pub dividend_paid: f64,
    pub is_leaving: bool,
}

impl Account {
    /// Adds a multiple of another account, which can be negative.
    pub(super) fn add(&mut self, other: &Self, for_money: f64, for_business: f64) {
        self.now.add(other.now, for_money, for_business);
        self.held.add(other.held, for_money, for_business);
        self.unissued.add(other.unissued, for_money, for_business);
        self.interest_owed += other.interest_owed * for_money;
        self.spoken_for += other.spoken_for * for_money;
    }

    /// From the account of someone who offered 1 of money and of business.
    pub(super) fn of(offer: Offer, unit: &Self) -> Self {
        let mut account = Self::default();
        if offer.amount > 0.0 {
            account.add(unit, offer.amount, offer.patronage);
        }
        account
    }

    /// With the part of the year that is left on the class's own day, if that is in it.
    pub(super) fn open_year(&mut self, issued_for: Option<f64>) {
        (self.held, self.spoken_for) = (self.now, 0.0);
        (self.interest_paid, self.dividend_paid) = (0.0, 0.0);
        if let Some(year_left) = issued_for {
            let issued = std::mem::take(&mut self.unissued);
            self.now.add(issued, 1.0, 1.0);
            self.held.add(issued, year_left, year_left);
        }
    }

    pub(super) fn free_balance(&self) -> f64 {
        self.now.balance - self.spoken_for
    }

    /// For one member, who does this much business while they hold anything.
    pub(super) fn change(&mut self, (balance, units): (f64, f64), patronage: f64, year_left: f64) {
        let business = if self.now.units + units > DUST { patronage } else { 0.0 };
        let change = Standing { balance, units, business: business - self.now.business };
        self.now.add(change, 1.0, 1.0);
        self.held.add(change, year_left, year_left);
    }

    /// The capital and units that giving up this much comes to. None is everything.
    pub(super) fn part(&self, amount: Option<f64>) -> (f64, f64) {
        match amount.filter(|&amount| amount < self.now.balance - DUST) {
            Some(amount) => (amount, self.now.units * amount / self.now.balance),
            None => (self.now.balance, self.now.units),
        }
    }
}
