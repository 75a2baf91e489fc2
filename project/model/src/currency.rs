//! The money that a project is counted in.

use finance_core::{Money, Number, Rate};
use iso_currency::IntoEnumIterator;
use messages::{Amount, text};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

/// An ISO 4217 currency. It fixes the minor unit that every payment is rounded to.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(try_from = "String", into = "&'static str")]
pub struct Currency(iso_currency::Currency);

impl Currency {
    pub fn code(self) -> &'static str {
        self.0.code()
    }

    pub(crate) fn name(self) -> String {
        self.0.name().into()
    }

    /// Every currency that is in use, and this one even if it is not.
    pub(crate) fn alternatives(self) -> impl Iterator<Item = Self> {
        let is_in_use =
            |currency: Self| currency.0.exponent().is_some() && currency.0.flags().is_empty();
        iso_currency::Currency::iter()
            .map(Self)
            .filter(move |&other| other == self || is_in_use(other))
    }

    pub fn minor_digits(self) -> u32 {
        self.0.exponent().unwrap_or_default().into()
    }

    /// A worked-out amount in major units, to the nearest minor unit.
    pub fn round(self, amount: impl Into<Number>) -> Money {
        let amount = amount.into();
        Money::nearest(amount.get() * self.minor_units() as f64).following(amount.trace())
    }

    fn minor_units(self) -> i64 {
        10i64.pow(self.minor_digits())
    }

    pub fn in_major_units(self, money: Money) -> Number {
        Number::from(money.as_f64() / self.minor_units() as f64).following(money.trace())
    }

    pub fn money(self, amount: impl Into<Amount>) -> Money {
        let amount = amount.into();
        Money::from_minor(self.minor_units())
            .times(Rate::new(amount.exact()))
            .following(amount.trace())
    }

    pub fn amount(self, money: Money) -> Amount {
        Amount::traced(Decimal::new(money.minor(), self.minor_digits()), money.trace())
    }
}

impl TryFrom<String> for Currency {
    type Error = String;

    fn try_from(code: String) -> Result<Self, String> {
        let currency = iso_currency::Currency::from_code(&code)
            .filter(|currency| currency.exponent().is_some());
        currency.map(Self).ok_or_else(|| text!("currency-not-iso-currency-code", code))
    }
}

impl From<Currency> for &'static str {
    fn from(currency: Currency) -> Self {
        currency.code()
    }
}
