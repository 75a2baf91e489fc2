//! Finds the table in a file: its titles, its rows of headings, and where its readings start.

use super::cells::{MOST_COLUMNS, SAMPLE_ROWS, is_blank, is_figure};
use super::columns::Measured;
use super::units::Unit;
use crate::sheet::Row;
use crate::terms::{Term, terms};
use crate::vocabulary::words;
use crate::vocabulary::{Terms, spaced};

use std::collections::BTreeSet;

/// A shorter run of figures, such as PVGIS's list of months, is not the table.
const SHORTEST_TABLE: usize = 20;
/// Above a column may stand its meter, its quantity, its unit, its height and its sum.
const HEADING_ROWS: usize = 16;
const MOST_TITLES: usize = 60;

pub(super) struct Layout<'a> {
    pub titles: &'a [Row],
    pub headings: Option<&'a Row>,
    /// The other rows that have a cell for each column, nearest to the headings first.
    pub stacked: Vec<&'a Row>,
    pub first_row: usize,
    pub sample: &'a [Row],
    pub width: usize,
}

impl<'a> Layout<'a> {
    pub(super) fn find(rows: &'a [Row]) -> Option<Self> {
        let first_row = past_labelled_rows(rows, table_start(rows)?);
        let sample = &rows[first_row..rows.len().min(first_row + SAMPLE_ROWS)];
        let opening = || sample.iter().take(SHORTEST_TABLE);
        let cells = opening().map(|row| row.cells().count()).max()?;
        let could_head = |&at: &usize| {
            let width = rows[at].width();
            2 * width > rows[first_row].width() && width <= 2 * cells && !is_note(&rows[at], cells)
        };
        let above: Vec<usize> =
            (first_row.saturating_sub(HEADING_ROWS)..first_row).filter(could_head).collect();
        let header = above
            .iter()
            .copied()
            .max_by_key(|&at| (rows[at].width() <= cells + 1, telling(&rows[at])));
        let headings = header.map(|at| &rows[at]);
        let is_as_wide = |at: &usize| Some(rows[*at].width()) == headings.map(Row::width);
        let below = above.iter().copied().filter(|&at| Some(at) > header);
        let over = above.iter().copied().rev().filter(|&at| Some(at) < header).filter(is_as_wide);
        Some(Self {
            titles: &rows[..header.unwrap_or(first_row).min(MOST_TITLES)],
            headings,
            stacked: below.chain(over).map(|at| &rows[at]).collect(),
            first_row,
            sample,
            width: opening().chain(headings).map(Row::width).max()?.min(MOST_COLUMNS),
        })
    }

    /// The row whose first cell says that it gives this for each column.
    pub(super) fn labelled(&self, term: Term) -> Option<&'a Row> {
        self.stacked.iter().copied().find(|row| terms(row.cell(0)).has(term))
    }

    /// A title that starts with a column's code and explains it, as NASA's do.
    pub(super) fn legend(&self, heading: &str) -> Option<String> {
        let explains = |row: &&Row| {
            let rest = row.cell(0).trim_start_matches(['#', ' ']).strip_prefix(heading);
            !heading.is_empty() && rest.is_some_and(|rest| rest.starts_with([' ', ':']))
        };
        let row = self.titles.iter().find(explains)?;
        Some(row.cells().collect::<Vec<_>>().join(" ").replacen(heading, "", 1))
    }
}

/// How well a row would serve as the headings. A row of units does only if no other says anything.
fn telling(row: &Row) -> (usize, usize) {
    // As in "Contracted power, 6 kW".
    let is_value = |cell: &&str| is_figure(cell) && terms(cell) == Terms::default();
    let (values, cells): (BTreeSet<&str>, BTreeSet<&str>) =
        row.cells().take(MOST_COLUMNS).partition(is_value);
    let is_known = |cell: &&str| {
        Measured::from_heading(cell) != Measured::Ignored
            || terms(cell).any(&[Term::Stamp, Term::Aside])
    };
    let known: Vec<&str> = cells.into_iter().filter(is_known).collect();
    let known = || known.iter();
    let words_in = |cell: &str| words(cell).split(' ').count();
    let named = known().filter(|cell| words(cell).len() > 3);
    let with_units = known().filter(|cell| {
        words_in(cell) > 1 && Unit::named(Unit::ELECTRICITY, &spaced(cell)).is_some()
    });
    ((named.count() + with_units.count()).saturating_sub(values.len().min(2)), known().count())
}

/// A comment counts as headings only if it has a cell for each column, and none is a sentence.
fn is_note(row: &Row, cells: usize) -> bool {
    let is_sentence = |cell: &str| cell.contains(": ") || cell.split(' ').count() > 4;
    if row.cell(0).starts_with('#') {
        row.width() != cells || cells == 1 || row.cells().any(is_sentence)
    } else {
        row.width() == 1 && row.cell(0).contains(": ")
    }
}

fn table_start(rows: &[Row]) -> Option<usize> {
    let is_data = |row: &Row| {
        let figures = row.cells().filter(|cell| is_figure(cell)).count();
        let filled = row.cells().filter(|cell| !is_blank(cell)).count();
        !row.cell(0).starts_with('#') && (3 * figures >= filled || (figures >= 2 && has_stamp(row)))
    };
    let kinds: Vec<bool> = rows.iter().take(2000).map(is_data).collect();
    let runs = kinds
        .chunk_by(|a, b| a == b)
        .scan(0, |next, run| Some((std::mem::replace(next, *next + run.len()), run)));
    let tables: Vec<(usize, usize)> = runs
        .filter(|(_, run)| run[0])
        .map(|(start, run)| (start, run.len().min(SHORTEST_TABLE)))
        .collect();
    tables.into_iter().rev().max_by_key(|&(_, length)| length).map(|(start, _)| start)
}

fn has_stamp(row: &Row) -> bool {
    row.cells().any(|cell| is_figure(cell) && crate::dates::readings(cell) != [None; 2])
}

/// Rows of heights, sums or meters' numbers are all figures too, but have a word where the stamps start.
fn past_labelled_rows(rows: &[Row], start: usize) -> usize {
    let is_labelled =
        |row: &&Row| !row.cell(0).is_empty() && !row.cell(0).contains(|c: char| c.is_ascii_digit());
    let labelled = rows[start..].iter().take(HEADING_ROWS).take_while(is_labelled).count();
    let is_stamped = rows.get(start + labelled).is_some_and(|row| is_figure(row.cell(0)));
    if is_stamped { start + labelled } else { start }
}
