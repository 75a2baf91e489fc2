//! A project's inputs as a page shows them, and the edits that it sends back.

use crate::{DecimalMark, FileKind, Message};
use jiff::civil::Date;
use rust_decimal::Decimal;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Field {
    /// Keys and list positions in the project file, joined by dots.
    pub path: String,
    pub label: &'static str,
    pub help: &'static str,
    /// Where the default comes from, if it is more than zero or off.
    pub source: &'static str,
    /// Most users can leave it alone.
    pub expert: bool,
    /// The label for [`Edit::Improve`], if that applies here.
    pub search: &'static str,
    pub is_default: bool,
    pub control: Control,
}

/// Numbers are in the unit shown, so 5% is 5.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Control {
    #[non_exhaustive]
    Number {
        value: Option<f64>,
        unit: Unit,
        if_empty: &'static str,
        range: (f64, f64),
        /// The most that it takes, if there is a limit.
        decimals: Option<u32>,
    },
    /// One for each year, month or direction.
    #[non_exhaustive]
    Numbers {
        values: Vec<f64>,
        unit: Unit,
        if_empty: &'static str,
    },
    Text(String),
    Date(Option<Date>),
    Switch(bool),
    #[non_exhaustive]
    Choice {
        chosen: &'static str,
        choices: Vec<Choice>,
        fields: Vec<Field>,
    },
    Group(Vec<Field>),
    /// A group that can be switched off, which leaves it with no fields.
    Optional(Option<Vec<Field>>),
    #[non_exhaustive]
    List {
        items: Vec<Field>,
        noun: &'static str,
        can_add: bool,
        can_remove: bool,
    },
    #[non_exhaustive]
    Place {
        name: String,
        /// Latitude and longitude.
        position: Option<(f64, f64)>,
        summary: Option<Message>,
    },
    /// Data that is chosen from those bundled or read from the user's file.
    #[non_exhaustive]
    Data {
        kind: FileKind,
        name: String,
        summary: Option<Message>,
        /// What was read, filled in or left out.
        remarks: Vec<Message>,
        chosen: Option<&'static str>,
        choices: Vec<Choice>,
    },
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Choice {
    pub key: &'static str,
    pub label: String,
}

impl Choice {
    pub(crate) fn new(key: &'static str, label: impl Into<String>) -> Self {
        Self { key, label: label.into() }
    }

    #[inline(never)]
    pub(crate) fn all(pairs: &[(&'static str, &str)]) -> Vec<Self> {
        pairs.iter().map(|&(key, label)| Self::new(key, label)).collect()
    }
}

/// Words that go before and after a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unit {
    /// Show the project's currency.
    pub money: bool,
    pub before: &'static str,
    pub after: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Edit {
    /// Text typed into a number, list of numbers, text or date.
    Type(String, DecimalMark),
    /// A number in the file's units, so 5% is 0.05.
    Set(Decimal),
    Switch(bool),
    Choose(String),
    Add,
    Remove(usize),
    /// At `options`: adds and selects a copy of this one.
    Copy(usize),
    /// Swaps a list's item with the one before.
    MoveUp(usize),
    /// A file's name and contents.
    Load(String, Rc<[u8]>),
    /// A table of readings, with what each of its columns holds.
    Series(Rc<crate::SeriesImport>),
    Place(Rc<crate::Place>),
    /// Searches for the value that makes most power.
    Improve,
    /// At `members`: replaces the register.
    Members(crate::ImportedMembers),
    /// At the empty path: refills every option's tax inputs from the country's rules.
    UseCountryRules,
    /// At one of an option's grants: makes it the project's, so that every option gets it.
    ShareGrant,
    /// At an option: claims the tax credit in the way that its owners could.
    ClaimCredit,
    /// At any path: several edits, each at its own, made together or not at all.
    All(Vec<(String, Edit)>),
}

impl Field {
    pub fn children(&self) -> &[Field] {
        match &self.control {
            Control::Choice { fields, .. }
            | Control::Group(fields)
            | Control::Optional(Some(fields))
            | Control::List { items: fields, .. } => fields,
            _ => &[],
        }
    }

    /// Whether the path is this field's or lies below it.
    pub fn holds(&self, path: &str) -> bool {
        let below = path.strip_prefix(&self.path);
        below.is_some_and(|rest| self.path.is_empty() || rest.is_empty() || rest.starts_with('.'))
    }

    /// Visits every single input, with a name that says what it belongs to.
    pub(crate) fn visit_named(&self, visit: &mut dyn FnMut(&Field, &str)) {
        let sections = self.children().iter().flat_map(|section| match &section.control {
            Control::List { items, .. } => items.iter().flat_map(Field::children).collect(),
            _ => section.children().iter().collect::<Vec<_>>(),
        });
        sections.for_each(|field| field.visit_under(&[], visit));
    }

    fn visit_under(&self, owners: &[&str], visit: &mut dyn FnMut(&Field, &str)) {
        let own_name = self.children().iter().find_map(|child| match &child.control {
            Control::Text(name) if child.path.ends_with(".name") && !name.trim().is_empty() => {
                Some(name.as_str())
            }
            _ => None,
        });
        let place = self.path.rsplit('.').next().and_then(|key| key.parse::<usize>().ok());
        let numbered = place.map(|place| format!("{} {}", self.label, place + 1));
        let says_little = matches!(self.control, Control::List { .. })
            || ["", "Kind", "Priced as", "Terms"].contains(&self.label);
        let mut owners = owners.to_vec();
        match own_name {
            Some(name) => owners = vec![name],
            None if says_little => {}
            None => owners.push(numbered.as_deref().unwrap_or(self.label)),
        }
        if self.children().is_empty() {
            let name = owners[owners.len().saturating_sub(3)..].join(" › ");
            let mut letters = name.chars();
            visit(
                self,
                &letters
                    .next()
                    .into_iter()
                    .flat_map(char::to_uppercase)
                    .chain(letters)
                    .collect::<String>(),
            );
        }
        self.children().iter().for_each(|child| child.visit_under(&owners, visit));
    }

    pub fn find(&self, path: &str) -> Option<&Field> {
        if self.path == path {
            return Some(self);
        }
        self.children().iter().find(|child| child.holds(path))?.find(path)
    }
}
