//! Who came and went in a year, and what each holds.

use crate::results::Outcome;
use crate::results::holders::moves_capital;
use finance_core::{Kind, Money, Order};
use jiff::civil::Date;
use messages::{Amount, text};
use model::file::members::{Change, Member};
use rust_decimal::Decimal;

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
            let joined =
                entry.date.map(|date| (date, text!("year-joins").into(), Some(entry.amount)));
            let later = entry.events.iter().map(|event| {
                let (what, amount) = match &event.change {
                    Change::PayIn { amount } => (text!("year-adds").into(), Some(*amount)),
                    Change::Withdraw { amount } => (text!("year-asks-to-withdraw").into(), *amount),
                    Change::Repaid { amount } => (text!("year-is-paid-back").into(), *amount),
                    Change::Transfer { to, amount } => {
                        (text!("year-transfers", to = to.as_str()), *amount)
                    }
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
        changes.order_by_key(|change| change.date);
        changes
    }

    /// Each member's capital at the end of a year: before that day's payments, after them, and leaving out all that
    /// was ever reinvested or repaid on schedule. Empty if what they hold is not what they paid.
    pub fn holdings_at_end(&self, year: usize, are_only_offers: bool) -> Vec<[Decimal; 3]> {
        let accounts = &self.accounts;
        if are_only_offers || !accounts.roster.has_members() {
            return Vec::new();
        }
        let end = accounts.calendar.end_of(year);
        let holding = |(&(class, position), member): (&(usize, usize), &Member)| {
            // A class that is raised later has no capital yet, whatever its members have paid.
            if accounts.roster.classes[class].raised_on.is_some_and(|day| day >= end) {
                let events =
                    member.events.iter().filter(|event| event.date < end).cloned().collect();
                let so_far = Member { events, ..member.clone() }.net_amount();
                return [if member.date.is_none_or(|day| day < end) {
                    so_far
                } else {
                    Decimal::ZERO
                }; 3];
            }
            let mut held = [Money::ZERO; 3];
            let payments = accounts.split(class).member(position);
            for (when, kind, paid) in
                payments.filter(|&(when, kind, _)| when.year() <= year && moves_capital(kind))
            {
                let is_at_an_end = when.year() > 0 && kind.is_paid_at_year_end();
                let counts = [
                    !is_at_an_end || when.year() < year,
                    true,
                    !is_at_an_end || kind == Kind::Withdrawal,
                ];
                held.iter_mut()
                    .zip(counts)
                    .filter(|(_, counts)| *counts)
                    .for_each(|(held, _)| *held -= paid);
            }
            held.map(|held| accounts.amount(held).exact())
        };
        accounts.roster.places.iter().zip(accounts.register.0.iter()).map(holding).collect()
    }
}
