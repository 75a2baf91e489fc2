//! A closed year's payments stand, and the years after it go on from them.

use crate::plant::*;
use jiff::civil::date;
use messages::DecimalMark;
use model::{Edit, TypedChange};
use serde_json::{Value, json};
use simulation::{Reopening, Role};

fn society() -> Plan {
    let gives =
        json!([{"date": "2029-10-20", "change": {"transfer": {"to": "B", "amount": 10_000}}}]);
    coop(json!({}))
        .with("/actual_years", json!({"": "+", ".0.income": 20_000, ".0.costs": 0}))
        .members(json!([
            {"name": "A", "amount": 60_000, "takes": "shares", "events": gives},
            {"name": "B", "amount": 40_000},
        ]))
}

fn closed(plan: &Plan, year: usize) -> Plan {
    let edit = plan.run().closing(&plan.0, year, date(2030, 2, 1)).unwrap();
    let saved = plan.0.edit("closed_years", &edit).unwrap().to_json();
    Plan(import::open_project(saved.as_bytes()).unwrap())
}

fn typed(plan: &Plan, path: &str, text: &str) -> Result<Plan, String> {
    plan.0
        .edit(path, &Edit::Type(text.into(), DecimalMark::Point))
        .map(Plan)
        .map_err(|why| why.to_string())
}

fn interest(plan: &Plan, member: usize) -> Vec<f64> {
    paid(&plan.run().member(member).unwrap(), "share_interest")[1..3].to_vec()
}

#[test]
fn a_new_rate_and_a_new_choice_start_after_it() {
    for (rate, next) in [(0.1, 5290.0), (0.0, 0.0)] {
        let plan = closed(&society(), 1)
            .with("structure.cooperative.", json!({"shares.interest": rate}))
            .with("/members.0.", json!({"takes": "cash"}));
        // The 2,900 that A reinvested is still there.
        assert_eq!(interest(&plan, 0), [2900.0, next]);
        assert_eq!(cash(&plan.run(), Role::CommunityFund)[1], 15_000.0);
        assert_eq!(plan.run().capital_account(0, 1).unwrap().declared_rate, Some(0.05));
        assert!(!says(&plan.run(), "was closed with"));
    }
}

#[test]
fn tax_that_was_withheld_stays_when_the_rules_change() {
    let german = society()
        .with("/settings.", json!({"country": "de"}))
        .with("/", json!({"withholding": true}));
    let before = german.run().payment_list(1);
    let plan = closed(&german, 1)
        .with("/members.1.", json!({"tax_standing": "exempt"}))
        .with("/", json!({"withholding": false}));
    assert_eq!(plan.run().payment_list(1), before);
    assert_eq!(before.tax_list.people.len(), 2);
}

#[test]
fn a_cost_that_is_added_to_it_falls_on_the_next_year_and_is_reported() {
    let inverter =
        json!({"": "+", ".0.cost.amount.amount": 1000, ".0.every_years": 1, ".0.save_up": false});
    let outcome = closed(&society(), 1).with("/costs.replacements", inverter).run();
    assert_eq!(cash(&outcome, Role::CommunityFund)[1..3], [15_000.0, 12_855.0]);
    assert!(says(
        &outcome,
        "2029 was closed with 2900.00 in cash, and changes since then make that 1900.00"
    ));
    let accounts = outcome.accounts.of_year(1);
    assert_eq!(
        accounts.lines().find(|line| line.key == "balance_sheet/cash").unwrap().amounts[0].as_f64(),
        2900.0
    );
}

#[test]
fn a_loans_new_rate_starts_after_it_too() {
    let plan = society()
        .members(json!([]))
        .with("loans", free_loan(50_000))
        .with("loans.0.", json!({"repayment": "fixed_principal"}));
    let outcome = closed(&plan, 1).with("loans.0.", json!({"interest_rate": 0.1})).run();
    assert_eq!(cash(&outcome, Role::Lender)[1..3], [5000.0, 9500.0]);
}

#[test]
fn edits_that_would_rewrite_it_are_refused() {
    let plan = closed(&society(), 1);
    let rewrites = [
        ("members.1.amount", "1", "what “B” held"),
        ("members.1.date", "2030-06-01", "what “B” held"),
        ("members.0.events.0.date", "2029-01-05", "what “A” held"),
        ("members.0.events.0.change.transfer.to", "A", "what “A” held"),
        ("actual_years.0.income", "1", "figures stay"),
        ("settings.construction_start", "2029-02-01", "its dates"),
        ("options.0.structure.cooperative.shares.name", "Founders", "keep its name"),
    ];
    for (path, text, words) in rewrites {
        let why = typed(&plan, path, text).err().unwrap();
        assert!(why.starts_with("2029 is closed.") && why.contains(words), "{why}");
    }
    for (path, edit) in [
        ("members", Edit::Remove(1)),
        ("members", Edit::Switch(false)),
        ("actual_years", Edit::Remove(0)),
    ] {
        assert!(plan.0.edit(path, &edit).is_err(), "{path}");
    }
}

#[test]
fn members_can_still_be_renamed_and_join() {
    let renamed = typed(&closed(&society(), 1), "members.1.name", "Bea").unwrap();
    assert_eq!(interest(&renamed, 1), [2100.0, 2500.0]);
    let joins = |date: &str| {
        let change = TypedChange {
            who: "C".into(),
            date: date.into(),
            amount: "1000".into(),
            ..Default::default()
        };
        renamed.0.edit("", &renamed.0.recording(&change, DecimalMark::Point).unwrap()).map(Plan)
    };
    assert_eq!(interest(&joins("2030-10-20").unwrap(), 2), [0.0, 10.0]);
    assert!(joins("2029-12-31").is_err());
}

#[test]
fn reopening_shows_what_would_change_and_leaves_no_trace() {
    let preview =
        |plan: &Plan| Reopening::new(&plan.0, &simulation::energy(&plan.0), &plan.run()).unwrap();
    let plan = closed(&society(), 1);
    let untouched = preview(&plan);
    assert_eq!((untouched.members.len(), untouched.totals.len()), (0, 0));
    assert_eq!(plan.0.edit("closed_years", &untouched.edit).unwrap(), society().0);
    let changed =
        preview(&plan.with("structure.cooperative.", json!({"shares.interest": 0.1}))).members;
    assert_eq!(
        (changed[1].label.as_str(), numbers(&[changed[1].closed, changed[1].reopened])),
        ("B", vec![2100.0, 4200.0])
    );
}

#[test]
fn years_close_in_order_on_actual_figures() {
    let why = |plan: Plan, year| plan.run().bar_to_closing(&plan.0, year).unwrap().to_string();
    assert!(why(society(), 2).contains("2029 is next"));
    assert!(why(closed(&society(), 1), 2).contains("Enter 2030's income"));
}

#[test]
fn a_copy_for_handing_out_has_the_totals_and_nobodys_payments() {
    let copy = export::without_members(
        &closed(&society(), 1).with("structure.cooperative.", json!({"shares.interest": 0.1})).0,
    );
    let file: Value = serde_json::from_str(&copy.to_json()).unwrap();
    assert!(!file["members"].to_string().contains("years_paid"));
    let member = Plan(copy).run().if_i_put_in(0, 1000.into(), None).unwrap();
    assert_eq!(paid(&member, "share_interest")[1], 50.0);
}

/// The second loan is twice the first, so its payment is too, whatever its rate is later changed to.
#[test]
fn two_loans_with_one_name_each_keep_their_own_payments() {
    let loans = json!({"": "+", ".0.amount": 10_000, ".0.interest_rate": 0.05});
    let second = json!({"": "+", ".1.amount": 20_000, ".1.interest_rate": 0.05});
    let plan = coop(json!({}))
        .with("loans", loans)
        .with("loans", second)
        .with("/actual_years", json!({"": "+", ".0.income": 20_000, ".0.costs": 0}));
    let lenders = |plan: &Plan| -> Vec<f64> {
        let lenders = plan.run().parties.into_iter().filter(|party| party.role == Role::Lender);
        lenders.map(|party| party.returns.by_year[1].as_f64()).collect()
    };
    let before = lenders(&plan);
    assert!(before.len() == 2 && (before[1] - 2.0 * before[0]).abs() < 0.02);
    assert_eq!(lenders(&closed(&plan, 1).with("loans.1.", json!({"interest_rate": 0.1}))), before);
}
