//! Yield cases.

use crate::{Draft, Inputs};
use anyhow::{Result, bail, ensure};
use project_core::{Project, StructureKind};
use serde_json::{Value, json};

pub(crate) fn project(inputs: Inputs) -> Result<Project> {
    let mut draft = Draft::blank(StructureKind::SoleOwner);
    if inputs.part("arrays").is_some() {
        solar(inputs, &mut draft)?;
    } else if inputs.part("power_curve_file").is_some() {
        wind(inputs, &mut draft)?;
    } else {
        bail!("bills are not modelled");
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
        .set("albedo", inputs.number("albedo"));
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
            other => bail!("the mount {other} is not modelled"),
        };
    }
    draft.at("plant.solar").edit("arrays", project_core::Edit::Remove(0));
    Ok(())
}

fn wind(inputs: Inputs, draft: &mut Draft) -> Result<()> {
    ensure!(inputs.list("turbine_positions_east_north_m").count() == 1, "wakes are not modelled");
    draft
        .open("plant.wind", "")
        .load("turbine", inputs.text("power_curve_file"))?
        .set("rated_kw", inputs.number("rated_power_kw"))
        .set("hub_height_m", inputs.number("hub_height_m"))
        .set("losses", inputs.number("other_losses_pct") / 100.0)
        .set("shear", inputs.number("shear_exponent"));
    if inputs.part("weather_file").is_some() {
        draft.load("record", inputs.text("weather_file"))?;
    } else {
        draft
            .set("mean_speed_m_s", inputs.number("mean_wind_speed_m_s"))
            .set("mean_speed_height_m", inputs.number("mean_wind_height_m"))
            .set("weibull_k", inputs.number("weibull_k"));
    }
    Ok(())
}

pub(crate) fn answer(project: &Project) -> Value {
    let energy = project.energy();
    json!({
        "annual_ac_kwh": energy.solar_kwh,
        "monthly_ac_kwh": energy.monthly_kwh,
        "annual_net_kwh": energy.wind_kwh,
        "annual_gross_kwh": energy.wind_gross_kwh,
        "monthly_net_kwh": energy.monthly_kwh,
        "mean_hub_wind_m_s": energy.mean_hub_wind_m_s,
    })
}
