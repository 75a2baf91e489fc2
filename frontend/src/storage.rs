//! Keeps projects in the browser, each under its own key, so that opening one never harms another.

use crate::browser;
use crate::late::{self, LateModule};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::Promise;
use messages::{DecimalMark, text};
use model::{Edit, Project};
use serde::Deserialize;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

const LONG_REGISTER: usize = 200;
const PAUSE_MS: u32 = 300;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = storeList)]
    fn store_list() -> Promise;
    #[wasm_bindgen(js_name = storeRead)]
    fn store_read(id: &str, to_work_on: bool) -> Promise;
    #[wasm_bindgen(js_name = storeWrite)]
    fn store_write(id: &str, name: &str, text: &str) -> Promise;
    #[wasm_bindgen(js_name = storeRemove)]
    fn store_remove(id: &str) -> Promise;
    #[wasm_bindgen(js_name = storeRestore)]
    fn store_restore(id: &str) -> Promise;
}

/// Where an open project came from. Only a stored one is kept, and any other is once it changes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Slot {
    Stored(String),
    Example(String),
    Link(Rc<str>),
    /// Inside a page that was handed out.
    Page,
}

impl Slot {
    pub(crate) fn new() -> Self {
        Self::Stored(format!(
            "{:.0}-{:06.0}",
            js_sys::Date::now(),
            js_sys::Math::random() * 999_999.0
        ))
    }

    pub(crate) fn from_fragment(fragment: &str) -> Option<Self> {
        Some(match fragment.split_once('=') {
            Some(("kept", id)) => Self::Stored(id.into()),
            Some(("example", key)) => Self::Example(key.into()),
            Some(("project" | "offer", packed)) => Self::Link(packed.into()),
            _ => return (fragment == "page").then_some(Self::Page),
        })
    }

    pub(crate) fn fragment(&self) -> String {
        match self {
            Self::Stored(id) => format!("kept={id}"),
            Self::Example(key) => format!("example={key}"),
            Self::Link(packed) => format!("project={packed}"),
            Self::Page => "page".into(),
        }
    }
}

#[derive(Clone, PartialEq, Deserialize)]
pub(crate) struct Listing {
    pub id: String,
    pub name: String,
    /// In milliseconds since 1970.
    pub changed: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Keeping {
    #[default]
    Kept,
    /// The browser is full, or will not store anything.
    Refused,
    /// Another tab has changed this project, so nothing was written.
    ChangedElsewhere,
}

struct Waiting {
    id: String,
    project: Rc<Project>,
    done: Box<dyn FnOnce(Keeping)>,
    _timer: Option<Timeout>,
}

thread_local!(static WAITING: RefCell<Option<Waiting>> = RefCell::default());

/// Pages at other addresses can share a tab's storage.
fn tab_key() -> String {
    format!("commonwatt {}", window().location().pathname().unwrap_or_default())
}

/// What this tab had open before it was reloaded.
pub(crate) fn open_in_tab() -> Option<Slot> {
    Slot::from_fragment(&window().session_storage().ok()??.get_item(&tab_key()).ok()??)
}

/// Writing a long register takes longer than a keystroke, so it waits for a pause.
pub(crate) fn keep_soon(slot: &Slot, project: &Rc<Project>, done: impl FnOnce(Keeping) + 'static) {
    if let Ok(Some(tab)) = window().session_storage() {
        _ = tab.set_item(&tab_key(), &slot.fragment());
    }
    if WAITING.with_borrow(|waiting| {
        waiting.as_ref().is_some_and(|waiting| Slot::Stored(waiting.id.clone()) != *slot)
    }) {
        keep_now();
    }
    let Slot::Stored(id) = slot else { return };
    let timer =
        (project.member_names().len() >= LONG_REGISTER).then(|| Timeout::new(PAUSE_MS, keep_now));
    let is_quick = timer.is_none();
    WAITING.set(Some(Waiting {
        id: id.clone(),
        project: project.clone(),
        done: Box::new(done),
        _timer: timer,
    }));
    if is_quick {
        keep_now();
    }
}

/// Starts to write whatever is waiting. Later reads see it.
pub(crate) fn keep_now() {
    let Some((Waiting { id, project, done, .. }, late)) = WAITING.take().zip(late::loaded()) else {
        return;
    };
    let writing = write(late, &id, &project);
    spawn_local(async move { done(writing.await) });
}

fn write(late: &LateModule, id: &str, project: &Project) -> impl Future<Output = Keeping> + use<> {
    let writing = JsFuture::from(store_write(id, project.name(), &(late.to_json)(project)));
    async move {
        match writing.await.map(|is_written| is_written.is_truthy()) {
            Ok(true) => Keeping::Kept,
            Ok(false) => Keeping::ChangedElsewhere,
            Err(_) => Keeping::Refused,
        }
    }
}

pub(crate) async fn text(id: &str, to_work_on: bool) -> Option<String> {
    keep_now();
    JsFuture::from(store_read(id, to_work_on)).await.ok()?.as_string()
}

/// The latest change first. None if the browser will not say.
pub(crate) async fn list() -> Option<Vec<Listing>> {
    keep_now();
    serde_json::from_str(&JsFuture::from(store_list()).await.ok()?.as_string()?).ok()
}

/// These say whether they worked.
pub(crate) async fn remove(id: &str) -> bool {
    keep_now();
    JsFuture::from(store_remove(id)).await.is_ok()
}

pub(crate) async fn restore(id: &str) -> bool {
    JsFuture::from(store_restore(id)).await.is_ok()
}

pub(crate) async fn duplicate(id: &str) -> bool {
    let original =
        text(id, false).await.and_then(|text| import::open_project(text.as_bytes()).ok());
    let (Some(original), Some(late), Slot::Stored(id)) =
        (original, late::load().await, Slot::new())
    else {
        return false;
    };
    let name = Edit::Type(text!("page-copy", name = original.name()), DecimalMark::Point);
    write(late, &id, &(late.edit)(&original, "name", &name).unwrap_or(original)).await
        == Keeping::Kept
}

/// With no slot, the project that was last worked on. None if there is nothing to open.
pub(crate) async fn open(slot: Option<Slot>) -> Option<(Slot, Result<Project, String>)> {
    let slot = match slot {
        Some(slot) => slot,
        None => Slot::Stored(list().await?.into_iter().next()?.id),
    };
    let read = match &slot {
        Slot::Stored(id) => import::open_project(text(id, true).await?.as_bytes()),
        Slot::Link(packed) => export::from_link(packed),
        Slot::Page => export::from_packed(&browser::embedded_project()),
        Slot::Example(key) => {
            model::examples().iter().find(|example| example.key == *key)?;
            match browser::asset(&format!("examples/{key}.json")).await {
                Some(bytes) => import::open_project(&bytes),
                None => {
                    return Some((slot, Err(text!("page-connect-internet-once-try").into())));
                }
            }
        }
    };
    Some((slot, read.map_err(|fault| fault.to_string())))
}
