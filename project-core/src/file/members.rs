//! The register of members.

use crate::input::*;
use crate::{FileKind, Message, Notice, import};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub(crate) const REGISTER: Spec = spec("Members").each("member").range(0.0, 200_000.0);

inputs! {
    struct Member(cx) {
        name: String = String::new() => spec("Name");
        amount: Cash = n(500.0) => spec("Puts in");
        kwh_per_year: Option<KwhPerYear> = None => spec("Uses").if_empty("not known");
    }
}

/// Shared between copies of a project, since it can be long and seldom changes.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Register(pub Rc<Vec<Member>>);

impl PartialEq for Register {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Input for Register {
    /// Rows are asked for one by one, through [`Project::member_form`](crate::Project::member_form).
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Data {
            kind: FileKind::Members,
            name: String::new(),
            summary: None,
            chosen: None,
            choices: Vec::new(),
        }
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        match (path, edit) {
            ([], Edit::Load(_, bytes)) => {
                self.0 = Rc::new(import::members(bytes, at.cx.minor_digits)?)
            }
            ([], Edit::Switch(false)) => *self = Self::default(),
            _ => Rc::make_mut(&mut self.0).edit(path, edit, at)?,
        }
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.0.check(at)
    }
}

impl Register {
    pub(crate) fn total(&self, currency: super::settings::Currency) -> finance_core::Money {
        self.0.iter().map(|member| currency.money(member.amount)).sum()
    }
}
