//! The selected option's terms, and the country's rules behind its defaults.

use crate::app::Ui;
use crate::parts::form::Form;
use crate::parts::inputs::Select;
use crate::parts::{notices, option_switcher};
use crate::state::Action;
use project_core::{Edit, Figure, RulePack, StructureKind, Verification};
use yew::prelude::*;

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let selected = session.project.selected_option();
    let path = |key: &str| format!("options.{selected}.{key}");
    let description =
        session.project.options().nth(selected).map(|(_, structure)| structure.description());
    let expert = ["reserves", "depreciation", "overrides"].map(path);
    let kinds = StructureKind::ALL.iter().map(|kind| (kind.key().into(), kind.name().into()));
    let choices: Vec<_> =
        [(String::new(), "Choose a structure…".into())].into_iter().chain(kinds).collect();
    html! {
        <>
            { option_switcher(ui, session) }
            <p class="lead">{ description }</p>
            { form.sections(["structure", "loans", "grants", "credit", "solve_price"].map(path)) }
            <details class="fold">
                <summary>
                    { "Reserves, depreciation, and costs for this option only" }
                    { form.attention(expert.iter().filter_map(|path| session.form.find(path))) }
                </summary>
                { form.sections(&expert) }
            </details>
            { rules(ui, session.project.rule_pack()) }
            <section class="card" id="options">
                <h2>{ "Options" }</h2>
                <p class="help">{ "Each option is another way to own the same plant, with its own terms." }</p>
                { form.grid(session.form.find(&path("name"))) }
                <div class="grid">
                    <div class="field">
                        <div class="label"><label for="options.add">{ "Add an option" }</label></div>
                        <Select id="options.add" chosen="" {choices} onchoose={ui.on(|key| Action::Edit("options".into(), Edit::Choose(key)))} />
                    </div>
                </div>
                { notices::at(ui, session, "options") }
                if session.project.options().len() > 1 {
                    <button type="button" class="add" onclick={ui.edit("options", Edit::Remove(selected))}>{ "Remove this option" }</button>
                }
            </section>
        </>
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
