//! One household's own panels, turbine or heat pump, beside a share.

use crate::app::Ui;
use crate::locale;
use crate::parts::{member, tables};
use crate::state::Session;
use analysis::Alternative;
use simulation::Returns;
use yew::prelude::*;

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
        let heading = format!("For {}", ui.locale.round_money(*cost));
        let table = html! {
            <table class="figures brief" data-table="own-or-share">
                { tables::head([heading.as_str(), name, "A share"].into_iter().take(sides.len() + 1)) }
                <tbody>
                    { row("Gained in year 1", &|side| ui.locale.round_money(side.by_year[1])) }
                    { row("Total back", &|side| ui.locale.round_money(side.got_back())) }
                    { row("Return a year (IRR)", &locale::rate_of_return) }
                    { row("Money back", &locale::payback) }
                    { row("Gain (NPV)", &|side| side.until_failure.map_or(ui.locale.round_money(side.npv), |_| "–".into())) }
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
                    <p>{ format!("{} is {} ahead in today's value.", if lead > 0.0 { "Buying your own" } else { "A share" }, ui.locale.rough_money(lead.abs())) }</p>
                }
                if capital.is_some_and(|capital| *cost > capital) { <p class="notice warning">{ "That is more than all the members put in together." }</p> }
                { tables::scroller(name, table) }
            </>
        }
    };
    let all = analysis::own_or_share(&session.project, &session.energy, outcome, class);
    html! {
        if !all.is_empty() {
            <section class="card result">
                <h2>{ "Your own, or a share" }</h2>
                <p class="help">
                    if class.is_none() { { "Members put nothing into the selected option, so there is no share to compare with. " } }
                    { "Savings on bills are not taxed, and share interest may be. Your own equipment stays with the house if you move." }
                </p>
                { for all.iter().map(one) }
            </section>
        }
    }
}
