//! The selected option's terms, and the country's rules behind its defaults.

use super::rules;
use crate::parts::form::Form;
use crate::parts::{diagram, notices, option_switcher};
use crate::state::Session;
use crate::ui::Ui;
use messages::text;
use model::{Edit, Template, templates};
use yew::prelude::*;

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let selected = session.project.selected_option();
    let path = |key: &str| format!("options.{selected}.{key}");
    let template = session.project.options().nth(selected).map(|(_, template)| template);
    let rarer =
        ["through_coop", "notes", "subscribers", "grants", "new_markets", "solve_price"].map(path);
    let expert = ["reserves", "depreciation", "overrides"].map(path);
    let (used, unused): (Vec<_>, Vec<_>) = rarer.iter().partition(|path| {
        session.form().find(path).is_some_and(|field| !field.children().is_empty())
    });
    let fold = |title: &str, paths: Vec<&String>| {
        html! {
            <details class="fold">
                <summary>
                    { title }
                    { form.attention(paths.iter().filter_map(|path| session.form().find(path))) }
                </summary>
                { form.sections(&paths) }
            </details>
        }
    };
    html! {
        <>
            { option_switcher(ui, session) }
            { catalogue(ui, session) }
            <div key={selected}>
                { template.map(
                    |template| html! { <div class="lead"><p>{ template.about() }</p>{ fit(template) }</div> },
                ) }
                { this_option(form, selected) }
                { form.sections([path("structure")].iter().chain(used).chain(&["loans", "credit", "offer"].map(path))) }
                { fold(text!("ownership-screen-add-co-op-members"), unused) }
                { fold(text!("ownership-screen-reserves-depreciation-costs-option"), expert.iter().collect()) }
            </div>
            { rules::view(ui, session) }
            if let Some(outcome) = &session.selected().results {
                <section class="card result">{ diagram::view(ui, outcome) }</section>
            }
        </>
    }
}

fn this_option(form: &Form, selected: usize) -> Html {
    let (ui, session) = (form.ui, form.session);
    html! {
        <section class="card this-option" id="options" aria-label={text!("ownership-screen-this-option")}>
            { form.grid(session.form().find(&format!("options.{selected}.name"))) }
            <div class="actions">
                <button type="button" onclick={ui.edit("options", Edit::Copy(selected))}>
                    { text!("ownership-screen-copy-try-other-terms") }
                </button>
                if session.project.options().len() > 1 {
                    <button type="button" onclick={ui.edit("options", Edit::Remove(selected))}>
                        { text!("ownership-screen-remove-this-option") }
                    </button>
                }
            </div>
            { notices::at(ui, session, "options") }
        </section>
    }
}

fn fit(template: &Template) -> Html {
    html! {
        <p>
            <strong>{ text!("ownership-screen-suits") }{ " " }</strong>
            { template.suits() }
            <br />
            <strong>{ text!("ownership-screen-the-catch") }{ " " }</strong>
            { template.catch() }
        </p>
    }
}

/// Keyed by the number of options, so that it folds up again once one has been added.
fn catalogue(ui: &Ui, session: &Session) -> Html {
    let pack = session.project.rule_pack();
    let offered: Vec<_> =
        templates().iter().filter(|template| template.is_offered_in(pack)).collect();
    let card = |template: &&Template| {
        html! {
            <li>
                <h3>{ template.name_in(pack) }</h3>
                <p>{ template.about() }</p>
                { fit(template) }
                <button
                    type="button"
                    aria-label={text!("ownership-screen-add-template", template = template.name_in(pack))}
                    onclick={ui.edit("options", Edit::Choose(template.key.clone()))}
                >
                    { text!("ownership-screen-add-option") }
                </button>
            </li>
        }
    };
    html! {
        <div>
            <details key={session.project.options().len()} class="fold">
                <summary id="options.add">{ text!("ownership-screen-add-another-way-own") }</summary>
                for group in offered.chunk_by(|a, b| a.group == b.group) {
                    <h2>{ group[0].heading() }</h2>
                    <ul class="catalogue">{ for group.iter().map(card) }</ul>
                }
            </details>
        </div>
    }
}
