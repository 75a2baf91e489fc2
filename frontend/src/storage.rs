//! Keeps projects in the browser, each under its own key, so that opening one never harms another.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use project_core::{Message, Project};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Storage;

const LONG_REGISTER: usize = 500;
const PAUSE_MS: u32 = 500;
const PROJECT: &str = "commonwatt.project.";
const NAME: &str = "commonwatt.name.";
const CURRENT: &str = "commonwatt.current";

/// Where an open project came from, and is kept.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Slot {
    /// An example that has not been changed, and so needs no keeping.
    Example(String),
    Stored(String),
}

impl Slot {
    /// Ids sort by when they were made.
    pub(crate) fn new() -> Self {
        Self::Stored(format!("{:.0}-{:04.0}", js_sys::Date::now(), js_sys::Math::random() * 9999.0))
    }
}

pub(crate) struct Listing {
    pub id: String,
    pub name: String,
}

impl Listing {
    /// In milliseconds since 1970.
    pub(crate) fn started(&self) -> Option<f64> {
        self.id.split('-').next()?.parse().ok()
    }
}

fn lasting() -> Option<Storage> {
    window().local_storage().ok()?
}

fn this_tab() -> Option<Storage> {
    window().session_storage().ok()?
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

thread_local! {
    /// The id and text of the project as this tab last read or wrote it.
    static SEEN: RefCell<(String, String)> = RefCell::default();
    static WAITING: RefCell<Option<(Slot, Rc<Project>, Timeout)>> = RefCell::default();
}

/// Writing a long register takes longer than a keystroke, so it waits for a pause.
pub(crate) fn keep_soon(slot: &Slot, project: &Rc<Project>, done: impl FnOnce(Keeping) + 'static) {
    if WAITING.with_borrow(|waiting| waiting.as_ref().is_some_and(|(other, ..)| other != slot)) {
        keep_now();
    }
    if project.member_names().len() < LONG_REGISTER {
        WAITING.set(None);
        return done(keep(slot, project));
    }
    let timer = Timeout::new(PAUSE_MS, move || done(keep_now().unwrap_or_default()));
    WAITING.set(Some((slot.clone(), project.clone(), timer)));
}

/// Writes whatever is waiting.
pub(crate) fn keep_now() -> Option<Keeping> {
    WAITING.take().map(|(slot, project, _)| keep(&slot, &project))
}

fn keep(slot: &Slot, project: &Project) -> Keeping {
    let pointer = match slot {
        Slot::Example(key) => format!("example:{key}"),
        Slot::Stored(id) => id.clone(),
    };
    let set = |storage: Option<Storage>, key: &str, value: &str| {
        storage.is_some_and(|storage| storage.set_item(key, value).is_ok())
    };
    set(this_tab(), CURRENT, &pointer);
    let Slot::Stored(id) = slot else { return Keeping::Kept };
    if text(id).is_some_and(|stored| SEEN.with_borrow(|seen| (&seen.0, &seen.1) != (id, &stored))) {
        return Keeping::ChangedElsewhere;
    }
    let json = project.to_json();
    if !set(lasting(), &format!("{PROJECT}{id}"), &json) {
        return Keeping::Refused;
    }
    SEEN.set((id.clone(), json));
    set(lasting(), &format!("{NAME}{id}"), project.name());
    set(lasting(), CURRENT, id);
    Keeping::Kept
}

/// Reads a project in order to work on it.
pub(crate) fn open(id: &str) -> Option<Result<Project, Message>> {
    keep_now();
    let text = text(id)?;
    let read = Project::from_json(text.as_bytes());
    if read.is_ok() {
        SEEN.set((id.into(), text));
    }
    Some(read)
}

/// What this tab had open, or else the project that was last worked on.
pub(crate) fn current() -> Option<Slot> {
    let pointer = [this_tab(), lasting()]
        .into_iter()
        .flatten()
        .find_map(|storage| storage.get_item(CURRENT).ok()?)?;
    Some(
        pointer
            .strip_prefix("example:")
            .map_or_else(|| Slot::Stored(pointer.clone()), |key| Slot::Example(key.into())),
    )
}

pub(crate) fn text(id: &str) -> Option<String> {
    lasting()?.get_item(&format!("{PROJECT}{id}")).ok()?
}

/// Newest first.
pub(crate) fn list() -> Vec<Listing> {
    keep_now();
    let Some(storage) = lasting() else { return Vec::new() };
    let listing = |index| {
        let id = storage.key(index).ok()??.strip_prefix(PROJECT)?.to_owned();
        let name =
            storage.get_item(&format!("{NAME}{id}")).ok()?.filter(|name| !name.trim().is_empty());
        Some(Listing { id, name: name.unwrap_or_else(|| "Unnamed project".into()) })
    };
    let mut listings: Vec<Listing> =
        (0..storage.length().unwrap_or_default()).filter_map(listing).collect();
    listings.sort_by(|a, b| b.id.cmp(&a.id));
    listings
}

pub(crate) fn remove(id: &str) {
    keep_now();
    if let Some(storage) = lasting() {
        for prefix in [PROJECT, NAME] {
            let _ = storage.remove_item(&format!("{prefix}{id}"));
        }
    }
}
