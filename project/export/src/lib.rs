//! What leaves Commonwatt: explanations, the workbook, spreadsheets, the JSON report, links and copies to hand out.
//!
//! Nothing is worked out here. [`explain()`] and [`workbook()`] read back the steps that the engine recorded.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

mod csv;
mod explain;
mod link;
mod payments;
mod privacy;
mod register;
mod report;
mod workbook;

pub use self::csv::{table_csv, table_for_clipboard};
pub use explain::{Arithmetic, Explanation, explain};
pub use link::{from_link, from_packed, to_link, to_packed};
pub use payments::payments_csv;
pub use privacy::{without_members, without_meter_data};
pub use register::register_csv;
pub use report::{Report, report};
pub use workbook::workbook;
