//! The changes that can be asked of an input.

use crate::rules::Entry;
use messages::{DecimalMark, Words, decimal, text};
use rust_decimal::Decimal;
use std::any::Any;
use std::fmt;
use std::rc::Rc;

/// A change to the input at a path.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// Text typed into a number, list of numbers, text or date.
    Type(String, DecimalMark),
    /// A number in the file's units, so 5% is 0.05.
    Set(Decimal),
    Switch(bool),
    Choose(String),
    Add,
    Remove(usize),
    /// At `options`: adds and selects a copy of this one. At `more_sites`: adds a copy of the site at this
    /// position among them all.
    Copy(usize),
    /// Swaps a list's item with the one before.
    MoveUp(usize),
    /// A whole value that is not typed in: a place, a register, or what was read from a file.
    Put(Value),
    /// At the empty path: refills every option's tax inputs from the country's rules.
    UseCountryRules,
    /// At one of an option's grants: makes it the project's, so that every option gets it.
    ShareGrant,
    /// At an option: claims the tax credit in the way that its owners could.
    ClaimCredit,
    /// At `more_sites`: removes the site at this position among them all, where the first is 0.
    RemoveSite(usize),
    /// At any path: several edits, each at its own, made together or not at all.
    All(Vec<(String, Edit)>),
}

impl Edit {
    /// An [`Edit::Put`]. The input refuses a value that is not of its own type.
    pub fn put(value: impl Any) -> Self {
        Self::Put(Value(Rc::new(value)))
    }

    /// Makes the edit that bundled data asks for. Text is a choice if it can be, and is otherwise typed.
    pub(crate) fn enter<T, E>(
        entry: &Entry,
        mut make: impl FnMut(Self) -> Result<T, E>,
    ) -> Result<T, E> {
        let typed = |text: &str| Self::Type(text.into(), DecimalMark::Point);
        match entry {
            Entry::Switch(on) => make(Self::Switch(*on)),
            Entry::Number(value) => make(Self::Set(decimal::from_f64(*value).unwrap_or_default())),
            Entry::Name { name } => make(typed(Words::of_entry("template-name", name).value())),
            Entry::Text(text) if text == "+" => make(Self::Add),
            Entry::Text(text) => make(Self::Choose(text.clone())).or_else(|_| make(typed(text))),
        }
    }
    /// What is being put, if it is of this type.
    pub(crate) fn value<T: Any>(&self) -> Option<&T> {
        match self {
            Self::Put(Value(value)) => value.downcast_ref(),
            _ => None,
        }
    }
}

/// Its type is hidden, so that edits need not know every kind of input.
#[derive(Clone)]
pub struct Value(Rc<dyn Any>);

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(text!("input-value"))
    }
}
