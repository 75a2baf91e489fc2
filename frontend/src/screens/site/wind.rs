//! The wind at the hub, and how much hangs on it.

use crate::app::Ui;
use crate::locale;
use crate::parts::chart::{Chart, Series};
use crate::parts::tables;
use messages::Figure;
use simulation::Energy;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, energy: &Energy) -> Html {
    let Some((facts, mean)) = energy.wind.as_ref().zip(energy.mean_hub_wind_m_s) else {
        return Html::default();
    };
    let speeds = || 0..facts.time_at_speed.len();
    let hours = Series {
        label: "Hours a year".into(),
        colour: "c-members-light",
        values: facts.time_at_speed.iter().map(|share| share * 8760.0).collect(),
    };
    let curve = Series {
        label: "Turbine's kW".into(),
        colour: "c-members-dark",
        values: facts.power_at_speed_kw.clone(),
    };
    let chart = Chart {
        title: "How often each speed blows, and the power it gives",
        axis: (
            "m/s",
            speeds()
                .map(|speed| if speed % 5 == 0 { speed.to_string() } else { String::new() })
                .collect(),
        ),
        series: vec![hours, curve],
        format: &locale::short,
    };
    let speed = |speed: f64| ui.locale.figure(&Figure::Exact((speed * 10.0).round() / 10.0));
    let change = |kwh: f64| kwh / energy.wind_kwh.max(1e-9) - 1.0;
    let rows = facts.if_the_mean_were.iter().map(|&(other, kwh)| {
        let is_own = other == mean;
        tables::row(
            if is_own { "total" } else { "" },
            format!("{} m/s", speed(other)),
            [locale::rough(kwh), if is_own { "–".into() } else { locale::change(change(kwh), 0) }],
        )
    });
    let slower = facts.if_the_mean_were.iter().rfind(|(other, _)| *other < mean);
    html! {
        <section class="card result">
            <h2>{ "How much hangs on the wind" }</h2>
            <p data-figure="wind-leverage">
                { format!("The mean wind at the hub is {} m/s. ", speed(mean)) }
                { slower.map(|&(other, kwh)| format!("At {} m/s, the output would change by {}.", speed(other), locale::change(change(kwh), 0))) }
            </p>
            <div class="charts">
                { chart.bars_under_a_line() }
                { tables::scroller("Output at other mean speeds", html! {
                    <table data-table="wind-speeds">{ tables::head(["If the mean were", "kWh a year", "Change"]) }<tbody>{ for rows }</tbody></table>
                }) }
            </div>
            { tables::of_charts(&[(&chart, speeds().map(|speed| format!("{speed} m/s")).collect())]) }
        </section>
    }
}
