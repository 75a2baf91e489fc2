//! Documents to print, spreadsheets, and a copy to hand out.

mod application;
pub(super) mod basis;
pub(super) mod certificate;
mod hand_out;
mod lender;
pub(super) mod meeting;
mod offer;
mod options;
pub(super) mod prospectus;
pub(super) mod statement;
mod terms;

pub(super) use terms::{beyond_the_limits, terms};

use crate::parts::form::Form;
use crate::parts::inputs::is_checked;
use crate::parts::year::year_question;
use crate::parts::{member, notices, option_switcher};
use crate::state::{Action, Document, Session};
use crate::ui::Ui;
use crate::{browser, locale};
use messages::{Figure, text};
use simulation::Outcome;
use yew::prelude::*;

/// The last two are for an organisation that has members or is running.
fn documents(session: &Session) -> impl Iterator<Item = (Document, &'static str, &'static str)> {
    let project = &session.project;
    let meeting = (Document::Meeting, text!("meeting-title"), text!("meeting-about"));
    let certificate =
        (Document::Certificate, text!("certificate-title"), text!("certificate-about"));
    let later =
        [(meeting, !project.actual_years.is_empty()), (certificate, !project.members.0.is_empty())];
    let always = [
        (Document::Offer, text!("print-share-offer"), text!("print-projection-people-who-may")),
        (Document::Options, text!("print-paper"), text!("print-every-option-side-side")),
        (
            Document::Lender,
            text!("print-lenders-summary"),
            text!("print-sources-debt-cover-downside"),
        ),
        (Document::Statement, text!("print-member-statements"), text!("print-one-page-one-member")),
    ];
    always
        .into_iter()
        .chain(later.into_iter().filter_map(|(document, applies)| applies.then_some(document)))
}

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
        (None, _) => (Html::default(), Err(text!("print-nothing-print-until-inputs"))),
        (Some(outcome), Document::Offer) => {
            let question = member::amount_question(ui, Some(outcome));
            let own_part = prospectus::editor(&Form { ui, session }, outcome);
            let choices = html! { <>{ own_part }{ question }{ beyond_the_limits(ui, session) }</> };
            (choices, offer::view(ui, session, outcome))
        }
        (Some(_), Document::Options) => (Html::default(), Ok(options::view(ui, session))),
        (Some(outcome), Document::Lender) => (Html::default(), lender::view(ui, session, outcome)),
        (Some(outcome), Document::Statement) => {
            let year = year_question(ui, session, outcome);
            (
                statement::choices(ui, session, text!("print-statement-statement-of"), year),
                statement::view(ui, session, outcome),
            )
        }
        (Some(outcome), Document::Meeting) => {
            let year = year_question(ui, session, outcome);
            (html! { <div class="actions">{ year }</div> }, meeting::view(ui, session, outcome))
        }
        (Some(outcome), Document::Certificate) => (
            statement::choices(ui, session, text!("certificate-for"), Html::default()),
            certificate::pages(ui, session, outcome, statement::chosen(ui, session)),
        ),
    };
    html! {
        <>
            <div class="screen-only">
                { option_switcher(ui, session) }
                { notices::before_deciding(ui, session) }
                <section class="card">
                    <fieldset class="questions">
                        <legend><h2>{ text!("print-print-a-document") }</h2></legend>
                        <div class="picks four">{ for documents(session).map(pick) }</div>
                    </fieldset>
                    { Form { ui, session }.grid(session.form().find("name")) }
                    <div class="choices">{ choices }</div>

                    if matches!(chosen, Document::Offer | Document::Options | Document::Lender) {
                        { appendix_switch(ui) }
                    }
                    if let Err(why) = &document { <p class="notice" role="status">{ *why }</p> }
                    <div class="actions">
                        <button
                            type="button"
                            class="primary"
                            data-do="print"
                            onclick={|_| _ = gloo::utils::window().print()}
                            disabled={document.is_err() || ui.running.is_some()}
                        >
                            { text!("print-print-save-pdf") }
                        </button>
                        if document.is_ok() {
                            <span class="help">{ text!("print-shown-below-choose-a4") }</span>
                        }
                    </div>
                </section>
                if let Some(outcome) = outcome {
                    <div class="charts">
                        { workbook(ui, session) }
                        <hand_out::HandOut
                            project={session.project.clone()}
                            back={hand_out::total_back(outcome)}
                        />
                    </div>
                }
            </div>
            { document.unwrap_or_default() }
        </>
    }
}

fn appendix_switch(ui: &Ui) -> Html {
    let onchange = ui.on(|event| {
        let is_wanted = is_checked(event);
        Action::look(move |view| view.without_appendix = !is_wanted)
    });
    html! {
        <label class="switch">
            <input type="checkbox" checked={!ui.state.view.without_appendix} {onchange} />
            <span>{ text!("print-with-appendix") }</span>
        </label>
    }
}
fn workbook(ui: &Ui, session: &Session) -> Html {
    let project = session.project.clone();
    let energy = session.energy.clone();
    let dispatch = ui.dispatch.clone();
    let name = format!("{} {}", project.name(), super::summary::option(session));
    let onclick = move |_| {
        let project = project.clone();
        let energy = energy.clone();
        let dispatch = dispatch.clone();
        let name = name.clone();
        browser::with_office(move || {
            match export::workbook(&project, project.selected_option(), &energy) {
                Ok(bytes) => browser::download(&name, "xlsx", &bytes),
                Err(fault) => dispatch.dispatch(Action::Failed(text!(
                    "print-workbook-not-made",
                    fault = fault.to_string()
                ))),
            }
        });
    };
    html! {
        <section class="card">
            <h2>{ text!("print-workbook-accountant") }</h2>
            <p class="help">{ text!("print-options-inputs-statements-debt") }</p>
            <button type="button" {onclick}>{ text!("print-download-the-workbook") }</button>
        </section>
    }
}

/// The frame of a document that looks ahead. `kind` says what it is.
fn document(ui: &Ui, session: &Session, kind: &str, contents: Html) -> Html {
    let colophon =
        text!("print-made-commonwatt-projection-from", version = env!("CARGO_PKG_VERSION"));
    record(ui, session, kind, html! { <>{ contents }<p class="colophon">{ colophon }</p></> })
}

/// The same for one that says only what has happened.
fn record(ui: &Ui, session: &Session, kind: &str, contents: Html) -> Html {
    let today = ui.locale.figure(&Figure::Date(browser::today()));
    html! {
        <article class="document" aria-label={kind.to_owned()}>
            <header>
                <p class="help">{ format!("{kind} · {today}") }</p>
                <h2>{ session.project.name() }</h2>
            </header>
            { contents }
        </article>
    }
}

fn facts<'a>(facts: impl IntoIterator<Item = (&'a str, String)>) -> Html {
    html! {
        <dl class="facts">
            for (label, figure) in facts { <div><dt>{ label }</dt><dd>{ figure }</dd></div> }
        </dl>
    }
}

fn cover(ui: &Ui, outcome: &Outcome) -> String {
    ui.locale.figure(&outcome.min_debt_cover.map_or(Figure::Blank, Figure::Ratio))
}

fn kwh(kwh: f64) -> String {
    format!("{} kWh", locale::rough(kwh))
}
