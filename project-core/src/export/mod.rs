//! What leaves Commonwatt: spreadsheets, links and copies to hand out.

mod assumptions;
mod csv;
mod link;
mod privacy;
mod workbook;

pub use assumptions::Assumption;
pub(crate) use csv::Csv;
