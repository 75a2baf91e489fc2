//! The sheets as they are filled, and where each cell has gone.

use super::formula::{self, Address};
use super::rows::Line;
use super::terms::{Graph, Term};
use super::*;
use messages::{Text, text};
use model::caption::{Caption, Shape};
use model::file::settings::Settings;
use office::{Cell, Content, Look, Sheet};
use simulation::RowStyle;

pub(super) const PERCENT: &str = "0.00%";
const NUMBER: &str = "#,##0.0####";

/// In order, each with what it holds.
pub(super) const SHEETS: [(Text, Text); 15] = [
    (ABOUT, Text::NONE),
    (INPUTS, Text("workbook-change-yellow-cells-grey")),
    (STATEMENTS, Text("workbook-projects-cash-yearly-statements")),
    (DEBT, Text("workbook-what-owed-paid-each")),
    (WATERFALL, Text("workbook-each-years-cash-spent")),
    (PARTIES, Text("workbook-what-each-party-pays")),
    (RETURNS, Text("workbook-each-partys-payments-day")),
    (MEMBERS, Text("workbook-each-members-part-what")),
    (CHECKS, Text("workbook-each-difference-should-under")),
    (OPERATIONS, Text("workbook-income-costs-line-line")),
    (FUNDING, Text("workbook-who-provides-money-build")),
    (TAX, Text("workbook-depreciation-credits-each-taxpayers")),
    (PARTNERS, Text("workbook-partners-stages-accounts")),
    (TAX_ROUNDS, Text("workbook-tax-leaves-less-payments")),
    (WORKINGS, Text("workbook-subtotals-statements")),
];

enum Slot {
    Ready(Cell),
    Node(usize, Look, &'static str),
}

/// One row of a table, where it was put.
pub(super) struct Placed<'a> {
    pub table: &'a Table,
    pub row: &'a Row,
    /// Of year 0.
    pub start: Address,
}

impl Placed<'_> {
    pub(super) fn in_year(&self, year: usize) -> Address {
        Address { column: FIRST_YEAR + year, ..self.start }
    }

    /// All its years, from another sheet.
    pub(super) fn range(&self) -> String {
        let last = self.in_year(self.row.values.len() - 1);
        format!("{}:{}", self.start.seen_from(Text::NONE), last.seen_from(last.sheet))
    }
}

pub(super) struct Pages<'a> {
    graph: &'a Graph<'a>,
    pub settings: &'a Settings,
    pub calendar: &'a model::Calendar,
    rows: [Vec<Vec<Slot>>; SHEETS.len()],
    addresses: Vec<Option<Address>>,
}

pub(super) fn text(text: impl Into<String>, look: Look) -> Cell {
    Cell(Content::Text(text.into()), look, String::new())
}

/// A heading over figures.
pub(super) fn column_heading(text: impl Into<String>) -> Cell {
    Cell(Content::Text(text.into()), Look::Heading, "@".into())
}

pub(super) fn number(value: f64, look: Look, digits: &str) -> Cell {
    Cell(Content::Number(value), look, digits.into())
}

pub(super) fn live(formula: String, result: impl ToString, look: Look, digits: &str) -> Cell {
    Cell(Content::Formula(formula, result.to_string()), look, digits.into())
}

fn home_of(table: &Table) -> Text {
    match table.key {
        "debt" => DEBT,
        "shares" => WATERFALL,
        "tax" => TAX,
        "partners" => PARTNERS,
        "party" => PARTIES,
        _ => STATEMENTS,
    }
}

impl<'a> Pages<'a> {
    pub(super) fn new(
        graph: &'a Graph<'a>,
        settings: &'a Settings,
        calendar: &'a model::Calendar,
    ) -> Self {
        Self {
            graph,
            settings,
            calendar,
            rows: Default::default(),
            addresses: vec![None; graph.nodes.len()],
        }
    }

    pub(super) fn money(&self) -> &'static str {
        match self.settings.currency.minor_digits() {
            0 => "#,##0;-#,##0;–",
            // Tiny remainders of float arithmetic show as nothing.
            _ => "[>=0.005]#,##0.00;[<=-0.005]-#,##0.00;–",
        }
    }

    pub(super) fn has(&self, sheet: Text) -> bool {
        SHEETS.iter().zip(&self.rows).any(|((name, _), rows)| *name == sheet && !rows.is_empty())
    }

    /// Opens the sheet if this is its first use.
    fn rows_of(&mut self, sheet: Text) -> &mut Vec<Vec<Slot>> {
        let at = SHEETS.iter().position(|(name, _)| *name == sheet).unwrap_or_default();
        if self.rows[at].is_empty() && sheet != ABOUT {
            let mut title = vec![text(sheet.get(), Look::Title)];
            if ![RETURNS, MEMBERS, CHECKS].contains(&sheet) {
                let years = (0..=self.calendar.years())
                    .map(|year| column_heading(self.calendar.heading(year)));
                let unit = text(
                    text!(
                        "workbook-in",
                        sheet = sheet.get(),
                        currency = self.settings.currency.code()
                    ),
                    Look::Heading,
                );
                title =
                    [unit, text("", Look::Heading), column_heading(text!("workbook-all-years"))]
                        .into_iter()
                        .chain(years)
                        .collect();
            }
            let opening = [title, vec![text(SHEETS[at].1.get(), Look::Note)]];
            self.rows[at] = opening.map(|row| row.into_iter().map(Slot::Ready).collect()).into();
        }
        &mut self.rows[at]
    }

    pub(super) fn next_row(&mut self, sheet: Text) -> usize {
        self.rows_of(sheet).len()
    }

    pub(super) fn push(&mut self, sheet: Text, cells: impl IntoIterator<Item = Cell>) {
        self.rows_of(sheet).push(cells.into_iter().map(Slot::Ready).collect());
    }

    pub(super) fn heading(&mut self, sheet: Text, title: &str) {
        self.push(sheet, []);
        self.push(sheet, [text(title, Look::Title)]);
    }

    fn place(&mut self, sheet: Text, column: usize, slot: Slot) {
        let row = self.next_row(sheet) - 1;
        if let Slot::Node(node, ..) = slot {
            self.addresses[node] = Some(Address { sheet, row, column });
        }
        let cells = &mut self.rows_of(sheet)[row];
        cells.resize_with(cells.len().max(column + 1), || Slot::Ready(Cell::default()));
        cells[column] = slot;
    }

    /// `nodes` are those of the tables' cells, in order.
    pub(super) fn add_tables<'t>(
        &mut self,
        tables: &'t [Table],
        nodes: Vec<Option<usize>>,
    ) -> Vec<Placed<'t>> {
        let mut nodes = nodes.into_iter();
        let mut placed = Vec::new();
        for table in tables {
            let sheet = home_of(table);
            self.heading(sheet, &table.title);
            self.push(sheet, [text(table.note, Look::Note)]);
            for row in &table.rows {
                let look = if row.style == RowStyle::Total { Look::Total } else { Look::Plain };
                let digits = if row.key == "debt_cover" { "0.00;-0.00;–" } else { self.money() };
                let start = Address { sheet, row: self.next_row(sheet), column: FIRST_YEAR };
                self.push(sheet, [row.label.as_str(), "", ""].map(|label| text(label, look)));
                for (year, node) in nodes.by_ref().take(row.values.len()).enumerate() {
                    let slot = node.map_or(Slot::Ready(number(0.0, look, digits)), |node| {
                        Slot::Node(node, look, digits)
                    });
                    self.place(sheet, FIRST_YEAR + year, slot);
                }
                placed.push(Placed { table, row, start });
            }
        }
        placed
    }

    pub(super) fn add_workings(&mut self, lines: Vec<Line>) {
        let mut section = [""; SHEETS.len()];
        for Line { sheet, label, cells } in lines {
            let node = &self.graph.nodes[cells[0].1];
            let is_money = self.graph.steps.step(node.trace).is_some_and(|step| step.is_money);
            let plain = if is_money { Caption::money("", "") } else { Caption::number("", "") };
            let caption = node.caption.as_ref().unwrap_or(&plain);
            let (look, title) = match &node.term {
                None if caption.is_input => (Look::Input, text!("workbook-inputs")),
                None => (Look::Value, text!("workbook-values-from-commonwatt")),
                Some(_) => (Look::Plain, text!("workbook-workings")),
            };
            let at = SHEETS.iter().position(|(name, _)| *name == sheet).unwrap_or_default();
            if std::mem::replace(&mut section[at], title) != title && self.next_row(sheet) > 2 {
                self.heading(sheet, title);
            }
            let digits = match caption.shape {
                Shape::Money => self.money(),
                Shape::Price => "0.0000",
                Shape::Percent => PERCENT,
                Shape::Whole => "#,##0",
                Shape::Number => NUMBER,
            };
            let unit = if caption.unit.is_empty() {
                String::new()
            } else {
                format!(" ({})", caption.unit)
            };
            let note = caption.path.as_deref().filter(|_| caption.is_input).unwrap_or(caption.rule);
            self.push(
                sheet,
                [text(label + &unit, Look::Plain), text(note, Look::Note), text("", Look::Plain)],
            );
            for (year, node) in cells {
                self.place(
                    sheet,
                    year.map_or(ALL_YEARS, |year| FIRST_YEAR + year),
                    Slot::Node(node, look, digits),
                );
            }
        }
    }

    fn write(&self, term: &Term, sheet: Text) -> String {
        formula::write(term, &|node| {
            self.addresses[node].map_or("NA()".into(), |address| address.seen_from(sheet))
        })
    }

    /// For a figure that was [wanted](Recorded::wanted), once the workings are placed.
    pub(super) fn formula(&self, trace: Trace, sheet: Text) -> String {
        self.graph.term(trace).map_or("0".into(), |term| self.write(term, sheet))
    }

    fn cell(&self, slot: Slot, sheet: Text) -> Cell {
        let (node, look, digits) = match slot {
            Slot::Ready(cell) => return cell,
            Slot::Node(node, look, digits) => (&self.graph.nodes[node], look, digits),
        };
        let steps = self.graph.steps;
        let value = steps.step(node.trace).map_or(0.0, |step| steps.value(step));
        match &node.term {
            None | Some(Term::Number(_)) => number(value, look, digits),
            Some(term) => live(self.write(term, sheet), value, look, digits),
        }
    }

    pub(super) fn finish(mut self) -> Vec<Sheet> {
        if !self.has(DEBT) {
            self.push(DEBT, [text(text!("workbook-option-no-debt"), Look::Plain)]);
        }
        let all = SHEETS.into_iter().zip(std::mem::take(&mut self.rows));
        let sheet = |((name, _), rows): ((Text, _), Vec<Vec<Slot>>)| {
            let (widths, frozen) = match name {
                ABOUT => (vec![24, 110], (0, 0)),
                RETURNS => (vec![24, 12, 16], (4, 1)),
                MEMBERS => (vec![30, 12, 16, 30, 14], (4, 1)),
                CHECKS => (vec![56, 16, 16, 80], (0, 0)),
                STATEMENTS | PARTIES => (vec![52, 2, 2, 14], (1, 1)),
                _ => (vec![58, 36, 14], (1, 1)),
            };
            let rows = rows
                .into_iter()
                .map(|row| row.into_iter().map(|slot| self.cell(slot, name)).collect());
            Sheet { name: name.get().into(), widths, frozen, rows: rows.collect() }
        };
        all.filter(|(_, rows)| !rows.is_empty()).map(sheet).collect()
    }
}
