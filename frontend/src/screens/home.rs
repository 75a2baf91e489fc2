//! The first screen.

use crate::app::Ui;
use crate::browser;
use crate::parts::{files, heading};
use crate::state::{Action, Route};
use model::{Example, examples};
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn view(ui: &Ui) -> Html {
    html! {
        <main class="home">
            { heading("See what every member gets back from community wind or solar.") }
            <div class="actions">
                <a class="button primary" href={Route::Start.href()}>{ "Start my project" }</a>
                { files::button(ui, "Open a file", Rc::new(Action::OpenFile)) }
            </div>
            if !browser::embedded_project().is_empty() { <p><a href="#page">{ "Back to the project that came with this page" }</a></p> }
            <super::kept::Kept onaction={ui.on(|action| action)} />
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
