//! Weather services' own layouts, rewritten as ordinary tables with plain headings and units.

use super::lambert;
use crate::sheet::Sheet;
use messages::{Message, say, text};
use model::readings::check_count;

const HEADER_LINES: usize = 100;
const MOST_CODES: usize = 60;
const MOST_LINES: usize = 600_000;

type Cells = (usize, Vec<String>);

/// A column's code in the file, our heading for it, and what its figures must be divided by.
type Coded = (&'static str, &'static str, f64);

const DWD: [Coded; 7] = [
    ("MM", "Month", 1.0),
    ("DD", "Day", 1.0),
    ("HH", "Hour ending", 1.0),
    ("t", "Temperature (C)", 1.0),
    ("WG", "Wind speed 10 m (m/s)", 1.0),
    ("B", "Direct horizontal (W/m2)", 1.0),
    ("D", "Diffuse (W/m2)", 1.0),
];
const KNMI: [Coded; 7] = [
    ("YYYYMMDD", "Date (UTC)", 1.0),
    ("HH", "Hour ending", 1.0),
    ("H", "Hour ending", 1.0),
    ("T", "Temperature (C)", 10.0),
    ("FH", "Wind speed 10 m (m/s)", 10.0),
    ("Q", "Global (J/cm2)", 1.0),
    ("DD", "Wind direction 10 m", 1.0),
];
/// From the TMY2 user's manual, counted from 0.
const TMY2: [(std::ops::Range<usize>, &str, f64); 8] = [
    (3..5, "Month", 1.0),
    (5..7, "Day", 1.0),
    (7..9, "Hour ending", 1.0),
    (17..21, "GHI (W/m2)", 1.0),
    (23..27, "DNI (W/m2)", 1.0),
    (29..33, "DHI (W/m2)", 1.0),
    (67..71, "Temperature (C)", 10.0),
    (95..98, "Wind speed 10 m (m/s)", 10.0),
];

/// None for any other text.
pub(super) fn sheet(text: &str) -> Option<Result<Sheet, Message>> {
    let top: Vec<&str> = text.lines().take(HEADER_LINES).collect();
    let Header { format, line, station } =
        tmy2_station(&top).or_else(|| dwd_station(&top)).or_else(|| knmi_station(&top))?;
    let read = || {
        check_count(text, b"\n", MOST_LINES, text!("import-sheet-rows"))?;
        let lines = (1..).zip(text.lines()).skip(line + 1);
        let table = match format {
            Format::Tmy2 => tmy2(lines)?,
            Format::Dwd => coded(&DWD, top[line], lines, |line| {
                line.split_whitespace().take(MOST_CODES).collect()
            }),
            Format::Knmi => coded(&KNMI, top[line], lines, |line| {
                line.trim_start_matches('#').split(',').take(MOST_CODES).map(str::trim).collect()
            }),
        };
        let station =
            station.into_iter().map(|(label, value)| (1, vec![format!("{label}: {value}")]));
        Ok(Sheet::from_cells(station.chain(table)))
    };
    Some(read())
}

enum Format {
    Tmy2,
    Dwd,
    Knmi,
}

struct Header {
    format: Format,
    /// The last before the readings, counted from 0.
    line: usize,
    station: Vec<(&'static str, f64)>,
}

/// Anything but a figure is left as it is, to be named as the fault.
fn scaled(cell: &str, divisor: f64) -> String {
    cell.trim().parse::<f64>().map_or_else(
        |_| cell.trim().into(),
        |value| if value == 9999.0 { String::new() } else { (value / divisor).to_string() },
    )
}

fn coded<'a>(
    known: &[Coded],
    headings: &'a str,
    lines: impl Iterator<Item = (usize, &'a str)>,
    split: fn(&'a str) -> Vec<&'a str>,
) -> Vec<Cells> {
    let codes = split(headings);
    let place = |coded: &Coded| Some((codes.iter().position(|code| *code == coded.0)?, *coded));
    let columns: Vec<(usize, Coded)> = known.iter().filter_map(place).collect();
    let row = |(number, line): (usize, &'a str)| {
        let cells = split(line);
        let cell = |(at, coded): &(usize, Coded)| scaled(cells.get(*at).unwrap_or(&""), coded.2);
        (number, columns.iter().map(cell).collect())
    };
    let readings = lines.filter(|(_, line)| line.contains(|c: char| c.is_ascii_digit())).map(row);
    [(1, columns.iter().map(|(_, coded)| coded.1.into()).collect())]
        .into_iter()
        .chain(readings)
        .collect()
}

fn tmy2<'a>(lines: impl Iterator<Item = (usize, &'a str)>) -> Result<Vec<Cells>, Message> {
    let row = |(row, line): (usize, &str)| {
        let cells = TMY2.into_iter().map(|(at, _, divisor)| Some(scaled(line.get(at)?, divisor)));
        let cells =
            cells.collect::<Option<_>>().ok_or_else(|| say!("import-table-row-cut-short", row))?;
        Ok((row, cells))
    };
    let headings = (1, TMY2.into_iter().map(|(_, heading, _)| heading.into()).collect());
    [Ok(headings)]
        .into_iter()
        .chain(lines.filter(|(_, line)| !line.trim().is_empty()).map(row))
        .collect()
}

fn tmy2_station(top: &[&str]) -> Option<Header> {
    let words: Vec<&str> = top.first()?.split_whitespace().collect();
    let [.., zone, north @ ("N" | "S"), a, b, east @ ("E" | "W"), c, d, elevation] = words[..]
    else {
        return None;
    };
    let degrees = |whole: &str, minutes: &str, is_negative: bool| {
        let degrees = whole.parse::<f64>().ok()? + minutes.parse::<f64>().ok()? / 60.0;
        Some(round(if is_negative { -degrees } else { degrees }))
    };
    let station = vec![
        ("latitude", degrees(a, b, north == "S")?),
        ("longitude", degrees(c, d, east == "W")?),
        ("time zone", zone.parse().ok()?),
        ("elevation", elevation.parse().ok()?),
    ];
    Some(Header { format: Format::Tmy2, line: 0, station })
}

fn round(degrees: f64) -> f64 {
    (degrees * 1e4).round() / 1e4
}

fn figures(line: &str) -> Vec<f64> {
    let parts = line.split(|c: char| !c.is_ascii_digit() && c != '.' && c != '-');
    parts.filter_map(|part| part.parse().ok()).collect()
}

/// The years of 2015 give metres on a map, and those of 2010 degrees and minutes. Both keep Central European Time.
fn dwd_station(top: &[&str]) -> Option<Header> {
    let has_codes =
        |line: &&str| DWD.iter().all(|coded| line.split_whitespace().any(|code| code == coded.0));
    let header = top.iter().position(has_codes)?;
    let after =
        |label: &str| top.iter().find(|line| line.starts_with(label)).map(|line| figures(line));
    let first = |label: &str| after(label)?.first().copied();
    let place = match (first("Rechtswert").zip(first("Hochwert")), after("Lage").as_deref()) {
        (Some((east, north)), _) => Some((lambert::position(east, north), first("Hoehenlage"))),
        (_, Some(&[a, b, c, d, metres, ..])) => Some(((a + b / 60.0, c + d / 60.0), Some(metres))),
        _ => None,
    };
    let place = place.into_iter().flat_map(|((north, east), metres)| {
        [
            ("latitude", round(north)),
            ("longitude", round(east)),
            ("elevation", metres.unwrap_or(0.0)),
        ]
    });
    Some(Header {
        format: Format::Dwd,
        line: header,
        station: place.chain([("time zone", 1.0)]).collect(),
    })
}

fn knmi_station(top: &[&str]) -> Option<Header> {
    let header = top.iter().position(|line| line.replace(' ', "").contains("STN,YYYYMMDD,H"))?;
    let place = top.iter().position(|line| line.contains("LON(east)"));
    let station = match place.and_then(|at| top.get(at + 1)).map(|line| figures(line)).as_deref() {
        Some(&[_, east, north, metres, ..]) => {
            vec![("latitude", north), ("longitude", east), ("elevation", metres)]
        }
        _ => Vec::new(),
    };
    Some(Header { format: Format::Knmi, line: header, station })
}
