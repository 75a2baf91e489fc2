//! Turns the rows of a member list into members.

use super::Meaning::{self, *};
use super::list::{LARGEST_AMOUNT, List};
use super::{ImportedMembers, Question, RegisterImport, RegisterReading, own_details};
use crate::sheet::{Row, words};
use crate::{DateOrder, dates};
use messages::number::{self, Unreadable};
use messages::{DecimalMark, Figure, Message, decimal, say, text};
use model::file::members::{Member, Register, Takes};
use model::file::withholding::TaxStanding;
use model::input::{Cash, CashPerYear, KwhPerYear, Percent};
use rust_decimal::{Decimal, dec};
use std::collections::HashSet;
use std::rc::Rc;

const LARGEST_KWH: Decimal = dec!(100_000_000_000);
const LONGEST_TEXT: usize = 200;

const TOTAL_WORDS: [&str; 12] = [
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
    "subtotal",
    "zwischensumme",
];
const SUBTOTAL_WORDS: [&str; 3] = ["subtotal", "zwischensumme", "total members"];
const DUST: Decimal = dec!(0.0000001);

impl RegisterImport {
    fn column(&self, meaning: Meaning) -> Option<usize> {
        self.meanings.iter().position(|&found| found == meaning)
    }

    fn cells(&self, meanings: &'static [Meaning]) -> impl Iterator<Item = &str> {
        let columns: Vec<usize> =
            meanings.iter().filter_map(|&meaning| self.column(meaning)).collect();
        self.rows()
            .iter()
            .flat_map(move |row| columns.clone().into_iter().map(|column| row.cell(column)))
    }

    /// What the list says with the present choices, or what must be settled first.
    pub fn reading(&self) -> Result<RegisterReading, Question> {
        let has =
            |meanings: &[Meaning]| meanings.iter().any(|&meaning| self.column(meaning).is_some());
        if !has(&[Name, FirstName, LastName]) || !has(&[Amount, Shares]) {
            return Err(Question::Columns);
        }
        let in_heading = self
            .heading_row()
            .zip(self.column(Shares))
            .and_then(|(row, column)| super::columns::price_in(row.cell(column)));
        let share_price = self.share_price.or(in_heading);
        if !has(&[Amount, Price]) && share_price.is_none() {
            return Err(Question::SharePrice);
        }
        let reader = Reader {
            import: self,
            share_price,
            mark: self.settled_mark()?,
            order: self.settled_order()?,
        };
        let mut list = List::new(self.join_names);
        let is_repeated_heading =
            |row: &Row| self.heading_row().is_some_and(|heading| row.cells().eq(heading.cells()));
        for row in self.rows().iter().filter(|row| !is_repeated_heading(row)) {
            let outcome = if reader.is_total(row, &list) {
                reader.check_total(row, &list)
            } else {
                reader.add(row, &mut list)
            };
            list.faults.extend(outcome.err());
        }
        list.take_withdrawals();
        let names: HashSet<String> =
            list.members.iter().map(|member| member.name.to_lowercase()).collect();
        Ok(RegisterReading {
            count: list.members.len(),
            total: messages::Amount::of(list.total),
            namesakes: list.members.len() - names.len(),
            faults: list.faults,
            members: ImportedMembers(Register(Rc::new(list.members))),
        })
    }

    /// "1,250" in a comma-separated file was quoted for its comma; "1.250" could be either.
    fn settled_mark(&self) -> Result<DecimalMark, Question> {
        let numbers = || self.cells(&[Amount, Shares, Price, Kwh, ExemptionOrder]);
        let unclear =
            || numbers().filter(|cell| number::read(cell, None) == Err(Unreadable::Ambiguous));
        let shows_currency = |cell: &str| cell.contains(['£', '$']) && cell.contains(',');
        let by_habit = unclear().all(|cell| {
            cell.contains(',')
                && (self.sheets[self.sheet].1.is_comma_separated() || shows_currency(cell))
        });
        let mark = self
            .decimal_mark
            .or_else(|| number::evident_mark(numbers()))
            .or(by_habit.then_some(DecimalMark::Point))
            .or_else(|| self.cells(&[Amount]).find_map(|cell| self.mark_if_thousands(cell)));
        mark.ok_or_else(|| Question::DecimalMark(unclear().next().unwrap_or_default().into()))
    }

    /// Money has no third decimal, so "1.255" and "1.250 €" are thousands.
    fn mark_if_thousands(&self, cell: &str) -> Option<DecimalMark> {
        let is_unclear =
            self.minor_digits < 3 && number::read(cell, None) == Err(Unreadable::Ambiguous);
        let has_third_decimal =
            !cell.trim_end_matches(|c: char| !c.is_ascii_digit()).ends_with('0');
        let mark = if cell.contains(',') { DecimalMark::Point } else { DecimalMark::Comma };
        (is_unclear && (has_third_decimal || cell.contains('€'))).then_some(mark)
    }

    fn settled_order(&self) -> Result<DateOrder, Question> {
        // With dots the day comes first, unless another row shows otherwise.
        let unclear = || {
            self.cells(&[Date]).filter(|cell| !cell.contains('.')).find(
                |cell| matches!(dates::readings(cell), [Some(one), Some(other)] if one != other),
            )
        };
        match self.date_order.or_else(|| dates::evident_order(self.cells(&[Date]))) {
            Some(order) => Ok(order),
            None => unclear().map_or(Ok(DateOrder::DayFirst), |example| {
                Err(Question::DateOrder(example.into()))
            }),
        }
    }
}

struct Reader<'a> {
    import: &'a RegisterImport,
    share_price: Option<Decimal>,
    mark: DecimalMark,
    order: DateOrder,
}

impl Reader<'_> {
    fn text(&self, row: &Row, meanings: &[Meaning]) -> String {
        let cells = meanings
            .iter()
            .filter_map(|&meaning| self.import.column(meaning))
            .map(|column| row.cell(column));
        cells.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
    }

    /// None if there is no such column, or the cell is empty.
    fn number(&self, row: &Row, meaning: Meaning, what: &str) -> Result<Option<Decimal>, Message> {
        let column = self.import.column(meaning).filter(|&column| !row.cell(column).is_empty());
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

    fn name(&self, row: &Row) -> String {
        Some(self.text(row, &[FirstName, LastName]))
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| self.text(row, &[Name]))
    }

    /// A member's name can begin like a total, so such a row must also add up, or come last.
    fn is_total(&self, row: &Row, list: &List) -> bool {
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
    fn check_total(&self, row: &Row, list: &List) -> Result<(), Message> {
        let is_partial = row.column(|label| SUBTOTAL_WORDS.contains(&label)).is_some();
        match self.number(row, Amount, text!("import-register-total")) {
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

    fn amount(&self, row: &Row) -> Result<Decimal, Message> {
        let by_shares = || -> Result<_, Message> {
            let price =
                self.number(row, Price, text!("import-register-price"))?.or(self.share_price);
            Ok(self
                .number(row, Shares, text!("import-register-number-of-shares-inline"))?
                .zip(price)
                .map(|(shares, price)| shares.saturating_mul(price)))
        };
        let amount = self
            .number(row, Amount, text!("import-register-amount-inline"))?
            .map_or_else(by_shares, |amount| Ok(Some(amount)))?;
        let amount =
            amount.ok_or_else(|| row.fault(say!("import-register-amount-missing-fill-remove")))?;
        // A spreadsheet's sums can leave dust in the fifteenth digit.
        let payable = amount.round_dp(self.import.minor_digits);
        if amount.abs() > LARGEST_AMOUNT || (amount - payable).abs() > DUST {
            return Err(row.fault(say!(
                "import-register-amount-too-large-more",
                amount = Figure::Exact(decimal::to_f64(amount))
            )));
        }
        Ok(payable)
    }

    fn date(&self, row: &Row) -> Result<Option<jiff::civil::Date>, Message> {
        let text = self.text(row, &[Date]);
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
    fn details(&self, row: &Row, list: &List) -> Result<Member, Message> {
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
            date: self.date(row)?,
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

    fn add<'a>(&self, row: &'a Row, list: &mut List<'a>) -> Result<(), Message> {
        if row.width() > self.import.meanings.len()
            && self.import.sheets[self.import.sheet].1.is_comma_separated()
        {
            return Err(row.fault(say!("import-register-more-cells-than-headings")));
        }
        let details = self.details(row, list)?;
        let amount = self.amount(row)?;
        list.add(row, details, self.text(row, &[Email]), amount)
    }
}
