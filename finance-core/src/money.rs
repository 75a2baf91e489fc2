//! Exact money, and the rates that multiply it.

use rust_decimal::prelude::ToPrimitive;
use rust_decimal::{Decimal, RoundingStrategy};
use std::iter::Sum;
use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};

/// Whole minor units of the project's currency. Arithmetic saturates; the ledger refuses a deal
/// whose payments come anywhere near that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Money(i64);

impl Money {
    pub const ZERO: Self = Self(0);
    /// Keeps every payment, and any sum of them that matters, exact as an `f64`.
    pub(crate) const LARGEST_PAYMENT: Self = Self(100_000_000_000_000);

    pub const fn from_minor(units: i64) -> Self {
        Self(units)
    }

    /// The nearest whole number of minor units.
    pub fn nearest(units: f64) -> Self {
        Self(units.round() as i64)
    }

    pub const fn minor(self) -> i64 {
        self.0
    }

    pub fn as_f64(self) -> f64 {
        self.0 as f64
    }

    /// Exact, with halves rounded away from zero.
    pub fn times(self, rate: Rate) -> Self {
        let exact = Decimal::from(self.0).checked_mul(rate.0).and_then(|product| {
            product.round_dp_with_strategy(0, RoundingStrategy::MidpointAwayFromZero).to_i64()
        });
        exact.map_or_else(|| self.scaled(rate.as_f64()), Self)
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self::nearest(self.as_f64() * factor)
    }

    /// The amount if it is above zero, otherwise zero.
    pub fn positive(self) -> Self {
        self.max(Self::ZERO)
    }

    /// `part / whole` of the amount, or nothing when the whole is nothing.
    pub(crate) fn portion(self, part: Self, whole: Self) -> Self {
        if whole == Self::ZERO { Self::ZERO } else { self.scaled(part.as_f64() / whole.as_f64()) }
    }

    /// The total after `done` of `count` equal instalments.
    pub fn instalments(self, done: usize, count: usize) -> Self {
        if done >= count { self } else { self.scaled(done as f64 / count as f64) }
    }
}

impl Add for Money {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Money {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Neg for Money {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.saturating_neg())
    }
}

impl AddAssign for Money {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Money {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl Sum for Money {
    fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
        amounts.fold(Self::ZERO, Add::add)
    }
}

/// An exact multiplier: 0.05 is 5%.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rate(Decimal);

impl Rate {
    pub const ZERO: Self = Self(Decimal::ZERO);
    pub const ONE: Self = Self(Decimal::ONE);

    pub const fn new(fraction: Decimal) -> Self {
        Self(fraction)
    }

    pub(crate) fn of(self, other: Self) -> Self {
        Self(self.0.saturating_mul(other.0))
    }

    pub(crate) fn rest(self) -> Self {
        Self(Decimal::ONE.saturating_sub(self.0))
    }

    pub fn as_f64(self) -> f64 {
        self.0.to_f64().unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rust_decimal::dec;

    /// 50.00 × 4.33% is exactly 2.165, which binary floating point sees as just under.
    #[test]
    fn a_half_cent_rounds_away_from_zero() {
        assert_eq!(Money(5000).times(Rate(dec!(0.0433))), Money(217));
        assert_eq!(Money(-5000).times(Rate(dec!(0.0433))), Money(-217));
    }

    #[test]
    fn huge_amounts_saturate() {
        assert_eq!(Money(i64::MAX).times(Rate(Decimal::MAX)), Money(i64::MAX));
        assert_eq!(Money(i64::MAX) + Money(1), Money(i64::MAX));
    }
}
