//! A member register: a name and an amount on each row, and perhaps the power each uses.

use super::sheet::{Row, Sheet, words};
use crate::file::members::{Member, REGISTER};
use crate::input::{Cash, KwhPerYear};
use crate::message::say;
use crate::{DecimalMark, Figure, Message, number};
use rust_decimal::Decimal;

const FAULTS_SHOWN: usize = 8;
const LARGEST_AMOUNT: i64 = 1_000_000_000_000;
const LARGEST_KWH: i64 = 100_000_000_000;
const TOTAL_WORDS: [&str; 8] =
    ["total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "totaal"];

struct Columns {
    /// One column, or first and last name.
    name: Vec<usize>,
    /// One column, or shares and price, which are multiplied.
    amount: Vec<usize>,
    kwh: Option<usize>,
    width: usize,
}

impl Columns {
    fn from_header(row: &Row) -> Option<Self> {
        let headings: Vec<String> = row.cells().map(words).collect();
        let having = |wanted: &[&str], unless: &[&str]| {
            let has = |heading: &String, phrase: &&str| {
                format!(" {heading} ").contains(&format!(" {phrase} "))
            };
            let fits = |heading: &String| !unless.iter().any(|phrase| has(heading, phrase));
            wanted.iter().find_map(|phrase| {
                headings.iter().position(|heading| has(heading, phrase) && fits(heading))
            })
        };
        let not_a_name =
            ["id", "no", "number", "nr", "since", "class", "type", "amount", "bank", "street"];
        let first = having(
            &["first name", "firstname", "forename", "given name", "first", "vorname", "prénom"],
            &["date", "payment"],
        );
        let last =
            having(&["last name", "lastname", "surname", "family name", "nachname", "nom"], &[]);
        let whole = having(
            &[
                "full name",
                "name",
                "member",
                "membername",
                "investor",
                "shareholder",
                "holder",
                "mitglied",
                "nom",
            ],
            &not_a_name,
        );
        let name = match (first, last.or(whole)) {
            (Some(first), Some(last)) if first != last => vec![first, last],
            (first, last) => vec![whole.or(last).or(first)?],
        };
        let not_money = ["kwh", "date", "per", "price", "interest", "dividend"];
        let amount = having(
            &[
                "amount",
                "invested",
                "investment",
                "puts in",
                "paid",
                "capital",
                "holding",
                "contribution",
                "subscription",
                "value",
                "betrag",
                "einlage",
                "montant",
                "total",
                "shares gbp",
                "shares usd",
                "shares eur",
            ],
            &not_money,
        );
        let shares_and_price = || {
            Some(vec![
                having(&["shares", "units", "anteile"], &["price"])?,
                having(&["price", "per share", "preis"], &[])?,
            ])
        };
        let amount = amount.map(|column| vec![column]).or_else(shares_and_price)?;
        let kwh = having(&["kwh", "consumption", "usage", "verbrauch"], &[]);
        (!name.contains(&amount[0])).then(|| Self { name, amount, kwh, width: row.cells().count() })
    }

    /// Two columns with no header can only be a name and an amount.
    fn without_header(row: &Row) -> Option<Self> {
        let is_number = |column| number::read(row.cell(column), Some(DecimalMark::Point)).is_ok();
        (row.width() == 2 && !is_number(0) && is_number(1)).then(|| Self {
            name: vec![0],
            amount: vec![1],
            kwh: None,
            width: 2,
        })
    }
}

pub(crate) fn read(bytes: &[u8], minor_digits: u32) -> Result<Vec<Member>, Message> {
    let sheet = Sheet::read(bytes)?;
    let header = sheet
        .rows
        .iter()
        .take(30)
        .enumerate()
        .find_map(|(at, row)| Some((at + 1, Columns::from_header(row)?)));
    let (first, columns) = header.or_else(|| Some((0, Columns::without_header(sheet.rows.first()?)?))).ok_or_else(|| {
        say!("No list of members was found. Put the headings “Name” and “Amount” above the two columns, and “kWh” above yearly use if you have it.")
    })?;
    let rows = &sheet.rows[first..];
    let most = REGISTER.range.map_or(0, |(_, most)| most as usize);
    if rows.len() > most {
        return Err(say!(
            "The file has {} rows. A register holds at most {} members.",
            rows.len(),
            most
        ));
    }
    let numeric: Vec<usize> = columns.amount.iter().copied().chain(columns.kwh).collect();
    let reader = Reader { mark: sheet.mark(rows, &numeric), columns, minor_digits };

    let (mut members, mut faults) = (Vec::<Member>::new(), Vec::new());
    let is_repeated_header = |row: &Row| first > 0 && row.cells().eq(sheet.rows[first - 1].cells());
    for row in rows.iter().filter(|row| !is_repeated_header(row)) {
        let outcome = if reader.is_total(row) {
            if faults.is_empty() { reader.check_total(row, &members) } else { Ok(()) }
        } else {
            reader.member(row).map(|member| members.push(member))
        };
        faults.extend(outcome.err());
    }
    if !faults.is_empty() {
        let unshown = faults.len().saturating_sub(FAULTS_SHOWN);
        let listed = faults
            .into_iter()
            .take(FAULTS_SHOWN)
            .fold(say!("No members were imported."), Message::then);
        return Err(if unshown > 0 {
            listed.then(say!("More rows with faults: {}.", unshown))
        } else {
            listed
        });
    }
    if members.is_empty() {
        return Err(say!("The file has headings but no members. Add a row for each."));
    }
    Ok(members)
}

struct Reader {
    columns: Columns,
    mark: Option<DecimalMark>,
    minor_digits: u32,
}

impl Reader {
    fn is_total(&self, row: &Row) -> bool {
        let label = row.cells().find(|cell| !cell.is_empty()).map(words).unwrap_or_default();
        TOTAL_WORDS.contains(&label.as_str())
    }

    /// A totals row is a free check that every row above was read as it was meant.
    fn check_total(&self, row: &Row, members: &[Member]) -> Result<(), Message> {
        let sum: Decimal = members.iter().map(|member| member.amount.0).sum();
        let is_subtotal = row.column(|label| label == "subtotal").is_some();
        match self.amount(row) {
            Ok(total)
                if total != sum
                    && self.columns.amount.len() == 1
                    && !is_subtotal
                    && !members.is_empty() =>
            {
                let [total, sum] = [total, sum].map(|value| Figure::Exact(number::to_f64(value)));
                Err(row.fault(say!("the total is {}, but the rows above add up to {}. Correct it or remove the row.", total, sum)))
            }
            _ => Ok(()),
        }
    }

    fn amount(&self, row: &Row) -> Result<Decimal, Message> {
        let mut factors =
            self.columns.amount.iter().map(|&column| row.number(column, "amount", self.mark));
        factors.try_fold(Decimal::ONE, |product, factor| Ok(product.saturating_mul(factor?)))
    }

    fn member(&self, row: &Row) -> Result<Member, Message> {
        if row.width() > self.columns.width {
            return Err(row.fault(say!("there are more cells than headings. Put quotes around any name or amount that has a comma in it.")));
        }
        let name = self
            .columns
            .name
            .iter()
            .flat_map(|&column| row.cell(column).split_whitespace())
            .collect::<Vec<_>>()
            .join(" ");
        if name.is_empty() || name.chars().count() > 200 {
            return Err(row.fault(say!("the name is missing or too long. Correct it, look for a stray quotation mark, or remove the row.")));
        }
        let (amount, written) = (self.amount(row)?, row.cell(self.columns.amount[0]));
        if !(Decimal::ZERO..=LARGEST_AMOUNT.into()).contains(&amount) {
            return Err(row.fault(say!(
                "the amount “{}” is below zero or too large. Enter what the member has put in.",
                written
            )));
        }
        // A spreadsheet's sums can leave dust in the fifteenth digit.
        let payable = amount.round_dp(self.minor_digits);
        let might_be_thousands = written
            .rsplit_once(['.', ','])
            .is_some_and(|(_, tail)| tail.bytes().take_while(u8::is_ascii_digit).count() == 3)
            && number::read(written, None)
                .is_err_and(|_| amount < Decimal::ONE_THOUSAND && self.minor_digits < 3);
        if (amount - payable).abs() > Decimal::new(1, 7) || might_be_thousands {
            return Err(row.fault(say!("the amount “{}” has more decimals than the currency. Round it, or remove the thousands separator.", written)));
        }
        let kwh = self.columns.kwh.filter(|&column| !row.cell(column).is_empty());
        let kwh = kwh.map(|column| row.number(column, "yearly use", self.mark)).transpose()?;
        if kwh.is_some_and(|kwh| !(Decimal::ZERO..=LARGEST_KWH.into()).contains(&kwh)) {
            return Err(row.fault(say!(
                "the yearly use is below zero or too large. Enter it in kWh, or leave it empty."
            )));
        }
        Ok(Member {
            name,
            amount: Cash::exactly(payable),
            kwh_per_year: kwh.map(KwhPerYear::exactly),
        })
    }
}
