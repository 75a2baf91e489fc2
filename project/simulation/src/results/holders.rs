//! What each holder of a class stands to lose. One's gain does not make up another's loss.

use super::Accounts;
use finance_core::{Kind, Moment, Money};

pub(super) type Payment = (Moment, Kind, Money);

pub(super) fn moves_capital(kind: Kind) -> bool {
    use Kind::*;
    let adds = matches!(kind, Contribution | ShareIssue | Subscription | Reinvestment | LoanDraw);
    adds || matches!(
        kind,
        Transfer | Repurchase | Withdrawal | Redemption | Principal | CapitalReturn
    )
}

/// What is left of someone's shares or notes after all their payments.
#[derive(Clone, Copy, Default)]
pub(super) struct Unrepaid {
    pub capital: Money,
    /// The dividends and refunds that they had, which can make it up.
    pub surplus: Money,
}

impl Unrepaid {
    pub(super) fn of(payments: impl Iterator<Item = Payment>) -> Self {
        let mut unrepaid = Self::default();
        for (_, kind, amount) in payments {
            match kind {
                _ if moves_capital(kind) => unrepaid.capital -= amount,
                Kind::Dividend | Kind::Patronage => unrepaid.surplus += amount,
                _ => {}
            }
        }
        unrepaid
    }

    pub(super) fn beyond_surplus(self) -> Money {
        (self.capital - self.surplus).positive()
    }
}

impl Accounts {
    /// Adds up a loss over a class. With no dates on the register, all its holders fare alike.
    pub(super) fn holder_by_holder(
        &self,
        class: usize,
        loss: impl Fn(&mut dyn Iterator<Item = Payment>) -> Money,
    ) -> Money {
        if self.roster.classes[class].has_events {
            let split = self.split(class);
            (0..split.holders()).map(|holder| loss(&mut split.member(holder))).sum()
        } else {
            loss(&mut self.class_payments(class))
        }
    }
}
