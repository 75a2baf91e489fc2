//! Bringing in a member list: choose or paste it, check how it was read, then take it.

use super::update;
use crate::locale;
use crate::parts::inputs::{Select, is_checked, select_by_position, typed_text, with_unit};
use crate::parts::{files, grid, tables};
use crate::state::{Action, Import, Session};
use crate::ui::Ui;
use ::import::Upload;
use import::{DateOrder, Meaning, Question, RegisterImport, RegisterReading};
use messages::{DecimalMark, Message, read_amount, text};
use std::rc::Rc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

const FAULTS_SHOWN: usize = 200;

fn adjust(change: impl Fn(&mut RegisterImport) + 'static) -> Action {
    Action::AdjustImport(Rc::new(change))
}

pub(crate) fn sources(ui: &Ui) -> Html {
    let paste = ui.on(|event: InputEvent| {
        match event.target_unchecked_into::<HtmlTextAreaElement>().value() {
            text if text.trim().is_empty() => Action::CloseImport,
            text => Action::Upload(
                "members".into(),
                Upload::File(String::new(), text.into_bytes().into()),
            ),
        }
    });
    html! {
        <>
            { files::drop_zone(
                ui,
                "members",
                text!("members-screen-import-member-list"),
                text!("members-screen-drop-here-excel-opendocument"),
            ) }
            <details class="more">
                <summary>{ text!("members-screen-paste-from-spreadsheet") }</summary>
                <textarea
                    aria-label={text!("members-screen-cells-pasted-from-spreadsheet")}
                    rows="3"
                    placeholder={text!("members-screen-copy-cells-their-headings")}
                    oninput={paste}
                />
            </details>
        </>
    }
}

pub(crate) fn review(ui: &Ui, session: &Session, import: &Import) -> Html {
    let (sheets, sheet) = import.list.sheets();
    let choices: Vec<_> = sheets
        .iter()
        .enumerate()
        .map(|(index, name)| (index.to_string(), (*name).to_owned()))
        .collect();
    let onchoose = ui.on(|key: String| {
        adjust(move |list| *list = list.on_sheet(key.parse().unwrap_or_default()))
    });
    html! {
        <div class="item" id="import" role="group" aria-label={text!("members-screen-list-being-imported")}>
            <p class="title">
                { if import.name.is_empty() {
                    text!("members-screen-check-how-pasted-list").into()
                } else {
                    text!("members-screen-check-how-read", file = import.name)
                } }
            </p>
            if sheets.len() > 1 {
                <div class="actions">
                    <label for="sheet">{ text!("members-screen-sheet") }</label>
                    <Select id="sheet" chosen={sheet.to_string()} {choices} {onchoose} />
                </div>
            }
            { columns(ui, &import.list) }
            { share_price(ui, import) }
            { match &*import.reading {
                Ok(reading) => ready(ui, session, import, reading),
                Err(asked) => question(ui, asked),
            } }
            <p>
                <button type="button" class="link" onclick={ui.click(Action::CloseImport)}>
                    { text!("members-screen-cancel") }
                </button>
            </p>
        </div>
    }
}

fn columns(ui: &Ui, list: &RegisterImport) -> Html {
    let previews: Vec<_> =
        (0..list.meanings.len()).map(|column| (column, list.preview(column))).collect();
    let shown: Vec<_> = previews
        .iter()
        .filter(|(_, (heading, cells))| {
            !heading.is_empty() || cells.iter().any(|cell| !cell.is_empty())
        })
        .collect();
    let meanings: Vec<_> = Meaning::ALL.iter().map(|&meaning| (meaning, meaning.label())).collect();
    let head = shown.iter().map(|&&(column, (heading, _))| {
        let choose = move |meaning: Meaning| {
            // Most meanings belong to one column, so choosing it here takes it from any other.
            adjust(move |list| {
                list.meanings
                    .iter_mut()
                    .filter(|other| **other == meaning && !meaning.is_repeatable())
                    .for_each(|other| *other = Meaning::Nothing);
                list.meanings[column] = meaning;
            })
        };
        let id = format!("column-{column}");
        let label = if heading.is_empty() {
            text!("members-screen-column", number = column + 1)
        } else {
            heading.into()
        };
        let select =
            select_by_position(ui, id.clone(), list.meanings[column], meanings.clone(), choose);
        html! { <><label for={id}>{ label }</label>{ select }</> }
    });
    let depth = shown.first().map_or(0, |(_, (_, cells))| cells.len());
    let rows = (0..depth).map(
        |row| html! { <tr>{ for shown.iter().map(|(_, (_, cells))| html! { <td>{ cells[row] }</td> }) }</tr> },
    );
    grid::scroller(
        text!("members-screen-lists-first-rows"),
        html! { <table class="preview">{ tables::head(head) }<tbody>{ for rows }</tbody></table> },
    )
}

/// Stays on show while it is typed in, which is after the question has been answered.
fn share_price(ui: &Ui, import: &Import) -> Html {
    let oninput = ui.on(|event| {
        let price = read_amount(&typed_text(event), locale::decimal_mark()).ok();
        adjust(move |list| list.share_price = price)
    });
    html! {
        if import.list.share_price.is_some() || *import.reading == Err(Question::SharePrice) {
            <div class="question">
                <label for="share-price">{ text!("screen-one-share-costs") }</label>
                { with_unit(
                    &ui.locale.symbol(),
                    html! { <input id="share-price" type="text" inputmode="decimal" {oninput} /> },
                    "",
                ) }
            </div>
        }
    }
}

fn question(ui: &Ui, asked: &Question) -> Html {
    let answer = |label: &str, action| html! { <button type="button" onclick={ui.click(action)}>{ label }</button> };
    let dates = |label, order| answer(label, adjust(move |list| list.date_order = Some(order)));
    let numbers = |label, mark| answer(label, adjust(move |list| list.decimal_mark = Some(mark)));
    let answers = match asked {
        Question::DateOrder(_) => vec![
            dates(text!("members-screen-day-comes-first"), DateOrder::DayFirst),
            dates(text!("members-screen-month-comes-first"), DateOrder::MonthFirst),
        ],
        Question::DecimalMark(example) => {
            let marks = if example.contains('.') {
                [DecimalMark::Comma, DecimalMark::Point]
            } else {
                [DecimalMark::Point, DecimalMark::Comma]
            };
            vec![
                numbers(text!("members-screen-thousands"), marks[0]),
                numbers(text!("members-screen-three-decimals"), marks[1]),
            ]
        }
        Question::Amount(choices) => {
            let choice = |(label, columns): &(Message, Vec<usize>)| {
                let columns = columns.clone();
                answer(&ui.locale.say(label), adjust(move |list| list.take_amount_from(&columns)))
            };
            choices.iter().map(choice).collect()
        }
        _ => Vec::new(),
    };
    html! {
        <>
            <p class="notice warning" role="alert">{ ui.locale.say(&asked.message()) }</p>
            <div class="actions">{ answers }</div>
        </>
    }
}

fn ready(ui: &Ui, session: &Session, import: &Import, reading: &RegisterReading) -> Html {
    let (list, replaces) = (&import.list, session.project.member_names().len());
    let can_replace = session.project.closed_years.count() == 0;
    // A list with nobody in common is another register, and not a later one.
    let update =
        update::of(session, import, reading).filter(|update| update.matched > 0 || !can_replace);
    let onchange = ui.on(|event| {
        let on = is_checked(event);
        adjust(move |list| list.join_names = on)
    });
    let members = super::count(reading.count);
    let bad = reading.faults.len();
    html! {
        <>
            if bad > 0 {
                <div class="notice error faults" role="alert" tabindex="0">
                    <p>{ text!("members-screen-rows-cannot-read-mend", bad = locale::whole(bad as f64)) }</p>
                    <ul>
                        { for reading
                            .faults
                            .iter()
                            .take(FAULTS_SHOWN)
                            .map(|fault| html! { <li>{ ui.locale.say(fault) }</li> }) }
                    </ul>
                </div>
            }
            for note in &reading.notes { <p class="notice note">{ ui.locale.say(note) }</p> }
            if reading.namesakes > 0 || list.join_names {
                <p>
                    <label class="switch">
                        <input type="checkbox" checked={list.join_names} {onchange} />
                        <span>{ text!("members-screen-some-rows-same-name") }</span>
                    </label>
                </p>
            }
            <p>
                { text!("members-screen-with-in-all", total = ui.locale.neat_money(reading.total), members) }
                if replaces > 0 && update.is_none() {
                    { " " }
                    { text!("members-screen-replaces-register-now", members = super::count(replaces)) }
                }
            </p>
            if let Some(update) = &update {
                { update::view(ui, import, update) }
                if can_replace {
                    <p>
                        <button type="button" class="link" onclick={ui.edit("members", reading.members.edit())}>
                            { text!("update-replace-instead", members) }
                        </button>
                    </p>
                }
            } else if reading.count > 0 {
                <p>
                    <button
                        type="button"
                        class={classes!((bad == 0).then_some("primary"))}
                        onclick={ui.edit("members", reading.members.edit())}
                    >
                        if bad > 0 {
                            { text!("members-screen-import-without-bad-rows", members) }
                        } else {
                            { text!("members-screen-import", members) }
                        }
                    </button>
                </p>
            }
        </>
    }
}
