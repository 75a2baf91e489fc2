//! A project as a whole: how it starts, opens, changes and is saved.

mod closing;
mod edit;
mod follow_up;
mod form;
mod json;
mod register;
mod renaming;
mod rule_changes;
mod schemes;
mod sites;
mod start;
mod version;

pub use register::{MemberOrder, TypedChange};
pub use renaming::redirect_transfers;
pub use rule_changes::RuleChange;

pub use start::{Answers, Buyer, Technology};

use crate::file::Contents;
use crate::input::{Spec, spec};
use crate::rules::RulePack;
use crate::templates::Template;
use std::ops::Deref;

const ROOT: Spec = spec("");

/// A site, a plant, its costs and income, its members, and one or more ways to own it.
///
/// Its [`Contents`] can be read directly. They change through [`edit`](Self::edit), so every value is within range.
#[derive(Clone, Debug, PartialEq)]
pub struct Project(Contents);

impl Deref for Project {
    type Target = Contents;

    fn deref(&self) -> &Contents {
        &self.0
    }
}

impl Project {
    /// For a copy that only tries something out. Nothing is checked, and nothing follows from a change.
    pub fn unchecked_mut(&mut self) -> &mut Contents {
        &mut self.0
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    pub fn notes(&self) -> &str {
        &self.0.notes
    }

    /// The ISO 4217 code, and the number of decimals in a payment.
    pub fn currency(&self) -> (&'static str, u32) {
        (self.0.settings.currency.code(), self.0.settings.currency.minor_digits())
    }

    pub fn rule_pack(&self) -> &'static RulePack {
        RulePack::of(self.0.settings.country)
    }

    /// Each option's name, and the template that it began as.
    pub fn options(&self) -> impl ExactSizeIterator<Item = (&str, &'static Template)> {
        self.0.options.iter().map(|option| (option.name.as_str(), option.template()))
    }

    pub fn selected_option(&self) -> usize {
        self.0.selected_option.whole()
    }

    /// The years whose real figures have been entered.
    pub fn actual_years(&self) -> Vec<usize> {
        let entered = self.0.actual_years.iter().filter(|actual| actual.has_money());
        entered.map(|actual| actual.year.whole()).collect()
    }
}

/// The option that a path lies in, and the rest of the path.
fn option_at(path: &str) -> Option<(usize, &str)> {
    let within = path.strip_prefix("options.")?;
    let (index, rest) = within.split_once('.').unwrap_or((within, ""));
    Some((index.parse().ok()?, rest))
}
