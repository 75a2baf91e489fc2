//! The words and figures for output, income and costs.

use super::Year;
use crate::parts::cell::Cell;
use messages::{Amount, text};
use model::file::actuals::Measured;

pub(super) fn label_of(of: Measured) -> &'static str {
    match of {
        Measured::Output => text!("year-output"),
        Measured::Income => text!("year-all-income"),
        Measured::Costs => text!("year-all-costs"),
    }
}

pub(super) fn cell(year: &Year, of: Measured, amount: Amount) -> Cell {
    if of == Measured::Output { Cell::whole(amount.as_f64()) } else { Cell::money(year.ui, amount) }
}
