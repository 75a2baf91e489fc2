//! All that the first screen and an example's results can do without.
//!
//! The build moves whatever is reached only through [`LateModule`] into a second file, so that those two
//! show sooner. Call such code from there directly, and it moves back into the first.

use crate::app::Ui;
use crate::state::{Action, Session, State, Step};
use crate::work::{self, Heard, Job, Running};
use crate::{parts, screens};
use js_sys::Function;
use messages::Message;
use model::{Edit, Project};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use yew::Html;

pub(crate) const NOT_LOADED: &str =
    "Part of Commonwatt did not load. Check your connection, and try again.";

type Hear = Box<dyn Fn(Heard)>;

pub(crate) struct LateModule {
    pub apply: fn(&mut State, Action),
    pub screen: fn(&Ui) -> Html,
    pub step: fn(&Ui, &Session, Step) -> Html,
    pub explanation: fn(&Ui) -> Html,
    pub next_job: fn(&State) -> Option<Job>,
    pub start_job: fn(Rc<Project>, &Job, Hear) -> Running,
    pub edit: fn(&Project, &str, &Edit) -> Result<Project, Message>,
    pub to_json: fn(&Project) -> String,
    answer: fn(&str, &str, &Function) -> String,
    #[cfg(feature = "bench")]
    repeat: fn(&str, &str, &str, &Function) -> Option<f64>,
}

#[wasm_split(rest, fallible)]
fn entries() -> Result<&'static LateModule, SplitLoaderError> {
    Ok(&LateModule {
        apply: State::apply,
        screen: screens::other,
        step: screens::step,
        explanation: parts::explain::view,
        next_job: screens::next_job,
        start_job: work::start,
        edit: Project::edit,
        to_json: Project::to_json,
        answer: work::reply_to,
        #[cfg(feature = "bench")]
        repeat: work::repeat,
    })
}

thread_local!(static LOADED: Cell<Option<&'static LateModule>> = const { Cell::new(None) });

pub(crate) fn loaded() -> Option<&'static LateModule> {
    LOADED.get()
}

pub(crate) async fn load() -> Option<&'static LateModule> {
    LOADED.set(Some(entries().await.ok()?));
    loaded()
}

/// Called by worker.js, with JSON both ways.
#[wasm_bindgen]
#[allow(unreachable_pub, reason = "JavaScript reaches it")]
pub async fn work(project: String, job: String, progress: Function) -> Option<String> {
    Some((load().await?.answer)(&project, &job, &progress))
}

/// Called by the benchmark.
#[cfg(feature = "bench")]
#[wasm_bindgen]
#[allow(unreachable_pub, reason = "JavaScript reaches it")]
pub async fn repeat(project: String, task: String, file: String, again: Function) -> Option<f64> {
    (load().await?.repeat)(&project, &task, &file, &again)
}
