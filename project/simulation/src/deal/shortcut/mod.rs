//! Plays out many outturns of a portfolio without working out every site's lines for each.
//!
//! The lines come from a [`Response`], and all else from a deal that is drafted once for each cost of building.
//! Closing, tax and the waterfall then run as they always do.

mod response;

use super::builder::Line;
use super::{Case, Outturn, Participants, Run};
use finance_core::{Deal, DealError, Flow, Money};

use model::file::tax::CreditKind;
use response::Response;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The cost of building is taken to the nearest of this many parts of the expected cost.
const COST_STEPS: f64 = 100.0;

/// A deal with none of what the years can change.
struct Outline {
    deal: Deal,
    participants: Rc<Participants>,
    /// Renewals and values at the end, which a lost site does not have.
    until_lost: Vec<Line>,
}

pub(crate) struct Shortcut {
    response: Response,
    /// By step of the cost of building.
    outlines: BTreeMap<u32, Outline>,
    /// By the year in which sites are lost, if they are, and then by phase.
    savings: BTreeMap<Option<usize>, Vec<Vec<Money>>>,
}

impl Outline {
    fn new(case: &mut Case, building_cost: f64) -> Self {
        let outturn = Outturn { building_cost, ..Outturn::as_forecast(case.contents) };
        let mut builder = case.draft_of(outturn).builder;
        builder.lines.retain(|line| !line.is_recurring());
        let mut until_lost: Vec<Line> =
            builder.lines.extract_if(.., |line| line.ends_with_site()).collect();
        until_lost.retain(|line| line.by_year.iter().any(|amount| !amount.is_nothing()));
        let (mut deal, participants, _) = builder.finish(case);
        case.finance_as_planned(&mut deal);
        Self { deal, participants: participants.into(), until_lost }
    }
}

impl Shortcut {
    /// None for one plant, which gains nothing, and where a table cannot follow the terms: a floor under a
    /// market price, a tax credit for each kWh, or income that turns a sharp corner as output changes.
    pub(crate) fn new(case: &mut Case) -> Option<Self> {
        let mut lines = case.contents.sites().flat_map(|site| &site.income.lines);
        let has_floor = lines.any(|line| line.earning.has_floor());
        let mut credit = case.option.credit.iter();
        let is_per_kwh = credit.any(|credit| matches!(credit.kind, CreditKind::Production { .. }));
        let response = (case.phases.len() > 1 && !has_floor && !is_per_kwh)
            .then(|| Response::measure(case))?;
        (!response.bends_sharply(case.years())).then(|| Self {
            response,
            outlines: BTreeMap::new(),
            savings: BTreeMap::new(),
        })
    }

    pub(crate) fn can_follow(outturn: &Outturn) -> bool {
        outturn.grid_is_contracted && !outturn.loses_credit
    }

    /// The run has its ledger and its parties, and nothing by site.
    pub(crate) fn play_out(
        &mut self,
        case: &mut Case,
        mut outturn: Outturn,
    ) -> Result<Run, DealError> {
        let step_size = (1.0 + case.contents.risk.building_overrun.get()) / COST_STEPS;
        let step = (outturn.building_cost / step_size).round();
        outturn.building_cost =
            (1.0 + case.contents.risk.building_overrun.get()) * (step / COST_STEPS);
        let savings = self.savings(case, &outturn);
        let outline = self
            .outlines
            .entry(step as u32)
            .or_insert_with(|| Outline::new(case, outturn.building_cost));

        let mut flows: Vec<Flow> = self.response.flows(case, &outturn);
        flows.extend(outline.until_lost.iter().map(|line| {
            let lost_in = case.lost_in(line.asset, &outturn).unwrap_or(usize::MAX);
            line.flow(None, line.by_year[..lost_in.min(line.by_year.len())].to_vec())
        }));
        outline.deal.set_savings(outline.participants.project, savings);
        Ok(Run {
            settlement: outline.deal.run_with(&flows)?,
            participants: outline.participants.clone(),
            subscribed: Vec::new(),
            lines: Vec::new(),
            conflicts: Vec::new(),
            line_names: Vec::new(),
            kwh: Vec::new(),
            site_kwh: Vec::new(),
            solved_price: case.planned_price(),
            asset_sites: Vec::new(),
            has_opening: case.contents.opening.is_some(),
        })
    }

    fn savings(&mut self, case: &mut Case, outturn: &Outturn) -> Vec<Money> {
        let mut totals = vec![Money::ZERO; case.years() + 1];
        for at in 0..case.phases.len() {
            let lost_in = case.lost_in(Some(case.phases[at].asset), outturn);
            let by_phase = self.savings.entry(lost_in).or_insert_with(|| {
                let mut all_lost = Outturn::as_forecast(case.contents);
                all_lost.sites.iter_mut().for_each(|site| site.lost_in = lost_in);
                case.draft_of(all_lost).operations.savings
            });
            totals.iter_mut().zip(&by_phase[at]).for_each(|(total, &saved)| *total += saved);
        }
        totals
    }
}
