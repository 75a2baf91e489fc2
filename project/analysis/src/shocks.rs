//! Named things that can go wrong, one at a time.

use finance_core::Money;
use messages::{Figure, Message, say, text};
use model::Project;
use model::calendar::{SiteDates, months_after};
use model::file::members::{Change, Member, MemberEvent};
use model::file::sites::{SiteInputs, Stage};
use model::input::{Cash, n};
use serde::Serialize;
use simulation::{ConcernKind, Energy, Outcome, Outturn};
use std::rc::Rc;

const STRUCK_IN_YEAR: usize = 5;
const PRICE_FALL: f64 = 0.2;
const OVERRUN: f64 = 0.2;
const DELAY_MONTHS: f64 = 12.0;
const SHARE_THAT_LEAVES: f64 = 0.25;

/// One thing that could go wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Shock {
    /// Output is at its ten-year P90 in every year.
    P90,
    Outage,
    PriceFall,
    /// The same, but contracts with those who use the power hold.
    MarketFall,
    Overrun,
    Delay,
    CreditLost,
    Withdrawals,
    /// The building on the site stops taking power.
    BuyerFails,
    SiteLost,
}

impl Shock {
    pub const ALL: &[Self] = &[
        Self::P90,
        Self::Outage,
        Self::PriceFall,
        Self::MarketFall,
        Self::BuyerFails,
        Self::SiteLost,
        Self::Overrun,
        Self::Delay,
        Self::CreditLost,
        Self::Withdrawals,
    ];
}

/// An option's results under a [`Shock`].
#[derive(Serialize)]
pub struct Shocked {
    pub shock: Shock,
    pub name: Message,
    /// What it does that the figures do not show.
    pub remark: Option<Message>,
    pub outcome: Outcome,
}

pub(super) fn at_p90(project: &Project, energy: &Energy) -> Outturn {
    let low: Vec<f64> = energy.sites().map(|site| site.resource_at_p90(10)).collect();
    Outturn::with_resource(project, |site, _| low.get(site).copied().unwrap_or(1.0))
}

/// The year that an outage, a run of withdrawals or bad weather is tried in.
pub(super) fn trial_year(project: &Project) -> usize {
    STRUCK_IN_YEAR.max(project.last_actual_year() + 1).min(project.calendar().years())
}

/// Of those that pass a test and are running in a year, the site that makes most.
fn largest_site(
    project: &Project,
    planned: &Outcome,
    year: usize,
    test: fn(SiteInputs) -> bool,
) -> Option<usize> {
    let kwh =
        |site: usize| planned.accounts.run.site_kwh[site].get(year).copied().unwrap_or_default();
    let sites = project.sites().filter(|&site| test(site)).map(|site| site.index);
    sites
        .filter(|&site| project.site_count() == 1 || kwh(site) > 0.0)
        .max_by(|&a, &b| kwh(a).total_cmp(&kwh(b)))
}

/// Every site that has yet to be built is paid for as planned, and runs a year later.
fn delay(project: &mut Project, is_ahead: impl Fn(SiteDates) -> bool) {
    for index in 0..project.site_count() {
        let dates = project.dates_of(project.site(index));
        if project.site(index).terms.stage == Stage::Planned && is_ahead(dates) {
            let mut at_site = project.at_site(index);
            let contents = at_site.unchecked_mut();
            contents.site_terms.paid_on =
                dates.paid_on.or(Some(contents.settings.construction_start));
            contents.site_terms.in_service =
                Some(months_after(dates.in_service, DELAY_MONTHS as i64));
            *project = at_site.at_site(index);
        }
    }
}

/// Loans stay sized on the forecast. None if the shock does not apply, or the terms cannot be run.
pub fn shocked(
    project: &Project,
    option: usize,
    energy: &Energy,
    planned: &Outcome,
    shock: Shock,
) -> Option<Shocked> {
    let year = trial_year(project);
    let mut struck = crate::with_price_held(project, option, planned);
    let mut outturn = Outturn::as_forecast(project);
    let calendar = &planned.accounts.calendar;
    let to_be_paid = |dates: SiteDates| {
        let known_until = calendar.end_of(project.last_actual_year());
        project.actual_years.is_empty() || dates.paid_on.is_some_and(|day| day >= known_until)
    };
    let is_built =
        !project.sites().any(|site| site.terms.is_paid_for() && to_be_paid(project.dates_of(site)));
    let at_site = |site: usize, what: Message| match project.site_count() {
        1 => what,
        _ => say!("check-at-site", site = project.site(site).name(), others = 0).then(what),
    };
    let is_ahead = year > project.last_actual_year();
    let name = match shock {
        Shock::P90 => {
            outturn = at_p90(project, energy);
            let fall = energy.fall_to_p90(project);
            say!(
                "shocks-output-lower-life-p90",
                fall = Figure::Percent((fall * 100.0).round() / 100.0)
            )
        }
        Shock::Outage => {
            let site = largest_site(project, planned, year, |_| true)?;
            outturn.sites[site].uptime[year] = 0.0;
            at_site(site, say!("shocks-no-output-year", year = calendar.name(year)))
        }
        Shock::PriceFall => {
            outturn.contract_prices.fill(1.0 - PRICE_FALL);
            outturn.market_prices.fill(1.0 - PRICE_FALL);
            say!("shocks-all-power-prices-lower", price_fall = Figure::Percent(PRICE_FALL))
        }
        Shock::MarketFall if project.earnings().any(|earning| earning.is_sold_to_users()) => {
            outturn.market_prices.fill(1.0 - PRICE_FALL);
            outturn.grid_is_contracted = false;
            say!("shocks-grids-prices-lower-local", price_fall = Figure::Percent(PRICE_FALL))
        }
        Shock::BuyerFails if is_ahead => {
            let has_buyer =
                |site: SiteInputs| site.income.lines.iter().any(|line| line.earning.is_on_site());
            let site = largest_site(project, planned, year, has_buyer)?;
            outturn.sites[site].buyer_fails_in = Some(year);
            let price = Figure::Percent(project.risk.price_without_buyer.get());
            at_site(
                site,
                say!("shocks-building-stops-buying-year", year = calendar.name(year), price),
            )
        }
        Shock::SiteLost if is_ahead => {
            let site = largest_site(project, planned, year, |_| true)?;
            outturn.sites[site].lost_in = Some(year);
            at_site(site, say!("shocks-roof-site-lost-year", year = calendar.name(year)))
        }
        Shock::Overrun if !is_built => {
            outturn.building_cost = 1.0 + OVERRUN;
            say!("shocks-building-costs-more", overrun = Figure::Percent(OVERRUN))
        }
        Shock::Delay
            if !is_built
                && (project.is_organisation() || project.site_terms.in_service.is_some()) =>
        {
            delay(&mut struck, to_be_paid);
            say!("shocks-building-takes-year-longer")
        }
        Shock::Delay if !is_built => {
            let months = &mut struck.unchecked_mut().settings.construction_months;
            *months = n(months.get() + DELAY_MONTHS);
            // Any bridge loan was taken on the credit that the delay then loses.
            outturn.loses_credit = simulation::run(&struck, option, energy, None)
                .ok()?
                .credits
                .earned
                .exact()
                .is_zero();
            if let Some(credit) = struck.unchecked_mut().options[option]
                .credit
                .as_mut()
                .filter(|_| outturn.loses_credit && !planned.credits.earned.exact().is_zero())
            {
                credit.deadlines = None;
            }
            say!("shocks-building-takes-year-longer")
        }
        Shock::CreditLost if !planned.credits.earned.exact().is_zero() => {
            outturn.loses_credit = true;
            say!("shocks-tax-credit-lost")
        }
        Shock::Withdrawals if project.options.get(option)?.cooperative().is_some() => {
            add_leavers(&mut struck, planned, year);
            say!(
                "shocks-shares-ask-leave-year",
                share_that_leaves = Figure::Percent(SHARE_THAT_LEAVES),
                year = calendar.name(year)
            )
        }
        _ => return None,
    };
    let outcome = simulation::run(&struck, option, energy, Some(outturn)).ok()?;
    Some(Shocked { shock, name, remark: remark(shock, planned, &outcome, year), outcome })
}

/// The option under each [`Shock`] that applies to it.
pub fn every_shock(
    project: &Project,
    option: usize,
    energy: &Energy,
    planned: &Outcome,
) -> Vec<Shocked> {
    Shock::ALL
        .iter()
        .filter_map(|&shock| shocked(project, option, energy, planned, shock))
        .collect()
}

/// Those yet to join leave first, and then the main class from the end of the register.
fn add_leavers(project: &mut Project, planned: &Outcome, year: usize) {
    let accounts = &planned.accounts;
    let currency = project.settings.currency;
    let date = accounts.calendar.end_of(year - 1);
    let cash = |money: Money| Cash::exactly(currency.amount(money).exact());
    let leave = |amount| MemberEvent { date, change: Change::Withdraw { amount } };
    let mut wanted = accounts.capital(0).scaled(SHARE_THAT_LEAVES);
    let members = Rc::make_mut(&mut project.unchecked_mut().members.0);
    let to_come = wanted.min(accounts.unregistered(0));
    wanted -= to_come;
    for &at in accounts.roster.classes[0].members.iter().rev() {
        let (member, held) = (&mut members[at], |member: &Member| currency.money(member.amount));
        let part = held(member).min(wanted);
        if part > Money::ZERO
            && member.events.is_empty()
            && member.date.is_none_or(|paid| paid < date)
        {
            member.events.push(leave((part < held(member)).then(|| cash(part))));
            wanted -= part;
        }
    }
    if to_come > Money::ZERO {
        members.push(Member {
            events: vec![leave(None)],
            ..Member::new(text!("shocks-those-who-leave").into(), cash(to_come))
        });
    }
}

fn remark(shock: Shock, planned: &Outcome, outcome: &Outcome, year: usize) -> Option<Message> {
    let fails =
        outcome.judgement.concerns.first().filter(|concern| concern.kind == ConcernKind::Fails);
    if let Some(fails) = fails {
        return Some(fails.message.clone());
    }
    match shock {
        Shock::Delay
            if outcome.credits.earned.exact().is_zero()
                && !planned.credits.earned.exact().is_zero() =>
        {
            Some(say!("shocks-misses-tax-credits-deadline"))
        }
        Shock::Withdrawals => {
            let waiting = &outcome
                .accounts
                .run
                .settlement
                .entities
                .last()?
                .stakes
                .first()?
                .withdrawals_waiting;
            let paid_in = waiting
                .iter()
                .rposition(|&amount| amount > Money::ZERO)
                .map_or(year, |last| last + 1);
            Some(if paid_in < waiting.len() {
                say!("shocks-last-them-paid-year", year = outcome.accounts.calendar.name(paid_in))
            } else {
                say!("shocks-some-never-paid")
            })
        }
        _ => {
            let worst = outcome
                .judgement
                .beyond(&planned.judgement)
                .find(|concern| concern.kind.is_about_cash())?;
            Some(match worst.kind {
                ConcernKind::CapitalLate => say!("shocks-capital-comes-back-late"),
                ConcernKind::CapitalLost => say!("shocks-some-capital-never-paid"),
                ConcernKind::PaymentsMissed => say!("shocks-some-payments-missed-late"),
                ConcernKind::FundingGap | ConcernKind::CashCall => {
                    say!("shocks-project-short", cash_short = outcome.cash_short())
                }
                _ => worst.message.clone(),
            })
        }
    }
}
