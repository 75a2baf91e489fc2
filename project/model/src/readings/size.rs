//! Limits on how much a text may hold.

use messages::{Message, say, text};

/// Text can take many times its own size once it is read, so the marks that divide it are limited too.
pub fn check_count(text: &str, marks: &[u8], most: usize, what: &str) -> Result<(), Message> {
    if text.len() > most && text.bytes().filter(|byte| marks.contains(byte)).count() > most {
        Err(say!("size-file-holds-more-than", most, what))
    } else {
        Ok(())
    }
}

pub fn check_json_size(text: &str) -> Result<(), Message> {
    check_count(text, b",", 5_000_000, text!("size-values"))?;
    check_count(text, b"{[", 1_000_000, text!("size-records-and-lists"))
}
