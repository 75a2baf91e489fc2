//! What a project keeps of a user's file, and the limits that such values must meet.

mod plausible;
mod remark;
mod series;
mod size;

pub use plausible::Plausible;
pub use remark::Remark;
pub use series::{Dates, Series};
pub use size::{check_count, check_json_size};
