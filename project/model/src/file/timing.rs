//! When a cost or income line applies, and how it changes.

use crate::caption::Caption;
use crate::input::*;
use finance_core::Number;

choices! {
    enum Growth(cx) {
        Inflation "inflation" "With inflation" {
            plus: PercentPerYear = n(0.0) => spec("Plus").range(-0.25, 0.25).help("Added to inflation; it can be negative.").expert();
        },
        Fixed "fixed" "At its own rate" {
            rate: PercentPerYear = n(0.0) => spec("Rate").range(-0.5, 0.5).planning();
        },
    }
}

inputs! {
    struct Timing(cx) {
        first_year: Year = n(1.0) => spec("From");
        last_year: Option<Year> = None => spec("To").if_empty("last");
    }
}

impl Growth {
    pub(crate) fn with_inflation() -> Self {
        Self::Inflation { plus: n(0.0) }
    }

    /// What a year 1 figure has grown to. Nothing grows in year 1 itself.
    pub fn factor(&self, inflation: Number, year: usize) -> Number {
        match self {
            Self::Inflation { plus } => grown(inflation + plus.number(), year),
            Self::Fixed { rate } => grown(rate.number(), year),
        }
    }
}

/// What 1 in year 1 has become.
pub fn grown(rate: Number, year: usize) -> Number {
    if year <= 1 {
        return Number::ONE;
    }
    let years = Number::from((year - 1) as f64).called(|| Caption::count("Years since year 1"));
    (1.0 + rate).power(years).called(|| {
        Caption::number("Rise since year 1", "The yearly rise, compounded.").in_year(year)
    })
}

impl Timing {
    pub fn covers(&self, year: usize) -> bool {
        year >= self.first_year.whole() && self.last_year.is_none_or(|last| year <= last.whole())
    }
}
