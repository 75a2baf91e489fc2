//! The first screen.

use crate::app::Ui;
use crate::parts::{files, heading};
use crate::state::{Action, Route};
use crate::storage::{self, Listing};
use crate::{browser, locale};
use project_core::{Example, examples};
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn view(ui: &Ui) -> Html {
    let kept = storage::list();
    html! {
        <main class="home">
            { heading("See what every member gets back from community wind or solar.") }
            <div class="actions">
                <a class="button primary" href={Route::Start.href()}>{ "Start my project" }</a>
                { files::button(ui, "Open a file", Rc::new(Action::OpenFile)) }
            </div>
            if !kept.is_empty() {
                <h2>{ "Your projects on this device" }</h2>
                <ul class="kept">{ for kept.iter().map(|listing| kept_project(ui, listing)) }</ul>
            }
            { gallery("Or look at an example", |example| example.source.is_empty()) }
            { gallery("Real projects, from their published terms", |example| !example.source.is_empty()) }
        </main>
    }
}

fn gallery(title: &str, belongs: fn(&&Example) -> bool) -> Html {
    html! {
        <>
            <h2>{ title }</h2>
            <ul class="examples">
                for example in examples().iter().filter(belongs) {
                    <li><a href={format!("#example={}", example.key)}><strong>{ &example.title }</strong><span>{ &example.summary }</span></a></li>
                }
            </ul>
        </>
    }
}

fn kept_project(ui: &Ui, listing: &Listing) -> Html {
    let (id, name) = (listing.id.clone(), listing.name.clone());
    let download = {
        let (id, name) = (id.clone(), name.clone());
        move |_| browser::download(&name, "json", &storage::text(&id).unwrap_or_default())
    };
    let dispatch = ui.dispatch.clone();
    let delete = move |_| {
        let question = format!(
            "Delete “{name}” from this device? Files that you have saved are not affected."
        );
        if gloo::utils::window().confirm_with_message(&question).unwrap_or_default() {
            dispatch.dispatch(Action::Forget(id.clone()));
        }
    };
    html! {
        <li key={listing.id.clone()}>
            <button type="button" class="link name" onclick={ui.click(Action::OpenStored(listing.id.clone()))}>{ &listing.name }</button>
            <span class="help">{ listing.started().map(|started| format!("started {}", locale::day(started, None))) }</span>
            <button type="button" class="link" aria-label={format!("Save file of {}", listing.name)} onclick={download}>{ "Save file" }</button>
            <button type="button" class="link" aria-label={format!("Delete {}", listing.name)} onclick={delete}>{ "Delete" }</button>
        </li>
    }
}
