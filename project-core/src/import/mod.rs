//! Reads users' files. A file is taken whole or refused with the place, cause and remedy.

mod curve;
mod dates;
mod hours;
mod register;
mod sheet;
mod text;
mod weather;
mod wind;
mod workbook;

pub(crate) use curve::read as curve;
pub use dates::DateOrder;
pub(crate) use hours::Reading;
pub use register::{ImportedMembers, Meaning, Question, RegisterImport, RegisterReading};
pub(crate) use text::decode;
pub(crate) use weather::read as weather;
pub(crate) use wind::read as wind;

use crate::file::resource::Level;
use crate::{Amount, Message};
use serde_json::{Value, json};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum FileKind {
    /// An hourly solar year: TMY3 or EPW
    Weather,
    /// An hourly wind year: SAM's .srw
    Wind,
    /// A turbine's power curve: CSV of m/s and kW
    Curve,
    /// A member register: CSV, TSV, xlsx or ods with names and amounts
    Members,
}

/// Tells the plant's kinds of file apart by their content.
pub(crate) fn recognise(bytes: &[u8]) -> Result<Option<FileKind>, Message> {
    let rows = sheet::Sheet::read(bytes)?.rows;
    let tests = [
        (FileKind::Weather, weather::is_weather(&rows)),
        (FileKind::Curve, curve::header(&rows).is_some()),
        (FileKind::Wind, wind::header(&rows).is_some()),
    ];
    Ok(tests.into_iter().find_map(|(kind, matches)| matches.then_some(kind)))
}

/// What the importer understood of a file, as JSON. Amounts are taken to have two decimals.
pub fn inspect(kind: FileKind, bytes: &[u8]) -> Result<Value, Message> {
    let round = |value: f64| (value * 1000.0).round() / 1000.0;
    Ok(match kind {
        FileKind::Weather => {
            let weather = weather("", bytes)?;
            let annual = |series: &crate::file::series::Series| {
                round(series.values().iter().sum::<f64>() / 1000.0)
            };
            json!({
                "name": weather.name,
                "latitude_deg": weather.latitude_deg,
                "longitude_deg": weather.longitude_deg,
                "elevation_m": weather.elevation_m,
                "first_instant_h": weather.first_instant_h,
                "hours": weather.dni_w_m2.values().len(),
                "filled_hours": weather.filled_hours,
                "annual_ghi_kwh_m2": weather.annual_ghi_kwh_m2,
                "annual_dni_kwh_m2": annual(&weather.dni_w_m2),
                "annual_dhi_kwh_m2": annual(&weather.dhi_w_m2),
                "mean_temperature_c": round(weather.temperature_c.mean()),
                "mean_wind_m_s": round(weather.wind_m_s.mean()),
            })
        }
        FileKind::Wind => {
            let record = wind("", bytes)?;
            let means = |levels: &[Level]| -> Vec<Value> {
                levels.iter().map(|level| json!({ "height_m": level.height_m, "mean": round(level.values.mean()) })).collect()
            };
            json!({
                "hours": energy_core::HOURS_IN_YEAR,
                "filled_hours": record.filled_hours,
                "speed_m_s": means(&record.speed_m_s),
                "temperature_c": means(&record.temperature_c),
                "pressure_pa": means(&record.pressure_pa),
            })
        }
        FileKind::Curve => {
            let turbine = curve("", bytes)?;
            json!({ "points": turbine.curve.len(), "max_kw": turbine.peak_kw(), "curve": turbine.curve })
        }
        FileKind::Members => RegisterImport::read(bytes, 2)?.whole()?.inspect(),
    })
}

impl ImportedMembers {
    /// The list as JSON. The total counts later payments, less withdrawals of set sums.
    pub fn inspect(&self) -> Value {
        let members = &self.0.0;
        let total = Amount(members.iter().map(|member| member.net_amount()).sum());
        json!({ "count": members.len(), "total_amount": total, "members": members })
    }
}
