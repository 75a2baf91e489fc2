//! Where and when the project is, and the money that it is counted in.

use crate::caption::Caption;
use crate::currency::Currency;
use crate::input::*;
use crate::rules::Country;
use finance_core::{Discount, Number};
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
        #[serde(default, skip_serializing_if = "is_unused")]
        year_end: Option<Date> = None => spec("input-settings-year-end").expert_for_one_plant();
        #[serde(default, skip_serializing_if = "is_unused")]
        last_day: Option<Date> = None => spec("input-settings-last-day").expert();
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
    /// Of a site that is built from the start.
    pub fn in_service(&self) -> Date {
        // A file's defaults are worked out before its values are checked.
        let building =
            Span::new().try_months(self.construction_months.whole() as i64).unwrap_or_default();
        self.construction_start.saturating_add(building)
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
        let choices = Self::all().map(|country| Choice::new(country.key(), country.label()));
        Control::Choice { chosen: self.key(), choices: choices.collect(), fields: Vec::new() }
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        let ([], Edit::Choose(key)) = (path, edit) else { return Err(no_such_edit()) };
        *self = Self::of_key(key).ok_or_else(no_such_edit)?;
        Ok(())
    }
}
