//! The wind at the hub, and how much hangs on it.

use crate::locale;
use crate::parts::cell::Cell;
use crate::parts::chart::{Chart, Series};
use crate::parts::grid::{Grid, Row};
use crate::parts::tables;
use crate::ui::Ui;
use messages::{Figure, text};
use simulation::Energy;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, energy: &Energy) -> Html {
    let Some((facts, mean)) = energy.wind.as_ref().zip(energy.mean_hub_wind_m_s) else {
        return Html::default();
    };
    let speeds = || 0..facts.time_at_speed.len();
    let hours = Series {
        label: text!("site-screen-hours-a-year").into(),
        colour: "c-members-light",
        values: facts.time_at_speed.iter().map(|share| share * 8760.0).collect(),
    };
    let curve = Series {
        label: text!("site-screen-turbines-kw").into(),
        colour: "c-members-dark",
        values: facts.power_at_speed_kw.clone(),
    };
    let chart = Chart {
        title: text!("site-screen-how-often-each-speed"),
        axis: crate::parts::chart::Axis {
            title: "m/s",
            labels: speeds()
                .map(|speed| if speed % 5 == 0 { speed.to_string() } else { String::new() })
                .collect(),
            names: speeds().map(|speed| format!("{speed} m/s")).collect(),
        },
        series: vec![hours, curve],
        format: &locale::short,
    };
    let speed = |speed: f64| ui.locale.figure(&Figure::Exact((speed * 10.0).round() / 10.0));
    let change = |kwh: f64| kwh / energy.wind_kwh.max(1e-9) - 1.0;
    let rows =
        facts.if_the_mean_were.iter().map(|&(other, kwh)| {
            let is_own = other == mean;
            let difference = if is_own { Cell::blank() } else { Cell::change(change(kwh), 0) };
            Row::new(format!("{} m/s", speed(other)), [Cell::rough(kwh), difference])
                .class(if is_own { "total" } else { "" })
        });
    let head =
        [text!("site-screen-if-mean-were"), text!("screen-kwh-a-year"), text!("screen-change")];
    let table = Grid::new(head, rows).key("wind-speeds").class("");
    let slower = facts.if_the_mean_were.iter().rfind(|(other, _)| *other < mean);
    html! {
        <section class="card result">
            <h2>{ text!("site-screen-how-much-hangs-wind") }</h2>
            <p data-figure="wind-leverage">
                { text!("site-screen-mean-wind-hub-m", mean = speed(mean)) }
                { " " }
                { slower.map(|&(other, kwh)| {
                    text!(
                        "site-screen-m-s-output-would",
                        speed = speed(other),
                        change = locale::change(change(kwh), 0)
                    )
                }) }
            </p>
            <div class="charts">
                { chart.bars_under_a_line() }
                { table.view(text!("site-screen-output-other-mean-speeds")) }
            </div>
            { tables::of_charts(&[(&chart, speeds().map(|speed| format!("{speed} m/s")).collect())]) }
        </section>
    }
}
