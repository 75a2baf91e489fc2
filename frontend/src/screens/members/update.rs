//! What a later member list would change on the register, for approval.

use crate::locale;
use crate::parts::inputs::{is_checked, typed_text, with_unit};
use crate::parts::tables;
use crate::state::{Action, Import, Session};
use crate::ui::Ui;
use import::{
    Decisions, Difference, Likeness, Proposal, RegisterReading, RegisterUpdate, Standing,
};
use jiff::civil::Date;
use messages::{Amount, phrase, text};
use rust_decimal::Decimal;
use std::rc::Rc;
use yew::prelude::*;

/// More would slow the page. The rest follow the same rules.
const MOST_SHOWN: usize = 300;

fn decide(change: impl Fn(&mut Decisions) + 'static) -> Action {
    Action::DecideImport(Rc::new(change))
}

/// None if there is no register to lay it over.
pub(super) fn of(
    session: &Session,
    import: &Import,
    reading: &RegisterReading,
) -> Option<RegisterUpdate> {
    let (project, outcome) = (&session.project, session.selected().results.as_deref());
    let are_offers = project.options[project.selected_option()].offer.scale_back;
    let holdings =
        outcome.zip(import.year).map(|(outcome, year)| outcome.holdings_at_end(year, are_offers));
    let classes =
        outcome.iter().flat_map(|outcome| &outcome.classes).map(|class| class.name.as_str());
    let (calendar, year) = (project.calendar(), import.year.unwrap_or(1));
    let standing = Standing {
        register: &project.members,
        classes: &classes.collect::<Vec<_>>(),
        year: calendar.end_of(year - 1)..calendar.end_of(year),
        open_from: project.open_from(),
        holdings: &holdings.filter(|all| all.len() == project.members.0.len()).unwrap_or_default(),
    };
    (reading.count > 0 && !project.members.0.is_empty())
        .then(|| RegisterUpdate::new(&reading.members, &standing, &import.decisions))
}

fn labelled(name: &str, number: &str) -> String {
    if number.is_empty() { name.into() } else { format!("{name} ({number})") }
}

fn question(ui: &Ui, asked: &Likeness) -> Html {
    let described = |(name, number, amount): &(String, String, Decimal)| {
        (labelled(name, number), ui.locale.neat_money(Amount::of(*amount)))
    };
    let ((listed, amount), (registered, held)) =
        (described(&asked.listed), described(&asked.registered));
    let answer = |label: &str, is_same: bool| {
        let pair = asked.pair;
        // An answer changes which proposals there are, and so their positions.
        let onclick = ui.click(decide(move |decisions| {
            decisions.same_person.insert(pair, is_same);
            (decisions.approved, decisions.days) = Default::default();
        }));
        html! {
            <button
                type="button"
                aria-pressed={(asked.is_same == Some(is_same)).to_string()}
                {onclick}
            >
                { label }
            </button>
        }
    };
    let words = text!("update-same-person", listed, amount, registered, held);
    html! {
        <div
            class={classes!("notice", asked.is_same.is_none().then_some("warning"))}
            role="group"
            aria-label={words.clone()}
        >
            { words }
            <div class="switcher">
                { answer(text!("update-the-same"), true) }
                { answer(text!("update-someone-else"), false) }
            </div>
        </div>
    }
}

fn what(proposal: &Proposal) -> String {
    match &proposal.difference {
        Difference::Joins(_) => text!("year-joins").into(),
        Difference::Adds(_) => text!("year-adds").into(),
        Difference::PaidBack(_) => text!("year-is-paid-back").into(),
        Difference::Leaves { is_listed: true, .. } => text!("update-has-left").into(),
        Difference::Leaves { .. } => text!("update-not-in-list").into(),
        Difference::Details(new, _) if new.name != proposal.name => {
            text!("update-renamed", name = new.name.as_str())
        }
        Difference::Details(_, labels) => {
            text!(
                "update-details",
                details = phrase::all_of(labels.iter().map(|label| phrase::in_sentence(label)))
            )
        }
    }
}

fn date_box(
    ui: &Ui,
    label: String,
    date: Option<Date>,
    set: impl Fn(&mut Decisions, Option<Date>) + Copy + 'static,
) -> Html {
    let oninput = ui.on(move |event| {
        let date = typed_text(event).parse().ok();
        decide(move |decisions| set(decisions, date))
    });
    let value = date.map(|date| date.to_string()).unwrap_or_default();
    with_unit("", html! { <input type="date" aria-label={label} {value} {oninput} /> }, "")
}

fn row(ui: &Ui, (at, proposal): (usize, &Proposal)) -> Html {
    let (who, what) = (labelled(&proposal.name, &proposal.number), what(proposal));
    let onchange = ui.on(move |event| {
        let is_approved = is_checked(event);
        decide(move |decisions| _ = decisions.approved.insert(at, is_approved))
    });
    let set_day = move |decisions: &mut Decisions, date: Option<Date>| {
        decisions.days.extend(date.map(|date| (at, date)))
    };
    html! {
        <tr key={at}>
            <td>
                <label class="switch">
                    <input type="checkbox" checked={proposal.is_approved} {onchange} />
                    { &who }
                </label>
            </td>
            <td>{ what }</td>
            <td>{ proposal.amount().map(|amount| ui.locale.money(amount)) }</td>
            <td>
                if proposal.amount().is_some() {
                    { date_box(ui, text!("update-date-for", who), proposal.date, set_day) }
                }
            </td>
        </tr>
    }
}

pub(super) fn view(ui: &Ui, import: &Import, update: &RegisterUpdate) -> Html {
    let is_missing = |proposal: &Proposal| {
        matches!(proposal.difference, Difference::Leaves { is_listed: false, .. })
    };
    let missing =
        update.proposals.iter().enumerate().filter(|(_, own)| is_missing(own) && !own.is_approved);
    let missing: Vec<usize> = missing.map(|(at, _)| at).collect();
    let count = update.approved().count();
    let total = Amount::of(
        update.approved().filter_map(Proposal::amount).map(|amount| amount.exact()).sum(),
    );
    let head = [
        text!("payout-screen-member"),
        text!("year-change"),
        text!("export-register-amount"),
        text!("export-journal-date"),
    ];
    let has_missing = !missing.is_empty();
    let stay = text!("update-missing", count = missing.len());
    let tick_missing =
        decide(move |decisions| decisions.approved.extend(missing.iter().map(|&at| (at, true))));
    let unchanged = text!(
        "update-unchanged",
        count = update.unchanged,
        members = locale::whole(update.unchanged as f64)
    );
    let (edit, day_label) = (update.edit(), text!("update-usual-day"));
    html! {
        <>
            <p class="title">{ unchanged }</p>
            <div>
                { for update.questions.iter().take(MOST_SHOWN).map(|asked| question(ui, asked)) }
            </div>
            if !update.proposals.is_empty() {
                <div class="actions">
                    <span>{ day_label }</span>
                    { date_box(ui, day_label.into(), import.decisions.day, |decisions, date| decisions.day = date) }
                </div>
                <p class="help">{ text!("update-usual-day-help") }</p>
                <div class="faults" role="group" aria-label={text!("update-changes")} tabindex="0">
                    <table class="changes" data-table="proposed">
                        { tables::head(head) }
                        <tbody>
                            { for update.proposals.iter().enumerate().take(MOST_SHOWN).map(|own| row(ui, own)) }
                        </tbody>
                    </table>
                </div>
                if update.proposals.len() > MOST_SHOWN {
                    <p class="help">
                        { text!("update-more", count = update.proposals.len() - MOST_SHOWN) }
                    </p>
                }
            }
            if has_missing {
                <p class="notice warning">
                    { stay }
                    { " " }
                    <button type="button" class="link" onclick={ui.click(tick_missing)}>
                        { text!("update-tick-missing") }
                    </button>
                </p>
            }
            if count > 0 || edit.is_none() {
                <div class="actions">
                    <button
                        type="button"
                        class="primary"
                        disabled={edit.is_none()}
                        onclick={edit.clone().map(|edit| ui.edit("members", edit))}
                    >
                        { text!("update-apply", count) }
                    </button>
                    <span class="help">
                        if edit.is_some() {
                            { text!("update-in-all", total = ui.locale.money(total)) }
                        } else {
                            { text!("update-answer-first") }
                        }
                    </span>
                </div>
            }
        </>
    }
}
