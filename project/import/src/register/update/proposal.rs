//! One change to the register that a list implies.

use super::{Standing, total_of};
use jiff::civil::Date;
use messages::{Amount, text};
use model::file::members::{Change, Member, MemberEvent};
use model::file::withholding::TaxStanding;
use model::input::Cash;
use model::names::name_words;
use model::redirect_transfers;
use rust_decimal::Decimal;

#[derive(Clone, Debug, PartialEq)]
pub struct Proposal {
    pub name: String,
    pub number: String,
    pub difference: Difference,
    /// None if it has no day: it is about their details, or about what was paid at the start.
    pub date: Option<Date>,
    pub is_approved: bool,
    /// On the register. A joiner has none.
    row: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Difference {
    Joins(Box<Member>),
    Adds(Decimal),
    PaidBack(Decimal),
    /// The list has them with nothing, or does not have them.
    Leaves {
        held: Decimal,
        is_listed: bool,
    },
    /// As they are to be, and the labels of those that change.
    Details(Box<Member>, Vec<&'static str>),
}

/// The details that a list has in place of the register's. An empty cell changes nothing.
fn with_details_of(member: &Member, listed: &Member) -> (Member, Vec<&'static str>) {
    fn take<T: Clone + PartialEq>(own: &mut T, listed: &T, is_given: bool) -> bool {
        is_given && std::mem::replace(own, listed.clone()) != *listed
    }
    let mut new = member.clone();
    let is_renamed = name_words(&member.name) != name_words(&listed.name);
    let is_renumbered = !listed.number.is_empty() && member.identity().0 != listed.identity().0;
    let has_standing = listed.tax_standing != TaxStanding::Usual;
    let changes = [
        (take(&mut new.name, &listed.name, is_renamed), text!("import-register-name")),
        (
            take(&mut new.number, &listed.number, is_renumbered),
            text!("import-register-member-number"),
        ),
        (
            take(&mut new.kwh_per_year, &listed.kwh_per_year, listed.kwh_per_year.is_some()),
            text!("import-register-kwh-a-year"),
        ),
        (
            take(&mut new.tax_rate, &listed.tax_rate, listed.tax_rate.is_some()),
            text!("import-register-tax-rate"),
        ),
        (
            take(&mut new.takes, &listed.takes, !listed.takes.is_usual()),
            text!("import-register-takes"),
        ),
        (
            take(&mut new.tax_standing, &listed.tax_standing, has_standing),
            text!("import-register-exemption-order"),
        ),
        (
            take(&mut new.church_tax, &listed.church_tax, listed.church_tax.is_some()),
            text!("import-register-church-tax"),
        ),
    ];
    (
        new,
        changes.into_iter().filter_map(|(is_changed, label)| is_changed.then_some(label)).collect(),
    )
}

/// A member's payments in and out, each with any day that it has.
fn payments(member: &Member) -> impl Iterator<Item = (Option<Date>, Decimal)> {
    let later = member.events.iter().filter_map(|event| match event.change {
        Change::PayIn { amount } => Some((Some(event.date), amount.0)),
        Change::Repaid { amount } => Some((Some(event.date), -amount?.0)),
        _ => None,
    });
    [(member.date, member.amount.0)].into_iter().chain(later)
}

fn moving(amount: Decimal) -> Difference {
    if amount > Decimal::ZERO { Difference::Adds(amount) } else { Difference::PaidBack(-amount) }
}

impl Proposal {
    fn of(row: Option<usize>, member: &Member, difference: Difference, date: Option<Date>) -> Self {
        let (name, number) = (member.name.clone(), member.number.clone());
        Self { name, number, difference, date, is_approved: true, row }
    }

    pub(super) fn joiner(listed: &Member, standing: &Standing, day: Option<Date>) -> Self {
        let date = listed.date.filter(|&date| standing.is_open(date)).or(day);
        Self::of(None, listed, Difference::Joins(listed.clone().into()), date)
    }

    /// A list may simply be incomplete, so nobody is taken to have left until the user says so.
    pub(super) fn leaver(
        (row, member): (usize, &Member),
        held: Decimal,
        day: Option<Date>,
    ) -> Self {
        Self {
            is_approved: false,
            ..Self::of(Some(row), member, Difference::Leaves { held, is_listed: false }, day)
        }
    }

    pub(super) fn changes(
        (row, member): (usize, &Member),
        held: Decimal,
        listed: &[&Member],
        standing: &Standing,
        day: Option<Date>,
    ) -> Vec<Self> {
        let of = |difference, date| Self::of(Some(row), member, difference, date);
        let (new, labels) = with_details_of(member, listed[0]);
        let mut proposals = Vec::from_iter(
            (!labels.is_empty()).then(|| of(Difference::Details(new.into(), labels), None)),
        );
        let mut unexplained = total_of(listed) - held;
        if unexplained.is_zero() {
            return proposals;
        }
        let is_recent = |date: &Date| *date >= standing.year.start && standing.is_open(*date);
        let mut known: Vec<_> = payments(member).collect();
        let rows: Vec<_> = listed.iter().flat_map(|listed| payments(listed)).collect();
        // One row is a balance, and its date may be that of the latest change. Several are payments.
        for payment in rows
            .iter()
            .filter(|(date, _)| rows.len() > 1 && date.is_some_and(|date| is_recent(&date)))
        {
            match known.iter().position(|own| own == payment) {
                Some(at) => drop(known.swap_remove(at)),
                None if payment.1.is_zero() || payment.0 == member.date => {}
                None => {
                    proposals.push(of(moving(payment.1), payment.0));
                    unexplained -= payment.1;
                }
            }
        }
        let own_day = rows[0]
            .0
            .filter(|date| rows.len() == 1 && is_recent(date) && Some(*date) != member.date);
        let date = own_day.or(day).map(|date| member.date.map_or(date, |joined| date.max(joined)));
        if unexplained == -held && total_of(listed).is_zero() {
            proposals.push(of(Difference::Leaves { held, is_listed: true }, date));
        } else if !unexplained.is_zero() {
            proposals.push(of(moving(unexplained), date));
        }
        proposals
    }

    /// What it adds to the register's capital. None for a change of details.
    pub fn amount(&self) -> Option<Amount> {
        Some(Amount::of(match &self.difference {
            Difference::Joins(member) => member.net_amount(),
            Difference::Adds(amount) => *amount,
            Difference::PaidBack(amount) | Difference::Leaves { held: amount, .. } => -amount,
            Difference::Details(..) => return None,
        }))
    }

    pub(super) fn apply(&self, members: &mut Vec<Member>, is_gone: &mut [bool]) {
        let row = match (&self.difference, self.row) {
            (Difference::Joins(listed), _) => {
                let mut joiner = Member { date: self.date, ..Member::clone(listed) };
                joiner.events.iter_mut().for_each(|event| {
                    event.date = self.date.map_or(event.date, |day| day.max(event.date))
                });
                return members.push(joiner);
            }
            (_, row) => row.unwrap_or_default(),
        };
        let cash = Cash::exactly;
        let change = match &self.difference {
            Difference::Details(new, _) => {
                let old = std::mem::replace(&mut members[row], Member::clone(new));
                for (was, is) in [(&old.name, &new.name), (&old.number, &new.number)] {
                    if was != is {
                        redirect_transfers(members, row, was, is);
                    }
                }
                return;
            }
            &Difference::Adds(amount) => Change::PayIn { amount: cash(amount) },
            &Difference::PaidBack(amount) => Change::Repaid { amount: Some(cash(amount)) },
            _ => Change::Repaid { amount: None },
        };
        let member = &mut members[row];
        match (self.date, self.amount()) {
            (Some(date), _) => member.events.push(MemberEvent { date, change }),
            (None, _) if matches!(self.difference, Difference::Leaves { .. }) => {
                is_gone[row] = true
            }
            (None, more) => {
                member.amount =
                    cash((member.amount.0 + more.unwrap_or_default().exact()).max(Decimal::ZERO))
            }
        }
    }
}
