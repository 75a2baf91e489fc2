//! Spreadsheets and old text encodings. Their libraries are large and seldom needed, so the page
//! loads this crate as a module of its own, and everything goes in and out as bytes.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

mod archive;
mod client;
mod limits;
mod model;
mod ods;
mod read;
mod text;
mod write;
mod xls;

pub use archive::{Unpacked, read_unpacked};
pub use client::{ask, register};
pub use limits::{MOST_ARCHIVED_MB, MOST_CELLS, MOST_COLUMNS, MOST_UNPACKED_MB};
pub use model::{Cell, Content, Look, Sheet, SheetText, Unreadable};

/// What can be asked for.
#[derive(Clone, Copy)]
pub enum Task {
    /// An xlsx, xls or ods file to the JSON of `Result<Vec<SheetText>, Unreadable>`.
    ReadWorkbook,
    /// The JSON of a list of [`Sheet`]s to an xlsx file.
    WriteWorkbook,
    /// Text that is not Unicode to UTF-8.
    DecodeText,
    /// The JSON of a list of names and texts to a zip file of them.
    WriteArchive,
    /// A zip file to what [`read_unpacked`] takes.
    ReadArchive,
}

/// Takes a [`Task`] as its number. Gives nothing if the task fails.
pub fn serve(task: u8, input: &[u8]) -> Vec<u8> {
    let tasks = [
        Task::ReadWorkbook,
        Task::WriteWorkbook,
        Task::DecodeText,
        Task::WriteArchive,
        Task::ReadArchive,
    ];
    let done = tasks.into_iter().find(|&known| known as u8 == task).and_then(|task| match task {
        Task::ReadWorkbook => serde_json::to_vec(&read::sheets(input)).ok(),
        Task::WriteWorkbook => write::xlsx(serde_json::from_slice(input).ok()?).ok(),
        Task::ReadArchive => archive::write_unpacked(input),
        Task::DecodeText => Some(text::decode(input).into_bytes()),
        Task::WriteArchive => archive::zip(serde_json::from_slice(input).ok()?).ok(),
    });
    done.unwrap_or_default()
}
