//! This year's member list, laid over the register: what has changed, for approval.

mod matching;
mod proposal;

pub use matching::Likeness;
pub use proposal::{Difference, Proposal};

use super::ImportedMembers;
use jiff::civil::Date;
use matching::Matching;
use model::Edit;
use model::file::members::{Change, Member, Register};
use rust_decimal::Decimal;
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

/// What the register and the results say before the list is laid over them.
pub struct Standing<'a> {
    pub register: &'a Register,
    /// The main one first.
    pub classes: &'a [&'a str],
    /// The financial year that the list is for.
    pub year: Range<Date>,
    /// Nothing can be dated before this.
    pub open_from: Option<Date>,
    /// For each member, what a list could show at that year's end with nothing new: their capital before its last
    /// payments, after them, and leaving out all that was reinvested or repaid on schedule. Empty if unknown.
    pub holdings: &'a [[Decimal; 3]],
}

/// What the user has said about it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Decisions {
    /// For a change that the list gives no day for. With none, it corrects what was paid at the start.
    pub day: Option<Date>,
    /// By position in the list and on the register: whether the two are one person.
    pub same_person: BTreeMap<(usize, usize), bool>,
    /// By position among the proposals.
    pub approved: BTreeMap<usize, bool>,
    pub days: BTreeMap<usize, Date>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RegisterUpdate {
    /// Nothing can be applied until each has its answer.
    pub questions: Vec<Likeness>,
    pub proposals: Vec<Proposal>,
    /// Members who are in both, and of them those with no change.
    pub matched: usize,
    pub unchanged: usize,
    register: Register,
}

impl Standing<'_> {
    /// Which of the three most of the list agrees with.
    fn basis(&self, listed: &BTreeMap<usize, Vec<&Member>>) -> usize {
        let agreeing = |basis: usize| {
            listed.iter().filter(|&(&row, rows)| self.holding(row, basis) == total_of(rows)).count()
        };
        (0..3).rev().max_by_key(|&basis| agreeing(basis)).unwrap_or_default()
    }

    /// With what has been entered for days after the year.
    fn holding(&self, row: usize, basis: usize) -> Decimal {
        let member = &self.register.0[row];
        let Some(held) = self.holdings.get(row) else { return member.net_amount() };
        let joins_later = member.date.is_some_and(|date| date >= self.year.end);
        let later = member.events.iter().filter(|event| event.date >= self.year.end);
        let at_end = held[basis] + if joins_later { member.amount.0 } else { Decimal::ZERO };
        later.fold(at_end, |held, event| match event.change {
            Change::PayIn { amount } => held + amount.0,
            Change::Repaid { amount } => amount.map_or(Decimal::ZERO, |amount| held - amount.0),
            _ => held,
        })
    }

    fn is_open(&self, day: Date) -> bool {
        self.open_from.is_none_or(|from| day >= from)
    }
}

fn total_of(rows: &[&Member]) -> Decimal {
    rows.iter().map(|row| row.net_amount()).sum()
}

impl RegisterUpdate {
    pub fn new(list: &ImportedMembers, standing: &Standing, decisions: &Decisions) -> Self {
        let (list, register) = (&list.0.0[..], &standing.register.0[..]);
        let matching = Matching::new(list, standing, &decisions.same_person);
        let mut listed = BTreeMap::<usize, Vec<&Member>>::new();
        let mut proposals = Vec::new();
        for (entry, row) in list.iter().zip(&matching.rows) {
            match row {
                Some(row) => listed.entry(*row).or_default().push(entry),
                None if entry.net_amount().is_zero() && entry.events.is_empty() => {}
                None => proposals.push(Proposal::joiner(entry, standing, decisions.day)),
            }
        }
        let basis = standing.basis(&listed);
        let mut unchanged = 0;
        for (row, member) in register.iter().enumerate() {
            let (held, before) = (standing.holding(row, basis), proposals.len());
            match listed.get(&row) {
                Some(rows) => {
                    proposals.extend(Proposal::changes(
                        (row, member),
                        held,
                        rows,
                        standing,
                        decisions.day,
                    ));
                    unchanged += usize::from(proposals.len() == before);
                }
                None if held > Decimal::ZERO => {
                    proposals.push(Proposal::leaver((row, member), held, decisions.day))
                }
                None => {}
            }
        }
        for (at, proposal) in proposals.iter_mut().enumerate() {
            proposal.is_approved =
                decisions.approved.get(&at).copied().unwrap_or(proposal.is_approved);
            proposal.date = decisions.days.get(&at).copied().or(proposal.date);
        }
        let (questions, register) = (matching.questions, standing.register.clone());
        Self { questions, proposals, matched: listed.len(), unchanged, register }
    }

    pub fn approved(&self) -> impl Iterator<Item = &Proposal> {
        self.proposals.iter().filter(|proposal| proposal.is_approved)
    }

    /// To be made at `members`. None while a question has no answer.
    pub fn edit(&self) -> Option<Edit> {
        if self.questions.iter().any(|question| question.is_same.is_none()) {
            return None;
        }
        let mut members = Vec::clone(&self.register.0);
        let mut is_gone = vec![false; members.len()];
        self.approved().for_each(|proposal| proposal.apply(&mut members, &mut is_gone));
        let mut is_gone = is_gone.into_iter();
        members.retain(|_| !is_gone.next().unwrap_or_default());
        Some(Edit::put(Register(Rc::new(members))))
    }
}
