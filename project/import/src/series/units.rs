//! The units that files use, and how to convert them.

#[derive(Clone, Copy)]
pub(crate) struct Unit {
    pub label: &'static str,
    /// As [`words`](crate::sheet::words).
    spellings: &'static [&'static str],
    scale: f64,
    offset: f64,
    /// An amount in each step, such as kWh, and not a rate, such as kW.
    pub is_amount: bool,
}

const fn unit(label: &'static str, spellings: &'static [&'static str], scale: f64) -> Unit {
    Unit { label, spellings, scale, offset: 0.0, is_amount: false }
}

const fn amount(label: &'static str, spellings: &'static [&'static str], scale: f64) -> Unit {
    Unit { is_amount: true, ..unit(label, spellings, scale) }
}

/// In each list the first is taken where a heading names none.
impl Unit {
    pub(crate) const SPEED: &[Self] = &[
        unit("m/s", &["m s", "ms", "mps", "metres second", "meters second"], 1.0),
        unit(
            "km/h",
            &[
                "km h",
                "km hr",
                "km hour",
                "kmh",
                "kmph",
                "kph",
                "kilometres hour",
                "kilometers hour",
            ],
            1.0 / 3.6,
        ),
        unit("mph", &["mph", "mi h", "mi hr", "miles hour", "miles hr", "miles per hour"], 0.44704),
        unit("knots", &["knots", "kn", "kt", "kts"], 1852.0 / 3600.0),
        unit("ft/s", &["ft s", "ft sec", "feet second", "fps"], 0.3048),
    ];
    pub(crate) const ELECTRICITY: &[Self] = &[
        amount("kWh", &["kwh", "kw h", "kilowatt hours"], 1.0),
        amount("Wh", &["wh", "watt hours"], 0.001),
        amount("MWh", &["mwh"], 1000.0),
        unit("kW", &["kw", "kilowatts"], 1.0),
        unit("W", &["w", "watts"], 0.001),
        unit("MW", &["mw"], 1000.0),
        amount("J", &["j", "joules"], 1.0 / 3.6e6),
        amount("MJ", &["mj"], 1.0 / 3.6),
    ];
    pub(super) const LIGHT: &[Self] = &[
        unit("W/m²", &["w m2", "w m 2", "w m²"], 1.0),
        unit("kW/m²", &["kw m2", "kw m 2", "kw m²"], 1000.0),
        amount("Wh/m²", &["wh m2", "wh m 2", "wh m²"], 1.0),
        amount("kWh/m²", &["kwh m2", "kwh m 2", "kwh m²"], 1000.0),
    ];
    pub(super) const TEMPERATURE: &[Self] = &[
        unit("°C", &["c", "degc", "celsius", "celcius"], 1.0),
        Self { offset: -32.0, ..unit("°F", &["f", "degf", "fahrenheit"], 1.0 / 1.8) },
        Self { offset: -273.15, ..unit("K", &["k", "kelvin"], 1.0) },
    ];
    pub(super) const PRESSURE: &[Self] = &[
        unit("Pa", &["pa"], 1.0),
        unit("hPa or mbar", &["hpa", "mbar", "mb", "millibars"], 100.0),
        unit("kPa", &["kpa"], 1000.0),
        unit("atm", &["atm"], 101_325.0),
    ];
    pub(super) const PLAIN: Self = unit("", &[], 1.0);

    /// The position of the unit that these words name.
    pub(crate) fn named(units: &[Self], words: &str) -> Option<usize> {
        let padded = format!(" {words} ");
        units.iter().position(|unit| {
            unit.spellings.iter().any(|spelling| padded.contains(&format!(" {spelling} ")))
        })
    }

    pub(crate) fn convert(&self, value: f64) -> f64 {
        (value + self.offset) * self.scale
    }
}
