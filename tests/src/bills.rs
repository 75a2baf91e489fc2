//! Bill cases.

use crate::{Draft, Inputs};
use anyhow::{Context, Result, bail};
use model::{Edit, Project, StructureKind};
use serde_json::{Value, json};

const TARIFF: &str = "bills.host.tariff";

pub(crate) fn project(inputs: Inputs) -> Result<Project> {
    let mut draft = Draft::blank(StructureKind::SoleOwner);
    draft.open("plant.known_output", "").load("hourly", inputs.text("generation_kw_file"))?;
    let unscaled = simulation::energy(&draft.project()?).annual_kwh;
    if let Some(scale) = inputs.0["generation_scale"].as_f64().filter(|&scale| scale != 1.0) {
        draft.set("first_year_kwh", unscaled * scale);
    }
    draft.at("").open("bills.host", "").load("load", inputs.text("load_kw_file"))?;
    match inputs.text("metering") {
        "net_billing_hourly" => draft.choose("metering", "net_billing"),
        "net_metering_kwh_rollover" => draft
            .open("metering", "net_metering")
            .set("year_end_price", inputs.number("year_end_surplus_per_kwh")),
        other => bail!("the metering {other} is not modelled"),
    };
    draft.at("income.lines.0").choose("earning", "own_bill");
    draft.at(TARIFF).set("fixed_per_month", inputs.number("fixed_charge_per_month"));
    for (index, period) in inputs.list("energy_periods").enumerate() {
        if index == 0 {
            draft.at(&format!("{TARIFF}.periods.0"))
        } else {
            draft.at(TARIFF).add("periods")
        }
        .set("price", period.number("buy_per_kwh"))
        .set("export_price", period.number("sell_per_kwh"));
        let owner = format!("{TARIFF}.periods.{index}");
        set_times(&mut draft, &owner, &|time| index > 0 && covers(period, time));
    }
    demand(inputs, &mut draft);
    draft.project()
}

/// A month from 0, an hour, and whether it is the weekend.
type Time = (usize, usize, bool);

fn covers(period: Inputs, (month, hour, is_weekend): Time) -> bool {
    let figures = |key| {
        period
            .list(key)
            .filter_map(|figure| figure.0.as_u64())
            .map(|figure| figure as usize)
            .collect::<Vec<_>>()
    };
    let in_hours = match figures("hours_from_to")[..] {
        [from, to] if from < to => (from..to).contains(&hour),
        [from, to] => !(to..from).contains(&hour),
        _ => true,
    };
    in_hours
        && (figures("months").is_empty() || figures("months").contains(&(month + 1)))
        && !(is_weekend && period.flag("weekdays_only"))
}

/// A demand period has only the hours that no later one takes, while our charges may overlap.
fn demand(inputs: Inputs, draft: &mut Draft) {
    let periods: Vec<Inputs> = inputs.list("demand_periods").collect();
    let charges = periods
        .iter()
        .map(|period| period.number("charge_per_kw"))
        .enumerate()
        .map(|(index, price)| (Some(index), price));
    let charges = [(None, inputs.number("monthly_peak_charge_per_kw"))]
        .into_iter()
        .chain(charges)
        .filter(|&(_, price)| price != 0.0);
    for (added, (index, price)) in charges.enumerate() {
        draft.at(TARIFF).add("demand").set("price", price);
        let period_at =
            |time| periods.iter().rposition(|&period| covers(period, time)).unwrap_or(0);
        set_times(draft, &format!("{TARIFF}.demand.{added}"), &|time| {
            index == Some(period_at(time))
        });
    }
}

fn set_times(draft: &mut Draft, owner: &str, applies: &dyn Fn(Time) -> bool) {
    let had_one = owner.contains("periods") && !owner.ends_with(".0");
    for (month, is_weekend) in (0..12).flat_map(|month| [(month, false), (month, true)]) {
        let hours: Vec<String> = (0..24)
            .filter(|&hour| applies((month, hour, is_weekend)))
            .map(|hour| hour.to_string())
            .collect();
        if !hours.is_empty() {
            let days = if is_weekend { "weekends" } else { "weekdays" };
            draft
                .at(owner)
                .add("when")
                .type_in("months", &(month + 1).to_string())
                .type_in("hours", &hours.join(","))
                .choose("days", days);
        }
    }
    if had_one {
        draft.at(owner).edit("when", Edit::Remove(0));
    }
}

pub(crate) fn answer(project: &Project) -> Result<Value> {
    let energy = simulation::energy(project);
    let bill = energy.bills.first().context("the project has no host")?;
    Ok(json!({
        "annual_load_kwh": bill.load_kwh,
        "annual_generation_kwh": energy.annual_kwh,
        "annual_hourly_export_kwh": bill.supplied_kwh - bill.matched_kwh,
        "annual_saving": bill.saving,
        "monthly_bill_without_system": bill.monthly_without,
        "monthly_bill_with_system": bill.monthly_with,
    }))
}
