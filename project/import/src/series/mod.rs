//! Any table of readings over time. A format only says where things are; the reading is shared,
//! so a user can say the same things about a file of their own.

mod cells;
mod columns;
mod electricity;
mod formats;
mod guess;
mod readings;
mod stamps;
mod units;
mod year;

pub use columns::{Column, Measured};
pub(super) use columns::{is_other_commodity, speaks_of_exports};
pub(super) use electricity::{unit_in_labels, unit_in_titles};
pub(super) use formats::Station;
pub(super) use readings::{Readings, Values};
pub(super) use stamps::{
    MINUTES_IN_DAY, Span, clock_time, date_of, likely_order, midnight, moments, spans,
};
pub(super) use units::Unit;
pub(super) use year::{Filled, Year};

use crate::sheet::{Row, Sheet};
use crate::{DateOrder, workbook};
use messages::Message;
use model::FileKind;
use std::rc::Rc;

/// Which moment of its step a time stamp gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StampsMark {
    Start,
    End,
    /// The reading is of that very moment.
    Instant,
}

/// A file of readings, with our guess at what it holds. Change the guess and pass it on as an
/// [`Upload::Table`](crate::Upload::Table).
#[derive(Clone, Debug, PartialEq)]
pub struct SeriesImport {
    pub kind: FileKind,
    pub columns: Vec<Column>,
    /// For dates like 03/04/2027, where the file itself does not settle it.
    pub date_order: Option<DateOrder>,
    pub stamps_mark: StampsMark,
    pub is_utc: bool,
    pub(super) name: String,
    pub(super) station: Station,
    /// Every stamp ends in the same offset from UTC.
    pub(super) has_fixed_offset: bool,
    /// The columns whose headings speak of electricity.
    rivals: Vec<usize>,
    sheet: Rows,
    first_row: usize,
}

#[derive(Clone)]
struct Rows(Rc<Sheet>);

impl PartialEq for Rows {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl std::fmt::Debug for Rows {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{} rows", self.0.rows.len())
    }
}

impl SeriesImport {
    /// Gives a column a meaning. Only wind can have several columns, so others lose theirs to it.
    pub fn assign(&mut self, column: usize, measured: Measured) {
        let is_single = !matches!(
            measured,
            Measured::Speed | Measured::Direction | Measured::Temperature | Measured::Pressure
        );
        for (at, other) in self.columns.iter_mut().enumerate() {
            if at == column {
                *other =
                    Column { height_m: other.height_m, ..Column::new(&other.heading, measured) };
            } else if is_single && other.measured == measured {
                other.measured = Measured::Ignored;
            }
        }
        let needs = match self.kind {
            FileKind::Weather => [Measured::Global, Measured::Direct],
            FileKind::Wind => [Measured::Speed; 2],
            _ => [Measured::Electricity, Measured::Exported],
        };
        if needs.into_iter().all(|needed| self.first(needed).is_none()) {
            self.guess_kind();
        }
    }

    pub(super) fn from_sheet(name: &str, sheet: Rc<Sheet>) -> Result<Self, Message> {
        let mut import = match formats::epw(&sheet).or_else(|| formats::srw(&sheet)) {
            Some(import) => import?,
            None => guess::from_headings(&sheet)?,
        };
        import.name = name.chars().take(200).collect();
        Ok(import)
    }

    pub(super) fn of_kind(mut self, kind: FileKind) -> Self {
        self.kind = kind;
        self.choose_electricity();
        self
    }

    fn new(kind: FileKind, sheet: &Rc<Sheet>, first_row: usize, columns: Vec<Column>) -> Self {
        Self {
            kind,
            columns,
            date_order: None,
            stamps_mark: StampsMark::Start,
            is_utc: false,
            name: String::new(),
            station: Station::default(),
            has_fixed_offset: false,
            rivals: Vec::new(),
            sheet: Rows(sheet.clone()),
            first_row,
        }
    }

    fn rows(&self) -> &[Row] {
        &self.sheet.0.rows[self.first_row..]
    }

    /// A column's first few cells.
    pub fn sample(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows().iter().take(3).map(move |row| row.cell(column))
    }

    pub(super) fn all(&self, wanted: Measured) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&at| self.columns[at].measured == wanted)
    }

    pub(super) fn first(&self, wanted: Measured) -> Option<usize> {
        self.all(wanted).next()
    }

    pub(super) fn has_readings(&self) -> bool {
        self.columns.iter().any(|column| column.measured.plausible().is_some())
    }

    pub(super) fn is_stamped(&self) -> bool {
        self.first(Measured::Date).or(self.first(Measured::Month)).is_some()
    }
}

pub(super) fn sheet(bytes: &[u8]) -> Result<Sheet, Message> {
    if workbook::is_workbook(bytes) {
        let sheets = workbook::read(bytes)?.into_iter().map(|(_, sheet)| sheet);
        return sheets.max_by_key(|sheet| sheet.rows.len()).map_or_else(|| Sheet::read(bytes), Ok);
    }
    let text = super::decode(bytes)?;
    if text.trim_start().starts_with('{') {
        formats::pvgis_json(&text)
    } else {
        Sheet::from_text(&text)
    }
}
