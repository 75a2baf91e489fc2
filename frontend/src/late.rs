//! All that the first screen and an example's results can do without.
//!
//! The build moves whatever is reached only through [`LateModule`] into a second file, so that those two
//! show sooner. Call such code from there directly, and it moves back into the first.

use crate::browser::PictureFormat;
use crate::state::{Action, Session, State, Step};
use crate::storage::{Found, Slot};
use crate::ui::Ui;
use crate::work::{Heard, Job, Running};
use futures::future::LocalBoxFuture;
use js_sys::Function;
use messages::{DecimalMark, Figure, Message};
use model::{Edit, Project};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::Html;

type Hear = Box<dyn Fn(Heard)>;

pub(crate) struct LateModule {
    pub apply: fn(&mut State, Action),
    pub screen: fn(&Ui) -> Html,
    pub step: fn(&Ui, &Session, Step) -> Html,
    pub workings: fn(&Ui, &simulation::Outcome) -> Html,
    pub explanation: fn(&Ui) -> Html,
    pub next_job: fn(&State) -> Option<Job>,
    pub start_job: fn(Rc<Project>, &Job, Hear) -> Running,
    pub open: fn(Option<Slot>) -> LocalBoxFuture<'static, Option<Found>>,
    pub from_json: fn(&[u8]) -> Result<Project, Message>,
    pub edit: fn(&Project, &str, &Edit) -> Result<Project, Message>,
    pub to_json: fn(&Project) -> String,
    pub save_picture: fn(&Element, String, PictureFormat),
    pub table_csv: fn(&[Vec<Figure>], DecimalMark) -> String,
    pub table_for_clipboard: fn(&[Vec<Figure>], DecimalMark) -> String,
    pub answer: fn(&str, &str, &Function) -> String,
    #[cfg(feature = "bench")]
    pub repeat: fn(&str, &str, &str, &Function) -> Option<f64>,
}

thread_local!(static LOADED: Cell<Option<&'static LateModule>> = const { Cell::new(None) });

pub(crate) fn loaded() -> Option<&'static LateModule> {
    LOADED.get()
}

pub(crate) async fn load() -> Option<&'static LateModule> {
    LOADED.set(Some(crate::late_module().await.ok()?));
    loaded()
}

/// Called by worker.js, with JSON both ways.
#[wasm_bindgen]
#[allow(unreachable_pub, reason = "JavaScript reaches it")]
pub async fn work(
    project: String,
    job: String,
    language: String,
    progress: Function,
) -> Option<String> {
    messages::Language::of_tag(&language).put_in_use();
    Some((load().await?.answer)(&project, &job, &progress))
}

/// Called by the benchmark.
#[cfg(feature = "bench")]
#[wasm_bindgen]
#[allow(unreachable_pub, reason = "JavaScript reaches it")]
pub async fn repeat(project: String, task: String, file: String, again: Function) -> Option<f64> {
    (load().await?.repeat)(&project, &task, &file, &again)
}
