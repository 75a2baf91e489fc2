//! What the published formats add to a plain table: a station, and rules of their own.

use super::columns::{Column, Measured};
use super::{SeriesImport, StampsMark, Unit, cells};
use crate::sheet::{Row, Sheet, words};
use messages::{DecimalMark, Message, decimal, number, say, text};
use model::FileKind;
use model::readings::Plausible;
use serde_json::Value;
use std::rc::Rc;

const PVGIS_OFFSET: &str = "Irradiance Time Offset (h)";
const TOP_ROWS: usize = 20;

/// Where the readings were taken. Each figure comes with its row, to name in a message.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Station {
    pub name: String,
    pub latitude: Option<(usize, f64)>,
    pub longitude: Option<(usize, f64)>,
    pub elevation: Option<(usize, f64)>,
    /// The stamps' hours ahead of UTC, and the place's own where that differs.
    pub zone: Option<(usize, f64)>,
    pub local_zone: Option<(usize, f64)>,
    /// Hours from the moment that a stamp implies to the one at which the sunlight was measured.
    pub sunlight_lag: f64,
}

/// No figure here is in thousands, so any mark in it is a decimal one.
fn figure(row: &Row, text: &str) -> Option<(usize, f64)> {
    let mark = if text.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
    Some((row.line, decimal::to_f64(number::read(text, Some(mark)).ok()?)))
}

/// `Label: value`, which a decimal comma may have split into two cells.
fn labelled(row: &Row) -> Option<(String, String)> {
    let cells: Vec<&str> = row.cells().take(row.width()).collect();
    let (label, value) = cells
        .join(",")
        .split_once(':')
        .map(|(label, value)| (label.to_owned(), value.to_owned()))?;
    Some((label, value.trim().trim_start_matches(',').into()))
}

impl Station {
    /// From the rows above a table's headings, as TMY3, SAM, the WIND Toolkit and PVGIS write them.
    pub(super) fn above(rows: &[Row]) -> Self {
        let mut station = Self::default();
        for (at, row) in rows.iter().enumerate() {
            if let Some((label, value)) = labelled(row) {
                station.take(&words(&label), row, &value);
            }
            for column in 0..row.width() {
                let beside =
                    Some((row, column + 1)).filter(|_| figure(row, row.cell(column + 1)).is_some());
                if let Some((holder, place)) =
                    beside.or(rows.get(at + 1).map(|below| (below, column)))
                {
                    station.take(&words(row.cell(column)), holder, holder.cell(place));
                }
            }
        }
        match rows.iter().rfind(|row| row.width() == 7) {
            Some(tmy3) if station.latitude.is_none() => Self::in_columns(tmy3, [4, 5, 3, 6]),
            _ => station,
        }
    }

    fn take(&mut self, label: &str, row: &Row, value: &str) {
        let slot = match label {
            "latitude" | "lat" | "latitude decimal degrees" => &mut self.latitude,
            "longitude" | "lon" | "long" | "longitude decimal degrees" => &mut self.longitude,
            "elevation" | "elev" | "altitude" | "elevation m" => &mut self.elevation,
            "time zone" | "timezone" | "tz" | "data timezone" => &mut self.zone,
            "local time zone" | "site timezone" => &mut self.local_zone,
            "irradiance time offset h" => {
                return self.sunlight_lag = figure(row, value).map_or(0.0, |found| found.1);
            }
            "city" if value.len() > 1 => return self.name = value.into(),
            _ => return,
        };
        *slot = slot.or(figure(row, value));
    }

    fn in_columns(row: &Row, columns: [usize; 4]) -> Self {
        let [latitude, longitude, zone, elevation] =
            columns.map(|column| figure(row, row.cell(column)));
        // A spreadsheet may group the thousands of a high station.
        let grouped = number::read(&row.cell(columns[3]).replace([',', '.'], ""), None)
            .ok()
            .map(decimal::to_f64);
        let is_grouped = number::read(row.cell(columns[3]), None).is_err()
            && grouped.is_some_and(|metres| metres < 6000.0);
        let elevation =
            if is_grouped { grouped.map(|metres| (row.line, metres)) } else { elevation };
        Self { name: row.cell(1).into(), latitude, longitude, zone, elevation, ..Self::default() }
    }
}

/// EnergyPlus weather. Its columns have no headings, and a row's hour is the one that it ends.
pub(super) fn epw(sheet: &Rc<Sheet>) -> Option<Result<SeriesImport, Message>> {
    use Measured::*;
    let top = || sheet.rows.iter().take(TOP_ROWS);
    let site = top().position(|row| {
        words(row.cell(0)) == "location" && row.width() >= 10 && figure(row, row.cell(7)).is_some()
    })?;
    let is_data =
        |row: &Row| (0..4).all(|column| row.cell(column).starts_with(|c: char| c.is_ascii_digit()));
    let first_row = sheet.rows.iter().position(is_data).unwrap_or(sheet.rows.len());
    let mut columns = vec![Column::new("", Ignored); 33];
    for (at, measured) in [
        (1, Month),
        (2, Day),
        (3, Hour),
        (6, Temperature),
        (13, Global),
        (14, Direct),
        (15, Diffuse),
        (21, Speed),
        (32, Albedo),
    ] {
        columns[at] = Column::new(measured.label(), measured);
    }
    let mut import = SeriesImport::new(FileKind::Weather, sheet, first_row, columns);
    import.station = Station::in_columns(&sheet.rows[site], [6, 7, 8, 9]);
    import.stamps_mark = StampsMark::End;
    // PVGIS writes UTC rows under a local time zone, and counts its offset from the hour's end.
    let offset = top()
        .filter_map(|row| Some((row, labelled(row)?)))
        .find(|(_, (label, _))| label.ends_with(PVGIS_OFFSET));
    if let Some((_, hours)) = offset.and_then(|(row, (_, value))| figure(row, &value)) {
        (import.is_utc, import.station.sunlight_lag, import.station.zone) =
            (true, hours + 0.5, None);
    }
    Some(Ok(import))
}

/// SAM's wind resource: rows of quantities, units and heights, then one row an hour.
pub(super) fn srw(sheet: &Rc<Sheet>) -> Option<Result<SeriesImport, Message>> {
    let is_speed = |heading: &str| matches!(heading, "speed" | "wind speed" | "velocity");
    let at = sheet.rows.windows(3).take(TOP_ROWS).position(|rows| {
        let has_unit = |column| rows[1].cell(column).starts_with(char::is_alphabetic);
        rows[0].column(is_speed).is_some_and(has_unit)
            && rows[0]
                .column(|heading| {
                    ["time", "date", "power"].iter().any(|word| heading.contains(word))
                })
                .is_none()
    })?;
    let [quantities, units, heights] = [0, 1, 2].map(|row| &sheet.rows[at + row]);
    let column = |column: usize| {
        let mut found =
            Column::new(quantities.cell(column), Measured::from_heading(quantities.cell(column)));
        if !found.measured.units().is_empty() {
            found.unit = Unit::named(found.measured.units(), &words(units.cell(column)))
                .ok_or_else(|| {
                    units.fault(say!(
                        "import-table-unit-column-not-known",
                        unit = units.cell(column),
                        number = column + 1
                    ))
                })?;
        }
        if found.measured != Measured::Ignored {
            found.height_m =
                Some(heights.reading(column, Plausible::HEIGHT, Some(DecimalMark::Point), 1.0)?);
        }
        Ok(found)
    };
    let columns: Result<Vec<Column>, Message> =
        (0..quantities.width().min(cells::MOST_COLUMNS)).map(column).collect();
    Some(columns.map(|columns| SeriesImport::new(FileKind::Wind, sheet, at + 3, columns)))
}

/// The same rows as PVGIS's CSV. They are numbered by their place in the list of hours.
pub(super) fn pvgis_json(text: &str) -> Result<Sheet, Message> {
    model::readings::check_json_size(text)?;
    let file: Value = serde_json::from_str(text)
        .map_err(|error| say!("import-file-damaged-cut-short", error = &*error.to_string()))?;
    let hours = ["tmy_hourly", "hourly"].iter().find_map(|key| file["outputs"][key].as_array());
    let Some((hours, first)) = hours.and_then(|hours| Some((hours, hours.first()?.as_object()?)))
    else {
        return Err(say!("import-table-json-file-not-hourly"));
    };
    let cell = |value: &Value| value.as_str().map_or_else(|| value.to_string(), Into::into);
    let labels = [
        ("latitude", text!("import-table-latitude")),
        ("longitude", text!("import-table-longitude")),
        ("elevation", text!("import-table-elevation")),
        ("irradiance_time_offset", PVGIS_OFFSET),
    ];
    let station = labels.map(|(key, label)| {
        (0, vec![format!("{label}: {}", cell(&file["inputs"]["location"][key]))])
    });
    let heading = |key: &String| if key == "time" { "time(UTC)".into() } else { key.clone() };
    let rows = hours
        .iter()
        .enumerate()
        .map(|(at, hour)| (at + 1, first.keys().map(|key| cell(&hour[key])).collect()));
    Ok(Sheet::from_cells(
        station.into_iter().chain([(0, first.keys().map(heading).collect())]).chain(rows),
    ))
}
