//! A year of solar weather, kept whole inside the project so that its file stands alone.

use crate::input::{Choice, Context, Edit, FileKind, FromFile, Shown, optional_file};
use crate::library;
use crate::readings::{Plausible, Remark, Series};
use energy_core::{Degrees, HOURS_IN_YEAR, Hours, Metres, pv};
use messages::{Figure, Message, say, text};
use serde::{Deserialize, Serialize};

/// Every series has one value an hour, or every series has two.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SolarWeather {
    pub name: String,
    pub remarks: Vec<Remark>,
    pub latitude_deg: f64,
    pub longitude_deg: f64,
    pub elevation_m: f64,
    /// Of standard time there.
    pub utc_offset_h: f64,
    /// The instant that the first value describes, in hours after 00:00 UTC on 1 January.
    pub first_instant_h: f64,
    pub annual_ghi_kwh_m2: f64,
    pub dni_w_m2: Series,
    pub dhi_w_m2: Series,
    pub temperature_c: Series,
    pub wind_m_s: Series,
    /// 0 where it is not known.
    pub albedo: Option<Series>,
}

impl SolarWeather {
    pub fn viewpoint(&self) -> pv::Viewpoint {
        pv::Viewpoint::builder()
            .latitude(Degrees(self.latitude_deg))
            .longitude(Degrees(self.longitude_deg))
            .first_instant(Hours(self.first_instant_h))
            .build()
    }

    pub fn year(&self, with_own_albedo: bool) -> pv::Weather<'_> {
        pv::Weather::builder()
            .viewpoint(self.viewpoint())
            .elevation(Metres(self.elevation_m))
            .direct_normal_w_m2(self.dni_w_m2.values())
            .diffuse_horizontal_w_m2(self.dhi_w_m2.values())
            .air_celsius(self.temperature_c.values())
            .wind_m_s(self.wind_m_s.values())
            .maybe_albedo(self.albedo.as_ref().filter(|_| with_own_albedo).map(Series::values))
            .build()
    }

    /// The hour of standard time, in a zone, that holds the middle of the record's first hour.
    pub fn first_hour(&self, utc_offset_h: f64) -> f64 {
        let to_middle = if self.dni_w_m2.values().len() > HOURS_IN_YEAR { 0.25 } else { 0.0 };
        (self.first_instant_h + to_middle + utc_offset_h + 1e-6).floor()
    }
}

impl FromFile for SolarWeather {
    const KIND: FileKind = FileKind::Weather;

    fn bundled() -> Vec<Choice> {
        library::WEATHER.iter().map(|year| Choice::new(year.key, year.name)).collect()
    }

    fn bundled_key(&self) -> Option<&'static str> {
        library::WEATHER.iter().find(|year| year.name == self.name).map(|year| year.key)
    }

    fn from_bundle(key: &str, _cx: &Context) -> Option<Self> {
        serde_json::from_str(library::weather_json(key)?).ok()
    }

    fn shown(&self) -> Shown<'_> {
        let [latitude, longitude] = [self.latitude_deg, self.longitude_deg].map(Figure::Ratio);
        let sunlight = Figure::Whole(self.annual_ghi_kwh_m2);
        let summary = say!("weather-kwh-sunlight-per-m", kwh = sunlight, latitude, longitude);
        Shown { name: &self.name, summary: Some(summary), remarks: &self.remarks }
    }

    fn check_values(&self) -> Result<(), Message> {
        Plausible::LATITUDE.check(self.latitude_deg)?;
        Plausible::LONGITUDE.check(self.longitude_deg)?;
        Plausible::ELEVATION.check(self.elevation_m)?;
        Plausible::CLOCK_OFFSET.check_all(&[self.first_instant_h, self.utc_offset_h])?;
        let steps = if self.dni_w_m2.values().len() > HOURS_IN_YEAR {
            2 * HOURS_IN_YEAR
        } else {
            HOURS_IN_YEAR
        };
        self.dni_w_m2.check(steps, Plausible::DIRECT)?;
        self.dhi_w_m2.check(steps, Plausible::DIFFUSE)?;
        self.temperature_c.check(steps, Plausible::TEMPERATURE)?;
        self.wind_m_s.check(steps, Plausible::WIND)?;
        self.albedo.as_ref().map_or(Ok(()), |albedo| albedo.check(steps, Plausible::ALBEDO))
    }
}

optional_file!(SolarWeather, text!("weather-no-file-estimate-place"));
