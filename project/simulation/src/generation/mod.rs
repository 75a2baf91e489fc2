//! Runs each kind of plant through its weather.

mod heat;
mod hourly;
mod improve;
pub(crate) mod known;
mod long_term;
mod part;
mod plan;
pub(crate) mod solar;
mod solar_checks;
pub(crate) mod wind;
mod wind_checks;

pub(crate) use heat::HeatNetwork;
pub(crate) use hourly::{monthly, typical_days};
pub use improve::improve;
pub(crate) use part::Part;
use part::spread;
pub use part::{LossStep, Losses};
pub use plan::{PlanMark, SitePlan};
pub use wind::WindFacts;
