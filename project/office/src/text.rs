//! Text in the code pages that came before Unicode.

use encoding_rs::WINDOWS_1252;

pub(crate) fn decode(bytes: &[u8]) -> String {
    let guess = || {
        let mut detector = chardetng::EncodingDetector::new();
        detector.feed(bytes, true);
        detector.guess(None, false)
    };
    let encoding = if has_western_currency(bytes) { WINDOWS_1252 } else { guess() };
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}

/// The detector weighs letters, and takes the pound sign in "£500" for a Polish Ł.
fn has_western_currency(bytes: &[u8]) -> bool {
    bytes
        .windows(3)
        .any(|three| three[0].is_ascii() && three[1] == 0xA3 && three[2].is_ascii_digit())
}
