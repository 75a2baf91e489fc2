//! What was saved or read with a released version still works. The files in `frozen` never change.

use project_core::{MoneyBasis, Project};
use serde_json::Value;
use std::collections::BTreeSet;

const FILE: &str = include_str!("frozen/version-1.json");

/// Every value's place and the value. Lists' positions are kept only if asked for.
fn leaves(value: &Value, path: String, by_position: bool, found: &mut Vec<(String, Value)>) {
    match value {
        Value::Object(fields) => fields
            .iter()
            .for_each(|(key, value)| leaves(value, format!("{path}/{key}"), by_position, found)),
        Value::Array(items) => items.iter().enumerate().for_each(|(at, item)| {
            leaves(
                item,
                if by_position { format!("{path}/{at}") } else { path.clone() },
                by_position,
                found,
            )
        }),
        _ => found.push((path, value.clone())),
    }
}

#[test]
fn a_version_1_file_and_link_open_whole() {
    let mut saved = Vec::new();
    leaves(&serde_json::from_str(FILE).unwrap(), String::new(), true, &mut saved);
    let linked = export::from_packed(include_str!("frozen/version-1.link")).unwrap().to_json();
    for project in [
        Project::from_json(FILE.as_bytes()).unwrap(),
        Project::from_json(linked.as_bytes()).unwrap(),
    ] {
        let now: Value = serde_json::from_str(&project.to_json()).unwrap();
        for (path, value) in &saved {
            assert_eq!(now.pointer(path), Some(value), "{path}");
        }
    }
}

#[test]
fn its_results_keep_their_keys() {
    let report = serde_json::to_value(
        Project::from_json(FILE.as_bytes()).unwrap().report(MoneyBasis::Nominal),
    )
    .unwrap();
    assert!(
        report["options"].as_array().unwrap().iter().all(|option| option["errors"][0].is_null())
    );
    let mut found = Vec::new();
    leaves(&report, String::new(), false, &mut found);
    let keys: BTreeSet<String> = found.into_iter().map(|(path, _)| path).collect();
    let lost: Vec<_> =
        include_str!("frozen/version-1.keys").lines().filter(|key| !keys.contains(*key)).collect();
    assert_eq!(lost, [""; 0]);
}
