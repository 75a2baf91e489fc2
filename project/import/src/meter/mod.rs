//! Electricity used or made over time. Only times and amounts are kept, so no name, address or
//! account number reaches the project.

mod day_rows;
mod dial;
mod green_button;
mod period;
mod table;

pub use period::output_between;

use crate::series::{SeriesImport, Span, Year, sheet};
use crate::{decode, rounded, workbook};
use messages::{Figure, Message, say};
use model::FileKind;
use model::file::meter::Metered;
use model::file::site::Timekeeping;
use model::readings::{Remark, Series};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::rc::Rc;

const LONGEST_STEP_MINUTES: i64 = 120;
const FEWEST_DAYS_OF_USE: usize = 7;
/// Output follows the seasons, so little of it may be missing.
const FEWEST_DAYS_OF_OUTPUT: usize = 345;

pub(crate) struct Meter {
    /// Never the file's own name, which often holds the account number.
    format: &'static str,
    times: Timekeeping,
    /// Each reading's span and kWh. A net meter's exports are negative.
    readings: Vec<(Span, Option<f64>)>,
    exported_kwh: f64,
    remarks: Vec<Remark>,
    last_row: Option<usize>,
}

/// A meter's file, or a plain table that could be anything.
pub(super) enum Opened {
    Meter(Meter),
    Table(Rc<super::sheet::Sheet>),
}

pub(super) fn open(bytes: &[u8]) -> Result<Opened, Message> {
    if !workbook::is_workbook(bytes) {
        let text = decode(bytes)?;
        if text.trim_start().starts_with('<') {
            return green_button::read(text.trim_start()).map(Opened::Meter);
        }
    }
    let sheet = sheet(bytes)?;
    match day_rows::nem12(&sheet).or_else(|| day_rows::across(&sheet)) {
        Some(meter) => meter.map(Opened::Meter),
        None => Ok(Opened::Table(Rc::new(sheet))),
    }
}

/// Several meters' or registers' readings as one.
fn added_up(readings: impl IntoIterator<Item = (Span, Option<f64>)>) -> Vec<(Span, Option<f64>)> {
    let mut sums = BTreeMap::<(i64, i64), Option<f64>>::new();
    for (span, kwh) in readings {
        let sum = sums.entry((span.start, span.minutes)).or_default();
        *sum = kwh.map(|kwh| kwh + sum.unwrap_or_default()).or(*sum);
    }
    sums.into_iter().map(|((start, minutes), kwh)| (Span { start, minutes }, kwh)).collect()
}

/// Each quarter's share of its hour. An hour that was not wholly measured is taken to be steady.
fn quarter_hours(spans: &[Span], kilowatts: &[Option<f64>]) -> Box<[Series; 4]> {
    let means = Year::new(spans, 4).means(kilowatts);
    let shares = |quarter: usize| {
        let share = |hour: &[Option<f64>]| {
            let whole = hour.iter().copied().sum::<Option<f64>>().filter(|&whole| whole > 0.0);
            whole.zip(hour[quarter]).map_or(0.25, |(whole, own)| own / whole)
        };
        Series::pack(&means.chunks(4).map(share).collect::<Vec<_>>(), 2)
    };
    Box::new(std::array::from_fn(shares))
}
impl Meter {
    fn new(format: &'static str, times: Timekeeping) -> Self {
        Self {
            format,
            times,
            readings: Vec::new(),
            exported_kwh: 0.0,
            remarks: Vec::new(),
            last_row: None,
        }
    }

    pub(crate) fn read(bytes: &[u8], kind: FileKind) -> Result<Self, Message> {
        match open(bytes)? {
            Opened::Meter(meter) => Ok(meter),
            Opened::Table(sheet) => {
                Self::from_table(&SeriesImport::from_sheet("", sheet)?.of_kind(kind), kind)
            }
        }
    }

    /// Averaging two meters' readings would halve the total without a word.
    fn with_one_channel(self, row_at: impl Fn(i64) -> Option<usize>) -> Result<Self, Message> {
        let mut seen = BTreeMap::new();
        let clashes: Vec<i64> = self
            .readings
            .iter()
            .filter(|(span, kwh)| {
                seen.insert(span.start, *kwh).is_some_and(|before| before != *kwh)
            })
            .map(|(span, _)| span.start)
            .collect();
        let is_common = clashes.len() > 48 && 20 * clashes.len() > self.readings.len();
        match clashes.first().filter(|_| is_common).and_then(|&start| row_at(start)) {
            Some(row) => {
                Err(say!("import-meter-row-time-already-another", row, count = clashes.len() - 1))
            }
            None => Ok(self),
        }
    }

    fn amounts(&self) -> impl Iterator<Item = f64> {
        self.readings.iter().filter_map(|(_, kwh)| *kwh)
    }

    fn all_exported_kwh(&self) -> f64 {
        self.exported_kwh - self.amounts().map(|kwh| kwh.min(0.0)).sum::<f64>()
    }

    fn step_minutes(&self) -> i64 {
        let mut steps: Vec<i64> = self.readings.iter().map(|(span, _)| span.minutes).collect();
        steps.sort();
        steps.get(steps.len() / 2).copied().unwrap_or(60)
    }

    fn fault(&self, message: Message) -> Message {
        self.last_row
            .map_or(say!("import-meter-end-file"), |row| say!("import-row", row))
            .then(message)
    }

    pub(crate) fn year(&self, kind: FileKind) -> Result<Metered, Message> {
        let is_use = kind == FileKind::Load;
        let step = self.step_minutes();
        if step > LONGEST_STEP_MINUTES {
            return Err(self.fault(say!(
                "import-meter-readings-hours-apart-hourly",
                hours = Figure::Whole(step as f64 / 60.0)
            )));
        }
        let timed = || self.readings.iter().filter(|(span, _)| span.minutes > 0);
        let spans: Vec<Span> = timed().map(|(span, _)| *span).collect();
        let kilowatts: Vec<Option<f64>> =
            timed().map(|(span, kwh)| kwh.map(|kwh| kwh.max(0.0) / span.hours())).collect();
        let mut year = Year::new(&spans, 1);
        let mut means = year.means(&kilowatts);
        let omits_nights = !is_use && means.iter().step_by(24).all(Option::is_none);
        for day in
            means.chunks_mut(24).filter(|day| omits_nights && day.iter().any(Option::is_some))
        {
            day.iter_mut().for_each(|hour| *hour = hour.or(Some(0.0)));
        }
        let days = means.iter().flatten().count() / 24;
        let fewest = if is_use { FEWEST_DAYS_OF_USE } else { FEWEST_DAYS_OF_OUTPUT };
        let Some(filled) = year.fill(&means, is_use).filter(|_| days >= fewest) else {
            return Err(self.fault(say!("import-meter-record-ends-here-after", days, fewest)));
        };
        let peak = filled.values.iter().copied().fold(0.0, f64::max);
        if !(1e-3..=2e6).contains(&peak) {
            return Err(say!("import-meter-highest-reading-kw-which", kw = Figure::Exact(peak)));
        }
        let mut remarks =
            vec![Remark::Read { readings: self.readings.len(), step_minutes: step.unsigned_abs() }];
        remarks.extend(
            self.remarks
                .iter()
                .cloned()
                .chain(std::mem::take(&mut year.remarks))
                .chain(omits_nights.then_some(Remark::NoNights))
                .chain(Remark::filled(filled.hours())),
        );
        let exported = self.all_exported_kwh();
        remarks.extend(
            (is_use && exported > 0.0).then_some(Remark::Exports { kwh: exported.round() }),
        );
        Ok(Metered {
            name: self.format.into(),
            remarks,
            times: if is_use || self.times != Timekeeping::Clock {
                self.times
            } else {
                Timekeeping::Standard
            },
            dates: year.dates.with_gaps(&filled.missing_days(), true),
            quarter_hours: (is_use && step <= 15).then(|| quarter_hours(&spans, &kilowatts)),
            kw: Series::pack(&filled.values, (7.0 - peak.log10().ceil()).clamp(0.0, 4.0) as u8),
        })
    }

    /// Plain sums over every reading, before any cleaning.
    pub(super) fn inspect(&self) -> Value {
        let rates = self
            .readings
            .iter()
            .filter_map(|(span, kwh)| Some((*kwh)? / span.hours()).filter(|kw| kw.is_finite()));
        json!({
            "format": self.format,
            "readings": self.readings.len(),
            "step_minutes": self.step_minutes(),
            "total_kwh": rounded(self.amounts().map(|kwh| kwh.max(0.0)).sum()),
            "exported_kwh": rounded(self.all_exported_kwh()),
            "peak_kw": rounded(rates.fold(0.0, f64::max)),
        })
    }
}
