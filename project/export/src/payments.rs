//! A payment list as a spreadsheet.

use crate::csv::Csv;
use messages::{DecimalMark, text};
use simulation::PaymentList;

/// For a spreadsheet that uses this decimal mark.
pub fn payments_csv(list: &PaymentList, mark: DecimalMark) -> String {
    let mut csv = Csv::new(mark);
    csv.texts([
        text!("export-member-number"),
        text!("export-name"),
        text!("export-class"),
        text!("export-payments-from"),
        text!("export-payments-to"),
        text!("export-payments-average-holding"),
    ]);
    csv.texts(list.columns.iter().copied()).end_row();
    let from = list.first_day.to_string();
    let to = list.last_day.to_string();
    for row in &list.rows {
        csv.texts([row.number.as_str(), &row.name, &row.class, &from, &to]);
        csv.amounts([&row.average_holding]).amounts(&row.amounts).end_row();
    }
    csv.texts(["", text!("export-payments-total"), "", "", "", ""]).amounts(&list.totals).end_row();
    csv.finish()
}
