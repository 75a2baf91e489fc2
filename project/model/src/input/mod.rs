//! Each input is defined once, with its label, help, range and default. The same definition gives
//! the saved file's shape, the page's forms, edits by path and validation.

mod containers;
mod context;
mod edit;
mod files;
mod form;
mod leaves;
mod lists;
mod macros;
mod measures;
mod notice;
mod quantity;
mod scale;
#[cfg(test)]
pub(crate) mod schema;
mod spec;
mod unit;

pub(crate) use crate::rules::Feature;
pub(crate) use containers::fits;
pub use context::{Context, Position};
pub use edit::{Edit, Value};
pub use files::*;
pub use form::{Choice, Control, Field, FileKind, SITE_KEYS};
pub use lists::{Twelve, Yearly};
pub(crate) use macros::{choices, inputs};
pub use measures::*;
pub use notice::{Fix, Notice, Remedy, Severity};
pub use quantity::*;
pub use spec::{Spec, spec};
pub use unit::{Unit, UnitKind};

use messages::{Message, say};

/// An input's place in the project.
#[derive(Clone, Copy)]
pub struct At<'a> {
    pub path: &'a str,
    pub spec: &'a Spec,
    pub cx: &'a Context,
}

impl<'a> At<'a> {
    pub fn new(path: &'a str, spec: &'a Spec, cx: &'a Context) -> Self {
        Self { path, spec, cx }
    }

    #[inline(never)]
    pub fn child(&self, key: &str) -> String {
        if self.path.is_empty() { key.into() } else { [self.path, ".", key].concat() }
    }

    #[inline(never)]
    fn field(&self, is_default: bool, control: Control) -> Field {
        let words = self.spec.words();
        Field {
            path: self.path.into(),
            label: words.value(),
            help: words.attribute("help"),
            source: self.spec.source(),
            expert: self.spec.expert && !(self.spec.usual_with_sites && self.cx.is_organisation),
            is_generic: self.spec.is_generic,
            search: self.spec.search.get(),
            is_default,
            control,
        }
    }
}

pub trait Input: Clone + PartialEq {
    /// `usual` is what this input would be in a new project of the same kind.
    fn control(&self, usual: &Self, at: At) -> Control;

    /// Applies an edit at `path` below this input.
    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message>;

    /// Finds the first value that is out of range, with its path below this input.
    fn check(&self, _at: At) -> Result<(), Box<Notice>> {
        Ok(())
    }

    fn field(&self, usual: &Self, at: At) -> Field {
        at.field(self == usual, self.control(usual, at))
    }

    // The two below are kept out of line, since there are hundreds of calls to each.

    /// Adds the field of an input that lies at this key, below `at`.
    #[inline(never)]
    fn add_field(&self, usual: &Self, key: &str, spec: &Spec, at: &At, fields: &mut Vec<Field>) {
        if at.cx.offers(spec.only_with) || self != usual {
            fields.push(self.field(usual, At { path: &at.child(key), spec, ..*at }));
        }
    }

    /// Checks an input that lies at this key. A path is put together only for a fault.
    #[inline(never)]
    fn check_under(&self, key: &str, spec: &Spec, at: &At) -> Result<(), Box<Notice>> {
        self.check(At { spec, ..*at }).map_err(|notice| under(&key, notice))
    }
}

/// A set of inputs that can be added to a list or switched on.
pub trait Fresh: Input {
    fn fresh(cx: &Context) -> Self;
}

/// An input that came after version 1 is left out of the file until it is used.
pub(crate) fn is_unused<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
#[cold]
pub fn no_such_edit() -> Message {
    say!("input-change-does-not-fit")
}

#[cold]
pub fn fault(message: Message) -> Box<Notice> {
    Box::new(Notice::error("", message))
}

#[cold]
pub fn under(key: &dyn std::fmt::Display, mut notice: Box<Notice>) -> Box<Notice> {
    let joint = if notice.path.is_empty() { "" } else { "." };
    notice.path = format!("{key}{joint}{}", notice.path);
    notice
}
