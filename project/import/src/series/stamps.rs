//! The stretch of time that each row covers.

use super::{Measured, SeriesImport, StampsMark};
use crate::dates::{self, DateOrder};
use crate::sheet::Row;
use jiff::SignedDuration;
use jiff::civil::{Date, date};

pub(crate) const MINUTES_IN_DAY: i64 = 1440;
const EPOCH: Date = date(1970, 1, 1);
/// For dates with no year. It starts on a Monday, like the project's calendar.
const PLAIN_YEAR: i16 = 2018;
/// The nearest leap year, for their 29 February.
const LEAP_YEAR: i16 = 2020;

/// In minutes from 1970, on the file's own clock.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Span {
    pub start: i64,
    pub minutes: i64,
}

impl Span {
    pub(crate) fn hours(&self) -> f64 {
        self.minutes as f64 / 60.0
    }
}

pub(crate) fn midnight(day: Date) -> i64 {
    day.duration_since(EPOCH).as_mins()
}

pub(crate) fn date_of(minute: i64) -> Date {
    EPOCH.saturating_add(SignedDuration::from_hours(minute.div_euclid(MINUTES_IN_DAY) * 24))
}

/// Minutes after midnight in `9:30`, `09:30:15`, `9:30 pm` or `24:00`, wherever it is in the text.
pub(crate) fn clock_time(text: &str) -> Option<i64> {
    let (before, after) = text.split_once(':')?;
    let hour: i64 = before
        .rsplit(|c: char| !c.is_ascii_digit())
        .next()
        .filter(|hour| hour.len() <= 2)?
        .parse()
        .ok()?;
    let minute: i64 = after.get(..2)?.parse().ok()?;
    let seconds: i64 =
        after[2..].strip_prefix(':').and_then(|rest| rest.get(..2)?.parse().ok()).unwrap_or(0);
    let suffix = after.trim_start_matches(|c: char| {
        c.is_ascii_digit() || c.is_whitespace() || matches!(c, ':' | '.')
    });
    let hour = match suffix.get(..2).map(str::to_ascii_lowercase).as_deref() {
        Some("am" | "a.") => hour % 12,
        Some("pm" | "p.") => hour % 12 + 12,
        _ => hour,
    };
    // A spreadsheet can write 09:00 as 08:59:59.
    (hour <= 24 && minute < 60).then_some(hour * 60 + minute + i64::from(seconds >= 58))
}

/// How far ahead of UTC a stamp says that it is, as written.
pub(super) fn offset(stamp: &str) -> Option<&str> {
    let is_unix = stamp.len() >= 10
        && stamp.starts_with('1')
        && stamp.bytes().all(|byte| byte.is_ascii_digit());
    if is_unix || stamp.ends_with('Z') || stamp.ends_with("UTC") {
        return Some("+00:00");
    }
    let time = stamp.split_once(':')?.1;
    let written = &time[time.rfind(['+', '-'])?..];
    let digits = written[1..].replace(':', "");
    (matches!(digits.len(), 2 | 4) && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then_some(written)
}

/// A spreadsheet's fraction of a day, after any count of days.
fn fraction_of_day(text: &str) -> Option<i64> {
    let days: f64 = text.replace(',', ".").parse().ok().filter(|days| (0.0..1e5).contains(days))?;
    Some(((if days > 1.0 { days.fract() } else { days }) * MINUTES_IN_DAY as f64).round() as i64)
}

/// The minute that a cell gives if the day comes first, and if the month does.
pub(crate) fn moments(text: &str) -> [Option<i64>; 2] {
    let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    if matches!(text.len(), 10 | 13) && all_digits(text) && text.starts_with('1') {
        return [text[..10].parse::<i64>().ok().map(|seconds| seconds / 60); 2];
    }
    let packed =
        text.split_at_checked(8).map(|(day, time)| (day, time.trim_start_matches([':', ' ', 'T'])));
    let (day, time) = match packed
        .filter(|(day, time)| all_digits(day) && all_digits(time) && matches!(time.len(), 4 | 6))
    {
        Some((day, time)) => (day, clock_time(&format!("{}:{}", &time[..2], &time[2..4]))),
        None => (text, clock_time(text).or_else(|| fraction_of_day(text))),
    };
    let mut days = dates::readings(day);
    if days == [None; 2] && day.contains(|c: char| c == '/' || c.is_alphabetic()) {
        let written = day
            .split_once(':')
            .map_or(day, |(before, _)| before.trim_end_matches(|c: char| c.is_ascii_digit()));
        let [plain, leap] =
            [PLAIN_YEAR, LEAP_YEAR].map(|year| dates::readings(&format!("{written} {year}")));
        days = [plain[0].or(leap[0]), plain[1].or(leap[1])];
    }
    days.map(|day| Some(midnight(day?) + time.unwrap_or(0)))
}

/// Where a table keeps the parts of its stamps.
pub(super) struct StampColumns([Option<usize>; 7]);

impl StampColumns {
    pub(super) fn of(import: &SeriesImport) -> Self {
        use Measured::*;
        Self([Date, Time, Year, Month, Day, Hour, Minute].map(|part| import.first(part)))
    }

    pub(super) fn text<'r>(&self, row: &'r Row) -> Vec<&'r str> {
        self.0.iter().flatten().map(|&column| row.cell(column)).collect()
    }

    pub(super) fn read(&self, row: &Row) -> [Option<i64>; 2] {
        let [day_cell, time, year, month, day, hour, minute] =
            self.0.map(|column| column.map(|column| row.cell(column)));
        let whole = |text: &str| text.split(['.', ',']).next()?.parse::<i16>().ok();
        let from_parts = || {
            let (month, day) = (whole(month?)?.try_into().ok()?, whole(day?)?.try_into().ok()?);
            let year =
                year.map_or(Some(PLAIN_YEAR), whole).filter(|year| (0..=2100).contains(year))?;
            Some(midnight(Date::new(year, month, day).or(Date::new(LEAP_YEAR, month, day)).ok()?))
        };
        let moments = day_cell.map_or_else(|| [from_parts(); 2], moments);
        let time_of_day = match (time, hour) {
            (Some(time), _) => clock_time(time).or_else(|| fraction_of_day(time)),
            (_, Some(hour)) => clock_time(hour).or_else(|| {
                if let Some(packed @ 100..=2400) = whole(hour).filter(|packed| packed % 100 < 60) {
                    return Some(i64::from(packed / 100 * 60 + packed % 100));
                }
                let minute =
                    minute.map_or(Some(0), whole).filter(|minute| (0..=60).contains(minute))?;
                Some(i64::from(whole(hour).filter(|hour| (0..=24).contains(hour))? * 60 + minute))
            }),
            _ => return moments,
        };
        moments
            .map(|moment| Some(moment?.div_euclid(MINUTES_IN_DAY) * MINUTES_IN_DAY + time_of_day?))
    }
}

/// The order that reads more of the dates or, failing that, makes them follow on most closely.
pub(crate) fn likely_order(stamps: &[[Option<i64>; 2]]) -> DateOrder {
    let [day_first, month_first] = [0, 1].map(|order| {
        let read: Vec<i64> = stamps.iter().filter_map(|stamp| stamp[order]).collect();
        (
            stamps.len() - read.len(),
            read.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum::<i64>(),
        )
    });
    if month_first < day_first { DateOrder::MonthFirst } else { DateOrder::DayFirst }
}

/// The commonest gap between stamps.
pub(super) fn usual_step(stamps: &[i64]) -> i64 {
    let mut gaps: Vec<i64> =
        stamps.windows(2).map(|pair| (pair[1] - pair[0]).abs()).filter(|&gap| gap > 0).collect();
    gaps.sort();
    gaps.chunk_by(|a, b| a == b).rev().max_by_key(|alike| alike.len()).map_or(60, |alike| alike[0])
}

pub(crate) fn spans(stamps: &[i64], mark: StampsMark) -> Vec<Span> {
    let mut step = usual_step(stamps);
    let mut before = None;
    let span = |(at, &stamp): (usize, &i64)| {
        // A meter that is replaced may change its step part way through.
        let gaps = stamps
            .get(at..at + 4)
            .map(|next| [1, 2, 3].map(|ahead| (next[ahead] - next[ahead - 1]).abs()));
        let ahead = gaps
            .filter(|gaps| *gaps == [gaps[0]; 3] && (1..=60).contains(&gaps[0]))
            .map_or(step, |gaps| gaps[0]);
        let behind = std::mem::replace(&mut step, ahead);
        // A spreadsheet rewrites 24:00 as 0:00 without moving the date on.
        let is_wrapped = mark == StampsMark::End && before == Some(stamp + MINUTES_IN_DAY - behind);
        let stamp = if is_wrapped { stamp + MINUTES_IN_DAY } else { stamp };
        before = Some(stamp);
        match mark {
            StampsMark::Start => Span { start: stamp, minutes: ahead },
            StampsMark::End => Span { start: stamp - behind, minutes: behind },
            StampsMark::Instant => Span { start: stamp - stamp.rem_euclid(ahead), minutes: ahead },
        }
    };
    stamps.iter().enumerate().map(span).collect()
}

/// For a year of rows with no stamps.
pub(super) fn from_new_year(rows: usize) -> Option<Vec<Span>> {
    let (year, per_day) = [(PLAIN_YEAR, 365), (LEAP_YEAR, 366)]
        .into_iter()
        .find(|(_, days)| {
            [1, 2, 4, 6, 12].contains(&(rows / days / 24)) && rows.is_multiple_of(days * 24)
        })
        .map(|(year, days)| (year, rows / days))?;
    let first = midnight(date(year, 1, 1));
    let minutes = MINUTES_IN_DAY / per_day as i64;
    Some((0..rows as i64).map(|row| Span { start: first + row * minutes, minutes }).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn common_spellings_mean_one_minute() {
        let expected = midnight(date(2018, 3, 25)) + 21 * 60 + 30;
        for text in [
            "2018-03-25 21:30",
            "2018-03-25T21:30:00+01:00",
            "3/25/18 9:30 PM",
            "25.03.2018 21:29:59",
            "20180325:2130",
            "201803252130",
            "1522013400",
            "43184.8958333",
            "Mar 25, 09:30 pm",
            "03/25  21:30:00",
            "2018-03-25 21:30:00 to 2018-03-25 21:45:00",
        ] {
            assert_eq!(moments(text).into_iter().flatten().next(), Some(expected), "{text}");
        }
    }

    #[test]
    fn a_change_of_step_is_followed_and_a_gap_is_not() {
        let stamps = [0, 60, 120, 180, 360, 420, 480, 540, 555, 570, 585, 600];
        let minutes: Vec<i64> =
            spans(&stamps, StampsMark::Start).iter().map(|span| span.minutes).collect();
        assert_eq!(minutes, [60, 60, 60, 60, 60, 60, 60, 15, 15, 15, 15, 15]);
    }
}
