//! Weather and power curves, kept whole inside the project so that its file stands alone.

use super::series::Series;
use crate::import::{self, Reading};
use crate::input::{At, Input, fault, no_such_edit};
use crate::message::say;
use crate::{Choice, Control, Edit, Figure, FileKind, Message, Notice, library};
use energy_core::wind::{CurveError, PowerCurve};
use energy_core::{Kilowatts, MetresPerSecond};
use serde::{Deserialize, Serialize};

const NO_FILE: &str = "none";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SolarWeather {
    pub name: String,
    pub latitude_deg: f64,
    pub longitude_deg: f64,
    pub elevation_m: f64,
    /// The instant that the first value describes, in hours after 00:00 UTC on 1 January.
    pub first_instant_h: f64,
    pub annual_ghi_kwh_m2: f64,
    /// Hours in which a missing value was filled in.
    pub filled_hours: usize,
    pub dni_w_m2: Series,
    pub dhi_w_m2: Series,
    pub temperature_c: Series,
    pub wind_m_s: Series,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct WindRecord {
    pub name: String,
    pub filled_hours: usize,
    pub speed_m_s: Vec<Level>,
    pub temperature_c: Vec<Level>,
    pub pressure_pa: Vec<Level>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Level {
    pub height_m: f64,
    pub values: Series,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Turbine {
    pub name: String,
    /// Wind speed in m/s, and power in kW.
    pub curve: Vec<(f64, f64)>,
}

impl SolarWeather {
    pub(crate) fn check_site(&self) -> Result<(), Message> {
        Reading::LATITUDE.check(self.latitude_deg)?;
        Reading::LONGITUDE.check(self.longitude_deg)?;
        Reading::ELEVATION.check(self.elevation_m)?;
        Reading::CLOCK_OFFSET.check(self.first_instant_h)
    }

    fn check(&self) -> Result<(), Message> {
        self.check_site()?;
        Reading::DIRECT.check_all(&self.dni_w_m2)?;
        Reading::DIFFUSE.check_all(&self.dhi_w_m2)?;
        Reading::TEMPERATURE.check_all(&self.temperature_c)?;
        Reading::WIND.check_all(&self.wind_m_s)
    }

    fn summary(&self) -> Message {
        let [latitude, longitude] = [self.latitude_deg, self.longitude_deg].map(Figure::Ratio);
        let sunlight = Figure::Whole(self.annual_ghi_kwh_m2);
        with_filled(
            say!(
                "{} kWh of sunlight per m² a year, at latitude {} and longitude {}.",
                sunlight,
                latitude,
                longitude
            ),
            self.filled_hours,
        )
    }
}

impl WindRecord {
    pub(crate) fn check(&self) -> Result<(), Message> {
        if self.speed_m_s.is_empty() || self.speed_m_s.iter().any(|level| level.height_m < 1.0) {
            return Err(say!("there must be wind speeds, each at a height of at least 1 m."));
        }
        let all = [
            (&self.speed_m_s, Reading::WIND),
            (&self.temperature_c, Reading::TEMPERATURE),
            (&self.pressure_pa, Reading::PRESSURE),
        ];
        all.iter().try_for_each(|(levels, reading)| {
            levels.iter().try_for_each(|level| {
                Reading::HEIGHT.check(level.height_m).and(reading.check_all(&level.values))
            })
        })
    }

    fn summary(&self) -> Message {
        let means = self.speed_m_s.iter().map(|level| {
            say!(
                "{} m/s at {} m.",
                Figure::Ratio(level.values.mean()),
                Figure::Exact(level.height_m)
            )
        });
        with_filled(means.fold(say!("Mean speed:"), Message::then), self.filled_hours)
    }
}

fn with_filled(summary: Message, filled_hours: usize) -> Message {
    match filled_hours {
        0 => summary,
        hours => summary
            .then(say!("Hours with a missing value, filled in from the days around: {}.", hours)),
    }
}

impl Turbine {
    pub(crate) fn power_curve(&self) -> Result<PowerCurve, CurveError> {
        PowerCurve::new(
            self.curve.iter().map(|&(speed, power)| (MetresPerSecond(speed), Kilowatts(power))),
        )
    }

    pub(crate) fn peak_kw(&self) -> f64 {
        self.curve.iter().fold(0.0, |peak, &(_, power)| power.max(peak))
    }
}

impl Input for Option<SolarWeather> {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        let bundled = library::WEATHER.iter().map(|year| Choice::new(year.key, year.name));
        let is_bundled =
            |weather: &SolarWeather| library::WEATHER.iter().find(|year| year.name == weather.name);
        Control::Data {
            kind: FileKind::Weather,
            name: self.as_ref().map(|weather| weather.name.clone()).unwrap_or_default(),
            summary: self.as_ref().map(SolarWeather::summary),
            chosen: self.as_ref().map_or(Some(NO_FILE), |weather| Some(is_bundled(weather)?.key)),
            choices: [Choice::new(NO_FILE, "No weather: use a yearly estimate")]
                .into_iter()
                .chain(bundled)
                .collect(),
        }
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        *self = match edit {
            Edit::Choose(key) if key == NO_FILE => None,
            Edit::Choose(key) => Some(library::weather(key).ok_or_else(no_such_edit)?),
            Edit::Load(name, bytes) => Some(import::weather(name, bytes)?),
            _ => return Err(no_such_edit()),
        };
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.as_ref().map_or(Ok(()), SolarWeather::check).map_err(|message| fault(at, message))
    }
}

impl Input for Option<WindRecord> {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Data {
            kind: FileKind::Wind,
            name: self.as_ref().map(|record| record.name.clone()).unwrap_or_default(),
            summary: self.as_ref().map(WindRecord::summary),
            chosen: self.is_none().then_some(NO_FILE),
            choices: vec![Choice::new(NO_FILE, "No file: use a mean speed")],
        }
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        *self = match edit {
            Edit::Choose(key) if key == NO_FILE => None,
            Edit::Load(name, bytes) => Some(import::wind(name, bytes)?),
            _ => return Err(no_such_edit()),
        };
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.as_ref().map_or(Ok(()), WindRecord::check).map_err(|message| fault(at, message))
    }
}

impl Input for Turbine {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Data {
            kind: FileKind::Curve,
            name: self.name.clone(),
            summary: Some(say!(
                "A curve of {} points that peaks at {} kW.",
                self.curve.len(),
                Figure::Exact(self.peak_kw())
            )),
            chosen: library::bundled_turbine(self).map(|model| model.key.as_str()),
            choices: library::turbines()
                .iter()
                .map(|model| Choice::new(&model.key, &model.name))
                .collect(),
        }
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        *self = match edit {
            Edit::Choose(key) => library::turbines()
                .iter()
                .find(|model| model.key == *key)
                .ok_or_else(no_such_edit)?
                .turbine(),
            Edit::Load(name, bytes) => import::curve(name, bytes)?,
            _ => return Err(no_such_edit()),
        };
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        let points = |&(speed, power): &(f64, f64)| {
            Reading::WIND.check(speed).and(Reading::POWER.check(power))
        };
        let shape = self
            .power_curve()
            .map_err(|error| say!("The power curve is unusable: {}.", &*error.to_string()));
        self.curve
            .iter()
            .try_for_each(points)
            .and(shape.map(drop))
            .map_err(|message| fault(at, message))
    }
}
