//! What is said about a project that goes short.

use crate::plant::*;
use serde_json::json;
use simulation::{ConcernKind, Outcome, Role};

fn kinds(outcome: &Outcome) -> Vec<ConcernKind> {
    outcome.judgement.concerns.iter().map(|concern| concern.kind).collect()
}

/// Members put in 40,000, and the bank is owed 6,000 a year.
fn borrowing() -> Plan {
    plant("sole_owner").with("loans", free_loan(60_000))
}

#[test]
fn a_project_that_cannot_pay_its_way_fails_and_has_no_return() {
    let outcome = borrowing().with("/income.lines.0.timing.", json!({"last_year": 2})).run();
    let failure = outcome.judgement.failure.clone().unwrap();
    // Two years leave members 14,000 each.
    assert_eq!(
        (failure.year, numbers(&[failure.short_by, failure.members_lose])),
        (3, vec![6000.0, 12_000.0])
    );
    assert!(says(&outcome, "fails in 2031"));
    let mine = outcome.if_i_put_in(0, 400.into(), None).unwrap().returns;
    assert_eq!((mine.irr, mine.payback_year), (None, None));
    assert_eq!(numbers(&[mine.got_back(), mine.until_failure.unwrap().lost]), [280.0, 120.0]);
    assert!(outcome.party(Role::Lender).unwrap().returns.irr.is_none());
}

#[test]
fn one_lean_year_is_a_gap_and_no_failure() {
    let outcome = borrowing().lean_year(3, 0.1).run();
    assert_eq!(kinds(&outcome), [ConcernKind::FundingGap, ConcernKind::LowDebtCover]);
    assert!(outcome.party(Role::Members).unwrap().returns.irr.is_some());
}

#[test]
fn low_debt_cover_is_flagged_even_when_a_reserve_meets_it() {
    // 5,220 over 6,000.
    let plan = borrowing().with("loans.0.", json!({"reserve_months": 6})).lean_year(3, 0.261);
    let standing = analysis::standing(&plan.0, 0, &simulation::energy(&plan.0)).unwrap();
    assert!(standing.flags[0].to_string().starts_with("Debt cover falls to 0.87 in 2031"));
    assert!(standing.cautions[0].to_string().contains("shortfalls of 780.00"));
}

#[test]
fn shares_that_are_never_repaid_are_missed_even_though_the_money_is_back() {
    // Interest of 15,000 a year brings the money back in year 7, and leaves 5,000 for the shares.
    let outcome = coop(json!({"shares.interest": 0.15})).run();
    let returns = outcome.if_i_put_in(0, 100.into(), None).unwrap().returns;
    assert_eq!((returns.payback_year, returns.capital_lost), (Some(7), true));
    assert_eq!(numbers(&[outcome.missed_payments]), [95_000.0]);
    assert_eq!(kinds(&outcome), [ConcernKind::CapitalLost]);
}

#[test]
fn an_answer_at_p90_quotes_the_fund_at_p90() {
    let project = coop(json!({"shares.redemption": true, "shares.redemption.first_year": 1})).0;
    let energy = simulation::energy(&project);
    let goal = analysis::goal_presets(&project, 0, &energy).remove(0).goal;
    let solution = analysis::solve(&project, 0, &energy, &goal).unwrap();
    // Year 1 is the tightest: P90 income, less 10,000 of capital, is all interest. Over ten years the
    // shares earn 5.5 times year 1's interest, and the fund has the rest.
    let spare = 0.2 * energy.ten_years.p90 - 10_000.0;
    assert!((solution.value - spare / 1000.0).abs() < 1e-4);
    let then = analysis::describe(&project, 0, &energy, (&goal, None), &solution)[1].to_string();
    assert!(then.contains(&format!("fund gets {:.0} in all", 4.5 * spare)), "{then}");
}

#[test]
fn a_lender_bears_a_gap_in_the_last_year() {
    let bullet = json!({"repayment": "bullet", "repayment.bullet.sinking_fund": false});
    let outcome = borrowing().with("loans.0.", bullet).run();
    assert_eq!(outcome.judgement.failure.as_ref().unwrap().year, 10);
    assert_eq!(numbers(&[outcome.party(Role::Lender).unwrap().returns.got_back()]), [20_000.0]);
}

#[test]
fn one_members_dividends_do_not_make_up_anothers_shares() {
    let register = json!([{"name": "A", "amount": 100_000}, {"name": "B", "amount": 25_000, "date": "2038-01-01"}]);
    let outcome =
        coop(json!({"shares.interest": 0, "surplus_to": "by_shares"})).members(register).run();
    // The last 45,000 is shared over 125,000 of shares, so B has 9,000 back.
    assert_eq!(numbers(&[outcome.missed_payments]), [16_000.0]);
    assert_eq!([0, 1].map(|at| outcome.member(at).unwrap().returns.capital_lost), [false, true]);
}
