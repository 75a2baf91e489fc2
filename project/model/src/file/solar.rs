//! Solar panels, and what their output is based on.

use super::site::Site;
use super::weather::SolarWeather;
use crate::input::*;
use jiff::civil::Date;
use messages::Text;

pub(super) const ADDED_ON: Spec = spec("input-added-on").expert();
const GROUND_COVERED: Spec = spec("input-solar-ground-covered").range(0.01, 0.99).planning();

choices! {
    enum Mount(cx) {
        Roof "roof" "choice-mount.roof",
        Rack "rack" "choice-mount.rack" {
            ground_coverage: Percent = n(0.4) => GROUND_COVERED;
        },
        Tracker "tracker" "choice-mount.tracker" {
            ground_coverage: Percent = n(0.35) => GROUND_COVERED;
            rotation_limit_deg: Degrees = n(55.0)
                => spec("input-mount-tracker-rotation-limit-deg").range(0.0, 85.0).planning();
            backtracking: bool = true => spec("input-mount-tracker-backtracking");
        },
    }

    enum Module(cx) {
        Standard "standard" "choice-module.standard",
        Premium "premium" "choice-module.premium",
    }

    enum Basis(cx) {
        Weather "weather" "choice-basis.weather",
        YearlySunlight "yearly_sunlight" "choice-basis.yearly-sunlight" {
            kwh_per_m2: Option<KwhPerSquareMetre> = None
                => spec("input-basis-yearly-sunlight-kwh-per-m2").range(400.0, 3000.0);
        },
        MonthlySunlight "monthly_sunlight" "choice-basis.monthly-sunlight" {
            kwh_per_m2: Twelve<KwhPerSquareMetre> = Twelve::default()
                => spec("input-basis-monthly-sunlight-kwh-per-m2");
        },
        MonthlyOutput "monthly_output" "choice-basis.monthly-output" {
            kwh: Twelve<KilowattHours> = Twelve::default() => spec("input-basis-monthly-output-kwh");
        },
        PerKw "per_kw" "choice-basis.per-kw" {
            kwh_per_kw: KwhPerKw = n(cx.pack.planning.solar_kwh_per_kw) => spec("input-basis-per-kw-kwh-per-kw");
        },
        PerYear "per_year" "choice-basis.per-year" {
            kwh: KwhPerYear = n((cx.solar_kw * cx.pack.planning.solar_kwh_per_kw).round())
                => spec("input-basis-per-year-kwh").planning();
        },
    }
}

inputs! {
    struct Array(cx, array) {
        capacity_kw: Kilowatts = n(100.0) => spec("input-array-capacity-kw");
        mount: Mount = Mount::Roof => spec("input-array-mount"), if cx.hourly_sun;
        tilt_deg: Degrees = n(25.0) => spec("input-array-tilt-deg").range(0.0, 90.0).planning()
            .improved_by(Text("solar-find-best-tilt")), if cx.hourly_sun && !array.tracks();
        azimuth_deg: Degrees = n(if cx.is_southern() { 0.0 } else { 180.0 })
            => spec("input-array-azimuth-deg").planning(), if cx.hourly_sun && !array.tracks();
        #[serde(default, skip_serializing_if = "is_unused")]
        added_on: Option<Date> = None => ADDED_ON;
    }

    struct Solar(cx, solar) {
        weather: Option<SolarWeather> = None => spec("input-solar-weather");
        basis: Basis =
            if cx.hourly_sun {
                Basis::Weather
            } else {
                Basis::PerKw { kwh_per_kw: n(cx.pack.planning.solar_kwh_per_kw) }
            }
            => spec("input-solar-basis");
        arrays: Vec<Array> = vec![Array::fresh(cx)] => spec("input-solar-arrays").range(1.0, 20.0);
        degradation: PercentPerYear = n(0.005) => spec("input-solar-degradation").range(0.0, 0.1).planning();
        module: Module = Module::Standard => spec("input-solar-module").expert(), if cx.hourly_sun;
        system_losses: Percent = n(0.14)
            => spec("input-solar-system-losses").range(0.0, 0.9).expert(), if cx.hourly_sun;
        dc_ac_ratio: Factor = n(1.2) => spec("input-solar-dc-ac-ratio").range(0.5, 3.0).planning().expert();
        inverter_efficiency: Percent = n(0.96)
            => spec("input-solar-inverter-efficiency").range(0.5, 1.0).expert(), if cx.hourly_sun;
        albedo: Percent = n(0.2) => spec("input-solar-albedo").expert(), if cx.hourly_sun;
        albedo_from_weather: bool = false => spec("input-solar-albedo-from-weather").expert(),
            if solar.weather.as_ref().is_some_and(|weather| weather.albedo.is_some());
        uncertainty: Percent = n(cx.solar_uncertainty) => spec("input-solar-uncertainty").range(0.0, 0.4).expert();
        variability: Percent = n(0.04) => spec("input-solar-variability").range(0.0, 0.4).planning().expert();
        soiling: Twelve<Percent> = Twelve::default() => spec("input-solar-soiling").expert(), if cx.hourly_sun;
        snow: Twelve<Percent> = Twelve::default() => spec("input-solar-snow").expert(), if cx.hourly_sun;
    }
}

impl Array {
    pub fn tracks(&self) -> bool {
        matches!(self.mount, Mount::Tracker { .. })
    }
}

impl Solar {
    pub(crate) fn is_on_the_ground(&self) -> bool {
        let signed = |array: &Array| {
            if array.mount == Mount::Roof {
                -array.capacity_kw.get()
            } else {
                array.capacity_kw.get()
            }
        };
        self.arrays.iter().map(signed).sum::<f64>() > 0.0
    }
    /// With only the arrays that are there on a day. None if there are none yet.
    pub(super) fn as_built_on(&self, day: Date) -> Option<Self> {
        let mut built = self.clone();
        built.arrays.retain(|array| array.added_on.is_none_or(|added| added <= day));
        (!built.arrays.is_empty()).then_some(built)
    }

    /// All its kW over those that come first. A typed output is for those, and later arrays add in proportion.
    pub fn growth_by_additions(&self) -> f64 {
        let first_day = self.arrays.iter().map(|array| array.added_on).min().flatten();
        let kilowatts = |counts: &dyn Fn(&&Array) -> bool| -> f64 {
            self.arrays.iter().filter(counts).map(|array| array.capacity_kw.get()).sum()
        };
        let first = kilowatts(&|array| array.added_on == first_day);
        if first > 0.0 { kilowatts(&|_| true) / first } else { 1.0 }
    }

    /// Where they were not corrected, the maps put nine sites in ten within about 15%, which is a standard
    /// deviation of 9%.
    pub(crate) fn usual_uncertainty(
        solar: Option<&Self>,
        site: Option<&Site>,
        country_figure: f64,
    ) -> f64 {
        let climate = site.and_then(|site| site.climate.as_ref());
        let of_the_maps =
            if climate.is_some_and(|climate| climate.by_latitude) { 0.15 } else { 0.09 };
        match solar.map(|solar| (&solar.basis, &solar.weather)) {
            None if climate.is_some() => of_the_maps,
            None => 0.15,
            Some((Basis::PerKw { kwh_per_kw }, _)) if kwh_per_kw.get() == country_figure => 0.15,
            Some((Basis::Weather | Basis::YearlySunlight { kwh_per_m2: None }, None)) => {
                of_the_maps
            }
            Some(_) => 0.05,
        }
    }
}
