//! A projection for people who may join.

use super::{application, basis, prospectus, terms};
use crate::parts::cell::Cell;
use crate::parts::explain::Source;
use crate::parts::grid::{Grid, Row};
use crate::parts::{member, tables};
use crate::screens::{results, risk, summary};
use crate::state::Session;
use crate::ui::Ui;
use messages::text;
use model::StructureKind;
use rust_decimal::Decimal;
use simulation::{MemberResult, MoneyBasis, Outcome, Table};
use std::rc::Rc;
use yew::prelude::*;

const YEARS_OF_ACCOUNTS: usize = 5;

/// The start and first years of one of the results' tables, without the rows that are empty in those.
fn first_years(ui: &Ui, outcome: &Outcome, key: &'static str) -> Option<(String, Html)> {
    let source: Source<Table> = Rc::new(move |outcome| {
        let all = outcome.tables(MoneyBasis::Nominal);
        let mut table = all.into_iter().find(|table| table.key == key)?;
        table.rows.iter_mut().for_each(|row| row.values.truncate(1 + YEARS_OF_ACCOUNTS));
        table.rows.retain(|row| member::amounts(row).iter().any(|&amount| amount != 0.0));
        Some(table)
    });
    let table = source(outcome)?;
    let shown = tables::years_across(ui, &table, &source, false);
    Some((table.title, shown))
}

fn accounts(ui: &Ui, outcome: &Outcome) -> Html {
    let statement = |key| {
        let (title, table) = first_years(ui, outcome, key)?;
        Some(html! { <div class="whole"><p class="title">{ title }</p>{ table }</div> })
    };
    html! {
        <>
            if let Some((_, table)) = first_years(ui, outcome, "sources_and_uses") {
                <div class="whole"><h3>{ text!("print-offer-use-of-the-money") }</h3>{ table }</div>
            }
            <h3>{ text!("print-offer-projected-accounts") }</h3>
            { statement("income_statement") }
            { statement("balance_sheet") }
        </>
    }
}

/// What the Community Shares Handbook, section 4.2, asks every UK society's offer to say.
fn for_a_uk_society(session: &Session, member: &MemberResult) -> Option<Html> {
    let project = &session.project;
    let (_, template) = project.options().nth(project.selected_option())?;
    let applies =
        project.settings.country.key() == "uk" && template.structure == StructureKind::Cooperative;
    let is_a_loan = member.payments.rows.iter().any(|row| row.key == "principal");
    applies.then(|| {
        html! {
            <>
                <p class="notice">{ text!("print-offer-uk-no-protection") }</p>
                if !is_a_loan { <p>{ text!("print-offer-uk-shares") }</p> }
            </>
        }
    })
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
            { prospectus::opening(session) }
            <p>{ format!("{} {}", summary::plant_and_owner(session), session.project.notes()) }</p>
            <p class="notice">{ summary::at_risk() }</p>
            { for_a_uk_society(session, &found) }
            { prospectus::timetable(ui, session, outcome) }
            if outcome.classes.len() > 1 { <p>{ text!("print-offer-these-figures", class = found.class) }</p> }
            { terms(ui, session, outcome) }
            { member::sentence(ui, outcome, &found, &member::asked(ui)) }
            { member::charts(ui, &found) }
            { sizes.view(text!("print-offer-other-amounts")) }
            <h3>{ text!("print-offer-what-could-go-wrong") }</h3>
            { risk::on_paper(ui, session, outcome) }
            { basis::warnings(ui, session, &option) }
            <h3>{ text!("print-offer-who-pays-who-gets") }</h3>
            <p>{ results::story(ui, outcome) }</p>
            { results::payouts(ui, outcome) }
            { results::parties(ui, outcome) }

            { accounts(ui, outcome) }
            <h3>{ text!("print-offer-year-year", amount = ui.locale.neat_money(found.amount)) }</h3>
            { member::table(ui, &found, member::asked(ui)) }
            { prospectus::closing(session, |title| html! { <h3>{ title }</h3> }) }
            { application::view(session, &found.class) }
            { basis::assumptions(ui, session, &option, &[(text!("print-offer-uncertainty"), "risk")]) }
        </>
    };
    Ok(super::document(ui, session, text!("print-offer-projection-for-members"), contents))
}
