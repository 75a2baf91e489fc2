//! A co-operative's rules, whether it owns the plant or a stake in it.

use super::offer::{CLASS_NAME, MAIN_CLASS, MEMBERS_TAX, Notes, RAISE, Raise, share_of_cost};
use super::tax::TaxProfile;
use crate::input::*;

choices! {
    enum InterestKind(cx) {
        Target "target" "A target, paid first",
        Capped "capped" "A cap, paid after capital and the fund",
    }

    enum InterestUse(cx) {
        PaidOut "paid_out" "Paid out",
        Reinvested "reinvested" "Added to their shares",
        Given "given" "Given to the fund",
    }

    enum Surplus(cx) {
        CommunityFund "community_fund" "A community fund",
        ByShares "by_shares" "Members, by their shares",
        ByPatronage "by_patronage" "Members, by the power they use" {
            cash_share: Percent = n(1.0) => spec("Paid in cash").help("The rest is kept in each member's name.");
            revolve_years: Years = n(7.0) => spec("The rest is paid after").planning();
        },
    }

    enum WindUp(cx) {
        CommunityFund "community_fund" "The community fund",
        Members "members" "Members, by their shares",
    }
}

inputs! {
    struct Redemption(cx) {
        first_year: Year = n(cx.years.min(4) as f64) => spec("From").planning();
        last_year: Option<Year> = None => spec("To").if_empty("last").help("In equal parts. Missed parts are caught up when cash allows.");
    }

    struct ShareClass(cx) {
        members_put_in: Raise = share_of_cost(0.1) => RAISE;
        interest: PercentPerYear = n(cx.pack.planning.share_interest) => spec("Interest on shares")
            .help("Paid on the capital that members still have in, by days held.").planning();
        interest_cumulative: bool = false => spec("Missed interest is made up later");
        redemption: Option<Redemption> = Some(Redemption::fresh(cx)) => spec("Shares are paid back on a schedule");
        name: String = "Class B".into() => CLASS_NAME.expert();
        interest_kind: InterestKind = InterestKind::Target => spec("The interest rate is").expert();
        interest_use: InterestUse = InterestUse::PaidOut => spec("Interest is").expert();
        lock_in_years: Years = n(3.0) => spec("No withdrawals for the first").range(0.0, 50.0).help("From the day each member joins.").planning().expert();
        withdrawal_cap: Percent = n(0.05) => spec("Withdrawals each year are at most").help("Of the class's capital. The rest wait in a queue.").planning().expert();
        declared_rates: Yearly<PercentPerYear> = Yearly(Vec::new()) => spec("Rates declared, from year 1")
            .help("Later years use the rate above.").expert();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct StatutoryReserve(cx) {
        share: Percent = n(0.1) => spec("Share of each year's cash").planning();
        up_to: Percent = n(0.1) => spec("Until it reaches").help("Of the share capital.").planning();
    }

    struct KeepBack(cx) {
        share: Percent = n(1.0) => spec("Share of each year's surplus");
        up_to: Cash = n(20_000.0) => spec("Until this much is waiting").help("It pays interest and capital in a lean year.");
    }

    struct Cooperative(cx, coop) {
        shares: ShareClass = ShareClass { name: MAIN_CLASS.into(), members_put_in: Raise::TheRest, ..ShareClass::fresh(cx) } => spec("");
        surplus_to: Surplus = Surplus::CommunityFund => spec("What is left goes to");
        fund_sum: CashPerYear = n(0.0) => spec("Before that, the fund gets").help("Rising with inflation."), if coop.funds_first();
        fund_share: Percent = n(0.0) => spec("And this share of the surplus"), if coop.funds_first();
        more_classes: Vec<ShareClass> = Vec::new() => spec("More classes of shares").each("share class").range(0.0, 10.0);
        bonds: Vec<Notes> = Vec::new() => spec("Member bonds").each("bond issue").range(0.0, 10.0);
        statutory_reserve: Option<StatutoryReserve> = None => spec("Build a statutory reserve").expert();
        keep_back: Option<KeepBack> = None => spec("Keep cash back for later years").expert();
        wind_up_to: WindUp = WindUp::CommunityFund => spec("At the end, reserves go to").help("After any shares that are still out.").expert();
        tax: TaxProfile = TaxProfile::standalone_company(cx) => spec("The co-op's tax").expert();
        interest_deductible: bool = cx.pack.tax.share_interest_deductible => spec("Share interest is deducted from its profit").expert(),
            if coop.tax != TaxProfile::Exempt;
        surplus_deductible: bool = false => spec("What is left is deducted too")
            .help("Patronage refunds and gifts to a charity often are.").expert(), if coop.tax != TaxProfile::Exempt;
    }
}

impl Cooperative {
    /// Whether the fund has a claim of its own: it needs none if it simply takes what is left.
    pub fn funds_first(&self) -> bool {
        self.surplus_to != Surplus::CommunityFund
            || self.classes().any(|(class, _)| class.interest_kind == InterestKind::Capped)
    }

    /// Each class of shares, with its path in these terms.
    pub fn classes(&self) -> impl Iterator<Item = (&ShareClass, String)> {
        let more = self
            .more_classes
            .iter()
            .enumerate()
            .map(|(index, class)| (class, format!("more_classes.{index}")));
        [(&self.shares, "shares".into())].into_iter().chain(more)
    }
}
