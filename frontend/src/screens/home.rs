//! The first screen.

use crate::browser;
use crate::parts::{files, heading};
use crate::state::{Action, Route};
use crate::ui::Ui;
use messages::text;
use model::{Example, examples};
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn view(ui: &Ui) -> Html {
    html! {
        <main class="home">
            { heading(text!("home-screen-see-what-every-member")) }
            <div class="actions">
                <a class="button primary" href={Route::Start.href()}>{ text!("screen-start-my-project") }</a>
                <a class="button" href={Route::Existing.href()}>{ text!("page-we-already-exist") }</a>
                { files::button(ui, text!("home-screen-open-a-file"), Rc::new(Action::OpenFile)) }
            </div>
            if !browser::embedded_project().is_empty() {
                <p><a href="#page">{ text!("home-screen-back-project-came-page") }</a></p>
            }
            <super::kept::Kept
                onaction={ui.on(|action| action)}
            />
            { gallery(text!("home-screen-look-example"), |example| example.source().is_empty()) }
            { gallery(text!("home-screen-real-projects-from-their"), |example| !example.source().is_empty()) }
        </main>
    }
}

fn gallery(title: &str, belongs: fn(&&Example) -> bool) -> Html {
    html! {
        <>
            <h2>{ title }</h2>
            <ul class="examples">
                for example in examples().iter().filter(belongs) {
                    <li>
                        <a href={format!("#example={}", example.key)}>
                            <strong>{ example.title() }</strong>
                            <span>{ example.summary() }</span>
                        </a>
                    </li>
                }
            </ul>
        </>
    }
}
