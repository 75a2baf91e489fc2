//! Runs an entity's operating years, and records where each one leaves it.

mod closed;
mod debts;
mod elections;
mod opening;
mod paid;
mod position;
mod tiers;
mod year;

use crate::closing::Closing;
use crate::members::changes_to;
use crate::operations::{Forecast, Operations};
use crate::rounds::Programme;
use crate::tax::TaxAllocations;
use crate::tier::Tier;
use crate::working::{in_round, outside_formulas};
use crate::{
    Books, DebtOutcome, Entity, EntityOutcome, Kind, Ledger, Money, PartyId, Posting, Rate,
    StakeOutcome, Topic, Trace, Year,
};
use position::Position;

use year::{Terms, YearEnd};

/// Each round of [`pay_after_tax`] shrinks the error by the tax rate, so this is ample.
const MOST_TAX_ROUNDS: usize = 400;
/// More than rounding can move an estimate of where those rounds end.
const UNITS_SHORT: f64 = 2.0;

/// All the money that an entity raises.
pub(crate) struct Funded {
    pub closing: Closing,
    pub programme: Programme,
    /// At close, for spending that comes after it.
    pub raised_ahead: Money,
}

/// Leaves the owners' cash, or what they must make up, for `sharing`.
pub(crate) fn run(
    entity: &Entity,
    operations: Operations,
    funded: Funded,
    books: Books,
    ledger: &mut Ledger,
    allocations: &mut TaxAllocations,
) -> EntityOutcome {
    let timeline = ledger.timeline();
    let closing = &funded.closing;
    let mut terms = Terms::new(entity, &operations, (closing, &funded.programme), &books, ledger);
    let mut position = Position::opening(entity, closing);
    position.for_building = funded.raised_ahead;
    position.retained_profit = terms.profit.as_ref().map_or(Money::ZERO, |profit| profit[0]);
    let mut outcome = blank_outcome(entity, &funded, books, &terms);
    let mut residual: Vec<Money> = timeline.blank();
    let mut own_tax = allocations.open_filing(entity.party, ledger);
    let mut payments = Vec::new();

    position.name_balances(entity, 0);
    record(&mut outcome, 0, &position, closing, YearEnd::default());
    for (year, left_over) in residual.iter_mut().enumerate().skip(1) {
        terms.open_year(year, &mut position, ledger);
        let mut end = match &mut own_tax {
            None => terms.pay(year, Money::ZERO, &mut position, &mut payments),
            Some(filing) => {
                let tax_on = |payments: &[Posting]| filing.quote(year, taxable(entity, payments));
                let end = if Trace::is_writing_formulas() {
                    pay_after_rounds(
                        &terms,
                        year,
                        filing.top_rate(),
                        &mut position,
                        &mut payments,
                        tax_on,
                    )
                } else {
                    pay_after_tax(&terms, year, &mut position, &mut payments, tax_on)
                };
                filing.settle(year, taxable(entity, &payments), ledger);
                end
            }
        };
        if let Some(closed) = entity.closed.get(year - 1) {
            position.undivided += end.residual - closed.residual;
            end.residual = closed.residual;
        }
        let first = ledger.postings().len();
        payments.iter().for_each(|&payment| ledger.push(payment));
        outcome.year_ends[year] = first..ledger.postings().len();
        close_books(&mut terms, &position, &payments);
        position.name_balances(entity, year);
        record(&mut outcome, year, &position, closing, end);
        *left_over = end.residual.named(Topic::LeftForOwners, None, year);
    }
    if let Some(filing) = own_tax {
        allocations.file(filing);
    }
    for (stake, register) in outcome.stakes.iter_mut().zip(terms.registers) {
        stake.register = register.map(Into::into);
    }
    for (debt, register) in outcome.debts.iter_mut().zip(terms.lenders) {
        debt.register = register.map(Into::into);
    }
    let first_rent = -ledger.net(entity.party, |posting| posting.kind == Kind::Rent)[1];
    post_rent_deposits(
        entity,
        entity.forecast.as_ref().map_or(first_rent, |forecast| forecast.first_rent),
        ledger,
    );
    outcome.forecast.first_rent = first_rent;
    outcome.forecast.residual = residual;
    outcome.rounds = funded.programme.rounds;
    outcome
}

fn close_books(terms: &mut Terms, position: &Position, payments: &[Posting]) {
    let stakes = terms.entity.stakes.iter().zip(&position.stakes);
    let stakes = stakes.map(|(stake, own)| (stake.holder, own.interest_due, own.interest_owed));
    let debts = terms.entity.debts.iter().zip(&position.debts);
    let debts = debts.map(|(debt, owed)| (debt.lender, owed.interest_due, owed.interest));
    let books = terms.registers.iter_mut().chain(&mut terms.lenders);
    for ((class, due, still_owed), book) in stakes.chain(debts).zip(books) {
        if let Some(book) = book {
            outside_formulas(|| book.close_year(&changes_to(class, payments), due, still_owed));
        }
    }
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
    let mut owed = tax_on(payments);
    let mut pay_again = |tax: Money, payments: &mut Vec<Posting>| {
        position.clone_from(&opening);
        (terms.pay(year, tax, position, payments), tax_on(payments))
    };
    for round in 0..MOST_TAX_ROUNDS {
        if owed == tax {
            return end;
        }
        if round == 1
            && let Some(nearly) = short_of_the_limit(tax, owed)
        {
            let (_, then_owed) = pay_again(nearly, payments);
            if then_owed > nearly {
                owed = then_owed;
            }
        }
        tax = owed;
        (end, owed) = pay_again(tax, payments);
    }
    // Rounding can leave two answers a unit apart; the owners take the difference.
    end.residual += tax - owed;
    end
}

/// From the tax of the first two rounds, a little less than they are heading for. Coming at it from below
/// gives the same answer as going round by round.
fn short_of_the_limit(first: Money, second: Money) -> Option<Money> {
    let ratio = (second - first).as_f64() / first.as_f64();
    let nearly = Money::nearest(first.as_f64() / (1.0 - ratio) - UNITS_SHORT);
    (!Trace::is_recording() && ratio < 1.0 && Money::ZERO < first && second < nearly)
        .then_some(nearly)
}

/// The same result, recorded as a set number of rounds.
fn pay_after_rounds(
    terms: &Terms,
    year: Year,
    tax_rate: f64,
    position: &mut Position,
    payments: &mut Vec<Posting>,
    tax_on: impl Fn(&[Posting]) -> Money,
) -> YearEnd {
    let Entity { tiers, debts, .. } = terms.entity;
    let is_circular =
        tiers.iter().any(Tier::is_deductible) || debts.iter().any(|debt| debt.deferrable);
    // Formulas cannot stop when they agree, so they get enough rounds to shrink any year's cash to a unit.
    // With no income at all, a tax refund can still pay the interest on shares.
    let interest = position.stakes.iter().map(|shares| &shares.interest_due);
    let largest = terms
        .operations
        .cash_for_debt
        .iter()
        .chain(interest)
        .map(|cash| cash.as_f64().abs())
        .fold(1.0, f64::max);
    let rounds =
        if is_circular { (-largest.log(tax_rate)).ceil().clamp(1.0, 60.0) as u8 } else { 1 };
    let tax = (1..=rounds).fold(Money::ZERO, |tax, round| {
        in_round(round, || {
            terms.pay(year, tax, &mut position.clone(), payments);
            tax_on(payments)
        })
    });
    let settled = outside_formulas(|| {
        pay_after_tax(terms, year, &mut position.clone(), payments, &tax_on);
        tax_on(payments)
    });
    terms.pay(year, settled.following(tax.trace()), position, payments)
}

fn blank_outcome(entity: &Entity, funded: &Funded, books: Books, terms: &Terms) -> EntityOutcome {
    let (closing, operations) = (&funded.closing, terms.operations);
    let blank = || terms.timeline.blank();
    let debts = entity.debts.iter().zip(&closing.borrowings);
    let debts = debts.map(|(debt, lent)| DebtOutcome::opening(debt, &lent.plan, lent.limit));
    let stakes = entity.stakes.iter().zip(&closing.stakes).map(|(stake, raised)| StakeOutcome {
        holder: stake.holder,
        issued: stake.issued,
        terms: stake.class_terms(),
        awaited: stake.issued.map_or(raised.awaited, |_| stake.funding.paid_late),
        balance: blank(),
        rates: share_rates(entity, stake.holder),
        interest_due: blank(),
        room: terms.timeline.blank(),
        interest_owed: blank(),
        interest_lost: blank(),
        redemption_behind: blank(),
        withdrawals_waiting: blank(),
        register: None,
    });
    EntityOutcome {
        party: entity.party,
        net_capital_cost: closing.net_capital_cost,
        oversubscribed: closing.oversubscribed,
        debts: debts.collect(),
        buyout_loan: None,
        rounds: Vec::new(),
        raised_ahead: funded.raised_ahead,
        books,
        cash_for_debt: operations.cash_for_debt.clone(),
        debt_cover: terms.cover.clone(),
        working_capital_target: operations.working_capital.clone(),
        reserve: blank(),
        reserve_drawn: blank(),
        held: blank(),
        locked_up: terms.timeline.blank(),
        locked_cash: blank(),
        debt_reserve: (0..=terms.timeline.last_year())
            .map(|year| closing.borrowings.iter().map(|lent| lent.plan.reserve[year].minor()).sum())
            .map(Money::from_minor)
            .collect(),
        year_ends: terms.timeline.blank(),
        gap: blank(),
        statutory_reserve: blank(),
        stakes: stakes.collect(),
        federal_depreciation: blank(),
        state_depreciation: blank(),
        partners: entity
            .partnership
            .as_ref()
            .map(|partnership| [partnership.investor, entity.owner]),
        partnership: None,
        forecast: Forecast {
            operations: operations.clone(),
            residual: Vec::new(),
            first_rent: Money::ZERO,
        },
    }
}

fn share_rates(entity: &Entity, class: PartyId) -> Vec<Rate> {
    let rates = entity.tiers.iter().find_map(|tier| match tier {
        Tier::ShareInterest { holder, rates, .. } if *holder == class => Some(rates.clone()),
        _ => None,
    });
    rates.unwrap_or_default()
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
        debt.arrears[year] = owed.total() - borrowing.plan.balance[year] - owed.beyond_plan;
        debt.interest_due[year] = owed.interest_due;
        debt.unpaid_interest[year] = owed.interest;
    }
    outcome.reserve[year] = position.reserve;
    outcome.held[year] = position.held + position.undivided + position.earmarked();
    outcome.statutory_reserve[year] = position.statutory_reserve;
    outcome.gap[year] = position.gap;
    for (stake, shares) in outcome.stakes.iter_mut().zip(&position.stakes) {
        stake.balance[year] = shares.balance;
        stake.interest_due[year] = shares.interest_due;
        stake.room[year] = shares.room;
        stake.interest_owed[year] = shares.interest_owed;
        stake.interest_lost[year] = shares.interest_lost;
        stake.redemption_behind[year] = shares.redemption_behind.min(shares.balance);
        stake.withdrawals_waiting[year] = shares.requested.min(shares.balance);
    }
    outcome.reserve_drawn[year] = end.reserve_drawn;
    outcome.locked_up[year] = end.locked_up;
    outcome.locked_cash[year] = end.locked_cash;
}

/// A lessee's deposit is its own money, so it stays outside the entity's cash.
fn post_rent_deposits(entity: &Entity, first_rent: Money, ledger: &mut Ledger) {
    let timeline = ledger.timeline();
    for tier in &entity.tiers {
        let Tier::Rent { lessee, deposit_months, last_year, .. } = *tier else { continue };

        let deposit = first_rent.scaled(deposit_months / 12.0);
        let mut pay_lessee = |year, kind, amount| {
            ledger.post(timeline.settlement(year), PartyId::MARKET, lessee, kind, amount);
        };
        pay_lessee(0, Kind::Deposit, -deposit);
        let last_year = last_year.min(timeline.last_year());
        for year in 1..=last_year {
            let interest = timeline.pro_rata(deposit.times(entity.reserves.interest), year);
            pay_lessee(year, Kind::ReserveInterest, interest);
        }
        pay_lessee(last_year, Kind::Deposit, deposit);
    }
}
