//! The figures of every released example and template, as the command gives them.
//!
//! The files in `projects` never change. Those in `figures` change only in a commit that says which
//! wrong result it corrects; `REPIN=1` rewrites them. They guard against change and prove nothing.

mod figures;

use figures::Figures;
use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;

const QUESTIONS: [&str; 9] =
    ["interest", "price", "payback", "cost", "loan", "flip", "grant", "wind", "size"];
const MOST_SHOWN: usize = 20;

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/pinned").join(name)
}

/// Null if the command refuses.
fn json_of(project: &Path, arguments: &[&str]) -> Value {
    let mut command = Command::new(env!("CARGO_BIN_EXE_commonwatt"));
    let output = command.args(arguments).arg(project).arg("--json").output().unwrap();
    let refusal = String::from_utf8_lossy(&output.stderr);
    assert!(!refusal.contains("panicked"), "{}: {refusal}", project.display());
    serde_json::from_slice(&output.stdout).unwrap_or_default()
}

fn figures_of(project: &Path) -> Figures {
    let mut figures = Figures::default();
    figures.add("run", &json_of(project, &["run"]));
    figures.add("compare", &json_of(project, &["compare"]));
    let mut risk = json_of(project, &["risk", "--futures", "100"]);
    for shocked in risk["shocks"].as_array_mut().into_iter().flatten() {
        let parties = shocked["outcome"]["parties"].as_array().into_iter().flatten();
        let gains: Vec<Value> = parties.map(|party| party["returns"]["npv"].clone()).collect();
        shocked["outcome"] = gains.into();
    }
    figures.add("risk", &risk);
    for question in QUESTIONS {
        let answer = json_of(project, &["solve", "--question", question]);
        figures.add(&format!("solve/{question}"), &answer["solution"]);
    }
    figures
}

/// What is pinned must still hold. Figures that are new since then are free.
fn changes_in(project: &Path) -> Vec<String> {
    let file = folder("figures").join(project.with_extension("txt").file_name().unwrap());
    let now = figures_of(project);
    if std::env::var_os("REPIN").is_some() {
        std::fs::write(&file, now.to_string()).unwrap();
    }
    let pinned = Figures::read(&std::fs::read_to_string(&file).unwrap());
    let name = project.file_stem().unwrap().display();
    pinned.changed_in(&now).map(|change| format!("{name}: {change}")).collect()
}

#[test]
fn released_projects_keep_their_figures() {
    let projects: Vec<PathBuf> =
        folder("projects").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    assert_eq!(projects.len(), 27);
    let changes: Vec<String> = std::thread::scope(|scope| {
        let checks: Vec<_> =
            projects.iter().map(|project| scope.spawn(|| changes_in(project))).collect();
        checks.into_iter().flat_map(|check| check.join().unwrap()).collect()
    });
    let shown = changes[..changes.len().min(MOST_SHOWN)].join("\n");
    assert!(changes.is_empty(), "{} figures moved:\n{shown}", changes.len());
}
