//! What a debt owes year by year if every payment is made.

use super::{Capacity, Debt, Repayment};
use crate::{Money, Number, Rate, Topic, Year};

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub balance: Vec<Money>,
    pub interest: Vec<Money>,
    /// The service that cover is measured against: with sinking-fund deposits in place of the
    /// sum they repay, and without a bridge loan's principal.
    pub service: Vec<Money>,
    /// The debt reserve and sinking fund to hold at the end of each year.
    pub reserve: Vec<Money>,
    pub level_payment: Option<Money>,
}

impl Plan {
    /// Each balance is the exact one rounded, so rounding never builds up into the last payment.
    pub(crate) fn new(debt: &Debt, amount: Money, capacity: &Capacity) -> Self {
        let last = capacity.last_year();
        let (grace, term) = debt.repayment_window(last);
        let level = match debt.repayment {
            Repayment::Level { balloon } => {
                Some(Annuity::new(amount, balloon, debt.rate, term - grace))
            }
            _ => None,
        };
        let shape = match debt.repayment {
            Repayment::Sculpted { cover } => capacity.sculpted_balances(debt, cover),
            Repayment::Bridge => capacity.receivable_after(),
            Repayment::RevenueShare { share, multiple } => {
                capacity.shared_so_far(share, amount.scaled(multiple))
            }
            _ => Vec::new(),
        };
        let balance_after = |year: Year| match (debt.repayment, level) {
            _ if year == 0 => amount,
            (Repayment::Bridge, _) => amount.min(shape[year]),
            _ if year >= term => Money::ZERO,
            (Repayment::Sculpted { .. }, _) => amount.portion(shape[year], shape[0]),
            (Repayment::RevenueShare { multiple, .. }, _) => {
                (amount - Money::nearest(shape[year].number() / multiple)).positive()
            }
            _ if year <= grace => amount,
            (_, Some(annuity)) => annuity.balance(term - year),
            (Repayment::FixedPrincipal, _) => {
                amount - amount.instalments(year - grace, term - grace)
            }
            _ => amount,
        };
        let sunk = |year: Year| match debt.repayment {
            Repayment::Bullet { sinking_fund: true } if year < term => {
                amount.instalments(year, term)
            }
            _ => Money::ZERO,
        };
        let balance: Vec<Money> = (0..=last)
            .map(|year| balance_after(year).named(Topic::PlannedBalance, debt.lender, year))
            .collect();
        let (mut interest, mut service) = (vec![Money::ZERO], vec![Money::ZERO]);
        for year in 1..=last {
            let principal = balance[year - 1] - balance[year];
            let charge = match level {
                // The interest takes up the rounding, so that the payment stays level.
                Some(annuity) if (grace + 1..=term).contains(&year) && debt.rate > Rate::ZERO => {
                    let balloon = if year == term { annuity.balloon } else { Money::ZERO };
                    (annuity.payment() + balloon - principal).positive()
                }
                _ if matches!(debt.repayment, Repayment::RevenueShare { .. }) => {
                    if year <= term {
                        (shape[year] - shape[year - 1] - principal).positive()
                    } else {
                        Money::ZERO
                    }
                }
                _ => balance[year - 1].times(debt.rate),
            };
            let charge = charge.named(Topic::PlannedInterest, debt.lender, year);
            let due = match debt.repayment {
                Repayment::Bridge => charge,
                _ => charge + principal + sunk(year) - sunk(year - 1),
            };
            interest.push(charge);
            service.push(due.named(Topic::DebtService, debt.lender, year));
        }
        let reserve_for = |year: Year| {
            let next = crate::time::in_year(&service, year + 1).positive();
            (next.scaled(debt.reserve_months / 12.0) + sunk(year)).named(
                Topic::DebtReserve,
                debt.lender,
                year,
            )
        };
        let reserve = (0..=last).map(reserve_for).collect();
        Self { balance, interest, service, reserve, level_payment: level.map(Annuity::payment) }
    }

    /// Keeps part of the sum lent in reserve, to meet its share of each repayment.
    pub(crate) fn hold_towards_capital(&mut self, unspent: Money) {
        let lent = self.balance[0];
        for (reserve, &owed) in self.reserve.iter_mut().zip(&self.balance) {
            *reserve += (owed - *reserve).portion(unspent, lent);
        }
    }
}

impl Debt {
    /// The last interest-only year and the last year, cut to fit the project's life.
    pub(super) fn repayment_window(&self, last_year: Year) -> (Year, Year) {
        let term = self.term.clamp(1, last_year);
        (self.interest_only_years.min(term - 1), term)
    }
}

#[derive(Clone, Copy)]
struct Annuity {
    exact_payment: Number,
    balloon: Money,
    rate: Number,
}

impl Annuity {
    fn new(amount: Money, balloon: Money, rate: Rate, years: Year) -> Self {
        let annuity =
            Self { exact_payment: Number::ZERO, balloon: balloon.min(amount), rate: rate.number() };
        let (factor, balloon_worth) = annuity.factors(years);
        let payment = (amount.number() - balloon_worth) / factor;
        Self { exact_payment: payment.named(Topic::LevelPayment, None, None), ..annuity }
    }

    /// The worth today of 1 a year, and of the balloon, with so many years to go.
    fn factors(self, years: Year) -> (Number, Number) {
        let years = Number::from(years as f64).named(Topic::YearsLeft, None, None);
        let factor = self.rate.annuity(years).named(Topic::AnnuityFactor, None, None);
        (factor, self.balloon.number() / (1.0 + self.rate).power(years))
    }

    fn payment(self) -> Money {
        Money::nearest(self.exact_payment)
    }

    fn balance(self, years_left: Year) -> Money {
        let (factor, balloon_worth) = self.factors(years_left);
        Money::nearest(self.exact_payment * factor + balloon_worth)
    }
}
