//! Loans, reserves and shortfalls, worked by hand.

mod support;

use model::StructureKind::{Crowdfunding, SoleOwner};
use support::*;

/// Cash of 330 at a cover of 1.5 pays 220, which repays 200 with 10%.
#[test]
fn a_loan_stops_at_the_first_limit_and_names_it() {
    let mut draft = earning(SoleOwner, 1000.0, &[330.0]);
    loan(&mut draft, 5000.0, 0.1, 1);
    let sized = |draft: &mut reference_tests::Draft| {
        let results = run(draft);
        (
            results.number("/loans/0/amount"),
            results.0["loans"][0]["limit"].as_str().unwrap().to_owned(),
        )
    };
    assert_eq!(sized(&mut draft), (1000.0, "need".into()));
    assert_eq!(sized(draft.set("amount", 800.0)), (800.0, "amount".into()));
    assert_eq!(sized(draft.set("share_of_cost", 0.6)), (600.0, "share_of_cost".into()));
    assert_eq!(sized(draft.set("min_cover", 1.5)), (200.0, "cover".into()));
}

/// At a cover of 1.2, 660 can pay 550. The senior loan takes 220, leaving 330 for 275 at 20%.
#[test]
fn a_junior_loan_gets_the_cover_that_the_senior_leaves() {
    let mut draft = earning(SoleOwner, 1000.0, &[660.0]);
    loan(&mut draft, 200.0, 0.1, 1);
    loan(&mut draft, 1000.0, 0.2, 1).set("min_cover", 1.2);
    let results = run(&draft);
    assert_eq!(results.number("/loans/1/amount"), 275.0);
    assert_near(results.number("/min_debt_cover"), 1.2, 1e-9);
    assert_row(results.flows("members"), &[-525.0, 110.0]);
}

/// 1,200 is spent in four months. Equity E goes first, so the loan of 600 has 0, 0, 900 - E and
/// 1,200 - E drawn, at 1% a month. E = 600 + 0.01 × (2,100 - 2E) gives 608.82.
#[test]
fn interest_during_building_is_charged_on_what_is_drawn() {
    let mut draft = earning(SoleOwner, 1200.0, &[2000.0]);
    loan(&mut draft, 600.0, 0.12, 1).at("settings").set("construction_months", 4.0);
    let results = run(&draft);
    assert_eq!(results.number("/net_capital_cost"), 1208.82);
    assert_row(results.rows("cash", &["construction_interest"]), &[-8.82, 0.0]);
    assert_row(results.flows("members"), &[-608.82, 1328.0]);
}

#[test]
fn a_bridge_loan_waits_for_a_late_grant() {
    let mut draft = earning(SoleOwner, 1000.0, &[100.0; 3]);
    draft.at("options.0").add("grants").set("amount", 300.0).set("year", 2.0);
    loan(&mut draft, 5000.0, 0.1, 1).choose("repayment", "bridge");
    let results = run(&draft);
    assert_eq!(results.0["loans"][0]["limit"], "receivables");
    assert_row(results.flows("lender"), &[-300.0, 30.0, 330.0, 0.0]);
    assert_row(results.flows("members"), &[-700.0, 70.0, 70.0, 100.0]);
}

#[test]
fn a_sinking_fund_spreads_a_bullet() {
    let mut draft = earning(SoleOwner, 1000.0, &[200.0; 3]);
    loan(&mut draft, 300.0, 0.1, 3).choose("repayment", "bullet");
    let results = run(&draft);
    assert_row(results.flows("lender"), &[-300.0, 30.0, 30.0, 330.0]);
    assert_row(results.rows("cash", &["reserve_balance"]), &[0.0, 100.0, 200.0, 0.0]);
    assert_row(results.flows("members"), &[-700.0, 70.0, 70.0, 70.0]);
    assert_near(results.number("/min_debt_cover"), 200.0 / 130.0, 1e-9);
}

/// Payments are 100 and the reserve is 50. Year 2 earns 20, so the reserve goes and 30 is missing.
/// Year 3 repays that with 10% and refills the reserve before the owner sees anything.
#[test]
fn a_shortfall_draws_the_reserve_and_then_shows_as_a_gap() {
    let mut draft = earning(SoleOwner, 1000.0, &[150.0, 20.0, 200.0, 150.0]);
    loan(&mut draft, 400.0, 0.0, 4)
        .set("reserve_months", 6.0)
        .at("options.0")
        .set("reserves.shortfall.funding_gap.interest", 0.1);
    let results = run(&draft);
    assert_row(results.rows("cash", &["reserve_balance"]), &[50.0, 50.0, 0.0, 50.0, 0.0]);
    assert_row(results.rows("cash", &["gap", "gap_repayment"]), &[0.0, 0.0, 30.0, -30.0, 0.0]);
    assert_row(results.flows("members"), &[-650.0, 50.0, 0.0, 17.0, 100.0]);
    assert_row(results.rows("debt", &["debt_cover"]), &[0.0, 1.5, 0.2, 2.0, 1.5]);
    assert!(results.notices().contains("cash runs out in 2027, by 30.00"));

    let results = run(draft.at("options.0").choose("reserves.shortfall", "owners_pay_in"));
    assert_row(results.flows("members"), &[-650.0, 50.0, -80.0, 100.0, 100.0]);
    assert_eq!(results.number("/funding_gap"), 0.0);
}

#[test]
fn a_lock_up_holds_cash_until_cover_recovers() {
    let mut draft = earning(SoleOwner, 1000.0, &[110.0, 150.0, 105.0]);
    loan(&mut draft, 300.0, 0.0, 3).at("options.0").set("reserves.lock_up_cover", 1.2);
    let results = run(&draft);
    assert_row(results.flows("members"), &[-700.0, 0.0, 60.0, 5.0]);
    assert!(results.notices().contains("first in 2026"));
}

/// The bank takes 100 a year. Year 1 leaves 20 of the notes' 150; the other 130 earns 10% too.
#[test]
fn notes_wait_behind_a_bank() {
    let mut draft = earning(Crowdfunding, 1000.0, &[120.0, 900.0]);
    loan(&mut draft, 200.0, 0.0, 2);
    draft
        .at("options.0.structure.crowdfunding.notes")
        .set("members_put_in.share_of_cost.share", 0.25)
        .set("coupon", 0.1)
        .choose("repayment", "fixed_principal");
    let results = run(draft.set("term_years", 2.0).set("raise_fee", 0.0).set("holder_fee", 0.0));
    assert_row(results.flows("members"), &[-250.0, 20.0, 280.5]);
    assert_row(results.flows("sponsor"), &[-550.0, 0.0, 519.5]);
}

/// Cash is 120 a year. The coupon of 50 comes first, and the sinking fund takes what is left.
#[test]
fn bullet_notes_pay_their_coupon_before_saving() {
    let mut draft = earning(Crowdfunding, 1000.0, &[120.0, 120.0, 900.0]);
    draft
        .at("options.0.structure.crowdfunding.notes")
        .set("coupon", 0.1)
        .choose("repayment", "bullet")
        .set("term_years", 3.0);
    let results = run(draft.set("raise_fee", 0.0).set("holder_fee", 0.0));
    assert_row(results.flows("members"), &[-500.0, 50.0, 50.0, 550.0]);
    assert_row(results.rows("cash", &["reserve_balance"]), &[0.0, 70.0, 140.0, 0.0]);
}

/// A fee of 20 over two years saves 2 of tax in each.
#[test]
fn fees_are_deducted_over_the_term() {
    let mut draft = earning(SoleOwner, 1000.0, &[500.0; 2]);
    draft
        .at("options.0")
        .clear("depreciation.classes")
        .at_terms()
        .open("tax", "company")
        .set("federal_rate", 0.2);
    loan(&mut draft, 200.0, 0.0, 2).set("fee_rate", 0.1);
    assert_row(run(&draft).rows("tax", &["federal_tax"]), &[0.0, 98.0, 98.0]);
    assert_row(
        run(draft.switch("fees_deductible", false)).rows("tax", &["federal_tax"]),
        &[0.0, 100.0, 100.0],
    );
}
