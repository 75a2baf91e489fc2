//! Every format is first read into channels, so that one set of rules chooses among them.

use crate::series::{Span, Unit, UnitFrom};
use crate::terms::{Flow, Term};
use crate::vocabulary::Terms;
use messages::{Message, phrase};
use model::file::site::Timekeeping;
use model::readings::Remark;
use std::collections::BTreeMap;

/// Longer steps are totals, which say nothing of the hours.
pub(super) const LONGEST_STEP_MINUTES: i64 = 120;
/// Two channels are one if they differ by less than this part.
const ROUNDING: f64 = 0.02;

/// A span and its kWh.
pub(super) type Reading = (Span, Option<f64>);

/// All that a file holds of electricity.
pub(crate) struct Source {
    /// Never the file's own name, which often holds the account number.
    pub format: &'static str,
    /// None if the file does not say.
    pub times: Option<Timekeeping>,
    pub is_stamped: bool,
    pub(super) channels: Vec<Channel>,
    /// The format holds one customer's meters, so they add up unless one is chosen.
    pub is_one_customer: bool,
    /// Its title speaks of solar panels.
    pub is_solar: bool,
    pub rating_kw: Option<f64>,
    pub last_row: Option<usize>,
}

/// One register of one meter.
#[derive(Clone)]
pub(super) struct Channel {
    pub flow: Flow,
    pub terms: Terms<Term>,
    /// In a table, with the name to call it by.
    pub column: Option<(usize, String)>,
    /// The user chose its column.
    pub is_picked: bool,
    pub meter: String,
    pub unit: Unit,
    pub unit_from: UnitFrom,
    pub readings: Vec<Reading>,
    pub remarks: Vec<Remark>,
    /// Why it cannot be read, which matters only if it is wanted.
    pub fault: Option<Message>,
}

impl Source {
    pub(crate) fn is_only_output(&self) -> bool {
        let is_output = |channel: &Channel| matches!(channel.flow, Flow::Made | Flow::Exported);
        !self.channels.is_empty() && self.channels.iter().all(is_output)
    }

    pub(super) fn new(format: &'static str, channels: Vec<Channel>) -> Self {
        Self {
            format,
            times: None,
            is_stamped: true,
            channels,
            is_one_customer: false,
            is_solar: false,
            rating_kw: None,
            last_row: None,
        }
    }
}

pub(super) fn columns<'a>(channels: impl IntoIterator<Item = &'a Channel>) -> Vec<usize> {
    let mut columns: Vec<usize> =
        channels.into_iter().filter_map(|channel| Some(channel.column.as_ref()?.0)).collect();
    columns.sort();
    columns.dedup();
    columns
}

/// The middle one.
pub(super) fn step_minutes(readings: &[Reading]) -> i64 {
    let mut steps: Vec<i64> = readings.iter().map(|(span, _)| span.minutes).collect();
    steps.sort();
    steps.get(steps.len() / 2).copied().unwrap_or(60)
}

/// Several channels' readings as one.
pub(super) fn added_up<'a>(channels: impl IntoIterator<Item = &'a Channel>) -> Vec<Reading> {
    let channels: Vec<&Channel> = channels.into_iter().collect();
    if let [only] = channels[..] {
        return only.readings.clone();
    }
    // Where steps differ, finer readings go into the longer ones that hold them.
    let steps = || channels.iter().map(|channel| channel.step_minutes());
    let longest = steps().max().filter(|&longest| steps().min() < Some(longest) && longest <= 1440);
    let mut sums = BTreeMap::<(i64, usize), Reading>::new();
    for channel in &channels {
        let mut seen = BTreeMap::<i64, usize>::new();
        for &(own, kwh) in &channel.readings {
            // An hour that the clock repeats stays two readings.
            let repeats = seen.entry(own.start).and_modify(|count| *count += 1).or_default();
            let span = longest.filter(|&longest| own.minutes < longest).map_or(own, |minutes| {
                Span { start: own.start - own.start.rem_euclid(minutes), minutes }
            });
            let (_, sum) = sums.entry((span.start, *repeats)).or_insert((span, None));
            *sum = kwh.map(|kwh| kwh + sum.unwrap_or_default()).or(*sum);
        }
    }
    sums.into_values().collect()
}

impl Channel {
    /// In a unit that the file states.
    pub(super) fn new(flow: Flow, meter: &str, unit: Unit) -> Self {
        Self {
            flow,
            terms: Terms::default(),
            column: None,
            is_picked: false,
            meter: meter.chars().take(80).collect(),
            unit,
            unit_from: UnitFrom::Heading,
            readings: Vec::new(),
            remarks: Vec::new(),
            fault: None,
        }
    }

    pub(super) fn name(&self) -> String {
        let column = self.column.as_ref().filter(|_| self.meter.is_empty());
        column.map_or_else(|| phrase::quoted(&self.meter), |(_, name)| name.clone())
    }

    pub(super) fn amounts(&self) -> impl Iterator<Item = f64> {
        self.readings.iter().filter_map(|(_, kwh)| *kwh)
    }

    pub(super) fn total_kwh(&self) -> f64 {
        self.amounts().sum()
    }

    pub(super) fn step_minutes(&self) -> i64 {
        step_minutes(&self.readings)
    }

    pub(super) fn is_dial(&self) -> bool {
        self.remarks.contains(&Remark::RunningTotals)
    }
    pub(super) fn is_idle(&self) -> bool {
        self.fault.is_none() && self.amounts().all(|kwh| kwh == 0.0)
    }

    /// kWh in each stretch of this many minutes that has a reading.
    fn sums(&self, minutes: i64) -> BTreeMap<i64, f64> {
        let mut sums = BTreeMap::new();
        for (span, kwh) in &self.readings {
            if let Some(kwh) = kwh {
                *sums.entry(span.start.div_euclid(minutes)).or_default() += kwh;
            }
        }
        sums
    }

    /// Whether it is the sum of these, each with its sign, wherever it and they have readings.
    pub(super) fn is_sum_of(&self, parts: &[(f64, &Self)]) -> bool {
        let all = || parts.iter().map(|part| part.1).chain([self]);
        let steps = || all().map(Self::step_minutes);
        // A dial is read at a step's end and a rate over it, so they are compared by the day.
        let is_mixed = all().any(|one| one.unit.is_amount != self.unit.is_amount || one.is_dial());
        let minutes = steps().max().unwrap_or(0).max(if is_mixed { 1440 } else { 60 });
        let mut others = BTreeMap::<i64, f64>::new();
        for (sign, part) in parts {
            part.sums(minutes)
                .into_iter()
                .for_each(|(at, kwh)| *others.entry(at).or_default() += sign * kwh);
        }
        let own = self.sums(minutes);
        let shared: Vec<(f64, f64)> =
            own.iter().filter_map(|(at, kwh)| Some((*kwh, *others.get(at)?))).collect();
        let apart: f64 = shared.iter().map(|(own, other)| (own - other).abs()).sum();
        2 * shared.len() > own.len().min(others.len())
            && apart <= ROUNDING * shared.iter().map(|(own, _)| own.abs()).sum::<f64>()
    }

    /// Whether the two seldom run in the same step, as with tariff bands, or imports and exports.
    pub(super) fn takes_turns_with(&self, other: &Self) -> bool {
        let minutes = self.step_minutes().max(other.step_minutes()).max(1);
        let [own, other] = [self, other].map(|channel| {
            let mut sums = channel.sums(minutes);
            sums.retain(|_, kwh| *kwh != 0.0);
            sums
        });
        let both = own.keys().filter(|at| other.contains_key(at)).count();
        3 * both <= own.len().min(other.len())
    }

    /// All its kWh, by the hour of the day.
    pub(super) fn typical_day(&self) -> [f64; 24] {
        let mut day = [0.0; 24];
        for (span, kwh) in &self.readings {
            day[span.start.div_euclid(60).rem_euclid(24) as usize] += kwh.unwrap_or_default().abs();
        }
        day
    }
}
