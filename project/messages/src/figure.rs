//! Values that a locale has its own way to write.

use crate::Amount;
use jiff::civil::Date;
use serde::Serialize;
use std::fmt;

/// A value in a message or a table, with how it is to be shown.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Figure {
    Money(Amount),
    /// Money per kWh.
    Price(f64),
    /// The same, with as many decimals as it has.
    ExactPrice(f64),
    /// A fraction, shown as a percentage.
    Percent(f64),
    /// The same, without decimals.
    WholePercent(f64),
    /// Shown without decimals.
    Whole(f64),
    /// Shown with two decimals.
    Ratio(f64),
    /// Shown with as many decimals as it has.
    Exact(f64),
    Date(Date),
    Text(String),
    Blank,
}

impl fmt::Display for Figure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Money(amount) => amount.exact().fmt(out),
            Self::Price(price) => write!(out, "{price:.4}"),
            Self::Percent(fraction) => write!(out, "{:.2}%", fraction * 100.0),
            Self::WholePercent(fraction) => write!(out, "{:.0}%", fraction * 100.0),
            Self::Whole(number) => write!(out, "{number:.0}"),
            Self::Ratio(number) => write!(out, "{number:.2}"),
            Self::Exact(number) | Self::ExactPrice(number) => number.fmt(out),
            Self::Date(date) => date.fmt(out),
            Self::Text(text) => text.fmt(out),
            Self::Blank => out.write_str("-"),
        }
    }
}

impl From<Amount> for Figure {
    fn from(amount: Amount) -> Self {
        Self::Money(amount)
    }
}

impl From<usize> for Figure {
    fn from(count: usize) -> Self {
        Self::Whole(count as f64)
    }
}

impl From<Date> for Figure {
    fn from(date: Date) -> Self {
        Self::Date(date)
    }
}

impl From<String> for Figure {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<&str> for Figure {
    /// Cut short, since it may be a whole line of someone's file.
    fn from(text: &str) -> Self {
        match text.char_indices().nth(300) {
            Some((end, _)) => Self::Text(format!("{}…", &text[..end])),
            None => Self::Text(text.to_owned()),
        }
    }
}
