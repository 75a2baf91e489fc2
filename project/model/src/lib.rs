//! What a user enters: every input, the saved file, the templates and each country's rules. Runs nothing.
//!
//! A [`Project`] comes from [`Project::start`] or [`Project::from_json`], is shown through
//! [`Project::form`], and changes through [`Project::edit`]. [`file`](mod@file) defines what it holds, in the
//! terms that [`input`] provides.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

pub mod calendar;
pub mod caption;
pub mod currency;
pub mod examples;
pub mod file;
pub mod input;
pub mod library;
pub mod names;
mod project;
pub mod readings;
pub mod rules;
pub mod templates;
mod tree;

pub use calendar::Calendar;
pub use examples::{Comparison, Example, examples};
pub use file::StructureKind;
pub use file::site::Place;
pub use input::{
    Choice, Control, Edit, Field, FileKind, Fix, Notice, Remedy, Severity, Unit, UnitKind,
};
pub use project::{
    Answers, Buyer, MemberOrder, Project, RuleChange, Technology, TypedChange, redirect_transfers,
};
pub use rules::{Rule, RulePack, Verification};
pub use templates::{Template, templates};
