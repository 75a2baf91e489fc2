//! Worked examples from Moore (2014), Madhu (2010) and Pal (1981), each run as an ordinary project.

mod support;

use model::StructureKind::SoleOwner;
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
    partly_exported(cost, kwh, loan_rate, 1.0)
}

/// What is not used earns 0.03.
fn partly_exported(cost: f64, kwh: f64, loan_rate: f64, used: f64) -> Results {
    let mut draft = owned(cost, 20, kwh);
    upkeep(&mut draft, "per_mwh", 20.0, 0.03);
    for (price, share) in [(0.11, used), (0.03, 1.0 - used)] {
        draft
            .at("income")
            .add("lines")
            .open("earning", "bill_savings")
            .set("price", price)
            .set("share", (share * 1e6).round() / 1e6)
            .set("gross_up_tax_rate", 0.3);
        draft.open("growth", "fixed").set("rate", 0.05);
    }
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

/// Tables 15 to 18, with batteries at 100 per kWh. The share used is printed to two decimals, so to 1%.
#[test]
fn moore_m6_self_consumption() {
    for (monthly_kwh, made_over_used, factor, days_stored, used, published) in [
        (500.0, 0.11, 0.20, 0.0, 0.87, -12_206.0),
        (2000.0, 0.50, 0.25, 0.0, 0.67, -9366.0),
        (2000.0, 0.38, 0.20, 1.26, 0.98, -10_956.0),
        (2000.0, 0.77, 0.25, 2.19, 1.00, -5469.0f64),
    ] {
        let kw: f64 = monthly_kwh * made_over_used / (720.0 * factor);
        let cost = 20_222.4 + 3732.0 * (kw - 2.1) + 100.0 * days_stored * 24.0 * kw * factor;
        let results = partly_exported(cost.round(), 8760.0 * kw * factor, 0.05, used);
        assert_near(results.number("/owners/returns/npv"), published, 0.01 * published.abs());
    }
}

#[test]
fn moore_m7_a_heat_pump_as_storage() {
    assert_near(
        partly_exported(25_820.0, 7884.0, 0.05, 0.907).number("/owners/returns/npv"),
        -6336.0,
        10.0,
    );
}

/// Madhu's tables 6.1 and 6.2: a 40% grant, 25 years at 5%, and income from exports beyond the bill.
/// Each row has panels, 10 kW units of wind, their kWh, that income, the bill, payback and cents per kWh.
#[test]
fn madhu_m1_and_m2_panels_with_shares_of_a_turbine() {
    for (panels, units, unit_cost, [panel_kwh, unit_kwh], exports, payback, cents, within) in [
        (484.0, 0.0, 0.0, [366.0, 0.0], 0.0, Some((13_725.0, 12.57)), 6.91, 0.015),
        (469.0, 1.0, 36_000.0, [366.0, 11_404.0], 0.0, Some((13_725.0, 13.77)), 7.3, 0.05),
        (445.0, 1.0, 13_333.33, [366.0, 31_627.0], 0.0, Some((13_725.0, 12.12)), 6.1, 0.05),
        (453.0, 1.0, 25_000.0, [366.0, 24_382.0], 0.0, Some((13_725.0, 12.85)), 6.6, 0.05),
        (66.0, 6.0, 13_333.33, [366.0, 31_627.0], 0.0, Some((13_725.0, 5.21)), 2.37, 0.015),
        (0.0, 7.0, 13_333.33, [366.0, 31_627.0], 2820.0, Some((13_725.0, 3.38)), 0.52, 0.015),
        (160.0, 5.0, 13_333.33, [307.0, 35_825.0], 0.0, Some((10_559.0, 9.2)), 3.02, 0.015),
        (0.0, 6.0, 13_333.33, [307.0, 35_825.0], 111.0, Some((10_559.0, 4.5)), 1.53, 0.015),
        (584.0, 0.0, 0.0, [276.0, 0.0], 0.0, Some((13_070.0, 15.89)), 9.17, 0.015),
        (699.0, 0.0, 0.0, [235.0, 0.0], 0.0, Some((13_596.0, 18.33)), 10.8, 0.05),
        (456.0, 0.0, 0.0, [235.0, 0.0], 0.0, None, 10.76, 0.015),
        (421.0, 1.0, 25_000.0, [235.0, 20_827.0], 0.0, None, 9.78, 0.015),
        (74.0, 4.0, 13_333.33, [235.0, 27_699.0], 0.0, None, 3.23, 0.015),
        (0.0, 3.0, 13_333.33, [307.0, 35_825.0], 6100.0, None, -4.09, 0.015f64),
    ] {
        let (cost, kwh): (f64, f64) =
            (0.6 * (594.0 * panels + unit_cost * units), panels * panel_kwh + units * unit_kwh);
        let mut draft = owned(cost.round(), 25, kwh);
        let (bill, years): (f64, f64) = payback.unwrap_or_default();
        draft.at("income").add("lines").open("earning", "per_year").set("amount", bill + exports);
        let results = run(draft.at("settings").set("discount_rate", 0.05));
        assert_near(100.0 * (results.number("/cost_per_kwh") - exports / kwh), cents, within);
        if payback.is_some() {
            assert_eq!(results.number("/owners/returns/payback_year"), years.ceil());
        }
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
    let present_cost = results.number("/present_cost");
    let first_year_price = results.number("/real_cost_per_kwh");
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
