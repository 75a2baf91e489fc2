//! The place of an answer that the worker has yet to give.

use crate::state::{Action, Session};
use crate::ui::Ui;
use crate::work::{Answer, Job};
use messages::text;
use yew::prelude::*;

/// The answer as `show` draws it, or else why there is none yet.
pub(crate) fn view(
    ui: &Ui,
    session: &Session,
    job: &Job,
    show: impl FnOnce(&Answer) -> Html,
) -> Html {
    match session.answers.to(job) {
        Some(Ok(answer)) => show(answer),
        Some(Err(why)) => html! { <p class="notice error" role="alert">{ why }</p> },
        None if session.answers.is_cancelled => html! {
            <p class="waiting">
                { text!("waiting-stopped") }
                { " " }
                <button type="button" onclick={ui.click(Action::CancelWork(false))}>
                    { text!("waiting-start-again") }
                </button>
            </p>
        },
        None => {
            let done = Some(session.answers.progress)
                .filter(|&done| done > 0.0 && ui.running.as_ref() == Some(job));
            html! {
                <p class="waiting">
                    <progress
                        aria-label={text!("waiting-working-it-out")}
                        max="1"
                        value={done.map(|done| done.to_string())}
                    />
                    <button type="button" onclick={ui.click(Action::CancelWork(true))}>
                        { text!("page-cancel") }
                    </button>
                </p>
            }
        }
    }
}
