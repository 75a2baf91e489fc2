//! What every document ends with: its warnings, and its assumptions with their sources.

use crate::locale;
use crate::parts::{notices, option_name};
use crate::state::Session;
use crate::ui::Ui;
use analysis::Assumption;
use messages::{Amount, Figure, Text, text};
use model::{Control, Field, Unit, Verification};
use yew::prelude::*;

const SHARED: [(Text, &[&str]); 3] = [
    (Text("print-basis-the-plant"), &["settings", "opening", "site_terms", "plant", "bills"]),
    (Text("print-basis-costs"), &["costs", "overheads"]),
    (Text("print-basis-income"), &["income", "actual_years"]),
];

fn with_unit(ui: &Ui, value: f64, unit: Unit) -> String {
    let figure = match value {
        _ if !unit.is_money() => Figure::Exact(value),
        _ if value.fract() != 0.0 => Figure::ExactPrice(value),
        _ => Amount::rough(value).into(),
    };
    ui.locale.say(&unit.say(figure))
}

pub(in crate::screens) fn value(ui: &Ui, session: &Session, field: &Field) -> String {
    let text = match &field.control {
        &Control::Number { value: Some(value), unit, .. } if unit.is_a_year() => {
            let own_year = with_unit(ui, value, unit);
            match session.project.calendar_year(&field.path, value as usize) {
                Some(year) => {
                    text!("print-basis-year-and-calendar", own_year, year = year.to_string())
                }
                None => own_year,
            }
        }
        Control::Number { value, unit, .. } => with_unit(ui, value.unwrap_or_default(), *unit),
        Control::Numbers { values, unit, .. } => {
            format!(
                "{} {}",
                values.iter().map(|&value| locale::editable(value)).collect::<Vec<_>>().join("; "),
                unit.after()
            )
        }
        Control::Date(Some(date)) => ui.locale.figure(&Figure::Date(*date)),
        Control::Choice { chosen, choices, .. } => choices
            .iter()
            .find(|choice| choice.key == *chosen)
            .map(|choice| choice.label.clone())
            .unwrap_or_default(),
        Control::Place { name, .. } | Control::Data { name, .. } => name.clone(),
        _ => text!("print-basis-yes").into(),
    };
    text.trim().into()
}

pub(super) fn warnings(ui: &Ui, session: &Session, options: &[usize]) -> Html {
    let of_option =
        |(at, option)| {
            let notices = options.contains(&at).then(|| session.evaluation(at).notices())?;
            let shown = notices::plain(ui, notices, |note| note.path.ends_with(".credit"));
            shown.map(|shown| html! {
            <>if options.len() > 1 { <p class="title">{ option_name(option) }</p> }{ shown }</>
        })
        };
    let of_options = session.project.options().enumerate().filter_map(of_option);
    let found: Vec<Html> = notices::guesses(ui, session).into_iter().chain(of_options).collect();
    html! {
        <>
            <h3>{ text!("print-basis-warnings") }</h3>
            if found.is_empty() { <p>{ text!("print-none") }</p> }
            { for found.into_iter() }
        </>
    }
}

/// `more` are other parts of the project that the document uses, each with its title.
pub(super) fn assumptions(
    ui: &Ui,
    session: &Session,
    options: &[usize],
    more: &[(&str, &str)],
) -> Html {
    if ui.state.view.without_appendix {
        return Html::default();
    }
    let project = &session.project;
    let own = project.options().enumerate().filter(|(at, _)| options.contains(at));
    let mut groups: Vec<(String, Vec<Assumption>)> = (SHARED
        .iter()
        .map(|(title, paths)| (title.get().into(), analysis::assumptions(project, paths))))
    .chain(own.map(|(at, option)| {
        (option_name(option), analysis::assumptions(project, &[&format!("options.{at}")]))
    }))
    .chain(
        more.iter().map(|(title, path)| ((*title).into(), analysis::assumptions(project, &[path]))),
    )
    .collect();
    // It picks the random numbers, and assumes nothing about the project.
    groups.iter_mut().for_each(|(_, group)| group.retain(|found| found.field.path != "risk.seed"));
    let mut sources: Vec<&str> = Vec::new();
    for assumption in groups.iter().flat_map(|(_, group)| group) {
        sources.extend((!sources.contains(&assumption.source)).then_some(assumption.source));
    }
    let line = |assumption: &Assumption| {
        let mark =
            sources.iter().position(|source| *source == assumption.source).unwrap_or_default() + 1;
        html! {
            <div>
                <dt>{ &assumption.name }</dt>
                <dd>{ value(ui, session, &assumption.field) }<span class="source">{ format!(" [{mark}]") }</span></dd>
            </div>
        }
    };
    let pack = project.rule_pack();
    let rules = pack.rules.iter().filter(|rule| rule.sets_default).map(|rule| {
        if rule.verification == Verification::Unverified {
            text!("print-basis-unverified", topic = rule.topic(), source = rule.source())
        } else {
            text!("print-basis-topic-source", topic = rule.topic(), source = rule.source())
        }
    });
    let rules = rules.collect::<Vec<_>>().join(" ");
    html! {
        <>
            <h3 class="appendix">{ text!("print-basis-assumptions-their-sources") }</h3>
            <div class="assumptions">
                for (title, group) in groups.iter().filter(|(_, group)| !group.is_empty()) {
                    <p class="title">{ title }</p>
                    <dl>{ for group.iter().map(line) }</dl>
                }
            </div>
            <ol class="sources">for source in &sources { <li>{ *source }</li> }</ol>
            if !rules.is_empty() {
                <p class="sources">
                    { text!(
                        "print-basis-rules",
                        country = pack.name(),
                        date = ui.locale.figure(&Figure::Date(pack.as_of)),
                        rules
                    ) }
                </p>
            }
        </>
    }
}
