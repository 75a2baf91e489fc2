//! Guesses what each column of a member list means.

use crate::dates;
use crate::sheet::{Row, words};
use Meaning::*;
use messages::{DecimalMark, number, text};
use rust_decimal::Decimal;

const SAMPLE_ROWS: usize = 30;

/// What a column of a member list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Nothing,
    Name,
    FirstName,
    LastName,
    Number,
    /// Used only to tell members apart. It is not kept.
    Email,
    Amount,
    Shares,
    Price,
    Date,
    Class,
    Kwh,
    TaxRate,
    /// Cash, more shares or a gift.
    Choice,
    ExemptionOrder,
    ChurchTax,
}

impl Meaning {
    pub const ALL: &[Self] = &[
        Nothing,
        Name,
        FirstName,
        LastName,
        Number,
        Email,
        Amount,
        Shares,
        Price,
        Date,
        Class,
        Kwh,
        TaxRate,
        Choice,
        ExemptionOrder,
        ChurchTax,
    ];

    pub fn label(self) -> &'static str {
        match self {
            Nothing => text!("import-register-leave-out"),
            Name => text!("import-register-name"),
            FirstName => text!("import-register-first-name"),
            LastName => text!("import-register-last-name"),
            Number => text!("import-register-member-number"),
            Email => text!("import-register-e-mail-not-kept"),
            Amount => text!("import-register-amount"),
            Shares => text!("import-register-number-of-shares"),
            Price => text!("import-register-price-per-share"),
            Date => text!("import-register-date-paid"),
            Class => text!("import-register-class"),
            Kwh => text!("import-register-kwh-a-year"),
            TaxRate => text!("import-register-tax-rate"),
            Choice => text!("import-register-takes"),
            ExemptionOrder => text!("import-register-exemption-order"),
            ChurchTax => text!("import-register-church-tax"),
        }
    }
}

/// Each meaning takes the first free column whose heading has one of its phrases, best first, and
/// none of the phrases after. The more particular meanings go first. A phrase after "=" must be the
/// whole heading.
const CLUES: [(Meaning, &[&str], &[&str]); 15] = [
    (
        ExemptionOrder,
        &["exemption order", "freistellungsauftrag", "freistellungsbetrag"],
        &["date", "datum"],
    ),
    (ChurchTax, &["church tax", "kirchensteuer", "kirchensteuersatz"], &[]),
    (
        Choice,
        &[
            "choice",
            "election",
            "takes",
            "interest option",
            "interest preference",
            "=interest",
            "=dividend",
        ],
        &[],
    ),
    (Email, &["email", "e mail"], &[]),
    (Kwh, &["kwh", "consumption", "usage", "verbrauch"], &[]),
    (TaxRate, &["tax rate", "marginal rate", "steuersatz"], &[]),
    (
        Date,
        &[
            "date paid",
            "payment date",
            "date",
            "paid on",
            "=first invested",
            "joined",
            "since",
            "datum",
            "beitritt",
            "eintritt",
        ],
        &["birth", "left", "leaving", "to date"],
    ),
    (
        Price,
        &[
            "price",
            "per share",
            "share value",
            "unit value",
            "unit cost",
            "per unit",
            "each",
            "preis",
            "je anteil",
            "pro anteil",
        ],
        &["total"],
    ),
    (Class, &["class", "klasse", "share type", "instrument"], &[]),
    (
        FirstName,
        &["first name", "firstname", "forename", "given name", "=first", "vorname", "prénom"],
        &["payment"],
    ),
    (
        LastName,
        &["last name", "lastname", "surname", "family name", "nachname", "=last"],
        &["payment"],
    ),
    (
        Amount,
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
            "balance",
            "money",
            "guthaben",
            "geschäftsguthaben",
            "betrag",
            "einlage",
            "montant",
            "total",
        ],
        &["interest", "dividend", "total shares", "fee", "fees"],
    ),
    (Shares, &["shares", "units", "anteile", "geschäftsanteile"], &[]),
    (
        Number,
        &[
            "member no",
            "member number",
            "member id",
            "membership no",
            "membership number",
            "mitgliedsnummer",
            "mitgliedsnr",
            "id",
            "ref",
            "reference",
            "no",
            "nr",
            "number",
            "=member",
            "=",
        ],
        &["phone", "telephone", "account", "house", "certificate", "payment"],
    ),
    (
        Name,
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
        &["bank", "street", "type", "status"],
    ),
];

/// None unless the row has headings for both a name and an amount. The rows below it settle what
/// the headings leave open.
pub(super) fn from_headings(row: &Row, below: &[Row]) -> Option<Vec<Meaning>> {
    let below = &below[..below.len().min(SAMPLE_ROWS)];
    let cells = |column: usize| {
        below.iter().map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
    };
    let headings: Vec<String> = row.cells().map(heading).collect();
    let mut meanings = vec![Nothing; headings.len()];
    // Where no column's cells suit a needed heading, it is taken anyway and its rows are listed as bad.
    for by_cells in [true, false] {
        for (meaning, phrases, unless) in CLUES {
            let has = |column: usize, phrase: &str| match phrase.strip_prefix('=') {
                Some(whole) => headings[column].trim() == whole && !row.cell(column).is_empty(),
                None => headings[column].contains(&format!(" {phrase} ")),
            };
            let suits = |column: usize| {
                cells(column).next().is_none() || cells(column).any(|cell| could_be(meaning, cell))
            };
            let is_count = |column: usize| {
                cells(column).all(is_number)
                    && headings.iter().any(|heading| heading.contains("name "))
            };
            let free = |column: usize, phrase: &str| {
                meanings[column] == Nothing
                    && !unless.iter().any(|phrase| has(column, phrase))
                    && ((!by_cells && meaning != Choice) || suits(column))
                    && (meaning != Number || !phrase.starts_with('=') || is_count(column))
            };
            let has_shares = meanings.contains(&Shares) && meanings.contains(&Price);
            let found = phrases.iter().find_map(|phrase| {
                (0..headings.len()).find(|&column| has(column, phrase) && free(column, phrase))
            });
            if let Some(column) = found.filter(|_| {
                !meanings.contains(&meaning) && (by_cells || meaning != Amount || !has_shares)
            }) {
                meanings[column] = meaning;
            }
        }
    }
    let column_of = |meaning| meanings.iter().position(|&found| found == meaning);
    let is_constant = |column: usize| cells(column).all(|cell| cells(column).next() == Some(cell));
    match [Amount, Shares, Price].map(column_of) {
        // One value whatever the number of shares is the value of a share.
        [Some(amount), Some(shares), None]
            if is_constant(amount) && !is_constant(shares) && cells(amount).nth(1).is_some() =>
        {
            meanings[amount] = Price
        }
        // Beside a price, a "share holding" is a count.
        [Some(amount), None, Some(_)]
            if headings[amount].contains(" holding ") && !headings[amount].contains(" money ") =>
        {
            meanings[amount] = Shares
        }
        _ => {}
    }
    // Beside a first name, a plain "Name" is the last name.
    if meanings.contains(&FirstName) && !meanings.contains(&LastName) {
        meanings
            .iter_mut()
            .filter(|meaning| **meaning == Name)
            .for_each(|meaning| *meaning = LastName);
    }
    let any = |wanted: &[Meaning]| meanings.iter().any(|meaning| wanted.contains(meaning));
    (any(&[Name, FirstName, LastName]) && any(&[Amount, Shares]) && !has_number(row))
        .then_some(meanings)
}

const CURRENCY_SIGNS: [char; 3] = ['£', '$', '€'];

/// "Shares (£)" is money, but "Shares (£50 each)" is a count.
fn heading(cell: &str) -> String {
    if price_in(cell).is_some() {
        return " shares ".into();
    }
    let is_money = cell.contains(CURRENCY_SIGNS) && cell.contains(char::is_alphabetic);
    format!(" {} {}", words(cell), if is_money { "money " } else { "" })
}

pub(super) fn price_in(heading: &str) -> Option<Decimal> {
    let of_shares =
        words(heading).split(' ').any(|word| ["shares", "units", "anteile"].contains(&word));
    let digits = heading.trim_matches(|c: char| !c.is_ascii_digit());
    let beside_sign =
        |sign| [format!("{sign}{digits}"), format!("{digits}{sign}"), format!("{digits} {sign}")];
    let is_price =
        CURRENCY_SIGNS.into_iter().flat_map(beside_sign).any(|price| heading.contains(&price));
    number::read(digits, None).ok().filter(|price| of_shares && is_price && !price.is_zero())
}

fn could_be(meaning: Meaning, cell: &str) -> bool {
    match meaning {
        Amount | Shares | Price => is_number(cell),
        Date => dates::readings(cell) != [None; 2],
        Choice => super::own_details::choice(cell).is_some(),
        Name | FirstName | LastName => cell.contains(char::is_alphabetic),
        _ => true,
    }
}

fn is_number(cell: &str) -> bool {
    number::read(cell, Some(DecimalMark::Point)).is_ok()
}

pub(super) fn has_number(row: &Row) -> bool {
    row.cells().filter(|cell| is_number(cell)).count() * 2
        >= row.cells().filter(|cell| !cell.is_empty()).count()
}

/// With no headings to go by, only a text beside a number is clear enough to guess.
pub(super) fn from_contents(row: &Row) -> Vec<Meaning> {
    match (row.width(), is_number(row.cell(0)), is_number(row.cell(1))) {
        (2, false, true) => vec![Name, Amount],
        _ => vec![Nothing; row.cells().count()],
    }
}
