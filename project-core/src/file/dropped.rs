//! Where a file of any kind belongs in a project.

use super::Project;
use crate::message::say;
use crate::{Edit, FileKind, Message, import};

#[doc(hidden)]
impl Project {
    /// The path of the input that takes the file in this edit, told by its content.
    pub fn home_for(&self, file: &Edit) -> Result<&'static str, Message> {
        let kind = match file {
            Edit::Load(_, bytes) => import::recognise(bytes)?,
            _ => import::table_in(file)?.kind,
        };
        let plant = &self.0.plant;
        let bills = &self.0.bills;
        let is_shared = bills.host.is_none() && bills.sharing.is_some();
        Ok(match kind {
            FileKind::Weather if plant.solar.is_some() => "plant.solar.weather",
            FileKind::Weather => {
                return Err(say!(
                    "This looks like solar weather, but the project has no solar panels. Switch them on under Site and energy, and drop it again. Turbines need a wind file or a mean speed."
                ));
            }
            FileKind::Wind | FileKind::Curve | FileKind::Operating if plant.wind.is_none() => {
                return Err(say!(
                    "This file is for wind turbines, but the project has none. Switch them on under Site and energy, and drop it again."
                ));
            }
            FileKind::Wind => "plant.wind.record",
            FileKind::Curve | FileKind::Operating => "plant.wind.turbine",
            FileKind::Production => "plant.known_output.hourly",
            FileKind::Load if is_shared => "bills.sharing.groups.0.load",
            FileKind::Load => "bills.host.load",
            FileKind::Tariff if is_shared => "bills.sharing.tariff.origin",
            FileKind::Tariff => "bills.host.tariff.origin",
            FileKind::Members => "members",
        })
    }

    /// Switches on the part that the file needs, where that adds no plant with a made-up size.
    pub(super) fn with_file(&self, file: &Edit) -> Result<Self, Message> {
        let home = self.home_for(file)?;
        let part =
            ["bills.host", "plant.known_output"].into_iter().find(|part| home.starts_with(part));
        part.map_or_else(|| Ok(self.clone()), |part| self.edit(part, &Edit::Switch(true)))?
            .edit(home, file)
    }
}
