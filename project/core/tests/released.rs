//! What was saved or read with a released version still works. The files in `frozen` never change.

use project_core::{MoneyBasis, Project};
use serde_json::Value;
use std::collections::BTreeSet;

/// A project, a link to it, and the keys that its version added to the results.
macro_rules! frozen {
    ($version:literal) => {
        [
            include_str!(concat!("frozen/version-", $version, ".json")),
            include_str!(concat!("frozen/version-", $version, ".link")),
            include_str!(concat!("frozen/version-", $version, ".keys")),
        ]
    };
}

#[test]
fn version_1_still_works() {
    let [file, link, keys] = frozen!(1);
    assert_opens_whole(file, link);
    assert_results_keep(file, keys);
}

#[test]
fn version_2_still_works() {
    let [file, link, keys] = frozen!(2);
    assert_opens_whole(file, link);
    assert_results_keep(file, keys);
}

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

fn assert_opens_whole(file: &str, link: &str) {
    let mut saved = Vec::new();
    leaves(&serde_json::from_str(file).unwrap(), String::new(), true, &mut saved);
    let linked = export::from_packed(link).unwrap().to_json();
    for project in [
        Project::from_json(file.as_bytes()).unwrap(),
        Project::from_json(linked.as_bytes()).unwrap(),
    ] {
        let now: Value = serde_json::from_str(&project.to_json()).unwrap();
        for (path, value) in &saved {
            assert_eq!(now.pointer(path), Some(value), "{path}");
        }
    }
}

fn assert_results_keep(file: &str, promised: &str) {
    let report = serde_json::to_value(
        Project::from_json(file.as_bytes()).unwrap().report(MoneyBasis::Nominal),
    )
    .unwrap();
    assert!(
        report["options"].as_array().unwrap().iter().all(|option| option["errors"][0].is_null())
    );
    let mut found = Vec::new();
    leaves(&report, String::new(), false, &mut found);
    let keys: BTreeSet<String> = found.into_iter().map(|(path, _)| path).collect();
    let lost: Vec<_> = promised.lines().filter(|key| !keys.contains(*key)).collect();
    assert_eq!(lost, [""; 0]);
}
