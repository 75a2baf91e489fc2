//! The short forms for each way of owning the plant. `deal` turns them into engine parts.

use super::offer::{MEMBERS_TAX, Notes, RAISE, Raise, share_of_cost};
use super::rates::BuyoutLoan;
use super::tax::TaxProfile;
use super::timing::Growth;
use crate::input::*;

const HANDOVER: Spec = spec("input-structures-handover");
const BUYOUT_LOAN: Spec = spec("input-structures-buyout-loan");
const CASH_SHARE: Spec = spec("input-structures-cash-share").planning();
const TAX_SHARE: Spec = spec("input-structures-tax-share").planning();

choices! {
    enum Until(cx) {
        Irr "irr" "choice-until.irr" {
            rate: PercentPerYear = n(0.075) => spec("input-until-irr-rate").planning();
        },
        CapitalReturned "capital_returned" "choice-until.capital-returned",
        Year "year" "choice-until.year" {
            year: Year = n(cx.years.min(10) as f64) => spec("input-until-year-year");
        },
    }

    enum BuyoutPrice(cx) {
        PresentValue "present_value" "choice-buyout-price.present-value" {
            discount_rate: PercentPerYear = n(0.09)
                => spec("input-buyout-price-present-value-discount-rate").planning();
        },
        Fixed "fixed" "choice-buyout-price.fixed" {
            amount: Cash = n(0.0) => spec("input-buyout-price-fixed-amount");
        },
        Loan "loan" "choice-buyout-price.loan",
    }

    enum Owner(cx) {
        Members "members" "choice-owner.members",
        Company "company" "choice-owner.company",
        Town "town" "choice-owner.town",
        Host "host" "choice-owner.host",
        Utility "utility" "choice-owner.utility",
        Charity "charity" "choice-owner.charity",
    }
}

inputs! {
    struct Stage(cx) {
        investor_cash: Percent = n(0.8) => CASH_SHARE;
        investor_tax: Percent = n(0.99) => TAX_SHARE;
        until: Until = Until::Irr { rate: n(0.075) } => spec("input-stage-until");
    }

    struct LastStage(cx) {
        investor_cash: Percent = n(0.05) => CASH_SHARE;
        investor_tax: Percent = n(0.05) => TAX_SHARE;
    }

    struct Buyout(cx) {
        year: Year = n(cx.years.min(12) as f64) => spec("input-buyout-year");
        price: BuyoutPrice = BuyoutPrice::PresentValue { discount_rate: n(0.09) } => spec("input-buyout-price");
        #[serde(default, skip_serializing_if = "is_unused")]
        buyout_loan: Option<BuyoutLoan> = None => BUYOUT_LOAN;
    }

    struct CapitalRules(cx) {
        deficit_limit: Percent = n(0.4) => spec("input-capital-rules-deficit-limit").range(0.0, 10.0).planning();
        credits_follow_losses: bool = true => spec("input-capital-rules-credits-follow-losses");
    }

    struct Flip(cx) {
        members_put_in: Raise = share_of_cost(0.25) => RAISE;
        stages: Vec<Stage> = vec![Stage::fresh(cx)] => spec("input-flip-stages").range(0.0, 10.0);
        last_stage: LastStage = LastStage::fresh(cx) => spec("input-flip-last-stage");
        buyout: Option<Buyout> = None => spec("input-flip-buyout");
        investor_tax: TaxProfile = TaxProfile::company(cx) => spec("input-flip-investor-tax").expert();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
        members_first_years: Years = n(0.0) => spec("input-flip-members-first-years").range(0.0, 50.0).expert();
        capital_accounts: Option<CapitalRules> = None => spec("input-flip-capital-accounts").expert();
    }

    struct Handover(cx) {
        year: Year = n(cx.years.min(10) as f64) => spec("input-handover-year");
        buyer: Owner = Owner::Members => spec("input-handover-buyer");
        share: Percent = n(1.0) => spec("input-handover-share").range(0.01, 1.0);
        price: BuyoutPrice = BuyoutPrice::PresentValue { discount_rate: n(0.07) } => spec("input-handover-price");
        #[serde(default, skip_serializing_if = "is_unused")]
        buyout_loan: Option<BuyoutLoan> = None => BUYOUT_LOAN;
        buyer_tax: TaxProfile = TaxProfile::Exempt => spec("input-handover-buyer-tax").expert();
    }

    struct Crowdfunding(cx) {
        notes: Notes = Notes::crowdfunded(cx) => spec("");
        sponsor_tax: TaxProfile = TaxProfile::company(cx) => spec("input-crowdfunding-sponsor-tax").expert();
        handover: Option<Handover> = None => HANDOVER.expert();
    }

    struct Partnership(cx) {
        local: Owner = Owner::Members => spec("input-partnership-local");
        local_share: Percent = n(0.49) => spec("input-partnership-local-share").range(0.001, 0.999).planning();
        partner: Owner = Owner::Company => spec("input-partnership-partner");
        local_tax: TaxProfile = TaxProfile::Exempt => spec("input-partnership-local-tax").expert();
        partner_tax: TaxProfile = TaxProfile::company(cx) => spec("input-partnership-partner-tax").expert();
    }

    struct Lease(cx) {
        members_put_in: Raise = share_of_cost(0.4) => RAISE;
        lessor_rate: PercentPerYear = n(cx.pack.planning.lease_rate) => spec("input-lease-lessor-rate").planning();
        term_years: Years = n(cx.years.min(15) as f64) => spec("input-lease-term-years").planning();
        purchase: Percent = n(0.01) => spec("input-lease-purchase").planning();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct SoleOwner(cx, terms) {
        owner: Owner = Owner::Members => spec("input-sole-owner-owner");
        tax: TaxProfile = TaxProfile::Exempt => spec("input-sole-owner-tax");
        paid_as_bill_credits: bool = false => spec("input-sole-owner-paid-as-bill-credits"),
            if terms.owner == Owner::Members && terms.handover.is_none();
        handover: Option<Handover> = None => HANDOVER;
    }

    struct BuyBack(cx) {
        year: Year = n(cx.years.min(20) as f64) => spec("input-buy-back-year");
        price: Percent = n(0.15) => spec("input-buy-back-price").planning();
        #[serde(default, skip_serializing_if = "is_unused")]
        buyout_loan: Option<BuyoutLoan> = None => BUYOUT_LOAN;
    }

    struct SaleLeaseback(cx) {
        lessee: Owner = Owner::Company => spec("input-sale-leaseback-lessee");
        margin: CashPerKwYear = n(12.0) => spec("input-sale-leaseback-margin").planning();
        margin_growth: Growth = Growth::with_inflation() => spec("input-sale-leaseback-margin-growth");
        deposit_months: Months = n(6.0) => spec("input-sale-leaseback-deposit-months").planning();
        buy_back: Option<BuyBack> = None => spec("input-sale-leaseback-buy-back");
        handover: Option<Handover> = None => spec("input-sale-leaseback-handover");
        lessor_tax: TaxProfile = TaxProfile::company(cx) => spec("input-sale-leaseback-lessor-tax").expert();
        lessee_tax: TaxProfile = TaxProfile::company(cx) => spec("input-sale-leaseback-lessee-tax").expert();
    }
}
