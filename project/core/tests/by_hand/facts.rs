//! Where the register and the plan disagree, the register stands.

use crate::plant::*;
use serde_json::json;
use simulation::Role;

#[test]
fn more_members_on_a_full_register_shrink_nobody() {
    let outcome = coop(json!({}))
        .members(json!([{"name": "A", "amount": 100_000}, {"name": "B", "amount": 20_000}]))
        .run();
    // Both earn 5%. The spare 20,000 waits in the bank, so the last year must find only 100,000.
    assert_eq!(paid(&outcome.member(0).unwrap(), "contribution")[0], -100_000.0);
    assert_eq!(paid(&outcome.member(1).unwrap(), "share_interest")[1], 1000.0);
    assert_eq!(cash(&outcome, Role::CommunityFund)[1], 14_000.0);
    assert_eq!(table_row(&outcome, "cash", "cash_held")[9], 20_000.0);
    assert!(says(&outcome, "20000.00 more than the plant needs"));
}

#[test]
fn offers_are_scaled_back_only_when_the_offer_says_so() {
    let register = json!([{"name": "A", "amount": 100_000}, {"name": "B", "amount": 25_000}]);
    let outcome =
        coop(json!({})).with("offer.", json!({"scale_back": true})).members(register).run();
    assert_eq!(paid(&outcome.member(1).unwrap(), "contribution")[0], -20_000.0);
}

#[test]
fn owners_get_back_what_the_plant_does_not_need() {
    let outcome = plant("sole_owner").members(json!([{"name": "A", "amount": 130_000}])).run();
    assert_eq!(cash(&outcome, Role::Members)[..3], [-130_000.0, 50_000.0, 20_000.0]);
}

#[test]
fn notes_that_are_not_needed_repay_the_lenders_and_not_the_sponsor() {
    let notes = json!({"coupon": 0, "term_years": 10, "raise_fee": 0, "holder_fee": 0});
    let outcome = plant("crowdfunding")
        .with("structure.crowdfunding.notes.", notes)
        .members(json!([{"name": "A", "amount": 150_000}]))
        .run();
    // Of each 15,000, a third comes from the spare 50,000.
    assert_eq!(cash(&outcome, Role::Members), years(&[(1, -150_000), (10, 15_000)]));
    assert_eq!(cash(&outcome, Role::Sponsor), years(&[(1, 0), (10, 10_000)]));
}

#[test]
fn a_partners_shares_follow_a_register_that_is_larger_than_its_part() {
    let outcome = plant("partnership").members(json!([{"name": "A", "amount": 80_000}])).run();
    assert_eq!(cash(&outcome, Role::Members)[..2], [-80_000.0, 16_000.0]);
    assert_eq!(cash(&outcome, Role::Investor)[..2], [-20_000.0, 4000.0]);
    assert!(says(&outcome, "shares follow what each partner pays"));
}

#[test]
fn money_paid_a_day_late_needs_no_stand_in() {
    let outcome = coop(json!({})).members(json!([{"name": "A", "amount": 63_500}, {"name": "B", "amount": 36_500, "date": "2029-01-02"}])).run();
    assert!(outcome.members_to_come().is_empty());
    assert_eq!(numbers(&[outcome.members_capital]), [100_000.0]);
    // 5% of 36,500 is 5 a day.
    assert_eq!(paid(&outcome.member(1).unwrap(), "share_interest")[1..3], [1820.0, 1825.0]);
    assert_eq!(table_row(&outcome, "balance_sheet", "unpaid_bills")[..2], [36_500.0, 0.0]);
    assert!(says(&outcome, "bills wait"));
}

#[test]
fn a_recorded_repayment_is_kept_from_the_schedule() {
    let repaid = json!({"date": "2032-07-02", "change": {"repaid": {"amount": 10_000}}});
    let outcome = coop(json!({"shares.redemption": true, "shares.redemption.first_year": 1}))
        .members(json!([{"name": "A", "amount": 10_000, "events": [repaid]}, {"name": "B", "amount": 90_000}])).run();
    assert_eq!(paid(&outcome.member(0).unwrap(), "repurchase")[4], 10_000.0);
    // It and 3,400 of interest leave only 6,600 for B in that year, and the next catches up.
    assert_eq!(
        paid(&outcome.member(1).unwrap(), "redemption")[3..7],
        [9000.0, 6600.0, 11_400.0, 9000.0]
    );
}

#[test]
fn a_repayment_beyond_the_holding_stands_and_is_reported() {
    let repaid = json!({"date": "2029-10-20", "change": {"repaid": {"amount": 1200}}});
    let outcome =
        coop(json!({})).members(json!([{"name": "A", "amount": 1000, "events": [repaid]}])).run();
    let member = outcome.member(0).unwrap();
    assert_eq!([paid(&member, "repurchase")[1], paid(&member, "overpayment")[1]], [1000.0, 200.0]);
    assert!(says(&outcome, "A is paid 1200.00 in 2029 for a holding of only 1000.00"));
}

#[test]
fn a_leaver_with_no_capital_left_gives_up_the_dividend_too() {
    let terms = json!({"surplus_to": "by_shares", "shares.redemption": true, "shares.redemption.first_year": 1, "shares.redemption.last_year": 1});
    let leaves = json!([{"date": "2036-06-01", "change": {"withdraw": {"amount": null}}}]);
    let outcome = coop(terms).members(json!([{"name": "A", "amount": 50_000, "events": leaves}, {"name": "B", "amount": 50_000}])).run();
    // All shares are repaid in year 6, and A asks to leave in year 8.
    assert_eq!(paid(&outcome.member(0).unwrap(), "dividend")[7..], [10_000.0, 10_000.0, 0.0, 0.0]);
    assert_eq!(paid(&outcome.member(1).unwrap(), "dividend")[9], 20_000.0);
}

#[test]
fn a_buyout_is_paid_by_those_who_hold_the_stake_on_the_day() {
    let buyout = json!({"": true, ".year": 2, ".price": "fixed", ".price.fixed.amount": 8000});
    let sale = json!([{"date": "2030-07-02", "change": {"transfer": {"to": "B", "amount": null}}}]);
    let outcome = plant("flip").with("structure.flip.buyout", buyout)
        .members(json!([{"name": "A", "amount": 12_500, "events": sale}, {"name": "B", "amount": 12_500}])).run();
    assert_eq!(paid(&outcome.member(1).unwrap(), "buyout")[2], -8000.0);
}

#[test]
fn later_capital_does_not_free_income_for_the_fund() {
    let terms = || {
        coop(
            json!({"shares.interest": 0, "shares.redemption": true, "shares.redemption.first_year": 1}),
        )
    };
    let register = json!([{"name": "A", "amount": 100_000}, {"name": "B", "amount": 20_000, "date": "2035-01-01"}]);
    let outcome = terms().members(register).run();
    // B's 5,000 a year comes out of B's own money, so the fund has its 10,000 as before.
    assert_eq!(cash(&outcome, Role::CommunityFund), years(&[(1, 0), (10, 10_000)]));
    assert_eq!(paid(&outcome.member(1).unwrap(), "redemption")[7..], [5000.0; 4]);
}

#[test]
fn money_refunded_before_the_plant_runs_owns_nothing() {
    let refund = json!([{"date": "2028-06-01", "change": {"repaid": {"amount": null}}}]);
    let outcome = plant("sole_owner").members(json!([{"name": "A", "amount": 30_000, "events": refund}, {"name": "B", "amount": 100_000}])).run();
    assert_eq!(
        numbers(&outcome.member(1).unwrap().returns.by_year),
        years(&[(1, -100_000), (10, 20_000)])
    );
}
