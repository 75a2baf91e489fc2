//! Daily or monthly totals, laid over a standard pattern.

use super::channel::Reading;
use super::dial::over_hours;
use crate::series::{MINUTES_IN_DAY, date_of};
use energy_core::HOURS_IN_YEAR;
use model::file::meter::Load;
use model::file::weather::SolarWeather;
use model::input::Context;

/// Above this a year's use is taken to be a business's.
const MOST_FOR_A_HOME_KWH: f64 = 20_000.0;
/// Enough for a year, and for the bills that straddle its ends.
const MOST_DAYS: i64 = 500;
const USUAL_LATITUDE_DEG: f64 = 45.0;

/// A year of hourly weights.
pub(super) struct Pattern {
    hourly: Vec<f64>,
    /// For a pattern of use, the weekday that it starts on, from 0 on Monday.
    first_weekday: Option<i64>,
}

impl Pattern {
    pub(super) fn of_use(totals: &[Reading], cx: &Context) -> Self {
        let known = totals.iter().filter_map(|(span, kwh)| Some((span.hours(), (*kwh)?)));
        let (hours, kwh) = known.fold((0.0, 0.0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
        let shape = Load::usual(kwh / hours * HOURS_IN_YEAR as f64 <= MOST_FOR_A_HOME_KWH, cx).0;
        let first_weekday =
            shape.dates.date(0).map(|day| day.weekday().to_monday_zero_offset().into());
        Self { hourly: shape.kw.values().to_vec(), first_weekday }
    }

    /// The sun's height in standard time.
    pub(super) fn of_the_sun(cx: &Context) -> Self {
        let sky = SolarWeather {
            latitude_deg: cx.site.map_or(USUAL_LATITUDE_DEG, |site| site.latitude_deg),
            longitude_deg: cx.site.map_or(0.0, |site| site.longitude_deg),
            first_instant_h: 0.5 - cx.site.map_or(0.0, |site| site.utc_offset_h),
            ..SolarWeather::default()
        };
        let hourly = sky.viewpoint().global(&[1.0; HOURS_IN_YEAR], &[0.0; HOURS_IN_YEAR]);
        Self { hourly, first_weekday: None }
    }

    pub(super) fn steady() -> Self {
        Self { hourly: vec![1.0; HOURS_IN_YEAR], first_weekday: None }
    }

    /// Of an hour counted from 1970, on the pattern's nearest day that is the same day of the week.
    fn weight(&self, hour: i64) -> f64 {
        let date = date_of(hour * 60);
        let day = i64::from(date.day_of_year_no_leap().unwrap_or(59)) - 1;
        let ahead = self.first_weekday.map_or(0, |first| {
            (i64::from(date.weekday().to_monday_zero_offset()) - first - day + 3).rem_euclid(7) - 3
        });
        let day = [0, 7, -7]
            .map(|week| day + ahead + week)
            .into_iter()
            .find(|day| (0..365).contains(day));
        self.hourly[(24 * day.unwrap_or(0) + hour.rem_euclid(24)) as usize]
    }

    /// Each of the latest totals, by the hour.
    pub(super) fn spread(&self, totals: &[Reading]) -> Vec<Reading> {
        let mut totals: Vec<Reading> =
            totals.iter().copied().filter(|total| total.1.is_some()).collect();
        totals.sort_by_key(|(span, _)| span.start);
        totals.dedup_by(|later, (earlier, _)| later.0.start + MINUTES_IN_DAY / 2 < earlier.end());
        let end = totals.last().map_or(0, |(span, _)| span.end());
        let latest =
            totals.into_iter().filter(|(span, _)| end - span.start <= MOST_DAYS * MINUTES_IN_DAY);
        latest
            .flat_map(|(span, kwh)| {
                over_hours(span, kwh.unwrap_or_default(), |hour| self.weight(hour))
            })
            .collect()
    }

    /// Fills the rest of the year at the level of the hours that are known, so that it has seasons.
    pub(super) fn filled(&self, means: &[Option<f64>], dates: &model::readings::Dates) -> Vec<f64> {
        let weight = |hour: usize| {
            let day = dates.date(hour / 24).map(crate::series::midnight);
            day.map_or(self.hourly[hour], |day| self.weight(day / 60 + (hour % 24) as i64))
        };
        let known = means.iter().enumerate().filter_map(|(hour, kw)| Some(((*kw)?, weight(hour))));
        let (kwh, weights) = known.fold((0.0, 0.0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
        let scale = if weights > 0.0 { kwh / weights } else { 0.0 };
        means
            .iter()
            .enumerate()
            .map(|(hour, kw)| kw.unwrap_or_else(|| scale * weight(hour)))
            .collect()
    }
}
