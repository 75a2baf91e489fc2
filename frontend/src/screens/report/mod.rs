//! Documents to print, spreadsheets, and a copy to hand out.

mod basis;
mod hand_out;
mod lender;
mod offer;
mod options;
mod statement;
mod terms;

pub(super) use terms::terms;

use crate::app::Ui;
use crate::parts::form::Form;
use crate::parts::{member, notices, option_switcher};
use crate::state::{Action, Document, Session};
use crate::{browser, locale};
use messages::Figure;
use simulation::Outcome;
use yew::prelude::*;

const DOCUMENTS: [(Document, &str, &str); 4] = [
    (Document::Offer, "Share offer", "A projection for people who may join."),
    (Document::Options, "Options paper", "Every option side by side, for a council or board."),
    (Document::Lender, "Lender's summary", "Sources, debt cover and downside cases."),
    (Document::Statement, "Member statements", "One page for one member, or for each."),
];

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let chosen = ui.state.view.document(session);
    let pick = |(document, label, about): (Document, &str, &str)| {
        let onchange = ui.on(move |_| Action::look(move |view| view.document = Some(document)));
        html! {
            <label class="pick">
                <input type="radio" name="document" checked={document == chosen} {onchange} />
                <span><strong>{ label }</strong><span class="help">{ about }</span></span>
            </label>
        }
    };
    let outcome = session.current().filter(|_| session.stale_because().is_none());
    let (choices, document) = match (outcome, chosen) {
        (None, _) => {
            (Html::default(), Err("There is nothing to print until the inputs are mended."))
        }
        (Some(outcome), Document::Offer) => {
            (member::amount_question(ui, Some(outcome)), offer::view(ui, session, outcome))
        }
        (Some(_), Document::Options) => (Html::default(), Ok(options::view(ui, session))),
        (Some(outcome), Document::Lender) => (Html::default(), lender::view(ui, session, outcome)),
        (Some(outcome), Document::Statement) => {
            (statement::choices(ui, session, outcome), statement::view(ui, session, outcome))
        }
    };
    html! {
        <>
            <div class="screen-only">
                { option_switcher(ui, session) }
                { notices::before_deciding(ui, session) }
                <section class="card">
                    <fieldset class="questions"><legend><h2>{ "Print a document" }</h2></legend><div class="picks four">{ for DOCUMENTS.map(pick) }</div></fieldset>
                    { Form { ui, session }.grid(session.form().find("name")) }
                    <div class="choices">{ choices }</div>
                    if let Err(why) = &document { <p class="notice" role="status">{ *why }</p> }
                    <div class="actions">
                        <button type="button" class="primary" data-do="print" disabled={document.is_err() || ui.running.is_some()}>{ "Print or save as PDF" }</button>
                        if document.is_ok() { <span class="help">{ "It is shown below. Choose A4 or Letter in the print window." }</span> }
                    </div>
                </section>
                if let Some(outcome) = outcome {
                    <div class="charts">
                        { workbook(ui, session) }
                        <hand_out::HandOut project={session.project.clone()} back={hand_out::total_back(outcome)} />
                    </div>
                }
            </div>
            { document.unwrap_or_default() }
        </>
    }
}

fn workbook(ui: &Ui, session: &Session) -> Html {
    let project = session.project.clone();
    let energy = session.energy.clone();
    let dispatch = ui.dispatch.clone();
    let name = format!("{} {}", project.name(), super::offer::option(session));
    let onclick = move |_| {
        let project = project.clone();
        let energy = energy.clone();
        let dispatch = dispatch.clone();
        let name = name.clone();
        browser::with_office(move || {
            match export::workbook(&project, project.selected_option(), &energy) {
                Ok(bytes) => browser::download(&name, "xlsx", &bytes),
                Err(fault) => {
                    dispatch.dispatch(Action::Failed(format!("The workbook was not made. {fault}")))
                }
            }
        });
    };
    html! {
        <section class="card">
            <h2>{ "A workbook for the accountant" }</h2>
            <p class="help">{ "This option's inputs, statements, debt, waterfall, parties and checks, in live formulas. It includes the register, with names." }</p>
            <button type="button" {onclick}>{ "Download the workbook" }</button>
        </section>
    }
}

/// The frame of every document. `kind` says what it is.
fn document(ui: &Ui, session: &Session, kind: &str, contents: Html) -> Html {
    let today = ui.locale.figure(&Figure::Date(browser::today()));
    html! {
        <article class="document" aria-label={kind.to_owned()}>
            <header><p class="help">{ format!("{kind} · {today}") }</p><h2>{ session.project.name() }</h2></header>
            { contents }
            <p class="colophon">{ concat!("Made with Commonwatt ", env!("CARGO_PKG_VERSION"), ". A projection from the assumptions listed, not financial or tax advice, and not a promise.") }</p>
        </article>
    }
}

fn facts<'a>(facts: impl IntoIterator<Item = (&'a str, String)>) -> Html {
    html! { <dl class="facts">for (label, figure) in facts { <div><dt>{ label }</dt><dd>{ figure }</dd></div> }</dl> }
}

fn cover(ui: &Ui, outcome: &Outcome) -> String {
    ui.locale.figure(&outcome.min_debt_cover.map_or(Figure::Blank, Figure::Ratio))
}

fn kwh(kwh: f64) -> String {
    format!("{} kWh", locale::rough(kwh))
}
