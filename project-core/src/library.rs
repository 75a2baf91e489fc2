//! Bundled weather, turbines and patterns of use.

use crate::file::meter::{Load, Metered};
use crate::file::series::{Dates, Series};
use crate::file::settings::Country;
use crate::file::site::Timekeeping;
use crate::file::turbine::Turbine;
use crate::file::weather::SolarWeather;
use crate::input::Context;
use jiff::civil::Date;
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
    /// The page leaves it out, and loads the same file when it is chosen.
    json: &'static str,
}

macro_rules! year {
    ($key:literal, $name:literal) => {
        BundledYear {
            key: $key,
            name: $name,
            json: if cfg!(feature = "office") {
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

pub(crate) fn weather(key: &str) -> Option<SolarWeather> {
    serde_json::from_str(WEATHER.iter().find(|year| year.key == key)?.json).ok()
}

#[derive(Deserialize)]
pub(crate) struct LoadShape {
    pub key: String,
    pub name: String,
    first_day: Date,
    kw: Series,
}

impl LoadShape {
    /// South of the equator the seasons are swapped, by whole weeks so that weekends stay put.
    pub(crate) fn load(&self, cx: &Context) -> Load {
        let (winter, summer) = self.kw.values().split_at(26 * 7 * 24);
        let (summer, last_day) = summer.split_at(26 * 7 * 24);
        let kw = if cx.is_southern() {
            Series::pack(&[summer, winter, &summer[..last_day.len()]].concat(), 2)
        } else {
            self.kw.clone()
        };
        Load(Metered {
            name: self.name.clone(),
            remarks: Vec::new(),
            times: Timekeeping::Clock,
            dates: Dates::from(Some(self.first_day)),
            kw,
        })
    }
}

pub(crate) fn load_shapes() -> &'static [LoadShape] {
    static SHAPES: LazyLock<Vec<LoadShape>> = LazyLock::new(|| {
        serde_json::from_str(public_file!("data/loads.json"))
            .expect("bundled shapes are checked by a test")
    });
    &SHAPES
}

pub(crate) fn usual_load(is_home: bool, cx: &Context) -> Load {
    let key = match (cx.pack.country == Country::UnitedStates, is_home) {
        (true, true) => "us_home",
        (true, false) => "us_business",
        (false, true) => "household",
        (false, false) => "business",
    };
    load_shapes().iter().find(|shape| shape.key == key).unwrap_or(&load_shapes()[0]).load(cx)
}

#[derive(Deserialize)]
pub(crate) struct TurbineModel {
    pub key: String,
    pub name: String,
    /// One that a new project may start with.
    usual: bool,
    pub rated_kw: f64,
    pub rotor_diameter_m: f64,
    pub hub_height_m: f64,
    curve: Vec<(f64, f64)>,
    thrust: Vec<f64>,
}

impl TurbineModel {
    pub(crate) fn turbine(&self) -> Turbine {
        Turbine {
            name: self.name.clone(),
            curve: self.curve.clone(),
            thrust: self.thrust.clone(),
            fit: None,
        }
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
    let fitting = |must_be_usual: bool| {
        turbines()
            .iter()
            .rfind(|model| (model.usual || !must_be_usual) && model.rated_kw <= size_kw * 1.1)
    };
    let model = fitting(true).or(fitting(false)).unwrap_or(&turbines()[0]);
    (model, (size_kw / model.rated_kw).round().max(1.0))
}
