//! CSV that a spreadsheet opens as it was meant.

use messages::Figure;
use messages::{Amount, DecimalMark};

pub(crate) struct Csv {
    writer: csv::Writer<Vec<u8>>,
    mark: DecimalMark,
}

impl Csv {
    pub(crate) fn new(mark: DecimalMark) -> Self {
        Self::file(&mut csv::WriterBuilder::new(), mark)
    }

    fn file(layout: &mut csv::WriterBuilder, mark: DecimalMark) -> Self {
        let delimiter = if mark == DecimalMark::Comma { b';' } else { b',' };
        // Without a byte-order mark Excel misreads accents.
        Self {
            writer: layout.delimiter(delimiter).flexible(true).from_writer("\u{feff}".into()),
            mark,
        }
    }

    /// A leading apostrophe stops a spreadsheet from running it as a formula.
    pub(crate) fn text(&mut self, text: &str) -> &mut Self {
        if text.trim_start().starts_with(['=', '+', '-', '@']) {
            self.field(&format!("'{text}"))
        } else {
            self.field(text)
        }
    }

    pub(crate) fn texts<'a>(&mut self, texts: impl IntoIterator<Item = &'a str>) -> &mut Self {
        texts.into_iter().fold(self, Self::text)
    }

    pub(crate) fn amounts<'a>(
        &mut self,
        amounts: impl IntoIterator<Item = &'a Amount>,
    ) -> &mut Self {
        amounts.into_iter().fold(self, |csv, amount| csv.number(amount.exact()))
    }

    fn table(mut self, rows: &[Vec<Figure>]) -> String {
        for row in rows {
            for figure in row {
                match figure {
                    Figure::Text(text) => self.text(text),
                    Figure::Blank => self.field(""),
                    number => self.number(number),
                };
            }
            self.end_row();
        }
        self.finish()
    }

    fn number(&mut self, number: impl ToString) -> &mut Self {
        let point = if self.mark == DecimalMark::Comma { "," } else { "." };
        self.field(&number.to_string().replace('.', point))
    }

    fn field(&mut self, field: &str) -> &mut Self {
        // Writing to memory cannot fail.
        _ = self.writer.write_field(field);
        self
    }

    pub(crate) fn end_row(&mut self) {
        _ = self.writer.write_record(None::<&[u8]>);
    }

    pub(crate) fn finish(self) -> String {
        String::from_utf8(self.writer.into_inner().unwrap_or_default()).unwrap_or_default()
    }
}

/// Any table as a CSV file, for a spreadsheet that uses this decimal mark.
pub fn table_csv(rows: &[Vec<Figure>], mark: DecimalMark) -> String {
    Csv::file(csv::WriterBuilder::new().terminator(csv::Terminator::CRLF), mark).table(rows)
}

/// The same, as a spreadsheet takes it from the clipboard.
pub fn table_for_clipboard(rows: &[Vec<Figure>], mark: DecimalMark) -> String {
    let mut layout = csv::WriterBuilder::new();
    layout.delimiter(b'\t').terminator(csv::Terminator::CRLF).flexible(true);
    Csv { writer: layout.from_writer(Vec::new()), mark }.table(rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row() -> [Vec<Figure>; 1] {
        let amount = Amount::of("-1234.50".parse().unwrap());
        [vec![
            "=1+1; \"x\"".into(),
            amount.into(),
            Figure::Percent(0.051),
            Figure::Blank,
            "1.5".into(),
        ]]
    }

    #[test]
    fn numbers_follow_the_decimal_mark_and_text_stays_text() {
        assert_eq!(
            table_csv(&row(), DecimalMark::Comma),
            "\u{feff}\"'=1+1; \"\"x\"\"\";-1234,50;5,10%;;1.5\r\n"
        );
        assert_eq!(
            table_for_clipboard(&row(), DecimalMark::Point),
            "\"'=1+1; \"\"x\"\"\"\t-1234.50\t5.10%\t\t1.5\r\n"
        );
    }
}
