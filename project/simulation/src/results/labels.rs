//! The words and stable keys for the engine's parties and kinds of payment.

use super::Accounts;
use crate::deal::Role;
use finance_core::{Kind, Limit, NoIrr, PartyId, Posting};

/// A kind's key in JSON, and its label.
pub fn kind(kind: Kind) -> (&'static str, &'static str) {
    use Kind::*;
    match kind {
        Construction => ("construction", "Building"),
        OtherCapital => ("other_capital", "Other costs at the start"),
        DevelopmentFee => ("development_fee", "Development fee"),
        Grant => ("grant", "Grants"),
        Prepayment => ("prepayment", "Paid up front"),
        Sales => ("sales", "Sales"),
        Salvage => ("salvage", "Value at the end"),
        Incentive => ("incentive", "Incentives"),
        BillSaving => ("bill_saving", "Saved on bills"),
        HeatSaving => ("heat_saving", "Saved on heating"),
        BillCredit => ("bill_credit", "Bill credits"),
        OperatingCost => ("operating_cost", "Running costs"),
        Replacement => ("replacement", "Replacements"),
        Decommissioning => ("decommissioning", "Taking it down"),
        ReserveInterest => ("reserve_interest", "Interest on reserves"),
        CreditCash => ("credit_cash", "Cash for tax credits"),
        Contribution => ("contribution", "Paid in"),
        Subscription => ("subscription", "Paid in later"),
        Repurchase => ("repurchase", "Paid back during the year"),
        Overpayment => ("overpayment", "Paid back beyond the shares held"),
        UnpaidBills => ("unpaid_bills", "Bills that wait for members' money"),
        Transfer => ("transfer", "Transfers"),
        InterestGift => ("interest_gift", "Interest given to the fund"),
        Withdrawal => ("withdrawal", "Withdrawn"),
        Reinvestment => ("reinvestment", "Interest added to shares"),
        PatronageRetained => ("patronage_retained", "Refund kept back"),
        PatronageRevolved => ("patronage_revolved", "Earlier refunds paid"),
        LoanDraw => ("loan_draw", "Lent"),
        FinancingFee => ("financing_fee", "Fees for raising money"),
        ConstructionInterest => ("construction_interest", "Interest during building"),
        Interest => ("interest", "Interest"),
        Principal => ("principal", "Capital repaid"),
        ServicingFee => ("servicing_fee", "Platform's fee"),
        Gap => ("gap", "Funding gap"),
        GapRepayment => ("gap_repayment", "Funding gap repaid"),
        Rent => ("rent", "Rent"),
        Deposit => ("deposit", "Lease deposit"),
        ShareInterest => ("share_interest", "Share interest"),
        Redemption => ("redemption", "Shares paid back"),
        CapitalReturn => ("capital_return", "Capital returned first"),
        Distribution => ("distribution", "Share of the cash"),
        Dividend => ("dividend", "Dividend"),
        Patronage => ("patronage", "Patronage refund"),
        Donation => ("donation", "Community benefit"),
        Buyout => ("buyout", "Buyout"),
        StateTax => ("state_tax", "State income tax"),
        FederalTax => ("federal_tax", "Income tax"),
        FeeTax => ("fee_tax", "Tax on the development fee"),
        TaxCredit => ("tax_credit", "Tax credits used"),
        Recapture => ("recapture", "Tax credits paid back"),
        _ => ("other", "Other"),
    }
}

pub(super) fn limit(limit: Limit) -> (&'static str, &'static str) {
    match limit {
        Limit::Amount => ("amount", "the sum that you set"),
        Limit::ShareOfCost => ("share_of_cost", "its share of the cost"),
        Limit::Cover => ("cover", "the cash available to cover its payments"),
        Limit::Receivables => {
            ("receivables", "the later grants and credit payments that would repay it")
        }
        _ => ("need", "what is still needed"),
    }
}

pub(super) fn no_irr(reason: NoIrr) -> &'static str {
    match reason {
        NoIrr::NothingPaidIn => "There is no rate of return, because nothing is paid in.",
        NoIrr::NothingPaidBack => "There is no rate of return, because nothing comes back.",
        NoIrr::AlwaysAhead => "There is no rate of return: these payments are a gain at any rate.",
        NoIrr::AlwaysBehind => "There is no rate of return: these payments are a loss at any rate.",
        _ => "There is no rate of return, because no money changes hands.",
    }
}

impl Accounts {
    pub(super) fn name(&self, party: PartyId) -> &str {
        self.run.participants.get(party).map_or("", |participant| &participant.name)
    }

    /// With the parties that every deal has.
    pub(super) fn full_name(&self, party: PartyId) -> &str {
        match party {
            PartyId::TAX_AUTHORITY => "Tax office",
            PartyId::FUNDING_GAP => "Funding gap",
            _ if party == self.run.participants.project => "The project",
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
            Kind::Interest if to_lessor => "Rent, interest part",
            Kind::Principal if to_lessor => "Rent, purchase part",
            other => kind(other).1,
        };
        match other.map(|party| self.name(party)) {
            None | Some("") => what.into(),
            Some(name) => format!("{name}: {}", what.to_lowercase()),
        }
    }
}
