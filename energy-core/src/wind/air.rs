//! Air density, and what it does to a power curve.

use crate::{Celsius, Metres};

const GAS_CONSTANT_J_PER_KG_K: f64 = 287.058;
pub(super) const CURVE_DENSITY_KG_M3: f64 = 1.225;

/// Dry air, in kg/m³.
pub(super) fn density(pascals: f64, temperature: Celsius) -> f64 {
    pascals / (GAS_CONSTANT_J_PER_KG_K * (temperature.0 + 273.15))
}

/// Pressure in the International Standard Atmosphere.
pub(super) fn standard_pascals(elevation: Metres) -> f64 {
    101_325.0 * (1.0 - 2.25577e-5 * elevation.0).powf(5.25588)
}

/// Scales a speed to the one with the same power in the curve's air. IEC 61400-12-1.
pub(super) fn speed_factor(density_kg_m3: f64) -> f64 {
    (density_kg_m3 / CURVE_DENSITY_KG_M3).cbrt()
}

/// The same for many hours. In usual air, a series and one step of Halley's method stand in for
/// `cbrt`, which would take half of a wind year's time.
pub(super) fn speed_factors(densities: Vec<f64>) -> Vec<f64> {
    let is_usual = |usual, density: &f64| usual & (*density > 0.86) & (*density < 1.7);
    let nearly = |density: f64| {
        let ratio = density * (1.0 / CURVE_DENSITY_KG_M3);
        let excess = ratio - 1.0;
        let guess = 1.0 + excess * (1.0 / 3.0 + excess * (-1.0 / 9.0 + excess * (5.0 / 81.0)));
        let cube = guess * guess * guess;
        guess * (cube + 2.0 * ratio) / (2.0 * cube + ratio)
    };
    if densities.iter().fold(true, is_usual) {
        densities.into_iter().map(nearly).collect()
    } else {
        densities.into_iter().map(speed_factor).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_speed_factor_is_the_cube_root_at_any_density() {
        for density in (20..250).map(|hundredths| f64::from(hundredths) / 100.0) {
            assert!(
                (speed_factors(vec![density])[0] - (density / 1.225).cbrt()).abs() < 1e-9,
                "{density}"
            );
        }
    }

    /// Pal (1981), table 2.2: feet, °F and slug/ft³, to 0.1%.
    #[test]
    fn density_agrees_with_pal() {
        for (feet, fahrenheit, slugs) in
            [(0.0, 59.0, 0.002_378), (5000.0, 41.18, 0.002_049), (10_000.0, 23.36, 0.001_756)]
        {
            let ours = density(
                standard_pascals(Metres(feet * 0.3048)),
                Celsius((fahrenheit - 32.0) / 1.8),
            );
            assert!((ours / (slugs * 515.379) - 1.0).abs() < 1e-3, "{feet}");
        }
    }
}
