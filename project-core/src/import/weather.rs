//! Hourly solar years: TMY3 and EPW. In both, a row is stamped with the end of its hour.

use super::hours::{AS_IT_IS, HourlyRows, Reading, month_and_day};
use super::sheet::{Row, Sheet, words};
use crate::file::resource::SolarWeather;
use crate::message::say;
use crate::{Figure, Message, number};

const PVGIS_OFFSET: &str = "Irradiance Time Offset (h):";

/// Where a format keeps things. Columns count from 0.
struct Layout<'a> {
    site: &'a Row,
    /// Latitude, longitude, time zone and elevation.
    site_columns: [usize; 4],
    data: &'a [Row],
    /// Global, direct and diffuse irradiance, temperature and wind.
    columns: [usize; 5],
    stamp: Stamp,
}

#[derive(Clone, Copy)]
enum Stamp {
    MonthDayHour,
    DateAndTime { date: usize, time: usize },
}

pub(crate) fn read(file_name: &str, bytes: &[u8]) -> Result<SolarWeather, Message> {
    let sheet = Sheet::read(bytes)?;
    let layout = epw(&sheet.rows).map(Ok).or_else(|| tmy3(&sheet.rows)).ok_or_else(|| {
        say!("This is not a TMY3 or EPW weather file. Download your site's typical year in EPW form, from PVGIS for example, and choose that.")
    })??;
    check_order(&layout)?;
    let mark = sheet.mark(&layout.data[..layout.data.len().min(500)], &layout.columns);
    let mut hours = HourlyRows::new(layout.data, mark)?;
    let [global, direct, diffuse, temperature, wind] = layout.columns;
    let global = hours.series(global, Reading::GLOBAL, AS_IT_IS)?;

    let site = |index: usize, reading: Reading| {
        // No place is a thousand degrees from anywhere, so a mark in a coordinate is a decimal one.
        let column = layout.site_columns[index];
        let is_comma = layout.site.cell(column).contains(',');
        let own = if is_comma { crate::DecimalMark::Comma } else { crate::DecimalMark::Point };
        reading.cell(layout.site, column, if index < 3 { Some(own) } else { mark }, AS_IT_IS)
    };
    let first_instant_h = match pvgis_offset(&sheet.rows) {
        Some(offset) => 1.0 + offset,
        None => 0.5 - site(2, Reading::CLOCK_OFFSET)?,
    };
    let place = layout.site.cell(1);
    let weather = SolarWeather {
        name: if file_name.is_empty() { place } else { file_name }.chars().take(200).collect(),
        latitude_deg: site(0, Reading::LATITUDE)?,
        longitude_deg: site(1, Reading::LONGITUDE)?,
        elevation_m: site(3, Reading::ELEVATION)?,
        first_instant_h,
        annual_ghi_kwh_m2: global.values().iter().sum::<f64>().round() / 1000.0,
        dni_w_m2: hours.series(direct, Reading::DIRECT, AS_IT_IS)?,
        dhi_w_m2: hours.series(diffuse, Reading::DIFFUSE, AS_IT_IS)?,
        temperature_c: hours.series(temperature, Reading::TEMPERATURE, AS_IT_IS)?,
        wind_m_s: hours.series(wind, Reading::WIND, AS_IT_IS)?,
        filled_hours: hours.filled_hours(),
    };
    weather.check_site()?;
    check_sunlight(&weather, global.values(), layout.site)?;
    Ok(weather)
}

pub(super) fn is_weather(rows: &[Row]) -> bool {
    epw(rows).is_some() || tmy3(rows).is_some()
}

fn epw(rows: &[Row]) -> Option<Layout<'_>> {
    let site = rows
        .iter()
        .take(20)
        .position(|row| words(row.cell(0)) == "location" && row.width() >= 10)?;
    let is_data =
        |row: &Row| (0..4).all(|column| row.cell(column).starts_with(|c: char| c.is_ascii_digit()));
    let data = trimmed(&rows[site + 1..], is_data);
    Some(Layout {
        site: &rows[site],
        site_columns: [6, 7, 8, 9],
        data,
        columns: [13, 14, 15, 6, 21],
        stamp: Stamp::MonthDayHour,
    })
}

fn tmy3(rows: &[Row]) -> Option<Result<Layout<'_>, Message>> {
    let named = |row: &Row, name: &str| {
        row.column(|heading| {
            heading.starts_with(name) && !heading.contains("source") && !heading.contains("uncert")
        })
    };
    let at = rows
        .iter()
        .take(20)
        .position(|row| ["date", "time", "ghi"].iter().all(|name| named(row, name).is_some()))?;
    let header = &rows[at];
    let column = |name: &str| {
        named(header, &words(name)).ok_or_else(|| {
            header.fault(say!(
                "there is no “{}” column. Use the TMY3 file as it was published.",
                name
            ))
        })
    };
    let layout = || {
        let site = rows[..at].iter().rfind(|row| row.width() >= 7);
        let site = site.ok_or_else(|| header.fault(say!("the line above, with the station and its position, is missing. Use the TMY3 file as it was published.")))?;
        let (date, time) = (column("Date")?, column("Time")?);
        Ok(Layout {
            site,
            site_columns: [4, 5, 3, 6],
            data: trimmed(&rows[at + 1..], |row| {
                row.cell(time).contains(|c: char| c.is_ascii_digit())
            }),
            columns: [
                column("GHI")?,
                column("DNI")?,
                column("DHI")?,
                column("Dry-bulb")?,
                column("Wspd")?,
            ],
            stamp: Stamp::DateAndTime { date, time },
        })
    };
    Some(layout())
}

/// From the first row of data to the last, without the notes around them.
pub(super) fn trimmed(rows: &[Row], is_data: impl Fn(&Row) -> bool) -> &[Row] {
    let first = rows.iter().position(&is_data).unwrap_or(rows.len());
    &rows[first..rows.iter().rposition(is_data).map_or(first, |last| last + 1)]
}

/// PVGIS writes UTC rows under a local time zone, and gives the true instant in a comment.
fn pvgis_offset(rows: &[Row]) -> Option<f64> {
    let offset =
        rows.iter().take(20).flat_map(Row::cells).find_map(|cell| cell.split_once(PVGIS_OFFSET))?.1;
    number::read(offset, Some(crate::DecimalMark::Point)).ok().map(number::to_f64)
}

/// Typical years mix calendar years, so the rows' own order counts, and the stamps only check it.
fn check_order(layout: &Layout) -> Result<(), Message> {
    let leap = layout.data.get(59 * 24).is_some_and(|row| layout.stamp.matches(row, (2, 29), 1));
    let strays = layout
        .data
        .iter()
        .enumerate()
        .map(|(hour, row)| (row, month_and_day(hour, leap), hour % 24 + 1));
    match strays.into_iter().find(|&(row, date, hour)| !layout.stamp.matches(row, date, hour)) {
        Some((row, (month, day), hour)) => Err(row.fault(say!(
            "this should be hour {} of day {} of month {}. A row is missing, repeated or out of order, or the file is not hourly. Use the file as it was published.",
            hour, day, month
        ))),
        None => Ok(()),
    }
}

impl Stamp {
    /// A spreadsheet may have rewritten dates in any order, with month names, or as day counts.
    fn matches(self, row: &Row, (month, day): (usize, usize), hour: usize) -> bool {
        let numbers = |text: &str| -> Vec<usize> {
            text.split(|c: char| !c.is_ascii_digit()).filter_map(|part| part.parse().ok()).collect()
        };
        match self {
            Self::MonthDayHour => {
                [1, 2, 3].map(|column| numbers(row.cell(column)).first().copied())
                    == [month, day, hour].map(Some)
            }
            Self::DateAndTime { date, time } => {
                let (date, time) = (numbers(row.cell(date)), row.cell(time).to_lowercase());
                let date_fits = match date.len() {
                    0 => false,
                    1 => day != 29 || month != 2,
                    2 => date.contains(&day),
                    _ => date.contains(&day) && date.contains(&month),
                };
                let clock = if time.ends_with('m') { 12 } else { 24 };
                let stamped = time
                    .split_once(':')
                    .and_then(|(before, _)| numbers(before).pop())
                    .or(numbers(&time).first().copied());
                date_fits && stamped.is_some_and(|stamped| stamped % clock == hour % clock)
            }
        }
    }
}

/// Catches a wrong unit, a longitude of the wrong sign or a wrong time zone, any of which would
/// otherwise give a quietly wrong yield.
fn check_sunlight(weather: &SolarWeather, global: &[f64], site: &Row) -> Result<(), Message> {
    let annual = weather.annual_ghi_kwh_m2;
    if !(300.0..=3200.0).contains(&annual)
        || weather.dni_w_m2.mean() + weather.dhi_w_m2.mean()
            < global.iter().sum::<f64>() / 8760.0 / 2.0
    {
        return Err(say!(
            "The sunlight in this file is not plausible: {} kWh/m² a year in all, or too little of it direct and diffuse. Check that those columns are filled in, in W/m².",
            Figure::Whole(annual)
        ));
    }
    let (mut across, mut along) = (0.0, 0.0);
    for (hour, light) in global.iter().enumerate() {
        let after_noon =
            hour as f64 + weather.first_instant_h + weather.longitude_deg / 15.0 - 12.0;
        let (sin, cos) = (after_noon * 15.0).to_radians().sin_cos();
        (across, along) = (across + light * sin, along + light * cos);
    }
    let hours_off = across.atan2(along).to_degrees().abs() / 15.0;
    if hours_off > 1.5 {
        return Err(site.fault(say!("the sunlight peaks {} hours from noon at this longitude and time zone. Check both; west is negative.", Figure::Whole(hours_off))));
    }
    Ok(())
}
