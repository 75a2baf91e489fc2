//! Errors, warnings and notes: beside their input, or in a list that links to it.

use crate::state::{Action, Session};
use crate::ui::Ui;
use messages::text;
use model::file::sites::site_of_path;
use model::{Notice, Severity};
use yew::prelude::*;

fn notice(ui: &Ui, notice: &Notice, link: bool) -> Html {
    let class = match notice.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        _ => "note",
    };
    html! {
        <p class={classes!("notice", class)}>
            { ui.locale.say(&notice.message) }
            if let Some(remedy) = &notice.remedy {
                { " " }
                <button type="button" class="link" onclick={ui.click(Action::remedy(remedy))}>
                    { ui.locale.say(&remedy.label) }
                </button>
            }
            if link {
                { " " }
                <button type="button" class="link" onclick={ui.click(Action::GoTo(notice.path.clone()))}>
                    { text!("page-go-input") }
                </button>
            }
        </p>
    }
}

/// Everything there is to say about one input.
pub(crate) fn at(ui: &Ui, session: &Session, path: &str) -> Html {
    let in_file = session.file_path(path);
    let notices = session.selected().notices().iter().filter(|notice| notice.path == in_file);
    html! {
        <>
            if let Some(refusal) = session.refusals.get(path) {
                <p class="notice error" role="alert">{ ui.locale.say(&refusal.message) }</p>
            }
            { for notices.map(|found| notice(ui, found, false)) }
        </>
    }
}

pub(crate) fn list<'a>(ui: &Ui, notices: impl Iterator<Item = &'a Notice>) -> Html {
    notices.map(|found| notice(ui, found, true)).collect()
}

/// Errors, warnings and some notes, for a reader who cannot change the inputs.
pub(crate) fn plain(ui: &Ui, notices: &[Notice], wants_note: fn(&Notice) -> bool) -> Option<Html> {
    let matters = |notice: &&Notice| notice.severity != Severity::Note || wants_note(notice);
    let shown = |notice: &Notice| html! { <p class="notice warning">{ ui.locale.say(&notice.message) }</p> };
    notices
        .iter()
        .any(|notice| matters(&notice))
        .then(|| notices.iter().filter(matters).map(shown).collect())
}

/// What stops the option from running or makes it fail, and doubts about the output that every answer rests on.
pub(crate) fn before_deciding(ui: &Ui, session: &Session) -> Html {
    // A failure is the gravest concern, so its notice comes first.
    let failed =
        session.selected().results.as_deref().filter(|outcome| outcome.judgement.failure.is_some());
    let failure = failed.and_then(|outcome| outcome.notices.first());
    let matters = |notice: &&Notice| match notice.severity {
        Severity::Warning => {
            site_of_path(&notice.path).is_some_and(|(_, own)| own.starts_with("plant"))
                || failure == Some(*notice)
        }
        other => other == Severity::Error,
    };
    list(ui, session.selected().notices().iter().filter(matters))
}

/// For documents, and screens that state a chance. Elsewhere each default is marked where it is entered.
pub(crate) fn guesses(ui: &Ui, session: &Session) -> Option<Html> {
    let message = analysis::guesses(&session.project, &session.energy)?;
    Some(html! { <p class="notice warning" data-figure="guesses">{ ui.locale.say(&message) }</p> })
}
