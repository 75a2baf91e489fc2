//! Every payment, from one party to another. Money cannot appear or vanish.

use crate::{Label, Moment, MomentTotals, Money, Timeline};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PartyId(pub(crate) usize);

impl PartyId {
    /// Everyone with no stake: suppliers, customers, the bank that holds deposits.
    pub const MARKET: Self = Self(0);
    pub const TAX_AUTHORITY: Self = Self(1);
    /// Stands in for money that nobody has agreed to provide.
    pub const FUNDING_GAP: Self = Self(2);
    pub(crate) const BUILT_IN: usize = 3;
}

/// The caller's own number for a cost or income line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Kind {
    /// Capital cost that is depreciated.
    Construction,
    /// Capital cost that is not, such as land.
    OtherCapital,
    DevelopmentFee,
    Grant,
    Prepayment,
    Sales,
    Salvage,
    /// Income that lenders do not count towards cover.
    Incentive,
    BillCredit,
    /// What sharing the power saves a household, by its use and not its holding.
    BillSaving,
    /// What heat from the project saves a home, after paying for it.
    HeatSaving,
    OperatingCost,
    Replacement,
    Decommissioning,
    ReserveInterest,
    /// A tax credit turned into cash by selling it or by refund.
    CreditCash,
    Contribution,
    /// Capital paid in after close by choice or by agreement, not to meet a shortfall.
    Subscription,
    /// Shares bought back on a day of their own, and not from the queue.
    Repurchase,
    /// Paid back to a member beyond the capital that they held.
    Overpayment,
    /// Bills for building that wait for money which members pay in year 1.
    UnpaidBills,
    /// Between two members of one class, so never in the ledger.
    Transfer,
    LoanDraw,
    FinancingFee,
    ConstructionInterest,
    Interest,
    Principal,
    ServicingFee,
    Gap,
    GapRepayment,
    Rent,
    Deposit,
    ShareInterest,
    InterestGift,
    Withdrawal,
    Redemption,
    Reinvestment,
    /// A partner's capital, returned before cash is shared.
    CapitalReturn,
    /// Cash from an entity whose owners are taxed on its income instead.
    Distribution,
    /// Cash from an entity that answers for its own tax.
    Dividend,
    Patronage,
    PatronageRetained,
    PatronageRevolved,
    Donation,
    Buyout,
    StateTax,
    FederalTax,
    FeeTax,
    TaxCredit,
    Recapture,
}

impl Kind {
    pub fn is_income_tax(self) -> bool {
        use Kind::*;
        matches!(self, StateTax | FederalTax | FeeTax | TaxCredit | Recapture)
    }

    pub(crate) fn usual_tax(self) -> Taxed {
        use Kind::*;
        match self {
            Sales | Salvage | Incentive | OperatingCost | Decommissioning | ReserveInterest
            | Interest | ServicingFee | Rent => Taxed::BOTH,
            ShareInterest | Dividend | ConstructionInterest => Taxed::PAYEE,
            _ => Taxed::NEITHER,
        }
    }
}

/// Whose taxable income a payment changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Taxed {
    pub(crate) payer_deducts: bool,
    pub(crate) payee_declares: bool,
}

impl Taxed {
    pub const NEITHER: Self = Self { payer_deducts: false, payee_declares: false };
    pub const PAYEE: Self = Self { payer_deducts: false, payee_declares: true };
    pub const BOTH: Self = Self { payer_deducts: true, payee_declares: true };
}

/// A negative amount reverses the payment: tax saved, or interest added to a loan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Posting {
    pub when: Moment,
    pub from: PartyId,
    pub to: PartyId,
    pub kind: Kind,
    pub amount: Money,
    pub line: Option<LineId>,
    pub(crate) taxed: Taxed,
}

impl Posting {
    pub(crate) fn new(when: Moment, from: PartyId, to: PartyId, kind: Kind, amount: Money) -> Self {
        Self { when, from, to, kind, amount, line: None, taxed: kind.usual_tax() }.labelled()
    }

    #[inline]
    pub(crate) fn labelled(self) -> Self {
        Self { amount: self.amount.labelled(|| Label::Payment(self)), ..self }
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
    pub(crate) fn new(timeline: Timeline) -> Self {
        Self { timeline, postings: Vec::with_capacity(20 * timeline.last_year()) }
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

/// Sorts by key and adds up the amounts that share one.
pub(crate) fn totals_by_key<K: Copy + Ord>(mut entries: Vec<(K, Money)>) -> Vec<(K, Money)> {
    entries.sort_by_key(|(key, _)| *key);
    entries.dedup_by(|next, kept| {
        let same = next.0 == kept.0;
        if same {
            kept.1 += next.1;
        }
        same
    });
    entries
}
