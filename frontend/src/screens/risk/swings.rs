//! Which inputs matter most, and what two of them do together.

use crate::parts::cell::Cell;
use crate::parts::grid::{self, Grid};
use crate::parts::inputs::Select;
use crate::parts::spans::{self, Row, Span};
use crate::parts::{choosers, waiting};
use crate::state::{Action, Session, View};
use crate::ui::Ui;
use crate::work::{Answer, Job};
use analysis::{Lever, Metric, Swing, Tornado, TwoWay};
use messages::{Figure, text};
use simulation::Outcome;
use yew::prelude::*;

const COLOURS: [&str; 2] = ["c-lessor", "c-lender"];

fn metric(view: &View, outcome: &Outcome) -> Metric {
    view.watched
        .filter(|metric| metric.applies_to(outcome))
        .unwrap_or(Metric::most_telling(outcome))
}

/// Those that a percentage can move, and the two that are chosen: at first a price and a cost.
fn levers(view: &View, session: &Session) -> Option<(Vec<Lever>, [Lever; 2])> {
    let mut levers = analysis::levers(&session.project, session.project.selected_option());
    levers.retain(|lever| lever.value.is_some_and(|value| value != 0.0));
    let chosen = |side: usize, usual: &str| {
        let by_path = |test: &dyn Fn(&str) -> bool| levers.iter().find(|lever| test(&lever.path));
        by_path(&|path| path == view.two_way[side])
            .or(by_path(&|path| path.starts_with(usual)))
            .or(levers.get(side))
            .cloned()
    };
    let pair = [chosen(0, "income.")?, chosen(1, "costs.capital.")?];
    Some((levers, pair))
}

fn two_way_job(metric: Metric, pair: &[Lever; 2]) -> Option<Job> {
    (pair[0].path != pair[1].path)
        .then(|| Job::TwoWay { metric, paths: pair.clone().map(|lever| lever.path) })
}

pub(super) fn jobs(view: &View, session: &Session, outcome: &Outcome) -> Vec<Job> {
    let metric = metric(view, outcome);
    let two_way = levers(view, session).and_then(|(_, pair)| two_way_job(metric, &pair));
    [Job::Tornado { metric }].into_iter().chain(two_way).collect()
}

fn shown(ui: &Ui, metric: Metric, value: Option<f64>) -> Cell {
    match metric.figure(value) {
        Figure::Money(amount) => Cell::new(ui.locale.short_money(amount.as_f64()), amount.into()),
        Figure::Percent(rate) => Cell::percent(rate),
        other => Cell::of(ui, other),
    }
}

pub(super) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let metric = metric(&ui.state.view, outcome);
    let names = Metric::ALL
        .iter()
        .filter(|metric| metric.applies_to(outcome))
        .map(|&metric| (metric, metric.name(outcome)));
    html! {
        <>
            <h2>{ text!("risk-screen-what-matters-most") }</h2>
            <div class="actions">
                <label for="watched">{ text!("risk-screen-watch") }</label>
                { choosers::metric(ui, "watched", metric, names.collect(), |view, metric| view.watched = Some(metric)) }
            </div>
            <div class="answer tall">
                { waiting::view(
                    ui,
                    session,
                    &Job::Tornado { metric },
                    |found| html! { if let Answer::Tornado(found) = found { { tornado(ui, metric, found) } } },
                ) }
            </div>
            { levers(&ui.state.view, session).map(|(all, pair)| two_way(ui, session, metric, &all, &pair)) }
        </>
    }
}

fn tornado(ui: &Ui, metric: Metric, tornado: &Tornado) -> Html {
    let Some((widest, planned)) = tornado.swings.first().zip(tornado.planned) else {
        return html! { <p>{ text!("risk-screen-no-input-moves-result") }</p> };
    };
    let row = |swing: &Swing| Row {
        class: "",
        label: Cell::from(&swing.name).marked_up(|name| {
            html! {
                <button
                    type="button"
                    class="link"
                    tabindex="-1"
                    onclick={ui.click(Action::GoTo(swing.path.clone()))}
                >
                    { name }
                </button>
            }
        }),
        spans: swing
            .results
            .iter()
            .zip(COLOURS)
            .filter_map(|(to, colour)| Some(Span { from: planned, to: (*to)?, colour }))
            .collect(),
        figures: swing.results.map(|result| shown(ui, metric, result)).into(),
    };
    let legend = [text!("risk-screen-input-10-lower"), text!("risk-screen-10-higher")]
        .into_iter()
        .zip(COLOURS);
    html! {
        <>
            <p>
                { text!(
                    "risk-screen-planned-moves-most",
                    result = shown(ui, metric, Some(planned)).text(),
                    input = widest.name
                ) }
            </p>
            <ul class="legend">
                for (label, colour) in legend { <li><span class={classes!("swatch", colour)} />{ label }</li> }
            </ul>
            { spans::view(
                "tornado",
                &[text!("risk-screen-input"), text!("risk-screen-lower"), text!("risk-screen-higher")],
                tornado.swings.iter().map(row).collect(),
                planned,
            ) }
        </>
    }
}

fn two_way(ui: &Ui, session: &Session, metric: Metric, all: &[Lever], pair: &[Lever; 2]) -> Html {
    let select = |side: usize, id: &'static str, label| {
        let onchoose = ui
            .on(move |path: String| Action::look(move |view| view.two_way[side].clone_from(&path)));
        choosers::field(
            "field wide",
            id,
            label,
            html! { <Select {id} chosen={pair[side].path.clone()} choices={choosers::levers(all)} {onchoose} /> },
        )
    };
    let table = |TwoWay { values, results, .. }: &TwoWay| {
        let value = |side: usize, value: f64| ui.locale.say(&pair[side].say(value));
        let head = [text!("risk-screen-down-and-across").to_owned()]
            .into_iter()
            .chain(values[1].iter().map(|&across| value(1, across)));
        let rows = values[0].iter().zip(results).map(|(&down, results)| {
            let cells = values[1].iter().zip(results).map(|(&across, &result)| {
                let cell = shown(ui, metric, result);
                let is_planned = [Some(down), Some(across)] == [pair[0].value, pair[1].value];
                if is_planned {
                    cell.marked_up(|text| html! { <mark>{ text }</mark> })
                } else {
                    cell
                }
            });
            grid::Row::new(value(0, down), cells)
        });
        Grid::new(head, rows)
            .key("two-way")
            .class("figures narrow")
            .view(text!("risk-screen-two-inputs-together"))
    };
    html! {
        <>
            <h3>{ text!("risk-screen-two-at-once") }</h3>
            <div class="grid">
                { select(0, "down", text!("risk-screen-down")) }
                { select(1, "across", text!("risk-screen-across")) }
            </div>
            <div class="answer">
                if let Some(job) = two_way_job(metric, pair) {
                    { waiting::view(
                        ui,
                        session,
                        &job,
                        |found| html! { if let Answer::TwoWay(found) = found { { table(found) } } },
                    ) }
                } else {
                    <p class="notice error">{ text!("risk-screen-choose-two-different-inputs") }</p>
                }
            </div>
        </>
    }
}
