//! Damaged project files and links are refused with a reason, or open and give results.
//! `PROPTEST_CASES` and `PROPTEST_RNG_SEED` make for longer and other runs.

use messages::Message;
use model::{Project, examples};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use simulation::MoneyBasis;
use std::sync::LazyLock;

static FILES: LazyLock<Vec<String>> = LazyLock::new(|| {
    examples().iter().map(|example| example.project().unwrap().to_json()).collect()
});

fn check(read: Result<Project, Message>) -> Result<(), TestCaseError> {
    match read {
        Ok(project) => {
            prop_assert_eq!(
                import::open_project(project.to_json().as_bytes()),
                Ok(project.clone())
            );
            prop_assert!(!project.form().children().is_empty());
            let report =
                serde_json::to_value(export::report(&project, MoneyBasis::Nominal)).unwrap();
            prop_assert!(
                report["energy"]["annual_kwh"].is_number() && !report.to_string().contains("NaN")
            );
        }
        Err(message) => prop_assert!(message.to_string().ends_with('.'), "{}", message),
    }
    Ok(())
}

fn pointers(value: &Value, here: String, found: &mut Vec<String>) {
    match value {
        Value::Object(keys) => {
            keys.iter().for_each(|(key, value)| pointers(value, format!("{here}/{key}"), found))
        }
        Value::Array(items) => items
            .iter()
            .take(3)
            .enumerate()
            .for_each(|(at, item)| pointers(item, format!("{here}/{at}"), found)),
        _ => {}
    }
    found.push(here);
}

/// Defaults are worked out from a file's own values before those are checked.
#[test]
fn any_number_far_out_of_range_is_refused_or_gives_a_form() {
    let whole = include_str!("../../project/core/tests/frozen/version-1.json");
    let (project, mut all): (Value, _) = (serde_json::from_str(whole).unwrap(), Vec::new());
    pointers(&project, String::new(), &mut all);
    all.retain(|place| {
        project.pointer(place).unwrap().is_number() && !place.starts_with("/options/")
    });
    assert!(all.len() > 100);
    for (place, number) in all.iter().flat_map(|place| [1e7, -1e7, 7e28].map(|one| (place, one))) {
        let mut changed = project.clone();
        *changed.pointer_mut(place).unwrap() = number.into();
        match import::open_project(changed.to_string().as_bytes()) {
            Ok(opened) => assert!(!opened.form().children().is_empty()),
            Err(message) => assert!(message.to_string().ends_with('.'), "{place}: {message}"),
        }
    }
}

fn config() -> ProptestConfig {
    let usual = ProptestConfig::default();
    let rng_seed =
        if usual.rng_seed == RngSeed::Random { RngSeed::Fixed(9) } else { usual.rng_seed };
    ProptestConfig { rng_seed, failure_persistence: None, max_shrink_iters: 50, ..usual }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_file_with_other_bytes(file: Index, damage in prop::collection::vec((any::<Index>(), select(b"019.-e,:\"\\[]{} n\0\xE9".to_vec())), 1..4)) {
        let mut bytes = file.get(&FILES).clone().into_bytes();
        damage.into_iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = byte);
        check(import::open_project(&bytes))?;
    }

    #[test]
    fn a_file_with_other_values(file: Index, changes: [(Index, Index); 2], count in 1..3usize) {
        let mut project: Value = serde_json::from_str(file.get::<String>(&FILES)).unwrap();
        let numbers = [0.0, -1.0, 1e-9, 0.5, 1.0, 2.0, 50.0, 1e6, 1e12, 1e28, -1e308].map(Value::from);
        let others = [json!(null), json!([]), json!({}), json!(""), json!("0:"), json!("9999-12-31"), json!(true)];
        for (place, other) in &changes[..count] {
            let mut all = Vec::new();
            pointers(&project, String::new(), &mut all);
            let value = project.pointer_mut(place.get::<String>(&all)).unwrap();
            *value = other.get(if value.is_number() { &numbers[..] } else { &others }).clone();
        }
        check(import::open_project(project.to_string().as_bytes()))?;
    }

    #[test]
    fn a_link_that_is_changed_or_cut_never_opens_as_another_project(file: Index, at: Index, letter in "[A-Za-z0-9_%=é -]?", is_cut: bool) {
        let project = import::open_project(file.get(&FILES[..]).as_bytes()).unwrap();
        let mut link = export::to_packed(&project);
        let at = at.index(link.len());
        link.replace_range(at..if is_cut { link.len() } else { at + 1 }, &letter);
        match export::from_link(&link) {
            Ok(opened) => prop_assert_eq!(opened, project),
            refused => check(refused)?,
        }
    }
}
