//! What became of the loans, the flip and the tax credits.

use super::{Accounts, labels};
use crate::deal::gain_as_owners;
use finance_core::{EntityOutcome, Money, Posting};
use messages::{Amount, text};
use serde::Serialize;

/// A loan, an issue of notes or a lease-purchase.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Loan {
    pub lender: String,
    pub amount: Amount,
    /// What stops it from being larger: `amount`, `share_of_cost`, `cover`, `receivables` or `need`.
    pub limit: Option<&'static str>,
    pub level_payment: Option<Amount>,
    pub unpaid_at_end: Amount,
}

/// When a partnership's shares change, and any buyout.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Flip {
    /// The names of the two partners.
    pub investor: String,
    pub owner: String,
    /// The last year of each stage that ended.
    pub stage_end_years: Vec<usize>,
    /// On its flows after tax up to the end of the first stage.
    pub investor_irr_at_flip: Option<f64>,
    pub buyout_price: Option<Amount>,
}

/// Tax credits at face value. The other amounts add up to `earned`.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Credits {
    pub earned: Amount,
    pub cut: Amount,
    pub used: Amount,
    pub sold: Amount,
    pub refunded: Amount,
    pub recaptured: Amount,
    pub wasted: Amount,
}

impl Accounts {
    pub(super) fn loans(&self) -> Vec<Loan> {
        let loans =
            self.run.settlement.entities.iter().flat_map(EntityOutcome::all_debts).map(|debt| {
                Loan {
                    lender: self.name(debt.lender).into(),
                    amount: self.amount(debt.amount),
                    limit: debt.limit.map(|limit| labels::limit(limit).0),
                    level_payment: debt.level_payment.map(|payment| self.amount(payment)),
                    unpaid_at_end: self.amount(debt.balance.last().copied().unwrap_or_default()),
                }
            });
        loans.collect()
    }

    pub(super) fn flip(&self) -> Option<Flip> {
        let partnership = self.project().partnership.as_ref()?;
        let so_far = |&year: &usize| {
            let counts = |posting: &Posting| posting.when.year() <= year;
            self.returns(|posting| {
                if counts(posting) {
                    gain_as_owners(posting, &self.run.participants.goal, &self.run.participants)
                } else {
                    Money::ZERO
                }
            })
        };
        let [investor, owner] =
            self.project().partners?.map(|partner| self.name(partner).to_owned());
        Some(Flip {
            investor,
            owner,
            stage_end_years: partnership.stage_ends.clone(),
            investor_irr_at_flip: partnership
                .stage_ends
                .first()
                .map(so_far)
                .and_then(|returns| returns.irr_roots.last().copied()),
            buyout_price: partnership.buyout_price.map(|price| self.amount(price)),
        })
    }

    pub(super) fn credits(&self) -> Credits {
        let tally = &self.run.settlement.credits;
        Credits {
            earned: self.named(
                text!("results-tax-credits-earned"),
                "",
                tally.earned_by_year.iter().copied().sum(),
            ),
            cut: self.named(
                text!("financing-tax-credits-cut"),
                text!("financing-what-rules-bonds-grants"),
                tally.cut,
            ),
            used: self.named(
                text!("results-tax-credits-used"),
                text!("financing-set-against-tax-not"),
                tally.used,
            ),
            sold: self.named(
                text!("financing-tax-credits-sold"),
                text!("financing-at-face-value"),
                tally.sold,
            ),
            refunded: self.named(text!("financing-tax-credits-refunded"), "", tally.refunded),
            recaptured: self.named(text!("financing-tax-credits-recaptured"), "", tally.recaptured),
            wasted: self.named(
                text!("financing-tax-credits-wasted"),
                text!("financing-expired-unused-end-held"),
                tally.wasted,
            ),
        }
    }
}
