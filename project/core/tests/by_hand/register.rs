//! Members who come and go, their own tax, and a real year's payments.

use crate::plant::*;
use messages::DecimalMark;
use serde_json::json;
use simulation::Role;

#[test]
fn later_money_earns_by_the_days_held() {
    // 20 October is 73 days before the year ends: a fifth of a year.
    let more = json!({"date": "2029-10-20", "change": {"pay_in": {"amount": 5000}}});
    let outcome = coop(json!({}))
        .members(json!([
            {"name": "A", "amount": 100_000, "events": [more]},
            {"name": "B", "amount": 10_000, "date": "2029-10-20"},
        ]))
        .run();
    assert_eq!(paid(&outcome.member(0).unwrap(), "share_interest")[1..3], [5050.0, 5250.0]);
    assert_eq!(paid(&outcome.member(1).unwrap(), "share_interest")[1..3], [100.0, 500.0]);
    assert_eq!(numbers(&[outcome.member(1).unwrap().returns.paid_in]), [10_000.0]);
}

#[test]
fn a_transfer_moves_the_interest_from_its_day() {
    let sale = json!({"date": "2029-10-20", "change": {"transfer": {"to": "B", "amount": 10_000}}});
    let outcome = coop(json!({}))
        .members(json!([
            {"name": "A", "amount": 60_000, "events": [sale]},
            {"name": "B", "amount": 40_000},
        ]))
        .run();
    let (seller, buyer) = (outcome.member(0).unwrap(), outcome.member(1).unwrap());
    assert_eq!(paid(&seller, "share_interest")[1..3], [2900.0, 2500.0]);
    assert_eq!(paid(&buyer, "share_interest")[1..3], [2100.0, 2500.0]);
    assert_eq!((paid(&seller, "transfer")[1], paid(&buyer, "transfer")[1]), (10_000.0, -10_000.0));
}

#[test]
fn withdrawals_wait_for_the_lock_in_the_cap_and_their_turn() {
    let leaves = |date: &str| json!([{"date": date, "change": {"withdraw": {"amount": null}}}]);
    let outcome = coop(json!({"shares.lock_in_years": 2}))
        .members(json!([
            {"name": "Second", "amount": 6000, "events": leaves("2031-06-01")},
            {"name": "First", "amount": 6000, "events": leaves("2029-03-01")},
            {"name": "Stays", "amount": 88_000},
        ]))
        .run();
    // The cap is 5% of 100,000 in year 3, of 95,000 in year 4, and of 90,250 in year 5.
    let withdrawn = |member| paid(&outcome.member(member).unwrap(), "withdrawal")[1..6].to_vec();
    assert_eq!(withdrawn(1), [0.0, 0.0, 5000.0, 1000.0, 0.0]);
    assert_eq!(withdrawn(0), [0.0, 0.0, 0.0, 3750.0, 2250.0]);
    assert!(says(&outcome, "queue"));
}

#[test]
fn a_member_sees_their_own_tax_and_a_savings_account() {
    let outcome = coop(json!({"shares.redemption": true, "shares.redemption.first_year": 1}))
        .members(json!([{"name": "A", "amount": 1000, "tax_rate": 0.2}]))
        .run();
    let member = outcome.member(0).unwrap();
    // Interest of 50, 45, 40 … is taxed. The 100 of capital each year is not.
    assert_eq!(paid(&member, "federal_tax")[1..3], [-10.0, -9.0]);
    assert!((member.before_tax.unwrap().irr.unwrap() - 0.05).abs() < 1e-9);
    assert!((member.returns.irr.unwrap() - 0.04).abs() < 1e-9);
    // 1,000 × 1.03¹⁰, and the sum of (144 − 4n) × 1.03^(10 − n) for n from 1 to 10.
    let savings = [member.savings.left_in_account, member.savings.with_project];
    assert_eq!(numbers(&savings), [1343.92, 1409.76]);
}

#[test]
fn a_count_and_a_range_stand_in_for_a_register() {
    let expected = json!({"": true, ".count": 100, ".smallest": 500, ".largest": 1500});
    let outcome = coop(json!({})).with("/expected_members", expected).run();
    // An average of 1,000 is the middle of the range, so sizes are spread evenly.
    let sizes: Vec<_> = outcome.typical_members().iter().map(|member| member.amount).collect();
    assert_eq!(numbers(&sizes), [500.0, 750.0, 1000.0, 1250.0, 1500.0]);
    assert_eq!(paid(&outcome.typical_members()[1], "share_interest")[1], 37.5);
}

#[test]
fn an_actual_year_gives_a_payment_list_and_the_forecast_goes_on() {
    let actual = json!({
        "": "+", ".0.kwh": 90_000, ".0.income": 18_000, ".0.costs": 500, ".0.declared_rate": 0.04,
    });
    let outcome = coop(json!({}))
        .with("/actual_years", actual)
        .members(json!([
            {"name": "=1+1", "amount": 33_333.33},
            {"name": "B; Jr", "amount": 33_333.33, "number": "007"},
            {"name": "C", "amount": 33_333.34},
        ]))
        .run();
    assert_eq!(cash(&outcome, Role::CommunityFund)[1..3], [13_500.0, 15_000.0]);
    // 1,333.3332 twice and 1,333.3336: the odd cent goes to the largest remainder.
    let csv = export::payments_csv(&outcome.payment_list(1), DecimalMark::Comma);
    let lines = [
        "\u{feff}Member number;Name;Class;From;To;Average holding;Share interest;To pay",
        ";'=1+1;Members;2029-01-01;2029-12-31;33333,33;1333,33;1333,33",
        "007;\"B; Jr\";Members;2029-01-01;2029-12-31;33333,33;1333,33;1333,33",
        ";C;Members;2029-01-01;2029-12-31;33333,34;1333,34;1333,34",
        ";Total;;;;;4000,00;4000,00",
    ];
    assert_eq!(csv.lines().collect::<Vec<_>>(), lines);
}

#[test]
fn money_already_paid_back_stops_earning_and_is_not_listed_to_pay() {
    let repaid = json!({"date": "2029-10-20", "change": {"repaid": {"amount": 10_000}}});
    let outcome = coop(json!({}))
        .members(json!([{"name": "A", "amount": 100_000, "events": [repaid]}]))
        .run();
    assert_eq!(numbers(&outcome.payment_list(1).totals), [4900.0, 4900.0]);
    assert_eq!(cash(&outcome, Role::CommunityFund)[1..3], [5100.0, 15_500.0]);
    // It returns capital, so it is no cost in the accounts.
    let tables = outcome.tables(simulation::MoneyBasis::Nominal);
    let cash_flow = tables.iter().find(|table| table.key == "cash_flow_statement").unwrap();
    assert_eq!(row(cash_flow, "capital")[1], -10_000.0);
}

#[test]
fn asking_for_everything_does_not_take_later_money() {
    let events = json!([
        {"date": "2029-06-01", "change": {"withdraw": {"amount": null}}},
        {"date": "2030-06-01", "change": {"pay_in": {"amount": 3000}}},
    ]);
    let outcome =
        coop(json!({})).members(json!([{"name": "A", "amount": 1000, "events": events}])).run();
    assert_eq!(
        paid(&outcome.member(0).unwrap(), "withdrawal"),
        years(&[(4, 0), (1, 1000), (6, 0)])
    );
    assert!(says(&outcome, "locked in until"));
}

#[test]
fn changes_that_cannot_happen_are_explained() {
    let transfer = |plan: Plan, amount: u32, joined: &str| {
        let event =
            json!({"date": "2030-06-01", "change": {"transfer": {"to": "B", "amount": amount}}});
        let seller = json!({"name": "A", "amount": 1000, "date": joined, "events": [event]});
        plan.members(json!([seller, {"name": "B", "amount": 1000}])).run()
    };
    assert!(says(&transfer(coop(json!({})), 1001, "2028-01-01"), "for a holding of only"));
    assert!(says(&transfer(coop(json!({})), 5, "2031-01-01"), "not joined by then"));
    let limited = coop(json!({})).with("offer.", json!({"smallest": 100, "largest": 1500}));
    let outcome = transfer(limited, 950, "2028-01-01");
    assert!(says(&outcome, "“A” holds less") && says(&outcome, "“B” holds more"));

    let early = transfer(plant("locals_buy_in"), 1000, "2028-01-01");
    assert!(says(&early, "buy in only at the end of 2033"));
    assert_eq!(paid(&early.member(0).unwrap(), "buyout")[5], -1000.0);
}

#[test]
fn a_poor_actual_year_does_not_change_the_money_raised() {
    let loan =
        json!({"": "+", ".0.interest_rate": 0, ".0.share_of_cost": false, ".0.min_cover": 4});
    let plan = coop(json!({}))
        .with("loans", loan)
        .with("/actual_years", json!({"": "+", ".0.income": 9000}));
    assert!(says(&plan.run(), "still uses the forecast"));
    let outcome = plan.with("/actual_years.0.", json!({"costs": 1000})).run();
    // A quarter of the forecast 20,000, for ten years. Year 1 then leaves 3,000 after the bank.
    assert_eq!(cash(&outcome, Role::Lender)[..2], [-50_000.0, 5000.0]);
    assert_eq!(cash(&outcome, Role::CommunityFund)[1], 3000.0 - 2500.0);
}
