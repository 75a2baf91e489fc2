//! The words and stable keys for the engine's parties and kinds of payment.

use super::Accounts;
use crate::deal::Role;
use finance_core::{Kind, Limit, NoIrr, PartyId, Posting};
use messages::{phrase, text};

/// A kind's key in JSON, and its label.
pub fn kind(kind: Kind) -> (&'static str, &'static str) {
    use Kind::*;
    match kind {
        Construction => ("construction", text!("labels-building")),
        OtherCapital => ("other_capital", text!("labels-other-costs-start")),
        DevelopmentFee => ("development_fee", text!("labels-development-fee")),
        Vat => ("vat", text!("labels-vat")),
        VatRefund => ("vat_refund", text!("labels-vat-refund")),
        PlantBroughtForward => ("plant_brought_forward", text!("labels-plant-brought-forward")),
        GrantsBroughtForward => ("grants_brought_forward", text!("labels-grants-brought-forward")),
        ReservesBroughtForward => {
            ("reserves_brought_forward", text!("labels-reserves-brought-forward"))
        }
        ShareIssue => ("share_issue", text!("labels-paid-in")),
        BuyoutLoan => ("buyout_loan", text!("labels-buyout-loan")),
        BuyoutLoanRepaid => ("buyout_loan_repaid", text!("labels-buyout-loan-repaid")),
        Grant => ("grant", text!("labels-grants")),
        Prepayment => ("prepayment", text!("labels-paid-up-front")),
        Sales => ("sales", text!("labels-sales")),
        Salvage => ("salvage", text!("labels-value-end")),
        Incentive => ("incentive", text!("labels-incentives")),
        BillSaving => ("bill_saving", text!("labels-saved-on-bills")),
        HeatSaving => ("heat_saving", text!("labels-saved-on-heating")),
        BillCredit => ("bill_credit", text!("labels-bill-credits")),
        OperatingCost => ("operating_cost", text!("results-running-costs")),
        Replacement => ("replacement", text!("labels-replacements")),
        Decommissioning => ("decommissioning", text!("labels-taking-it-down")),
        ReserveInterest => ("reserve_interest", text!("labels-interest-on-reserves")),
        CreditCash => ("credit_cash", text!("labels-cash-tax-credits")),
        Contribution => ("contribution", text!("labels-paid-in")),
        Subscription => ("subscription", text!("labels-paid-in-later")),
        Repurchase => ("repurchase", text!("labels-paid-back-during-year")),
        Overpayment => ("overpayment", text!("labels-paid-back-beyond-shares")),
        UnpaidBills => ("unpaid_bills", text!("labels-bills-wait-members-money")),
        Transfer => ("transfer", text!("labels-transfers")),
        InterestGift => ("interest_gift", text!("labels-interest-given-fund")),
        Withdrawal => ("withdrawal", text!("labels-withdrawn")),
        Reinvestment => ("reinvestment", text!("labels-interest-added-shares")),
        PatronageRetained => ("patronage_retained", text!("labels-refund-kept-back")),
        PatronageRevolved => ("patronage_revolved", text!("labels-earlier-refunds-paid")),
        LoanDraw => ("loan_draw", text!("labels-lent")),
        FinancingFee => ("financing_fee", text!("labels-fees-raising-money")),
        ConstructionInterest => ("construction_interest", text!("labels-interest-during-building")),
        Interest => ("interest", text!("labels-interest")),
        Principal => ("principal", text!("labels-capital-repaid")),
        ServicingFee => ("servicing_fee", text!("labels-platforms-fee")),
        Gap => ("gap", text!("results-funding-gap")),
        GapRepayment => ("gap_repayment", text!("labels-funding-gap-repaid")),
        Rent => ("rent", text!("labels-rent")),
        Deposit => ("deposit", text!("labels-lease-deposit")),
        ShareInterest => ("share_interest", text!("labels-share-interest")),
        Redemption => ("redemption", text!("labels-shares-paid-back")),
        CapitalReturn => ("capital_return", text!("labels-capital-returned-first")),
        Distribution => ("distribution", text!("labels-share-cash")),
        Dividend => ("dividend", text!("labels-dividend")),
        Patronage => ("patronage", text!("labels-patronage-refund")),
        Donation => ("donation", text!("labels-community-benefit")),
        Buyout => ("buyout", text!("labels-buyout")),
        StateTax => ("state_tax", text!("labels-state-income-tax")),
        FederalTax => ("federal_tax", text!("labels-income-tax")),
        FeeTax => ("fee_tax", text!("labels-tax-development-fee")),
        TaxCredit => ("tax_credit", text!("results-tax-credits-used")),
        Recapture => ("recapture", text!("labels-tax-credits-paid-back")),
    }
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
