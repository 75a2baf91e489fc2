//! Which of the money raised after close pays for which of the spending.
//!
//! A round is the offers and loans that follow one another with nothing to pay for between them. It pays
//! for what falls due from then until the next round, for up to a year.

use crate::time::LEAP_MARGIN;
use crate::{AssetId, Entity, Kind, Ledger, Moment, Money, Order, Source};

/// How long money may wait for its purpose, in years.
const LONGEST_WAIT: f64 = 1.0 + LEAP_MARGIN;

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    /// Negative for a grant or prepayment that comes with the cost.
    Spending { kind: Kind, asset: Option<AssetId>, amount: Money },
    /// A position among a debt's early repayments.
    Repayment { debt: usize, nth: usize },
}

#[derive(Clone, Default)]
pub(super) struct PlannedRound {
    pub sources: Vec<(Moment, Source)>,
    pub uses: Vec<(Moment, Purpose)>,
}

/// All in order of date.
#[derive(Default)]
pub(crate) struct RoundPlan {
    /// What the money raised at close also pays for.
    pub(super) at_close: Vec<(Moment, Purpose)>,
    /// One with no sources is paid from the entity's cash, or by its owners.
    pub(super) later: Vec<PlannedRound>,
}

fn is_soon_after(earlier: Moment, later: Moment) -> bool {
    earlier <= later && later.years_from_close() - earlier.years_from_close() <= LONGEST_WAIT
}

fn sources(entity: &Entity, ledger: &Ledger) -> Vec<(Moment, Source)> {
    let debts = entity.debts.iter().enumerate().map(|(at, debt)| (debt.drawn, Source::Debt(at)));
    let stakes =
        entity.stakes.iter().enumerate().map(|(at, stake)| (stake.issued, Source::Stake(at)));
    let mut dated: Vec<_> = debts
        .chain(stakes)
        .filter_map(|(day, source)| Some((ledger.timeline().during(day?), source)))
        .collect();
    dated.order_by_key(|(when, _)| *when);
    dated
}

/// A buyout is a use only for an entity that raises money after close. Otherwise its year's cash pays.
fn uses(entity: &Entity, ledger: &Ledger, raises_later: bool) -> Vec<(Moment, Purpose)> {
    let spending = ledger.postings().iter().filter(|posting| {
        let buys_out = raises_later && posting.kind == Kind::Buyout && posting.from == entity.party;
        buys_out
            || (posting.is_capital
                && posting.kind != Kind::VatRefund
                && posting.involves(entity.party))
    });
    let spending = spending.map(|posting| {
        let amount = -posting.net_for(entity.party);
        (posting.when, Purpose::Spending { kind: posting.kind, asset: posting.asset, amount })
    });
    let repayments = entity.debts.iter().enumerate().flat_map(|(debt, terms)| {
        terms.early.iter().enumerate().map(move |(nth, early)| {
            (ledger.timeline().during(early.day), Purpose::Repayment { debt, nth })
        })
    });
    let mut all: Vec<_> = spending.chain(repayments).collect();
    all.order_by_key(|(when, _)| *when);
    all
}

impl PlannedRound {
    pub(super) fn first(&self) -> Option<Moment> {
        self.sources.first().map(|source| source.0).or(self.uses.first().map(|used| used.0))
    }

    fn last_raised(&self) -> Option<Moment> {
        self.sources.last().map(|source| source.0)
    }
}

impl RoundPlan {
    pub(crate) fn of(entity: &Entity, ledger: &Ledger) -> Self {
        let sources = sources(entity, ledger);
        let uses = uses(entity, ledger, !sources.is_empty());
        let mut plan = Self::default();
        for (when, source) in sources {
            let joins = |round: &&mut PlannedRound| {
                round.last_raised().is_some_and(|before| {
                    is_soon_after(before, when)
                        && !uses.iter().any(|(due, _)| (before..when).contains(due))
                })
            };
            match plan.later.last_mut().filter(joins) {
                Some(round) => round.sources.push((when, source)),
                None => plan
                    .later
                    .push(PlannedRound { sources: vec![(when, source)], uses: Vec::new() }),
            }
        }
        let mut unfunded = Vec::new();
        for (due, purpose) in uses {
            let latest = plan.later.iter_mut().rfind(|round| round.first() <= Some(due));
            match latest
                .filter(|round| round.last_raised().is_some_and(|last| is_soon_after(last, due)))
            {
                Some(round) => round.uses.push((due, purpose)),
                None => unfunded.push((due, purpose)),
            }
        }
        plan.place(unfunded, entity, ledger.timeline().in_service());
        plan
    }

    /// Spending that no round comes before goes to one that follows with no purpose of its own, or to
    /// the money raised at close, or else stands alone.
    fn place(&mut self, unfunded: Vec<(Moment, Purpose)>, entity: &Entity, in_service: Moment) {
        let idle: Vec<usize> =
            (0..self.later.len()).filter(|&round| self.later[round].uses.is_empty()).collect();
        let mut alone: Vec<PlannedRound> = Vec::new();
        for (due, purpose) in unfunded {
            let follows = |&&round: &&usize| {
                self.later[round].first().is_some_and(|first| is_soon_after(due, first))
            };
            let is_building =
                matches!(purpose, Purpose::Spending { kind, .. } if kind != Kind::Buyout);
            if let Some(&round) = idle.iter().find(follows) {
                self.later[round].uses.push((due, purpose));
            } else if is_building && entity.opening.is_none() && is_soon_after(in_service, due) {
                self.at_close.push((due, purpose));
            } else if let Some(round) = alone.last_mut().filter(|round| round.first() == Some(due))
            {
                round.uses.push((due, purpose));
            } else {
                alone.push(PlannedRound { sources: Vec::new(), uses: vec![(due, purpose)] });
            }
        }
        self.later.extend(alone);
        self.later.order_by_key(PlannedRound::first);
    }

    /// What is raised at close for spending that comes after it.
    pub(crate) fn raised_ahead(&self) -> Money {
        let amount = |(_, purpose): &(Moment, Purpose)| match *purpose {
            Purpose::Spending { amount, .. } => amount,
            Purpose::Repayment { .. } => Money::ZERO,
        };
        self.at_close.iter().map(amount).sum()
    }

    /// Of this many, the assets that no later round pays for.
    pub(crate) fn assets_at_close(&self, count: usize) -> Vec<AssetId> {
        let mut is_later = vec![false; count];
        for asset in self.later.iter().flat_map(PlannedRound::assets) {
            is_later.get_mut(usize::from(asset.0)).into_iter().for_each(|later| *later = true);
        }
        (0..count).filter(|&at| !is_later[at]).map(|at| AssetId(at as u16)).collect()
    }
}

impl PlannedRound {
    pub(super) fn assets(&self) -> Vec<AssetId> {
        let asset = |(_, purpose): &(Moment, Purpose)| match *purpose {
            Purpose::Spending { asset, .. } => asset,
            Purpose::Repayment { .. } => None,
        };
        let mut assets: Vec<AssetId> = self.uses.iter().filter_map(asset).collect();
        assets.order_by(Ord::cmp);
        assets.dedup();
        assets
    }
}
