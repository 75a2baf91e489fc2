//! The register's rows, which are too many to be part of the form.

use super::Project;
use crate::file::members::{Member, REGISTER};
use crate::input::{At, Field, Fresh, Input};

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

    pub fn member_names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.members.0.iter().map(|member| member.name.as_str())
    }
}
