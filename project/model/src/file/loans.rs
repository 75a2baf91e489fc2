//! Loans, grants and reserves.

use super::rates::{EARLY_REPAYMENTS, EarlyRepayment, RAISED_ON, RATE_TERMS, RateTerms};
use crate::input::*;
use jiff::civil::Date;
use messages::text;

choices! {
    enum Repayment(cx) {
        Level "level" "choice-repayment.level",
        FixedPrincipal "fixed_principal" "choice-repayment.fixed-principal",
        Sculpted "sculpted" "choice-repayment.sculpted" {
            cover: Cover = n(1.3) => spec("input-repayment-sculpted-cover").planning();
        },
        Bullet "bullet" "choice-repayment.bullet" {
            sinking_fund: bool = true => spec("input-repayment-bullet-sinking-fund");
        },
        Bridge "bridge" "choice-repayment.bridge",
    }

    enum Giver(cx) {
        Funder "funder" "choice-giver.funder",
        Donors "donors" "choice-giver.donors" {
            tax_rate: Percent = n(0.0) => spec("input-giver-donors-tax-rate").range(0.0, 0.7);
        },
    }

    enum Shortfall(cx) {
        FundingGap "funding_gap" "choice-shortfall.funding-gap" {
            interest: PercentPerYear = n(cx.pack.planning.loan_rate)
                => spec("input-shortfall-funding-gap-interest").planning();
        },
        OwnersPayIn "owners_pay_in" "choice-shortfall.owners-pay-in",
    }
}

inputs! {
    struct Loan(cx, loan) {
        name: String = text!("loans-bank").into() => spec("input-loan-name");
        #[serde(default, skip_serializing_if = "is_unused")]
        raised_on: Option<Date> = None => RAISED_ON;
        interest_rate: PercentPerYear = n(cx.pack.planning.loan_rate) => spec("input-loan-interest-rate").planning();
        repayment: Repayment = Repayment::Level => spec("input-loan-repayment");
        term_years: Years = n(cx.years.min(15) as f64)
            => spec("input-loan-term-years").planning(), if loan.repayment != Repayment::Bridge;
        amount: Option<Cash> = None => spec("input-loan-amount");
        share_of_cost: Option<Percent> = Some(n(0.4)) => spec("input-loan-share-of-cost").planning();
        min_cover: Option<Cover> = None => spec("input-loan-min-cover");
        interest_only_years: Years = n(0.0) => spec("input-loan-interest-only-years").range(0.0, 49.0).expert(),
            if !matches!(loan.repayment, Repayment::Bridge | Repayment::Bullet { .. });
        fee_rate: Percent = n(0.0) => spec("input-loan-fee-rate").range(0.0, 0.2).expert();
        closing_cost: Cash = n(0.0) => spec("input-loan-closing-cost").expert();
        fees_deductible: bool = true => spec("input-loan-fees-deductible").expert();
        reserve_months: Months = n(0.0) => spec("input-loan-reserve-months").expert();
        local: bool = false => spec("input-loan-local").expert();
        tax_exempt: bool = false => spec("input-loan-tax-exempt").only_with(Feature::UsLaw).expert();
        #[serde(default, skip_serializing_if = "is_unused")]
        rate_terms: Option<RateTerms> = None => RATE_TERMS;
        #[serde(default, skip_serializing_if = "is_unused")]
        early_repayments: Vec<EarlyRepayment> = Vec::new() => EARLY_REPAYMENTS;
    }

    struct Grant(cx) {
        name: String = text!("loans-grant").into() => spec("input-grant-name");
        amount: Cash = n(0.0) => spec("input-grant-amount");
        share_of_cost: Percent = n(0.0) => spec("input-grant-share-of-cost");
        giver: Giver = Giver::Funder => spec("input-grant-giver").expert();
        year: Year = n(0.0) => spec("input-grant-year").range(0.0, 50.0);
        taxable: bool = true => spec("input-grant-taxable").expert();
        reduces_basis: bool = false => spec("input-grant-reduces-basis").expert();
    }

    struct Reserves(cx, reserves) {
        working_capital_months: Months = n(0.0) => spec("input-reserves-working-capital-months");
        interest: PercentPerYear = n(0.0) => spec("input-reserves-interest");
        shortfall: Shortfall = Shortfall::FundingGap { interest: n(cx.pack.planning.loan_rate) }
            => spec("input-reserves-shortfall");
        lock_up_cover: Option<Cover> = None => spec("input-reserves-lock-up-cover");
        #[serde(default, skip_serializing_if = "is_unused")]
        one_pot: bool = false => spec("input-reserves-one-pot"), if cx.is_organisation || reserves.one_pot;
    }
}
