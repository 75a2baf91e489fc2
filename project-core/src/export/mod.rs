//! What leaves Commonwatt: spreadsheets, links and copies to hand out.

mod assumptions;

mod link;
mod privacy;
mod register;
mod workbook;

pub use assumptions::Assumption;
