//! When a cost or income line applies, and how it changes.

use crate::caption::Caption;
use crate::input::*;
use finance_core::Number;
use messages::text;

choices! {
    enum Growth(cx) {
        Inflation "inflation" "choice-growth.inflation" {
            plus: PercentPerYear = n(0.0) => spec("input-growth-inflation-plus").range(-0.25, 0.25).expert();
        },
        Fixed "fixed" "choice-growth.fixed" {
            rate: PercentPerYear = n(0.0) => spec("input-growth-fixed-rate").range(-0.5, 0.5).planning();
        },
    }
}

inputs! {
    struct Timing(cx) {
        first_year: Year = n(1.0) => spec("input-timing-first-year");
        last_year: Option<Year> = None => spec("input-timing-last-year");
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
    let years = Number::from((year - 1) as f64)
        .called(|| Caption::count(text!("timing-years-since-year-1")));
    (1.0 + rate).power(years).called(|| {
        Caption::number(text!("timing-rise-since-year-1"), text!("timing-yearly-rise-compounded"))
            .in_year(year)
    })
}

impl Timing {
    pub fn covers(&self, year: usize) -> bool {
        year >= self.first_year.whole() && self.last_year.is_none_or(|last| year <= last.whole())
    }
}
