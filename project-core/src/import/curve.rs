//! A turbine's power curve: a column of wind speeds and a column of power.

use super::hours::{AS_IT_IS, Convert, Reading};
use super::sheet::{Row, Sheet, words};
use super::weather::trimmed;
use super::wind::speed_conversion;
use crate::file::resource::Turbine;
use crate::message::say;
use crate::{DecimalMark, Message, number};
use energy_core::wind::CurveError;

const MOST_POINTS: usize = 2000;

pub(crate) fn read(file_name: &str, bytes: &[u8]) -> Result<Turbine, Message> {
    let sheet = Sheet::read(bytes)?;
    let is_number =
        |row: &Row, column| number::read(row.cell(column), Some(DecimalMark::Point)).is_ok();
    let (rest, (speed, power), to_m_s, to_kw) = match header(&sheet.rows) {
        Some((at, (speed, power))) => {
            let heading = |column| words(sheet.rows[at].cell(column));
            (
                &sheet.rows[at + 1..],
                (speed, power),
                speed_conversion(&heading(speed)),
                power_conversion(&heading(power)),
            )
        }
        None if sheet
            .rows
            .first()
            .is_some_and(|row| is_number(row, 0) && is_number(row, 1) && row.width() < 6) =>
        {
            (&sheet.rows[..], (0, 1), None, AS_IT_IS)
        }
        None => {
            return Err(say!(
                "No power curve was found. The file needs two columns headed “Wind speed (m/s)” and “Power (kW)”."
            ));
        }
    };
    let rows = trimmed(rest, |row| {
        is_number(row, speed) || (is_number(row, power) && !words(row.cell(0)).starts_with("total"))
    });
    if rows.len() > MOST_POINTS {
        return Err(say!(
            "The file has {} rows, too many for a power curve. Give one row for each wind speed, at most {}.",
            rows.len(),
            MOST_POINTS
        ));
    }
    let mark = sheet.mark(rows, &(0..=speed.max(power) + 1).collect::<Vec<_>>());
    let point = |row: &Row| {
        Ok((
            Reading::WIND.cell(row, speed, mark, to_m_s.unwrap_or(AS_IT_IS))?,
            Reading::POWER.cell(row, power, mark, to_kw)?,
        ))
    };
    let curve = rows.iter().map(point).collect::<Result<_, Message>>()?;
    let turbine = Turbine { name: file_name.chars().take(200).collect(), curve };
    match turbine.power_curve() {
        Ok(_) => Ok(turbine),
        Err(CurveError::OutOfOrder { index }) => Err(rows[index].fault(say!(
            "the wind speed is not above the one before. Sort the rows by speed and remove repeats."
        ))),
        Err(error) => Err(say!(
            "This cannot be used: {}. Give a row for each wind speed with its power in kW.",
            &*error.to_string()
        )),
    }
}

/// The row of headings, and its speed and power columns.
pub(super) fn header(rows: &[Row]) -> Option<(usize, (usize, usize))> {
    rows.iter().take(20).enumerate().find_map(|(at, row)| Some((at, columns(row)?)))
}

fn columns(row: &Row) -> Option<(usize, usize)> {
    let mentions = |heading: &str, any: &[&str]| any.iter().any(|word| heading.contains(word));
    let speed = row.column(|heading| {
        mentions(heading, &["speed", "velocity", "geschwindigkeit"])
            || speed_conversion(heading).is_some()
            || heading == "wind"
    })?;
    let power = row.column(|heading| {
        (mentions(heading, &["power", "output", "leistung"]) || heading.ends_with("kw"))
            && !mentions(heading, &["coefficient", "curve"])
    })?;
    (speed != power).then_some((speed, power))
}

fn power_conversion(heading: &str) -> Convert {
    match heading.rsplit(' ').next() {
        Some("w" | "watts") => |watts| watts / 1000.0,
        Some("mw") => |megawatts| megawatts * 1000.0,
        _ => AS_IT_IS,
    }
}
