//! When a cost or income line applies, and how it changes.

use crate::input::*;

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
    pub(crate) fn factor(&self, inflation: f64, year: usize) -> f64 {
        let rate = match self {
            Self::Inflation { plus } => inflation + plus.get(),
            Self::Fixed { rate } => rate.get(),
        };
        (1.0 + rate).powi(year as i32 - 1)
    }
}

impl Timing {
    pub(crate) fn covers(&self, year: usize) -> bool {
        year >= self.first_year.whole() && self.last_year.is_none_or(|last| year <= last.whole())
    }
}
