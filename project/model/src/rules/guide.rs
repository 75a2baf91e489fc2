//! What a country's pack says beside its figures: their sources, and its support schemes.

use super::country::Country;
use super::planning::PlanningFigure;
use super::preset::{Entry, Preset};
use super::rule::Verification;
use jiff::civil::Date;
use messages::Words;
use serde::Deserialize;
use std::sync::OnceLock;

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Guide {
    /// A figure that has none is our own estimate, as of the pack's date.
    sources: Vec<Source>,
    pub schemes: Vec<Scheme>,
    /// How the heading of its column starts in a table of several countries' prices, in lower case.
    #[serde(default)]
    pub price_zones: Vec<String>,
}

/// Where a planning figure was published.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Source {
    figure: PlanningFigure,
    pub key: String,
    pub date: Date,
    pub verification: Verification,
}

/// A way of being paid for power or sharing it: income lines, and edits to the site.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scheme {
    pub key: String,
    pub verification: Verification,
    fits: Fit,
    /// A new project takes the first such scheme that fits.
    #[serde(default)]
    pub(crate) is_usual: bool,
    /// No building may use any of the power.
    #[serde(default)]
    pub(crate) takes_all: bool,
    #[serde(default)]
    pub(crate) sells_to_members: bool,
    /// How far a new project plans if it has no buyer but the grid, whose price alone would not keep it running.
    #[serde(default)]
    pub(crate) plan_years: Option<u8>,
    pub(crate) lines: Vec<SchemeLine>,
    #[serde(default)]
    pub(crate) edits: Vec<(String, Entry)>,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SchemeLine {
    /// An attribute of the scheme's message.
    name: String,
    pub earning: Preset,
}

/// What is left out is no limit.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct Fit {
    #[serde(default)]
    plant: Option<PlantKind>,
    #[serde(default)]
    kw: Option<(f64, f64)>,
    /// Stands in for a list of regions, and only decides what a new project takes.
    #[serde(default)]
    latitudes: Option<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum PlantKind {
    Roof,
    Ground,
    /// On either.
    Solar,
    Wind,
}

impl Guide {
    pub(super) fn of(country: Country) -> &'static Self {
        static GUIDES: [OnceLock<Guide>; Country::COUNT] =
            [const { OnceLock::new() }; Country::COUNT];
        GUIDES[country.position()].get_or_init(|| crate::tree::bundled(country.guide()))
    }

    pub fn source(&self, figure: PlanningFigure) -> Option<&Source> {
        self.sources.iter().find(|source| source.figure == figure)
    }

    pub fn scheme(&self, key: &str) -> Option<&Scheme> {
        self.schemes.iter().find(|scheme| scheme.key == key)
    }
}

impl Source {
    pub fn citation(&self) -> &'static str {
        Words::of_entry("source", &self.key).value()
    }
}

impl Scheme {
    /// As it is known in its country.
    pub fn name(&self) -> &'static str {
        self.words().value()
    }

    pub fn about(&self) -> &'static str {
        self.words().attribute("about")
    }

    pub fn source(&self) -> &'static str {
        self.words().attribute("source")
    }

    /// The attributes of its message that name its lines.
    pub fn line_keys(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().map(|line| line.name.as_str())
    }
    pub(crate) fn name_of(&self, line: &SchemeLine) -> &'static str {
        self.words().attribute(&line.name)
    }

    fn words(&self) -> &'static Words {
        Words::of_entry("scheme", &self.key)
    }

    /// `kind` is None for a plant of several kinds, or of none that we simulate.
    pub fn fits(&self, kind: Option<PlantKind>, kw: f64) -> bool {
        let is_solar = matches!(kind, Some(PlantKind::Roof | PlantKind::Ground));
        let is_its_kind = |own| kind == Some(own) || (own == PlantKind::Solar && is_solar);
        self.fits.plant.is_none_or(is_its_kind)
            && self.fits.kw.is_none_or(|(least, most)| (least..=most).contains(&kw))
    }

    pub(crate) fn shares_power(&self) -> bool {
        self.edits.iter().any(|(path, _)| path == "bills.sharing")
    }
    pub(crate) fn is_usual_at(&self, latitude_deg: Option<f64>) -> bool {
        let is_within =
            |(south, north)| latitude_deg.is_some_and(|at| (south..north).contains(&at));
        self.is_usual && self.fits.latitudes.is_none_or(is_within)
    }
}
