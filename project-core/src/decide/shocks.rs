//! Named things that can go wrong, one at a time.

use crate::deal::Outturn;
use crate::file::members::{Change, Member, MemberEvent};
use crate::input::{Cash, n};
use crate::message::say;
use crate::{ConcernKind, Energy, Figure, Message, Outcome, Project};
use finance_core::Money;
use serde::Serialize;
use std::rc::Rc;

const STRUCK_IN_YEAR: usize = 5;
const PRICE_FALL: f64 = 0.2;
const OVERRUN: f64 = 0.2;
const DELAY_MONTHS: f64 = 12.0;
const SHARE_THAT_LEAVES: f64 = 0.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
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

#[derive(Serialize)]
#[non_exhaustive]
pub struct Shocked {
    pub shock: Shock,
    pub name: Message,
    /// What it does that the figures do not show.
    pub remark: Option<Message>,
    pub outcome: Outcome,
}

#[doc(hidden)]
impl Project {
    pub(super) fn at_p90(&self, energy: &Energy) -> Outturn {
        Outturn::of(energy.by_year(self.0.settings.years.whole(), |_| energy.resource_at_p90(10)))
    }

    /// The year that an outage, a run of withdrawals or bad weather is tried in.
    pub(super) fn trial_year(&self) -> usize {
        STRUCK_IN_YEAR.max(self.0.last_actual_year() + 1).min(self.0.settings.years.whole())
    }

    /// Loans stay sized on the forecast. None if the shock does not apply, or the terms cannot be run.
    pub fn shocked(
        &self,
        option: usize,
        energy: &Energy,
        planned: &Outcome,
        shock: Shock,
    ) -> Option<Shocked> {
        let year = self.trial_year();
        let mut project = self.with_price_held(option, planned);
        let mut outturn = Outturn::of(energy.by_year(self.0.settings.years.whole(), |_| 1.0));
        let is_built = !self.0.actual_years.is_empty();
        let is_ahead = year > self.0.last_actual_year();
        let name = match shock {
            Shock::P90 => {
                outturn = self.at_p90(energy);
                let fall = 1.0 - energy.ten_years.p90 / energy.annual_kwh.max(1e-9);
                say!(
                    "Output is {} lower for life (P90)",
                    Figure::Percent((fall * 100.0).round() / 100.0)
                )
            }
            Shock::Outage => {
                outturn.kwh[year] = 0.0;
                say!("No output in year {}", year)
            }
            Shock::PriceFall => {
                outturn.contract_prices.fill(1.0 - PRICE_FALL);
                outturn.market_prices.fill(1.0 - PRICE_FALL);
                say!("All power prices are {} lower", Figure::Percent(PRICE_FALL))
            }
            Shock::MarketFall
                if self.0.income.lines.iter().any(|line| line.earning.is_sold_to_users()) =>
            {
                outturn.market_prices.fill(1.0 - PRICE_FALL);
                outturn.grid_is_contracted = false;
                say!(
                    "The grid's prices are {} lower, and local buyers still pay ours",
                    Figure::Percent(PRICE_FALL)
                )
            }
            Shock::BuyerFails
                if is_ahead && self.0.income.lines.iter().any(|line| line.earning.is_on_site()) =>
            {
                outturn.buyer_fails_in = Some(year);
                let price = Figure::Percent(self.0.risk.price_without_buyer.get());
                say!(
                    "The building stops buying in year {}, and the grid pays {} as much",
                    year,
                    price
                )
            }
            Shock::SiteLost if is_ahead => {
                outturn.lose_site(year);
                say!("The roof or site is lost in year {}", year)
            }
            Shock::Overrun if !is_built => {
                outturn.building_cost = 1.0 + OVERRUN;
                say!("Building costs {} more", Figure::Percent(OVERRUN))
            }
            Shock::Delay if !is_built => {
                let months = &mut project.0.settings.construction_months;
                *months = n(months.get() + DELAY_MONTHS);
                // Any bridge loan was taken on the credit that the delay then loses.
                outturn.loses_credit =
                    project.run(option, energy, None).ok()?.credits.earned.exact().is_zero();
                if let Some(credit) = project.0.options[option]
                    .credit
                    .as_mut()
                    .filter(|_| outturn.loses_credit && !planned.credits.earned.exact().is_zero())
                {
                    credit.deadlines = None;
                }
                say!("Building takes a year longer")
            }
            Shock::CreditLost if !planned.credits.earned.exact().is_zero() => {
                outturn.loses_credit = true;
                say!("The tax credit is lost")
            }
            Shock::Withdrawals if self.0.options.get(option)?.cooperative().is_some() => {
                project.add_leavers(planned, year);
                say!(
                    "{} of the shares ask to leave in year {}",
                    Figure::Percent(SHARE_THAT_LEAVES),
                    year
                )
            }
            _ => return None,
        };
        let outcome = project.run(option, energy, Some(outturn)).ok()?;
        Some(Shocked { shock, name, remark: remark(shock, planned, &outcome, year), outcome })
    }

    /// Those yet to join leave first, and then the main class from the end of the register.
    fn add_leavers(&mut self, planned: &Outcome, year: usize) {
        let accounts = &planned.accounts;
        let currency = self.0.settings.currency;
        let date = self.0.settings.end_of_year(year - 1);
        let cash = |money: Money| Cash::exactly(currency.amount(money).exact());
        let leave = |amount| MemberEvent { date, change: Change::Withdraw { amount } };
        let mut wanted = accounts.capital(0).scaled(SHARE_THAT_LEAVES);
        let members = Rc::make_mut(&mut self.0.members.0);
        let to_come = wanted.min(accounts.unregistered(0));
        wanted -= to_come;
        for &at in accounts.roster.classes[0].members.iter().rev() {
            let (member, held) =
                (&mut members[at], |member: &Member| currency.money(member.amount));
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
                ..Member::new("Those who leave".into(), cash(to_come))
            });
        }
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
            Some(say!("That misses the tax credit's deadline."))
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
                say!("The last of them is paid in year {}.", paid_in)
            } else {
                say!("Some are never paid.")
            })
        }
        _ => {
            let worst = outcome
                .judgement
                .beyond(&planned.judgement)
                .find(|concern| concern.kind.is_about_cash())?;
            Some(match worst.kind {
                ConcernKind::CapitalLate => say!(
                    "Capital comes back late. Interest runs on meanwhile, which can make the total look better."
                ),
                ConcernKind::CapitalLost => say!("Some capital is never paid back."),
                ConcernKind::PaymentsMissed => say!("Some payments are missed or late."),
                ConcernKind::FundingGap | ConcernKind::CashCall => {
                    say!("The project is short of {}.", outcome.cash_short())
                }
                _ => worst.message.clone(),
            })
        }
    }
}
