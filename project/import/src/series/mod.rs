//! Any table of readings over time. A format only says where things are; the reading is shared,
//! so a user can say the same things about a file of their own.

mod cells;
mod columns;
mod fixed_width;
mod formats;
mod guess;
mod lambert;
mod layout;
mod readings;
mod stamps;
mod station;
mod timing;
mod units;
mod year;

pub(super) use cells::{is_blank, is_figure, typical};
pub(super) use columns::UnitFrom;
pub use columns::{Column, Measured};
pub(super) use readings::{Block, Readings, Values};
pub(super) use stamps::{
    MINUTES_IN_DAY, Span, clock_time, date_of, likely_order, midnight, moments, spans,
};
pub(super) use station::Station;
pub(super) use timing::offset_in_heading;
pub(super) use units::{Unit, unit_in_labels, unit_in_titles};
pub(super) use year::{Filled, Year};

use crate::sheet::{Row, Sheet};
use crate::terms::Term;
use crate::vocabulary::Terms;
use crate::{DateOrder, Replies, archive, workbook};
use messages::{Message, phrase, say, text};
use model::FileKind;
use model::file::site::Timekeeping;
use std::rc::Rc;

const COLUMNS_NAMED: usize = 8;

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
    /// The clock that the user says its stamps keep.
    pub chosen_times: Option<Timekeeping>,
    /// None if nothing says which clock the stamps keep.
    pub(super) times: Option<Timekeeping>,
    pub(super) name: String,
    pub(super) station: Station,
    /// What the rows above the headings speak of.
    pub(super) title: Terms<Term>,
    /// The columns that the user chose, which come before any others of their kind.
    pub(super) picked: Vec<usize>,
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
    /// Gives a column a meaning. Wind and electricity can have several columns; others lose theirs to it.
    pub fn assign(&mut self, column: usize, measured: Measured) {
        use Measured::*;
        let is_single = !measured.is_electric()
            && !matches!(
                measured,
                Speed | Direction | Eastward | Northward | Temperature | Pressure
            );
        for other in self.columns.iter_mut().filter(|other| is_single && other.measured == measured)
        {
            other.measured = Ignored;
        }
        self.give(column, measured);
        self.picked.retain(|&at| at != column);
        self.picked.extend((measured.is_electric() && measured != Exported).then_some(column));
        let has_its_own = match self.kind {
            FileKind::Weather => self.columns.iter().any(|column| column.measured.is_light()),
            FileKind::Wind => self.first(Speed).or(self.first(Eastward)).is_some(),
            _ => self.electric().next().is_some(),
        };
        if !has_its_own {
            self.guess_kind();
        }
    }

    fn give(&mut self, at: usize, measured: Measured) {
        let column = &mut self.columns[at];
        if !(column.measured.is_electric() && measured.is_electric()) {
            let Column { unit, unit_from, .. } = Column::new(&column.heading, measured);
            (column.unit, column.unit_from) = (unit, unit_from);
        }
        column.measured = measured;
    }

    pub(super) fn from_sheet(name: &str, sheet: Rc<Sheet>) -> Result<Self, Message> {
        let mut import = match formats::epw(&sheet).or_else(|| formats::srw(&sheet)) {
            Some(import) => import?,
            None => guess::from_headings(&sheet)?,
        };
        import.name = name.chars().take(200).collect();
        Ok(import)
    }

    /// As a file of this kind, with what the user has said of it.
    pub(super) fn settled(mut self, kind: FileKind, replies: &Replies) -> Result<Self, Message> {
        self.kind = kind;
        self.date_order = replies.dates.or(self.date_order);
        self.chosen_times = replies.times.or(self.chosen_times);
        if self.chosen_times.is_some() {
            (self.times, self.station.stamps_ahead_h) = (self.chosen_times, None);
        }
        if let Some(&beyond) = replies.columns.iter().find(|&&at| at >= self.columns.len()) {
            let (number, count) = (beyond + 1, self.columns.len());
            return Err(say!("import-table-no-such-column", number, count));
        }
        if !replies.columns.is_empty() {
            self.picked.clone_from(&replies.columns);
        }
        if !matches!(kind, FileKind::Weather | FileKind::Wind) {
            replies.columns.iter().for_each(|&at| self.give(at, Measured::Electricity));
            let unit = replies.unit.as_deref().and_then(Unit::labelled);
            let electric = self.columns.iter_mut().filter(|column| column.measured.is_electric());
            electric.for_each(|column| unit.into_iter().for_each(|unit| column.set_unit(unit)));
        }
        Ok(self)
    }

    fn new(kind: FileKind, sheet: &Rc<Sheet>, first_row: usize, columns: Vec<Column>) -> Self {
        Self {
            kind,
            columns,
            date_order: None,
            stamps_mark: StampsMark::Start,
            chosen_times: None,
            times: None,
            name: String::new(),
            station: Station::default(),
            title: Terms::default(),
            picked: Vec::new(),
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

    pub(super) fn electric(&self) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(|&at| self.columns[at].measured.is_electric())
    }

    /// Those whose cells may say what their row holds. A price plan can be named after the sun.
    pub(super) fn label_columns(&self) -> impl Iterator<Item = usize> {
        let is_free_text =
            |at: &usize| self.columns[*at].terms.any(&[Term::Plan, Term::Private, Term::Stamp]);
        self.all(Measured::Ignored).filter(move |at| !is_free_text(at))
    }

    pub(super) fn has_readings(&self) -> bool {
        self.columns.iter().any(|column| column.measured.plausible().is_some())
    }

    pub(super) fn is_stamped(&self) -> bool {
        self.first(Measured::Date).or(self.first(Measured::Month)).is_some()
    }

    /// By its heading, or else its number.
    pub(super) fn column_name(&self, at: usize) -> String {
        match self.columns[at].heading.as_str() {
            "" => text!("import-table-column-number", number = at + 1),
            heading => phrase::quoted(heading),
        }
    }

    /// Names every column of figures but these. It is not saved, since a heading may hold a name or an account.
    pub(super) fn left_out(&self, read: &[usize]) -> Option<Message> {
        let has_figures = |at: &usize| cells::typical(self.sample_rows(), *at).is_some();
        let known =
            (0..self.columns.len()).filter(|&at| self.columns[at].measured.plausible().is_some());
        let has_headings = self.kind != FileKind::Weather || !self.columns[0].heading.is_empty();
        let unknown = self.unread().into_iter().filter(|_| has_headings);
        let left: Vec<usize> =
            unknown.chain(known.filter(has_figures)).filter(|at| !read.contains(at)).collect();
        let names = left.iter().take(COLUMNS_NAMED).map(|&at| self.column_name(at));
        let more = left.len().saturating_sub(COLUMNS_NAMED);
        let names = phrase::all_of(
            names.chain((more > 0).then(|| text!("import-table-more-columns", more))),
        );
        (!left.is_empty()).then(|| say!("import-table-columns-not-read", names))
    }
}

pub(super) fn sheet(bytes: &[u8]) -> Result<Sheet, Message> {
    if archive::is_workbook(bytes) {
        let sheets = workbook::read(bytes)?.into_iter().map(|(_, sheet)| sheet);
        // Of those about as long the first, since later sheets often repeat it as flags of quality.
        let longest = sheets.rev().max_by_key(|sheet| sheet.rows.len().max(1).ilog2());
        return longest.map_or_else(|| Sheet::read(bytes), Ok);
    }
    let text = super::decode(bytes)?;
    if text.trim_start().starts_with('{') {
        return formats::pvgis_json(&text);
    }
    fixed_width::sheet(&text).unwrap_or_else(|| Sheet::from_text(&text))
}
