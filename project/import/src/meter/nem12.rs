//! Australia's meter data, by AEMO's Meter Data File Format Specification.
//!
//! A 200 row opens a channel, each 300 row is one of its days, and 400 rows give the quality of parts of that day.

use super::channel::{Channel, Reading, Source};
use super::day_rows::{day, mark_of};
use crate::dates;
use crate::series::{MINUTES_IN_DAY, Unit};
use crate::sheet::{Row, Sheet};
use crate::terms::{Flow, Term};
use crate::vocabulary::words;
use messages::{DecimalMark, Message, number, say, text};
use model::file::site::Timekeeping;
use std::collections::BTreeMap;

/// The quality of readings that are written as zeros and were never taken.
const NULL: char = 'N';

fn is_record(row: &Row, kind: u16) -> bool {
    number::read(row.cell(0), None) == Ok(kind.into())
}

fn opens_channel(row: &Row) -> bool {
    is_record(row, 200) && row.width() >= 9
}

/// By the first letter of its suffix. Others are reactive power, or a second meter's check on the first.
fn flow(channel: &Row) -> Option<Flow> {
    match channel.cell(4).chars().next()? {
        'E' => Some(Flow::Imported),
        'B' => Some(Flow::Exported),
        'N' => Some(Flow::Net),
        _ => None,
    }
}

fn unit_and_steps(channel: &Row) -> Result<(Unit, usize), Message> {
    let unit =
        Unit::named(Unit::ELECTRICITY, &words(channel.cell(7))).map(|at| Unit::ELECTRICITY[at]);
    let minutes =
        channel.cell(8).parse::<usize>().ok().filter(|step| [1, 5, 10, 15, 30, 60].contains(step));
    let steps = minutes.map(|minutes| MINUTES_IN_DAY as usize / minutes);
    unit.filter(|unit| unit.is_amount).zip(steps).ok_or_else(|| {
        let (unit, interval) = (channel.cell(7), channel.cell(8));
        channel.fault(say!("import-meter-unit-interval-not-known", unit, interval))
    })
}

/// In kWh. `events` are the rows that follow it.
fn readings(
    channel: &Row,
    row: &Row,
    events: &[Row],
    mark: Option<DecimalMark>,
) -> Result<Vec<Reading>, Message> {
    let (unit, steps) = unit_and_steps(channel)?;
    let is_quality = |&column: &usize| row.cell(column).starts_with(['A', 'E', 'F', 'N', 'S', 'V']);
    let quality = (2..row.width()).find(is_quality).unwrap_or(row.width());
    if quality - 2 != steps {
        let (found, interval) = (quality - 2, channel.cell(8));
        return Err(row.fault(say!(
            "import-meter-wrong-count-of-intervals",
            found,
            steps,
            interval
        )));
    }
    let columns: Vec<usize> = (2..quality).collect();
    let mut readings = day(row, dates::readings(row.cell(1))[0], (&columns, steps), mark)?;
    let events = events.iter().take_while(|event| is_record(event, 400));
    let null_parts = events.filter(|event| event.cell(3).starts_with(NULL)).filter_map(|event| {
        Some(event.cell(1).parse::<usize>().ok()?..=event.cell(2).parse().ok()?)
    });
    let null_parts: Vec<_> = null_parts.take(steps).collect();
    for (interval, (_, value)) in (1..).zip(&mut readings) {
        let is_null = row.cell(quality).starts_with(NULL)
            || null_parts.iter().any(|part| part.contains(&interval));
        *value = value.filter(|_| !is_null).map(|value| unit.convert(value));
    }
    Ok(readings)
}

/// None for any other table.
pub(super) fn source(sheet: &Sheet) -> Option<Result<Source, Message>> {
    if sheet.rows.first().is_some_and(|row| is_record(row, 100) && row.cell(1) == "NEM13") {
        return Some(Err(say!("import-meter-nem13")));
    }
    let first = sheet.rows.iter().take(20).position(opens_channel)?;
    let rows = &sheet.rows[first..];
    rows.iter().take(20).find(|row| is_record(row, 300) && row.width() > 24)?;
    let read = || {
        let mark = mark_of(sheet);
        let mut channel = &rows[0];
        // A day that is sent again replaces the one before.
        let mut days = BTreeMap::new();
        for (at, row) in rows.iter().enumerate() {
            channel = if opens_channel(row) { row } else { channel };
            if row.width() > 24 && !is_record(row, 300) {
                return Err(row.fault(say!("import-meter-days-row-should-begin")));
            }
            if let Some(flow) = flow(channel).filter(|_| is_record(row, 300)) {
                days.insert(((channel.cell(1), channel.cell(4)), row.cell(1)), (flow, channel, at));
            }
        }
        let last_row = days.values().map(|&(.., at)| rows[at].line).max();
        let mut channels = BTreeMap::new();
        for ((key, _), (flow, channel, at)) in days {
            let unit = unit_and_steps(channel)?.0;
            let own = channels.entry(key).or_insert_with(|| Channel::new(flow, key.0, unit));
            own.readings.extend(readings(channel, &rows[at], &rows[at + 1..], mark)?);
        }
        let mut channels: Vec<Channel> = channels.into_values().collect();
        channels.iter_mut().for_each(|channel| channel.terms.add(&[Term::Band]));
        Ok(Source {
            times: Some(Timekeeping::Standard),
            is_one_customer: true,
            last_row,
            ..Source::new(text!("import-meter-nem12-meter-file"), channels)
        })
    };
    Some(read())
}
