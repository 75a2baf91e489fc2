//! What a document's figures rest on.

use messages::{Message, say, text};
use model::{Control, Field, Project};
use simulation::Energy;

/// One input that a document's figures rest on.
#[derive(Clone, Debug, PartialEq)]
pub struct Assumption {
    /// Says what it belongs to, which the field's own label may not.
    pub name: String,
    pub field: Field,
    pub source: &'static str,
}

const GOES_WITHOUT_SAYING: [&str; 6] = [
    ".timing.first_year",
    ".of",
    ".paid_to",
    ".depreciable",
    ".buyer",
    ".cost_includes_tax_on_sales",
];

/// The sums that decide most, by where they are entered.
fn key_sums() -> [(&'static str, &'static str); 3] {
    [
        ("costs.capital", text!("assumptions-cost-building")),
        ("costs.running", text!("assumptions-running-costs")),
        ("income", text!("assumptions-prices")),
    ]
}

fn has_guessed_sum(field: &Field, former_defaults: &[(String, f64)]) -> bool {
    let is_guessed = match field.control {
        Control::Number { value: Some(value), unit, .. } if unit.is_money() && value != 0.0 => {
            let was_default =
                |(ending, sum): &(String, f64)| field.path.ends_with(ending) && *sum == value;
            field.is_default || former_defaults.iter().any(was_default)
        }
        _ => false,
    };
    (is_guessed && !field.source.is_empty())
        || field.children().iter().any(|child| has_guessed_sum(child, former_defaults))
}

/// Names only label other things, and what is off, empty or nothing adds nothing.
fn says_something(field: &Field) -> bool {
    let is_obvious = GOES_WITHOUT_SAYING.iter().any(|ending| field.path.ends_with(ending));
    match &field.control {
        _ if field.path.contains("plant.clock") || (field.is_default && is_obvious) => false,
        Control::Number { value, .. } => value.is_some_and(|value| value != 0.0),
        Control::Numbers { values, .. } => !values.is_empty(),
        Control::Date(date) => date.is_some(),
        Control::Switch(on) => *on,
        Control::Choice { .. } => true,
        Control::Place { name, .. } => !name.is_empty(),
        Control::Data { chosen, .. } => *chosen != Some(model::input::NO_FILE),
        _ => false,
    }
}

/// A warning for any document, if figures that decide the result are still starting guesses.
pub fn guesses(project: &Project, energy: &Energy) -> Option<Message> {
    let form = project.form();
    let is_guessed = |field| has_guessed_sum(field, &project.rule_pack().planning.former_sums);
    let sums = key_sums().into_iter().filter(|(path, _)| {
        project.sites().any(|site| form.find(&site.path(path)).is_some_and(is_guessed))
    });
    let guessed: Vec<&str> = sums
        .map(|(_, what)| what)
        .chain(energy.rests_on_estimates().then_some(text!("assumptions-the-plants-output")))
        .collect();
    (!guessed.is_empty()).then(|| {
        say!("assumptions-these-figures-rest-starting", guessed = guessed.join("; ").as_str())
    })
}

/// The inputs at or below these paths, with where each comes from.
pub fn assumptions(project: &Project, paths: &[&str]) -> Vec<Assumption> {
    let form = project.form();
    let mut found = Vec::new();
    let at_each_site = paths.iter().flat_map(|path| project.sites().map(|site| site.path(path)));
    let parts: Vec<&Field> = at_each_site.filter_map(|path| form.find(&path)).collect();
    form.visit_named(&mut |field, name| {
        if parts.iter().any(|part| part.holds(&field.path)) && says_something(field) {
            let source = match (&field.control, field.is_default, field.source) {
                (Control::Data { chosen: Some(_), .. }, ..) => {
                    text!("assumptions-data-bundled-commonwatt-credited")
                }
                (Control::Data { .. }, ..) => text!("assumptions-read-from-file-project"),
                (_, false, _) => text!("assumptions-set-project"),
                (_, true, "") => text!("assumptions-commonwatts-usual-setting"),
                (_, true, source) => source,
            };
            found.push(Assumption { name: name.into(), field: field.clone(), source });
        }
    });
    found
}
