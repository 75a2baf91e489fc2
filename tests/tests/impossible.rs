//! Impossible terms get a message at their input, and a remedy that works.

mod support;

use model::Severity;
use model::StructureKind::{Cooperative, Flip, Lease, SaleLeaseback, SoleOwner};
use reference_tests::Draft;
use support::*;

#[track_caller]
fn assert_refused(draft: &Draft, path: &str, words: &str) {
    let project = draft.project().unwrap();
    let Err(notices) = simulation::evaluate(&project, 0, &simulation::energy(&project)) else {
        panic!("it ran")
    };
    let error = &notices[0];
    assert_eq!((error.severity, error.path.as_str()), (Severity::Error, path));
    assert!(error.message.to_string().contains(words), "{}", error.message);
    assert!(project.form().find(path).is_some(), "{path} is not in the page");
    let remedy = error.remedy.as_ref().unwrap();
    let mended = project.edit(&remedy.path, remedy.edit().unwrap()).unwrap();
    assert!(simulation::evaluate(&mended, 0, &simulation::energy(&mended)).is_ok());
}

#[test]
fn terms_that_outlive_the_plant() {
    let income = [100.0; 10];
    assert_refused(
        loan(&mut earning(SoleOwner, 1000.0, &income), 1.0, 0.0, 12),
        "options.0.loans.0.term_years",
        "year 12, but the plant runs for only 10",
    );
    assert_refused(
        &earning(Lease, 1000.0, &income),
        "options.0.structure.lease.term_years",
        "only 10 years",
    );
    assert_refused(
        earning(Cooperative, 1000.0, &income).at_terms().set("shares.redemption.last_year", 20.0),
        "options.0.structure.cooperative.shares.redemption.last_year",
        "only 10 years",
    );
}

#[test]
fn shares_over_the_whole() {
    let mut draft = earning(SoleOwner, 1000.0, &[100.0]);
    draft.at("income").add("lines").open("earning", "sale").set("share", 0.25);
    assert_refused(
        &draft,
        "income.lines.1.earning.sale.share",
        "125.00%, which is 25.00% too much",
    );

    let mut draft = earning(SoleOwner, 1000.0, &[100.0]);
    draft.at("options.0.depreciation").add("classes").set("share", 0.1);
    assert_refused(&draft, "options.0.depreciation.classes.1.share", "10.00% too much");

    let mut draft = earning(SoleOwner, 1000.0, &[100.0]);
    draft.at("income").add("subscribers").at("income").add("subscribers").set("share", 0.7);
    assert_refused(&draft, "income.subscribers.1.share", "20.00% too much");
}

#[test]
fn years_in_the_wrong_order() {
    let mut draft = earning(SoleOwner, 1000.0, &[100.0; 5]);
    draft.at("costs").add("running").set("timing.first_year", 3.0).set("timing.last_year", 2.0);
    assert_refused(&draft, "costs.running.0.timing.last_year", "before it starts");

    let mut draft = earning(SoleOwner, 1000.0, &[100.0; 5]);
    assert_refused(
        loan(&mut draft, 1.0, 0.0, 3).set("interest_only_years", 3.0),
        "options.0.loans.0.interest_only_years",
        "none of the loan's 3 years",
    );
}

#[test]
fn elective_pay_for_a_partnership() {
    let mut draft = earning(Flip, 1000.0, &[100.0]);
    assert_refused(
        draft.at("options.0").open("credit", "").choose("usage", "elective_pay"),
        "options.0.credit.usage",
        "never for a partnership",
    );
}

#[test]
fn no_plant() {
    assert_refused(&Draft::blank(SoleOwner), "plant.solar", "no plant yet");
}

#[test]
fn sources_that_do_not_cover_uses() {
    let mut draft = earning(Cooperative, 1000.0, &[2000.0]);
    draft
        .at_terms()
        .switch("shares.redemption", false)
        .open("shares.members_put_in", "amount")
        .set("amount", 700.0);
    assert_refused(
        &draft,
        "options.0.structure.cooperative.shares.members_put_in",
        "300.00 short of the 1000.00",
    );
}

#[test]
fn what_a_leaseback_cannot_have() {
    let leaseback = || earning(SaleLeaseback, 1000.0, &[100.0]);
    assert_refused(loan(&mut leaseback(), 1.0, 0.0, 1), "options.0.loans", "nothing to borrow");
    assert_refused(
        leaseback().at("options.0").open("credit", "").choose("kind", "production"),
        "options.0.credit.kind",
        "lessor cannot claim",
    );
    assert_refused(
        leaseback().at_terms().choose("lessee", "town").at("options.0").open("credit", ""),
        "options.0.credit",
        "leased to a town",
    );
}
