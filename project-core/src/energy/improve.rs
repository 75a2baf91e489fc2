//! Inputs whose best value can be searched for.

use super::{plan, solar, wind};
use crate::Message;
use crate::file::plan::Spot;
use crate::file::plant::Plant;
use crate::input::{n, no_such_edit};
use crate::message::say;
use energy_core::{pv, wind::better_layout};

impl Plant {
    pub(crate) fn improve(&mut self, path: &str) -> Result<(), Message> {
        let array = path
            .strip_prefix("plant.solar.arrays.")
            .and_then(|rest| rest.strip_suffix(".tilt_deg")?.parse().ok());
        match array {
            Some(index) => self.tilt_best(index).ok_or_else(no_such_edit),
            None if path == plan::TURBINES => self.move_turbines().ok_or_else(|| {
                say!("The search found no better layout that meets every limit. If one is broken, try fewer turbines or more land.")
            }),
            None => Err(no_such_edit()),
        }
    }

    fn tilt_best(&mut self, index: usize) -> Option<()> {
        let panels = self.solar.as_ref()?;
        let array = solar::array(panels, panels.arrays.get(index)?);
        let tilt =
            solar::with_weather(self, Some(panels), |weather, _| pv::best_tilt(weather, &array));
        self.solar.as_mut()?.arrays[index].tilt_deg = n(tilt.0);
        Some(())
    }

    fn move_turbines(&mut self) -> Option<()> {
        let turbines = self.wind.as_ref()?;
        let model = wind::Model::new(turbines)?;
        let site = plan::Site::new(turbines, turbines.plan.as_ref()?);
        let layout = better_layout(&site.farm(model.turbine()), &model.at_hub()?, &site.limits())
            .filter(|layout| site.limits().breaches(layout).is_empty())?;
        self.wind.as_mut()?.plan.as_mut()?.turbines =
            layout.iter().map(|at| Spot::at(at.east.0, at.north.0)).collect();
        Some(())
    }
}
