//! What the rows above a table say of the place and the plant that it is from.

use super::Column;
use crate::sheet::Row;
use crate::terms::{Term, terms};
use crate::vocabulary::words;
use messages::{DecimalMark, decimal, number};

const MOST_LABELS: usize = 100;

/// Where the readings were taken. Each figure comes with its row, to name in a message.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Station {
    pub name: String,
    pub latitude: Option<(usize, f64)>,
    pub longitude: Option<(usize, f64)>,
    pub elevation: Option<(usize, f64)>,
    /// The stamps' hours ahead of UTC, and the place's own where that differs.
    pub zone: Option<(usize, f64)>,
    pub local_zone: Option<(usize, f64)>,
    /// As `zone`, but it says nothing of the place's own standard time.
    pub stamps_ahead_h: Option<f64>,
    /// Of the plant whose output the file holds.
    pub rating_kw: Option<(usize, f64)>,
    /// Hours from the moment that a stamp implies to the one at which the sunlight was measured.
    pub sunlight_lag: f64,
}

/// No figure here is in thousands, so any mark in it is a decimal one.
pub(super) fn figure(row: &Row, text: &str) -> Option<(usize, f64)> {
    let mark = if text.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
    let sign = if text.ends_with(['W', 'S']) { -1.0 } else { 1.0 };
    let text = text.strip_suffix(['N', 'E', 'W', 'S']).unwrap_or(text).trim_end_matches(['°', ' ']);
    Some((row.line, sign * decimal::to_f64(number::read(text, Some(mark)).ok()?)))
}

/// `Label: value`, which a decimal comma may have split into two cells.
pub(super) fn labelled(row: &Row) -> Option<(String, String)> {
    let cells: Vec<&str> = row.cells().take(row.width()).collect();
    let (label, value) = cells
        .join(",")
        .split_once(':')
        .map(|(label, value)| (label.to_owned(), value.to_owned()))?;
    Some((label, value.trim().trim_start_matches(',').into()))
}

impl Station {
    /// From the rows above a table's headings, as TMY3, SAM, the WIND Toolkit and PVGIS write them.
    pub(super) fn above(rows: &[Row]) -> Self {
        let mut station = Self::default();
        for (at, row) in rows.iter().enumerate() {
            if let Some((label, value)) = labelled(row) {
                station.take(&words(&label), row, &value);
            }
            for column in 0..row.width().min(MOST_LABELS) {
                let beside =
                    Some((row, column + 1)).filter(|_| figure(row, row.cell(column + 1)).is_some());
                if let Some((holder, place)) =
                    beside.or(rows.get(at + 1).map(|below| (below, column)))
                {
                    station.take(&words(row.cell(column)), holder, holder.cell(place));
                }
            }
        }
        rows.iter().for_each(|row| station.take_from_sentence(row));
        // NASA's "local solar time" is that of the nearest 15° of longitude.
        if rows.iter().any(|row| row.cell(0).ends_with(" in LST")) {
            station.stamps_ahead_h = station.longitude.map(|(_, east)| (east / 15.0).round());
        }
        let is_tmy3 = |row: &&Row| {
            row.width() == 7 || (3..7).all(|column| figure(row, row.cell(column)).is_some())
        };
        match rows.iter().rfind(is_tmy3) {
            Some(tmy3) if station.latitude.is_none() => Self::in_columns(tmy3, [4, 5, 3, 6]),
            _ => station,
        }
    }

    /// ERA5 gives the position in every row.
    pub(super) fn or_in(mut self, columns: &[Column], row: &Row) -> Self {
        let of =
            |term| figure(row, row.cell(columns.iter().position(|column| column.terms.has(term))?));
        self.latitude = self.latitude.or_else(|| of(Term::Latitude));
        self.longitude = self.longitude.or_else(|| of(Term::Longitude));
        self
    }

    fn take(&mut self, label: &str, row: &Row, value: &str) {
        let terms = terms(label);
        let mut found = figure(row, value);
        let slot = match label {
            "time zone" | "timezone" | "tz" | "data timezone" => &mut self.zone,
            "local time zone" | "site timezone" => &mut self.local_zone,
            "utc offset seconds" => {
                return self.stamps_ahead_h = found.map(|found| found.1 / 3600.0);
            }
            "irradiance time offset h" => {
                return self.sunlight_lag = found.map_or(0.0, |found| found.1);
            }
            "city" if value.len() > 1 => return self.name = value.into(),
            _ if terms.has(Term::Latitude) => &mut self.latitude,
            _ if terms.has(Term::Longitude) => &mut self.longitude,
            _ if terms.has(Term::Elevation) => &mut self.elevation,
            _ if terms.has(Term::Rating) && !label.ends_with(" w") && !label.contains("mw") => {
                &mut self.rating_kw
            }
            _ => return,
        };
        // PVWatts once counted degrees west.
        if label.ends_with("deg w") || label.ends_with("deg s") {
            found = found.map(|(row, degrees)| (row, -degrees));
        }
        *slot = slot.or(found);
    }

    /// As in "Location: Latitude 45.0 Longitude 15.0", or in JSON behind a comment's mark.
    fn take_from_sentence(&mut self, row: &Row) {
        let text = row.cells().collect::<Vec<_>>().join(" ").to_lowercase();
        let words = text.split(|c: char| !c.is_alphanumeric() && !matches!(c, '.' | '-' | '_'));
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        for pair in words.windows(2) {
            if ["latitude", "lat", "longitude", "lon", "capacity"].contains(&pair[0]) {
                self.take(pair[0], row, pair[1]);
            }
        }
        if let ["elevation", "from", .., metres, "meters"] = words[..] {
            self.take("elevation", row, metres);
        }
    }

    pub(super) fn in_columns(row: &Row, columns: [usize; 4]) -> Self {
        let [latitude, longitude, zone, elevation] =
            columns.map(|column| figure(row, row.cell(column)));
        // A spreadsheet may group the thousands of a high station.
        let grouped = number::read(&row.cell(columns[3]).replace([',', '.'], ""), None)
            .ok()
            .map(decimal::to_f64);
        let is_grouped = number::read(row.cell(columns[3]), None).is_err()
            && grouped.is_some_and(|metres| metres < 6000.0);
        let elevation =
            if is_grouped { grouped.map(|metres| (row.line, metres)) } else { elevation };
        Self { name: row.cell(1).into(), latitude, longitude, zone, elevation, ..Self::default() }
    }
}
