//! One page for the general meeting: the year, its accounts, and what is proposed.

use super::{facts, kwh, statement};
use crate::locale;
use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use crate::parts::year::{is_actual, most_allowed};
use crate::state::Session;
use crate::ui::Ui;
use messages::{Amount, Figure, phrase, text};
use simulation::{AccountsLine, Outcome, PaymentList};
use yew::prelude::*;

fn accounts(ui: &Ui, year: usize, (title, key): (&str, &str), lines: &[AccountsLine]) -> Html {
    let years = if year > 1 { 2 } else { 1 };
    let row = |line: &AccountsLine| {
        let amounts = line.amounts[..years].iter().map(|&amount| Cell::money(ui, amount));
        Row::new(&line.label, amounts).class(if line.is_total { "total" } else { "" })
    };
    let head =
        [title.to_owned()].into_iter().chain((0..years).map(|ago| ui.locale.year(year - ago)));
    Grid::new(head, lines.iter().map(row)).key(key).class("figures narrow").view(title)
}

fn proposal(
    ui: &Ui,
    session: &Session,
    outcome: &Outcome,
    (list, year): (&PaymentList, usize),
) -> Html {
    let accounts = &outcome.accounts;
    let (participants, settlement) = (&accounts.run.participants, &accounts.run.settlement);
    let stakes = participants.shareholders.iter().filter_map(|&class| settlement.stake_of(class));
    let rates = stakes.filter(|stake| !stake.interest_due[year].is_nothing()).filter_map(|stake| {
        let class = accounts.run.participants.get(stake.holder)?.name.as_str();
        let rate = ui.locale.figure(&Figure::Percent(stake.rates.get(year)?.as_f64()));
        Some(text!("meeting-rate-on", rate, class))
    });
    let rates: Vec<String> = rates.collect();
    let (has_rates, rates) = (!rates.is_empty(), phrase::all_of(rates));
    let review = session.year_end(year);
    let limits = review.as_ref().and_then(|review| review.limits.as_ref());
    let totals = list
        .columns
        .iter()
        .copied()
        .zip(list.totals.iter().map(|&total: &Amount| ui.locale.money(total)));
    html! {
        <>
            <h3>{ text!("meeting-proposal") }</h3>
            <p class="sentence">
                if !has_rates {
                    { text!("meeting-approve-accounts", year = ui.locale.year(year)) }
                } else {
                    { text!("meeting-approve-and-pay", year = ui.locale.year(year), rates) }
                }
            </p>
            if let Some((verdict, is_within)) = limits.map(|limits| most_allowed(ui, limits)) {
                <p class={classes!((!is_within).then_some("notice warning"))}>{ verdict }</p>
            }
            { facts(totals) }
        </>
    }
}

pub(crate) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Result<Html, &'static str> {
    let year = ui.state.view.year(session);
    let review = session.year_end(year).ok_or(text!("print-nothing-print-until-inputs"))?;
    let (list, of_year) = (outcome.payment_list(year), outcome.accounts.of_year(year));
    let [output, ..] = &review.variance.totals;
    let holdings = outcome.holdings_at_end(year, false);
    let holders = list
        .rows
        .iter()
        .zip(&holdings)
        .filter(|(_, held)| !held[1].is_zero())
        .filter_map(|(row, _)| row.person);
    let members = holders.collect::<std::collections::BTreeSet<_>>().len();
    let mut figures = vec![
        (text!("meeting-output"), kwh(output.actual.as_f64())),
        (text!("meeting-output-forecast"), kwh(output.forecast.as_f64())),
    ];
    figures
        .extend((members > 0).then(|| (text!("meeting-members"), locale::whole(members as f64))));
    let income = (text!("statements-income-statement"), "meeting-income");
    let contents = html! {
        <div class="meeting">
            <p class={classes!((!is_actual(session, year)).then_some("notice warning"))}>
                { statement::period(ui, session, (&list, year)) }
            </p>
            { facts(figures) }
            { proposal(ui, session, outcome, (&list, year)) }
            <h3>{ text!("meeting-accounts") }</h3>
            <div class="side-by-side">
                { accounts(ui, year, income, &of_year.income_statement) }
                { accounts(ui, year, (text!("statements-balance-sheet"), "meeting-balance"), &of_year.balance_sheet) }
            </div>
            <p class="sources">{ text!("meeting-basis") }</p>
        </div>
    };
    Ok(super::record(ui, session, text!("meeting-title"), contents))
}
