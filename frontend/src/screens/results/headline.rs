//! What one member gets back, or else the main party.

use crate::parts::chart::{self, Chart, Series};
use crate::parts::{member, tables};
use crate::rich::rich;
use crate::state::Session;
use crate::ui::Ui;
use analysis::Shocked;
use messages::text;
use model::StructureKind;
use simulation::{Outcome, Party, Returns};
use yew::prelude::*;

pub(super) fn for_a_member(
    ui: &Ui,
    session: &Session,
    outcome: &Outcome,
    low: Option<Shocked>,
) -> Html {
    let estimate = if_output_is_low(ui, session, low);
    if member::chosen_class(ui, outcome).is_none() {
        return html! { <>{ outcome.main_party().map(|party| for_one_party(ui, party)) }{ estimate }</> };
    }
    html! {
        <>
            { member::amount_question(ui, Some(outcome)) }
            if let Some(found) = member::illustration(ui, outcome) {
                { member::sentence(ui, outcome, &found, &member::asked(ui)) }
                { estimate }
                { member::charts(ui, &found) }
                <details>
                    <summary>{ text!("screen-my-payments-year-year") }</summary>
                    { member::table(ui, &found, member::asked(ui)) }
                </details>
            }
        </>
    }
}

fn if_output_is_low(ui: &Ui, session: &Session, low: Option<Shocked>) -> Html {
    if session
        .selected()
        .results
        .as_ref()
        .is_some_and(|planned| planned.judgement.failure.is_some())
    {
        return Html::default();
    }
    let energy = &session.energy;

    let remark =
        low.as_ref().and_then(|low| low.remark.as_ref()).map(|remark| ui.locale.say(remark) + " ");
    let low = low.map(|shocked| shocked.outcome);
    let planned =
        session.selected().results.as_ref().and_then(|planned| member::illustration(ui, planned));
    let shortfall = super::verdict::shortfall(ui, session);
    let outcome = low.as_ref().and_then(|low| {
        // The remark then says when it fails, and what is lost.
        if low.judgement.failure.is_some() {
            return Some(text!("results-screen-lower-project-does-not", shortfall));
        }
        let total = |returns: &Returns| ui.locale.neat_money(returns.got_back());
        let result = match member::illustration(ui, low) {
            Some(found)
                if planned
                    .is_some_and(|planned| planned.returns.by_year == found.returns.by_year) =>
            {
                text!("results-screen-lower-your-payments-same", shortfall)
            }
            Some(found) => text!(
                "results-screen-lower-comes-back-return",
                back = total(&found.returns),
                rate = ui.locale.rate_of_return(&found.returns),
                shortfall
            ),
            None => text!(
                "results-screen-lower-gain-npv",
                npv = ui.locale.round_money(low.main_party()?.returns.npv),
                shortfall
            ),
        };
        Some(result)
    });
    let selected = session.project.options().nth(session.project.selected_option());
    let promises_a_rate =
        selected.is_some_and(|(_, template)| template.structure == StructureKind::Cooperative);
    html! {
        <p class="help" data-figure="at-p90">
            if energy.rests_on_estimates() { { text!("results-screen-plants-output-estimate-see") }{ " " } }
            if let Some(outcome) = outcome {
                { text!("results-screen-1-chance-10-output", shortfall) }
                { " " }
                { outcome }
                { " " }
            }
            { remark }
            <a
                href="#risk"
            >
                { text!("results-screen-what-else-could-go") }
            </a>
            if promises_a_rate {
                { " · " }
                <a href="#solve">{ text!("results-screen-what-interest-can-we") }</a>
            }
        </p>
    }
}

/// For an option with no members' money in it.
pub(in crate::screens) fn for_one_party(ui: &Ui, party: &Party) -> Html {
    let returns = &party.returns;
    let money = |amount| ui.locale.round_money(amount);
    let years = returns.years_run();
    let period = match returns.until_failure {
        Some(until) => {
            text!("results-screen-before-project-fails-year", year = ui.locale.year(until.year))
        }
        None => text!("results-screen-over-year-over-years", years = years.len() - 1),
    };
    let headline = |amount| html! { <strong data-figure="total-back">{ money(amount) }</strong> };
    let name = party.name.clone();
    let told = if returns.put_in().exact().is_zero() {
        rich!(
            "results-screen-nothing-put-gained",
            back = headline(returns.got_back()),
            name,
            period
        )
    } else if returns.got_back().exact().is_zero() {
        rich!("results-screen-loss-all", loss = headline(returns.put_in()), name, period)
    } else {
        rich!(
            "results-screen-put-back",
            put_in = money(returns.put_in()),
            back = headline(returns.got_back()),
            name,
            period
        )
    };
    let series = vec![Series {
        label: party.name.clone(),
        colour: chart::colour_of(party.role),
        values: years.iter().map(|amount| amount.as_f64()).collect(),
    }];
    html! {
        <>
            <p class={classes!("sentence", (returns.got_back() < returns.put_in()).then_some("fails"))}>
                { told }
            </p>
            if returns.until_failure.is_none() {
                <p class="help">
                    { text!(
                        "results-screen-year-1-comes-after",
                        year = ui.locale.year(1),
                        amount = money(returns.by_year[1]),
                        npv = money(returns.npv)
                    ) }
                </p>
            }
            { tables::yearly_bars(ui,
                &Chart {
                    title: text!("results-screen-gained-paid-each-year"),
                    axis: chart::years(ui, 0, years.len()),
                    series,
                    format: &|value| ui.locale.short_money(value),
                },
                0,
            ) }
        </>
    }
}
