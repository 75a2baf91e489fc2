//! What each added part does in its first year.

use crate::app::Ui;
use crate::locale;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::tables;
use analysis::Addition;
use messages::Figure;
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
            colour: if source.name == "Not met" { "c-lessor" } else { colour },
            values: source.monthly_kwh.into(),
        });
    let chart =
        Chart { title, axis: chart::months(), series: series.collect(), format: &locale::short };
    html! { <>{ chart.bars() }{ tables::of_charts(&[(&chart, chart::MONTHS.map(Into::into).into())]) }</> }
}

fn battery(ui: &Ui, facts: &BatteryFacts) -> Html {
    let days = [(0, "c-lender"), (6, "c-community")].map(|(month, colour)| Series {
        label: chart::MONTHS[month].into(),
        colour,
        values: facts.typical_days_kwh[month].into(),
    });
    let chart = Chart {
        title: "In store on an average day, in kWh",
        axis: chart::hours(),
        series: days.into(),
        format: &locale::short,
    };
    html! {
        <>
            <h2>{ "What the battery does" }</h2>
            <p class="sentence">
                { "It gives back " }<strong data-figure="battery-kwh">{ locale::rough(facts.given_kwh) }</strong>{ " kWh a year" }
                if let Some(cost) = facts.cost_per_kwh { { format!(", and each costs {} in battery", ui.locale.figure(&Figure::Price((cost * 100.0).round() / 100.0))) } }
                { "." }
            </p>
            <p class="help">
                { format!("That is {} full cycles, and {} kWh are lost on the way. It is replaced after {} years. ", locale::whole(facts.cycles), locale::rough(facts.taken_kwh - facts.given_kwh), facts.life_years) }
                if facts.saving >= 1.0 { { format!("It takes {} a year off the building's bill. ", ui.locale.rough_money(facts.saving)) } }
                { "The cost leaves out interest and the power that charges it." }
            </p>
            { chart.lines() }
            { tables::of_charts(&[(&chart, chart::clock_hours())]) }
        </>
    }
}

fn demand(ui: &Ui, facts: &DemandFacts) -> Html {
    html! {
        <>
            <h2>{ "What demand management does" }</h2>
            <p class="sentence">
                { format!("Peaks fall by up to {} kW", locale::rough(facts.lowered_kw)) }
                if facts.saving.abs() >= 1.0 {
                    { ", and the building's bill by " }<strong data-figure="demand-saving">{ ui.locale.rough_money(facts.saving) }</strong>{ " a year" }
                }
                { "." }
            </p>
        </>
    }
}

fn heat(ui: &Ui, facts: &HeatFacts) -> Html {
    let takes = [
        (facts.own_power_kwh, "of the plant's power"),
        (facts.bought_power_kwh, "of bought power"),
        (facts.fuel_kwh, "of fuel"),
    ];
    let takes: Vec<String> = takes
        .iter()
        .filter(|(kwh, _)| *kwh >= 1.0)
        .map(|(kwh, what)| format!("{} kWh {what}", locale::rough(*kwh)))
        .collect();
    html! {
        <>
            <h2>{ "The heat" }</h2>
            <p class="sentence">
                { "The homes get " }<strong data-figure="heat-kwh">{ locale::rough(facts.sold_kwh) }</strong>
                { format!(" kWh of heat a year, which is {} of what they need.", locale::chance(facts.sold_kwh / facts.needed_kwh.max(1e-9))) }
            </p>
            <p class="help">
                { format!("The coldest hour needs {} kW. ", locale::rough(facts.peak_kw)) }
                if !takes.is_empty() { { format!("It takes {}. ", takes.join(" and ")) } }
                if let Some(cop) = facts.seasonal_cop { { format!("The heat pumps give {} kWh for each kWh of power (COP). ", ui.locale.figure(&Figure::Ratio(cop))) } }
                { format!("The homes burn {} kWh less fuel. The price of heat is under Costs and income.", locale::rough(facts.displaced_fuel_kwh)) }
            </p>
            { by_month("Heat made each month, in kWh", &facts.sources) }
        </>
    }
}

fn off_grid(facts: &OffGridFacts) -> Html {
    html! {
        <>
            <h2>{ "The supply" }</h2>
            <p class="sentence">
                { "The generator burns " }<strong data-figure="litres">{ locale::rough(facts.litres) }</strong>
                { format!(" litres a year. Alone it would burn {}.", locale::rough(facts.litres_alone)) }
            </p>
            <p class="help" data-figure="unmet">
                { match facts.unmet_hours {
                    0 => "All the use is met in an ordinary year. ".into(),
                    hours => format!("{} kWh are not met, in {} hours. ", locale::rough(facts.unmet_kwh), locale::whole(hours as f64)),
                } }
                { format!("The peak is {} kW. The price that customers pay is under Costs and income.", locale::rough(facts.peak_kw)) }
            </p>
            { by_month("Power supplied each month, in kWh", &facts.sources) }
        </>
    }
}
