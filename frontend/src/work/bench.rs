//! Lets the benchmark time the same code as is shipped, compiled in the same way.

use js_sys::Function;
use project_core::{Edit, Energy, Outcome, Project};
use std::hint::black_box;
use wasm_bindgen::prelude::*;

fn outcome(project: &Project, energy: &Energy) -> Option<Outcome> {
    project.evaluate(project.selected_option(), energy).ok()
}

/// Does a task from scratch for as long as `again` says so. Returns a figure from its result, to
/// show what was worked out.
pub(crate) fn repeat(json: &str, task: &str, file: &str, again: &Function) -> Option<f64> {
    let project = Project::from_json(json.as_bytes()).ok()?;
    let energy = project.energy();
    let mut figure = None;
    while again.call0(&JsValue::NULL).ok()?.is_truthy() {
        figure = match task {
            "energy" => Some(black_box(project.energy()).annual_kwh),
            "loan" => Some(black_box(outcome(&project, &energy)?).loans.first()?.amount.as_f64()),
            "price" => black_box(outcome(&project, &energy)?).solved_price,
            "members" => {
                let outcome = outcome(&project, &energy)?;
                let all = (0..).map_while(|index| black_box(outcome.member_returns(index)));
                Some(all.filter(|returns| returns.irr.is_some()).count() as f64)
            }
            "open" => Some(Project::from_json(json.as_bytes()).ok()?.member_names().len() as f64),
            "import" => {
                let file = Edit::Load(String::new(), file.as_bytes().into());
                Some(f64::from(project.edit("plant", &file).ok()? != project))
            }
            "options" => {
                let all = (0..project.options().len()).map(|at| project.evaluate(at, &energy));
                Some(all.filter(|outcome| black_box(outcome).is_ok()).count() as f64)
            }
            _ => None,
        };
    }
    figure
}
