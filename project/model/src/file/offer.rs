//! What members are asked for: how much, as what, and within which limits.

use super::rates::{EARLY_REPAYMENTS, EarlyRepayment, RAISED_ON, RATE_TERMS, RateTerms};
use super::tax::TaxProfile;
use crate::input::*;
use jiff::civil::Date;
use messages::text;

pub const MAIN_CLASS: &str = "Members";
pub(crate) const RAISE: Spec = spec("input-offer-raise");
pub(crate) const CLASS_NAME: Spec = spec("input-offer-class-name");
pub(crate) const MEMBERS_TAX: Spec = spec("input-offer-members-tax");

pub(crate) fn share_of_cost(share: f64) -> Raise {
    Raise::ShareOfCost { share: n(share) }
}

choices! {
    enum Raise(cx) {
        TheRest "the_rest" "choice-raise.the-rest",
        ShareOfCost "share_of_cost" "choice-raise.share-of-cost" {
            share: Percent = n(0.5) => spec("input-raise-share-of-cost-share").planning();
        },
        ShareOfEquity "share_of_equity" "choice-raise.share-of-equity" {
            share: Percent = n(0.5) => spec("input-raise-share-of-equity-share");
        },
        Amount "amount" "choice-raise.amount" {
            amount: Cash = n(100_000.0) => spec("input-raise-amount-amount");
        },
        Register "register" "choice-raise.register",
    }

    enum NoteRepayment(cx) {
        Level "level" "choice-note-repayment.level",
        FixedPrincipal "fixed_principal" "choice-note-repayment.fixed-principal",
        Bullet "bullet" "choice-note-repayment.bullet",
        RevenueShare "revenue_share" "choice-note-repayment.revenue-share" {
            share: Percent = n(0.45) => spec("input-note-repayment-revenue-share-share").planning();
            multiple: Factor = n(1.5)
                => spec("input-note-repayment-revenue-share-multiple").range(1.0, 10.0).planning();
        },
    }

    enum Filler(cx) {
        Loan "loan" "choice-filler.loan" {
            interest_rate: PercentPerYear = n(cx.pack.planning.loan_rate)
                => spec("input-filler-loan-interest-rate").planning();
            term_years: Years = n(cx.years.min(15) as f64) => spec("input-filler-loan-term-years").planning();
        },
        Others "others" "choice-filler.others",
    }
}

inputs! {
    struct Notes(cx, notes) {
        members_put_in: Raise = share_of_cost(0.2) => RAISE;
        #[serde(default, skip_serializing_if = "is_unused")]
        raised_on: Option<Date> = None => RAISED_ON;
        repayment: NoteRepayment = NoteRepayment::Level => spec("input-notes-repayment");
        coupon: PercentPerYear = n(cx.pack.planning.note_rate) => spec("input-notes-coupon").planning(),
            if !matches!(notes.repayment, NoteRepayment::RevenueShare { .. });
        term_years: Years = n(cx.years.min(15) as f64) => spec("input-notes-term-years").planning();
        raise_fee: Percent = n(0.0) => spec("input-notes-raise-fee").range(0.0, 0.2).planning();
        holder_fee: PercentPerYear = n(0.0) => spec("input-notes-holder-fee").range(0.0, 0.1).planning();
        name: String = text!("offer-member-bonds").into() => CLASS_NAME.expert_for_one_plant();
        #[serde(default, skip_serializing_if = "is_unused")]
        rate_terms: Option<RateTerms> = None => RATE_TERMS,
            if !matches!(notes.repayment, NoteRepayment::RevenueShare { .. });
        #[serde(default, skip_serializing_if = "is_unused")]
        early_repayments: Vec<EarlyRepayment> = Vec::new() => EARLY_REPAYMENTS;
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct ShortOffer(cx) {
        raised: Percent = n(0.8) => spec("input-short-offer-raised");
        filled_by: Filler = Filler::chosen("loan", cx).unwrap_or(Filler::Others) => spec("input-short-offer-filled-by");
    }

    struct Offer(cx) {
        smallest: Option<Cash> = None => spec("input-offer-smallest");
        largest: Option<Cash> = None => spec("input-offer-largest").ruled();
        largest_share: Option<Percent> = None => spec("input-offer-largest-share");
        scale_back: bool = false => spec("input-offer-scale-back");
        c_bed: bool = false => spec("input-offer-c-bed").expert();
        falls_short: Option<ShortOffer> = None => spec("input-offer-falls-short");
    }
}

impl Notes {
    pub(crate) fn crowdfunded(cx: &Context) -> Self {
        Self {
            name: MAIN_CLASS.into(),
            members_put_in: share_of_cost(0.5),
            raise_fee: n(0.04),
            holder_fee: n(0.005),
            ..Self::fresh(cx)
        }
    }
}
