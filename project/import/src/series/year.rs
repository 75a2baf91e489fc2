//! Readings at any step, from any dates, laid over the 365-day year with its gaps filled.

use super::stamps::{MINUTES_IN_DAY, Span, date_of};
use energy_core::HOURS_IN_YEAR;
use model::readings::{Dates, Remark};

const DAYS: usize = 365;

/// Where a record's readings fall in the year. A typical year splices months from different
/// years, so only the month and day count.
pub(crate) struct Year {
    per_hour: usize,
    /// A reading, a step of the year, and the minutes that they share.
    overlaps: Vec<(usize, usize, f64)>,
    pub dates: Dates,
    pub remarks: Vec<Remark>,
}

pub(crate) struct Filled {
    pub values: Vec<f64>,
    /// For each hour, whether any of it was filled in.
    pub is_filled: Vec<bool>,
}

impl Year {
    pub(crate) fn new(spans: &[Span], per_hour: usize) -> Self {
        let mut remarks = Vec::new();
        let step = 60 / per_hour as i64;
        let mut starts: Vec<(i64, i64)> =
            spans.iter().map(|span| (span.start, span.minutes)).collect();
        starts.sort();
        starts.dedup_by_key(|&mut (start, _)| start);
        let covered_days = starts.iter().map(|&(_, minutes)| minutes).sum::<i64>() / MINUTES_IN_DAY;
        let (first, end) = starts
            .first()
            .zip(starts.last())
            .map_or((0, 0), |(first, last)| (first.0, last.0 + last.1));
        let from = if covered_days > 368 { end - DAYS as i64 * MINUTES_IN_DAY } else { first };
        remarks.extend(
            (from > first).then_some(Remark::LatestYear { days: covered_days.unsigned_abs() }),
        );
        remarks.extend(
            (starts.len() < spans.len())
                .then_some(Remark::Repeated { readings: spans.len() - starts.len() }),
        );

        let mut overlaps = Vec::with_capacity(spans.len());
        let mut has_leap_day = false;
        let mut known = (i64::MIN, None);
        for (reading, span) in spans.iter().enumerate().filter(|(_, span)| span.start >= from) {
            let mut at = span.start;
            let end = span.start + span.minutes.min(MINUTES_IN_DAY);
            while at < end {
                let (day, minute) = (at.div_euclid(MINUTES_IN_DAY), at.rem_euclid(MINUTES_IN_DAY));
                if known.0 != day {
                    known = (day, date_of(at).day_of_year_no_leap());
                }
                let shared = (step - minute % step).min(end - at);
                let place =
                    known.1.map(|day| ((i64::from(day) - 1) * MINUTES_IN_DAY + minute) / step);
                overlaps.extend(place.map(|place| (reading, place as usize, shared as f64)));
                (at, has_leap_day) = (at + shared, has_leap_day || place.is_none());
            }
        }
        remarks.extend(has_leap_day.then_some(Remark::LeapDay));
        let is_one_run = end - from <= 370 * MINUTES_IN_DAY;
        Self { per_hour, overlaps, dates: Dates::from(is_one_run.then(|| date_of(from))), remarks }
    }

    /// Each step's mean. A clock's repeated hour is averaged, and its skipped one is a gap.
    pub(crate) fn means(&self, values: &[Option<f64>]) -> Vec<Option<f64>> {
        let mut sums = vec![(0.0, 0.0); HOURS_IN_YEAR * self.per_hour];
        for &(reading, step, minutes) in &self.overlaps {
            if let Some(value) = values[reading] {
                sums[step] = (sums[step].0 + value * minutes, sums[step].1 + minutes);
            }
        }
        sums.into_iter().map(|(sum, minutes)| (minutes > 0.0).then(|| sum / minutes)).collect()
    }

    pub(crate) fn mean_directions(&self, degrees: &[Option<f64>]) -> Vec<Option<f64>> {
        let part = |of: fn(f64) -> f64| {
            self.means(
                &degrees
                    .iter()
                    .map(|angle| angle.map(|angle| of(angle.to_radians())))
                    .collect::<Vec<_>>(),
            )
        };
        let pairs = part(f64::sin).into_iter().zip(part(f64::cos));
        pairs
            .map(|(east, north)| Some(east?.atan2(north?).to_degrees().rem_euclid(360.0)))
            .collect()
    }

    /// A gap mirrors the days on either side of it, at the same time of day, so that a long one
    /// draws on many days. None if some time of day is never measured.
    pub(crate) fn fill(&self, means: &[Option<f64>], keep_weekends_apart: bool) -> Option<Filled> {
        let per_day = 24 * self.per_hour;
        let mut values: Vec<f64> = means.iter().map(|mean| mean.unwrap_or_default()).collect();
        let weekends = self.dates.weekends();
        for is_weekend in [false, true] {
            let days: Vec<usize> = (0..DAYS)
                .filter(|&day| (keep_weekends_apart && weekends[day]) == is_weekend)
                .collect();
            for time in (0..per_day).filter(|_| !days.is_empty()) {
                let step = |place: usize| days[place % days.len()] * per_day + time;
                let measured: Vec<usize> =
                    (0..days.len()).filter(|&place| means[step(place)].is_some()).collect();
                let count = Some(measured.len()).filter(|&count| count > 0)?;
                for (index, &before) in measured.iter().enumerate() {
                    let gap =
                        (measured[(index + 1) % count] + days.len() - before - 1) % days.len();
                    for ahead in 0..gap {
                        let behind = gap - 1 - ahead;
                        let source = if ahead <= behind {
                            index + count - ahead % count
                        } else {
                            index + 1 + behind
                        };
                        values[step(before + 1 + ahead)] = values[step(measured[source % count])];
                    }
                }
            }
        }
        let is_filled = means.chunks(self.per_hour).map(|hour| hour.contains(&None)).collect();
        Some(Filled { values, is_filled })
    }
}

impl Filled {
    pub(crate) fn hours(&self) -> usize {
        self.is_filled.iter().filter(|&&filled| filled).count()
    }

    /// Days with more than half of their hours filled in.
    pub(crate) fn missing_days(&self) -> Vec<bool> {
        self.is_filled
            .chunks(24)
            .map(|day| day.iter().filter(|&&filled| filled).count() > 12)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::super::stamps::midnight;
    use super::*;
    use jiff::civil::date;

    #[test]
    fn a_gap_mirrors_the_days_on_both_sides() {
        let first = midnight(date(2018, 1, 1));
        let spans: Vec<Span> = (0..365)
            .map(|day| Span { start: first + day * MINUTES_IN_DAY, minutes: MINUTES_IN_DAY })
            .collect();
        let values: Vec<Option<f64>> =
            (0..365).map(|day| (!(10..14).contains(&day)).then_some(f64::from(day))).collect();
        let year = Year::new(&spans, 1);
        let filled = year.fill(&year.means(&values), false).unwrap();
        let days: Vec<f64> = filled.values.iter().copied().step_by(24).skip(8).take(8).collect();
        assert_eq!((days, filled.hours()), (vec![8.0, 9.0, 9.0, 8.0, 15.0, 14.0, 14.0, 15.0], 96));
    }
}
