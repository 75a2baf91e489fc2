//! Yield cases.

use crate::{Draft, Inputs};
use anyhow::{Result, bail};
use model::{Project, StructureKind};
use serde_json::{Value, json};

pub(crate) fn project(inputs: Inputs) -> Result<Project> {
    let mut draft = Draft::blank(StructureKind::SoleOwner);
    if inputs.part("arrays").is_some() {
        solar(inputs, &mut draft)?;
    } else {
        wind(inputs, &mut draft)?;
    }
    draft.at("income").add("lines").type_in("name", "Power sold").choose("earning", "sale");
    draft.project()
}

fn solar(inputs: Inputs, draft: &mut Draft) -> Result<()> {
    draft
        .open("plant.solar", "")
        .load("weather", inputs.text("weather_file"))?
        .choose("module", inputs.text("module_type"))
        .set("dc_ac_ratio", inputs.number("dc_ac_ratio"))
        .set("inverter_efficiency", inputs.number("inverter_efficiency_pct") / 100.0)
        .set("system_losses", inputs.number("system_losses_pct") / 100.0)
        .set("albedo", inputs.0["albedo"].as_f64().unwrap_or(0.2))
        .switch("albedo_from_weather", inputs.text("albedo") == "from_weather_file");
    for array in inputs.list("arrays") {
        draft
            .at("plant.solar")
            .add("arrays")
            .set("capacity_kw", array.number("dc_capacity_kw"))
            .set("tilt_deg", array.number("tilt_deg"))
            .set("azimuth_deg", array.number("azimuth_deg_from_north"));
        match array.text("mount") {
            "fixed_roof" => draft.choose("mount", "roof"),
            "fixed_open_rack" => draft
                .open("mount", "rack")
                .set("ground_coverage", array.number("ground_coverage_ratio")),
            kind @ ("single_axis" | "single_axis_backtracking") => draft
                .open("mount", "tracker")
                .set("ground_coverage", array.number("ground_coverage_ratio"))
                .set("rotation_limit_deg", array.number("rotation_limit_deg"))
                .switch("backtracking", kind != "single_axis"),
            other => bail!("the mount {other} is not modelled"),
        };
    }
    draft.at("plant.solar").edit("arrays", model::Edit::Remove(0));
    Ok(())
}

fn wind(inputs: Inputs, draft: &mut Draft) -> Result<()> {
    draft
        .open("plant.wind", "")
        .load("turbine", inputs.text("power_curve_file"))?
        .set("rated_kw", inputs.number("rated_power_kw"))
        .set("hub_height_m", inputs.number("hub_height_m"))
        .set("rotor_diameter_m", inputs.number("rotor_diameter_m"))
        .set("shear.power.exponent", inputs.number("shear_exponent"))
        .clear("losses");
    if inputs.part("weather_file").is_some() {
        draft.load("record", inputs.text("weather_file"))?;
    } else {
        draft
            .set("mean_speed_m_s", inputs.number("mean_wind_speed_m_s"))
            .set("mean_speed_height_m", inputs.number("mean_wind_height_m"))
            .set("weibull_k", inputs.number("weibull_k"));
    }
    draft.add("losses").set("share", inputs.number("other_losses_pct") / 100.0);
    let positions: Vec<_> = inputs.list("turbine_positions_east_north_m").collect();
    draft.at("plant.wind").set("count", positions.len() as f64);
    // SAM works out no wakes from a mean speed.
    if positions.len() > 1 && inputs.part("weather_file").is_some() {
        draft.open("plan", "").set("wake_decay", inputs.number("wake_decay_constant"));
        for (index, position) in positions.iter().enumerate() {
            let metres = |axis: usize| position.0[axis].as_f64().unwrap_or_default();
            draft
                .at(&format!("plant.wind.plan.turbines.{index}"))
                .set("east_m", metres(0))
                .set("north_m", metres(1));
        }
    }
    Ok(())
}

pub(crate) fn answer(project: &Project) -> Value {
    let energy = simulation::energy(project);
    json!({
        "annual_ac_kwh": energy.solar_kwh,
        "monthly_ac_kwh": energy.monthly_kwh,
        "annual_net_kwh": energy.wind_kwh,
        "annual_gross_kwh": energy.wind_gross_kwh,
        "monthly_net_kwh": energy.monthly_kwh,
        "mean_hub_wind_m_s": energy.mean_hub_wind_m_s,
    })
}
