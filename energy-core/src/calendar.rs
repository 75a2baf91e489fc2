//! The 365-day year that every simulation runs over.

use crate::KilowattHours;
use std::ops::Range;

pub const HOURS_IN_YEAR: usize = 8760;
pub const DAYS_IN_MONTH: [usize; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/// Months and days count from 0.
pub(crate) fn month_of_day(day: usize) -> usize {
    (0..11).find(|&month| hours_of_month(month).end > day * 24).unwrap_or(11)
}

pub fn hours_of_month(month: usize) -> Range<usize> {
    let start = DAYS_IN_MONTH[..month].iter().sum::<usize>() * 24;
    start..start + DAYS_IN_MONTH[month] * 24
}

/// Energy delivered in each hour of a year, on the weather record's clock.
#[derive(Clone, Debug, PartialEq)]
pub struct HourlyOutput(pub(crate) Vec<f64>);

impl HourlyOutput {
    pub fn annual(&self) -> KilowattHours {
        KilowattHours(self.0.iter().sum())
    }

    pub fn monthly(&self) -> [KilowattHours; 12] {
        std::array::from_fn(|month| KilowattHours(self.0[hours_of_month(month)].iter().sum()))
    }

    pub fn into_kwh(self) -> Vec<f64> {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_steady_kilowatt_gives_each_month_its_hours() {
        let output = HourlyOutput(vec![1.0; HOURS_IN_YEAR]);
        assert_eq!(output.annual(), KilowattHours(8760.0));
        assert_eq!(output.monthly()[1], KilowattHours(672.0));
        assert_eq!(output.monthly()[11], KilowattHours(744.0));
        assert_eq!([0, 30, 31, 58, 59, 364].map(month_of_day), [0, 0, 1, 1, 2, 11]);
    }
}
