//! The register, and any one member's figures.

use crate::app::Ui;
use crate::locale;
use crate::parts::inputs::{self, description_id, typed_text, with_unit};
use crate::parts::{files, member, notices, option_switcher, tables};
use crate::state::{Action, MEMBERS_PER_PAGE, Session};
use project_core::{Edit, MemberResult};
use yew::prelude::*;

const COLUMNS: [&str; 7] =
    ["Name", "Puts in", "Yearly use", "Total back", "Return", "Money back", "Actions"];

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let count = session.project.member_names().len();
    html! {
        <>
            { option_switcher(ui, session) }
            { one_member(ui, session) }
            <section class="card" id="members">
                <h2>{ "The register" }</h2>
                if count == 0 {
                    <p>{ "The results work without a list. Add people to see what each one is owed, to the cent." }</p>
                }
                { files::drop_zone(ui, "members", "Import a member list", "or drop it here: a CSV file with the columns Name and Amount, and kWh if you have it. It replaces the list below.") }
                { notices::at(ui, session, "members") }
                if count > 0 { { register(ui, session) } }
                <div class="actions">
                    <button type="button" class="add" id="members.add" onclick={ui.edit("members", Edit::Add)}>{ "+ Add member" }</button>
                    if count > 1 {
                        <button type="button" class="link" onclick={ui.edit("members", Edit::Switch(false))}>{ "Remove everyone" }</button>
                    }
                </div>
            </section>
        </>
    }
}

fn result_for(session: &Session, index: usize) -> Option<MemberResult> {
    let results = session.selected().results.as_ref()?;
    results.outcome.member(results.members(), index)
}

fn one_member(ui: &Ui, session: &Session) -> Html {
    let found = ui.state.view.member.and_then(|index| result_for(session, index));
    let Some((found, results)) = found.as_ref().zip(session.selected().results.as_ref()) else {
        return Html::default();
    };
    html! {
        <section class="card result" id="member" aria-label="The chosen member">
            <div class="title-row">
                <h2>{ if found.name.is_empty() { "Unnamed member" } else { &found.name } }</h2>
                <button type="button" onclick={ui.click(Action::look(|view| view.member = None))}>{ "Close" }</button>
            </div>
            { member::sentence(ui, &results.outcome, found) }
            { member::charts(ui, found) }
            <details><summary>{ "Year by year" }</summary>{ member::table(ui, found) }</details>
        </section>
    }
}

fn register(ui: &Ui, session: &Session) -> Html {
    let (view, count) = (&ui.state.view, session.project.member_names().len());
    let wanted = view.search.trim().to_lowercase();
    let names = session.project.member_names().enumerate();
    let matches = |&(index, name): &(usize, &str)| {
        // A row must not vanish while its name is being changed.
        wanted.is_empty()
            || name.to_lowercase().contains(&wanted)
            || session.typed(&format!("members.{index}.name")).is_some()
    };
    let found: Vec<usize> = names.filter(matches).map(|(index, _)| index).collect();
    let last_page = found.len().saturating_sub(1) / MEMBERS_PER_PAGE;
    let page = view.page.min(last_page);
    let rows = found
        .iter()
        .skip(page * MEMBERS_PER_PAGE)
        .take(MEMBERS_PER_PAGE)
        .map(|&index| row(ui, session, index));
    let search = ui.on(|event| {
        let text = typed_text(event);
        Action::look(move |view| (view.search, view.page) = (text.clone(), 0))
    });
    let turn = |to: usize| ui.click(Action::look(move |view| view.page = to));
    html! {
        <>
            <div class="title-row">
                <p data-figure="member-count">{ if count == 1 { "1 member".into() } else { format!("{} members", locale::whole(count as f64)) } }</p>
                if count > 10 || !wanted.is_empty() {
                    { with_unit("", html! { <input type="search" aria-label="Find a member" placeholder="Find a member" value={view.search.clone()} oninput={search} /> }, "") }
                }
            </div>
            <table class="register">{ tables::head(COLUMNS) }<tbody>{ for rows }</tbody></table>
            if found.is_empty() { <p>{ "Nobody has that name." }</p> }
            if last_page > 0 {
                <div class="actions">
                    <button type="button" disabled={page == 0} onclick={turn(page.saturating_sub(1))}>{ "Previous" }</button>
                    <span>{ format!("Page {} of {}", page + 1, last_page + 1) }</span>
                    <button type="button" disabled={page == last_page} onclick={turn(page + 1)}>{ "Next" }</button>
                </div>
            }
        </>
    }
}

fn row(ui: &Ui, session: &Session, index: usize) -> Html {
    let Some(form) = session.project.member_form(index) else { return Html::default() };
    let who = format!("member {}", index + 1);
    let entries = form.children().iter().zip(COLUMNS).map(|(field, column)| {
        html! {
            <td id={field.path.clone()} class="entry" data-label={column}>
                { inputs::text_box(ui, session, field, Some(format!("{column}, {who}"))) }
                <div id={description_id(field)}>{ notices::at(ui, session, &field.path) }</div>
            </td>
        }
    });
    let figures = result_for(session, index)
        .map(|MemberResult { returns, .. }| {
            [
                ui.locale.money(returns.total_back),
                locale::rate_of_return(&returns),
                locale::payback(&returns),
            ]
        })
        .unwrap_or_default();
    html! {
        <tr key={index} id={form.path.clone()}>
            { for entries }
            for (figure, column) in figures.into_iter().zip(&COLUMNS[3..]) {
                <td class="result" data-label={*column}>{ figure }</td>
            }
            <td class="row-actions">
                <button type="button" class="link" aria-label={format!("Details of {who}")} onclick={ui.click(Action::ShowMember(index))}>{ "Details" }</button>
                <button type="button" class="link" aria-label={format!("Remove {who}")} onclick={ui.edit("members", Edit::Remove(index))}>{ "Remove" }</button>
            </td>
        </tr>
    }
}
