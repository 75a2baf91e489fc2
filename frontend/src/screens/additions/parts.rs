//! What each added part does in its first year.

use crate::locale;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::tables;
use crate::rich::rich;
use crate::ui::Ui;
use analysis::Addition;
use messages::{Figure, phrase, text};
use simulation::{BatteryFacts, DemandFacts, Energy, HeatFacts, OffGridFacts, Supplier};
use yew::prelude::*;

const SOURCE_COLOURS: [&str; 5] = ["c-members", "c-lender", "c-community", "c-investor", "c-other"];

/// None if the plant lacks the part.
pub(super) fn view(ui: &Ui, energy: &Energy, addition: Addition) -> Option<Html> {
    let all = &energy.additions;
    match addition {
        Addition::Battery => all.battery.as_ref().map(|facts| battery(ui, facts)),
        Addition::Demand => all.demand.as_ref().map(|facts| demand(ui, facts)),
        Addition::Heat => all.heat.as_ref().map(|facts| heat(ui, facts)),
        _ => all.off_grid.as_ref().map(off_grid),
    }
}

fn by_month(title: &str, sources: &[Supplier]) -> Html {
    let series =
        sources.iter().zip(SOURCE_COLOURS.into_iter().cycle()).map(|(source, colour)| Series {
            label: source.name.into(),
            colour: if source.is_unmet { "c-lessor" } else { colour },
            values: source.monthly_kwh.into(),
        });
    let chart =
        Chart { title, axis: chart::months(), series: series.collect(), format: &locale::short };
    html! {
        <>{ chart.bars() }{ tables::of_charts(&[(&chart, chart::month_names().map(Into::into).into())]) }</>
    }
}

fn battery(ui: &Ui, facts: &BatteryFacts) -> Html {
    let days = [(0, "c-lender"), (6, "c-community")].map(|(month, colour)| Series {
        label: chart::month_names()[month].into(),
        colour,
        values: facts.typical_days_kwh[month].into(),
    });
    let chart = Chart {
        title: text!("additions-screen-store-average-day-kwh"),
        axis: chart::hours(),
        series: days.into(),
        format: &locale::short,
    };
    let kwh =
        html! { <strong data-figure="battery-kwh">{ locale::rough(facts.given_kwh) }</strong> };
    let told = match facts.cost_per_kwh {
        Some(cost) => rich!(
            "additions-screen-battery-gives-at-a-cost",
            cost = ui.locale.figure(&Figure::Price((cost * 100.0).round() / 100.0)),
            kwh
        ),
        None => rich!("additions-screen-battery-gives", kwh),
    };
    html! {
        <>
            <h2>{ text!("additions-screen-what-battery-does") }</h2>
            <p class="sentence">{ told }</p>
            <p class="help">
                { text!(
                    "additions-screen-full-cycles-kwh-lost",
                    cycles = locale::whole(facts.cycles),
                    lost_kwh = locale::rough(facts.taken_kwh - facts.given_kwh),
                    life_years = facts.life_years
                ) }
                { " " }
                if facts.saving >= 1.0 {
                    { text!("additions-screen-takes-year-off-buildings", saving = ui.locale.rough_money(facts.saving)) }
                    { " " }
                }
                { text!("additions-screen-cost-leaves-out-interest") }
            </p>
            { chart.lines() }
            { tables::of_charts(&[(&chart, chart::clock_hours())]) }
        </>
    }
}

fn demand(ui: &Ui, facts: &DemandFacts) -> Html {
    let kw = locale::rough(facts.lowered_kw);
    let saving = html! { <strong data-figure="demand-saving">{ ui.locale.rough_money(facts.saving) }</strong> };
    let told = if facts.saving.abs() >= 1.0 {
        rich!("additions-screen-peaks-and-bill-fall", kw, saving)
    } else {
        rich!("additions-screen-peaks-fall", kw)
    };
    html! {
        <><h2>{ text!("additions-screen-what-demand-management-does") }</h2><p class="sentence">{ told }</p></>
    }
}

fn heat(ui: &Ui, facts: &HeatFacts) -> Html {
    let used = |kwh: f64| (kwh >= 1.0).then(|| locale::rough(kwh));
    let takes = [
        used(facts.own_power_kwh).map(|kwh| text!("additions-screen-kwh-plants-power", kwh)),
        used(facts.bought_power_kwh).map(|kwh| text!("additions-screen-kwh-bought-power", kwh)),
        used(facts.fuel_kwh).map(|kwh| text!("additions-screen-kwh-of-fuel", kwh)),
    ];
    let takes = phrase::all_of(takes.into_iter().flatten());
    let kwh = html! { <strong data-figure="heat-kwh">{ locale::rough(facts.sold_kwh) }</strong> };
    let share = locale::chance(facts.sold_kwh / facts.needed_kwh.max(1e-9));
    html! {
        <>
            <h2>{ text!("additions-screen-the-heat") }</h2>
            <p class="sentence">{ rich!("additions-screen-homes-get-kwh-heat", kwh, share) }</p>
            <p class="help">
                { text!("additions-screen-coldest-hour-needs-kw", peak_kw = locale::rough(facts.peak_kw)) }
                { " " }
                if !takes.is_empty() { { text!("additions-screen-it-takes", takes) }{ " " } }
                if let Some(cop) = facts.seasonal_cop {
                    { text!("additions-screen-heat-pumps-give-kwh", kwh = ui.locale.figure(&Figure::Ratio(cop))) }
                    { " " }
                }
                { text!(
                    "additions-screen-homes-burn-kwh-less",
                    displaced_fuel_kwh = locale::rough(facts.displaced_fuel_kwh)
                ) }
            </p>
            { by_month(text!("additions-screen-heat-made-each-month"), &facts.sources) }
        </>
    }
}

fn off_grid(facts: &OffGridFacts) -> Html {
    let litres = html! { <strong data-figure="litres">{ locale::rough(facts.litres) }</strong> };
    let unmet = match facts.unmet_hours {
        0 => text!("additions-screen-all-use-met-ordinary").into(),
        count => text!(
            "additions-screen-kwh-not-met-hour",
            kwh = locale::rough(facts.unmet_kwh),
            hours = locale::whole(count as f64),
            count
        ),
    };
    html! {
        <>
            <h2>{ text!("additions-screen-the-supply") }</h2>
            <p class="sentence">
                { rich!(
                    "additions-screen-generator-burns-litres-year",
                    alone = locale::rough(facts.litres_alone),
                    litres
                ) }
            </p>
            <p class="help" data-figure="unmet">
                { unmet }
                { " " }
                { text!("additions-screen-peak-kw-price-customers", peak_kw = locale::rough(facts.peak_kw)) }
            </p>
            { by_month(text!("additions-screen-power-supplied-each-month"), &facts.sources) }
        </>
    }
}
