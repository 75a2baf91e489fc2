//! One option as a workbook of live formulas.
//!
//! No formula for money is written here. The engine runs once and records its steps, and those
//! become the cells, so the workbook follows whatever parties and tiers the deal has.

mod checks;
mod formula;
mod members;
mod notes;
mod pages;
mod returns;
mod rows;
mod terms;

use crate::explain::Steps;
use finance_core::{Depth, Moment, Money, Number, Trace};
use messages::{Figure, Message, Text, say};
use model::Project;
use pages::Pages;
use simulation::{Energy, MoneyBasis, Outcome, Row, Table};
use terms::Graph;

const ABOUT: Text = Text("workbook-about");
const INPUTS: Text = Text("workbook-inputs");
const STATEMENTS: Text = Text("workbook-statements");
const DEBT: Text = Text("workbook-debt");
const WATERFALL: Text = Text("workbook-waterfall");
const PARTIES: Text = Text("workbook-parties");
const RETURNS: Text = Text("workbook-returns");
const MEMBERS: Text = Text("workbook-members");
const CHECKS: Text = Text("workbook-checks");
const OPERATIONS: Text = Text("workbook-operations");
const FUNDING: Text = Text("workbook-funding");
const TAX: Text = Text("workbook-tax");
const PARTNERS: Text = Text("workbook-partners");
const TAX_ROUNDS: Text = Text("workbook-tax-rounds");
const WORKINGS: Text = Text("workbook-workings");

/// Every yearly sheet has a label, a note, a figure for all years, and then the years from 0.
const ALL_YEARS: usize = 2;
const FIRST_YEAR: usize = 3;

/// An option's results, each with the step that gave it.
struct Recorded {
    outcome: Outcome,
    tables: Vec<Table>,
    /// In the order of the outcome's parties.
    flows: Vec<Vec<(Moment, Money)>>,
    discount_rate: Number,
    capitals: Vec<Money>,
    /// The first step that only reads the results.
    reading: usize,
}

impl Recorded {
    fn of(outcome: Outcome) -> Self {
        let accounts = &outcome.accounts;
        let discount_rate = accounts.settings.nominal_discount_rate();
        let reading = Number::ONE.called(|| ()).trace().index().unwrap_or_default();
        let mut tables = outcome.tables(MoneyBasis::Nominal);
        for table in &mut tables {
            table.rows.retain(|row| {
                row.key == "debt_cover" || matches!(row.values.first(), Some(Figure::Money(_)))
            });
        }
        tables.retain(|table| !table.rows.is_empty());
        let capitals = (0..outcome.classes.len()).map(|class| accounts.capital(class)).collect();
        Self { tables, flows: accounts.party_flows(), discount_rate, capitals, reading, outcome }
    }

    fn traces<'a>(&'a self, row: &'a Row) -> impl Iterator<Item = Trace> + 'a {
        row.values.iter().enumerate().map(|(year, value)| match value {
            Figure::Money(amount) => amount.trace(),
            _ => {
                self.outcome.accounts.project().debt_cover[year].map_or(Trace::NONE, Number::trace)
            }
        })
    }

    fn shown(&self) -> impl Iterator<Item = (usize, Trace)> {
        self.tables
            .iter()
            .flat_map(|table| &table.rows)
            .flat_map(|row| self.traces(row).enumerate())
    }

    /// What the sheets without year columns refer to.
    fn wanted(&self) -> Vec<(Option<usize>, Trace)> {
        let flows = self.flows.iter().flatten().map(|(when, net)| (Some(when.year()), net.trace()));
        let at_close = self.capitals.iter().copied().chain(checks::spare_at_close(&self.outcome));
        flows
            .chain(at_close.map(|amount| (Some(0), amount.trace())))
            .chain([(None, self.discount_rate.trace())])
            .collect()
    }
}

/// One option as an xlsx file, in live formulas with their results.
pub fn workbook(project: &Project, option: usize, energy: &Energy) -> Result<Vec<u8>, Message> {
    let impossible = |notices: Vec<model::Notice>| {
        notices
            .into_iter()
            .take(1)
            .fold(say!("workbook-option-no-results-yet"), |all, notice| all.then(notice.message))
    };
    let plain = simulation::evaluate(project, option, energy).map_err(impossible)?;
    let (recorded, workings) = finance_core::record(Depth::Formulas, || {
        simulation::evaluate(&project.with_named_inputs(), option, energy).map(Recorded::of)
    });
    let recorded = recorded.map_err(impossible)?;
    if !workings.is_complete() {
        return Err(say!("workbook-option-too-many-lines"));
    }
    let currency = project.settings.currency;
    let steps = Steps::new(workings, currency);
    let (years, shown): (Vec<usize>, Vec<Trace>) = recorded.shown().unzip();
    let wanted = recorded.wanted();
    let traces: Vec<Trace> = wanted.iter().map(|(_, trace)| *trace).collect();
    let (graph, places) =
        Graph::new(&steps, recorded.reading, &shown, &traces, currency.minor_digits() == 0);

    let mut roots: Vec<_> =
        places.iter().zip(years).filter_map(|(node, year)| Some(((*node)?, Some(year)))).collect();
    for (year, trace) in wanted {
        graph
            .term(trace)
            .iter()
            .for_each(|term| term.visit_cells(&mut |node| roots.push((node, year))));
    }
    let mut pages = Pages::new(&graph, &project.settings, &plain.accounts.calendar);
    let placed = pages.add_tables(&recorded.tables, places);
    pages.add_workings(rows::lines(&graph, &roots));
    let values = returns::add(&mut pages, &recorded, &placed);
    let members = members::add(&mut pages, &recorded, &plain, &placed);
    checks::add(&mut pages, &recorded, &placed, &values, &members);
    notes::add(&mut pages, project, option, &plain, energy);
    let sheets = serde_json::to_vec(&pages.finish()).unwrap_or_default();
    office::ask(office::Task::WriteWorkbook, &sheets)
}
