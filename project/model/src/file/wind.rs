//! Wind turbines, and the wind that they get.

use super::plan::Plan;
use super::turbine::Turbine;
use super::wind_record::{LongRecord, WindRecord};
use crate::input::*;
use crate::library;

/// A mean speed in m/s and its height in m, for a site whose wind has not been entered.
pub const PLACEHOLDER_WIND: (f64, f64) = (6.5, 50.0);
/// A record with fewer days than this misses a season.
pub const NEARLY_A_YEAR: usize = 330;
const USUAL_LOSSES: [(&str, f64); 4] = [
    ("Downtime", 0.04),
    ("Running below the curve", 0.04),
    ("Icing and dirty blades", 0.02),
    ("Cables and transformer", 0.02),
];

pub const PLACEHOLDER_STATION_M_S: f64 = 5.0;

choices! {
    enum Shear(cx) {
        Power "power" "By a power law" {
            exponent: Factor = n(0.14) => spec("Shear exponent").range(0.0, 0.6)
                .help("About 0.10 on open level ground, and 0.20 or more near houses.").source("The one-seventh power law.");
        },
        Logarithmic "log" "By the log law" {
            roughness_m: Metres = n(0.05) => spec("Roughness length").range(0.0001, 3.0)
                .help("About 0.03 for open farmland, 0.1 with hedges and 0.5 or more for woods and villages.").planning();
        },
    }

    enum LongTerm(cx) {
        AsMeasured "none" "Nothing: take it as a typical year",
        StationMeans "station_means" "Two mean speeds from a nearby station" {
            same_days_m_s: Speed = n(PLACEHOLDER_STATION_M_S) => spec("Its mean on the same days");
            long_term_m_s: Speed = n(PLACEHOLDER_STATION_M_S) => spec("Its mean over many years");
        },
        StationRecord "station_record" "A nearby station's long record" {
            record: Option<LongRecord> = None => spec("The long record").help("Dates and wind speeds, for years that include your own days.");
        },
    }
}

inputs! {
    struct Loss(cx) {
        name: String = "Other".into() => spec("Cause");
        share: Percent = n(0.01) => spec("Output lost").range(0.0, 0.9).planning();
    }

    struct Wind(cx, wind) {
        turbine: Turbine = library::usual_turbine().into() => spec("Turbine")
            .help("Choose one, or load the maker's power curve or a running turbine's 10-minute records.");
        count: Count = n(1.0) => spec("Number of turbines"), if wind.plan.is_none();
        rated_kw: Kilowatts = n(library::usual_turbine().rated_kw) => spec("Rating of each")
            .help("Used for costs per kW. The output comes from the power curve.");
        hub_height_m: Metres = n(library::usual_turbine().hub_height_m) => spec("Hub height");
        rotor_diameter_m: Metres = n(library::usual_turbine().rotor_diameter_m) => spec("Rotor diameter"), if wind.plan.is_some();
        record: Option<WindRecord> = None => spec("Wind").help("A mast's logger file, a WIND Toolkit file or an .srw file gives it hour by hour.");
        mean_speed_m_s: Speed = n(PLACEHOLDER_WIND.0) => spec("Mean wind speed")
            .help("Look up your site in the Global Wind Atlas, at the height nearest the hub.")
            .source("A placeholder, not a figure for your site."), if wind.record.is_none();
        mean_speed_height_m: Metres = n(PLACEHOLDER_WIND.1) => spec("At a height of"), if wind.record.is_none();
        long_term: LongTerm = LongTerm::AsMeasured => spec("Correct it to the long term by")
            .help("The days that were measured may have been windier or calmer than usual."), if wind.record.is_some();
        plan: Option<Plan> = None => spec("Place the turbines on a plan")
            .help("For wakes, shelter from buildings and trees, and first checks on distances and noise.");
        degradation: PercentPerYear = n(0.003) => spec("Output falls by").range(0.0, 0.1).planning().expert();
        shear: Shear = Shear::Power { exponent: n(0.14) } => spec("Wind grows with height").expert();
        weibull_k: Factor = n(2.0) => spec("Steadiness (Weibull k)").range(1.0, 5.0)
            .help("Higher means the wind stays closer to its mean.").source("The Rayleigh distribution.").expert(), if wind.record.is_none();
        elevation_m: Metres = n(0.0) => spec("Hub above sea level").range(-400.0, 5000.0)
            .help("Thinner air gives less power.").source("Standard air.").expert(), if wind.record.is_none();
        mean_temperature_c: Celsius = n(15.0) => spec("Mean temperature").source("Standard air.").expert(), if wind.record.is_none();
        speed_uncertainty: Percent = n(cx.wind_uncertainty) => spec("Error in the mean speed").range(0.0, 0.4)
            .help("One standard deviation.").source("Follows how the wind was found.").expert();
        other_uncertainty: Percent = n(0.05) => spec("Error in the curve and losses").range(0.0, 0.4).help("One standard deviation of the output.").planning().expert();
        variability: Percent = n(0.06) => spec("Swing in speed from year to year").range(0.0, 0.4).help("One standard deviation.").planning().expert();
        losses: Vec<Loss> = USUAL_LOSSES.map(|(name, share)| Loss { name: name.into(), share: n(share) }).into()
            => spec("Losses").each("loss").range(0.0, 30.0).help("Each takes its share of what the others leave.").expert();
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
