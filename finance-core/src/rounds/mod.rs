//! Money that is raised after close: how much each offer and loan brings, and what it pays for.

mod plan;

pub(crate) use plan::RoundPlan;

use crate::closing::{Borrowing, Closing};
use crate::debt::{Capacity, Plan};
use crate::operations::Operations;
use crate::tax::Spending;
use crate::{
    AssetId, Debt, Entity, Funding, Kind, Ledger, Moment, Money, Order, Posting, Repayment, Round,
    RoundSource, RoundUse, Size, Source, Topic, Year,
};
use plan::{PlannedRound, Purpose};

/// What the rounds mean for each year's cash.
#[derive(Default)]
pub(crate) struct Programme {
    pub rounds: Vec<Round>,
    /// Raised less spent. Empty if nothing is, after close.
    pub flow: Vec<Money>,
    /// The part of the spending that the year's debt payments will make.
    pub for_debts: Vec<Money>,
    /// What must be in hand at the end of each year for the spending still to come.
    pub needed_after: Vec<Money>,
}

impl Programme {
    /// Sizes and posts each later offer and loan, and puts them in the closing beside the others.
    pub(crate) fn raise(
        plan: &RoundPlan,
        (entity, operations, spending): (&Entity, &Operations, &[Spending]),
        closing: &mut Closing,
        ledger: &mut Ledger,
    ) -> Self {
        let is_refund = |posting: &Posting| posting.is_capital && posting.kind == Kind::VatRefund;
        if plan.later.is_empty()
            && plan.at_close.is_empty()
            && !ledger.postings().iter().any(is_refund)
        {
            return Self::default();
        }
        let mut capacity = Capacity::new(operations, ledger.timeline().blank());
        for (debt, borrowing) in entity.debts.iter().zip(&closing.borrowings) {
            capacity.take(debt, &borrowing.plan);
        }
        let mut raiser = Raiser { entity, spending, capacity, closing, ledger };
        let rounds: Vec<Round> = plan.later.iter().map(|round| raiser.raise(round)).collect();

        let mut flow = ledger.net(entity.party, |posting| posting.is_capital);
        let mut for_debts: Vec<Money> = ledger.timeline().blank();
        for round in &rounds {
            for paid in round.sources.iter().filter(|paid| paid.source.is_none()) {
                flow[paid.when.year()] += paid.amount;
            }
            for used in
                round.uses.iter().filter(|used| matches!(used.kind, Kind::Principal | Kind::Buyout))
            {
                for_debts[used.when.year()] += used.amount;
            }
        }
        let refunds = ledger.net(entity.party, is_refund);
        for (year, refund) in refunds.into_iter().enumerate().filter(|(_, sum)| !sum.is_nothing()) {
            for_debts[year] += refund.min(bridges_repaid(entity, closing, year));
        }
        flow.iter_mut().zip(&for_debts).for_each(|(flow, &paid)| *flow -= paid);
        let mut needed_after: Vec<Money> = ledger.timeline().blank();
        for year in (1..flow.len()).rev() {
            needed_after[year - 1] = (needed_after[year] - flow[year]).positive().named(
                Topic::NeededLater,
                None,
                year - 1,
            );
        }
        Self { rounds, flow, for_debts, needed_after }
    }
}

fn bridges_repaid(entity: &Entity, closing: &Closing, year: Year) -> Money {
    let debts = entity.debts.iter().zip(&closing.borrowings);
    let bridges = debts.filter(|(debt, _)| debt.repayment == Repayment::Bridge);
    bridges.map(|(_, bridge)| bridge.plan.opening(year) - bridge.plan.balance[year]).sum()
}

/// What the owners put in for later building, by day.
pub(crate) fn calls(rounds: &[Round]) -> impl Iterator<Item = (Moment, Money)> {
    let sources = rounds.iter().flat_map(|round| &round.sources);
    sources.filter(|paid| paid.source.is_none()).map(|paid| (paid.when, paid.amount))
}

struct Raiser<'a> {
    entity: &'a Entity,
    spending: &'a [Spending],
    capacity: Capacity<'a>,
    closing: &'a mut Closing,
    ledger: &'a mut Ledger,
}

/// A round while its sources are being sized.
struct Tally {
    round: Round,
    cost: Money,
    assets: Vec<AssetId>,
}

impl Tally {
    fn still_needed(&self) -> Money {
        (-self.round.left_over).positive().named(Topic::StillNeeded, None, None)
    }

    fn add(&mut self, when: Moment, source: Option<Source>, amount: Money) {
        self.round.left_over += amount;
        self.round.sources.push(RoundSource { when, source, amount });
    }
}

/// The sum that leaves this much after its own fees.
fn with_fees(debt: &Debt, needed: Money) -> Money {
    let fixed = if needed > Money::ZERO { debt.closing_cost } else { Money::ZERO };
    (needed + fixed).scaled(1.0 / debt.fee_rate.rest().number())
}

impl Raiser<'_> {
    fn used(&self, &(when, purpose): &(Moment, Purpose)) -> RoundUse {
        match purpose {
            Purpose::Spending { kind, asset, amount } => {
                RoundUse { when, kind, asset, lender: None, amount }
            }
            Purpose::Repayment { debt, nth } => RoundUse {
                when,
                kind: Kind::Principal,
                asset: None,
                lender: Some(self.entity.debts[debt].lender),
                amount: self.closing.borrowings[debt].plan.repaid_early[nth],
            },
        }
    }

    /// None for a loan, which is sized by its limits.
    fn funding(&self, source: Source) -> Option<Funding> {
        match source {
            Source::Stake(at) => Some(self.entity.stakes[at].funding),
            Source::Debt(at) => match self.entity.debts[at].size {
                Size::Subscribed(funding) => Some(funding),
                Size::Limited(_) => None,
            },
        }
    }

    /// As at close: firm sums, then bridges and other loans, then shares of what they leave, then the rest.
    fn turn(&self, source: Source) -> u8 {
        match (self.funding(source), source) {
            (Some(funding), _) if funding.the_rest => 4,
            (Some(funding), _) if funding.share_of_equity.as_f64() > 0.0 => 3,
            (Some(_), _) => 0,
            (None, Source::Debt(at)) if self.entity.debts[at].repayment == Repayment::Bridge => 1,
            (None, _) => 2,
        }
    }

    fn raise(&mut self, planned: &PlannedRound) -> Round {
        let uses: Vec<RoundUse> = planned.uses.iter().map(|used| self.used(used)).collect();
        let year = planned.first().map(Moment::year);
        let cost =
            uses.iter().map(|used| used.amount).sum::<Money>().named(Topic::RoundCost, None, year);
        let round = Round { sources: Vec::new(), uses, left_over: -cost };
        let mut tally = Tally { round, cost: cost.positive(), assets: planned.assets() };
        let receivables = Spending::receivables(
            &self.entity.assets,
            self.spending,
            &tally.assets,
            self.ledger.timeline(),
        );
        self.capacity.expect(receivables);

        let mut by_turn = planned.sources.clone();
        by_turn.order_by_key(|&(_, source)| self.turn(source));
        let mut equity = tally.cost;
        for (when, source) in by_turn {
            let least = self.funding(source).map(|funding| {
                let shares = [
                    tally.cost.times(funding.share_of_cost),
                    equity.times(funding.share_of_equity),
                ];
                let rest = match source {
                    _ if !funding.the_rest => Money::ZERO,
                    Source::Debt(at) => with_fees(&self.entity.debts[at], tally.still_needed()),
                    Source::Stake(_) => tally.still_needed(),
                };
                let firm = [funding.paid + funding.paid_late, funding.amount, rest];
                let sums = firm.into_iter().chain(shares).filter(|sum| !sum.is_nothing());
                sums.reduce(Money::max).unwrap_or_default()
            });
            let amount = match source {
                Source::Debt(at) => self.borrow(at, when, least, &mut tally),
                Source::Stake(at) => self.issue(at, when, least.unwrap_or_default()),
            };
            if least.is_none() {
                equity = (equity - amount).positive();
            }
            tally.add(when, Some(source), amount);
        }
        if let Some(&(when, _)) = planned.uses.first().filter(|_| self.entity.owners_fund_building)
        {
            tally.add(when, None, tally.still_needed());
        }
        tally.round
    }

    fn borrow(
        &mut self,
        at: usize,
        when: Moment,
        subscribed: Option<Money>,
        tally: &mut Tally,
    ) -> Money {
        let (debt, party) = (&self.entity.debts[at], self.entity.party);
        let (amount, limit) = match debt.size {
            Size::Limited(limits) => {
                // A sum that is named is borrowed whole, even with nothing to spend it on.
                let needed = limits.amount.unwrap_or_else(|| with_fees(debt, tally.still_needed()));
                let (amount, limit) =
                    self.capacity.ceilings(debt, limits).largest(tally.cost, needed);
                (amount, Some(limit))
            }
            Size::Subscribed(_) => (subscribed.unwrap_or_default(), None),
        };
        let amount = amount.named(Topic::Lent, debt.lender, when.year());
        let plan = Plan::new(debt, amount, &self.capacity);
        self.capacity.take(debt, &plan);
        self.closing.borrowings[at] = Borrowing::new(plan, limit);
        if debt.tax_exempt {
            self.closing.finance_tax_free(amount, &tally.assets, self.spending);
        }
        let fees = debt.fees(amount);
        self.ledger
            .push(Posting::new(when, debt.lender, party, Kind::LoanDraw, amount).as_capital());
        self.ledger.push(
            Posting::new(when, party, debt.arranger(), Kind::FinancingFee, fees).as_capital(),
        );
        tally.round.left_over -= fees;
        let lender = Some(debt.lender);
        tally.round.uses.push(RoundUse {
            when,
            kind: Kind::FinancingFee,
            asset: None,
            lender,
            amount: fees,
        });
        amount
    }

    /// What the register has coming in after the day is part of the offer, and is posted from there.
    fn issue(&mut self, at: usize, when: Moment, amount: Money) -> Money {
        let stake = &self.entity.stakes[at];
        let raised = &mut self.closing.stakes[at];
        raised.issued = amount - stake.funding.paid_late;
        let posting =
            Posting::new(when, stake.holder, self.entity.party, Kind::ShareIssue, raised.issued);
        raised.issued = posting.amount;
        self.ledger.push(posting.as_capital());
        amount
    }
}
