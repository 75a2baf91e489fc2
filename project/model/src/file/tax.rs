//! Income tax, depreciation and tax credits.

use super::timing::Growth;
use crate::input::*;
use jiff::civil::{Date, date};

const STATE_RATE: Spec = spec("State or local rate")
    .range(0.0, 0.5)
    .help("Deducted from income before the national tax.");
const CARRY_YEARS: Spec = spec("Unused credits last").range(0.0, 50.0).ruled().expert();

choices! {
    enum TaxProfile(cx) {
        Exempt "exempt" "Pays none, or leave it out",
        Company "company" "Taxed as a company" {
            federal_rate: Percent = n(cx.pack.tax.company_rate) => spec("Federal or national rate").range(0.0, 0.7).ruled();
            state_rate: Percent = n(0.0) => STATE_RATE;
            other_income: Option<CashPerYear> = None => spec("Other taxable income").if_empty("no limit")
                .help("Losses and credits save tax only on this. The rest is carried forward, and may be wasted.");
            loss_limit: Percent = n(cx.pack.tax.loss_limit) => spec("Earlier losses can cancel").help("Of a year's income.").ruled().expert();
            credit_limit: Percent = n(cx.pack.tax.credit_limit) => spec("Credits can cancel").help("Of a year's national tax.").ruled().expert();
            credit_carry_years: Years = n(20.0) => CARRY_YEARS;
        },
        Individuals "individuals" "Taxed as individuals" {
            federal_rate: Percent = n(0.22) => spec("Federal or national rate").range(0.0, 0.7).help("On their last unit of income.").planning();
            state_rate: Percent = n(0.0) => STATE_RATE;
            other_income: Option<CashPerYear> = Some(n(0.0)) => spec("Income they can set losses against, in all").if_empty("no limit")
                .help("For passive investors, only other passive income such as rent. Most people have none.");
            passive: bool = true => spec("They are passive investors").help("Unused losses, but not credits, are freed when they leave.");
            credit_carry_years: Years = n(20.0) => CARRY_YEARS;
        },
    }

    enum Schedule(cx) {
        Macrs5 "macrs_5" "US MACRS, 5 years",
        Macrs5FourthQuarter "macrs_5_q4" "US MACRS, 5 years, in service October to December",
        Macrs7 "macrs_7" "US MACRS, 7 years",
        Macrs15 "macrs_15" "US MACRS, 15 years",
        Macrs20 "macrs_20" "US MACRS, 20 years",
        StraightLine "straight_line" "Straight line" {
            years: Years = n(20.0) => spec("Over").ruled();
            half_year: bool = false => spec("Half a year's worth in the first year");
        },
        DecliningBalance "declining_balance" "Declining balance" {
            rate: Percent = n(0.3) => spec("Each year").help("Of what is left.").ruled();
            first_year_rate: Percent = n(0.15) => spec("In the first year").ruled();
        },
        Table "table" "My own table" {
            shares: Yearly<Percent> = Yearly(vec![n(1.0)]) => spec("Shares from year 1");
        },
    }

    enum CreditKind(cx) {
        Investment "investment" "A share of the cost (ITC)" {
            rate: Percent = n(cx.pack.tax.investment_credit_rate) => spec("Rate").range(0.0, 0.7)
                .help("In the US, 30% needs a plant under 1 MW or the wage and apprenticeship rules; otherwise it is 6%.").ruled();
            basis_cut: Percent = n(cx.pack.tax.basis_cut) => spec("Share of the credit taken off depreciation").ruled().expert();
            recapture_years: Years = n(cx.pack.tax.recapture_years) => spec("Paid back in part if the investor leaves within")
                .range(0.0, 20.0).ruled().expert();
        },
        Production "production" "A sum per kWh (PTC)" {
            price: CashPerKwh = n(cx.pack.tax.production_credit) => spec("Credit in year 1").ruled();
            years: Years = n(10.0) => spec("For").ruled();
            growth: Growth = Growth::with_inflation() => spec("Rises");
            rounded_to: CashPerKwh = n(0.001) => spec("Rounded each year to").ruled().expert();
        },
    }

    enum CreditUse(cx) {
        AgainstTax "against_tax" "Set against the owners' tax",
        Sold "sold" "Sold for cash" {
            price: Percent = n(0.85) => spec("Price").help("Of its face value, after brokers and insurance.").planning();
        },
        ElectivePay "elective_pay" "Paid out to a tax-exempt owner (US elective pay)" {
            domestic_content: bool = false => spec("Domestic content is met, or an exception applies");
            delay_years: Years = n(1.0) => spec("The cash comes later by").range(0.0, 5.0)
                .help("It is paid after the tax return for the year earned.").planning();
            cut_from_kw: Kilowatts = n(1000.0) => spec("Without domestic content, cut for plants from").ruled().expert();
            paid_if_begun_2024: Percent = n(0.9) => spec("Then paid, if begun in 2024").ruled().expert();
            paid_if_begun_2025: Percent = n(0.85) => spec("Then paid, if begun in 2025").ruled().expert();
            paid_if_begun_later: Percent = n(0.0) => spec("Then paid, if begun later").ruled().expert();
        },
        InvertedLease "inverted_lease" "Passed to an investor by an inverted lease" {
            price: Percent = n(0.85) => spec("The investor pays").range(0.0, 2.0).help("Of the credit's face value.").planning();
            investor_tax: TaxProfile = TaxProfile::company(cx) => spec("The investor's tax").expert();
        },
        Refunded "refunded" "Refunded in cash" {
            delay_years: Years = n(1.0) => spec("The cash comes later by").range(0.0, 5.0).planning();
        },
    }
}

inputs! {
    struct DepreciationClass(cx) {
        schedule: Schedule = cx.pack.tax.schedule.get() => spec("Method");
        share: Percent = n(1.0) => spec("Share of the cost");
        federal_bonus: Percent = n(0.0) => spec("Deducted at once, nationally").help("Bonus depreciation or a first-year allowance.");
        state_bonus: Percent = n(0.0) => spec("Deducted at once, for state tax").expert();
        earns_credit: bool = true => spec("Earns the investment credit");
    }

    struct Depreciation(cx) {
        classes: Vec<DepreciationClass> = vec![DepreciationClass::fresh(cx)] => spec("").each("class")
            .help("How the cost is deducted from taxable income. Any share left over is never deducted.");
        replacements: Schedule = cx.pack.tax.schedule.get() => spec("Method for replaced parts");
    }

    struct Deadlines(cx) {
        work_began: Option<Date> = None => spec("Work began, for tax")
            .help("Only if that was before building starts, and you can prove it.");
        begin_by: Date = date(2026, 7, 4) => spec("Work must begin by").ruled();
        or_in_service_by: Date = date(2027, 12, 31) => spec("Or the plant must be running by").ruled();
        years_to_finish: Years = n(4.0) => spec("An early start must finish within").help("Calendar years after the one it began in.").ruled();
    }

    struct NewMarkets(cx) {
        share_of_cost: Percent = n(1.0) => spec("Qualified investment").help("As a share of the plant's cost. It needs an allocation.");
        price: Percent = n(0.7) => spec("The investor pays").help("Of the credits' face value, at the start.").planning();
        deal_costs: Cash = n(150_000.0) => spec("Legal and allocation costs").planning();
        credits: Yearly<Percent> = Yearly([0.05, 0.05, 0.05, 0.06, 0.06, 0.06, 0.06].map(n).into()) => spec("Credits from year 1").ruled().expert();
    }

    struct Credit(cx) {
        kind: CreditKind = CreditKind::usual(cx) => spec("Kind");
        usage: CreditUse = cx.pack.tax.credit_use.get() => spec("How it is used");
        deadlines: Option<Deadlines> = cx.pack.tax.credit_deadlines.get() => spec("It has deadlines").expert();
        bond_cut_limit: Percent = n(cx.pack.tax.bond_cut_limit) => spec("Tax-exempt bonds cut it by at most").ruled().expert();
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
        if let Self::Company { other_income, federal_rate, .. } = &mut company {
            (*other_income, *federal_rate) = (Some(n(0.0)), n(cx.pack.tax.small_company_rate));
        }
        company
    }
}
