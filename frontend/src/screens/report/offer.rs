//! A projection for people who may join.

use super::{basis, terms};
use crate::app::Ui;
use crate::locale;
use crate::parts::{member, tables};
use crate::screens::{offer, results, risk};
use crate::state::Session;
use rust_decimal::Decimal;
use simulation::{MemberResult, Outcome};
use yew::prelude::*;

pub(super) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Result<Html, &'static str> {
    let class = member::chosen_class(ui, outcome).ok_or("Members put no money into this option, so it has no offer. Choose another option, or the options paper.")?;
    let found =
        member::illustration(ui, outcome).ok_or("Enter an amount for the offer to be about.")?;
    let row = |times: u8| {
        let MemberResult { amount, returns, .. } = outcome.if_i_put_in(
            class,
            found.amount.exact().checked_mul(Decimal::from(times))?,
            None,
        )?;
        let cells = [
            ui.locale.neat_money(*returns.by_year.get(1)?),
            ui.locale.neat_money(returns.got_back()),
            locale::rate_of_return(&returns),
            locale::payback(&returns),
        ];
        (amount <= outcome.classes[class].capital)
            .then(|| tables::row("", ui.locale.neat_money(amount), cells))
    };
    let head = tables::head([
        "If you put in",
        "You get in year 1",
        "Total back",
        "Return a year (IRR)",
        "Money back",
    ]);
    let sizes = html! { <table class="figures narrow" data-table="amounts">{ head }<tbody>{ for [1, 2, 5, 10].into_iter().filter_map(row) }</tbody></table> };
    let option = [session.project.selected_option()];
    let contents = html! {
        <>
            <p>{ format!("{} Ownership: {}. {}", offer::plant(session), offer::option(session), session.project.notes()) }</p>
            if outcome.classes.len() > 1 { <p>{ format!("These figures are for “{}”.", found.class) }</p> }
            { terms(ui, session, outcome) }
            { member::sentence(ui, outcome, &found, &member::asked(ui)) }
            { member::charts(ui, &found) }
            { tables::scroller("Other amounts", sizes) }
            <p class="notice">{ offer::AT_RISK }</p>
            <h3>{ "What could go wrong" }</h3>
            { risk::in_brief(ui, session, outcome) }
            { basis::warnings(ui, session, &option) }
            <h3>{ "Who pays and who gets" }</h3>
            <p>{ results::story(ui, outcome) }</p>
            { results::payouts(ui, outcome) }
            { results::parties(ui, outcome) }
            <h3>{ format!("Year by year, for {}", ui.locale.neat_money(found.amount)) }</h3>
            { member::table(ui, &found, member::asked(ui)) }
            { basis::assumptions(ui, session, &option, &[("Uncertainty", "risk")]) }
        </>
    };
    Ok(super::document(ui, session, "Projection for members", contents))
}
