//! A chart of bars that lie across the page, one to a row. It is also the table of its own figures.

use super::cell::Cell;
use super::grid::{self, Grid};
use yew::prelude::*;

pub(crate) struct Span {
    pub from: f64,
    pub to: f64,
    pub colour: &'static str,
}

pub(crate) struct Row {
    pub class: &'static str,
    pub label: Cell,
    pub spans: Vec<Span>,
    pub figures: Vec<Cell>,
}

/// A line is drawn at `mark`.
pub(crate) fn view(key: &'static str, headings: &[&str], rows: Vec<Row>, mark: f64) -> Html {
    let ends = || rows.iter().flat_map(|row| &row.spans).flat_map(|span| [span.from, span.to]);
    let (low, high) = (ends().fold(mark, f64::min), ends().fold(mark, f64::max));
    let across = |length: f64| format!("{:.2}%", 100.0 * length / (high - low).max(1e-12));
    let row = |row: Row| {
        let bars = row.spans.iter().map(|span| {
            html! {
                <rect
                    class={span.colour}
                    y="3"
                    height="14"
                    x={across(span.from.min(span.to) - low)}
                    width={across((span.to - span.from).abs())}
                />
            }
        });
        let at_mark = across(mark - low);
        let bar = html! {
            <svg width="100%" height="20" aria-hidden="true">
                { for bars }
                <line x1={at_mark.clone()} x2={at_mark} y2="20" />
            </svg>
        };
        grid::Row::new(row.label, row.figures).class(row.class).with_bar(bar)
    };
    Grid::new(headings.iter().copied(), rows.into_iter().map(row))
        .key(key)
        .class("spans")
        .view(headings[0])
}
