//! Example projects, with what was published about the real ones.

use crate::library::public_file;
use crate::{Figure, Message, Outcome, Project};
use serde::Deserialize;
use std::sync::LazyLock;

macro_rules! projects {
    ($($key:literal),* $(,)?) => {
        [$(($key, public_file!("examples/", $key, ".json"))),*]
    };
}

static PROJECTS: [(&str, &str); 24] = projects![
    "coop",
    "flip",
    "crowdfunding",
    "lease",
    "uk-society",
    "german-coop",
    "us-town",
    "school-battery",
    "village-heat",
    "island",
    "patu",
    "minwind",
    "ridgewind",
    "crow-lake",
    "gunns-hill",
    "frampton",
    "solarshares",
    "university-park",
    "boardman-hill",
    "solar-for-sakai",
    "solar-pioneers",
    "fort-dix",
    "pace-school",
    "solarshare-goodmark",
];

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Example {
    /// As in `#example=coop`.
    pub key: String,
    pub title: String,
    pub summary: String,
    template: String,
    /// Empty for an invented example.
    #[serde(default)]
    pub source: String,
    #[serde(default)]
    pub published: Vec<String>,
    #[serde(default)]
    pub assumed: Vec<String>,
    #[serde(default)]
    pub comparisons: Vec<Comparison>,
}

/// A published result that is not one of the example's inputs.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Comparison {
    pub what: String,
    pub published: String,
    pub remark: String,
    ours: Measure,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Measure {
    Irr(String),
    /// A party's name, and a year.
    Cash(String, usize),
    NetCapitalCost,
}

pub fn examples() -> &'static [Example] {
    static ALL: LazyLock<Vec<Example>> = LazyLock::new(|| {
        serde_json::from_str(public_file!("data/gallery.json"))
            .expect("the bundled gallery is checked by a test")
    });
    &ALL
}

impl Example {
    /// Whether a project made from this example has the option selected that its notes are about.
    pub fn describes(&self, project: &Project) -> bool {
        project
            .options()
            .nth(project.selected_option())
            .is_some_and(|(_, template)| template.key == self.template)
    }

    pub fn project(&self) -> Result<Project, Message> {
        Project::from_json(
            PROJECTS
                .iter()
                .find(|(key, _)| *key == self.key)
                .map_or("", |(_, json)| json)
                .as_bytes(),
        )
    }
}

impl Comparison {
    /// Blank if the project has been changed so that it no longer has this figure.
    pub fn ours(&self, outcome: &Outcome) -> Figure {
        let returns = |name: &String| {
            Some(&outcome.parties.iter().find(|party| party.name == *name)?.returns)
        };
        let figure = match &self.ours {
            Measure::Irr(name) => returns(name)
                .and_then(|returns| returns.irr_roots.last().copied())
                .map(Figure::Percent),
            Measure::Cash(name, year) => returns(name)
                .and_then(|returns| returns.by_year.get(*year).copied())
                .map(Figure::Money),
            Measure::NetCapitalCost => Some(outcome.net_capital_cost.into()),
        };
        figure.unwrap_or(Figure::Blank)
    }
}
