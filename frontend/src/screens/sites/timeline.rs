//! When each site runs, and each offer, loan and contract lasts.

use crate::parts::spans::{self, Row, Span};
use crate::parts::{chart, member};
use crate::state::Session;
use crate::ui::Ui;
use messages::text;
use simulation::{MoneyBasis, Outcome, Role, RowStyle};
use yew::prelude::*;

/// The first and last years in which money moves.
fn active_years(by_year: &[f64]) -> Option<[usize; 2]> {
    let moves = |amount: &f64| *amount != 0.0;
    Some([by_year.iter().position(moves)?, by_year.iter().rposition(moves)?])
}

pub(super) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let row = |label: String, colour, [first, last]: [i16; 2]| Row {
        class: "",
        label: label.into(),
        spans: vec![Span { from: first.into(), to: f64::from(last) + 1.0, colour }],
        figures: vec![first.to_string().into(), last.to_string().into()],
    };
    let on_the_calendar = |years: [usize; 2]| years.map(|year| ui.locale.year_number(year) as i16);
    let sites = outcome.sites.iter().map(|site| {
        row(site.name.clone(), "c-community", [site.first_day.year(), site.last_day.year()])
    });
    let funders = outcome.parties.iter().filter_map(|party| {
        let label = match party.role {
            Role::Members => text!("timeline-offer", name = party.name),
            Role::Lender | Role::Lessor => text!("timeline-loan", name = party.name),
            _ => return None,
        };
        let by_year: Vec<f64> = party.returns.by_year.iter().map(|sum| sum.as_f64()).collect();
        Some(row(label, chart::colour_of(party.role), on_the_calendar(active_years(&by_year)?)))
    });
    let cash = outcome.tables(MoneyBasis::Nominal).into_iter().find(|table| table.key == "cash");
    let income = cash.iter().flat_map(|table| &table.rows);
    let lines = || session.project.sites().flat_map(|site| &site.income.lines);
    let is_income = |row: &&simulation::Row| {
        lines().any(|line| !line.name.is_empty() && row.label.contains(&line.name))
    };
    let contracts =
        income.filter(|row| row.style == RowStyle::Item).filter(is_income).filter_map(|line| {
            let years = on_the_calendar(active_years(&member::amounts(line))?);
            Some(row(line.label.clone(), "c-costs", years))
        });
    let rows: Vec<Row> = sites.chain(funders).chain(contracts).collect();
    let start = ui.locale.year_number(0) as f64;
    let head = [text!("timeline-title"), text!("timeline-from"), text!("timeline-until")];
    html! { <><h2>{ text!("timeline-what-runs-when") }</h2>{ spans::view("timeline", &head, rows, start) }</> }
}
