//! A co-op's rules. Unless a test says otherwise, 5,000 of each year's 20,000 is share interest.

use crate::plant::*;
use serde_json::json;
use simulation::Role::{CommunityFund, Members};

const REDEEMED_FROM_THE_START: &str = "shares.redemption.first_year";

#[test]
fn winding_up_repays_shares_before_the_fund() {
    let outcome = coop(json!({})).run();
    // In year 10, all 15,000 left after interest goes to the shares, and 85,000 is lost.
    assert_eq!(cash(&outcome, Members), years(&[(1, -100_000), (9, 5000), (1, 20_000)]));
    assert_eq!(cash(&outcome, CommunityFund), years(&[(1, 0), (9, 15_000), (1, 0)]));
    assert!(says(&outcome, "never paid back"));
}

#[test]
fn capital_that_comes_back_as_dividends_is_not_called_lost() {
    let outcome = coop(json!({"surplus_to": "by_shares"})).run();
    assert_eq!(cash(&outcome, Members), years(&[(1, -100_000), (10, 20_000)]));
    assert!(!says(&outcome, "never paid back"));
}

#[test]
fn bonds_come_first_and_each_class_has_its_own_rate() {
    let outcome = coop(json!({
        "bonds": "+", "bonds.0.coupon": 0.04, "bonds.0.repayment": "fixed_principal",
        "more_classes": "+", "more_classes.0.interest": 0.08, "more_classes.0.redemption": false,
    }))
    .run();
    // 20,000 of bonds: 2,000 and 4% of the balance. 10,000 at 8%, and 70,000 at 5%.
    assert_eq!(named(&outcome, "Member bonds")[..3], [-20_000.0, 2800.0, 2720.0]);
    assert_eq!(named(&outcome, "Class B")[..2], [-10_000.0, 800.0]);
    assert_eq!(named(&outcome, "Members")[..2], [-70_000.0, 3500.0]);
    assert_eq!(cash(&outcome, CommunityFund)[1], 20_000.0 - 2800.0 - 800.0 - 3500.0);
}

#[test]
fn missed_interest_is_lost_unless_it_is_cumulative() {
    let members = |cumulative: bool| {
        let plan = coop(json!({"shares.interest_cumulative": cumulative})).lean_year(2, 0.1);
        cash(&plan.run(), Members)[2..4].to_vec()
    };
    assert_eq!(members(false), [2000.0, 5000.0]);
    assert_eq!(members(true), [2000.0, 8000.0]);
}

#[test]
fn capped_interest_waits_for_capital_and_the_fund() {
    let outcome = coop(json!({
        "shares.interest_kind": "capped", "shares.redemption": true, REDEEMED_FROM_THE_START: 1,
        "fund_sum": 7000,
    }))
    .run();
    // 10,000 of capital and 7,000 to the fund leave 3,000. In year 6 the cap is 5% of 50,000.
    assert_eq!(cash(&outcome, Members)[1], 13_000.0);
    assert_eq!(cash(&outcome, Members)[6], 12_500.0);
    assert_eq!(cash(&outcome, CommunityFund)[6], 7500.0);
}

#[test]
fn interest_is_reinvested_or_given() {
    let reinvested = coop(json!({"shares.interest_use": "reinvested"})).run();
    let member = reinvested.if_i_put_in(0, 1000.into(), None).unwrap();
    assert_eq!(paid(&member, "share_interest")[1..4], [50.0, 52.5, 55.13]);
    assert_eq!(numbers(&member.returns.by_year)[1..4], [0.0; 3]);

    let given = coop(json!({"shares.interest_use": "given"})).run();
    assert_eq!((cash(&given, Members)[1], cash(&given, CommunityFund)[1]), (0.0, 20_000.0));
}

#[test]
fn the_statutory_reserve_fills_to_its_limit_and_is_shared_out_at_the_end() {
    let plan = coop(json!({
        "statutory_reserve": true, "statutory_reserve.up_to": 0.05,
        "shares.redemption": true, REDEEMED_FROM_THE_START: 1,
    }));
    // 2,000, 2,000 and 1,000 are set aside. Members get 10,000 and 5,000, 4,500, 4,000 … 500.
    let fund = cash(&plan.run(), CommunityFund);
    assert_eq!(fund[1..5], [3000.0, 3500.0, 5000.0, 6500.0]);
    assert_eq!(fund[10], 9500.0 + 5000.0);
    let to_members = plan.with("structure.cooperative.", json!({"wind_up_to": "members"}));
    assert_eq!(cash(&to_members.run(), Members)[10], 10_500.0 + 5000.0);
}

#[test]
fn the_fund_takes_a_sum_or_a_share_before_the_dividend() {
    let fund = |key: &str, value: f64| {
        let outcome = coop(json!({"surplus_to": "by_shares", key: value})).run();
        (cash(&outcome, CommunityFund)[1], cash(&outcome, Members)[1])
    };
    assert_eq!(fund("fund_sum", 1000.0), (1000.0, 19_000.0));
    assert_eq!(fund("fund_share", 0.2), (3000.0, 17_000.0));
}

#[test]
fn cash_kept_back_pays_interest_in_a_year_with_no_income() {
    let plan = coop(json!({"keep_back": true, "keep_back.up_to": 8000})).lean_year(3, 0.0);
    let outcome = plan.run();
    assert_eq!(cash(&outcome, Members)[1..5], [5000.0; 4]);
    assert_eq!(cash(&outcome, CommunityFund)[1..5], [7000.0, 15_000.0, 0.0, 10_000.0]);
}

#[test]
fn patronage_follows_use_and_the_retained_part_revolves() {
    let outcome = coop(json!({
        "surplus_to": "by_patronage",
        "surplus_to.by_patronage.cash_share": 0.2, "surplus_to.by_patronage.revolve_years": 3,
    }))
    .members(json!([
        {"name": "A", "amount": 50_000, "kwh_per_year": 1000},
        {"name": "B", "amount": 50_000, "kwh_per_year": 2000},
    ]))
    .run();
    // A gets 2,500 of interest and a third of 15,000: 1,000 now, and 4,000 three years later.
    let light_user = outcome.member(0).unwrap();
    assert_eq!(numbers(&light_user.returns.by_year)[1..5], [3500.0, 3500.0, 3500.0, 7500.0]);
    assert_eq!(paid(&outcome.member(1).unwrap(), "patronage_revolved")[4], 8000.0);
}

#[test]
fn like_members_of_two_classes_get_like_refunds() {
    let outcome = coop(json!({"surplus_to": "by_patronage", "more_classes": "+"}))
        .members(json!([
            {"name": "A", "amount": 1000, "kwh_per_year": 4000},
            {"name": "B", "amount": 1000, "kwh_per_year": 4000, "class": "Class B"},
            {"name": "Late", "amount": 1000, "kwh_per_year": 9000, "date": "2035-01-01"},
        ]))
        .with("structure.cooperative.more_classes.0.", json!({"interest": 0.05}))
        .run();
    // Each is a hundredth of all the members, present and to come.
    assert_eq!([0, 1].map(|at| paid(&outcome.member(at).unwrap(), "patronage")[1]), [150.0; 2]);
}

#[test]
fn a_leaver_takes_their_part_of_the_dividend_out_of_their_class() {
    let leaves = json!([{"date": "2033-12-31", "change": {"withdraw": {"amount": null}}}]);
    let outcome = coop(json!({"surplus_to": "by_shares", "more_classes": "+", "shares.interest": 0}))
        .with(
            "structure.cooperative.more_classes.0.",
            json!({"interest": 0, "withdrawal_cap": 1, "redemption.first_year": 1, "redemption.last_year": 8}),
        )
        .members(json!([
            {"name": "A", "amount": 2000},
            {"name": "B", "amount": 2000, "class": "Class B"},
            {"name": "Leaver", "amount": 8000, "class": "Class B", "events": leaves},
        ]))
        .run();
    // In year 9, each has 2,000 of the 92,000 that remain, and shares 20,000.
    for at in [0, 1] {
        assert!((paid(&outcome.member(at).unwrap(), "dividend")[9] - 434.783).abs() < 0.011);
    }
}
