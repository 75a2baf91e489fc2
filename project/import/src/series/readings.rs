//! A table's rows as stretches of time and plausible values.

use super::cells::{is_blank, is_figure};
use super::columns::Measured;
use super::stamps::{self, MINUTES_IN_DAY, Span, StampColumns};
use super::{SeriesImport, StampsMark, Unit};
use crate::sheet::Row;
use crate::terms::{Flow, Term, terms};
use crate::vocabulary::words;
use crate::{Choice, DateOrder, Refusal, Reply};
use messages::{DecimalMark, Message, decimal, number, say};
use model::FileKind;
use model::file::site::Timekeeping;
use model::readings::Remark;
use rust_decimal::Decimal;
use std::collections::{BTreeMap, BTreeSet};

/// Up to one reading in this many may be impossible. Any more, and the unit is wrong.
const SPIKES_ARE_RARER_THAN: usize = 200;
const SPIKE_TIMES_HIGH: f64 = 100.0;

pub(crate) struct Readings<'a> {
    import: &'a SeriesImport,
    pub rows: Vec<&'a Row>,
    pub spans: Vec<Span>,
    /// Empty for a table with no dates.
    pub stamps: Vec<i64>,
    /// For each row. None under the first headings.
    pub blocks: Vec<Option<Block>>,
    pub step_minutes: i64,
    /// How far into its step each reading's moment lies.
    pub minutes_into_step: f64,
    mark: Option<DecimalMark>,
}

/// What titles and headings that come again say of the rows below them.
#[derive(Clone, Copy)]
pub(crate) struct Block {
    pub flow: Flow,
    pub is_other_commodity: bool,
}
/// Rows, their stamps, and their blocks.
type Stamped<'a> = (Vec<&'a Row>, Vec<i64>, Vec<Option<Block>>);

/// One column, in SI units and as rates.
pub(crate) struct Values {
    pub values: Vec<Option<f64>>,
    pub spikes: Option<Remark>,
}

impl Values {
    pub(crate) fn present(&self) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().flatten().copied()
    }

    pub(crate) fn mean(&self) -> f64 {
        self.present().sum::<f64>() / self.present().count().max(1) as f64
    }
}

/// A figure that is followed by its column's own unit.
fn without_unit(cell: &str, unit: &Unit, mark: Option<DecimalMark>) -> Option<Decimal> {
    let (figure, after) = cell.split_at(cell.find(|c: char| c.is_alphabetic() || c == '°')?);
    Unit::named(&[*unit], &words(after)).and_then(|_| number::read(figure, mark).ok())
}

/// Electricity has no natural limit, so a code such as 9999 shows only beside the other readings.
fn metered_ceiling(values: &[Option<f64>]) -> f64 {
    let mut running: Vec<f64> =
        values.iter().flatten().copied().filter(|&value| value > 0.0).collect();
    running.sort_by(|a, b| b.total_cmp(a));
    running
        .get(running.len() / SPIKES_ARE_RARER_THAN)
        .map_or(f64::INFINITY, |high| high * SPIKE_TIMES_HIGH)
}

fn step_of(spans: &[Span]) -> i64 {
    stamps::usual_step(&spans.iter().map(|span| span.start).collect::<Vec<_>>())
}

fn which_order(stamps: &[[Option<i64>; 2]]) -> Refusal {
    let choice = |(at, order): (usize, DateOrder)| {
        let day = |stamp: Option<&[Option<i64>; 2]>| {
            stamps::date_of(stamp.and_then(|both| both[at]).unwrap_or(0))
        };
        let label =
            say!("import-doubt-dates-run", from = day(stamps.first()), to = day(stamps.last()));
        Choice { label, reply: Reply::Dates(order) }
    };
    let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
    Refusal::ask(say!("import-doubt-date-order"), orders.into_iter().enumerate().map(choice))
}

impl SeriesImport {
    /// Sunlight is placed in UTC where the stamps' offset changes with the seasons.
    pub(crate) fn is_read_in_utc(&self) -> bool {
        self.times == Some(Timekeeping::Utc) || self.follows_offsets()
    }

    fn follows_offsets(&self) -> bool {
        let has_offset = |at| self.sample(at).any(|cell| stamps::offset_minutes(cell).is_some());
        self.kind == FileKind::Weather
            && self.times == Some(Timekeeping::Clock)
            && self.first(Measured::Date).is_some_and(has_offset)
    }

    pub(crate) fn readings(&self) -> Result<Readings<'_>, Refusal> {
        let columns: Vec<usize> = (0..self.columns.len())
            .filter(|&at| self.columns[at].measured.plausible().is_some())
            .collect();
        let has_figure = |row: &Row| columns.iter().any(|&at| is_figure(row.cell(at)));
        let (rows, stamps, blocks) = if self.is_stamped() {
            self.stamped_rows(has_figure)?
        } else {
            let is_total =
                |row: &Row| !is_figure(row.cell(0)) && terms(row.cell(0)).has(Term::Total);
            let last = self
                .rows()
                .iter()
                .rposition(|row| has_figure(row) && !is_total(row))
                .map_or(0, |last| last + 1);
            (self.rows()[..last].iter().collect(), Vec::new(), vec![None; last])
        };
        if rows.is_empty() {
            return Err(say!("import-table-no-readings-were-found-check").into());
        }
        let spans = if self.is_stamped() {
            self.spans(&rows, &stamps)
        } else {
            stamps::from_new_year(rows.len()).ok_or_else(|| {
                let gap = rows.windows(2).find(|pair| pair[1].line > pair[0].line + 1);
                if let Some(gap) = gap.filter(|_| {
                    stamps::from_new_year(
                        (rows[rows.len() - 1].line + 1).saturating_sub(rows[0].line),
                    )
                    .is_some()
                }) {
                    return say!("import-table-row-reading-missing-fill", row = gap[0].line + 1);
                }
                say!("import-table-file-rows-readings-no", rows = rows.len())
            })?
        };
        let step_minutes = step_of(&spans);
        let minutes_into_step =
            match stamps.first().filter(|_| self.stamps_mark == StampsMark::Instant) {
                Some(first) => (first - spans[0].start) as f64,
                None => step_minutes as f64 / 2.0,
            };
        let spread = rows.iter().step_by(rows.len() / 500 + 1);
        let evident =
            number::evident_mark(spread.flat_map(|row| columns.iter().map(|&at| row.cell(at))));
        // Semicolons separate cells where the comma is the decimal mark.
        let has_comma = |row: &&Row| columns.iter().any(|&at| row.cell(at).contains(','));
        let is_continental = || self.sheet.0.is_semicolon_separated() && rows.iter().any(has_comma);
        let mark = evident
            .or(self.sheet.0.is_comma_separated().then_some(DecimalMark::Point))
            .or_else(|| is_continental().then_some(DecimalMark::Comma));
        Ok(Readings {
            import: self,
            rows,
            spans,
            stamps,
            blocks,
            step_minutes,
            minutes_into_step,
            mark,
        })
    }

    /// Rows with neither a stamp nor a figure are headings or notes, as is all after the last stamp.
    fn stamped_rows(&self, has_figure: impl Fn(&Row) -> bool) -> Result<Stamped<'_>, Refusal> {
        let columns = StampColumns::of(self);
        let mut both_ways: Vec<[Option<i64>; 2]> =
            self.rows().iter().map(|row| columns.read(row)).collect();
        if let Some(last) = both_ways.iter().rposition(|stamp| *stamp != [None; 2]) {
            both_ways.truncate(last + 1);
        }
        // Another table may follow, with dates of its own and no figures.
        let last_figure = self.rows().iter().rposition(&has_figure).unwrap_or(0);
        if let Some(headings) =
            both_ways.iter().skip(last_figure).position(|stamp| *stamp == [None; 2])
        {
            both_ways.truncate(last_figure + headings.max(1));
        }
        let order = self.date_order.map_or_else(|| self.evident_order(&both_ways), Ok)?;
        let with_offsets = self.first(Measured::Date).filter(|_| self.follows_offsets());
        let (mut rows, mut stamps, mut blocks) = Stamped::default();
        let (mut block, mut opening) = (None, None::<Block>);
        let mut said = BTreeMap::new();
        for (row, stamp) in self.rows().iter().zip(both_ways) {
            let stamp = stamp[usize::from(order == DateOrder::MonthFirst)];
            let is_total = || {
                columns
                    .text(row)
                    .iter()
                    .chain([&row.cell(0)])
                    .any(|cell| terms(cell).has(Term::Total))
            };
            match stamp.filter(|_| has_figure(row) || row.cell(0).split(' ').count() < 6) {
                Some(stamp) => {
                    let ahead = with_offsets.and_then(|at| stamps::offset_minutes(row.cell(at)));
                    rows.push(row);
                    stamps.push(stamp - ahead.unwrap_or(0));
                    block = opening.take().or(block);
                    blocks.push(block);
                }
                None if has_figure(row) && !is_total() && !self.repeats_a_title(row) => {
                    let written = columns.text(row).join(" ");
                    let fault = say!("import-table-not-date-time-like", written = written.as_str());
                    return Err(row.fault(fault).into());
                }
                None => {
                    // Under several headings, each column keeps its own flow.
                    let columns = if self.electric().count() == 1 {
                        row.width().min(20)
                    } else {
                        row.width().min(1)
                    };
                    for cell in row.cells().take(columns) {
                        let (flow, is_gas) = *said.entry(cell).or_insert_with(|| {
                            (Measured::from_heading(cell).flow(), terms(cell).has(Term::Gas))
                        });
                        if flow.is_some() || is_gas || self.repeats_a_title(row) {
                            let block = opening.get_or_insert(Block {
                                flow: Flow::Unsaid,
                                is_other_commodity: false,
                            });
                            block.flow = block.flow.in_row(flow.unwrap_or(Flow::Unsaid));
                            block.is_other_commodity |= is_gas;
                        }
                    }
                }
            }
        }
        Ok((rows, stamps, blocks))
    }

    /// With dots the day comes first, and twelve firsts of the month are a year.
    fn evident_order(&self, stamps: &[[Option<i64>; 2]]) -> Result<DateOrder, Refusal> {
        let has_dots = |at| self.sample(at).all(|cell| cell.contains('.'));
        let ends_in_december = |order: usize| {
            stamps.len() == 12
                && stamps[11][order].is_some_and(|last| stamps::date_of(last).month() == 12)
        };
        match () {
            () if !stamps::is_order_open(stamps) => Ok(stamps::likely_order(stamps)),
            () if self.first(Measured::Date).is_some_and(has_dots) => Ok(DateOrder::DayFirst),
            () if ends_in_december(0) != ends_in_december(1) => {
                Ok(if ends_in_december(0) { DateOrder::DayFirst } else { DateOrder::MonthFirst })
            }
            () => Err(which_order(stamps)),
        }
    }
    /// Bills last until their own last day, where a column gives it.
    fn spans(&self, rows: &[&Row], stamps: &[i64]) -> Vec<Span> {
        let mut spans = stamps::spans(stamps, self.stamps_mark);
        let is_end = |&at: &usize| {
            self.columns[at].terms.has(Term::End) && self.columns[at].terms.has(Term::Stamp)
        };
        let are_bills = self.stamps_mark == StampsMark::Start
            && spans.iter().all(|span| span.minutes > 2 * MINUTES_IN_DAY);
        if let Some(column) = self.all(Measured::Ignored).find(is_end).filter(|_| are_bills) {
            let end = |row: &Row, span: &Span| {
                let ends = stamps::moments(row.cell(column)).into_iter().flatten();
                ends.filter(|&end| end > span.start).min_by_key(|end| (end - span.end()).abs())
            };
            let ends: Vec<Option<i64>> =
                rows.iter().zip(&spans).map(|(row, span)| end(row, span)).collect();
            let starts: BTreeSet<i64> = stamps.iter().copied().collect();
            let last_day = if ends.iter().flatten().any(|end| starts.contains(end)) {
                0
            } else {
                MINUTES_IN_DAY
            };
            for (span, end) in spans.iter_mut().zip(ends) {
                span.minutes = end.map_or(span.minutes, |end| end + last_day - span.start);
            }
        }
        spans
    }
    /// As where several downloads are joined.
    fn repeats_a_title(&self, row: &Row) -> bool {
        let mut titles = self.sheet.0.rows[..self.first_row].iter().take(100);
        !is_figure(row.cell(0)) && titles.any(|title| title.cell(0) == row.cell(0))
    }
}

impl<'a> Readings<'a> {
    /// Only the rows at these places, with steps of their own.
    pub(crate) fn only(&self, places: &[usize]) -> Readings<'a> {
        let stamps: Vec<i64> =
            places.iter().filter_map(|&at| self.stamps.get(at).copied()).collect();
        let rows: Vec<&Row> = places.iter().map(|&at| self.rows[at]).collect();
        let spans = if stamps.is_empty() {
            places.iter().map(|&at| self.spans[at]).collect()
        } else {
            self.import.spans(&rows, &stamps)
        };
        Readings { rows, step_minutes: step_of(&spans), blocks: Vec::new(), spans, stamps, ..*self }
    }

    /// Several places' rows in one table would be averaged without a word.
    pub(crate) fn check_one_place(&self, column: usize) -> Result<(), Message> {
        let mut seen = BTreeMap::new();
        let clashes: Vec<&Row> = (self.rows.iter().copied().zip(&self.spans))
            .filter(|(row, span)| {
                seen.insert(span.start, row.cell(column))
                    .is_some_and(|before| before != row.cell(column))
            })
            .map(|(row, _)| row)
            .collect();
        match clashes.first().filter(|_| clashes.len() > 48 && 20 * clashes.len() > self.rows.len())
        {
            Some(row) => {
                Err(row.fault(say!("import-table-time-repeated", count = clashes.len() - 1)))
            }
            None => Ok(()),
        }
    }

    pub(crate) fn read_remark(&self) -> Remark {
        Remark::Read { readings: self.rows.len(), step_minutes: self.step_minutes.unsigned_abs() }
    }

    /// As written, but for the unit. Blanks and codes for "missing" are None.
    pub(crate) fn converted(&self, at: usize) -> Result<Vec<Option<f64>>, Message> {
        self.in_unit(at, self.import.columns[at].unit())
    }

    pub(crate) fn in_unit(&self, at: usize, unit: Unit) -> Result<Vec<Option<f64>>, Message> {
        let column = &self.import.columns[at];
        let name = column.measured.plausible().map_or("", |plausible| plausible.name());
        let value = |row: &&Row| {
            let cell = row.cell(at);
            let plain = cell
                .parse::<f64>()
                .ok()
                .filter(|value| value.is_finite() && self.mark == Some(DecimalMark::Point));
            let written = match plain {
                None if is_blank(cell) => return Ok(None),
                None => decimal::to_f64(
                    without_unit(cell, &unit, self.mark)
                        .map_or_else(|| row.number(at, name, self.mark), Ok)?,
                ),
                Some(written) => written,
            };
            Ok((!column.measured.is_missing(written)).then(|| unit.convert(written)))
        };
        self.rows.iter().map(value).collect()
    }

    pub(crate) fn as_rates(&self, at: usize, mut values: Vec<Option<f64>>) -> Vec<Option<f64>> {
        if self.import.columns[at].unit().is_amount {
            values
                .iter_mut()
                .zip(&self.spans)
                .for_each(|(value, span)| *value = value.map(|amount| amount / span.hours()));
        }
        values
    }

    pub(crate) fn values(&self, at: usize) -> Result<Values, Message> {
        self.without_spikes(at, self.as_rates(at, self.converted(at)?))
    }

    pub(crate) fn without_spikes(
        &self,
        at: usize,
        mut values: Vec<Option<f64>>,
    ) -> Result<Values, Message> {
        let Some(plausible) = self.import.columns[at].measured.plausible() else {
            return Ok(Values { values, spikes: None });
        };
        let ceiling = match self.import.columns[at].measured {
            measured if measured.is_electric() => metered_ceiling(&values),
            _ => f64::INFINITY,
        };
        let odd: Vec<usize> = (0..values.len())
            .filter(|&row| {
                values[row].is_some_and(|value| !plausible.allows(value) || value > ceiling)
            })
            .collect();
        let Some(&first) = odd.first() else { return Ok(Values { values, spikes: None }) };
        if odd.len() * SPIKES_ARE_RARER_THAN > values.len() {
            plausible
                .check(values[first].unwrap_or_default())
                .map_err(|fault| self.rows[first].fault(fault))?;
        }
        odd.iter().for_each(|&row| values[row] = None);
        let spikes = Remark::Spikes {
            of: plausible.name().into(),
            readings: odd.len(),
            first_row: self.rows[first].line,
        };
        Ok(Values { values, spikes: Some(spikes) })
    }
}
