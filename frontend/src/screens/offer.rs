//! The simple view, for someone who is thinking of joining.

use super::summary::{at_risk, plant_and_owner};
use super::{report, results, risk};
use crate::locale;
use crate::parts::{heading, member, notices};
use crate::state::{Route, Session, Step};
use crate::ui::Ui;
use messages::text;
use simulation::Outcome;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    html! {
        <main class="start offer">
            { heading(session.project.name()) }
            { report::prospectus::opening(session) }
            <p class="lead">{ plant_and_owner(session) }</p>
            if !session.project.notes().is_empty() { <p class="help">{ session.project.notes() }</p> }
            { results::verdict(ui, session) }
            { notices::plain(ui, session.selected().notices(), |_| false) }
            { notices::guesses(ui, session) }
            { session.current().map(|outcome| figures(ui, session, outcome)) }

            if let Some(closing) = report::prospectus::closing(session, |title| html! { <h2>{ title }</h2> }) {
                <section class="card">{ closing }</section>
            }
            <p>
                <a class="button" href={Route::Step(Step::Results).href()}>
                    { text!("offer-screen-see-all-figures-assumptions") }
                </a>
            </p>
        </main>
    }
}

fn figures(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let is_for_members = member::chosen_class(ui, outcome).is_some();
    let limit = report::beyond_the_limits(ui, session);
    let found = member::illustration(ui, outcome).filter(|_| limit.is_none());
    html! {
        <>
            <section class="card">
                if !is_for_members {
                    { outcome.main_party().map(|party| results::for_one_party(ui, party)) }
                } else {
                    { member::amount_question(ui, Some(outcome)) }

                    { limit }
                    if let Some(found) = &found { { member::sentence(ui, outcome, found, &member::asked(ui)) } }
                    <p class="notice">{ at_risk() }</p>
                    { report::prospectus::timetable(ui, session, outcome) }
                    { report::terms(ui, session, outcome) }
                    if let Some(found) = found {
                        { member::charts(ui, &found) }
                        <details>
                            <summary>{ text!("screen-my-payments-year-year") }</summary>
                            { member::table(ui, &found, member::asked(ui)) }
                        </details>
                    }
                }
            </section>
            <section class="card">
                <h2>{ text!("offer-screen-the-risks") }</h2>
                { risk::in_brief(ui, session, outcome) }
            </section>
            <section class="card">
                <h2>{ text!("offer-screen-where-money-goes") }</h2>
                <p>{ results::story(ui, outcome) }</p>

                if outcome.local_share > 0.0 {
                    <p>{ text!("offer-screen-stays-local", share = locale::percent(outcome.local_share)) }</p>
                }
                { results::payouts(ui, outcome) }
            </section>
        </>
    }
}
