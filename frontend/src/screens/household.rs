//! One household's own panels, turbine or heat pump, beside a share.

use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use crate::parts::member;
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
        let row = |label: &str, cell: &dyn Fn(&Returns) -> Cell| {
            Row::new(label, sides.iter().map(|side| cell(side)))
        };
        let heading = text!("household-screen-for", cost = ui.locale.round_money(*cost));
        let head = [heading.as_str(), name, text!("household-screen-a-share")];
        let rows = [
            row(text!("household-screen-gained-year-1"), &|side| {
                Cell::round_money(ui, side.by_year[1])
            }),
            row(text!("screen-total-back"), &|side| Cell::round_money(ui, side.got_back())),
            row(text!("household-screen-return-year-irr"), &|side| Cell::rate_of_return(ui, side)),
            row(text!("screen-money-back"), &|side| Cell::payback(ui, side)),
            row(text!("screen-gain-npv"), &|side| {
                side.until_failure.map_or(Cell::round_money(ui, side.npv), |_| Cell::blank())
            }),
        ];
        let table = Grid::new(head.into_iter().take(sides.len() + 1), rows)
            .key("own-or-share")
            .class("figures brief");
        let lead = share
            .as_ref()
            .filter(|share| share.returns.until_failure.is_none())
            .map(|share| own.npv.as_f64() - share.returns.npv.as_f64());
        html! {
            <>
                <h3>{ *name }</h3>
                if let Some(lead) = lead { <p>{ in_the_lead(ui, lead) }</p> }
                if capital.is_some_and(|capital| *cost > capital) {
                    <p class="notice warning">{ text!("household-screen-more-than-all-members") }</p>
                }
                { table.view(name) }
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
