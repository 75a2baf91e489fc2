//! The worker's side: what it can be asked, and how it answers.

use analysis::{
    Addition, CaseSummary, Goal, Metric, Risk, Saver, SizeMap, Solution, Tornado, TwoWay,
};
use messages::Message;
use model::Project;
use serde::{Deserialize, Serialize};
use simulation::Energy;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

const PROGRESS_EVERY_MS: f64 = 150.0;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Job {
    Risk {
        option: usize,
        saver: Saver,
    },
    Tornado {
        metric: Metric,
    },
    TwoWay {
        metric: Metric,
        paths: [String; 2],
    },
    Worth {
        site: usize,
        addition: Addition,
        saver: Saver,
    },
    Sizes,
    /// After the set-up of the usual question with this key, if there is one.
    Solve {
        preset: String,
        goal: Goal,
    },
}

#[derive(Serialize, Deserialize)]
pub(crate) enum Answer {
    Risk(Box<Risk>),
    Tornado(Tornado),
    TwoWay(TwoWay),
    Solve(Solution),
    Worth([CaseSummary; 2]),
    Sizes(SizeMap),
}

pub(crate) type Reply = Result<Answer, String>;

fn answer(
    project: &Project,
    energy: &Energy,
    job: Job,
    progress: impl FnMut(f64),
) -> Result<Answer, Message> {
    let selected = project.selected_option();
    Ok(match job {
        Job::Risk { option, saver } => {
            Answer::Risk(analysis::risk(project, option, energy, &saver, progress)?.into())
        }
        Job::Worth { site, addition, saver } => {
            let project = project.at_site(site);
            let energy = energy.updated_for(&project);
            Answer::Worth(analysis::worth_of(&project, addition, selected, &energy, &saver)?)
        }
        Job::Sizes => Answer::Sizes(analysis::size_map(project, selected, progress)?),
        Job::Tornado { metric } => {
            Answer::Tornado(analysis::tornado(project, selected, energy, metric, progress)?)
        }
        Job::TwoWay { metric, paths: [rows, columns] } => {
            Answer::TwoWay(analysis::two_way(project, selected, energy, metric, [&rows, &columns])?)
        }
        Job::Solve { preset: key, goal } => {
            let preset = analysis::goal_presets(project, selected, energy)
                .into_iter()
                .find(|preset| preset.key == key);
            let ready =
                preset.map_or(Ok(project.clone()), |preset| project.edit("", &preset.setup))?;
            Answer::Solve(analysis::solve(&ready, selected, energy, &goal)?)
        }
    })
}

pub(crate) fn reply_to(project: &str, job: &str, progress: &js_sys::Function) -> String {
    thread_local!(static LAST_ENERGY: RefCell<Option<Energy>> = const { RefCell::new(None) });
    let mut told_at = js_sys::Date::now();
    let tell = |done: f64| {
        if js_sys::Date::now() > told_at + PROGRESS_EVERY_MS {
            told_at = js_sys::Date::now();
            _ = progress.call1(&JsValue::NULL, &done.into());
        }
    };
    let reply = || -> Reply {
        let job = serde_json::from_str(job).map_err(|fault| fault.to_string())?;
        let project =
            import::open_project(project.as_bytes()).map_err(|fault| fault.to_string())?;
        let energy = LAST_ENERGY
            .take()
            .map_or_else(|| simulation::energy(&project), |energy| energy.updated_for(&project));
        let found = answer(&project, &energy, job, tell).map_err(|fault| fault.to_string());
        LAST_ENERGY.set(Some(energy));
        found
    };
    serde_json::to_string(&reply()).unwrap_or_default()
}
