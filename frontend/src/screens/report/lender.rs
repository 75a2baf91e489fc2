//! What a bank asks first.

use super::{basis, cover, facts, kwh};
use crate::app::Ui;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::explain::Source;
use crate::parts::{member, tables};
use crate::screens::{offer, results};
use crate::state::Session;
use analysis::Shock;
use messages::Figure;
use simulation::{MoneyBasis, Outcome, Table};
use std::rc::Rc;
use yew::prelude::*;

fn table(outcome: &Outcome, key: &str) -> Option<Table> {
    outcome.tables(MoneyBasis::Nominal).into_iter().find(|table| table.key == key)
}

fn loans(ui: &Ui, outcome: &Outcome) -> Html {
    let rows = outcome.loans.iter().filter(|loan| !loan.amount.exact().is_zero()).map(|loan| {
        let share = Figure::Percent(
            (loan.amount.as_f64() / outcome.capital_cost.as_f64().max(1.0) * 100.0).round() / 100.0,
        );
        let payment =
            loan.level_payment.map_or("Varies".into(), |payment| ui.locale.round_money(payment));
        tables::row(
            "",
            &loan.lender,
            [
                ui.locale.round_money(loan.amount),
                ui.locale.figure(&share),
                payment,
                ui.locale.round_money(loan.unpaid_at_end),
            ],
        )
    });
    let head = tables::head([
        "Lender, in order of rank",
        "Amount",
        "Of the cost",
        "Yearly payment",
        "Unpaid at the end",
    ]);
    tables::scroller(
        "Loans",
        html! { <table class="figures" data-table="loans">{ head }<tbody>{ for rows }</tbody></table> },
    )
}

fn cash_and_service(ui: &Ui, debt: &Table) -> Html {
    let total = |keys: &[&str]| -> Vec<f64> {
        let rows: Vec<_> =
            debt.rows.iter().filter(|row| keys.contains(&row.key)).map(member::amounts).collect();
        (1..debt.rows[0].values.len()).map(|year| rows.iter().map(|row| row[year]).sum()).collect()
    };
    let series = vec![
        Series {
            label: "Cash available for debt".into(),
            colour: "c-members",
            values: total(&["cash_for_debt"]),
        },
        Series {
            label: "Interest and capital paid".into(),
            colour: "c-lender",
            values: total(&["interest", "principal"]),
        },
    ];
    let axis = chart::years(1, series[0].values.len());
    Chart {
        title: "Cash against debt payments",
        axis,
        series,
        format: &|value| ui.locale.short_money(value),
    }
    .bars_side_by_side()
}

fn downside(ui: &Ui, session: &Session, planned: &Outcome) -> Html {
    let row = |class, name: String, outcome: &Outcome| {
        let short = Some(outcome.cash_short()).filter(|short| !short.exact().is_zero());
        tables::row(
            class,
            name,
            [cover(ui, outcome), short.map_or("–".into(), |short| ui.locale.round_money(short))],
        )
    };
    let shocked = Shock::ALL.iter().filter_map(|&shock| {
        analysis::shocked(
            &session.project,
            session.project.selected_option(),
            &session.energy,
            planned,
            shock,
        )
    });
    let rows = shocked.map(|shocked| row("", ui.locale.say(&shocked.name), &shocked.outcome));
    let head = tables::head(["Case", "Lowest cover (DSCR)", "Cash runs short by"]);
    tables::scroller(
        "Downside cases",
        html! { <table class="figures" data-table="downside">{ head }<tbody>{ row("total", "As planned".into(), planned) }{ for rows }</tbody></table> },
    )
}

pub(super) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Result<Html, &'static str> {
    let debt = table(outcome, "debt").ok_or(
        "This option borrows nothing. Add a loan under Ownership, or choose another option.",
    )?;
    let source =
        |key: &'static str| -> Source<Table> { Rc::new(move |outcome| table(outcome, key)) };
    let energy = &session.energy;
    let option = [session.project.selected_option()];
    let contents = html! {
        <>
            <p>{ format!("{} Ownership: {}. {}", offer::plant(session), offer::option(session), results::story(ui, outcome)) }</p>
            { facts([
                ("Lowest debt cover (DSCR)", cover(ui, outcome)),
                ("Output, P50", kwh(energy.ten_years.p50)),
                ("P90 over ten years", kwh(energy.ten_years.p90)),
                ("P99 in one year", kwh(energy.one_year.p99)),
            ]) }
            { loans(ui, outcome) }
            { cash_and_service(ui, &debt) }
            <h3>{ "Downside cases" }</h3>
            { downside(ui, session, outcome) }
            { basis::warnings(ui, session, &option) }
            <h3>{ "Sources and uses" }</h3>
            { table(outcome, "sources_and_uses").map(|table| tables::years_across(ui, &table, &source("sources_and_uses"), false)) }
            <h3>{ format!("Debt year by year, in {}", ui.locale.symbol()) }</h3>
            <p class="help">{ debt.note }</p>
            { tables::years_down(ui, &debt, &source("debt"), false) }
            { basis::assumptions(ui, session, &option, &[]) }
        </>
    };
    Ok(super::document(ui, session, "Summary for lenders", contents))
}
