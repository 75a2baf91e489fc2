//! Notes at 5%, repaid in ten equal parts, that members join and leave in their second year.

use crate::plant::*;
use serde_json::{Value, json};
use simulation::{Outcome, Role};

fn notes(members: Value) -> Outcome {
    let terms = json!({"coupon": 0.05, "term_years": 10, "raise_fee": 0, "holder_fee": 0, "repayment": "fixed_principal"});
    plant("crowdfunding").with("structure.crowdfunding.notes.", terms).members(members).run()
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
