//! One year's accounts, as a general meeting has them.

use crate::deal::closed::{sum_in, sums};
use crate::results::{Accounts, RowStyle, labels, statements};
use finance_core::{Heading, Kind, Money};
use messages::{Amount, Figure, text};
use model::file::closed::Sums;

const PAYOUTS: [Kind; 8] = [
    Kind::ShareInterest,
    Kind::Dividend,
    Kind::Patronage,
    Kind::Distribution,
    Kind::Donation,
    Kind::Rent,
    Kind::BillCredit,
    Kind::Overpayment,
];

/// Of the co-op if there is one, and otherwise of the project.
#[derive(Clone, Debug, PartialEq)]
pub struct YearAccounts {
    /// With each kind of payout on a line of its own.
    pub income_statement: Vec<AccountsLine>,
    pub balance_sheet: Vec<AccountsLine>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct AccountsLine {
    /// The table's key and the row's, as in `balance_sheet/cash`.
    pub key: String,
    pub label: String,
    pub is_total: bool,
    /// For the year, and for the one before.
    pub amounts: [Amount; 2],
}

impl YearAccounts {
    pub fn lines(&self) -> impl Iterator<Item = &AccountsLine> {
        self.income_statement.iter().chain(&self.balance_sheet)
    }
}

impl Accounts {
    /// A closed year's are as they were when it was closed.
    pub fn of_year(&self, year: usize) -> YearAccounts {
        let (entities, currency) = (&self.run.settlement.entities, self.settings.currency);
        let entity = &entities[entities.len() - 1];
        let line = |key: String, label: &str, is_total, by_year: &dyn Fn(usize) -> Money| {
            let amounts = [year, year.saturating_sub(1)].map(|year| {
                let closed = self.closed_years.get(year);
                self.amount(closed.map_or_else(
                    || by_year(year),
                    |closed| sum_in(&closed.accounts, &key, currency),
                ))
            });
            let shown = if year > 1 { &amounts[..] } else { &amounts[..1] };
            let is_shown = is_total || shown.iter().any(|amount| !amount.exact().is_zero());
            is_shown.then(|| AccountsLine { key, label: label.into(), is_total, amounts })
        };
        let payout = |kind: Kind| {
            let paid = self.ledger().net(entity.party, |posting| {
                posting.kind == kind && Heading::of(posting, entity.party) == Heading::Payout
            });
            let (key, label) = labels::kind(kind);
            line(format!("payouts/{key}"), label, false, &|year| paid[year])
        };
        let [income_statement, _, balance_sheet] = statements::rows(self, entity);
        let [income_statement, balance_sheet] =
            [("income_statement", income_statement), ("balance_sheet", balance_sheet)].map(
                |(table, rows)| {
                    let lines = rows.iter().flat_map(|row| -> Vec<_> {
                        if row.key == "payouts" {
                            return PAYOUTS.into_iter().filter_map(payout).collect();
                        }
                        let amount = |year: usize| match row.values.get(year) {
                            Some(&Figure::Money(amount)) => currency.money(amount),
                            _ => Money::ZERO,
                        };
                        let label = if row.key == "ebitda" {
                            text!("statements-operating-surplus")
                        } else {
                            &row.label
                        };
                        line(
                            format!("{table}/{}", row.key),
                            label,
                            row.style == RowStyle::Total,
                            &amount,
                        )
                        .into_iter()
                        .collect()
                    });
                    lines.collect()
                },
            );
        YearAccounts { income_statement, balance_sheet }
    }

    pub(super) fn accounts_as_facts(&self, year: usize) -> Sums {
        let (accounts, currency) = (self.of_year(year), self.settings.currency);
        sums(
            accounts.lines().map(|line| (line.key.as_str(), currency.money(line.amounts[0]))),
            currency,
        )
    }
}
