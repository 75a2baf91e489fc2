//! A table's rows as stretches of time and plausible values.

use super::cells::{is_blank, is_figure};
use super::columns::{Flow, Measured, mentions, speaks_of_exports};
use super::stamps::{self, Span, StampColumns};
use super::{SeriesImport, StampsMark, Unit};
use crate::DateOrder;
use crate::sheet::{Row, words};
use messages::{DecimalMark, Message, decimal, number, say};
use model::readings::Remark;
use rust_decimal::Decimal;

/// Up to one reading in this many may be impossible. Any more, and the unit is wrong.
const SPIKES_ARE_RARER_THAN: usize = 200;
const SPIKE_TIMES_HIGH: f64 = 100.0;

pub(crate) struct Readings<'a> {
    import: &'a SeriesImport,
    pub rows: Vec<&'a Row>,
    pub spans: Vec<Span>,
    /// Rows that their own words, or a heading above them, mark as sent to the grid.
    pub is_export: Vec<bool>,
    pub step_minutes: i64,
    /// How far into its step each reading's moment lies.
    pub minutes_into_step: f64,
    mark: Option<DecimalMark>,
}

/// Rows, their stamps, and whether each is an export.
type Stamped<'a> = (Vec<&'a Row>, Vec<i64>, Vec<bool>);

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

impl SeriesImport {
    pub(crate) fn readings(&self) -> Result<Readings<'_>, Message> {
        let columns: Vec<usize> = (0..self.columns.len())
            .filter(|&at| self.columns[at].measured.plausible().is_some())
            .collect();
        let has_figure = |row: &Row| columns.iter().any(|&at| is_figure(row.cell(at)));
        let (rows, stamps, is_export) = if self.is_stamped() {
            self.stamped_rows(has_figure)?
        } else {
            let is_total = |row: &Row| row.cell(0).to_lowercase().starts_with("total");
            let last = self
                .rows()
                .iter()
                .rposition(|row| has_figure(row) && !is_total(row))
                .map_or(0, |last| last + 1);
            (self.rows()[..last].iter().collect(), Vec::new(), vec![false; last])
        };
        if rows.is_empty() {
            return Err(say!("import-table-no-readings-were-found-check"));
        }
        let spans = if self.is_stamped() {
            stamps::spans(&stamps, self.stamps_mark)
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
        let step_minutes =
            stamps::usual_step(&spans.iter().map(|span| span.start).collect::<Vec<_>>());
        let minutes_into_step =
            match stamps.first().filter(|_| self.stamps_mark == StampsMark::Instant) {
                Some(first) => (first - spans[0].start) as f64,
                None => step_minutes as f64 / 2.0,
            };
        let spread = rows.iter().step_by(rows.len() / 500 + 1);
        let evident =
            number::evident_mark(spread.flat_map(|row| columns.iter().map(|&at| row.cell(at))));
        let mark = evident.or(self.sheet.0.is_comma_separated().then_some(DecimalMark::Point));
        Ok(Readings { import: self, rows, spans, is_export, step_minutes, minutes_into_step, mark })
    }

    /// Rows with neither a stamp nor a figure are headings or notes, as is all after the last stamp.
    fn stamped_rows(&self, has_figure: impl Fn(&Row) -> bool) -> Result<Stamped<'_>, Message> {
        let columns = StampColumns::of(self);
        let both_ways: Vec<[Option<i64>; 2]> =
            self.rows().iter().map(|row| columns.read(row)).collect();
        let order = usize::from(
            self.date_order.unwrap_or_else(|| stamps::likely_order(&both_ways))
                == DateOrder::MonthFirst,
        );
        let end = both_ways
            .iter()
            .rposition(|stamp| *stamp != [None; 2])
            .map_or(both_ways.len(), |last| last + 1);
        let labels: Vec<usize> = self
            .all(Measured::Ignored)
            .filter(|_| self.first(Measured::Electricity).is_some())
            // A price can be named after the sun.
            .filter(|&at| {
                !mentions(
                    &words(&self.columns[at].heading),
                    &["plan", "tariff", "band", "period", "tou"],
                )
            })
            .collect();
        let mut rows = Vec::new();
        let mut stamps = Vec::new();
        let mut is_export = Vec::new();
        let mut in_exports = false;
        for (row, stamp) in self.rows()[..end].iter().zip(both_ways) {
            let is_label = |cell: &&str| cell.starts_with(char::is_alphabetic);
            match stamp[order].filter(|_| has_figure(row) || row.cell(0).split(' ').count() < 6) {
                Some(stamp) => {
                    let mut words = labels.iter().map(|&at| row.cell(at)).filter(is_label);
                    is_export.push(
                        in_exports
                            || words.any(|cell| {
                                speaks_of_exports(cell) || Flow::of(cell) == Flow::Made
                            }),
                    );
                    rows.push(row);
                    stamps.push(stamp);
                }
                None if has_figure(row) => {
                    let written = columns.text(row).join(" ");
                    return Err(row.fault(say!(
                        "import-table-not-date-time-like",
                        written = written.as_str()
                    )));
                }
                None if row.cells().any(|cell| {
                    matches!(
                        Measured::from_heading(cell),
                        Measured::Electricity | Measured::Exported
                    )
                }) =>
                {
                    in_exports = row.cells().any(speaks_of_exports);
                }
                None => {}
            }
        }
        Ok((rows, stamps, is_export))
    }
}

impl Readings<'_> {
    pub(crate) fn read_remark(&self) -> Remark {
        Remark::Read { readings: self.rows.len(), step_minutes: self.step_minutes.unsigned_abs() }
    }

    /// As written, but for the unit. Blanks and codes for "missing" are None.
    pub(crate) fn converted(&self, at: usize) -> Result<Vec<Option<f64>>, Message> {
        let column = &self.import.columns[at];
        let unit = column.unit();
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
            Measured::Electricity => metered_ceiling(&values),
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
