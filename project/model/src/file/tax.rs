//! Income tax, depreciation and tax credits.

use super::timing::Growth;
use crate::input::*;
use finance_core::MOST_TAX_BANDS;
use jiff::civil::{Date, date};

const STATE_RATE: Spec = spec("input-tax-state-rate").range(0.0, 0.5).only_with(Feature::StateTax);
const CARRY_YEARS: Spec =
    spec("input-tax-carry-years").range(0.0, 50.0).only_with(Feature::TaxCredit).ruled().expert();

choices! {
    enum TaxProfile(cx) {
        Exempt "exempt" "choice-tax-profile.exempt",
        Company "company" "choice-tax-profile.company" {
            federal_rate: Percent = n(cx.pack.tax.company_rate)
                => spec("input-tax-profile-company-federal-rate").range(0.0, 0.7).ruled();
            state_rate: Percent = n(0.0) => STATE_RATE;
            other_income: Option<CashPerYear> = None => spec("input-tax-profile-company-other-income");
            #[serde(default, skip_serializing_if = "is_unused")]
            higher_rates: Vec<TaxBand> = Vec::new()
                => spec("input-tax-profile-company-higher-rates").range(0.0, MOST_TAX_BANDS as f64).expert();
            loss_limit: Percent = n(cx.pack.tax.loss_limit.unwrap_or(1.0))
                => spec("input-tax-profile-company-loss-limit").ruled().expert();
            credit_limit: Percent = n(cx.pack.tax.credit_limit.unwrap_or(1.0))
                => spec("input-tax-profile-company-credit-limit").only_with(Feature::TaxCredit).ruled().expert();
            credit_carry_years: Years = n(20.0) => CARRY_YEARS;
        },
        Individuals "individuals" "choice-tax-profile.individuals" {
            federal_rate: Percent = n(0.22)
                => spec("input-tax-profile-individuals-federal-rate").range(0.0, 0.7).planning();
            state_rate: Percent = n(0.0) => STATE_RATE;
            other_income: Option<CashPerYear> = Some(n(0.0)) => spec("input-tax-profile-individuals-other-income");
            passive: bool = true => spec("input-tax-profile-individuals-passive");
            credit_carry_years: Years = n(20.0) => CARRY_YEARS;
        },
    }

    enum Schedule(cx) {
        Macrs5 "macrs_5" "choice-schedule.macrs5" [UsLaw],
        Macrs5FourthQuarter "macrs_5_q4" "choice-schedule.macrs5-fourth-quarter" [UsLaw],
        Macrs7 "macrs_7" "choice-schedule.macrs7" [UsLaw],
        Macrs15 "macrs_15" "choice-schedule.macrs15" [UsLaw],
        Macrs20 "macrs_20" "choice-schedule.macrs20" [UsLaw],
        StraightLine "straight_line" "choice-schedule.straight-line" {
            years: Years = n(20.0) => spec("input-schedule-straight-line-years").ruled();
            half_year: bool = false => spec("input-schedule-straight-line-half-year");
        },
        DecliningBalance "declining_balance" "choice-schedule.declining-balance" {
            rate: Percent = n(0.3) => spec("input-schedule-declining-balance-rate").ruled();
            first_year_rate: Percent = n(0.15) => spec("input-schedule-declining-balance-first-year-rate").ruled();
            #[serde(default, skip_serializing_if = "is_unused")]
            useful_life: Option<Years> = None => spec("input-schedule-declining-balance-useful-life").ruled();
        },
        Table "table" "choice-schedule.table" {
            shares: Yearly<Percent> = Yearly(vec![n(1.0)]) => spec("input-schedule-table-shares");
        },
    }

    enum CreditKind(cx) {
        Investment "investment" "choice-credit-kind.investment" {
            rate: Percent = n(cx.pack.tax.investment_credit_rate)
                => spec("input-credit-kind-investment-rate").range(0.0, 0.7).ruled();
            basis_cut: Percent = n(cx.pack.tax.basis_cut)
                => spec("input-credit-kind-investment-basis-cut").ruled().expert();
            recapture_years: Years = n(cx.pack.tax.recapture_years)
                => spec("input-credit-kind-investment-recapture-years")
                .range(0.0, 20.0).ruled().expert();
        },
        Production "production" "choice-credit-kind.production" [UsLaw] {
            price: CashPerKwh = n(cx.pack.tax.production_credit) => spec("input-credit-kind-production-price").ruled();
            years: Years = n(10.0) => spec("input-credit-kind-production-years").ruled();
            growth: Growth = Growth::with_inflation() => spec("input-credit-kind-production-growth");
            rounded_to: CashPerKwh = n(0.001) => spec("input-credit-kind-production-rounded-to").ruled().expert();
        },
    }

    enum CreditUse(cx) {
        AgainstTax "against_tax" "choice-credit-use.against-tax",
        Sold "sold" "choice-credit-use.sold" [UsLaw] {
            price: Percent = n(0.85) => spec("input-credit-use-sold-price").planning();
        },
        ElectivePay "elective_pay" "choice-credit-use.elective-pay" [UsLaw] {
            domestic_content: bool = false => spec("input-credit-use-elective-pay-domestic-content");
            delay_years: Years = n(1.0) => spec("input-credit-use-elective-pay-delay-years").range(0.0, 5.0).planning();
            cut_from_kw: Kilowatts = n(1000.0) => spec("input-credit-use-elective-pay-cut-from-kw").ruled().expert();
            paid_if_begun_2024: Percent = n(0.9)
                => spec("input-credit-use-elective-pay-paid-if-begun-2024").ruled().expert();
            paid_if_begun_2025: Percent = n(0.85)
                => spec("input-credit-use-elective-pay-paid-if-begun-2025").ruled().expert();
            paid_if_begun_later: Percent = n(0.0)
                => spec("input-credit-use-elective-pay-paid-if-begun-later").ruled().expert();
        },
        InvertedLease "inverted_lease" "choice-credit-use.inverted-lease" [UsLaw] {
            price: Percent = n(0.85) => spec("input-credit-use-inverted-lease-price").range(0.0, 2.0).planning();
            investor_tax: TaxProfile = TaxProfile::company(cx)
                => spec("input-credit-use-inverted-lease-investor-tax").expert();
        },
        Refunded "refunded" "choice-credit-use.refunded" {
            delay_years: Years = n(1.0) => spec("input-credit-use-refunded-delay-years").range(0.0, 5.0).planning();
        },
    }
}

inputs! {
    struct TaxBand(cx) {
        above: CashPerYear = n(50_000.0) => spec("input-tax-band-above").ruled();
        rate: Percent = n(cx.pack.tax.company_rate) => spec("input-tax-band-rate").range(0.0, 0.7).ruled();
    }

    struct DepreciationClass(cx, class) {
        schedule: Schedule = allowance(cx).schedule.get() => spec("input-depreciation-class-schedule");
        share: Percent = n(1.0) => spec("input-depreciation-class-share");
        federal_bonus: Percent = n(allowance(cx).bonus) => spec("input-depreciation-class-federal-bonus").ruled();
        #[serde(default, skip_serializing_if = "is_unused")]
        bonus_limit: Option<Cash> = allowance(cx).bonus_limit.map(n)
            => spec("input-depreciation-class-bonus-limit").ruled(), if class.federal_bonus.get() > 0.0;
        state_bonus: Percent = n(0.0)
            => spec("input-depreciation-class-state-bonus").only_with(Feature::StateTax).expert();
        earns_credit: bool = true => spec("input-depreciation-class-earns-credit").only_with(Feature::TaxCredit);
    }

    struct Depreciation(cx) {
        classes: Vec<DepreciationClass> = vec![DepreciationClass::fresh(cx)] => spec("input-depreciation-classes");
        replacements: Schedule = Schedule::lasting(cx) => spec("input-depreciation-replacements");
        #[serde(default, skip_serializing_if = "is_unused")]
        writes_off_rest: bool = cx.pack.tax.writes_off_rest => spec("input-depreciation-writes-off-rest").ruled();
    }

    struct Deadlines(cx) {
        work_began: Option<Date> = None => spec("input-deadlines-work-began");
        begin_by: Date = date(2026, 7, 4) => spec("input-deadlines-begin-by").ruled();
        or_in_service_by: Date = date(2027, 12, 31) => spec("input-deadlines-or-in-service-by").ruled();
        years_to_finish: Years = n(4.0) => spec("input-deadlines-years-to-finish").ruled();
    }

    struct NewMarkets(cx) {
        share_of_cost: Percent = n(1.0) => spec("input-new-markets-share-of-cost");
        price: Percent = n(0.7) => spec("input-new-markets-price").planning();
        deal_costs: Cash = n(150_000.0) => spec("input-new-markets-deal-costs").planning();
        credits: Yearly<Percent> = Yearly([0.05, 0.05, 0.05, 0.06, 0.06, 0.06, 0.06].map(n).into())
            => spec("input-new-markets-credits").ruled().expert();
    }

    struct Credit(cx) {
        kind: CreditKind = CreditKind::usual(cx) => spec("input-credit-kind").generic();
        usage: CreditUse = CreditUse::usual(cx) => spec("input-credit-usage");
        deadlines: Option<Deadlines> = cx.pack.tax.credit_deadlines.get() => spec("input-credit-deadlines").expert();
        bond_cut_limit: Percent = n(cx.pack.tax.bond_cut_limit)
            => spec("input-credit-bond-cut-limit").only_with(Feature::UsLaw).ruled().expert();
    }
}

fn allowance(cx: &Context) -> &'static crate::rules::Allowance {
    cx.pack.tax.allowance(cx.in_service, cx.wind && !cx.solar)
}

impl Schedule {
    pub(super) fn lasting(cx: &Context) -> Self {
        cx.pack.tax.lasting_allowance().schedule.get()
    }
}

impl CreditUse {
    pub(super) fn usual(cx: &Context) -> Self {
        cx.pack.tax.credit_use.as_ref().map_or(Self::AgainstTax, |usage| usage.get())
    }
}
impl CreditKind {
    /// Wind usually earns more per kWh, and solar more on its cost.
    fn usual(cx: &Context) -> Self {
        let per_kwh = cx.wind && !cx.solar && cx.pack.tax.production_credit > 0.0;
        let none = || Self::Investment { rate: n(0.0), basis_cut: n(0.0), recapture_years: n(0.0) };
        Self::chosen(if per_kwh { "production" } else { "investment" }, cx).unwrap_or_else(none)
    }
}

impl TaxProfile {
    pub(crate) fn company(cx: &Context) -> Self {
        Self::chosen("company", cx).unwrap_or(Self::Exempt)
    }

    /// A company with no income but the project's.
    pub(crate) fn standalone_company(cx: &Context) -> Self {
        let mut company = Self::company(cx);
        if let Self::Company { other_income, federal_rate, higher_rates, .. } = &mut company {
            let band = |&(above, rate)| TaxBand { above: n(above), rate: n(rate) };
            *higher_rates = cx.pack.tax.higher_rates.iter().map(band).collect();
            (*other_income, *federal_rate) = (Some(n(0.0)), n(cx.pack.tax.small_company_rate));
        }
        company
    }
}
