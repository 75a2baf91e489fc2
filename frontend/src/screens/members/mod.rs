//! The register, and any one member's figures.

pub(super) mod import;
pub(super) mod register;
mod update;

use crate::parts::cell::Cell;
use crate::parts::explain::Source;
use crate::parts::form::Form;
use crate::parts::grid::{Grid, Row};
use crate::parts::{member, notices, option_switcher};
use crate::state::Action;
use crate::ui::Ui;
use crate::{browser, locale};
use messages::{Amount, text};
use model::Edit;
use simulation::{MemberResult, Outcome};
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn count(members: usize) -> String {
    text!("members-screen-member-members", count = members, members = locale::whole(members as f64))
}

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let count = session.project.member_names().len();
    let outcome = session.selected().results.as_ref();
    let classes: Vec<&str> = outcome
        .iter()
        .flat_map(|outcome| &outcome.classes)
        .map(|class| class.name.as_str())
        .collect();
    html! {
        <>
            { option_switcher(ui, session) }
            { one_member(form) }
            <section class="card" id="members">
                <h2>{ text!("members-screen-the-register") }</h2>
                if count == 0 { <p>{ text!("members-screen-results-work-without-list") }</p> }
                { import::sources(ui) }
                { ui.state.import.as_ref().map(|list| import::review(ui, session, list)) }
                { notices::at(ui, session, "members") }
                if classes.len() > 1 {
                    <p class="help">
                        { text!("members-screen-options-classes-empty-class", classes = classes.join(", ")) }
                    </p>
                }
                if count > 0 {
                    { register::view(ui, session) }
                }
                <div class="actions">
                    <button type="button" class="add" id="members.add" onclick={ui.edit("members", Edit::Add)}>
                        { text!("members-screen-add-member") }
                    </button>
                    if let Some(outcome) = outcome.filter(|_| count > 0).cloned() {
                        <button
                            type="button"
                            disabled={session.stale_because().is_some()}
                            onclick={move |_| download_register(&outcome)}
                        >
                            { text!("screen-download-as-csv") }
                        </button>
                    }
                    if count > 1 {
                        <button type="button" class="link" onclick={ui.edit("members", Edit::Switch(false))}>
                            { text!("members-screen-remove-everyone") }
                        </button>
                    }
                </div>
            </section>
            { form.sections(["expected_members"]) }
            { outcome.map(|outcome| typical(ui, outcome)).unwrap_or_default() }
        </>
    }
}

fn download_register(outcome: &Outcome) {
    browser::download(
        "members",
        "csv",
        export::register_csv(outcome, locale::decimal_mark()).as_bytes(),
    )
}

fn typical(ui: &Ui, outcome: &Outcome) -> Html {
    let (members, year) = (outcome.typical_members(), outcome.first_whole_year(0));
    let row = |(at, member): (usize, &MemberResult)| {
        let picks: [fn(&MemberResult, usize) -> Amount; 2] =
            [|member, year| member.returns.by_year[year], |member, _| member.returns.got_back()];
        let [first_year, back] = picks.map(|pick| {
            Cell::neat_money(ui, pick(member, year)).explained_in_results(ui, move |outcome| {
                Some(pick(outcome.typical_members().get(at)?, year))
            })
        });
        Row::new(
            &member.name,
            [
                Cell::neat_money(ui, member.amount),
                first_year,
                back,
                Cell::payback(ui, &member.returns),
            ],
        )
    };
    let head = [
        text!("members-screen-holding"),
        text!("screen-puts-in"),
        &text!("members-screen-gets-in", year = outcome.accounts.calendar.name(year)),
        text!("screen-total-back"),
        text!("screen-money-back"),
    ];
    let table = Grid::new(head, members.iter().enumerate().map(row)).key("typical");
    html! {
        if !members.is_empty() {
            <section class="card result">
                <h2>{ text!("members-screen-what-those-members-would") }</h2>
                <p class="help">{ text!("members-screen-sizes-spread-together-they") }</p>
                { table.view(text!("members-screen-typical-members")) }
            </section>
        }
    }
}

fn one_member(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let Some((index, inputs)) =
        ui.state.view.member.and_then(|index| Some((index, session.project.member_form(index)?)))
    else {
        return Html::default();
    };
    let name = session
        .project
        .member_names()
        .nth(index)
        .filter(|name| !name.is_empty())
        .unwrap_or(text!("members-screen-unnamed-member"));
    let details = inputs.children().iter().filter(|field| {
        !register::IN_ROW.iter().any(|key| field.path.ends_with(&format!(".{key}")))
    });
    let source: Source<MemberResult> = Rc::new(move |outcome| outcome.member(index));
    let figures = session
        .selected()
        .results
        .as_ref()
        .and_then(|outcome| Some((outcome, outcome.member(index)?)));
    html! {
        <section class="card" id="member" aria-label={text!("members-screen-the-chosen-member")}>
            <div class="title-row">
                <h2>{ name }</h2>
                <button type="button" onclick={ui.click(Action::look(|view| view.member = None))}>
                    { text!("members-screen-close") }
                </button>
            </div>
            if let Some((outcome, found)) = figures {
                <div class="result">
                    { member::sentence(ui, outcome, &found, &source) }
                    { member::charts(ui, &found) }
                    <details>
                        <summary>{ text!("screen-year-by-year") }</summary>
                        { member::table(ui, &found, source) }
                    </details>
                </div>
            }
            { form.grid(details) }
        </section>
    }
}
