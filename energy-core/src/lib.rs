//! Weather to kilowatt-hours. Knows no money, file format, clock or locale.

mod calendar;
pub mod pv;
mod units;
pub mod wind;

pub use calendar::{DAYS_IN_MONTH, HOURS_IN_YEAR, HourlyOutput};
pub use units::{
    Celsius, Degrees, Fraction, Hours, KilowattHours, Kilowatts, Metres, MetresPerSecond,
};
