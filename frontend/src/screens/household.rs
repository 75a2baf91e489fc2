//! One household's own panels, turbine or heat pump, beside a share.

use crate::locale;
use crate::parts::{member, tables};
use crate::state::Session;
use crate::ui::Ui;
use analysis::Alternative;
use messages::text;
use simulation::Returns;
use yew::prelude::*;

fn in_the_lead(ui: &Ui, lead: f64) -> String {
    let amount = ui.locale.rough_money(lead.abs());
    if lead > 0.0 {
        text!("household-screen-buying-your-own-ahead", amount)
    } else {
        text!("household-screen-share-ahead-todays-value", amount)
    }
}

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let Some(outcome) = session.current() else { return Html::default() };
    let class = member::chosen_class(ui, outcome);
    let capital = class.map(|class| outcome.classes[class].capital);
    let one = |Alternative { name, cost, own, share, .. }: &Alternative| {
        let sides: Vec<&Returns> =
            [own].into_iter().chain(share.as_ref().map(|share| &share.returns)).collect();
        let row = |label: &str, cell: &dyn Fn(&Returns) -> String| {
            tables::row("", label, sides.iter().map(|side| cell(side)))
        };
        let heading = text!("household-screen-for", cost = ui.locale.round_money(*cost));
        let table = html! {
            <table class="figures brief" data-table="own-or-share">
                { tables::head([heading.as_str(), name, text!("household-screen-a-share")].into_iter().take(sides.len() + 1)) }
                <tbody>
                    { row(text!("household-screen-gained-year-1"), &|side| ui.locale.round_money(side.by_year[1])) }
                    { row(text!("household-screen-total-back"), &|side| ui.locale.round_money(side.got_back())) }
                    { row(text!("household-screen-return-year-irr"), &locale::rate_of_return) }
                    { row(text!("household-screen-money-back"), &locale::payback) }
                    { row(text!("household-screen-gain-npv"), &|side| side.until_failure.map_or(ui.locale.round_money(side.npv), |_| "–".into())) }
                </tbody>
            </table>
        };
        let lead = share
            .as_ref()
            .filter(|share| share.returns.until_failure.is_none())
            .map(|share| own.npv.as_f64() - share.returns.npv.as_f64());
        html! {
            <>
                <h3>{ *name }</h3>
                if let Some(lead) = lead {
                    <p>{ in_the_lead(ui, lead) }</p>
                }
                if capital.is_some_and(|capital| *cost > capital) { <p class="notice warning">{ text!("household-screen-more-than-all-members") }</p> }
                { tables::scroller(name, table) }
            </>
        }
    };
    let all = analysis::own_or_share(&session.project, &session.energy, outcome, class);
    html! {
        if !all.is_empty() {
            <section class="card result">
                <h2>{ text!("household-screen-your-own-share") }</h2>
                <p class="help">
                    if class.is_none() { { text!("household-screen-members-put-nothing-into") }{ " " } }
                    { text!("household-screen-savings-bills-not-taxed") }
                </p>
                { for all.iter().map(one) }
            </section>
        }
    }
}
