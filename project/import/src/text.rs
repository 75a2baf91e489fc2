//! Bytes to text: the one place that deals with encodings.

use crate::archive;
use messages::{Message, say};
use std::borrow::Cow;

/// The largest file that is read.
pub const LARGEST_FILE_MB: usize = 64;

pub(super) fn check_size(bytes: &[u8]) -> Result<(), Message> {
    if bytes.len() > LARGEST_FILE_MB << 20 {
        Err(say!("import-text-file-larger-than-mb", largest_file_mb = LARGEST_FILE_MB))
    } else {
        Ok(())
    }
}

/// Line ends become `\n`. A zip gives the text that it holds.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Message> {
    check_size(bytes)?;
    if !archive::is_zip(bytes) || archive::is_workbook(bytes) {
        return plain(bytes);
    }
    let files = archive::unpack(bytes)?;
    let texts = files.iter().map(|file| plain(&file.bytes)).collect::<Result<_, _>>();
    match texts {
        Err(fault) if files.len() == 1 => Err(fault),
        texts => texts.ok().and_then(archive::joined).ok_or_else(|| archive::which_file(&files)),
    }
}

fn plain(bytes: &[u8]) -> Result<String, Message> {
    let signatures: [&[u8]; 4] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0", b"\x1F\x8B", b"7z\xBC\xAF"];
    if signatures.iter().any(|signature| bytes.starts_with(signature)) {
        return Err(say!("import-text-workbook-archive-kind-cannot"));
    }
    let text = characters(bytes)?;
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.trim().is_empty() {
        return Err(say!("import-text-file-empty-check-saved"));
    }
    if ["CDF\u{1}", "CDF\u{2}", "GRIB"].iter().any(|start| text.starts_with(start))
        || bytes.starts_with(b"\x89HDF")
    {
        return Err(say!("import-text-netcdf"));
    }
    if text.contains('\0') || text.starts_with("%PDF") {
        return Err(say!("import-text-not-text-file-save"));
    }
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

fn characters(bytes: &[u8]) -> Result<Cow<'_, str>, Message> {
    let pairs = bytes.as_chunks::<2>().0;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&pairs.iter().copied().map(unit).collect::<Vec<_>>()).into()
    };
    let opening = &pairs[..pairs.len().min(2048)];
    let mostly_zero = |side: usize| {
        opening.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() * 3
            > opening.len()
    };
    Ok(match bytes {
        [0xEF, 0xBB, 0xBF, ..] => String::from_utf8_lossy(bytes),
        [0xFF, 0xFE, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(u16::from_be_bytes),
        _ if mostly_zero(1) => utf16(u16::from_le_bytes),
        _ if mostly_zero(0) => utf16(u16::from_be_bytes),
        _ if is_mostly_utf8(bytes) => String::from_utf8_lossy(bytes),
        _ => String::from_utf8_lossy(&office::ask(office::Task::DecodeText, bytes)?)
            .into_owned()
            .into(),
    })
}

/// One stray byte should spoil one character, not every accent in the file.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let accented =
        bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii());
    accented.take(2 * strays).count() == 2 * strays
}
