//! Finds the input that gives a result.

use crate::locale;
use crate::parts::inputs::{Select, is_checked};
use crate::parts::{choosers, link_to, member, notices, option_switcher, waiting};
use crate::rich::rich;
use crate::state::{Action, Session, Solving, Step, View};
use crate::ui::Ui;
use crate::work::{Answer, Job};
use analysis::{Goal, GoalPreset, Lever, Metric, Solution, Verdict};
use messages::{Message, read_number, text};
use model::{Edit, Project};
use rust_decimal::prelude::ToPrimitive;
use yew::prelude::*;

const OWN: &str = "own";

/// What is being asked, once the user's choices are laid over a usual question.
struct Asked {
    presets: Vec<GoalPreset>,
    key: &'static str,
    setup: Edit,
    /// After the set-up.
    project: Project,
    goal: Goal,
    fault: Option<Message>,
}

fn scale(metric: Metric) -> f64 {
    if metric.is_rate() { 100.0 } else { 1.0 }
}

fn asked(solving: &Solving, session: &Session) -> Option<Asked> {
    let project = &session.project;
    let option = session.project.selected_option();
    let presets = analysis::goal_presets(project, option, &session.energy);
    let preset =
        presets.iter().find(|preset| preset.key == solving.preset).or(presets.first())?.clone();
    let (key, setup, mut goal) = if solving.preset == OWN {
        let levers = analysis::levers(project, option);
        let price = || levers.iter().find(|lever| lever.path.starts_with("income."));
        let lever = levers
            .iter()
            .find(|lever| lever.path == solving.input)
            .or_else(price)
            .or(levers.first())?;
        (OWN, Edit::All(Vec::new()), Goal::new(&lever.path, Metric::OwnersGain, Some(0.0)))
    } else {
        (preset.key, preset.setup, preset.goal)
    };
    goal.at_p90 = solving.at_p90.unwrap_or(goal.at_p90);
    if let Some(metric) = solving.metric.filter(|&metric| metric != goal.metric) {
        let now = session.selected().results.as_ref().and_then(|outcome| metric.of(outcome));
        (goal.metric, goal.target) = (
            metric,
            goal.target.map(|_| {
                (now.unwrap_or(0.0) * scale(metric) * 100.0).round() / 100.0 / scale(metric)
            }),
        );
    }
    let typed = solving.is_typed.then(|| solving.target.trim().trim_end_matches('%')).map(|text| {
        (!text.is_empty()).then(|| read_number(text, locale::decimal_mark())).transpose()
    });
    if let Some(Ok(target)) = &typed {
        goal.target =
            target.and_then(|target| target.to_f64()).map(|target| target / scale(goal.metric));
    }
    Some(Asked {
        project: project.edit("", &setup).ok()?,
        presets,
        key,
        setup,
        goal,
        fault: typed.and_then(Result::err),
    })
}

impl Asked {
    fn job(&self) -> Option<Job> {
        self.fault
            .is_none()
            .then(|| Job::Solve { preset: self.key.into(), goal: self.goal.clone() })
    }
}

pub(super) fn jobs(view: &View, session: &Session) -> Vec<Job> {
    asked(&view.solving, session).and_then(|asked| asked.job()).into_iter().collect()
}

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    html! {
        <>
            <p class="lead">{ text!("solve-screen-say-what-you-want") }</p>
            { option_switcher(ui, session) }
            { notices::before_deciding(ui, session) }
            if let Some(asked) = asked(&ui.state.view.solving, session) {
                <section class="card">{ questions(ui, &asked) }</section>
                <section class="card result">
                    { terms(ui, session, &asked) }
                    <div role="status" class="answer">
                        if let Some(job) = asked.job() {
                            { waiting::view(
                                ui,
                                session,
                                &job,
                                |found| html! {
                                    if let Answer::Solve(solution) = found {
                                        { answer(ui, session, &asked, solution) }
                                    }
                                },
                            ) }
                        }
                    </div>
                </section>
            }
        </>
    }
}

fn questions(ui: &Ui, asked: &Asked) -> Html {
    let all = asked
        .presets
        .iter()
        .map(|preset| (preset.key, preset.question))
        .chain([(OWN, text!("solve-screen-any-input-any-result"))]);
    let pick = |(key, question): (&'static str, &'static str)| {
        let onchange = ui.on(move |_| {
            Action::look(move |view| view.solving = Solving { preset: key, ..Solving::default() })
        });
        html! {
            <label class="pick">
                <input type="radio" name="question" checked={key == asked.key} {onchange} />
                <span>{ question }</span>
            </label>
        }
    };
    html! {
        <fieldset class="questions">
            <legend><h2>{ text!("solve-screen-what-do-you-want") }</h2></legend>
            <div class="picks">{ for all.map(pick) }</div>
        </fieldset>
    }
}

fn terms(ui: &Ui, session: &Session, asked: &Asked) -> Html {
    let goal = &asked.goal;
    let option = session.project.selected_option();
    let on_metric = choosers::metric(
        ui,
        "metric",
        goal.metric,
        analysis::metrics(&asked.project, option, &session.energy),
        |view, metric| {
            (view.solving.metric, view.solving.is_typed) = (Some(metric), false);
        },
    );
    let symbol = ui.locale.symbol();
    let solving = &ui.state.view.solving;
    let units = match goal.metric {
        metric if metric.is_rate() => ("", text!("solve-screen-a-year")),
        metric if metric.is_money() => (symbol.as_str(), ""),
        Metric::CostPerKwh => (symbol.as_str(), text!("solve-screen-per-kwh")),
        Metric::DebtCover => ("", text!("solve-screen-the-payments")),
        Metric::FlipYear => (text!("solve-screen-year"), ""),
        _ => ("", text!("solve-screen-years")),
    };
    let usual = goal
        .target
        .map(|target| locale::editable((target * scale(goal.metric) * 1e6).round() / 1e6));
    let text = if solving.is_typed { solving.target.clone() } else { usual.unwrap_or_default() };
    let target = member::typed_box(
        ui,
        "target",
        (text, text!("solve-screen-the-best")),
        asked.fault.is_some(),
        |view, text| {
            (view.solving.target, view.solving.is_typed) = (text.into(), true);
        },
    );
    let onchange = ui.on(|event| {
        let on = is_checked(event);
        Action::look(move |view| view.solving.at_p90 = Some(on))
    });
    let onchoose =
        ui.on(|path: String| Action::look(move |view| view.solving.input.clone_from(&path)));
    html! {
        <div class="grid">
            if asked.key == OWN {
                { choosers::field(
                    "field full",
                    "lever",
                    text!("screen-change"),
                    html! {
                        <Select
                            id="lever"
                            chosen={goal.input.clone()}
                            choices={choosers::levers(&analysis::levers(&asked.project, option))}
                            {onchoose}
                        />
                    },
                ) }
            }
            { choosers::field("field wide", "metric", text!("solve-screen-so-that"), on_metric) }
            { choosers::field(
                "field",
                "target",
                if goal.metric.is_better_high() {
                    text!("solve-screen-is-at-least")
                } else {
                    text!("solve-screen-is-at-most")
                },
                crate::parts::inputs::with_unit(units.0, target, units.1),
            ) }
            <div
                class="field full"
            >
                <label class="switch">
                    <input type="checkbox" checked={goal.at_p90} {onchange} />
                    <span>{ text!("solve-screen-even-if-output-level") }</span>
                </label>
                if let Some(fault) = &asked.fault {
                    <p class="notice error" role="alert">{ ui.locale.say(fault) }</p>
                }
            </div>
        </div>
    }
}

fn answer(ui: &Ui, session: &Session, asked: &Asked, solution: &Solution) -> Html {
    let mut solution = solution.clone();
    // A rate is promised in hundredths of a per cent.
    if asked.key == "interest" && solution.verdict == Verdict::AtMost {
        solution.value = (solution.value * 100.0 + 1e-9).floor() / 100.0;
    }
    let option = session.project.selected_option();
    let subject =
        asked.presets.iter().find(|preset| preset.key == asked.key).map(|preset| preset.subject);
    let words = analysis::describe(
        &asked.project,
        option,
        &session.energy,
        (&asked.goal, subject),
        &solution,
    );
    let lever = analysis::levers(&session.project, option)
        .into_iter()
        .find(|lever| lever.path == asked.goal.input);
    let present = lever.as_ref().and_then(|lever| Some((lever, lever.value?)));

    let is_present = present.is_some_and(|(_, value)| value == solution.value);
    let edit = Edit::All(vec![
        (String::new(), asked.setup.clone()),
        (asked.goal.input.clone(), Lever::set(solution.value)),
    ]);
    let funders: Vec<String> = solution
        .funders
        .iter()
        .map(|(name, amount)| format!("{name} {}", ui.locale.rough_money(*amount)))
        .collect();
    html! {
        <>
            <p class="sentence" data-figure="answer">{ words.first().map(|answer| ui.locale.say(answer)) }</p>
            <p data-figure="then">{ words.get(1).map(|then| ui.locale.say(then)) }</p>
            if asked.goal.at_p90 {
                <p class="help">
                    { rich!("solve-screen-allows-low-output-only", screen = link_to(Step::Risk)) }
                </p>
            }
            for warning in words.iter().skip(2) {
                <p class="notice warning">{ ui.locale.say(warning) }</p>
            }
            if solution.verdict.is_found() {
                <p class="help">{ text!("solve-screen-money-then-put-up", funders = funders.join("; ")) }</p>
                <div class="actions">
                    <button
                        type="button"
                        class="primary"
                        disabled={is_present}
                        onclick={ui.click(Action::EditFile(asked.goal.input.clone(), edit))}
                    >
                        { text!("solve-screen-use-this-answer") }
                    </button>
                    <span class="help">
                        if is_present {
                            { text!("solve-screen-project-uses") }
                        } else if let Some((lever, value)) = present {
                            { text!("solve-screen-project-now", value = ui.locale.say(&lever.say(value))) }
                        }
                    </span>
                </div>
            }
        </>
    }
}
