//! Tells workbooks from other zips, and unpacks a zipped download.

use crate::terms::{Term, terms};
use messages::{Message, phrase, say};
use office::{Task, Unpacked, Unreadable};

const NAMES_SHOWN: usize = 5;

pub(crate) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// A zip lists its files' names as plain text.
fn lists(bytes: &[u8], names: &[&[u8]]) -> bool {
    let starts = |at: usize| names.iter().any(|name| bytes[at..].starts_with(name));
    is_zip(bytes) && (0..bytes.len()).rev().take(1 << 20).any(starts)
}

pub(crate) fn is_bare_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xD0\xCF\x11\xE0")
        || lists(bytes, &[b"[Content_Types].xml", b"xl/workbook", b"content.xml"])
}

/// Or a zip that holds one.
pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    is_bare_workbook(bytes) || lists(bytes, &[b".xlsx", b".XLSX", b".xlsPK", b".odsPK"])
}

/// The files in it that could hold data, without any that are about gas or water beside others.
pub(crate) fn unpack(bytes: &[u8]) -> Result<Vec<Unpacked>, Message> {
    let mut files = match office::read_unpacked(&office::ask(Task::ReadArchive, bytes)?) {
        Ok(files) => files,
        Err(Unreadable::Damaged) => return Err(say!("import-archive-damaged")),
        Err(_) => {
            return Err(say!("import-archive-too-large", mb = office::MOST_ARCHIVED_MB as usize));
        }
    };
    let is_ours = |file: &Unpacked| !terms(&file.name).has(Term::OtherCommodity);
    if files.iter().any(is_ours) {
        files.retain(is_ours);
    }
    if files.is_empty() { Err(say!("import-archive-nothing-to-read")) } else { Ok(files) }
}

pub(crate) fn which_file(files: &[Unpacked]) -> Message {
    let names =
        files.iter().take(NAMES_SHOWN).map(|file| phrase::quoted(&format!("{:.60}", file.name)));
    say!("import-archive-several-files", count = files.len(), names = phrase::all_of(names))
}

/// Tables that open alike are parts of one, as when each month has its file.
pub(crate) fn joined(texts: Vec<String>) -> Option<String> {
    let opening = |text: &String| text.lines().next().unwrap_or_default().to_owned();
    let is_table = |text: &String| !text.trim_start().starts_with(['<', '{', '[']);
    let are_alike =
        texts.windows(2).all(|pair| opening(&pair[0]) == opening(&pair[1]) && is_table(&pair[0]));
    are_alike.then(|| texts.join("\n"))
}
