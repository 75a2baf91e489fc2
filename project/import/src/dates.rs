//! Dates as people and spreadsheets write them.

use jiff::Span;
use jiff::civil::{Date, date};

/// How to read a date like 03/04/2027.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// How each month's name begins in English, German, French, Dutch, Spanish and Italian.
const MONTHS: [&[&str]; 12] = [
    &["jan", "jän", "ene", "gen"],
    &["feb", "fév", "fev"],
    &["mar", "mär", "mae", "mrz", "maa", "mrt"],
    &["apr", "avr", "abr"],
    &["may", "mai", "mei", "mag"],
    &["jun", "juin", "giu"],
    &["jul", "juil", "lug"],
    &["aug", "aoû", "aou", "ago"],
    &["sep", "set"],
    &["oct", "okt", "ott"],
    &["nov"],
    &["dec", "dez", "déc", "dic"],
];
/// Words that begin like a month.
const NOT_MONTHS: [&str; 5] = ["energ", "gener", "mardi", "marte", "settl"];

/// From 1, in a text in lower case.
pub(super) fn named_month(text: &str) -> Option<i8> {
    let begins = |word: &str, starts: &[&str]| starts.iter().any(|start| word.starts_with(start));
    let mut words =
        text.split(|c: char| !c.is_alphabetic()).filter(|word| !begins(word, &NOT_MONTHS));
    words
        .find_map(|word| (1..).zip(MONTHS).find(|(_, starts)| begins(word, starts)))
        .map(|found| found.0)
}

/// What a text means if the day comes first, and if the month does. Most texts mean one thing.
pub(super) fn readings(text: &str) -> [Option<Date>; 2] {
    let lower = text.trim().to_lowercase();
    // A time of day ends the date, along with the hour that comes before its colon.
    let day_part = lower
        .split_once(':')
        .map_or(&*lower, |(before, _)| before.trim_end_matches(|c: char| c.is_ascii_digit()));
    let digits: Vec<&str> =
        day_part.split(|c: char| !c.is_ascii_digit()).filter(|part| !part.is_empty()).collect();
    let numbers: Vec<i32> = digits.iter().map(|part| part.parse().unwrap_or(-1)).collect();
    match (&numbers[..], named_month(day_part).map(i32::from)) {
        (&[year, day], Some(month)) if year > 31 => [make(year, month, day); 2],
        (&[day, year], Some(month)) => [make(year, month, day); 2],
        (&[year, month, day], None) if digits[0].len() == 4 => [make(year, month, day); 2],

        // "1.8.0" is a meter's register.
        (&[first, second, year], None) if digits[2].len() > 1 => {
            [make(year, second, first), make(year, first, second)]
        }
        (&[packed], None) if digits[0].len() == 8 => {
            [make(packed / 10_000, packed / 100 % 100, packed % 100); 2]
        }
        // A spreadsheet's count of days, perhaps with a fraction.
        (&[days] | &[days, _], None) if digits[0].len() == 5 => {
            [in_range(date(1899, 12, 30).saturating_add(Span::new().days(days))); 2]
        }
        _ => [None; 2],
    }
}

fn make(year: i32, month: i32, day: i32) -> Option<Date> {
    let year = match year {
        0..70 => year + 2000,
        70..100 => year + 1900,
        _ => year,
    };
    in_range(Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()?)
}

fn in_range(date: Date) -> Option<Date> {
    (1970..=2100).contains(&date.year()).then_some(date)
}

/// The order that these texts show, if any does and none disagrees.
pub(super) fn evident_order<'a>(texts: impl Iterator<Item = &'a str>) -> Option<DateOrder> {
    let mut orders = texts.filter_map(|text| match readings(text) {
        [Some(_), None] => Some(DateOrder::DayFirst),
        [None, Some(_)] => Some(DateOrder::MonthFirst),
        _ => None,
    });
    let first = orders.next()?;
    orders.all(|order| order == first).then_some(first)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn common_spellings_mean_one_day() {
        for text in [
            "2027-04-03",
            "2027/4/3",
            "3 April 2027",
            "April 3rd, 2027",
            "03-Apr-27",
            "Sat, 3 Apr 2027 09:30",
            "2027-04-03T10:00:00Z",
            "20270403",
            "46480",
            "46480.5",
            "3 avril 2027",
        ] {
            assert_eq!(readings(text), [Some(date(2027, 4, 3)); 2], "{text}");
        }
    }

    #[test]
    fn slashes_can_mean_two_days_until_another_row_settles_it() {
        assert_eq!(readings("03/04/2027"), [Some(date(2027, 4, 3)), Some(date(2027, 3, 4))]);
        assert_eq!(
            evident_order(["03/04/2027", "04/25/2027"].into_iter()),
            Some(DateOrder::MonthFirst)
        );
        assert_eq!(evident_order(["25/04/2027", "04/25/2027"].into_iter()), None);
        assert_eq!(readings("31/02/2027"), [None; 2]);
        assert_eq!(readings("soon"), [None; 2]);
    }
}
