//! Reads users' files. A file is taken, with a note of anything mended, or refused with the place,
//! cause and remedy.
//!
//! [`review`] reads an [`Upload`] into a copy of a project, with a [`Preview`] of it, or raises a [`Doubt`] for
//! [`Replies`] to settle. [`SeriesImport`] and [`RegisterImport`] hold a guess at a table's
//! columns, which the user can correct first. [`Atlas`] finds towns. Nothing here knows any result.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

mod accounts;
mod actuals;
mod archive;
mod atlas;
mod curve;
mod dates;
mod inspect;
mod meter;
mod operating;
mod preview;
mod prices;
mod question;
mod register;
mod series;
mod sheet;
mod site_list;
mod sunlight;
mod terms;
mod text;
mod upload;
mod urdb;
mod vocabulary;
mod weather;
mod wind;
mod workbook;

mod xml;

pub use accounts::{ListedAccount, read_accounts};
pub use actuals::read_actuals;
pub use atlas::Atlas;
pub use dates::DateOrder;
pub use inspect::{inspect, inspect_with};
pub(crate) use meter::Meter;
pub use meter::output_between;
pub use preview::{Preview, Quantity};
pub use question::{Choice, Doubt, Meters, Refusal, Replies, Reply};
pub use register::{
    Decisions, Difference, ImportedMembers, Likeness, Meaning, Proposal, Question, RegisterImport,
    RegisterReading, RegisterUpdate, Standing,
};
pub use series::{Column, Measured, SeriesImport, StampsMark};
pub use site_list::{add_sites, names_places};
pub use text::LARGEST_FILE_MB;
use text::decode;
pub use upload::{ANYWHERE, Review, Upload, home_for, load, open_project, read_table, review};
pub(crate) use wind::WindFile;

fn rounded(value: f64) -> f64 {
    (value * 1000.0).round() / 1000.0 + 0.0
}
