//! Closing the year, keeping a copy, and reopening it with what that would change in view.

use super::Year;
use crate::browser;
use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use crate::parts::notices;
use crate::state::{Action, Session};
use messages::{Figure, say, text};
use simulation::{Changed, Reopening};
use std::rc::Rc;
use yew::prelude::*;

/// More would slow the page.
const MOST_SHOWN: usize = 200;

fn close(year: &Year) -> Html {
    let (ui, number) = (year.ui, year.number);
    if let Some(why) = year.outcome.bar_to_closing(&year.session.project, number) {
        return html! { <p class="notice">{ ui.locale.say(&why) }</p> };
    }
    let onclick = ui.on(move |_| {
        browser::keep_storage();
        let closing = move |session: &Session| {
            let outcome = session.current().ok_or_else(|| say!("closing-needs-results"))?;
            outcome.closing(&session.project, number, browser::today())
        };
        Action::Attempt("closed_years".into(), Rc::new(closing))
    });
    html! {
        <>
            <p>{ text!("year-close-help") }</p>
            if browser::today() <= year.list.last_day {
                <p class="notice warning">
                    { text!("year-not-over", last_day = ui.locale.figure(&Figure::Date(year.list.last_day))) }
                </p>
            }
            <div
                class="actions"
            >
                <button type="button" class="primary" disabled={year.is_stale()} {onclick}>
                    { text!("year-close", year = year.name()) }
                </button>
            </div>
        </>
    }
}

fn reopening(year: &Year) -> Html {
    let Year { ui, session, outcome, .. } = *year;
    let keep = ui.click(Action::look(|view| view.is_reopening = false));
    let Some(Reopening { edit, members, totals }) =
        Reopening::new(&session.project, &session.energy, outcome)
    else {
        return html! { <p class="notice">{ text!("closing-other-option") }</p> };
    };
    let row = |changed: &Changed| {
        Row::new(&changed.label, [changed.closed, changed.reopened].map(|sum| Cell::money(ui, sum)))
    };
    let rows = totals
        .iter()
        .map(|total| row(total).class("total"))
        .chain(members.iter().take(MOST_SHOWN).map(row));
    let head =
        [text!("year-what-would-change"), text!("year-as-closed"), text!("year-if-reopened")];
    let table = Grid::new(head, rows).key("reopening").class("figures narrow");
    html! {
        <div class="item">
            if members.is_empty() && totals.is_empty() {
                <p>{ text!("year-reopening-changes-nothing") }</p>
            } else {
                <p class="notice warning">
                    { text!("year-reopening-changes", count = members.len()) }
                </p>
                <div class="faults">
                    { table.view(text!("year-what-would-change")) }
                </div>
            }
            <div class="actions">
                <button type="button" onclick={ui.edit("closed_years", edit)}>
                    { text!("year-reopen-now", year = year.name()) }
                </button>
                <button type="button" class="link" onclick={keep}>
                    { text!("year-keep-closed") }
                </button>
            </div>
        </div>
    }
}

fn closed(year: &Year) -> Html {
    let Year { ui, session, .. } = *year;
    let closed = &session.project.closed_years;
    let day = closed
        .get(year.number)
        .map(|facts| ui.locale.figure(&Figure::Date(facts.closed_on)))
        .unwrap_or_default();
    let last = ui.locale.year(closed.count());
    html! {
        <>
            <p class="sentence">{ text!("year-was-closed", year = year.name(), day) }</p>
            <p>{ text!("year-keep-a-copy") }</p>
            <div class="actions">
                <button type="button" class="primary" onclick={crate::screens::save(ui, session)}>
                    { text!("year-save-a-copy") }
                </button>
                if year.number < closed.count() {
                    <span class="help">{ text!("year-reopen-later-first", last) }</span>
                } else if !ui.state.view.is_reopening {
                    <button
                        type="button"
                        class="link"
                        onclick={ui.click(Action::look(|view| view.is_reopening = true))}
                    >
                        { text!("year-reopen", year = year.name()) }
                    </button>
                }
            </div>
            if ui.state.view.is_reopening && year.number == closed.count() { { reopening(year) } }
        </>
    }
}

pub(super) fn view(year: &Year) -> Html {
    html! {
        <div id="closed_years">
            <div>if year.is_closed() { { closed(year) } } else { { close(year) } }</div>
            { notices::at(year.ui, year.session, "closed_years") }
        </div>
    }
}
