//! What each source of heat gives for what it takes.

use crate::{Celsius, Fraction, Kilowatts};
use oorandom::Rand32;

const KELVIN: f64 = 273.15;
/// How much colder than its source the evaporator runs, with defrosting counted in.
const AIR_APPROACH: f64 = 5.0;
const GROUND_APPROACH: f64 = 3.0;
const HIGHEST_COP: f64 = 7.0;
const SEED: u64 = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HeatSource {
    Air,
    /// At the air's yearly mean.
    Ground(Celsius),
}

#[derive(Clone, Copy, Debug)]
pub struct HeatPump {
    pub source: HeatSource,
    /// The share of Carnot's limit that it reaches.
    pub quality: Fraction,
}

impl HeatPump {
    /// Heat for each unit of power. The limit is Moore's (2014) eq. 14.
    pub fn cop(&self, air: Celsius, water: Celsius) -> f64 {
        let cold = match self.source {
            HeatSource::Air => air.0 - AIR_APPROACH,
            HeatSource::Ground(ground) => ground.0 - GROUND_APPROACH,
        };
        (self.quality.0 * (water.0 + KELVIN) / (water.0 - cold).max(1.0)).clamp(1.0, HIGHEST_COP)
    }
}

/// With the coefficients of its test certificate (ISO 9806).
#[derive(Clone, Copy, Debug)]
pub struct Collector {
    pub square_metres: f64,
    pub optical_efficiency: Fraction,
    /// W/m²·K and W/m²·K².
    pub a1: f64,
    pub a2: f64,
}

impl Collector {
    /// `light` is W/m² on its plane.
    pub fn heat(&self, light: f64, fluid: Celsius, air: Celsius) -> Kilowatts {
        let warmer = (fluid.0 - air.0).max(0.0);
        let watts =
            self.optical_efficiency.0 * light - self.a1 * warmer - self.a2 * warmer * warmer;
        Kilowatts(self.square_metres * watts.max(0.0) / 1000.0)
    }
}

/// Combined heat and power. Efficiencies are shares of the fuel.
#[derive(Clone, Copy, Debug)]
pub struct Chp {
    pub power: Kilowatts,
    pub power_efficiency: Fraction,
    pub heat_efficiency: Fraction,
    /// It is off, or above this share of its rating.
    pub lowest_load: Fraction,
}

/// Adds cold and mild spells of some days, of about ±3 °C, to a year made from monthly means.
/// They cancel within each month.
pub fn varied_by_day(air: &[f64]) -> Vec<f64> {
    let mut random = Rand32::new(SEED);
    let mut spell = 0.0;
    let mut varied = air.to_vec();
    for month in (0..12).map(crate::hours_of_month) {
        let next = |_| {
            spell = 0.7 * spell + 7.4 * (f64::from(random.rand_float()) - 0.5);
            spell
        };
        let spells: Vec<f64> = (0..month.len() / 24).map(next).collect();
        let mean = spells.iter().sum::<f64>() / spells.len() as f64;
        for (day, spell) in varied[month].chunks_mut(24).zip(spells) {
            day.iter_mut().for_each(|celsius| *celsius += spell - mean);
        }
    }
    varied
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 323.15 K over a lift of 50 K is 6.463, and over 43 K is 7.515.
    #[test]
    fn the_cop_is_a_share_of_carnots() {
        let pump = |source| HeatPump { source, quality: Fraction(0.5) };
        assert!((pump(HeatSource::Air).cop(Celsius(5.0), Celsius(50.0)) - 3.2315).abs() < 1e-4);
        assert!(
            (pump(HeatSource::Ground(Celsius(10.0))).cop(Celsius(-20.0), Celsius(50.0)) - 3.7576)
                .abs()
                < 1e-4
        );
    }

    /// 0.8 × 800 − 3.5 × 40 − 0.015 × 1,600 is 476 W/m². Bhalla's 30.71 m² at 63% give 19.33 kW.
    #[test]
    fn a_collector_loses_more_the_warmer_it_is() {
        let flat = Collector {
            square_metres: 10.0,
            optical_efficiency: Fraction(0.8),
            a1: 3.5,
            a2: 0.015,
        };
        assert!((flat.heat(800.0, Celsius(50.0), Celsius(10.0)).0 - 4.76).abs() < 1e-9);
        assert_eq!(flat.heat(100.0, Celsius(50.0), Celsius(10.0)).0, 0.0);
        let published = Collector {
            square_metres: 30.71,
            optical_efficiency: Fraction(0.63),
            a1: 0.0,
            a2: 0.0,
        };
        assert!((published.heat(1000.0, Celsius(47.5), Celsius(25.0)).0 - 19.33).abs() < 0.05);
    }
}
