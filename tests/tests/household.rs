//! A household's own equipment, from Linn (2014).

mod support;

use analysis::Alternative;
use model::StructureKind;
use reference_tests::Draft;
use support::*;

/// Net metering at 0.11, with nothing for what is left over. The project returns 120% after a year.
fn home(part: &str, cost: f64, years: f64) -> Draft {
    let mut draft = earning(StructureKind::SoleOwner, 100_000.0, &[120_000.0]);
    draft
        .at("")
        .open("household", "")
        .set("price", 0.11)
        .set("export_price", 0.0)
        .set("degradation", 0.0);
    draft.set("yearly_kwh", 20_000.0).switch("solar", false).open(part, "");
    draft.set("cost", cost).set("life_years", years).set("upkeep", 0.0);
    draft
}

fn compared(draft: &Draft) -> Alternative {
    let project = draft.project().unwrap();
    let energy = simulation::energy(&project);
    analysis::own_or_share(
        &project,
        &energy,
        &simulation::evaluate(&project, 0, &energy).unwrap(),
        Some(0),
    )
    .remove(0)
}

/// 23,742 kWh count only up to the home's 20,000, and upkeep counts once.
#[test]
fn a_turbine_that_makes_more_than_the_home_uses() {
    let mut draft = home("turbine", 36_000.0, 20.0);
    let turbine = compared(
        draft.set("kwh", 23_742.0).set("used", 1.0).set("incentive", 10_800.0).set("upkeep", 300.0),
    );
    assert_eq!(turbine.own.by_year[1].as_f64(), 1900.0);
    assert_near(turbine.own.irr.unwrap(), 0.0428, 0.0001);
    assert_eq!(turbine.share.unwrap().returns.total_back.as_f64(), 1.2 * 25_200.0);
}

/// Tables 2 and 3: payback in years, and the IRR in whole percent over 25.
#[test]
fn linn_l1_panels() {
    for (payback, published) in
        [(7.25, 0.13), (15.63, 0.04), (10.13, 0.09), (9.87, 0.09), (15.45, 0.04f64)]
    {
        let mut draft = home("solar", (payback * 1100.0f64).round(), 25.0);
        draft.set("kw", 10.0).set("kwh_per_kw", 1000.0).set("used", 1.0);
        assert_near(compared(&draft).own.irr.unwrap(), published, 0.005);
    }
}

/// Tables 5 and 6, over 20 years, without the misprinted second row. This pump saves 1,000 a year.
#[test]
fn linn_l2_heat_pumps() {
    let published = [
        (7.26, 12),
        (12.88, 5),
        (7.0, 13),
        (12.08, 5),
        (8.03, 11),
        (2.64, 38),
        (5.27, 18),
        (3.94, 25),
        (3.41, 29),
        (45.0, -7),
    ];
    for (payback, percent) in published {
        let mut draft = home("heat_pump", (payback * 1000.0f64).round(), 20.0);
        draft.set("heat_kwh", 10_000.0).set("cop", 2.2).set("old_price", 0.15);
        assert_near(100.0 * compared(&draft).own.irr.unwrap(), percent.into(), 0.5);
    }
}
