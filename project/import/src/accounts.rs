//! The treasurer's own list of members' bank accounts. It is read for one bank file, and never kept.

use crate::sheet::Row;
use crate::vocabulary::words;
use crate::workbook;
use messages::{Message, say};

/// Titles and notes may come before the headings.
const ROWS_ABOVE_HEADINGS: usize = 20;

/// One row, as it was written. Whatever the list has no column for is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ListedAccount {
    /// Counted from 1, as a spreadsheet shows it.
    pub line: usize,
    pub member_number: String,
    pub name: String,
    /// The name on the account, if that is not the member's.
    pub holder: String,
    pub iban: String,
    /// A sort code or a routing number.
    pub bank_code: String,
    pub account_number: String,
    /// Checking or savings.
    pub account_type: String,
}

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    MemberNumber,
    Name,
    FirstName,
    LastName,
    Holder,
    Iban,
    BankCode,
    AccountNumber,
    AccountType,
}

/// Whole headings, in lower case and with no spaces.
const HEADINGS: [(Meaning, &[&str]); 9] = [
    (
        Meaning::MemberNumber,
        &[
            "number",
            "no",
            "nr",
            "id",
            "membernumber",
            "memberno",
            "memberid",
            "membershipnumber",
            "membershipno",
            "mitgliedsnummer",
            "mitgliedsnr",
            "mitgliednr",
        ],
    ),
    (
        Meaning::Name,
        &[
            "name",
            "member",
            "membername",
            "fullname",
            "nameofmember",
            "payee",
            "beneficiary",
            "shareholder",
            "mitglied",
        ],
    ),
    (Meaning::FirstName, &["firstname", "forename", "givenname", "vorname"]),
    (Meaning::LastName, &["lastname", "surname", "familyname", "nachname"]),
    (Meaning::Holder, &["accountholder", "accountname", "nameonaccount", "holder", "kontoinhaber"]),
    (Meaning::Iban, &["iban"]),
    (Meaning::BankCode, &["sortcode", "routing", "routingnumber", "routingno", "aba"]),
    (Meaning::AccountNumber, &["account", "accountnumber", "accountno", "bankaccount"]),
    (Meaning::AccountType, &["accounttype"]),
];

fn meanings(headings: &Row) -> Vec<Option<Meaning>> {
    let meaning = |cell: &str| {
        let heading = words(cell).replace(' ', "");
        HEADINGS.iter().find(|(_, known)| known.contains(&&*heading)).map(|&(meaning, _)| meaning)
    };
    headings.cells().map(meaning).collect()
}

fn has_enough(meanings: &[Option<Meaning>]) -> bool {
    use Meaning::*;
    let has = |meaning| meanings.contains(&Some(meaning));
    [MemberNumber, Name, LastName].into_iter().any(has)
        && (has(Iban) || (has(BankCode) && has(AccountNumber)))
}

/// A column that is passed over must not be one that would change who is paid.
fn check_headings(headings: &Row, meanings: &[Option<Meaning>]) -> Result<(), Message> {
    let has_names =
        [Meaning::Name, Meaning::LastName].iter().any(|&meaning| meanings.contains(&Some(meaning)));
    for (column, (heading, meaning)) in headings.cells().zip(meanings).enumerate() {
        let plain = words(heading);
        match meaning {
            Some(_) if meanings[..column].contains(meaning) => {
                return Err(say!("import-sites-column-twice", heading));
            }
            Some(Meaning::MemberNumber)
                if !has_names && ["number", "no", "nr", "id"].contains(&&*plain) =>
            {
                return Err(say!("import-accounts-may-count-rows", heading));
            }
            None if ["iban", "account n", "sort code", "routing"]
                .iter()
                .any(|sign| plain.contains(sign)) =>
            {
                return Err(say!("import-accounts-second-account", heading));
            }
            _ => {}
        }
    }
    Ok(())
}

fn listed(row: &Row, meanings: &[Option<Meaning>]) -> ListedAccount {
    let cell = |meaning| {
        let column = meanings.iter().position(|&found| found == Some(meaning));
        column.map_or("", |column| row.cell(column)).to_owned()
    };
    // Beside a column of first names, "Name" is the surname.
    let last_name = Some(cell(Meaning::LastName)).filter(|name| !name.is_empty());
    let name = format!(
        "{} {}",
        cell(Meaning::FirstName),
        last_name.unwrap_or_else(|| cell(Meaning::Name))
    );
    ListedAccount {
        line: row.line,
        member_number: cell(Meaning::MemberNumber),
        name: name.trim().into(),
        holder: cell(Meaning::Holder),
        iban: cell(Meaning::Iban),
        bank_code: cell(Meaning::BankCode),
        account_number: cell(Meaning::AccountNumber),
        account_type: cell(Meaning::AccountType),
    }
}

/// From CSV, TSV, xlsx or ods. The accounts themselves are checked when they are used.
pub fn read_accounts(bytes: &[u8]) -> Result<Vec<ListedAccount>, Message> {
    let sheets = workbook::read_or_text(bytes)?;
    let mut candidates = sheets.iter().flat_map(|(_, sheet)| {
        (0..sheet.rows.len().min(ROWS_ABOVE_HEADINGS))
            .map(|at| (&sheet.rows[at], &sheet.rows[at + 1..]))
    });
    let (headings, rows) = candidates
        .find(|(headings, _)| has_enough(&meanings(headings)))
        .ok_or_else(|| say!("import-accounts-no-headings"))?;
    let meanings = meanings(headings);
    check_headings(headings, &meanings)?;
    match rows.iter().find(|row| row.width() > meanings.len()) {
        Some(row) => Err(row.fault(say!("import-sites-more-cells-than-headings"))),
        None => Ok(rows.iter().map(|row| listed(row, &meanings)).collect()),
    }
}
