//! Turns one option's forms into the engine's parties, flows and waterfall, and runs them.

mod actuals;
mod assets;
mod builder;
mod checks;
pub(crate) mod closed;
mod cooperative;
mod credit;
mod dated;
mod entities;
mod financing;
mod grants;
mod history;
mod instructions;
pub(crate) mod kind_keys;
mod opening;
mod operations;
mod outturn;
mod participants;
mod parts;
mod role;
mod roster;
mod shortcut;
mod site;
mod solve;
mod structures;

pub(crate) use actuals::measured_by;
pub(crate) use builder::Line;
pub use outturn::{Outturn, SiteOutturn};
pub(crate) use participants::Participants;
pub use role::Role;
pub(crate) use roster::Roster;
pub use roster::same_name;
pub(crate) use shortcut::Shortcut;
pub(crate) use site::Phase;
pub(crate) use solve::gain_as_owners;

use crate::energy::Energy;
use builder::DealBuilder;
use finance_core::{AssetId, Deal, DealError, Money, Number, PartyId, Settlement};
use messages::{say, text};
use model::caption::Caption;
use model::currency::Currency;
use model::file::Contents;
use model::file::actuals::ActualYear;
use model::file::income::SubscriberClass;

use model::file::options::{OwnershipOption, Structure};
use model::file::sites::SiteInputs;
use model::file::timing::grown;
use model::{Calendar, Notice, Severity};
use site::Sides;
use std::rc::Rc;

const MOST_OFFER_ROUNDS: usize = 20;

/// One option of a project, with the plant's output.
pub struct Case<'a> {
    pub contents: &'a Contents,
    pub option: &'a OwnershipOption,
    pub index: usize,
    pub energy: &'a Energy,
    pub calendar: Calendar,
    pub(crate) phases: Vec<Phase<'a>>,
    /// A position among those: the first that is paid for at close, or else at all.
    lead: usize,
    /// How the years go. None while the money is being raised.
    outturn: Option<Outturn>,
    pub roster: Rc<Roster>,
    /// For an offer that falls short: what each class was to raise, and what it does.
    pub short_offer: Vec<(Money, Money)>,
    /// The run that the money was raised on. Actual figures count only once there is one.
    forecast: Option<Rc<Run>>,
    /// In place of what has been entered for its year, to see what other figures would give.
    pub(crate) stand_in: Option<ActualYear>,
}

pub struct Run {
    pub settlement: Settlement,
    pub participants: Rc<Participants>,
    /// Each subscriber class's share of the output by year.
    pub subscribed: Vec<(PartyId, Vec<Number>)>,
    /// Site by site, before they are joined in the ledger. Empty for one plant.
    pub(crate) lines: Vec<Line>,
    pub conflicts: Vec<actuals::Conflict>,
    /// Each line's site and name, in order. Empty unless some actual year has figures by line.
    pub(crate) line_names: Vec<(Option<usize>, String)>,
    /// By year, from the organisation's own sites, and the same for every site.
    pub kwh: Vec<f64>,
    pub site_kwh: Vec<Vec<f64>>,
    pub solved_price: Option<f64>,
    /// The site that each of the project's assets belongs to.
    asset_sites: Vec<usize>,
    /// Year 0 is a balance sheet brought forward.
    pub has_opening: bool,
}

/// A deal with all its lines and entities, before they are joined and run.
struct Draft {
    builder: DealBuilder,
    operations: operations::Operations,
}

impl Run {
    pub fn site_of(&self, asset: AssetId) -> Option<usize> {
        self.asset_sites.get(usize::from(asset.0)).copied()
    }
}

fn subscribers_at(site: SiteInputs<'_>) -> impl Iterator<Item = (&SubscriberClass, String)> {
    let classes = site.income.subscribers.iter().enumerate();
    classes.map(move |(index, class)| (class, site.path(&format!("income.subscribers.{index}"))))
}

fn yearly(currency: Currency, years: usize, mut amount: impl FnMut(usize) -> Number) -> Vec<Money> {
    [Money::ZERO].into_iter().chain((1..=years).map(|year| currency.round(amount(year)))).collect()
}

impl<'a> Case<'a> {
    pub fn new(contents: &'a Contents, index: usize, energy: &'a Energy) -> Option<Self> {
        let option = contents.options.get(index)?;

        let calendar = contents.calendar();
        let phases = Phase::all(contents, &calendar, energy);
        let lead = phases
            .iter()
            .position(Phase::is_paid_at_close)
            .or(phases.iter().position(Phase::is_paid_for));
        Some(Self {
            contents,
            option,
            index,
            energy,
            roster: Rc::new(Roster::new(contents, &calendar, option)),
            calendar,
            phases,
            lead: lead.unwrap_or_default(),
            outturn: None,
            short_offer: Vec::new(),
            forecast: None,
            stand_in: None,
        })
    }

    /// It carries the option's own sums, which belong to no site in particular.
    fn lead(&self) -> &Phase<'a> {
        &self.phases[self.lead]
    }

    /// Every site's subscribers and the option's own, each with its path.
    pub fn subscribers(&self) -> impl Iterator<Item = (&'a SubscriberClass, String)> {
        self.contents.sites().flat_map(subscribers_at).chain(self.own_subscribers())
    }

    fn own_subscribers(&self) -> impl Iterator<Item = (&'a SubscriberClass, String)> {
        let own = self.option.subscribers.iter().enumerate();
        own.map(|(index, class)| (class, self.path(format_args!("subscribers.{index}"))))
    }

    /// The number of financial years.
    pub fn years(&self) -> usize {
        self.calendar.years()
    }

    /// Rounds a worked-out amount for each financial year. Year 0 has none.
    fn yearly(&self, amount: impl FnMut(usize) -> Number) -> Vec<Money> {
        yearly(self.currency(), self.years(), amount)
    }

    /// What 1 at year 1's prices has become.
    fn inflated(&self, year: usize) -> Number {
        grown(self.inflation(), year)
    }

    fn inflation(&self) -> Number {
        self.contents.settings.inflation.number()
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
        let of_sites = self.energy.sites().zip(self.contents.sites());
        let of_sites = of_sites.flat_map(|(energy, site)| {
            energy.notices.iter().map(move |notice| (site, notice.clone()))
        });
        notices.extend(checks::at_sites(self, of_sites));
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
        self.outturn = Some(outturn);
        self.run_at(self.planned_price()).map(Rc::new).map_err(|error| self.explain(error).into())
    }

    fn planned_price(&self) -> Option<f64> {
        self.forecast.as_ref()?.solved_price
    }

    fn finance_as_planned(&self, deal: &mut Deal) {
        if let Some(forecast) = &self.forecast {
            deal.finance_as(&forecast.settlement);
        }
    }

    /// The first year without a phase's site. What belongs to no site goes on until the last has gone.
    fn lost_in(&self, phase: Option<AssetId>, outturn: &Outturn) -> Option<usize> {
        match phase.and_then(|asset| self.phases.get(usize::from(asset.0))) {
            Some(phase) => outturn.sites.get(phase.site.index)?.lost_in,
            None => {
                outturn.sites.iter().try_fold(0, |latest, site| Some(site.lost_in?.max(latest)))
            }
        }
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
            let target = if members_build && class.raised_on.is_none() {
                settlement.paid_to_build(party)
            } else {
                Money::ZERO
            };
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

    fn sides(&self) -> Vec<Sides<'_>> {
        self.phases.iter().map(|phase| Sides::new(self, phase)).collect()
    }

    fn draft_of(&mut self, outturn: Outturn) -> Draft {
        self.outturn = Some(outturn);
        self.draft(&self.sides(), self.planned_price())
    }

    /// The lines as the years are expected to go, each with its site, and then each site's kWh by year.
    pub(crate) fn expected_lines(&mut self) -> (Vec<LineAtSite>, Vec<Vec<f64>>) {
        let lines = self.draft_of(Outturn::as_forecast(self.contents)).builder.lines;
        let lines = lines.into_iter().map(|line| (self.site_of(line.asset), line));
        (lines.collect(), self.output(&self.sides()).1)
    }
    fn draft(&self, sites: &[Sides], solved_price: Option<f64>) -> Draft {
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
        let operations = operations::add(self, sites, price, &parts, &mut builder);
        entities::add(self, sites, parts, &operations, &mut builder);
        Draft { builder, operations }
    }

    /// With a price, in place of the one that the option would otherwise use.
    fn run_at(&self, solved_price: Option<f64>) -> Result<Run, DealError> {
        let sites = self.sides();
        let Draft { builder, operations } = self.draft(&sites, solved_price);
        let line_names = self.line_names(&builder.lines);
        let (mut deal, participants, lines) = builder.finish(self);
        let (kwh, site_kwh) = self.output(&sites);
        participants.record_names();
        self.finance_as_planned(&mut deal);
        Ok(Run {
            settlement: deal.run()?,
            participants: participants.into(),
            subscribed: operations.subscribed,
            conflicts: operations.conflicts,
            line_names,
            lines,
            kwh,
            site_kwh,
            solved_price,
            asset_sites: self.phases.iter().map(|phase| phase.site.index).collect(),
            has_opening: self.contents.opening.is_some(),
        })
    }

    /// By year: in all, and for each site.
    fn output(&self, sites: &[Sides]) -> (Vec<f64>, Vec<Vec<f64>>) {
        let mut total = vec![0.0; self.years() + 1];
        let mut by_site = vec![total.clone(); self.contents.site_count()];
        for (phase, site) in self.phases.iter().zip(sites) {
            for (year, kwh) in site.kwh().into_iter().enumerate() {
                by_site[phase.site.index][year] += kwh;
                total[year] += if phase.is_members_own() { 0.0 } else { kwh };
            }
        }
        (total, by_site)
    }

    pub(crate) fn explain(&self, error: DealError) -> Notice {
        match error {
            DealError::FinancingDiverges => {
                Notice::error(self.path("loans"), say!("deal-fees-reserves-interest-during"))
            }
            _ => Notice::error("costs", say!("deal-some-payments-too-large")),
        }
    }
}

/// With the position of its site, unless it is the organisation's own.
type LineAtSite = (Option<usize>, Line);
