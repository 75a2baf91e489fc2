//! Figures in rows, one column a year.

use super::{Accounts, labels};
use finance_core::{Money, Order, PartyId, Posting};
use messages::{Figure, text};
use model::caption::Caption;

use serde::Serialize;

/// Whether yearly amounts are as they will be paid, or have inflation taken out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MoneyBasis {
    /// What will actually be paid.
    #[default]
    Nominal,
    /// With inflation since financial close taken out.
    Today,
}

/// Figures by year, from year 0.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Table {
    pub key: &'static str,
    pub title: String,
    pub note: &'static str,
    pub rows: Vec<Row>,
}

/// One line of a [`Table`].
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Row {
    /// Says what the row is. Several rows can share one.
    pub key: &'static str,
    pub label: String,
    pub style: RowStyle,
    /// From year 0.
    pub values: Vec<Figure>,
}

/// Whether a [`Row`] is a part, a sum, or stands beside them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum RowStyle {
    Item,
    Total,
    /// For information; not part of any total.
    Memo,
}

impl Row {
    pub(super) fn memo(
        key: &'static str,
        label: impl Into<String>,
        values: impl Iterator<Item = Figure>,
    ) -> Self {
        Self { key, label: label.into(), style: RowStyle::Memo, values: values.collect() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.values.iter().all(|value| {
            matches!(value, Figure::Blank)
                || matches!(value, Figure::Money(amount) if amount.exact().is_zero() && !amount.trace().is_formula())
        })
    }
}

impl Table {
    /// Leaves out rows with nothing in them, other than totals.
    pub(super) fn new(
        key: &'static str,
        title: impl Into<String>,
        note: &'static str,
        mut rows: Vec<Row>,
    ) -> Self {
        rows.retain(|row| row.style == RowStyle::Total || !row.is_empty());
        Self { key, title: title.into(), note, rows }
    }

    pub(super) fn in_basis(mut self, basis: MoneyBasis, accounts: &Accounts) -> Self {
        let settings = &accounts.settings;
        if basis == MoneyBasis::Today {
            for (year, value) in
                self.rows.iter_mut().flat_map(|row| row.values.iter_mut().enumerate())
            {
                if let Figure::Money(amount) = value {
                    let money = settings.currency.money(*amount);
                    *amount = settings.currency.amount(accounts.in_todays_money()(money, year));
                }
            }
        }
        self
    }
}

/// Adds rows of money year by year.
pub(super) fn sum(rows: &[&[Money]]) -> Vec<Money> {
    let years = rows.first().map_or(0, |row| row.len());
    (0..years).map(|year| rows.iter().map(|row| row[year]).sum()).collect()
}

/// Gives each year's amount a name for explanations.
pub(super) fn named(name: &str, by_year: &[Money]) -> Vec<Money> {
    let each = by_year.iter().enumerate();
    each.map(|(year, amount)| amount.called(|| Caption::money(name, "").in_year(year))).collect()
}

pub(super) fn negated(row: &[Money]) -> Vec<Money> {
    row.iter().map(|&amount| -amount).collect()
}

pub(super) fn running_total(row: &[Money]) -> Vec<Money> {
    let add = |total: &mut Money, &amount: &Money| {
        *total += amount;
        Some(*total)
    };
    row.iter().scan(Money::ZERO, add).collect()
}

pub(super) fn changes(balances: &[Money]) -> Vec<Money> {
    balances
        .iter()
        .scan(Money::ZERO, |before, &balance| Some(balance - std::mem::replace(before, balance)))
        .collect()
}

impl Accounts {
    pub(super) fn row(
        &self,
        style: RowStyle,
        key: &'static str,
        label: impl Into<String>,
        by_year: &[Money],
    ) -> Row {
        let label = label.into();
        let values =
            named(&label, by_year).into_iter().map(|money| self.amount(money).into()).collect();
        Row { key, label, style, values }
    }

    /// A party's payments by year, with one entry for each line, or each kind and other party.
    pub(super) fn itemised(
        &self,
        party: PartyId,
        name_others: bool,
    ) -> Vec<(&'static str, String, Vec<Money>)> {
        let other = |posting: &Posting| {
            name_others.then_some(if posting.from == party { posting.to } else { posting.from })
        };
        let mut groups: Vec<(&Posting, Vec<Money>)> = Vec::new();
        for posting in self.ledger().postings().iter().filter(|posting| posting.involves(party)) {
            let alike = |first: &Posting| {
                (first.kind, first.line, other(first))
                    == (posting.kind, posting.line, other(posting))
            };
            let index = groups.iter().position(|(first, _)| alike(first)).unwrap_or_else(|| {
                groups.push((posting, self.ledger().timeline().blank()));
                groups.len() - 1
            });
            groups[index].1[posting.when.year()] += posting.net_for(party);
        }
        groups.order_by_key(|(first, _)| first.kind);
        groups
            .into_iter()
            .map(|(first, by_year)| {
                (labels::kind(first.kind).0, self.label(first, other(first)), by_year)
            })
            .collect()
    }

    pub(super) fn item_rows(&self, party: PartyId, name_others: bool) -> Vec<Row> {
        let items = self.itemised(party, name_others).into_iter();
        items.map(|(key, label, by_year)| self.row(RowStyle::Item, key, label, &by_year)).collect()
    }

    /// The rows under anyone's payments.
    pub(super) fn net_rows(&self, net: &[Money]) -> [Row; 2] {
        [
            self.row(RowStyle::Total, "net", text!("results-in-the-year"), net),
            self.row(
                RowStyle::Memo,
                "running_total",
                text!("table-running-total"),
                &running_total(net),
            ),
        ]
    }
}
