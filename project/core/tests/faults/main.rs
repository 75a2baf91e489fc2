//! Small projects in which money can add up and still go to the wrong party, and made-up files in layouts
//! that are easy to misread.
//!
//! Each folder's `expected.json` has each one's arguments, the value to pick from the command's JSON, the
//! right answer and the reason for it.

use serde::Deserialize;
use serde_json::Value;
use std::path::Path;
use std::process::Command;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Check {
    args: Vec<String>,
    pick: String,
    want: Option<Value>,
    #[serde(default)]
    within: f64,
    /// Text that the value's JSON must contain.
    #[serde(rename = "match")]
    contains: Option<String>,
    /// The file is ambiguous, so a refusal is right too.
    #[serde(default)]
    or_refuse: bool,
    why: String,
}

/// A key, an index, a slice such as `2:5`, `key=value` for the first such item, `sum` or `argmax`.
fn step(value: Value, key: &str) -> Value {
    let Value::Array(items) = value else { return value[key].clone() };
    if key == "sum" {
        return items.iter().filter_map(Value::as_f64).sum::<f64>().into();
    }
    if key == "argmax" {
        let figure = |at: &usize| items[*at].as_f64().unwrap();
        return (0..items.len()).rev().max_by(|a, b| figure(a).total_cmp(&figure(b))).into();
    }
    if let Some((field, wanted)) = key.split_once('=') {
        return items.into_iter().find(|item| item[field] == wanted).unwrap();
    }
    match key.split_once(':') {
        Some((from, to)) => {
            items[from.parse().unwrap_or(0)..to.parse().unwrap_or(items.len())].into()
        }
        None => items[key.parse::<usize>().unwrap()].clone(),
    }
}

#[test]
fn money_goes_to_the_right_party() {
    check_folder("money", 19);
}

#[test]
fn no_file_is_misread() {
    check_folder("files", 60);
}

fn check_folder(name: &str, count: usize) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/faults").join(name);
    let checks = std::fs::read(folder.join("expected.json")).unwrap();
    let checks: Vec<Check> = serde_json::from_slice(&checks).unwrap();
    assert_eq!(checks.len(), count);
    for check in checks {
        let mut command = Command::new(env!("CARGO_BIN_EXE_commonwatt"));
        let output = command.current_dir(&folder).args(&check.args).output().unwrap();
        if check.or_refuse && output.status.code() == Some(1) {
            continue;
        }
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let printed: Value = serde_json::from_slice(&output.stdout).unwrap();
        let got = check.pick.split('/').fold(printed, step);
        let is_right = match (&check.want, &check.contains) {
            (Some(Value::Number(want)), _) => {
                (got.as_f64().unwrap() - want.as_f64().unwrap()).abs() <= check.within
            }
            (Some(want), _) => got == *want,
            (None, text) => got.to_string().contains(text.as_ref().unwrap()),
        };
        assert!(is_right, "{}: {got}. {}", check.pick, check.why);
    }
}
