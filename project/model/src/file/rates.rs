//! What shares, bonds and loans have in common: a day, a rate that may vary, and early repayment.

use crate::input::*;
use jiff::civil::Date;

/// Of each kind: classes of shares, issues of bonds, and loans.
pub const MOST_ISSUES: usize = 200;
pub(super) const RAISED_ON: Spec = spec("input-raised-on").expert_for_one_plant();
pub(super) const RATE_TERMS: Spec = spec("input-rate-terms").expert();
pub(super) const EARLY_REPAYMENTS: Spec = spec("input-early-repayments").range(0.0, 50.0).expert();

choices! {
    enum RateRule(cx) {
        Fixed "fixed" "choice-rate-rule.fixed",
        AboveInflation "above_inflation" "choice-rate-rule.above-inflation",
        RisesWithInflation "rises_with_inflation" "choice-rate-rule.rises-with-inflation",
        Stepped "stepped" "choice-rate-rule.stepped" {
            steps: Vec<RateStep> = vec![RateStep::fresh(cx)] => spec("input-rate-steps").range(1.0, 50.0);
        },
    }
}

inputs! {
    struct RateStep(cx) {
        from_year: Year = n(6.0) => spec("input-rate-step-from-year");
        rate: PercentPerYear = n(cx.pack.planning.share_interest) => spec("input-rate-step-rate");
    }

    struct RateTerms(cx) {
        rule: RateRule = RateRule::Fixed => spec("input-rate-terms-rule");
        on_original_sum: bool = false => spec("input-rate-terms-on-original-sum");
    }

    struct EarlyRepayment(cx) {
        date: Date = cx.in_service.saturating_add(jiff::Span::new().years(3)) => spec("input-early-repayment-date");
        amount: Option<Cash> = None => spec("input-early-repayment-amount");
    }

    struct BuyoutLoan(cx) {
        name: String = messages::text!("rates-buyout-lender").into() => spec("input-loan-name");
        share: Percent = n(1.0) => spec("input-buyout-loan-share");
        interest_rate: PercentPerYear = n(cx.pack.planning.loan_rate) => spec("input-loan-interest-rate").planning();
        term_years: Years = n(5.0) => spec("input-loan-term-years").planning();
    }
}
