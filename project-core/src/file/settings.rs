//! Where and when the project is, and the money that it is counted in.

use crate::caption::Caption;
use crate::input::*;
use crate::{Amount, Message};
use finance_core::{Compounding, Discount, Money, Number, Rate, Timeline};
use iso_currency::IntoEnumIterator;
use jiff::civil::{Date, date};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

choices! {
    enum Country(cx) {
        UnitedStates "us" "United States",
        Canada "ca" "Canada",
        UnitedKingdom "uk" "United Kingdom",
        Germany "de" "Germany",
        Other "other" "Other: enter your own rules",
    }
}

inputs! {
    struct Settings(cx) {
        country: Country = cx.pack.country.clone() => spec("Country")
            .help("Sets the defaults and the tax rules on offer. Changing it leaves your figures as they are.");
        currency: Currency = cx.pack.currency => spec("Currency")
            .help("Changing it does not convert any amount.");
        construction_start: Date = date(2027, 1, 1) => spec("Building starts")
            .help("Members pay in on this day.");
        construction_months: WholeMonths = n(if cx.wind { 10.0 } else { 4.0 }) => spec("Building takes")
            .help("Year 1 begins when the plant is running.").planning();
        years: Years = n(25.0) => spec("The plant runs for").planning();
        inflation: PercentPerYear = n(0.025) => spec("Inflation").range(-0.05, 0.5).planning();
        savings_rate: PercentPerYear = n(0.03) => spec("A savings account pays").help("Members' figures are compared with it.").planning();
        discount_rate: PercentPerYear = n(0.01) => spec("Discount rate above inflation").range(-0.05, 0.5)
            .help("What the money could earn elsewhere. It turns later payments into a value today (NPV).")
            .planning().expert();
        discount_through_year: bool = false => spec("Value each year's money as if it came in evenly")
            .help("Otherwise it counts at the year's end. This changes present values and the cost per kWh, not returns.")
            .expert();
        cost_includes_tax_on_sales: bool = true => spec("Cost per kWh includes income tax on sales")
            .help("Leave it on to compare with a selling price. Turn it off for a business that uses its own power.")
            .expert();
    }
}

impl Settings {
    pub(crate) fn timeline(&self) -> Timeline {
        Timeline::new(self.construction_months.whole() as u16, self.years.whole() as u16)
    }

    pub(crate) fn in_service(&self) -> Date {
        // A file's defaults are worked out before its values are checked.
        let building = jiff::Span::new()
            .try_months(self.construction_months.whole() as i64)
            .unwrap_or_default();
        self.construction_start.saturating_add(building)
    }

    pub(crate) fn nominal_discount_rate(&self) -> Number {
        let rate = (1.0 + self.discount_rate.number()) * (1.0 + self.inflation.number()) - 1.0;
        rate.called(|| {
            Caption::percent("Discount rate", "The rate above inflation, with inflation added.")
        })
    }

    /// Takes the inflation out of amounts, each with its year.
    pub(crate) fn in_todays_money(&self) -> impl FnMut(Money, usize) -> Money + use<> {
        let timeline = self.timeline();
        let mut prices = Compounding::at(self.inflation.number());
        move |amount, year| {
            let years = Number::from(timeline.settlement(year).years_from_close())
                .called(|| Caption::number("Years since the money was raised", ""));
            Money::nearest(amount.number() / prices.over(years)).called(|| {
                Caption::money("In today's money", "The amount with inflation taken out.")
                    .in_year(year)
            })
        }
    }

    pub(crate) fn discount(&self, rate: Number) -> Discount {
        if self.discount_through_year {
            Discount::through_the_year(rate)
        } else {
            Discount::at_year_end(rate)
        }
    }
}

/// An ISO 4217 currency. It fixes the minor unit that every payment is rounded to.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(try_from = "String", into = "&'static str")]
pub(crate) struct Currency(iso_currency::Currency);

impl Currency {
    pub(crate) fn code(self) -> &'static str {
        self.0.code()
    }

    pub(crate) fn minor_digits(self) -> u32 {
        self.0.exponent().unwrap_or_default().into()
    }

    /// A worked-out amount in major units, to the nearest minor unit.
    pub(crate) fn round(self, amount: impl Into<Number>) -> Money {
        let amount = amount.into();
        Money::nearest(amount.get() * self.minor_units() as f64).following(amount.trace())
    }

    fn minor_units(self) -> i64 {
        10i64.pow(self.minor_digits())
    }

    pub(crate) fn in_major_units(self, money: Money) -> Number {
        Number::from(money.as_f64() / self.minor_units() as f64).following(money.trace())
    }

    pub(crate) fn money<M: Measure>(self, amount: Quantity<M>) -> Money {
        Money::from_minor(self.minor_units())
            .times(Rate::new(amount.0))
            .following(amount.number().trace())
    }

    pub(crate) fn money_of(self, amount: Amount) -> Money {
        Money::from_minor(self.minor_units()).times(Rate::new(amount.0)).following(amount.1)
    }

    pub(crate) fn amount(self, money: Money) -> Amount {
        Amount(Decimal::new(money.minor(), self.minor_digits()), money.trace())
    }
}

impl TryFrom<String> for Currency {
    type Error = String;

    fn try_from(code: String) -> Result<Self, String> {
        let currency = iso_currency::Currency::from_code(&code)
            .filter(|currency| currency.exponent().is_some());
        currency
            .map(Self)
            .ok_or_else(|| format!("“{code}” is not an ISO currency code such as USD or EUR"))
    }
}

impl From<Currency> for &'static str {
    fn from(currency: Currency) -> Self {
        currency.code()
    }
}

impl Input for Currency {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        let in_use = |currency: &iso_currency::Currency| {
            *currency == self.0 || (currency.exponent().is_some() && currency.flags().is_empty())
        };
        let choices = iso_currency::Currency::iter().filter(in_use).map(|currency| {
            Choice::new(currency.code(), format!("{} – {}", currency.code(), currency.name()))
        });
        Control::Choice { chosen: self.code(), choices: choices.collect(), fields: Vec::new() }
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        let Edit::Choose(code) = edit else { return Err(no_such_edit()) };
        *self = Self::try_from(code.clone()).map_err(|_| no_such_edit())?;
        Ok(())
    }
}
