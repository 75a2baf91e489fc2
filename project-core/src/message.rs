//! Sentences for people. Figures stay apart from the words, so the reader's locale can format them.

use crate::caption::Caption;
use finance_core::{Number, Trace};
use jiff::civil::Date;
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::{Serialize, Serializer};
use std::fmt;

/// An exact sum in the project's currency. In JSON it is a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Amount(pub(crate) Decimal, pub(crate) Trace);

impl Amount {
    pub(crate) fn of(exact: Decimal) -> Self {
        Self(exact, Trace::NONE)
    }

    /// For showing a figure that is not a payment.
    pub(crate) fn rough(value: f64) -> Self {
        Self::of(crate::number::from_f64(value).unwrap_or_default())
    }

    /// The difference between two options' amounts.
    pub(crate) fn less(self, other: Self, name: &str) -> Self {
        let side = |amount: Self, which: &str| {
            Number::from(amount.as_f64())
                .following(amount.1)
                .called(|| Caption::money(&format!("{name}, in the {which} option"), ""))
        };
        let difference = (side(self, "second") - side(other, "first"))
            .called(|| Caption::money(name, "The difference between the two options."));
        Self(self.0 - other.0, difference.trace())
    }

    pub fn exact(self) -> Decimal {
        self.0
    }

    pub fn as_f64(self) -> f64 {
        // Both parts are exact as floats, so the quotient is the float nearest the amount.
        self.0.mantissa().to_f64().unwrap_or_default() / 10f64.powi(self.0.scale() as i32)
    }
}

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.as_f64())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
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
            Self::Money(amount) => amount.0.fmt(out),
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

impl From<&str> for Figure {
    /// Cut short, since it may be a whole line of someone's file.
    fn from(text: &str) -> Self {
        match text.char_indices().nth(300) {
            Some((end, _)) => Self::Text(format!("{}…", &text[..end])),
            None => Self::Text(text.to_owned()),
        }
    }
}

/// Plain text, never markup. `Display` and JSON give it with unlocalised figures.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    parts: Vec<(&'static str, Vec<Figure>)>,
}

/// Builds a [`Message`] from words with a `{}` for each figure.
macro_rules! say {
    ($words:expr $(, $figure:expr)* $(,)?) => {
        $crate::Message::new($words, vec![$($crate::Figure::from($figure)),*])
    };
}
pub(crate) use say;

impl Message {
    pub(crate) fn new(words: &'static str, figures: Vec<Figure>) -> Self {
        Self { parts: vec![(words, figures)] }
    }

    pub(crate) fn then(mut self, next: Self) -> Self {
        self.parts.extend(next.parts);
        self
    }

    #[doc(hidden)]
    pub fn render(&self, format: impl Fn(&Figure) -> String) -> String {
        let sentence = |(words, figures): &(&str, Vec<Figure>)| -> String {
            let mut figures = figures.iter().map(&format);
            words
                .split("{}")
                .flat_map(|text| [text.to_owned(), figures.next().unwrap_or_default()])
                .collect()
        };
        self.parts.iter().map(sentence).collect::<Vec<_>>().join(" ")
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.render(Figure::to_string))
    }
}

impl std::error::Error for Message {}

impl Serialize for Message {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn braces_in_a_name_are_not_placeholders() {
        assert_eq!(say!("“{}” in row {}.", "a{}b", 7).to_string(), "“a{}b” in row 7.");
    }
}
