//! The one component: it owns the state, and keeps the address bar and storage in step with it.

use crate::locale::Locale;
use crate::state::{Action, Route, State, Step};
use crate::storage::Slot;
use crate::storage::{self, Keeping};
use crate::ui::Ui;
use crate::{browser, late, screens};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use std::rc::Rc;
use yew::Reducible;
use yew::prelude::*;

/// Someone who picks an example at once gets the whole connection for it.
const IDLE_MS: u32 = 1000;

#[component]
pub(crate) fn App() -> Html {
    let state = use_reducer(|| State::at_start(&browser::fragment()));
    let dispatch = state.dispatcher();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            dispatch.dispatch(Action::Visit(browser::fragment()))
        });
        let leaving = [(&*window(), "pagehide"), (&**document(), "visibilitychange")]
            .map(|(target, event)| EventListener::new(target, event, |_| storage::keep_now()));
        move || drop((listener, leaving))
    });

    let dispatch = state.dispatcher();
    use_effect_with(state.opening.clone(), move |opening| {
        if let Some(opening) = opening.clone() {
            wasm_bindgen_futures::spawn_local(async move {
                let found = match &opening.0 {
                    Some(Slot::Example(key)) => storage::open_example(key).await,
                    slot => match late::load().await {
                        Some(late) => (late.open)(slot.clone()).await,
                        None => None,
                    },
                };
                dispatch.dispatch(Action::Opened(opening, found.map(Rc::new)));
            });
        }
    });

    let is_painted = use_state_eq(|| late::loaded().is_some());
    let painted = is_painted.setter();
    use_effect_with(state.session.is_some(), move |&has_results| {
        if has_results {
            browser::after_painting(move || painted.set(true));
        }
    });

    let dispatch = state.dispatcher();
    use_effect_with((!state.waiting.is_empty(), *is_painted), move |&(is_needed, is_painted)| {
        let load = move || {
            wasm_bindgen_futures::spawn_local(async move {
                late::load().await;
                dispatch.dispatch(Action::RestLoaded);
            })
        };
        let timer = Timeout::new(if is_needed || is_painted { 0 } else { IDLE_MS }, load);
        move || drop(timer)
    });

    let dispatch = state.dispatcher();
    let to_keep =
        state.session.as_ref().map(|session| (session.slot.clone(), session.project.clone()));
    use_effect_with(to_keep, move |to_keep| {
        if let Some((slot, project)) = to_keep {
            let kept = slot.clone();
            let to_json = late::loaded().map(|late| late.to_json);
            storage::keep_soon(slot, project, to_json, move |keeping| {
                dispatch.dispatch(Action::Stored(kept, keeping))
            });
        }
    });

    let title = state.on_show().map(|session| session.project.name().to_owned());
    use_effect_with((state.fragment(), state.route, title), |(fragment, route, title)| {
        fragment.as_deref().into_iter().for_each(browser::show_fragment);
        let parts = [route.title(), title.as_deref(), Some("Commonwatt")];
        document().set_title(&parts.into_iter().flatten().collect::<Vec<_>>().join(" · "));
    });
    use_effect_with(state.focus.clone(), |(_, target)| {
        target.as_deref().into_iter().for_each(browser::focus)
    });

    let running = late::loaded().and_then(|late| (late.next_job)(&state));
    let dispatch = state.dispatcher();
    let project = state.session.as_ref().map(|session| session.project.clone());
    use_effect_with((project.as_ref().map(Rc::as_ptr), running.clone()), move |(_, job)| {
        let started = project.zip(job.clone()).zip(late::loaded()).map(|((project, job), late)| {
            let asked = job.clone();
            let about = project.clone();
            let hear =
                move |heard| dispatch.dispatch(Action::Heard(about.clone(), asked.clone(), heard));
            (late.start_job)(project, &job, Box::new(hear))
        });
        move || drop(started)
    });

    let locale = state
        .session
        .as_ref()
        .map_or(Locale::WITHOUT_A_PROJECT, |session| Locale::of(&session.project));
    screens::view(&Ui {
        state: &state,
        locale,
        dispatch: state.dispatcher(),
        running,
        is_first_frame: !*is_painted && late::loaded().is_none(),
    })
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        // Word of a clash with another tab stays until it is dismissed.
        let is_no_news = match action {
            Action::Stored(_, Keeping::Kept) => self.keeping != Keeping::Refused,
            Action::RestLoaded => {
                // The results' workings come with the rest.
                let has_more = late::loaded().is_some() && self.route == Route::Step(Step::Results);
                self.waiting.is_empty() && !has_more
            }
            _ => false,
        };
        if is_no_news {
            return self;
        }
        let mut state = Rc::unwrap_or_clone(self);
        match late::loaded() {
            Some(late) => {
                for action in std::mem::take(&mut state.waiting).into_iter().chain([action]) {
                    (late.apply)(&mut state, action);
                }
            }
            None => state.apply_early(action),
        }
        Rc::new(state)
    }
}
