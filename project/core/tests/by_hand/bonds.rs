//! Notes at 5%, repaid in ten equal parts, that members join and leave in their second year.

use crate::plant::*;
use serde_json::{Value, json};
use simulation::{Outcome, Role};

fn notes(members: Value) -> Outcome {
    notes_with(json!({}), members)
}

fn notes_with(other_terms: Value, members: Value) -> Outcome {
    let terms = json!({"coupon": 0.05, "term_years": 10, "raise_fee": 0, "holder_fee": 0, "repayment": "fixed_principal"});
    plant("crowdfunding")
        .with("structure.crowdfunding.notes.", terms)
        .with("structure.crowdfunding.notes.", other_terms)
        .members(members)
        .run()
}

/// 20 October is a fifth of a year before its end.
fn leaver(change: Value) -> Outcome {
    let events = json!([{"date": "2030-10-20", "change": change}]);
    notes(
        json!([{"name": "Leaves", "amount": 1000, "events": events}, {"name": "Stays", "amount": 99_000}]),
    )
}

fn by_year(outcome: &Outcome, member: usize) -> Vec<f64> {
    numbers(&outcome.member(member).unwrap().returns.by_year)
}

#[test]
fn a_joiner_earns_from_their_day_and_is_repaid_from_their_own_money() {
    let outcome = notes(
        json!([{"name": "A", "amount": 100_000}, {"name": "B", "amount": 9000, "date": "2030-10-20"}]),
    );
    let joiner = outcome.member(1).unwrap();
    assert_eq!(paid(&joiner, "interest")[1..4], [0.0, 90.0, 400.0]);
    assert_eq!(paid(&joiner, "principal"), years(&[(2, 0), (9, 1000)]));
    assert_eq!(by_year(&outcome, 0)[1..4], [15_000.0, 14_500.0, 14_000.0]);
    assert_eq!(cash(&outcome, Role::Sponsor)[1..4], [5000.0, 5410.0, 5600.0]);
    assert_eq!(table_row(&outcome, "balance_sheet", "debt")[2], 88_000.0);
    assert_eq!(table_row(&outcome, "cash_flow_statement", "borrowing")[2], -2000.0);
}

#[test]
fn someone_who_is_paid_back_has_interest_to_that_day() {
    let outcome = leaver(json!({"repaid": {"amount": null}}));
    assert_eq!(by_year(&outcome, 0), years(&[(1, -1000), (1, 150), (1, 936), (8, 0)]));
    assert_eq!(by_year(&outcome, 1)[2..4], [14_355.0, 13_860.0]);
    assert_eq!(cash(&outcome, Role::Sponsor)[2], 4709.0);
    assert!(outcome.judgement.concerns.is_empty());
}

#[test]
fn someone_who_asks_is_paid_at_the_years_end() {
    let outcome = leaver(json!({"withdraw": {"amount": null}}));
    assert_eq!(by_year(&outcome, 0), years(&[(1, -1000), (1, 150), (1, 945), (8, 0)]));
    assert_eq!(by_year(&outcome, 1)[2], 14_355.0);
}

#[test]
fn a_leaver_waits_for_what_the_others_payments_leave() {
    let asks = json!([{"date": "2029-06-01", "change": {"withdraw": {"amount": null}}}]);
    let outcome = notes(
        json!([{"name": "Leaves", "amount": 50_000, "events": asks}, {"name": "Stays", "amount": 50_000}]),
    );
    assert_eq!(paid(&outcome.member(0).unwrap(), "withdrawal")[1], 5000.0);
    assert_eq!(by_year(&outcome, 1)[1..4], [7500.0, 7250.0, 7000.0]);
}

fn with_a_joiner() -> Value {
    json!([{"name": "A", "amount": 100_000}, {"name": "B", "amount": 9000, "date": "2030-10-20"}])
}

#[test]
fn each_holder_pays_the_fee_on_their_own_days() {
    let outcome = notes_with(json!({"holder_fee": 0.01}), with_a_joiner());
    assert_eq!(
        [0, 1].map(|member| paid(&outcome.member(member).unwrap(), "servicing_fee")[2]),
        [-900.0, -18.0]
    );
}

#[test]
fn interest_on_the_original_sum_is_on_the_joiners_own() {
    let outcome = notes_with(
        json!({"rate_terms": true, "rate_terms.on_original_sum": true}),
        with_a_joiner(),
    );
    assert_eq!(paid(&outcome.member(1).unwrap(), "interest")[2..5], [90.0, 450.0, 450.0]);
    assert_eq!(paid(&outcome.member(0).unwrap(), "interest")[2..5], [5000.0; 3]);
}

#[test]
fn a_set_sum_is_repaid_early_whoever_has_joined() {
    let early = |date: &str| {
        let terms = json!({"repayment": "bullet", "early_repayments": "+", "early_repayments.0.date": date, "early_repayments.0.amount": 2180});
        notes_with(terms, with_a_joiner())
    };
    assert_eq!(
        [0, 1].map(|member| paid(&early("2032-12-31").member(member).unwrap(), "principal")[4]),
        [2000.0, 180.0]
    );
    assert_eq!(
        ["2032-12-31", "2030-03-01"].map(|date| says(&early(date), "also joins or leaves")),
        [false, true]
    );
}

#[test]
fn a_joiners_money_does_not_pay_others_arrears() {
    let terms = json!({"coupon": 0, "term_years": 10, "raise_fee": 0, "holder_fee": 0, "repayment": "fixed_principal"});
    let outcome = plant("crowdfunding")
        .with("structure.crowdfunding.notes.", terms)
        .lean_year(2, 0.1)
        .members(with_a_joiner())
        .run();
    // The year's own 2,000, and the ninth of the 9,000 that is due.
    assert_eq!(cash(&outcome, Role::Members)[2], 3000.0 - 9000.0);
}

#[test]
fn a_coops_bond_can_be_joined_beside_its_shares() {
    let bond = json!({"bonds": "+", "bonds.0.coupon": 0.04, "bonds.0.term_years": 5, "bonds.0.repayment": "bullet", "bonds.0.raise_fee": 0, "bonds.0.holder_fee": 0});
    let plan = coop(bond);
    let class = plan.run().classes[1].name.clone();
    let outcome = plan
        .members(json!([{"name": "B", "amount": 5000, "date": "2030-10-20", "class": class}]))
        .run();
    assert_eq!(by_year(&outcome, 0)[..7], [0.0, 0.0, -4960.0, 200.0, 200.0, 5200.0, 0.0]);
}
