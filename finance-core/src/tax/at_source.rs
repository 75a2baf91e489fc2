//! Tax that the payer keeps back from a payment.

use crate::{Money, Rate};
use bon::Builder;
use rust_decimal::Decimal;

/// How one person is taxed on one kind of payment. By default they are not.
#[derive(Builder, Clone, Copy, Debug, Default, PartialEq)]
pub struct AtSource {
    /// Of each year's payments.
    #[builder(default)]
    pub(crate) free: Money,
    rate: Rate,
    /// These two are shares of the tax.
    surcharge: Decimal,
    church: Option<Rate>,
}

/// Germany drops fractions of a cent from its surcharge (SolZG §4), and church tax goes the same way.
fn rounded_down(tax: Money, rate: Decimal) -> Money {
    let nearest = tax.times(Rate::new(rate));
    let is_over = Decimal::from(nearest.minor()) > Decimal::from(tax.minor()) * rate;
    Money::from_minor(nearest.minor() - i64::from(is_over)).following(nearest.trace())
}

impl AtSource {
    /// The tax, its surcharge and church tax, on a sum of which none is free.
    pub fn on_taxed_part(&self, taxed: Money) -> [Money; 3] {
        let tax = match self.church {
            // Church tax is deductible, which lowers the rate. EStG §32d(1).
            Some(church) => {
                taxed.scaled(self.rate.number() / (1.0 + self.rate.number() * church.number()))
            }
            None => taxed.times(self.rate),
        };
        let church_tax = self.church.map_or(Money::ZERO, |rate| rounded_down(tax, rate.exact));
        [tax, rounded_down(tax, self.surcharge), church_tax]
    }

    /// What is left of a payment that follows others in the same year.
    pub(crate) fn net(&self, gross: Money, earlier: Money) -> Money {
        if self.rate == Rate::ZERO || gross == Money::ZERO {
            return gross;
        }
        let taxed = (gross - (self.free - earlier).positive()).positive();
        gross - self.on_taxed_part(taxed).into_iter().sum()
    }

    /// The same with no rounding, in minor units.
    pub(crate) fn roughly_net(&self, gross: f64, earlier: f64) -> f64 {
        if self.rate == Rate::ZERO {
            return gross;
        }
        let (rate, church) = (self.rate.as_f64(), self.church.map_or(0.0, Rate::as_f64));
        let in_all = rate / (1.0 + rate * church) * (1.0 + self.surcharge.as_f64() + church);
        gross - (gross - (self.free.as_f64() - earlier).max(0.0)).max(0.0) * in_all
    }
}
