//! Where and when the project is, and the money that it is counted in.

use crate::caption::Caption;
use crate::currency::Currency;
use crate::input::*;
use crate::rules::Country;
use finance_core::{Compounding, Discount, Money, Number, Timeline};
use jiff::Span;
use jiff::civil::{Date, date};
use messages::{Message, text};

inputs! {
    struct Settings(cx) {
        country: Country = cx.pack.country => spec("input-settings-country");
        currency: Currency = cx.pack.currency => spec("input-settings-currency");
        construction_start: Date = date(2027, 1, 1) => spec("input-settings-construction-start");
        construction_months: WholeMonths = n(if cx.wind { 10.0 } else { 4.0 })
            => spec("input-settings-construction-months").planning();
        years: Years = n(25.0) => spec("input-settings-years").planning();
        inflation: PercentPerYear = n(0.025) => spec("input-settings-inflation").range(-0.05, 0.5).planning();
        savings_rate: PercentPerYear = n(0.03) => spec("input-settings-savings-rate").planning();
        discount_rate: PercentPerYear = n(0.01) => spec("input-settings-discount-rate").range(-0.05, 0.5)
            .planning().expert();
        discount_through_year: bool = false => spec("input-settings-discount-through-year")
            .expert();
        cost_includes_tax_on_sales: bool = true => spec("input-settings-cost-includes-tax-on-sales")
            .expert();
    }
}

impl Settings {
    pub fn timeline(&self) -> Timeline {
        Timeline::new(self.construction_months.whole() as u16, self.years.whole() as u16)
    }

    pub fn in_service(&self) -> Date {
        // A file's defaults are worked out before its values are checked.
        let building =
            Span::new().try_months(self.construction_months.whole() as i64).unwrap_or_default();
        self.construction_start.saturating_add(building)
    }

    /// The first day after an operating year.
    pub fn end_of_year(&self, year: usize) -> Date {
        let years = Span::new().try_years(i64::try_from(year).unwrap_or(i64::MAX));
        years.map_or(Date::MAX, |years| self.in_service().saturating_add(years))
    }

    /// The operating year that a day falls in, and how much of it has gone. Earlier days count as
    /// the very start of year 1.
    pub fn place_in_year(&self, date: Date) -> (usize, f64) {
        let date = date.max(self.in_service());
        let apart = (date.year() - self.in_service().year()) as usize;
        let gone = apart - usize::from(self.end_of_year(apart) > date);
        let days = |to: Date| f64::from((to - self.end_of_year(gone)).get_days());
        (gone + 1, days(date) / days(self.end_of_year(gone + 1)))
    }

    pub fn nominal_discount_rate(&self) -> Number {
        let rate = (1.0 + self.discount_rate.number()) * (1.0 + self.inflation.number()) - 1.0;
        rate.called(|| {
            Caption::percent(
                text!("settings-discount-rate"),
                text!("settings-rate-above-inflation-inflation"),
            )
        })
    }

    /// Takes the inflation out of amounts, each with its year.
    pub fn in_todays_money(&self) -> impl FnMut(Money, usize) -> Money + use<> {
        let timeline = self.timeline();
        let mut prices = Compounding::at(self.inflation.number());
        move |amount, year| {
            let years = Number::from(timeline.settlement(year).years_from_close())
                .called(|| Caption::number(text!("settings-years-since-money-raised"), ""));
            Money::nearest(amount.number() / prices.over(years)).called(|| {
                Caption::money(
                    text!("settings-in-todays-money"),
                    text!("settings-amount-inflation-taken-out"),
                )
                .in_year(year)
            })
        }
    }

    pub fn discount(&self, rate: Number) -> Discount {
        if self.discount_through_year {
            Discount::through_the_year(rate)
        } else {
            Discount::at_year_end(rate)
        }
    }
}

impl Input for Currency {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        let choices = self.alternatives().map(|currency| {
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

impl Input for Country {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        let choices = Self::ALL.map(|country| Choice::new(country.key(), country.label()));
        Control::Choice { chosen: self.key(), choices: choices.into(), fields: Vec::new() }
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        let ([], Edit::Choose(key)) = (path, edit) else { return Err(no_such_edit()) };
        *self =
            Self::ALL.into_iter().find(|country| country.key() == key).ok_or_else(no_such_edit)?;
        Ok(())
    }
}
