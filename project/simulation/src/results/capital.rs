//! A member's capital through one year, as their statement shows it.

use super::holders::moves_capital;
use super::{Outcome, labels};
use finance_core::{Kind, Money, Order};
use jiff::civil::Date;
use messages::Amount;

/// The opening balance and the movements come to the closing balance.
#[derive(Clone, Debug, PartialEq)]
pub struct CapitalAccount {
    pub opening: Amount,
    /// Earliest first.
    pub movements: Vec<Movement>,
    pub closing: Amount,
    /// On their shares, as the board or the terms set it for the year.
    pub declared_rate: Option<f64>,
    /// Lower than that, if there was too little to pay it all.
    pub paid_rate: Option<f64>,
}

/// A change in capital, positive when it grows.
#[derive(Clone, Debug, PartialEq)]
pub struct Movement {
    pub date: Date,
    pub label: &'static str,
    pub amount: Amount,
    /// It is one of the year's payments, and not an entry on the register.
    pub is_at_year_end: bool,
}

impl Outcome {
    /// For a position on the register.
    pub fn capital_account(&self, member: usize, year: usize) -> Option<CapitalAccount> {
        let accounts = &self.accounts;
        let &(class, position) = accounts.roster.places.get(member)?;
        let mut moved: Vec<_> = accounts.split(class).member(position).collect();
        moved.retain(|&(_, kind, paid)| moves_capital(kind) && paid != Money::ZERO);
        moved.order_by_key(|&(when, ..)| when);
        let balance = |until: usize| {
            let so_far = moved.iter().filter(|(when, ..)| when.year() < until);
            accounts.amount(-so_far.map(|&(.., paid)| paid).sum::<Money>())
        };
        let movements =
            moved.iter().filter(|(when, ..)| when.year() == year).map(|&(when, kind, paid)| {
                Movement {
                    date: accounts.calendar.date_of(when),
                    label: labels::kind(kind).1,
                    amount: accounts.amount(-paid),
                    is_at_year_end: kind.is_paid_at_year_end(),
                }
            });

        let party = accounts.run.participants.classes[class];
        let shares = accounts.run.settlement.stake_of(party);
        let declared_rate = shares.and_then(|shares| Some(shares.rates.get(year)?.as_f64()));
        let paid_rate = shares.zip(declared_rate).and_then(|(shares, rate)| {
            let paid =
                accounts.ledger().net(party, |posting| posting.kind == Kind::ShareInterest)[year];
            let due = shares.interest_due[year];
            (paid < due).then(|| rate * paid.as_f64() / due.as_f64())
        });
        Some(CapitalAccount {
            opening: balance(year),
            movements: movements.collect(),
            closing: balance(year + 1),
            declared_rate,
            paid_rate,
        })
    }

    /// What all members paid in or were repaid during a year, and not at its end, by day.
    pub fn movements_during(&self, year: usize) -> Vec<Movement> {
        use Kind::*;
        let accounts = &self.accounts;
        let mut postings = Vec::new();
        for &class in &accounts.run.participants.classes {
            let own = accounts.ledger().postings().iter().filter(|posting| {
                posting.when.year() == year
                    && posting.involves(class)
                    && matches!(
                        posting.kind,
                        ShareIssue | LoanDraw | Subscription | Repurchase | Overpayment
                    )
            });
            postings
                .extend(own.map(|posting| (posting.when, posting.kind, -posting.net_for(class))));
        }
        postings.order_by_key(|&(when, ..)| when);
        let movement = |(when, kind, amount)| Movement {
            date: accounts.calendar.date_of(when),
            label: labels::kind(kind).1,
            amount: accounts.amount(amount),
            is_at_year_end: false,
        };
        postings.into_iter().map(movement).collect()
    }
}
