//! Delimited text as rows of trimmed cells, whatever separates them.

use crate::decode;
use crate::vocabulary::words;
use messages::number::{self, Unreadable};
use messages::{DecimalMark, Message, decimal, say, text};
use model::readings::{Plausible, check_count};
use rust_decimal::Decimal;

/// On a tie the earlier wins, since a comma may be a decimal mark or part of a name.
const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];
const SAMPLE_ROWS: usize = 200;

pub(crate) struct Row {
    /// Counted from 1, as an editor or spreadsheet shows it.
    pub line: usize,
    cells: csv::StringRecord,
}

impl Row {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default()
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter()
    }

    /// The number of cells up to the last that has anything in it.
    pub(super) fn width(&self) -> usize {
        self.cells.len() - self.cells.iter().rev().take_while(|cell| cell.is_empty()).count()
    }

    /// The first column whose heading, as [`words`], passes the test.
    pub(super) fn column(&self, test: impl Fn(&str) -> bool) -> Option<usize> {
        self.cells().position(|cell| test(&words(cell)))
    }

    pub(super) fn fault(&self, message: Message) -> Message {
        say!("import-sheet-row", row = self.line).then(message)
    }

    /// One figure, times a scale, that must be within its range.
    pub(super) fn reading(
        &self,
        column: usize,
        plausible: Plausible,
        mark: Option<DecimalMark>,
        scale: f64,
    ) -> Result<f64, Message> {
        let value = decimal::to_f64(self.number(column, plausible.name(), mark)?) * scale;
        plausible.check((value * 1e9).round() / 1e9).map_err(|fault| self.fault(fault))
    }

    pub(super) fn number(
        &self,
        column: usize,
        what: &str,
        mark: Option<DecimalMark>,
    ) -> Result<Decimal, Message> {
        let text = self.cell(column);
        number::read(text, mark).map_err(|why| {
            self.fault(match why {
                _ if text.is_empty() => say!("import-sheet-missing-fill-remove-row", what),
                Unreadable::NotANumber => say!("import-sheet-not-number-correct", what, text),
                Unreadable::Ambiguous => {
                    say!("import-sheet-could-thousands-three-decimals", what, text)
                }
            })
        })
    }
}

pub(super) struct Sheet {
    /// Empty rows are left out, as are empty columns on the left.
    pub rows: Vec<Row>,
    delimiter: u8,
}

impl Sheet {
    pub(super) fn read(bytes: &[u8]) -> Result<Self, Message> {
        Self::from_text(&decode(bytes)?)
    }

    pub(super) fn from_text(text: &str) -> Result<Self, Message> {
        check_count(text, b"\n", 2_000_000, text!("import-sheet-rows"))?;
        check_count(text, &DELIMITERS, 20_000_000, text!("import-sheet-cells"))?;
        let declared = text
            .trim_start_matches('"')
            .strip_prefix("sep=")
            .and_then(|rest| rest.bytes().next())
            .filter(u8::is_ascii);
        let most_regular =
            || DELIMITERS.into_iter().rev().max_by_key(|&delimiter| regularity(text, delimiter));
        let delimiter =
            declared.or(is_one_column(text).then_some(b';')).or_else(most_regular).unwrap_or(b',');
        Ok(Self::new(rows(text, delimiter).skip(declared.map_or(0, |_| 1)).collect(), delimiter))
    }

    /// From a workbook's row numbers and cells.
    pub(super) fn from_cells(rows: impl Iterator<Item = (usize, Vec<String>)>) -> Self {
        let rows = rows.map(|(line, cells)| Row {
            line,
            cells: cells.iter().map(|cell| tidy(cell)).collect(),
        });
        Self::new(rows.filter(|row| row.width() > 0).collect(), b'\t')
    }

    pub(super) fn is_comma_separated(&self) -> bool {
        self.delimiter == b','
    }

    pub(super) fn is_semicolon_separated(&self) -> bool {
        self.delimiter == b';'
    }
    fn new(mut rows: Vec<Row>, delimiter: u8) -> Self {
        let margin =
            rows.iter().map(|row| row.cells().take_while(|cell| cell.is_empty()).count()).min();
        if let Some(margin @ 1..) = margin {
            rows.iter_mut().for_each(|row| row.cells = row.cells().skip(margin).collect());
        }
        Self { rows, delimiter }
    }

    /// The decimal mark of these columns: what their numbers show, or what the delimiter implies.
    pub(super) fn mark(&self, rows: &[Row], columns: &[usize]) -> Option<DecimalMark> {
        let cells = rows.iter().flat_map(|row| columns.iter().map(|&column| row.cell(column)));
        number::evident_mark(cells).or(self.is_comma_separated().then_some(DecimalMark::Point))
    }
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // Text is valid UTF-8 and rows may be any length, so no record can fail.
    let rows = reader.into_records().flatten().map(|record| {
        // A record's position is before any blank lines that the reader skipped.
        let (line, byte) = record
            .position()
            .map_or((0, 0), |position| (position.line() as usize, position.byte() as usize));
        let blank_lines = text.bytes().skip(byte).take_while(|&byte| byte == b'\n').count();
        Row { line: line + blank_lines, cells: record.iter().map(tidy).collect() }
    });
    rows.filter(|row| row.width() > 0)
}

/// Also takes off quotes that follow a space, and Excel's `="…"` wrapper.
fn tidy(cell: &str) -> &str {
    let bare =
        cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'));
    let wrapped =
        bare.strip_prefix("=\"").or(bare.strip_prefix('"').filter(|_| cell.starts_with(' ')));
    wrapped.and_then(|rest| rest.strip_suffix('"')).unwrap_or(bare)
}

/// A year of bare figures with decimal commas, which would otherwise pass for two columns.
fn is_one_column(text: &str) -> bool {
    let is_figure = |line: &str| {
        let parts = line.trim().trim_start_matches('-').splitn(2, ',');
        parts.into_iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit()))
    };
    let sample = || text.lines().skip(1).take(SAMPLE_ROWS);
    let wholes: Vec<i64> =
        sample().filter_map(|line| line.split(',').next()?.parse().ok()).collect();
    let counts_rows =
        2 * wholes.windows(2).filter(|pair| pair[1].checked_sub(pair[0]) == Some(1)).count()
            > wholes.len();
    text.lines().next().is_some_and(|first| is_figure(first) || !first.contains(','))
        && sample().all(is_figure)
        && sample().any(|line| line.contains(','))
        && !counts_rows
        && text.lines().nth(8000).is_some()
}

/// How many rows split into the same number of cells, and then how many split at all.
fn regularity(text: &str, delimiter: u8) -> (usize, usize) {
    let mut widths: Vec<usize> = rows(text, delimiter)
        .take(SAMPLE_ROWS)
        .map(|row| row.cells.len())
        .filter(|&width| width > 1)
        .collect();
    widths.sort();
    let alike = widths.chunk_by(|a, b| a == b).map(<[usize]>::len).max().unwrap_or_default();
    (alike, widths.len())
}
