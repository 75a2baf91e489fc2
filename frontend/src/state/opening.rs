//! Addresses, and the projects that they open.

use super::{Route, Session, State, Step, View};
use crate::browser::{self, HEADING_ID};
use crate::storage::{self, Found, Slot};
use messages::text;
use model::Project;
use std::rc::Rc;

/// A project that is being fetched. With no slot, it is the one that was last worked on.
#[derive(Clone, PartialEq)]
pub(crate) struct Opening(pub Option<Slot>);

/// Whether an address can be shown before the rest of the app has loaded.
pub(crate) fn is_early(fragment: &str) -> bool {
    fragment.starts_with("example=")
        || (fragment.is_empty() && browser::embedded_project().is_empty())
}

impl State {
    /// An untouched example or link keeps its own address on the screen that it opens.
    pub(crate) fn fragment(&self) -> Option<String> {
        let slot = self.session.as_ref().map(|session| &session.slot);
        self.opening.is_none().then(|| match (slot, self.route) {
            (Some(slot @ (Slot::Example(_) | Slot::Link(_))), Route::Step(Step::Results)) => {
                slot.fragment()
            }
            (Some(Slot::Link(packed)), Route::Offer) => format!("offer={packed}"),
            (_, route) => route.fragment().into(),
        })
    }

    pub(super) fn visit(&mut self, fragment: &str) {
        self.trail.clear();
        let named = Slot::from_fragment(fragment);
        self.route = match &named {
            Some(Slot::Page) => Route::Offer,
            Some(_) if fragment.starts_with("offer") => Route::Offer,
            Some(_) => Route::Step(Step::Results),
            None => Route::from_fragment(fragment),
        };
        let open = self.session.as_ref().map(|session| &session.slot);
        let in_page = || (!browser::embedded_project().is_empty()).then_some(Slot::Page);
        self.opening = match named {
            _ if !self.route.shows_a_project() => None,
            Some(slot) => (open != Some(&slot)).then_some(Opening(Some(slot))),
            None if open.is_some() || self.opening.is_some() => self.opening.take(),
            None => Some(Opening(storage::open_in_tab().or_else(in_page))),
        };
        self.move_focus(HEADING_ID);
    }

    pub(super) fn finish_opening(&mut self, asked: &Opening, found: Option<Rc<Found>>) {
        if self.opening.take_if(|opening| opening == asked).is_none() {
            return;
        }
        let is_open = found.map(Rc::unwrap_or_clone).is_some_and(|(slot, read)| {
            let name = match slot {
                Slot::Stored(_) => text!("page-project-kept-device"),
                Slot::Example(_) => text!("page-the-example"),
                Slot::Link(_) => text!("page-the-link"),
                Slot::Page => text!("page-project-page"),
            };
            self.open(slot, name, read)
        });
        if !is_open {
            self.route = Route::Home;
        }
        if self.focus.1.is_some() {
            self.move_focus(HEADING_ID);
        }
    }

    /// Whatever was open stays stored as it was.
    pub(super) fn open(&mut self, slot: Slot, name: &str, read: Result<Project, String>) -> bool {
        match read {
            Ok(project) => {
                self.session = Some(Session::new(slot, project));
                self.view = View::fresh(self.view.amount.clone());
                (self.opening, self.failure, self.import, self.pending) = (None, None, None, None);
            }
            Err(why) => self.failure = Some(text!("page-was-not-opened", name, why)),
        }
        self.failure.is_none()
    }
}
