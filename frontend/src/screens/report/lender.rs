//! What a bank asks first.

use super::{basis, cover, facts, kwh};
use crate::parts::chart::{self, Chart, Series};
use crate::parts::explain::Source;
use crate::parts::{member, tables};
use crate::screens::{results, summary};
use crate::state::Session;
use crate::ui::Ui;
use analysis::Shock;
use messages::{Figure, text};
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
        let payment = loan
            .level_payment
            .map_or(text!("print-lender-varies").into(), |payment| ui.locale.round_money(payment));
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
        text!("print-lender-lender-order-rank"),
        text!("print-lender-amount"),
        text!("print-lender-of-the-cost"),
        text!("print-lender-yearly-payment"),
        text!("print-lender-unpaid-end"),
    ]);
    tables::scroller(
        text!("print-lender-loans"),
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
            label: text!("print-lender-cash-available-debt").into(),
            colour: "c-members",
            values: total(&["cash_for_debt"]),
        },
        Series {
            label: text!("print-lender-interest-capital-paid").into(),
            colour: "c-lender",
            values: total(&["interest", "principal"]),
        },
    ];
    let axis = chart::years(1, series[0].values.len());
    Chart {
        title: text!("print-lender-cash-against-debt-payments"),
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
    let head = tables::head([
        text!("print-lender-case"),
        text!("print-lender-lowest-cover-dscr"),
        text!("print-lender-cash-runs-short"),
    ]);
    tables::scroller(
        text!("print-lender-downside-cases"),
        html! { <table class="figures" data-table="downside">{ head }<tbody>{ row("total", text!("print-lender-as-planned").into(), planned) }{ for rows }</tbody></table> },
    )
}

pub(super) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Result<Html, &'static str> {
    let debt = table(outcome, "debt").ok_or(text!("print-lender-option-borrows-nothing-add"))?;
    let source =
        |key: &'static str| -> Source<Table> { Rc::new(move |outcome| table(outcome, key)) };
    let energy = &session.energy;
    let option = [session.project.selected_option()];
    let contents = html! {
        <>
            <p>{ format!("{} {}", summary::plant_and_owner(session), results::story(ui, outcome)) }</p>
            { facts([
                (text!("print-lender-lowest-debt-cover-dscr"), cover(ui, outcome)),
                (text!("print-lender-output-p50"), kwh(energy.ten_years.p50)),
                (text!("print-lender-p90-over-ten-years"), kwh(energy.ten_years.p90)),
                (text!("print-lender-p99-one-year"), kwh(energy.one_year.p99)),
            ]) }
            { loans(ui, outcome) }
            { cash_and_service(ui, &debt) }
            <h3>{ text!("print-lender-downside-cases") }</h3>
            { downside(ui, session, outcome) }
            { basis::warnings(ui, session, &option) }
            <h3>{ text!("print-lender-sources-and-uses") }</h3>
            { table(outcome, "sources_and_uses").map(|table| tables::years_across(ui, &table, &source("sources_and_uses"), false)) }
            <h3>{ text!("print-lender-debt-year-year", symbol = ui.locale.symbol()) }</h3>
            <p class="help">{ debt.note }</p>
            { tables::years_down(ui, &debt, &source("debt"), false) }
            { basis::assumptions(ui, session, &option, &[]) }
        </>
    };
    Ok(super::document(ui, session, text!("print-lender-summary-for-lenders"), contents))
}
