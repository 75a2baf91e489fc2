//! What a measured quantity can plausibly be.

use messages::{Figure, Message, Text, say};

#[derive(Clone, Copy)]
pub struct Plausible {
    name: Text,
    unit: Text,
    range: (f64, f64),
}

const fn between(name: Text, lowest: f64, highest: f64, unit: Text) -> Plausible {
    Plausible { name, unit, range: (lowest, highest) }
}

impl Plausible {
    pub const GLOBAL: Self =
        between(Text("plausible-global-irradiance"), -20.0, 1600.0, Text("plausible-w-m"));
    pub const DIRECT: Self =
        between(Text("plausible-direct-irradiance"), -20.0, 1600.0, Text("plausible-w-m"));
    pub const DIFFUSE: Self =
        between(Text("plausible-diffuse-irradiance"), -20.0, 1200.0, Text("plausible-w-m"));
    pub const ALBEDO: Self =
        between(Text("plausible-albedo"), 0.0, 1.0, Text("plausible-as-a-share"));
    pub const TEMPERATURE: Self =
        between(Text("plausible-temperature"), -90.0, 65.0, Text("plausible-c"));
    pub const WIND: Self = between(Text("plausible-wind-speed"), 0.0, 90.0, Text("plausible-m-s"));
    pub const WIND_COMPONENT: Self =
        between(Text("plausible-wind-speed"), -90.0, 90.0, Text("plausible-m-s"));
    pub const DIRECTION: Self =
        between(Text("plausible-wind-direction"), -180.0, 360.0, Text("plausible-degrees"));
    pub const PRESSURE: Self =
        between(Text("plausible-air-pressure"), 40_000.0, 115_000.0, Text("plausible-pa"));
    pub const TURBINE_POWER: Self =
        between(Text("plausible-power"), -500.0, 30_000.0, Text("plausible-kw"));
    pub const THRUST: Self =
        between(Text("plausible-thrust-coefficient"), 0.0, 10.0, Text("plausible-as-a-share"));
    pub const METERED: Self = between(Text("plausible-reading"), -2e6, 2e6, Text("plausible-kw"));
    pub const MARKET_PRICE: Self =
        between(Text("plausible-market-price"), -1e6, 1e6, Text("plausible-per-mwh"));
    pub const HEIGHT: Self = between(Text("plausible-height"), 0.0, 1000.0, Text("plausible-m"));
    pub const LATITUDE: Self =
        between(Text("plausible-latitude"), -90.0, 90.0, Text("plausible-degrees"));
    pub const LONGITUDE: Self =
        between(Text("plausible-longitude"), -180.0, 180.0, Text("plausible-degrees"));
    pub const ELEVATION: Self =
        between(Text("plausible-elevation"), -500.0, 9000.0, Text("plausible-m"));
    pub const CLOCK_OFFSET: Self =
        between(Text("plausible-time-zone"), -16.0, 16.0, Text("plausible-hours"));
    pub(crate) const MONTHLY_SUNLIGHT: Self =
        between(Text("plausible-months-sunlight"), 0.0, 400.0, Text("plausible-kwh-m"));
    pub(crate) const RATIO: Self =
        between(Text("plausible-ratio"), 0.0, 20.0, Text("plausible-times-the-mean"));

    /// What is measured, as it is written inside a sentence.
    pub fn name(&self) -> &'static str {
        self.name.get()
    }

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
            "plausible-not-between-check-value",
            quantity = self.name(),
            value,
            lowest,
            highest,
            unit = self.unit.get()
        ))
    }

    pub(crate) fn check_all(&self, values: &[f64]) -> Result<(), Message> {
        values.iter().try_for_each(|&value| self.check(value).map(drop))
    }
}
