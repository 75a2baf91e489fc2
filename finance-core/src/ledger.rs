//! Every payment, from one party to another. Money cannot appear or vanish.

use crate::payment::{AssetId, Kind, LineId, PartyId, Taxed};
use crate::{Label, Moment, MomentTotals, Money, Payment, Timeline};

/// A negative amount reverses the payment: tax saved, or interest added to a loan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Posting {
    pub when: Moment,
    pub from: PartyId,
    pub to: PartyId,
    pub kind: Kind,
    pub amount: Money,
    pub line: Option<LineId>,
    /// The one that it builds, renews or helps to pay for.
    pub asset: Option<AssetId>,
    /// It raises or spends money for building after close, and so is no part of its year's trading.
    pub is_capital: bool,
    /// Someone joins or leaves a bond by it, where its kind would be taken for shares.
    pub(crate) is_debt: bool,
    pub(crate) taxed: Taxed,
}

impl Posting {
    pub(crate) fn new(when: Moment, from: PartyId, to: PartyId, kind: Kind, amount: Money) -> Self {
        let taxed = kind.usual_tax();
        let (line, asset, is_capital, is_debt) = Default::default();
        Self { when, from, to, kind, amount, line, asset, is_capital, is_debt, taxed }.labelled()
    }

    pub(crate) fn of_debt(self) -> Self {
        Self { is_debt: true, ..self }
    }

    pub(crate) fn as_capital(self) -> Self {
        Self { is_capital: true, ..self }
    }

    #[inline]
    pub(crate) fn labelled(self) -> Self {
        let Self { when, from, to, kind, line, .. } = self;
        Self {
            amount: self.amount.labelled(|| Label::Payment(Payment { when, from, to, kind, line })),
            ..self
        }
    }

    #[inline]
    pub fn involves(&self, party: PartyId) -> bool {
        (self.from == party) != (self.to == party)
    }

    /// What the party gains by it.
    #[inline]
    pub fn net_for(&self, party: PartyId) -> Money {
        match (self.from == party, self.to == party) {
            (false, true) => self.amount,
            (true, false) => -self.amount,
            _ => Money::ZERO,
        }
    }

    pub(crate) fn is_taxable_for(&self, party: PartyId) -> bool {
        (self.from == party && self.taxed.payer_deducts)
            || (self.to == party && self.taxed.payee_declares)
    }

    pub(crate) fn taxable_for(&self, party: PartyId) -> Money {
        if self.is_taxable_for(party) { self.net_for(party) } else { Money::ZERO }
    }
}

#[derive(Clone, Debug)]
pub struct Ledger {
    timeline: Timeline,
    postings: Vec<Posting>,
}

impl Ledger {
    pub(crate) fn new(timeline: Timeline, parties: usize) -> Self {
        Self { timeline, postings: Vec::with_capacity((12 + 2 * parties) * timeline.last_year()) }
    }

    pub(crate) fn push(&mut self, posting: Posting) {
        if !posting.amount.is_nothing() {
            self.postings.push(posting);
        }
    }

    #[inline]
    pub(crate) fn post(
        &mut self,
        when: Moment,
        from: PartyId,
        to: PartyId,
        kind: Kind,
        amount: Money,
    ) {
        if !amount.is_nothing() {
            self.postings.push(Posting::new(when, from, to, kind, amount));
        }
    }

    pub fn timeline(&self) -> Timeline {
        self.timeline
    }

    pub fn postings(&self) -> &[Posting] {
        &self.postings
    }

    /// Adds up some measure of the postings by year.
    pub fn by_year(&self, measure: impl Fn(&Posting) -> Money) -> Vec<Money> {
        let mut totals = self.timeline.blank();
        for posting in &self.postings {
            totals[posting.when.year()] += measure(posting);
        }
        totals
    }

    /// What a party gains by year from the postings chosen.
    pub fn net(&self, party: PartyId, chosen: impl Fn(&Posting) -> bool) -> Vec<Money> {
        let mut totals = self.timeline.blank();
        for posting in
            self.postings.iter().filter(|posting| posting.involves(party) && chosen(posting))
        {
            totals[posting.when.year()] += posting.net_for(party);
        }
        totals
    }

    /// Adds up some measure of the postings by moment, earliest first.
    pub fn by_moment(&self, measure: impl Fn(&Posting) -> Money) -> Vec<(Moment, Money)> {
        let mut totals = MomentTotals::new(self.timeline);
        for posting in &self.postings {
            totals.add(posting.when, measure(posting));
        }
        totals.in_order()
    }
}
