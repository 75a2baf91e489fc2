//! A turbine's power curve: a column of wind speeds and a column of power.

mod wasp;

pub(super) use wasp::is_wasp;

use crate::question::MOST_CHOICES;
use crate::series::{SeriesImport, Unit, sheet};
use crate::sheet::{Row, Sheet};
use crate::terms::{Term, terms};
use crate::vocabulary::words;
use crate::{Choice, Refusal, Replies, Reply, operating};
use energy_core::wind::CurveError;
use messages::{DecimalMark, Figure, Message, number, phrase, say, text};
use model::FileKind;
use model::file::turbine::Turbine;
use model::readings::Plausible;
use std::rc::Rc;

const MOST_POINTS: usize = 2000;
/// In kg/m³. The simulation corrects a curve from this to the site's air.
const STANDARD_AIR: f64 = 1.225;

fn is_number(row: &Row, column: usize) -> bool {
    number::read(row.cell(column), Some(DecimalMark::Point)).is_ok()
}

pub(super) fn is_curve(sheet: &Sheet) -> bool {
    let is_timed = |row: &Row| {
        row.column(|heading| {
            ["time", "date", "hour", "zeit"].iter().any(|word| heading.contains(word))
                || terms(heading).has(Term::Stamp)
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

/// A maker's curve, or the one that fits a turbine's own records, with notes on what was left out.
pub(crate) fn read(
    file_name: &str,
    bytes: &[u8],
    replies: &Replies,
) -> Result<(Turbine, Vec<Message>), Refusal> {
    let sheet = Rc::new(wasp::sheet(bytes).unwrap_or_else(|| sheet(bytes))?);
    let records =
        (!is_curve(&sheet)).then(|| SeriesImport::from_sheet(file_name, sheet.clone()).ok());
    if let Some(records) = records.flatten().filter(SeriesImport::is_stamped) {
        return Ok((operating::read(&records.settled(FileKind::Operating, replies)?)?, Vec::new()));
    }
    let is_bare = |row: &Row| is_number(row, 0) && is_number(row, 1) && row.width() < 6;
    match header(&sheet.rows) {
        Some((at, (speed, powers))) => {
            from_headings(file_name, &sheet, at, (speed, &powers), replies)
        }
        None if sheet.rows.first().is_some_and(is_bare) => {
            let notes = (sheet.rows[0].width() > 2).then(|| say!("import-curve-first-two-columns"));
            let turbine = points(file_name, &sheet, &sheet.rows, [(0, 1.0), (1, 1.0)], None)?;
            Ok((turbine, notes.into_iter().collect()))
        }
        None => Err(say!("import-curve-no-power-curve-found").into()),
    }
}

/// The air's density in kg/m³, if a heading gives one.
fn density(heading: &str) -> Option<f64> {
    let figures = heading.split(|c: char| !c.is_ascii_digit() && c != '.' && c != ',');
    let mut figures = figures
        .filter(|figure| figure.len() > 2)
        .filter_map(|figure| figure.replace(',', ".").parse().ok());
    figures.find(|density| (0.8..1.45).contains(density))
}

/// Of several curves, the one for standard air. Others that differ are asked about.
fn from_headings(
    file_name: &str,
    sheet: &Sheet,
    at: usize,
    (speed, powers): (usize, &[usize]),
    replies: &Replies,
) -> Result<(Turbine, Vec<Message>), Refusal> {
    let (headings, rest) = (&sheet.rows[at], &sheet.rows[at + 1..]);
    // Units and densities may have rows of their own.
    let under = rest.iter().take(3).take_while(|row| !is_number(row, speed));
    let heading = |column: usize| {
        [headings]
            .into_iter()
            .chain(under.clone())
            .map(|row| row.cell(column))
            .collect::<Vec<_>>()
            .join(" ")
            .trim()
            .to_owned()
    };
    let rest = &rest[under.clone().count()..];
    let unit = |units: &[Unit], column: usize| {
        Unit::named(units, &words(&heading(column))).map(|at| units[at])
    };
    let replied = replies.unit.as_deref().and_then(Unit::labelled).map(|at| Unit::ELECTRICITY[at]);
    let thrust = headings.column(|heading| heading == "ct" || heading.starts_with("thrust coeff"));
    let curve = |power: usize| {
        let power_unit =
            replied.or(unit(Unit::ELECTRICITY, power)).or(unit(Unit::ELECTRICITY, powers[0]));
        let scale = |unit: Option<Unit>| unit.map_or(1.0, |unit| unit.convert(1.0));
        points(
            file_name,
            sheet,
            rest,
            [(speed, scale(unit(Unit::SPEED, speed))), (power, scale(power_unit))],
            thrust,
        )
    };
    let name = |column: usize| phrase::quoted(&format!("{:.80}", heading(column)));
    let is_standard = |&column: &usize| {
        density(&heading(column)).is_some_and(|own| (own - STANDARD_AIR).abs() < 0.006)
    };
    let power = match (&replies.columns[..], powers.iter().copied().find(is_standard)) {
        (&[picked], _) => picked,
        (_, Some(standard)) => standard,
        _ => {
            let curves: Vec<_> = powers
                .iter()
                .take(MOST_CHOICES)
                .filter_map(|&column| Some((column, curve(column).ok()?)))
                .collect();
            let choice = |(column, turbine): &(usize, Turbine)| {
                let what = text!("import-doubt-column", number = column + 1, name = name(*column));
                let at_eight =
                    turbine.curve.iter().find(|point| point.0 >= 8.0).or(turbine.curve.last());
                let (speed, kw) = at_eight.copied().unwrap_or_default();
                let label = say!(
                    "import-doubt-gives-power",
                    what,
                    kw = Figure::Exact(kw),
                    speed = Figure::Exact(speed)
                );
                Choice { label, reply: Reply::Columns(vec![*column]) }
            };
            if curves.iter().any(|(_, turbine)| turbine.curve != curves[0].1.curve) {
                return Err(Refusal::ask(
                    say!("import-doubt-which-curve"),
                    curves.iter().map(choice),
                ));
            }
            curves.first().map_or(powers[0], |first| first.0)
        }
    };
    let taken = (powers.len() > 1)
        .then(|| say!("import-curve-one-of-several", count = powers.len(), name = name(power)));
    let other_air = density(&heading(power)).filter(|_| !is_standard(&power));
    let other_air =
        other_air.map(|density| say!("import-curve-other-air", density = Figure::Exact(density)));
    Ok((curve(power)?, taken.into_iter().chain(other_air).collect()))
}

/// The speed's column and the power's, each with what turns it into m/s or kW.
fn points(
    file_name: &str,
    sheet: &Sheet,
    rest: &[Row],
    [(speed, to_m_s), (power, to_kw)]: [(usize, f64); 2],
    thrust: Option<usize>,
) -> Result<Turbine, Message> {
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
            row.reading(speed, Plausible::WIND, mark, to_m_s)?,
            row.reading(power, Plausible::TURBINE_POWER, mark, to_kw)?,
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

/// The speed's column, and each that may be a curve.
type Columns = (usize, Vec<usize>);

/// The row of headings, and its columns.
fn header(rows: &[Row]) -> Option<(usize, Columns)> {
    rows.iter().take(20).enumerate().find_map(|(at, row)| Some((at, columns(row)?)))
}

fn columns(row: &Row) -> Option<Columns> {
    let mentions = |heading: &str, any: &[&str]| any.iter().any(|word| heading.contains(word));
    let speed = row.column(|heading| {
        (terms(heading).has(Term::Speed)
            && !mentions(heading, &["rotor", "rpm", "tip", "generator"]))
            || Unit::named(Unit::SPEED, heading).is_some()
            || heading == "wind"
    })?;
    let is_power = |&at: &usize| {
        let heading = words(row.cell(at));
        (terms(&heading).any(&[Term::Power, Term::Made])
            || heading.ends_with("kw")
            || density(row.cell(at)).is_some())
            && !mentions(&heading, &["coefficient", "beiwert", "sound", "schall"])
            && (!heading.contains("curve") || heading.ends_with("kw"))
    };
    let powers: Vec<usize> =
        (0..row.width().min(100)).filter(|&at| at != speed).filter(is_power).collect();
    (!powers.is_empty()).then_some((speed, powers))
}
