//! An option's shares, bonds and loans as one list.

use super::loans::Loan;
use super::offer::{Notes, Raise};
use super::options::OwnershipOption;
use super::rates::EarlyRepayment;
use crate::input::Cash;
use jiff::civil::Date;

/// One class of shares, issue of bonds or loan.
pub struct Issue<'a> {
    /// Within the option.
    pub path: String,
    pub name: &'a str,
    pub is_debt: bool,
    pub raised_on: Option<Date>,
    /// The sum, if it names one, with its path in the option.
    pub amount: Option<(Cash, String)>,
    pub early_repayments: &'a [EarlyRepayment],
}

fn sum_of(raise: &Raise, path: &str) -> Option<(Cash, String)> {
    let Raise::Amount { amount } = *raise else { return None };
    Some((amount, format!("{path}.members_put_in.amount.amount")))
}

fn of_loan(loan: &Loan, path: String) -> Issue<'_> {
    Issue {
        name: &loan.name,
        is_debt: true,
        raised_on: loan.raised_on,
        amount: loan.amount.map(|amount| (amount, format!("{path}.amount"))),
        early_repayments: &loan.early_repayments,
        path,
    }
}

fn of_notes(notes: &Notes, path: String) -> Issue<'_> {
    Issue {
        name: &notes.name,
        is_debt: true,
        raised_on: notes.raised_on,
        amount: sum_of(&notes.members_put_in, &path),
        early_repayments: &notes.early_repayments,
        path,
    }
}

impl OwnershipOption {
    /// Each list is in its own order.
    pub fn issues(&self) -> Vec<Issue<'_>> {
        let mut all: Vec<Issue> = Vec::new();
        all.extend(
            self.loans.iter().enumerate().map(|(at, loan)| of_loan(loan, format!("loans.{at}"))),
        );
        let coops = self.partner_coop().into_iter().flat_map(|coop| coop.loans.iter().enumerate());
        all.extend(coops.map(|(at, loan)| of_loan(loan, format!("through_coop.loans.{at}"))));
        all.extend(self.project_notes().map(|(notes, path)| of_notes(notes, path.into())));
        if let Some((terms, path)) = self.cooperative() {
            all.extend(
                terms
                    .bonds
                    .iter()
                    .enumerate()
                    .map(|(at, bond)| of_notes(bond, format!("{path}.bonds.{at}"))),
            );
            all.extend(terms.classes().map(|(class, key)| {
                let path = format!("{path}.{key}");
                Issue {
                    name: &class.name,
                    is_debt: false,
                    raised_on: class.raised_on,
                    amount: sum_of(&class.members_put_in, &path),
                    early_repayments: &[],
                    path,
                }
            }));
        }
        all
    }
}
