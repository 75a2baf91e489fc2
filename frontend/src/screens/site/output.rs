//! How much the plant makes, when, and how sure that is.

use crate::app::Ui;
use crate::locale;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::tables;
use messages::Figure;
use simulation::{Energy, Levels};
use yew::prelude::*;

const SEASONS: [(usize, &str); 4] =
    [(0, "c-lender"), (3, "c-members"), (6, "c-community"), (9, "c-lessor")];

pub(super) fn view(ui: &Ui, energy: &Energy) -> Html {
    let figure = |figure| ui.locale.figure(&figure);
    let both = energy.solar_kwh > 0.0 && energy.wind_kwh > 0.0;
    let has_daily_pattern = energy.has_seasons || energy.solar_kwh > 0.0;
    let [low, high] = energy.range_kwh.map(locale::rough);
    let by_month = Chart {
        title: "Output by month, in kWh",
        axis: chart::months(),
        series: vec![Series {
            label: "kWh".into(),
            colour: "c-members",
            values: energy.monthly_kwh.into(),
        }],
        format: &locale::short,
    };
    let days = SEASONS.map(|(month, colour)| Series {
        label: chart::MONTHS[month].into(),
        colour,
        values: energy.typical_days_kw[month].into(),
    });
    let by_hour = Chart {
        title: "An average day, in kW",
        axis: chart::hours(),
        series: days.into(),
        format: &locale::short,
    };
    html! {
        <>
            <h2>{ "What it makes" }</h2>
            <p class="sentence">
                { format!("{} kW makes {}", figure(Figure::Exact((energy.capacity_kw * 10.0).round() / 10.0)), if energy.is_estimate { "an estimated " } else { "" }) }
                <strong data-figure="annual-kwh">{ locale::whole(energy.annual_kwh) }</strong>
                { " kWh in its first year." }
            </p>
            <p class="help">
                <span data-figure="range">{ format!("The true figure for an average year is likely to be between {low} and {high} kWh (9 chances in 10). ") }</span>
                { format!("That is {} kWh per kW. ", locale::whole(energy.annual_kwh / energy.capacity_kw.max(1e-9))) }
                if both { { format!("Solar makes {} kWh and wind {} kWh. ", locale::whole(energy.solar_kwh), locale::whole(energy.wind_kwh)) } }
                if energy.curtailed_kwh >= 1.0 { { format!("Another {} kWh cannot be used or exported. ", locale::whole(energy.curtailed_kwh)) } }
                if energy.is_estimate { { "A year of hourly weather for your site would firm it up. " } }
                if !energy.has_seasons { { "Without hourly data, wind and known output are spread evenly over the months and hours." } }
            </p>
            <div class="charts">{ by_month.bars() }if has_daily_pattern { { by_hour.lines() } }</div>
            { tables::of_charts(&[(&by_month, chart::MONTHS.map(Into::into).into()), (&by_hour, chart::clock_hours())][..1 + usize::from(has_daily_pattern)]) }
            { chances(energy) }
        </>
    }
}

fn chances(energy: &Energy) -> Html {
    let row = |label: &str, level: fn(&Levels) -> f64| {
        tables::row(
            "",
            label,
            [&energy.one_year, &energy.ten_years].map(|levels| locale::rough(level(levels))),
        )
    };
    html! {
        <>
            <p class="title">{ "How low it could be" }</p>
            <p class="help">{ "These allow for error in the estimate and for good and bad years. Lenders usually go by P90." }</p>
            { tables::scroller("Output that is reached with each chance", html! {
                <table class="figures brief" data-table="exceedance">
                    { tables::head(["At least this many kWh a year", "In any one year", "Averaged over ten"]) }
                    <tbody>
                        { row("1 chance in 2 (P50)", |levels| levels.p50) }
                        { row("3 in 4 (P75)", |levels| levels.p75) }
                        { row("9 in 10 (P90)", |levels| levels.p90) }
                        { row("99 in 100 (P99)", |levels| levels.p99) }
                    </tbody>
                </table>
            }) }
        </>
    }
}
