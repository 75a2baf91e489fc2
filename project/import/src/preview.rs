//! A few figures and shapes in which a misread file shows at a glance.

use crate::series::{MINUTES_IN_DAY, SeriesImport, Year, date_of, midnight};
use crate::{Refusal, operating};
use energy_core::HOURS_IN_YEAR;
use jiff::civil::date;
use model::file::market::MarketPrices;
use model::file::meter::Metered;
use model::file::site::Clock;
use model::file::weather::SolarWeather;
use model::file::wind_record::{LongRecord, WindRecord};

/// What a [`Preview`] is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    /// In kW, and kWh.
    Electricity,
    /// On level ground, in W/m², and kWh/m².
    Sunlight,
    /// In m/s, whose totals are means.
    Wind,
    /// Per MWh, whose totals are means.
    Prices,
}

/// A year of readings as the project would keep them, on its wall clock.
#[derive(Clone, Debug, PartialEq)]
pub struct Preview {
    pub quantity: Quantity,
    pub total: f64,
    pub peak: f64,
    /// Each hour's mean. None for daily readings.
    pub typical_day: Option<[f64; 24]>,
    pub months: [f64; 12],
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / f64::max(count, 1.0)
}

impl Preview {
    /// Each reading is its month from 1, its hour of the day, and its value.
    fn new(quantity: Quantity, readings: &[(i8, usize, f64)]) -> Self {
        let total = |months: std::ops::RangeInclusive<i8>| {
            let own = readings
                .iter()
                .filter(|reading| months.contains(&reading.0))
                .map(|reading| reading.2);
            match quantity {
                Quantity::Electricity => own.sum(),
                Quantity::Sunlight => own.sum::<f64>() / 1000.0,
                Quantity::Wind | Quantity::Prices => mean(own),
            }
        };
        let of_hour = |hour| {
            mean(readings.iter().filter(|reading| reading.1 == hour).map(|reading| reading.2))
        };
        Self {
            quantity,
            total: total(1..=12),
            peak: readings.iter().map(|reading| reading.2).fold(0.0, f64::max),
            typical_day: Some(std::array::from_fn(of_hour)),
            months: std::array::from_fn(|month| total(month as i8 + 1..=month as i8 + 1)),
        }
    }

    fn of_hours(quantity: Quantity, hourly: impl IntoIterator<Item = Option<f64>>) -> Self {
        let new_year = midnight(date(2018, 1, 1));
        let reading = |(hour, value): (usize, Option<f64>)| {
            Some((date_of(new_year + 60 * hour as i64).month(), hour % 24, value?))
        };
        Self::new(quantity, &hourly.into_iter().enumerate().filter_map(reading).collect::<Vec<_>>())
    }

    /// The peak is taken before the clock's two changes add hours together.
    fn on_the_wall(quantity: Quantity, hourly: &[f64], moved: Vec<f64>) -> Self {
        Self {
            peak: hourly.iter().copied().fold(0.0, f64::max),
            ..Self::of_hours(quantity, moved.into_iter().map(Some))
        }
    }

    pub(crate) fn of_meter(readings: &Metered, clock: &Clock) -> Self {
        let hourly = readings.kw.values();
        Self::on_the_wall(Quantity::Electricity, hourly, clock.on_the_wall(hourly, readings.times))
    }

    pub(crate) fn of_prices(prices: &MarketPrices, clock: &Clock) -> Self {
        let hourly = prices.per_mwh.values();
        Self::on_the_wall(Quantity::Prices, hourly, clock.on_the_wall(hourly, prices.times))
    }

    /// At the highest level.
    pub(crate) fn of_wind(record: &WindRecord, clock: &Clock) -> Option<Self> {
        let hourly = record.speeds_by_height().first()?.values.values();
        Some(Self::on_the_wall(Quantity::Wind, hourly, clock.on_the_wall(hourly, record.times)))
    }

    pub(crate) fn of_weather(weather: &SolarWeather) -> Self {
        let global =
            weather.viewpoint().global(weather.dni_w_m2.values(), weather.dhi_w_m2.values());
        let mut hourly: Vec<f64> = global
            .chunks(global.len() / HOURS_IN_YEAR)
            .map(|hour| mean(hour.iter().copied()))
            .collect();
        hourly.rotate_right(
            weather.first_hour(weather.utc_offset_h).rem_euclid(HOURS_IN_YEAR as f64) as usize,
        );
        Self {
            total: weather.annual_ghi_kwh_m2,
            ..Self::of_hours(Quantity::Sunlight, hourly.into_iter().map(Some))
        }
    }

    pub(crate) fn of_long_record(record: &LongRecord) -> Self {
        let first = midnight(record.first_day);
        let days = (0..)
            .zip(record.daily_m_s.values())
            .filter(|&(_, &speed)| speed != LongRecord::MISSING);
        let days: Vec<_> = days
            .map(|(day, &speed)| (date_of(first + day * MINUTES_IN_DAY).month(), 0, speed))
            .collect();
        Self { typical_day: None, ..Self::new(Quantity::Wind, &days) }
    }

    /// Of what the turbine made, with no gap filled.
    pub(crate) fn of_records(records: &SeriesImport) -> Result<Option<Self>, Refusal> {
        let Some(power) = operating::power_column(records) else { return Ok(None) };
        let readings = records.readings()?;
        let kilowatts = readings.as_rates(power, readings.converted(power)?);
        Ok(Some(Self::of_hours(
            Quantity::Electricity,
            Year::new(&readings.spans, 1).means(&kilowatts),
        )))
    }
}
