//! What to pay each member at the end of one year.

use super::{Outcome, labels};
use crate::{Amount, DecimalMark};
use finance_core::{Kind, Money};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PaymentList {
    /// The label of each amount. The last is what to pay.
    pub columns: Vec<&'static str>,
    /// The register in order, then any members yet to join.
    pub rows: Vec<PaymentRow>,
    pub totals: Vec<Amount>,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PaymentRow {
    pub number: String,
    pub name: String,
    pub class: String,
    pub amounts: Vec<Amount>,
}

impl Outcome {
    /// Leaves out members' own tax, and money that they pay in or transfer during the year.
    pub fn payment_list(&self, year: usize) -> PaymentList {
        let books = &self.books;
        let paid = |(class, position): (usize, usize)| {
            let due = books.splits()[class].member(position).filter(|&(when, kind, amount)| {
                when.year() == year
                    && amount != Money::ZERO
                    && !kind.is_income_tax()
                    && !matches!(kind, Kind::Subscription | Kind::Transfer)
            });
            due.fold(BTreeMap::<Kind, Money>::new(), |mut by_kind, (_, kind, amount)| {
                *by_kind.entry(kind).or_default() += amount;
                by_kind
            })
        };
        let registered =
            books.register.0.iter().zip(&books.roster.places).map(|(member, &place)| {
                (member.number.as_str(), member.name.as_str(), place.0, paid(place))
            });
        let to_come = books.roster.classes.iter().enumerate().map(|(index, class)| {
            ("", "Not yet on the register", index, paid((index, class.members.len())))
        });
        let entries: Vec<_> =
            registered.chain(to_come.filter(|(.., paid)| !paid.is_empty())).collect();

        let kinds: BTreeSet<Kind> =
            entries.iter().flat_map(|(.., paid)| paid.keys().copied()).collect();
        let mut totals = vec![Money::ZERO; kinds.len() + 1];
        let rows = entries.into_iter().map(|(number, name, class, paid)| {
            let amounts = kinds
                .iter()
                .map(|kind| paid.get(kind).copied().unwrap_or_default())
                .chain([paid.values().copied().sum()]);
            let amounts = amounts.zip(&mut totals).map(|(amount, total)| {
                *total += amount;
                books.amount(amount)
            });
            PaymentRow {
                number: number.into(),
                name: name.into(),
                class: books.roster.classes[class].name.clone(),
                amounts: amounts.collect(),
            }
        });
        PaymentList {
            rows: rows.collect(),
            columns: kinds.iter().map(|&kind| labels::kind(kind).1).chain(["To pay"]).collect(),
            totals: totals.into_iter().map(|total| books.amount(total)).collect(),
        }
    }
}

impl PaymentList {
    /// For a spreadsheet that uses this decimal mark.
    pub fn to_csv(&self, mark: DecimalMark) -> String {
        let (delimiter, point) = if mark == DecimalMark::Comma { (b';', ",") } else { (b',', ".") };
        // Without a byte-order mark Excel misreads accents.
        let mut writer = csv::WriterBuilder::new()
            .delimiter(delimiter)
            .from_writer("\u{feff}".as_bytes().to_vec());
        let mut write = |texts: [&str; 3], cells: Vec<String>| {
            // Writing rows of one length to memory cannot fail.
            let _ = writer.write_record(texts.map(as_text).into_iter().chain(cells));
        };
        let numbers = |amounts: &[Amount]| {
            amounts.iter().map(|amount| amount.0.to_string().replace('.', point)).collect()
        };
        write(
            ["Member number", "Name", "Class"],
            self.columns.iter().map(|&label| label.into()).collect(),
        );
        for row in &self.rows {
            write([&row.number, &row.name, &row.class], numbers(&row.amounts));
        }
        write(["", "Total", ""], numbers(&self.totals));
        String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
    }
}

/// A leading apostrophe stops a spreadsheet from running a name as a formula.
fn as_text(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}")
    } else {
        text.into()
    }
}
