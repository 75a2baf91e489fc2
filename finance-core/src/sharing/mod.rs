//! Shares an entity's remaining cash and its tax items between its owner and an investor.
//! More partners come from nesting: the owner can itself be an entity with a partner.

mod accounts;
mod distributable;
mod stages;
mod unpaid_debt;

use crate::operations::Forecast;
use crate::partnership::{Partnership, PartnershipOutcome, Stage};
use crate::rounds::calls;
use crate::tax::{Items, TaxAllocations};
use crate::time::in_year;
use crate::{Entity, EntityOutcome, Kind, Ledger, Money, PartyId, Posting, Rate, TaxStatus, Year};
use distributable::Distributable;
use stages::Allocator;
use unpaid_debt::never_repaid;

impl Partnership {
    /// None if the terms stand, given what the investor and the owner paid in.
    fn for_capital(&self, [investor, owner]: [Money; 2]) -> Option<Self> {
        let stated = self.stages.first().filter(|_| self.follows_capital)?.cash;
        let equity = investor + owner;
        if (equity.times(stated) - investor).minor().abs() <= 1 {
            return None;
        }
        let share = Rate::nearest(investor.number().share_of(equity.number()));
        Some(Self { stages: vec![Stage { cash: share, tax: share, until: None }], ..self.clone() })
    }
}

pub(crate) fn share_out(
    entity: &Entity,
    outcome: &EntityOutcome,
    tax_value: &[Money],
    ledger: &mut Ledger,
    allocations: &mut TaxAllocations,
) -> Option<PartnershipOutcome> {
    let timeline = ledger.timeline();
    let debts = &outcome.debts;
    let residual = &outcome.forecast.residual;
    let written_off = never_repaid(entity, outcome);
    let (items, payout) = match allocations.status(entity.party) {
        TaxStatus::PassThrough => {
            for year in 1..=timeline.last_year() {
                allocations.allocate_income(
                    entity.party,
                    year,
                    [written_off[year] - written_off[year - 1]; 2],
                );
            }
            (allocations.take_items(entity.party, ledger), Kind::Distribution)
        }
        _ => (timeline.blank(), Kind::Dividend),
    };
    let hand_over = |to: PartyId,
                     year: Year,
                     (cash, items): (Money, Items),
                     ledger: &mut Ledger,
                     allocations: &mut TaxAllocations| {
        let when = timeline.settlement(year);
        ledger.post(when, entity.party, to, payout, cash.positive());
        ledger.post(when, to, entity.party, Kind::Contribution, (-cash).positive());
        allocations.allocate(to, year, items);
    };
    let mut called: Vec<Money> = timeline.blank();
    let calls: Vec<_> = calls(&outcome.rounds).collect();
    calls.iter().for_each(|&(when, amount)| called[when.year()] += amount);
    let pay_in = |when, partner, amount, ledger: &mut Ledger| {
        ledger.push(
            Posting::new(when, partner, entity.party, Kind::Subscription, amount).as_capital(),
        );
    };
    let Some(partnership) = &entity.partnership else {
        calls.iter().for_each(|&(when, amount)| pay_in(when, entity.owner, amount, ledger));
        for year in 1..=timeline.last_year() {
            hand_over(entity.owner, year, (residual[year], items[year]), ledger, allocations);
        }
        return None;
    };

    let partners = [partnership.investor, entity.owner];
    let capital_kinds =
        [Kind::Contribution, Kind::Subscription, Kind::CapitalReturn, Kind::Redemption];
    let earlier = partners.map(|partner| {
        ledger.net(partner, |posting| {
            capital_kinds.contains(&posting.kind) && posting.involves(entity.party)
        })
    });
    let distributable = |year: Year| {
        let lent: Money = debts.iter().map(|debt| debt.balance[year]).sum();
        let debt = lent + outcome.gap[year] - written_off[year];
        Distributable {
            cash: residual[year],
            settled: entity.closed.get(year.wrapping_sub(1)).map(|closed| closed.to_investor),
            items: items[year],
            already_paid: [earlier[0][year], earlier[1][year]],
            called: called[year],
            debt,
            minimum_gain: (debt - in_year(tax_value, year)).positive(),
        }
    };
    let distributables: Vec<Distributable> =
        (0..=timeline.last_year()).map(distributable).collect();
    let expected = match partnership.buyout.zip(entity.forecast.as_ref()) {
        Some((buyout, planned)) => as_seen_from(buyout.year, &distributables, planned),
        None => Vec::new(),
    };
    let by_capital = partnership.for_capital([-earlier[0][0], -earlier[1][0]]);
    let allocator = Allocator {
        partnership: by_capital.as_ref().unwrap_or(partnership),
        owners_loan: debts
            .iter()
            .filter(|debt| debt.lender == entity.owner)
            .map(|debt| debt.amount)
            .sum(),
        partners,
        distributables: &distributables,
        expected: &expected,
        calls: &calls,
        timeline,
        investor_tax: allocations.status(partnership.investor),
    };
    let (outcome, shares) = allocator.share();
    for (when, amount) in calls {
        let part = amount.portion(outcome.investor_calls[when.year()], called[when.year()]);
        pay_in(when, partnership.investor, part, ledger);
        pay_in(when, entity.owner, amount - part, ledger);
    }
    for (year, shares) in shares.into_iter().enumerate().skip(1) {
        for (partner, share) in partners.into_iter().zip(shares) {
            hand_over(partner, year, share, ledger, allocations);
        }
    }
    if let Some((buyout, price)) = partnership.buyout.zip(outcome.buyout_price) {
        ledger.post(
            timeline.settlement(buyout.year),
            entity.owner,
            partnership.investor,
            Kind::Buyout,
            price,
        );
        if buyout.share == Rate::ONE {
            allocations.mark_leaving(partnership.investor, buyout.year);
        }
    }
    Some(outcome)
}

/// The years as a buyer sees them at the end of one: the rest are still the forecast.
fn as_seen_from(
    year: Year,
    distributables: &[Distributable],
    planned: &Forecast,
) -> Vec<Distributable> {
    let mut seen = distributables.to_vec();
    for (distributable, &cash) in seen.iter_mut().zip(&planned.residual).skip(year + 1) {
        distributable.cash = cash;
    }
    seen
}
