//! Turns one option's forms into the engine's parties, flows and waterfall, and runs them.

mod actuals;
mod additions;
mod builder;
mod checks;
mod cooperative;
mod credit;
mod entities;
mod financing;
mod history;
mod income;
mod metered;
mod operations;
mod outturn;
mod participants;
mod parts;
mod role;
mod roster;
mod solve;
mod structures;

pub use outturn::Outturn;
pub(crate) use participants::Participants;
pub use role::Role;
pub(crate) use roster::Roster;
pub use roster::same_name;
pub(crate) use solve::gain_as_owners;

use crate::energy::Energy;
use builder::DealBuilder;
use finance_core::{DealError, Money, Number, Settlement};
use messages::{say, text};
use model::caption::Caption;
use model::currency::Currency;
use model::file::Contents;
use model::file::income::SubscriberClass;
use model::file::loans::Grant;
use model::file::members::ActualYear;
use model::file::options::{OwnershipOption, Structure};
use model::{Notice, Severity};
use std::rc::Rc;

const MOST_OFFER_ROUNDS: usize = 20;

/// One option of a project, with the plant's output.
pub struct Case<'a> {
    pub contents: &'a Contents,
    pub option: &'a OwnershipOption,
    pub index: usize,
    pub energy: &'a Energy,
    /// How the years go. While the money is being raised, that is as planned.
    pub outturn: Outturn,
    pub roster: Rc<Roster>,
    /// For an offer that falls short: what each class was to raise, and what it does.
    pub short_offer: Vec<(Money, Money)>,
    /// The run that the money was raised on. Actual figures count only once there is one.
    forecast: Option<Rc<Run>>,
}

pub struct Run {
    pub settlement: Settlement,
    pub participants: Participants,
    /// Each subscriber class's share of the output by year.
    pub subscribed: Vec<Vec<Number>>,
    pub conflicts: Vec<actuals::Conflict>,
    pub kwh: Vec<f64>,
    pub solved_price: Option<f64>,
}

impl<'a> Case<'a> {
    pub fn new(contents: &'a Contents, index: usize, energy: &'a Energy) -> Option<Self> {
        let option = contents.options.get(index)?;

        Some(Self {
            contents,
            option,
            index,
            energy,
            outturn: Outturn::of(energy.by_year(contents.settings.years.whole(), |_| 1.0)),
            roster: Rc::new(Roster::new(contents, option)),
            short_offer: Vec::new(),
            forecast: None,
        })
    }

    fn actual(&self, year: usize) -> Option<&ActualYear> {
        self.forecast.as_ref().filter(|_| !self.contents.actual_years.is_empty())?;
        self.contents.actual_years.iter().find(|actual| actual.year.whole() == year)
    }

    /// A year's actual income and running costs.
    fn actual_money(&self, year: usize) -> Option<[Money; 2]> {
        Some(self.actual(year)?.money()?.map(|amount| self.currency().money(amount)))
    }

    /// The project's subscribers and the option's own, each with its path.
    pub fn subscribers(&self) -> impl Iterator<Item = (&SubscriberClass, String)> {
        let shared = self
            .contents
            .income
            .subscribers
            .iter()
            .enumerate()
            .map(|(index, class)| (class, format!("income.subscribers.{index}")));
        shared.chain(
            self.option
                .subscribers
                .iter()
                .enumerate()
                .map(|(index, class)| (class, self.path(format_args!("subscribers.{index}")))),
        )
    }

    /// The project's grants and the option's own, each with its path.
    fn grants(&self) -> impl Iterator<Item = (&Grant, String)> {
        let shared = self
            .contents
            .costs
            .grants
            .iter()
            .enumerate()
            .map(|(index, grant)| (grant, format!("costs.grants.{index}")));
        let own = self
            .option
            .grants
            .iter()
            .enumerate()
            .map(|(index, grant)| (grant, self.path(format_args!("grants.{index}"))));
        shared.chain(own)
    }

    pub fn years(&self) -> usize {
        self.contents.settings.years.whole()
    }

    pub fn currency(&self) -> Currency {
        self.contents.settings.currency
    }

    /// The path of an input in this option.
    pub fn path(&self, rest: impl std::fmt::Display) -> String {
        format!("options.{}.{rest}", self.index)
    }

    /// The path of one of the structure's own terms.
    pub fn term(&self, rest: impl std::fmt::Display) -> String {
        self.path(format_args!("structure.{}.{rest}", self.option.structure.kind().key()))
    }

    /// Raises the money on the forecast. With no run, at least one of the notices is an error.
    pub fn plan(&mut self, notices: &mut Vec<Notice>) -> Option<Rc<Run>> {
        notices.extend(self.roster.notices.iter().cloned().chain(checks::all(self)));
        if notices.iter().any(|notice| notice.severity == Severity::Error) {
            return None;
        }
        let forecast =
            self.run_as_offered(notices).map_err(|error| notices.push(self.explain(error)));
        self.forecast = forecast.ok().map(Rc::new);
        self.forecast.clone()
    }

    /// With the money raised as planned, and any actual years in place of the outturn's.
    pub fn play_out(&mut self, outturn: Outturn) -> Result<Rc<Run>, Box<Notice>> {
        self.outturn = outturn;
        if let Some(forecast) = &self.forecast {
            for actual in &self.contents.actual_years {
                self.outturn.keep_to(actual, &forecast.kwh);
            }
        }
        let price = self.forecast.as_ref().and_then(|forecast| forecast.solved_price);
        self.run_at(price).map(Rc::new).map_err(|error| self.explain(error).into())
    }

    fn run_as_offered(&mut self, notices: &mut Vec<Notice>) -> Result<Run, DealError> {
        self.size_short_offer(None)?;
        let Some(goal) = &self.option.solve_price else { return self.run_at(None) };
        // A loan that is sized on cover makes the offer's target depend on the price, and the price on it.
        let rounds = if self.option.offer.falls_short.is_some() { MOST_OFFER_ROUNDS } else { 0 };
        for _ in 0..rounds {
            let before = self.short_offer.clone();
            let price = solve::price(self, goal, &mut Vec::new())?.solved_price;
            self.size_short_offer(price)?;
            if self.short_offer == before {
                break;
            }
        }
        solve::price(self, goal, notices)
    }

    /// Only money for building can fall short, and never below what has been paid.
    fn size_short_offer(&mut self, price: Option<f64>) -> Result<(), DealError> {
        let Some(short) = &self.option.offer.falls_short else { return Ok(()) };
        self.short_offer.clear();
        let Run { settlement, participants, .. } = self.run_at(price)?;
        let members_build = !matches!(self.option.structure, Structure::SaleLeaseback(_));
        let offer = |(&party, class): (_, &roster::Class)| {
            let target = if members_build { settlement.paid_to_build(party) } else { Money::ZERO };
            let paid = if self.option.offer.scale_back {
                Money::ZERO
            } else {
                class.at_close + settlement.awaited_from(party)
            };
            let raised = target.times(short.raised.rate());
            (target, if paid > raised { paid.min(target) } else { raised })
        };
        self.short_offer =
            participants.classes.iter().zip(&self.roster.classes).map(offer).collect();
        Ok(())
    }

    /// With a price, in place of the one that the option would otherwise use.
    fn run_at(&self, solved_price: Option<f64>) -> Result<Run, DealError> {
        let mut builder = DealBuilder::new(self);
        let parts = structures::parts(self, &mut builder);
        let solved = |price| {
            Number::from(price).called(|| {
                Caption::price(
                    text!("deal-price-worked-out"),
                    text!("deal-found-trying-prices-until"),
                )
                .at(self.path("solve_price"))
            })
        };
        let price =
            solved_price.map(solved).or(self.option.overrides.price.map(|price| price.number()));
        let operations = operations::add(self, price, &parts, &mut builder);
        entities::add(self, parts, &operations, &mut builder);
        let (mut deal, participants) = builder.finish(self);
        participants.record_names();
        if let Some(forecast) = &self.forecast {
            deal.finance_as(&forecast.settlement);
        }
        Ok(Run {
            settlement: deal.run()?,
            participants,
            subscribed: operations.subscribed,
            conflicts: operations.conflicts,
            kwh: self.outturn.kwh.clone(),
            solved_price,
        })
    }

    fn explain(&self, error: DealError) -> Notice {
        match error {
            DealError::FinancingDiverges => {
                Notice::error(self.path("loans"), say!("deal-fees-reserves-interest-during"))
            }
            _ => Notice::error("costs", say!("deal-some-payments-too-large")),
        }
    }
}
