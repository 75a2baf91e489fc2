//! A solar year from a table of readings.

use crate::series::{Column, Filled, Measured, Readings, SeriesImport, Year};
use crate::sunlight::{self, Light};
use crate::terms::Term;
use crate::{Choice, Refusal, Reply};
use energy_core::HOURS_IN_YEAR;
use messages::{Figure, Message, say, text};
use model::file::weather::SolarWeather;
use model::input::{FromFile, Position};
use model::readings::{Plausible, Remark, Series};

/// More sunlight missing than this, about 5%, and the year is not worth trusting.
const MOST_MISSING_HOURS: usize = 438;
/// Two instruments agree within this part.
const ALIKE: f64 = 0.02;
const USUAL_CELSIUS: f64 = 15.0;
const USUAL_WIND_M_S: f64 = 2.0;

struct Columns<'a> {
    import: &'a SeriesImport,
    readings: &'a Readings<'a>,
    year: Year,
    remarks: Vec<Remark>,
    is_filled: Vec<bool>,
    read: Vec<usize>,
}

impl Columns<'_> {
    /// The user's choice, or else light that faces the sun and is a step's mean, and the air nearest the ground.
    /// Equals that differ are asked about.
    fn best(&self, measured: Measured) -> Result<Option<usize>, Refusal> {
        let rank = |&at: &usize| {
            let Column { terms, height_m, .. } = &self.import.columns[at];
            let height = height_m.filter(|_| !measured.is_light()).map(|metres| metres as i64);
            (
                !self.import.picked.contains(&at),
                !terms.has(Term::Normal),
                terms.has(Term::Instant),
                height,
            )
        };
        let best = self.import.all(measured).min_by_key(rank);
        let equals =
            self.import.all(measured).filter(|at| Some(rank(at)) == best.as_ref().map(rank));
        let equals: Vec<usize> = equals.take(crate::question::MOST_CHOICES).collect();
        if !measured.is_light() || equals.len() < 2 {
            return Ok(best);
        }
        let yearly = |&at: &usize| {
            Some((at, self.readings.values(at).ok()?.mean() * 8.76)).filter(|sum| sum.1 > 0.0)
        };
        let sums: Vec<(usize, f64)> = equals.iter().filter_map(yearly).collect();
        if sums.iter().all(|(_, kwh)| (kwh / sums[0].1 - 1.0).abs() < ALIKE) {
            return Ok(sums.first().map(|sum| sum.0).or(best));
        }
        let choice = |(at, kwh): (usize, f64)| {
            let what =
                text!("import-doubt-column", number = at + 1, name = self.import.column_name(at));
            let label = say!("import-doubt-gives-sunlight", what, kwh = Figure::Whole(kwh));
            Choice { label, reply: Reply::Columns([&self.import.picked[..], &[at]].concat()) }
        };
        Err(Refusal::ask(say!("import-doubt-which-sunlight"), sums.into_iter().map(choice)))
    }
    /// None if there is no such column, or most of it is empty.
    fn filled(&mut self, measured: Measured) -> Result<Option<Filled>, Refusal> {
        let Some(at) = self.best(measured)? else { return Ok(None) };
        let column = self.readings.values(at)?;
        if 2 * column.present().count() < column.values.len() {
            return Ok(None);
        }
        self.remarks.extend(column.spikes);

        self.read.push(at);
        let filled = self.year.fill(&self.year.means(&column.values), false);
        let hours = filled.as_ref().map_or(HOURS_IN_YEAR, Filled::hours);
        if measured.is_light() && hours > MOST_MISSING_HOURS {
            let row =
                column.values.iter().position(Option::is_none).unwrap_or(column.values.len() - 1);
            return Err(self.readings.rows[row]
                .fault(say!(
                    "import-weather-sunlight-missing-here-from",
                    rows = self.readings.rows.len(),
                    hours
                ))
                .into());
        }
        for (any, this) in
            self.is_filled.iter_mut().zip(filled.iter().flat_map(|filled| &filled.is_filled))
        {
            *any |= this;
        }
        Ok(filled)
    }

    fn values(&mut self, measured: Measured) -> Result<Option<Vec<f64>>, Refusal> {
        Ok(self.filled(measured)?.map(|filled| filled.values))
    }
}

/// The project's own site stands in for a file that does not say where it is from.
pub(crate) fn read(
    import: &SeriesImport,
    site: Option<Position>,
) -> Result<(SolarWeather, Vec<Message>), Refusal> {
    let Some(light) = import.first(Measured::Global).or(import.first(Measured::Direct)) else {
        let is_tilted = import.columns.iter().any(|column| column.terms.has(Term::Tilted));
        let fault = if is_tilted {
            say!("import-weather-tilted")
        } else {
            say!("import-weather-no-sunlight-found-file")
        };
        return Err(fault.into());
    };
    let readings = import.readings()?;
    readings.check_one_place(light)?;
    if readings.step_minutes > 60 {
        return Err(readings.rows[0]
            .fault(say!(
                "import-weather-readings-minutes-apart-use",
                step_minutes = Figure::Whole(readings.step_minutes as f64)
            ))
            .into());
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

        read: Vec::from_iter(import.first(Measured::Albedo)),
    };
    let global = columns.values(Measured::Global)?;
    let direct = columns.values(Measured::Direct)?;
    let diffuse = columns.values(Measured::Diffuse)?;
    let temperature = columns.values(Measured::Temperature)?;
    let wind = match columns.values(Measured::Speed)? {
        None => {
            let both =
                columns.values(Measured::Eastward)?.zip(columns.values(Measured::Northward)?);
            both.map(|(east, north)| {
                east.iter().zip(north).map(|(east, north)| east.hypot(north)).collect()
            })
        }
        speeds => speeds,
    };
    let direct_terms = columns
        .best(Measured::Direct)?
        .map(|at| import.columns[at].terms.clone())
        .unwrap_or_default();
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
    let Columns { mut remarks, is_filled, read, .. } = columns;
    remarks.extend(Remark::filled(is_filled.iter().filter(|&&filled| filled).count()));
    remarks.extend(temperature.is_none().then_some(Remark::NoTemperature));
    remarks.extend(wind.is_none().then_some(Remark::NoWind));

    let steps = HOURS_IN_YEAR * per_hour;
    let mut weather = located(import, site)?;
    weather.first_instant_h += (readings.minutes_into_step
        + (60 / per_hour as i64 - readings.step_minutes) as f64 / 2.0)
        / 60.0;
    weather.first_instant_h = (weather.first_instant_h * 1e6).round() / 1e6;
    let is_level = direct_terms
        .has(Term::Level)
        .then_some(true)
        .or(direct_terms.has(Term::Normal).then_some(false));
    let light = Light { global, direct, diffuse, is_level };
    if import.times.is_none()
        && import.station.zone.is_none()
        && import.station.stamps_ahead_h.is_none()
    {
        remarks.extend(light.find_utc(&mut weather));
    }
    let sunlight::Closed { global, direct, diffuse, remarks: mended, notes } =
        light.closed(&mut weather).map_err(|fault| readings.rows[0].fault(fault))?;
    remarks.extend(mended);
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
    sunlight::check(&weather, &global, import.station.longitude.map(|(row, _)| row))?;
    weather.check_values()?;
    Ok((weather, notes.into_iter().chain(import.left_out(&read)).collect()))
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
    let zone = checked(station.zone, Plausible::CLOCK_OFFSET)?.filter(|_| !import.is_read_in_utc());
    let stamps_ahead_h =
        checked(station.stamps_ahead_h.map(|hours| (1, hours)), Plausible::CLOCK_OFFSET)?;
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
            - if import.is_read_in_utc() {
                0.0
            } else {
                stamps_ahead_h.or(zone).unwrap_or(guessed)
            },
        ..SolarWeather::default()
    })
}
