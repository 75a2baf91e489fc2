//! Who pays whom: payers on the left, payees on the right, and bands as wide as the money.

use super::chart::colour_of;
use super::inputs::Select;
use super::take;
use crate::state::Action;
use crate::ui::Ui;
use messages::text;
use simulation::{Arrow, Hub, Outcome};
use yew::prelude::*;

/// The same as a row's height in the style sheet, in px.
const ROW: f64 = 56.0;
const WIDEST_BAND: f64 = 40.0;

pub(crate) fn view(ui: &Ui, outcome: &Outcome) -> Html {
    let years = outcome.owners.returns.by_year.len();
    let year = ui.state.view.diagram_year.filter(|&year| year < years);
    let diagram = outcome.diagram(year);
    let named = (0..years).map(|year| {
        (
            year.to_string(),
            if year == 0 { text!("diagram-year-0-building").into() } else { ui.locale.year(year) },
        )
    });
    let choices: Vec<_> = [(String::new(), text!("diagram-plants-whole-life").into())]
        .into_iter()
        .chain(named)
        .collect();
    let onchoose =
        ui.on(|key: String| Action::look(move |view| view.diagram_year = key.parse().ok()));
    html! {
        <>
            <div class="title-row">
                <h2>{ text!("diagram-who-pays-whom") }</h2>
                <div class="actions">
                    <label for="diagram-year">{ text!("diagram-during") }</label>
                    <Select
                        id="diagram-year"
                        chosen={year.map(|year| year.to_string()).unwrap_or_default()}
                        {choices}
                        {onchoose}
                    />
                </div>
            </div>
            { for diagram.hubs.iter().filter(|hub| !hub.coming_in.is_empty()).map(|found| hub(ui, found)) }
            if !diagram.direct.is_empty() {
                <p class="title">{ text!("diagram-paid-directly") }</p>
                <ul class="direct">
                    for arrow in &diagram.direct {
                        <li>
                            { format!("{} → {}: ", arrow.from, arrow.to) }
                            <strong>{ ui.locale.round_money(arrow.amount) }</strong>
                            { format!(" ({})", arrow.what) }
                        </li>
                    }
                </ul>
            }
        </>
    }
}

fn hub(ui: &Ui, hub: &Hub) -> Html {
    let height = ROW * hub.coming_in.len().max(hub.going_out.len()) as f64;
    let total: f64 = hub.coming_in.iter().map(|arrow| arrow.amount.as_f64()).sum();
    let bands = |arrows: &[Arrow], edge: f64| -> Html {
        let top = (height - ROW * arrows.len() as f64) / 2.0;
        let mut at_hub = (height - WIDEST_BAND) / 2.0;
        let band = |(row, arrow): (usize, &Arrow)| {
            let width = WIDEST_BAND * arrow.amount.as_f64() / total;
            let outer = top + ROW * (row as f64 + 0.5) - width / 2.0;
            let inner = at_hub;
            let bend = (edge + 50.0) / 2.0;
            at_hub += width;
            let (outer_low, inner_low) = (outer + width.max(1.5), inner + width.max(1.5));
            let d = format!(
                "M{edge} {outer:.1}C{bend} {outer:.1} {bend} {inner:.1} 50 {inner:.1}\
                 V{inner_low:.1}C{bend} {inner_low:.1} {bend} {outer_low:.1} {edge} {outer_low:.1}Z"
            );
            html! { <path class={arrow.role.map_or("c-costs", colour_of)} {d} /> }
        };
        arrows.iter().enumerate().map(band).collect()
    };
    let side = |label: String, arrows: &[Arrow], name: fn(&Arrow) -> &String| {
        let item = |arrow: &Arrow| {
            html! {
                <li title={format!("{}: {}", name(arrow), arrow.what)}>
                    <span>{ name(arrow) }</span>
                    <strong>{ ui.locale.round_money(arrow.amount) }</strong>
                    <small>{ &arrow.what }</small>
                </li>
            }
        };
        html! { <ul aria-label={label}>{ for arrows.iter().map(item) }</ul> }
    };
    let figure = html! {
        <figure class="flow">
            <figcaption>
                <span>{ text!("diagram-from") }</span>
                <strong>{ &hub.name }</strong>
                <span>{ text!("diagram-to") }</span>
            </figcaption>
            { side(text!("diagram-paid-to", party = hub.name), &hub.coming_in, |arrow| &arrow.from) }
            <svg
                aria-hidden="true"
                viewBox={format!("0 0 100 {height}")}
                preserveAspectRatio="none"
                width="100%"
                height={height.to_string()}
            >
                { bands(&hub.coming_in, 0.0) }
                { bands(&hub.going_out, 100.0) }
                <rect
                    x="48.5"
                    width="3"
                    y={((height - WIDEST_BAND) / 2.0 - 4.0).to_string()}
                    height={(WIDEST_BAND + 8.0).to_string()}
                />
            </svg>
            { side(text!("diagram-paid-by", party = hub.name), &hub.going_out, |arrow| &arrow.to) }
        </figure>
    };
    take::picture(&text!("diagram-who-pays-whom-hub", hub = hub.name), figure)
}
