//! The countries that have rules, and their files.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize};

macro_rules! countries {
    ($($key:literal),*) => {
        const KEYS: &[&str] = &[$($key),*];
        static FIGURES: &[&str] = &[$(include_str!(concat!("../../rules/", $key, "/figures.json"))),*];
        /// Apart from the figures, so that the page's first part does without them.
        static GUIDES: &[&str] = &[$(include_str!(concat!("../../rules/", $key, "/guide.json"))),*];
    };
}

countries!("us", "ca", "uk", "de", "at", "fr", "ie", "it", "nl", "es", "other");

/// Its key, as in the project file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct Country(&'static str);

impl Country {
    pub const UNITED_STATES: Self = Self("us");
    pub const OTHER: Self = Self("other");
    pub(super) const COUNT: usize = KEYS.len();

    pub fn all() -> impl Iterator<Item = Self> {
        KEYS.iter().copied().map(Self)
    }

    pub fn of_key(key: &str) -> Option<Self> {
        Self::all().find(|country| country.0 == key)
    }

    pub fn key(self) -> &'static str {
        self.0
    }

    pub(super) fn position(self) -> usize {
        KEYS.iter().position(|&key| key == self.0).unwrap_or_default()
    }

    pub(super) fn figures(self) -> &'static str {
        FIGURES[self.position()]
    }

    pub(super) fn guide(self) -> &'static str {
        GUIDES[self.position()]
    }
}

impl<'de> Deserialize<'de> for Country {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let key = String::deserialize(deserializer)?;
        Self::of_key(&key).ok_or_else(|| D::Error::unknown_variant(&key, KEYS))
    }
}

#[cfg(test)]
impl schemars::JsonSchema for Country {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        stringify!(Country).into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({ "type": "string", "enum": KEYS })
    }
}
