//! All of a project's results, as `commonwatt run --json` prints them.

use super::{MemberResult, MoneyBasis, Outcome, Table};
use crate::{Energy, Notice, Project, StructureKind, Template};
use serde::Serialize;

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

impl Project {
    /// Runs every option.
    pub fn report(&self, basis: MoneyBasis) -> Report {
        let energy = self.energy();
        let option = |(index, (name, template)): (usize, (&str, &Template))| {
            let (results, errors) = match self.evaluate(index, &energy) {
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
                        .filter(|notice| notice.severity == crate::Severity::Error)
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
            name: self.name().into(),
            currency: self.currency().0,
            selected_option: self.selected_option(),
            options: self.options().enumerate().map(option).collect(),
            energy,
        }
    }
}
