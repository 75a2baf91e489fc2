//! Members' names and numbers, as they are compared between rows and lists.

use finance_core::Order;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Letters that are not simply another with an accent, and German's, which its banks write with an e.
const SPELT_OUT: [(char, &str); 24] = [
    ('ä', "ae"),
    ('Ä', "Ae"),
    ('ö', "oe"),
    ('Ö', "Oe"),
    ('ü', "ue"),
    ('Ü', "Ue"),
    ('ß', "ss"),
    ('ẞ', "SS"),
    ('æ', "ae"),
    ('Æ', "Ae"),
    ('œ', "oe"),
    ('Œ', "Oe"),
    ('ø', "o"),
    ('Ø', "O"),
    ('ł', "l"),
    ('Ł', "L"),
    ('đ', "d"),
    ('Đ', "D"),
    ('ð', "d"),
    ('Ð', "D"),
    ('þ', "th"),
    ('Þ', "Th"),
    ('ı', "i"),
    ('’', "'"),
];

pub fn without_accents(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    let mut spelt = String::new();
    for letter in text.nfc() {
        match SPELT_OUT.iter().find(|(known, _)| *known == letter) {
            Some((_, letters)) => spelt.push_str(letters),
            None => spelt.push(letter),
        }
    }
    spelt.nfkd().filter(|&letter| !is_combining_mark(letter)).collect()
}

/// A name's words in a set order, so that "Müller, Jörg" is "Joerg Mueller".
pub fn name_words(name: &str) -> Vec<String> {
    let plain = without_accents(name).to_lowercase().replace('\'', "");
    let words =
        plain.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let mut words: Vec<String> = words.map(Into::into).collect();
    words.order_by(Ord::cmp);
    words
}

/// A spreadsheet may drop zeros at the start, or add ".0" at the end.
pub fn number_key(number: &str) -> String {
    let number = number.trim().to_lowercase();
    let number = number.strip_suffix(".0").unwrap_or(&number);
    Some(number.trim_start_matches('0')).filter(|rest| !rest.is_empty()).unwrap_or(number).into()
}
