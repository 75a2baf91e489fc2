//! The selected option's terms, and the country's rules behind its defaults.

use crate::app::Ui;
use crate::parts::form::Form;
use crate::parts::{diagram, notices, option_switcher};
use crate::state::Session;
use messages::Figure;
use model::{Edit, RulePack, Template, Verification, templates};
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
                <summary>{ title }{ form.attention(paths.iter().filter_map(|path| session.form().find(path))) }</summary>
                { form.sections(&paths) }
            </details>
        }
    };
    html! {
        <>
            { option_switcher(ui, session) }
            { catalogue(ui, session) }
            <div key={selected}>
                { template.map(|template| html! { <div class="lead"><p>{ &template.about }</p>{ fit(template) }</div> }) }
                { this_option(form, selected) }
                { form.sections([path("structure")].iter().chain(used).chain(&["loans", "credit", "offer"].map(path))) }
                { fold("Add a co-op, members' notes, subscribers, grants or a target price", unused) }
                { fold("Reserves, depreciation, and costs for this option only", expert.iter().collect()) }
            </div>
            { rules(ui, session.project.rule_pack()) }
            if let Some(outcome) = &session.selected().results {
                <section class="card result">{ diagram::view(ui, outcome) }</section>
            }
        </>
    }
}

fn this_option(form: &Form, selected: usize) -> Html {
    let (ui, session) = (form.ui, form.session);
    html! {
        <section class="card this-option" id="options" aria-label="This option">
            { form.grid(session.form().find(&format!("options.{selected}.name"))) }
            <div class="actions">
                <button type="button" onclick={ui.edit("options", Edit::Copy(selected))}>{ "Copy it, to try other terms" }</button>
                if session.project.options().len() > 1 {
                    <button type="button" onclick={ui.edit("options", Edit::Remove(selected))}>{ "Remove this option" }</button>
                }
            </div>
            { notices::at(ui, session, "options") }
        </section>
    }
}

fn fit(template: &Template) -> Html {
    html! { <p><strong>{ "Suits: " }</strong>{ &template.suits }<br /><strong>{ "The catch: " }</strong>{ &template.catch }</p> }
}

/// Keyed by the number of options, so that it folds up again once one has been added.
fn catalogue(ui: &Ui, session: &Session) -> Html {
    let card = |template: &Template| {
        html! {
            <li>
                <h3>{ &template.name }</h3>
                <p>{ &template.about }</p>
                { fit(template) }
                <button type="button" aria-label={format!("Add as an option: {}", template.name)} onclick={ui.edit("options", Edit::Choose(template.key.clone()))}>{ "Add as an option" }</button>
            </li>
        }
    };
    html! {
        <div>
            <details key={session.project.options().len()} class="fold">
                <summary id="options.add">{ "Add another way to own it" }</summary>
                for group in templates().chunk_by(|a, b| a.group == b.group) {
                    <h2>{ &group[0].group }</h2>
                    <ul class="catalogue">{ for group.iter().map(card) }</ul>
                }
            </details>
        </div>
    }
}

fn rules(ui: &Ui, pack: &RulePack) -> Html {
    let rules = pack.rules.iter().map(|rule| {
        let (class, mark) = match rule.verification {
            Verification::LegalText => ("", "checked against the law"),
            Verification::SecondarySource => ("", "secondary source"),
            _ => ("attention", "unverified"),
        };
        html! {
            <div>
                <dt>{ &rule.topic }<span class={classes!("tag", class)}>{ mark }</span></dt>
                <dd>{ &rule.text }<span class="help">{ format!("Source: {}.", rule.source) }</span></dd>
            </div>
        }
    });
    html! {
        <details class="fold">
            <summary>{ format!("Tax rules: {}, as of {}", pack.name, ui.locale.figure(&Figure::Date(pack.as_of))) }</summary>
            <section class="card">
                <p>{ "These fill in the defaults. Your project keeps its own copy of each figure, so a later change in the rules never alters it by itself." }</p>
                <dl class="rules">{ for rules }</dl>
                <button type="button" onclick={ui.edit("", Edit::UseCountryRules)}>{ "Refill every option's tax figures from these rules" }</button>
            </section>
        </details>
    }
}
