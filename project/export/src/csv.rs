//! CSV that a spreadsheet opens as it was meant.

use messages::{Amount, DecimalMark};
use rust_decimal::Decimal;

pub(crate) struct Csv {
    writer: csv::Writer<Vec<u8>>,
    mark: DecimalMark,
}

impl Csv {
    pub(crate) fn new(mark: DecimalMark) -> Self {
        let delimiter = if mark == DecimalMark::Comma { b';' } else { b',' };
        // Without a byte-order mark Excel misreads accents.
        let writer = csv::WriterBuilder::new()
            .delimiter(delimiter)
            .flexible(true)
            .from_writer("\u{feff}".into());
        Self { writer, mark }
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

    fn number(&mut self, number: Decimal) -> &mut Self {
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
