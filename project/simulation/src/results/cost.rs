//! What the plant costs its owners in today's value, in all and for each kWh.

use super::Accounts;
use crate::deal::gain_as_owners;
use crate::energy::Energy;
use finance_core::{Kind, Money, Number, Posting, TaxStatus};
use messages::Amount;

impl Accounts {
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
    pub(super) fn cost_per_kwh(&self, energy: &Energy, cost: Amount, rate: Number) -> Option<f64> {
        if energy.additions.heat.is_some() {
            return None;
        }
        let sold = |year, kwh| {
            if energy.additions.off_grid.is_some() {
                energy.use_of(kwh, year).served_kwh
            } else {
                kwh
            }
        };
        let timeline = self.ledger().timeline();
        let output = self
            .run
            .kwh
            .iter()
            .enumerate()
            .map(|(year, &kwh)| (timeline.settlement(year), sold(year, kwh)));
        let building_years = self.settings.construction_months.get() / 12.0;
        let wait = ((1.0 + rate) / (1.0 + self.settings.nominal_discount_rate()))
            .get()
            .powf(building_years);
        Some(cost.as_f64() / (self.settings.discount(rate).worth(output) * wait))
            .filter(|cost| cost.is_finite())
    }
}
