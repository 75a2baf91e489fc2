//! Reads what one row of a member list says of a member.

use super::list::{LARGEST_AMOUNT, List};
use super::meaning::Meaning::{self, *};
use super::{RegisterImport, own_details};
use crate::sheet::Row;
use crate::vocabulary::words;
use crate::{DateOrder, dates};
use messages::number::{self, Unreadable};
use messages::{DecimalMark, Figure, Message, decimal, say, text};
use model::file::members::{Member, Takes};
use model::file::withholding::TaxStanding;
use model::input::{Cash, CashPerYear, KwhPerYear, Percent};
use rust_decimal::{Decimal, dec};

const LARGEST_KWH: Decimal = dec!(100_000_000_000);
const LONGEST_TEXT: usize = 200;

const TOTAL_WORDS: [&str; 15] = [
    "total",
    "totals",
    "grand total",
    "sum",
    "summe",
    "gesamt",
    "insgesamt",
    "gesamtsumme",
    "gesamtbetrag",
    "totaal",
    "totale",
    "somme",
    "suma",
    "subtotal",
    "zwischensumme",
];
const SUBTOTAL_WORDS: [&str; 3] = ["subtotal", "zwischensumme", "total members"];
pub(super) const DUST: Decimal = dec!(0.0000001);

pub(super) struct Reader<'a> {
    pub import: &'a RegisterImport,
    pub share_price: Option<Decimal>,
    pub mark: DecimalMark,
    pub order: DateOrder,
}

impl Reader<'_> {
    pub(super) fn text(&self, row: &Row, meanings: &[Meaning]) -> String {
        let columns = meanings.iter().flat_map(|&meaning| self.import.columns(meaning));
        let cells = columns.map(|column| row.cell(column));
        cells.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
    }

    /// None if there is no such column, or the cell is empty.
    pub(super) fn number(
        &self,
        row: &Row,
        meaning: Meaning,
        what: &str,
    ) -> Result<Option<Decimal>, Message> {
        self.import.column(meaning).map_or(Ok(None), |column| self.number_in(row, column, what))
    }

    pub(super) fn number_in(
        &self,
        row: &Row,
        column: usize,
        what: &str,
    ) -> Result<Option<Decimal>, Message> {
        let column = Some(column).filter(|&column| !["", "-", "–"].contains(&row.cell(column)));
        // "£1,250" is thousands even in a list that has decimal commas elsewhere.
        let mark = |cell: &str| {
            if cell.starts_with(['£', '$'])
                && cell.contains(',')
                && number::read(cell, None) == Err(Unreadable::Ambiguous)
            {
                DecimalMark::Point
            } else {
                self.mark
            }
        };
        column.map(|column| row.number(column, what, Some(mark(row.cell(column))))).transpose()
    }

    /// A company is the member, and a person beside it its contact.
    pub(super) fn name(&self, row: &Row) -> String {
        let names: [&[Meaning]; 3] = [&[Company], &[FirstName, Particle, LastName], &[Name]];
        let mut names = names.into_iter().map(|parts| self.text(row, parts));
        names.find(|name| name.contains(char::is_alphanumeric)).unwrap_or_default()
    }

    /// A member's name can begin like a total, so such a row must also add up, or come last.
    pub(super) fn is_total(&self, row: &Row, list: &List) -> bool {
        let first_text = || {
            row.cells()
                .find(|cell| cell.contains(char::is_alphabetic))
                .unwrap_or_default()
                .to_owned()
        };
        let name = self.name(row);
        let label = words(&if name.contains(char::is_alphabetic) { name } else { first_text() });
        let adds_up = || {
            !list.members.is_empty() && self.amount(row).is_ok_and(|amount| amount == list.total)
        };
        let is_last = self.import.rows().last().is_some_and(|last| std::ptr::eq(last, row));
        let begins =
            |word: &str| label.strip_prefix(word).is_some_and(|rest| rest.starts_with(' '));
        match label.as_str() {
            "" => self.text(row, &[Number]).is_empty() && adds_up(),
            "sum" => !list.members.is_empty(),
            label if TOTAL_WORDS.contains(&label) || SUBTOTAL_WORDS.contains(&label) => true,
            _ if begins("sum") => adds_up() && is_last && list.members.len() > 1,
            _ => TOTAL_WORDS.into_iter().any(begins) && (is_last || adds_up()),
        }
    }

    /// A totals row is a free check that every row above was read as it was meant.
    pub(super) fn check_total(&self, row: &Row, list: &List) -> Result<(), Message> {
        let is_partial = row.column(|label| SUBTOTAL_WORDS.contains(&label)).is_some();
        let stated = if self.import.column(Balance).is_some() { Balance } else { Amount };
        let is_partial =
            is_partial || (stated == Amount && self.import.has(&[Kind, Added, Withdrawn]));
        match self.number(row, stated, text!("import-register-total")) {
            Ok(Some(total))
                if (total - list.total).abs() > DUST
                    && !is_partial
                    && list.faults.is_empty()
                    && !list.members.is_empty() =>
            {
                let [total, sum] =
                    [total, list.total].map(|value| Figure::Exact(decimal::to_f64(value)));
                Err(row.fault(say!("import-register-total-but-rows-above", total, sum)))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn date(
        &self,
        row: &Row,
        of: Meaning,
    ) -> Result<Option<jiff::civil::Date>, Message> {
        let text = Some(self.text(row, &[of])).filter(|text| text != "-").unwrap_or_default();
        let [day_first, month_first] = dates::readings(&text);
        match if self.order == DateOrder::DayFirst {
            day_first.or(month_first)
        } else {
            month_first.or(day_first)
        } {
            None if !text.is_empty() => {
                Err(row.fault(say!("import-register-not-date-write-like", text = text.as_str())))
            }
            date => Ok(date),
        }
    }

    /// Everything about a member but the money. A tax rate is a percentage or a fraction.
    pub(super) fn details(&self, row: &Row, list: &List) -> Result<Member, Message> {
        let class = self.text(row, &[Class]);
        let number = self.text(row, &[Number]);
        let name = Some(self.name(row)).filter(|name| !name.is_empty());
        let name = name.or_else(|| list.name_of(&number)).unwrap_or_default();
        if name.is_empty() {
            return Err(row.fault(say!("import-register-name-missing-fill-remove")));
        }
        let texts = [&name, &class, &number];
        if texts.iter().any(|text| text.chars().count() > LONGEST_TEXT) {
            return Err(row.fault(say!("import-register-cell-too-long-shorten")));
        }
        if let Some(text) = texts.iter().find(|text| text.contains(char::REPLACEMENT_CHARACTER)) {
            return Err(
                row.fault(say!("import-register-letter-cannot-read-type", text = text.as_str()))
            );
        }
        let kwh = self.number(row, Kwh, text!("import-register-yearly-use"))?;
        if kwh.is_some_and(|kwh| !(Decimal::ZERO..=LARGEST_KWH).contains(&kwh)) {
            return Err(row.fault(say!("import-register-yearly-use-below-zero")));
        }
        let written = self.text(row, &[TaxRate]);
        let rate = own_details::rate(&written, self.mark, dec!(0.7));
        if !written.is_empty() && rate.is_none() {
            return Err(
                row.fault(say!("import-register-tax-rate-not-between", written = written.as_str()))
            );
        }
        let (kwh_per_year, tax_rate) = (kwh.map(KwhPerYear::exactly), rate.map(Percent::exactly));
        Ok(Member {
            takes: self.takes(row)?,
            tax_standing: self.tax_standing(row)?,
            church_tax: self.church_tax(row)?,
            class,
            number,
            kwh_per_year,
            tax_rate,
            date: self.date(row, Date)?,
            ..Member::new(name, Cash::exactly(Decimal::ZERO))
        })
    }

    fn takes(&self, row: &Row) -> Result<Takes, Message> {
        let written = self.text(row, &[Choice]);
        let choice = own_details::choice(&written).or(written.is_empty().then_some(Takes::AsClass));
        choice.ok_or_else(|| {
            row.fault(say!("import-register-not-a-choice", written = written.as_str()))
        })
    }

    fn tax_standing(&self, row: &Row) -> Result<TaxStanding, Message> {
        match self.number(row, ExemptionOrder, text!("import-register-exemption-order-inline"))? {
            Some(amount) if amount < Decimal::ZERO || amount > LARGEST_AMOUNT => {
                Err(row.fault(say!("import-register-exemption-out-of-range")))
            }
            Some(amount) if !amount.is_zero() => {
                Ok(TaxStanding::ExemptionOrder { amount: CashPerYear::exactly(amount) })
            }
            _ => Ok(TaxStanding::Usual),
        }
    }

    fn church_tax(&self, row: &Row) -> Result<Option<Percent>, Message> {
        let written = self.text(row, &[ChurchTax]);
        match own_details::rate(&written, self.mark, dec!(0.1)) {
            None if !written.is_empty() => {
                Err(row
                    .fault(say!("import-register-church-tax-not-rate", written = written.as_str())))
            }
            rate => Ok(rate.filter(|rate| !rate.is_zero()).map(Percent::exactly)),
        }
    }
}
