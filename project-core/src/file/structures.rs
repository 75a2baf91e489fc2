//! The short forms for each way of owning the plant. `deal` turns them into engine parts.

use super::tax::TaxProfile;
use super::timing::Growth;
use crate::input::*;

const RAISE: Spec =
    spec("Members put in").help("Or what the register adds up to, if that is more.");
const MEMBERS_TAX: Spec = spec("Members' own tax")
    .help("Left out, members' figures are before their own income tax.")
    .expert();
const CASH_SHARE: Spec = spec("Investor's share of cash").planning();
const TAX_SHARE: Spec = spec("Investor's share of profit, loss and credits").planning();

fn share_of_cost(share: f64) -> Raise {
    Raise::ShareOfCost { share: n(share) }
}

choices! {
    enum Raise(cx) {
        TheRest "the_rest" "All that loans and grants leave",
        ShareOfCost "share_of_cost" "A share of the cost" {
            share: Percent = n(0.5) => spec("Share").planning();
        },
        ShareOfEquity "share_of_equity" "A share of what loans and grants leave" {
            share: Percent = n(0.5) => spec("Share");
        },
        Amount "amount" "A set sum" {
            amount: Cash = n(100_000.0) => spec("Sum");
        },
        Register "register" "Only what is on the register",
    }

    enum Surplus(cx) {
        CommunityFund "community_fund" "A community fund",
        ByShares "by_shares" "Members, by their shares",
        ByPatronage "by_patronage" "Members, by the power they use",
    }

    enum Until(cx) {
        Irr "irr" "When the investor reaches a return" {
            rate: PercentPerYear = n(0.075) => spec("Return after tax (IRR)").planning();
        },
        CapitalReturned "capital_returned" "When the investor has its money back in cash",
        Year "year" "After a set year" {
            year: Year = n(cx.years.min(10) as f64) => spec("Last year");
        },
    }

    enum BuyoutPrice(cx) {
        PresentValue "present_value" "What its remaining cash is worth then" {
            discount_rate: PercentPerYear = n(0.09) => spec("Discounted at").planning();
        },
        Fixed "fixed" "A set sum" {
            amount: Cash = n(0.0) => spec("Sum");
        },
    }

    enum NoteRepayment(cx) {
        Level "level" "Equal yearly payments",
        FixedPrincipal "fixed_principal" "Equal parts of the capital, plus interest",
        Bullet "bullet" "Interest only, and all at the end from savings",
    }

    enum Owner(cx) {
        Members "members" "The members",
        Company "company" "A company",
        Town "town" "The town",
        Host "host" "The building's owner",
    }
}

inputs! {
    struct Redemption(cx) {
        first_year: Year = n(cx.years.min(4) as f64) => spec("From").planning();
        last_year: Year = n(cx.years as f64) => spec("To").help("In equal parts. Missed parts are caught up when cash allows.").planning();
    }

    struct Cooperative(cx, coop) {
        members_put_in: Raise = Raise::TheRest => RAISE;
        share_interest: PercentPerYear = n(cx.pack.planning.share_interest) => spec("Interest on shares")
            .help("Paid on the capital that members still have in.").planning();
        interest_cumulative: bool = false => spec("Missed interest is made up later");
        surplus_to: Surplus = Surplus::CommunityFund => spec("What is left goes to");
        redemption: Option<Redemption> = Some(Redemption::fresh(cx)) => spec("Shares are paid back");
        tax: TaxProfile = TaxProfile::standalone_company(cx) => spec("The co-op's tax").expert();
        interest_deductible: bool = cx.pack.tax.share_interest_deductible => spec("Share interest is deducted from its profit").expert(),
            if coop.tax != TaxProfile::Exempt;
        surplus_deductible: bool = false => spec("What is left is deducted too")
            .help("Patronage refunds and gifts to a charity often are.").expert(), if coop.tax != TaxProfile::Exempt;
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct Stage(cx) {
        investor_cash: Percent = n(0.8) => CASH_SHARE;
        investor_tax: Percent = n(0.99) => TAX_SHARE;
        until: Until = Until::Irr { rate: n(0.075) } => spec("It ends").help("The next shares start the year after.");
    }

    struct LastStage(cx) {
        investor_cash: Percent = n(0.05) => CASH_SHARE;
        investor_tax: Percent = n(0.05) => TAX_SHARE;
    }

    struct Buyout(cx) {
        year: Year = n(cx.years.min(12) as f64) => spec("At the end of");
        price: BuyoutPrice = BuyoutPrice::PresentValue { discount_rate: n(0.09) } => spec("Price");
    }

    struct CapitalRules(cx) {
        deficit_limit: Percent = n(0.4) => spec("Deficit the investor will restore").range(0.0, 10.0)
            .help("As a share of what it paid in (the DRO). Losses beyond that move to the members.").planning();
        credits_follow_losses: bool = true => spec("Production credits move with those losses");
    }

    struct Flip(cx) {
        members_put_in: Raise = share_of_cost(0.25) => RAISE;
        stages: Vec<Stage> = vec![Stage::fresh(cx)] => spec("Before the flip").each("stage").range(0.0, 10.0)
            .help("The investor pays the rest of the cost. Members get whatever share it does not.");
        last_stage: LastStage = LastStage::fresh(cx) => spec("After the flip");
        buyout: Option<Buyout> = None => spec("Members buy the investor out");
        investor_tax: TaxProfile = TaxProfile::company(cx) => spec("The investor's tax").expert();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
        members_first_years: Years = n(0.0) => spec("Members' capital comes back first, for up to").range(0.0, 50.0).expert();
        capital_accounts: Option<CapitalRules> = None => spec("Apply capital account and basis limits")
            .help("US partnership rules that limit who may take losses. Off is the simple view, which flatters the investor.").expert();
    }

    struct Crowdfunding(cx) {
        members_put_in: Raise = share_of_cost(0.5) => RAISE;
        coupon: PercentPerYear = n(cx.pack.planning.note_rate) => spec("Interest on the notes")
            .help("Paid after any bank. What is missed earns interest and is caught up first.").planning();
        term_years: Years = n(cx.years.min(15) as f64) => spec("Repaid over").planning();
        repayment: NoteRepayment = NoteRepayment::Level => spec("Repaid in");
        raise_fee: Percent = n(0.04) => spec("Platform's fee on the money raised").range(0.0, 0.2).help("Paid by the sponsor.").planning();
        holder_fee: PercentPerYear = n(0.005) => spec("Platform's fee to members").range(0.0, 0.1)
            .help("On what they are still owed, taken out of their payments.").planning();
        sponsor_tax: TaxProfile = TaxProfile::company(cx) => spec("The sponsor's tax").expert();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct Lease(cx) {
        members_put_in: Raise = share_of_cost(0.4) => RAISE;
        lessor_rate: PercentPerYear = n(cx.pack.planning.lease_rate) => spec("The lessor earns")
            .help("The lessor pays the rest of the cost. This sets the level rent.").planning();
        term_years: Years = n(cx.years.min(15) as f64) => spec("Rent is paid for").planning();
        purchase: Percent = n(0.01) => spec("Final purchase price").help("As a share of the plant's cost, paid with the last rent.").planning();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct SoleOwner(cx) {
        owner: Owner = Owner::Members => spec("Owner").help("Pays all that loans and grants leave, and takes all that is left.");
        tax: TaxProfile = TaxProfile::Exempt => spec("The owner's tax");
    }

    struct SaleLeaseback(cx) {
        lessee: Owner = Owner::Company => spec("Lessee").help("Sells the plant at cost, runs it and provides the working capital.");
        margin: CashPerKwYear = n(12.0) => spec("The lessee keeps").help("All other cash is rent.").planning();
        margin_growth: Growth = Growth::with_inflation() => spec("That rises");
        deposit_months: Months = n(6.0) => spec("The lessee's deposit").help("Of the first year's rent.").planning();
        lessor_tax: TaxProfile = TaxProfile::company(cx) => spec("The lessor's tax").expert();
        lessee_tax: TaxProfile = TaxProfile::company(cx) => spec("The lessee's tax").expert();
    }
}
