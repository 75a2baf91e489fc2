//! Results from other tools. docs/validation.md gives the sources and tolerances.

mod support;

use finance_core::Irr;
use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;
use support::outside;

fn read(path: &Path) -> Value {
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

fn cases(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|ending| ending == "json")).collect()
}

fn own(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("cases").join(path)
}

fn reference_case(flags: &[&str], case: &Path) -> Vec<u8> {
    let output =
        Command::new(env!("CARGO_BIN_EXE_reference-case")).args(flags).arg(case).output().unwrap();
    assert!(
        output.status.success(),
        "{}: {}",
        case.display(),
        String::from_utf8_lossy(&output.stderr)
    );
    output.stdout
}

fn answer(case: &Path) -> Value {
    serde_json::from_slice(&reference_case(&[], case)).unwrap()
}

fn assert_close(what: &str, got: &Value, expected: &Value, (absolute, relative): (f64, f64)) {
    match expected {
        Value::Array(row) => {
            assert_eq!(got.as_array().map(Vec::len), Some(row.len()), "{what}");
            for (year, value) in row.iter().enumerate() {
                assert_close(&format!("{what}[{year}]"), &got[year], value, (absolute, relative));
            }
        }
        Value::Null => assert!(got.is_null(), "{what}: {got}"),
        _ => {
            let got = got.as_f64().unwrap_or(f64::NAN);
            let expected = expected.as_f64().unwrap();
            assert!(
                (got - expected).abs() <= absolute.max(relative * expected.abs()),
                "{what}: got {got}, expected {expected}"
            );
        }
    }
}

/// SAM gives no IRR whenever the first flow is positive, even if one exists. Ours must then be a
/// root of SAM's own flows, or be missing only because they have none.
fn assert_irr_fits(what: &str, got: &Value, flows: &[f64]) {
    let worth = |rate: f64| flows.iter().rfold(0.0, |later, flow| flow + later / (1.0 + rate));
    let changes_sign = |low: f64, high: f64| (worth(low) > 0.0) != (worth(high) > 0.0);
    match got.as_f64() {
        Some(rate) => assert!(changes_sign(rate - 2e-5, rate + 2e-5), "{what}: {rate} is no root"),
        None => {
            let root = (-99..1000)
                .map(|percent| f64::from(percent) / 100.0)
                .find(|&rate| changes_sign(rate, rate + 0.01));
            assert_eq!(root, None, "{what}: a root was missed");
        }
    }
}

/// The flows behind an IRR, if they begin with money coming in.
fn flows_without_irr(expected: &Value, key: &str) -> Option<Vec<f64>> {
    let row = expected["annual"].get(format!("{}_after_tax_usd", key.strip_suffix("_irr")?))?;
    serde_json::from_value(row.clone()).ok().filter(|flows: &Vec<f64>| flows[0] > 0.0)
}

#[test]
#[should_panic(expected = "is no root")]
fn a_wrong_irr_fails_where_sam_has_none() {
    // The one root is 10%.
    assert_irr_fits("made up", &0.2.into(), &[100.0, -110.0]);
}

fn check_money_cases(folder: &str, count: usize, money: f64) {
    let cases = cases(&own(folder));
    assert_eq!(cases.len(), count);
    for case in cases {
        let got = answer(&case);
        let expected = &read(&case)["expected"];
        for part in ["metrics", "annual"] {
            for (key, value) in expected[part].as_object().unwrap() {
                if let Some(flows) = flows_without_irr(expected, key).filter(|_| value.is_null()) {
                    assert_irr_fits(&format!("{} {key}", case.display()), &got[part][key], &flows);
                    continue;
                }
                let tolerance = match key.as_str() {
                    key if key.ends_with("_year") => (0.0, 0.0),
                    key if key.contains("irr") => (2e-5, 0.0),
                    key if key.ends_with("per_kwh")
                        || ["min_dscr", "payback_years"].contains(&key) =>
                    {
                        (0.0, 1e-4)
                    }
                    key if key.ends_with("_share") => (1e-6, 0.0),
                    _ => (money, 1e-6),
                };
                assert_close(
                    &format!("{} {key}", case.display()),
                    &got[part][key],
                    value,
                    tolerance,
                );
            }
        }
    }
}

#[test]
fn finance_matches_sam() {
    check_money_cases("finance", 26, 1.0);
}

#[test]
fn members_match_the_second_opinion() {
    check_money_cases("members", 9, 0.25);
}

#[test]
fn societies_match_the_second_opinion() {
    check_money_cases("societies", 6, 1.0);
}
#[test]
fn yields_and_bills_match_sam() {
    let Some(folder) = outside("yield") else { return };
    let cases = cases(&folder);
    assert!(cases.len() >= 21);
    for case in cases {
        let got = answer(&case);
        let expected = &read(&case)["expected"];
        let limits = [
            ("annual_ac_kwh", (0.0, 0.01)),
            ("monthly_ac_kwh", (0.0, 0.02)),
            ("annual_net_kwh", (0.0, 0.005)),
            ("annual_gross_kwh", (0.0, 0.005)),
            ("monthly_net_kwh", (0.0, 0.015)),
            ("monthly_bill_without_system", (0.01, 0.0)),
            ("monthly_bill_with_system", (0.01, 0.0)),
        ];
        for (key, limit) in limits.into_iter().filter(|(key, _)| expected.get(key).is_some()) {
            assert_close(&format!("{} {key}", case.display()), &got[key], &expected[key], limit);
        }
    }
}

#[test]
fn a_case_prints_as_a_project_with_the_same_results() {
    let case = own("members/07_flip_two_stages.json");
    let project = import::open_project(&reference_case(&["--project"], &case)).unwrap();
    let flows = reference_tests::Results::of(&project).unwrap().flows("investor");
    assert_close(
        "investor",
        &flows.into(),
        &read(&case)["expected"]["annual"]["investor_usd"],
        (0.25, 0.0),
    );
}

#[test]
fn irr_finds_every_root_at_any_scale() {
    for case in read(&own("irr.json"))["cases"].as_array().unwrap() {
        let flows: Vec<(f64, f64)> = match case["dated"].as_array() {
            Some(dated) => {
                let day = |entry: &Value| {
                    entry[0].as_str().unwrap().parse::<jiff::civil::Date>().unwrap()
                };
                dated
                    .iter()
                    .map(|entry| {
                        (
                            f64::from((day(entry) - day(&dated[0])).get_days()) / 365.0,
                            entry[1].as_f64().unwrap(),
                        )
                    })
                    .collect()
            }
            None => case["flows"]
                .as_array()
                .unwrap()
                .iter()
                .zip(0..)
                .map(|(flow, year)| (year.into(), flow.as_f64().unwrap()))
                .collect(),
        };
        for scale in [1e-3, 1.0, 1e3] {
            let roots = match Irr::of(flows.iter().map(|&(time, flow)| (time, flow * scale))) {
                Irr::Unique(root) => vec![root],
                Irr::Several(roots) => roots,
                Irr::Undefined(_) => Vec::new(),
            };
            assert_close(&case.to_string(), &roots.into(), &case["roots"], (1e-5, 0.0));
        }
    }
}
