//! Projects made by random edits to the page's own form, so that every input is covered as soon as
//! it is defined.

use import::Atlas;
use import::Upload;
use messages::DecimalMark;
use model::{Answers, Control, Edit, Field, Place, Project, Technology, templates};
use proptest::prelude::*;
use proptest::sample::Index;

#[derive(Clone, Debug)]
struct Step {
    field: Index,
    choice: Index,
    factor: f64,
}

const AWKWARD: [&str; 12] =
    ["", "0", "-1", "0,5", "1", "50", "99", "100", "1e9", "999999999999", "0.000001", "NaN"];

fn places() -> &'static [Place] {
    static PLACES: std::sync::LazyLock<Vec<Place>> = std::sync::LazyLock::new(|| {
        let atlas = Atlas::bundled();
        let towns = ["Stroud, UK", "Daylesford", "Longyearbyen", "Port Louis", "-90, 180"]
            .map(|text| atlas.search(text).remove(0));
        [Place::countries(), towns.into()].concat()
    });
    &PLACES
}

pub(crate) fn all_fields<'a>(field: &'a Field, found: &mut Vec<&'a Field>) {
    found.push(field);
    // An offer's words and pictures reach no figure, so edits to them would be wasted.
    let counted = field.children().iter().filter(|child| child.path != "prospectus");
    counted.for_each(|child| all_fields(child, found));
}

fn edit_for(field: &Field, step: &Step, awkward: bool) -> Edit {
    let typed = |text: String| Edit::Type(text, DecimalMark::Point);
    match &field.control {
        Control::Place { .. } => Edit::put(step.choice.get(places()).clone()),
        Control::Numbers { if_empty, .. } if !if_empty.contains("each year") => typed(
            format!(
                "{} ",
                if awkward {
                    step.choice.get(&AWKWARD).to_string()
                } else {
                    (step.factor * 40.0).round().to_string()
                }
            )
            .repeat(12),
        ),
        Control::Number { .. } | Control::Numbers { .. } if awkward => {
            typed(step.choice.get(&AWKWARD).to_string())
        }
        Control::Number { value, unit, .. } => {
            let usual = value.filter(|&value| value != 0.0).unwrap_or(if unit.is_money() {
                20_000.0
            } else {
                1.5 + step.choice.index(4) as f64
            });
            let digits =
                if unit.after().contains("year") && !unit.after().contains('%') && !unit.is_money()
                    || unit.before() == "year"
                    || usual > 3.0
                {
                    0
                } else {
                    3
                };
            typed(format!("{:.digits$}", usual * step.factor))
        }
        Control::Numbers { .. } => typed(format!("{:.2} 0 {:.2}", step.factor * 20.0, step.factor)),
        Control::Text(_) if field.path.starts_with("members") => typed(
            ["M0", "M1", "M2", "Class B", "Member bonds"][(step.factor * 1e3) as usize % 5].into(),
        ),
        Control::Text(_) => typed("=1+1 <b>\"{}\"</b> ü".into()),
        Control::Date(_) => typed(format!("{}-06-30", 2023 + (step.factor * 1e3) as usize % 20)),
        Control::Switch(on) => Edit::Switch(!on),
        Control::Optional(fields) => Edit::Switch(fields.is_none() || step.factor > 0.6),
        Control::Choice { choices, .. } | Control::Data { choices, .. } if !choices.is_empty() => {
            Edit::Choose(step.choice.get(choices).key.into())
        }
        Control::List { items, .. } if step.factor < 0.5 && !items.is_empty() => {
            Edit::Remove(step.choice.index(items.len()))
        }
        _ => Edit::Add,
    }
}

pub(crate) fn projects(awkward: bool) -> impl Strategy<Value = Project> {
    let step = (any::<Index>(), any::<Index>(), 0.3..1.7)
        .prop_map(|(field, choice, factor)| Step { field, choice, factor });
    let members = prop::collection::vec((0..3_000_000u32, prop::option::of(0..20_000u32)), 0..12);
    let events = prop::collection::vec(any::<[Index; 4]>(), 0..10);
    (any::<[Index; 3]>(), members, events, prop::collection::vec(step, 0..200)).prop_map(
        move |([place, technology, structure], members, events, steps)| {
            let mut answers =
                Answers::new(place.get(places()).clone(), jiff::civil::date(2026, 3, 1));
            answers.technology =
                *technology.get(&[Technology::Solar, Technology::Wind, Technology::Both]);
            let mut project = Project::start(answers).unwrap();
            project = project
                .edit("options", &Edit::Choose(structure.get(templates()).key.clone()))
                .unwrap();
            while project.options().len() > 1 {
                project = project.edit("options", &Edit::Remove(0)).unwrap();
            }
            let rows = members.iter().enumerate().map(|(index, (cents, kwh))| {
                format!(
                    "M{index},{}.{:02},{},{}\n",
                    cents / 100,
                    cents % 100,
                    kwh.map_or(String::new(), |kwh| kwh.to_string()),
                    ["reinvest", "gift", "cash"].get(*cents as usize % 10).unwrap_or(&"")
                )
            });
            let register =
                rows.fold("Name,Amount,kWh,Choice\n".to_owned(), |text, row| text + &row);
            let list = Upload::File(String::new(), register.into_bytes().into());
            project = import::load(&project, "members", &list).unwrap_or(project);
            project = with_events(project, &events);
            for step in &steps {
                let form = project.form();
                let mut fields = Vec::new();
                let member =
                    project.member_form(step.field.index(16)).filter(|_| step.choice.index(3) == 0);
                all_fields(member.as_ref().unwrap_or(&form), &mut fields);
                // Half of the edits go to the option, which is where most of the engine is.
                fields.retain(|field| {
                    field.path != "options"
                        && (step.choice.index(2) == 0
                            || member.is_some()
                            || field.path.starts_with("options."))
                });
                let field = step.field.get(&fields);
                project = project
                    .edit(&field.path, &edit_for(field, step, awkward && step.factor > 1.3))
                    .unwrap_or(project);
            }
            if !awkward {
                project = mended(project);
            }
            project
        },
    )
}

/// Random edits alone seldom get as far as a finished transfer or withdrawal.
fn with_events(mut project: Project, events: &[[Index; 4]]) -> Project {
    let mut counts = vec![0; project.member_names().len()];
    for [who, kind, when, size] in events.iter().take(counts.len()) {
        let member = who.index(counts.len());
        let kind = *kind.get(&["pay_in", "withdraw", "repaid", "transfer"]);
        let path = |rest: &str| format!("members.{member}.events.{}.{rest}", counts[member]);
        let typed = |text: String| Edit::Type(text, DecimalMark::Point);
        let mut edits = vec![
            (format!("members.{member}.events"), Edit::Add),
            (path("date"), typed(format!("{}-0{}-17", 2026 + when.index(20), 1 + size.index(9)))),
            (path("change"), Edit::Choose(kind.into())),
        ];
        edits.extend((size.index(3) > 0).then(|| {
            (path(&format!("change.{kind}.amount")), typed(when.index(20_011).to_string()))
        }));
        edits.extend((kind == "transfer").then(|| {
            (path("change.transfer.to"), typed(format!("M{}", size.index(counts.len()))))
        }));
        project = project.edit("", &Edit::All(edits)).unwrap();
        counts[member] += 1;
    }
    project
}

/// Follows the remedies offered, as a user would.
fn mended(mut project: Project) -> Project {
    let energy = simulation::energy(&project);
    for _ in 0..20 {
        let Some(remedy) = simulation::evaluate(&project, 0, &energy)
            .err()
            .and_then(|notices| notices[0].remedy.clone())
        else {
            break;
        };
        project =
            project.edit(&remedy.path, remedy.edit().unwrap()).expect("a remedy is a valid edit");
    }
    project
}
