//! What the importers understood of a file, as JSON.

use crate::upload::{read_table, said};
use crate::{Meter, Refusal, RegisterImport, Replies, WindFile, curve, rounded, urdb, weather};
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
    inspect_with(kind, bytes, &Replies::default()).map_err(Refusal::message)
}

/// As [`inspect`], for a caller that can ask about a doubt.
pub fn inspect_with(kind: FileKind, bytes: &[u8], replies: &Replies) -> Result<Value, Refusal> {
    let table = || read_table("", bytes)?.settled(kind, replies);
    Ok(match kind {
        FileKind::Weather => {
            let (weather, notes) = weather::read(&table()?, None)?;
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
            as_a_year(sums, Ok(weather.remarks), notes)
        }
        FileKind::Wind => {
            let import = table()?;
            let mut file = WindFile::new(&import)?;
            let year = file.year().map(|record| record.remarks);
            as_a_year(WindFile::new(&import)?.inspect()?, year, file.left_out())
        }
        FileKind::Load | FileKind::Production => {
            let meter = Meter::read(bytes, kind, replies)?;
            let mut sums = meter.inspect();
            let year = match meter.year(&Context::of_country(RulePack::of(Country::OTHER))) {
                Err(Refusal::Fault(why)) => Err(why),
                year => Ok(year?),
            };
            if let Ok(year) = &year {
                sums["year_kwh"] = rounded(year.annual_kwh()).into();
            }
            as_a_year(sums, year.map(|year| year.remarks), meter.notes().to_vec())
        }
        FileKind::Curve | FileKind::Operating => {
            let (turbine, notes) = curve::read("", bytes, replies)?;
            let mut found = json!({
                "points": turbine.curve.len(),
                "max_kw": turbine.peak_kw(),
                "curve": turbine.curve,
                "thrust": turbine.thrust,
                "notes": notes,
            });
            if let Some(fit) = &turbine.fit {
                found["fit"] = json!(fit);
            }
            found
        }
        FileKind::Prices => {
            let prices = crate::prices::read(bytes, &[], replies)?;
            let sums = json!({
                "name": prices.name,
                "readings": Remark::readings_in(&prices.remarks),
                "mean_per_mwh": rounded(prices.per_mwh.mean()),
                "negative_hours": prices.negative_hours(),
            });
            as_a_year(sums, Ok(prices.remarks), None)
        }
        FileKind::Tariff => {
            let terms =
                urdb::read(bytes, &Context::of_country(RulePack::of(Country::UNITED_STATES)))?;
            let mut found = json!(terms);
            if let Some((object, origin)) = found.as_object_mut().zip(terms.origin) {
                object.retain(|key, _| !["origin", "growth"].contains(&key.as_str()));
                object.extend([
                    ("name".into(), origin.name.into()),
                    ("notes".into(), json!(said(&origin.remarks, None))),
                ]);
            }
            found
        }
        FileKind::Members => RegisterImport::read(bytes, 2)?.inspect()?,
    })
}

fn as_a_year(
    mut sums: Value,
    year: Result<Vec<Remark>, Message>,
    notes: impl IntoIterator<Item = Message>,
) -> Value {
    sums["usable"] = year.is_ok().into();
    match year {
        Ok(remarks) => {
            (sums["hours"], sums["filled_hours"]) =
                (HOURS_IN_YEAR.into(), Remark::filled_in(&remarks).into());
            sums["notes"] = json!(said(&remarks, notes));
        }
        Err(why) => sums["notes"] = json!([why].into_iter().chain(notes).collect::<Vec<_>>()),
    }
    sums
}

impl RegisterImport {
    /// The list as JSON. The total counts later payments, less withdrawals of set sums.
    pub fn inspect(&self) -> Result<Value, Message> {
        let reading = self.checked()?;
        let members = &reading.members.0.0;
        let total = Amount::of(members.iter().map(|member| member.net_amount()).sum());
        Ok(
            json!({ "count": members.len(), "total_amount": total, "members": members, "notes": reading.notes }),
        )
    }
}
