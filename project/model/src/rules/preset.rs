//! Inputs' values as bundled data gives them.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// The default for a group of inputs, written as it is in a project file.
#[derive(Debug, Default, PartialEq, Deserialize)]
pub struct Preset(Value);

impl Preset {
    pub(crate) fn get<T: DeserializeOwned>(&self) -> T {
        crate::tree::from_value(&self.0)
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
