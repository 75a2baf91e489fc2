//! One user of the power, with a load and a tariff.

use super::Bill;
use super::meter::{Billed, Meter};
use crate::generation::typical_days;
use energy_core::{Fraction, HOURS_IN_YEAR};
use model::file::bills::Metering;
use model::file::meter::Load;
use model::file::plant::Plant;
use model::file::tariff::Tariff;

pub(super) struct Customer {
    name: String,
    pub count: f64,
    /// Of one customer.
    pub key: Fraction,
    /// Before any demand management.
    pub load: Vec<f64>,
    pub meter: Meter,
    monthly_without: [f64; 12],
}

/// What one customer gets from a year's output.
pub(super) struct Supply {
    /// After any demand management.
    pub load: Vec<f64>,
    /// Negative while a battery charges from the grid.
    pub hourly: Vec<f64>,
    pub billed: Billed,
}

pub(super) fn on_the_wall(plant: &Plant, load: &Load, yearly_kwh: f64) -> Vec<f64> {
    plant.clock.on_the_wall(&load.0.scaled_to(yearly_kwh), load.0.times)
}

/// The part of each hour's use that falls in each of its quarters. None without such readings.
pub(super) fn quarters_on_the_wall(plant: &Plant, load: &Load) -> Option<[Vec<f64>; 4]> {
    let quarters = load.0.quarter_hours.as_ref()?;
    let mut shares =
        quarters.each_ref().map(|shares| plant.clock.on_the_wall(shares.values(), load.0.times));
    for hour in 0..HOURS_IN_YEAR {
        let whole: f64 = shares.iter().map(|quarter| quarter[hour].max(0.0)).sum();
        for quarter in &mut shares {
            quarter[hour] = if whole > 0.0 { quarter[hour].max(0.0) / whole } else { 0.25 };
        }
    }
    Some(shares)
}
impl Customer {
    pub(super) fn new(
        name: &str,
        plant: &Plant,
        (load, yearly_kwh): (&Load, f64),
        tariff: &Tariff,
        supplied_already: &[f64],
    ) -> Self {
        let meter = Meter::new(&tariff.0, load.0.dates.weekends());
        let mut load = on_the_wall(plant, load, yearly_kwh);
        load.iter_mut()
            .zip(supplied_already)
            .for_each(|(load, met)| *load = (*load - met).max(0.0));
        let monthly_without =
            meter.bills(&load, &[0.0; HOURS_IN_YEAR], true, &Metering::Uncredited).monthly;
        Self { name: name.into(), count: 1.0, key: Fraction(1.0), load, meter, monthly_without }
    }

    pub(super) fn one_of(self, count: f64, their_key: f64) -> Self {
        Self { count, key: Fraction(their_key / count), ..self }
    }

    pub(super) fn saving(&self, supply: &Supply) -> f64 {
        self.monthly_without.iter().sum::<f64>() - supply.billed.monthly.iter().sum::<f64>()
    }

    pub(super) fn bill(&self, supply: &Supply, is_host: bool) -> Bill {
        let matched =
            supply.hourly.iter().zip(&supply.load).map(|(supplied, load)| supplied.min(*load));
        Bill {
            name: self.name.clone(),
            is_host,
            customers: self.count as usize,
            load_kwh: self.load.iter().sum(),
            supplied_kwh: supply.hourly.iter().sum(),
            matched_kwh: matched.sum::<f64>().max(0.0),
            monthly_without: self.monthly_without,
            monthly_with: supply.billed.monthly,
            lapsed_kwh: supply.billed.lapsed_kwh,
            saving: self.saving(supply),
            typical_days_kw: typical_days(&self.load),
        }
    }
}
