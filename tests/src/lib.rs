//! Translates reference cases into ordinary projects, and their results into the cases' names.
//! Nothing here models anything; it is for tests only.

mod bills;
mod draft;
mod energy;
mod finance;
mod members;
mod operations;
mod results;
mod societies;

pub use draft::Draft;
pub use results::Results;

use anyhow::Result;
use model::Project;
use serde_json::Value;

/// A case's inputs. An absent number is zero.
#[derive(Clone, Copy)]
struct Inputs<'a>(&'a Value);

impl<'a> Inputs<'a> {
    fn number(self, key: &str) -> f64 {
        self.0[key].as_f64().unwrap_or_default()
    }

    fn flag(self, key: &str) -> bool {
        self.0[key].as_bool().unwrap_or_default()
    }

    fn text(self, key: &str) -> &'a str {
        self.0[key].as_str().unwrap_or_default()
    }

    fn part(self, key: &str) -> Option<Self> {
        self.0.get(key).map(Self)
    }

    fn list(self, key: &str) -> impl Iterator<Item = Self> + use<'a> {
        self.0[key].as_array().into_iter().flatten().map(Self)
    }

    fn entries(self, key: &str) -> impl Iterator<Item = (&'a str, f64)> + use<'a> {
        let entries = self.0[key].as_object().into_iter().flatten();
        entries.map(|(key, value)| (key.as_str(), value.as_f64().unwrap_or_default()))
    }
}

pub fn project(case: &Value) -> Result<Project> {
    let inputs = Inputs(&case["inputs"]);
    match case["structure"].as_str() {
        None if inputs.part("load_kw_file").is_some() => bills::project(inputs),
        None => energy::project(inputs),
        Some("society") => societies::project(inputs),
        Some(structure) if inputs.part("members").is_some() => members::project(structure, inputs),
        Some(structure) => finance::project(structure, inputs),
    }
}

/// In the shape of the case's `expected`.
pub fn answer(case: &Value) -> Result<Value> {
    let inputs = Inputs(&case["inputs"]);
    let project = project(case)?;
    match case["structure"].as_str() {
        None if inputs.part("load_kw_file").is_some() => bills::answer(&project),
        None => Ok(energy::answer(&project)),
        Some("society") => societies::answer(inputs, &project),
        Some(_) if inputs.part("members").is_some() => members::answer(&project),
        Some(structure) => finance::answer(structure, inputs, &project),
    }
}
