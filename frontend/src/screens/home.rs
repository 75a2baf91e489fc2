//! The first screen.

use crate::browser;
use crate::parts::{files, heading};
use crate::state::{Action, Route};
use crate::ui::Ui;
use messages::text;
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn view(ui: &Ui) -> Html {
    let who = |title: &str, about: &str, action: Html| {
        html! { <li><h2>{ title }</h2><p class="help">{ about }</p>{ action }</li> }
    };
    let link = |class: &'static str, route: Route, label: &str| {
        html! { <a {class} href={route.href()}>{ label }</a> }
    };
    html! {
        <main class="home">
            { heading(text!("home-screen-see-what-every-member")) }
            <ul class="who">
                { who(
                    text!("home-screen-new-group"),
                    text!("home-screen-new-group-about"),
                    link("button primary", Route::Start, text!("screen-start-my-project")),
                ) }
                { who(
                    text!("home-screen-society"),
                    text!("home-screen-society-about"),
                    link("button", Route::Existing, text!("page-we-already-exist")),
                ) }
                { who(
                    text!("home-screen-town"),
                    text!("home-screen-town-about"),
                    link("button", Route::Town, text!("home-screen-town-start")),
                ) }
                { who(
                    text!("home-screen-invited"),
                    text!("home-screen-invited-about"),
                    files::button(ui, text!("home-screen-open-a-file"), Rc::new(Action::OpenFile)),
                ) }
            </ul>
            if !browser::embedded_project().is_empty() {
                <p><a href="#page">{ text!("home-screen-back-project-came-page") }</a></p>
            }
            <super::kept::Kept onaction={ui.on(|action| action)} />
            <super::gallery::Gallery />
        </main>
    }
}
