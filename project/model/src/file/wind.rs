//! Wind turbines, and the wind that they get.

use super::plan::Plan;
use super::turbine::Turbine;
use super::wind_record::{LongRecord, WindRecord};
use crate::input::*;
use crate::library;
use messages::text;

/// A mean speed in m/s and its height in m, for a site whose wind has not been entered.
pub const PLACEHOLDER_WIND: (f64, f64) = (6.5, 50.0);
/// A record with fewer days than this misses a season.
pub const NEARLY_A_YEAR: usize = 330;

fn usual_losses() -> [(&'static str, f64); 4] {
    [
        (text!("wind-downtime"), 0.04),
        (text!("wind-running-below-curve"), 0.04),
        (text!("wind-icing-dirty-blades"), 0.02),
        (text!("wind-cables-and-transformer"), 0.02),
    ]
}

pub const PLACEHOLDER_STATION_M_S: f64 = 5.0;

choices! {
    enum Shear(cx) {
        Power "power" "choice-shear.power" {
            exponent: Factor = n(0.14) => spec("input-shear-power-exponent").range(0.0, 0.6);
        },
        Logarithmic "log" "choice-shear.logarithmic" {
            roughness_m: Metres = n(0.05) => spec("input-shear-logarithmic-roughness-m").range(0.0001, 3.0).planning();
        },
    }

    enum LongTerm(cx) {
        AsMeasured "none" "choice-long-term.as-measured",
        StationMeans "station_means" "choice-long-term.station-means" {
            same_days_m_s: Speed = n(PLACEHOLDER_STATION_M_S) => spec("input-long-term-station-means-same-days-m-s");
            long_term_m_s: Speed = n(PLACEHOLDER_STATION_M_S) => spec("input-long-term-station-means-long-term-m-s");
        },
        StationRecord "station_record" "choice-long-term.station-record" {
            record: Option<LongRecord> = None => spec("input-long-term-station-record-record");
        },
    }
}

inputs! {
    struct Loss(cx) {
        name: String = text!("wind-other").into() => spec("input-loss-name");
        share: Percent = n(0.01) => spec("input-loss-share").range(0.0, 0.9).planning();
    }

    struct Wind(cx, wind) {
        turbine: Turbine = library::usual_turbine().into() => spec("input-wind-turbine");
        count: Count = n(1.0) => spec("input-wind-count"), if wind.plan.is_none();
        rated_kw: Kilowatts = n(library::usual_turbine().rated_kw) => spec("input-wind-rated-kw");
        hub_height_m: Metres = n(library::usual_turbine().hub_height_m) => spec("input-wind-hub-height-m");
        rotor_diameter_m: Metres = n(library::usual_turbine().rotor_diameter_m)
            => spec("input-wind-rotor-diameter-m"), if wind.plan.is_some();
        record: Option<WindRecord> = None => spec("input-wind-record");
        mean_speed_m_s: Speed = n(PLACEHOLDER_WIND.0) => spec("input-wind-mean-speed-m-s"), if wind.record.is_none();
        mean_speed_height_m: Metres = n(PLACEHOLDER_WIND.1)
            => spec("input-wind-mean-speed-height-m"), if wind.record.is_none();
        long_term: LongTerm = LongTerm::AsMeasured => spec("input-wind-long-term"), if wind.record.is_some();
        plan: Option<Plan> = None => spec("input-wind-plan");
        degradation: PercentPerYear = n(0.003) => spec("input-wind-degradation").range(0.0, 0.1).planning().expert();
        shear: Shear = Shear::Power { exponent: n(0.14) } => spec("input-wind-shear").expert();
        weibull_k: Factor = n(2.0) => spec("input-wind-weibull-k").range(1.0, 5.0).expert(), if wind.record.is_none();
        elevation_m: Metres = n(0.0)
            => spec("input-wind-elevation-m").range(-400.0, 5000.0).expert(), if wind.record.is_none();
        mean_temperature_c: Celsius = n(15.0)
            => spec("input-wind-mean-temperature-c").expert(), if wind.record.is_none();
        speed_uncertainty: Percent = n(cx.wind_uncertainty)
            => spec("input-wind-speed-uncertainty").range(0.0, 0.4).expert();
        other_uncertainty: Percent = n(0.05)
            => spec("input-wind-other-uncertainty").range(0.0, 0.4).planning().expert();
        variability: Percent = n(0.06) => spec("input-wind-variability").range(0.0, 0.4).planning().expert();
        losses: Vec<Loss> = usual_losses().map(|(name, share)| Loss { name: name.into(), share: n(share) }).into()
            => spec("input-wind-losses").range(0.0, 30.0).expert();
    }
}

impl Wind {
    pub fn turbines(&self) -> f64 {
        self.plan.as_ref().map_or(self.count.get(), |plan| plan.turbines.len() as f64)
    }

    pub fn tip_height_m(&self) -> f64 {
        self.hub_height_m.get() + self.rotor_diameter_m.get() / 2.0
    }

    /// One uncorrected year is itself a draw from the yearly swing.
    pub(crate) fn usual_uncertainty(wind: Option<&Self>) -> f64 {
        let measured = wind.and_then(|wind| {
            Some((
                wind.record.as_ref()?.dates.measured_days(),
                wind.long_term != LongTerm::AsMeasured,
            ))
        });
        match measured {
            None => 0.10,
            Some((NEARLY_A_YEAR.., is_corrected)) => {
                if is_corrected {
                    0.04
                } else {
                    0.07
                }
            }
            Some((_, is_corrected)) => {
                if is_corrected {
                    0.08
                } else {
                    0.15
                }
            }
        }
    }
}
