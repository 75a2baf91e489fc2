//! Opens a Commonwatt project file, and works out its results.
//!
//! ```
//! use project_core::{MoneyBasis, Project};
//!
//! let project = Project::from_json(include_bytes!("../../../public/examples/coop.json")).unwrap();
//! let report = serde_json::to_value(project.report(MoneyBasis::Nominal)).unwrap();
//! assert_eq!(report["currency"], "USD");
//! ```
//!
//! Everything here keeps working in every later release. The crates behind it may change, so their
//! types are wrapped.

pub use export::Report;
pub use simulation::MoneyBasis;

use serde::Serialize;
use std::fmt;

/// A site, a plant, its costs and income, its members, and one or more ways to own it.
#[derive(Clone, Debug, PartialEq)]
pub struct Project(model::Project);

impl Project {
    /// Opens a project file of any released version.
    pub fn from_json(bytes: &[u8]) -> Result<Self, Message> {
        import::open_project(bytes).map(Self).map_err(Message)
    }

    /// The project file, in the latest version.
    pub fn to_json(&self) -> String {
        self.0.to_json()
    }

    /// Runs every option.
    pub fn report(&self, basis: MoneyBasis) -> Report {
        export::report(&self.0, basis)
    }
}

/// Why a file was refused, in plain English text and never markup. In JSON it is a string.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(transparent)]
pub struct Message(messages::Message);

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl std::error::Error for Message {}
