//! An offer's own words and pictures.

use messages::DecimalMark;
use model::{Edit, Project};

const PIXEL: &str = "data:image/png;base64,iVBORw0KGgo=";

fn plain() -> Project {
    Project::from_json(include_str!("../../public/examples/flip.json")).unwrap()
}

fn with_logo(address: &str) -> Result<Project, messages::Message> {
    let project = plain().edit("prospectus", &Edit::Switch(true))?;
    project.edit("prospectus.logo", &Edit::put(address.to_owned()))
}

#[test]
fn they_are_saved_as_version_2_and_change_no_figure() {
    let words = Edit::Type("<b>Ours</b>\nSecond line".into(), DecimalMark::Point);
    let project = with_logo(PIXEL).unwrap().edit("prospectus.purpose", &words).unwrap();
    let saved = project.to_json();
    assert_eq!(Project::from_json(&saved).unwrap(), project);
    assert_eq!(serde_json::from_str::<serde_json::Value>(&saved).unwrap()["version"], 2);
    assert!(!plain().to_json().contains("prospectus"));
    let [before, after] = [plain(), project].map(|project| {
        simulation::evaluate(&project, 0, &simulation::energy(&project)).unwrap().parties
    });
    assert_eq!(before, after);
}

#[test]
fn a_picture_that_could_run_or_fetch_is_refused_typed_or_in_a_file() {
    let saved = with_logo(PIXEL).unwrap().to_json();
    let huge = format!("{PIXEL}{}", "A".repeat(1_000_000));
    let unsafe_ones = [
        "data:image/svg+xml;base64,PHN2Zz4=",
        "https://example.org/logo.png",
        "javascript:alert(1)",
        "data:image/png;base64,A' onerror='x",
        &huge,
    ];
    for address in unsafe_ones {
        assert!(with_logo(address).is_err(), "{address:.40}");
        let refusal = Project::from_json(&saved.replace(PIXEL, address)).unwrap_err().to_string();
        assert!(refusal.contains("prospectus.logo"), "{refusal}");
    }
}
