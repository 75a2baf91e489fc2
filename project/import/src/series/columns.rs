//! What a column holds, and how its heading shows that.

use super::Unit;
use crate::sheet::words;
use messages::text;
use model::readings::Plausible;

/// What a column of readings holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measured {
    Ignored,
    /// With or without a time of day.
    Date,
    Time,
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Electricity,
    /// Sent to the grid by a generator that is already there.
    Exported,
    Speed,
    Direction,
    Temperature,
    Pressure,
    Global,
    Direct,
    Diffuse,
    Albedo,
}

/// One column of a [`SeriesImport`](super::SeriesImport).
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub heading: String,
    pub measured: Measured,
    /// A position in [`Measured::unit_labels`].
    pub unit: usize,
    pub height_m: Option<f64>,
}

/// Words that mark a column as being about a reading, and not the reading itself.
const NOT_READINGS: &[&str] = &[
    "lost",
    "potential",
    "nameplate",
    "setpoint",
    "std",
    "stdev",
    "sd",
    "deviation",
    "max",
    "min",
    "gust",
    "source",
    "uncert",
    "flag",
    "quality",
    "clearsky",
    "clear",
    "dew",
    "deprecated",
    "units",
    "cost",
    "price",
    "dc",
    "cell",
    "module",
    "theoretical",
];
const OTHER_COMMODITIES: &[&str] = &[
    "gas", "m 3", "m³", "therm", "therms", "ccf", "mcf", "btu", "gallons", "reactive", "kvar",
    "kvarh", "kva", "kvah",
];
/// "Received" is from the utility's side, unless it says from where.
const EXPORTS: &[&str] =
    &["export", "exported", "exports", "received", "einspeisung", "feed", "to grid", "to the grid"];
const IMPORTS: &[&str] =
    &["import", "imported", "imports", "bezug", "from grid", "from the grid", "from utility"];
const USES: &[&str] = &["usage", "consumption", "consumed", "load", "demand", "verbrauch"];
const GENERATION: [&str; 10] = [
    "generation",
    "generated",
    "production",
    "produced",
    "output",
    "ac",
    "pv",
    "yield",
    "erzeugung",
    "solar",
];

/// What a heading says that its electricity is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    Used,
    Imported,
    Made,
    /// What a plant gives at the grid's meter, after all its losses.
    Metered,
    Unsaid,
}

impl Flow {
    pub(super) fn of(heading: &str) -> Self {
        let text = spaced(heading);
        match () {
            () if mentions(&text, IMPORTS) => Self::Imported,
            () if matches!(text.trim_end_matches(" kw"), "e grid" | "grid power") => Self::Metered,
            () if mentions(&text, &GENERATION) || text == "p" => Self::Made,
            () if mentions(&text, USES) => Self::Used,
            () => Self::Unsaid,
        }
    }
}

impl Measured {
    pub const ALL: &[Self] = &[
        Self::Ignored,
        Self::Date,
        Self::Time,
        Self::Year,
        Self::Month,
        Self::Day,
        Self::Hour,
        Self::Minute,
        Self::Electricity,
        Self::Exported,
        Self::Speed,
        Self::Direction,
        Self::Temperature,
        Self::Pressure,
        Self::Global,
        Self::Direct,
        Self::Diffuse,
        Self::Albedo,
    ];

    pub fn label(self) -> &'static str {
        match self {
            Self::Ignored => text!("import-table-not-used"),
            Self::Date => text!("import-table-date-date-time"),
            Self::Time => text!("import-table-time-of-day"),
            Self::Year => text!("import-table-year"),
            Self::Month => text!("import-table-month"),
            Self::Day => text!("import-table-day"),
            Self::Hour => text!("import-table-hour"),
            Self::Minute => text!("import-table-minute"),
            Self::Electricity => text!("import-table-electricity-used-made"),
            Self::Exported => text!("import-table-electricity-exported"),
            Self::Speed => text!("import-table-wind-speed"),
            Self::Direction => text!("import-table-wind-direction"),
            Self::Temperature => text!("import-table-air-temperature"),
            Self::Pressure => text!("import-table-air-pressure"),
            Self::Global => text!("import-table-sunlight-global-ghi"),
            Self::Direct => text!("import-table-sunlight-direct-dni"),
            Self::Diffuse => text!("import-table-sunlight-diffuse-dhi"),
            Self::Albedo => text!("import-table-ground-reflection-albedo"),
        }
    }

    pub fn unit_labels(self) -> impl ExactSizeIterator<Item = &'static str> {
        self.units().iter().map(|unit| unit.label)
    }

    pub(super) fn units(self) -> &'static [Unit] {
        match self {
            Self::Electricity | Self::Exported => Unit::ELECTRICITY,
            Self::Speed => Unit::SPEED,
            Self::Temperature => Unit::TEMPERATURE,
            Self::Pressure => Unit::PRESSURE,
            Self::Global | Self::Direct | Self::Diffuse => Unit::LIGHT,
            _ => &[],
        }
    }

    /// None for anything that is not a reading.
    pub(super) fn plausible(self) -> Option<Plausible> {
        Some(match self {
            Self::Electricity | Self::Exported => Plausible::METERED,
            Self::Speed => Plausible::WIND,
            Self::Direction => Plausible::DIRECTION,
            Self::Temperature => Plausible::TEMPERATURE,
            Self::Pressure => Plausible::PRESSURE,
            Self::Global => Plausible::GLOBAL,
            Self::Direct => Plausible::DIRECT,
            Self::Diffuse => Plausible::DIFFUSE,
            Self::Albedo => Plausible::ALBEDO,
            _ => return None,
        })
    }

    /// The codes by which loggers and weather formats say "missing".
    pub(super) fn is_missing(self, written: f64) -> bool {
        let nines = [9999.0, 99_999.0, 999_999.0].contains(&written.abs());
        match self {
            Self::Electricity | Self::Exported => written < 0.0 && (nines || written == -999.0),
            Self::Pressure => written <= 0.0 || (nines && written != 99_999.0),
            Self::Global | Self::Direct | Self::Diffuse => nines || written <= -99.0,
            Self::Direction => nines || written.abs() == 999.0,
            _ => nines || written <= -99.0 || [99.9, 999.0, 999.9].contains(&written),
        }
    }

    pub(super) fn from_heading(heading: &str) -> Self {
        let text = spaced(heading);
        let has = |any: &[&str]| mentions(&text, any);
        match text.as_str() {
            "year" | "yr" | "jahr" => return Self::Year,
            "month" | "mo" | "monat" => return Self::Month,
            "day" | "dy" | "tag" => return Self::Day,
            "hour" | "hr" | "hour ending" | "stunde" => return Self::Hour,
            "minute" | "min" => return Self::Minute,
            "g h" => return Self::Global,
            "gb n" => return Self::Direct,
            "gd h" => return Self::Diffuse,
            "sp" | "ps" => return Self::Pressure,
            "p" | "e grid" | "e grid kw" => return Self::Electricity,
            _ => {}
        }
        let at_a_height =
            |letter: &str| text.split(' ').next() == Some(letter) && height(heading).is_some();
        match () {
            () if is_not_a_reading(heading) => Self::Ignored,
            () if has(&["period", "time", "date", "illum", "rotor", "generator", "plane"]) => {
                Self::Ignored
            }
            () if has(&["dni", "dn", "direct", "beam"]) => Self::Direct,
            () if has(&["dhi", "df", "diffuse"]) => Self::Diffuse,
            () if has(&["ghi", "gh", "global", "globalstrahlung"]) => Self::Global,
            () if has(&["albedo", "alb"]) => Self::Albedo,
            () if has(&[
                "direction",
                "dir",
                "wdir",
                "wd",
                "vane",
                "winddirection",
                "windrichtung",
            ]) =>
            {
                Self::Direction
            }
            () if has(&[
                "speed",
                "spd",
                "wspd",
                "ws",
                "windspeed",
                "anem",
                "anemometer",
                "velocity",
                "windgeschwindigkeit",
            ]) =>
            {
                Self::Speed
            }
            () if has(&["temperature", "temp", "tdry", "dry bulb", "temperatur"])
                || at_a_height("t") =>
            {
                Self::Temperature
            }
            () if has(&["pressure", "pres", "bp", "luftdruck"]) || at_a_height("p") => {
                Self::Pressure
            }
            () if has(&["m 2", "m²", "irradiance", "zenith", "azimuth", "angle"]) => Self::Ignored,
            () if speaks_of_exports(heading) => Self::Exported,
            () if Flow::of(heading) != Flow::Unsaid
                || has(&["energy", "power", "electricity", "leistung"])
                || has(&["kwh", "wh", "mwh", "kw", "mw"]) =>
            {
                Self::Electricity
            }
            () => Self::Ignored,
        }
    }
}

impl Column {
    pub(super) fn new(heading: &str, measured: Measured) -> Self {
        let unit = Unit::named(measured.units(), &words(heading)).unwrap_or(0);
        Self {
            heading: heading.chars().take(80).collect(),
            measured,
            unit,
            height_m: height(heading),
        }
    }

    pub(crate) fn unit(&self) -> Unit {
        self.measured.units().get(self.unit).copied().unwrap_or(Unit::PLAIN)
    }
}

pub(super) fn is_not_a_reading(heading: &str) -> bool {
    // "15 min" is a step, not a minimum.
    mentions(&spaced(heading).replace("5 min", "").replace("0 min", ""), NOT_READINGS)
        || is_other_commodity(heading)
}

pub(crate) fn is_other_commodity(text: &str) -> bool {
    mentions(&spaced(text), OTHER_COMMODITIES)
}

pub(crate) fn speaks_of_exports(text: &str) -> bool {
    mentions(&spaced(text), EXPORTS) && !mentions(&spaced(text), IMPORTS)
}

pub(super) fn mentions(words: &str, any: &[&str]) -> bool {
    let padded = format!(" {words} ");
    any.iter().any(|word| padded.contains(&format!(" {word} ")))
}

/// As [`words`], and also split where a logger runs them together, as in `Spd80mNStd`.
fn spaced(heading: &str) -> String {
    let letters: Vec<char> = heading.chars().collect();
    let mut text = String::new();
    for (at, &letter) in letters.iter().enumerate() {
        let before = at.checked_sub(1).map_or(' ', |before| letters[before]);
        let long_word =
            letters.get(at + 1..at + 3).is_some_and(|next| next.iter().all(|c| c.is_lowercase()));
        if (letter.is_uppercase() && long_word)
            || letter.is_ascii_digit() != before.is_ascii_digit()
        {
            text.push(' ');
        }
        text.push(letter);
    }
    words(&text)
}

/// A number followed by m or ft, or else the only number if it is too large to count channels.
fn height(heading: &str) -> Option<f64> {
    let lower = heading.to_lowercase();
    let is_digit = |c: char| c.is_ascii_digit() || c == '.';
    let numbers = lower.split(|c| !is_digit(c)).filter_map(|digits| {
        let after = &lower[digits.as_ptr() as usize - lower.as_ptr() as usize + digits.len()..];
        Some((digits.trim_matches('.').parse::<f64>().ok()?, after.trim_start_matches([' ', '_'])))
    });
    let numbers: Vec<(f64, &str)> =
        numbers.filter(|(_, after)| !after.starts_with("min")).collect();
    let in_metres = numbers.iter().find_map(|&(number, after)| match after {
        _ if ["ft", "feet", "foot", "'"].iter().any(|feet| after.starts_with(feet)) => {
            Some(number * 0.3048)
        }
        _ => after.starts_with('m').then_some(number),
    });
    in_metres.or(numbers
        .first()
        .map(|found| found.0)
        .filter(|&number| numbers.len() == 1 && number >= 10.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_give_the_quantity_unit_and_height() {
        for (heading, measured, unit, height_m) in [
            ("Spd80mN", Measured::Speed, "m/s", Some(80.0)),
            ("Spd80mNStd", Measured::Ignored, "", Some(80.0)),
            ("Ch1_Anem_60.00m_N_Avg_mph", Measured::Speed, "mph", Some(60.0)),
            ("Ch13_Vane_58.00m_N_Avg_Deg", Measured::Direction, "", Some(58.0)),
            ("Speed 100 feet (km/hr)", Measured::Speed, "km/h", Some(30.48)),
            ("Received from grid (Wh)", Measured::Electricity, "Wh", None),
            ("Delivered to grid (kWh)", Measured::Exported, "kWh", None),
            ("Electricity:Facility [J](Hourly)", Measured::Electricity, "J", None),
            ("wind direction at 100m (deg)", Measured::Direction, "", Some(100.0)),
            ("T2m", Measured::Temperature, "°C", Some(2.0)),
            ("Dry-bulb (F)", Measured::Temperature, "°F", None),
            ("Clearsky GHI", Measured::Ignored, "", None),
            ("GH illum (lx)", Measured::Ignored, "", None),
            ("USAGE (kWh)", Measured::Electricity, "kWh", None),
            ("USAGE (therms)", Measured::Ignored, "", None),
            ("AC System Output (W)", Measured::Electricity, "W", None),
            ("ActivePower_kW", Measured::Electricity, "kW", None),
        ] {
            let column = Column::new(heading, Measured::from_heading(heading));
            assert_eq!(
                (column.measured, column.unit().label, column.height_m),
                (measured, unit, height_m),
                "{heading}"
            );
        }
    }
}
