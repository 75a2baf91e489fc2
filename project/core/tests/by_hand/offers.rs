//! Offers that fall short or break a limit, and subscribers.

use crate::plant::*;
use serde_json::json;
use simulation::Role;

#[test]
fn a_loan_fills_a_short_offer() {
    let short =
        json!({"": true, ".filled_by.loan.interest_rate": 0, ".filled_by.loan.term_years": 10});
    let outcome = coop(json!({})).with("offer.falls_short", short).run();
    assert_eq!(cash(&outcome, Role::Members)[..2], [-80_000.0, 4000.0]);
    assert_eq!(cash(&outcome, Role::Lender), years(&[(1, -20_000), (10, 2000)]));
    assert!(says(&outcome, "comes from a loan"));
}

#[test]
fn the_investor_fills_a_short_offer() {
    let short = json!({"": true, ".filled_by": "others"});
    let outcome = plant("flip").with("offer.falls_short", short).run();
    assert_eq!(cash(&outcome, Role::Members)[0], -20_000.0);
    assert_eq!(cash(&outcome, Role::Investor)[0], -80_000.0);
}

#[test]
fn holdings_outside_the_limits_are_named() {
    let register = |small: u32, large: u32| {
        coop(json!({}))
            .with("offer.", json!({"smallest": 100, "largest": 20_000, "largest_share": 0.1}))
            .members(
                json!([{"name": "Small", "amount": small}, {"name": "Large", "amount": large}]),
            )
            .run()
    };
    let outside = register(99, 10_001);
    assert!(says(&outside, "“Small” holds less") && says(&outside, "“Large” holds more"));
    assert!(!says(&register(100, 10_000), "holds"));
}

/// 17 CFR 227.100(a): 5 million a year, 2,500 for anyone, and 124,000 at most.
#[test]
fn regulation_crowdfunding_limits_are_checked() {
    let raise = |cost: u32, holding: u32| {
        plant("crowdfunding")
            .with("/costs.capital.0.cost.amount.", json!({"amount": cost}))
            .members(json!([{"name": "A", "amount": holding}]))
            .run()
    };
    assert!(!says(&raise(9_000_000, 2500), "allows"));
    assert!(says(&raise(9_000_000, 2501), "enough income or wealth"));
    assert!(says(&raise(9_000_000, 124_001), "no ordinary investor"));
    assert!(says(&raise(10_000_002, 100), "in a year"));
}

#[test]
fn c_bed_counts_the_income_that_stays_local() {
    let outcome = plant("partnership").with("offer.", json!({"c_bed": true})).run();
    assert!((outcome.local_share - 0.49).abs() < 1e-9);
    assert!(says(&outcome, "needs 51%") && says(&outcome, "more than 15% of the equity"));
    // A local bank takes 4,000, and members 49% of the other 16,000.
    let loan = json!({"": "+", ".0.interest_rate": 0, ".0.local": true});
    assert!((plant("partnership").with("loans", loan).run().local_share - 0.592).abs() < 1e-9);
}

#[test]
fn subscribers_keep_their_discount_and_leavers_cost_the_project() {
    let subscribed = |terms| {
        let outcome = plant("sole_owner")
            .with("subscribers", json!({"": "+", ".0.bill_credit": 0.3}))
            .with("subscribers.0.", terms)
            .run();
        (cash(&outcome, Role::Subscribers)[1], cash(&outcome, Role::Members)[1])
    };
    // 50,000 kWh are credited at 0.30 and paid for at 0.27. The rest sell at 0.20.
    assert_eq!(subscribed(json!({})), (1500.0, 23_500.0));
    // A fifth leave, for three months each: 47,500 kWh are taken, and 10 kW refilled at 50.
    assert_eq!(subscribed(json!({"churn": 0.2})), (1425.0, 12_825.0 + 10_500.0 - 500.0));
    // They pay 0.24, and a programme adds 0.05.
    let low_income = json!({"discount": 0.2, "low_income": true, "low_income_adder": 0.05});
    assert_eq!(subscribed(low_income), (3000.0, 24_500.0));
}

#[test]
fn money_to_buy_in_later_is_not_borrowed_at_the_start() {
    let outcome = plant("locals_buy_in").with("offer.", json!({"falls_short": true})).run();
    assert!(outcome.loans.is_empty());
}
