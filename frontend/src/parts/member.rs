//! One member's money: said, drawn, then tabulated.

use super::chart::{self, Chart, Series};
use super::inputs::{typed_text, with_unit};
use super::tables;
use crate::app::Ui;
use crate::locale;
use crate::state::Action;
use project_core::{Figure, MemberResult, Outcome, Row, RowStyle, read_amount};
use yew::prelude::*;

const KIND_COLOURS: [&str; 5] =
    ["c-members", "c-members-light", "c-members-dark", "c-other", "c-costs"];

/// What the amount typed into [`amount_question`] would come to.
pub(crate) fn illustration(ui: &Ui, outcome: &Outcome) -> Option<MemberResult> {
    let read = |text| read_amount(text, locale::decimal_mark()).ok();
    outcome.if_i_put_in(read(&ui.state.view.amount)?, read(&ui.state.view.kwh))
}

pub(crate) fn amount_question(ui: &Ui, asks_use: bool) -> Html {
    let view = &ui.state.view;
    let fault = |text| {
        read_amount(text, locale::decimal_mark()).err().map(|message| ui.locale.say(&message))
    };
    let faults =
        [fault(&view.amount), fault(&view.kwh).filter(|_| asks_use && !view.kwh.trim().is_empty())];
    let input = |id: &'static str,
                 value: &str,
                 invalid: bool,
                 set: fn(&mut crate::state::View, String)| {
        let oninput = ui.on(move |event| {
            let text = typed_text(event);
            Action::look(move |view| set(view, text.clone()))
        });
        html! { <input {id} type="text" inputmode="decimal" autocomplete="off" value={value.to_owned()} aria-invalid={invalid.to_string()} {oninput} /> }
    };
    html! {
        <div class="question">
            <label for="amount">{ "If I put in" }</label>
            { with_unit(&ui.locale.symbol(), input("amount", &view.amount, faults[0].is_some(), |view, text| view.amount = text), "") }
            if asks_use {
                <label for="use">{ "and use" }</label>
                { with_unit("", input("use", &view.kwh, faults[1].is_some(), |view, text| view.kwh = text), "kWh a year") }
            }
            for fault in faults.iter().flatten() {
                <p class="notice error" role="alert">{ fault }</p>
            }
        </div>
    }
}

pub(crate) fn sentence(ui: &Ui, outcome: &Outcome, member: &MemberResult) -> Html {
    let returns = &member.returns;
    let last_year =
        returns.by_year.iter().rposition(|amount| !amount.exact().is_zero()).unwrap_or_default();
    let over = match last_year {
        0 => String::new(),
        1 => " over 1 year".into(),
        years => format!(" over {years} years"),
    };
    let ending = match returns.payback_year {
        Some(year) => format!("; the money is back in year {year}."),
        None if returns.total_back < returns.paid_in => ", which is less than was put in.".into(),
        None => ".".into(),
    };
    let rate = match (returns.irr, returns.irr_note) {
        (Some(rate), _) if rate >= 0.0 => format!(
            "That is a return of {} a year (IRR): the rate a savings account would need to match it.",
            locale::percent(rate)
        ),
        (Some(rate), _) => format!("That is a loss of {} a year (IRR).", locale::percent(-rate)),
        (None, note) => note.unwrap_or_default().into(),
    };
    let later = returns
        .by_year
        .iter()
        .skip(1)
        .any(|amount| amount.exact().is_sign_negative() && !amount.exact().is_zero());
    html! {
        <>
            <p class="sentence">
                <span data-figure="paid-in">{ ui.locale.neat_money(returns.paid_in) }</span>
                if later { { ", counting what is paid in later," } }
                { " returns " }
                <strong data-figure="total-back">{ ui.locale.neat_money(returns.total_back) }</strong>
                { over }{ ending }
            </p>
            <p class="help">
                { rate }
                { format!(" After inflation, what comes back buys what {} does today.", ui.locale.round_money(returns.total_back_today)) }
                { format!(" It {} earning {} elsewhere: the difference is ", if returns.npv.as_f64() < 0.0 { "falls short of" } else { "beats" }, ui.locale.figure(&Figure::Percent(outcome.discount_rate))) }
                <span data-figure="npv">{ ui.locale.money(returns.npv) }</span>{ " in today's value (NPV)." }
            </p>
        </>
    }
}

pub(crate) fn amounts(row: &Row) -> Vec<f64> {
    row.values
        .iter()
        .map(|value| if let Figure::Money(amount) = value { amount.as_f64() } else { 0.0 })
        .collect()
}

pub(crate) fn running_total(member: &MemberResult) -> Vec<f64> {
    member
        .payments
        .rows
        .iter()
        .find(|row| row.key == "running_total")
        .map(amounts)
        .unwrap_or_default()
}

pub(crate) fn charts(ui: &Ui, member: &MemberResult) -> Html {
    let count = member.returns.by_year.len();
    let format = &|value| ui.locale.short_money(value);
    let items = member.payments.rows.iter().filter(|row| row.style == RowStyle::Item);
    let after_close = items
        .map(|row| (row, amounts(row).split_off(1)))
        .filter(|(_, values)| values.iter().any(|&value| value != 0.0));
    let by_kind = after_close
        .zip(KIND_COLOURS.into_iter().cycle())
        .map(|((row, values), colour)| Series { label: row.label.clone(), colour, values });
    let total = Series {
        label: "Running total".into(),
        colour: "c-members",
        values: running_total(member),
    };
    html! {
        <div class="charts">
            { Chart { title: "Ahead or behind, at the end of each year", axis: chart::years(0, count), series: vec![total], format }.bars() }
            { Chart { title: "Payments each year", axis: chart::years(1, count - 1), series: by_kind.collect(), format }.bars() }
        </div>
    }
}

pub(crate) fn table(ui: &Ui, member: &MemberResult) -> Html {
    tables::years_down(ui, "The member's payments by year", &member.payments)
}
