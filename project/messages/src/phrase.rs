//! Ways of joining words that each language has its own rule for.

use crate::text;

/// A label as it is written inside a sentence, which in English is without its capital.
pub fn in_sentence(label: &str) -> String {
    text!("label-in-sentence", label)
}

/// “a and b”.
pub fn all_of(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().reduce(|first, last| text!("list-and", first, last)).unwrap_or_default()
}

/// “a or b”.
pub fn any_of(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().reduce(|first, last| text!("list-or", first, last)).unwrap_or_default()
}

/// Someone's own name, in quotation marks.
pub fn quoted(name: &str) -> String {
    text!("name-quoted", name)
}
