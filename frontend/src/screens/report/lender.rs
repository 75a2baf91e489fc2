//! What a bank asks first.

use super::{basis, cover, facts, kwh};
use crate::parts::cell::Cell;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::explain::Source;
use crate::parts::grid::{Grid, Row};
use crate::parts::{member, tables};
use crate::screens::{results, summary};
use crate::state::Session;
use crate::ui::Ui;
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
            .map_or(text!("print-lender-varies").into(), |payment| Cell::round_money(ui, payment));
        Row::new(
            &loan.lender,
            [
                Cell::round_money(ui, loan.amount),
                Cell::of(ui, share),
                payment,
                Cell::round_money(ui, loan.unpaid_at_end),
            ],
        )
    });
    let head = [
        text!("print-lender-lender-order-rank"),
        text!("print-lender-amount"),
        text!("print-lender-of-the-cost"),
        text!("print-lender-yearly-payment"),
        text!("print-lender-unpaid-end"),
    ];
    Grid::new(head, rows).key("loans").view(text!("print-lender-loans"))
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
    let axis = chart::years(ui, 1, series[0].values.len());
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
        let cover = Cell::of(ui, outcome.min_debt_cover.map_or(Figure::Blank, Figure::Ratio));
        Row::new(
            name,
            [cover, short.map_or_else(Cell::blank, |short| Cell::round_money(ui, short))],
        )
        .class(class)
    };
    let shocked = analysis::every_shock(
        &session.project,
        session.project.selected_option(),
        &session.energy,
        planned,
    );
    let rows =
        shocked.iter().map(|shocked| row("", ui.locale.say(&shocked.name), &shocked.outcome));
    let head = [
        text!("print-lender-case"),
        text!("print-lender-lowest-cover-dscr"),
        text!("print-lender-cash-runs-short"),
    ];
    let as_planned = row("total", text!("print-lender-as-planned").into(), planned);
    Grid::new(head, [as_planned].into_iter().chain(rows))
        .key("downside")
        .view(text!("print-lender-downside-cases"))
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
                (text!("print-lender-output-p50"), kwh(energy.total(&session.project, |site| site.ten_years.p50))),
                (
                    text!("print-lender-p90-over-ten-years"),
                    kwh(energy.total(&session.project, |site| site.ten_years.p90)),
                ),
                (text!("print-lender-p99-one-year"), kwh(energy.total(&session.project, |site| site.one_year.p99))),
            ]) }
            { loans(ui, outcome) }
            { cash_and_service(ui, &debt) }
            <h3>{ text!("print-lender-downside-cases") }</h3>
            { downside(ui, session, outcome) }
            { basis::warnings(ui, session, &option) }
            <h3>{ text!("print-lender-sources-and-uses") }</h3>
            { table(outcome, "sources_and_uses")
                .map(|table| tables::years_across(ui, &table, &source("sources_and_uses"), false)) }
            <h3>{ text!("print-lender-debt-year-year", symbol = ui.locale.symbol()) }</h3>
            <p class="help">{ debt.note }</p>
            { tables::years_down(ui, &debt, &source("debt"), false) }
            { basis::assumptions(ui, session, &option, &[]) }
        </>
    };
    Ok(super::document(ui, session, text!("print-lender-summary-for-lenders"), contents))
}
