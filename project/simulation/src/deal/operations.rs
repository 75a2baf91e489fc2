//! Everything that the sites and the organisation pay and receive, however they are financed.

use super::actuals::{self, Conflict};
use super::builder::{DealBuilder, in_one_year};
use super::parts::Parts;
use super::site::income::{self, Takings};
use super::site::{Sides, SiteCase, costs};
use super::{Case, Role, grants};
use finance_core::{Kind, Money, Number, PartyId, Taxed};
use messages::text;
use model::file::actuals::Measured;
use model::file::costs::{Charge, RunningCost};

pub(super) struct Operations {
    /// For each phase, what should be saved towards replacements and decommissioning by the end of each year.
    pub savings: Vec<Vec<Money>>,
    pub subscribed: Vec<(PartyId, Vec<Number>)>,
    pub conflicts: Vec<Conflict>,
}

impl Operations {
    pub(super) fn all_savings(&self, years: usize) -> Vec<Money> {
        let mut totals = vec![Money::ZERO; years + 1];
        for by_year in &self.savings {
            totals.iter_mut().zip(by_year).for_each(|(total, &saved)| *total += saved);
        }
        totals
    }
}

pub(super) fn add(
    case: &Case,
    sites: &[Sides],
    price: Option<Number>,
    parts: &Parts,
    builder: &mut DealBuilder,
) -> Operations {
    sites.iter().for_each(|site| add_building(site, parts, builder));
    grants::add_new_markets(case, builder);

    // An option's own price is for the sites that have no contract yet, if there are any.
    let any_is_new = case.phases.iter().any(|phase| phase.site.terms.is_paid_for());
    let earn = |site: &Sides| {
        let price = price.filter(|_| site.first().phase.site.terms.is_paid_for() || !any_is_new);
        site.add(builder, |_, site, builder| income::add(site, price, builder))
    };
    let mut takings: Vec<Vec<Takings>> = sites.iter().map(earn).collect();
    let mut conflicts = Vec::new();
    let fits = actuals::fit(case, Measured::Income, builder, &mut conflicts);
    for (site, takings) in sites.iter().zip(&mut takings) {
        site.iter().zip(takings).for_each(|(side, takings)| takings.follow(side, &fits));
    }

    let own =
        || sites.iter().zip(&takings).filter(|(site, _)| !site.first().phase.is_members_own());
    for (site, takings) in own() {
        site.add(builder, |side, site, builder| {
            add_salvage(site, parts, builder);
            site.costs
                .running
                .iter()
                .for_each(|cost| costs::add_running(site, cost, &takings[side], builder));
        });
    }
    for cost in &case.option.overrides.running {
        if !add_fixed(case, cost, builder) {
            for (site, takings) in own() {
                site.add(builder, |side, site, builder| {
                    costs::add_running(site, cost, &takings[side], builder)
                });
            }
        }
    }
    for overhead in &case.contents.overheads {
        let in_year =
            |year| overhead.amount.number() * overhead.growth.factor(case.inflation(), year);
        add_overhead(case, &overhead.name, PartyId::MARKET, in_year, builder);
    }
    actuals::fit(case, Measured::Costs, builder, &mut conflicts);

    let mut savings = vec![Vec::new(); sites.len()];
    for (site, _) in own() {
        let own_years =
            site.add(builder, |_, site, builder| costs::add_renewals(site, builder)).remove(0);
        savings[usize::from(site.first().phase.asset.0)] = site.balances(&own_years);
    }
    stop_lost_sites(case, builder);
    Operations { savings, subscribed: subscribed(sites, &takings), conflicts }
}

/// An option's own class is shown with its share of the first site.
fn subscribed(sites: &[Sides], takings: &[Vec<Takings>]) -> Vec<(PartyId, Vec<Number>)> {
    let mut classes: Vec<(PartyId, Vec<Number>)> = Vec::new();
    for (site, takings) in sites.iter().zip(takings) {
        for (party, shares) in &takings[0].subscribed {
            let shares = site.shares(shares);
            match classes.iter_mut().find(|(known, _)| known == party) {
                Some((_, known)) => {
                    let unfilled =
                        known.iter_mut().zip(shares).filter(|(known, _)| known.is_nothing());
                    unfilled.for_each(|(known, share)| *known = share);
                }
                None => classes.push((*party, shares)),
            }
        }
    }
    classes
}

fn title_holder(parts: &Parts, year: usize, builder: &DealBuilder) -> PartyId {
    let lessor = parts.title_holder.filter(|&(_, until)| year < until);
    lessor.map_or(builder.participants.project, |(holder, _)| holder)
}

fn add_building(site: &Sides, parts: &Parts, builder: &mut DealBuilder) {
    let SiteCase { case, phase, .. } = *site.first();
    let project = builder.participants.project;
    let mut add_lines = |_, _: &SiteCase, builder: &mut DealBuilder| {
        let mut total = Money::ZERO;
        for outlay in case.outlays(phase) {
            let kind = if outlay.is_depreciable { Kind::Construction } else { Kind::OtherCapital };
            builder.line(outlay.name, (project, PartyId::MARKET), kind, vec![outlay.amount]);
            total += outlay.amount;
        }
        let fee = case.cost_of(phase).times(case.option.overrides.development_fee.rate());
        if fee > Money::ZERO {
            let developer = parts.developer.unwrap_or_else(|| builder.the(Role::Developer));
            // A co-op pays its tax from its own cash, so the fee goes on its return. So does a later fee.
            let is_coop = builder
                .participants
                .get(developer)
                .is_some_and(|party| party.role == Role::Cooperative);
            builder.taxed_line(
                text!("deal-operations-development-fee"),
                (project, developer),
                Kind::DevelopmentFee,
                vec![fee],
                (is_coop || phase.paid.is_some()).then_some(Taxed::PAYEE),
            );
        }
        total
    };
    let cost = site.add(builder, &mut add_lines)[0];
    add_vat(site.first(), cost, builder);
    for granted in case.granted(phase) {
        grants::add(phase, &granted, title_holder(parts, granted.year, builder), builder);
    }
}

/// A refund that would come after the plan ends comes on its last day.
fn add_vat(site: &SiteCase, cost: Money, builder: &mut DealBuilder) {
    let SiteCase { case, phase, .. } = *site;
    let Some(terms) = &phase.site.terms.vat else { return };
    let (project, vat) = (builder.participants.project, cost.times(terms.rate.rate()));
    let refunded = case
        .vat_refunded_on(phase)
        .and_then(|day| case.calendar.day(day.min(case.calendar.last_day())));
    let payments = [
        ((project, PartyId::TAX_AUTHORITY), Kind::Vat, phase.paid),
        ((PartyId::TAX_AUTHORITY, project), Kind::VatRefund, refunded),
    ];
    for (parties, kind, day) in payments {
        let line = builder.line("", parties, kind, vec![vat]);
        (line.asset, line.on) = (Some(phase.asset), day);
    }
}

fn add_salvage(site: &SiteCase, parts: &Parts, builder: &mut DealBuilder) {
    let value = site.case.standing_cost(site.phase).times(site.costs.salvage.rate());
    let to = title_holder(parts, site.financial_year(site.years()), builder);
    let name = text!("deal-operations-value-end");
    builder.line(name, (PartyId::MARKET, to), Kind::Salvage, in_one_year(site.years(), value));
}

/// An option's own cost is the organisation's if it is a plain sum. Returns whether it is.
fn add_fixed(case: &Case, cost: &RunningCost, builder: &mut DealBuilder) -> bool {
    let in_year = |year: usize| match &cost.charge {
        _ if !cost.timing.covers(year) => Number::ZERO,
        Charge::PerYear { amount, growth } => {
            amount.number() * growth.factor(case.inflation(), year)
        }
        Charge::ByYear { amounts } => amounts.in_year(year),
        _ => Number::ZERO,
    };
    let is_fixed = matches!(cost.charge, Charge::PerYear { .. } | Charge::ByYear { .. });
    if is_fixed {
        add_overhead(case, &cost.name, costs::payee(cost, builder), in_year, builder);
    }
    is_fixed
}

fn add_overhead(
    case: &Case,
    name: &str,
    to: PartyId,
    in_year: impl Fn(usize) -> Number,
    builder: &mut DealBuilder,
) {
    let mut by_year = case.yearly(|year| in_year(year) * case.running_cost_change(year));
    for (year, amount) in by_year.iter_mut().enumerate().skip(1) {
        *amount = case.calendar.timeline().pro_rata(*amount, year);
    }
    builder.line(name, (builder.participants.project, to), Kind::OperatingCost, by_year);
}

fn stop_lost_sites(case: &Case, builder: &mut DealBuilder) {
    let Some(outturn) = &case.outturn else { return };
    for line in builder.lines.iter_mut().filter(|line| line.ends_with_site()) {
        if let Some(year) = case.lost_in(line.asset, outturn) {
            line.by_year.truncate(year);
        }
    }
}
