//! Closing and reopening years, and refusing the edits that would rewrite what happened in them.
//!
//! Forecasts and terms can still change, since a closed year's payments no longer follow them.

use super::Project;
use super::renaming::key;
use crate::file::Contents;
use crate::file::actuals::ActualYear;
use crate::file::closed::{Closing, YearsPaid};
use crate::file::members::{Change, Member, MemberEvent};
use crate::file::options::OwnershipOption;
use crate::input::{Edit, no_such_edit};
use crate::readings::check_json_size;
use jiff::civil::Date;
use messages::{Message, say};
use std::collections::HashMap;
use std::rc::Rc;

/// Well within what can be opened, with room for the years' other changes.
const LARGEST_FILE_BYTES: usize = 55 << 20;

impl Project {
    /// [`Edit::Put`] of a [`Closing`] closes the next year, and [`Edit::Remove`] of the last one's position reopens it.
    pub(super) fn close_or_reopen(&self, edit: &Edit) -> Result<Self, Message> {
        let (mut contents, closed) = (self.0.clone(), self.closed_years.count());
        match (edit, edit.value::<Closing>()) {
            (&Edit::Remove(last), _) if last + 1 == closed => contents.reopen(),
            (_, Some(closing)) if closing.year == closed + 1 => {
                contents.close(closing).ok_or_else(no_such_edit)?
            }
            _ => return Err(no_such_edit()),
        }
        let project = Self::checked(contents)?;
        let file = project.to_json();
        if project.closed_years.count() > closed
            && (file.len() > LARGEST_FILE_BYTES || check_json_size(&file).is_err())
        {
            return Err(say!("closing-too-large"));
        }
        Ok(project)
    }
}

impl Contents {
    fn close(&mut self, closing: &Closing) -> Option<()> {
        let members = Rc::make_mut(&mut self.members.0);
        (members.len() == closing.members.len()).then_some(())?;
        for (member, paid) in members.iter_mut().zip(&closing.members) {
            let earlier = member.years_paid.0.iter().filter(|paid| paid.year < closing.year);
            member.years_paid = YearsPaid(earlier.chain(paid).cloned().collect());
        }
        // Any other copy of the option was not what this year was paid under.
        self.options.iter_mut().for_each(|option| option.has_closed_years = false);
        self.options.get_mut(closing.option)?.has_closed_years = true;
        self.closed_years.0.push(closing.facts.clone());
        Some(())
    }

    fn reopen(&mut self) {
        self.closed_years.0.pop();
        let closed = self.closed_years.count();
        for member in Rc::make_mut(&mut self.members.0) {
            let kept = member.years_paid.0.iter().filter(|paid| paid.year <= closed);
            member.years_paid = YearsPaid(kept.cloned().collect());
        }
        self.options.iter_mut().for_each(|option| option.has_closed_years &= closed > 0);
    }

    pub(super) fn keeps_closed_years(&self, before: &Self, path: &str) -> Result<(), Message> {
        let Some(open_from) = before.open_from() else { return Ok(()) };
        let closed = before.closed_years.count();
        let [then, now] = [before, self].map(Self::calendar);
        let moves_dates = (0..=closed).any(|year| then.end_of(year) != now.end_of(year));
        let why = if moves_dates || self.settings.currency != before.settings.currency {
            say!("closing-keeps-dates")
        } else if path.starts_with("actual_years") && !self.has_actuals_of(before) {
            say!("closing-keeps-figures")
        } else if let Some(why) = self.unsettles_option(before) {
            why
        } else if let Some(member) = self.first_rewritten(before, open_from) {
            say!("closing-keeps-member", name = member.name.as_str(), open_from)
        } else {
            return Ok(());
        };
        Err(say!("closing-is-closed", year = then.name(closed)).then(why))
    }

    fn has_actuals_of(&self, before: &Self) -> bool {
        let facts = |contents: &Self| -> Vec<ActualYear> {
            let closed = contents
                .actual_years
                .iter()
                .filter(|year| year.year.whole() <= before.closed_years.count());
            closed
                .map(|year| ActualYear { revisions: Default::default(), ..year.clone() })
                .collect()
        };
        facts(self) == facts(before)
    }

    fn unsettles_option(&self, before: &Self) -> Option<Message> {
        let is_real = |option: &&OwnershipOption| option.has_closed_years;
        if self.options.len() != before.options.len() {
            let is_gone = before.options.iter().any(|option| is_real(&option))
                && !self.options.iter().any(|option| is_real(&option));
            return is_gone.then(|| say!("closing-keeps-option"));
        }
        let mut changed = before
            .options
            .iter()
            .zip(&self.options)
            .filter(|(then, now)| is_real(then) && then != now);
        changed.find_map(|(then, now)| {
            let is_restructured = then.offer.scale_back != now.offer.scale_back
                || then.through_coop.is_some() != now.through_coop.is_some()
                || !now.has_closed_years;
            if is_restructured {
                return Some(say!("closing-keeps-option"));
            }
            let issues = now.issues();
            let is_lost = |old: &crate::file::issues::Issue| {
                !issues.iter().any(|new| new.name == old.name && new.raised_on == old.raised_on)
            };
            let lost =
                then.issues().into_iter().find(|old| self.was_paid(old.name) && is_lost(old))?;
            Some(say!("closing-keeps-issue", name = lost.name))
        })
    }

    fn was_paid(&self, name: &str) -> bool {
        let payers = self.closed_years.0.iter().flat_map(|year| &year.payers);
        payers
            .flat_map(|payer| &payer.payees)
            .any(|payee| payee.name == name && !payee.paid.is_empty())
    }

    /// Someone whose holding in a closed year is no longer what it was.
    fn first_rewritten<'a>(&'a self, before: &'a Self, open_from: Date) -> Option<&'a Member> {
        if Rc::ptr_eq(&self.members.0, &before.members.0) {
            return None;
        }
        let [then, now] =
            [before, self].map(|contents| Past::of_all(&contents.members.0, open_from));
        let at = (0..then.len().max(now.len())).find(|&at| then.get(at) != now.get(at))?;
        Some(if now.len() > then.len() { &now[at] } else { &then[at] }.member)
    }
}

/// What the register says of one member's closed years.
struct Past<'a> {
    member: &'a Member,
    open_from: Date,
    /// For each transfer, those whom it could be to, by their places among the past's members.
    recipients: Vec<Vec<usize>>,
}

impl<'a> Past<'a> {
    fn of_all(register: &'a [Member], open_from: Date) -> Vec<Self> {
        let has_past = |member: &Member| {
            member.date.is_none_or(|date| date < open_from) || !member.years_paid.0.is_empty()
        };
        let mut all: Vec<Self> = register
            .iter()
            .filter(|member| has_past(member))
            .map(|member| Self { member, open_from, recipients: Vec::new() })
            .collect();
        let mut called: HashMap<_, Vec<usize>> =
            all.iter().flat_map(Self::transfers).map(|to| (to, Vec::new())).collect();
        let mut places = 0..;
        for member in register.iter().filter(|_| !called.is_empty()).collect::<Vec<_>>() {
            let place = if has_past(member) { places.next() } else { None };
            for name in [&member.name, &member.number] {
                if let Some(found) = called.get_mut(&(key(&member.class), key(name))) {
                    found.push(place.unwrap_or(usize::MAX));
                }
            }
        }
        for past in &mut all {
            past.recipients = past.transfers().map(|to| called[&to].clone()).collect();
        }
        all
    }

    fn events(&self) -> impl Iterator<Item = &'a MemberEvent> + use<'a> {
        let open_from = self.open_from;
        self.member.events.iter().filter(move |event| event.date < open_from)
    }

    /// Each with its class.
    fn transfers(&self) -> impl Iterator<Item = (String, String)> + use<'a> {
        let member = self.member;
        self.events().filter_map(move |event| match &event.change {
            Change::Transfer { to, .. } => Some((key(&member.class), key(to))),
            _ => None,
        })
    }
}

impl PartialEq for Past<'_> {
    fn eq(&self, other: &Self) -> bool {
        // A request or a death moves no money on its day, and is often heard of late.
        let moves = |past: &Self| {
            past.events().filter_map(|event| match &event.change {
                Change::Withdraw { .. } | Change::Dies => None,
                Change::PayIn { amount } => Some((event.date, event.change.tag(), Some(*amount))),
                Change::Repaid { amount } | Change::Transfer { amount, .. } => {
                    Some((event.date, event.change.tag(), *amount))
                }
            })
        };
        let facts = |past: &Self| {
            let Member { amount, date, class, years_paid, .. } = past.member;
            (amount, date, class, years_paid)
        };
        facts(self) == facts(other)
            && self.recipients == other.recipients
            && moves(self).eq(moves(other))
    }
}
