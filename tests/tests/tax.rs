//! Tax, credits and partners' accounts. docs/finance.md works the flip cases by hand.

mod support;

use model::StructureKind::{self, Cooperative, Flip, SaleLeaseback, SoleOwner};
use reference_tests::{Draft, Results};
use support::*;

/// With the whole cost deducted in year 1.
fn written_off(structure: StructureKind, income: &[f64]) -> Draft {
    let mut draft = earning(structure, 1000.0, income);
    draft
        .at("options.0")
        .set("depreciation.classes.0.federal_bonus", 1.0)
        .set("depreciation.classes.0.state_bonus", 1.0);
    draft
}

/// 30%, for work that begins on 1 January 2026.
fn credit(draft: &mut Draft) -> &mut Draft {
    draft.at("options.0").open("credit", "")
}

fn fates(results: &Results) -> [f64; 7] {
    ["earned", "cut", "used", "sold", "refunded", "recaptured", "wasted"]
        .map(|fate| results.number(&format!("/credits/{fate}")))
}

#[test]
fn an_exempt_owner_wastes_the_credit_unless_it_is_paid_out() {
    let mut draft = earning(SoleOwner, 1000.0, &[0.0; 2]);
    draft.at_terms().choose("owner", "town");
    let results = run(credit(&mut draft));
    assert_eq!(fates(&results), [300.0, 0.0, 0.0, 0.0, 0.0, 0.0, 300.0]);
    assert!(results.notices().contains("300.00 of the 300.00 in tax credits is wasted"));

    let results = run(draft.choose("usage", "elective_pay"));
    assert_row(results.flows("town"), &[-1000.0, 0.0, 300.0]);
}

/// Bonds for half the cost cut 300 by the most, 15%. The bridge is what is left.
#[test]
fn bonds_cut_elective_pay_and_a_bridge_waits_for_it() {
    let mut draft = earning(SoleOwner, 1000.0, &[300.0; 2]);
    draft.at_terms().choose("owner", "town");
    credit(&mut draft).choose("usage", "elective_pay");
    loan(&mut draft, 500.0, 0.0, 2).switch("tax_exempt", true);
    let results = run(loan(&mut draft, 5000.0, 0.0, 1).choose("repayment", "bridge"));
    assert_eq!(fates(&results), [300.0, 45.0, 0.0, 0.0, 255.0, 0.0, 0.0]);
    assert_row(results.flows("town"), &[-245.0, 50.0, 50.0]);
}

#[test]
fn elective_pay_needs_domestic_content_from_one_megawatt() {
    let paid = |kw: f64, began: &str, domestic: bool| {
        let mut draft = earning(SoleOwner, 1000.0, &[0.0; 2]);
        draft.at_terms().choose("owner", "town").at("").set("plant.known_output.capacity_kw", kw);
        credit(&mut draft)
            .type_in("deadlines.work_began", began)
            .open("usage", "elective_pay")
            .switch("domestic_content", domestic);
        run(&draft).number("/credits/refunded")
    };
    assert_eq!(paid(999.0, "2026-01-01", false), 300.0);
    assert_eq!(paid(1000.0, "2024-06-01", false), 270.0);
    assert_eq!(paid(1000.0, "2025-06-01", false), 255.0);
    assert_eq!(paid(1000.0, "2026-01-01", false), 0.0);
    assert_eq!(paid(1000.0, "2026-01-01", true), 300.0);
}

#[test]
fn the_us_deadlines_decide_the_credit() {
    let earned = |start: &str, months: f64, began: &str| {
        let mut draft = earning(SoleOwner, 1000.0, &[0.0]);
        draft
            .at("settings")
            .type_in("construction_start", start)
            .set("construction_months", months);
        let results = run(credit(&mut draft).type_in("deadlines.work_began", began));
        (results.number("/credits/earned"), results.notices())
    };
    let (in_time, notices) = earned("2026-12-31", 12.0, "");
    assert!(in_time == 300.0 && notices.contains("lost unless the plant is running by 2027-12-31"));
    let (late, notices) = earned("2027-01-01", 12.0, "");
    assert!(late == 0.0 && notices.contains("These results have no tax credit"));
    assert_eq!(earned("2029-12-31", 12.0, "2026-07-04").0, 300.0);
    assert_eq!(earned("2029-12-31", 12.0, "2026-07-05").0, 0.0);
    assert_eq!(earned("2030-01-01", 12.0, "2026-07-04").0, 0.0);
}

/// 300 sells for 270, untaxed. The deduction still falls to 850, which saves 170.
#[test]
fn a_sold_credit_is_cash_and_still_cuts_the_basis() {
    let mut draft = written_off(SoleOwner, &[0.0]);
    draft.at_terms().open("tax", "company").set("federal_rate", 0.2);
    let results = run(credit(&mut draft).open("usage", "sold").set("price", 0.9));
    assert_row(results.flows("members"), &[-1000.0, 440.0]);
    assert_eq!(fates(&results), [300.0, 0.0, 0.0, 300.0, 0.0, 0.0, 0.0]);
}

/// With no other passive income, year 1's loss of 750 waits. It shelters year 2, and then 150 of
/// year 3; the 90 of tax on the other 450 is all the credit that is ever used.
#[test]
fn passive_investors_waste_most_of_a_credit() {
    let mut draft = written_off(SoleOwner, &[100.0, 600.0, 600.0]);
    draft.at_terms().open("tax", "individuals").set("federal_rate", 0.2);
    let results = run(credit(&mut draft));
    assert_row(results.rows("tax", &["losses_carried"]), &[0.0, 750.0, 150.0, 0.0]);
    assert_row(results.flows("members"), &[-1000.0, 100.0, 600.0, 600.0]);
    assert_eq!(fates(&results), [300.0, 0.0, 90.0, 0.0, 0.0, 0.0, 210.0]);
}

/// With no depreciation, profit is 200 less 50 of share interest. Tax is 30, leaving 120 for the fund.
#[test]
fn a_co_op_pays_its_own_tax_before_the_fund() {
    let mut draft = earning(Cooperative, 1000.0, &[200.0; 2]);
    draft.at("options.0").clear("depreciation.classes");
    draft
        .at_terms()
        .switch("shares.redemption", false)
        .set("shares.interest", 0.05)
        .open("tax", "company")
        .set("federal_rate", 0.2);
    assert_eq!(run(&draft).flows("community_fund")[1], 110.0);
    assert_eq!(
        run(draft.at_terms().switch("interest_deductible", true)).flows("community_fund")[1],
        120.0
    );
    assert_eq!(run(draft.switch("surplus_deductible", true)).flows("community_fund")[1], 150.0);
    draft.open("shares.members_tax", "individuals").set("federal_rate", 0.4);
    assert_eq!(run(&draft).flows("members")[1], 30.0);
}

/// The investor pays 600 of 1,000, and takes half the cash and 90% of the tax items, at 20%.
fn flip(income: &[f64], flip_year: f64) -> Draft {
    let mut draft = written_off(Flip, income);
    draft.at_terms().open("investor_tax", "company").set("federal_rate", 0.2);
    draft
        .at_terms()
        .set("members_put_in.share_of_cost.share", 0.4)
        .set("last_stage.investor_cash", 0.1)
        .set("last_stage.investor_tax", 0.1);
    draft
        .set("stages.0.investor_cash", 0.5)
        .set("stages.0.investor_tax", 0.9)
        .open("stages.0.until", "year")
        .set("year", flip_year);
    draft
}

fn investor(results: &Results, row: &str) -> Vec<f64> {
    results.rows("partners", &[&format!("Investor: {row}")])
}

#[test]
fn the_simple_view_allocates_by_share_alone() {
    let results = run(&flip(&[200.0; 3], 1.0));
    assert_row(investor(&results, "capital account"), &[600.0, -220.0, -220.0, -220.0]);
    assert_row(results.flows("investor"), &[-600.0, 244.0, 16.0, 16.0]);
}

#[test]
fn losses_beyond_the_deficit_limit_move_and_those_beyond_basis_wait() {
    let mut draft = flip(&[200.0; 3], 1.0);
    let results = run(draft.at_terms().open("capital_accounts", "").set("deficit_limit", 0.2));
    assert_row(investor(&results, "profit or loss allocated"), &[0.0, -620.0, 140.0, 20.0]);
    assert_row(investor(&results, "loss taken over or given up"), &[0.0, -100.0, 0.0, 0.0]);
    assert_row(investor(&results, "capital account"), &[600.0, -120.0, 0.0, 0.0]);
    assert_row(investor(&results, "suspended losses"), &[0.0, 120.0, 0.0, 0.0]);
    assert_row(investor(&results, "outside basis"), &[600.0, 0.0, 0.0, 0.0]);
    assert_row(results.flows("investor"), &[-600.0, 200.0, 16.0, 16.0]);
}

/// Of a loss of 720 the investor can take 500, so it keeps 500/720 of its 72 of credits.
#[test]
fn production_credits_follow_reallocated_losses() {
    let mut draft = flip(&[200.0], 1.0);
    draft.at_terms().open("capital_accounts", "").set("deficit_limit", 0.0);
    let results = run(credit(&mut draft).open("kind", "production").set("price", 0.08));
    assert_eq!(fates(&results), [80.0, 0.0, 50.0, 0.0, 0.0, 0.0, 30.0]);
}

/// A loan of 500 on a plant written down to nothing is all minimum gain, and adds to basis.
#[test]
fn debt_lets_the_investor_take_losses_beyond_its_capital() {
    let mut draft = flip(&[0.0, 600.0], 2.0);
    loan(&mut draft, 500.0, 0.0, 2).set("interest_only_years", 1.0);
    let results = run(draft.at_terms().open("capital_accounts", "").set("deficit_limit", 0.0));
    assert_row(investor(&results, "profit or loss allocated")[..2].into(), &[0.0, -550.0]);
    assert_row(investor(&results, "suspended losses")[..2].into(), &[0.0, 0.0]);
}

/// The investor's 270 falls by 8/9 after two of five years: 270 × 8/9 × 3/5 = 144.
#[test]
fn an_early_flip_recaptures_the_credit() {
    let results = run(credit(&mut flip(&[200.0; 6], 2.0)));
    assert_eq!(fates(&results), [300.0, 0.0, 126.0, 0.0, 0.0, 144.0, 30.0]);
    assert_eq!(results.rows("Investor", &["recapture"])[2], -144.0);
    assert_eq!(run(credit(&mut flip(&[200.0; 6], 5.0))).number("/credits/recaptured"), 0.0);
}

/// Its basis is -220 after year 1, so selling for 50 is a gain of 270.
#[test]
fn a_buyout_is_taxed_as_a_sale() {
    let mut draft = flip(&[200.0; 3], 1.0);
    draft.at_terms().open("buyout", "").set("year", 2.0).open("price", "fixed").set("amount", 50.0);
    let results = run(&draft);
    assert_row(results.flows("investor"), &[-600.0, 244.0, 12.0, 0.0]);
    assert_row(results.flows("members"), &[-400.0, 100.0, 130.0, 200.0]);
}

#[test]
fn stages_can_end_when_capital_is_back() {
    let mut draft = flip(&[600.0; 4], 1.0);
    let results = run(draft.at_terms().choose("stages.0.until", "capital_returned"));
    assert_eq!(results.0["flip"]["stage_end_years"], serde_json::json!([2]));
}

#[test]
fn safe_harbour_warnings() {
    let mut draft = flip(&[200.0; 6], 5.0);
    credit(&mut draft)
        .at_terms()
        .set("stages.0.investor_tax", 1.0)
        .set("last_stage.investor_tax", 0.04);
    let notices = run(draft.open("buyout", "").set("year", 3.0)).notices();
    for expected in [
        "keep at least 1%",
        "5% of its highest share, here 5.00%",
        "within five years",
        "only wind",
    ] {
        assert!(notices.contains(expected), "{expected} in {notices}");
    }
}

#[test]
fn selling_the_credit_does_not_escape_recapture() {
    let results = run(credit(&mut flip(&[200.0; 6], 2.0)).choose("usage", "sold"));
    assert_eq!(fates(&results), [300.0, 0.0, 0.0, 156.0, 0.0, 144.0, 0.0]);
}

/// The investor has 615 back from 600 after year 1 (300 of cash, 45 of tax saved, 270 of credit),
/// but flipping would cost it 192. After year 2 it has 743 and would lose 144: a unit short. Year 3 does it.
#[test]
fn a_target_return_must_survive_the_recapture() {
    let mut draft = flip(&[600.0, 400.0, 400.0, 400.0, 400.0], 1.0);
    credit(&mut draft).at_terms().open("stages.0.until", "irr").set("rate", 0.0);
    assert_eq!(run(&draft).0["flip"]["stage_end_years"], serde_json::json!([3]));
}

/// The lessor gets the grant of 400 and pays the 80 of tax on it.
#[test]
fn a_leasebacks_grant_is_the_lessors() {
    let mut draft = earning(SaleLeaseback, 1000.0, &[12.0]);
    draft.at("options.0").clear("depreciation.classes").add("grants").set("amount", 400.0);
    draft.at_terms().open("lessor_tax", "company").set("federal_rate", 0.2);
    assert_row(run(&draft).flows("lessor"), &[-600.0, -80.0]);
}
