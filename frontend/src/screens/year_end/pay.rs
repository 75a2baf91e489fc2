//! Each member's payment and their choice, the tax office's list, and the place for the bank's file.

use super::Year;
use super::bank::BankFile;
use crate::parts::cell::Cell;
use crate::parts::grid::{self, Grid, Row};
use crate::parts::inputs::{self, control_id};
use crate::parts::tables;
use crate::screens::members::{count, register};
use export::BankFormat;
use messages::{Amount, Figure, text};
use model::Control;
use yew::prelude::*;

/// More would slow the page, and the CSV has them all.
const MOST_IN_TAX_LIST: usize = 20;

/// So that a phone shows what to pay without scrolling.
fn total_first<T>(columns: &[T]) -> impl Iterator<Item = &T> {
    columns.split_last().into_iter().flat_map(|(total, parts)| [total].into_iter().chain(parts))
}

/// With no row, the totals.
fn amounts(year: &Year, row: Option<usize>, amounts: &[Amount]) -> Vec<Html> {
    let (ui, number) = (year.ui, year.number);
    let cell = |&column: &usize| {
        ui.why_result(ui.locale.money(amounts[column]), move |outcome| {
            let list = outcome.payment_list(number);
            row.map_or(Some(&list.totals), |row| Some(&list.rows.get(row)?.amounts))?
                .get(column)
                .copied()
        })
    };
    total_first(&Vec::from_iter(0..amounts.len())).map(cell).collect()
}

/// None unless the row is of a member with shares.
fn choice(year: &Year, row: usize) -> Option<Html> {
    let accounts = &year.outcome.accounts;
    let (participants, &(class, _)) =
        (&accounts.run.participants, accounts.roster.places.get(row)?);
    participants.shareholders.contains(&participants.classes[class]).then_some(())?;
    let form = year.session.project.member_form(row)?;
    let field = form.find(&format!("members.{row}.takes"))?;
    let Control::Choice { chosen, choices, .. } = &field.control else { return None };
    let choices = choices.iter().map(|choice| (choice.key.into(), choice.label.clone())).collect();
    Some(html! {
        <>
            <label class="unseen" for={control_id(field)}>
                { text!("year-choice-of", who = year.list.rows[row].label()) }
            </label>
            { inputs::select(year.ui, field, chosen, choices) }
            <span id={inputs::description_id(field)} />
        </>
    })
}

fn table(year: &Year, rows: &[usize]) -> Html {
    let (ui, list, number) = (year.ui, &year.list, year.number);
    let has_shares = !year.outcome.accounts.run.participants.shareholders.is_empty();
    let has_choices = has_shares
        && year.position.is_some()
        && !year.is_closed()
        && year.session.project.member_names().len() > 0;
    let row = |&at: &usize| {
        let row = &list.rows[at];
        let holding = ui.why_result(ui.locale.money(row.average_holding), move |outcome| {
            Some(outcome.payment_list(number).rows.get(at)?.average_holding)
        });
        let choice = has_choices.then(|| choice(year, at).unwrap_or_default());
        let cells = amounts(year, Some(at), &row.amounts).into_iter().chain(choice);
        tables::row("", row.label(), cells.chain([holding, row.class.clone().into()]))
    };
    let head =
        [text!("payout-screen-member")].into_iter().chain(total_first(&list.columns).copied());
    let head = head.chain(has_choices.then_some(text!("year-takes")));
    let blanks = vec![Html::default(); 2 + usize::from(has_choices)];
    let totals = amounts(year, None, &list.totals).into_iter().chain(blanks);
    html! {
        <table class="figures" data-table="payments">
            { tables::head(head.chain([text!("payout-screen-average-holding"), text!("screen-class")])) }
            <tbody>
                { for rows.iter().map(row) }
                { tables::row("total", text!("payout-screen-everyone"), totals) }
            </tbody>
        </table>
    }
}

pub(super) fn list(year: &Year) -> Html {
    let Year { ui, session, ref list, .. } = *year;
    let [from, to] =
        [list.first_day, list.last_day].map(|day| ui.locale.figure(&Figure::Date(day)));
    let registered = session.project.member_names().len();
    let members = count(registered);
    let basis = if super::is_actual(session, year.number) {
        text!("payout-screen-from-actual-figures-register", from, to, members)
    } else {
        text!("payout-screen-from-forecast-figures-register", from, to, members)
    };
    let wanted = ui.state.view.search.trim().to_lowercase();
    let found = (0..list.rows.len())
        .filter(|&row| wanted.is_empty() || session.project.member_matches(row, &wanted));
    let found: Vec<usize> = found.collect();
    let total = list.totals.last().map(|&total| ui.locale.money(total)).unwrap_or_default();
    let name =
        text!("payout-screen-payments-year", project = session.project.name(), year = year.name());
    let all = list.clone();
    html! {
        <>
            <p class="sentence">
                { text!("payout-screen-members-get-year", total, year = year.name()) }
            </p>
            <p class="help">
                { basis }
                if list.rows.len() > registered {
                    { " " }
                    { text!("payout-screen-part-goes-people-who") }
                }
            </p>
            <div class="actions">
                if registered > 1 || !wanted.is_empty() { { register::search(ui) } }
                { year.csv_button(text!("screen-download-as-csv"), name, move |mark| export::payments_csv(&all, mark)) }
            </div>
            <div class="payments">
                { grid::scroller(text!("payout-screen-the-payment-list"), table(year, register::page_of(ui, &found))) }
            </div>
            { register::pager(ui, found.len()) }
        </>
    }
}

fn tax_list(year: &Year) -> Html {
    let (ui, list) = (year.ui, year.list.clone());
    let people = &year.list.tax_list.people;
    let rows = people.iter().map(|(row, amounts)| {
        Row::new(
            year.list.rows[*row].label(),
            amounts.iter().map(|&amount| Cell::money(ui, amount)),
        )
    });
    let head = [text!("payout-screen-member")]
        .into_iter()
        .chain(year.list.tax_list.columns.iter().copied());
    let name = text!(
        "payout-screen-tax-list-file",
        project = year.session.project.name(),
        year = year.name()
    );
    let csv = move |mark| export::tax_list_csv(&list, mark);
    html! {
        <>
            <p class="title">{ text!("payout-screen-tax-list") }</p>
            <p class="help">{ text!("payout-screen-tax-list-help", count = people.len()) }</p>
            if people.len() <= MOST_IN_TAX_LIST {
                { Grid::new(head, rows).key("tax-list").view(text!("payout-screen-tax-list")) }
            }
            <div
                class="actions"
            >
                { year.csv_button(text!("payout-screen-download-tax-list"), name, csv) }
            </div>
        </>
    }
}

pub(super) fn view(year: &Year) -> Html {
    let has_members = year.session.project.member_names().len() > 0;
    html! {
        <>
            <div class="result">{ list(year) }</div>
            if !year.list.tax_list.people.is_empty() { { tax_list(year) } }
            if has_members && !year.is_closed() {
                { year.form().grid(year.session.form().find("withholding")) }
            }
        </>
    }
}

pub(super) fn bank_file(year: &Year) -> Html {
    let project = &year.session.project;
    html! {
        <>
            if !super::is_actual(year.session, year.number) {
                <p class="notice warning">
                    { text!("payout-screen-bank-forecast", year = year.name()) }
                </p>
            }
            <div>
                if let Some(format) = BankFormat::for_currency(project.currency().0) {
                    <BankFile
                        list={year.list.clone()}
                        {format}
                        project_name={project.name().to_owned()}
                        locale={year.ui.locale}
                        is_stale={year.is_stale()}
                    />
                } else {
                    <p class="help">{ text!("payout-screen-no-bank-format") }</p>
                }
            </div>
        </>
    }
}
