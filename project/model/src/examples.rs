//! Example projects, with what was published about the real ones.

use crate::library::public_file;
use crate::project::Project;
use messages::{Message, Words};
use serde::Deserialize;
use std::sync::LazyLock;

macro_rules! projects {
    ($($key:literal),* $(,)?) => {
        [$(($key, public_file!("examples/", $key, ".json"))),*]
    };
}

static PROJECTS: [(&str, &str); 32] = projects![
    "coop",
    "flip",
    "crowdfunding",
    "lease",
    "uk-society",
    "three-schools",
    "running-society",
    "german-coop",
    "dutch-coop",
    "italian-community",
    "spanish-coop",
    "french-scic",
    "austrian-community",
    "irish-sress",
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

/// A bundled project, and what is known of the real scheme behind it.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Example {
    /// As in `#example=coop`.
    pub key: String,
    template: String,
    #[serde(default)]
    pub comparisons: Vec<Comparison>,
}

/// A published result that is not one of the example's inputs.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Comparison {
    pub key: String,
    pub ours: Measure,
}

/// Which of our results stands beside a published one.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    Irr(String),
    /// A party's name, and a year.
    Cash(String, usize),
    NetCapitalCost,
}

/// In the order of the first screen.
pub fn examples() -> &'static [Example] {
    static ALL: LazyLock<Vec<Example>> = LazyLock::new(|| {
        serde_json::from_str(public_file!("data/gallery.json"))
            .expect("the bundled gallery is checked by a test")
    });
    &ALL
}

impl Comparison {
    pub fn what(&self) -> &'static str {
        self.words().value()
    }

    pub fn published(&self) -> &'static str {
        self.words().attribute("published")
    }

    pub fn remark(&self) -> &'static str {
        self.words().attribute("remark")
    }

    fn words(&self) -> &'static Words {
        Words::of_entry("comparison", &self.key)
    }
}

impl Example {
    pub fn title(&self) -> &'static str {
        self.words().value()
    }

    pub fn summary(&self) -> &'static str {
        self.words().attribute("summary")
    }

    /// Empty for an invented example.
    pub fn source(&self) -> &'static str {
        self.words().attribute("source")
    }

    fn words(&self) -> &'static Words {
        Words::of_entry("example", &self.key)
    }

    /// The terms that were published.
    pub fn published(&self) -> Vec<&'static str> {
        self.words().list("published")
    }

    /// What had to be assumed beside them.
    pub fn assumed(&self) -> Vec<&'static str> {
        self.words().list("assumed")
    }

    /// Whether a project made from this example has the option selected that its notes are about.
    pub fn describes(&self, project: &Project) -> bool {
        project
            .options()
            .nth(project.selected_option())
            .is_some_and(|(_, template)| template.key == self.template)
    }

    pub fn project(&self) -> Result<Project, Message> {
        Project::from_json(
            PROJECTS.iter().find(|(key, _)| *key == self.key).map_or("", |(_, json)| json),
        )
    }
}
