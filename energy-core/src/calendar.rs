//! The 365-day year that every simulation runs over.

use crate::KilowattHours;

pub const HOURS_IN_YEAR: usize = 8760;
pub const DAYS_IN_MONTH: [usize; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/// Energy delivered in each hour of a year, on the weather record's clock.
#[derive(Clone, Debug, PartialEq)]
pub struct HourlyOutput(pub(crate) Vec<f64>);

impl HourlyOutput {
    pub fn annual(&self) -> KilowattHours {
        KilowattHours(self.0.iter().sum())
    }

    pub fn monthly(&self) -> [KilowattHours; 12] {
        let mut hours = self.0.iter();
        DAYS_IN_MONTH.map(|days| KilowattHours(hours.by_ref().take(days * 24).sum()))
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
    }
}
