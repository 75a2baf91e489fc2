//! All of a project's results, as `commonwatt run --json` prints them.

use model::{Notice, Project, StructureKind, Template};
use serde::Serialize;
use simulation::{Energy, MemberResult, MoneyBasis, Outcome, Table};

/// Serialise it to read it; docs/command.md describes the shape.
#[derive(Serialize)]
pub struct Report {
    name: String,
    currency: &'static str,
    energy: Energy,
    selected_option: usize,
    options: Vec<OptionReport>,
}

#[derive(Serialize)]
struct OptionReport {
    name: String,
    structure: StructureKind,
    template: String,
    /// Empty unless the terms are impossible, and then there is nothing else.
    errors: Vec<Notice>,
    #[serde(flatten)]
    results: Option<Results>,
}

#[derive(Serialize)]
struct Results {
    #[serde(flatten)]
    outcome: Outcome,
    tables: Vec<Table>,
    members: Vec<MemberResult>,
    members_to_come: Vec<MemberResult>,
}

/// Runs every option.
pub fn report(project: &Project, basis: MoneyBasis) -> Report {
    let energy = simulation::energy(project);
    let option = |(index, (name, template)): (usize, (&str, &Template))| {
        let (results, errors) = match simulation::evaluate(project, index, &energy) {
            Ok(outcome) => {
                let members = (0..).map_while(|index| outcome.member(index)).collect();
                let tables = outcome.tables(basis);
                let members_to_come = outcome.members_to_come();
                (Some(Results { outcome, tables, members, members_to_come }), Vec::new())
            }
            Err(notices) => (
                None,
                notices
                    .into_iter()
                    .filter(|notice| notice.severity == model::Severity::Error)
                    .collect(),
            ),
        };
        OptionReport {
            name: name.into(),
            structure: template.structure,
            template: template.key.clone(),
            errors,
            results,
        }
    };
    Report {
        name: project.name().into(),
        currency: project.currency().0,
        selected_option: project.selected_option(),
        options: project.options().enumerate().map(option).collect(),
        energy,
    }
}
