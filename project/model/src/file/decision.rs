//! What matters when options are compared, and how uncertain the future is.

use crate::input::*;

inputs! {
    struct Priorities(cx) {
        local_value: bool = true => spec("input-priorities-local-value");
        member_return: bool = false => spec("input-priorities-member-return");
        town_budget: bool = false => spec("input-priorities-town-budget");
        little_money: bool = false => spec("input-priorities-little-money");
        early_ownership: bool = false => spec("input-priorities-early-ownership");
        safety: bool = false => spec("input-priorities-safety");
        incentives: bool = false => spec("input-priorities-incentives");
    }

    struct Means(cx) {
        members: bool = true => spec("input-means-members");
        investor: bool = true => spec("input-means-investor");
        town: bool = false => spec("input-means-town");
        charity: bool = false => spec("input-means-charity");
        utility: bool = false => spec("input-means-utility").only_with(Feature::BillCredits);
        pace: bool = false => spec("input-means-pace").only_with(Feature::UsLaw);
        low_income_area: bool = false => spec("input-means-low-income-area").only_with(Feature::UsLaw);
    }

    struct Decision(cx) {
        priorities: Priorities = Priorities::fresh(cx) => spec("input-decision-priorities");
        means: Means = Means::fresh(cx) => spec("input-decision-means");
        investor_return: PercentPerYear = n(0.065) => spec("input-decision-investor-return").planning();
        #[serde(default = "usual_members_tax", skip_serializing_if = "is_usual_members_tax")]
        members_tax_rate: Percent = usual_members_tax()
            => spec("input-decision-members-tax-rate").range(0.0, 0.7).planning();
        #[serde(default, skip_serializing_if = "is_unused")]
        without_credit: bool = false => spec("input-decision-without-credit").only_with(Feature::TaxCredit);
        co2_kg_per_kwh: KgPerKwh = n(cx.pack.planning.co2_kg_per_kwh) => spec("input-decision-co2-kg-per-kwh");
    }

    struct Uncertainty(cx) {
        price_drift: PercentPerYear = n(0.03) => spec("input-uncertainty-price-drift").range(0.0, 0.3);
        fixed_price_years: Years = n(1.0) => spec("input-uncertainty-fixed-price-years").range(0.0, 50.0).planning();
        building_overrun: Percent = n(if cx.wind { 0.05 } else { 0.0 })
            => spec("input-uncertainty-building-overrun").range(-0.5, 2.0);
        building_error: Percent = n(0.07) => spec("input-uncertainty-building-error").planning();
        running_error: Percent = n(0.15) => spec("input-uncertainty-running-error").planning();
        outage_chance: PercentPerYear = n(if cx.wind { 0.04 } else { 0.02 })
            => spec("input-uncertainty-outage-chance").range(0.0, 1.0).planning();
        outage_months: Months = n(3.0) => spec("input-uncertainty-outage-months").range(0.0, 12.0).planning();
        #[serde(default = "usual_buyer_failure", skip_serializing_if = "is_usual_buyer_failure")]
        buyer_fails_chance: PercentPerYear = usual_buyer_failure()
            => spec("input-uncertainty-buyer-fails-chance").range(0.0, 1.0).planning();
        #[serde(default = "usual_price_without_buyer", skip_serializing_if = "is_usual_price_without_buyer")]
        price_without_buyer: Percent = usual_price_without_buyer()
            => spec("input-uncertainty-price-without-buyer").planning();
        #[serde(default = "usual_site_loss", skip_serializing_if = "is_usual_site_loss")]
        site_lost_chance: PercentPerYear = usual_site_loss()
            => spec("input-uncertainty-site-lost-chance").range(0.0, 1.0).planning();
        futures: Count = n(2000.0) => spec("input-uncertainty-futures").range(100.0, 100_000.0);
        seed: Count = n(1.0) => spec("input-uncertainty-seed").range(0.0, 1e9);
    }
}

choices! {
    enum SizingGoal(cx) {
        Value "npv" "choice-sizing-goal.value",
        ZeroBill "zero_bill" "choice-sizing-goal.zero-bill",
        Reliability "reliability" "choice-sizing-goal.reliability" {
            share: Percent = n(if cx.is_off_grid { 0.99 } else { 0.5 }) => spec("input-sizing-goal-reliability-share");
        },
    }
}

inputs! {
    struct Sizing(cx) {
        goal: SizingGoal = SizingGoal::Value => spec("input-sizing-goal");
        most_solar_kw: Kilowatts = n((cx.solar_kw * 2.0).clamp(6.0, 1e7))
            => spec("input-sizing-most-solar-kw"), if cx.solar;
        most_turbines: Count = n((cx.turbines * 2.0).clamp(3.0, 1000.0))
            => spec("input-sizing-most-turbines"), if cx.wind;
        most_battery_kwh: KilowattHours =
            n((cx.battery_kwh.unwrap_or_default() * 2.0).max(super::additions::sized(cx, 1.6)).min(1e7))
            => spec("input-sizing-most-battery-kwh").range(0.0, 1e7), if cx.battery_kwh.is_some();
    }
}

/// Version 1 has no such keys, so a file without one has this value in every release.
macro_rules! when_absent {
    ($($usual:ident, $is_usual:ident: $type:ty = $value:literal;)*) => {$(
        fn $usual() -> $type {
            n($value)
        }

        fn $is_usual(value: &$type) -> bool {
            *value == $usual()
        }
    )*};
}

when_absent! {
    usual_buyer_failure, is_usual_buyer_failure: PercentPerYear = 0.01;
    usual_price_without_buyer, is_usual_price_without_buyer: Percent = 0.45;
    usual_site_loss, is_usual_site_loss: PercentPerYear = 0.0025;
    usual_members_tax, is_usual_members_tax: Percent = 0.22;
}
