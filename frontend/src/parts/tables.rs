//! Charts' and results' figures as tables, and the parts of tables that hold controls.

use super::cell::Cell;
use super::chart::{Chart, year_names};
use super::explain::{Source, amount_in};
use super::grid::{Grid, Row};
use crate::ui::Ui;
use messages::{Figure, text};
use simulation::{RowStyle, Table};
use yew::prelude::*;

pub(crate) fn head<L: Into<Html>>(labels: impl IntoIterator<Item = L>) -> Html {
    html! {
        <thead>
            <tr>{ for labels.into_iter().map(|label| html! { <th scope="col">{ label.into() }</th> }) }</tr>
        </thead>
    }
}

/// For a table that is not a [`Grid`].
pub(crate) fn row<C: Into<Html>>(
    class: &'static str,
    label: impl Into<Html>,
    cells: impl IntoIterator<Item = C>,
) -> Html {
    html! {
        <tr {class}>
            <th scope="row">{ label.into() }</th>
            { for cells.into_iter().map(|cell| html! { <td>{ cell.into() }</td> }) }
        </tr>
    }
}

/// Charts' figures, folded away. Each comes with the full names of its columns.
pub(crate) fn of_charts(charts: &[(&Chart, Vec<String>)]) -> Html {
    let table = |(chart, names): &(&Chart, Vec<String>)| {
        let cell = |value: f64| {
            if value.abs() >= 100.0 {
                Cell::whole(value)
            } else {
                Cell::rough((value * 100.0).round() / 100.0)
            }
        };
        let rows = names.iter().enumerate().map(|(column, name)| {
            Row::new(name, chart.series.iter().map(|series| cell(series.values[column])))
        });
        let head = [chart.title]
            .into_iter()
            .chain(chart.series.iter().map(|series| series.label.as_str()));
        Grid::new(head, rows).class("figures narrow").view(chart.title)
    };
    html! {
        <details class="in-figures">
            <summary>{ text!("tables-same-figures") }</summary>
            <div class="charts">{ for charts.iter().map(table) }</div>
        </details>
    }
}

pub(crate) fn of_yearly_chart(ui: &Ui, chart: &Chart, first_year: usize) -> Html {
    of_charts(&[(chart, year_names(ui, first_year, chart.axis.labels.len()))])
}

/// A chart by year, as bars and in figures.
pub(crate) fn yearly_bars(ui: &Ui, chart: &Chart, first_year: usize) -> Html {
    html! { <>{ chart.bars() }{ of_yearly_chart(ui, chart, first_year) }</> }
}

fn year_count(table: &Table) -> usize {
    table.rows.first().map_or(0, |row| row.values.len())
}

fn cell(
    ui: &Ui,
    (table, source): (&Table, &Source<Table>),
    (line, year): (usize, usize),
    exact: bool,
) -> Cell {
    let value = &table.rows[line].values[year];
    let figure = match amount_in(value) {
        Some(amount) if amount.exact().is_zero() => return Cell::blank(),
        Some(amount) if !exact => Figure::Whole(amount.as_f64().round() + 0.0),
        _ => value.clone(),
    };
    let cell = Cell::new(ui.locale.cell(value, exact), figure);
    if amount_in(value).is_none() {
        return cell;
    }
    let source = source.clone();
    cell.explained_in_results(ui, move |outcome| {
        amount_in(source(outcome)?.rows.get(line)?.values.get(year)?)
    })
}

/// One column for each year.
pub(crate) fn years_across(ui: &Ui, table: &Table, source: &Source<Table>, exact: bool) -> Html {
    let years = (0..year_count(table)).map(|year| ui.locale.year_heading(year));
    let rows = table.rows.iter().enumerate().map(|(at, line)| {
        let class = match line.style {
            RowStyle::Total => "total",
            RowStyle::Memo => "memo",
            _ => "",
        };
        Row::new(
            &line.label,
            (0..line.values.len()).map(|year| cell(ui, (table, source), (at, year), exact)),
        )
        .class(class)
    });
    let head = [text!("tables-in", symbol = ui.locale.symbol())].into_iter().chain(years);
    Grid::new(head, rows).key(table.key).view(&table.title)
}

/// One row for each year.
pub(crate) fn years_down(ui: &Ui, table: &Table, source: &Source<Table>, exact: bool) -> Html {
    let rows = (0..year_count(table)).map(|year| {
        Row::new(
            ui.locale.year_heading(year),
            (0..table.rows.len()).map(|line| cell(ui, (table, source), (line, year), exact)),
        )
    });
    let head =
        [text!("chart-year")].into_iter().chain(table.rows.iter().map(|line| line.label.as_str()));
    let title = if table.title.is_empty() { text!("tables-payments") } else { &table.title };
    Grid::new(head, rows)
        .key(table.key)
        .class("figures narrow")
        .view(&text!("tables-by-year", title))
}
