//! Small projects in which money once added up and still went to the wrong party.
//!
//! `money/expected.json` has each one's arguments, the value to pick from the command's JSON, the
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
    why: String,
}

/// A key, an index, a slice such as `2:5`, `key=value` for the first such item, or `sum`.
fn step(value: Value, key: &str) -> Value {
    let Value::Array(items) = value else { return value[key].clone() };
    if key == "sum" {
        return items.iter().filter_map(Value::as_f64).sum::<f64>().into();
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
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/faults/money");
    let checks: Vec<Check> = serde_json::from_str(include_str!("money/expected.json")).unwrap();
    assert_eq!(checks.len(), 19);
    for check in checks {
        let mut command = Command::new(env!("CARGO_BIN_EXE_commonwatt"));
        let output = command.current_dir(&folder).args(&check.args).output().unwrap();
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
