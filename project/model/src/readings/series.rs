//! Runs of values, packed small enough to live inside the project file, and the dates behind them.
//!
//! The text is `decimals:base64`. The bytes are zlib-compressed little-endian 32-bit integers, each
//! the difference from the one before, in units of 10^-decimals.

use super::Plausible;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use jiff::civil::{Date, Weekday, date};
use messages::{Message, say};
use serde::{Deserialize, Serialize, Serializer};
use std::sync::{Arc, OnceLock};

/// Sixty years of days, which is also more than a year of half-hours.
const MOST_VALUES: usize = 22_000;

#[derive(Clone, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(with = "String"))]
#[serde(from = "String")]
pub struct Series {
    packed: Arc<str>,
    /// Unpacked when first wanted, so that a file with too many is refused before they take room.
    values: Arc<OnceLock<Vec<f64>>>,
}

impl Series {
    /// Rounds the values, so that a project gives the same results before and after saving.
    pub fn pack(values: &[f64], decimals: u8) -> Self {
        let scale = 10f64.powi(decimals.into());
        let units: Vec<i32> = values.iter().map(|value| (value * scale).round() as i32).collect();
        let steps = units
            .iter()
            .scan(0, |before, &unit| Some(unit.wrapping_sub(std::mem::replace(before, unit))));
        let bytes: Vec<u8> = steps.flat_map(i32::to_le_bytes).collect();
        let text = BASE64_STANDARD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&bytes, 6));
        Self {
            packed: format!("{decimals}:{text}").into(),
            values: Arc::new(
                units.iter().map(|&unit| f64::from(unit) / scale).collect::<Vec<_>>().into(),
            ),
        }
    }

    fn unpack(packed: &str) -> Option<Vec<f64>> {
        let (decimals, text) = packed.split_once(':')?;
        let scale = 10f64.powi(decimals.parse::<u8>().ok()?.into());
        let compressed = BASE64_STANDARD.decode(text).ok()?;
        let bytes =
            miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&compressed, 4 * MOST_VALUES)
                .ok()?;
        let values = bytes.as_chunks().0.iter().scan(0i32, |unit, &step| {
            *unit = unit.wrapping_add(i32::from_le_bytes(step));
            Some(f64::from(*unit) / scale)
        });
        bytes.len().is_multiple_of(4).then(|| values.collect())
    }

    pub fn values(&self) -> &[f64] {
        self.values.get_or_init(|| Self::unpack(&self.packed).unwrap_or_default())
    }

    pub fn mean(&self) -> f64 {
        self.values().iter().sum::<f64>() / self.values().len().max(1) as f64
    }

    pub(crate) fn check_unpacks(&self, plausible: Plausible) -> Result<(), Message> {
        match self.values() {
            [] => Err(say!("series-packed-values-damaged", quantity = plausible.name())),
            _ => Ok(()),
        }
    }

    pub fn check(&self, length: usize, plausible: Plausible) -> Result<(), Message> {
        self.check_unpacks(plausible)?;
        if self.values().len() != length {
            return Err(say!(
                "series-values-needs",
                quantity = plausible.name(),
                count = self.values().len(),
                needed = length
            ));
        }
        plausible.check_all(self.values())
    }
}

impl From<String> for Series {
    fn from(packed: String) -> Self {
        Self { packed: packed.into(), values: Arc::default() }
    }
}

impl Serialize for Series {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.packed)
    }
}

impl PartialEq for Series {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.packed, &other.packed) || self.packed == other.packed
    }
}

impl std::fmt::Debug for Series {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "Series(mean {})", self.mean())
    }
}

/// Which real days stand behind the 365 of a year, which count from 0 on 1 January.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Dates {
    /// The first of twelve months in a row. Without it, the year starts on a Monday.
    first_day: Option<Date>,
    /// The first and last of each run of days that was filled in.
    gaps: Vec<(usize, usize)>,
}

impl From<Option<Date>> for Dates {
    fn from(first_day: Option<Date>) -> Self {
        Self { first_day, gaps: Vec::new() }
    }
}

impl Dates {
    pub fn with_gaps(self, is_missing: &[bool], is_dated: bool) -> Self {
        let missing: Vec<usize> = (0..is_missing.len()).filter(|&day| is_missing[day]).collect();
        let gaps =
            missing.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1])).collect();
        Self { first_day: self.first_day.filter(|_| is_dated), gaps }
    }

    pub fn is_measured(&self, day: usize) -> bool {
        !self.gaps.iter().any(|&(first, last)| (first..=last).contains(&day))
    }

    pub fn measured_days(&self) -> usize {
        (0..365).filter(|&day| self.is_measured(day)).count()
    }

    pub fn date(&self, day: usize) -> Option<Date> {
        let first = self.first_day?;
        let plain = date(2018, 1, 1).with().day_of_year(day as i16 + 1).build().ok()?;
        let is_next_year = (plain.month(), plain.day()) < (first.month(), first.day());
        Date::new(first.year() + i16::from(is_next_year), plain.month(), plain.day()).ok()
    }

    pub fn weekends(&self) -> [bool; 365] {
        std::array::from_fn(|day| {
            self.date(day).map_or(day % 7 >= 5, |date| {
                matches!(date.weekday(), Weekday::Saturday | Weekday::Sunday)
            })
        })
    }
}
