//! Who came and went in a year, and what each holds.

use crate::results::Outcome;
use crate::results::holders::moves_capital;
use finance_core::Money;
use jiff::civil::Date;
use messages::{Amount, text};
use model::file::members::Change;

/// One dated entry on the register.
#[derive(Clone, Debug, PartialEq)]
pub struct RegisterChange {
    pub date: Date,
    /// Its member's position.
    pub member: usize,
    pub what: String,
    /// None is all that they hold.
    pub amount: Option<Amount>,
}

impl Outcome {
    /// Earliest first.
    pub fn register_changes(&self, year: usize) -> Vec<RegisterChange> {
        let calendar = &self.accounts.calendar;
        let days = calendar.end_of(year.saturating_sub(1))..calendar.end_of(year);
        let mut changes = Vec::new();
        for (member, entry) in self.accounts.register.0.iter().enumerate() {
            let joined = entry.date.map(|date| (date, text!("year-joins").into(), Some(entry.amount)));
            let later = entry.events.iter().map(|event| {
                let (what, amount) = match &event.change {
                    Change::PayIn { amount } => (text!("year-adds").into(), Some(*amount)),
                    Change::Withdraw { amount } => (text!("year-asks-to-withdraw").into(), *amount),
                    Change::Repaid { amount } => (text!("year-is-paid-back").into(), *amount),
                    Change::Transfer { to, amount } => (text!("year-transfers", to = to.as_str()), *amount),
                    Change::Dies => (text!("year-dies").into(), None),
                };
                (event.date, what, amount)
            });
            let own = joined.into_iter().chain(later).filter(|(date, ..)| days.contains(date));
            changes.extend(own.map(|(date, what, amount)| RegisterChange {
                date,
                member,
                what,
                amount: amount.map(Amount::from),
            }));
        }
        changes.sort_by_key(|change| change.date);
        changes
    }

    /// Each member's capital at the end of a year: before that day's payments, and after them.
    pub fn holdings_at_end(&self, year: usize) -> Vec<[Amount; 2]> {
        let accounts = &self.accounts;
        let holding = |&(class, position): &(usize, usize)| {
            let mut held = [Money::ZERO; 2];
            for (when, kind, paid) in accounts.split(class).member(position) {
                if when.year() <= year && moves_capital(kind) {
                    let is_last = when.year() == year && year > 0 && kind.is_paid_at_year_end();
                    held[usize::from(is_last)..].iter_mut().for_each(|held| *held -= paid);
                }
            }
            held.map(|held| accounts.amount(held))
        };
        accounts.roster.places.iter().map(holding).collect()
    }
}
