//! Guesses what each column of a member list means.

use crate::import::sheet::{Row, words};
use crate::{DecimalMark, number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
}

use Meaning::*;

impl Meaning {
    pub const ALL: &[Self] = &[
        Nothing, Name, FirstName, LastName, Number, Email, Amount, Shares, Price, Date, Class, Kwh,
        TaxRate,
    ];

    pub fn label(self) -> &'static str {
        match self {
            Nothing => "Leave out",
            Name => "Name",
            FirstName => "First name",
            LastName => "Last name",
            Number => "Member number",
            Email => "E-mail (not kept)",
            Amount => "Amount",
            Shares => "Number of shares",
            Price => "Price per share",
            Date => "Date paid",
            Class => "Class",
            Kwh => "kWh a year",
            TaxRate => "Tax rate",
        }
    }
}

/// Each meaning takes the first free column whose heading has one of its phrases, best first, and
/// none of the phrases after. The more particular meanings go first.
const CLUES: [(Meaning, &[&str], &[&str]); 12] = [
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
            "joined",
            "since",
            "datum",
            "beitritt",
            "eintritt",
        ],
        &["birth", "left", "leaving"],
    ),
    (Price, &["price", "per share", "share value", "preis"], &["total"]),
    (Class, &["class", "klasse", "share type", "instrument"], &[]),
    (
        FirstName,
        &["first name", "firstname", "forename", "given name", "first", "vorname", "prénom"],
        &["payment"],
    ),
    (
        LastName,
        &["last name", "lastname", "surname", "family name", "nachname", "last"],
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
            "money",
            "betrag",
            "einlage",
            "montant",
            "total",
        ],
        &["interest", "dividend", "total shares"],
    ),
    (Shares, &["shares", "units", "anteile"], &[]),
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

/// None unless the row has headings for both a name and an amount.
pub(super) fn from_headings(row: &Row) -> Option<Vec<Meaning>> {
    // "Shares (£)" is money, not a count.
    let heading = |cell: &str| {
        format!(
            " {} {} ",
            words(cell),
            if cell.contains(['£', '$', '€']) && cell.contains(char::is_alphabetic) {
                "money"
            } else {
                ""
            }
        )
    };
    let headings: Vec<String> = row.cells().map(heading).collect();
    let mut meanings = vec![Nothing; headings.len()];
    for (meaning, phrases, unless) in CLUES {
        let has = |column: usize, phrase: &str| headings[column].contains(&format!(" {phrase} "));
        let free = |&column: &usize| {
            meanings[column] == Nothing && !unless.iter().any(|phrase| has(column, phrase))
        };
        if let Some(column) = phrases
            .iter()
            .find_map(|phrase| (0..headings.len()).filter(free).find(|&column| has(column, phrase)))
        {
            meanings[column] = meaning;
        }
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
