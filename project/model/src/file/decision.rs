//! What matters when options are compared, and how uncertain the future is.

use crate::input::*;

inputs! {
    struct Priorities(cx) {
        local_value: bool = true => spec("Value that stays local");
        member_return: bool = false => spec("Members' return");
        town_budget: bool = false => spec("The town's budget");
        little_money: bool = false => spec("Little local money to find");
        early_ownership: bool = false => spec("Owning it soon");
        safety: bool = false => spec("Little loss in a bad year");
        incentives: bool = false => spec("Using grants and credits");
    }

    struct Means(cx) {
        members: bool = true => spec("Local people would invest");
        investor: bool = true => spec("We would work with an outside company");
        town: bool = false => spec("The town would take part");
        charity: bool = false => spec("A charity can raise gifts and grants for it");
        utility: bool = false => spec("The utility would credit members' bills");
        pace: bool = false => spec("There is a PACE lending programme here");
        low_income_area: bool = false => spec("The site is in a US low-income area");
    }

    struct Decision(cx) {
        priorities: Priorities = Priorities::fresh(cx) => spec("What matters most?");
        means: Means = Means::fresh(cx) => spec("What is open to you?");
        investor_return: PercentPerYear = n(0.065) => spec("An outside investor needs at least")
            .help("After tax. An option that gives less is flagged. A flip with its own target uses that.").planning();
        #[serde(default = "usual_members_tax")]
        members_tax_rate: Percent = usual_members_tax() => spec("Members pay income tax at").range(0.0, 0.7)
            .help("For the ranking, unless an option's own terms give their tax.").planning();
        #[serde(default)]
        without_credit: bool = false => spec("Try every option without the tax credit");
        co2_kg_per_kwh: KgPerKwh = n(cx.pack.planning.co2_kg_per_kwh) => spec("Grid power causes CO₂ of")
            .source("Grid averages: US eGRID 2023, UK DESNZ 2025, Germany Ember 2025, Ontario for Canada, and elsewhere the IEA's world figure for 2018.");
    }

    struct Uncertainty(cx) {
        price_drift: PercentPerYear = n(0.03) => spec("Power prices drift by").range(0.0, 0.3)
            .help("Each year's surprise stays in all later prices.")
            .source("A planning figure. US retail prices have seldom moved more than 5% in a year (EIA); wholesale prices move far more.");
        fixed_price_years: Years = n(1.0) => spec("Our prices are fixed by contract for").range(0.0, 50.0).help("The utility's prices drift all the same.").planning();
        building_overrun: Percent = n(if cx.wind { 0.05 } else { 0.0 }) => spec("Building runs over, on average, by").range(-0.5, 2.0)
            .source("Boston University's 2025 study of energy projects found wind 5.2% over budget and solar 2.2% under.");
        building_error: Percent = n(0.07) => spec("Give or take").help("Set both to 0 for a fixed-price contract.").planning();
        running_error: Percent = n(0.15) => spec("Running costs may be out by").planning();
        outage_chance: PercentPerYear = n(if cx.wind { 0.04 } else { 0.02 }) => spec("Chance of a long outage").range(0.0, 1.0)
            .help("Beyond the ordinary stops that the output already allows for, and not insured.").planning();
        outage_months: Months = n(3.0) => spec("It lasts").range(0.0, 12.0).planning();
        #[serde(default = "usual_buyer_failure")]
        buyer_fails_chance: PercentPerYear = usual_buyer_failure() => spec("Chance that the building stops buying").range(0.0, 1.0)
            .help("It closes or cannot pay, and nobody takes its place.").planning();
        #[serde(default = "usual_price_without_buyer")]
        price_without_buyer: Percent = usual_price_without_buyer() => spec("Its power then earns")
            .help("From the grid, as a share of what it earned before.").planning();
        #[serde(default = "usual_site_loss")]
        site_lost_chance: PercentPerYear = usual_site_loss() => spec("Chance of losing the roof or site").range(0.0, 1.0)
            .help("For good, and not insured: it is sold, rebuilt or condemned.").planning();
        futures: Count = n(2000.0) => spec("Futures to try").range(100.0, 100_000.0);
        seed: Count = n(1.0) => spec("Seed").range(0.0, 1e9).help("The same seed gives the same futures.");
    }
}

choices! {
    enum SizingGoal(cx) {
        Value "npv" "The best value (NPV)",
        ZeroBill "zero_bill" "No bill for the building",
        Reliability "reliability" "Meeting a share of the use" {
            share: Percent = n(if cx.is_off_grid { 0.99 } else { 0.5 }) => spec("Share to meet").help("As it happens, hour by hour. Off the grid, the generator counts.");
        },
    }
}

inputs! {
    struct Sizing(cx) {
        goal: SizingGoal = SizingGoal::Value => spec("Aim for");
        most_solar_kw: Kilowatts = n((cx.solar_kw * 2.0).clamp(6.0, 1e7)) => spec("Solar, up to"), if cx.solar;
        most_turbines: Count = n((cx.turbines * 2.0).clamp(3.0, 1000.0)) => spec("Turbines, up to"), if cx.wind;
        most_battery_kwh: KilowattHours = n((cx.battery_kwh.unwrap_or_default() * 2.0).max(super::additions::sized(cx, 1.6)).min(1e7)) => spec("Battery, up to").range(0.0, 1e7), if cx.battery_kwh.is_some();
    }
}

fn usual_buyer_failure() -> PercentPerYear {
    n(0.01)
}

fn usual_price_without_buyer() -> Percent {
    n(0.45)
}

fn usual_site_loss() -> PercentPerYear {
    n(0.0025)
}

fn usual_members_tax() -> Percent {
    n(0.22)
}
