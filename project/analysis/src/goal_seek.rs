//! Finds the value of any input at which a result just meets a target.
//!
//! Results jump and level off, as a flip year or a capped return does, so this looks for the edge
//! between meeting the target and missing it, and needs no slope.

use crate::levers::{self, tidy};
use crate::{Lever, Metric, refusal, standing};
use messages::{Message, say};
use model::{Project, UnitKind};
use serde::{Deserialize, Serialize};
use simulation::{Energy, Outcome, Role};

/// Multiples of an input's present size to try first.
const LADDER: [f64; 22] = [
    0.0, 0.01, 0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0, 4.0,
    6.0, 10.0, 100.0, 1000.0,
];
/// A search for the best stays between these multiples, where costs and prices may still hold.
const NEARBY: (f64, f64) = (0.25, 4.0);
const EVEN_STEPS: usize = 20;
const ZOOMS: usize = 12;
/// Fees and reserves can take a loan beyond the plant's own cost.
const MOST_OF_THE_COST: f64 = 2.0;

/// An input to change, and the result to reach by it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Goal {
    /// The path of a [`Lever`].
    pub input: String,
    pub metric: Metric,
    /// With none, the best value is sought.
    pub target: Option<f64>,
    /// With the money raised as planned, and output at its ten-year P90 for life.
    pub at_p90: bool,
    pub seek: Seek,
}

/// Which answer is wanted, where several meet the target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Seek {
    Nearest,
    /// The smallest sum, up to the plant's cost.
    Smallest,
    /// The largest sum that is really taken up, and that leaves nobody more short than they are.
    Largest,
}

impl Goal {
    pub fn new(input: impl Into<String>, metric: Metric, target: Option<f64>) -> Self {
        Self { input: input.into(), metric, target, at_p90: false, seek: Seek::Nearest }
    }
}

/// What kind of answer a goal seek has found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// The target is met at this value and below.
    AtMost,
    AtLeast,
    /// The target is met at every value tried. The value is the present one.
    AlwaysMet,
    /// The target is met with none of it.
    NotNeeded,
    /// No value meets it. This one comes nearest.
    OutOfReach,
    Best,
    /// The result is still improving at the end of the range searched.
    BestAtLimit,
    /// The input does not change the result.
    NoEffect,
}

impl Verdict {
    /// Whether there is a value to use.
    pub fn is_found(self) -> bool {
        matches!(self, Self::AtMost | Self::AtLeast | Self::Best)
    }
}

/// The answer to a [`Goal`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub verdict: Verdict,
    /// For [`Lever::set`].
    pub value: f64,
    /// The result at that value, if it has one.
    pub result: Option<f64>,
    /// Who then puts up how much.
    pub funders: Vec<(String, f64)>,
}

/// An input's value, and how good the result is there.
type Trial = (f64, f64);

struct Search<'a> {
    lever: &'a Lever,
    present: f64,
    /// None where the terms are impossible.
    merit: &'a dyn Fn(f64) -> Option<f64>,
}

impl Search<'_> {
    fn try_all(&self, values: impl Iterator<Item = f64>) -> Vec<Trial> {
        let mut values: Vec<f64> = values.map(|value| self.lever.nearest(value)).collect();
        values.sort_by(f64::total_cmp);
        values.dedup();
        values.into_iter().filter_map(|value| Some((value, (self.merit)(value)?))).collect()
    }

    /// Of trials that are as good, the one nearest the present value.
    fn best(&self, trials: &[Trial]) -> Option<Trial> {
        let distance = |trial: &Trial| (trial.0 - self.present).abs();
        trials
            .iter()
            .copied()
            .max_by(|a, b| a.1.total_cmp(&b.1).then(distance(b).total_cmp(&distance(a))))
    }

    /// Closes in on the best, between its neighbours.
    fn zoom(&self, mut trials: Vec<Trial>) -> Option<Trial> {
        for _ in 0..ZOOMS {
            let best = self.best(&trials)?;
            let at = trials.iter().position(|trial| *trial == best)?;
            let below = trials[at.saturating_sub(1)];
            let above = trials[(at + 1).min(trials.len() - 1)];
            let between = [below, above]
                .into_iter()
                .filter(|side| *side != best)
                .map(|side| (side.0 + best.0) / 2.0);
            trials = [self.try_all(between), vec![below, best, above]].concat();
            trials.sort_by(|a, b| a.0.total_cmp(&b.0));
            trials.dedup();
        }
        self.best(&trials)
    }

    /// Halves the gap in whole steps, so the answer is a value that can be typed and that meets.
    fn edge(&self, mut meets: f64, mut misses: f64, wanted: f64) -> f64 {
        loop {
            let step = self.lever.step_near(meets.abs().max(misses.abs()));
            let middle = tidy(((meets + misses) / 2.0 / step).round() * step);
            if middle <= meets.min(misses) || middle >= meets.max(misses) {
                return meets;
            }
            match (self.merit)(middle) {
                Some(merit) if merit >= wanted => meets = middle,
                _ => misses = middle,
            }
        }
    }

    fn for_target(&self, trials: Vec<Trial>, wanted: f64) -> Option<(Verdict, f64)> {
        let crossings =
            trials.windows(2).filter(|pair| (pair[0].1 >= wanted) != (pair[1].1 >= wanted));
        let distance =
            |pair: &&[Trial]| (self.present.clamp(pair[0].0, pair[1].0) - self.present).abs();
        Some(match crossings.min_by(|a, b| distance(a).total_cmp(&distance(b))) {
            Some(&[low, high]) if low.1 >= wanted => {
                (Verdict::AtMost, self.edge(low.0, high.0, wanted))
            }
            Some(&[low, high]) => (Verdict::AtLeast, self.edge(high.0, low.0, wanted)),
            _ if trials.first()?.1 >= wanted => (Verdict::AlwaysMet, self.present),
            // A peak between two trials may still reach it.
            _ => match self.zoom(trials.clone())? {
                peak if peak.1 >= wanted => {
                    let below = trials.iter().rfind(|trial| trial.0 < peak.0)?;
                    (Verdict::AtLeast, self.edge(peak.0, below.0, wanted))
                }
                peak => (Verdict::OutOfReach, peak.0),
            },
        })
    }

    fn for_best(&self, trials: Vec<Trial>) -> Option<(Verdict, f64)> {
        let ends = [trials.first()?.0, trials.last()?.0];
        let (best, _) = self.zoom(trials)?;
        Some((if ends.contains(&best) { Verdict::BestAtLimit } else { Verdict::Best }, best))
    }
}

/// Finds the value of one input that meets a goal. The project is left as it is.
pub fn solve(
    project: &Project,
    option: usize,
    energy: &Energy,
    goal: &Goal,
) -> Result<Solution, Message> {
    let lever = levers::lever(project, option, &goal.input)?;
    let metric = goal.metric;
    let planned = simulation::run(project, option, energy, None).map_err(refusal)?;
    let cost = planned.plant_cost.as_f64().max(1.0);
    let outcome_at =
        |value| levers::with_levers(project, option, energy, &[(&lever, value)], goal.at_p90);
    let short = |outcome: &Outcome| Metric::Shortfall.unbounded(outcome);
    let allowed = outcome_at(lever.range.0)
        .ok()
        .filter(|_| goal.seek == Seek::Largest)
        .map(|without| short(&without));
    let merit = |value| {
        let outcome = outcome_at(value).ok()?;
        let fails = outcome.judgement.failure.is_some() && !metric.measures_shortfall();
        let is_unsound = fails || allowed.is_some_and(|allowed| short(&outcome) > allowed);
        // A result that does not exist, like the return on nothing, meets no target.
        Some(if is_unsound { f64::NEG_INFINITY } else { metric.merit(metric.unbounded(&outcome)) })
            .filter(|&merit| merit < f64::INFINITY)
    };
    let (low, high) = lever.range;
    let usual = if lever.unit.is_money() {
        typical_sum(cost, energy, &lever)
    } else {
        (high - low).min(100.0) / 10.0
    };
    let size = lever.value.filter(|&value| value != 0.0).unwrap_or(usual);
    // A loan is never more than the plant needs, so a larger limit would be an answer that was never run.
    let lent_at_most =
        || lent_under(&outcome_at(lever.nearest(cost * MOST_OF_THE_COST)).ok()?, &goal.input);
    let most = (goal.seek == Seek::Largest).then(lent_at_most).flatten().unwrap_or(cost);
    let (present, high) = match goal.seek {
        Seek::Nearest => (lever.value.unwrap_or(lever.nearest(size)), high),
        Seek::Smallest => (low, cost),
        Seek::Largest => (most, most),
    };
    let search = Search { lever: &lever, present, merit: &merit };

    let is_nearby =
        |multiple: &f64| goal.target.is_some() || (NEARBY.0..=NEARBY.1).contains(multiple);
    let ladder = LADDER.into_iter().filter(is_nearby).map(|multiple| (size * multiple).min(high));
    let is_narrow = high - low <= 400.0 || goal.seek != Seek::Nearest;
    let even = (0..=EVEN_STEPS)
        .filter(|_| is_narrow)
        .map(|step| low + (high - low) * step as f64 / EVEN_STEPS as f64);
    let trials = search.try_all(ladder.chain(even).chain([present]));
    let is_flat = trials.windows(2).all(|pair| pair[0].1 == pair[1].1 && pair[0].1.is_finite());
    let found = match goal.target.map(|target| metric.merit(target)) {
        _ if goal.seek == Seek::Largest && most == 0.0 => Some((Verdict::NotNeeded, 0.0)),
        wanted
            if is_flat
                && trials
                    .first()
                    .is_some_and(|first| wanted.is_none_or(|wanted| first.1 < wanted)) =>
        {
            Some((Verdict::NoEffect, search.present))
        }
        Some(wanted)
            if goal.seek != Seek::Nearest
                && merit(present).is_some_and(|merit| merit >= wanted) =>
        {
            Some((
                if goal.seek == Seek::Smallest { Verdict::NotNeeded } else { Verdict::AtMost },
                present,
            ))
        }
        _ if !trials.is_empty()
            && planned.judgement.failure.is_some()
            && trials.iter().all(|trial| trial.1 == f64::NEG_INFINITY) =>
        {
            Some((Verdict::NoEffect, search.present))
        }
        Some(wanted) => search.for_target(trials, wanted),
        None => search.for_best(trials),
    };
    let Some((verdict, value)) = found else {
        return Err(say!(
            "goal-seek-no-value-under-option",
            metric = metric.name(&planned).as_str()
        ));
    };
    let outcome = outcome_at(value)?;
    // Cover can hold a loan below its limit.
    let value = lent_under(&outcome, &goal.input)
        .filter(|&lent| verdict == Verdict::AtMost && lent < value)
        .unwrap_or(value);
    let funders = standing::funders(&outcome.accounts)
        .into_iter()
        .map(|item| (item.name.into(), item.amount.as_f64()));
    Ok(Solution { verdict, value, result: metric.of(&outcome), funders: funders.collect() })
}

/// What is really lent, if the input is a loan's limit.
fn lent_under(outcome: &Outcome, input: &str) -> Option<f64> {
    let path = input.strip_suffix(".amount")?;
    let lender = outcome
        .accounts
        .run
        .participants
        .all
        .iter()
        .find(|participant| participant.role == Role::Lender && participant.path == path)?;
    let mut debts =
        outcome.accounts.run.settlement.entities.iter().flat_map(|entity| &entity.debts);
    Some(outcome.accounts.amount(debts.find(|debt| debt.lender == lender.id)?.amount).as_f64())
}

/// A size to start from, for a sum or a price that is not set.
fn typical_sum(cost: f64, energy: &Energy, lever: &Lever) -> f64 {
    match lever.unit.kind {
        UnitKind::Money => cost / 2.0,
        UnitKind::PricePerKwh => cost / energy.annual_kwh.max(1.0) / 10.0,
        UnitKind::MoneyPerYear => cost / 20.0,
        _ => cost / energy.capacity_kw.max(1.0) / 20.0,
    }
}
