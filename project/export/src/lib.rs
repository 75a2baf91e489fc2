//! What leaves Commonwatt: explanations, the workbook, spreadsheets, bank files, the JSON report, links and hand-outs.
//!
//! Nothing is worked out here. [`explain()`] and [`workbook()`] read back the steps that the engine recorded.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

mod bank;
mod csv;
mod explain;
mod journal;
mod link;
mod payments;
mod privacy;
mod register;
mod report;
mod statement;
mod workbook;

pub use self::csv::{table_csv, table_for_clipboard};
pub use bank::{BankFormat, Doubt, Payees, Payer, usual_pay_day};
pub use explain::{Arithmetic, Explanation, explain};
pub use journal::journal_csv;
pub use link::{from_link, from_packed, to_link, to_packed};
pub use payments::{payments_csv, tax_list_csv};
pub use privacy::{without_members, without_meter_data};
pub use register::register_csv;
pub use report::{Report, report};
pub use statement::{Certificate, Statement, statement_files};
pub use workbook::workbook;
