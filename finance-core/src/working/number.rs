//! A float that keeps its workings.

use super::{Label, Operand, Operation, Topic, Trace};
use crate::{PartyId, Year};
use std::any::Any;
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Number {
    value: f64,
    trace: Trace,
}

impl From<f64> for Number {
    #[inline]
    fn from(value: f64) -> Self {
        Self { value, trace: Trace::NONE }
    }
}

/// Raises one base to a run of powers. Equal steps from one to the next cost only a multiplication.
pub struct Compounding {
    base: Number,
    /// An exponent and its power, and the same for the step that led there.
    last: (f64, f64),
    step: (f64, f64),
}

impl Compounding {
    pub fn at(rate: Number) -> Self {
        let base = 1.0 + rate;
        Self { base, last: (0.0, 1.0), step: (1.0, base.value) }
    }

    #[inline]
    pub fn over(&mut self, years: Number) -> Number {
        let gap = years.value - self.last.0;
        if gap != 0.0 {
            if (gap - self.step.0).abs() > 1e-12 {
                let is_a_year = (gap - 1.0).abs() <= 1e-12;
                self.step =
                    (gap, if is_a_year { self.base.value } else { self.base.value.powf(gap) });
            }
            self.last = (years.value, self.last.1 * self.step.1);
        }
        self.base.with(Operation::Power, years, self.last.1)
    }
}

impl Number {
    pub const ZERO: Self = Self { value: 0.0, trace: Trace::NONE };
    pub const ONE: Self = Self { value: 1.0, trace: Trace::NONE };

    #[inline]
    pub fn traced(value: f64, trace: Trace) -> Self {
        Self { value, trace }
    }

    #[inline]
    pub fn get(self) -> f64 {
        self.value
    }

    #[inline]
    pub fn trace(self) -> Trace {
        self.trace
    }

    /// The same number, as an amount of money that is no longer in minor units.
    #[inline]
    pub fn following(self, trace: Trace) -> Self {
        let operand = Operand { value: self.value, is_money: false, trace };
        if trace.is_some() {
            Self { trace: Trace::from_one(Operation::Same, operand, None), ..self }
        } else {
            self
        }
    }

    pub(crate) fn operand(self) -> Operand {
        Operand { value: self.value, is_money: self.trace.is_money(), trace: self.trace }
    }

    #[inline]
    fn with(self, operation: Operation, other: Self, value: f64) -> Self {
        #[cold]
        fn trace(operation: Operation, value: f64, a: Number, b: Number) -> Trace {
            Trace::from_two(operation, value, [a.operand(), b.operand()])
        }
        let is_traced = self.trace.either(other.trace);
        Self {
            value,
            trace: if is_traced { trace(operation, value, self, other) } else { Trace::NONE },
        }
    }

    #[inline]
    fn labelled(self, label: impl FnOnce() -> Label) -> Self {
        if Trace::is_recording() {
            Self { trace: Trace::from_one(Operation::Same, self.operand(), Some(label())), ..self }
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

    /// Gives it the caller's own label, which is made only while recording.
    #[inline]
    pub fn called<T: Any>(self, label: impl FnOnce() -> T) -> Self {
        self.labelled(|| Label::Own(Box::new(label())))
    }

    #[inline]
    pub fn power(self, exponent: Self) -> Self {
        let whole = exponent.value as i32;
        let value = if f64::from(whole) == exponent.value {
            self.value.powi(whole)
        } else {
            self.value.powf(exponent.value)
        };
        self.with(Operation::Power, exponent, value)
    }

    /// The worth today of 1 a year at this rate.
    pub(crate) fn annuity(self, years: Self) -> Self {
        let value = match self.value {
            0.0 => years.value,
            rate => -(-years.value * rate.ln_1p()).exp_m1() / rate,
        };
        self.with(Operation::Annuity, years, value)
    }

    #[inline]
    pub fn max(self, other: Self) -> Self {
        self.with(Operation::Greatest, other, self.value.max(other.value))
    }

    #[inline]
    pub fn min(self, other: Self) -> Self {
        self.with(Operation::Least, other, self.value.min(other.value))
    }

    /// The number if it is above zero, otherwise zero.
    #[inline]
    pub fn positive(self) -> Self {
        if self.trace.is_formula() {
            self.max(Self::ZERO)
        } else if self.value > 0.0 {
            self
        } else {
            Self::ZERO
        }
    }

    /// Zero, and not a formula that might come to something else.
    #[inline]
    pub fn is_nothing(self) -> bool {
        self.value == 0.0 && !self.trace.is_formula()
    }

    /// Zero if the whole is.
    #[inline]
    pub(crate) fn share_of(self, whole: Self) -> Self {
        let value = if whole.value == 0.0 { 0.0 } else { self.value / whole.value };
        if whole.trace.is_formula() {
            self.with(Operation::Share, whole, value)
        } else if whole.value == 0.0 {
            Self::ZERO
        } else {
            self / whole
        }
    }

    /// 1 if it is at least the mark, and otherwise 0.
    #[inline]
    pub(crate) fn one_if_at_least(self, mark: Self) -> Self {
        let value = f64::from(self.value >= mark.value);
        if Trace::is_writing_formulas() {
            self.with(Operation::Reaches, mark, value)
        } else {
            value.into()
        }
    }

    /// For a figure that would only lengthen an explanation.
    #[inline]
    pub(crate) fn named_in_formulas(self, topic: Topic, year: Year) -> Self {
        if self.trace.is_formula() { self.named(topic, None, year) } else { self }
    }
}

macro_rules! arithmetic {
    ($($name:ident $method:ident $operation:ident,)*) => {$(
        impl<T: Into<Self>> $name<T> for Number {
            type Output = Self;
            #[inline]
            fn $method(self, other: T) -> Self {
                let other = other.into();
                self.with(Operation::$operation, other, self.value.$method(other.value))
            }
        }

        impl $name<Number> for f64 {
            type Output = Number;
            #[inline]
            fn $method(self, other: Number) -> Number {
                Number::from(self).$method(other)
            }
        }
    )*};
}

arithmetic! {
    Add add Add,
    Sub sub Subtract,
    Mul mul Multiply,
    Div div Divide,
}

impl Sum for Number {
    fn sum<I: Iterator<Item = Self>>(numbers: I) -> Self {
        numbers.fold(Self::ZERO, Add::add)
    }
}
