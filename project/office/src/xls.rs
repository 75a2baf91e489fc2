//! Makes an Excel 97 workbook safe to give to calamine, which trusts the sizes and places that it states.
//! The records are those of MS-XLS, section 2.3.

use crate::Unreadable::{self, Damaged};
use crate::limits::{MOST_CELLS, MOST_UNPACKED_MB};
use std::collections::BTreeSet;
use std::io::{Cursor, Read, Write};

const BEGINNING: u16 = 0x0809;
const END: u16 = 0x000A;
const SHEET: u16 = 0x0085;
const STRINGS: u16 = 0x00FC;
const CONTINUED: u16 = 0x003C;
const SHARED_STRING: u16 = 0x00FD;
const NUMBERS: u16 = 0x00BD;
const FORMULA: u16 = 0x0006;
/// No record has this number, so calamine passes over it.
const SKIPPED: u16 = 0x7FFF;

/// The other records that are needed, with the least length of each.
const SETTINGS: [(u16, usize); 10] = [
    (BEGINNING, 4),
    (END, 0),
    (SHEET, 8),
    (STRINGS, 8),
    (CONTINUED, 0),
    (0x002F, 2),
    (0x0042, 2),
    (0x0022, 2),
    (0x041E, 5),
    (0x00E0, 4),
];
const CELLS: [(u16, usize); 8] = [
    (0x0203, 14),
    (0x0204, 8),
    (0x00D6, 8),
    (0x0205, 8),
    (0x027E, 10),
    (SHARED_STRING, 10),
    (NUMBERS, 12),
    (FORMULA, 22),
];
const FORMULAS_TEXT: (u16, usize) = (0x0207, 2);

pub(crate) fn is_xls(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

/// A copy with only its cells and their formats, all within the limits.
pub(crate) fn vetted(bytes: &[u8]) -> Result<Vec<u8>, Unreadable> {
    let copy = || -> std::io::Result<Result<Vec<u8>, Unreadable>> {
        let mut file = cfb::CompoundFile::open(Cursor::new(bytes))?;
        let name = if file.is_stream("Workbook") { "Workbook" } else { "Book" };
        let mut stream = Vec::new();
        file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut stream)?;
        if let Err(fault) = vet(&mut stream) {
            return Ok(Err(fault));
        }
        let mut copy =
            cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new()))?;
        stream.resize(stream.len().next_multiple_of(4096), 0);
        copy.create_stream("Workbook")?.write_all(&stream)?;
        copy.flush()?;
        Ok(Ok(copy.into_inner().into_inner()))
    };
    copy().unwrap_or(Err(Damaged))
}

fn number(bytes: &[u8], at: usize, size: usize) -> Option<usize> {
    let bytes = bytes.get(at..at + size)?;
    Some(bytes.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
}

/// Each record's place, kind and contents.
fn records(stream: &[u8]) -> impl Iterator<Item = (usize, u16, &[u8])> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let (kind, length) = (number(stream, at, 2)?, number(stream, at + 2, 2)?);
        let record = (at, kind as u16, stream.get(at + 4..at + 4 + length)?);
        at += 4 + length;
        Some(record)
    })
}

fn vet(stream: &mut [u8]) -> Result<(), Unreadable> {
    let lengths = string_lengths(stream).ok_or(Damaged)?;
    let (mut sheets, mut beginnings) = (Vec::new(), BTreeSet::new());
    let mut overwrites = Vec::new();
    let (mut cells, mut letters, mut extent, mut depth) = (0, 0, (0, 0), 0);
    for (at, kind, data) in records(stream) {
        let least =
            |known: &[(u16, usize)]| known.iter().find(|own| own.0 == kind).map(|own| own.1);
        match least(&SETTINGS).or(least(&CELLS)).or(least(&[FORMULAS_TEXT])) {
            None => overwrites.push((at, SKIPPED)),
            Some(least) if data.len() < least => return Err(Damaged),
            Some(_) => {}
        }
        let field = |at, size| number(data, at, size).unwrap_or_default();
        match kind {
            BEGINNING => {
                beginnings.extend((depth == 0).then_some(at));
                depth += 1;
            }
            END if depth == 1 => (cells, extent, depth) = (cells + extent.0 * extent.1, (0, 0), 0),
            END => depth = usize::saturating_sub(depth, 1),
            SHEET => sheets.push(field(0, 4)),
            SHARED_STRING => letters += *lengths.get(field(6, 4)).ok_or(Damaged)? as u64,
            // Only its result is wanted.
            FORMULA => overwrites.push((at + 24, 0)),
            NUMBERS if field(2, 2) + data.len() / 6 != field(data.len() - 2, 2) + 2 => {
                return Err(Damaged);
            }
            _ => {}
        }
        if least(&CELLS).is_some() {
            let last = if kind == NUMBERS { field(data.len() - 2, 2) } else { field(2, 2) };
            if last > usize::from(u8::MAX) {
                return Err(Damaged);
            }
            extent = (extent.0.max(field(0, 2) + 1), extent.1.max(last + 1));
        }
        if cells + extent.0 * extent.1 > MOST_CELLS {
            return Err(Unreadable::TooManyCells);
        }
    }
    if letters > MOST_UNPACKED_MB << 20 {
        return Err(Unreadable::TooLargeUnpacked);
    }
    if depth > 0 || !sheets.iter().all(|sheet| beginnings.remove(sheet)) {
        return Err(Damaged);
    }
    overwrites
        .into_iter()
        .for_each(|(at, value)| stream[at..at + 2].copy_from_slice(&value.to_le_bytes()));
    Ok(())
}

/// Of the shared strings. One that runs on into another record says again there how wide its letters are.
fn string_lengths(stream: &[u8]) -> Option<Vec<usize>> {
    let mut rest = records(stream).skip_while(|record| record.1 != STRINGS);
    let Some((_, _, first)) = rest.next() else { return Some(Vec::new()) };
    let mut pieces =
        rest.take_while(|record| record.1 == CONTINUED).map(|record| record.2).peekable();
    let mut piece = first.get(8..)?;
    let mut lengths = Vec::new();
    while !piece.is_empty() || pieces.peek().is_some() {
        piece = if piece.is_empty() { pieces.next()? } else { piece };
        let (length, mut flags) = (number(piece, 0, 2)?, number(piece, 2, 1)?);
        let [of_runs, of_phonetics] = [2 * (flags >> 3 & 1), 4 * (flags >> 2 & 1)];
        let mut trailing = number(piece, 3 + of_runs, of_phonetics)?
            .checked_add(4 * number(piece, 3, of_runs)?)?;
        piece = piece.get(3 + of_runs + of_phonetics..)?;
        let mut letters = length;
        while letters << (flags & 1) > piece.len() {
            letters -= piece.len() >> (flags & 1);
            let next = pieces.next()?;
            (flags, piece) = (number(next, 0, 1)?, &next[1..]);
        }
        piece = &piece[letters << (flags & 1)..];
        while trailing > piece.len() {
            (trailing, piece) = (trailing - piece.len(), pieces.next()?);
        }
        piece = &piece[trailing..];
        lengths.push(length);
    }
    (number(first, 4, 4)? <= lengths.len()).then_some(lengths)
}
