//! How large an OpenDocument workbook is once its repeats are filled in, as calamine does with them.

use crate::Unreadable;
use crate::limits::{MOST_CELLS, MOST_UNPACKED_MB};
use quick_xml::events::{BytesStart, Event};
use std::io::{BufReader, Read};

/// Counts are floats, since repeats can multiply past any integer.
#[derive(Default)]
struct Extent {
    cells_on_earlier_sheets: f64,
    letters: f64,
    /// Rows and columns: as far as has been read, and as far as any value lies.
    at: (f64, f64),
    filled: (f64, f64),
    row_copies: f64,
    /// Of the cell being read. Empty cells are repeated to the sheet's edge, and are not kept.
    cell_copies: f64,
}

impl Extent {
    fn cells(&self) -> f64 {
        self.cells_on_earlier_sheets + self.filled.0 * self.filled.1
    }

    fn open(&mut self, tag: &BytesStart) {
        let times = |name: &str| {
            let value = tag.try_get_attribute(name).ok().flatten();
            value.and_then(|found| found.value.parse::<u64>().ok()).unwrap_or(1) as f64
        };
        match tag.name().as_ref() {
            "table:table" => {
                let cells_on_earlier_sheets = self.cells();
                let letters = self.letters;
                *self = Self { cells_on_earlier_sheets, letters, ..Self::default() };
            }
            "table:table-row" => {
                self.row_copies = times("table:number-rows-repeated");
                self.at = (self.at.0 + self.row_copies, 0.0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let across = times("table:number-columns-repeated");
                (self.at.1, self.cell_copies) = (self.at.1 + across, 0.0);
                let is_value = |key: &str| key.starts_with("office:") || key == "table:formula";
                for value in tag.attributes().flatten().filter(|found| is_value(found.key.as_ref()))
                {
                    self.filled = (self.at.0, self.filled.1.max(self.at.1));
                    self.cell_copies = across * self.row_copies;
                    self.letters += value.value.len() as f64 * self.cell_copies;
                }
            }
            "text:s" => self.letters += times("text:c") * self.cell_copies,
            _ => {}
        }
    }
}

pub(crate) fn check_extent(content: impl Read) -> Result<(), Unreadable> {
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    let mut extent = Extent::default();
    let mut buffer = Vec::new();
    loop {
        match xml.read_event_into(&mut buffer).map_err(|_| Unreadable::Damaged)? {
            Event::Eof => break,
            Event::Start(tag) | Event::Empty(tag) => extent.open(&tag),
            Event::End(_) => {}
            text => extent.letters += text.len() as f64 * extent.cell_copies,
        }
        buffer.clear();
    }
    if extent.cells() > MOST_CELLS as f64 {
        Err(Unreadable::TooManyCells)
    } else if extent.letters > (MOST_UNPACKED_MB << 20) as f64 {
        Err(Unreadable::TooLargeUnpacked)
    } else {
        Ok(())
    }
}
