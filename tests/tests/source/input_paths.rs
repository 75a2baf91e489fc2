//! Every path to an input that the code spells out is one that a project file can have.
//!
//! A mistyped path would otherwise show only when its notice, link or edit is first used.

use crate::literals;

use serde_json::Value;
use std::collections::BTreeSet;

/// A list's position, in the schema's paths.
const POSITION: &str = "#";
/// What is passed to these is a path even when it has no dot.
const TAKES_A_PATH: [&str; 7] =
    ["path", "term", "warning", "error", "note", "remedy_at", "search_at"];
/// These end the names of files, and the page's own ids for a list's button.
const OTHER_ENDINGS: [&str; 10] =
    ["json", "xml", "ftl", "wasm", "js", "bin", "csv", "txt", "html", "add"];

type Keys = Vec<String>;

/// Every path through the schema, with alternatives and optional parts opened.
fn collect_paths(root: &Value, schema: &Value, path: &mut Keys, found: &mut BTreeSet<Keys>) {
    found.insert(path.clone());
    if let Some(pointer) = schema["$ref"].as_str() {
        collect_paths(root, root.pointer(&pointer[1..]).unwrap(), path, found);
    }
    for alternative in ["oneOf", "anyOf"].iter().filter_map(|key| schema[key].as_array()).flatten()
    {
        collect_paths(root, alternative, path, found);
    }
    let fields = schema["properties"]
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, field)| (key.as_str(), field));
    for (key, inner) in fields.chain(schema.get("items").map(|item| (POSITION, item))) {
        path.push(key.into());
        collect_paths(root, inner, path, found);
        path.pop();
    }
}

fn input_paths() -> BTreeSet<Keys> {
    let schema: Value =
        serde_json::from_str(include_str!("../../../public/project.schema.json")).unwrap();
    let mut found = BTreeSet::new();
    collect_paths(&schema, &schema, &mut Vec::new(), &mut found);
    found
}

/// Whether the keys come in a row somewhere in a path. A `{}` stands for one or more keys.
fn exists(text: &str, paths: &BTreeSet<Keys>) -> bool {
    fn starts(keys: &[&str], path: &[String]) -> bool {
        let Some((key, later)) = keys.split_first() else { return true };
        if key.starts_with('{') {
            return (1..=path.len()).any(|taken| starts(later, &path[taken..]));
        }
        let key = if key.parse::<usize>().is_ok() { POSITION } else { key };
        path.first().is_some_and(|first| first == key) && starts(later, &path[1..])
    }
    let keys: Vec<&str> = text.trim_matches('.').split('.').collect();
    paths.iter().any(|path| (0..path.len()).any(|from| starts(&keys, &path[from..])))
}

fn looks_like_a_path(text: &str, is_passed_as_one: bool) -> bool {
    let is_plain =
        text.chars().all(|letter| matches!(letter, 'a'..='z' | '0'..='9' | '_' | '.' | '{' | '}'));
    let is_key = |key: &str| key.len() > 1 && key.starts_with(char::is_alphabetic);
    let ending = text.rsplit('.').next().unwrap();
    is_plain
        && text.split('.').any(is_key)
        && (is_passed_as_one || text.contains('.'))
        && !OTHER_ENDINGS.contains(&ending)
}

#[test]
fn every_path_in_the_code_is_an_input() {
    let paths = input_paths();

    let mut written = literals::all();
    // A message's attribute is written with a dot too.
    written.retain(|found| !found.follows_a_literal);
    written.retain(|found| {
        looks_like_a_path(&found.text, TAKES_A_PATH.contains(&found.passed_to.as_str()))
    });
    let strays = written.iter().filter(|found| !exists(&found.text, &paths));
    assert_eq!(
        strays.map(|found| format!("{} in {}", found.text, found.file)).collect::<Vec<_>>(),
        [""; 0]
    );
    assert!(written.len() > 250, "only {} paths were found", written.len());
}

#[test]
fn a_mistyped_path_is_caught() {
    let paths = input_paths();
    let tried = [
        "options.{index}.loans.0.term_years",
        "{path}.redemption",
        "loans.term_years",
        "costs.runing",
    ];
    assert_eq!(tried.map(|text| exists(text, &paths)), [true, true, false, false]);
}
