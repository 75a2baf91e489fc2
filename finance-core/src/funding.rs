//! How much a shareholder or a lender of notes puts in.

use crate::{Money, Rate};
use bon::Builder;

/// How much someone puts in: the largest of these. Only what is already paid can be more than is needed.
#[derive(Builder, Clone, Copy, Debug, Default)]
pub struct Funding {
    #[builder(skip)]
    pub(crate) paid: Money,
    /// Paid in during year 1.
    #[builder(skip)]
    pub(crate) paid_late: Money,
    #[builder(skip)]
    pub(crate) after_notes: bool,
    #[builder(default)]
    pub(crate) amount: Money,
    /// Of everything to be paid for, less grants.
    #[builder(default)]
    pub(crate) share_of_cost: Rate,
    /// Of what loans leave.
    #[builder(default)]
    pub(crate) share_of_equity: Rate,
    #[builder(default)]
    pub(crate) working_capital: bool,
    /// Whatever nobody else provides.
    #[builder(default)]
    pub(crate) the_rest: bool,
}

impl Funding {
    /// With money that is a fact, and so is taken whatever is needed.
    pub fn already_paid(self, paid: Money) -> Self {
        Self { paid, ..self }
    }

    /// With money that comes in year 1. Bills wait for it, as far as nobody has paid by close.
    pub fn awaiting(self, paid_late: Money) -> Self {
        Self { paid_late, ..self }
    }

    pub fn at_least(self, amount: Money) -> Self {
        if amount > self.amount { Self { amount, ..self } } else { self }
    }

    pub fn or_the_rest(self) -> Self {
        Self { the_rest: true, ..self }
    }

    /// Its share of equity is of what notes leave too.
    pub fn after_notes(self) -> Self {
        Self { after_notes: true, ..self }
    }
}
