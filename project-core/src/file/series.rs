//! A year of hourly values, packed small enough to live inside the project file.
//!
//! The text is `decimals:base64`. The bytes are zlib-compressed little-endian 32-bit integers, each
//! the difference from the hour before, in units of 10^-decimals.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use energy_core::HOURS_IN_YEAR;
use serde::{Deserialize, Serialize, Serializer};
use std::rc::Rc;

#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Series {
    packed: Rc<str>,
    values: Rc<[f64]>,
}

impl Series {
    /// Rounds the values, so that a project gives the same results before and after saving.
    pub(crate) fn pack(values: &[f64], decimals: u8) -> Self {
        let scale = 10f64.powi(decimals.into());
        let units: Vec<i32> = values.iter().map(|value| (value * scale).round() as i32).collect();
        let steps = units
            .iter()
            .scan(0, |before, &unit| Some(unit.wrapping_sub(std::mem::replace(before, unit))));
        let bytes: Vec<u8> = steps.flat_map(i32::to_le_bytes).collect();
        let text = BASE64_STANDARD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&bytes, 6));
        Self {
            packed: format!("{decimals}:{text}").into(),
            values: units.iter().map(|&unit| f64::from(unit) / scale).collect(),
        }
    }

    fn unpack(packed: &str) -> Option<Rc<[f64]>> {
        let (decimals, text) = packed.split_once(':')?;
        let scale = 10f64.powi(decimals.parse::<u8>().ok()?.into());
        let compressed = BASE64_STANDARD.decode(text).ok()?;
        let bytes =
            miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&compressed, 4 * HOURS_IN_YEAR)
                .ok()?;
        let values = bytes.as_chunks().0.iter().scan(0i32, |unit, &step| {
            *unit = unit.wrapping_add(i32::from_le_bytes(step));
            Some(f64::from(*unit) / scale)
        });
        (bytes.len() == 4 * HOURS_IN_YEAR).then(|| values.collect())
    }

    pub(crate) fn values(&self) -> &[f64] {
        &self.values
    }

    pub(crate) fn mean(&self) -> f64 {
        self.values.iter().sum::<f64>() / HOURS_IN_YEAR as f64
    }
}

impl TryFrom<String> for Series {
    type Error = &'static str;

    fn try_from(packed: String) -> Result<Self, Self::Error> {
        let values = Self::unpack(&packed).ok_or("the packed hourly values are damaged")?;
        Ok(Self { packed: packed.into(), values })
    }
}

impl Serialize for Series {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.packed)
    }
}

impl PartialEq for Series {
    fn eq(&self, other: &Self) -> bool {
        self.packed == other.packed
    }
}

impl std::fmt::Debug for Series {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "Series(mean {})", self.mean())
    }
}
