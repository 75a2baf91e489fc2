//! From the resource to the meter.

use crate::locale;
use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use messages::{Figure, text};
use simulation::{Energy, Losses};
use yew::prelude::*;

pub(super) fn view(energy: &Energy) -> Html {
    html! {
        if !energy.losses.is_empty() {
            <section class="card result">
                <h2>{ text!("site-screen-where-energy-goes") }</h2>
                { for energy.losses.iter().map(|losses| steps(losses, energy.losses.len() > 1)) }
            </section>
        }
    }
}

fn steps(losses: &Losses, is_titled: bool) -> Html {
    let most = losses.steps.iter().map(|step| step.kwh_left).fold(1e-9, f64::max);
    let across = |kwh: f64| format!("{:.2}%", 100.0 * kwh / most);
    let row = |class: &'static str, cause: &str, before: Option<f64>, left: f64| {
        let was = before.unwrap_or(left);
        let bar = html! {
            <svg width="100%" height="14" aria-hidden="true">
                <rect
                    class={if before.is_some() { "c-costs faint" } else { "c-members" }}
                    height="14"
                    width={across(was.min(left))}
                />
                <rect
                    class={if left < was { "c-lessor" } else { "c-members" }}
                    height="14"
                    x={across(was.min(left))}
                    width={across((was - left).abs())}
                />
            </svg>
        };
        let change = match before {
            Some(before) => Cell::change(left / before.max(1e-9) - 1.0, 1),
            None => Cell::new(format!("{} kWh", locale::short(left)), Figure::Whole(left)),
        };
        // The table has no headings, so a spreadsheet finds the unit in the label.
        let label = if before.is_some() { cause.into() } else { format!("{cause} (kWh)") };
        Row::new(Cell::from(label).marked_up(|_| cause.into()), [change]).class(class).with_bar(bar)
    };
    let title = match losses.plant {
        "solar" => text!("screen-solar"),
        "wind" => text!("site-screen-wind"),
        _ => text!("site-screen-known-output"),
    };
    let first = losses.steps.first().map(|first| row("total", &first.cause, None, first.kwh_left));
    let between = losses
        .steps
        .windows(2)
        .map(|pair| row("", &pair[1].cause, Some(pair[0].kwh_left), pair[1].kwh_left));
    let last = losses
        .steps
        .last()
        .map(|last| row("total", text!("site-screen-at-the-meter"), None, last.kwh_left));
    Grid::new([""; 0], first.into_iter().chain(between).chain(last))
        .key(&format!("{}-losses", losses.plant))
        .class("losses")
        .caption(html! {
            <caption class={if is_titled { "title" } else { "unseen" }}>{ title }</caption>
        })
        .framed(&text!("site-screen-losses", title), |table| html! { <div>{ table }</div> })
}
