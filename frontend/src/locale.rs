//! Numbers and dates in the reader's own style, through the browser's `Intl`.

use js_sys::{Array, Function, Intl, JSON};
use messages::{Amount, DecimalMark, Figure, Message, phrase, text};
use simulation::Returns;
use std::cell::RefCell;
use std::collections::BTreeMap;
use wasm_bindgen::{JsCast, JsValue};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Locale {
    currency: &'static str,
    minor_digits: u32,
    /// The calendar years of the start, and of the end of the first financial year.
    years: [i16; 2],
}

fn options(json: &str) -> js_sys::Object {
    JSON::parse(&format!("{{{json}}}")).unwrap_or_default().unchecked_into()
}

fn call(format: &Function, value: f64) -> String {
    format
        .call1(&JsValue::NULL, &value.into())
        .ok()
        .and_then(|text| text.as_string())
        .unwrap_or_default()
}

/// Making a formatter is slow, so each is kept.
fn number(value: f64, style: &str) -> String {
    thread_local!(static FORMATS: RefCell<BTreeMap<String, Function>> = RefCell::default());
    FORMATS.with_borrow_mut(|formats| {
        let make = || {
            Intl::NumberFormat::new(
                &Array::new(),
                &options(&format!(r#"{style},"numberingSystem":"latn""#)),
            )
            .format()
        };
        // Adding zero turns -0 into 0.
        call(formats.entry(style.into()).or_insert_with(make), value + 0.0)
    })
}

fn decimals(fewest: u32, most: u32) -> String {
    format!(r#""minimumFractionDigits":{fewest},"maximumFractionDigits":{most}"#)
}

pub(crate) fn decimal_mark() -> DecimalMark {
    if editable(0.5).contains(',') { DecimalMark::Comma } else { DecimalMark::Point }
}

/// Without thousands separators, which half-edited would read as decimal marks.
pub(crate) fn editable(value: f64) -> String {
    number(value, r#""maximumSignificantDigits":15,"useGrouping":false"#)
        .replace(['\u{200e}', '\u{200f}'], "")
}

pub(crate) fn whole(value: f64) -> String {
    number(value, &decimals(0, 0))
}

pub(crate) fn short(value: f64) -> String {
    number(value, r#""notation":"compact","maximumSignificantDigits":3"#)
}

/// To three figures, for what is not known any better.
pub(crate) fn rough(value: f64) -> String {
    number(value, r#""maximumSignificantDigits":3"#)
}

/// A percentage with its sign.
pub(crate) fn change(fraction: f64, digits: u32) -> String {
    number(
        fraction,
        &format!(r#""style":"percent","signDisplay":"exceptZero",{}"#, decimals(digits, digits)),
    )
}

pub(crate) fn percent(fraction: f64) -> String {
    number((fraction * 1e4).round() / 1e4, &format!(r#""style":"percent",{}"#, decimals(2, 2)))
}

pub(crate) fn fine_percent(fraction: f64) -> String {
    number(fraction, r#""style":"percent","maximumSignificantDigits":6"#)
}

/// To the nearest percent, without rounding a small chance to none or a large one to certainty.
pub(crate) fn chance(fraction: f64) -> String {
    let whole = |fraction| number(fraction, &format!(r#""style":"percent",{}"#, decimals(0, 0)));
    match fraction {
        _ if fraction > 0.0 && fraction < 0.01 => text!("page-under", percent = whole(0.01)),
        _ if fraction > 0.99 && fraction < 1.0 => text!("page-over", percent = whole(0.99)),
        _ => whole(fraction),
    }
}

pub(crate) fn day(milliseconds: f64, time_zone: Option<&str>) -> String {
    let zone = time_zone.map(|zone| format!(r#","timeZone":"{zone}""#)).unwrap_or_default();
    call(
        &Intl::DateTimeFormat::new(
            &Array::new(),
            &options(&format!(r#""dateStyle":"medium"{zone}"#)),
        )
        .format(),
        milliseconds,
    )
}

/// The one rate, all that fit, or why there is none.
impl Locale {
    pub(crate) const WITHOUT_A_PROJECT: Self =
        Self { currency: "USD", minor_digits: 2, years: [0, 1] };

    pub(crate) fn of(project: &model::Project) -> Self {
        let ((currency, minor_digits), calendar) = (project.currency(), project.calendar());
        Self { currency, minor_digits, years: [0, 1].map(|year| calendar.year_number(year)) }
    }

    /// The calendar year that a financial year ends in.
    pub(crate) fn year_number(self, year: usize) -> i64 {
        year.checked_sub(1)
            .map_or(self.years[0].into(), |later| i64::from(self.years[1]) + later as i64)
    }

    pub(crate) fn year(self, year: usize) -> String {
        self.year_number(year).to_string()
    }

    /// For a column or a row, where the start could share its number with the first year.
    pub(crate) fn year_heading(self, year: usize) -> String {
        if year == 0 { text!("calendar-start").into() } else { self.year(year) }
    }

    pub(crate) fn rate_of_return(self, returns: &Returns) -> String {
        if let Some(until) = returns.until_failure {
            return text!("page-fails-in-year", year = self.year(until.year));
        }
        match &returns.irr_roots[..] {
            [] => text!("page-none").into(),
            roots => phrase::any_of(roots.iter().rev().map(|&rate| percent(rate))),
        }
    }

    pub(crate) fn payback(self, returns: &Returns) -> String {
        match returns.payback_year {
            _ if returns.until_failure.is_some_and(|until| !until.lost.exact().is_zero()) => {
                text!("page-never").into()
            }
            Some(_) if returns.capital_lost => text!("page-not-all-repaid").into(),
            Some(year) => self.year(year),
            None if returns.total_back < returns.paid_in => text!("page-never").into(),
            None => "–".into(),
        }
    }

    fn in_currency(self, value: f64, style: &str) -> String {
        number(value, &format!(r#""style":"currency","currency":"{}",{style}"#, self.currency))
    }

    pub(crate) fn symbol(self) -> String {
        self.in_currency(0.0, &decimals(0, 0)).replace('0', "").trim().into()
    }

    /// To the minor unit.
    pub(crate) fn money(self, amount: Amount) -> String {
        self.in_currency(amount.as_f64(), &decimals(self.minor_digits, self.minor_digits))
    }

    /// To the minor unit, unless there are none.
    pub(crate) fn neat_money(self, amount: Amount) -> String {
        if amount.exact().is_integer() { self.round_money(amount) } else { self.money(amount) }
    }

    pub(crate) fn round_money(self, amount: Amount) -> String {
        self.rough_money(amount.as_f64())
    }

    pub(crate) fn rough_money(self, value: f64) -> String {
        self.in_currency(value.round(), &decimals(0, 0))
    }

    pub(crate) fn short_money(self, value: f64) -> String {
        self.in_currency(value, r#""notation":"compact","maximumSignificantDigits":3"#)
    }

    /// A table's cell: money without its symbol.
    pub(crate) fn cell(self, figure: &Figure, exact: bool) -> String {
        match figure {
            Figure::Money(amount) if amount.exact().is_zero() => "–".into(),
            Figure::Money(amount) if exact => {
                number(amount.as_f64(), &decimals(self.minor_digits, self.minor_digits))
            }
            Figure::Money(amount) => whole(amount.as_f64().round()),
            other => self.figure(other),
        }
    }

    pub(crate) fn figure(self, figure: &Figure) -> String {
        match figure {
            Figure::Money(amount) if amount.as_f64().abs() >= 1000.0 => self.round_money(*amount),
            Figure::Money(amount) => self.neat_money(*amount),
            Figure::Price(price) => {
                self.in_currency(*price, &decimals(self.minor_digits, self.minor_digits + 2))
            }
            Figure::ExactPrice(price) => self.in_currency(*price, &decimals(self.minor_digits, 10)),
            Figure::Percent(fraction) => {
                number(*fraction, &format!(r#""style":"percent",{}"#, decimals(0, 2)))
            }
            Figure::WholePercent(fraction) => chance(*fraction),
            Figure::Whole(value) => whole(*value),
            Figure::Ratio(value) => number(*value, &decimals(2, 2)),
            Figure::Exact(value) => number(*value, &decimals(0, 12)),
            Figure::Date(date) => day(js_sys::Date::parse(&date.to_string()), Some("UTC")),
            Figure::Blank => "–".into(),
            other => other.to_string(),
        }
    }

    /// With money to the cent.
    pub(crate) fn exactly(self, figure: &Figure) -> String {
        if let &Figure::Money(amount) = figure { self.money(amount) } else { self.figure(figure) }
    }
    pub(crate) fn say(self, message: &Message) -> String {
        message.render(&|figure| self.figure(figure))
    }
}
