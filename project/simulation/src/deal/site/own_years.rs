//! How the financial years turn out, as one site meets them in its own.

use super::SiteCase;
use super::phase::Phase;
use crate::deal::Case;
use finance_core::Number;
use messages::text;
use model::caption::Caption;
use model::file::income::Earning;

/// Lists are by own year. Prices and costs are multiples of the forecast's.
pub(in crate::deal) struct OwnYears {
    /// At the meter.
    pub kwh: Vec<f64>,
    contract_prices: Vec<f64>,
    market_prices: Vec<f64>,
    running_costs: Vec<f64>,
    pub grid_is_contracted: bool,
    /// The first year in which the building takes no power. It may be after the last.
    pub buyer_fails_in: Option<usize>,
    /// The first year with no plant.
    pub site_lost_in: Option<usize>,
}

/// A delay can add a year to the plan, which then goes as the last did.
fn in_year(by_year: &[f64], year: usize) -> f64 {
    by_year.get(year).or(by_year.last()).copied().unwrap_or(1.0)
}

impl OwnYears {
    pub(super) fn new(case: &Case, phase: &Phase, side: usize) -> Self {
        let years = &phase.slices.years[side];
        let kwh_at = |own: usize, resource| match own {
            0 => 0.0,
            _ => phase.energy.in_year(own, &phase.ages, resource),
        };
        let Some((outturn, site)) = case
            .outturn
            .as_ref()
            .and_then(|outturn| Some((outturn, outturn.sites.get(phase.site.index)?)))
        else {
            return Self {
                kwh: (0..years.len()).map(|own| kwh_at(own, 1.0)).collect(),
                contract_prices: Vec::new(),
                market_prices: Vec::new(),
                running_costs: Vec::new(),
                grid_is_contracted: true,
                buyer_fails_in: None,
                site_lost_in: None,
            };
        };
        // What has happened is not varied.
        let is_known = |year: usize| case.is_known(year);
        let revised = |year: usize| case.revised_output(year, phase.site.index);
        let kwh = |(own, &year): (usize, &usize)| match case.actual_output(year, phase.site.index) {
            Some((made, forecast)) if forecast > 0.0 => made * (kwh_at(own, 1.0) / forecast),
            Some((made, _)) => {
                if phase.asset.0 == 0 {
                    made
                } else {
                    0.0
                }
            }
            None if is_known(year) => kwh_at(own, 1.0) * revised(year),
            None if site.lost_in.is_some_and(|lost| year >= lost) => 0.0,
            None => {
                kwh_at(own, in_year(&site.resource, year))
                    * in_year(&site.uptime, year)
                    * revised(year)
            }
        };
        let unless_known = |by_year: &[f64]| {
            years
                .iter()
                .map(|&year| if is_known(year) { 1.0 } else { in_year(by_year, year) })
                .collect()
        };
        let own_year =
            |from: usize| years.iter().position(|&year| year >= from).unwrap_or(years.len());
        Self {
            kwh: years.iter().enumerate().map(kwh).collect(),
            contract_prices: unless_known(&outturn.contract_prices),
            market_prices: unless_known(&outturn.market_prices),
            running_costs: unless_known(&[outturn.running_costs]),
            grid_is_contracted: outturn.grid_is_contracted,
            buyer_fails_in: site.buyer_fails_in.map(own_year),
            site_lost_in: site.lost_in.map(own_year),
        }
    }
}

pub(in crate::deal) fn change(name: fn() -> &'static str, multiple: f64) -> Number {
    match multiple {
        1.0 => Number::ONE,
        _ => Number::from(multiple)
            .called(|| Caption::percent(name(), text!("deal-outturn-under-shock-share-forecast"))),
    }
}

impl SiteCase<'_> {
    pub(in crate::deal) fn kwh(&self, year: usize) -> Number {
        Number::from(self.outturn.kwh[year]).called(|| {
            Caption::kwh(
                text!("deal-outturn-output"),
                text!("deal-outturn-first-years-output-less"),
            )
            .in_year(year)
            .at(self.phase.site.path("plant"))
        })
    }

    pub(super) fn contract_change(&self, year: usize) -> Number {
        change(|| text!("deal-outturn-prices"), in_year(&self.outturn.contract_prices, year))
    }

    pub(super) fn market_change(&self, year: usize) -> Number {
        change(|| text!("deal-outturn-market-prices"), in_year(&self.outturn.market_prices, year))
    }

    pub(super) fn running_cost_change(&self, year: usize) -> Number {
        change(|| text!("deal-outturn-running-costs"), in_year(&self.outturn.running_costs, year))
    }

    /// Whether the building on the site still takes power.
    pub(super) fn has_buyer(&self, year: usize) -> bool {
        self.outturn.buyer_fails_in.is_none_or(|failed| year < failed)
    }

    /// What a line earns, as a share of what it would if its buyer were still there.
    pub(super) fn buyer_change(&self, earning: &Earning, year: usize) -> Number {
        if earning.is_on_site() && !self.has_buyer(year) {
            self.case.contents.risk.price_without_buyer.number()
        } else {
            Number::ONE
        }
    }
}

impl Case<'_> {
    /// For a cost that belongs to no site.
    pub(in crate::deal) fn running_cost_change(&self, year: usize) -> Number {
        let outturn = self.outturn.as_ref().filter(|_| !self.is_known(year));
        change(
            || text!("deal-outturn-running-costs"),
            outturn.map_or(1.0, |outturn| outturn.running_costs),
        )
    }

    /// What has been paid for by the last actual year cannot overrun.
    pub(in crate::deal) fn building_cost_change(&self, phase: &Phase) -> Number {
        let actual_years = self.contents.last_actual_year();
        let is_ahead = actual_years == 0 || phase.paid.is_some_and(|day| day.year > actual_years);
        let outturn = self.outturn.as_ref().filter(|_| is_ahead && phase.is_paid_for());
        change(
            || text!("deal-outturn-cost-of-building"),
            outturn.map_or(1.0, |outturn| outturn.building_cost),
        )
    }
}
