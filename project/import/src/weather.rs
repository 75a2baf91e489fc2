//! A solar year from a table of readings.

use crate::series::{Filled, Measured, Readings, SeriesImport, Year};
use energy_core::HOURS_IN_YEAR;
use messages::{Figure, Message, say};
use model::file::weather::SolarWeather;
use model::input::{FromFile, Position};
use model::readings::{Plausible, Remark, Series};

/// More sunlight missing than this, about 5%, and the year is not worth trusting.
const MOST_MISSING_HOURS: usize = 438;
const USUAL_CELSIUS: f64 = 15.0;
const USUAL_WIND_M_S: f64 = 2.0;

struct Columns<'a> {
    import: &'a SeriesImport,
    readings: &'a Readings<'a>,
    year: Year,
    remarks: Vec<Remark>,
    is_filled: Vec<bool>,
}

impl Columns<'_> {
    /// None if there is no such column, or most of it is empty.
    fn filled(&mut self, measured: Measured) -> Result<Option<Filled>, Message> {
        let Some(at) = self.import.first(measured) else { return Ok(None) };
        let column = self.readings.values(at)?;
        if 2 * column.present().count() < column.values.len() {
            return Ok(None);
        }
        self.remarks.extend(column.spikes);
        let filled = self.year.fill(&self.year.means(&column.values), false);
        let hours = filled.as_ref().map_or(HOURS_IN_YEAR, Filled::hours);
        let is_light = matches!(measured, Measured::Global | Measured::Direct | Measured::Diffuse);
        if is_light && hours > MOST_MISSING_HOURS {
            let row =
                column.values.iter().position(Option::is_none).unwrap_or(column.values.len() - 1);
            return Err(self.readings.rows[row].fault(say!(
                "import-weather-sunlight-missing-here-from",
                rows = self.readings.rows.len(),
                hours
            )));
        }
        for (any, this) in
            self.is_filled.iter_mut().zip(filled.iter().flat_map(|filled| &filled.is_filled))
        {
            *any |= this;
        }
        Ok(filled)
    }

    fn values(&mut self, measured: Measured) -> Result<Option<Vec<f64>>, Message> {
        Ok(self.filled(measured)?.map(|filled| filled.values))
    }
}

/// The project's own site stands in for a file that does not say where it is from.
pub(crate) fn read(import: &SeriesImport, site: Option<Position>) -> Result<SolarWeather, Message> {
    if import.first(Measured::Global).or(import.first(Measured::Direct)).is_none() {
        return Err(say!("import-weather-no-sunlight-found-file"));
    }
    let readings = import.readings()?;
    if readings.step_minutes > 60 {
        return Err(readings.rows[0].fault(say!(
            "import-weather-readings-minutes-apart-use",
            step_minutes = Figure::Whole(readings.step_minutes as f64)
        )));
    }
    // Half-hours are kept, since an hour's mean hides peaks that the inverter would clip.
    let per_hour = if 30 % readings.step_minutes == 0 { 2 } else { 1 };
    let mut year = Year::new(&readings.spans, per_hour);
    let remarks = [vec![readings.read_remark()], std::mem::take(&mut year.remarks)].concat();
    let mut columns = Columns {
        import,
        readings: &readings,
        year,
        remarks,
        is_filled: vec![false; HOURS_IN_YEAR],
    };
    let global = columns.values(Measured::Global)?;
    let direct = columns.values(Measured::Direct)?;
    let diffuse = columns.values(Measured::Diffuse)?;
    let temperature = columns.values(Measured::Temperature)?;
    let wind = columns.values(Measured::Speed)?;
    // An albedo of 0 means that the project's own is used.
    let albedo = import
        .first(Measured::Albedo)
        .and_then(|at| readings.values(at).ok())
        .filter(|albedo| albedo.mean() > 0.0);
    let albedo = albedo.map(|albedo| {
        columns
            .year
            .means(&albedo.values)
            .into_iter()
            .map(Option::unwrap_or_default)
            .collect::<Vec<_>>()
    });
    let Columns { mut remarks, is_filled, .. } = columns;
    remarks.extend(Remark::filled(is_filled.iter().filter(|&&filled| filled).count()));
    remarks.extend(temperature.is_none().then_some(Remark::NoTemperature));
    remarks.extend(wind.is_none().then_some(Remark::NoWind));

    let steps = HOURS_IN_YEAR * per_hour;
    let mut weather = located(import, site)?;
    weather.first_instant_h += (readings.minutes_into_step
        + (60 / per_hour as i64 - readings.step_minutes) as f64 / 2.0)
        / 60.0;
    weather.first_instant_h = (weather.first_instant_h * 1e6).round() / 1e6;
    let (global, (direct, diffuse)) = match (global, direct.zip(diffuse)) {
        (Some(global), Some(parts)) => {
            remarks.extend(retime(&mut weather, &global, &parts));
            (global, parts)
        }
        (None, Some(parts)) => (weather.viewpoint().global(&parts.0, &parts.1), parts),
        (Some(global), None) => {
            remarks.push(Remark::SplitSunlight);
            let parts = weather.viewpoint().split(&global);
            (global, parts)
        }
        (None, None) => {
            return Err(readings.rows[0].fault(say!("import-weather-sunlight-missing-most-rows")));
        }
    };
    let weather = SolarWeather {
        remarks,
        annual_ghi_kwh_m2: (global.iter().sum::<f64>() / per_hour as f64).round() / 1000.0,
        dni_w_m2: Series::pack(&direct, 2),
        dhi_w_m2: Series::pack(&diffuse, 2),
        temperature_c: Series::pack(&temperature.unwrap_or_else(|| vec![USUAL_CELSIUS; steps]), 2),
        wind_m_s: Series::pack(&wind.unwrap_or_else(|| vec![USUAL_WIND_M_S; steps]), 2),
        albedo: albedo.map(|albedo| Series::pack(&albedo, 3)),
        ..weather
    };
    check_sunlight(&weather, &global, import.station.longitude.map(|(row, _)| row))?;
    weather.check_values()?;
    Ok(weather)
}

/// With no readings yet, and its first instant at the start of the first step.
fn located(import: &SeriesImport, site: Option<Position>) -> Result<SolarWeather, Message> {
    let station = &import.station;
    let checked = |figure: Option<(usize, f64)>, plausible: Plausible| {
        figure
            .map(|(row, value)| {
                plausible.check(value).map_err(|fault| say!("import-row", row).then(fault))
            })
            .transpose()
    };
    let own = checked(station.latitude, Plausible::LATITUDE)?
        .zip(checked(station.longitude, Plausible::LONGITUDE)?);
    let (latitude_deg, longitude_deg) = own
        .or(site.map(|site| (site.latitude_deg, site.longitude_deg)))
        .ok_or_else(|| say!("import-weather-file-does-not-give"))?;
    let zone = checked(station.zone, Plausible::CLOCK_OFFSET)?.filter(|_| !import.is_utc);
    let guessed = site
        .filter(|site| site.is_near_meridian(longitude_deg))
        .map_or((longitude_deg / 15.0).round(), |site| site.utc_offset_h);
    Ok(SolarWeather {
        name: if import.name.is_empty() {
            station.name.chars().take(200).collect()
        } else {
            import.name.clone()
        },
        latitude_deg,
        longitude_deg,
        elevation_m: checked(station.elevation, Plausible::ELEVATION)?.unwrap_or(0.0),
        utc_offset_h: checked(station.local_zone, Plausible::CLOCK_OFFSET)?
            .or(zone)
            .unwrap_or(guessed),
        first_instant_h: station.sunlight_lag
            - if import.is_utc { 0.0 } else { zone.unwrap_or(guessed) },
        ..SolarWeather::default()
    })
}

/// Moves the sun if the three kinds of light clearly add up only at another time.
fn retime(
    weather: &mut SolarWeather,
    global: &[f64],
    (direct, diffuse): &(Vec<f64>, Vec<f64>),
) -> Option<Remark> {
    let mismatch = |minutes: i8| {
        let moved = SolarWeather {
            first_instant_h: weather.first_instant_h + f64::from(minutes) / 60.0,
            ..weather.clone()
        };
        moved.viewpoint().mismatch(global, direct, diffuse)
    };
    let as_stamped = Some(mismatch(0)).filter(|&rms| rms > 8.0)?;
    let (least, minutes) = (-90..=90)
        .step_by(5)
        .map(|minutes| (mismatch(minutes), minutes))
        .min_by(|a, b| a.0.total_cmp(&b.0))?;
    (least < 5.0 && 3.0 * least < as_stamped).then(|| {
        weather.first_instant_h += f64::from(minutes) / 60.0;
        Remark::Retimed { minutes }
    })
}

/// Catches a wrong unit, a longitude of the wrong sign or a wrong time zone, any of which would
/// otherwise give a quietly wrong yield.
fn check_sunlight(
    weather: &SolarWeather,
    global: &[f64],
    station_row: Option<usize>,
) -> Result<(), Message> {
    let annual = weather.annual_ghi_kwh_m2;
    if !(300.0..=3200.0).contains(&annual)
        || weather.dni_w_m2.mean() + weather.dhi_w_m2.mean() < annual / 8.76 / 2.0
    {
        return Err(say!(
            "import-weather-sunlight-file-not-plausible",
            kwh = Figure::Whole(annual)
        ));
    }
    let (mut across, mut along) = (0.0, 0.0);
    for (step, light) in global.iter().enumerate() {
        let hour = (step * HOURS_IN_YEAR) as f64 / global.len() as f64;
        let after_noon = hour + weather.first_instant_h + weather.longitude_deg / 15.0 - 12.0;
        let (sin, cos) = (after_noon * 15.0).to_radians().sin_cos();
        (across, along) = (across + light * sin, along + light * cos);
    }
    let hours_off = across.atan2(along).to_degrees().abs() / 15.0;
    match station_row {
        _ if hours_off <= 1.5 => Ok(()),
        Some(row) => Err(say!(
            "import-weather-row-sunlight-peaks-hours",
            row,
            hours = Figure::Whole(hours_off)
        )),
        None => {
            Err(say!("import-weather-sunlight-peaks-hours-from", hours = Figure::Whole(hours_off)))
        }
    }
}
