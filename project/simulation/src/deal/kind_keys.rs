//! Each kind of payment's key, in JSON and in a saved file's closed years. None may ever change.

use finance_core::Kind;

macro_rules! keys {
    ($($kind:ident $key:literal,)*) => {
        pub(crate) fn key_of(kind: Kind) -> &'static str {
            match kind { $(Kind::$kind => $key,)* }
        }

        pub(super) fn kind_of(key: &str) -> Option<Kind> {
            match key { $($key => Some(Kind::$kind),)* _ => None }
        }
    };
}

keys! {
    Construction "construction",
    OtherCapital "other_capital",
    DevelopmentFee "development_fee",
    Vat "vat",
    VatRefund "vat_refund",
    PlantBroughtForward "plant_brought_forward",
    GrantsBroughtForward "grants_brought_forward",
    ReservesBroughtForward "reserves_brought_forward",
    ShareIssue "share_issue",
    BuyoutLoan "buyout_loan",
    BuyoutLoanRepaid "buyout_loan_repaid",
    Grant "grant",
    Prepayment "prepayment",
    Sales "sales",
    Salvage "salvage",
    Incentive "incentive",
    BillSaving "bill_saving",
    HeatSaving "heat_saving",
    BillCredit "bill_credit",
    OperatingCost "operating_cost",
    Replacement "replacement",
    Decommissioning "decommissioning",
    ReserveInterest "reserve_interest",
    CreditCash "credit_cash",
    Contribution "contribution",
    Subscription "subscription",
    Repurchase "repurchase",
    Overpayment "overpayment",
    UnpaidBills "unpaid_bills",
    Transfer "transfer",
    InterestGift "interest_gift",
    Withdrawal "withdrawal",
    Reinvestment "reinvestment",
    PatronageRetained "patronage_retained",
    PatronageRevolved "patronage_revolved",
    LoanDraw "loan_draw",
    FinancingFee "financing_fee",
    ConstructionInterest "construction_interest",
    Interest "interest",
    Principal "principal",
    ServicingFee "servicing_fee",
    Gap "gap",
    GapRepayment "gap_repayment",
    Rent "rent",
    Deposit "deposit",
    ShareInterest "share_interest",
    Redemption "redemption",
    CapitalReturn "capital_return",
    Distribution "distribution",
    Dividend "dividend",
    Patronage "patronage",
    Donation "donation",
    Buyout "buyout",
    StateTax "state_tax",
    FederalTax "federal_tax",
    FeeTax "fee_tax",
    TaxCredit "tax_credit",
    Recapture "recapture",
}
