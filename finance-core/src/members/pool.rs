//! What a register says about its class in any run, with those who never change their holding as one sum.

use super::book::{events_of, needed_for};
use super::{Change, Event, Holding, Instruction};
use crate::{Money, Year};
use std::collections::BTreeMap;

/// What is offered at close, in minor units, and the business that comes with it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Offer {
    pub amount: f64,
    pub patronage: f64,
}

/// A member who has a part in some event, or several who have none and the same instruction of their own.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mover {
    pub offer: Offer,
    /// The last in which the pool cannot stand for them.
    pub last_year: Year,
    pub instruction: Instruction,
    /// How many tax-free sums they have between them.
    pub heads: f64,
}

impl Mover {
    fn of(holding: &Holding, last_event_in: Year) -> Self {
        let instruction = holding.instruction;
        let last_year = if instruction.is_own() { Year::MAX } else { last_event_in };
        Self { offer: Offer::of(holding), last_year, instruction, heads: 1.0 }
    }
}

impl Offer {
    fn of(holding: &Holding) -> Self {
        Self { amount: holding.amount.positive().as_f64(), patronage: holding.patronage as f64 }
    }
}

/// Tax above a free sum is in proportion only among those who hold the same.
fn alike<'a>(holdings: impl Iterator<Item = &'a Holding>) -> Vec<Mover> {
    let mut groups = Vec::<Mover>::new();
    let mut by_size = BTreeMap::<Option<i64>, Vec<usize>>::new();
    for holding in holdings {
        let one = Mover::of(holding, 0);
        let size = (one.instruction.tax.free > Money::ZERO).then_some(holding.amount.minor());
        let candidates = by_size.entry(size).or_default();
        match candidates.iter().find(|&&at| groups[at].instruction == one.instruction) {
            Some(&at) => {
                groups[at].offer.amount += one.offer.amount;
                groups[at].offer.patronage += one.offer.patronage;
                groups[at].heads += 1.0;
            }
            None => {
                candidates.push(groups.len());
                groups.push(one);
            }
        }
    }
    groups
}

#[derive(Debug)]
pub(super) struct Pool {
    pub members: usize,
    /// Everyone's together.
    pub founders: Offer,
    /// The largest holding with no events and no choice of its own: its position, and its place among the movers.
    pub steady: Option<(usize, usize)>,
    pub movers: Vec<Mover>,
    /// Earliest first. Members are positions among the movers.
    pub events: Vec<(Event, usize)>,
    /// By year, the movers who must hold something for later entries to be true, and how much.
    pub needed: Vec<Vec<(usize, f64)>>,
}

impl Pool {
    pub(super) fn new(holdings: &[Holding]) -> Self {
        let offer = Offer::of;
        let mut events = events_of(holdings);
        events.retain(
            |(event, _)| !matches!(event.change, Change::Transfer { to, .. } if to >= holdings.len()),
        );
        let mut movers = Vec::new();
        let mut among_movers = vec![None; holdings.len()];
        for (event, member) in &mut events {
            let recipient = match &mut event.change {
                Change::Transfer { to, .. } => Some(to),
                _ => None,
            };
            for position in [member].into_iter().chain(recipient) {
                let mover = Mover::of(&holdings[*position], event.day.year);
                *position = *among_movers[*position].get_or_insert_with(|| {
                    movers.push(mover);
                    movers.len() - 1
                });
            }
        }
        let needed_after = |year: Year| {
            let later = events.partition_point(|(event, _)| event.day.year > year);
            let needed = needed_for(&events[..later], movers.len()).into_iter().enumerate();
            needed
                .filter(|(_, sum)| *sum > Money::ZERO)
                .map(|(at, sum)| (at, sum.as_f64()))
                .collect()
        };
        let last_year = events.first().map_or(0, |(event, _)| event.day.year);
        let needed = (0..last_year).map(needed_after).collect();
        events.reverse();

        let founding = || holdings.iter().enumerate().filter(|(_, one)| one.amount > Money::ZERO);
        let unmoved = || founding().filter(|&(position, _)| among_movers[position].is_none());
        let steady = unmoved()
            .filter(|(_, holding)| holding.instruction.choice.is_none())
            .max_by_key(|(_, holding)| holding.amount)
            .map(|(position, holding)| {
                movers.push(Mover::of(holding, 0));
                (position, movers.len() - 1)
            });
        let others =
            unmoved().filter(|&(position, _)| steady.is_none_or(|(own, _)| own != position));
        movers.extend(alike(
            others.map(|(_, holding)| holding).filter(|one| one.instruction.is_own()),
        ));
        Self {
            members: holdings.len(),
            founders: Offer {
                amount: founding().map(|(_, holding)| offer(holding).amount).sum(),
                patronage: founding().map(|(_, holding)| offer(holding).patronage).sum(),
            },
            steady,
            movers,
            events,
            needed,
        }
    }
}
