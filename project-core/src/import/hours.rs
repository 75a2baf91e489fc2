//! Turns the rows of an hourly file into whole, plausible series for a 365-day year.

use super::sheet::Row;
use crate::file::series::Series;
use crate::message::say;
use crate::{DecimalMark, Figure, Message, number};
use energy_core::{DAYS_IN_MONTH, HOURS_IN_YEAR};
use std::ops::Range;

const LEAP_DAY: Range<usize> = 59 * 24..60 * 24;
/// More missing than this, about 5%, and the year is not worth trusting.
const MOST_MISSING_HOURS: usize = 438;

/// A measured quantity and what it can plausibly be.
#[derive(Clone, Copy)]
pub(crate) struct Reading {
    name: &'static str,
    unit: &'static str,
    range: (f64, f64),
    /// EPW's code for "missing". Anything at or below -99 is missing too.
    missing: f64,
    decimals: u8,
}

const fn reading(
    name: &'static str,
    unit: &'static str,
    range: (f64, f64),
    missing: f64,
    decimals: u8,
) -> Reading {
    Reading { name, unit, range, missing, decimals }
}

impl Reading {
    pub(crate) const GLOBAL: Self =
        reading("global irradiance", "W/m²", (-20.0, 1600.0), 9999.0, 2);
    pub(crate) const DIRECT: Self =
        reading("direct irradiance", "W/m²", (-20.0, 1600.0), 9999.0, 2);
    pub(crate) const DIFFUSE: Self =
        reading("diffuse irradiance", "W/m²", (-20.0, 1200.0), 9999.0, 2);
    pub(crate) const TEMPERATURE: Self = reading("temperature", "°C", (-90.0, 65.0), 99.9, 2);
    pub(crate) const WIND: Self = reading("wind speed", "m/s", (0.0, 90.0), 999.0, 3);
    pub(crate) const PRESSURE: Self =
        reading("air pressure", "Pa", (40_000.0, 115_000.0), 999_999.0, 0);
    pub(crate) const POWER: Self = reading("power", "kW", (-500.0, 30_000.0), f64::NAN, 0);
    pub(crate) const HEIGHT: Self = reading("height", "m", (0.0, 1000.0), f64::NAN, 0);
    pub(crate) const LATITUDE: Self = reading("latitude", "degrees", (-90.0, 90.0), f64::NAN, 0);
    pub(crate) const LONGITUDE: Self =
        reading("longitude", "degrees", (-180.0, 180.0), f64::NAN, 0);
    pub(crate) const ELEVATION: Self = reading("elevation", "m", (-500.0, 9000.0), f64::NAN, 0);
    pub(crate) const CLOCK_OFFSET: Self = reading("time zone", "hours", (-16.0, 16.0), f64::NAN, 0);

    pub(crate) fn check(&self, value: f64) -> Result<(), Message> {
        let (lowest, highest) = self.range;
        if (lowest..=highest).contains(&value) {
            return Ok(());
        }
        let [value, lowest, highest] = [value, lowest, highest].map(Figure::Exact);
        Err(say!(
            "the {} of {} is not between {} and {} {}. Check the value and its unit.",
            self.name,
            value,
            lowest,
            highest,
            self.unit
        ))
    }

    pub(crate) fn check_all(&self, series: &Series) -> Result<(), Message> {
        series.values().iter().try_for_each(|&value| self.check(value))
    }

    /// One cell, converted to this reading's unit.
    pub(super) fn cell(
        &self,
        row: &Row,
        column: usize,
        mark: Option<DecimalMark>,
        convert: Convert,
    ) -> Result<f64, Message> {
        let value = convert(self.raw(row, column, mark)?);
        self.check(value).map_err(|fault| row.fault(fault))?;
        Ok(value)
    }

    fn raw(&self, row: &Row, column: usize, mark: Option<DecimalMark>) -> Result<f64, Message> {
        let plain = row
            .cell(column)
            .parse::<f64>()
            .ok()
            .filter(|value| value.is_finite() && mark == Some(DecimalMark::Point));
        plain.map_or_else(|| row.number(column, self.name, mark).map(number::to_f64), Ok)
    }

    fn hourly(
        &self,
        row: &Row,
        column: usize,
        mark: Option<DecimalMark>,
        convert: Convert,
    ) -> Result<Option<f64>, Message> {
        let blank = ["", "-", "na", "n/a", "#n/a", "nan", "null"]
            .iter()
            .any(|word| row.cell(column).eq_ignore_ascii_case(word));
        if blank || self.raw(row, column, mark).is_ok_and(|raw| raw == self.missing || raw <= -99.0)
        {
            return Ok(None);
        }
        self.cell(row, column, mark, convert).map(Some)
    }
}

pub(super) type Convert = fn(f64) -> f64;
pub(super) const AS_IT_IS: Convert = |value| value;

/// The month and day of an hour of the year, each counted from 1.
pub(super) fn month_and_day(hour: usize, leap: bool) -> (usize, usize) {
    let mut day = hour / 24;
    for (month, days) in DAYS_IN_MONTH.into_iter().enumerate() {
        let days = days + usize::from(leap && month == 1);
        if day < days {
            return (month + 1, day + 1);
        }
        day -= days;
    }
    (1, day + 1)
}

pub(super) struct HourlyRows<'a> {
    rows: Vec<&'a Row>,
    mark: Option<DecimalMark>,
    filled: Vec<bool>,
}

impl<'a> HourlyRows<'a> {
    pub(super) fn is_leap(rows: &[Row]) -> bool {
        rows.len() == HOURS_IN_YEAR + 24
    }

    /// Leaves out 29 February.
    pub(super) fn new(rows: &'a [Row], mark: Option<DecimalMark>) -> Result<Self, Message> {
        let leap = Self::is_leap(rows);
        if rows.len() != HOURS_IN_YEAR && !leap {
            return Err(say!(
                "The file has {} rows of readings, but an hourly year has {}. Use a whole year with one row for each hour.",
                rows.len(),
                HOURS_IN_YEAR
            ));
        }
        let kept = rows.iter().enumerate().filter(|(hour, _)| !(leap && LEAP_DAY.contains(hour)));
        Ok(Self {
            rows: kept.map(|(_, row)| row).collect(),
            mark,
            filled: vec![false; HOURS_IN_YEAR],
        })
    }

    /// A missing value takes that of the same hour on the nearest day that has one.
    pub(super) fn series(
        &mut self,
        column: usize,
        reading: Reading,
        convert: Convert,
    ) -> Result<Series, Message> {
        let read = self.rows.iter().map(|row| reading.hourly(row, column, self.mark, convert));
        let values: Vec<Option<f64>> = read.collect::<Result<_, _>>()?;
        let missing = values.iter().filter(|value| value.is_none()).count();
        let too_many = |hour: usize| {
            self.rows[hour].fault(say!(
                "the {} is missing, as it is in {} hours in all. Use a more complete file.",
                reading.name,
                missing
            ))
        };
        let mut whole = Vec::with_capacity(HOURS_IN_YEAR);
        for (hour, value) in values.iter().enumerate() {
            let nearby = (1..365).flat_map(|days| [HOURS_IN_YEAR - 24 * days, 24 * days]);
            let stand_in = || {
                nearby
                    .filter(|_| missing <= MOST_MISSING_HOURS)
                    .find_map(|step| values[(hour + step) % HOURS_IN_YEAR])
            };
            whole.push(value.or_else(stand_in).ok_or_else(|| too_many(hour))?);
            self.filled[hour] |= value.is_none();
        }
        Ok(Series::pack(&whole, reading.decimals))
    }

    pub(super) fn filled_hours(&self) -> usize {
        self.filled.iter().filter(|&&filled| filled).count()
    }
}
