//! The short forms for each way of owning the plant. `deal` turns them into engine parts.

use super::offer::{MEMBERS_TAX, Notes, RAISE, Raise, share_of_cost};
use super::tax::TaxProfile;
use super::timing::Growth;
use crate::input::*;

const HANDOVER: Spec = spec("It is sold or handed over later");
const CASH_SHARE: Spec = spec("Investor's share of cash").planning();
const TAX_SHARE: Spec = spec("Investor's share of profit, loss and credits").planning();

choices! {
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
        Loan "loan" "The members' loan, handed in",
    }

    enum Owner(cx) {
        Members "members" "The members",
        Company "company" "A company",
        Town "town" "The town",
        Host "host" "The building's owner",
        Utility "utility" "The utility",
        Charity "charity" "A charity",
    }
}

inputs! {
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

    struct Handover(cx) {
        year: Year = n(cx.years.min(10) as f64) => spec("At the end of");
        buyer: Owner = Owner::Members => spec("To");
        share: Percent = n(1.0) => spec("Share that changes hands").range(0.01, 1.0);
        price: BuyoutPrice = BuyoutPrice::PresentValue { discount_rate: n(0.07) } => spec("Price");
        buyer_tax: TaxProfile = TaxProfile::Exempt => spec("The buyer's tax").expert();
    }

    struct Crowdfunding(cx) {
        notes: Notes = Notes::crowdfunded(cx) => spec("");
        sponsor_tax: TaxProfile = TaxProfile::company(cx) => spec("The sponsor's tax").expert();
        handover: Option<Handover> = None => HANDOVER.expert();
    }

    struct Partnership(cx) {
        local: Owner = Owner::Members => spec("Local partner");
        local_share: Percent = n(0.49) => spec("Its share").range(0.001, 0.999).help("Of the equity, the cash and the tax items.").planning();
        partner: Owner = Owner::Company => spec("Other partner");
        local_tax: TaxProfile = TaxProfile::Exempt => spec("The local partner's tax").expert();
        partner_tax: TaxProfile = TaxProfile::company(cx) => spec("The other partner's tax").expert();
    }

    struct Lease(cx) {
        members_put_in: Raise = share_of_cost(0.4) => RAISE;
        lessor_rate: PercentPerYear = n(cx.pack.planning.lease_rate) => spec("The lessor earns")
            .help("The lessor pays the rest of the cost. This sets the level rent.").planning();
        term_years: Years = n(cx.years.min(15) as f64) => spec("Rent is paid for").planning();
        purchase: Percent = n(0.01) => spec("Final purchase price").help("As a share of the plant's cost, paid with the last rent.").planning();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct SoleOwner(cx, terms) {
        owner: Owner = Owner::Members => spec("Owner").help("Pays all that loans and grants leave, and takes all that is left.");
        tax: TaxProfile = TaxProfile::Exempt => spec("The owner's tax");
        paid_as_bill_credits: bool = false => spec("Members are paid in credits on their power bills"),
            if terms.owner == Owner::Members && terms.handover.is_none();
        handover: Option<Handover> = None => HANDOVER;
    }

    struct BuyBack(cx) {
        year: Year = n(cx.years.min(20) as f64) => spec("At the end of");
        price: Percent = n(0.15) => spec("Price").help("As a share of the plant's cost.").planning();
    }

    struct SaleLeaseback(cx) {
        lessee: Owner = Owner::Company => spec("Lessee").help("Sells the plant at cost, runs it and provides the working capital.");
        margin: CashPerKwYear = n(12.0) => spec("The lessee keeps").help("All other cash is rent.").planning();
        margin_growth: Growth = Growth::with_inflation() => spec("That rises");
        deposit_months: Months = n(6.0) => spec("The lessee's deposit").help("Of the first year's rent.").planning();
        buy_back: Option<BuyBack> = None => spec("The lessee buys it back");
        handover: Option<Handover> = None => spec("Others buy into the lessee later");
        lessor_tax: TaxProfile = TaxProfile::company(cx) => spec("The lessor's tax").expert();
        lessee_tax: TaxProfile = TaxProfile::company(cx) => spec("The lessee's tax").expert();
    }
}
