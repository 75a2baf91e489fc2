//! What the importers understood of a file, as JSON.

use crate::upload::read_table;
use crate::{ImportedMembers, Meter, RegisterImport, WindFile, curve, rounded, urdb, weather};
use energy_core::HOURS_IN_YEAR;
use messages::{Amount, Message};
use model::input::Context;
use model::readings::Remark;
use model::rules::Country;
use model::{FileKind, RulePack};
use serde_json::{Value, json};

/// A record that can be read but is too short to use has `usable` false, and its `notes` say why.
/// Members' amounts are taken to have two decimals.
pub fn inspect(kind: FileKind, bytes: &[u8]) -> Result<Value, Message> {
    Ok(match kind {
        FileKind::Weather => {
            let weather = weather::read(&read_table("", bytes)?, None)?;
            let sums = json!({
                "name": weather.name,
                "latitude_deg": weather.latitude_deg,
                "longitude_deg": weather.longitude_deg,
                "elevation_m": weather.elevation_m,
                "first_instant_h": weather.first_instant_h,
                "rows": Remark::readings_in(&weather.remarks),
                "annual_ghi_kwh_m2": weather.annual_ghi_kwh_m2,
                "annual_dni_kwh_m2": rounded(weather.dni_w_m2.mean() * 8.76),
                "annual_dhi_kwh_m2": rounded(weather.dhi_w_m2.mean() * 8.76),
                "mean_temperature_c": rounded(weather.temperature_c.mean()),
                "mean_wind_m_s": rounded(weather.wind_m_s.mean()),
            });
            as_a_year(sums, Ok(weather.remarks))
        }
        FileKind::Wind => {
            let import = read_table("", bytes)?;
            as_a_year(
                WindFile::new(&import)?.inspect()?,
                WindFile::new(&import)?.year().map(|record| record.remarks),
            )
        }
        FileKind::Load | FileKind::Production => {
            let meter = Meter::read(bytes, kind)?;
            let mut sums = meter.inspect();
            let year = meter.year(kind);
            if let Ok(year) = &year {
                sums["year_kwh"] = rounded(year.annual_kwh()).into();
            }
            as_a_year(sums, year.map(|year| year.remarks))
        }
        FileKind::Curve | FileKind::Operating => {
            let turbine = curve::read("", bytes)?;
            let mut found = json!({
                "points": turbine.curve.len(),
                "max_kw": turbine.peak_kw(),
                "curve": turbine.curve,
                "thrust": turbine.thrust,
            });
            if let Some(fit) = &turbine.fit {
                found["fit"] = json!(fit);
            }
            found
        }
        FileKind::Prices => {
            let prices = crate::prices::read(bytes, &[])?;
            let sums = json!({
                "name": prices.name,
                "readings": Remark::readings_in(&prices.remarks),
                "mean_per_mwh": rounded(prices.per_mwh.mean()),
                "negative_hours": prices.negative_hours(),
            });
            as_a_year(sums, Ok(prices.remarks))
        }
        FileKind::Tariff => {
            let terms =
                urdb::read(bytes, &Context::of_country(RulePack::of(Country::UNITED_STATES)))?;
            let mut found = json!(terms);
            if let Some((object, origin)) = found.as_object_mut().zip(terms.origin) {
                object.retain(|key, _| !["origin", "growth"].contains(&key.as_str()));
                object.extend([
                    ("name".into(), origin.name.into()),
                    ("notes".into(), notes(&origin.remarks)),
                ]);
            }
            found
        }
        FileKind::Members => RegisterImport::read(bytes, 2)?.whole()?.inspect(),
    })
}

fn notes(remarks: &[Remark]) -> Value {
    json!(remarks.iter().map(Remark::message).collect::<Vec<_>>())
}

fn as_a_year(mut sums: Value, year: Result<Vec<Remark>, Message>) -> Value {
    sums["usable"] = year.is_ok().into();
    match year {
        Ok(remarks) => {
            (sums["hours"], sums["filled_hours"]) =
                (HOURS_IN_YEAR.into(), Remark::filled_in(&remarks).into());
            sums["notes"] = notes(&remarks);
        }
        Err(why) => sums["notes"] = json!([why]),
    }
    sums
}

impl ImportedMembers {
    /// The list as JSON. The total counts later payments, less withdrawals of set sums.
    pub fn inspect(&self) -> Value {
        let members = &self.0.0;
        let total = Amount::of(members.iter().map(|member| member.net_amount()).sum());
        json!({ "count": members.len(), "total_amount": total, "members": members })
    }
}
