//! Exact money, and the rates that multiply it.

use crate::working::{Label, Operand, Operation, Topic, Trace};
use crate::{Number, PartyId, Timeline, Year};
use rust_decimal::prelude::ToPrimitive;
use rust_decimal::{Decimal, RoundingStrategy};
use std::any::Any;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};

/// Below this, a product of floats is out by less than [`NEARLY_HALF`] falls short of a half.
const FLOAT_IS_CLOSE_BELOW: f64 = 1e12;
const NEARLY_HALF: f64 = 0.499;

/// Whole minor units of the project's currency. Arithmetic saturates; the ledger refuses a deal
/// whose payments come anywhere near that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Money(i64, Trace);

/// As `f64::round`, which is a library call in WebAssembly.
#[inline]
fn rounded(units: f64) -> i64 {
    (units + 0.499_999_999_999_999_94_f64.copysign(units)) as i64
}

impl Money {
    pub const ZERO: Self = Self::from_minor(0);
    /// Keeps every payment, and any sum of them that matters, exact as an `f64`.
    pub(crate) const LARGEST_PAYMENT: Self = Self::from_minor(100_000_000_000_000);

    pub const fn from_minor(units: i64) -> Self {
        Self(units, Trace::NONE)
    }

    /// The nearest whole number of minor units.
    #[inline]
    pub fn nearest(units: impl Into<Number>) -> Self {
        let units = units.into();
        Self::from_minor(rounded(units.get())).following(units.trace())
    }

    /// The same amount, as the result of a step that was taken in other units or before rounding.
    #[inline]
    pub fn following(self, trace: Trace) -> Self {
        Self(self.0, trace).stepped(Operation::Same, || None)
    }

    #[inline]
    pub const fn minor(self) -> i64 {
        self.0
    }

    #[inline]
    pub fn as_f64(self) -> f64 {
        self.0 as f64
    }

    pub fn trace(self) -> Trace {
        self.1
    }

    /// In minor units.
    #[inline]
    pub fn number(self) -> Number {
        let trace = if Trace::is_recording() && !self.1.is_some() {
            Trace::from_one(Operation::Given, self.operand(), None)
        } else {
            self.1
        };
        Number::traced(self.as_f64(), trace)
    }

    fn operand(self) -> Operand {
        Operand { value: self.as_f64(), is_money: true, trace: self.1 }
    }

    #[inline]
    fn stepped(self, operation: Operation, label: impl FnOnce() -> Option<Label>) -> Self {
        if self.1.is_some() {
            Self(self.0, Trace::from_one(operation, self.operand(), label()))
        } else {
            self
        }
    }

    #[inline]
    fn with(self, operation: Operation, other: Self, units: i64) -> Self {
        #[cold]
        fn trace(operation: Operation, units: i64, a: Money, b: Money) -> Trace {
            Trace::from_two(operation, units as f64, [a.operand(), b.operand()])
        }
        Self(
            units,
            if self.1.either(other.1) { trace(operation, units, self, other) } else { Trace::NONE },
        )
    }

    #[inline]
    pub(crate) fn labelled(self, label: impl FnOnce() -> Label) -> Self {
        if Trace::is_recording() {
            Self(self.0, Trace::from_one(Operation::Same, self.operand(), Some(label())))
        } else {
            self
        }
    }

    #[inline]
    pub(crate) fn named(
        self,
        topic: Topic,
        party: impl Into<Option<PartyId>>,
        year: impl Into<Option<Year>>,
    ) -> Self {
        self.labelled(|| Label::Figure { topic, party: party.into(), year: year.into() })
    }

    /// For a figure that would only lengthen an explanation.
    #[inline]
    pub(crate) fn named_in_formulas(self, topic: Topic, year: Year) -> Self {
        if self.1.is_formula() { self.named(topic, None, year) } else { self }
    }

    /// Gives it the caller's own label, which is made only while recording.
    #[inline]
    pub fn called<T: Any>(self, label: impl FnOnce() -> T) -> Self {
        self.labelled(|| Label::Own(Box::new(label())))
    }

    /// Exact, with halves rounded away from zero.
    #[inline]
    pub fn times(self, rate: Rate) -> Self {
        if self.is_nothing() {
            return Self::ZERO;
        }
        let product = self.as_f64() * rate.float.get();
        let near = rounded(product);
        let is_clear =
            product.abs() < FLOAT_IS_CLOSE_BELOW && (product - near as f64).abs() < NEARLY_HALF;
        let units = if is_clear { near } else { self.exactly_times(rate).unwrap_or(near) };
        if self.1.either(rate.float.trace()) {
            Self::from_minor(units).following((self.number() * rate.float).trace())
        } else {
            Self::from_minor(units)
        }
    }

    #[cold]
    fn exactly_times(self, rate: Rate) -> Option<i64> {
        let product = Decimal::from(self.0).checked_mul(rate.exact)?;
        product.round_dp_with_strategy(0, RoundingStrategy::MidpointAwayFromZero).to_i64()
    }

    #[inline]
    pub fn scaled(self, factor: impl Into<Number>) -> Self {
        Self::nearest(self.number() * factor)
    }

    /// The amount if it is above zero, otherwise zero.
    #[inline]
    pub fn positive(self) -> Self {
        if self.1.is_formula() {
            self.max(Self::ZERO)
        } else if self.0 > 0 {
            self
        } else {
            Self::ZERO
        }
    }

    /// Zero, and not a formula that might come to something else.
    #[inline]
    pub fn is_nothing(self) -> bool {
        self.0 == 0 && !self.1.is_formula()
    }

    /// In formulas it becomes the base and a plain value, for an amount that no formula can give.
    pub(crate) fn as_value_above(
        self,
        base: Self,
        topic: Topic,
        party: PartyId,
        year: Option<Year>,
    ) -> Self {
        if Trace::is_writing_formulas() {
            base + Self::from_minor(self.0 - base.0).named(topic, party, year)
        } else {
            self
        }
    }

    #[inline]
    pub fn min(self, other: Self) -> Self {
        self.with(Operation::Least, other, self.0.min(other.0))
    }

    #[inline]
    pub fn max(self, other: Self) -> Self {
        self.with(Operation::Greatest, other, self.0.max(other.0))
    }

    /// `part / whole` of the amount, or nothing when the whole is nothing.
    pub fn portion(self, part: Self, whole: Self) -> Self {
        if whole.is_nothing() {
            Self::ZERO
        } else {
            self.scaled(part.number().share_of(whole.number()))
        }
    }

    /// The total after `done` of `count` equal instalments.
    pub fn instalments(self, done: usize, count: usize) -> Self {
        self.accrued(done as f64, count as f64)
    }

    /// The total after `done` years, of an amount that is spread evenly over `count`.
    pub fn accrued(self, done: f64, count: f64) -> Self {
        let counted = |count: f64, topic| Number::from(count).named(topic, None, None);
        if done >= count {
            self
        } else {
            self.scaled(counted(done, Topic::InstalmentsDone) / counted(count, Topic::Instalments))
        }
    }

    /// What a whole year's amount comes to in a part of one.
    #[inline]
    pub fn for_part_of_year(self, part: f64, year: Year) -> Self {
        if part == 1.0 || self.is_nothing() {
            self
        } else {
            self.scaled(Number::from(part).named(Topic::PartOfYear, None, year))
        }
    }
}

impl Add for Money {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        self.with(Operation::Add, other, self.0.saturating_add(other.0))
    }
}

impl Sub for Money {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self.with(Operation::Subtract, other, self.0.saturating_sub(other.0))
    }
}

impl Neg for Money {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self(self.0.saturating_neg(), self.1).stepped(Operation::Negate, || None)
    }
}

impl AddAssign for Money {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Money {
    #[inline]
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
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Rate {
    pub(crate) exact: Decimal,
    pub(crate) float: Number,
}

impl Rate {
    pub const ZERO: Self = Self { exact: Decimal::ZERO, float: Number::ZERO };
    pub const ONE: Self = Self { exact: Decimal::ONE, float: Number::ONE };

    pub fn new(fraction: Decimal) -> Self {
        Self::traced(fraction, Trace::NONE)
    }

    pub fn traced(fraction: Decimal, trace: Trace) -> Self {
        let float = fraction.mantissa() as f64 / 10f64.powi(fraction.scale() as i32);
        Self { exact: fraction, float: Number::traced(float, trace) }
    }

    pub fn nearest(fraction: Number) -> Self {
        const PLACES: u32 = 15;
        let exact = Decimal::new(rounded(fraction.get() * 10f64.powi(PLACES as i32)), PLACES);
        Self::traced(exact, fraction.trace())
    }

    pub(crate) fn of(self, other: Self) -> Self {
        Self::traced(self.exact.saturating_mul(other.exact), (self.float * other.float).trace())
    }

    pub(crate) fn named_in_formulas(self, topic: Topic, year: Year) -> Self {
        Self { float: self.float.named_in_formulas(topic, year), ..self }
    }

    pub fn exact(self) -> Decimal {
        self.exact
    }

    /// One less this.
    pub fn rest(self) -> Self {
        Self::traced(Decimal::ONE.saturating_sub(self.exact), (1.0 - self.float).trace())
    }

    pub fn number(self) -> Number {
        self.float
    }

    pub fn as_f64(self) -> f64 {
        self.float.get()
    }
}

impl Timeline {
    /// A short year's part of a whole year's amount.
    #[inline]
    pub fn pro_rata(self, amount: Money, year: Year) -> Money {
        amount.for_part_of_year(self.length(year), year)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rust_decimal::dec;

    /// 50.00 × 4.33% is exactly 2.165, which binary floating point sees as just under.
    #[test]
    fn a_half_cent_rounds_away_from_zero() {
        assert_eq!(Money::from_minor(5000).times(Rate::new(dec!(0.0433))), Money::from_minor(217));
        assert_eq!(
            Money::from_minor(-5000).times(Rate::new(dec!(0.0433))),
            Money::from_minor(-217)
        );
    }

    #[test]
    fn huge_amounts_saturate() {
        assert_eq!(
            Money::from_minor(i64::MAX).times(Rate::new(Decimal::MAX)),
            Money::from_minor(i64::MAX)
        );
        assert_eq!(Money::from_minor(i64::MAX) + Money::from_minor(1), Money::from_minor(i64::MAX));
    }
}
