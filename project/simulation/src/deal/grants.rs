//! Grants, and credits that reach the project as a grant does.

use super::builder::{DealBuilder, in_one_year};
use super::site::Phase;
use super::{Case, Role};
use finance_core::{Kind, Money, PartyId, Taxed};
use messages::text;
use model::calendar::{day_before, years_after};
use model::file::loans::{Giver, Grant};
use model::file::tax::TaxProfile;

/// One grant's part for one phase of a site.
pub(super) struct Granted<'a> {
    pub grant: &'a Grant,
    pub amount: Money,
    /// The financial year, or 0 if it comes with the cost.
    pub year: usize,
}

impl<'a> Case<'a> {
    /// The site's own, and the option's. A share of the cost is given for every phase, and a sum for one.
    pub(super) fn granted(&self, phase: &Phase<'a>) -> Vec<Granted<'a>> {
        let own = phase.site.costs.grants.iter().map(|grant| (grant, phase.added_on.is_none()));
        let is_lead = phase.asset == self.lead().asset;
        let all = own.chain(self.option.grants.iter().map(|grant| (grant, is_lead)));
        let begins = phase.added_on.unwrap_or(phase.dates.earns_from);
        let granted = all.filter(|_| !phase.is_members_own()).filter_map(
            |(grant, has_the_sum): (&'a Grant, bool)| {
                let year = match grant.year.whole() {
                    // A site that is ours already has had what came with its cost.
                    0 if !phase.is_paid_for() => return None,
                    0 => 0,
                    years => self.calendar.day(day_before(years_after(begins, years)))?.year,
                };
                let sum =
                    if has_the_sum { self.currency().money(grant.amount) } else { Money::ZERO };
                Some(Granted {
                    grant,
                    amount: sum + self.cost_of(phase).times(grant.share_of_cost.rate()),
                    year,
                })
            },
        );
        granted.collect()
    }
}

pub(super) fn add(phase: &Phase, granted: &Granted, to: PartyId, builder: &mut DealBuilder) {
    let Granted { grant, amount, year } = *granted;
    let from = match grant.giver {
        Giver::Funder => PartyId::MARKET,
        Giver::Donors { tax_rate } => {
            let donors = builder.the(Role::Donors);
            let claimed_in = year.max(phase.paid.map_or(1, |day| day.year));
            builder.line(
                text!("deal-operations-tax-saved-gifts"),
                (PartyId::TAX_AUTHORITY, donors),
                Kind::FederalTax,
                in_one_year(claimed_in, amount.times(tax_rate.rate())),
            );
            donors
        }
    };
    let taxed = if grant.taxable { Taxed::PAYEE } else { Taxed::NEITHER };
    let line = builder.taxed_line(
        &grant.name,
        (from, to),
        Kind::Grant,
        in_one_year(year, amount),
        Some(taxed),
    );
    (line.asset, line.on) = (Some(phase.asset), phase.paid);
}

/// What the investor pays for the credits reaches the project like a grant. 26 U.S.C. §45D.
pub(super) fn add_new_markets(case: &Case, builder: &mut DealBuilder) {
    let Some(terms) = &case.option.new_markets else { return };
    let investor = builder.add(
        Role::CreditInvestor,
        text!("deal-operations-new-markets-investor"),
        &TaxProfile::Exempt,
        case.path("new_markets"),
    );
    let project = builder.participants.project;
    let investment = case.plant_cost_at_close().times(terms.share_of_cost.rate());
    let credits: Vec<Money> = [Money::ZERO]
        .into_iter()
        .chain(terms.credits.0.iter().map(|rate| investment.times(rate.rate())))
        .collect();
    let price = credits.iter().copied().sum::<Money>().times(terms.price.rate());
    builder.line(
        text!("deal-operations-paid-new-markets-credits"),
        (investor, project),
        Kind::Grant,
        vec![price],
    );
    builder.line(
        text!("deal-operations-new-markets-credits"),
        (PartyId::TAX_AUTHORITY, investor),
        Kind::TaxCredit,
        credits,
    );
    builder.line(
        text!("deal-operations-new-markets-deal-costs"),
        (project, PartyId::MARKET),
        Kind::OtherCapital,
        vec![case.currency().money(terms.deal_costs)],
    );
}
