//! Solar panels, and what their output is based on.

use super::site::Site;
use super::weather::SolarWeather;
use crate::input::*;

const PVWATTS: &str = "The default in NREL's PVWatts.";
const GROUND_COVERED: Spec = spec("Ground covered")
    .range(0.01, 0.99)
    .help("Panel length over the distance from one row to the next. Closer rows shade each other more.")
    .planning();
const BY_MONTH: &str = "January to December, with ; between";

choices! {
    enum Mount(cx) {
        Roof "roof" "On a roof",
        Rack "rack" "In open rows" {
            ground_coverage: Percent = n(0.4) => GROUND_COVERED;
        },
        Tracker "tracker" "Following the sun" {
            ground_coverage: Percent = n(0.35) => GROUND_COVERED;
            rotation_limit_deg: Degrees = n(55.0) => spec("Turns as far as").range(0.0, 85.0).help("East and west, about a level north-south axis.").planning();
            backtracking: bool = true => spec("Turns back to stay out of the next row's shade");
        },
    }

    enum Module(cx) {
        Standard "standard" "Standard",
        Premium "premium" "Premium (loses less in the heat)",
    }

    enum Basis(cx) {
        Weather "weather" "The weather above",
        MonthlySunlight "monthly_sunlight" "Twelve monthly figures for sunlight" {
            kwh_per_m2: Twelve<KwhPerSquareMetre> = Twelve::default() => spec("Sunlight on level ground").if_empty(BY_MONTH)
                .help("Global horizontal irradiation in each month, from PVGIS or a solar atlas. This is nearly as good as a file.");
        },
        MonthlyOutput "monthly_output" "An installer's twelve monthly outputs" {
            kwh: Twelve<KilowattHours> = Twelve::default() => spec("Output in year 1").if_empty(BY_MONTH);
        },
        PerKw "per_kw" "An installer's kWh per kW" {
            kwh_per_kw: KwhPerKw = n(cx.pack.planning.solar_kwh_per_kw) => spec("Output in year 1").help("After losses.")
                .source("A round figure for the whole country. Your site may be a quarter higher or lower.");
        },
        PerYear "per_year" "An installer's kWh a year" {
            kwh: KwhPerYear = n((cx.solar_kw * cx.pack.planning.solar_kwh_per_kw).round()) => spec("Output in year 1")
                .help("It stays the same if you change the size.").planning();
        },
    }
}

inputs! {
    struct Array(cx, array) {
        capacity_kw: Kilowatts = n(100.0) => spec("Size").help("The panels' total rating (DC, or kWp).");
        mount: Mount = Mount::Roof => spec("Mounting"), if cx.hourly_sun;
        tilt_deg: Degrees = n(25.0) => spec("Tilt").range(0.0, 90.0).help("0 is flat and 90 is upright.").planning()
            .improved_by("Find the best tilt"), if cx.hourly_sun && !array.tracks();
        azimuth_deg: Degrees = n(if cx.is_southern() { 0.0 } else { 180.0 }) => spec("Facing")
            .help("North is 0, east 90, south 180 and west 270.").planning(), if cx.hourly_sun && !array.tracks();
    }

    struct Solar(cx, solar) {
        weather: Option<SolarWeather> = None => spec("Weather")
            .help("A typical year from PVGIS or the NSRDB, or a TMY3, EPW or SAM file.");
        basis: Basis = if cx.hourly_sun { Basis::Weather } else { Basis::PerKw { kwh_per_kw: n(cx.pack.planning.solar_kwh_per_kw) } }
            => spec("Base the output on");
        arrays: Vec<Array> = vec![Array::fresh(cx)] => spec("Panels").each("array").range(1.0, 20.0);
        degradation: PercentPerYear = n(0.005) => spec("Output falls by").range(0.0, 0.1).planning();
        module: Module = Module::Standard => spec("Panel type").expert(), if cx.hourly_sun;
        system_losses: Percent = n(0.14) => spec("System losses").range(0.0, 0.9)
            .help("Ordinary dirt, shade, wiring, mismatch and downtime.").source(PVWATTS).expert(), if cx.hourly_sun;
        dc_ac_ratio: Factor = n(1.2) => spec("Panel to inverter ratio").range(0.5, 3.0)
            .help("Output above the inverter's rating is lost.").planning().expert();
        inverter_efficiency: Percent = n(0.96) => spec("Inverter efficiency").range(0.5, 1.0).source(PVWATTS).expert(), if cx.hourly_sun;
        albedo: Percent = n(0.2) => spec("Light reflected by the ground").source(PVWATTS).expert(), if cx.hourly_sun;
        albedo_from_weather: bool = false => spec("Use the file's own ground reflection").help("It is higher when there is snow.").expert(),
            if solar.weather.as_ref().is_some_and(|weather| weather.albedo.is_some());
        uncertainty: Percent = n(cx.solar_uncertainty) => spec("Error in the estimate").range(0.0, 0.4)
            .help("One standard deviation of the long-run output.").source("Follows what the output is based on.").expert();
        variability: Percent = n(0.04) => spec("Swing from year to year").range(0.0, 0.4).help("One standard deviation.").planning().expert();
        soiling: Twelve<Percent> = Twelve::default() => spec("Extra light lost to dirt").if_empty(BY_MONTH).expert(), if cx.hourly_sun;
        snow: Twelve<Percent> = Twelve::default() => spec("Light lost to snow").if_empty(BY_MONTH).expert(), if cx.hourly_sun;
    }
}

impl Array {
    pub fn tracks(&self) -> bool {
        matches!(self.mount, Mount::Tracker { .. })
    }
}

impl Solar {
    /// The maps put nine sites in ten within about 15%, which is a standard deviation of 9%.
    pub(crate) fn usual_uncertainty(
        solar: Option<&Self>,
        site: Option<&Site>,
        country_figure: f64,
    ) -> f64 {
        match solar.map(|solar| (&solar.basis, &solar.weather)) {
            None if site.is_some_and(|site| site.climate.is_some()) => 0.09,
            None => 0.15,
            Some((Basis::PerKw { kwh_per_kw }, _)) if kwh_per_kw.get() == country_figure => 0.15,
            Some((Basis::Weather, None)) => 0.09,
            Some(_) => 0.05,
        }
    }
}
