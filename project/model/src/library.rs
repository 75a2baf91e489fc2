//! Bundled weather, turbines and patterns of use.

use crate::readings::Series;
use jiff::civil::Date;
use serde::Deserialize;
use std::sync::LazyLock;

macro_rules! public_file {
    ($($part:expr),*) => {
        include_str!(concat!("../../../public/", $($part),*))
    };
}

pub(crate) use public_file;

pub struct BundledYear {
    pub key: &'static str,
    pub name: &'static str,
    /// The page leaves it out, and loads the same file when it is chosen.
    json: &'static str,
}

macro_rules! year {
    ($key:literal, $name:literal) => {
        BundledYear {
            key: $key,
            name: $name,
            json: if cfg!(feature = "bundled-weather") {
                public_file!("data/weather/", $key, ".json")
            } else {
                ""
            },
        }
    };
}

pub(crate) static WEATHER: [BundledYear; 4] = [
    year!("new-york", "New York, New York"),
    year!("golden", "Golden, Colorado"),
    year!("miami", "Miami, Florida"),
    year!("sand-point", "Sand Point, Alaska"),
];

pub(crate) fn weather_json(key: &str) -> Option<&'static str> {
    WEATHER.iter().find(|year| year.key == key).map(|year| year.json)
}

#[derive(Deserialize)]
pub struct LoadShape {
    pub key: String,
    pub name: String,
    pub first_day: Date,
    pub kw: Series,
}

pub fn load_shapes() -> &'static [LoadShape] {
    static SHAPES: LazyLock<Vec<LoadShape>> = LazyLock::new(|| {
        serde_json::from_str(public_file!("data/loads.json"))
            .expect("bundled shapes are checked by a test")
    });
    &SHAPES
}

#[derive(Deserialize)]
pub struct TurbineModel {
    pub key: String,
    pub name: String,
    /// One that a new project may start with.
    usual: bool,
    pub rated_kw: f64,
    pub rotor_diameter_m: f64,
    pub hub_height_m: f64,
    pub curve: Vec<(f64, f64)>,
    pub thrust: Vec<f64>,
}

/// Smallest first.
pub fn turbines() -> &'static [TurbineModel] {
    static MODELS: LazyLock<Vec<TurbineModel>> = LazyLock::new(|| {
        serde_json::from_str(public_file!("data/turbines.json"))
            .expect("bundled turbines are checked by a test")
    });
    &MODELS
}

pub(crate) fn usual_turbine() -> &'static TurbineModel {
    turbines_for(900.0).0
}

/// The largest model that about fits a size, and how many of it come nearest.
pub(crate) fn turbines_for(size_kw: f64) -> (&'static TurbineModel, f64) {
    let fitting = |must_be_usual: bool| {
        turbines()
            .iter()
            .rfind(|model| (model.usual || !must_be_usual) && model.rated_kw <= size_kw * 1.1)
    };
    let model = fitting(true).or(fitting(false)).unwrap_or(&turbines()[0]);
    (model, (size_kw / model.rated_kw).round().max(1.0))
}
