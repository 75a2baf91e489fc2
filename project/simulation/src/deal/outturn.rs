//! How the years turn out, beside the forecast that the money was raised on.

use super::Case;
use finance_core::Number;
use messages::text;
use model::caption::Caption;
use model::file::income::Earning;
use model::file::members::ActualYear;

/// Prices and costs are multiples of the forecast's.
#[derive(Clone)]
pub struct Outturn {
    /// By year, at the meter.
    pub kwh: Vec<f64>,
    /// By year: the prices in the project's own contracts, and those of the utility and the market.
    pub contract_prices: Vec<f64>,
    pub market_prices: Vec<f64>,
    /// Power sold to the grid is on a contract too.
    pub grid_is_contracted: bool,
    pub running_costs: f64,
    pub building_cost: f64,
    pub loses_credit: bool,
    /// The first year in which the building on the site takes no power.
    pub buyer_fails_in: Option<usize>,
    /// The first year with no plant.
    pub site_lost_in: Option<usize>,
}

impl Outturn {
    pub fn of(kwh: Vec<f64>) -> Self {
        Self {
            contract_prices: vec![1.0; kwh.len()],
            market_prices: vec![1.0; kwh.len()],
            grid_is_contracted: true,
            kwh,
            running_costs: 1.0,
            building_cost: 1.0,
            loses_credit: false,
            buyer_fails_in: None,
            site_lost_in: None,
        }
    }

    pub fn lose_site(&mut self, year: usize) {
        self.site_lost_in = Some(year);
        self.kwh.iter_mut().skip(year).for_each(|kwh| *kwh = 0.0);
    }

    /// What has happened is not varied.
    pub(super) fn keep_to(&mut self, actual: &ActualYear, forecast_kwh: &[f64]) {
        let year = actual.year.whole();
        let Some(&forecast) = forecast_kwh.get(year) else { return };
        if actual.money().is_some() {
            self.kwh[year] = forecast;
            self.contract_prices[year] = 1.0;
            self.market_prices[year] = 1.0;
        }
        if let Some(made) = actual.kwh {
            self.kwh[year] = made.get();
        }
    }
}

fn change(name: &'static str, multiple: f64) -> Number {
    match multiple {
        1.0 => Number::ONE,
        _ => Number::from(multiple)
            .called(|| Caption::percent(name, text!("deal-outturn-under-shock-share-forecast"))),
    }
}

impl Case<'_> {
    pub(super) fn kwh(&self, year: usize) -> Number {
        let rule = text!("deal-outturn-first-years-output-less");
        Number::from(self.outturn.kwh[year])
            .called(|| Caption::kwh(text!("deal-outturn-output"), rule).in_year(year).at("plant"))
    }

    pub(super) fn contract_change(&self, year: usize) -> Number {
        change(text!("deal-outturn-prices"), self.outturn.contract_prices[year])
    }

    pub(super) fn market_change(&self, year: usize) -> Number {
        change(text!("deal-outturn-market-prices"), self.outturn.market_prices[year])
    }

    pub(super) fn running_cost_change(&self, year: usize) -> Number {
        let is_known = self.actual_money(year).is_some();
        change(
            text!("deal-outturn-running-costs"),
            if is_known { 1.0 } else { self.outturn.running_costs },
        )
    }

    /// Whether the building on the site still takes power.
    pub(super) fn has_buyer(&self, year: usize) -> bool {
        self.outturn.buyer_fails_in.is_none_or(|failed| year < failed)
    }

    /// What a line earns, as a share of what it would if its buyer were still there.
    pub(super) fn buyer_change(&self, earning: &Earning, year: usize) -> Number {
        if earning.is_on_site() && !self.has_buyer(year) {
            self.contents.risk.price_without_buyer.number()
        } else {
            Number::ONE
        }
    }

    pub(super) fn building_cost_change(&self) -> Number {
        change(text!("deal-outturn-cost-of-building"), self.outturn.building_cost)
    }
}
