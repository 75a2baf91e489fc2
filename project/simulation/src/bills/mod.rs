//! Matches the output to those who use it, hour by hour, and prices the difference on their bills.

mod checks;
mod customer;
mod facts;
mod market;
mod meter;
mod site;
mod uses;
mod yearly;

pub use facts::{Additions, BatteryFacts, DemandFacts, HeatFacts, OffGridFacts, Supplier};
pub use market::Capture;
pub(crate) use uses::Uses;
pub(crate) use yearly::Use;

use crate::generation::HeatNetwork;
use energy_core::Fraction;
use model::Notice;
use model::file::bills::Bills;
use model::file::plant::Plant;
use serde::Serialize;
use site::Site;

/// One customer's first year. For a group, that is any one of them. Money is in major units, and
/// is what goes to the utility: anything paid to the project for the power is not in it.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Bill {
    pub name: String,
    pub is_host: bool,
    pub customers: usize,
    pub load_kwh: f64,
    /// What it takes from the plant, including any that is exported for credit.
    pub supplied_kwh: f64,
    /// The part of that which meets its use in the same hour.
    pub matched_kwh: f64,
    /// Under net metering, credit that is left in December and is not paid for.
    pub lapsed_kwh: f64,
    pub monthly_without: [f64; 12],
    pub monthly_with: [f64; 12],
    pub saving: f64,
    /// For each month, its mean kW in each hour of the day.
    pub typical_days_kw: [[f64; 24]; 12],
}

/// The first year in full, and the totals for any other.
#[derive(Default)]
pub(crate) struct Matched {
    /// None if all of the output is.
    pub delivered: Option<Vec<f64>>,
    /// By hour, what the market pays for. None if that is all of the output.
    pub sold: Option<Vec<f64>>,
    pub bills: Vec<Bill>,
    pub additions: Additions,
    pub uses: Uses,
    /// By group and hour: what one of its customers gets from this plant and those that supply it first.
    pub shared: Vec<Vec<f64>>,
}

impl Matched {
    pub(crate) fn new(
        plant: &Plant,
        bills: &Bills,
        output: &[f64],
        heat: Option<HeatNetwork>,
        shared_already: &[Vec<f64>],
        notices: &mut Vec<Notice>,
    ) -> Self {
        let Some(site) = Site::new(plant, bills, output, heat, shared_already) else {
            return Self::default();
        };
        notices.extend(checks::all(plant, bills));
        let year = site.serve(1.0, Fraction(1.0));
        let totals = site.totals(&year);
        let host =
            site.host.iter().zip(&year.host).map(|((host, _), supply)| host.bill(supply, true));
        let groups = site
            .groups
            .iter()
            .zip(&year.groups)
            .map(|(group, supply)| group.customer.bill(supply, false));
        let bills: Vec<Bill> = host.chain(groups).collect();
        notices.extend(checks::lapsed_credit(&bills));
        let (additions, wear) = Additions::of(plant, &site, &year, &totals);
        let mut shared: Vec<Vec<f64>> =
            year.groups.into_iter().map(|supply| supply.hourly).collect();
        for (total, already) in shared.iter_mut().flatten().zip(shared_already.iter().flatten()) {
            *total += already;
        }
        let delivered = site.curtails().then_some(year.delivered);
        Self {
            bills,
            delivered,
            sold: Some(year.sold),
            shared,
            additions,
            uses: Uses::new(site, totals, wear),
        }
    }
}
