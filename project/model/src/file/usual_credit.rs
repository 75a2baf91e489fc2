//! The way in which each kind of owner can turn a tax credit into money.

use super::loans::{Loan, Repayment};
use super::options::{OwnershipOption, Structure};
use super::structures::Owner;
use super::tax::{Credit, CreditKind, CreditUse, TaxProfile};
use crate::input::{Context, Fresh, n};
use crate::rules::Country;
use messages::text;

#[derive(Clone, Copy, PartialEq)]
enum Claimant {
    /// It has other income to set the credit against.
    Company,
    Cooperative,
    Individuals,
    /// A town, a charity or another body that pays no income tax.
    ExemptBody,
}

impl Loan {
    /// Lets a credit's cash pay for the plant, where it would otherwise be a later year's surplus.
    pub(crate) fn bridge(cx: &Context) -> Self {
        Self {
            name: text!("usual-credit-bridge-lender").into(),
            repayment: Repayment::Bridge,
            share_of_cost: None,
            ..Self::fresh(cx)
        }
    }
}

impl OwnershipOption {
    /// Who owns the plant for tax, each with their share.
    fn claimants(&self) -> Vec<(Claimant, f64)> {
        let members = self.partner_coop().map_or(Claimant::Individuals, |_| Claimant::Cooperative);
        let claimant = |owner: &Owner, tax: &TaxProfile| match (owner, tax) {
            (Owner::Members, _) => members,
            (Owner::Town | Owner::Charity | Owner::Host, TaxProfile::Exempt) => {
                Claimant::ExemptBody
            }
            _ => Claimant::Company,
        };
        let only = match &self.structure {
            Structure::Partnership(terms) => {
                let local = terms.local_share.get();
                return vec![
                    (claimant(&terms.local, &terms.local_tax), local),
                    (claimant(&terms.partner, &terms.partner_tax), 1.0 - local),
                ];
            }
            Structure::Cooperative(_) => Claimant::Cooperative,
            Structure::Lease(terms) if matches!(terms.members_tax, TaxProfile::Company { .. }) => {
                Claimant::Cooperative
            }
            Structure::Lease(_) => members,
            Structure::SoleOwner(terms) => claimant(&terms.owner, &terms.tax),
            Structure::Flip(_) | Structure::Crowdfunding(_) | Structure::SaleLeaseback(_) => {
                Claimant::Company
            }
        };
        vec![(only, 1.0)]
    }

    /// None if the country has no credit, or none that these owners can have.
    pub fn usual_credit(&self, cx: &Context) -> Option<Credit> {
        let claimants = self.claimants();
        let share_of = |kinds: &[Claimant]| -> f64 {
            claimants.iter().filter(|(kind, _)| kinds.contains(kind)).map(|(_, share)| share).sum()
        };
        let (usage, eligible) = match (cx.pack.country, &claimants[..]) {
            (Country::UNITED_STATES, [(Claimant::Company, _)]) => ("against_tax", 1.0),
            (Country::UNITED_STATES, [(Claimant::ExemptBody, _)]) => ("elective_pay", 1.0),
            // An exempt partner's part earns none. 26 U.S.C. §§50(b)(3), 168(h)(6) and 6418.
            (Country::UNITED_STATES, _) => ("sold", 1.0 - share_of(&[Claimant::ExemptBody])),
            _ => {
                (CreditUse::usual(cx).tag(), share_of(&[Claimant::Company, Claimant::Cooperative]))
            }
        };
        if cx.pack.tax.investment_credit_rate * eligible < 1e-9 {
            return None;
        }
        // The production credit needs whole ownership, by someone who sells the power.
        let per_kwh =
            cx.wind && eligible == 1.0 && !matches!(self.structure, Structure::SaleLeaseback(_));
        let mut credit = Credit::fresh(&Context { wind: per_kwh, ..*cx });
        if credit.usage.tag() != usage {
            credit.usage = CreditUse::chosen(usage, cx)?;
        }
        if let CreditKind::Investment { rate, .. } = &mut credit.kind {
            if let Some((last, deadlines)) =
                cx.pack.tax.last_credit.as_ref().zip(credit.deadlines.as_mut())
                && cx.in_service > deadlines.or_in_service_by
            {
                (*rate, deadlines.or_in_service_by) = (n(last.rate), last.until);
            }
            *rate = n((rate.get() * eligible * 1e6).round() / 1e6);
        }
        Some(credit)
    }

    pub(crate) fn claim_usual_credit(&mut self, cx: &Context) {
        self.credit = self.usual_credit(cx);
        let comes_as_a_sum = self.credit.as_ref().is_some_and(|credit| {
            matches!(credit.kind, CreditKind::Investment { .. })
                && credit.usage != CreditUse::AgainstTax
        });
        let has_bridge = self.loans.iter().any(|loan| loan.repayment == Repayment::Bridge);
        if comes_as_a_sum
            && self.cooperative().is_some()
            && !has_bridge
            && self.loans.len() < super::rates::MOST_ISSUES
        {
            self.loans.push(Loan::bridge(cx));
        }
    }
}
