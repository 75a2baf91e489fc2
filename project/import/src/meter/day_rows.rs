//! Files with a row for each day and a column for each step of it.

use super::{Meter, added_up};
use crate::dates::{self, DateOrder};
use crate::series::{
    MINUTES_IN_DAY, Span, Unit, clock_time, is_other_commodity, midnight, speaks_of_exports,
    unit_in_labels, unit_in_titles,
};
use crate::sheet::{Row, Sheet, words};
use jiff::civil::Date;
use messages::{DecimalMark, Message, decimal, number, say, text};
use model::file::site::Timekeeping;
use model::readings::Remark;
use std::collections::BTreeMap;
use std::ops::Range;

fn day(
    row: &Row,
    date: Option<Date>,
    columns: Range<usize>,
    mark: Option<DecimalMark>,
) -> Result<Vec<(Span, Option<f64>)>, Message> {
    let date = date.ok_or_else(|| row.fault(say!("import-meter-date-missing-cannot-read")))?;
    let minutes = MINUTES_IN_DAY / columns.len() as i64;
    let reading = |(step, column): (usize, usize)| {
        let value = (!row.cell(column).is_empty())
            .then(|| row.number(column, text!("import-meter-reading"), mark))
            .transpose()?;
        Ok((
            Span { start: midnight(date) + step as i64 * minutes, minutes },
            value.map(decimal::to_f64),
        ))
    };
    columns.enumerate().map(reading).collect()
}

fn mark_of(sheet: &Sheet) -> Option<DecimalMark> {
    let cells = sheet.rows.iter().take(60).flat_map(Row::cells);
    number::evident_mark(cells).or(sheet.is_comma_separated().then_some(DecimalMark::Point))
}

fn is_record(row: &Row, kind: u16) -> bool {
    number::read(row.cell(0), None) == Ok(kind.into())
}

/// Australia's format. A 200 row opens a channel, and each 300 row is one of its days. Channels
/// whose suffix starts with E are imports and add up; those with B are exports.
pub(super) fn nem12(sheet: &Sheet) -> Option<Result<Meter, Message>> {
    let opens_channel = |row: &Row| is_record(row, 200) && row.width() >= 9;
    let first = sheet.rows.iter().take(20).position(opens_channel)?;
    sheet.rows[first..].iter().take(20).find(|row| is_record(row, 300) && row.width() > 24)?;
    let read = || {
        let mut meter = Meter::new(text!("import-meter-nem12-meter-file"), Timekeeping::Standard);
        let mark = mark_of(sheet);
        // A day that is sent again replaces the one before.
        let mut channel = &sheet.rows[first];
        let mut days = BTreeMap::new();
        for row in &sheet.rows[first..] {
            channel = if opens_channel(row) { row } else { channel };
            if row.width() > 24 && !is_record(row, 300) {
                return Err(row.fault(say!("import-meter-days-row-should-begin")));
            }
            if is_record(row, 300) && channel.cell(4).starts_with(['E', 'B']) {
                days.insert((channel.cell(4), channel.cell(1), row.cell(1)), (channel, row));
            }
        }
        let mut imports = Vec::new();
        for (channel, row) in days.into_values() {
            let unit = Unit::named(Unit::ELECTRICITY, &words(channel.cell(7)))
                .map(|at| Unit::ELECTRICITY[at])
                .filter(|unit| unit.is_amount);
            let step = channel
                .cell(8)
                .parse::<usize>()
                .ok()
                .filter(|step| [1, 5, 10, 15, 30, 60].contains(step));
            let (unit, step) = unit.zip(step).ok_or_else(|| {
                channel.fault(say!(
                    "import-meter-unit-interval-not-known",
                    unit = channel.cell(7),
                    interval = channel.cell(8)
                ))
            })?;
            for (span, value) in day(
                row,
                dates::readings(row.cell(1))[0],
                2..2 + MINUTES_IN_DAY as usize / step,
                mark,
            )? {
                let kwh = value.map(|value| unit.convert(value));
                if channel.cell(4).starts_with('B') {
                    meter.exported_kwh += kwh.unwrap_or_default();
                } else {
                    imports.push((span, kwh));
                }
            }
            meter.last_row = meter.last_row.max(Some(row.line));
        }
        meter.readings = added_up(imports);
        Ok(meter)
    };
    Some(read())
}

/// Times of day along the top and dates down the side, as suppliers send to businesses. Words
/// beside the date may give the row's unit and channel.
pub(super) fn across(sheet: &Sheet) -> Option<Result<Meter, Message>> {
    let (header, columns) = sheet.rows.iter().take(20).enumerate().find_map(|(at, row)| {
        let is_time = |column: &usize| clock_time(row.cell(*column)).is_some();
        let first = (1..row.width()).find(is_time)?;
        let count = (first..row.width()).take_while(is_time).count();
        [24, 48, 96].contains(&count).then_some((at, first..first + count))
    })?;
    let rows = &sheet.rows[header + 1..];
    let is_date = |column: &usize| {
        rows[0].cell(*column).contains(['/', '-', '.', ' '])
            && dates::readings(rows[0].cell(*column)) != [None; 2]
    };
    let dated = (0..columns.start).filter(|_| !rows.is_empty()).find(is_date)?;
    let rows =
        &rows[..=rows.iter().rposition(|row| dates::readings(row.cell(dated)) != [None; 2])?];
    let order = usize::from(
        dates::evident_order(rows.iter().map(|row| row.cell(dated))) == Some(DateOrder::MonthFirst),
    );
    let date = |row: &Row| dates::readings(row.cell(dated))[order];
    let read = || {
        let mut meter = Meter::new(text!("import-meter-table-days"), Timekeeping::Clock);
        let mark = mark_of(sheet);
        let titled =
            unit_in_labels(sheet.rows[header].cells()).or(unit_in_titles(&sheet.rows[..header]));
        for row in rows {
            let labels = || row.cells().take(columns.start);
            if labels().any(is_other_commodity) {
                continue;
            }
            let unit = Unit::ELECTRICITY[unit_in_labels(labels()).or(titled).unwrap_or(0)];
            let readings =
                day(row, date(row), columns.clone(), mark)?.into_iter().map(|(span, value)| {
                    let hours = if unit.is_amount { 1.0 } else { span.hours() };
                    (span, value.map(|value| unit.convert(value) * hours))
                });
            if labels().any(speaks_of_exports) {
                meter.exported_kwh +=
                    readings.filter_map(|(_, kwh)| kwh).map(f64::abs).sum::<f64>();
            } else {
                meter.readings.extend(readings);
                meter.remarks = vec![Remark::InUnit { unit: unit.label.into() }];
            }
        }
        meter.last_row = rows.last().map(|row| row.line);
        meter.with_one_channel(|start| {
            let is_that_day = |row: &&Row| {
                date(row).is_some_and(|day| (0..MINUTES_IN_DAY).contains(&(start - midnight(day))))
            };
            Some(rows.iter().rfind(is_that_day)?.line)
        })
    };
    Some(read())
}
