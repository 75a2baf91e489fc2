//! The importers, on small made-up files and on real ones where those are at hand.

mod archives;
mod damaged;
mod doubts;
mod formats;
mod layouts;
mod meters;
mod physics;
mod prices;
mod real;
mod registers;
mod tariffs;
mod weather;
mod wind;

use import::inspect;
use jiff::civil::{DateTime, date};
use model::FileKind;
use serde_json::Value;

#[track_caller]
fn read(kind: FileKind, text: &str) -> Value {
    inspect(kind, text.as_bytes()).unwrap()
}

#[track_caller]
fn assert_refused(kind: FileKind, text: &str, words: &[&str]) {
    let message = inspect(kind, text.as_bytes()).unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "{message}");
}

fn as_german_spreadsheet(text: &str) -> String {
    text.replace(',', ";").replace('.', ",").replace('\n', "\r\n")
}

#[track_caller]
fn assert_noted(found: &Value, words: &[&str]) {
    assert!(
        words.iter().all(|word| found["notes"].to_string().contains(word)),
        "{}",
        found["notes"]
    );
}

/// A heading, then a row for each step from 1 January 2023, which is a Sunday.
fn table(heading: &str, (days, minutes): (i64, i64), row: impl Fn(DateTime) -> String) -> String {
    let stamps = (0..days * 1440 / minutes).map(|step| {
        date(2023, 1, 1).at(0, 0, 0, 0) + jiff::SignedDuration::from_mins(step * minutes)
    });
    stamps
        .map(row)
        .filter(|row| !row.is_empty())
        .fold(format!("{heading}\n"), |text, row| text + &row + "\n")
}
