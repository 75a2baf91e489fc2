//! The cells that say how a member is taxed, and what they want done with their interest.

use crate::vocabulary::words;
use messages::{DecimalMark, number};
use model::file::members::Takes;
use rust_decimal::Decimal;

const CHOICES: [(Takes, &[&str]); 3] = [
    (
        Takes::Cash,
        &[
            "cash",
            "in cash",
            "pay",
            "paid",
            "pay out",
            "paid out",
            "bank",
            "bacs",
            "auszahlung",
            "auszahlen",
        ],
    ),
    (
        Takes::Shares,
        &[
            "reinvest",
            "reinvested",
            "reinvestment",
            "shares",
            "more shares",
            "credit",
            "wiederanlage",
        ],
    ),
    (Takes::Gift, &["gift", "give", "donate", "donation", "waive", "waived", "spende", "spenden"]),
];

/// None for an empty cell too.
pub(super) fn choice(cell: &str) -> Option<Takes> {
    let said = words(cell);
    CHOICES.into_iter().find(|(_, known)| known.contains(&said.as_str())).map(|(takes, _)| takes)
}

/// Written as a percentage or as a fraction. None unless it is between nothing and the highest.
pub(super) fn rate(written: &str, mark: DecimalMark, highest: Decimal) -> Option<Decimal> {
    let rate = number::read(written.trim_end_matches('%'), Some(mark)).ok()?;
    let is_percent = rate >= Decimal::ONE || written.ends_with('%');
    Some(if is_percent { rate / Decimal::ONE_HUNDRED } else { rate })
        .filter(|rate| (Decimal::ZERO..=highest).contains(rate))
}
