//! Keeps projects in the browser, each under its own key, so that opening one never harms another.

mod database;

pub(crate) use database::{Listing, restore};

use crate::browser;

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use messages::text;
use model::Project;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;

const LONG_REGISTER: usize = 200;
const PAUSE_MS: u32 = 300;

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

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Keeping {
    #[default]
    Kept,
    /// The browser is full, or will not store anything.
    Refused,
    /// Another tab has changed this project, so nothing was written.
    ChangedElsewhere,
}

/// It is in the part of the app that loads late.
type ToJson = fn(&Project) -> String;

struct Waiting {
    id: String,
    to_json: ToJson,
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
pub(crate) fn keep_soon(
    slot: &Slot,
    project: &Rc<Project>,
    to_json: Option<ToJson>,
    done: impl FnOnce(Keeping) + 'static,
) {
    if let Ok(Some(tab)) = window().session_storage() {
        _ = tab.set_item(&tab_key(), &slot.fragment());
    }
    if WAITING.with_borrow(|waiting| {
        waiting.as_ref().is_some_and(|waiting| Slot::Stored(waiting.id.clone()) != *slot)
    }) {
        keep_now();
    }
    let (Slot::Stored(id), Some(to_json)) = (slot, to_json) else { return };
    let timer =
        (project.member_names().len() >= LONG_REGISTER).then(|| Timeout::new(PAUSE_MS, keep_now));
    let is_quick = timer.is_none();
    WAITING.set(Some(Waiting {
        id: id.clone(),
        project: project.clone(),
        to_json,
        done: Box::new(done),
        _timer: timer,
    }));
    if is_quick {
        keep_now();
    }
}

/// Starts to write whatever is waiting.
pub(crate) fn keep_now() {
    if let Some(waiting) = WAITING.take() {
        spawn_local(waiting.keep());
    }
}

/// So that a read sees it.
async fn finish_waiting() {
    if let Some(waiting) = WAITING.take() {
        waiting.keep().await;
    }
}

impl Waiting {
    async fn keep(self) {
        (self.done)(keep(&self.id, &self.project, self.to_json).await)
    }
}

pub(crate) async fn keep(id: &str, project: &Project, to_json: ToJson) -> Keeping {
    match database::write(id, project.name(), &to_json(project)).await {
        Some(true) => Keeping::Kept,
        Some(false) => Keeping::ChangedElsewhere,
        None => Keeping::Refused,
    }
}

pub(crate) async fn text(id: &str, to_work_on: bool) -> Option<String> {
    finish_waiting().await;
    database::read(id, to_work_on).await
}

/// The latest change first. None if the browser will not say.
pub(crate) async fn list() -> Option<Vec<Listing>> {
    finish_waiting().await;
    database::list().await
}

/// Says whether it worked.
pub(crate) async fn remove(id: &str) -> bool {
    finish_waiting().await;
    database::remove(id).await
}

/// Where a project came from, and the project or why it cannot be opened.
pub(crate) type Found = (Slot, Result<Project, String>);

/// With no slot, the project that was last worked on. None if there is nothing to open.
pub(crate) async fn open(slot: Option<Slot>) -> Option<Found> {
    let slot = match slot {
        Some(slot) => slot,
        None => Slot::Stored(list().await?.into_iter().next()?.id),
    };
    let read = match &slot {
        Slot::Stored(id) => import::open_project(text(id, true).await?.as_bytes()),
        Slot::Link(packed) => export::from_link(packed),
        Slot::Page => export::from_packed(&browser::embedded_project()),
        Slot::Example(key) => return open_example(key).await,
    };
    Some((slot, read.map_err(|fault| fault.to_string())))
}

/// Unlike [`open`], it needs nothing that loads late.
pub(crate) async fn open_example(key: &str) -> Option<Found> {
    model::examples().iter().find(|example| example.key == key)?;
    let bytes = browser::asset(&format!("examples/{key}.json")).await;
    let project = bytes.and_then(|bytes| Project::from_bundled_json(str::from_utf8(&bytes).ok()?));
    Some((
        Slot::Example(key.into()),
        project.ok_or_else(|| text!("page-connect-internet-once-try").into()),
    ))
}
