//! Gathers a list's rows into members, joining those that belong together.

use crate::sheet::Row;
use jiff::civil::Date;
use messages::{Message, say};
use model::file::members::{Change, Member, MemberEvent, REGISTER};
use model::input::Cash;
use rust_decimal::{Decimal, dec};
use std::collections::{BTreeMap, HashMap};

pub(super) const LARGEST_AMOUNT: Decimal = dec!(1_000_000_000_000);
const MOST_ROWS_EACH: usize = 1000;

/// A number or e-mail address, a name and a class.
type Identity = [String; 3];

struct Entry<'a> {
    row: &'a Row,
    details: Member,
    identity: Option<Identity>,
    amount: Decimal,
    left: Option<Date>,
}

#[derive(Default)]
pub(super) struct List<'a> {
    pub members: Vec<Member>,
    pub total: Decimal,
    pub faults: Vec<Message>,
    /// The rows that say that they do not count.
    pub void_rows: Vec<usize>,
    /// How many were paid back on leaving.
    pub leavers: usize,
    /// By each member's place.
    leaving: BTreeMap<usize, (&'a Row, Date)>,
    join_names: bool,
    known: HashMap<Identity, usize>,
    names_by_number: HashMap<String, String>,
    /// They wait for the other rows, since a list may run from newest to oldest.
    withdrawals: Vec<Entry<'a>>,
}

impl<'a> List<'a> {
    pub(super) fn new(join_names: bool) -> Self {
        Self { join_names, ..Self::default() }
    }

    pub(super) fn name_of(&self, number: &str) -> Option<String> {
        self.names_by_number.get(number).cloned()
    }

    pub(super) fn add(
        &mut self,
        row: &'a Row,
        details: Member,
        email: String,
        (amount, left): (Decimal, Option<Date>),
    ) -> Result<(), Message> {
        let (id, name) = if details.number.is_empty() {
            (email, details.name.clone())
        } else {
            self.names_by_number.insert(details.number.clone(), details.name.clone());
            (details.number.clone(), initial_and_surname(&details.name))
        };
        let identity = (!id.is_empty() || self.join_names)
            .then(|| [&id, &name, &details.class].map(|text| text.to_lowercase()));
        let entry = Entry { row, details, identity, amount, left };
        if amount < Decimal::ZERO {
            self.withdrawals.push(entry);
        } else {
            self.place(entry)?;
        }
        self.total += amount;
        Ok(())
    }

    /// Takes the withdrawals, and then pays back what leavers still hold.
    pub(super) fn finish(&mut self) {
        for entry in std::mem::take(&mut self.withdrawals) {
            let amount = entry.amount;
            if let Err(fault) = self.place(entry) {
                self.total -= amount;
                self.faults.push(fault);
            }
        }

        for (place, (row, date)) in std::mem::take(&mut self.leaving) {
            let member = &mut self.members[place];
            let held = member.net_amount();
            let latest = member.events.last().map(|event| event.date).max(member.date);
            if latest > Some(date) && held > Decimal::ZERO {
                self.faults.push(row.fault(say!("import-register-left-before-paying", date)));
            } else if held > Decimal::ZERO {
                let amount = Some(Cash::exactly(held));
                member.events.push(MemberEvent { date, change: Change::Repaid { amount } });
                (self.total, self.leavers) = (self.total - held, self.leavers + 1);
            }
        }
    }

    fn place(
        &mut self,
        Entry { row, details, identity, amount, left }: Entry<'a>,
    ) -> Result<(), Message> {
        let count = self.members.len();
        let earlier = identity.as_ref().and_then(|identity| self.known.get(identity)).copied();
        let placed = match earlier {
            Some(earlier) => join(&mut self.members[earlier], details, amount),
            None if amount < Decimal::ZERO => {
                Err(say!("import-register-amount-below-zero-withdrawal"))
            }
            None if REGISTER.range.is_some_and(|(_, most)| count as f64 >= most) => {
                Err(say!("import-register-register-full-members", members = count))
            }
            None => {
                self.known.extend(identity.map(|identity| (identity, count)));
                self.members.push(Member { amount: Cash::exactly(amount), ..details });
                Ok(())
            }
        };
        placed.map_err(|fault| row.fault(fault))?;
        self.leaving.extend(left.map(|date| (earlier.unwrap_or(count), (row, date))));
        Ok(())
    }
}

/// Under one number, "Ann Lee" and "A. Lee" are one member.
fn initial_and_surname(name: &str) -> String {
    name.chars()
        .take(1)
        .chain([' '])
        .chain(name.rsplit(' ').next().unwrap_or_default().chars())
        .collect()
}

/// A further row for a member: a later payment or withdrawal, or more on the same day.
fn join(member: &mut Member, row: Member, amount: Decimal) -> Result<(), Message> {
    let after = member.net_amount() + amount;
    if after < Decimal::ZERO
        || member.amount.0 + amount > LARGEST_AMOUNT
        || member.events.len() >= MOST_ROWS_EACH
    {
        return Err(say!("import-register-takes-out-more-than"));
    }
    (member.kwh_per_year, member.tax_rate) =
        (member.kwh_per_year.or(row.kwh_per_year), member.tax_rate.or(row.tax_rate));
    member.fill_tax_details(&row);
    if member.takes.is_usual() {
        member.takes = row.takes;
    }
    let sum = Cash::exactly(amount.abs());
    match (row.date.filter(|&date| member.date != Some(date)), member.date) {
        (None, _) if member.amount.0 + amount >= Decimal::ZERO => {
            member.amount = Cash::exactly(member.amount.0 + amount)
        }
        (None, _) => return Err(say!("import-register-withdrawal-needs-date-own")),
        (Some(date), _) if amount < Decimal::ZERO => {
            member.events.push(MemberEvent { date, change: Change::Repaid { amount: Some(sum) } })
        }
        // The earliest payment is the day of joining, whichever row it is on.
        (Some(date), Some(joined)) if date < joined => {
            member.events.push(MemberEvent {
                date: joined,
                change: Change::PayIn { amount: member.amount },
            });
            (member.date, member.amount) = (Some(date), sum);
        }
        (Some(date), _) => {
            member.events.push(MemberEvent { date, change: Change::PayIn { amount: sum } })
        }
    }
    member.events.sort_by_key(|event| event.date);
    Ok(())
}
