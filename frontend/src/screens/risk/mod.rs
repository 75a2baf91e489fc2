//! What if it goes badly: many futures, named shocks, and the inputs that matter most.

mod futures;
mod shocks;
mod swings;

pub(super) use futures::saver;

use crate::parts::form::Form;
use crate::parts::{fold, link_to, notices, option_switcher};
use crate::rich::rich;
use crate::state::{Session, Step, View};
use crate::ui::Ui;
use crate::work::Job;
use messages::text;
use simulation::Outcome;
use yew::prelude::*;

/// In the order of the page, but for the other options' futures, which take longest.
pub(super) fn jobs(view: &View, session: &Session) -> Vec<Job> {
    let Some(outcome) = session.current() else { return Vec::new() };
    let selected = futures::job(view, session.project.selected_option());
    let others =
        (0..session.project.options().len()).filter_map(|option| futures::job(view, option));
    selected.into_iter().chain(swings::jobs(view, session, outcome)).chain(others).collect()
}

pub(super) fn brief_jobs(view: &View, session: &Session) -> Vec<Job> {
    session
        .current()
        .and(futures::job(view, session.project.selected_option()))
        .into_iter()
        .collect()
}

/// For a member: the futures in a sentence, and what each shock does to their money.
pub(super) fn in_brief(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let shocks =
        fold::section(text!("risk-screen-fold-shocks"), shocks::table(ui, session, outcome, 2));
    html! { <>{ futures::in_words(ui, session) }{ shocks }</> }
}

/// The same for a printed offer.
pub(super) fn on_paper(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    html! { <>{ futures::in_words(ui, session) }{ shocks::in_sentences(ui, session, outcome) }</> }
}

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let card = |contents: Html| html! { <section class="card result">{ contents }</section> };
    html! {
        <>
            { option_switcher(ui, session) }
            { notices::before_deciding(ui, session) }
            { notices::guesses(ui, session) }
            if let Some(outcome) = session.current() {
                <section class="card result">{ futures::view(ui, session, outcome) }</section>
                { fold::section(text!("risk-screen-fold-shocks"), card(shocks::view(ui, session, outcome))) }
                { fold::section(text!("risk-screen-fold-swings"), card(swings::view(ui, session, outcome))) }
                if session.project.options().len() > 1 {
                    { fold::section(text!("risk-screen-fold-options"), futures::every_option(ui, session)) }
                }
            }
            { form.fold(text!("risk-screen-fold-settings"), &["risk"], settings(form)) }
        </>
    }
}

fn settings(form: &Form) -> Html {
    let inputs = form.session.form().find("risk").map(|risk| risk.children()).unwrap_or_default();
    html! {
            <section class="card">
                <h2>{ text!("risk-screen-how-uncertain-things") }</h2>
                <p class="help">
                    { rich!("risk-screen-two-futures-three-stay", screen = link_to(Step::Site)) }
                </p>
                { form.grid(inputs) }
                <details>
                    <summary>{ text!("risk-screen-where-these-come-from") }</summary>
                    <ul class="direct">
                        for field in inputs.iter().filter(|field| !field.source.is_empty()) {
                            <li>{ format!("{}: {}", field.label, field.source) }</li>
                        }
                    </ul>
                </details>
            </section>
    }
}
