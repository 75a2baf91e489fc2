//! What a debt owes year by year if every payment is made.

use super::term::Term;
use super::{Capacity, Debt, EarlyRepayment, Repayment};
use crate::{Money, Number, Rate, Timeline, Topic, Year};

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub amount: Money,
    /// The year before the first that bears interest.
    origin: Year,
    pub balance: Vec<Money>,
    pub interest: Vec<Money>,
    /// The service that cover is measured against: with sinking-fund deposits in place of the
    /// sum they repay, and without a bridge loan's principal.
    pub service: Vec<Money>,
    /// The debt reserve and sinking fund to hold at the end of each year.
    pub reserve: Vec<Money>,
    pub level_payment: Option<Money>,
    /// In the order of the debt's own.
    pub repaid_early: Vec<Money>,
}

impl Plan {
    /// Each balance is the exact one rounded, so rounding never builds up into the last payment.
    pub(crate) fn new(debt: &Debt, amount: Money, capacity: &Capacity) -> Self {
        let timeline = capacity.timeline;
        let term = Term::of(debt, timeline);
        let shape = match debt.repayment {
            Repayment::Sculpted { cover } => capacity.sculpted_balances(debt, cover),
            Repayment::Bridge => capacity.receivable_after(),
            Repayment::RevenueShare { share, multiple } => {
                capacity.shared_so_far(term, share, amount.scaled(multiple))
            }
            _ => Vec::new(),
        };
        let mut schedule = Schedule { debt, amount, term, shape, annuity: None };
        let mut plan = Self {
            amount,
            origin: term.origin,
            balance: timeline.blank(),
            interest: timeline.blank(),
            service: timeline.blank(),
            reserve: timeline.blank(),
            level_payment: None,
            repaid_early: Vec::new(),
        };
        if debt.drawn.is_none() {
            plan.balance[0] = amount.named(Topic::PlannedBalance, debt.lender, 0);
        }
        for year in term.origin + 1..=term.matures_in {
            let opening = plan.opening(year);
            schedule.set_level_payment(opening, year);
            plan.level_payment = plan.level_payment.or(schedule.annuity.map(Annuity::payment));
            plan.balance[year] =
                schedule.balance_after(year).named(Topic::PlannedBalance, debt.lender, year);
            let principal = opening - plan.balance[year];
            let charge = schedule.interest(year, opening, principal);
            plan.interest[year] = charge.named(Topic::PlannedInterest, debt.lender, year);
            let due = match debt.repayment {
                Repayment::Bridge => plan.interest[year],
                _ => {
                    plan.interest[year] + principal + schedule.sunk(year) - schedule.sunk(year - 1)
                }
            };
            plan.service[year] = due.named(Topic::DebtService, debt.lender, year);
        }
        for year in debt.drawn.map_or(0, |day| day.year)..term.matures_in {
            let next = plan.service[year + 1].positive().scaled(debt.reserve_months / 12.0);
            plan.reserve[year] =
                (next + schedule.sunk(year)).named(Topic::DebtReserve, debt.lender, year);
        }
        for early in &debt.early {
            let repaid = plan.repay_early(debt, early, timeline);
            plan.repaid_early.push(repaid);
        }
        plan
    }

    /// What is owed as a year starts, or on being drawn in it.
    pub(crate) fn opening(&self, year: Year) -> Money {
        if year == self.origin + 1 && self.balance[self.origin].is_nothing() {
            self.amount
        } else {
            self.balance[year - 1]
        }
    }

    /// Returns what is paid on its day.
    fn repay_early(&mut self, debt: &Debt, early: &EarlyRepayment, timeline: Timeline) -> Money {
        let year = early.day.year;
        let Some(&owed) = self.balance.get(year).filter(|_| year > self.origin) else {
            return Money::ZERO;
        };
        let rest_of_year = timeline.years_since(Some(early.day), year);
        // Until the year ends, the capital in its usual payment is still owed too.
        let not_yet_due = if rest_of_year > 0.0 {
            (self.service[year] - self.interest[year]).positive()
        } else {
            Money::ZERO
        };
        let all = owed + not_yet_due;
        let repaid = early.amount.map_or(all, |amount| amount.min(all));
        let repaid = repaid.named(Topic::RepaidEarly, debt.lender, year);
        let kept = (owed - repaid).positive();
        let stops_earning = early.amount.map_or(self.opening(year), |_| repaid);
        let saved = stops_earning
            .times(debt.rate_in(year))
            .for_part_of_year(rest_of_year, year)
            .min(self.interest[year]);
        self.interest[year] -= saved;
        self.service[year] -= saved + (repaid - owed).positive();
        self.balance[year] = kept;
        let later = [&mut self.balance, &mut self.interest, &mut self.service]
            .into_iter()
            .flat_map(|by_year| &mut by_year[year + 1..]);
        for amount in later.chain(&mut self.reserve[year..]) {
            *amount = if early.amount.is_some() { amount.portion(kept, owed) } else { Money::ZERO };
        }
        repaid
    }

    /// Keeps part of the sum lent in reserve, to meet its share of each repayment.
    pub(crate) fn hold_towards_capital(&mut self, unspent: Money) {
        let lent = self.balance[0];
        for (reserve, &owed) in self.reserve.iter_mut().zip(&self.balance) {
            *reserve += (owed - *reserve).portion(unspent, lent);
        }
    }
}

/// The rule behind a [`Plan`].
struct Schedule<'a> {
    debt: &'a Debt,
    amount: Money,
    term: Term,
    /// By year, for a debt that follows the entity's cash.
    shape: Vec<Money>,
    annuity: Option<Annuity>,
}

impl Schedule<'_> {
    /// A rate that varies sets it afresh each year, on what is left. Interest on the original sum is
    /// level already, so that debt needs only equal instalments.
    fn set_level_payment(&mut self, opening: Money, year: Year) {
        let Self { debt, term, .. } = *self;
        if let Repayment::Level { balloon } = debt.repayment
            && !debt.on_original_sum
            && (self.annuity.is_none() || !debt.rates.is_empty())
        {
            let (owed, gone) = match self.annuity {
                None => (self.amount, term.grace),
                Some(_) => (opening, term.age(year - 1).max(term.grace)),
            };
            self.annuity = Some(Annuity::new(owed, balloon, debt.rate_in(year), term.years - gone));
        }
    }

    fn balance_after(&self, year: Year) -> Money {
        let Self { amount, term, ref shape, .. } = *self;
        match (self.debt.repayment, self.annuity) {
            (Repayment::Bridge, _) => amount.min(shape[year]),
            _ if year >= term.matures_in => Money::ZERO,
            (Repayment::Sculpted { .. }, _) => amount.portion(shape[year], shape[term.origin]),
            (Repayment::RevenueShare { multiple, .. }, _) => {
                (amount - Money::nearest(shape[year].number() / multiple)).positive()
            }
            _ if term.is_in_grace(year) => amount,
            (_, Some(annuity)) => annuity.balance(term.years - term.age(year)),
            (Repayment::FixedPrincipal | Repayment::Level { .. }, _) => {
                amount - amount.accrued(term.age(year) - term.grace, term.years - term.grace)
            }
            _ => amount,
        }
    }

    fn interest(&self, year: Year, opening: Money, principal: Money) -> Money {
        let Self { debt, term, .. } = *self;
        let rate = debt.rate_in(year);
        let is_level =
            term.part(year) == 1.0 && term.age(year - 1) >= term.grace && rate > Rate::ZERO;
        match (debt.repayment, self.annuity) {
            // The interest takes up the rounding, so that the payment stays level.
            (_, Some(annuity)) if is_level => {
                let balloon = if year == term.matures_in { annuity.balloon } else { Money::ZERO };
                (annuity.payment() + balloon - principal).positive()
            }
            (Repayment::RevenueShare { .. }, _) => {
                (self.shape[year] - self.shape[year - 1] - principal).positive()
            }
            _ => {
                let is_flat = debt.on_original_sum && debt.repayment != Repayment::Bridge;
                let earning = if is_flat { self.amount } else { opening };
                earning.times(rate).for_part_of_year(term.part(year), year)
            }
        }
    }

    /// In the sinking fund at the end of a year.
    fn sunk(&self, year: Year) -> Money {
        match self.debt.repayment {
            Repayment::Bullet { sinking_fund: true } if year < self.term.matures_in => {
                self.amount.accrued(self.term.age(year), self.term.years)
            }
            _ => Money::ZERO,
        }
    }
}

#[derive(Clone, Copy)]
struct Annuity {
    exact_payment: Number,
    balloon: Money,
    rate: Number,
}

impl Annuity {
    fn new(amount: Money, balloon: Money, rate: Rate, years: f64) -> Self {
        let annuity =
            Self { exact_payment: Number::ZERO, balloon: balloon.min(amount), rate: rate.number() };
        let (factor, balloon_worth) = annuity.factors(years);
        let payment = (amount.number() - balloon_worth) / factor;
        Self { exact_payment: payment.named(Topic::LevelPayment, None, None), ..annuity }
    }

    /// The worth today of 1 a year, and of the balloon, with so many years to go.
    fn factors(self, years: f64) -> (Number, Number) {
        let years = Number::from(years).named(Topic::YearsLeft, None, None);
        let factor = self.rate.annuity(years).named(Topic::AnnuityFactor, None, None);
        (factor, self.balloon.number() / (1.0 + self.rate).power(years))
    }

    fn payment(self) -> Money {
        Money::nearest(self.exact_payment)
    }

    fn balance(self, years_left: f64) -> Money {
        let (factor, balloon_worth) = self.factors(years_left);
        Money::nearest(self.exact_payment * factor + balloon_worth)
    }
}
