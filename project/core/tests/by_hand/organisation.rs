//! Many sites, money raised on any day, a financial year and a balance sheet to start from.

use crate::plant::*;
use serde_json::{Value, json};
use simulation::{Outcome, Role::*};

fn revenue(outcome: &Outcome) -> Vec<f64> {
    table_row(outcome, "income_statement", "revenue")
}

fn loan(terms: Value) -> Outcome {
    let lent = json!({"interest_rate": 0.05, "repayment": "fixed_principal"});
    let plan = plant("sole_owner").with("loans", free_loan(10_000)).with("loans.0.", lent);
    plan.with("loans.0.", terms).with("/settings.", json!({"inflation": 0.02})).run()
}

fn interest(outcome: &Outcome) -> Vec<f64> {
    table_row(outcome, "debt", "interest").iter().map(|paid| paid.abs()).collect()
}

fn limited() -> Plan {
    coop(json!({"profit_limit": true, "profit_limit.deposit_rate": 0}))
}

fn saved(plan: &Plan) -> Value {
    serde_json::from_str(&plan.0.to_json()).unwrap()
}

#[test]
fn a_financial_year_makes_the_first_and_last_periods_short() {
    let outcome = plant("sole_owner").with("/settings.", json!({"year_end": "2029-03-31"})).run();
    // 90 days of 365, and the other 275 at the end.
    let mut expected = years(&[(1, 0), (11, 20_000)]);
    (expected[1], expected[11]) = (4931.51, 15_068.49);
    // A year with a leap day has 275/365 of one calendar year and 91/366 of the next.
    for leap in [4, 8] {
        (expected[leap], expected[leap + 1]) = (20_041.17, 19_958.83);
    }
    assert_eq!(revenue(&outcome), expected);
}

#[test]
fn a_later_site_earns_for_its_own_life_and_shows_its_part() {
    let outcome = plant("sole_owner").second_site("2032-01-01").run();
    assert_eq!(revenue(&outcome), years(&[(1, 0), (3, 20_000), (7, 40_000), (3, 20_000)]));
    let parts: Vec<_> =
        outcome.sites.iter().map(|site| numbers(&[site.cost, site.income, site.gain])).collect();
    assert_eq!(parts, [[100_000.0, 200_000.0, 100_000.0]; 2]);
    assert_eq!(cash(&outcome, Members).iter().sum::<f64>(), 200_000.0);
}

#[test]
fn a_second_offer_pays_for_a_second_site_and_the_founders_keep_their_interest() {
    let offer = json!({"": "+", ".0.raised_on": "2032-01-01", ".0.interest": 0.03});
    let size = json!({"members_put_in": "amount", "members_put_in.amount.amount": 100_000});
    let plan = coop(json!({}))
        .second_site("2032-01-01")
        .with("structure.cooperative.more_classes", offer)
        .with("structure.cooperative.more_classes.0.", size)
        .with("structure.cooperative.more_classes.0.", json!({"redemption": false}));
    let outcome = plan.run();
    assert_eq!(named(&outcome, "Members")[..9], years(&[(1, -100_000), (8, 5000)]));
    assert_eq!(named(&outcome, "Class B")[3..6], [0.0, -97_000.0, 3000.0]);
    let [round] = &outcome.rounds[..] else { panic!() };
    assert_eq!((round.date.year(), &*round.sources[0].name), (2032, "Class B"));
    assert_eq!(numbers(&[round.sources[0].amount, round.uses[0].amount]), [100_000.0; 2]);

    let case = analysis::with_and_without(&plan.0, 0, &simulation::energy(&plan.0), 1).unwrap();
    assert_eq!(case.not_raised, ["Class B"]);
    // Alone, the first site leaves the fund 15,000 in each of nine years. The tenth's goes to the shares.
    assert_eq!(numbers(&[case.without.fund, case.without.got_back]), [135_000.0, 65_000.0]);
}

#[test]
fn a_rate_can_follow_inflation_step_up_or_stay_on_the_original_sum() {
    let rule = |rule: &str| json!({"rate_terms": true, "rate_terms.rule": rule});
    assert_eq!(interest(&loan(json!({})))[1..3], [500.0, 450.0]);
    assert_eq!(interest(&loan(rule("above_inflation")))[1..3], [700.0, 630.0]);
    let mut stepped = rule("stepped");
    stepped["rate_terms.rule.stepped.steps.0.from_year"] = 2.into();
    stepped["rate_terms.rule.stepped.steps.0.rate"] = 0.1.into();
    assert_eq!(interest(&loan(stepped))[1..3], [500.0, 900.0]);
    let flat = loan(json!({"rate_terms": true, "rate_terms.on_original_sum": true}));
    assert_eq!(interest(&flat), years(&[(1, 0), (10, 500)]));
}

#[test]
fn a_loan_cleared_early_costs_no_more_interest() {
    let outcome = loan(json!({"early_repayments": "+", "early_repayments.0.date": "2031-12-31"}));
    assert_eq!(cash(&outcome, Lender)[..5], [-10_000.0, 1500.0, 1450.0, 8400.0, 0.0]);
}

#[test]
fn a_loan_cleared_in_mid_year_is_repaid_whole_on_that_day() {
    let mut terms = json!({"early_repayments": "+", "early_repayments.0.date": "2031-03-14"});
    let all = loan(terms.clone());
    terms["early_repayments.0.amount"] = 50_000.into();
    for outcome in [all, loan(terms)] {
        // 8,000 at 5% for 73 days.
        assert_eq!(cash(&outcome, Lender)[3..5], [8080.0, 0.0]);
        assert_eq!(numbers(&[outcome.rounds[0].uses[0].amount]), [8000.0]);
    }
}

#[test]
fn a_buyer_earns_the_rate_that_set_the_price_though_a_site_is_still_to_be_paid_for() {
    let terms = json!({"year": 1, "share": 1, "price": "present_value", "price.present_value.discount_rate": 0.06});
    let outcome = plant("locals_buy_in")
        .second_site("2032-01-01")
        .with("structure.sole_owner.handover.", terms)
        .run();
    let earned = outcome.party(Members).unwrap().returns.irr.unwrap();
    assert!((earned - 0.06).abs() < 1e-6, "{earned}");
}

#[test]
fn a_flip_waits_for_its_rate_on_money_paid_in_for_a_later_site() {
    let reached = (60..110).filter_map(|thousandths| {
        let target = f64::from(thousandths) / 1000.0;
        let plan = plant("flip").second_site("2030-01-01");
        let flip =
            plan.with("structure.flip.stages.0.", json!({"until.irr.rate": target})).run().flip;
        Some((target, flip?.investor_irr_at_flip?))
    });
    let reached: Vec<_> = reached.collect();
    assert!(reached.len() > 10 && reached.iter().all(|(target, irr)| irr >= target), "{reached:?}");
}
#[test]
fn vat_is_paid_with_the_build_and_comes_back() {
    let outcome = plant("sole_owner").with("/site_terms.", json!({"vat": true})).run();
    assert_eq!(cash(&outcome, Members)[..3], [-120_000.0, 40_000.0, 20_000.0]);
    assert_eq!(table_row(&outcome, "income_statement", "profit")[1], 10_000.0);
}

#[test]
fn payouts_stop_at_profit_and_the_rest_returns_capital() {
    // Depreciation is 10,000, so profit is 10,000: half to members and half to the fund.
    let outcome = limited().run();
    assert_eq!(cash(&outcome, CommunityFund), years(&[(1, 0), (10, 5000)]));
    assert_eq!(cash(&outcome, Members), years(&[(1, -100_000), (9, 5000), (1, 105_000)]));
    assert!(!says(&outcome, "profit"));
    assert!(says(&coop(json!({})).run(), "profit"));
}

#[test]
fn cash_that_is_held_earns_interest() {
    let outcome =
        limited().with("structure.cooperative.", json!({"profit_limit.deposit_rate": 0.02}));
    assert_eq!(cash(&outcome.run(), CommunityFund)[1..4], [5000.0, 5200.0, 5400.0]);
}

fn running_society(cash: u32) -> Plan {
    let sheet = json!({
        "": true, ".plant": 60_000, ".cash": cash, ".shares": 64_000, ".reserves": 1000,
    });
    limited().with("/site_terms.", json!({"stage": "running"})).with("/opening", sheet)
}

#[test]
fn a_society_goes_on_from_its_balance_sheet() {
    // Profit is 20,000 less 6,000. Members get 3,200, and the fund the rest with the 1,000 brought forward.
    let outcome = running_society(5000).run();
    assert_eq!(cash(&outcome, Members)[1..3], [3200.0; 2]);
    assert_eq!(cash(&outcome, CommunityFund)[1..3], [11_800.0, 10_800.0]);
    assert_eq!(cash(&outcome, Members)[10], 67_200.0);
}

#[test]
fn a_balance_sheet_that_does_not_balance_says_by_how_much() {
    let project = running_society(5750).0;
    let errors = simulation::evaluate(&project, 0, &simulation::energy(&project)).err().unwrap();
    assert!(errors[0].message.to_string().contains("750.00"), "{errors:?}");
}

#[test]
fn a_file_is_version_2_only_while_it_needs_to_be() {
    let plan = plant("sole_owner");
    assert_eq!(saved(&plan)["version"], 1);
    let with_vat = plan.with("/site_terms.", json!({"vat": true}));
    assert_eq!(saved(&with_vat)["version"], 2);
    assert_eq!(saved(&with_vat.with("/site_terms.", json!({"vat": false})))["version"], 1);
}
