//! The register as a table that searches, sorts and edits, a page at a time.

use crate::parts::inputs::{self, description_id, typed_text, with_unit};
use crate::parts::{notices, tables};
use crate::state::{Action, MEMBERS_PER_PAGE, Session};
use crate::ui::Ui;
use messages::text;
use model::{Edit, MemberOrder};
use yew::prelude::*;

/// The inputs that are edited in the row, and not in the member's details.
pub(super) const IN_ROW: [&str; 3] = ["name", "amount", "class"];

fn columns() -> [&'static str; 7] {
    [
        text!("members-screen-name"),
        text!("screen-puts-in"),
        text!("screen-class"),
        text!("screen-total-back"),
        text!("screen-return"),
        text!("screen-money-back"),
        text!("members-screen-actions"),
    ]
}

/// Each with whether it runs backwards.
fn orders() -> [(&'static str, MemberOrder, bool); 6] {
    [
        (text!("members-screen-as-entered"), MemberOrder::AsEntered, false),
        (text!("members-screen-name"), MemberOrder::Name, false),
        (text!("members-screen-largest-first"), MemberOrder::Amount, true),
        (text!("members-screen-smallest-first"), MemberOrder::Amount, false),
        (text!("screen-class"), MemberOrder::Class, false),
        (text!("members-screen-date-paid"), MemberOrder::Date, false),
    ]
}

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let view = &ui.state.view;
    let count = session.project.member_names().len();
    let wanted = view.search.trim().to_lowercase();
    // A row must not vanish while it is being changed.
    let editing = session.member_being_typed();
    let matches = |&index: &usize| {
        wanted.is_empty()
            || session.project.member_matches(index, &wanted)
            || editing == Some(index)
    };
    let found: Vec<usize> = match &view.sorted {
        Some((_, order)) => {
            order.iter().copied().filter(|&index| index < count).filter(matches).collect()
        }
        None => (0..count).filter(matches).collect(),
    };
    let rows = page_of(ui, &found).iter().map(|&index| row(ui, session, index));
    html! {
        <>
            <div class="title-row">
                <p data-figure="member-count">{ super::count(count) }</p>
                if count > 1 { <div class="actions">{ search(ui) }{ sorter(ui, session) }</div> }
            </div>
            <table class="register">{ tables::head(columns()) }<tbody>{ for rows }</tbody></table>
            if found.is_empty() { <p>{ text!("members-screen-nobody-name-number-class") }</p> }
            { pager(ui, found.len()) }
        </>
    }
}

pub(crate) fn page_of<'a, T>(ui: &Ui, all: &'a [T]) -> &'a [T] {
    let mut pages = all.chunks(MEMBERS_PER_PAGE);
    pages.clone().nth(ui.state.view.page).or(pages.next_back()).unwrap_or_default()
}

pub(crate) fn pager(ui: &Ui, count: usize) -> Html {
    let last = count.saturating_sub(1) / MEMBERS_PER_PAGE;
    let page = ui.state.view.page.min(last);
    let turn = |to: usize| ui.click(Action::look(move |view| view.page = to));
    html! {
        if last > 0 {
            <div class="actions">
                <button type="button" disabled={page == 0} onclick={turn(page.saturating_sub(1))}>
                    { text!("members-screen-previous") }
                </button>
                <span>{ text!("members-screen-page-of", number = page + 1, last = last + 1) }</span>
                <button type="button" disabled={page == last} onclick={turn(page + 1)}>
                    { text!("members-screen-next") }
                </button>
            </div>
        }
    }
}

pub(crate) fn search(ui: &Ui) -> Html {
    let oninput = ui.on(|event| {
        let text = typed_text(event);
        Action::look(move |view| (view.search, view.page) = (text.clone(), 0))
    });
    with_unit(
        "",
        html! {
            <input
                type="search"
                aria-label={text!("members-screen-find-a-member")}
                placeholder={text!("members-screen-find-a-member")}
                value={ui.state.view.search.clone()}
                {oninput}
            />
        },
        "",
    )
}

/// The order is fixed when it is chosen, so that a row does not move away while it is edited.
fn sorter(ui: &Ui, session: &Session) -> Html {
    let project = session.project.clone();
    let choose = move |choice: usize| {
        let (_, order, backwards) = orders()[choice];
        let mut positions = project.members_in_order(order);
        if backwards {
            positions.reverse();
        }
        let sorted = Some((choice, positions.into()));
        Action::look(move |view| (view.sorted, view.page) = (sorted.clone(), 0))
    };
    let chosen = ui.state.view.sorted.as_ref().map_or(0, |(choice, _)| *choice);
    let choices = orders().into_iter().map(|(label, ..)| label).enumerate().collect();
    let select = inputs::select_by_position(ui, "order".into(), chosen, choices, choose);
    html! { <><label for="order">{ text!("members-screen-sort-by") }</label>{ select }</> }
}

fn row(ui: &Ui, session: &Session, index: usize) -> Html {
    let Some(form) = session.project.member_form(index) else { return Html::default() };
    let who = text!("members-screen-member", number = index + 1);
    let fields = IN_ROW.iter().filter_map(|key| form.find(&format!("{}.{key}", form.path)));
    let entries = fields.zip(columns()).map(|(field, column)| {
        html! {
            <td id={field.path.clone()} class="entry" data-label={column}>
                { inputs::text_box(ui, session, field, Some(format!("{column}, {who}"))) }
                <div id={description_id(field)}>{ notices::at(ui, session, &field.path) }</div>
            </td>
        }
    });
    let figures =
        session.selected().results.as_ref().and_then(|outcome| outcome.member_returns(index));
    let figures = figures.map(|returns| {
        [
            ui.why(ui.locale.money(returns.got_back()), move |outcome| {
                Some(outcome.member_returns(index)?.got_back())
            }),
            ui.locale.rate_of_return(&returns).into(),
            ui.locale.payback(&returns).into(),
        ]
    });
    let results =
        figures.unwrap_or_default().into_iter().zip(columns().into_iter().skip(IN_ROW.len()));
    html! {
        <tr key={index} id={form.path.clone()}>
            { for entries }
            for (figure, column) in results { <td class="result" data-label={column}>{ figure }</td> }
            <td class="row-actions">
                <button
                    type="button"
                    class="link"
                    aria-label={text!("members-screen-details-of", who)}
                    onclick={ui.click(Action::ShowMember(index))}
                >
                    { text!("members-screen-details") }
                </button>
                <button
                    type="button"
                    class="link"
                    aria-label={text!("members-screen-remove-member", who)}
                    onclick={ui.edit("members", Edit::Remove(index))}
                >
                    { text!("members-screen-remove") }
                </button>
            </td>
        </tr>
    }
}
