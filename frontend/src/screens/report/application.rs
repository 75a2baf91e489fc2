//! The form on which someone applies to put money in.

use crate::state::Session;
use messages::text;
use yew::prelude::*;

pub(super) fn view(session: &Session, class: &str) -> Html {
    let blanks = [
        text!("application-name"),
        text!("application-address"),
        text!("application-contact"),
        text!("application-amount"),
        text!("application-signature"),
        text!("application-date"),
    ];
    html! {
        <div class="whole application">
            <h3>{ text!("application-title") }</h3>
            <p>{ text!("application-declaration", project = session.project.name(), class) }</p>
            for blank in blanks { <p class="blank">{ blank }</p> }
        </div>
    }
}
