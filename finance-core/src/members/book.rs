//! What the waterfall and the split ask of a class's register, a year at a time.
//!
//! The waterfall keeps a book to learn what earns interest and who wants to leave. The split replays the same
//! steps from the ledger, so the two always agree.

use super::{Change, Election, Event, Holding, Overdrawn};
use crate::totals::totals_by_key;
use crate::{Day, Kind, Moment, Money, Order, PartyId, Posting, Year};

/// A payment that belongs to one holder alone, positive when received.
pub(crate) type Personal = (usize, Moment, Kind, Money);

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ClassTerms {
    /// None if it is paid in at close.
    pub issued: Option<Day>,
    pub on_original_sum: bool,
    /// For the interest of those who have made no choice of their own.
    pub election: Election,
    /// It is of bonds that are joined and left, whose interest accrues by the day as a share's does.
    pub is_open_debt: bool,
}

impl ClassTerms {
    pub(super) fn accrues(&self, kind: Kind) -> bool {
        kind == Kind::ShareInterest || (self.is_open_debt && kind == Kind::Interest)
    }
}

/// A year's interest as it fell due and as it was paid, and its dividend.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Earned {
    pub due: Money,
    pub interest: Money,
    pub dividend: Money,
}

/// Who a book's holders are. The last stands for all who are not followed one by one.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Followed {
    /// Each holding, and then those who have yet to join.
    Everyone,
    /// One with no dated changes, at this position among the holdings, and then all the others.
    Steady(Option<usize>),
}

impl std::fmt::Debug for dyn Book {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Book").finish_non_exhaustive()
    }
}

pub(crate) trait Book {
    /// The same book back in year 0, if having been through the years makes it quicker than a new one.
    fn replay(&self) -> Option<Box<dyn Book>> {
        None
    }

    fn followed(&self) -> Followed;

    /// Applies the year's events, and returns the payments that they are.
    fn open_year(&mut self, year: Year) -> Vec<Personal>;

    /// The year's average capital, by days held.
    fn earning(&self) -> Money;

    /// The year's average of what was paid in and not withdrawn.
    fn subscribed(&self) -> Money;

    /// The year's business done. None if nobody is on the register.
    fn patronage(&self) -> Option<f64>;

    /// What the queue would take if there were no limit.
    fn requested(&self) -> Money;

    /// The capital that later entries on the register need.
    fn spoken_for(&self) -> Money;

    /// How much of it would be reinvested, and how much given. None if that is just what the class does.
    fn elected(&self, earned: Earned) -> Option<[Money; 2]>;

    /// The part of the year for which each was a member. None unless everyone is followed.
    fn membership(&self) -> Option<Vec<f64>>;

    /// Each holder's average capital over the year.
    fn holdings(&self) -> Vec<Money>;

    /// Each holder's share of the class over the year.
    fn shares(&self) -> Vec<f64>;

    fn overdrawn(&self) -> &[Overdrawn];

    fn accrue_interest(&mut self, due: Money);

    /// Each holder's part of one of the class's payments. Within a year, go in the order of [`Kind::turn`].
    fn split(&mut self, kind: Kind, total: Money) -> Vec<Money>;

    /// Those who asked to leave and have no capital left go now. Unless the class is still owed interest, nobody is.
    fn finish_year(&mut self, still_owed: Money);

    /// In place of the three above, for the waterfall, which needs only the class's totals.
    fn close_year(&mut self, changes: &[(Kind, Money)], due: Money, still_owed: Money) {
        self.accrue_interest(due);
        for &(kind, total) in changes {
            self.split(kind, total);
        }
        self.finish_year(still_owed);
    }
}

/// The totals of a year's payments that can change what a class's members hold, each in its turn.
pub(crate) fn changes_to(class: PartyId, payments: &[Posting]) -> Vec<(Kind, Money)> {
    use Kind::*;
    let own = payments.iter().filter(|payment| {
        payment.involves(class)
            && matches!(
                payment.kind,
                ShareInterest
                    | Interest
                    | Dividend
                    | Withdrawal
                    | Redemption
                    | Principal
                    | Reinvestment
            )
    });
    let mut totals =
        totals_by_key(own.map(|payment| (payment.kind, payment.net_for(class))).collect());
    totals.retain(|&(_, total)| total != Money::ZERO);
    totals.order_by_key(|(kind, _)| kind.turn());
    totals
}

/// Everyone's events after close, each with its member's position. The latest come first.
pub(super) fn events_of(holdings: &[Holding]) -> Vec<(Event, usize)> {
    let all = holdings
        .iter()
        .enumerate()
        .flat_map(|(member, holding)| holding.events.iter().map(move |&event| (event, member)));
    let mut events: Vec<_> = all.filter(|(event, _)| event.day.year > 0).collect();
    events.order_by(|(Event { day: a, .. }, _), (Event { day: b, .. }, _)| {
        a.year.cmp(&b.year).then(a.elapsed.total_cmp(&b.elapsed))
    });
    events.reverse();
    events
}

/// Works back from the last entry to what each member must still hold for them all to be true.
pub(super) fn needed_for(latest_first: &[(Event, usize)], members: usize) -> Vec<Money> {
    let mut needed = vec![Money::ZERO; members];
    for &(event, member) in latest_first {
        let (given, recipient) = match event.change {
            Change::PayIn(amount) => (Some(-amount), None),
            Change::Repurchase(amount) => (amount, None),
            Change::Transfer { to, amount } => (amount, Some(to)),
            Change::Withdraw { .. } => continue,
        };
        // Giving up everything needs nothing, and leaves nothing for later entries.
        needed[member] = given.map_or(Money::ZERO, |given| (needed[member] + given).positive());
        if let Some((needed, given)) = recipient.and_then(|to| needed.get_mut(to)).zip(given) {
            *needed = (*needed - given).positive();
        }
    }
    needed
}
