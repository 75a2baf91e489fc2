//! Sums of money, as results show them.

use crate::decimal;
use finance_core::Trace;
use rust_decimal::Decimal;
use serde::{Serialize, Serializer};

/// An exact sum in the project's currency. In JSON it is a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Amount(Decimal, Trace);

impl Amount {
    pub fn of(exact: Decimal) -> Self {
        Self(exact, Trace::NONE)
    }

    /// With the recorded step that gave it, so that it can be explained.
    pub fn traced(exact: Decimal, trace: Trace) -> Self {
        Self(exact, trace)
    }

    pub fn trace(self) -> Trace {
        self.1
    }

    /// For showing a figure that is not a payment.
    pub fn rough(value: f64) -> Self {
        Self::of(decimal::from_f64(value).unwrap_or_default())
    }

    pub fn exact(self) -> Decimal {
        self.0
    }

    pub fn as_f64(self) -> f64 {
        decimal::quotient(self.0)
    }
}

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.as_f64())
    }
}
