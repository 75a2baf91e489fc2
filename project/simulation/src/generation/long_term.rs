//! Corrects a site's measured wind against a nearby station's long record.

use energy_core::wind;
use model::file::wind::{LongTerm, PLACEHOLDER_STATION_M_S};
use model::file::wind_record::{LongRecord, WindRecord};

/// Fewer days in common say too little about how two places compare.
pub(super) const FEWEST_SHARED_DAYS: usize = 21;

/// The site's and the station's means on each day that both have.
pub(super) fn shared_days(record: &WindRecord, station: &LongRecord) -> Vec<(f64, f64)> {
    measured_days(record)
        .into_iter()
        .filter_map(|(day, speed)| Some((speed, station.on(record.dates.date(day)?)?)))
        .collect()
}

/// Scales the filled year so that its mean is the site's long-term one.
pub(super) fn correction(record: &WindRecord, long_term: &LongTerm) -> Option<f64> {
    let (days, station_mean) = match long_term {
        LongTerm::AsMeasured => return None,
        LongTerm::StationMeans { same_days_m_s, long_term_m_s }
            if [same_days_m_s.get(), long_term_m_s.get()] == [PLACEHOLDER_STATION_M_S; 2] =>
        {
            return None;
        }
        LongTerm::StationMeans { same_days_m_s, long_term_m_s } => (
            measured_days(record)
                .into_iter()
                .map(|(_, speed)| (speed, same_days_m_s.get()))
                .collect(),
            long_term_m_s.get(),
        ),
        LongTerm::StationRecord { record: station } => {
            (shared_days(record, station.as_ref()?), station.as_ref()?.mean())
        }
    };
    let factor = wind::long_term_correction(&days, station_mean)
        .filter(|_| days.len() >= FEWEST_SHARED_DAYS)?
        .factor;
    let on_those_days = days.iter().map(|(site, _)| site).sum::<f64>() / days.len() as f64;
    Some(factor * on_those_days / record.speeds_by_height().first()?.values.mean())
        .filter(|factor| factor.is_finite())
}

/// The site's daily means on the days that were measured, each with its place in the year.
pub(super) fn measured_days(record: &WindRecord) -> Vec<(usize, f64)> {
    let top = record.speeds_by_height().first().map_or(&[][..], |level| level.values.values());
    let days = top.chunks(24).map(|hours| hours.iter().sum::<f64>() / 24.0).enumerate();
    days.filter(|&(day, _)| record.dates.is_measured(day)).collect()
}
