//! The projects that the laws are tried on, and ways to change and compare them.

use crate::support::random::projects;
use messages::Amount;
use model::{Answers, Edit, Place, Project, Technology, templates};
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};
use serde_json::Value;
use simulation::Outcome;

/// Switches that stack one structure on another, where the form has them.
const STACKS: [&[&str]; 5] = [
    &[],
    &["through_coop"],
    &["notes"],
    &[
        "structure.flip.buyout",
        "structure.flip.capital_accounts",
        "structure.sale_leaseback.buy_back",
    ],
    &[
        "structure.sole_owner.handover",
        "structure.crowdfunding.handover",
        "structure.sale_leaseback.handover",
    ],
];

pub(crate) type Verdict = Result<(), TestCaseError>;

fn alone(country: &str, technology: Technology, template: &str) -> Project {
    let place = Place::countries().into_iter().find(|place| place.name == country).unwrap();
    let mut answers = Answers::new(place, jiff::civil::date(2026, 3, 1));
    answers.technology = technology;
    let mut project =
        Project::start(answers).unwrap().edit("options", &Edit::Choose(template.into())).unwrap();
    while project.options().len() > 1 {
        project = project.edit("options", &Edit::Remove(0)).unwrap();
    }
    project
}

/// Each with a name, and with terms that can be run.
pub(crate) fn templates_and_stacks() -> Vec<(String, Project)> {
    let mut found = Vec::new();
    for (country, technology) in
        [("United States", Technology::Wind), ("United Kingdom", Technology::Solar)]
    {
        for template in templates() {
            let plain = alone(country, technology, &template.key);
            let form = plain.form();
            for stack in STACKS {
                let paths = stack.iter().map(|path| format!("options.0.{path}"));
                let edits: Vec<_> = paths
                    .filter(|path| form.find(path).is_some())
                    .map(|path| (path, Edit::Switch(true)))
                    .collect();
                let stacked = plain.edit("", &Edit::All(edits)).unwrap();
                if (stack.is_empty() || stacked != plain) && run(&stacked).is_some() {
                    found.push((format!("{} in {country}, with {stack:?}", template.key), stacked));
                }
            }
        }
    }
    assert!(found.len() > 4 * templates().len());
    found
}

#[track_caller]
pub(crate) fn holds_for_templates(law: impl Fn(&Project) -> Verdict) {
    for (name, project) in templates_and_stacks() {
        if let Err(why) = law(&project) {
            panic!("{name}: {why}");
        }
    }
}

#[track_caller]
pub(crate) fn holds(law: impl Fn(&Project) -> Verdict) {
    holds_for_templates(&law);
    let config = ProptestConfig {
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..ProptestConfig::default()
    };
    let mut runner = TestRunner::new(proptest::test_runner::contextualize_config(config));
    if let Err(proptest::test_runner::TestError::Fail(why, project)) =
        runner.run(&projects(false), |project| law(&project))
    {
        let file = std::env::temp_dir().join(format!(
            "broken-{}.json",
            std::thread::current().name().unwrap().replace(':', "-")
        ));
        std::fs::write(&file, project.to_json()).unwrap();
        panic!("{why}\nThe project is in {}", file.display());
    }
}

pub(crate) fn run(project: &Project) -> Option<Outcome> {
    simulation::evaluate(project, 0, &simulation::energy(project)).ok()
}

pub(crate) fn file(project: &Project) -> Value {
    serde_json::from_str(&project.to_json()).unwrap()
}

/// None if the change is refused.
pub(crate) fn changed(project: &Project, change: impl FnOnce(&mut Value)) -> Option<Project> {
    let mut file = file(project);
    change(&mut file);
    import::open_project(file.to_string().as_bytes()).ok()
}

pub(crate) fn numbers(amounts: &[Amount]) -> Vec<f64> {
    amounts.iter().map(|amount| amount.as_f64()).collect()
}

/// So many of the currency's smallest coins.
pub(crate) fn coins(project: &Project, count: u32) -> f64 {
    (f64::from(count) + 0.5) / 10f64.powi(project.currency().1 as i32)
}

pub(crate) fn same_money(before: &Outcome, after: Option<Outcome>, within: f64) -> Verdict {
    let Some(after) = after else { return Err(TestCaseError::fail("it no longer runs")) };
    let names = |outcome: &Outcome| {
        outcome.parties.iter().map(|party| party.name.clone()).collect::<Vec<_>>()
    };
    prop_assert_eq!(names(before), names(&after));
    for (was, is) in before.parties.iter().zip(&after.parties) {
        let years = numbers(&was.returns.by_year).into_iter().zip(numbers(&is.returns.by_year));
        for (year, (was_paid, is_paid)) in years.enumerate() {
            prop_assert!(
                (was_paid - is_paid).abs() <= within,
                "{} had {} in year {}, and has {}",
                was.name,
                was_paid,
                year,
                is_paid
            );
        }
    }
    Ok(())
}
