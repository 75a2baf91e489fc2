//! Loans, bonds, notes and lease-purchases: money that is owed back with interest.

mod capacity;
mod schedule;
mod sizing;
mod term;

pub(crate) use capacity::Capacity;
pub(crate) use schedule::Plan;
pub(crate) use sizing::Ceilings;

use crate::members::{Book, ClassTerms};
use crate::{Day, Funding, Holdings, Money, Number, PartyId, Rate, Year};
use bon::Builder;
use std::rc::Rc;

#[derive(Builder, Clone, Debug)]
pub struct Debt {
    pub(crate) lender: PartyId,
    pub(crate) size: Size,
    /// With none, it is drawn while the first plant is built.
    pub(crate) drawn: Option<Day>,
    pub(crate) rate: Rate,
    /// By year, in place of the one rate.
    #[builder(default)]
    pub(crate) rates: Vec<Rate>,
    /// Interest is on the sum lent, however much has been repaid.
    #[builder(default)]
    pub(crate) on_original_sum: bool,
    pub(crate) term: Year,
    /// It ends with this year, whatever its term.
    pub(crate) due_in: Option<Year>,
    /// Earliest first.
    #[builder(default)]
    pub(crate) early: Vec<EarlyRepayment>,
    #[builder(default)]
    pub(crate) interest_only_years: Year,
    pub(crate) repayment: Repayment,
    /// Paid only from spare cash, with arrears bearing interest. Such debt is all paid in at
    /// close and earns from the start of service; other debt is drawn as building needs it.
    #[builder(default)]
    pub(crate) deferrable: bool,
    #[builder(default)]
    pub(crate) closing_cost: Money,
    #[builder(default)]
    pub(crate) fee_rate: Rate,
    /// In equal parts over the term.
    #[builder(default)]
    pub(crate) fees_deductible: bool,
    /// Of next year's debt service.
    #[builder(default)]
    pub(crate) reserve_months: Number,
    #[builder(default)]
    pub(crate) tax_exempt: bool,
    pub(crate) servicer: Option<Servicer>,
    /// An owner who puts in the last repayment, so that it does not come out of the year's cash.
    pub(crate) repaid_by: Option<PartyId>,
    /// The members who lend it, if any of them joins or leaves later.
    pub(crate) holdings: Option<Holdings>,
}

impl Debt {
    pub(crate) fn rate_in(&self, year: Year) -> Rate {
        self.rates.get(year).copied().unwrap_or(self.rate)
    }

    /// The share of a year that comes after it is drawn.
    pub(crate) fn part_held(&self, year: Year) -> f64 {
        self.drawn.filter(|day| day.year == year).map_or(1.0, |day| 1.0 - day.elapsed)
    }

    pub(crate) fn class_terms(&self) -> ClassTerms {
        let is_open_debt = self.holdings.is_some();
        let on_original_sum = is_open_debt && self.on_original_sum;
        ClassTerms { issued: self.drawn, is_open_debt, on_original_sum, ..ClassTerms::default() }
    }

    /// What it costs to arrange a loan of this size.
    pub(crate) fn fees(&self, amount: Money) -> Money {
        if amount > Money::ZERO {
            self.closing_cost + amount.times(self.fee_rate)
        } else {
            Money::ZERO
        }
    }

    /// Who is paid them.
    pub(crate) fn arranger(&self) -> PartyId {
        self.servicer.map_or(self.lender, |servicer| servicer.party)
    }
}

/// Interest on it stops that day, and the later payments fall in proportion.
#[derive(Clone, Copy, Debug)]
pub struct EarlyRepayment {
    pub day: Day,
    /// None is all that is owed.
    pub amount: Option<Money>,
}

/// A go-between that takes the closing fees, and a yearly fee out of the lender's payments.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Servicer {
    pub(crate) party: PartyId,
    /// Of the opening balance.
    pub(crate) yearly_fee: Rate,
}

#[derive(Clone, Copy, Debug)]
pub enum Size {
    /// As much as the limits allow, but no more than is needed.
    Limited(Limits),
    /// Raised the way equity is.
    Subscribed(Funding),
}

#[derive(Builder, Clone, Copy, Debug)]
pub struct Limits {
    pub(crate) amount: Option<Money>,
    share_of_cost: Option<Rate>,
    /// The lowest cover allowed for this debt and those above it together.
    cover: Option<Number>,
}

/// What stopped a debt from being larger.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Amount,
    ShareOfCost,
    Cover,
    /// The grants and credit payments that a bridge loan waits for.
    Receivables,
    Need,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Repayment {
    /// Equal payments, and a final sum on top of the last.
    Level {
        balloon: Money,
    },
    FixedPrincipal,
    /// Payments follow the cash available, at this cover.
    Sculpted {
        cover: Number,
    },
    /// All at the end of the term, optionally saved up in equal parts.
    Bullet {
        sinking_fund: bool,
    },
    /// A share of income until a multiple of the amount is paid. Each payment is capital and return
    /// in that proportion, and any capital still out at the end of the term is due then.
    RevenueShare {
        share: Rate,
        multiple: Number,
    },
    /// As grants and the cash for an investment credit arrive, whatever the term.
    Bridge,
}

#[derive(Clone, Debug)]
pub struct DebtOutcome {
    pub lender: PartyId,
    pub amount: Money,
    pub limit: Option<Limit>,
    /// None if it is drawn at close.
    pub drawn: Option<Day>,
    /// The regular payment of a level schedule.
    pub level_payment: Option<Money>,
    /// Owed at the end of each year, unpaid interest included.
    pub balance: Vec<Money>,
    /// The part of that balance which is overdue.
    pub arrears: Vec<Money>,
    pub unpaid_interest: Vec<Money>,
    pub interest_due: Vec<Money>,
    pub(crate) terms: ClassTerms,
    /// As the last year left it, if its lenders have one.
    pub(crate) register: Option<Rc<dyn Book>>,
    /// What each early repayment came to, earliest first.
    pub repaid_early: Vec<Money>,
}

impl DebtOutcome {
    /// Before any year is recorded.
    pub(crate) fn opening(debt: &Debt, plan: &Plan, limit: Option<Limit>) -> Self {
        let blank = || vec![Money::ZERO; plan.balance.len()];
        Self {
            lender: debt.lender,
            amount: plan.amount,
            limit,
            drawn: debt.drawn,
            level_payment: plan.level_payment,
            balance: blank(),
            arrears: blank(),
            unpaid_interest: blank(),
            interest_due: blank(),
            terms: debt.class_terms(),
            register: None,
            repaid_early: plan.repaid_early.clone(),
        }
    }
}
