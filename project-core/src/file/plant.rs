//! What is built, and the sun and wind that it gets.

use super::resource::{SolarWeather, Turbine, WindRecord};
use crate::input::*;
use crate::message::say;
use crate::{FileKind, Message, import, library};

/// A mean speed in m/s and its height in m, for a site whose wind has not been entered.
pub(crate) const PLACEHOLDER_WIND: (f64, f64) = (6.5, 50.0);
const PVWATTS: &str = "The default in NREL's PVWatts.";

choices! {
    enum Mount(cx) {
        Roof "roof" "On a roof",
        Rack "rack" "In open rows" {
            ground_coverage: Percent = n(0.4) => spec("Ground covered").range(0.01, 0.99)
                .help("Panel length over the distance from one row to the next. Closer rows shade each other more.")
                .planning();
        },
    }

    enum Module(cx) {
        Standard "standard" "Standard",
        Premium "premium" "Premium (loses less in the heat)",
    }
}

inputs! {
    struct Array(cx) {
        capacity_kw: Kilowatts = n(100.0) => spec("Size").help("The panels' total rating (DC, or kWp).");
        mount: Mount = Mount::Roof => spec("Mounting"), if cx.hourly_sun;
        tilt_deg: Degrees = n(25.0) => spec("Tilt").range(0.0, 90.0).help("0 is flat and 90 is upright.").planning(), if cx.hourly_sun;
        azimuth_deg: Degrees = n(180.0) => spec("Facing").help("North is 0, east 90, south 180 and west 270.").planning(), if cx.hourly_sun;
    }

    struct Solar(cx) {
        weather: Option<SolarWeather> = None => spec("Weather")
            .help("With an hourly year the output is simulated hour by hour. Use a TMY3 or EPW file for your own site.");
        estimate_kwh_per_kw: KwhPerKw = n(cx.pack.planning.solar_kwh_per_kw) => spec("Estimated output")
            .help("Your installer's figure, after losses.")
            .source("A round figure for the whole country. Your site may be a quarter higher or lower."), if !cx.hourly_sun;
        arrays: Vec<Array> = vec![Array::fresh(cx)] => spec("Panels").each("array").range(1.0, 20.0);
        degradation: PercentPerYear = n(0.005) => spec("Output falls by").range(0.0, 0.1).planning();
        module: Module = Module::Standard => spec("Panel type").expert(), if cx.hourly_sun;
        system_losses: Percent = n(0.14) => spec("System losses").range(0.0, 0.9)
            .help("Dirt, shade, wiring, mismatch and downtime.").source(PVWATTS).expert(), if cx.hourly_sun;
        dc_ac_ratio: Factor = n(1.2) => spec("Panel to inverter ratio").range(0.5, 3.0)
            .help("Output above the inverter's rating is lost.").planning().expert();
        inverter_efficiency: Percent = n(0.96) => spec("Inverter efficiency").range(0.5, 1.0)
            .source(PVWATTS).expert(), if cx.hourly_sun;
        albedo: Percent = n(0.2) => spec("Light reflected by the ground").source(PVWATTS).expert(), if cx.hourly_sun;
    }

    struct Wind(cx, wind) {
        turbine: Turbine = library::usual_turbine().turbine() => spec("Turbine")
            .help("Choose one, or load the maker's power curve: a CSV file of wind speed (m/s) and power (kW).");
        count: Count = n(1.0) => spec("Number of turbines");
        rated_kw: Kilowatts = n(library::usual_turbine().rated_kw) => spec("Rating of each")
            .help("Used for costs per kW. The output comes from the power curve.");
        hub_height_m: Metres = n(library::usual_turbine().hub_height_m) => spec("Hub height");
        record: Option<WindRecord> = None => spec("Wind")
            .help("An .srw file gives the wind hour by hour.");
        mean_speed_m_s: Speed = n(PLACEHOLDER_WIND.0) => spec("Mean wind speed")
            .help("From a mast or the Global Wind Atlas. 10% less wind gives about 20% less energy.")
            .source("A placeholder, not a figure for your site."), if wind.record.is_none();
        mean_speed_height_m: Metres = n(PLACEHOLDER_WIND.1) => spec("Measured at a height of"), if wind.record.is_none();
        losses: Percent = n(0.12) => spec("Losses").range(0.0, 0.9)
            .help("Downtime, wiring, icing, and turbines sheltering each other.").planning();
        degradation: PercentPerYear = n(0.003) => spec("Output falls by").range(0.0, 0.1).planning();
        shear: Factor = n(0.14) => spec("Wind shear").range(0.0, 0.6)
            .help("How fast the wind grows with height: about 0.10 on open level ground, 0.20 or more near houses.")
            .source("The one-seventh power law.").expert();
        weibull_k: Factor = n(2.0) => spec("Steadiness (Weibull k)").range(1.0, 5.0)
            .help("Higher means the wind stays closer to its mean.").source("The Rayleigh distribution.").expert(), if wind.record.is_none();
        elevation_m: Metres = n(0.0) => spec("Hub above sea level").range(-400.0, 5000.0)
            .help("Thinner air gives less power.").source("Standard air.").expert(), if wind.record.is_none();
        mean_temperature_c: Celsius = n(15.0) => spec("Mean temperature").source("Standard air.").expert(), if wind.record.is_none();
    }

    struct KnownOutput(cx) {
        capacity_kw: Kilowatts = n(100.0) => spec("Size");
        first_year_kwh: KwhPerYear = n(100_000.0) => spec("Output in year 1");
        degradation: PercentPerYear = n(0.005) => spec("Output falls by").range(0.0, 0.1).planning();
    }

    struct UnusualYear(cx) {
        year: Year = n(5.0) => spec("When");
        output: Percent = n(0.5) => spec("Share of the usual output").range(0.0, 2.0);
    }

    struct Plant(cx) {
        solar: Option<Solar> = cx.solar.then(|| Solar::fresh(cx)) => spec("Solar panels");
        wind: Option<Wind> = cx.wind.then(|| Wind::fresh(cx)) => spec("Wind turbines");
        known_output: Option<KnownOutput> = None => spec("A plant whose output I already know")
            .help("From a yield study, a meter or another tool.");
        unusual_years: Vec<UnusualYear> = Vec::new() => spec("Unusual years").each("unusual year")
            .help("Try a long outage or a poor year.");
    }
}

impl Plant {
    /// The path of the input that takes this file.
    pub(super) fn home_for(&self, bytes: &[u8]) -> Result<&'static str, Message> {
        match import::recognise(bytes)? {
            Some(FileKind::Weather) if self.solar.is_some() => Ok("plant.solar.weather"),
            Some(FileKind::Weather) => Err(say!(
                "This is a solar weather file, but the project has no solar panels. Switch them on first; turbines need an .srw file or a mean speed."
            )),
            Some(FileKind::Wind | FileKind::Curve) if self.wind.is_none() => Err(say!(
                "This file is for wind turbines, but the project has none. Switch them on first."
            )),
            Some(FileKind::Wind) => Ok("plant.wind.record"),
            Some(FileKind::Curve) => Ok("plant.wind.turbine"),
            _ => Err(say!(
                "This is not a TMY3, EPW or .srw weather file, or a power curve. Download your site's typical year in EPW form, from PVGIS for example."
            )),
        }
    }

    pub(crate) fn solar_kw(&self) -> f64 {
        self.solar.iter().flat_map(|solar| &solar.arrays).map(|array| array.capacity_kw.get()).sum()
    }

    pub(crate) fn wind_kw(&self) -> f64 {
        self.wind.as_ref().map_or(0.0, |wind| wind.rated_kw.get() * wind.count.get())
    }

    pub(crate) fn capacity_kw(&self) -> f64 {
        self.solar_kw()
            + self.wind_kw()
            + self.known_output.as_ref().map_or(0.0, |known| known.capacity_kw.get())
    }

    /// With solar counted at its inverters' rating.
    pub(crate) fn ac_capacity_kw(&self) -> f64 {
        let ratio = self.solar.as_ref().map_or(1.0, |solar| solar.dc_ac_ratio.get());
        self.capacity_kw() - self.solar_kw() * (1.0 - 1.0 / ratio)
    }
}
