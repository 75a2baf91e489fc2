//! A co-operative's rules, whether it owns the plant or a stake in it.

use super::offer::{CLASS_NAME, MAIN_CLASS, MEMBERS_TAX, Notes, RAISE, Raise, share_of_cost};
use super::rates::{MOST_ISSUES, RAISED_ON, RATE_TERMS, RateTerms};
use super::tax::TaxProfile;
use crate::input::*;
use jiff::civil::Date;
use messages::text;

choices! {
    enum InterestKind(cx) {
        Target "target" "choice-interest-kind.target",
        Capped "capped" "choice-interest-kind.capped",
    }

    enum InterestUse(cx) {
        PaidOut "paid_out" "choice-interest-use.paid-out",
        Reinvested "reinvested" "choice-interest-use.reinvested",
        Given "given" "choice-interest-use.given",
    }

    enum Surplus(cx) {
        CommunityFund "community_fund" "choice-surplus.community-fund",
        ByShares "by_shares" "choice-surplus.by-shares",
        ByPatronage "by_patronage" "choice-surplus.by-patronage" {
            cash_share: Percent = n(1.0) => spec("input-surplus-by-patronage-cash-share");
            revolve_years: Years = n(7.0) => spec("input-surplus-by-patronage-revolve-years").planning();
        },
    }

    enum WindUp(cx) {
        CommunityFund "community_fund" "choice-wind-up.community-fund",
        Members "members" "choice-wind-up.members",
    }
}

inputs! {
    struct Redemption(cx) {
        first_year: Year = n(cx.years.min(4) as f64) => spec("input-redemption-first-year").planning();
        last_year: Option<Year> = None => spec("input-redemption-last-year");
        #[serde(default, skip_serializing_if = "is_unused")]
        yearly_shares: Yearly<Percent> = Yearly(Vec::new()) => spec("input-redemption-yearly-shares").expert();
    }

    struct ShareClass(cx) {
        members_put_in: Raise = share_of_cost(0.1) => RAISE;
        #[serde(default, skip_serializing_if = "is_unused")]
        raised_on: Option<Date> = None => RAISED_ON;
        interest: PercentPerYear = n(cx.pack.planning.share_interest) => spec("input-share-class-interest").planning();
        interest_cumulative: bool = false => spec("input-share-class-interest-cumulative");
        redemption: Option<Redemption> = Some(Redemption::fresh(cx)) => spec("input-share-class-redemption");
        name: String = text!("cooperative-class-b").into() => CLASS_NAME.expert_for_one_plant();
        #[serde(default, skip_serializing_if = "is_unused")]
        rate_terms: Option<RateTerms> = None => RATE_TERMS;
        interest_kind: InterestKind = InterestKind::Target => spec("input-share-class-interest-kind").expert();
        interest_use: InterestUse = InterestUse::PaidOut => spec("input-share-class-interest-use").expert();
        lock_in_years: Years = n(3.0) => spec("input-share-class-lock-in-years").range(0.0, 50.0).planning().expert();
        withdrawal_cap: Percent = n(0.05) => spec("input-share-class-withdrawal-cap").planning().expert();
        declared_rates: Yearly<PercentPerYear> = Yearly(Vec::new())
            => spec("input-share-class-declared-rates").expert();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct StatutoryReserve(cx) {
        share: Percent = n(0.1) => spec("input-statutory-reserve-share").planning();
        up_to: Percent = n(0.1) => spec("input-statutory-reserve-up-to").range(0.0, 10.0).planning();
        #[serde(default, skip_serializing_if = "is_unused")]
        of_profit: bool = false => spec("input-statutory-reserve-of-profit");
        #[serde(default, skip_serializing_if = "is_unused")]
        deductible: bool = false => spec("input-statutory-reserve-deductible");
    }

    struct ProfitLimit(cx) {
        interest_too: bool = true => spec("input-profit-limit-interest-too");
        paid_out: Percent = n(1.0) => spec("input-profit-limit-paid-out");
        deposit_rate: PercentPerYear = n(0.02) => spec("input-profit-limit-deposit-rate").planning();
    }

    struct KeepBack(cx) {
        share: Percent = n(1.0) => spec("input-keep-back-share");
        up_to: Cash = n(20_000.0) => spec("input-keep-back-up-to");
    }

    struct Cooperative(cx, coop) {
        shares: ShareClass =
            ShareClass { name: MAIN_CLASS.into(), members_put_in: Raise::TheRest, ..ShareClass::fresh(cx) }
            => spec("");
        surplus_to: Surplus = Surplus::CommunityFund => spec("input-cooperative-surplus-to");
        fund_sum: CashPerYear = n(0.0) => spec("input-cooperative-fund-sum"), if coop.funds_first();
        fund_share: Percent = n(0.0) => spec("input-cooperative-fund-share"), if coop.funds_first();
        more_classes: Vec<ShareClass> = Vec::new() => spec("input-cooperative-more-classes")
            .range(0.0, MOST_ISSUES as f64);
        bonds: Vec<Notes> = Vec::new() => spec("input-cooperative-bonds").range(0.0, MOST_ISSUES as f64);
        #[serde(default, skip_serializing_if = "is_unused")]
        profit_limit: Option<ProfitLimit> = Some(ProfitLimit::fresh(cx))
            => spec("input-cooperative-profit-limit").expert();
        statutory_reserve: Option<StatutoryReserve> = None => spec("input-cooperative-statutory-reserve").expert();
        keep_back: Option<KeepBack> = None => spec("input-cooperative-keep-back").expert();
        wind_up_to: WindUp = WindUp::CommunityFund => spec("input-cooperative-wind-up-to").expert();
        tax: TaxProfile = TaxProfile::standalone_company(cx) => spec("input-cooperative-tax").expert();
        interest_deductible: bool = cx.pack.tax.share_interest_deductible
            => spec("input-cooperative-interest-deductible").expert(),
            if coop.tax != TaxProfile::Exempt;
        surplus_deductible: bool = false
            => spec("input-cooperative-surplus-deductible").expert(), if coop.tax != TaxProfile::Exempt;
    }
}

impl Cooperative {
    /// Whether the fund has a claim of its own: it needs none if it simply takes what is left.
    pub fn funds_first(&self) -> bool {
        self.surplus_to != Surplus::CommunityFund
            || self.classes().any(|(class, _)| class.interest_kind == InterestKind::Capped)
    }

    /// Only refunds to members on their own business are a cost for tax. 26 U.S.C. §1382(b); KStG §22.
    pub(crate) fn deducts_surplus(&self, cx: &Context) -> bool {
        cx.pack.tax.patronage_deductible && matches!(self.surplus_to, Surplus::ByPatronage { .. })
    }
    /// Numbers what has just been added to a list, if its usual name is taken.
    pub(crate) fn name_the_last(&mut self, list: &str) {
        let mut names: Vec<&mut String> = match list.rsplit('.').next() {
            Some("more_classes") => {
                self.more_classes.iter_mut().map(|class| &mut class.name).collect()
            }
            Some("bonds") => self.bonds.iter_mut().map(|bond| &mut bond.name).collect(),
            _ => return,
        };
        let Some(added) = names.pop() else { return };
        let numbered = (2..).map(|nth| format!("{added} {nth}"));
        let is_free = |name: &String| names.iter().all(|other| *other != name);
        *added = [added.clone()].into_iter().chain(numbered).find(is_free).unwrap_or_default();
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
