//! Between floats and exact decimals.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

/// The float's shortest decimal form. Every number in a project has one, so it saves exactly.
pub fn from_f64(number: f64) -> Option<Decimal> {
    if number.abs() < 1e-12 {
        return Some(Decimal::ZERO);
    }
    let whole = number as i32;
    if f64::from(whole) == number { Some(whole.into()) } else { number.to_string().parse().ok() }
}

/// The inverse of [`from_f64`].
pub fn to_f64(number: Decimal) -> f64 {
    if number.mantissa().unsigned_abs() < 1 << 53 && number.scale() <= 22 {
        quotient(number)
    } else {
        number.to_string().parse().unwrap_or_default()
    }
}

/// The nearest float, as long as the digits and the power of ten are both exact as floats.
pub(super) fn quotient(number: Decimal) -> f64 {
    number.mantissa().to_f64().unwrap_or_default() / 10f64.powi(number.scale() as i32)
}
