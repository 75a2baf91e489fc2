//! How hot a module runs and what power it makes.

use super::Mount;
use crate::{Bounded, Metres};

const REFERENCE_KELVIN: f64 = 298.15;
const BOLTZMANN_EV_PER_K: f64 = 8.617_333e-5;
const BAND_GAP_EV: f64 = 1.12;
const BAND_GAP_CHANGE_PER_K: f64 = -0.000_267_7;

/// Parameters of the CEC single-diode model at 1000 W/m² and 25 °C. Dobos (2012).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Module {
    rated_watts: f64,
    area_m2: f64,
    amps_per_kelvin: f64,
    thermal_volts: f64,
    light_amps: f64,
    saturation_amps: f64,
    series_ohms: f64,
    shunt_ohms: f64,
    adjustment: f64,
}

impl Module {
    /// PVWatts' standard module, 19% efficient.
    pub const STANDARD: Self = Self {
        rated_watts: 322.558,
        area_m2: 1.6864,
        amps_per_kelvin: 0.004_755,
        thermal_volts: 1.65916,
        light_amps: 9.51393,
        saturation_amps: 4.37813e-11,
        series_ohms: 0.269_953,
        shunt_ohms: 654.059,
        adjustment: 0.057_958_6,
    };

    /// PVWatts' premium module, which loses less in the heat.
    pub const PREMIUM: Self = Self {
        rated_watts: 327.106,
        area_m2: 1.6297,
        amps_per_kelvin: 0.0026,
        thermal_volts: 2.45326,
        light_amps: 6.4704,
        saturation_amps: 2.01784e-11,
        series_ohms: 0.421_231,
        shunt_ohms: 261.723,
        adjustment: 0.095_648_2,
    };

    /// The nominal-operating-cell-temperature model, with wind taken to one storey's height.
    pub(super) fn cell_celsius(&self, mount: Mount, w_m2: f64, air: f64, wind_m_s: f64) -> f64 {
        let nominal = if mount == Mount::Roof { 49.0 } else { 45.0 };
        let efficiency = self.rated_watts / (1000.0 * self.area_m2);
        let cooling = 9.5 / (5.7 + 3.8 * 0.51 * wind_m_s.at_least(0.0));
        air + w_m2 / 800.0 * (nominal - 20.0) * (1.0 - efficiency / 0.9) * cooling
    }

    /// Power at the maximum power point, as a share of the rating.
    pub(super) fn relative_power(&self, w_m2: f64, cell_celsius: f64) -> f64 {
        if w_m2 < 1.0 {
            return 0.0;
        }
        let suns = w_m2 / 1000.0;
        let kelvin = cell_celsius + 273.15;
        let warming = kelvin - REFERENCE_KELVIN;
        let ratio = kelvin / REFERENCE_KELVIN;
        let band_gap = BAND_GAP_EV * (1.0 + BAND_GAP_CHANGE_PER_K * warming);
        let activation = (BAND_GAP_EV / REFERENCE_KELVIN - band_gap / kelvin) / BOLTZMANN_EV_PER_K;
        let diode = Diode {
            thermal_volts: self.thermal_volts * ratio,
            light_amps: suns
                * (self.light_amps + self.amps_per_kelvin * (1.0 - self.adjustment) * warming),
            saturation_amps: self.saturation_amps * ratio.powi(3) * activation.exp(),
            series_ohms: self.series_ohms,
            shunt_siemens: suns / self.shunt_ohms,
        };
        diode.maximum_watts() / self.rated_watts
    }
}

struct Diode {
    thermal_volts: f64,
    light_amps: f64,
    saturation_amps: f64,
    series_ohms: f64,
    shunt_siemens: f64,
}

impl Diode {
    /// Newton's method on dP/dV in the diode's voltage, where current is explicit. Bishop (1988).
    fn maximum_watts(&self) -> f64 {
        let thermal = self.thermal_volts;
        let series = self.series_ohms;
        let open_circuit = (1.0 + self.light_amps / self.saturation_amps).ln();
        // The ideal diode's answer, moved by the drop across the series resistance.
        let mut volts =
            thermal * (open_circuit - (1.0 + open_circuit).ln()) + 0.1 * series * self.light_amps;
        let mut watts = 0.0;
        for _ in 0..20 {
            let leak = self.saturation_amps * (volts / thermal).exp();
            let amps = self.light_amps - leak + self.saturation_amps - volts * self.shunt_siemens;
            let slope = -leak / thermal - self.shunt_siemens;
            let bend = -leak / (thermal * thermal);
            watts = amps * (volts - amps * series);
            let lever = volts - 2.0 * series * amps;
            let step =
                (amps + slope * lever) / (2.0 * slope * (1.0 - series * slope) + bend * lever);
            if step.abs() < 1e-3 {
                break;
            }
            volts -= step;
        }
        watts.at_least(0.0)
    }
}

/// How the colour of the light changes the response of silicon. De Soto and others (2006).
pub(super) fn spectral_factor(elevation: Metres) -> impl Fn(f64) -> f64 {
    const AIR_MASS_AT_86_DEGREES: f64 = 12.302;
    let thinner = (-0.000_118_4 * elevation.0).exp();
    move |air_mass| {
        let m = air_mass.at_most(AIR_MASS_AT_86_DEGREES) * thinner;
        (0.918_093 + m * (0.086_257 + m * (-0.024_459 + m * (0.002_816 - 0.000_126 * m))))
            .at_least(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn modules_make_their_rating_at_standard_conditions() {
        for module in [Module::STANDARD, Module::PREMIUM] {
            assert!((module.relative_power(1000.0, 25.0) - 1.0).abs() < 1e-4);
        }
    }

    /// pvlib 0.16.1 `calcparams_cec` then `singlediode`.
    #[test]
    fn power_agrees_with_pvlib_when_hot_and_when_dim() {
        let watts = |light, cell| Module::STANDARD.relative_power(light, cell) * 322.558;
        assert!((watts(800.0, 55.0) - 229.568).abs() < 0.005);
        assert!((watts(50.0, -10.0) - 17.270).abs() < 0.005);
    }

    /// 25 + (45 - 20) × (1 - 0.19127/0.9) × 9.5/(5.7 + 1.938) = 49.486.
    #[test]
    fn cell_temperature_on_a_rack() {
        let rack = Mount::Rack { ground_coverage: crate::Fraction(0.4) };
        assert!((Module::STANDARD.cell_celsius(rack, 800.0, 25.0, 1.0) - 49.486).abs() < 0.001);
    }
}
