//! The highest rate on a co-op's main shares that each thing allows.

use crate::deal::{Case, Outturn};
use crate::results::{Accounts, statements};
use finance_core::{EntityOutcome, Heading, Money};
use messages::Amount;
use model::file::actuals::ActualYear;
use model::input::n;
use std::rc::Rc;

/// Rates are whole hundredths of a percent, rounded down.
const STEPS: f64 = 10_000.0;
/// The highest that can be declared.
const TOP_STEP: u32 = 5000;
/// Each year's rounding can add a unit to a shortfall.
const ROUNDING: Money = Money::from_minor(100);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound {
    pub rate: f64,
    /// The interest at that rate.
    pub amount: Amount,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PayoutLimits {
    /// This year's and earlier years' that has not been paid out, less the statutory reserve.
    pub profit: Bound,
    /// Whether the co-op's own terms hold its interest to that.
    pub profit_binds: bool,
    /// After running costs, tax, debts, working capital and savings for replacements.
    pub cash: Bound,
    /// What is left of that after lenders' reserves and covenants. None with no debt.
    pub lenders: Option<Bound>,
    /// Any more, and some other payment is missed or late that would not be with no interest this year.
    /// None if they could bear all that the other limits allow.
    pub coming_years: Option<Bound>,
    pub most: Bound,
    /// By the board, or else by the terms.
    pub declared: Bound,
}

struct Probe<'a> {
    case: Case<'a>,
    accounts: Accounts,
    actual: ActualYear,
}

impl Probe<'_> {
    fn at(&mut self, step: u32) -> Option<&Accounts> {
        let declared_rate = Some(n(f64::from(step) / STEPS));
        self.case.stand_in = Some(ActualYear { declared_rate, ..self.actual.clone() });
        let outturn = Outturn::as_forecast(self.case.contents);
        self.accounts.replace_run(self.case.play_out(outturn).ok()?);
        Some(&self.accounts)
    }

    fn shortfalls(&mut self, step: u32) -> Option<[Money; 3]> {
        let accounts = self.at(step)?;
        Some([
            accounts.cash_short(),
            accounts.missed_payments(|_| true),
            accounts.capital_paid_late(|_| true),
        ])
    }

    /// The highest step, up to this one, at which nobody goes shorter than at none.
    fn highest_safe(&mut self, ceiling: u32) -> Option<u32> {
        let least = self.shortfalls(0)?;
        let mut is_safe = |step| {
            let found = self.shortfalls(step);
            found.is_some_and(|found| {
                found.iter().zip(least).all(|(&own, least)| own <= least + ROUNDING)
            })
        };
        if is_safe(ceiling) {
            return Some(ceiling);
        }
        let (mut safe, mut unsafe_from) = (0, ceiling);
        while unsafe_from - safe > 1 {
            let middle = (safe + unsafe_from) / 2;
            *(if is_safe(middle) { &mut safe } else { &mut unsafe_from }) = middle;
        }
        Some(safe)
    }
}

/// Before any of the year's payouts.
fn retained_profit(accounts: &Accounts, coop: &EntityOutcome, year: usize) -> Money {
    let paid_out =
        accounts.ledger().net(coop.party, |paid| Heading::of(paid, coop.party) == Heading::Payout);
    statements::retained_profit(accounts, coop)[year]
        - paid_out[year]
        - coop.statutory_reserve[year]
}

impl PayoutLimits {
    pub(super) fn new(mut case: Case, mut accounts: Accounts, year: usize) -> Option<Self> {
        let (terms, _) =
            case.option.cooperative().filter(|_| accounts.closed_years.get(year).is_none())?;
        let declared = accounts.run.settlement.entities.last()?.stakes.first()?;
        let (declared_rate, declared_due) =
            (declared.rates.get(year)?.as_f64(), declared.interest_due[year]);
        let currency = case.currency();
        let entered = case.contents.actual_year(year);
        let actual = entered.map_or_else(|| ActualYear::blank(year), |(_, actual)| actual.clone());
        case.roster = Rc::new(case.roster.pooled());
        accounts.roster = case.roster.clone();
        let mut probe = Probe { case, accounts, actual };

        // At the top rate, tax is what it is when all there is goes in interest.
        let accounts = probe.at(TOP_STEP)?;
        let coop = accounts.run.settlement.entities.last()?;
        let shares = coop.stakes.first()?;
        let per_step = Some(shares.interest_due[year].as_f64() / f64::from(TOP_STEP))
            .filter(|&sum| sum > 0.0)?;
        let step_for = |room: Money| {
            let spare = (room - shares.interest_owed[year - 1]).as_f64();
            ((spare / per_step + 1e-9) as u32).min(TOP_STEP)
        };
        let room = shares.room[year];
        let profit = step_for(room.profit.unwrap_or_else(|| retained_profit(accounts, coop, year)));
        let lenders = step_for(room.cash);
        let cash = step_for(
            room.cash + coop.locked_cash[year] + coop.debt_reserve[year].min(coop.reserve[year]),
        );
        let has_debt = coop.debts.iter().any(|debt| debt.balance[year] > Money::ZERO);

        let profit_binds = terms.profit_limit.as_ref().is_some_and(|limit| limit.interest_too);
        let most = probe.highest_safe(if profit_binds { lenders.min(profit) } else { lenders })?;
        let bound = |step: u32| Bound {
            rate: f64::from(step) / STEPS,
            amount: currency.amount(Money::nearest(per_step * f64::from(step))),
        };
        let is_held_back = most < lenders && (!profit_binds || most < profit);
        Some(Self {
            profit: bound(profit),
            profit_binds,
            cash: bound(cash),
            lenders: has_debt.then(|| bound(lenders)),
            coming_years: is_held_back.then(|| bound(most)),
            most: bound(most),
            declared: Bound { rate: declared_rate, amount: currency.amount(declared_due) },
        })
    }
}
