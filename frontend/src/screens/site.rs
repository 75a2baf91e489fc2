//! The plant, its weather, and what it makes.

use crate::locale;
use crate::parts::chart::{Chart, Series};
use crate::parts::form::Form;
use crate::parts::{notices, tables};
use project_core::{Energy, Figure};
use yew::prelude::*;

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

pub(super) fn view(form: &Form) -> Html {
    let session = form.session;
    // Whichever the project has comes first.
    let mut parts = ["plant.solar", "plant.wind", "plant.known_output"];
    if session.energy.solar_kwh == 0.0 && session.energy.wind_kwh > 0.0 {
        parts.swap(0, 1);
    }
    html! {
        <>
            <div id="plant">{ notices::at(form.ui, session, "plant") }</div>
            { form.sections(parts) }
            <section class="card result">{ output(form, &session.energy) }</section>
            { form.sections(["settings", "plant.unusual_years"]) }
            <section class="card"><h2>{ "This project" }</h2>{ form.grid(["name", "notes"].iter().filter_map(|path| session.form.find(path))) }</section>
        </>
    }
}

fn output(form: &Form, energy: &Energy) -> Html {
    let figure = |figure| form.ui.locale.figure(&figure);
    let both = energy.solar_kwh > 0.0 && energy.wind_kwh > 0.0;
    html! {
        <>
            <h2>{ "What it makes" }</h2>
            <p class="sentence">
                { format!("{} kW makes {}", figure(Figure::Exact((energy.capacity_kw * 10.0).round() / 10.0)), if energy.is_estimate { "an estimated " } else { "" }) }
                <strong data-figure="annual-kwh">{ locale::whole(energy.annual_kwh) }</strong>
                { " kWh in its first year." }
            </p>
            <p class="help">
                if both { { format!("Solar makes {} kWh and wind {} kWh. ", locale::whole(energy.solar_kwh), locale::whole(energy.wind_kwh)) } }
                if let Some(speed) = energy.mean_hub_wind_m_s { { format!("The mean wind at the hub is {} m/s. ", figure(Figure::Ratio(speed))) } }
                if energy.is_estimate { { "Load an hourly weather file for your site to firm this up and see it by month." } }
            </p>
            if let Some(months) = energy.monthly_kwh {
                { Chart {
                    title: "Output by month, in kWh",
                    axis: ("", MONTHS.map(|month| month[..1].into()).into()),
                    series: vec![Series { label: "kWh".into(), colour: "c-members", values: months.into() }],
                    format: &locale::short,
                }.bars() }
                <details>
                    <summary>{ "The same as a table" }</summary>
                    { tables::scroller("Output by month", html! {
                        <table class="figures">{ tables::head(["Month"].into_iter().chain(MONTHS)) }<tbody>{ tables::row("", "kWh", months.map(locale::whole)) }</tbody></table>
                    }) }
                </details>
            }
        </>
    }
}
