//! The `commonwatt` command, run from a folder of its own.

use serde_json::Value;
use std::process::{Command, Output};

fn commonwatt(arguments: &[&str]) -> Output {
    let folder = tempfile::tempdir().unwrap();
    let project = model::examples()[0].project().unwrap().to_json();
    let impossible = project.replace("\"years\": 25", "\"years\": 2");
    for (name, text) in [
        ("coop.json", &*project),
        ("short.json", &impossible),
        ("members.csv", "Name,Amount\nAda,1000\n"),
        ("bad.csv", "Name,Amount\nAda,x\n"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    Command::new(env!("CARGO_BIN_EXE_commonwatt"))
        .current_dir(&folder)
        .args(arguments)
        .output()
        .unwrap()
}

fn printed(arguments: &[&str]) -> String {
    let output = commonwatt(arguments);
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The example pays 4.5% on shares.
#[test]
fn run_takes_another_register() {
    let report: Value =
        serde_json::from_str(&printed(&["run", "coop.json", "--members", "members.csv", "--json"]))
            .unwrap();
    let ada = &report["options"][0]["members"][0];
    assert_eq!((&ada["name"], &ada["returns"]["by_year"][1]), (&"Ada".into(), &45.0.into()));
    assert!(
        printed(&["run", "coop.json", "--members", "members.csv"])
            .lines()
            .any(|line| line.starts_with("Ada ") && line.contains("1000.00"))
    );
}

#[test]
fn export_writes_a_workbook() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let output = commonwatt(&["export", "coop.json", "--xlsx", file.path().to_str().unwrap()]);
    assert!(output.status.success(), "{output:?}");
    assert!(zip::ZipArchive::new(file).unwrap().file_names().count() > 10);
}

#[test]
fn inspect_prints_json() {
    let found: Value =
        serde_json::from_str(&printed(&["inspect", "members", "members.csv"])).unwrap();
    assert_eq!(found["total_amount"], 1000.0);
}

#[test]
fn refusals_go_to_stderr_and_fail() {
    for (arguments, words) in [
        (&["inspect", "members", "bad.csv"][..], "bad.csv: No members were imported. Row 2"),
        (&["run", "coop.json", "--weather", "members.csv"], "members.csv: This is not a"),
        (&["run", "missing.json"], "cannot read missing.json"),
        (&["run", "short.json", "--json"], "redemption.first_year"),
    ] {
        let output = commonwatt(arguments);
        assert!(!output.status.success() && output.stdout.is_empty());
        assert!(String::from_utf8_lossy(&output.stderr).contains(words), "{output:?}");
    }
}

#[test]
fn compare_solve_and_risk_print_text_and_json() {
    let json = |arguments: &[&str]| -> Value {
        serde_json::from_str(&printed(&[arguments, &["--json"]].concat())).unwrap()
    };
    let compared = json(&["compare", "coop.json", "--every-structure"]);
    assert!(
        compared["standings"].as_array().unwrap().len() > 10
            && compared["ruled_out"][0]["reason"].is_string()
    );
    assert!(printed(&["compare", "coop.json"]).contains("Do nothing"));

    let solved = json(&["solve", "coop.json", "--question", "price", "--target", "0.08"]);
    assert!((solved["solution"]["result"].as_f64().unwrap() - 0.08).abs() < 1e-5, "{solved}");
    assert!(printed(&["solve", "coop.json", "--question", "interest"]).contains("at most"));
    assert!(printed(&["solve", "coop.json"]).contains("--input settings.inflation"));
    assert!(
        !commonwatt(&["solve", "coop.json", "--input", "name", "--result", "gain"])
            .status
            .success()
    );

    assert_eq!(json(&["risk", "coop.json", "--futures", "100"])["futures"]["futures"], 100);
    assert!(printed(&["risk", "coop.json", "--futures", "100"]).contains("Chance of losing money"));
}

#[test]
fn new_prints_a_project_that_opens() {
    let new = |arguments: &[&str]| {
        model::Project::from_json(&printed(&[&["new"], arguments].concat())).unwrap()
    };
    let roof =
        new(&["--place", "Freiburg", "--kw", "30", "--buyer", "grid", "--ownership", "lease"]);
    assert_eq!((roof.settings.country.key(), roof.plant.capacity_kw()), ("de", 30.0));
    assert_eq!(roof.options[roof.selected_option()].template, "lease");
    assert!(
        new(&["--place", "-33.9, 151.2", "--technology", "wind", "--kw", "4000"])
            .plant
            .wind
            .is_some()
    );
}

#[test]
fn new_refuses_with_what_would_do() {
    for (arguments, words) in [
        (&["--place", "Frieburg"][..], "Freiburg"),
        (&["--place", "Lewes", "--ownership", "minnesota_flip"], "cooperative, private_placement"),
        (&["--place", "Lewes", "--kw", "-1"], "--kw"),
    ] {
        let output = commonwatt(&[&["new"], arguments].concat());
        assert!(!output.status.success() && output.stdout.is_empty());
        assert!(String::from_utf8(output.stderr).unwrap().contains(words), "{arguments:?}");
    }
}

#[test]
fn a_doubt_names_the_flag_that_settles_it() {
    let rows: String = (0..8 * 24)
        .map(|hour| format!("2025-01-{:02} {:02}:00,1,2\n", 1 + hour / 24, hour % 24))
        .collect();
    for (kind, text, flag, key, total) in [
        (
            "load",
            format!("Time,Hall (kWh),School (kWh)\n{rows}"),
            ["--column", "2,3"],
            "total_kwh",
            576,
        ),
        (
            "members",
            "Name,Paid 2027,Paid 2028\nA,100,50".into(),
            ["--column", "3"],
            "total_amount",
            50,
        ),
    ] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(file.path(), text).unwrap();
        let inspect = |flags: &[&str]| {
            let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_commonwatt"));
            command.args(["inspect", kind]).arg(file.path()).args(flags).output().unwrap()
        };
        let refusal = String::from_utf8(inspect(&[]).stderr).unwrap();
        assert!(refusal.contains(&total.to_string()), "{refusal}");
        assert!(refusal.contains(&format!("Say with {}.", flag.join(" "))), "{refusal}");
        let found: serde_json::Value = serde_json::from_slice(&inspect(&flag).stdout).unwrap();
        assert_eq!(found[key].as_f64(), Some(f64::from(total)));
    }
}
