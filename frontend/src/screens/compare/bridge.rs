//! Why two options leave different sums with local people.

use super::Column;
use crate::parts::cell::Cell;
use crate::parts::inputs::Select;
use crate::parts::spans::{self, Row, Span};
use crate::state::Action;
use crate::ui::Ui;
use analysis::Standing;
use messages::text;
use model::Project;
use simulation::Energy;
use yew::prelude::*;

fn key(standing: &Standing) -> String {
    standing.option.map_or("nothing".into(), |option| option.to_string())
}

fn again(project: &Project, energy: &Energy, option: Option<usize>) -> Option<Standing> {
    option.map_or(Some(Standing::doing_nothing()), |option| {
        analysis::standing(project, option, energy)
    })
}

pub(super) fn view(ui: &Ui, columns: &[Column]) -> Html {
    let card = |(choices, chart)| {
        html! {
            <section class="card result">
                <h2>{ text!("compare-screen-why-do-they-differ") }</h2>
                { choices }
                { chart }
            </section>
        }
    };
    parts(ui, columns).map(card).unwrap_or_default()
}

pub(super) fn on_paper(ui: &Ui, columns: &[Column]) -> Option<Html> {
    parts(ui, columns).map(|(_, chart)| html! {
        <div class="whole"><h3>{ text!("compare-screen-why-two-them-differ") }</h3>{ chart }</div>
    })
}

/// The choice of two options, and the chart.
fn parts(ui: &Ui, columns: &[Column]) -> Option<(Html, Html)> {
    let possible: Vec<&Standing> = columns
        .iter()
        .map(|column| &column.standing)
        .filter(|standing| !standing.is_impossible)
        .collect();
    let chosen = |side: usize| {
        let picked = possible.iter().find(|standing| key(standing) == ui.state.view.bridge[side]);
        picked.or(possible.get(1 - side)).copied()
    };
    let (from, to) = chosen(0).zip(chosen(1))?;
    let choices: Vec<_> =
        possible.iter().map(|standing| (key(standing), standing.name.clone())).collect();
    let select = |side: usize, label: &str, standing: &Standing| {
        let id = format!("bridge-{side}");
        let onchoose =
            ui.on(move |key: String| Action::look(move |view| view.bridge[side].clone_from(&key)));
        html! {
            <>
                <label for={id.clone()}>{ label }</label>
                <Select {id} chosen={key(standing)} choices={choices.clone()} {onchoose} />
            </>
        }
    };
    let end = |standing: &Standing| {
        let option = standing.option;
        let figure = Cell::money(ui, standing.local_value).explained(ui, move |project, energy| {
            Some(again(project, energy, option)?.local_value)
        });
        let spans = vec![Span { from: 0.0, to: standing.local_value.as_f64(), colour: "c-costs" }];
        Row { class: "total", label: standing.name.clone().into(), spans, figures: vec![figure] }
    };
    let mut level = from.local_value.as_f64();
    let options = (from.option, to.option);
    let steps = from.bridge_to(to).into_iter().enumerate().map(|(at, step)| {
        let before = level;
        let change = step.amount.as_f64();
        level += change;
        let text =
            format!("{}{}", if change > 0.0 { "+" } else { "" }, ui.locale.money(step.amount));
        let figure = Cell::new(text, step.amount.into()).explained(ui, move |project, energy| {
            Some(
                again(project, energy, options.0)?
                    .bridge_to(&again(project, energy, options.1)?)
                    .get(at)?
                    .amount,
            )
        });
        let spans = vec![Span {
            from: before,
            to: level,
            colour: if change > 0.0 { "c-members" } else { "c-lessor" },
        }];
        Row { class: "", label: step.name.into(), spans, figures: vec![figure] }
    });
    let rows = [end(from)].into_iter().chain(steps).chain([end(to)]).collect();
    let difference = to.local_value.as_f64() - from.local_value.as_f64();
    let amount = ui.locale.rough_money(difference.abs());
    let verdict = if difference < 0.0 {
        text!("compare-screen-keeps-less-value-local", option = to.name, other = from.name, amount)
    } else {
        text!("compare-screen-keeps-more-value-local", option = to.name, other = from.name, amount)
    };
    let chart = html! {
        <>
            <p>{ verdict }</p>
            { spans::view(
                "bridge",
                &[text!("screen-value-stays-local"), text!("compare-screen-in-todays-value")],
                rows,
                0.0,
            ) }
        </>
    };
    Some((
        html! {
            <div class="actions">
                { select(0, text!("compare-screen-from"), from) }
                { select(1, text!("compare-screen-to"), to) }
            </div>
        },
        chart,
    ))
}
