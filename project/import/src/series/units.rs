//! The units that files use, and how to convert them.

use crate::sheet::Row;
use crate::vocabulary::words;

#[derive(Clone, Copy)]
pub(crate) struct Unit {
    pub label: &'static str,
    /// As [`words`] or [`spaced`](crate::vocabulary::spaced).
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
                "km u",
                "km hour",
                "kmh",
                "kmph",
                "kph",
                "kilometres hour",
                "kilometers hour",
            ],
            1.0 / 3.6,
        ),
        unit(
            "mph",
            &["mph", "mp h", "mi h", "mi hr", "miles hour", "miles hr", "miles per hour"],
            0.44704,
        ),
        unit(
            "knots",
            &["knots", "kn", "kt", "kts", "knoten", "noeuds", "nœuds", "knopen", "nudos", "nodi"],
            1852.0 / 3600.0,
        ),
        unit("ft/s", &["ft s", "ft sec", "feet second", "fps"], 0.3048),
    ];
    pub(crate) const ELECTRICITY: &[Self] = &[
        amount("kWh", &["kwh", "kw h", "kilowatt hours", "kilowattstunden"], 1.0),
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
        amount("kWh/m²", &["kwh m2", "kwh m 2", "kwh m²", "kw hr m 2"], 1000.0),
        amount("J/m²", &["j m2", "j m 2", "j m²"], 1.0 / 3600.0),
        amount("J/cm²", &["j cm2", "j cm 2", "j cm²"], 1e4 / 3600.0),
        amount("MJ/m²", &["mj m2", "mj m 2", "mj m²", "mj hr"], 1e6 / 3600.0),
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

    /// The position of the unit of electricity that a user typed.
    pub(crate) fn labelled(label: &str) -> Option<usize> {
        Self::ELECTRICITY.iter().position(|unit| unit.label.eq_ignore_ascii_case(label))
    }

    pub(crate) fn convert(&self, value: f64) -> f64 {
        (value + self.offset) * self.scale
    }
}

/// The unit that a title gives, as in "Use in Wh", "Unit: kW" or a cell of its own.
pub(crate) fn unit_in_titles(titles: &[Row]) -> Option<usize> {
    let leads = ["in", "en", "unit", "units", "einheit", "unité", "eenheid", "unidad", "unità"];
    titles.iter().flat_map(Row::cells).find_map(|cell| {
        let said = format!("in {}", words(cell));
        let said: Vec<&str> = said.split(' ').collect();
        let mut after = said.windows(2).filter(|pair| leads.contains(&pair[0]));
        after.find_map(|pair| Unit::named(Unit::ELECTRICITY, pair[1]))
    })
}

/// The unit that a row's own words give, as in a "Units" column. A lone letter may be a flag.
pub(crate) fn unit_in_labels<'a>(cells: impl Iterator<Item = &'a str>) -> Option<usize> {
    cells
        .filter(|cell| cell.starts_with(char::is_alphabetic) && !cell.eq_ignore_ascii_case("j"))
        .find_map(|cell| Unit::named(Unit::ELECTRICITY, &words(cell)))
}
