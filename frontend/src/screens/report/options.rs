//! The paper that a council takes to its vote.

use super::basis;
use crate::app::Ui;
use crate::screens::{compare, offer};
use crate::state::Session;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let all: Vec<usize> = (0..session.project.options().len()).collect();
    let contents = html! {
        <>
            <p>{ format!("{} {}", offer::plant(session), session.project.notes()) }</p>
            { compare::on_paper(ui, session) }
            <h3>{ "The options in words" }</h3>
            for option in session.project.options() {
                <p class="whole"><strong>{ crate::parts::option_name(option) }{ ". " }</strong>{ format!("{} The catch: {}", option.1.about, option.1.catch) }</p>
            }
            { basis::warnings(ui, session, &all) }
            { basis::assumptions(ui, session, &all, &[("The comparison", "comparison")]) }
        </>
    };
    super::document(ui, session, "Options paper", contents)
}
