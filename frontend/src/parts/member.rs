//! One member's money: said, drawn, then tabulated.

use super::chart::{self, Chart, Series};
use super::explain::Source;
use super::inputs::{Select, typed_text, with_unit};
use super::{choosers, tables};
use crate::locale;
use crate::rich::rich;
use crate::state::{Action, View};
use crate::ui::Ui;
use messages::{Amount, Figure, read_amount, text};
use simulation::{MemberResult, Outcome, Row, RowStyle};
use std::rc::Rc;
use yew::prelude::*;

const KIND_COLOURS: [&str; 5] =
    ["c-members", "c-members-light", "c-members-dark", "c-other", "c-costs"];

fn investing_class(outcome: &Outcome, name: &str) -> Option<usize> {
    let mut investing =
        outcome.classes.iter().enumerate().filter(|(_, class)| !class.capital.exact().is_zero());
    investing
        .clone()
        .find(|(_, class)| class.name == name)
        .or(investing.next())
        .map(|(index, _)| index)
}

/// The class that "if I put in" is about: the one chosen, or else the first that puts money in.
pub(crate) fn chosen_class(ui: &Ui, outcome: &Outcome) -> Option<usize> {
    investing_class(outcome, &ui.state.view.class)
}

/// The member that [`amount_question`] asks about, in any results.
pub(crate) fn asked(ui: &Ui) -> Source<MemberResult> {
    let view = &ui.state.view;
    let read = |text| read_amount(text, locale::decimal_mark()).ok();
    let class = view.class.clone();
    let amount = read(&view.amount);
    let kwh = read(&view.kwh);
    Rc::new(move |outcome| outcome.if_i_put_in(investing_class(outcome, &class)?, amount?, kwh))
}

pub(crate) fn illustration(ui: &Ui, outcome: &Outcome) -> Option<MemberResult> {
    asked(ui)(outcome)
}

fn class_question(ui: &Ui, outcome: &Outcome) -> Html {
    let investing = outcome.classes.iter().filter(|class| !class.capital.exact().is_zero());
    let choices: Vec<_> = investing.map(|class| (class.name.clone(), class.name.clone())).collect();
    let chosen = chosen_class(ui, outcome)
        .map(|index| outcome.classes[index].name.clone())
        .unwrap_or_default();
    let onchoose = ui.on(|name: String| Action::look(move |view| view.class.clone_from(&name)));
    html! {
        if choices.len() > 1 {
            <label for="class">{ text!("member-as") }</label>
            <Select id="class" {chosen} {choices} {onchoose} />
        }
    }
}

/// A number that is a question to the results, and no part of the project.
pub(crate) fn typed_box(
    ui: &Ui,
    id: &'static str,
    (value, placeholder): (String, &'static str),
    is_invalid: bool,
    set: impl Fn(&mut View, &str) + Copy + 'static,
) -> Html {
    let oninput = ui.on(move |event| {
        let text = typed_text(event);
        Action::look(move |view| set(view, &text))
    });
    html! {
        <input
            {id}
            type="text"
            inputmode="decimal"
            autocomplete="off"
            {value}
            {placeholder}
            aria-invalid={is_invalid.to_string()}
            {oninput}
        />
    }
}

fn view_input(ui: &Ui, id: &'static str, part: fn(&mut View) -> &mut String) -> Html {
    let value = std::mem::take(part(&mut ui.state.view.clone()));
    let is_invalid =
        !value.trim().is_empty() && read_amount(&value, locale::decimal_mark()).is_err();
    typed_box(ui, id, (value, ""), is_invalid, move |view, text| *part(view) = text.into())
}

pub(crate) fn view_field(
    ui: &Ui,
    id: &'static str,
    label: &str,
    (before, after): (&str, &str),
    part: fn(&mut View) -> &mut String,
) -> Html {
    choosers::field("field", id, label, with_unit(before, view_input(ui, id, part), after))
}

/// Given one outcome, it also asks for the class and the yearly use where those matter.
pub(crate) fn amount_question(ui: &Ui, outcome: Option<&Outcome>) -> Html {
    let asks_use = outcome.is_some_and(|outcome| {
        chosen_class(ui, outcome).is_some_and(|class| outcome.pays_by_use(class))
    });
    let view = &ui.state.view;
    let fault = |text| {
        read_amount(text, locale::decimal_mark()).err().map(|message| ui.locale.say(&message))
    };
    let faults =
        [fault(&view.amount), fault(&view.kwh).filter(|_| asks_use && !view.kwh.trim().is_empty())];
    let amount = read_amount(&view.amount, locale::decimal_mark()).unwrap_or_default();
    let class = outcome.and_then(|outcome| outcome.classes.get(chosen_class(ui, outcome)?));
    let too_much = class.filter(|class| amount > class.capital.exact()).map(|class| {
        let all = ui.locale.round_money(class.capital);
        text!("member-more-than-all-put", class = class.name, all)
    });
    html! {
        <div class="question">
            <label for="amount">{ text!("member-if-i-put") }</label>
            { with_unit(&ui.locale.symbol(), view_input(ui, "amount", |view| &mut view.amount), "") }
            { outcome.map(|outcome| class_question(ui, outcome)) }
            if asks_use {
                <label for="use">{ text!("member-and-use") }</label>
                { with_unit("", view_input(ui, "use", |view| &mut view.kwh), text!("member-kwh-a-year")) }
            }
            for fault in faults.iter().flatten() {
                <p class="notice error" role="alert">{ fault }</p>
            }
            if let Some(words) = too_much { <p class="notice warning">{ words }</p> }
        </div>
    }
}

pub(crate) fn sentence(
    ui: &Ui,
    outcome: &Outcome,
    member: &MemberResult,
    source: &Source<MemberResult>,
) -> Html {
    let returns = &member.returns;
    let why = |format: fn(locale::Locale, Amount) -> String, pick: fn(&MemberResult) -> Amount| {
        let source = source.clone();
        ui.why(format(ui.locale, pick(member)), move |outcome| Some(pick(&source(outcome)?)))
    };
    let (neat, round) = (locale::Locale::neat_money, locale::Locale::round_money);
    if let Some(until) = returns.until_failure {
        let year = ui.locale.year(until.year);
        let paid_in =
            html! { <span data-figure="paid-in">{ ui.locale.neat_money(until.paid_in) }</span> };
        let back = html! {
            <strong data-figure="total-back">{ why(neat, |member| member.returns.got_back()) }</strong>
        };
        let told = if until.lost.exact().is_zero() {
            rich!("member-project-fails", year, paid_in, back)
        } else {
            rich!(
                "member-project-fails-with-a-loss",
                lost = ui.locale.neat_money(until.lost),
                year,
                paid_in,
                back
            )
        };
        return html! {
            <>
                <p class="sentence fails" data-figure="fails">{ told }</p>
                <p class="help">{ text!("member-before-tax-before-anything") }</p>
            </>
        };
    }
    let last_year =
        returns.by_year.iter().rposition(|amount| !amount.exact().is_zero()).unwrap_or_default();
    let mut paid_in =
        html! { <span data-figure="paid-in">{ ui.locale.neat_money(returns.paid_in) }</span> };
    if returns.by_year.iter().filter(|amount| amount.as_f64() < 0.0).count() > 1 {
        paid_in = rich!("member-counting-what-paid-later", paid_in);
    }
    let back = html! { <strong data-figure="total-back">{ why(neat, |member| member.returns.total_back) }</strong> };
    let returned = match last_year {
        0 => rich!("member-returns", paid_in, back),
        year @ 2.. if returns.by_year[0].exact().is_zero() => {
            rich!("member-returns-by-year", paid_in, back, year = ui.locale.year(year))
        }
        last => {
            let years =
                outcome.accounts.calendar.timeline().elapsed(last).round().max(1.0) as usize;
            rich!("member-returns-over-year-returns", paid_in, back, years)
        }
    };
    let told = match returns.payback_year {
        Some(_) if returns.capital_lost => rich!("member-but-some-capital-itself", returned),
        Some(year) => rich!("member-money-back-year", returned, year = ui.locale.year(year)),
        None if returns.total_back < returns.paid_in => {
            rich!("member-which-less-than-put", returned)
        }
        None => rich!("member-returned", returned),
    };
    let rate = match (returns.irr, returns.irr_note) {
        (Some(rate), _) if rate >= 0.0 => {
            text!("member-return-year-irr-rate", rate = locale::percent(rate))
        }
        (Some(rate), _) => text!("member-loss-year-irr", rate = locale::percent(-rate)),
        (None, note) => note.unwrap_or_default().into(),
    };
    let tax = match &member.before_tax {
        Some(before) if before.by_year == returns.by_year => {
            text!("member-after-income-tax-which").into()
        }
        Some(before) => text!(
            "member-after-income-tax-before",
            back = ui.locale.neat_money(before.total_back),
            rate = ui.locale.rate_of_return(before)
        ),
        None => text!("member-before-members-own-income").into(),
    };
    let percent = |rate| ui.locale.figure(&Figure::Percent(rate));
    let loses = returns.total_back < returns.paid_in;
    html! {
        <>
            <p class={classes!("sentence", loses.then_some("fails"))}>{ told }</p>
            { super::member_facts::view(ui, outcome, member) }
            <p class="help">
                { rate }
                if member.payments.rows.iter().any(|row| row.key == "bill_saving") {
                    { " " }
                    { text!("member-includes-what-one-household") }
                }
                if member.payments.rows.iter().any(|row| row.key == "heat_saving") {
                    { " " }
                    { text!("member-includes-what-one-home") }
                }
                { " " }
                { tax }
            </p>
            <details class="in-figures more-figures">
            <summary>{ text!("member-more-figures") }</summary>
            <dl class="facts">
                <div>
                    <dt>{ text!("member-savings-would-grow", rate = percent(member.savings.rate)) }</dt>
                    <dd data-figure="savings">{ why(round, |member| member.savings.left_in_account) }</dd>
                </div>
                <div>
                    <dt>{ text!("member-if-you-save-payments") }</dt>
                    <dd>{ why(round, |member| member.savings.with_project) }</dd>
                </div>
                <div>
                    <dt>{ text!("member-total-back-todays-money") }</dt>
                    <dd>{ why(round, |member| member.returns.total_back_today) }</dd>
                </div>
                <div>
                    <dt>{ text!("member-gain-beyond-npv", discount_rate = percent(outcome.discount_rate)) }</dt>
                    <dd data-figure="npv">{ why(locale::Locale::money, |member| member.returns.npv) }</dd>
                </div>
            </dl>

            </details>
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
        .map(|row| while_it_runs(member, row))
        .unwrap_or_default()
}

fn while_it_runs(member: &MemberResult, row: &Row) -> Vec<f64> {
    let mut by_year = amounts(row);
    by_year.truncate(member.returns.years_run().len());
    by_year
}

pub(crate) fn charts(ui: &Ui, member: &MemberResult) -> Html {
    let count = member.returns.years_run().len();
    let format = &|value| ui.locale.short_money(value);
    let items = member.payments.rows.iter().filter(|row| row.style == RowStyle::Item);
    let after_close = items
        .map(|row| (row, while_it_runs(member, row).split_off(1)))
        .filter(|(_, values)| values.iter().any(|&value| value != 0.0));
    let by_kind = after_close
        .zip(KIND_COLOURS.into_iter().cycle())
        .map(|((row, values), colour)| Series { label: row.label.clone(), colour, values });
    let total = Series {
        label: text!("member-running-total").into(),
        colour: "c-members",
        values: running_total(member),
    };
    html! {
        <div class="charts">
            { Chart {
                title: text!("member-ahead-behind-end-each"),
                axis: chart::years(ui, 0, count),
                series: vec![total],
                format,
            }
            .bars() }
            { Chart {
                title: text!("member-payments-each-year"),
                axis: chart::years(ui, 1, count - 1),
                series: by_kind.collect(),
                format,
            }
            .bars() }
        </div>
    }
}

pub(crate) fn table(ui: &Ui, member: &MemberResult, source: Source<MemberResult>) -> Html {
    let source: Source<simulation::Table> = Rc::new(move |outcome| Some(source(outcome)?.payments));
    let mut payments = member.payments.clone();
    payments.rows.iter_mut().for_each(|row| row.values.truncate(member.returns.years_run().len()));
    tables::years_down(ui, &payments, &source, true)
}
