//! Bytes to text: the one place that deals with encodings.

use crate::Message;
use crate::message::say;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

const LARGEST_FILE_MB: usize = 64;

/// Line ends become `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Message> {
    if bytes.len() > LARGEST_FILE_MB << 20 {
        return Err(say!(
            "The file is larger than {} MB. Check that it is the right one.",
            LARGEST_FILE_MB
        ));
    }
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(say!(
            "This is a workbook or archive of a kind that cannot be read here. Unzip it, or save the sheet as CSV, and choose that file."
        ));
    }
    let (text, ..) = encoding(bytes).decode(bytes);
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.trim().is_empty() {
        return Err(say!("The file is empty. Check that it was saved or downloaded in full."));
    }
    if text.contains('\0') || text.starts_with("%PDF") {
        return Err(say!(
            "This is not a text file. Save it as CSV or plain text, and choose that file."
        ));
    }
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// A byte-order mark overrides this when decoding.
fn encoding(bytes: &[u8]) -> &'static Encoding {
    let pairs = &bytes[..bytes.len().min(4096)].as_chunks::<2>().0;
    let mostly_zero = |side: usize| {
        pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() * 3 > pairs.len()
    };
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if is_mostly_utf8(bytes) {
        UTF_8
    } else if has_western_currency(bytes) {
        WINDOWS_1252
    } else {
        let mut detector = chardetng::EncodingDetector::new();
        detector.feed(bytes, true);
        detector.guess(None, false)
    }
}

/// One stray byte should spoil one character, not every accent in the file.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let accented =
        bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii());
    accented.take(2 * strays).count() == 2 * strays
}

/// The detector weighs letters, and takes the pound sign in "£500" for a Polish Ł.
fn has_western_currency(bytes: &[u8]) -> bool {
    bytes
        .windows(3)
        .any(|three| three[0].is_ascii() && three[1] == 0xA3 && three[2].is_ascii_digit())
}
