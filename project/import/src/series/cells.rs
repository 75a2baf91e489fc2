//! What a table's first cells look like.

use crate::sheet::Row;
use messages::{DecimalMark, decimal, number};

pub(crate) const SAMPLE_ROWS: usize = 400;

pub(crate) const MOST_COLUMNS: usize = office::MOST_COLUMNS as usize;

const BLANKS: [&str; 18] = [
    "",
    "-",
    "--",
    "---",
    "–",
    "?",
    "na",
    "n/a",
    "#n/a",
    "nan",
    "null",
    "none",
    "missing",
    "unavailable",
    "unknown",
    "n/e",
    "n.v.",
    "n.d.",
];

pub(crate) fn typical(sample: &[Row], at: usize) -> Option<f64> {
    let mark = number::evident_mark(sample.iter().map(|row| row.cell(at))).unwrap_or_else(|| {
        let all_have_commas = sample.iter().all(|row| row.cell(at).contains(','));
        if all_have_commas { DecimalMark::Comma } else { DecimalMark::Point }
    });
    let read = |row: &Row| number::read(row.cell(at), Some(mark)).ok().map(decimal::to_f64);
    let mut values: Vec<f64> = sample.iter().filter_map(read).collect();
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

pub(crate) fn is_figure(cell: &str) -> bool {
    cell.trim_start_matches(['-', '+', '.', '−', '\'', '('])
        .starts_with(|c: char| c.is_ascii_digit())
}

pub(crate) fn is_blank(cell: &str) -> bool {
    BLANKS.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// A whole number that is long enough to be a meter's or an account's.
pub(crate) fn is_id(cell: &str) -> bool {
    cell.len() >= 7 && cell.bytes().all(|byte| byte.is_ascii_digit())
}
