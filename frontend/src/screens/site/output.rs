//! How much the plant makes, when, and how sure that is.

use crate::locale;
use crate::parts::cell::Cell;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::grid::{Grid, Row};
use crate::parts::tables;
use crate::rich::rich;
use crate::ui::Ui;
use messages::{Figure, text};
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
        title: text!("site-screen-output-month-kwh"),
        axis: chart::months(),
        series: vec![Series {
            label: "kWh".into(),
            colour: "c-members",
            values: energy.monthly_kwh.into(),
        }],
        format: &locale::short,
    };
    let days = SEASONS.map(|(month, colour)| Series {
        label: chart::month_names()[month].into(),
        colour,
        values: energy.typical_days_kw[month].into(),
    });
    let by_hour = Chart {
        title: text!("site-screen-average-day-kw"),
        axis: chart::hours(),
        series: days.into(),
        format: &locale::short,
    };
    let kw = figure(Figure::Exact((energy.capacity_kw * 10.0).round() / 10.0));
    let kwh =
        html! { <strong data-figure="annual-kwh">{ locale::whole(energy.annual_kwh) }</strong> };
    let told = if energy.is_estimate {
        rich!("site-screen-kw-makes-estimated-kwh", kw, kwh)
    } else {
        rich!("site-screen-kw-makes-kwh-first", kw, kwh)
    };
    html! {
        <>
            <h2>{ text!("site-screen-what-it-makes") }</h2>
            <p class="sentence">{ told }</p>
            <p class="help">
                <span data-figure="range">
                    { text!("site-screen-true-figure-average-year", low, high) }
                    { " " }
                </span>
                { text!(
                    "site-screen-kwh-per-kw",
                    kwh = locale::whole(energy.annual_kwh / energy.capacity_kw.max(1e-9))
                ) }
                { " " }
                if both {
                    { text!(
                        "site-screen-solar-makes-kwh-wind",
                        solar_kwh = locale::whole(energy.solar_kwh),
                        wind_kwh = locale::whole(energy.wind_kwh)
                    ) }
                    { " " }
                }
                if energy.curtailed_kwh >= 1.0 {
                    { text!(
                        "site-screen-another-kwh-cannot-used",
                        curtailed_kwh = locale::whole(energy.curtailed_kwh)
                    ) }
                    { " " }
                }
                if energy.is_estimate { { text!("site-screen-year-hourly-weather-your") }{ " " } }
                if !energy.has_seasons { { text!("site-screen-without-hourly-data-wind") } }
            </p>
            <div class="charts">{ by_month.bars() }if has_daily_pattern { { by_hour.lines() } }</div>
            { tables::of_charts(
                &[(&by_month, chart::month_names().map(Into::into).into()), (&by_hour, chart::clock_hours())]
                    [..1 + usize::from(has_daily_pattern)],
            ) }
            { crate::parts::fold::section(text!("site-screen-how-low-could"), chances(energy)) }
        </>
    }
}

fn chances(energy: &Energy) -> Html {
    let row = |label: &str, level: fn(&Levels) -> f64| {
        Row::new(
            label,
            [&energy.one_year, &energy.ten_years].map(|levels| Cell::rough(level(levels))),
        )
    };
    let head = [
        text!("site-screen-least-many-kwh-year"),
        text!("site-screen-any-one-year"),
        text!("site-screen-averaged-over-ten"),
    ];
    let rows = [
        row(text!("site-screen-1-chance-2-p50"), |levels| levels.p50),
        row(text!("site-screen-3-4-p75"), |levels| levels.p75),
        row(text!("site-screen-9-10-p90"), |levels| levels.p90),
        row(text!("site-screen-99-100-p99"), |levels| levels.p99),
    ];
    let table = Grid::new(head, rows).key("exceedance").class("figures brief");
    html! {
        <>

            <p class="help">{ text!("site-screen-these-allow-error-estimate") }</p>
            { table.view(text!("site-screen-output-reached-each-chance")) }
        </>
    }
}
