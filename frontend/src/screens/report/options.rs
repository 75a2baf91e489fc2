//! The paper that a council takes to its vote.

use super::basis;
use crate::screens::{compare, summary};
use crate::state::Session;
use crate::ui::Ui;
use messages::text;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let all: Vec<usize> = (0..session.project.options().len()).collect();
    let contents = html! {
        <>
            <p>{ format!("{} {}", summary::plant(session), session.project.notes()) }</p>
            { compare::on_paper(ui, session) }
            <h3>{ text!("print-options-options-words") }</h3>
            for option in session.project.options() {
                <p class="whole">
                    <strong>{ crate::parts::option_name(option) }{ ". " }</strong>
                    { option.1.about() }
                    { " " }
                    { text!("print-options-the-catch", catch = option.1.catch()) }
                </p>
            }
            { basis::warnings(ui, session, &all) }
            { basis::assumptions(ui, session, &all, &[(text!("print-options-the-comparison"), "comparison")]) }
        </>
    };
    super::document(ui, session, text!("print-paper"), contents)
}
