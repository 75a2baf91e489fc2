//! How far output may fall short of its central estimate.

use crate::KilowattHours;

/// The chance that output is at least a stated figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exceedance {
    P50,
    P75,
    P90,
    P99,
}

impl Exceedance {
    fn standard_deviations(self) -> f64 {
        match self {
            Self::P50 => 0.0,
            Self::P75 => 0.674_489_75,
            Self::P90 => 1.281_551_57,
            Self::P99 => 2.326_347_87,
        }
    }
}

/// Standard deviations of a year's output, taken as normal and independent.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Spread {
    /// An error in the estimate, which is the same in every year.
    pub bias: KilowattHours,
    /// Weather, which averages out over the years.
    pub yearly: KilowattHours,
}

impl Spread {
    pub fn and(self, other: Self) -> Self {
        Self {
            bias: KilowattHours(self.bias.0.hypot(other.bias.0)),
            yearly: KilowattHours(self.yearly.0.hypot(other.yearly.0)),
        }
    }

    /// Nine times in ten, the long-run mean is between these.
    pub fn range(self, central: KilowattHours) -> [KilowattHours; 2] {
        [-1.644_853_63, 1.644_853_63]
            .map(|deviations| KilowattHours((central.0 + deviations * self.bias.0).max(0.0)))
    }

    /// The mean yearly output over a run of years.
    pub fn level(self, central: KilowattHours, chance: Exceedance, years: usize) -> KilowattHours {
        let deviation = self.bias.0.hypot(self.yearly.0 / (years as f64).sqrt());
        KilowattHours((central.0 - chance.standard_deviations() * deviation).max(0.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One year: √(30² + 40²) = 50. Ten: √(30² + 40²/10) = 32.558. The normal table gives 1.2816.
    #[test]
    fn weather_averages_out_and_bias_does_not() {
        let spread = Spread { bias: KilowattHours(30.0), yearly: KilowattHours(40.0) };
        let level = |chance, years| spread.level(KilowattHours(1000.0), chance, years).0;
        assert_eq!(level(Exceedance::P50, 1), 1000.0);
        assert!((level(Exceedance::P75, 1) - 966.28).abs() < 0.01);
        assert!((level(Exceedance::P90, 1) - 935.92).abs() < 0.01);
        assert!((level(Exceedance::P90, 10) - 958.28).abs() < 0.01);
        assert!((level(Exceedance::P99, 1) - 883.68).abs() < 0.01);
    }
}
