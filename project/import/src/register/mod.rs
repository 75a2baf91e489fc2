//! A member list on its way in: its rows, a guess at its columns that can be corrected, and any
//! question that only the user can answer.

mod columns;
mod list;
mod meaning;
mod money;
mod own_details;
mod reading;
mod rows;
mod terms;
mod update;

pub use meaning::Meaning;
pub use update::{Decisions, Difference, Likeness, Proposal, RegisterUpdate, Standing};

use crate::sheet::{Row, Sheet};
use crate::{DateOrder, workbook};
use messages::{Amount, DecimalMark, Message, say};
use model::Edit;
use model::file::members::Register;
use rust_decimal::Decimal;
use std::collections::BTreeSet;
use std::rc::Rc;

const FAULTS_IN_A_MESSAGE: usize = 8;
const PREVIEW_ROWS: usize = 5;

/// A member list, with a guess at its columns that the user can correct.
#[derive(Clone)]
pub struct RegisterImport {
    /// One for each column.
    pub meanings: Vec<Meaning>,
    /// These three answer a [`Question`].
    pub date_order: Option<DateOrder>,
    pub decimal_mark: Option<DecimalMark>,
    pub share_price: Option<Decimal>,
    /// Takes rows with one name as one member, even with no number or e-mail to confirm it.
    pub join_names: bool,
    sheets: Rc<[(String, Sheet)]>,
    sheet: usize,
    first_row: usize,
    minor_digits: u32,
}

/// Something that the list leaves open. Each holds a cell that shows it.
#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    Columns,
    DateOrder(String),
    DecimalMark(String),
    SharePrice,
    /// What each choice of columns would give. [`RegisterImport::take_amount_from`] answers it.
    Amount(Vec<(Message, Vec<usize>)>),
}

/// Members ready to replace the register.
#[derive(Clone, Debug, PartialEq)]
pub struct ImportedMembers(pub(crate) Register);

impl ImportedMembers {
    /// To be made at `members`.
    pub fn edit(&self) -> Edit {
        Edit::put(self.0.clone())
    }
}

/// What a [`RegisterImport`] comes to, as its columns now stand.
#[derive(Clone, Debug, PartialEq)]
pub struct RegisterReading {
    /// From the rows that have no fault.
    pub members: ImportedMembers,
    pub count: usize,
    pub total: Amount,
    /// One for each bad row.
    pub faults: Vec<Message>,
    /// What was left out or worked out.
    pub notes: Vec<Message>,
    /// Members who have the name of an earlier one.
    pub namesakes: usize,
}

impl Question {
    pub fn message(&self) -> Message {
        match self {
            Self::Columns => say!("import-register-columns-name-amount-were"),
            Self::DateOrder(example) => {
                say!("import-register-date-like-does-day", example = example.as_str())
            }
            Self::DecimalMark(example) => {
                say!("import-register-thousands-does-three-decimals", example = example.as_str())
            }
            Self::Amount(_) => say!("import-register-which-amount"),
            Self::SharePrice => {
                say!("import-register-list-numbers-shares-but")
            }
        }
    }
}

impl RegisterImport {
    /// Takes CSV, TSV, pasted cells, xlsx, xls or ods. In a workbook, it starts on the first sheet that
    /// looks like a member list.
    pub fn read(bytes: &[u8], minor_digits: u32) -> Result<Self, Message> {
        let sheets = workbook::read_or_text(bytes)?;
        let sheet = sheets.iter().position(|(_, sheet)| headings(sheet).is_some()).unwrap_or(0);
        let (date_order, decimal_mark, share_price, meanings) = Default::default();
        let import = Self {
            meanings,
            date_order,
            decimal_mark,
            share_price,
            join_names: false,
            sheets: sheets.into(),
            sheet,
            first_row: 0,
            minor_digits,
        };
        Ok(import.on_sheet(sheet))
    }

    /// The same file, with a new guess from another of its sheets.
    pub fn on_sheet(&self, sheet: usize) -> Self {
        let sheet = sheet.min(self.sheets.len() - 1);
        let found = &self.sheets[sheet].1;
        let (first_row, meanings) = headings(found).unwrap_or_else(|| {
            let widest = found.rows.iter().take(30).map(Row::width).max().unwrap_or_default();
            let top = found.rows.iter().position(|row| row.width() == widest).unwrap_or_default();
            found
                .rows
                .get(top)
                .map(|row| {
                    (top + usize::from(!columns::has_number(row)), columns::from_contents(row))
                })
                .unwrap_or_default()
        });
        Self { sheet, first_row, meanings, ..self.clone() }
    }

    /// Every sheet's name, and which is being read.
    pub fn sheets(&self) -> (Vec<&str>, usize) {
        (self.sheets.iter().map(|(name, _)| name.as_str()).collect(), self.sheet)
    }

    fn heading_row(&self) -> Option<&Row> {
        self.sheets[self.sheet].1.rows.get(self.first_row.checked_sub(1)?)
    }

    fn rows(&self) -> &[Row] {
        &self.sheets[self.sheet].1.rows[self.first_row..]
    }

    /// A column's heading, and its first few cells.
    pub fn preview(&self, column: usize) -> (&str, Vec<&str>) {
        (
            self.heading_row().map_or("", |row| row.cell(column)),
            self.rows().iter().take(PREVIEW_ROWS).map(|row| row.cell(column)).collect(),
        )
    }

    /// The whole list, or why it cannot be taken as it is.
    pub fn whole(&self) -> Result<ImportedMembers, Message> {
        self.checked().map(|reading| reading.members)
    }

    /// The same, with its notes.
    pub fn checked(&self) -> Result<RegisterReading, Message> {
        let reading = self.reading().map_err(|question| question.message())?;
        if !reading.faults.is_empty() {
            let unshown = reading.faults.len().saturating_sub(FAULTS_IN_A_MESSAGE);
            let listed = reading
                .faults
                .into_iter()
                .take(FAULTS_IN_A_MESSAGE)
                .fold(say!("import-register-no-members-were-imported"), Message::then);
            return Err(if unshown > 0 {
                listed.then(say!("import-register-more-rows-faults", unshown))
            } else {
                listed
            });
        }
        if reading.count == 0 {
            Err(say!("import-register-list-headings-but-no"))
        } else {
            Ok(reading)
        }
    }
}

/// The first row after the headings, and what the headings mean. A title can read like headings,
/// so the last such row before any figures is taken.
fn headings(sheet: &Sheet) -> Option<(usize, Vec<Meaning>)> {
    let mut found: Option<(usize, Vec<Meaning>)> = None;
    for (at, row) in sheet.rows.iter().enumerate().take(30) {
        let has_figures = |(_, meanings): &(usize, Vec<Meaning>)| {
            let is_money = |meaning: &Meaning| meaning::HOLDINGS.contains(meaning);
            meanings.iter().zip(row.cells()).any(|(meaning, cell)| {
                is_money(meaning) && cell.contains(|c: char| c.is_ascii_digit())
            })
        };
        if found.as_ref().is_some_and(has_figures) {
            break;
        }
        let meanings = columns::from_headings(row, &sheet.rows[at + 1..]);
        found = meanings.map(|meanings| (at + 1, meanings)).or(found);
    }
    found
}

/// Whether the headings name people. A meter's file can have a name and an amount too, but it has times of day.
pub(super) fn has_headings(sheet: &Sheet) -> bool {
    let is_hourly = sheet.rows.len() > 150
        && sheet.rows.iter().take(40).any(|row| {
            row.column(|heading| heading.contains("time") || heading.contains("hour")).is_some()
        });
    let names_people = |(first_row, meanings): (usize, Vec<Meaning>)| {
        let columns = || (0..meanings.len()).filter(|&at| meaning::NAMES.contains(&meanings[at]));
        let names = sheet.rows[first_row..].iter().flat_map(|row| columns().map(|at| row.cell(at)));
        sheet.rows.len() <= 150 || names.take(300).collect::<BTreeSet<_>>().len() > 3
    };
    !is_hourly && headings(sheet).is_some_and(names_people)
}
