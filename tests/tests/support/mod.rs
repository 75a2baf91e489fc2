#![allow(dead_code)]

pub(crate) mod hourly;
pub(crate) mod random;

use model::StructureKind;
use reference_tests::{Draft, Results};
use std::path::{Path, PathBuf};

/// Real weather files are not part of the project. They are read from beside it, if they are there.
pub(crate) fn outside(path: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/reference").join(path);
    if !path.exists() {
        eprintln!("SKIPPED: {} is absent", path.display());
    }
    path.exists().then_some(path)
}

/// An untaxed plant of 1 kW and 1,000 kWh a year, with no inflation or ageing.
pub(crate) fn plant(structure: StructureKind, cost: f64, years: usize) -> Draft {
    let mut draft = Draft::blank(structure);
    draft.set("settings.years", years as f64).set("settings.discount_rate", 0.1);
    draft
        .open("plant.known_output", "")
        .set("capacity_kw", 1.0)
        .set("first_year_kwh", 1000.0)
        .set("degradation", 0.0);
    draft.at("costs").add("capital").set("cost.amount.amount", cost);
    draft
}

/// The same, earning these sums.
pub(crate) fn earning(structure: StructureKind, cost: f64, income: &[f64]) -> Draft {
    let mut draft = plant(structure, cost, income.len());
    let prices: Vec<String> = income.iter().map(|sum| (sum / 1000.0).to_string()).collect();
    draft
        .at("income")
        .add("lines")
        .open("earning", "prices_by_year")
        .type_in("prices", &prices.join(" "));
    draft
}

/// The same, selling its output at 0.2 a kWh in year 1.
pub(crate) fn selling(structure: StructureKind, cost: f64, years: usize, growth: f64) -> Draft {
    let mut draft = plant(structure, cost, years);
    let line = draft.at("income").add("lines").type_in("name", "Sales");
    line.open("earning", "sale").set("price", 0.2).set("growth.fixed.rate", growth).at("");
    draft
}

/// Adds a level loan of a set sum, and moves into it.
pub(crate) fn loan(draft: &mut Draft, amount: f64, rate: f64, years: usize) -> &mut Draft {
    let loan = draft.at("options.0").add("loans");
    loan.set("amount", amount).set("interest_rate", rate).set("term_years", years as f64)
}

pub(crate) fn run(draft: &Draft) -> Results {
    Results::of(&draft.project().unwrap()).unwrap()
}

#[track_caller]
pub(crate) fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance, "got {got}, expected {expected} ± {tolerance}");
}

/// Equal to the cent.
#[track_caller]
pub(crate) fn assert_row(got: Vec<f64>, expected: &[f64]) {
    let cents =
        |row: &[f64]| row.iter().map(|value| (value * 100.0).round() as i64).collect::<Vec<_>>();
    assert_eq!(cents(&got), cents(expected));
}
