//! The words and stable keys for the engine's parties and kinds of payment.

use super::Accounts;
use crate::deal::Role;
use crate::deal::kind_keys::key_of;
use finance_core::{Kind, Limit, NoIrr, PartyId, Posting};
use messages::{phrase, text};

/// A kind's key in JSON, and its label.
pub fn kind(kind: Kind) -> (&'static str, &'static str) {
    use Kind::*;
    let label = match kind {
        Construction => text!("labels-building"),
        OtherCapital => text!("labels-other-costs-start"),
        DevelopmentFee => text!("labels-development-fee"),
        Vat => text!("labels-vat"),
        VatRefund => text!("labels-vat-refund"),
        PlantBroughtForward => text!("labels-plant-brought-forward"),
        GrantsBroughtForward => text!("labels-grants-brought-forward"),
        ReservesBroughtForward => text!("labels-reserves-brought-forward"),
        ShareIssue => text!("labels-paid-in"),
        BuyoutLoan => text!("labels-buyout-loan"),
        BuyoutLoanRepaid => text!("labels-buyout-loan-repaid"),
        Grant => text!("labels-grants"),
        Prepayment => text!("labels-paid-up-front"),
        Sales => text!("labels-sales"),
        Salvage => text!("labels-value-end"),
        Incentive => text!("labels-incentives"),
        BillSaving => text!("labels-saved-on-bills"),
        HeatSaving => text!("labels-saved-on-heating"),
        BillCredit => text!("labels-bill-credits"),
        OperatingCost => text!("results-running-costs"),
        Replacement => text!("labels-replacements"),
        Decommissioning => text!("labels-taking-it-down"),
        ReserveInterest => text!("labels-interest-on-reserves"),
        CreditCash => text!("labels-cash-tax-credits"),
        Contribution => text!("labels-paid-in"),
        Subscription => text!("labels-paid-in-later"),
        Repurchase => text!("labels-paid-back-during-year"),
        Overpayment => text!("labels-paid-back-beyond-shares"),
        UnpaidBills => text!("labels-bills-wait-members-money"),
        Transfer => text!("labels-transfers"),
        InterestGift => text!("labels-interest-given-fund"),
        Withdrawal => text!("labels-withdrawn"),
        Reinvestment => text!("labels-interest-added-shares"),
        PatronageRetained => text!("labels-refund-kept-back"),
        PatronageRevolved => text!("labels-earlier-refunds-paid"),
        LoanDraw => text!("labels-lent"),
        FinancingFee => text!("labels-fees-raising-money"),
        ConstructionInterest => text!("labels-interest-during-building"),
        Interest => text!("labels-interest"),
        Principal => text!("labels-capital-repaid"),
        ServicingFee => text!("labels-platforms-fee"),
        Gap => text!("results-funding-gap"),
        GapRepayment => text!("labels-funding-gap-repaid"),
        Rent => text!("labels-rent"),
        Deposit => text!("labels-lease-deposit"),
        ShareInterest => text!("labels-share-interest"),
        Redemption => text!("labels-shares-paid-back"),
        CapitalReturn => text!("labels-capital-returned-first"),
        Distribution => text!("labels-share-cash"),
        Dividend => text!("labels-dividend"),
        Patronage => text!("labels-patronage-refund"),
        Donation => text!("labels-community-benefit"),
        Buyout => text!("labels-buyout"),
        StateTax => text!("labels-state-income-tax"),
        FederalTax => text!("labels-income-tax"),
        FeeTax => text!("labels-tax-development-fee"),
        TaxCredit => text!("results-tax-credits-used"),
        Recapture => text!("labels-tax-credits-paid-back"),
    };
    (key_of(kind), label)
}

pub(super) fn limit(limit: Limit) -> (&'static str, &'static str) {
    match limit {
        Limit::Amount => ("amount", text!("labels-sum-you-set")),
        Limit::ShareOfCost => ("share_of_cost", text!("labels-share-cost")),
        Limit::Cover => ("cover", text!("labels-cash-available-cover-payments")),
        Limit::Receivables => ("receivables", text!("labels-later-grants-credit-payments")),
        _ => ("need", text!("labels-what-still-needed")),
    }
}

pub(super) fn no_irr(reason: NoIrr) -> &'static str {
    match reason {
        NoIrr::NothingPaidIn => text!("labels-no-rate-return-because"),
        NoIrr::NothingPaidBack => text!("labels-no-rate-return-because-nothing"),
        NoIrr::AlwaysAhead => text!("labels-no-rate-return-these"),
        NoIrr::AlwaysBehind => text!("labels-no-rate-return-these-payments"),
        _ => text!("labels-no-rate-return-because-no"),
    }
}

impl Accounts {
    pub(super) fn name(&self, party: PartyId) -> &str {
        self.run.participants.get(party).map_or("", |participant| &participant.name)
    }

    /// With the parties that every deal has.
    pub(super) fn full_name(&self, party: PartyId) -> &str {
        match party {
            PartyId::TAX_AUTHORITY => text!("labels-tax-office"),
            PartyId::FUNDING_GAP => text!("results-funding-gap"),
            _ if party == self.run.participants.project => text!("results-the-project"),
            _ => self.name(party),
        }
    }

    /// A line's own name; otherwise the kind, after the other party's name if that is wanted.
    pub(super) fn label(&self, posting: &Posting, other: Option<PartyId>) -> String {
        let line = posting.line.and_then(|line| self.run.participants.lines.get(line.0));
        if let Some(name) = line.filter(|name| !name.trim().is_empty()) {
            return name.clone();
        }
        let to_lessor = self
            .run
            .participants
            .get(posting.to)
            .is_some_and(|participant| participant.role == Role::Lessor);
        let what = match posting.kind {
            Kind::Interest if to_lessor => text!("labels-rent-interest-part"),
            Kind::Principal if to_lessor => text!("labels-rent-purchase-part"),
            other => kind(other).1,
        };
        match other.map(|party| self.name(party)) {
            None | Some("") => what.into(),
            Some(name) => format!("{name}: {}", phrase::in_sentence(what)),
        }
    }
}
