//! Tables of figures.

use super::chart::{Chart, year_names};
use super::explain::{Source, amount_in};
use super::take;
use crate::ui::Ui;
use crate::{browser, locale};
use messages::text;
use simulation::{RowStyle, Table};
use yew::prelude::*;

/// Lets a wide table scroll sideways, by keyboard too. Enter and the arrows reach its amounts.
pub(crate) fn bare_scroller(label: &str, table: Html) -> Html {
    html! { <div class="scroller" role="group" aria-label={label.to_owned()} tabindex="0" onkeydown={browser::move_in_table}>{ table }</div> }
}

/// The same, with buttons that take the table away.
pub(crate) fn scroller(label: &str, table: Html) -> Html {
    take::around(label, &take::TABLE, bare_scroller(label, table))
}

pub(crate) fn head<L: Into<Html>>(labels: impl IntoIterator<Item = L>) -> Html {
    html! { <thead><tr>{ for labels.into_iter().map(|label| html! { <th scope="col">{ label.into() }</th> }) }</tr></thead> }
}

pub(crate) fn row<C: Into<Html>>(
    class: &'static str,
    label: impl Into<Html>,
    cells: impl IntoIterator<Item = C>,
) -> Html {
    html! { <tr {class}><th scope="row">{ label.into() }</th>{ for cells.into_iter().map(|cell| html! { <td>{ cell.into() }</td> }) }</tr> }
}

/// Charts' figures, folded away. Each comes with the full names of its columns.
pub(crate) fn of_charts(charts: &[(&Chart, Vec<String>)]) -> Html {
    let table = |(chart, names): &(&Chart, Vec<String>)| {
        let cell = |value: f64| {
            if value.abs() >= 100.0 {
                locale::whole(value)
            } else {
                locale::rough((value * 100.0).round() / 100.0)
            }
        };
        let rows = names.iter().enumerate().map(|(column, name)| {
            row("", name, chart.series.iter().map(|series| cell(series.values[column])))
        });
        let head = head(
            [chart.title]
                .into_iter()
                .chain(chart.series.iter().map(|series| series.label.as_str())),
        );
        scroller(
            chart.title,
            html! { <table class="figures narrow">{ head }<tbody>{ for rows }</tbody></table> },
        )
    };
    html! { <details class="in-figures"><summary>{ text!("tables-same-figures") }</summary><div class="charts">{ for charts.iter().map(table) }</div></details> }
}

pub(crate) fn of_yearly_chart(chart: &Chart, first_year: usize) -> Html {
    of_charts(&[(chart, year_names(first_year, chart.axis.1.len()))])
}

/// A chart by year, as bars and in figures.
pub(crate) fn yearly_bars(chart: &Chart, first_year: usize) -> Html {
    html! { <>{ chart.bars() }{ of_yearly_chart(chart, first_year) }</> }
}

fn year_count(table: &Table) -> usize {
    table.rows.first().map_or(0, |row| row.values.len())
}

fn cell(
    ui: &Ui,
    (table, source): (&Table, &Source<Table>),
    (line, year): (usize, usize),
    exact: bool,
) -> Html {
    let value = &table.rows[line].values[year];
    let source = source.clone();
    match (ui.locale.cell(value, exact), amount_in(value)) {
        (text, Some(_)) => ui.why_result(text, move |outcome| {
            amount_in(source(outcome)?.rows.get(line)?.values.get(year)?)
        }),
        (text, None) => text.into(),
    }
}

/// One column for each year.
pub(crate) fn years_across(ui: &Ui, table: &Table, source: &Source<Table>, exact: bool) -> Html {
    let years = (0..year_count(table)).map(|year| text!("page-year", year));
    let rows = table.rows.iter().enumerate().map(|(at, line)| {
        let class = match line.style {
            RowStyle::Total => "total",
            RowStyle::Memo => "memo",
            _ => "",
        };
        row(
            class,
            &line.label,
            (0..line.values.len()).map(|year| cell(ui, (table, source), (at, year), exact)),
        )
    });
    let head = head([text!("tables-in", symbol = ui.locale.symbol())].into_iter().chain(years));
    scroller(
        &table.title,
        html! { <table class="figures" data-table={table.key}>{ head }<tbody>{ for rows }</tbody></table> },
    )
}

/// One row for each year.
pub(crate) fn years_down(ui: &Ui, table: &Table, source: &Source<Table>, exact: bool) -> Html {
    let rows = (0..year_count(table)).map(|year| {
        row(
            "",
            year,
            (0..table.rows.len()).map(|line| cell(ui, (table, source), (line, year), exact)),
        )
    });
    let head = head(
        [text!("chart-year")].into_iter().chain(table.rows.iter().map(|line| line.label.as_str())),
    );
    scroller(
        &text!(
            "tables-by-year",
            title = if table.title.is_empty() { text!("tables-payments") } else { &table.title }
        ),
        html! { <table class="figures narrow" data-table={table.key}>{ head }<tbody>{ for rows }</tbody></table> },
    )
}
