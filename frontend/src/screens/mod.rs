//! The frame around every screen.

mod about;
mod additions;
mod bills;
mod compare;
mod costs;
mod essentials;
mod gallery;
mod home;
mod household;
mod kept;
mod members;
mod navigation;
mod offer;
mod origin;
mod ownership;
mod report;
mod results;
mod risk;
mod rules;
mod site;
mod sites;
mod solve;
mod start;
mod summary;
mod workspace;
mod year_end;

pub(crate) use results::workings;
pub(crate) use workspace::contents as step;

use crate::parts::files;
use crate::state::{Action, Document, Route, Session, State, Step};
use crate::storage::Keeping;
use crate::ui::Ui;
use crate::work::Job;
use crate::{browser, late};
use messages::text;
use std::rc::Rc;
use yew::prelude::*;

/// The first thing on this screen that the worker has yet to answer.
pub(crate) fn next_job(state: &State) -> Option<Job> {
    let session = state.on_show()?;
    session.answers.next(match state.route {
        Route::Step(Step::Essentials) => essentials::jobs(session),
        Route::Step(Step::Additions) => additions::jobs(&state.view, session),
        Route::Step(Step::Solve) => solve::jobs(&state.view, session),
        Route::Step(Step::Risk) => risk::jobs(&state.view, session),
        Route::Step(Step::Report) if state.view.document(session) != Document::Offer => {
            return None;
        }
        Route::Offer | Route::Step(Step::Report) => risk::brief_jobs(&state.view, session),
        _ => return None,
    })
}

/// Any screen but the first and a project's steps.
pub(crate) fn other(ui: &Ui) -> Html {
    match (ui.state.route, ui.state.on_show()) {
        (Route::Offer, Some(session)) => offer::view(ui, session),
        (route @ (Route::Start | Route::Existing | Route::Town), _) => {
            let onstart = ui.on(|project| Action::Begin(Rc::new(project)));
            let (already_exists, is_town) = (route == Route::Existing, route == Route::Town);
            html! { <start::Start key={route.fragment()} {already_exists} {is_town} {onstart} /> }
        }
        _ => about::view(),
    }
}

pub(crate) fn view(ui: &Ui) -> Html {
    let state = ui.state;
    let session = state.on_show();
    let screen = match (state.route, session) {
        _ if state.opening.is_some() => {
            html! { <main><p class="loading">{ text!("page-opening") }</p></main> }
        }
        (Route::Step(step), Some(session)) => workspace::view(ui, session, step),
        (Route::Home | Route::Step(_), _) | (Route::Offer, None) => home::view(ui),
        _ => late::loaded().map(|late| (late.screen)(ui)).unwrap_or_default(),
    };
    let page = html! {
        <>
            <header class="masthead">
                <a class="brand" href={Route::Home.href()}><span class="mark" /><span>{ "Commonwatt" }</span></a>
                { session.filter(|_| state.route != Route::Offer).map(|session| tools(ui, session)) }
            </header>
            if let Some(failure) = &state.failure {
                <div class="banner error" role="alert">
                    { failure }
                    { " " }
                    <button type="button" onclick={ui.click(Action::Dismiss)}>{ text!("page-dismiss") }</button>
                </div>
            }
            if state.keeping == Keeping::ChangedElsewhere {
                <div class="banner" role="alert">
                    { text!("page-project-also-changed-another") }
                    { " " }
                    <button type="button" onclick={ui.click(Action::Dismiss)}>{ text!("page-dismiss") }</button>
                </div>
            }
            if let Some(session) = state.session.as_ref().filter(|_| state.keeping == Keeping::Refused) {
                <div class="banner error" role="alert">
                    { text!("page-browser-full-will-not") }
                    { " " }
                    <button type="button" onclick={save(ui, session)}>{ text!("page-save-them-file") }</button>
                </div>
            }
            if !state.waiting.is_empty() {
                <p class="loading pending" role="status">{ text!("page-loading") }</p>
            }
            { screen }
            { late::loaded().map(|late| (late.explanation)(ui)) }
            <footer>
                { text!("page-projection-not-financial-tax") }
                { " " }
                <a href={Route::About.href()}>{ text!("page-about-and-credits") }</a>
            </footer>
        </>
    };
    files::drop_target(ui, "page", Rc::new(Action::OpenFile), page)
}

fn save(ui: &Ui, session: &Session) -> Callback<MouseEvent> {
    let project = session.project.clone();
    let dispatch = ui.dispatch.clone();
    Callback::from(move |_| {
        let project = project.clone();
        let dispatch = dispatch.clone();
        wasm_bindgen_futures::spawn_local(async move {
            match late::load().await {
                Some(late) => {
                    browser::download(project.name(), "json", (late.to_json)(&project).as_bytes())
                }
                None => {
                    dispatch.dispatch(Action::Failed(text!("page-part-commonwatt-did-not").into()))
                }
            }
        })
    })
}

fn tools(ui: &Ui, session: &Session) -> Html {
    html! {
        <>
            <span class="project-name">{ session.project.name() }</span>
            <div class="tools">
                <button type="button" disabled={!session.can_undo()} onclick={ui.click(Action::Undo)}>
                    { text!("page-undo") }
                </button>
                <button type="button" disabled={!session.can_redo()} onclick={ui.click(Action::Redo)}>
                    { text!("page-redo") }
                </button>
                { files::button(ui, text!("page-open-a-file"), Rc::new(Action::OpenFile)) }
                <button type="button" onclick={save(ui, session)}>{ text!("page-save-file") }</button>
            </div>
        </>
    }
}
