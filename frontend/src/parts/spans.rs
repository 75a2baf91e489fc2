//! A chart of bars that lie across the page, one to a row. It is also the table of its own figures.

use super::{tables, take};
use yew::prelude::*;

pub(crate) struct Span {
    pub from: f64,
    pub to: f64,
    pub colour: &'static str,
}

pub(crate) struct Row {
    pub class: &'static str,
    pub label: Html,
    pub spans: Vec<Span>,
    pub figures: Vec<Html>,
}

/// A line is drawn at `mark`.
pub(crate) fn view(key: &'static str, headings: &[&str], rows: Vec<Row>, mark: f64) -> Html {
    let ends = || rows.iter().flat_map(|row| &row.spans).flat_map(|span| [span.from, span.to]);
    let (low, high) = (ends().fold(mark, f64::min), ends().fold(mark, f64::max));
    let across = |length: f64| format!("{:.2}%", 100.0 * length / (high - low).max(1e-12));
    let row = |row: Row| {
        let bars = row.spans.iter().map(|span| {
            html! { <rect class={span.colour} y="3" height="14" x={across(span.from.min(span.to) - low)} width={across((span.to - span.from).abs())} /> }
        });
        html! {
            <tr class={row.class}>
                <th scope="row">{ row.label }</th>
                <td class="bar"><svg width="100%" height="20" aria-hidden="true">{ for bars }<line x1={across(mark - low)} x2={across(mark - low)} y2="20" /></svg></td>
                for figure in row.figures { <td>{ figure }</td> }
            </tr>
        }
    };
    let head = html! {
        <thead><tr>
            <th scope="col">{ headings[0] }</th><td class="bar" />
            for heading in &headings[1..] { <th scope="col">{ *heading }</th> }
        </tr></thead>
    };
    let table = html! { <table class="spans" data-table={key}>{ head }<tbody>{ for rows.into_iter().map(row) }</tbody></table> };
    take::around(headings[0], &take::BOTH, tables::bare_scroller(headings[0], table))
}
