//! What a generation meter's file says was made between two days.

use super::{Meter, Opened, open};
use crate::series::{MINUTES_IN_DAY, SeriesImport, date_of, midnight};
use crate::{Refusal, Replies};
use jiff::civil::Date;
use messages::{Figure, Message, say};
use model::FileKind;
use model::calendar::{day_before, days};
use std::collections::BTreeSet;
use std::ops::Range;

/// A table with no more rows is of monthly totals, or of a dial that is read now and then.
const MOST_OCCASIONAL_READINGS: usize = 48;
const DAYS_THAT_MAY_BE_MISSING: f64 = 3.0;
/// How far from the year's ends a dial may have been read.
const DAYS_OFF: i64 = 7;

/// In kWh. A plant of this rating cannot have made more than it would flat out.
pub fn output_between(bytes: &[u8], period: Range<Date>, capacity_kw: f64) -> Result<f64, Message> {
    let kwh = made(bytes, &period).map_err(Refusal::message)?;
    let most = capacity_kw * 24.0 * days(period.start, period.end);
    if !(0.0..=most).contains(&kwh) {
        return Err(say!(
            "import-period-beyond-rating",
            kwh = Figure::Whole(kwh),
            most = Figure::Whole(most)
        ));
    }
    Ok(kwh.round())
}

fn made(bytes: &[u8], period: &Range<Date>) -> Result<f64, Refusal> {
    let (kind, replies) = (FileKind::Production, Replies::default());
    let meter = match open(bytes, &replies)? {
        Opened::Meter(source) => Meter::new(source, kind, &replies)?,
        Opened::Table(sheet) => {
            let table = SeriesImport::from_sheet("", sheet)?;
            if !table.is_stamped() {
                return Err(say!("import-period-no-dates").into());
            }
            if let Some(readings) = occasional(&table)? {
                return Ok(from_occasional(&readings, period)?);
            }
            Meter::from_table(table, kind, &replies)?
        }
    };
    Ok(sum_of(&meter, period)?)
}

fn not_covered(period: &Range<Date>, covered: f64) -> Message {
    say!(
        "import-period-not-covered",
        from = period.start,
        to = day_before(period.end),
        covered = Figure::Whole(covered),
        days = Figure::Whole(days(period.start, period.end))
    )
}

fn sum_of(meter: &Meter, period: &Range<Date>) -> Result<f64, Message> {
    let minutes = midnight(period.start)..midnight(period.end);
    let (mut kwh, mut covered) = (0.0, BTreeSet::new());
    let mut seen = BTreeSet::new();
    for (span, reading) in
        meter.chosen.readings.iter().filter(|(span, _)| minutes.contains(&span.start))
    {
        // Downloads that overlap repeat their rows.
        let Some(reading) = reading.filter(|_| seen.insert(span.start)) else { continue };
        let last = (span.start + span.minutes.max(1)).min(minutes.end) - 1;
        covered.extend(span.start / MINUTES_IN_DAY..=last / MINUTES_IN_DAY);
        kwh += reading.max(0.0);
    }
    let covered = covered.len() as f64;
    if covered + DAYS_THAT_MAY_BE_MISSING < days(period.start, period.end) {
        return Err(not_covered(period, covered));
    }
    Ok(kwh)
}

/// Earliest first. None if the table has many rows or several columns, or holds rates.
fn occasional(table: &SeriesImport) -> Result<Option<Vec<(Date, f64)>>, Refusal> {
    let column = table.electric().next().filter(|_| table.electric().count() == 1);
    let Some(column) = column.filter(|&at| table.columns[at].unit().is_amount) else {
        return Ok(None);
    };
    let readings = table.readings()?;
    if readings.rows.len() > MOST_OCCASIONAL_READINGS {
        return Ok(None);
    }
    let dated = readings.stamps.iter().zip(readings.converted(column)?);
    let mut dated: Vec<_> =
        dated.filter_map(|(&stamp, kwh)| Some((date_of(stamp), kwh?))).collect();
    dated.sort_by_key(|&(day, _)| day);
    Ok(Some(dated))
}

fn from_occasional(readings: &[(Date, f64)], period: &Range<Date>) -> Result<f64, Message> {
    let nearest = |day: Date| {
        let off = |reading: &&(Date, f64)| days(reading.0, day).abs() as i64;
        readings.iter().min_by_key(off).filter(|reading| off(reading) <= DAYS_OFF)
    };
    // A year of months has a winter, so figures that only rise are a dial's.
    if readings.is_sorted_by(|a, b| a.1 < b.1) {
        return match nearest(period.start).zip(nearest(period.end)) {
            Some((first, last)) if first.0 < last.0 => Ok(last.1 - first.1),
            _ => Err(say!(
                "import-period-dial-ends",
                from = period.start,
                to = day_before(period.end)
            )),
        };
    }
    let own: Vec<_> = readings.iter().filter(|(day, _)| period.contains(day)).collect();
    let months: BTreeSet<Date> = own.iter().map(|(day, _)| day.first_of_month()).collect();
    let covered: f64 = months.iter().map(|month| f64::from(month.days_in_month())).sum();
    if months.len() < own.len()
        || (covered - days(period.start, period.end)).abs() > DAYS_THAT_MAY_BE_MISSING
    {
        return Err(not_covered(
            period,
            if months.len() < own.len() { own.len() as f64 } else { covered },
        ));
    }
    Ok(own.iter().map(|(_, kwh)| kwh).sum())
}
