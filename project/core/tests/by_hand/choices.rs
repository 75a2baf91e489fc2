//! Members who reinvest or give what their shares earn, and members who die.

use crate::plant::*;
use serde_json::{Value, json};
use simulation::{Outcome, Role};

fn to_pay(outcome: &Outcome, year: usize) -> Vec<f64> {
    numbers(&outcome.payment_list(year).rows.iter().map(|row| row.to_pay()).collect::<Vec<_>>())
}

fn german(terms: Value, members: Value) -> Outcome {
    coop(terms)
        .with("/settings.", json!({"country": "de"}))
        .with("/", json!({"withholding": true}))
        .members(members)
        .run()
}

#[test]
fn each_member_takes_cash_shares_or_gives() {
    let outcome = coop(json!({}))
        .members(json!([
            {"name": "A", "amount": 60_000, "takes": "shares"},
            {"name": "B", "amount": 30_000, "takes": "gift"},
            {"name": "C", "amount": 10_000},
        ]))
        .run();
    assert_eq!(to_pay(&outcome, 1), [0.0, 0.0, 500.0]);
    assert_eq!(paid(&outcome.member(0).unwrap(), "share_interest")[1..3], [3000.0, 3150.0]);
    // The fund has the surplus and B's 1,500, but none of A's new capital.
    assert_eq!(cash(&outcome, Role::CommunityFund)[1..3], [16_500.0, 16_350.0]);
    assert_eq!(table_row(&outcome, "balance_sheet", "capital")[1..3], [103_000.0, 106_150.0]);
    // Someone who is only thinking of joining is shown the class's way, and not A's.
    let newcomer = outcome.if_i_put_in(0, 1000.into(), None).unwrap();
    assert_eq!(numbers(&newcomer.returns.by_year[..3]), [-1000.0, 50.0, 50.0]);
}

#[test]
fn a_member_can_take_cash_from_a_class_that_reinvests() {
    let members =
        json!([{"name": "A", "amount": 60_000}, {"name": "B", "amount": 40_000, "takes": "cash"}]);
    let outcome = coop(json!({"shares.interest_use": "reinvested"})).members(members).run();
    assert_eq!(to_pay(&outcome, 2), [0.0, 2000.0]);
    assert_eq!(paid(&outcome.member(0).unwrap(), "reinvestment")[1..3], [-3000.0, -3150.0]);
}

#[test]
fn only_what_tax_leaves_is_reinvested_or_given() {
    let order = json!({"exemption_order": {"amount": 100}});
    let outcome = german(
        json!({}),
        json!([
            {"name": "A", "amount": 6000, "takes": "shares"},
            {"name": "B", "amount": 6000, "takes": "gift", "tax_standing": order},
            {"name": "C", "amount": 88_000, "tax_standing": "exempt"},
        ]),
    );
    // Of 300, a quarter and 5.5% of that is 79.12. Of the 200 beyond an order, it is 52.75.
    let list = outcome.payment_list(1);
    assert_eq!(
        numbers(&[list.rows[0].gross(), list.rows[0].withheld, list.rows[0].reinvested]),
        [300.0, 79.12, 220.88]
    );
    assert_eq!(numbers(&[list.rows[1].withheld, list.rows[1].given]), [52.75, 247.25]);
    assert!((1..10).all(|year| to_pay(&outcome, year)[..2] == [0.0, 0.0]));
}

#[test]
fn a_class_that_reinvests_leaves_nobody_owing_tax() {
    let outcome = german(
        json!({"shares.interest_use": "reinvested"}),
        json!([{"name": "A", "amount": 100_000}]),
    );
    assert_eq!(paid(&outcome.member(0).unwrap(), "reinvestment")[1], -3681.25);
    assert_eq!(to_pay(&outcome, 1), [0.0]);
}

#[test]
fn the_choice_covers_a_dividend_too() {
    let members = json!([{"name": "A", "amount": 50_000, "takes": "shares"}, {"name": "B", "amount": 50_000}]);
    let outcome = coop(json!({"surplus_to": "by_shares"})).members(members).run();
    let member = outcome.member(0).unwrap();
    // 2,500 and 7,500 make 60,000, which has six elevenths of the next 14,500.
    assert_eq!(paid(&member, "reinvestment")[1..3], [-10_000.0, -10_909.09]);
    assert_eq!(to_pay(&outcome, 2), [0.0, 9090.91]);
}

#[test]
fn an_estate_is_repaid_first_and_with_no_lock_in() {
    let dies = |date: &str| json!([{"date": date, "change": "dies"}]);
    let asks = json!([{"date": "2029-03-01", "change": {"withdraw": {"amount": null}}}]);
    let outcome = coop(json!({}))
        .members(json!([
            {"name": "Asks", "amount": 6000, "events": asks},
            {"name": "Early", "amount": 1000, "events": dies("2029-06-01"), "takes": "shares"},
            {"name": "Late", "amount": 3000, "events": dies("2032-06-01")},
            {"name": "Stays", "amount": 90_000},
        ]))
        .run();
    assert_eq!(to_pay(&outcome, 1)[1], 1050.0);
    // The cap is 5% of 99,000.
    assert_eq!(
        [2, 0].map(|member| paid(&outcome.member(member).unwrap(), "withdrawal")[4]),
        [3000.0, 1950.0]
    );
    assert!(outcome.payment_list(1).rows[1].has_died);
}
