//! What a project's tax inputs would become under its country's current rules.

use super::Project;
use crate::input::{Control, Edit, Field};

/// One input, as it is and as it would be. Either is None where the input is not there.
#[derive(Clone, Debug, PartialEq)]
pub struct RuleChange {
    /// The position of its option.
    pub option: usize,
    pub name: String,
    pub now: Option<Field>,
    pub updated: Option<Field>,
}

/// Every input of the options that has a value of its own, with its name.
fn named_inputs(project: &Project) -> Vec<(String, Field)> {
    let mut inputs = Vec::new();
    project.form_of_first_site().visit_named(&mut |field, name| {
        if field.path.starts_with("options.") {
            inputs.push((name.to_owned(), field.clone()));
        }
    });
    inputs
}

/// Whether it says no more than that something is absent.
fn is_off(field: &Field) -> bool {
    matches!(
        field.control,
        Control::Optional(None)
            | Control::Switch(false)
            | Control::Number { value: None | Some(0.0), .. }
    ) || matches!(&field.control, Control::List { items, .. } if items.is_empty())
}

impl Project {
    /// What [`Edit::UseCountryRules`] would change. Empty if nothing.
    pub fn rule_changes(&self) -> Vec<RuleChange> {
        let updated = self.edit("", &Edit::UseCountryRules).ok();
        let Some(updated) = updated.filter(|updated| updated.options != self.options) else {
            return Vec::new();
        };
        let [now, updated] = [self, &updated].map(named_inputs);
        let find = |inputs: &[(String, Field)], path: &str| {
            inputs
                .iter()
                .map(|(_, field)| field)
                .find(|field| field.path == path && !is_off(field))
                .cloned()
        };
        let only_now =
            now.iter().filter(|(_, own)| updated.iter().all(|(_, field)| field.path != own.path));
        let change = |(name, field): &(String, Field)| {
            let [now, updated] = [&now, &updated].map(|inputs| find(inputs, &field.path));
            let control = |field: &Option<Field>| field.as_ref().map(|field| field.control.clone());
            let option = super::option_at(&field.path)?.0;
            (control(&now) != control(&updated)).then(|| RuleChange {
                option,
                name: name.clone(),
                now,
                updated,
            })
        };
        let mut changes: Vec<RuleChange> =
            updated.iter().chain(only_now).filter_map(change).collect();
        changes.sort_by_key(|change| change.option);
        changes
    }
}
