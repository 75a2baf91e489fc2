//! A turbine's power curve: a column of wind speeds and a column of power.

use crate::operating;
use crate::series::{SeriesImport, Unit, sheet};
use crate::sheet::{Row, Sheet, words};
use energy_core::wind::CurveError;
use messages::{DecimalMark, Message, number, say};
use model::FileKind;
use model::file::turbine::Turbine;
use model::readings::Plausible;
use std::rc::Rc;

const MOST_POINTS: usize = 2000;

fn is_number(row: &Row, column: usize) -> bool {
    number::read(row.cell(column), Some(DecimalMark::Point)).is_ok()
}

pub(super) fn is_curve(sheet: &Sheet) -> bool {
    let is_timed = |row: &Row| {
        row.column(|heading| {
            ["time", "date", "hour", "zeit"].iter().any(|word| heading.contains(word))
        })
    };
    match header(&sheet.rows) {
        Some((at, _)) => is_timed(&sheet.rows[at]).is_none() && sheet.rows.len() <= MOST_POINTS,
        None => {
            sheet.rows.len() < 200
                && sheet
                    .rows
                    .iter()
                    .all(|row| is_number(row, 0) && is_number(row, 1) && row.width() < 6)
        }
    }
}

/// A maker's curve, or the one that fits a turbine's own records.
pub(crate) fn read(file_name: &str, bytes: &[u8]) -> Result<Turbine, Message> {
    let sheet = Rc::new(sheet(bytes)?);
    let records =
        (!is_curve(&sheet)).then(|| SeriesImport::from_sheet(file_name, sheet.clone()).ok());
    if let Some(records) = records.flatten().filter(SeriesImport::is_stamped) {
        return operating::read(&records.of_kind(FileKind::Operating));
    }
    let scale = |units: &[Unit], heading: &str| {
        Unit::named(units, &words(heading)).map_or(1.0, |at| units[at].convert(1.0))
    };
    let (rest, (speed, power), scales, thrust) = match header(&sheet.rows) {
        Some((at, (speed, power))) => {
            let headings = &sheet.rows[at];
            let scales = (
                scale(Unit::SPEED, headings.cell(speed)),
                scale(Unit::ELECTRICITY, headings.cell(power)),
            );
            let thrust =
                headings.column(|heading| heading == "ct" || heading.starts_with("thrust coeff"));
            (&sheet.rows[at + 1..], (speed, power), scales, thrust)
        }
        None if sheet
            .rows
            .first()
            .is_some_and(|row| is_number(row, 0) && is_number(row, 1) && row.width() < 6) =>
        {
            (&sheet.rows[..], (0, 1), (1.0, 1.0), None)
        }
        None => {
            return Err(say!("import-curve-no-power-curve-found"));
        }
    };
    let is_point = |row: &Row| {
        is_number(row, speed) || (is_number(row, power) && !words(row.cell(0)).starts_with("total"))
    };
    let first = rest.iter().position(is_point).unwrap_or(rest.len());
    let rows = &rest[first..rest.iter().rposition(is_point).map_or(first, |last| last + 1)];
    if rows.len() > MOST_POINTS {
        return Err(say!(
            "import-curve-file-rows-too-many",
            rows = rows.len(),
            most_points = MOST_POINTS
        ));
    }
    let mark = sheet.mark(rows, &(0..=speed.max(power) + 1).collect::<Vec<_>>());
    let point = |row: &Row| {
        Ok((
            row.reading(speed, Plausible::WIND, mark, scales.0)?,
            row.reading(power, Plausible::TURBINE_POWER, mark, scales.1)?,
        ))
    };
    let curve = rows.iter().map(point).collect::<Result<_, Message>>()?;
    // Thrust is a refinement, so a column with gaps is left out.
    let thrust = rows.iter().map(|row| row.reading(thrust?, Plausible::THRUST, mark, 1.0).ok());
    let thrust = thrust.collect::<Option<_>>().unwrap_or_default();
    let turbine = Turbine { name: file_name.chars().take(200).collect(), curve, thrust, fit: None };
    match turbine.power_curve() {
        Ok(_) => Ok(turbine),
        Err(CurveError::OutOfOrder { index }) => {
            Err(rows[index].fault(say!("import-curve-wind-speed-not-above")))
        }
        Err(CurveError::TooShort) => Err(say!("import-curve-cannot-used-power-curve")),
        Err(CurveError::NoPower) => Err(say!("import-curve-cannot-used-curve-never")),
    }
}

/// The row of headings, and its speed and power columns.
fn header(rows: &[Row]) -> Option<(usize, (usize, usize))> {
    rows.iter().take(20).enumerate().find_map(|(at, row)| Some((at, columns(row)?)))
}

fn columns(row: &Row) -> Option<(usize, usize)> {
    let mentions = |heading: &str, any: &[&str]| any.iter().any(|word| heading.contains(word));
    let speed = row.column(|heading| {
        (mentions(heading, &["speed", "velocity", "geschwindigkeit"])
            && !mentions(heading, &["rotor", "rpm", "tip", "generator"]))
            || Unit::named(Unit::SPEED, heading).is_some()
            || heading == "wind"
    })?;
    let power = row.column(|heading| {
        (mentions(heading, &["power", "output", "leistung"]) || heading.ends_with("kw"))
            && !mentions(heading, &["coefficient", "curve"])
    })?;
    (speed != power).then_some((speed, power))
}
