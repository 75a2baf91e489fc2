//! A point of law, and how far it has been checked.

use messages::Words;
use serde::Deserialize;

/// One point of law, as it is shown to the user.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    pub key: String,
    pub verification: Verification,
    /// A default in this pack rests on it.
    pub sets_default: bool,
}

/// How far something has been checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verification {
    LegalText,
    SecondarySource,
    Unverified,
}

impl Rule {
    pub fn topic(&self) -> &'static str {
        self.words().value()
    }

    pub fn text(&self) -> &'static str {
        self.words().attribute("text")
    }

    pub fn source(&self) -> &'static str {
        self.words().attribute("source")
    }

    fn words(&self) -> &'static Words {
        Words::of_entry("rule", &self.key)
    }
}
