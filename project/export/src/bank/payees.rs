//! Matches the payment list to the treasurer's accounts. Any doubt is named, and nothing is guessed.

use super::account::Account;
use super::format::BankFormat;
use super::letters::for_bank;
use import::ListedAccount;
use messages::{Message, say};
use model::names::{name_words, number_key};
use rust_decimal::Decimal;
use simulation::{PaymentList, PaymentRow};
use std::collections::BTreeMap;

/// Who a bank file pays, and who it cannot.
pub struct Payees {
    pub(super) format: BankFormat,
    pub(super) credits: Vec<Credit>,
    /// The calendar year in which the financial year ends.
    pub(super) year: i16,
    pub doubts: Vec<Doubt>,
    /// Owed to those who are not on the register, and so cannot be paid.
    pub unregistered: Decimal,
    /// The rows of those whose tax is more than their cash, or who are asked to pay in.
    pub owing: Vec<usize>,
}

/// A member who is owed money, and whose account is bad, missing or in doubt.
pub struct Doubt {
    /// In the payment list.
    pub row: usize,
    pub amount: Decimal,
    pub why: Message,
    pub is_left_out: bool,
}

pub(super) struct Credit {
    /// As the register has it.
    pub member: String,
    /// These two are in the format's own letters.
    pub holder: String,
    pub member_number: String,
    pub account: Account,
    pub amount: Decimal,
}

struct Index<'a> {
    format: BankFormat,
    by_number: BTreeMap<String, Vec<&'a ListedAccount>>,
    by_name: BTreeMap<Vec<String>, Vec<&'a ListedAccount>>,
    /// How many people on the register have each name and each number, whether or not they are owed anything.
    namesakes: BTreeMap<Vec<String>, usize>,
    number_users: BTreeMap<String, usize>,
}

impl<'a> Index<'a> {
    fn new(people: &[&PaymentRow], accounts: &'a [ListedAccount], format: BankFormat) -> Self {
        let (mut by_number, mut by_name) =
            (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, Vec<_>>::new());
        for listed in accounts {
            by_number.entry(number_key(&listed.member_number)).or_default().push(listed);
            by_name.entry(name_words(&listed.name)).or_default().push(listed);
        }
        by_number.remove("");
        by_name.remove(&Vec::new());
        let (mut namesakes, mut number_users) = (BTreeMap::new(), BTreeMap::new());
        for person in people {
            *namesakes.entry(name_words(&person.name)).or_default() += 1;
            *number_users.entry(number_key(&person.number)).or_default() += 1;
        }
        Self { format, by_number, by_name, namesakes, number_users }
    }

    /// By number where both lists have one, and otherwise by name.
    fn rows_of(&self, person: &PaymentRow) -> Result<Vec<&'a ListedAccount>, Message> {
        let (number, name) = (number_key(&person.number), name_words(&person.name));
        if let Some(rows) = self.by_number.get(&number) {
            let is_shared = self.number_users[&number] > 1;
            let is_theirs = |listed: &&ListedAccount| match name_words(&listed.name) {
                words if words.is_empty() => !is_shared,
                words if is_shared => words == name,
                words => {
                    words.iter().all(|word| name.contains(word))
                        || name.iter().all(|word| words.contains(word))
                }
            };
            let (mut theirs, others): (Vec<_>, Vec<_>) = rows.iter().copied().partition(is_theirs);
            match others.first() {
                Some(other) if !is_shared => {
                    return Err(say!(
                        "bank-number-is-anothers",
                        line = other.line,
                        name = other.name.as_str()
                    ));
                }
                _ if theirs.is_empty() => return Err(say!("bank-number-is-shared")),
                _ => {}
            }
            let by_name = self.by_name.get(&name).filter(|_| self.namesakes[&name] == 1);
            theirs.extend(
                by_name.into_iter().flatten().filter(|listed| listed.member_number.is_empty()),
            );
            return Ok(theirs);
        }
        let rows = self.by_name.get(&name).ok_or_else(|| say!("bank-not-in-list"))?;
        if self.namesakes[&name] > 1 {
            return Err(say!("bank-namesakes"));
        }
        match rows.iter().find(|listed| !number.is_empty() && !listed.member_number.is_empty()) {
            Some(other) => Err(say!(
                "bank-other-number",
                line = other.line,
                number = other.member_number.as_str()
            )),
            None => Ok(rows.clone()),
        }
    }

    fn credit(&self, person: &PaymentRow, amount: Decimal) -> Result<Credit, Message> {
        let checked = |listed: &ListedAccount| {
            Account::listed(listed, self.format)
                .map_err(|why| say!("bank-in-row", line = listed.line).then(why))
        };
        let rows = self.rows_of(person)?;
        let (first, account) = (rows[0], checked(rows[0])?);
        for other in &rows[1..] {
            if checked(other)? != account {
                return Err(say!("bank-two-accounts", first = first.line, second = other.line));
            }
        }
        // With no name to check the number by, another member's name on the account is the only sign of a slip.
        let holder_words = name_words(&first.holder);
        let is_anothers = !holder_words.is_empty()
            && holder_words != name_words(&person.name)
            && self.namesakes.contains_key(&holder_words);
        if first.name.is_empty() && is_anothers {
            return Err(say!(
                "bank-number-is-anothers",
                line = first.line,
                name = first.holder.as_str()
            ));
        }
        if person.has_died && (holder_words.is_empty() || holder_words == name_words(&person.name))
        {
            return Err(say!("bank-has-died"));
        }
        let holder = if first.holder.is_empty() { &person.name } else { &first.holder };
        Ok(Credit {
            member: person.name.clone(),
            holder: for_bank(holder, self.format).ok_or_else(|| say!("bank-name-not-latin"))?,
            member_number: for_bank(&person.number, self.format).unwrap_or_default(),
            account,
            amount,
        })
    }
}

impl Payees {
    /// Someone who holds several classes gets one payment. `is_left_out` is asked of each person's first row.
    pub fn new(
        list: &PaymentList,
        (currency, format): (&str, BankFormat),
        accounts: &[ListedAccount],
        is_left_out: impl Fn(&PaymentRow) -> bool,
    ) -> Result<Self, Message> {
        if currency != format.currency() {
            return Err(say!(
                "bank-other-currency",
                format = format.name(),
                needed = format.currency(),
                currency
            ));
        }
        let mut owed = BTreeMap::<usize, Decimal>::new();
        let mut unregistered = Decimal::ZERO;
        for row in &list.rows {
            let total =
                row.person.map_or(&mut unregistered, |person| owed.entry(person).or_default());
            *total += row.to_pay().exact();
        }
        let people: Vec<&PaymentRow> = owed.keys().map(|&row| &list.rows[row]).collect();
        let index = Index::new(&people, accounts, format);
        let (mut credits, mut doubts) = (Vec::new(), Vec::new());
        for (&row, &amount) in owed.iter().filter(|(_, amount)| **amount > Decimal::ZERO) {
            let person = &list.rows[row];
            match (index.credit(person, amount), is_left_out(person)) {
                (Ok(credit), false) => credits.push(credit),
                (found, is_left_out) => {
                    let why = found.err().unwrap_or_else(|| say!("bank-account-is-fine"));
                    doubts.push(Doubt { row, amount, why, is_left_out });
                }
            }
        }
        let owing = owed
            .iter()
            .filter(|(_, amount)| **amount < Decimal::ZERO)
            .map(|(&row, _)| row)
            .collect();
        Ok(Self { format, credits, year: list.last_day.year(), doubts, unregistered, owing })
    }

    /// How many payments the file has.
    pub fn count(&self) -> usize {
        self.credits.len()
    }

    pub fn total(&self) -> Decimal {
        self.credits.iter().map(|credit| credit.amount).sum()
    }
}
