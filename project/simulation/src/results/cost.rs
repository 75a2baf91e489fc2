//! What the plant costs its owners in today's value, in all and for each kWh.

use super::Accounts;
use crate::deal::{Case, gain_as_owners};
use finance_core::{Kind, Money, Number, Posting, TaxStatus};
use messages::Amount;

impl Accounts {
    /// With one plant, year 1's. Otherwise the most in any year, when the sites are all there.
    pub(super) fn first_full_year_kwh(&self) -> f64 {
        let is_plain = self.run.site_kwh.len() == 1 && self.ledger().timeline().length(1) == 1.0;
        if is_plain { self.run.kwh[1] } else { self.run.kwh.iter().copied().fold(0.0, f64::max) }
    }
    pub(super) fn present_cost(&self) -> Money {
        let participants = &self.run.participants;
        let taxpayer =
            participants.owners.iter().find_map(|&owner| match participants.get(owner)?.tax {
                TaxStatus::Taxed(payer) if !self.settings.cost_includes_tax_on_sales => Some(payer),
                _ => None,
            });
        let cost = |posting: &Posting| {
            let sales = if posting.kind == Kind::Sales {
                posting.net_for(participants.project)
            } else {
                Money::ZERO
            };
            let tax_on_sales = taxpayer.map_or(Money::ZERO, |payer| payer.tax_on(sales));
            sales
                - tax_on_sales
                - gain_as_owners(posting, &participants.owners, participants)
                - participants.gain_by_gaps(posting)
        };
        self.settings
            .discount(self.settings.nominal_discount_rate())
            .value(self.ledger().by_moment(cost))
    }

    /// In today's value, with what whoever fills any funding gap loses.
    pub fn cost_to_owners(&self) -> Amount {
        let participants = &self.run.participants;
        let gain = |posting: &Posting| {
            gain_as_owners(posting, &participants.owners, participants)
                + participants.gain_by_gaps(posting)
        };
        self.amount(
            -self
                .settings
                .discount(self.settings.nominal_discount_rate())
                .value(self.ledger().by_moment(gain)),
        )
    }

    /// None if some of the cost is for heat. Inflation runs from the start of service, so building
    /// time is discounted at the full rate.
    pub(super) fn cost_per_kwh(&self, case: &Case, cost: Amount, rate: Number) -> Option<f64> {
        if case.energy.sites().any(|site| site.additions.heat.is_some()) {
            return None;
        }
        let mut sold = self.run.kwh.clone();
        for (site, kwh) in case.energy.sites().zip(&self.run.site_kwh) {
            for (year, &made) in
                kwh.iter().enumerate().filter(|_| site.additions.off_grid.is_some())
            {
                sold[year] += site.use_of(made, year).served_kwh - made;
            }
        }
        let timeline = self.ledger().timeline();
        let output =
            sold.into_iter().enumerate().map(|(year, kwh)| (timeline.settlement(year), kwh));
        let building_years = timeline.in_service().years_from_close();
        let wait = ((1.0 + rate) / (1.0 + self.settings.nominal_discount_rate()))
            .get()
            .powf(building_years);
        Some(cost.as_f64() / (self.settings.discount(rate).worth(output) * wait))
            .filter(|cost| cost.is_finite())
    }
}
