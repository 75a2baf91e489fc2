//! The heat that homes need in each hour, and the sources that meet it.

mod building;
mod sources;
mod supply;

pub use building::{Building, Outdoors, Surface, water_heating};
pub use sources::{Chp, Collector, HeatPump, HeatSource, varied_by_day};
pub use supply::{Hour, Power, Prices, Supply};
