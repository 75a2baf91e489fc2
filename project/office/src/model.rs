//! What is read from a workbook, and what is written to one.

use serde::{Deserialize, Serialize};

/// A sheet's name, and its rows that hold anything, each with its number counted from 0.
pub type SheetText = (String, Vec<(u32, Vec<String>)>);

/// Why a workbook was refused.
#[derive(Debug, Serialize, Deserialize)]
pub enum Unreadable {
    Damaged,
    TooLargeUnpacked,
    TooManyCells,
}

/// One sheet of a workbook to write.
#[derive(Serialize, Deserialize)]
pub struct Sheet {
    pub name: String,
    /// In characters. The last holds for all later columns.
    pub widths: Vec<u8>,
    /// The rows and columns that stay in view.
    pub frozen: (u32, u16),
    pub rows: Vec<Vec<Cell>>,
}

/// With its number format, in a spreadsheet's own notation.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Cell(pub Content, pub Look, pub String);

/// What a [`Cell`] holds.
#[derive(Clone, Default, Serialize, Deserialize)]
pub enum Content {
    #[default]
    Empty,
    /// Never read as a formula.
    Text(String),
    Number(f64),
    /// With the result to show until it is recalculated.
    Formula(String, String),
}

/// How a [`Cell`] is set.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Look {
    #[default]
    Plain,
    Title,
    Note,
    Heading,
    Total,
    /// For the reader to change.
    Input,
    /// Worked out elsewhere.
    Value,
}
