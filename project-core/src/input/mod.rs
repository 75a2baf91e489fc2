//! Each input is defined once, with its label, help, range and default. The same definition gives
//! the saved file's shape, the page's forms, edits by path and validation.

mod containers;
mod files;
mod form;
mod leaves;
mod lists;
mod macros;
mod measures;
mod notice;
mod quantity;
mod scale;

pub(crate) use files::*;
pub use form::{Choice, Control, Edit, Field, Unit};
pub(crate) use lists::{Twelve, Yearly};
pub(crate) use macros::{choices, inputs};
pub(crate) use measures::*;
pub use notice::{Notice, Remedy, Severity};
pub(crate) use quantity::*;
#[cfg(test)]
pub(crate) use scale::Form;

use crate::Message;
use crate::message::say;
use crate::rules::RulePack;

/// What defaults and conditional fields may depend on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Context {
    pub pack: &'static RulePack,
    pub solar: bool,
    pub wind: bool,
    pub site: Option<crate::file::site::Position>,
    /// The sun's path is known, so the panels' details matter.
    pub hourly_sun: bool,
    pub solar_kw: f64,
    pub capacity_kw: f64,
    /// The usual error for the way that each resource was found.
    pub solar_uncertainty: f64,
    pub wind_uncertainty: f64,
    pub shares_by_key: bool,
    pub is_net_billed: bool,
    pub has_host: bool,
    pub is_off_grid: bool,
    pub turbines: f64,
    /// None without that part.
    pub battery_kwh: Option<f64>,
    pub heated_homes: Option<f64>,
    pub years: usize,
    pub minor_digits: u32,
    pub in_service: jiff::civil::Date,
}

impl Context {
    pub(crate) fn is_southern(&self) -> bool {
        self.site.is_some_and(|site| site.latitude_deg < 0.0)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Spec {
    pub label: &'static str,
    pub help: &'static str,
    /// Where the default comes from.
    pub source: &'static str,
    /// Of a number, in the file's units, or of a list's length. The unit's own applies otherwise.
    pub range: Option<(f64, f64)>,
    /// What one item of a list is called, or what an empty number means.
    pub noun: &'static str,
    pub expert: bool,
    /// The label of a button that searches for its best value.
    pub search: &'static str,
}

pub(crate) const fn spec(label: &'static str) -> Spec {
    Spec { label, help: "", source: "", range: None, noun: "", expert: false, search: "" }
}

impl Spec {
    pub(crate) const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub(crate) const fn source(self, source: &'static str) -> Self {
        Self { source, ..self }
    }

    /// The default is only a starting point.
    pub(crate) const fn planning(self) -> Self {
        self.source("A round planning figure, not a quote.")
    }

    pub(crate) const fn ruled(self) -> Self {
        self.source("From the country's tax rules.")
    }

    pub(crate) const fn range(self, lowest: f64, highest: f64) -> Self {
        Self { range: Some((lowest, highest)), ..self }
    }

    pub(crate) const fn each(self, noun: &'static str) -> Self {
        Self { noun, ..self }
    }

    pub(crate) const fn if_empty(self, meaning: &'static str) -> Self {
        self.each(meaning)
    }

    pub(crate) const fn improved_by(self, search: &'static str) -> Self {
        Self { search, ..self }
    }

    pub(crate) const fn expert(self) -> Self {
        Self { expert: true, ..self }
    }
}

/// An input's place in the project.
#[derive(Clone, Copy)]
pub(crate) struct At<'a> {
    pub path: &'a str,
    pub spec: &'a Spec,
    pub cx: &'a Context,
    /// With this, an edit leaves a number as it is and only names it for explanations.
    pub caption: Option<&'a crate::caption::Caption>,
}

impl<'a> At<'a> {
    pub(crate) fn new(path: &'a str, spec: &'a Spec, cx: &'a Context) -> Self {
        Self { path, spec, cx, caption: None }
    }

    #[inline(never)]
    pub(crate) fn child(&self, key: &str) -> String {
        if self.path.is_empty() { key.into() } else { [self.path, ".", key].concat() }
    }

    #[inline(never)]
    fn field(&self, is_default: bool, control: Control) -> Field {
        let &Spec { label, help, source, expert, search, .. } = self.spec;
        Field { path: self.path.into(), label, help, source, expert, search, is_default, control }
    }
}

pub(crate) trait Input: Clone + PartialEq {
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
        fields.push(self.field(usual, At { path: &at.child(key), spec, ..*at }));
    }

    /// Checks an input that lies at this key. A path is put together only for a fault.
    #[inline(never)]
    fn check_under(&self, key: &str, spec: &Spec, at: &At) -> Result<(), Box<Notice>> {
        self.check(At { spec, ..*at }).map_err(|notice| under(&key, notice))
    }
}

/// A set of inputs that can be added to a list or switched on.
pub(crate) trait Fresh: Input {
    fn fresh(cx: &Context) -> Self;
}

#[cold]
pub(crate) fn no_such_edit() -> Message {
    say!("That change does not fit this input.")
}

#[cold]
pub(crate) fn fault(message: Message) -> Box<Notice> {
    Box::new(Notice::error("", message))
}

#[cold]
pub(crate) fn under(key: &dyn std::fmt::Display, mut notice: Box<Notice>) -> Box<Notice> {
    let joint = if notice.path.is_empty() { "" } else { "." };
    notice.path = format!("{key}{joint}{}", notice.path);
    notice
}
