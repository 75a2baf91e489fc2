//! A country's starting figures, in its own currency. They are assumptions, not rules.

use messages::Text;
use serde::Deserialize;

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Planning {
    pub solar_kwh_per_kw: f64,
    pub co2_kg_per_kwh: f64,
    pub household_kwh: f64,
    /// The part of the household price that shared power still pays.
    pub network_charge: f64,
    pub roof_cost: BySize,
    pub ground_cost: BySize,
    pub solar_upkeep_per_kw: f64,
    pub wind_cost: BySize,
    pub wind_upkeep_per_kw: f64,
    pub household_price: f64,
    pub business_price: f64,
    /// A region's name in the atlas, with its own household and business prices.
    #[serde(default)]
    regions: Vec<(String, f64, f64)>,
    /// What a host pays the project, as a share of the business price.
    host_pays: f64,
    /// Where custom sets what members pay.
    #[serde(default)]
    shared_price: Option<f64>,
    pub grid_price: f64,
    /// Gas, per kWh.
    pub fuel_price: f64,
    pub diesel_price: f64,
    pub loan_rate: f64,
    pub lease_rate: f64,
    pub note_rate: f64,
    pub share_interest: f64,
    /// Accounts, a register and fees, each year.
    pub society_cost: f64,
    /// For a plant that is not on a roof.
    pub property_tax_per_kw: f64,
    /// Costs and prices that were once the defaults, each after the end of its input's path. A saved project that still
    /// has one is still resting on a guess.
    #[serde(default)]
    pub former_sums: Vec<(String, f64)>,
    /// The keys of a home's and a business's standard patterns, if not the European ones.
    #[serde(default)]
    pub load_shapes: Option<[String; 2]>,
}

/// Sizes in kW, rising, each with its cost per kW.
#[derive(Debug, PartialEq, Deserialize)]
pub struct BySize(Vec<(f64, f64)>);

impl BySize {
    /// To the nearest ten. Between sizes, each doubling takes off the same sum.
    pub fn per_kw(&self, kw: f64) -> f64 {
        let above = self.0.partition_point(|&(size, _)| size < kw);
        let [low, high] =
            [above.saturating_sub(1), above.min(self.0.len() - 1)].map(|at| self.0[at]);
        let along = if high.0 > low.0 { (kw / low.0).ln() / (high.0 / low.0).ln() } else { 0.0 };
        ((low.1 + along * (high.1 - low.1)) / 10.0).round() * 10.0
    }
}

/// For a kWh at one place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Prices {
    /// What each pays the utility.
    pub household: f64,
    pub business: f64,
    /// What each pays the project.
    pub host: f64,
    pub shared: f64,
}

impl Planning {
    /// `place` is a name from the atlas, such as “Golden, Colorado, United States”.
    pub fn prices(&self, place: &str) -> Prices {
        let region = place.rsplit(", ").nth(1).filter(|_| place.matches(", ").count() > 1);
        let own = self.regions.iter().find(|(name, ..)| Some(name.as_str()) == region);
        let (household, business) =
            own.map_or((self.household_price, self.business_price), |own| (own.1, own.2));
        let rounded = |price: f64| (price * 1e3).round() / 1e3;
        // Members save the same share of their price as a host does, if the grid pays no more.
        let shared = rounded(household * self.host_pays - self.network_charge).max(self.grid_price);
        Prices {
            household,
            business,
            host: rounded(business * self.host_pays),
            shared: self.shared_price.unwrap_or(shared),
        }
    }
}

/// The planning figures, in the groups that share a source.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum PlanningFigure {
    SolarCost,
    WindCost,
    RunningCosts,
    HouseholdPrice,
    BusinessPrice,
    GridPrice,
    Sharing,
    FuelPrice,
    Interest,
    SolarOutput,
    Co2,
}

impl PlanningFigure {
    pub const ALL: [(Self, Text); 11] = [
        (Self::SolarCost, Text("planning-solar-cost")),
        (Self::WindCost, Text("planning-wind-cost")),
        (Self::RunningCosts, Text("planning-running-costs")),
        (Self::HouseholdPrice, Text("planning-household-price")),
        (Self::BusinessPrice, Text("planning-business-price")),
        (Self::GridPrice, Text("planning-grid-price")),
        (Self::Sharing, Text("planning-sharing")),
        (Self::FuelPrice, Text("planning-fuel-price")),
        (Self::Interest, Text("planning-interest")),
        (Self::SolarOutput, Text("planning-solar-output")),
        (Self::Co2, Text("planning-co2")),
    ];
}
