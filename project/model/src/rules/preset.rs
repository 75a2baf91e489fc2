//! Inputs' values as bundled data gives them.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

const CHECKED: &str = "bundled rule packs are checked by a test";

pub(super) fn bundled<T: DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).expect(CHECKED)
}

/// The default for a group of inputs, written as it is in a project file.
#[derive(Debug, Default, PartialEq, Deserialize)]
pub struct Preset(Value);

impl Preset {
    pub(crate) fn get<T: DeserializeOwned>(&self) -> T {
        T::deserialize(&self.0).expect(CHECKED)
    }
}

/// What is entered at a path. The text `+` adds to a list.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
pub enum Entry {
    Switch(bool),
    Number(f64),
    Text(String),
    /// The text of the message `template-name-…`.
    Name {
        name: String,
    },
}
