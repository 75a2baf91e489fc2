//! Tables with a row for each day and a column for each step of it, as suppliers send to businesses.

use super::channel::{Channel, Reading, Source};
use super::labels::Labelled;
use crate::dates::{self, DateOrder};
use crate::series::{
    Block, MINUTES_IN_DAY, Span, Unit, UnitFrom, clock_time, is_blank, is_figure, likely_order,
    midnight, unit_in_labels, unit_in_titles,
};
use crate::sheet::{Row, Sheet};
use crate::terms::{Flow, Term, terms};
use crate::{Refusal, Replies};
use jiff::civil::Date;
use messages::{DecimalMark, Message, decimal, number, say, text};
use std::collections::BTreeMap;

const STEPS_IN_A_DAY: [usize; 5] = [24, 48, 96, 144, 288];
/// When the clocks go back, the steps from here on are an hour late.
const REPEATED_HOUR_ENDS: usize = 2;

/// One day's figures, as written. Any beyond `steps` belong to an hour that the clock repeats.
pub(super) fn day(
    row: &Row,
    date: Option<Date>,
    (columns, steps): (&[usize], usize),
    mark: Option<DecimalMark>,
) -> Result<Vec<Reading>, Message> {
    let date = date.ok_or_else(|| row.fault(say!("import-meter-date-missing-cannot-read")))?;
    let minutes = MINUTES_IN_DAY / steps as i64;
    let is_spare = |&column: &usize| {
        is_blank(row.cell(column))
            || number::read(row.cell(column), mark).is_ok_and(|value| value.is_zero())
    };
    let extra = if columns[steps..].iter().all(is_spare) { 0 } else { columns.len() - steps };
    let reading = |(step, &column): (usize, &usize)| {
        let value = (!is_blank(row.cell(column)))
            .then(|| row.number(column, text!("import-meter-reading"), mark))
            .transpose()?;
        let step = if step >= REPEATED_HOUR_ENDS * steps / 24 { step - extra } else { step };
        Ok((
            Span { start: midnight(date) + step as i64 * minutes, minutes },
            value.map(decimal::to_f64),
        ))
    };
    columns[..steps + extra].iter().enumerate().map(reading).collect()
}

pub(super) fn mark_of(sheet: &Sheet) -> Option<DecimalMark> {
    let cells = sheet.rows.iter().take(60).flat_map(Row::cells);
    number::evident_mark(cells).or(sheet.is_comma_separated().then_some(DecimalMark::Point))
}

/// The columns that are headed by times of day, or by one name with a count such as HH1 to HH48, and the day's steps.
fn steps_along(row: &Row) -> Option<(Vec<usize>, usize)> {
    let mut runs = BTreeMap::<String, Vec<(usize, i64)>>::new();
    for (column, cell) in row.cells().enumerate().take(1000).skip(1) {
        let name = cell.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
        let is_of_twelve = name.contains("am") || name.contains("pm");
        let digits = cell.trim_matches(|c: char| !c.is_ascii_digit());
        if let Some(count) = clock_time(cell).or(digits.parse().ok()) {
            let name = if is_of_twelve { name.replace("am", "").replace("pm", "") } else { name };
            runs.entry(name)
                .or_default()
                .push((column, if is_of_twelve || cell.contains(':') { -1 } else { count }));
        }
    }
    let mut runs: Vec<_> = runs.into_values().collect();
    runs.sort();
    runs.into_iter().find_map(|run| {
        let steps = STEPS_IN_A_DAY
            .into_iter()
            .find(|&steps| [steps, steps + steps / 24].contains(&run.len()))?;
        let counts_on = run[0].1 <= 1 && run.windows(2).all(|pair| pair[1].1 == pair[0].1 + 1);
        (counts_on || run.iter().all(|step| step.1 < 0))
            .then(|| (run.iter().map(|step| step.0).collect(), steps))
    })
}

/// None for any other table. Words beside the date may give a row's meter, register and unit.
pub(super) fn across(sheet: &Sheet, replies: &Replies) -> Option<Result<Source, Refusal>> {
    let (header, (columns, steps)) = sheet
        .rows
        .iter()
        .take(20)
        .enumerate()
        .find_map(|(at, row)| Some((at, steps_along(row)?)))?;
    let headings = &sheet.rows[header];
    let has_figures = |row: &Row| row.cells().any(is_figure);
    let first_row = header + 1 + sheet.rows[header + 1..].iter().position(has_figures)?;
    let below = &sheet.rows[first_row..];
    let is_date = |cell: &str| dates::readings(cell) != [None; 2];
    let is_dated = |&column: &usize| {
        let cell = below[0].cell(column);
        is_date(cell)
            && (cell.contains(['/', '-', '.', ' '])
                || terms(headings.cell(column)).has(Term::Stamp))
    };
    let dated = (0..headings.width()).filter(|at| !columns.contains(at)).find(is_dated)?;
    let below = &below[..=below.iter().rposition(|row| is_date(row.cell(dated)))?];
    let rows: Vec<&Row> =
        below.iter().filter(|row| row.cell(dated) != headings.cell(dated)).collect();
    let both_ways: Vec<_> = rows.iter().map(|row| dates::readings(row.cell(dated))).collect();
    let stamps: Vec<_> = both_ways.iter().map(|days| days.map(|day| day.map(midnight))).collect();
    let order = usize::from(
        replies.dates.unwrap_or_else(|| likely_order(&stamps)) == DateOrder::MonthFirst,
    );
    let read = || {
        let is_free_text = |at: &usize| terms(headings.cell(*at)).any(&[Term::Private, Term::Plan]);
        let (others, worded) = (0..columns[0]).filter(|&at| at != dated).partition(is_free_text);
        let labelled = Labelled {
            rows: &rows,
            starts: stamps.iter().map(|stamp| stamp[order].unwrap_or_default()).collect(),
            blocks: &[],
            first: Block { flow: Flow::Unsaid, is_other_commodity: false },
            worded,
            others,
            readings: columns[steps / 2],
            has_row_units: true,
        };
        let mark = mark_of(sheet);
        let titled = unit_in_labels(sheet.rows[header..first_row].iter().flat_map(Row::cells))
            .or(unit_in_titles(&sheet.rows[..header]));
        let replied = replies.unit.as_deref().and_then(Unit::labelled);
        let mut channels = Vec::new();
        for (label, places) in labelled.groups()? {
            let stated = replied.or(label.unit).or(titled);
            let unit = Unit::ELECTRICITY[stated.unwrap_or(0)];
            let mut channel = Channel {
                terms: label.terms(),
                unit_from: stated.map_or(UnitFrom::Word, |_| UnitFrom::Elsewhere),
                ..Channel::new(label.flow, &label.meter, unit)
            };
            for at in places {
                let written = day(rows[at], both_ways[at][order], (&columns, steps), mark)?;
                channel.readings.extend(written.into_iter().map(|(span, value)| {
                    let hours = if unit.is_amount { 1.0 } else { span.hours() };
                    (span, value.map(|value| unit.convert(value) * hours))
                }));
            }
            channels.push(channel);
        }
        let last_row = rows.last().map(|row| row.line);
        Ok(Source { last_row, ..Source::new(text!("import-meter-table-days"), channels) })
    };
    Some(read())
}
