//! Sorts a table's rows into meters and registers, by the words and numbers beside their readings.

use crate::series::{Block, is_figure, unit_in_labels};
use crate::sheet::Row;
use crate::terms::{Flow, Term, terms};
use crate::vocabulary::Terms;
use messages::{Message, say, text};
use std::collections::{BTreeMap, BTreeSet};

/// A column with more different cells than this is no label.
const MOST_LABELS: usize = 2000;
const LONGEST_LABEL: usize = 80;

/// What rows that belong together say of themselves.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Label {
    pub flow: Flow,
    /// A position in [`Unit::ELECTRICITY`](crate::series::Unit::ELECTRICITY).
    pub unit: Option<usize>,
    pub is_other_commodity: bool,
    pub meter: String,
    /// A tariff's band or a register, within the meter.
    pub register: String,
    /// Its flow is that of headings that came again, which replace the first.
    pub is_of_a_block: bool,
}

impl Label {
    pub(super) fn terms(&self) -> Terms<Term> {
        let mut own = terms(&self.register);
        own.add(if self.register.is_empty() { &[] } else { &[Term::Band] });
        own
    }
}

pub(super) struct Labelled<'a> {
    pub rows: &'a [&'a Row],
    /// The time that each row starts at.
    pub starts: Vec<i64>,
    /// What any headings that came again above each say.
    pub blocks: &'a [Option<Block>],
    /// What the first headings say.
    pub first: Block,
    /// The columns whose words may say what a row holds, and those that may only tell rows apart.
    pub worded: Vec<usize>,
    pub others: Vec<usize>,
    /// One column of readings.
    pub readings: usize,
    /// A unit in a row is the whole row's. Beside several columns it may be only one's.
    pub has_row_units: bool,
}

impl Labelled<'_> {
    fn cells(&self, column: usize) -> Option<BTreeSet<&str>> {
        let mut cells = BTreeSet::new();
        let is_few = self.rows.iter().all(|row| {
            cells.insert(row.cell(column));
            cells.len() <= MOST_LABELS
        });
        is_few.then_some(cells)
    }

    fn by_words(&self) -> Vec<Label> {
        // The columns have the first headings' flow already, so only a block that goes another way has its own.
        let of_block = |at: usize| {
            let block = self.blocks.get(at).copied().flatten().unwrap_or(self.first);
            let flow = if block.flow == self.first.flow { Flow::Unsaid } else { block.flow };
            Label {
                flow,
                unit: None,
                is_other_commodity: block.is_other_commodity,
                meter: String::new(),
                register: String::new(),
                is_of_a_block: flow != Flow::Unsaid,
            }
        };
        let mut labels: Vec<Label> = (0..self.rows.len()).map(of_block).collect();
        for &column in &self.worded {
            let is_words = |cell: &&str| {
                cell.len() <= LONGEST_LABEL
                    && (!is_figure(cell)
                        || terms(cell).any(&[Term::Import, Term::Export, Term::OtherCommodity]))
            };
            let said: BTreeMap<&str, _> = (self.cells(column).unwrap_or_default().into_iter())
                .filter(is_words)
                .map(|cell| (cell, (terms(cell), unit_in_labels([cell].into_iter()))))
                .collect();
            // A column that says "m³" in every row belongs to the gas column beside it.
            let is_anothers = !self.has_row_units
                && said.values().all(|(terms, _)| terms.has(Term::OtherCommodity));
            for (row, label) in
                self.rows.iter().zip(&mut labels).filter(|_| !said.is_empty() && !is_anothers)
            {
                if let Some((terms, unit)) = said.get(row.cell(column)) {
                    label.flow = label.flow.in_row(Flow::of(terms));
                    label.unit = label.unit.or(unit.filter(|_| self.has_row_units));
                    label.is_other_commodity |= terms.any(&[Term::OtherCommodity, Term::Aside]);
                }
            }
        }
        labels
    }

    /// The rows whose time an earlier one of their kind has. `also` tells rows apart further.
    fn repeats<'r>(&'r self, labels: &'r [Label], also: Option<usize>) -> Vec<(usize, usize)> {
        let mut seen = BTreeMap::new();
        let earlier = |at: usize| {
            let key = (self.starts[at], &labels[at], also.map(|column| self.rows[at].cell(column)));
            Some((at, seen.insert(key, at)?))
        };
        (0..labels.len()).filter(|&at| !labels[at].is_other_commodity).filter_map(earlier).collect()
    }

    /// More than clocks that go back and downloads that overlap a little would give.
    fn are_many(&self, repeats: usize) -> bool {
        20 * repeats > self.rows.len() && repeats > 4
    }

    /// The places of the rows under each label, without those for gas or water.
    pub(super) fn groups(&self) -> Result<Vec<(Label, Vec<usize>)>, Message> {
        let mut labels = self.by_words();
        let mut repeats = self.repeats(&labels, None);
        for _ in 0..3 {
            let Some(column) = self.best_divider(&labels, repeats.len()) else { break };
            let is_band = |cell: &&str| terms(cell).any(&[Term::Band, Term::Total]);
            let are_bands = self.cells(column).unwrap_or_default().iter().any(is_band);
            for (row, label) in self.rows.iter().zip(&mut labels) {
                let name = if are_bands { &mut label.register } else { &mut label.meter };
                *name = format!("{name} {}", row.cell(column)).trim().into();
            }
            repeats = self.repeats(&labels, None);
        }
        let figure = |at: usize| self.rows[at].cell(self.readings);
        repeats.retain(|&(at, earlier)| figure(at) != figure(earlier));
        if self.are_many(repeats.len()) {
            if self.blocks.iter().all(Option::is_none) {
                let (row, count) = (self.rows[repeats[0].0].line, repeats.len() - 1);
                return Err(say!("import-meter-row-time-already-another", row, count));
            }
            self.number_blocks(&mut labels);
        }
        let mut groups = BTreeMap::<Label, Vec<usize>>::new();
        for (at, label) in
            labels.into_iter().enumerate().filter(|(_, label)| !label.is_other_commodity)
        {
            groups.entry(label).or_default().push(at);
        }
        if groups.len() > MOST_LABELS {
            return Err(say!("import-meter-too-many-meters", most = MOST_LABELS));
        }
        let mut groups: Vec<_> = groups.into_iter().collect();
        groups.sort_by_key(|(_, places)| places[0]);
        Ok(groups)
    }

    /// The column that best tells apart rows for one time, if any clearly does.
    fn best_divider(&self, labels: &[Label], repeats: usize) -> Option<usize> {
        let columns =
            self.worded.iter().chain(&self.others).copied().filter(|_| self.are_many(repeats));
        let is_label = |&column: &usize| {
            self.cells(column)
                .is_some_and(|cells| cells.len() > 1 && 4 * cells.len() <= self.rows.len())
        };
        let left = columns
            .filter(is_label)
            .take(12)
            .map(|column| (self.repeats(labels, Some(column)).len(), column));
        left.min_by_key(|found| found.0)
            .filter(|&(left, _)| 4 * left <= 3 * repeats)
            .map(|found| found.1)
    }

    /// Blocks under headings that are all alike are told apart by which comes first for each time.
    fn number_blocks(&self, labels: &mut [Label]) {
        let mut counts = BTreeMap::<(i64, Label), usize>::new();
        for (label, &start) in labels.iter_mut().zip(&self.starts) {
            let count = counts.entry((start, label.clone())).or_default();
            *count += 1;
            label.meter = text!("import-meter-block", number = *count);
        }
    }
}
