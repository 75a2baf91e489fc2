//! A yes or no that keeps its workings.

use crate::{Money, Number, Rate, Topic, Year};
use std::ops::Not;

/// What to use in place of `if` when the answer depends on an amount. Both outcomes are worked out
/// and one is chosen, so the recorded steps still hold with other inputs. In a workbook it is 1 or 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Condition(Number);

impl From<bool> for Condition {
    fn from(holds: bool) -> Self {
        Self(f64::from(holds).into())
    }
}

impl Not for Condition {
    type Output = Self;

    fn not(self) -> Self {
        Self(1.0 - self.0)
    }
}

impl Number {
    /// One of two numbers, chosen in a way that a formula can follow.
    pub fn if_at_least(self, mark: Self, if_so: Self, if_not: Self) -> Self {
        self.reaches(mark).choose(if_so, if_not)
    }
    /// Whether it is at least the mark.
    pub(crate) fn reaches(self, mark: Self) -> Condition {
        Condition(self.one_if_at_least(mark))
    }
}

impl Condition {
    pub(crate) const NEVER: Self = Self(Number::ZERO);

    /// With the present inputs.
    pub(crate) fn holds(self) -> bool {
        self.0.get() > 0.0
    }

    /// With any inputs, so that the work it would choose can be skipped.
    pub(crate) fn never_holds(self) -> bool {
        self.0.is_nothing()
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }

    /// For two that cannot both hold.
    pub(crate) fn or_else(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    /// For a case that can hold only when this does.
    pub(crate) fn except(self, case: Self) -> Self {
        Self(self.0 - case.0)
    }

    /// The number if it holds, and otherwise zero.
    pub(crate) fn then_number(self, number: Number) -> Number {
        number * self.0
    }

    /// The amount if it holds, and otherwise zero.
    pub(crate) fn then(self, amount: Money) -> Money {
        amount.scaled(self.0)
    }

    pub(crate) fn choose(self, if_so: Number, if_not: Number) -> Number {
        if_not + self.then_number(if_so - if_not)
    }

    pub(crate) fn named_in_formulas(self, topic: Topic, year: Year) -> Self {
        Self(self.0.named_in_formulas(topic, year))
    }
}

impl Rate {
    /// The one rate whose condition holds.
    pub(crate) fn chosen(rates: impl Iterator<Item = (Self, Condition)>) -> Self {
        rates.filter(|(_, applies)| !applies.never_holds()).fold(
            Self::ZERO,
            |so_far, (rate, applies)| Self {
                exact: if applies.holds() { rate.exact } else { so_far.exact },
                float: so_far.float + applies.then_number(rate.float),
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_chooses_as_if_would() {
        let [five, seven] = [5.0, 7.0].map(Number::from);
        assert_eq!(seven.reaches(seven).choose(five, seven), five);
        assert_eq!(five.reaches(seven).choose(five, seven), seven);
        let amount = Money::from_minor(300);
        assert_eq!((!five.reaches(seven)).then(amount), amount);
        assert_eq!(seven.reaches(five).and(false.into()).then(amount), Money::ZERO);
    }
}
