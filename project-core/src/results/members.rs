//! One member's money: a real one from the register, or "if I put in this much".

use super::{Books, Outcome, Returns, RowStyle, Table, labels};
use crate::input::Cash;
use crate::{Amount, number};
use finance_core::{ClassSplit, Holding, Kind, Moment, Money};
use rust_decimal::Decimal;
use serde::Serialize;
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MemberResult {
    pub name: String,
    pub amount: Amount,
    pub returns: Returns,
    /// By kind of payment.
    pub payments: Table,
}

/// The members' payments, split to the minor unit. Worth keeping while the outcome lasts.
pub struct Members {
    split: ClassSplit,
    holdings: Vec<Money>,
}

impl Books {
    /// What members put in beyond the register, held by people who have yet to join.
    pub(super) fn unregistered(&self) -> Money {
        (self.members_capital() - self.register.total(self.settings.currency)).positive()
    }

    /// Yearly use on the register, with those yet to join using as much for their money.
    fn kwh_registered_and_not(&self) -> (f64, f64) {
        let registered: f64 = self
            .register
            .0
            .iter()
            .filter_map(|member| member.kwh_per_year)
            .map(|kwh| kwh.get())
            .sum();
        let per_unit = registered / self.register.total(self.settings.currency).as_f64().max(1.0);
        (registered, per_unit * self.unregistered().as_f64())
    }

    fn member_result(
        &self,
        name: &str,
        amount: Money,
        payments: impl Iterator<Item = (Moment, Kind, Money)>,
    ) -> MemberResult {
        let timeline = self.ledger().timeline();
        let mut net: Vec<Money> = timeline.blank();
        let mut by_kind = BTreeMap::<Kind, Vec<Money>>::new();
        let mut by_moment = BTreeMap::<Moment, Money>::new();
        for (when, kind, amount) in payments {
            by_kind.entry(kind).or_insert_with(|| timeline.blank())[when.year()] += amount;
            *by_moment.entry(when).or_default() += amount;
            net[when.year()] += amount;
        }
        let rows = by_kind.iter().map(|(&kind, by_year)| {
            let (key, label) = labels::kind(kind);
            self.row(RowStyle::Item, key, label, by_year)
        });
        MemberResult {
            name: name.into(),
            amount: self.amount(amount),
            returns: self.returns_on(&by_moment.into_iter().collect::<Vec<_>>()),
            payments: Table::new("member", name, "", rows.chain(self.net_rows(&net)).collect()),
        }
    }
}

impl Outcome {
    pub fn members(&self) -> Members {
        let books = &self.books;
        let registered = books.register.0.iter().map(|member| {
            (
                books.settings.currency.money(member.amount),
                member.kwh_per_year.map_or(0.0, |kwh| kwh.get()),
            )
        });
        let rest = (books.unregistered(), books.kwh_registered_and_not().1);
        let holders: Vec<(Money, f64)> = registered.chain([rest]).collect();
        let watt_hours = |kwh: f64| (kwh * 1000.0).round() as u64;
        let holdings: Vec<_> = holders
            .iter()
            .map(|&(amount, kwh)| {
                Holding::builder().amount(amount).patronage(watt_hours(kwh)).build()
            })
            .collect();
        Members {
            split: ClassSplit::new(books.ledger(), books.run.cast.members, &holdings),
            holdings: holders.into_iter().map(|(amount, _)| amount).collect(),
        }
    }

    /// The register's member at this position.
    pub fn member(&self, members: &Members, index: usize) -> Option<MemberResult> {
        let name = &self.books.register.0.get(index)?.name;
        Some(self.books.member_result(
            name,
            *members.holdings.get(index)?,
            members.split.member(index),
        ))
    }

    /// Everyone who has yet to join, as one. With the register's members they make up the class.
    pub fn members_to_come(&self, members: &Members) -> Option<MemberResult> {
        let index = members.holdings.len().checked_sub(1)?;
        let amount = Some(members.holdings[index]).filter(|&amount| amount > Money::ZERO)?;
        Some(self.books.member_result(
            "Not yet on the register",
            amount,
            members.split.member(index),
        ))
    }

    /// Whether what a member gets depends on the power they use.
    pub fn pays_by_use(&self) -> bool {
        let books = &self.books;
        books.total(books.run.cast.members, &[Kind::Patronage]) > Money::ZERO
            && books.kwh_registered_and_not().0 > 0.0
    }

    /// For someone who holds this much of what members put in. Without their yearly use, patronage
    /// follows the amount too. None if members put in nothing.
    pub fn if_i_put_in(
        &self,
        amount: Decimal,
        kwh_per_year: Option<Decimal>,
    ) -> Option<MemberResult> {
        let books = &self.books;
        let capital = Some(books.members_capital()).filter(|&capital| capital > Money::ZERO)?;
        let amount = books.settings.currency.money(Cash::exactly(amount));
        let by_amount = amount.as_f64() / capital.as_f64();
        let (registered, to_come) = books.kwh_registered_and_not();
        let by_use = kwh_per_year
            .filter(|_| registered > 0.0)
            .map(|kwh| (number::to_f64(kwh) / (registered + to_come)).min(1.0));

        // Rounding each kind's running total means that capital comes back to the cent.
        let mut so_far = BTreeMap::<Kind, (Money, Money)>::new();
        let mut postings: Vec<_> = books.ledger().postings().iter().collect();
        postings.sort_by_key(|posting| posting.when);
        let payments = postings.into_iter().filter_map(|posting| {
            let to_class =
                Some(posting.net_for(books.run.cast.members)).filter(|&net| net != Money::ZERO)?;
            let (class, mine) = so_far.entry(posting.kind).or_default();
            *class += to_class;
            let share = by_use.filter(|_| posting.kind == Kind::Patronage).unwrap_or(by_amount);
            let before = std::mem::replace(mine, class.scaled(share));
            Some((posting.when, posting.kind, *mine - before))
        });
        Some(books.member_result("", amount, payments))
    }
}
