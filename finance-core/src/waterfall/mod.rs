//! Runs an entity's operating years, and records where each one leaves it.

mod year;

use crate::closing::Closing;
use crate::entity::Operations;
use crate::tax::Books;
use crate::{
    DebtOutcome, Entity, EntityOutcome, Kind, Ledger, Money, PartyId, Posting, Tier, Year,
};
use year::{Position, Terms, YearEnd};

/// Each round of [`pay_after_tax`] shrinks the error by the tax rate, so this is ample.
const MOST_TAX_ROUNDS: usize = 400;

/// Returns the outcome, and by year the cash left for the owners to share or to make up.
pub(crate) fn run(
    entity: &Entity,
    operations: Operations,
    closing: Closing,
    ledger: &mut Ledger,
    books: &mut Books,
) -> (EntityOutcome, Vec<Money>) {
    let timeline = ledger.timeline();
    let terms = Terms::new(entity, &operations, &closing, ledger);
    let mut position = Position::opening(&closing);
    let mut outcome = blank_outcome(entity, &closing, &operations, &terms);
    let mut residual: Vec<Money> = timeline.blank();
    let mut own_tax = books.open_filing(entity.party, ledger);
    let mut payments = Vec::new();

    record(&mut outcome, 0, &position, &closing, YearEnd::default());
    for (year, left_over) in residual.iter_mut().enumerate().skip(1) {
        let end = match &mut own_tax {
            None => terms.pay(year, Money::ZERO, &mut position, &mut payments),
            Some(account) => {
                let tax_on = |payments: &[Posting]| account.quote(year, taxable(entity, payments));
                let end = pay_after_tax(&terms, year, &mut position, &mut payments, tax_on);
                account.settle(year, taxable(entity, &payments), ledger);
                end
            }
        };
        payments.iter().for_each(|&payment| ledger.push(payment));
        record(&mut outcome, year, &position, &closing, end);
        *left_over = end.residual;
    }
    if let Some(account) = own_tax {
        books.file(account);
    }
    post_rent_deposits(entity, ledger);
    (outcome, residual)
}

fn taxable(entity: &Entity, payments: &[Posting]) -> Money {
    payments.iter().map(|payment| payment.taxable_for(entity.party)).sum()
}

/// Tax leaves less for payments that are themselves deductible, so it is repeated until it agrees.
fn pay_after_tax(
    terms: &Terms,
    year: Year,
    position: &mut Position,
    payments: &mut Vec<Posting>,
    tax_on: impl Fn(&[Posting]) -> Money,
) -> YearEnd {
    let opening = position.clone();
    let mut tax = Money::ZERO;
    let mut end = terms.pay(year, tax, position, payments);
    for _ in 0..MOST_TAX_ROUNDS {
        let owed = tax_on(payments);
        if owed == tax {
            return end;
        }
        tax = owed;
        position.clone_from(&opening);
        end = terms.pay(year, tax, position, payments);
    }
    // Rounding can leave two answers a unit apart; the owners take the difference.
    end.residual += tax - tax_on(payments);
    end
}

fn blank_outcome(
    entity: &Entity,
    closing: &Closing,
    operations: &Operations,
    terms: &Terms,
) -> EntityOutcome {
    let blank = || terms.timeline.blank();
    let debts = entity.debts.iter().zip(&closing.borrowings).map(|(debt, borrowing)| DebtOutcome {
        lender: debt.lender,
        amount: borrowing.amount,
        limit: borrowing.limit,
        level_payment: borrowing.plan.level_payment,
        balance: blank(),
        arrears: blank(),
        unpaid_interest: blank(),
    });
    EntityOutcome {
        party: entity.party,
        net_capital_cost: closing.net_capital_cost,
        debts: debts.collect(),
        cash_for_debt: operations.cash_for_debt.clone(),
        debt_cover: terms.cover.clone(),
        working_capital_target: operations.working_capital.clone(),
        reserve: blank(),
        reserve_drawn: blank(),
        held: blank(),
        locked_up: terms.timeline.blank(),
        gap: blank(),
        share_interest_owed: blank(),
        share_interest_lost: blank(),
        federal_depreciation: blank(),
        state_depreciation: blank(),
        partnership: None,
    }
}

fn record(
    outcome: &mut EntityOutcome,
    year: Year,
    position: &Position,
    closing: &Closing,
    end: YearEnd,
) {
    let debts = outcome.debts.iter_mut().zip(&position.debts).zip(&closing.borrowings);
    for ((debt, owed), borrowing) in debts {
        debt.balance[year] = owed.total();
        debt.arrears[year] = owed.total() - borrowing.plan.balance[year];
        debt.unpaid_interest[year] = owed.interest;
    }
    outcome.reserve[year] = position.reserve;
    outcome.held[year] = position.held;
    outcome.gap[year] = position.gap;
    outcome.share_interest_owed[year] = position.stakes.iter().map(|owed| owed.interest).sum();
    outcome.reserve_drawn[year] = end.reserve_drawn;
    outcome.locked_up[year] = end.locked_up;
    outcome.share_interest_lost[year] = end.share_interest_lost;
}

/// A lessee's deposit is its own money, so it stays outside the entity's cash.
fn post_rent_deposits(entity: &Entity, ledger: &mut Ledger) {
    let timeline = ledger.timeline();
    for tier in &entity.tiers {
        let Tier::Rent { lessor, deposit_months, .. } = *tier else { continue };
        let first_rent = ledger.net(lessor, |posting| posting.kind == Kind::Rent)[1];
        let deposit = first_rent.scaled(deposit_months / 12.0);
        let mut pay_owner = |year, kind, amount| {
            ledger.post(timeline.settlement(year), PartyId::MARKET, entity.owner, kind, amount);
        };
        pay_owner(0, Kind::Deposit, -deposit);
        for year in 1..=timeline.last_year() {
            pay_owner(year, Kind::ReserveInterest, deposit.times(entity.reserves.interest));
        }
        pay_owner(timeline.last_year(), Kind::Deposit, deposit);
    }
}
