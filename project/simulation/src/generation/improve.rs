//! Inputs whose best value can be searched for.

use super::{plan, solar, wind};
use energy_core::pv;
use energy_core::wind::better_layout;
use messages::{Message, say};
use model::Project;
use model::file::plan::Spot;
use model::file::plant::Plant;
use model::input::{n, no_such_edit};

/// The project with the input at `path`, a tilt or the turbines' places, at the value that makes most power.
pub fn improve(project: &Project, path: &str) -> Result<Project, Message> {
    let mut improved = project.clone();
    let plant = &mut improved.unchecked_mut().plant;
    let array = path
        .strip_prefix("plant.solar.arrays.")
        .and_then(|rest| rest.strip_suffix(".tilt_deg")?.parse().ok());
    match array {
        Some(index) => tilt_best(plant, index).ok_or_else(no_such_edit),
        None if path == plan::TURBINES => {
            move_turbines(plant).ok_or_else(|| say!("improve-search-found-no-better"))
        }
        None => Err(no_such_edit()),
    }?;
    Ok(improved)
}

fn tilt_best(plant: &mut Plant, index: usize) -> Option<()> {
    let panels = plant.solar.as_ref()?;
    let array = solar::array(panels, panels.arrays.get(index)?);
    let tilt =
        solar::with_weather(plant, Some(panels), |weather, _| pv::best_tilt(weather, &array));
    plant.solar.as_mut()?.arrays[index].tilt_deg = n(tilt.0);
    Some(())
}

fn move_turbines(plant: &mut Plant) -> Option<()> {
    let turbines = plant.wind.as_ref()?;
    let model = wind::Model::new(turbines)?;
    let site = plan::Site::new(turbines, turbines.plan.as_ref()?);
    let layout = better_layout(&site.farm(model.turbine()), &model.at_hub()?, &site.limits())
        .filter(|layout| site.limits().breaches(layout).is_empty())?;
    plant.wind.as_mut()?.plan.as_mut()?.turbines =
        layout.iter().map(|at| Spot::at(at.east.0, at.north.0)).collect();
    Some(())
}
