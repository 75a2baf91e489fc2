//! Tax that is taken from members' payments, their statements, and the journal.

use crate::plant::*;
use messages::DecimalMark;
use serde_json::{Value, json};

/// Shares earn 5%, under a country's rules.
fn under(country: &str, terms: Value, members: Value) -> Plan {
    coop(terms)
        .with("/settings.", json!({"country": country}))
        .with("/", json!({"withholding": true}))
        .members(members)
}

fn net(plan: &Plan, members: usize) -> Vec<f64> {
    let list = plan.run().payment_list(1);
    numbers(&list.rows[..members].iter().map(|row| row.to_pay()).collect::<Vec<_>>())
}

fn reported(plan: &Plan) -> Vec<(usize, Vec<f64>)> {
    plan.run()
        .payment_list(1)
        .tax_list
        .people
        .iter()
        .map(|(row, sums)| (*row, numbers(sums)))
        .collect()
}

fn order(amount: u32) -> Value {
    json!({"exemption_order": {"amount": amount}})
}

#[test]
fn germany_takes_a_quarter_and_its_surcharge_beyond_an_exemption_order() {
    let members = json!([
        {"name": "A", "amount": 6000, "tax_standing": order(100)},
        {"name": "B", "amount": 6000},
        {"name": "C", "amount": 6000, "tax_standing": "exempt"},
        {"name": "D", "amount": 6000, "church_tax": 0.09},
    ]);
    let plan = under("de", json!({}), members);
    // B's surcharge of 4.125 is rounded down. D's tax is 300 ÷ 4.09, with 4.03 and 6.60 on top.
    assert_eq!(net(&plan, 4), [247.25, 220.88, 300.0, 216.02]);
    let all = reported(&plan);
    assert_eq!(
        [&all[0].1, &all[2].1],
        [&[300.0, 100.0, 50.0, 2.75, 0.0], &[300.0, 300.0, 0.0, 0.0, 0.0]]
    );
}

/// The Canada Revenue Agency's own example, in “Patronage allowances”.
#[test]
fn canada_takes_22_50_from_250_of_patronage() {
    let terms = json!({"shares.interest": 0, "surplus_to": "by_patronage", "surplus_to.by_patronage.cash_share": 1});
    let members = json!([
        {"name": "A", "amount": 1000, "kwh_per_year": 250},
        {"name": "B", "amount": 1000, "kwh_per_year": 100},
        {"name": "C", "amount": 98_000, "kwh_per_year": 19_650},
    ]);
    let plan = under("ca", terms, members);
    assert_eq!(net(&plan, 2), [227.5, 100.0]);
    assert_eq!(reported(&plan).iter().map(|(row, _)| *row).collect::<Vec<_>>(), [0, 2]);
}

#[test]
fn the_us_withholds_only_without_a_tax_number_and_reports_from_10() {
    let members = json!([
        {"name": "A", "amount": 2000, "tax_standing": "no_tax_number"},
        {"name": "B", "amount": 200},
        {"name": "C", "amount": 199},
    ]);
    let plan = under("us", json!({}), members);
    assert_eq!(net(&plan, 3), [76.0, 10.0, 9.95]);
    assert_eq!(reported(&plan), [(0, vec![100.0, 24.0]), (1, vec![10.0, 0.0])]);
}

#[test]
fn a_british_society_pays_gross_and_its_members_have_their_allowance() {
    let members =
        json!([{"name": "A", "amount": 30_000, "tax_rate": 0.2}, {"name": "B", "amount": 280}]);
    let plan = under("uk", json!({}), members);
    assert_eq!(net(&plan, 2), [1500.0, 14.0]);
    assert_eq!(reported(&plan), [(0, vec![1500.0])]);
    let after_tax = |plan: Plan| numbers(&plan.run().member(0).unwrap().returns.by_year)[1];
    assert_eq!(after_tax(plan.clone()), 1400.0);
    assert_eq!(after_tax(plan.with("/", json!({"withholding": false}))), 1200.0);
}

#[test]
fn someone_in_two_classes_has_one_exemption_order() {
    let class = json!({"more_classes": "+", "more_classes.0.interest": 0.05, "more_classes.0.redemption": false});
    let members = json!([
        {"name": "Jörg Roth", "number": "7", "amount": 4000},
        {"name": "Roth, Joerg", "number": "07", "amount": 4000, "tax_standing": order(300), "class": "Class B"},
    ]);
    let plan = under("de", class, members);
    assert_eq!(net(&plan, 2), [200.0, 173.63]);
    assert_eq!(reported(&plan), [(0, vec![400.0, 300.0, 25.0, 1.37])]);
}

#[test]
fn an_exemption_order_outlasts_a_new_import_of_the_register() {
    let plan =
        under("de", json!({}), json!([{"name": "A", "amount": 6000, "tax_standing": order(100)}]));
    let list = import::Upload::File(String::new(), b"Name,Amount\nB,6000\nA,6000\n"[..].into());
    assert_eq!(net(&Plan(import::load(&plan.0, "members", &list).unwrap()), 2), [220.88, 247.25]);
}

#[test]
fn capital_that_comes_back_is_not_taxed_and_the_society_pays_no_more() {
    let plan = under("de", json!({"profit_limit": true}), json!([{"name": "A", "amount": 6000}]));
    assert_eq!(numbers(&[plan.run().payment_list(10).rows[0].to_pay()]), [6220.88]);
    assert!(plan.run().parties == plan.with("/", json!({"withholding": false})).run().parties);
}

#[test]
fn a_first_version_file_withholds_nothing_and_a_new_project_does() {
    let german = import::open_project(include_bytes!("../pinned/projects/german-coop.json"));
    let old = Plan(german.unwrap()).members(json!([{"name": "A", "amount": 6000}]));
    assert!(old.run().payment_list(1).rows[0].withheld.exact().is_zero());
    let place = model::Place::of_country(old.0.settings.country);
    let new =
        model::Project::start(model::Answers::new(place, jiff::civil::date(2027, 1, 1))).unwrap();
    assert!(
        !Plan(new).members(json!([{"name": "A", "amount": 6000}])).run().payment_list(1).rows[0]
            .withheld
            .exact()
            .is_zero()
    );
}

fn with_a_leaver() -> Plan {
    let members = json!([
        {"name": "Leaver", "amount": 2000, "events": [
            {"date": "2030-04-01", "change": {"pay_in": {"amount": 1000}}},
            {"date": "2030-06-01", "change": {"withdraw": {"amount": null}}},
        ]},
        {"name": "Stayer", "amount": 98_000},
    ]);
    under("de", json!({"shares.lock_in_years": 0}), members)
}

#[test]
fn a_leavers_statement_has_each_movement_and_the_declared_rate() {
    let declared = json!({"": "+", ".0.year": 2, ".0.declared_rate": 0.04});
    let account =
        with_a_leaver().with("/actual_years", declared).run().capital_account(0, 2).unwrap();
    let moved: Vec<_> = account
        .movements
        .iter()
        .map(|moved| (moved.date.to_string(), moved.amount.as_f64()))
        .collect();
    assert_eq!(moved, [("2030-04-01".into(), 1000.0), ("2030-12-31".into(), -3000.0)]);
    assert_eq!(numbers(&[account.opening, account.closing]), [2000.0, 0.0]);
    assert_eq!((account.declared_rate, account.paid_rate), (Some(0.04), None));
}

#[test]
fn a_rate_that_is_cut_is_shown_beside_the_declared_one() {
    let plan = coop(json!({})).lean_year(2, 0.1).members(json!([{"name": "A", "amount": 1000}]));
    assert!((plan.run().capital_account(0, 2).unwrap().paid_rate.unwrap() - 0.02).abs() < 1e-12);
}

#[test]
fn the_journal_balances_and_agrees_with_the_statements() {
    let journal = export::journal_csv(&with_a_leaver().run(), 2, DecimalMark::Point);
    // 5% of 100,000, and of 1,000 for 275 days. The tax is 34.42 and 1.89, and 1,225.00 and 67.37.
    let expected = [
        "2030-04-01,Bank,1000.00,",
        "2030-04-01,Paid in later,,1000.00",
        "2030-12-31,Share interest,5037.67,",
        "2030-12-31,Withdrawn,3000.00,",
        "2030-12-31,Tax withheld,,1328.68",
        "2030-12-31,Owed to members,,6708.99",
    ];
    assert_eq!(journal.lines().skip(1).collect::<Vec<_>>(), expected);
}
