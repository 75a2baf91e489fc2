//! A year of hourly amounts, summed up.

use energy_core::{DAYS_IN_MONTH, hours_of_month};

pub(crate) fn monthly(hourly: &[f64]) -> [f64; 12] {
    std::array::from_fn(|month| hourly[hours_of_month(month)].iter().sum())
}

pub(crate) fn typical_days(hourly: &[f64]) -> [[f64; 24]; 12] {
    std::array::from_fn(|month| {
        let mut sums = [0.0; 24];
        for day in hourly[hours_of_month(month)].as_chunks::<24>().0 {
            sums.iter_mut().zip(day).for_each(|(sum, kwh)| *sum += kwh);
        }
        sums.map(|sum| sum / DAYS_IN_MONTH[month] as f64)
    })
}
