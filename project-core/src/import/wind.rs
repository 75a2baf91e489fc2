//! SAM's wind resource file (.srw): rows of quantities, units and heights, then one row an hour.

use super::hours::{AS_IT_IS, Convert, HourlyRows, Reading};
use super::sheet::{Row, Sheet, words};
use super::weather::trimmed;
use crate::Message;
use crate::file::resource::{Level, WindRecord};
use crate::message::say;

pub(crate) fn read(file_name: &str, bytes: &[u8]) -> Result<WindRecord, Message> {
    let sheet = Sheet::read(bytes)?;
    let Some([quantities, units, heights, rest @ ..]) =
        header(&sheet.rows).map(|at| &sheet.rows[at..])
    else {
        return Err(say!(
            "This is not an .srw wind file: it has no rows naming each column's quantity, unit and height. Choose an .srw file, or enter a mean speed."
        ));
    };
    let data = trimmed(rest, |row| {
        row.width() > 1 || row.number(0, "", Some(crate::DecimalMark::Point)).is_ok()
    });
    let columns: Vec<usize> = (0..quantities.width()).collect();
    let mark = sheet.mark(&data[..data.len().min(500)], &columns);
    let mut hours = HourlyRows::new(data, mark)?;
    let mut levels =
        |wanted: &dyn Fn(&str) -> bool, reading: Reading| -> Result<Vec<Level>, Message> {
            let chosen = columns.iter().filter(|&&column| wanted(&words(quantities.cell(column))));
            chosen
                .map(|&column| {
                    let height_m = Reading::HEIGHT.cell(heights, column, mark, AS_IT_IS)?;
                    Ok(Level {
                        height_m,
                        values: hours.series(column, reading, conversion(units, column)?)?,
                    })
                })
                .collect()
        };
    let record = WindRecord {
        name: file_name.chars().take(200).collect(),
        speed_m_s: levels(&is_speed, Reading::WIND)?,
        temperature_c: levels(&|heading| heading.starts_with("temp"), Reading::TEMPERATURE)?,
        pressure_pa: levels(&|heading| heading.starts_with("pres"), Reading::PRESSURE)?,
        filled_hours: hours.filled_hours(),
    };
    record.check().map_err(|fault| heights.fault(fault))?;
    Ok(record)
}

fn is_speed(heading: &str) -> bool {
    matches!(heading, "speed" | "wind speed" | "velocity")
}

/// The row of quantities: it names a speed, and the row below gives that a unit.
pub(super) fn header(rows: &[Row]) -> Option<usize> {
    let has_unit = |units: &Row, column| units.cell(column).starts_with(char::is_alphabetic);
    rows.windows(2)
        .take(20)
        .position(|pair| pair[0].column(is_speed).is_some_and(|column| has_unit(&pair[1], column)))
}

fn conversion(units: &Row, column: usize) -> Result<Convert, Message> {
    let unit = words(units.cell(column));
    speed_conversion(&unit).map_or_else(
        || match unit.as_str() {
            "c" | "deg c" | "degc" | "celsius" | "pa" => Ok(AS_IT_IS),
            "k" => Ok(|kelvin| kelvin - 273.15),
            "f" | "deg f" => Ok(|fahrenheit| (fahrenheit - 32.0) / 1.8),
            "atm" => Ok(|atmospheres| atmospheres * 101_325.0),
            "hpa" | "mbar" | "mb" => Ok(|hectopascals| hectopascals * 100.0),
            "kpa" => Ok(|kilopascals| kilopascals * 1000.0),
            _ => Err(units.fault(say!(
                "the unit “{}” in column {} is not known. Use m/s, C and atm.",
                units.cell(column),
                column + 1
            ))),
        },
        Ok,
    )
}

/// To m/s, from the unit that these [`words`] end in.
pub(super) fn speed_conversion(heading: &str) -> Option<Convert> {
    let ends_in = |units: &[&str]| {
        units.iter().any(|unit| heading == *unit || heading.ends_with(&format!(" {unit}")))
    };
    if ends_in(&["m s", "ms", "mps"]) {
        Some(AS_IT_IS)
    } else if ends_in(&["mph"]) {
        Some(|mph| mph * 0.44704)
    } else if ends_in(&["km h", "kmh", "kph"]) {
        Some(|kph| kph / 3.6)
    } else if ends_in(&["knots", "kn", "kt"]) {
        Some(|knots| knots * 1852.0 / 3600.0)
    } else {
        None
    }
}
