//! Who came and went: the year's entries on the register, and ways to add more.

use super::Year;
use crate::locale;
use crate::parts::inputs::{Select, question};
use crate::parts::{notices, tables};
use crate::screens::members::import;
use crate::state::{Action, Session, State};
use messages::{Figure, text};
use model::{Project, TypedChange};
use simulation::RegisterChange;
use std::rc::Rc;
use yew::prelude::*;

/// More would slow the page.
const MOST_SHOWN: usize = 300;
/// Where a change that cannot be recorded says why.
const RECORDING: &str = "recording";

fn kinds() -> [(Option<&'static str>, &'static str); 6] {
    [
        (None, text!("year-joins")),
        (Some("pay_in"), text!("year-adds")),
        (Some("withdraw"), text!("year-asks-to-withdraw")),
        (Some("repaid"), text!("year-is-paid-back")),
        (Some("transfer"), text!("year-transfers-some")),
        (Some("dies"), text!("year-dies")),
    ]
}

#[derive(Properties)]
struct RecorderProps {
    project: Rc<Project>,
    dispatch: UseReducerDispatcher<State>,
}

impl PartialEq for RecorderProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.project, &other.project)
    }
}

#[component]
fn Recorder(props: &RecorderProps) -> Html {
    let (who, date) = (use_state(String::new), use_state(String::new));
    let (amount, to) = (use_state(String::new), use_state(String::new));
    let kind = use_state(|| 0);
    let what = kinds()[*kind].0;
    let change = TypedChange {
        who: (*who).clone(),
        what,
        date: (*date).clone(),
        amount: (*amount).clone(),
        to: (*to).clone(),
    };
    let record = {
        let (project, dispatch) = (props.project.clone(), props.dispatch.clone());
        let boxes = [&who, &amount, &to].map(UseStateHandle::setter);
        move |_| {
            let edit = project.recording(&change, locale::decimal_mark());
            // What was typed stays if it is refused.
            if edit.as_ref().is_ok_and(|edit| project.edit("", edit).is_ok()) {
                boxes.iter().for_each(|typed| typed.set(String::new()));
            }
            dispatch.dispatch(Action::Attempt(
                RECORDING.into(),
                Rc::new(move |_: &Session| edit.clone()),
            ));
        }
    };
    let choices: Vec<_> = kinds()
        .iter()
        .enumerate()
        .map(|(at, (_, label))| (at.to_string(), (*label).to_owned()))
        .collect();
    let setter = kind.setter();
    let onchoose = Callback::from(move |key: String| setter.set(key.parse().unwrap_or_default()));
    let amount_label = if matches!(what, None | Some("pay_in")) {
        text!("export-register-amount")
    } else {
        text!("year-amount-or-all")
    };
    html! {
        <>
            <div class="grid">
                { question("change-who", text!("year-who"), "text", &who) }
                <div class="field">
                    <label for="change-what">{ text!("year-change") }</label>
                    <Select id="change-what" chosen={kind.to_string()} {choices} {onchoose} />
                </div>
                { question("change-date", text!("year-on"), "date", &date) }
                if what != Some("dies") {
                    { question("change-amount", amount_label, "text", &amount) }
                }
                if what == Some("transfer") {
                    { question("change-to", text!("year-to-whom"), "text", &to) }
                }
            </div>
            <button type="button" onclick={record}>{ text!("year-record") }</button>
        </>
    }
}

fn row(year: &Year, change: &RegisterChange) -> Html {
    let (ui, who) = (year.ui, year.list.rows[change.member].label());
    html! {
        <tr>
            <td>
                <button
                    type="button"
                    class="link"
                    onclick={ui.click(Action::ShowMember(change.member))}
                >
                    { who }
                </button>
            </td>
            <td>{ &change.what }</td>
            <td>
                { change.amount.map_or(text!("year-everything").into(), |amount| ui.locale.money(amount)) }
            </td>
            <td>{ ui.locale.figure(&Figure::Date(change.date)) }</td>
        </tr>
    }
}

pub(super) fn view(year: &Year) -> Html {
    let Year { ui, session, .. } = *year;
    let changes = year.outcome.register_changes(year.number);
    let head = [
        text!("payout-screen-member"),
        text!("year-change"),
        text!("export-register-amount"),
        text!("export-journal-date"),
    ];
    html! {
        <div id="members">
            <p>{ text!("year-changes-recorded", count = changes.len(), year = year.name()) }</p>
            if !changes.is_empty() {
                <div
                    class="faults"
                    role="group"
                    aria-label={text!("year-who-came-and-went")}
                    tabindex="0"
                >
                    <table class="changes" data-table="changes">
                        { tables::head(head) }
                        <tbody>
                            { for changes.iter().take(MOST_SHOWN).map(|change| row(year, change)) }
                        </tbody>
                    </table>
                </div>
            }
            if changes.len() > MOST_SHOWN {
                <p class="help">
                    { text!("year-more-changes", count = changes.len() - MOST_SHOWN) }
                </p>
            }
            if !year.is_closed() {
                <div class="sources-of-members">{ import::sources(ui) }</div>
                if let Some(list) = &ui.state.import { { import::review(ui, session, list) } }
                if let Some(refusal) = session.refusals.get("members") {
                    <p class="notice error" role="alert">{ ui.locale.say(&refusal.message) }</p>
                }
                <details
                    class="more"
                >
                    <summary>{ text!("year-record-one") }</summary>
                    <Recorder project={session.project.clone()} dispatch={ui.dispatch.clone()} />
                    { notices::at(ui, session, RECORDING) }
                </details>
            }
        </div>
    }
}
