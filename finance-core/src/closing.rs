//! Year 0: who provides how much, and what borrowing itself adds to the bill.
//!
//! Fees, reserves and interest during construction depend on the debt, and the debt on the total
//! that includes them, so the total is repeated until it stands still.

use crate::debt::{Capacity, Ceilings, Plan};
use crate::members::apportion_by;
use crate::operations::Operations;
use crate::tax::{Spending, TaxAllocations};
use crate::{
    AssetId, DealError, Debt, Entity, Funding, Kind, Ledger, Limit, Moment, Money, Order, PartyId,
    Repayment, Size, Timeline, Topic, Trace,
};

const MOST_ROUNDS: usize = 400;
/// After this many rounds only rounding can still move the total, so a spare unit is accepted.
const EXACT_ROUNDS: usize = 60;

pub(crate) struct Borrowing {
    pub amount: Money,
    pub limit: Option<Limit>,
    pub plan: Plan,
    ceilings: Option<Ceilings>,
    /// Lent by members but not needed.
    unspent: Money,
    /// Drawn so far at the start of each month of construction.
    drawn: Vec<Money>,
    construction_interest: Money,
}

impl Borrowing {
    pub(crate) fn new(plan: Plan, limit: Option<Limit>) -> Self {
        Self {
            amount: plan.amount,
            limit,
            plan,
            ceilings: None,
            unspent: Money::ZERO,
            drawn: Vec::new(),
            construction_interest: Money::ZERO,
        }
    }
}

/// One stake's part of the money.
#[derive(Clone, Copy)]
pub(crate) struct Raised {
    pub at_close: Money,
    /// The part of that which building does not need.
    pub unspent: Money,
    /// Paid in year 1, with bills left unpaid until then.
    pub awaited: Money,
    /// Paid in on the stake's own day.
    pub issued: Money,
}

pub(crate) struct Closing {
    pub net_capital_cost: Money,
    pub borrowings: Vec<Borrowing>,
    pub stakes: Vec<Raised>,
    pub reserve: Money,
    pub gap: Money,
    /// Granted or prepaid but not needed.
    pub spare: Money,
    /// Paid in or lent by members but not needed.
    pub oversubscribed: Money,
    tax_exempt_debt: Money,
    /// By asset: the tax-exempt debt that pays for it.
    pub financed_tax_free: Vec<Money>,
    pub receivables: Vec<Money>,
}

/// What the money raised at close is for, beyond the payments of year 0.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    /// For spending in the year that follows.
    pub raised_ahead: Money,
    pub assets: &'a [AssetId],
    /// On every asset, before the costs of borrowing.
    pub spending: &'a [Spending],
}

impl Closing {
    pub(crate) fn settle(
        entity: &Entity,
        operations: &Operations,
        scope: Scope,
        ledger: &mut Ledger,
    ) -> Result<Self, DealError> {
        let sizer = Sizer::new(entity, operations, scope, ledger);
        let mut cost = sizer.fixed_cost;
        let mut receivables = sizer.receivables(Money::ZERO, Money::ZERO);
        let mut earlier = Vec::new();
        for round in 0..MOST_ROUNDS {
            let closing = sizer.fund(cost, receivables.clone(), earlier);
            let interest = closing.borrowings.iter().map(|debt| debt.construction_interest).sum();
            let next_receivables = sizer.receivables(interest, closing.tax_exempt_debt);
            let still = closing.net_capital_cost == cost && next_receivables == receivables;
            if still || (round >= EXACT_ROUNDS && closing.net_capital_cost <= cost) {
                let mut closing = if Trace::is_writing_formulas() {
                    sizer.fund_without_circles(cost, interest, closing.tax_exempt_debt)
                } else {
                    Self { receivables, ..closing }
                };
                closing.financed_tax_free = vec![Money::ZERO; scope.spending.len()];
                closing.finance_tax_free(closing.tax_exempt_debt, scope.assets, scope.spending);
                closing.post(entity, ledger);
                return Ok(closing);
            }
            earlier = if next_receivables == receivables { closing.borrowings } else { Vec::new() };
            (cost, receivables) = (closing.net_capital_cost, next_receivables);
        }
        Err(DealError::FinancingDiverges)
    }

    pub(crate) fn finance_tax_free(
        &mut self,
        debt: Money,
        assets: &[AssetId],
        spending: &[Spending],
    ) {
        for (asset, part) in assets.iter().zip(Spending::shares_of(debt, assets, spending)) {
            self.financed_tax_free[usize::from(asset.0)] += part;
        }
    }
    /// A revenue share is owed on the income that there is, whatever was forecast.
    pub(crate) fn follow_income(&mut self, entity: &Entity, operations: &Operations) {
        for (debt, borrowing) in entity.debts.iter().zip(&mut self.borrowings) {
            if matches!(debt.repayment, Repayment::RevenueShare { .. }) {
                borrowing.plan =
                    Plan::new(debt, borrowing.amount, &Capacity::new(operations, Vec::new()));
                borrowing.plan.hold_towards_capital(borrowing.unspent);
            }
        }
    }

    pub(crate) fn deduct_fees(
        &self,
        entity: &Entity,
        timeline: Timeline,
        allocations: &mut TaxAllocations,
    ) {
        for (debt, borrowing) in
            entity.debts.iter().zip(&self.borrowings).filter(|(debt, _)| debt.fees_deductible)
        {
            let fees = debt.fees(borrowing.amount);
            let before = debt.drawn.map_or(0, |day| day.year - 1);
            let term = debt.term.clamp(1, timeline.last_year() - before);
            for (done, year) in (before + 1..=before + term).enumerate() {
                let part = fees.instalments(done + 1, term) - fees.instalments(done, term);
                allocations.allocate_income(entity.party, year, [-part; 2]);
            }
        }
    }

    /// Members' money that is not needed stays theirs, and is never surplus.
    fn set_aside(&mut self, oversubscribed: Money, unspent_notes: &[Money]) {
        self.oversubscribed = oversubscribed;
        self.spare -= oversubscribed;
        for (notes, &unspent) in self
            .borrowings
            .iter_mut()
            .zip(unspent_notes)
            .filter(|(_, unspent)| !unspent.is_nothing())
        {
            notes.unspent = unspent;
            notes.plan.hold_towards_capital(unspent);
            self.reserve += unspent;
        }
    }

    fn post(&self, entity: &Entity, ledger: &mut Ledger) {
        let party = entity.party;
        let in_service = ledger.timeline().in_service();
        for (stake, raised) in entity.stakes.iter().zip(&self.stakes) {
            ledger.post(Moment::CLOSE, stake.holder, party, Kind::Contribution, raised.at_close);
            ledger.post(in_service, PartyId::MARKET, party, Kind::UnpaidBills, raised.awaited);
        }
        for (debt, borrowing) in entity.debts.iter().zip(&self.borrowings) {
            let mut so_far = Money::ZERO;
            for (month, &drawn) in borrowing.drawn.iter().chain([&borrowing.amount]).enumerate() {
                ledger.post(
                    Moment::building(month),
                    debt.lender,
                    party,
                    Kind::LoanDraw,
                    drawn - so_far,
                );
                so_far = drawn;
            }

            // Fees on debt that is drawn later are settled with its interest, out of the last draw.
            let due = if debt.deferrable { Moment::CLOSE } else { in_service };
            ledger.post(
                due,
                party,
                debt.arranger(),
                Kind::FinancingFee,
                debt.fees(borrowing.amount),
            );
            let interest = borrowing.construction_interest;
            ledger.post(in_service, party, debt.lender, Kind::ConstructionInterest, interest);
        }
        ledger.post(Moment::CLOSE, PartyId::FUNDING_GAP, party, Kind::Gap, self.gap);
    }
}

struct Sizer<'a> {
    scope: Scope<'a>,
    entity: &'a Entity,
    operations: &'a Operations,
    /// Costs less grants, and the reserves that do not depend on debt.
    fixed_cost: Money,
    /// Net spending so far at the start of each month of construction.
    spent: Vec<Money>,
}

impl<'a> Sizer<'a> {
    fn new(
        entity: &'a Entity,
        operations: &'a Operations,
        scope: Scope<'a>,
        ledger: &Ledger,
    ) -> Self {
        let building = || {
            ledger
                .postings()
                .iter()
                .filter(|posting| posting.when.year() == 0 && posting.involves(entity.party))
        };
        let building: Vec<_> =
            building().map(|posting| (posting.when, -posting.net_for(entity.party))).collect();
        let spent_by = |when: Moment| -> Money {
            building.iter().filter(|(paid, _)| *paid <= when).map(|&(_, amount)| amount).sum()
        };
        let timeline = ledger.timeline();
        let in_bank = entity.opening.map_or_else(
            || operations.working_capital[0] + operations.savings[0],
            |opening| opening.cash,
        );
        Self {
            scope,
            entity,
            operations,
            fixed_cost: (spent_by(timeline.in_service()) + scope.raised_ahead + in_bank).named(
                Topic::CostBeforeFinancing,
                None,
                None,
            ),
            spent: (0..timeline.construction_months())
                .map(|month| spent_by(Moment::building(month)))
                .collect(),
        }
    }

    fn receivables(&self, construction_interest: Money, tax_exempt_debt: Money) -> Vec<Money> {
        if let Some(expected) = &self.operations.receivables {
            return expected.clone();
        }
        let Scope { assets, spending, .. } = self.scope;
        if !self.entity.debts.iter().any(|debt| debt.repayment == Repayment::Bridge) {
            return self.operations.timeline.blank();
        }
        let mut spending = spending.to_vec();
        if let Some(lead) = spending.get_mut(usize::from(self.entity.lead_asset.0)) {
            lead.cost += construction_interest;
        }
        for (asset, part) in
            assets.iter().zip(Spending::shares_of(tax_exempt_debt, assets, &spending))
        {
            spending[usize::from(asset.0)].tax_exempt_debt = part;
        }
        Spending::receivables(&self.entity.assets, &spending, assets, self.operations.timeline)
    }

    /// The last round again, with what depends on its own result entered as values.
    fn fund_without_circles(&self, cost: Money, interest: Money, tax_exempt: Money) -> Closing {
        let value = |amount: Money, base, topic| {
            amount.as_value_above(base, topic, self.entity.party, None)
        };
        let receivables = self.receivables(
            value(interest, Money::ZERO, Topic::ExpectedInterest),
            value(tax_exempt, Money::ZERO, Topic::ExpectedExemptDebt),
        );
        let cost = value(cost, self.fixed_cost, Topic::CostOfBorrowing);
        Closing { receivables: receivables.clone(), ..self.fund(cost, receivables, Vec::new()) }
    }

    /// Shares out one trial cost: firm commitments, then loans in rank, then whoever takes the rest.
    /// A loan keeps its schedule from the `earlier` round while neither it nor one before it changes.
    fn fund(&self, cost: Money, receivables: Vec<Money>, earlier: Vec<Borrowing>) -> Closing {
        let entity = self.entity;
        let subscriptions = entity.debts.iter().map(|debt| match debt.size {
            Size::Subscribed(funding) if debt.drawn.is_none() => funding,
            _ => Funding::default(),
        });
        let stakes = entity.stakes.iter().map(|stake| match stake.issued {
            None => stake.funding,
            Some(_) => Funding::default(),
        });
        let fundings: Vec<Funding> = subscriptions.chain(stakes).collect();
        let mut sources =
            Sources { needed: cost.positive(), amounts: vec![Money::ZERO; fundings.len()] };
        for (index, funding) in fundings.iter().enumerate() {
            sources.take(index, funding.paid);
        }
        let paid: Money = fundings.iter().map(|funding| funding.paid).sum();
        let oversubscribed =
            if paid.is_nothing() { paid } else { (paid - cost.positive()).positive() };
        for (index, funding) in fundings.iter().enumerate() {
            let working_capital = if funding.working_capital {
                self.operations.working_capital[0]
            } else {
                Money::ZERO
            };
            sources.raise(
                index,
                [funding.amount, cost.times(funding.share_of_cost), working_capital]
                    .into_iter()
                    .filter(|least| !least.is_nothing())
                    .reduce(Money::max)
                    .unwrap_or_default(),
            );
        }

        let mut capacity = Capacity::new(self.operations, receivables);
        let mut equity = cost;
        let mut loans: Vec<Option<Borrowing>> = earlier.into_iter().map(Some).collect();
        loans.resize_with(entity.debts.len(), || None);
        let mut is_as_before = true;
        // A bridge stands in for money that is on its way, so it comes off the need before any loan.
        let mut by_turn: Vec<_> = entity.debts.iter().enumerate().collect();
        by_turn.order_by_key(|(_, debt)| debt.repayment != Repayment::Bridge);
        for (index, debt) in by_turn {
            let (Size::Limited(limits), None) = (debt.size, debt.drawn) else { continue };
            let before = loans[index].take().filter(|_| is_as_before);
            let ceilings = before
                .as_ref()
                .and_then(|before| before.ceilings)
                .unwrap_or_else(|| capacity.ceilings(debt, limits));
            let (amount, limit) = ceilings.largest(cost, sources.needed);
            let amount = amount.named(Topic::Lent, debt.lender, None);
            let kept = before.filter(|before| before.amount == amount).map(|before| before.plan);
            is_as_before = kept.is_some();
            let plan = kept.unwrap_or_else(|| Plan::new(debt, amount, &capacity));
            capacity.take(debt, &plan);
            sources.raise(index, amount);
            equity -= amount;
            loans[index] =
                Some(Borrowing { ceilings: Some(ceilings), ..Borrowing::new(plan, Some(limit)) });
        }
        for (index, funding) in fundings.iter().enumerate() {
            let notes = entity
                .debts
                .iter()
                .zip(&sources.amounts)
                .filter(|(debt, _)| funding.after_notes && debt.deferrable);
            let left = equity - notes.map(|(_, &lent)| lent).sum();
            sources.raise(index, left.times(funding.share_of_equity));
        }
        if let Some(index) = fundings.iter().position(|funding| funding.the_rest) {
            sources.raise(index, cost);
        }
        for (index, funding) in
            fundings.iter().enumerate().filter(|(_, funding)| !funding.paid_late.is_nothing())
        {
            sources.raise(index, funding.paid + funding.paid_late);
        }

        let stakes = sources.amounts.split_off(entity.debts.len());
        let sized = entity.debts.iter().zip(sources.amounts).zip(loans);
        let borrowings = sized.map(|((debt, amount), loan)| {
            let limited = loan.filter(|_| matches!(debt.size, Size::Limited(_)));
            limited.unwrap_or_else(|| Borrowing::new(Plan::new(debt, amount, &capacity), None))
        });
        let unspent = apportion_by(oversubscribed, fundings.iter().map(|funding| funding.paid));
        let (unspent_notes, unspent_stakes) = unspent.split_at(entity.debts.len());
        let stakes = fundings[entity.debts.len()..].iter().zip(stakes).zip(unspent_stakes).map(
            |((&Funding { paid, paid_late, .. }, amount), &unspent)| {
                let awaited =
                    if paid_late.is_nothing() { paid_late } else { paid_late.min(amount - paid) };
                Raised { at_close: amount - awaited, unspent, awaited, issued: Money::ZERO }
            },
        );
        let mut closing = self.cost_up(borrowings.collect(), stakes.collect(), sources.needed);
        closing.set_aside(oversubscribed, unspent_notes);
        closing
    }

    /// Loans are drawn together, in proportion, once the money paid in at close is spent.
    fn cost_up(&self, mut borrowings: Vec<Borrowing>, stakes: Vec<Raised>, gap: Money) -> Closing {
        let debts = &self.entity.debts;
        let total = |measure: &dyn Fn(&Debt, Money) -> Money| -> Money {
            debts
                .iter()
                .zip(&borrowings)
                .map(|(debt, borrowing)| measure(debt, borrowing.amount))
                .sum()
        };
        let all_fees = total(&Debt::fees);
        let drawable = total(&|debt, amount| if debt.deferrable { Money::ZERO } else { amount });
        let tax_exempt_debt =
            total(&|debt, amount| if debt.tax_exempt { amount } else { Money::ZERO });
        let raised = total(&|_, amount| amount)
            + stakes.iter().map(|stake| stake.at_close + stake.awaited).sum()
            + gap;
        let fees_at_close =
            total(&|debt, amount| if debt.deferrable { debt.fees(amount) } else { Money::ZERO });
        let at_close = raised - drawable - fees_at_close;

        let mut cost = self.fixed_cost + all_fees;
        let mut reserve = self.operations.working_capital[0] + self.operations.savings[0];
        for (debt, borrowing) in debts.iter().zip(&mut borrowings) {
            let amount = borrowing.amount;
            if debt.deferrable {
                borrowing.drawn = vec![amount; self.spent.len()];
            } else {
                let drawn = |&spent: &Money| {
                    amount.portion((spent - at_close).positive().min(drawable), drawable).named(
                        Topic::Drawn,
                        debt.lender,
                        None,
                    )
                };
                borrowing.drawn = self.spent.iter().map(drawn).collect();
                let month_balances: Money = borrowing.drawn.iter().copied().sum();
                borrowing.construction_interest = month_balances
                    .named(Topic::MonthlyBalances, debt.lender, None)
                    .scaled(debt.rate.number() / 12.0);
            }
            cost += borrowing.construction_interest + borrowing.plan.reserve[0];
            reserve += borrowing.plan.reserve[0];
        }
        // A running organisation raises nothing for its reserves, and holds what its cash allows.
        if let Some(opening) = self.entity.opening {
            cost = self.fixed_cost + all_fees;
            reserve = reserve.min(opening.cash.positive());
        }
        Closing {
            net_capital_cost: cost.named(Topic::CostToRaise, None, None),
            borrowings,
            stakes,
            reserve,
            gap,
            spare: raised - cost,
            oversubscribed: Money::ZERO,
            tax_exempt_debt,
            financed_tax_free: Vec::new(),
            receivables: Vec::new(),
        }
    }
}

struct Sources {
    needed: Money,
    amounts: Vec<Money>,
}

impl Sources {
    /// Takes all of an amount, needed or not.
    fn take(&mut self, source: usize, amount: Money) {
        if !amount.is_nothing() {
            self.amounts[source] += amount;
            self.needed = (self.needed - amount).positive();
        }
    }

    /// Lifts one source's amount towards a target, as far as money is still needed.
    fn raise(&mut self, source: usize, target: Money) {
        let wanted = (target - self.amounts[source]).positive();
        if !target.is_nothing() && !wanted.is_nothing() {
            let more = wanted.min(self.needed.named(Topic::StillNeeded, None, None));
            self.amounts[source] += more;
            self.needed -= more;
        }
    }
}
