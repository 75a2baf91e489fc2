//! Links, and copies that say nothing about any one member.

mod support;

use import::Upload;
use model::{Project, examples};
use support::hourly::shared;

#[test]
fn a_copy_has_no_name_holding_or_meter() {
    let mut draft = shared("dynamic");
    let project =
        draft.at("members").set("0.amount", 3217.0).set("1.amount", 6783.0).project().unwrap();
    let secrets = ["\"Ann\"", "\"Bo\"", "3217", "6783", "17520", "157680"];
    assert!(secrets.iter().all(|secret| project.to_json().contains(secret)));
    let copy = export::without_meter_data(&export::without_members(&project)).to_json();
    assert_eq!(secrets.iter().find(|secret| copy.contains(*secret)), None);
}

/// These have no later changes on their registers, which a copy leaves out.
#[test]
fn a_copy_without_members_pays_the_parties_the_same() {
    for example in examples()
        .iter()
        .filter(|example| ["coop", "crowdfunding", "german-coop"].contains(&&*example.key))
    {
        let project = example.project().unwrap();
        let parties = |project: &Project| {
            simulation::evaluate(project, project.selected_option(), &simulation::energy(project))
                .unwrap()
                .parties
        };
        assert_eq!(
            parties(&export::without_members(&project)),
            parties(&project),
            "{}",
            example.key
        );
    }
}

#[test]
fn a_link_holds_the_project_or_says_why_not() {
    let project =
        examples().iter().find(|example| example.key == "uk-society").unwrap().project().unwrap();
    let link = export::to_link(&project).unwrap();
    assert_eq!(export::from_link(&format!("{link}.")).unwrap(), project);
    assert!(
        export::from_link(&link[..link.len() / 2]).unwrap_err().to_string().contains("cut short")
    );

    let rows: String = (0..5000u64)
        .map(|at| format!("Member {:x},{}\n", at.wrapping_mul(0x9E37_79B9_7F4A_7C15), at + 1))
        .collect();
    let list = Upload::File("list.csv".into(), format!("Name,Amount\n{rows}").into_bytes().into());
    assert_eq!(export::to_link(&import::load(&project, "members", &list).unwrap()), None);
}
