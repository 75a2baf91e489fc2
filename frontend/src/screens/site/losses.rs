//! From the resource to the meter.

use crate::locale;
use crate::parts::take;
use messages::text;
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
        html! {
            <tr {class}>
                <th scope="row">{ cause }</th>
                <td class="bar"><svg width="100%" height="14" aria-hidden="true">
                    <rect class={if before.is_some() { "c-costs faint" } else { "c-members" }} height="14" width={across(was.min(left))} />
                    <rect class={if left < was { "c-lessor" } else { "c-members" }} height="14" x={across(was.min(left))} width={across((was - left).abs())} />
                </svg></td>
                <td>{ before.map_or_else(|| format!("{} kWh", locale::short(left)), |before| locale::change(left / before.max(1e-9) - 1.0, 1)) }</td>
            </tr>
        }
    };
    let title = match losses.plant {
        "solar" => text!("additions-screen-solar"),
        "wind" => text!("site-screen-wind"),
        _ => text!("site-screen-known-output"),
    };
    let table = html! {
        <table class="losses" data-table={format!("{}-losses", losses.plant)}>
            <caption class={if is_titled { "title" } else { "unseen" }}>{ title }</caption>
            <tbody>
                { losses.steps.first().map(|first| row("total", &first.cause, None, first.kwh_left)) }
                { for losses.steps.windows(2).map(|pair| row("", &pair[1].cause, Some(pair[0].kwh_left), pair[1].kwh_left)) }
                { losses.steps.last().map(|last| row("total", text!("site-screen-at-the-meter"), None, last.kwh_left)) }
            </tbody>
        </table>
    };
    take::around(&text!("site-screen-losses", title), &take::BOTH, html! { <div>{ table }</div> })
}
