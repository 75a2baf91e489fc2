//! Excel and OpenDocument workbooks, as sheets of text.

use crate::limits::{MOST_CELLS, MOST_COLUMNS, MOST_UNPACKED_MB};
use crate::{SheetText, Unreadable, xls};
use calamine::{Data, Ods, Range, Reader, Xls, Xlsx};
use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

enum Workbook<'a> {
    Xlsx(Box<Xlsx<Cursor<&'a [u8]>>>),
    Ods(Ods<Cursor<&'a [u8]>>),

    Xls(Box<Xls<Cursor<Vec<u8>>>>),
}

/// By unpacking, since the sizes that an archive states may be false.
fn check_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), Unreadable> {
    let mut room = MOST_UNPACKED_MB << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| Unreadable::Damaged)?;
        let size =
            io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| Unreadable::Damaged)?;
        room = room.checked_sub(size).ok_or(Unreadable::TooLargeUnpacked)?;
    }
    Ok(())
}

fn open(bytes: &[u8]) -> Result<Workbook<'_>, Unreadable> {
    if xls::is_xls(bytes) {
        let opened = Xls::new(Cursor::new(xls::vetted(bytes)?));
        return opened.map(Box::new).map(Workbook::Xls).map_err(|_| Unreadable::Damaged);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Unreadable::Damaged)?;
    check_size(&mut archive)?;
    let opened = match archive.by_name("content.xml") {
        Ok(content) => {
            crate::ods::check_extent(content)?;
            Ods::new(Cursor::new(bytes)).ok().map(Workbook::Ods)
        }
        Err(_) => Xlsx::new(Cursor::new(bytes)).ok().map(Box::new).map(Workbook::Xlsx),
    };
    opened.ok_or(Unreadable::Damaged)
}

fn each_cell(
    range: Option<Range<Data>>,
    mut put: impl FnMut((u32, u32), &Data) -> Result<(), Unreadable>,
) -> Result<(), Unreadable> {
    let range = range.ok_or(Unreadable::Damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    range
        .used_cells()
        .try_for_each(|(row, column, value)| put((top + row as u32, left + column as u32), value))
}

pub(crate) fn sheets(bytes: &[u8]) -> Result<Vec<SheetText>, Unreadable> {
    let mut workbook = open(bytes)?;
    let names = match &workbook {
        Workbook::Xlsx(xlsx) => xlsx.sheet_names(),
        Workbook::Ods(ods) => ods.sheet_names(),

        Workbook::Xls(xls) => xls.sheet_names(),
    };
    let mut sheets = Vec::new();
    let mut cells = 0;
    let mut letters = 0;
    for name in names {
        let mut rows = BTreeMap::<u32, Vec<String>>::new();
        let mut put = |(row, column): (u32, u32), value: &Data| {
            if *value != Data::Empty && column < MOST_COLUMNS {
                let row = rows.entry(row).or_default();
                let column = column as usize;
                cells += (column + 1).saturating_sub(row.len());
                row.resize(row.len().max(column + 1), String::new());
                row[column] = text(value);
                letters += row[column].len() as u64;
            }
            // One long text can be used in any number of cells.
            (letters <= MOST_UNPACKED_MB << 20)
                .then_some(())
                .ok_or(Unreadable::TooLargeUnpacked)?;
            (cells <= MOST_CELLS).then_some(()).ok_or(Unreadable::TooManyCells)
        };
        match &mut workbook {
            // Read cell by cell, since a range is as large as its farthest corner.
            Workbook::Xlsx(xlsx) => {
                let Ok(mut reader) = xlsx.worksheet_cells_reader(&name) else { continue };
                while let Some(cell) = reader.next_cell().map_err(|_| Unreadable::Damaged)? {
                    put(cell.get_position(), &cell.get_value().clone().into())?;
                }
            }
            Workbook::Ods(ods) => each_cell(ods.worksheet_range(&name).ok(), put)?,
            Workbook::Xls(xls) => each_cell(xls.worksheet_range(&name).ok(), put)?,
        }
        sheets.push((name, rows.into_iter().collect()));
    }
    Ok(sheets)
}

fn text(value: &Data) -> String {
    match value {
        Data::DateTime(moment) if (1.0..200_000.0).contains(&moment.as_f64()) => {
            match moment.to_ymd_hms_milli() {
                (year, month, day, 0, 0, 0, _) => format!("{year}-{month}-{day}"),
                (year, month, day, hour, minute, second, _) => {
                    format!("{year}-{month}-{day} {hour}:{minute:02}:{second:02}")
                }
            }
        }
        Data::DateTime(time) if (0.0..1.0).contains(&time.as_f64()) => {
            let minutes = (time.as_f64() * 1440.0).round() as u16;
            format!("{}:{:02}", minutes / 60, minutes % 60)
        }
        // Three decimals would look like a group of thousands.
        Data::Float(number)
            if number
                .to_string()
                .split_once('.')
                .is_some_and(|(_, decimals)| decimals.len() == 3) =>
        {
            format!("{number}0")
        }
        other => other.to_string(),
    }
}
