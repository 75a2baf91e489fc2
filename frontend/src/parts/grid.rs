//! A table of figures, which can be taken away as those figures.

use super::cell::Cell;
use super::take;
use crate::browser;
use messages::Figure;
use yew::prelude::*;

#[derive(Clone)]
pub(crate) struct Row {
    /// `total`, `memo`, `heading` or nothing.
    class: &'static str,
    label: Cell,
    /// Drawn between the label and the figures.
    bar: Option<Html>,
    cells: Vec<Cell>,
}

pub(crate) struct Grid {
    key: Option<String>,
    class: &'static str,
    caption: Html,
    as_cards: bool,
    head: Vec<Cell>,
    rows: Vec<Row>,
}

impl Row {
    pub(crate) fn new<C: Into<Cell>>(
        label: impl Into<Cell>,
        cells: impl IntoIterator<Item = C>,
    ) -> Self {
        Self {
            class: "",
            label: label.into(),
            bar: None,
            cells: cells.into_iter().map(Into::into).collect(),
        }
    }

    /// It introduces the rows below it.
    pub(crate) fn heading(label: &str) -> Self {
        Self { class: "heading", label: label.into(), bar: None, cells: Vec::new() }
    }

    pub(crate) fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub(crate) fn with_bar(self, bar: Html) -> Self {
        Self { bar: Some(bar), ..self }
    }

    /// `labels` go with each cell, for a table that becomes cards on a phone.
    fn view(self, columns: usize, labels: &[AttrValue]) -> Html {
        let cell = |(at, cell): (usize, Cell)| {
            html! { <td data-label={labels.get(at + 1).cloned()}>{ cell.shown() }</td> }
        };
        let is_heading = self.cells.is_empty();
        html! {
            <tr class={self.class}>
                <th scope="row" colspan={is_heading.then_some("2")}>{ self.label.shown() }</th>
                if let Some(bar) = self.bar { <td class="bar">{ bar }</td> }
                if is_heading && columns > 2 { <td colspan={(columns - 2).to_string()} /> }
                { for self.cells.into_iter().enumerate().map(cell) }
            </tr>
        }
    }
}

impl Grid {
    pub(crate) fn new<C: Into<Cell>>(
        head: impl IntoIterator<Item = C>,
        rows: impl IntoIterator<Item = Row>,
    ) -> Self {
        Self {
            key: None,
            class: "figures",
            caption: Html::default(),

            as_cards: false,
            head: head.into_iter().map(Into::into).collect(),
            rows: rows.into_iter().collect(),
        }
    }

    /// Its `data-table`, for styles and tests.
    pub(crate) fn key(self, key: &str) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    pub(crate) fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    /// On a phone each row becomes a card, and nothing scrolls sideways.
    pub(crate) fn cards(self) -> Self {
        Self { as_cards: true, ..self }
    }
    pub(crate) fn caption(self, caption: Html) -> Self {
        Self { caption, ..self }
    }

    /// In a frame that scrolls, with buttons that take it away.
    pub(crate) fn view(self, label: &str) -> Html {
        self.framed(label, |table| scroller(label, table))
    }

    pub(crate) fn framed(self, label: &str, frame: impl FnOnce(Html) -> Html) -> Html {
        let figures = self.figures();
        let is_a_picture = self.rows.iter().any(|row| row.bar.is_some());
        let columns = self.head.len();

        let labelled = self.head.iter().filter(|_| self.as_cards);
        let labels: Vec<AttrValue> = labelled.map(|cell| cell.text().to_owned().into()).collect();
        let heading = |(at, cell): (usize, Cell)| {
            html! { <><th scope="col">{ cell.shown() }</th>if at == 0 && is_a_picture { <td class="bar" /> }</> }
        };
        let table = frame(html! {
            <table class={classes!(self.class, self.as_cards.then_some("cards"))} data-table={self.key}>
                { self.caption }
                if columns > 0 { <thead><tr>{ for self.head.into_iter().enumerate().map(heading) }</tr></thead> }
                <tbody>{ for self.rows.into_iter().map(|row| row.view(columns, &labels)) }</tbody>
            </table>
        });
        if is_a_picture {
            take::picture_and_table(label, figures, table)
        } else {
            take::table(label, figures, table)
        }
    }

    fn figures(&self) -> Vec<Vec<Figure>> {
        let head = self.head.iter().map(|cell| cell.figure.clone()).collect();
        let rows = self.rows.iter().map(|row| {
            [&row.label].into_iter().chain(&row.cells).map(|cell| cell.figure.clone()).collect()
        });
        Some(head).filter(|_| !self.head.is_empty()).into_iter().chain(rows).collect()
    }
}

/// Lets a wide table scroll sideways, by keyboard too. Enter and the arrows reach its amounts.
pub(crate) fn scroller(label: &str, table: Html) -> Html {
    html! {
        <div
            class="scroller"
            role="group"
            aria-label={label.to_owned()}
            tabindex="0"
            onkeydown={browser::move_in_table}
        >
            { table }
        </div>
    }
}
