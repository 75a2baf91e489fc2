//! Guesses which clock a table's stamps keep, and which moment of its step each gives.

use super::stamps::{MINUTES_IN_DAY, StampColumns, clock_time, offset_minutes, usual_step};
use super::{Measured, SeriesImport, StampsMark};
use crate::sheet::Row;
use crate::terms::Term;
use crate::vocabulary::words;
use model::file::site::Timekeeping;

/// An offset from UTC that holds for this long has seen both summer and winter.
const BOTH_SEASONS_DAYS: i64 = 250;
const UTC_IN_TITLES: [&str; 6] =
    ["in utc", "time utc", "times utc", "zone utc", "timezone utc", "timezone gmt"];

/// The minutes ahead of UTC that a heading such as "Time (UTC+1)" gives.
pub(crate) fn offset_in_heading(heading: &str) -> Option<i64> {
    let heading = heading.to_lowercase().replace("gmt", "utc").replace(' ', "");
    let after = heading.split_once("utc")?.1;
    let Some(digits) = after.strip_prefix(['+', '-']) else { return Some(0) };
    let digits: String = digits.chars().take_while(char::is_ascii_digit).take(2).collect();
    Some(digits.parse::<i64>().unwrap_or(0) * if after.starts_with('-') { -60 } else { 60 })
}

impl SeriesImport {
    pub(super) fn sample_stamps(&self) -> Vec<i64> {
        let columns = StampColumns::of(self);
        let stamp = |row| columns.read(row).into_iter().flatten().next();
        self.sample_rows().iter().filter_map(stamp).collect()
    }

    fn stamp_columns(&self) -> impl Iterator<Item = usize> {
        [Measured::Date, Measured::Time, Measured::Hour]
            .into_iter()
            .filter_map(|part| self.first(part))
    }

    pub(super) fn guess_timing(&mut self, above: &[Row]) {
        let titles: Vec<String> = above
            .iter()
            .take(60)
            .map(|row| words(&row.cells().collect::<Vec<_>>().join(" ")))
            .collect();
        let noted = |wanted: &str| titles.iter().any(|title| title.contains(wanted));
        let columns = StampColumns::of(self);
        let stamps = self.sample_stamps();
        let last = self.rows().iter().rev().take(40);
        let last = last.filter_map(|row| columns.read(row).into_iter().flatten().next()).next();
        let ends = stamps.first().copied().zip(last).map(|(a, b)| (a.min(b), a.max(b)));
        let is_local = self.stamp_columns().any(|at| self.columns[at].terms.has(Term::Local));
        self.guess_clock(ends, !is_local && UTC_IN_TITLES.into_iter().any(noted));

        let said = |term| self.stamp_columns().any(|at| self.columns[at].terms.has(term));
        let step = usual_step(&stamps);
        let runs_a_step_late = ends.is_some_and(|(first, last)| {
            first.rem_euclid(MINUTES_IN_DAY) == step && last.rem_euclid(MINUTES_IN_DAY) == 0
        });
        let has_hour_24 = self.stamp_columns().any(|at| {
            self.sample_rows().iter().any(|row| {
                matches!(row.cell(at), "24" | "2400")
                    || clock_time(row.cell(at)) == Some(MINUTES_IN_DAY)
            })
        });
        let is_modelled = self.first(Measured::Minute).is_some()
            || self.is_pvgis()
            || self.columns.iter().any(|column| words(&column.heading) == "time utc");
        self.stamps_mark = match () {
            () if self.first(Measured::Period).is_some() => StampsMark::Start,
            () if said(Term::Start) || noted("beginning of the time step") => StampsMark::Start,
            () if said(Term::End) || noted("end of the time step") || noted("toa5") => {
                StampsMark::End
            }
            () if has_hour_24 || runs_a_step_late => StampsMark::End,
            () if is_modelled => StampsMark::Instant,
            () => StampsMark::Start,
        };
        self.place_sunlight(step);
    }

    /// Only PVGIS writes `20200101:0010`.
    fn is_pvgis(&self) -> bool {
        let stamp = self.first(Measured::Date).map(|at| self.rows()[0].cell(at));
        stamp.is_some_and(|stamp| stamp.len() == 13 && stamp.find(':') == Some(8))
    }

    fn is_era5(&self) -> bool {
        let codes = ["valid_time", "ssrd", "u100", "u10"];
        self.columns.iter().any(|column| codes.contains(&column.heading.as_str()))
    }

    /// `ends` are the earliest and latest stamps.
    fn guess_clock(&mut self, ends: Option<(i64, i64)>, is_titled_utc: bool) {
        let of_rows =
            |at| self.rows().iter().step_by(97).filter_map(move |row| offset_minutes(row.cell(at)));
        let mut offsets: Vec<i64> = self.stamp_columns().flat_map(of_rows).collect();
        offsets.dedup();
        let is_long =
            ends.is_some_and(|(first, last)| last - first > BOTH_SEASONS_DAYS * MINUTES_IN_DAY);
        let stated = self
            .stamp_columns()
            .find_map(|at| offset_in_heading(&self.columns[at].heading))
            .or(self.station.stamps_ahead_h.map(|hours| (hours * 60.0) as i64))
            .or((is_titled_utc || self.is_pvgis() || self.is_era5()).then_some(0));
        let (times, ahead) = match (&offsets[..], stated) {
            ([0], _) | ([], Some(0)) => (Some(Timekeeping::Utc), None),
            (&[ahead], _) => (is_long.then_some(Timekeeping::Standard), Some(ahead)),
            ([], Some(ahead)) => (Some(Timekeeping::Standard), Some(ahead)),
            ([], None) => (None, None),
            _ => (Some(Timekeeping::Clock), None),
        };
        (self.times, self.station.stamps_ahead_h) =
            (times, ahead.map(|minutes| minutes as f64 / 60.0));
    }

    /// Open-Meteo and ERA5 give the sunlight of the step before each stamp, unless it is called instant.
    fn place_sunlight(&mut self, step_minutes: i64) {
        let light: Vec<_> =
            self.columns.iter().filter(|column| column.measured.is_light()).collect();
        let names = ["shortwave_radiation", "direct_normal_irradiance"];
        let is_open_meteo =
            light.iter().any(|column| names.iter().any(|name| column.heading.starts_with(name)));
        if self.stamps_mark == StampsMark::Start && (is_open_meteo || self.is_era5()) {
            let are_instants = light.iter().all(|column| column.terms.has(Term::Instant));
            let steps_before = if are_instants { 0.5 } else { 1.0 };
            self.station.sunlight_lag = -steps_before * step_minutes as f64 / 60.0;
        }
    }
}
