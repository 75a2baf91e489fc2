//! A meter's readings, one to a row.

use super::{Meter, dial};
use crate::series::{MINUTES_IN_DAY, Measured, SeriesImport};
use messages::{Message, say, text};
use model::FileKind;
use model::file::site::Timekeeping;
use model::readings::Remark;

/// An offset from UTC that holds for this long has seen both summer and winter.
const BOTH_SEASONS_DAYS: i64 = 250;

impl Meter {
    pub(crate) fn from_table(import: &SeriesImport, kind: FileKind) -> Result<Self, Message> {
        let is_use = kind == FileKind::Load;
        let exports = import.first(Measured::Exported);
        let at = import
            .first(Measured::Electricity)
            .or(exports.filter(|_| !is_use))
            .ok_or_else(|| say!("import-meter-no-column-electricity-found"))?;
        let readings = import.readings()?;
        let days = readings.spans.iter().map(|span| span.minutes).sum::<i64>() / MINUTES_IN_DAY;
        let times = match () {
            () if !import.is_stamped() => Timekeeping::Standard,
            () if import.is_utc => Timekeeping::Utc,
            () if import.has_fixed_offset && days > BOTH_SEASONS_DAYS => Timekeeping::Standard,
            () => Timekeeping::Clock,
        };
        let format = if import.is_stamped() {
            text!("import-meter-table-readings")
        } else {
            text!("import-meter-column-readings")
        };
        let mut meter = Self::new(format, times);
        let unit = import.columns[at].unit();
        meter.remarks.extend(import.choice_remark());
        meter.remarks.push(Remark::InUnit { unit: unit.label.into() });
        let mut written = readings.converted(at)?;
        for other in import.all(Measured::Electricity).skip(1) {
            for (sum, more) in written.iter_mut().zip(readings.converted(other)?) {
                *sum = more.map(|more| more + sum.unwrap_or_default()).or(*sum);
            }
        }
        if let Some(added) = dial::differences(&written).filter(|_| unit.is_amount) {
            written = added;
            meter.remarks.push(Remark::RunningTotals);
        }
        let rates = readings.without_spikes(at, readings.as_rates(at, written))?;
        meter.remarks.extend(rates.spikes);
        for ((span, kilowatts), &is_export) in
            readings.spans.iter().zip(rates.values).zip(&readings.is_export)
        {
            let kwh = kilowatts.map(|kilowatts| kilowatts * span.hours());
            if is_export && is_use {
                meter.exported_kwh += kwh.unwrap_or_default().abs()
            } else {
                meter.readings.push((*span, kwh))
            }
        }
        if let Some(exports) = exports.filter(|&exports| exports != at) {
            let rates = readings.values(exports)?.values;
            meter.exported_kwh += rates
                .iter()
                .zip(&readings.spans)
                .map(|(kw, span)| kw.unwrap_or_default().abs() * span.hours())
                .sum::<f64>();
        }
        meter.last_row = readings.rows.last().map(|row| row.line);
        meter.with_one_channel(|start| {
            Some(readings.rows[readings.spans.iter().rposition(|span| span.start == start)?].line)
        })
    }
}
