//! What a table's first cells look like.

use crate::sheet::Row;
use messages::{DecimalMark, decimal, number};

pub(super) const SAMPLE_ROWS: usize = 400;

pub(super) const MOST_COLUMNS: usize = 300;

pub(super) fn typical(sample: &[Row], at: usize) -> Option<f64> {
    let mark =
        number::evident_mark(sample.iter().map(|row| row.cell(at))).unwrap_or(DecimalMark::Point);
    let read = |row: &Row| number::read(row.cell(at), Some(mark)).ok().map(decimal::to_f64);
    let mut values: Vec<f64> = sample.iter().filter_map(read).collect();
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

pub(super) fn is_figure(cell: &str) -> bool {
    cell.trim_start_matches(['-', '+', '.', '−', '\'', '('])
        .starts_with(|c: char| c.is_ascii_digit())
}

pub(super) fn is_blank(cell: &str) -> bool {
    ["", "-", "--", "na", "n/a", "#n/a", "nan", "null", "none", "missing"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word))
}
