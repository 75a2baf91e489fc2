//! The project: everything the user has entered, as it is saved.

pub mod additions;
pub mod bills;
pub mod cooperative;
pub mod costs;
pub mod deadlines;
pub mod decision;
pub mod heat;
pub mod household;
pub mod income;
pub mod loans;
pub mod members;
pub mod meter;
pub mod offer;
pub mod options;
pub mod plan;
pub mod plant;
#[cfg(test)]
mod schema;
pub mod settings;
pub mod site;
pub mod solar;
pub mod structures;
pub mod tariff;
pub mod tax;
pub mod timing;
pub mod turbine;
mod usual_credit;
pub mod weather;
pub mod when;
pub mod wind;
pub mod wind_record;

pub use options::StructureKind;

use crate::input::*;
use crate::rules::RulePack;
use bills::{Bills, Metering, SharingRule};
use costs::Costs;
use decision::{Decision, Sizing, Uncertainty};
use household::Household;
use income::Income;
use members::{ActualYear, ExpectedMembers, REGISTER, Register};
use messages::text;
use options::OwnershipOption;
use plant::Plant;
use settings::Settings;
use solar::Solar;
use wind::Wind;

pub(crate) const FORMAT: &str = "commonwatt";
pub(crate) const VERSION: f64 = 1.0;

inputs! {
    /// The project file.
    struct Contents(cx) {
        format: String = FORMAT.into() => spec("input-project-format"), if false;
        version: Count = n(VERSION) => spec("input-project-version"), if false;
        name: String = text!("project-my-project").into() => spec("input-project-name");
        notes: String = String::new() => spec("input-project-notes");
        settings: Settings = Settings::fresh(cx) => spec("input-project-settings");
        plant: Plant = Plant::fresh(cx) => spec("input-project-plant");
        bills: Bills = Bills::fresh(cx) => spec("input-project-bills");
        costs: Costs = Costs::fresh(cx) => spec("input-project-costs");
        income: Income = Income::fresh(cx) => spec("input-project-income");
        options: Vec<OwnershipOption> = vec![OwnershipOption::fresh(cx)]
            => spec("input-project-options").range(1.0, 40.0);
        selected_option: Count = n(0.0) => spec("input-project-selected-option").range(0.0, 39.0), if false;
        comparison: Decision = Decision::fresh(cx) => spec("input-project-comparison");
        risk: Uncertainty = Uncertainty::fresh(cx) => spec("input-project-risk");
        sizing: Option<Sizing> = None => spec("input-project-sizing");
        household: Option<Household> = None => spec("input-project-household");
        actual_years: Vec<ActualYear> = Vec::new() => spec("input-project-actual-years").range(0.0, 50.0);
        expected_members: Option<ExpectedMembers> = None => spec("input-project-expected-members");
        members: Register = Register::default() => REGISTER;
    }
}

impl Context {
    pub fn of_country(pack: &'static RulePack) -> Self {
        Self {
            pack,
            solar: false,
            wind: false,
            site: None,
            hourly_sun: false,
            solar_kw: 0.0,
            capacity_kw: 0.0,
            solar_uncertainty: Solar::usual_uncertainty(None, None, 0.0),
            wind_uncertainty: Wind::usual_uncertainty(None),
            shares_by_key: false,
            is_net_billed: false,
            has_host: false,
            is_off_grid: false,
            turbines: 0.0,
            battery_kwh: None,
            heated_homes: None,
            years: 25,
            minor_digits: pack.currency.minor_digits(),
            in_service: pack.as_of,
        }
    }
}

impl Contents {
    pub fn context(&self) -> Context {
        let plant = &self.plant;
        let pack = RulePack::of(self.settings.country);
        Context {
            pack,
            solar: plant.solar.is_some(),
            wind: plant.wind.is_some(),
            site: plant.position(),
            hourly_sun: plant.position().is_some(),
            solar_kw: plant.solar_kw(),
            capacity_kw: plant.capacity_kw(),
            solar_uncertainty: Solar::usual_uncertainty(
                plant.solar.as_ref(),
                plant.site.as_ref(),
                pack.planning.solar_kwh_per_kw,
            ),
            wind_uncertainty: Wind::usual_uncertainty(plant.wind.as_ref()),
            shares_by_key: self
                .bills
                .sharing
                .as_ref()
                .is_some_and(|sharing| sharing.rule != SharingRule::Dynamic),
            is_net_billed: self
                .bills
                .host
                .as_ref()
                .is_some_and(|host| host.metering == Metering::NetBilling),
            has_host: self.bills.host.is_some(),
            is_off_grid: plant.off_grid.is_some(),
            turbines: plant.wind.as_ref().map_or(0.0, Wind::turbines),
            battery_kwh: plant.battery.as_ref().map(|battery| battery.capacity_kwh.get()),
            heated_homes: plant.heat.as_ref().map(|heat| heat.homes.get()),
            years: self.settings.years.whole(),
            minor_digits: self.settings.currency.minor_digits(),
            in_service: self.settings.in_service(),
        }
    }

    /// 0 if there is none.
    pub fn last_actual_year(&self) -> usize {
        self.actual_years.iter().map(|actual| actual.year.whole()).max().unwrap_or(0)
    }
}
