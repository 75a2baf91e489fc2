//! Published formats that have rules of their own.

use super::columns::{Column, Measured};
use super::station::{figure, labelled};
use super::{SeriesImport, StampsMark, Station, Unit, cells};
use crate::sheet::{Row, Sheet};
use crate::vocabulary::words;
use messages::{DecimalMark, Message, say};
use model::FileKind;
use model::file::site::Timekeeping;
use model::readings::Plausible;
use serde_json::Value;
use std::rc::Rc;

const PVGIS_OFFSET: &str = "Irradiance Time Offset (h)";
const TOP_ROWS: usize = 20;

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
        (import.times, import.station.sunlight_lag, import.station.zone) =
            (Some(Timekeeping::Utc), hours + 0.5, None);
    }
    Some(Ok(import))
}

/// SAM's wind resource: rows of quantities, units and heights, then one row an hour.
pub(super) fn srw(sheet: &Rc<Sheet>) -> Option<Result<SeriesImport, Message>> {
    let is_speed = |heading: &str| matches!(heading, "speed" | "wind speed" | "velocity");
    let at = sheet.rows.windows(3).take(TOP_ROWS).position(|rows| {
        let has_unit = |column| rows[1].cell(column).starts_with(char::is_alphabetic);
        rows[0].column(is_speed).is_some_and(has_unit)
            && crate::dates::readings(rows[2].cell(0)) == [None; 2]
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
        ("latitude", "latitude"),
        ("longitude", "longitude"),
        ("elevation", "elevation"),
        ("irradiance_time_offset", PVGIS_OFFSET),
    ];
    let station = labels.map(|(key, label)| {
        (0, vec![format!("{label}: {}", cell(&file["inputs"]["location"][key]))])
    });
    let rating =
        (0, vec![format!("Nominal power: {}", cell(&file["inputs"]["pv_module"]["peak_power"]))]);
    let heading = |key: &String| if key == "time" { "time(UTC)".into() } else { key.clone() };
    let rows = hours
        .iter()
        .enumerate()
        .map(|(at, hour)| (at + 1, first.keys().map(|key| cell(&hour[key])).collect()));
    Ok(Sheet::from_cells(
        station.into_iter().chain([rating, (0, first.keys().map(heading).collect())]).chain(rows),
    ))
}
