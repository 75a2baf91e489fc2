//! Monte Carlo simulation: runs an option through many futures, and counts how one member fares.

use crate::assumptions::guesses;
use crate::{draws, refusal};
use finance_core::{Irr, Moment, Money, PartyId};
use messages::{Figure, Message, say};
use model::Project;
use model::input::n;
use serde::{Deserialize, Serialize};
use simulation::{Accounts, Case, Energy, Outcome};

const PROGRESS_EVERY: usize = 250;
/// The chances of mishaps are planning figures, so no result is good to a single per cent.
const CHANCE_STEP: f64 = 0.05;
const CHANCE_STEP_ON_GUESSES: f64 = 0.1;

/// Whose money to follow. In an option with no members' money, it is the main party's instead.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saver {
    pub amount: f64,
    pub kwh_per_year: Option<f64>,
    /// By name. Otherwise it is the first class that puts money in.
    pub class: String,
}

impl Saver {
    pub fn new(amount: f64) -> Self {
        Self { amount, kwh_per_year: None, class: String::new() }
    }

    pub(super) fn class_in(&self, outcome: &Outcome) -> Option<usize> {
        let investing = || {
            (0..outcome.classes.len())
                .filter(|&class| !outcome.classes[class].capital.exact().is_zero())
        };
        investing().find(|&class| outcome.classes[class].name == self.class).or(investing().next())
    }
}

/// The values that are reached or beaten in 90%, 75%, 50%, 25% and 10% of the futures.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spread<T> {
    pub p90: T,
    pub p75: T,
    pub p50: T,
    pub p25: T,
    pub p10: T,
}

/// Money is in major units, and chances are fractions of all the futures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Risk {
    pub futures: usize,
    /// The party that this is about, if it is not a member.
    pub party: Option<String>,
    /// All that comes back, less all that is put in.
    pub gain: Spread<f64>,
    pub mean_gain: f64,
    /// None where the future at that rank has no rate.
    pub irr: Spread<Option<f64>>,
    /// By year from year 0.
    pub running_total: Vec<Spread<f64>>,
    pub chance_of_loss: f64,
    pub chance_below_savings: f64,
    pub chance_of_missed_payment: f64,
    pub chance_of_funding_gap: f64,
    /// Such a future ends in the year that the project fails.
    pub chance_of_failure: f64,
    /// The finest step in which these chances are worth stating.
    pub chance_step: f64,
    /// Futures with no single rate. They rank by the highest that fits, or else as best or worst.
    pub without_irr: usize,
}

impl Risk {
    /// One of its chances, no finer than it deserves. Futures that never show a thing do not prove
    /// that it cannot happen.
    pub fn say(&self, chance: f64) -> Message {
        let step = self.chance_step;
        match chance {
            _ if chance < step => say!("monte-carlo-under", step = Figure::WholePercent(step)),
            _ if chance > 1.0 - step => {
                say!("monte-carlo-over", step = Figure::WholePercent(1.0 - step))
            }
            _ => say!(
                "monte-carlo-about",
                step = Figure::WholePercent((chance / step).round() * step)
            ),
        }
    }
}

impl Spread<f64> {
    fn of(values: &mut [f64]) -> Self {
        let last = values.len() - 1;
        let [p90, p75, p50, p25, p10] = [0.1, 0.25, 0.5, 0.75, 0.9].map(|share: f64| {
            *values.select_nth_unstable_by((last as f64 * share).round() as usize, f64::total_cmp).1
        });
        Self { p90, p75, p50, p25, p10 }
    }

    fn map<T>(self, change: impl Fn(f64) -> T) -> Spread<T> {
        let [p90, p75, p50, p25, p10] =
            [self.p90, self.p75, self.p50, self.p25, self.p10].map(change);
        Spread { p90, p75, p50, p25, p10 }
    }
}

enum Subject {
    Member { class: usize, amount: Money, kwh_per_year: Option<f64> },
    Party(PartyId),
}

impl Subject {
    fn new(outcome: &Outcome, saver: &Saver) -> Option<Self> {
        let accounts = &outcome.accounts;
        if let Some(class) = saver.class_in(outcome) {
            let amount: model::input::Cash = n(saver.amount);
            return Some(Self::Member {
                class,
                amount: accounts.settings.currency.money(amount),
                kwh_per_year: saver.kwh_per_year,
            });
        }
        let main = outcome.main_party()?;
        let participant =
            accounts.run.participants.all.iter().find(|participant| {
                (participant.role, &participant.name) == (main.role, &main.name)
            });
        Some(Self::Party(participant?.id))
    }

    /// Its payments by moment, and whether any that it was promised is missed or late.
    fn cash_flows(&self, accounts: &Accounts) -> (Vec<(Moment, Money)>, bool) {
        let (party, mut flows) = match *self {
            Self::Member { class, amount, kwh_per_year } => {
                let payments = accounts.illustration(class, amount, kwh_per_year);
                (accounts.run.participants.classes[class], accounts.by_moment(payments.into_iter()))
            }
            Self::Party(party) => {
                (party, accounts.ledger().by_moment(|posting| posting.net_for(party)))
            }
        };
        let fails_in = accounts.fails_in();
        flows.retain(|(when, _)| fails_in.is_none_or(|year| when.year() <= year));
        let is_own = |other| other == party;
        let missed = accounts.missed_payments(is_own) + accounts.capital_paid_late(is_own);
        (flows, missed > Money::ZERO)
    }
}

#[derive(Default)]
struct Tally {
    /// By year, and then by future, in minor units.
    running_totals: Vec<Vec<f64>>,
    rates: Vec<f64>,
    without_irr: usize,
    missed: usize,
    gaps: usize,
    failures: usize,
}

impl Tally {
    fn add(&mut self, flows: &[(Moment, Money)]) {
        let mut total = 0.0;
        let mut flows_left = flows.iter().peekable();
        for (year, totals) in self.running_totals.iter_mut().enumerate() {
            while let Some((_, amount)) = flows_left.next_if(|(when, _)| when.year() <= year) {
                total += amount.as_f64();
            }
            totals.push(total);
        }
        let irr =
            Irr::of(flows.iter().map(|(when, amount)| (when.years_from_close(), amount.as_f64())));
        self.without_irr += usize::from(!matches!(irr, Irr::Unique(_)));
        self.rates.push(match irr {
            Irr::Unique(rate) => rate,
            Irr::Several(rates) if total > 0.0 => rates[rates.len() - 1],
            _ if total > 0.0 => f64::INFINITY,
            _ => f64::NEG_INFINITY,
        });
    }
}

/// Uses the project's own figures for how uncertain things are. `progress` hears the share that is done.
pub fn risk(
    project: &Project,
    option: usize,
    energy: &Energy,
    saver: &Saver,
    mut progress: impl FnMut(f64),
) -> Result<Risk, Message> {
    let contents = &project;
    let no_results = || refusal(Vec::new());
    let mut case = Case::new(contents, option, energy).ok_or_else(no_results)?;
    let planned = Outcome::of(&mut case, None).map_err(refusal)?;
    let subject = Subject::new(&planned, saver).ok_or_else(no_results)?;
    let party = planned
        .main_party()
        .filter(|_| matches!(subject, Subject::Party(_)))
        .map(|party| party.name.clone());
    let mut accounts = planned.accounts;
    let possible = draws::Futures::new(contents, energy);
    let futures = contents.risk.futures.whole();
    let mut tally =
        Tally { running_totals: vec![Vec::new(); case.years() + 1], ..Tally::default() };
    for number in 0..futures {
        if number % PROGRESS_EVERY == 0 {
            progress(number as f64 / futures as f64);
        }
        accounts.replace_run(case.play_out(possible.draw(number)).map_err(|fault| fault.message)?);
        let (flows, is_missed) = subject.cash_flows(&accounts);
        tally.add(&flows);
        tally.missed += usize::from(is_missed);
        tally.gaps += usize::from(accounts.cash_short() > Money::ZERO);
        tally.failures += usize::from(accounts.fails_in().is_some());
    }

    let major = |units: f64| accounts.amount(Money::nearest(units)).as_f64();
    let chance = |count: usize| count as f64 / futures as f64;
    let gains = &tally.running_totals[case.years()];
    let losses = gains.iter().filter(|&&gain| gain < 0.0).count();
    let mean_gain = major(gains.iter().sum::<f64>() / futures as f64);
    let running_total: Vec<_> =
        tally.running_totals.iter_mut().map(|totals| Spread::of(totals).map(major)).collect();
    Ok(Risk {
        futures,
        party,
        gain: running_total[case.years()],
        mean_gain,
        running_total,
        chance_of_loss: chance(losses),
        chance_below_savings: chance(
            tally.rates.iter().filter(|&&rate| rate < contents.settings.savings_rate.get()).count(),
        ),
        irr: Spread::of(&mut tally.rates).map(|rate| rate.is_finite().then_some(rate)),
        chance_of_missed_payment: chance(tally.missed),
        chance_of_funding_gap: chance(tally.gaps),
        chance_of_failure: chance(tally.failures),
        chance_step: guesses(project, energy).map_or(CHANCE_STEP, |_| CHANCE_STEP_ON_GUESSES),
        without_irr: tally.without_irr,
    })
}
