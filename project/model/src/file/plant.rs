//! What is built, and where.

use super::additions::{Battery, DemandManagement, OffGrid};
use super::heat::Heat;
use super::meter::Production;
use super::site::{Clock, Site};
use super::solar::Solar;
use super::wind::Wind;
use crate::input::*;
use jiff::civil::Date;

inputs! {
    struct KnownOutput(cx) {
        hourly: Option<Production> = None => spec("input-known-output-hourly");
        capacity_kw: Kilowatts = n(100.0) => spec("input-known-output-capacity-kw");
        first_year_kwh: KwhPerYear = n(100_000.0) => spec("input-known-output-first-year-kwh");
        degradation: PercentPerYear = n(0.005) => spec("input-known-output-degradation").range(0.0, 0.1).planning();
        uncertainty: Percent = n(0.05) => spec("input-known-output-uncertainty").range(0.0, 0.4).planning().expert();
        variability: Percent = n(0.05) => spec("input-known-output-variability").range(0.0, 0.4).planning().expert();
    }

    struct UnusualYear(cx) {
        year: Year = n(5.0) => spec("input-unusual-year-year");
        output: Percent = n(0.5) => spec("input-unusual-year-output").range(0.0, 2.0);
    }

    struct Plant(cx) {
        site: Option<Site> = None => spec("input-plant-site");
        clock: Clock = Clock::fresh(cx) => spec("").expert();
        export_limit_kw: Option<Kilowatts> = None => spec("input-plant-export-limit-kw").range(0.0, 1e7);
        solar: Option<Solar> = cx.solar.then(|| Solar::fresh(cx)) => spec("input-plant-solar");
        wind: Option<Wind> = cx.wind.then(|| Wind::fresh(cx)) => spec("input-plant-wind");
        known_output: Option<KnownOutput> = None => spec("input-plant-known-output");
        battery: Option<Battery> = None => spec("input-plant-battery");
        heat: Option<Heat> = None => spec("input-plant-heat");
        off_grid: Option<OffGrid> = None => spec("input-plant-off-grid");
        demand: Option<DemandManagement> = None => spec("input-plant-demand");
        unusual_years: Vec<UnusualYear> = Vec::new() => spec("input-plant-unusual-years");
    }
}

impl Plant {
    /// The site's, or failing that the weather file's.
    pub fn position(&self) -> Option<Position> {
        let of_site = self
            .site
            .as_ref()
            .map(|site| (site.latitude_deg, site.longitude_deg, self.clock.utc_offset_h.get()));
        let weather = self.solar.as_ref().and_then(|solar| solar.weather.as_ref());
        let found = of_site.or(weather
            .map(|weather| (weather.latitude_deg, weather.longitude_deg, weather.utc_offset_h)));
        found.map(|(latitude_deg, longitude_deg, utc_offset_h)| Position {
            latitude_deg,
            longitude_deg,
            utc_offset_h,
        })
    }

    /// Each part that is added later, with the path of its date.
    pub fn later_parts(&self) -> Vec<(Date, String)> {
        let arrays = self.solar.iter().flat_map(|solar| solar.arrays.iter().enumerate());
        let arrays = arrays.filter_map(|(index, array)| {
            Some((array.added_on?, format!("plant.solar.arrays.{index}.added_on")))
        });
        let battery = self.battery.as_ref().and_then(|battery| battery.added_on);
        arrays.chain(battery.map(|day| (day, "plant.battery.added_on".into()))).collect()
    }

    /// Without the parts that are added after a day.
    pub fn as_built_on(&self, day: Date) -> Self {
        let mut built = self.clone();
        built.solar = self.solar.as_ref().and_then(|solar| solar.as_built_on(day));
        built.battery.take_if(|battery| battery.added_on.is_some_and(|added| added > day));
        built
    }
    /// Whether there is sunlight to simulate, from a file or from the maps.
    pub fn has_weather(&self) -> bool {
        self.solar.as_ref().is_some_and(|solar| solar.weather.is_some())
            || self.site.as_ref().is_some_and(|site| site.climate.is_some())
    }

    pub fn solar_kw(&self) -> f64 {
        self.solar.iter().flat_map(|solar| &solar.arrays).map(|array| array.capacity_kw.get()).sum()
    }

    pub fn wind_kw(&self) -> f64 {
        self.wind.as_ref().map_or(0.0, |wind| wind.rated_kw.get() * wind.turbines())
    }

    pub fn capacity_kw(&self) -> f64 {
        self.solar_kw()
            + self.wind_kw()
            + self.known_output.as_ref().map_or(0.0, |known| known.capacity_kw.get())
    }

    pub fn is_empty(&self) -> bool {
        self.capacity_kw() == 0.0
            && self.battery.is_none()
            && self.heat.is_none()
            && self.off_grid.is_none()
            && self.demand.is_none()
    }

    /// With solar counted at its inverters' rating.
    pub fn ac_capacity_kw(&self) -> f64 {
        let ratio = self.solar.as_ref().map_or(1.0, |solar| solar.dc_ac_ratio.get());
        self.capacity_kw() - self.solar_kw() * (1.0 - 1.0 / ratio)
    }
}
