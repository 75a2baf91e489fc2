//! Bundled weather and turbines.

use crate::RulePack;
use crate::file::resource::{SolarWeather, Turbine};
use crate::file::settings::Country;
use serde::Deserialize;
use std::sync::LazyLock;

macro_rules! public_file {
    ($($part:expr),*) => {
        include_str!(concat!("../../public/", $($part),*))
    };
}

pub(crate) use public_file;

pub(crate) struct BundledYear {
    pub key: &'static str,
    pub name: &'static str,
    json: &'static str,
}

macro_rules! year {
    ($key:literal, $name:literal) => {
        BundledYear { key: $key, name: $name, json: public_file!("data/weather-", $key, ".json") }
    };
}

pub(crate) static WEATHER: [BundledYear; 4] = [
    year!("new-york", "New York, New York"),
    year!("golden", "Golden, Colorado"),
    year!("miami", "Miami, Florida"),
    year!("sand-point", "Sand Point, Alaska"),
];

pub(crate) fn weather(key: &str) -> Option<SolarWeather> {
    serde_json::from_str(WEATHER.iter().find(|year| year.key == key)?.json).ok()
}

/// An answer to "where?": a country, and a bundled weather year if there is one.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Place {
    pub key: &'static str,
    pub name: &'static str,
    pub has_weather: bool,
    country: &'static Country,
}

impl Place {
    pub(crate) fn pack(&self) -> &'static RulePack {
        RulePack::of(self.country)
    }
}

pub fn places() -> Vec<Place> {
    use Country::*;
    let countries = [&UnitedStates, &Canada, &UnitedKingdom, &Germany, &Other].map(|country| {
        Place { key: country.tag(), name: &RulePack::of(country).name, has_weather: false, country }
    });
    let towns = WEATHER.iter().map(|year| Place {
        key: year.key,
        name: year.name,
        has_weather: true,
        country: &UnitedStates,
    });
    countries.into_iter().chain(towns).collect()
}

#[derive(Deserialize)]
pub(crate) struct TurbineModel {
    pub key: String,
    pub name: String,
    pub rated_kw: f64,
    pub hub_height_m: f64,
    curve: Vec<(f64, f64)>,
}

impl TurbineModel {
    pub(crate) fn turbine(&self) -> Turbine {
        Turbine { name: self.name.clone(), curve: self.curve.clone() }
    }
}

/// Smallest first.
pub(crate) fn turbines() -> &'static [TurbineModel] {
    static MODELS: LazyLock<Vec<TurbineModel>> = LazyLock::new(|| {
        serde_json::from_str(public_file!("data/turbines.json"))
            .expect("bundled turbines are checked by a test")
    });
    &MODELS
}

pub(crate) fn bundled_turbine(turbine: &Turbine) -> Option<&'static TurbineModel> {
    turbines().iter().find(|model| model.name == turbine.name && model.curve == turbine.curve)
}

pub(crate) fn usual_turbine() -> &'static TurbineModel {
    turbines_for(900.0).0
}

/// The largest model that about fits a size, and how many of it come nearest.
pub(crate) fn turbines_for(size_kw: f64) -> (&'static TurbineModel, f64) {
    let model =
        turbines().iter().rfind(|model| model.rated_kw <= size_kw * 1.1).unwrap_or(&turbines()[0]);
    (model, (size_kw / model.rated_kw).round().max(1.0))
}
