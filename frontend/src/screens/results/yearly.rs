//! The tables by year.

use crate::parts::explain::Source;
use crate::parts::inputs::{Select, is_checked};
use crate::parts::tables;
use crate::state::{Action, View};
use crate::ui::Ui;
use messages::{Figure, text};
use simulation::{MoneyBasis, Outcome, Table};
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, outcome: &Outcome) -> Html {
    let view = &ui.state.view;
    let all = outcome.tables(view.basis);
    let chosen = if view.table < all.len() { view.table } else { 0 };
    let basis = view.basis;
    let first_year_ends = outcome.calendar[1].last_day;
    let source: Source<Table> =
        Rc::new(move |outcome| outcome.tables(basis).into_iter().nth(chosen));
    let choices: Vec<_> = all
        .iter()
        .enumerate()
        .map(|(index, table)| (index.to_string(), table.title.clone()))
        .collect();
    let onchoose =
        ui.on(|key: String| Action::look(move |view| view.table = key.parse().unwrap_or_default()));
    let switch = |label: &str, checked: bool, set: fn(&mut View, bool)| {
        let onchange = ui.on(move |event| {
            let on = is_checked(event);
            Action::look(move |view| set(view, on))
        });
        html! {
            <label class="switch"><input type="checkbox" {checked} {onchange} /><span>{ label }</span></label>
        }
    };
    html! {
        <>
            <h2>{ text!("screen-year-by-year") }</h2>
            if let Some(until) = outcome.owners.returns.until_failure {
                <p class="notice warning">
                    { text!("results-screen-years-after-year-could", year = ui.locale.year(until.year)) }
                </p>
            }
            <div
                class="actions"
            >
                <label for="table">{ text!("results-screen-show") }</label>
                <Select id="table" chosen={chosen.to_string()} {choices} {onchoose} />
                { switch(text!("results-screen-in-todays-money"), view.basis == MoneyBasis::Today, |view, on| {
                    view.basis = if on { MoneyBasis::Today } else { MoneyBasis::Nominal }
                }) }
                { switch(text!("results-screen-exact-amounts"), view.to_the_cent, |view, on| view.to_the_cent = on) }
            </div>
            if let Some(table) = all.get(chosen) {
                <p class="help">
                    { table.note }
                    { " " }
                    { text!("results-screen-years-are-named", day = ui.locale.figure(&Figure::Date(first_year_ends))) }
                    { " " }
                    { text!("results-screen-choose-any-amount-see") }
                </p>
                { tables::years_across(ui, table, &source, view.to_the_cent) }
            }
        </>
    }
}
