//! Excel and OpenDocument workbooks, as sheets of text.

use crate::archive::{self, is_bare_workbook, is_workbook};
use crate::sheet::Sheet;
use messages::{Message, say};
use office::{SheetText, Task, Unreadable};

fn refusal(cause: Unreadable) -> Message {
    let cause = match cause {
        Unreadable::Damaged => {
            return say!("import-workbook-workbook-cannot-read-save");
        }
        Unreadable::TooLargeUnpacked => {
            say!(
                "import-workbook-workbook-too-large-unpacks",
                mb = office::MOST_UNPACKED_MB as usize
            )
        }
        Unreadable::TooManyCells => {
            say!("import-workbook-workbook-too-large-more", cells = office::MOST_CELLS)
        }
    };
    cause.then(say!("import-workbook-copy-what-needed-workbook"))
}

/// Each sheet that has anything in it, with its name.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<(String, Sheet)>, Message> {
    super::text::check_size(bytes)?;

    if !is_bare_workbook(bytes) {
        return match &archive::unpack(bytes)?[..] {
            [only] if is_bare_workbook(&only.bytes) => read(&only.bytes),
            [_] => Err(refusal(Unreadable::Damaged)),
            several => Err(archive::which_file(several)),
        };
    }
    let read: Result<Vec<SheetText>, Unreadable> =
        serde_json::from_slice(&office::ask(Task::ReadWorkbook, bytes)?)
            .unwrap_or(Err(Unreadable::Damaged));
    let sheets = read.map_err(refusal)?.into_iter().map(|(name, rows)| {
        (name, Sheet::from_cells(rows.into_iter().map(|(row, cells)| (row as usize + 1, cells))))
    });
    let sheets: Vec<_> = sheets.filter(|(_, sheet)| !sheet.rows.is_empty()).collect();
    if sheets.is_empty() {
        Err(say!("import-workbook-workbook-empty-check-right"))
    } else {
        Ok(sheets)
    }
}

/// A workbook's sheets with their names, or delimited text as one sheet with none.
pub(super) fn read_or_text(bytes: &[u8]) -> Result<Vec<(String, Sheet)>, Message> {
    if is_workbook(bytes) { read(bytes) } else { Ok(vec![(String::new(), Sheet::read(bytes)?)]) }
}
