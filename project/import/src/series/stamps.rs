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

/// As in "Sun, Mar 25, 09:30 pm".
const MOST_WORDS_WITH_NO_YEAR: usize = 5;
const MONTH_MINUTES: std::ops::RangeInclusive<i64> = 28 * MINUTES_IN_DAY..=31 * MINUTES_IN_DAY;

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

    pub(crate) fn end(&self) -> i64 {
        self.start + self.minutes
    }
}

pub(crate) fn midnight(day: Date) -> i64 {
    day.duration_since(EPOCH).as_mins()
}

pub(crate) fn date_of(minute: i64) -> Date {
    EPOCH.saturating_add(SignedDuration::from_hours(minute.div_euclid(MINUTES_IN_DAY) * 24))
}

/// Minutes after midnight in `9:30`, `09:30:15`, `9:30 pm`, `9h30` or `24:00`, wherever it is in the text.
pub(crate) fn clock_time(text: &str) -> Option<i64> {
    let is_french = |(hour, minute): &(&str, &str)| {
        hour.ends_with(|c: char| c.is_ascii_digit()) && minute.len() == 2 && text.len() <= 5
    };
    let (before, after) = text.split_once(':').or(text.split_once('h').filter(is_french))?;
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

/// How far ahead of UTC a stamp says that it is.
pub(super) fn offset_minutes(stamp: &str) -> Option<i64> {
    let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_unix = stamp.len() >= 10 && stamp.starts_with('1') && all_digits(stamp);
    if is_unix || (stamp.contains(':') && (stamp.ends_with('Z') || stamp.ends_with("UTC"))) {
        return Some(0);
    }
    let time = stamp.split_once(':')?.1;
    let written = &time[time.rfind(['+', '-'])?..];
    let digits = written[1..].replace(':', "");
    // "00:00-00:15" is a step, and no offset.
    let is_step = stamp.len() <= "00:00 - 00:15".len();
    if is_step || !matches!(digits.len(), 2 | 4) || !all_digits(&digits) {
        return None;
    }
    let minutes = digits[..2].parse::<i64>().ok()? * 60 + digits[2..].parse().unwrap_or(0);
    Some(if written.starts_with('-') { -minutes } else { minutes })
}

/// The first minute of a month that is written with no day, as in `2025-03`, `03/2025` or `March`.
pub(super) fn month_moment(text: &str) -> Option<i64> {
    let numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|part| !part.is_empty());
    let numbers: Vec<i16> = numbers.map(|part| part.parse().unwrap_or(-1)).collect();
    let is_one_word =
        text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).count() == 1;
    let (year, month) = match (&numbers[..], dates::named_month(&text.to_lowercase())) {
        ([], Some(month)) if is_one_word => (PLAIN_YEAR, month),
        (&[year @ 0..70], Some(month)) if is_one_word => (2000 + year, month),
        (&[year @ 1970..=2100], Some(month)) if is_one_word => (year, month),
        (&[year @ 1970..=2100, month] | &[month, year @ 1970..=2100], None) => {
            (year, month.try_into().ok()?)
        }
        _ => return None,
    };
    Some(midnight(Date::new(year, month, 1).ok()?))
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
    // "1/2/25 - 2/1/25" is a bill's period, which starts on its first date.
    let day =
        day.split_once(" - ").filter(|(from, _)| from.len() >= 6).map_or(day, |(from, _)| from);
    let mut days = dates::readings(day);
    let is_short = day.split_whitespace().count() <= MOST_WORDS_WITH_NO_YEAR;
    if days == [None; 2] && is_short && day.contains(|c: char| c == '/' || c.is_alphabetic()) {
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
pub(super) struct StampColumns {
    parts: [Option<usize>; 8],
    period_minutes: i64,
    /// Its dates name months, so "Jan 25" is no day.
    is_monthly: bool,
}

impl StampColumns {
    pub(super) fn of(import: &SeriesImport) -> Self {
        use Measured::*;
        let parts =
            [Date, Time, Year, Month, Day, Hour, Minute, Period].map(|part| import.first(part));
        let cells = |at: Option<usize>| {
            at.into_iter().flat_map(|at| import.sample_rows().iter().map(move |row| row.cell(at)))
        };
        // The day on which the clocks go back has an hour more.
        let periods = cells(parts[7]).filter_map(|cell| cell.parse::<i64>().ok()).max();
        let per_hour = [1, 2, 4, 6].into_iter().find(|per_hour| periods <= Some(25 * per_hour));
        let months: Vec<i64> = cells(parts[0]).take(12).filter_map(month_moment).collect();
        let month = |moment: &i64| date_of(*moment).month();
        let is_monthly = months.len() > 1
            && months
                .windows(2)
                .all(|pair| month(&pair[0]) != month(&pair[1]) || pair[0] == pair[1])
            && months.first() != months.last();
        Self { parts, period_minutes: 60 / per_hour.unwrap_or(12), is_monthly }
    }

    pub(super) fn text<'r>(&self, row: &'r Row) -> Vec<&'r str> {
        self.parts.iter().flatten().map(|&column| row.cell(column)).collect()
    }

    pub(super) fn read(&self, row: &Row) -> [Option<i64>; 2] {
        let [day_cell, time, year, month, day, hour, minute, period] =
            self.parts.map(|column| column.map(|column| row.cell(column)));
        let whole = |text: &str| text.split(['.', ',']).next()?.parse::<i16>().ok();
        let from_parts = || {
            let (month, day) =
                (whole(month?)?.try_into().ok()?, day.map_or(Some(1), whole)?.try_into().ok()?);
            let year =
                year.map_or(Some(PLAIN_YEAR), whole).filter(|year| (0..=2100).contains(year))?;
            Some(midnight(Date::new(year, month, day).or(Date::new(LEAP_YEAR, month, day)).ok()?))
        };
        let moments = match (day_cell, year) {
            (None, _) => [from_parts(); 2],
            (Some(name), Some(year)) if self.is_monthly && !name.contains(year) => {
                [month_moment(&format!("{name} {year}")); 2]
            }
            (Some(month), _) if self.is_monthly => [month_moment(month); 2],
            (Some(day), _) => moments(day),
        };
        let time_of_day = match (time, hour, period) {
            (Some(time), ..) => clock_time(time).or_else(|| fraction_of_day(time)),
            (_, Some(hour), _) => clock_time(hour).or_else(|| {
                if let Some(packed @ 100..=2400) = whole(hour).filter(|packed| packed % 100 < 60) {
                    return Some(i64::from(packed / 100 * 60 + packed % 100));
                }
                let minute =
                    minute.map_or(Some(0), whole).filter(|minute| (0..=60).contains(minute))?;
                Some(i64::from(whole(hour).filter(|hour| (0..=25).contains(hour))? * 60 + minute))
            }),
            (.., Some(period)) => {
                whole(period).map(|count| (i64::from(count) - 1) * self.period_minutes)
            }
            _ => return moments,
        };
        moments
            .map(|moment| Some(moment?.div_euclid(MINUTES_IN_DAY) * MINUTES_IN_DAY + time_of_day?))
    }
}

/// For each order, how many dates it cannot read, how many jumps it leaves, and how long they all are.
fn unevenness(stamps: &[[Option<i64>; 2]]) -> [(usize, usize, i64); 2] {
    [0, 1].map(|order| {
        let read: Vec<i64> = stamps.iter().filter_map(|stamp| stamp[order]).collect();
        let step = usual_step(&read);
        let gaps = || read.windows(2).map(|pair| (pair[1] - pair[0]).abs());
        (stamps.len() - read.len(), gaps().filter(|gap| 2 * gap > 3 * step).count(), gaps().sum())
    })
}

/// The order that reads more of the dates or, failing that, makes them follow on most evenly.
pub(crate) fn likely_order(stamps: &[[Option<i64>; 2]]) -> DateOrder {
    let [day_first, month_first] = unevenness(stamps);
    if month_first < day_first { DateOrder::MonthFirst } else { DateOrder::DayFirst }
}

/// The first days of January, or the first of each month?
pub(super) fn is_order_open(stamps: &[[Option<i64>; 2]]) -> bool {
    let is_daily = || stamps.iter().flatten().flatten().all(|stamp| stamp % MINUTES_IN_DAY == 0);
    stamps.len() <= 48
        && is_daily()
        && matches!(unevenness(stamps), [(0, 0, one), (0, 0, other)] if one != other)
}

/// The commonest gap between stamps.
pub(crate) fn usual_step(stamps: &[i64]) -> i64 {
    let mut gaps: Vec<i64> =
        stamps.windows(2).map(|pair| (pair[1] - pair[0]).abs()).filter(|&gap| gap > 0).collect();
    gaps.sort();
    gaps.chunk_by(|a, b| a == b).rev().max_by_key(|alike| alike.len()).map_or(60, |alike| alike[0])
}

/// Months or bills, each of which lasts until the next. The last day of a month stands for that month.
fn long_spans(stamps: &[i64], mark: StampsMark) -> Vec<Span> {
    let mut sorted = stamps.to_vec();
    sorted.sort();
    sorted.dedup();
    let mut gaps: Vec<i64> = sorted.windows(2).map(|pair| pair[1] - pair[0]).collect();
    gaps.sort();
    let usual = gaps[gaps.len() / 2];
    let all_are = |day: fn(Date) -> Date| sorted.iter().all(|&at| date_of(at) == day(date_of(at)));
    let are_months = MONTH_MINUTES.contains(&usual)
        && (all_are(Date::last_of_month)
            || (mark != StampsMark::End && all_are(Date::first_of_month)));
    let span = |&stamp: &i64| {
        let at = sorted.partition_point(|&other| other < stamp);
        let until = |other: Option<&i64>| {
            other
                .map(|other| (other - stamp).abs())
                .filter(|gap| 2 * gap < 3 * usual)
                .unwrap_or(usual)
        };
        if are_months {
            let month = date_of(stamp).first_of_month();
            Span {
                start: midnight(month),
                minutes: i64::from(month.days_in_month()) * MINUTES_IN_DAY,
            }
        } else if mark == StampsMark::End {
            let minutes = until(at.checked_sub(1).map(|before| &sorted[before]));
            Span { start: stamp - minutes, minutes }
        } else {
            Span { start: stamp, minutes: until(sorted.get(at + 1)) }
        }
    };
    stamps.iter().map(span).collect()
}

pub(crate) fn spans(stamps: &[i64], mark: StampsMark) -> Vec<Span> {
    let mut step = usual_step(stamps);
    if step > MINUTES_IN_DAY + 60 {
        return long_spans(stamps, mark);
    }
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
