//! A projection for people who may join.

use super::{application, basis, terms};
use crate::parts::cell::Cell;
use crate::parts::explain::Source;
use crate::parts::grid::{Grid, Row};
use crate::parts::{member, tables};
use crate::screens::{results, risk, summary};
use crate::state::Session;
use crate::ui::Ui;
use messages::text;
use rust_decimal::Decimal;
use simulation::{MemberResult, MoneyBasis, Outcome, Table};
use std::rc::Rc;
use yew::prelude::*;

fn use_of_the_money(ui: &Ui, outcome: &Outcome) -> Option<Html> {
    let source: Source<Table> = Rc::new(|outcome| {
        outcome
            .tables(MoneyBasis::Nominal)
            .into_iter()
            .find(|table| table.key == "sources_and_uses")
    });
    let table = tables::years_across(ui, &source(outcome)?, &source, false);
    Some(
        html! { <div class="whole"><h3>{ text!("print-offer-use-of-the-money") }</h3>{ table }</div> },
    )
}
pub(super) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Result<Html, &'static str> {
    let class =
        member::chosen_class(ui, outcome).ok_or(text!("print-offer-members-put-no-money"))?;
    let found =
        member::illustration(ui, outcome).ok_or(text!("print-offer-enter-amount-offer-about"))?;
    let first_year = outcome.first_whole_year(class);
    let row = |times: u8| {
        let MemberResult { amount, returns, .. } = outcome.if_i_put_in(
            class,
            found.amount.exact().checked_mul(Decimal::from(times))?,
            None,
        )?;
        let cells = [
            Cell::neat_money(ui, *returns.by_year.get(first_year)?),
            Cell::neat_money(ui, returns.got_back()),
            Cell::rate_of_return(ui, &returns),
            Cell::payback(ui, &returns),
        ];
        (amount <= outcome.classes[class].capital)
            .then(|| Row::new(Cell::neat_money(ui, amount), cells))
    };
    let head = [
        text!("print-offer-if-you-put"),
        &text!("print-offer-you-get-in", year = outcome.accounts.calendar.name(first_year)),
        text!("print-offer-total-back"),
        text!("print-return-year-irr"),
        text!("print-money-back"),
    ];
    let sizes = Grid::new(head, [1, 2, 5, 10].into_iter().filter_map(row))
        .key("amounts")
        .class("figures narrow");
    let option = [session.project.selected_option()];
    let contents = html! {
        <>
            <p>{ format!("{} {}", summary::plant_and_owner(session), session.project.notes()) }</p>
            if outcome.classes.len() > 1 { <p>{ text!("print-offer-these-figures", class = found.class) }</p> }
            { terms(ui, session, outcome) }
            { member::sentence(ui, outcome, &found, &member::asked(ui)) }
            { member::charts(ui, &found) }
            { sizes.view(text!("print-offer-other-amounts")) }
            <p class="notice">{ summary::at_risk() }</p>
            <h3>{ text!("print-offer-what-could-go-wrong") }</h3>
            { risk::in_brief(ui, session, outcome) }
            { basis::warnings(ui, session, &option) }
            <h3>{ text!("print-offer-who-pays-who-gets") }</h3>
            <p>{ results::story(ui, outcome) }</p>
            { results::payouts(ui, outcome) }
            { results::parties(ui, outcome) }

            { use_of_the_money(ui, outcome) }
            <h3>{ text!("print-offer-year-year", amount = ui.locale.neat_money(found.amount)) }</h3>
            { member::table(ui, &found, member::asked(ui)) }
            { application::view(session, &found.class) }
            { basis::assumptions(ui, session, &option, &[(text!("print-offer-uncertainty"), "risk")]) }
        </>
    };
    Ok(super::document(ui, session, text!("print-offer-projection-for-members"), contents))
}
