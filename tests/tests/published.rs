//! Worked examples from Moore (2014) and Pal (1981), each run as an ordinary project.

mod support;

use project_core::StructureKind::SoleOwner;
use reference_tests::{Draft, Results};
use support::*;

fn owned(cost: f64, years: usize, kwh: f64) -> Draft {
    let mut draft = plant(SoleOwner, cost, years);
    draft
        .at("")
        .set("plant.known_output.first_year_kwh", kwh)
        .choose("options.0.reserves.shortfall", "owners_pay_in");
    draft
}

fn upkeep(draft: &mut Draft, charge: &str, amount: f64, growth: f64) {
    draft
        .at("costs")
        .add("running")
        .open("charge", charge)
        .set("amount", amount)
        .open("growth", "fixed")
        .set("rate", growth);
}

/// Moore's table 9: 20% down, ten years' loan, and savings counted as pre-tax income.
fn household_turbine(cost: f64, kwh: f64, loan_rate: f64) -> Results {
    let mut draft = owned(cost, 20, kwh);
    upkeep(&mut draft, "per_mwh", 20.0, 0.03);
    draft
        .at("income")
        .add("lines")
        .open("earning", "bill_savings")
        .set("price", 0.11)
        .set("gross_up_tax_rate", 0.3);
    draft.open("growth", "fixed").set("rate", 0.05);
    draft
        .at("options.0")
        .add("loans")
        .set("share_of_cost", 0.8)
        .set("interest_rate", loan_rate)
        .set("term_years", 10.0);
    run(draft.at("settings").set("discount_rate", loan_rate))
}

/// A fixed charge rate of 10% is ten years with no discounting.
#[test]
fn moore_m2_cost_of_energy() {
    for (cost, kwh, published) in [(45_600.0, 24_330.0, 0.207), (20_222.4, 6000.0, 0.357)] {
        let mut draft = owned(cost, 10, kwh);
        upkeep(&mut draft, "per_mwh", 20.0, 0.0);
        assert_near(
            run(draft.at("settings").set("discount_rate", 0.0)).number("/cost_per_kwh"),
            published,
            0.0005,
        );
    }
}

#[test]
fn moore_m3_levered_cash_flow() {
    let results = household_turbine(45_600.0, 24_324.768, 0.05);
    let published = [
        -9120, -1388, -1212, -1026, -831, -626, -410, -183, 56, 307, 571, 5573, 5864, 6171, 6493,
        6832, 7189, 7563, 7957, 8371, 8806,
    ];
    let flows = results.flows("members");
    assert_eq!(flows.len(), published.len());
    for (flow, published) in flows.iter().zip(published) {
        assert_near(*flow, published.into(), 1.0);
    }
    assert_near(flows.iter().sum(), 56_958.0, 2.0);
    assert_eq!(results.number("/loans/0/level_payment"), 4724.33);
    assert_near(results.number("/owners/returns/irr"), 0.116, 0.0005);
    assert_eq!(results.number("/owners/returns/payback_year"), 13.0);
}

#[test]
fn moore_m4_irr_against_yield() {
    for (kwh, published) in [
        (4910.0, -0.105),
        (9850.0, -0.031),
        (16_530.0, 0.039),
        (24_330.0, 0.108),
        (32_388.0, 0.179),
    ] {
        assert_near(
            household_turbine(45_600.0, kwh, 0.06).number("/owners/returns/irr"),
            published,
            0.001,
        );
    }
}

/// The value changes sign within 0.1 points of each published capacity factor.
#[test]
fn moore_m5_break_even_capacity_factor() {
    for (kw, rate, published) in [
        (8.9, 0.05, 0.219),
        (7.0, 0.05, 0.235),
        (5.0, 0.05, 0.265),
        (3.0, 0.05, 0.336),
        (2.1, 0.05, 0.411),
        (5.0, 0.06, 0.293),
    ] {
        let cost = (2_022_240.0 + 373_200.0 * (kw - 2.1f64)).round() / 100.0;
        let npv = |factor: f64| {
            household_turbine(cost, 8760.0 * kw * factor, rate).number("/owners/returns/npv")
        };
        assert!(npv(published - 0.001) < 0.0 && npv(published + 0.001) > 0.0, "{kw} kW");
    }
}

/// Pal discounts at 10% with flows spread through the year. Only the price of energy escalates, so
/// that is the inflation here, and upkeep is flat.
fn life_cycle(cost: f64, yearly: f64, kwh: f64, escalation: f64, years: usize) -> Results {
    let mut draft = owned(cost, years, kwh);
    upkeep(&mut draft, "per_year", yearly, 0.0);
    draft.at("settings").switch("discount_through_year", true).set("inflation", escalation);
    run(draft.set("discount_rate", 1.1 / (1.0 + escalation) - 1.0))
}

#[test]
fn pal_p7_series_factors() {
    for (escalation, years, published) in [
        (0.0, 1, 0.954),
        (0.0, 10, 6.447),
        (0.0, 25, 9.524),
        (0.07, 25, 18.049),
        (0.08, 25, 20.050),
    ] {
        assert_near(
            1.0 / life_cycle(1000.0, 0.0, 1000.0, escalation, years).number("/real_cost_per_kwh"),
            published,
            0.001,
        );
    }
}

#[test]
fn pal_p8_break_even_yield() {
    for (price, published) in [(0.07, 2442.3), (0.09, 1900.0)] {
        let cost = |kwh| life_cycle(2400.0, 72.0, kwh, 0.07, 25).number("/real_cost_per_kwh");
        assert!(cost(published - 0.5) > price && cost(published + 0.5) < price);
    }
}

/// Kaneohe: the turbine's present cost exceeds that of the power it saves, so it never pays back.
#[test]
fn pal_p9_no_payback() {
    assert!(life_cycle(13_000.0, 300.0, 16_400.0, 0.07, 25).number("/real_cost_per_kwh") > 0.043);
}

#[test]
fn pal_p10_seasonal_heating() {
    let results = life_cycle(27_270.0, 545.4, 43_492.8, 0.08, 25);
    let (present_cost, first_year_price) =
        (results.number("/present_cost"), results.number("/real_cost_per_kwh"));
    assert_near(present_cost, 32_464.4, 1.0);
    assert_near(first_year_price, 0.0372, 0.0001);
    assert_near(results.number("/cost_per_kwh"), 0.0784, 0.0001);
    let savings = 0.08 * present_cost / first_year_price - (present_cost - 27_270.0);
    assert_near(savings / (0.9 * 27_270.0), 2.63, 0.01);
}

#[test]
fn pal_p11_remote_load() {
    let results = life_cycle(5040.0, 198.8, 3544.0, 0.08, 25);
    assert_near(results.number("/present_cost"), 6933.4, 1.0);
    assert_near(results.number("/real_cost_per_kwh"), 0.098, 0.0005);
}
