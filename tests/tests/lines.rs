//! Cost and income lines, worked by hand on a plant of 1 kW and 1,000 kWh a year.

mod support;

use model::StructureKind::SoleOwner;
use reference_tests::Draft;
use support::*;

fn line<'a>(draft: &'a mut Draft, name: &str) -> &'a mut Draft {
    draft.at("income").add("lines").type_in("name", name)
}

#[test]
fn a_tariff_gives_way_to_the_market_price() {
    let mut draft = plant(SoleOwner, 100.0, 3);
    line(&mut draft, "Tariff")
        .set("timing.last_year", 2.0)
        .open("earning", "sale")
        .set("price", 0.2)
        .set("growth.fixed.rate", 0.0);
    assert!(run(&draft).notices().contains("In year 3 nobody pays for 100.00%"));
    line(&mut draft, "Market")
        .set("timing.first_year", 3.0)
        .open("earning", "sale")
        .set("price", 0.05)
        .set("growth.fixed.rate", 0.1);
    assert_row(run(&draft).rows("cash", &["sales"]), &[0.0, 200.0, 200.0, 60.5]);
}

/// The market pays 40, 60, 90 and 135. The top-up to 100 ignores prices under 50.
#[test]
fn a_market_premium_tops_up_but_never_takes_away() {
    let mut draft = plant(SoleOwner, 100.0, 4);
    line(&mut draft, "Premium")
        .open("earning", "market_premium")
        .set("floor", 0.1)
        .set("market_price", 0.04);
    draft.set("lowest_market_price", 0.05).set("growth.fixed.rate", 0.5);
    assert_row(run(&draft).rows("cash", &["sales"]), &[0.0, 90.0, 100.0, 100.0, 135.0]);
}

#[test]
fn certificates_capacity_and_listed_sums() {
    let mut draft = plant(SoleOwner, 100.0, 2);
    line(&mut draft, "RECs")
        .open("earning", "certificates")
        .set("price", 20.0)
        .set("retired", 0.25);
    line(&mut draft, "Capacity")
        .open("earning", "capacity")
        .set("amount", 7.0)
        .set("growth.inflation.plus", 0.1);
    line(&mut draft, "Visits").open("earning", "by_year").type_in("amounts", "3");
    let results = run(&draft);
    assert_row(results.rows("cash", &["RECs"]), &[0.0, 15.0, 15.0]);
    assert_row(results.rows("cash", &["Capacity"]), &[0.0, 7.0, 7.7]);
    assert_row(results.rows("cash", &["Visits"]), &[0.0, 3.0, 0.0]);
}

/// Power earns 200 and capacity 100. A share of output sees only the first.
#[test]
fn rent_and_payments_to_the_town_reach_their_parties() {
    let mut draft = earning(SoleOwner, 100.0, &[200.0]);
    line(&mut draft, "Capacity").open("earning", "capacity").set("amount", 100.0);
    draft
        .at("costs")
        .add("running")
        .choose("paid_to", "landowner")
        .open("charge", "share_of_output")
        .set("share", 0.05);
    draft
        .at("costs")
        .add("running")
        .choose("paid_to", "town")
        .open("charge", "share_of_income")
        .set("share", 0.02);
    let results = run(&draft);
    assert_row(results.flows("landowner"), &[0.0, 10.0]);
    assert_row(results.flows("town"), &[0.0, 6.0]);
    assert_row(results.flows("members"), &[-100.0, 284.0]);
}

/// Taking it down costs 100 × 1.1³ = 133.10, saved in two halves.
#[test]
fn decommissioning_is_inflated_and_saved_for() {
    let mut draft = earning(SoleOwner, 100.0, &[200.0; 4]);
    draft
        .at("")
        .set("settings.inflation", 0.1)
        .open("costs.decommissioning", "")
        .set("save_years", 2.0)
        .set("cost.per_kw.amount", 100.0);
    let results = run(&draft);
    assert_row(results.rows("cash", &["reserve_balance"]), &[0.0, 0.0, 0.0, 66.55, 0.0]);
    assert_row(results.flows("members"), &[-100.0, 200.0, 200.0, 133.45, 133.45]);
}

#[test]
fn a_currency_with_no_minor_unit_is_paid_in_whole_units() {
    let mut draft = earning(SoleOwner, 100.0, &[100.4, 100.6]);
    assert_row(
        run(draft.at("settings").choose("currency", "JPY")).flows("members"),
        &[-100.0, 100.0, 101.0],
    );
    assert_eq!(run(draft.choose("currency", "KWD")).flows("members")[1], 100.4);
}

#[test]
fn an_option_can_have_its_own_price_and_costs() {
    let mut draft = plant(SoleOwner, 100.0, 1);
    line(&mut draft, "Power").open("earning", "sale").set("price", 0.2);
    draft
        .at("options.0.overrides")
        .set("price", 0.3)
        .set("development_fee", 0.1)
        .add("capital")
        .set("cost.amount.amount", 5.0);
    let results = run(&draft);
    assert_row(results.flows("members"), &[-115.0, 300.0]);
    assert_row(results.flows("developer"), &[10.0, 0.0]);
}

/// 1,000 back with 10% in one year needs 1,100 from 1,000 kWh.
#[test]
fn the_price_is_solved_or_the_reason_is_given() {
    let mut draft = plant(SoleOwner, 1000.0, 1);
    line(&mut draft, "Power").open("earning", "sale");
    draft.at("options.0").open("solve_price", "").set("target_irr", 0.1);
    assert_near(run(&draft).number("/solved_price"), 1.1, 1e-5);
    assert!(
        run(draft.at("plant").set("known_output.first_year_kwh", 0.0))
            .notices()
            .contains("No price reaches")
    );
}

#[test]
fn todays_money_takes_out_inflation() {
    let mut draft = earning(SoleOwner, 100.0, &[110.0, 121.0]);
    let project = draft.at("settings").set("inflation", 0.1).project().unwrap();
    let tables = simulation::evaluate(&project, 0, &simulation::energy(&project))
        .unwrap()
        .tables(simulation::MoneyBasis::Today);
    let sales = tables[0].rows.iter().find(|row| row.key == "sales").unwrap();
    assert_eq!(serde_json::to_string(&sales.values).unwrap(), "[0.0,100.0,100.0]");
}

/// 1,000 spread over two years, half borrowed at 10% and repaid in equal parts.
#[test]
fn the_statements_by_hand() {
    let mut draft = earning(SoleOwner, 1000.0, &[700.0, 700.0]);
    loan(&mut draft, 500.0, 0.1, 2).choose("repayment", "fixed_principal");
    let results = run(&draft);
    assert_row(results.rows("income_statement", &["profit"]), &[0.0, 150.0, 175.0]);
    assert_row(results.rows("cash_flow_statement", &["operating"]), &[0.0, 650.0, 675.0]);
    assert_row(results.rows("cash_flow_statement", &["financing"]), &[1000.0, -650.0, -675.0]);
    assert_row(results.rows("balance_sheet", &["assets"]), &[1000.0, 500.0, 0.0]);
    assert_row(results.rows("balance_sheet", &["debt"]), &[500.0, 250.0, 0.0]);
    assert_row(results.rows("balance_sheet", &["retained"]), &[0.0, -250.0, -500.0]);
    assert_eq!(results.rows("sources_and_uses", &["total_sources"])[0], 1000.0);
}
