//! What a column holds, and how its heading shows that.

use super::Unit;
use crate::terms::{Flow, Term, terms};
use crate::vocabulary::{Terms, spaced};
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
    /// The step's place in its day, counted from 1.
    Period,
    /// Used or made, whichever the file is for.
    Electricity,
    Used,
    Imported,
    Made,
    /// Sent to the grid by a generator that is already there.
    Exported,
    Speed,
    Direction,
    /// The wind's two components.
    Eastward,
    Northward,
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
    pub(crate) unit: usize,
    pub(crate) unit_from: UnitFrom,
    pub height_m: Option<f64>,
    pub(crate) terms: Terms<Term>,
    /// The meter that a row above names it for.
    pub(crate) meter: String,
}

/// How a column's unit is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum UnitFrom {
    /// Its heading, or the user.
    Heading,
    /// A title or a cell, which a row's own label overrules.
    Elsewhere,
    /// A word says whether it is energy or power, but not how large.
    Word,
    Nothing,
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
        Self::Period,
        Self::Electricity,
        Self::Used,
        Self::Imported,
        Self::Made,
        Self::Exported,
        Self::Speed,
        Self::Direction,
        Self::Eastward,
        Self::Northward,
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
            Self::Period => text!("import-table-period"),
            Self::Used => text!("import-table-electricity-used"),
            Self::Imported => text!("import-table-electricity-imported"),
            Self::Made => text!("import-table-electricity-made"),
            Self::Eastward => text!("import-table-wind-eastward"),
            Self::Northward => text!("import-table-wind-northward"),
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

    pub(crate) fn units(self) -> &'static [Unit] {
        match self {
            _ if self.is_electric() => Unit::ELECTRICITY,
            Self::Speed | Self::Eastward | Self::Northward => Unit::SPEED,
            Self::Temperature => Unit::TEMPERATURE,
            Self::Pressure => Unit::PRESSURE,
            _ if self.is_light() => Unit::LIGHT,
            _ => &[],
        }
    }

    /// None for anything that is not a reading.
    pub(crate) fn plausible(self) -> Option<Plausible> {
        Some(match self {
            _ if self.is_electric() => Plausible::METERED,
            Self::Speed => Plausible::WIND,
            Self::Eastward | Self::Northward => Plausible::WIND_COMPONENT,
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
            _ if self.is_electric() => written < 0.0 && (nines || written == -999.0),
            Self::Pressure => written <= 0.0 || (nines && written != 99_999.0),
            _ if self.is_light() => nines || written <= -99.0,
            Self::Direction => nines || written.abs() == 999.0,
            _ => nines || written <= -99.0 || [99.9, 999.0, 999.9].contains(&written),
        }
    }

    /// None for anything but electricity.
    pub(crate) fn flow(self) -> Option<Flow> {
        Some(match self {
            Self::Electricity => Flow::Unsaid,
            Self::Used => Flow::Used,
            Self::Imported => Flow::Imported,
            Self::Made => Flow::Made,
            Self::Exported => Flow::Exported,
            _ => return None,
        })
    }

    pub(crate) fn is_electric(self) -> bool {
        self.flow().is_some()
    }

    /// Such a column has a height.
    pub fn is_wind(self) -> bool {
        matches!(self, Self::Speed | Self::Direction | Self::Eastward | Self::Northward)
    }
    pub(crate) fn is_light(self) -> bool {
        matches!(self, Self::Global | Self::Direct | Self::Diffuse)
    }

    pub(super) fn from_heading(heading: &str) -> Self {
        let (terms, text) = (terms(heading), spaced(heading));
        let per_area = Unit::named(Unit::LIGHT, &text).is_some() || text.ends_with(" m 2");
        let unit = Unit::named(Unit::ELECTRICITY, &text).map(|at| Unit::ELECTRICITY[at].label);
        // A lone W or J may be a mast's boom or a citation.
        let has_unit = !per_area && unit.is_some_and(|label| label.len() > 1);
        let is_about_time = terms.has(Term::Stamp) && !has_unit && !per_area;
        if terms.any(&[Term::NotAReading, Term::OtherCommodity]) || is_about_time {
            return Self::Ignored;
        }
        let is_flow = Flow::of(&terms) != Flow::Unsaid || terms.has(Term::Aside);
        let weather = Self::of_weather(heading, &terms)
            .filter(|&found| !(has_unit || found == Self::Direct && is_flow && !per_area));
        let is_electric = is_flow
            || unit.is_some()
            || terms.any(&[Term::Energy, Term::Power, Term::Electricity, Term::Dial, Term::Band]);
        let is_part = terms.has(Term::Aside) || (terms.has(Term::Use) && terms.has(Term::Made));
        let is_other =
            per_area || is_part || (terms.has(Term::Meter) && !is_flow && unit.is_none());
        match (weather, Flow::of(&terms)) {
            (Some(weather), _) => weather,
            _ if !is_electric || is_other => Self::Ignored,
            (_, Flow::Used) => Self::Used,
            (_, Flow::Imported) => Self::Imported,
            (_, Flow::Made) => Self::Made,
            (_, Flow::Exported) => Self::Exported,
            (_, Flow::Net | Flow::Unsaid) => Self::Electricity,
        }
    }

    fn of_weather(heading: &str, terms: &Terms<Term>) -> Option<Self> {
        let at_a_height = |letter: char| {
            heading.to_lowercase().strip_prefix(letter).is_some_and(|rest| {
                !rest.starts_with(char::is_alphabetic)
                    && rest.contains('m')
                    && height(rest).is_some()
            })
        };
        let named = [
            (Term::Tilted, Self::Ignored),
            (Term::SeaLevel, Self::Ignored),
            (Term::Diffuse, Self::Diffuse),
            (Term::Direct, Self::Direct),
            (Term::Global, Self::Global),
            (Term::Albedo, Self::Albedo),
            (Term::Eastward, Self::Eastward),
            (Term::Northward, Self::Northward),
            (Term::Direction, Self::Direction),
            (Term::Speed, Self::Speed),
            (Term::Temperature, Self::Temperature),
            (Term::Pressure, Self::Pressure),
        ];
        let by_letter = [('t', Self::Temperature), ('p', Self::Pressure)];
        let named = named.into_iter().find(|&(term, _)| terms.has(term)).map(|found| found.1);
        named
            .or(by_letter.into_iter().find(|&(letter, _)| at_a_height(letter)).map(|found| found.1))
    }
}

impl Column {
    pub(super) fn new(heading: &str, measured: Measured) -> Self {
        let unit = Unit::named(measured.units(), &spaced(heading));
        Self {
            heading: heading.chars().take(80).collect(),
            measured,
            unit: unit.unwrap_or(0),
            unit_from: unit.map_or(UnitFrom::Nothing, |_| UnitFrom::Heading),
            height_m: height(heading),
            terms: terms(heading),
            meter: String::new(),
        }
    }

    /// Its position in [`Measured::unit_labels`].
    pub fn unit_position(&self) -> usize {
        self.unit
    }

    pub fn set_unit(&mut self, position: usize) {
        (self.unit, self.unit_from) = (position, UnitFrom::Heading);
    }

    pub(crate) fn unit(&self) -> Unit {
        self.measured.units().get(self.unit).copied().unwrap_or(Unit::PLAIN)
    }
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
            ("Received from grid (Wh)", Measured::Imported, "Wh", None),
            ("Delivered to grid (kWh)", Measured::Exported, "kWh", None),
            ("Electricity:Facility [J](Hourly)", Measured::Used, "J", None),
            ("wind direction at 100m (deg)", Measured::Direction, "", Some(100.0)),
            ("T2m", Measured::Temperature, "°C", Some(2.0)),
            ("Dry-bulb (F)", Measured::Temperature, "°F", None),
            ("Clearsky GHI", Measured::Ignored, "", None),
            ("GH illum (lx)", Measured::Ignored, "", None),
            ("USAGE (kWh)", Measured::Used, "kWh", None),
            ("USAGE (therms)", Measured::Ignored, "", None),
            ("AC System Output (W)", Measured::Made, "W", None),
            ("Gasverbrauch (kWh)", Measured::Ignored, "", None),
            ("Blindarbeit (kWh)", Measured::Ignored, "", None),
            ("Direktverbrauch [Wh]", Measured::Ignored, "", None),
            ("pressure_msl (hPa)", Measured::Ignored, "", None),
            ("u100", Measured::Eastward, "m/s", Some(100.0)),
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
