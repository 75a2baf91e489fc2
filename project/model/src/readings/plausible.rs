//! What a measured quantity can plausibly be.

use messages::{Figure, Message, say};

#[derive(Clone, Copy)]
pub struct Plausible {
    pub name: &'static str,
    unit: &'static str,
    range: (f64, f64),
}

const fn between(name: &'static str, lowest: f64, highest: f64, unit: &'static str) -> Plausible {
    Plausible { name, unit, range: (lowest, highest) }
}

impl Plausible {
    pub const GLOBAL: Self = between("global irradiance", -20.0, 1600.0, "W/m²");
    pub const DIRECT: Self = between("direct irradiance", -20.0, 1600.0, "W/m²");
    pub const DIFFUSE: Self = between("diffuse irradiance", -20.0, 1200.0, "W/m²");
    pub const ALBEDO: Self = between("albedo", 0.0, 1.0, "as a share");
    pub const TEMPERATURE: Self = between("temperature", -90.0, 65.0, "°C");
    pub const WIND: Self = between("wind speed", 0.0, 90.0, "m/s");
    pub const DIRECTION: Self = between("wind direction", -180.0, 360.0, "degrees");
    pub const PRESSURE: Self = between("air pressure", 40_000.0, 115_000.0, "Pa");
    pub const TURBINE_POWER: Self = between("power", -500.0, 30_000.0, "kW");
    pub const THRUST: Self = between("thrust coefficient", 0.0, 10.0, "as a share");
    pub const METERED: Self = between("reading", -2e6, 2e6, "kW");
    pub const HEIGHT: Self = between("height", 0.0, 1000.0, "m");
    pub const LATITUDE: Self = between("latitude", -90.0, 90.0, "degrees");
    pub const LONGITUDE: Self = between("longitude", -180.0, 180.0, "degrees");
    pub const ELEVATION: Self = between("elevation", -500.0, 9000.0, "m");
    pub const CLOCK_OFFSET: Self = between("time zone", -16.0, 16.0, "hours");
    pub(crate) const MONTHLY_SUNLIGHT: Self = between("month's sunlight", 0.0, 400.0, "kWh/m²");
    pub(crate) const RATIO: Self = between("ratio", 0.0, 20.0, "times the mean");

    pub fn allows(&self, value: f64) -> bool {
        (self.range.0..=self.range.1).contains(&value)
    }

    pub fn check(&self, value: f64) -> Result<f64, Message> {
        if self.allows(value) {
            return Ok(value);
        }
        let [value, lowest, highest] =
            [(value * 1e4).round() / 1e4, self.range.0, self.range.1].map(Figure::Exact);
        Err(say!(
            "the {} of {} is not between {} and {} {}. Check the value and its unit.",
            self.name,
            value,
            lowest,
            highest,
            self.unit
        ))
    }

    pub(crate) fn check_all(&self, values: &[f64]) -> Result<(), Message> {
        values.iter().try_for_each(|&value| self.check(value).map(drop))
    }
}
