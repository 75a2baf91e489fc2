//! Reads users' files. A file is taken, with a note of anything mended, or refused with the place,
//! cause and remedy.

pub(crate) mod curve;
mod dates;
mod inspect;
mod meter;
pub(crate) mod operating;
mod plausible;
mod register;
mod series;
mod sheet;
mod text;
pub(crate) mod urdb;
pub(crate) mod weather;
mod wind;
mod workbook;

pub use dates::DateOrder;
pub use inspect::inspect;
pub(crate) use meter::Meter;
pub(crate) use plausible::Plausible;
pub use register::{ImportedMembers, Meaning, Question, RegisterImport, RegisterReading};
pub use series::{Column, Measured, SeriesImport, StampsMark};
pub(crate) use text::{LARGEST_FILE_MB, check_json_size, decode};
pub(crate) use wind::WindFile;

use crate::input::no_such_edit;
use crate::message::say;
use crate::{Edit, Message};
use meter::Opened;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum FileKind {
    /// A solar year: TMY3, EPW, PVGIS, NSRDB or SAM CSV
    Weather,
    /// A wind record: .srw, WIND Toolkit, or a mast's logger file
    Wind,
    /// A turbine's power curve: CSV of m/s and kW
    Curve,
    /// A running turbine's 10-minute wind speed and power, to fit a curve to
    Operating,
    /// A year of hourly output from another tool
    Production,
    /// Electricity used: Green Button, a utility's CSV, NEM12 or a bare column
    Load,
    /// A tariff from the Utility Rate Database, as JSON
    Tariff,
    /// A member register: CSV, TSV, xlsx or ods with names and amounts
    Members,
}

/// Tells a file's kind by its content.
pub(crate) fn recognise(bytes: &[u8]) -> Result<FileKind, Message> {
    if !workbook::is_workbook(bytes) && urdb::is_tariff(&decode(bytes)?) {
        return Ok(FileKind::Tariff);
    }
    match meter::open(bytes)? {
        Opened::Meter(_) => Ok(FileKind::Load),
        Opened::Table(sheet) if curve::is_curve(&sheet) => Ok(FileKind::Curve),
        Opened::Table(sheet) if register::has_headings(&sheet) => Ok(FileKind::Members),
        Opened::Table(sheet) => {
            let table = SeriesImport::from_sheet("", sheet).ok().filter(SeriesImport::has_readings);
            table.map(|table| table.kind).ok_or_else(|| {
                say!("This file was not recognised as weather, wind, a power curve, meter readings, a tariff or a member list. If it is a table of readings, say what its columns are.")
            })
        }
    }
}

/// The table that an edit brings, as a file or with the user's own account of its columns.
pub(crate) fn table_in(edit: &Edit) -> Result<SeriesImport, Message> {
    match edit {
        Edit::Load(name, bytes) => SeriesImport::read(name, bytes),
        Edit::Series(import) => Ok(SeriesImport::clone(import)),
        _ => Err(no_such_edit()),
    }
}

fn rounded(value: f64) -> f64 {
    (value * 1000.0).round() / 1000.0 + 0.0
}
