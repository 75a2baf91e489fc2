//! What every view is given.

use crate::locale::Locale;
use crate::state::{Action, State};
use crate::work::Job;
use model::Edit;
use yew::prelude::*;

/// What every view needs.
pub(crate) struct Ui<'a> {
    pub state: &'a State,
    pub locale: Locale,
    pub dispatch: UseReducerDispatcher<State>,
    /// What the worker is doing.
    pub running: Option<Job>,
    /// The first results since the page loaded are about to be painted, so what lies below can wait.
    pub is_first_frame: bool,
}

impl Ui<'_> {
    pub(crate) fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatch = self.dispatch.clone();
        Callback::from(move |event| dispatch.dispatch(action(event)))
    }

    pub(crate) fn click(&self, action: Action) -> Callback<MouseEvent> {
        self.on(move |_| action.clone())
    }

    pub(crate) fn edit(&self, path: &str, edit: Edit) -> Callback<MouseEvent> {
        self.click(Action::Edit(path.into(), edit))
    }
}
