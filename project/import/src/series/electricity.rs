//! Which of a table's columns of electricity to read, and in what unit.

use super::cells::{SAMPLE_ROWS, typical};
use super::columns::{Column, Flow, Measured, is_not_a_reading, is_other_commodity};
use super::{SeriesImport, Unit};
use crate::sheet::{Row, words};
use messages::{DecimalMark, number};
use model::FileKind;
use model::readings::Remark;

/// A whole number this long is a meter's or an account's.
const DIGITS_IN_AN_ID: usize = 7;

/// The unit that a title gives, as in "Use in Wh", "Unit: kW" or a cell of its own.
pub(crate) fn unit_in_titles(titles: &[Row]) -> Option<usize> {
    titles.iter().flat_map(Row::cells).find_map(|cell| {
        let said = format!(" in {}", words(cell));
        let after = [" in ", " unit ", " units "].into_iter().flat_map(|lead| {
            said.match_indices(lead).map(move |(at, lead)| at + lead.len()).collect::<Vec<_>>()
        });
        after.into_iter().find_map(|at| {
            Unit::named(Unit::ELECTRICITY, said[at..].split(' ').next().unwrap_or_default())
        })
    })
}

/// The unit that a row's own words give, as in a "Units" column.
pub(crate) fn unit_in_labels<'a>(cells: impl Iterator<Item = &'a str>) -> Option<usize> {
    cells
        .filter(|cell| cell.starts_with(char::is_alphabetic))
        .find_map(|cell| Unit::named(Unit::ELECTRICITY, &words(cell)))
}

impl SeriesImport {
    fn sample_rows(&self) -> &[Row] {
        &self.rows()[..self.rows().len().min(SAMPLE_ROWS)]
    }

    /// A lone column of figures can only be the readings.
    pub(super) fn take_lone_column(&mut self, titles: &[Row]) {
        let sample = self.sample_rows();
        let is_id = |cell: &str| {
            cell.len() >= DIGITS_IN_AN_ID && cell.bytes().all(|byte| byte.is_ascii_digit())
        };
        let could_be = |&at: &usize| {
            typical(sample, at).is_some()
                && !is_not_a_reading(&self.columns[at].heading)
                && !is_other_commodity(sample[0].cell(at + 1))
                && !sample
                    .iter()
                    .all(|row| is_id(row.cell(at)) && row.cell(at) == sample[0].cell(at))
        };
        let spare: Vec<usize> = self.all(Measured::Ignored).filter(could_be).collect();
        if let (&[at], false) = (&spare[..], self.has_readings()) {
            let heading = self.columns[at].heading.clone();
            let unit = Unit::named(Unit::ELECTRICITY, &words(&heading))
                .or_else(|| unit_in_labels(sample[0].cells()))
                .or_else(|| unit_in_titles(titles))
                .or(Unit::named(Unit::ELECTRICITY, if self.is_stamped() { "kwh" } else { "kw" }));
            self.columns[at] =
                Column { unit: unit.unwrap_or(0), ..Column::new(&heading, Measured::Electricity) };
        }
    }

    /// Keeps the column that suits the kind of file. Peak and off-peak columns, of which only
    /// one runs at a time, are all kept.
    pub(super) fn choose_electricity(&mut self) {
        let order = match self.kind {
            FileKind::Load => [Flow::Used, Flow::Imported, Flow::Unsaid, Flow::Metered, Flow::Made],
            _ => [Flow::Metered, Flow::Made, Flow::Unsaid, Flow::Used, Flow::Imported],
        };
        for &at in &self.rivals {
            self.columns[at].measured = Measured::Electricity;
        }
        let rank = |at: usize| {
            let flow = Flow::of(&self.columns[at].heading);
            (order.iter().position(|&other| other == flow), !self.columns[at].unit().is_amount)
        };
        let best = self.rivals.iter().map(|&at| rank(at)).min();
        let mut kept: Vec<usize> =
            self.rivals.iter().copied().filter(|&at| Some(rank(at)) == best).collect();
        let runs = |row: &Row, at: usize| {
            number::read(row.cell(at), Some(DecimalMark::Point)).is_ok_and(|value| !value.is_zero())
        };
        let take_turns = self
            .rows()
            .iter()
            .all(|row| kept.len() > 1 && kept.iter().filter(|&&at| runs(row, at)).count() <= 1);
        if !take_turns || self.kind != FileKind::Load {
            kept.truncate(1);
        }
        for &at in self.rivals.iter().filter(|at| !kept.contains(at)) {
            self.columns[at].measured = Measured::Ignored;
        }
    }

    /// By number, since a heading may hold a name or an account.
    pub(crate) fn choice_remark(&self) -> Option<Remark> {
        let read = self.all(Measured::Electricity).map(|at| at + 1).collect();
        (self.rivals.len() > 1).then_some(Remark::Columns { read, of: self.rivals.len() })
    }
}
