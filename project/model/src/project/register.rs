//! The register's rows, which are too many to be part of the form.

use super::Project;
use super::renaming::key;
use crate::file::members::{Member, REGISTER};
use crate::input::{At, Edit, Field, Fresh, Input};
use messages::{DecimalMark, Message, say};

/// Someone's coming or going, as it is typed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TypedChange {
    /// A name or a number.
    pub who: String,
    /// The key of a [`Change`](crate::file::members::Change). None is joining.
    pub what: Option<&'static str>,
    pub date: String,
    pub amount: String,
    pub to: String,
}

/// A column to sort the register by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MemberOrder {
    #[default]
    AsEntered,
    Name,
    Amount,
    Class,
    Date,
}

impl Project {
    pub fn member_form(&self, index: usize) -> Option<Field> {
        let cx = self.0.context();
        let path = format!("members.{index}");
        let at = At::new(&path, &REGISTER, &cx);
        Some(self.0.members.0.get(index)?.field(&Member::fresh(&cx), at))
    }

    /// The register's positions, in the order of one of its columns.
    pub fn members_in_order(&self, order: MemberOrder) -> Vec<usize> {
        let members = &self.0.members.0;
        let mut positions: Vec<usize> = (0..members.len()).collect();
        let names: Vec<String> = match order {
            MemberOrder::Name => members.iter().map(|member| member.name.to_lowercase()).collect(),
            _ => Vec::new(),
        };
        positions.sort_by(|&a, &b| match order {
            MemberOrder::AsEntered => a.cmp(&b),
            MemberOrder::Name => names[a].cmp(&names[b]),
            MemberOrder::Amount => members[a].amount.0.cmp(&members[b].amount.0),
            MemberOrder::Class => members[a].class.cmp(&members[b].class),
            MemberOrder::Date => members[a].date.cmp(&members[b].date),
        });
        positions
    }

    /// Whether a member's name, number or class contains this lower-case text.
    pub fn member_matches(&self, index: usize, text: &str) -> bool {
        let member = self.0.members.0.get(index);
        member.is_some_and(|member| {
            [&member.name, &member.number, &member.class]
                .iter()
                .any(|field| field.to_lowercase().contains(text))
        })
    }

    fn rows_called(&self, who: &str) -> Vec<usize> {
        let (wanted, rows) = (key(who), self.0.members.0.iter().enumerate());
        rows.filter(|(_, member)| member.answers_to(&wanted)).map(|(row, _)| row).collect()
    }

    fn row_called(&self, who: &str) -> Result<usize, Message> {
        match self.rows_called(who)[..] {
            [row] => Ok(row),
            [] => Err(say!("register-nobody-called", who)),
            _ => Err(say!("register-several-called", who)),
        }
    }

    /// The edit that puts it on the register.
    pub fn recording(&self, change: &TypedChange, mark: DecimalMark) -> Result<Edit, Message> {
        let TypedChange { who, what, date, amount, to } = change;
        if who.trim().is_empty() || date.is_empty() {
            return Err(say!("register-needs-who-and-when"));
        }
        let typed = |text: &str| Edit::Type(text.trim().into(), mark);
        let Some(what) = *what else {
            if !self.rows_called(who).is_empty() {
                return Err(say!("register-is-a-member", who = who.as_str()));
            }
            let path = |key: &str| format!("members.{}.{key}", self.0.members.0.len());
            let details = [("name", who), ("date", date), ("amount", amount)]
                .map(|(key, text)| (path(key), typed(text)));
            return Ok(Edit::All(
                [("members".into(), Edit::Add)].into_iter().chain(details).collect(),
            ));
        };
        let row = self.row_called(who)?;
        let list = format!("members.{row}.events");
        let path = |key: &str| format!("{list}.{}.{key}", self.0.members.0[row].events.len());
        let mut edits =
            vec![(list.clone(), Edit::Add), (path("change"), Edit::Choose(what.into()))];
        if what == "transfer" {
            self.row_called(to)?;
            edits.push((path("change.transfer.to"), typed(to)));
        }
        edits.extend(
            (what != "dies").then(|| (path(&format!("change.{what}.amount")), typed(amount))),
        );
        edits.push((path("date"), typed(date)));
        Ok(Edit::All(edits))
    }

    pub fn member_names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.members.0.iter().map(|member| member.name.as_str())
    }
}
