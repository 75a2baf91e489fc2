//! Weather to kilowatt-hours. Knows no money, file format, clock or locale.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

pub mod battery;
mod calendar;
pub mod demand;
mod exceedance;
pub mod heat;
pub mod off_grid;
pub mod pv;
pub mod sharing;
mod store;
mod units;
pub mod wind;

use calendar::month_of_day;
pub use calendar::{DAYS_IN_MONTH, HOURS_IN_YEAR, HourlyOutput, hours_of_month};
pub use exceedance::{Exceedance, Spread};
pub use units::{
    Bounded, Celsius, Decibels, Degrees, Fraction, Hours, KilowattHours, Kilowatts, Metres,
    MetresPerSecond,
};
