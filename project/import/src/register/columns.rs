//! Guesses what each column of a member list means, by its heading and its cells.

use super::meaning::Meaning::{self, *};
use super::meaning::{HOLDINGS, NAMES};
use super::terms::{Movement, Term, terms};
use crate::dates;
use crate::sheet::Row;
use crate::vocabulary::Terms;
use messages::{DecimalMark, number};
use rust_decimal::Decimal;

use std::collections::BTreeMap;

const SAMPLE_ROWS: usize = 2000;
const MOST_COLUMNS: usize = 300;
const CURRENCY_SIGNS: [char; 3] = ['£', '$', '€'];
/// No co-op's list is mostly of payments from before this year, but most members were born before it.
const BORN_BEFORE: i16 = 1990;

/// How well a column suits its meaning. Of several with one meaning, the best has it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Best,
    Good,
    Plain,
    Poor,
    /// Only its heading suits. It is taken if nothing else does, and its rows are listed as bad.
    HeadingAlone,
}

struct Column<'a> {
    at: usize,
    heading: &'a str,
    terms: Terms<Term>,
    rows: &'a [Row],
}

impl Column<'_> {
    fn cells(&self) -> impl Iterator<Item = &str> {
        self.rows.iter().map(|row| row.cell(self.at)).filter(|cell| !cell.is_empty())
    }

    /// An empty column suits anything.
    fn holds(&self, test: impl Fn(&str) -> bool) -> bool {
        self.cells().next().is_none() || self.cells().take(30).any(test)
    }

    fn figure(&self, row: &Row) -> Option<Decimal> {
        let mark = number::evident_mark(self.cells().take(30)).unwrap_or(DecimalMark::Point);
        number::read(row.cell(self.at), Some(mark)).ok()
    }

    fn is_constant(&self) -> bool {
        self.cells().all(|cell| self.cells().next() == Some(cell))
    }

    fn guess(&self) -> Option<(Meaning, Fit)> {
        let has = |term| self.terms.has(term);
        let own = match () {
            () if has(Term::Born) => Born,
            () if has(Term::ExemptionOrder) && !has(Term::Date) => ExemptionOrder,
            () if has(Term::ChurchTax) => ChurchTax,
            () if has(Term::Choice)
                && self.holds(|cell| super::own_details::choice(cell).is_some()) =>
            {
                Choice
            }
            () if has(Term::Email) => Email,
            () if has(Term::Kwh) => Kwh,
            () if has(Term::TaxRate) => TaxRate,
            () if has(Term::Other) => return None,
            () if has(Term::Class) => Class,
            () => {
                return self
                    .as_date()
                    .or_else(|| self.as_kind())
                    .or_else(|| self.as_money())
                    .or_else(|| self.as_identity());
            }
        };
        Some((own, Fit::Plain))
    }

    fn as_date(&self) -> Option<(Meaning, Fit)> {
        use Term::{Applied, Earnings, Joined, Paid};
        let has = |term| self.terms.has(term);
        let is_about_money =
            self.terms.any(&[Term::Amount, Term::Shares, Term::Balance, Term::Total, Earnings]);
        let is_dated = |cell: &str| {
            dates::readings(cell) != [None; 2]
                && (!is_number(cell) || (has(Term::Date) || has(Joined)) && !is_about_money)
        };
        let suits = self.cells().take(30).any(is_dated)
            || (self.cells().next().is_none() && !is_about_money);
        let is_early = |cell: &&str| year_in(cell).is_some_and(|year| year < BORN_BEFORE);
        match () {
            () if !suits => {
                let is_only_a_date = has(Term::Date)
                    && !is_about_money
                    && !self.terms.any(&[Term::Name, Term::Left, Term::Withdrawn]);
                let is_birthdays = 2 * self.cells().filter(is_early).count() > self.cells().count();
                (is_only_a_date && !self.holds(is_number))
                    .then_some((if is_birthdays { Born } else { Date }, Fit::HeadingAlone))
            }
            () if has(Term::Left) => Some((Left, Fit::Best)),
            () if has(Term::Withdrawn) && has(Term::Date) => Some((Left, Fit::Poor)),
            () if has(Earnings) || has(Term::Withdrawn) => None,
            () if has(Paid) && self.cells().next().is_some() => Some((Date, Fit::Best)),
            () if has(Joined) => Some((Date, Fit::Good)),
            () if 2 * self.cells().filter(is_early).count() > self.cells().count() => {
                Some((Born, Fit::Plain))
            }
            () if !has(Term::Date) => None,
            () => Some((
                Date,
                if has(Applied) || self.cells().next().is_none() { Fit::Poor } else { Fit::Plain },
            )),
        }
    }

    fn as_kind(&self) -> Option<(Meaning, Fit)> {
        let is_status = is_status(self.heading);
        let could_be = is_status || self.terms.has(Term::Kind);
        let is_telling = |cell: &str| {
            !is_number(cell)
                && Movement::of(cell, is_status).is_some_and(|kind| kind != Movement::In)
        };
        let names_purchases =
            !is_status && self.cells().take(30).any(|cell| terms(cell).has(Term::Purchase));
        (could_be && (names_purchases || self.cells().any(is_telling)))
            .then_some((Kind, Fit::Plain))
    }

    fn as_money(&self) -> Option<(Meaning, Fit)> {
        use Term::{Applied, Closing, Holding, Paid, Total};
        let has = |term| self.terms.has(term);
        let has_sign =
            self.heading.contains(CURRENCY_SIGNS) && self.heading.contains(char::is_alphabetic);
        // "Shares (£)" is money, but "Shares (£50 each)" is a count.
        let is_count = price_in(self.heading).is_some()
            || (has(Term::Shares) && !has_sign && !self.terms.any(&[Term::Amount, Term::Price]));
        let found = match () {
            () if is_count && self.terms.any(&[Term::Withdrawn, Term::Added, Term::Opening]) => {
                return None;
            }
            () if is_count && (has(Closing) || has(Total)) => (Shares, Fit::Best),
            () if is_count => (Shares, if has(Applied) { Fit::Poor } else { Fit::Plain }),
            () if has(Term::Added) => (Added, Fit::Plain),
            () if has(Term::Earnings) || (has(Term::Number) && !has_sign) => return None,
            () if has(Term::Price) && !has(Total) => (Price, Fit::Plain),
            () if has(Term::Withdrawn) => (Withdrawn, Fit::Plain),
            () if has(Closing) => (Balance, Fit::Best),
            () if has(Term::Opening) => (Opening, Fit::Plain),
            () if has(Term::Balance) || has(Holding) => (Balance, Fit::Plain),
            () if has(Paid) => (Amount, Fit::Best),
            () if has(Applied) && !has(Total) => (Amount, Fit::Poor),
            () if has(Total) => (Amount, Fit::Good),
            () if has(Term::Amount) || (has_sign && has(Term::Shares)) => (Amount, Fit::Plain),
            () if has_sign => (Amount, Fit::Poor),
            () => return None,
        };
        let is_needed = matches!(found.0, Amount | Balance | Shares | Price)
            && !self.terms.any(&[Term::Name, Term::Member, Term::Kind, Term::Status]);
        match self.cells().next() {
            Some(_) if self.holds(is_number) => Some(found),
            _ => is_needed.then_some((found.0, Fit::HeadingAlone)),
        }
    }

    fn as_identity(&self) -> Option<(Meaning, Fit)> {
        let has = |term| self.terms.has(term);
        let is_words = self.holds(|cell| cell.contains(char::is_alphabetic));
        let name = |meaning, fit| Some((meaning, if is_words { fit } else { Fit::HeadingAlone }));
        match () {
            () if self.terms.any(&[Term::Kind, Term::Status]) => None,
            () if has(Term::Number) => {
                Some((Number, if has(Term::Member) { Fit::Best } else { Fit::Plain }))
            }
            () if has(Term::Particle) => name(Particle, Fit::Plain),
            () if has(Term::FullName) => name(Name, Fit::Best),
            () if has(Term::FirstName) && !has(Term::LastName) && !has(Term::Name) => {
                name(FirstName, Fit::Plain)
            }
            () if has(Term::LastName) && !has(Term::FirstName) && !has(Term::Name) => {
                name(LastName, Fit::Plain)
            }
            () if has(Term::Company) && !self.terms.any(&[Term::Member]) && is_words => {
                Some((Company, Fit::Plain))
            }
            () if self.terms.any(&[Term::Name, Term::FirstName]) => name(Name, Fit::Plain),
            () if (has(Term::Member) || self.heading == "#") && !is_words => {
                Some((Number, Fit::Poor))
            }
            () if has(Term::Member) => name(Name, Fit::Poor),
            () => None,
        }
    }
}

/// Whether a column says how a member or payment stands, and not what kind of transaction a row is.
pub(super) fn is_status(heading: &str) -> bool {
    let terms = terms(heading);
    terms.has(Term::Status) || (terms.has(Term::Paid) && !terms.has(Term::Kind))
}

fn year_in(cell: &str) -> Option<i16> {
    let mut parts = cell.split(|c: char| !c.is_ascii_digit());
    parts.find(|part| part.len() == 4 && part.len() < cell.len())?.parse().ok()
}

/// None unless the row has headings for both a name and an amount. Columns that suit the amount
/// equally and differ all keep that meaning, for the user to choose.
pub(super) fn from_headings(row: &Row, below: &[Row]) -> Option<Vec<Meaning>> {
    if has_number(row) {
        return None;
    }
    let rows = &below[..below.len().min(SAMPLE_ROWS)];
    let column = |(at, heading)| Column { at, heading, terms: terms(heading), rows };
    let columns: Vec<Column> = row.cells().take(MOST_COLUMNS).enumerate().map(column).collect();
    let mut guesses: Vec<(Meaning, Fit)> =
        columns.iter().map(|column| column.guess().unwrap_or((Nothing, Fit::Plain))).collect();
    tell_money_apart(&columns, &mut guesses);
    let mut meanings: Vec<Meaning> = vec![Nothing; row.cells().count()];
    for (at, &(meaning, fit)) in guesses.iter().enumerate() {
        let is_beaten = |(other, guess): (usize, &(Meaning, Fit))| {
            let is_same =
                || rows.iter().all(|row| columns[other].figure(row) == columns[at].figure(row));
            let is_open = matches!(meaning, Amount | Balance) && fit < Fit::Poor;
            guess.0 == meaning
                && (guess.1 < fit || (guess.1 == fit && other < at && (!is_open || is_same())))
        };
        if meaning.is_repeatable() || !guesses.iter().enumerate().any(is_beaten) {
            meanings[at] = meaning;
        }
    }
    // Beside a first name a plain "Name" is the last, and beside a last name it is the first.
    let half = [(FirstName, LastName), (LastName, FirstName)]
        .into_iter()
        .find(|(has, lacks)| meanings.contains(has) && !meanings.contains(lacks));
    if let Some(((has, lacks), at)) = half.zip(meanings.iter().position(|&meaning| meaning == Name))
    {
        let other = meanings.iter().position(|&meaning| meaning == has).unwrap_or(at);
        let is_whole = guesses[at].1 == Fit::Best
            || rows.iter().all(|row| {
                row.cell(at).len() > row.cell(other).len() && row.cell(at).contains(row.cell(other))
            });
        meanings[if is_whole { other } else { at }] = if is_whole { Nothing } else { lacks };
    }
    let any = |wanted: &[Meaning]| meanings.iter().any(|meaning| wanted.contains(meaning));
    (any(NAMES) && any(HOLDINGS)).then_some(meanings)
}

/// Headings leave open what arithmetic can settle.
fn tell_money_apart(columns: &[Column], guesses: &mut [(Meaning, Fit)]) {
    let rows = columns.first().map_or(&[][..], |column| column.rows);
    let all = |guesses: &[(Meaning, Fit)], wanted: &[Meaning]| -> Vec<usize> {
        (0..guesses.len()).filter(|&at| wanted.contains(&guesses[at].0)).collect()
    };
    let best = |guesses: &[(Meaning, Fit)], wanted| {
        all(guesses, &[wanted]).into_iter().min_by_key(|&at| guesses[at].1)
    };
    let figure = |at: usize, row: &Row| columns[at].figure(row).unwrap_or_default();
    let always = |test: &dyn Fn(&Row) -> bool| rows.iter().take(200).all(test);

    let names = all(guesses, NAMES);
    let is_named = |row: &Row| names.iter().any(|&at| !row.cell(at).is_empty());
    for at in all(guesses, &[Amount, Balance, Shares]) {
        let is_only_below = rows.iter().all(|row| !is_named(row) || row.cell(at).is_empty());
        if is_only_below && columns[at].cells().next().is_some() && rows.iter().any(is_named) {
            guesses[at].0 = if guesses[at].0 == Amount { Payment } else { Nothing };
        }
    }
    let shares = best(guesses, Shares).filter(|&at| !columns[at].is_constant());
    for at in all(guesses, &[Amount, Balance, Price]) {
        let column = &columns[at];
        let per_share = |row: &Row| figure(at, row).checked_div(figure(shares?, row));
        let has = |guesses: &[(Meaning, Fit)], meaning| best(guesses, meaning).is_some();
        guesses[at].0 = match guesses[at].0 {
            // One value whatever the number of shares is the value of a share.
            Amount
                if shares.is_some()
                    && !has(guesses, Price)
                    && column.is_constant()
                    && column.cells().nth(1).is_some()
                    && !column.terms.has(Term::Paid) =>
            {
                Price
            }
            Price
                if shares.is_some()
                    && !has(guesses, Amount)
                    && !column.is_constant()
                    && always(&|row| per_share(row) == per_share(&rows[0])) =>
            {
                Amount
            }
            // Beside a price, a "share holding" is a count.
            Balance
                if column.terms.has(Term::Holding)
                    && !column.heading.contains(CURRENCY_SIGNS)
                    && has(guesses, Price)
                    && !has(guesses, Shares) =>
            {
                Shares
            }
            Amount
                if guesses[at].1 == Fit::HeadingAlone
                    && has(guesses, Shares)
                    && has(guesses, Price) =>
            {
                Nothing
            }
            Amount
                if has(guesses, Opening)
                    && (has(guesses, Balance) || column.terms.has(Term::Paid)) =>
            {
                if column.terms.has(Term::Paid) { Added } else { Nothing }
            }
            own => own,
        };
    }
    if let Some((balance, amount)) = best(guesses, Balance).zip(best(guesses, Amount)) {
        let withdrawn = all(guesses, &[Withdrawn]);
        let net = |row: &Row| {
            withdrawn
                .iter()
                .fold(figure(amount, row), |left, &at| left.saturating_sub(figure(at, row).abs()))
        };
        let is_still_to_pay = |&applied: &usize| {
            applied != amount
                && always(&|row| {
                    figure(applied, row).saturating_sub(figure(amount, row)) == figure(balance, row)
                })
        };
        // In a list of transactions, each row's balance is the member's last one and that row's amount.
        let mut held = BTreeMap::<Vec<&str>, Decimal>::new();
        let is_running = rows.iter().all(|row| {
            let now = figure(balance, row);
            let before = held.insert(names.iter().map(|&at| row.cell(at)).collect(), now);
            now.saturating_sub(before.unwrap_or_default()).abs() == figure(amount, row).abs()
        }) && held.len() < rows.len();
        let amounts = all(guesses, &[Amount]);
        if guesses[balance].1 == Fit::HeadingAlone
            || is_running
            || amounts.iter().any(is_still_to_pay)
        {
            guesses[balance].0 = Nothing;
        } else if guesses[balance].1 == Fit::Best
            || guesses[amount].1 >= Fit::Poor
            || always(&|row| net(row) == figure(balance, row))
        {
            amounts.into_iter().for_each(|at| guesses[at].0 = Nothing);
        }
    }
    // The date of a withdrawal is one of leaving only if no sum is given.
    if best(guesses, Withdrawn).is_some() {
        guesses
            .iter_mut()
            .filter(|guess| **guess == (Left, Fit::Poor))
            .for_each(|guess| guess.0 = Nothing);
    }
}

pub(super) fn price_in(heading: &str) -> Option<Decimal> {
    let of_shares = terms(heading).has(Term::Shares);
    let digits = heading.trim_matches(|c: char| !c.is_ascii_digit());
    let beside_sign =
        |sign| [format!("{sign}{digits}"), format!("{digits}{sign}"), format!("{digits} {sign}")];
    let is_price =
        CURRENCY_SIGNS.into_iter().flat_map(beside_sign).any(|price| heading.contains(&price));
    number::read(digits, None).ok().filter(|price| of_shares && is_price && !price.is_zero())
}

pub(super) fn is_number(cell: &str) -> bool {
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
