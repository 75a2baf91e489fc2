//! One site's income, and what it costs to build, run and renew.

use crate::parts::form::Form;
use crate::parts::link_to;
use crate::rich::rich;
use crate::state::Step;
use messages::text;
use yew::prelude::*;

const USUAL: [&str; 4] = ["income.lines", "costs.capital", "costs.running", "costs.replacements"];
const RARER: [&str; 3] = ["costs.grants", "income.subscribers", "costs.decommissioning"];

pub(super) fn view(form: &Form) -> Html {
    let session = form.session;
    let (used, unused): (Vec<_>, Vec<_>) = RARER.into_iter().partition(|path| {
        session.form().find(path).is_some_and(|field| !field.children().is_empty())
    });
    let salvage = "costs.salvage";
    html! {
        <>
            if session.energy.additions != Default::default() {
                <p class="help">
                    { rich!("workspace-screen-costs-battery-heat-generator", screen = link_to(Step::Additions)) }
                </p>
            }
            { super::rules::scheme(form) }
            { form.sections(USUAL.into_iter().chain(used)) }
            { form.fold(
                text!("costs-screen-rarer"),
                &[&unused[..], &[salvage]].concat(),
                html! {
                    <>
                        { form.sections(&unused) }
                        <section class="card">{ form.grid(session.form().find(salvage)) }</section>
                    </>
                },
            ) }
        </>
    }
}
