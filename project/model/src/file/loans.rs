//! Loans, grants and reserves.

use crate::input::*;

choices! {
    enum Repayment(cx) {
        Level "level" "Equal yearly payments",
        FixedPrincipal "fixed_principal" "Equal parts of the loan, plus interest",
        Sculpted "sculpted" "In step with the cash available" {
            cover: Cover = n(1.3) => spec("Cash each year is").help("The debt service cover ratio (DSCR). It also sets the largest loan.").planning();
        },
        Bullet "bullet" "Interest only, and all at the end" {
            sinking_fund: bool = true => spec("Save up for it in a sinking fund");
        },
        Bridge "bridge" "As a bridge: when a grant or credit payment arrives",
    }

    enum Giver(cx) {
        Funder "funder" "A government or foundation",
        Donors "donors" "Donors" {
            tax_rate: Percent = n(0.0) => spec("Their gifts save them tax at").range(0.0, 0.7);
        },
    }

    enum Shortfall(cx) {
        FundingGap "funding_gap" "Draw reserves, then show a funding gap" {
            interest: PercentPerYear = n(cx.pack.planning.loan_rate) => spec("A gap costs")
                .help("Later cash repays it, with this interest, before members are paid.").planning();
        },
        OwnersPayIn "owners_pay_in" "The owners pay in",
    }
}

inputs! {
    struct Loan(cx, loan) {
        name: String = "Bank".into() => spec("Lender");
        interest_rate: PercentPerYear = n(cx.pack.planning.loan_rate) => spec("Interest").planning();
        repayment: Repayment = Repayment::Level => spec("Repaid");
        term_years: Years = n(cx.years.min(15) as f64) => spec("Over").planning(), if loan.repayment != Repayment::Bridge;
        amount: Option<Cash> = None => spec("At most this sum").if_empty("no limit")
            .help("The loan is as large as these limits allow, and never more than is needed.");
        share_of_cost: Option<Percent> = Some(n(0.4)) => spec("At most this share of the cost").if_empty("no limit").planning();
        min_cover: Option<Cover> = None => spec("Cash every year must be at least").if_empty("no limit")
            .help("The debt service cover ratio (DSCR), counting loans above this one. Lenders often ask for 1.2 to 1.4.");
        interest_only_years: Years = n(0.0) => spec("Interest only for the first").range(0.0, 49.0).expert(),
            if !matches!(loan.repayment, Repayment::Bridge | Repayment::Bullet { .. });
        fee_rate: Percent = n(0.0) => spec("Arrangement fee").range(0.0, 0.2).help("Of the loan.").expert();
        closing_cost: Cash = n(0.0) => spec("Legal and closing costs").expert();
        fees_deductible: bool = true => spec("Fees are deducted for tax over the term").expert();
        reserve_months: Months = n(0.0) => spec("Debt reserve").help("Of next year's payments, kept in the bank.").expert();
        local: bool = false => spec("The lender is local").help("For the share of income that stays local.").expert();
        tax_exempt: bool = false => spec("These are tax-exempt bonds").help("In the US they cut a tax credit by up to 15%.").expert();
    }

    struct Grant(cx) {
        name: String = "Grant".into() => spec("Name");
        amount: Cash = n(0.0) => spec("Amount");
        share_of_cost: Percent = n(0.0) => spec("Plus this share of the plant's cost");
        giver: Giver = Giver::Funder => spec("From").expert();
        year: Year = n(0.0) => spec("Arrives in").range(0.0, 50.0).help("Year 0 is before building. A later grant may need a bridge loan.");
        taxable: bool = true => spec("It is taxable income").expert();
        reduces_basis: bool = false => spec("It lowers the cost that counts for depreciation and credits").expert();
    }

    struct Reserves(cx) {
        working_capital_months: Months = n(0.0) => spec("Working capital").help("Of next year's running costs, kept in the bank.");
        interest: PercentPerYear = n(0.0) => spec("Reserves earn");
        shortfall: Shortfall = Shortfall::FundingGap { interest: n(cx.pack.planning.loan_rate) } => spec("When cash runs short");
        lock_up_cover: Option<Cover> = None => spec("Hold back payouts when cash is under").if_empty("never")
            .help("A lender's lock-up covenant. The cash waits for a year that passes the test.");
    }
}
