//! Pieces that several screens use.

pub(crate) mod cell;
pub(crate) mod chart;
pub(crate) mod choosers;
pub(crate) mod diagram;
pub(crate) mod explain;
pub(crate) mod files;
pub(crate) mod fold;
pub(crate) mod form;
pub(crate) mod grid;
pub(crate) mod inputs;
mod mapper;
pub(crate) mod member;

mod member_facts;
pub(crate) mod notices;
mod pending_file;
pub(crate) mod place;
pub(crate) mod plan;
pub(crate) mod spans;
pub(crate) mod tables;
pub(crate) mod take;
pub(crate) mod waiting;
pub(crate) mod year;

use crate::browser::HEADING_ID;
use crate::state::{Action, Route, Session, Step};
use crate::ui::Ui;
use messages::text;
use yew::prelude::*;

const MOST_BUTTONS: usize = 6;

pub(crate) fn heading(title: &str) -> Html {
    html! { <h1 id={HEADING_ID} tabindex="-1">{ title }</h1> }
}

pub(crate) fn link_to(step: Step) -> Html {
    html! { <a href={Route::Step(step).href()}>{ step.title() }</a> }
}

/// A blank name would leave a button or column with nothing to show.
pub(crate) fn option_name((name, template): (&str, &model::Template)) -> String {
    if name.trim().is_empty() { template.name() } else { name }.into()
}

pub(crate) fn option_switcher(ui: &Ui, session: &Session) -> Html {
    if session.project.options().len() > MOST_BUTTONS {
        let choices: Vec<_> = session
            .project
            .options()
            .enumerate()
            .map(|(index, option)| (index.to_string(), option_name(option)))
            .collect();
        let onchoose = ui.on(|key: String| Action::select_option(key.parse().unwrap_or_default()));
        let chosen = session.project.selected_option().to_string();
        return html! {
            <div class="actions">
                <label for="option">{ text!("page-ownership-option") }</label>
                <inputs::Select id="option" {chosen} {choices} {onchoose} />
            </div>
        };
    }
    let buttons = session.project.options().enumerate().map(|(index, option)| {
        let pressed = index == session.project.selected_option();
        html! {
            <button
                type="button"
                aria-pressed={pressed.to_string()}
                onclick={ui.click(Action::select_option(index))}
            >
                { option_name(option) }
            </button>
        }
    });
    html! {
        <div class="switcher" role="group" aria-label={text!("page-ownership-option")}>{ for buttons }</div>
    }
}
