//! The simple view, for someone who is thinking of joining.

use super::{report, results, risk};
use crate::app::Ui;
use crate::locale;
use crate::parts::{heading, member, notices, option_name};
use crate::state::{Route, Session, Step};
use model::Control;
use simulation::Outcome;
use yew::prelude::*;

pub(super) const AT_RISK: &str = "Your money is at risk, and you could lose all of it. It is not a savings account, no deposit guarantee covers it, and you may not be able to take it out when you want.";

/// The plant in a sentence.
pub(super) fn plant(session: &Session) -> String {
    let energy = &session.energy;
    let kind = match (energy.solar_kwh > 0.0, energy.wind_kwh > 0.0) {
        (true, true) => " of solar and wind",
        (true, false) => " of solar",
        (false, true) => " of wind",
        (false, false) => "",
    };
    let place = match session.form().find("plant.site").map(|site| &site.control) {
        Some(Control::Place { name, .. }) if !name.is_empty() => format!(" at {name}"),
        _ => String::new(),
    };
    let more = [
        (energy.additions.battery.is_some(), " It has a battery."),
        (energy.additions.heat.is_some(), " It also sells heat."),
        (energy.additions.off_grid.is_some(), " It runs its own grid."),
    ];
    let more: String = more.into_iter().filter(|(has, _)| *has).map(|(_, words)| words).collect();
    let about = if energy.is_estimate { "an estimated" } else { "about" };
    format!(
        "{} kW{kind}{place}, making {about} {} kWh a year.{more}",
        locale::rough(energy.capacity_kw),
        locale::rough(energy.annual_kwh)
    )
}

pub(super) fn option(session: &Session) -> String {
    session
        .project
        .options()
        .nth(session.project.selected_option())
        .map(option_name)
        .unwrap_or_default()
}

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    html! {
        <main class="start offer">
            { heading(session.project.name()) }
            <p class="lead">{ format!("{} Ownership: {}.", plant(session), option(session)) }</p>
            if !session.project.notes().is_empty() { <p class="help">{ session.project.notes() }</p> }
            { notices::plain(ui, session.selected().notices(), |_| false) }
            { notices::guesses(ui, session) }
            { session.current().map(|outcome| figures(ui, session, outcome)) }
            <p><a class="button" href={Route::Step(Step::Results).href()}>{ "See all the figures and assumptions" }</a></p>
        </main>
    }
}

fn figures(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let is_for_members = member::chosen_class(ui, outcome).is_some();
    let found = member::illustration(ui, outcome);
    html! {
        <>
            <section class="card">
                if !is_for_members {
                    { outcome.main_party().map(|party| results::for_one_party(ui, party)) }
                } else {
                    { member::amount_question(ui, Some(outcome)) }
                    if let Some(found) = &found { { member::sentence(ui, outcome, found, &member::asked(ui)) } }
                    <p class="notice">{ AT_RISK }</p>
                    { report::terms(ui, session, outcome) }
                    if let Some(found) = found {
                        { member::charts(ui, &found) }
                        <details><summary>{ "My payments year by year" }</summary>{ member::table(ui, &found, member::asked(ui)) }</details>
                    }
                }
            </section>
            <section class="card">
                <h2>{ "The risks" }</h2>
                { risk::in_brief(ui, session, outcome) }
            </section>
            <section class="card"><h2>{ "Where the money goes" }</h2><p>{ results::story(ui, outcome) }</p>{ results::payouts(ui, outcome) }</section>
        </>
    }
}
