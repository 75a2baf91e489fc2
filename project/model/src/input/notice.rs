//! What is said about one input, and the edit that would deal with it.

use super::Edit;
use messages::Message;
use serde::Serialize;

/// How much a [`Notice`] matters, the gravest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    /// The terms are impossible, so there are no results.
    Error,
    /// There are results, but something in them needs attention.
    Warning,
    Note,
}

/// Something to tell the user about one input.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Notice {
    pub severity: Severity,
    /// The input's path in the project file, such as `options.0.loans.1.term_years`.
    pub path: String,
    pub message: Message,
    #[serde(skip)]
    pub remedy: Option<Remedy>,
}

/// A button that deals with a notice.
#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub label: Message,
    pub path: String,
    pub fix: Fix,
}

/// What a [`Remedy`] does to the input at its path.
#[derive(Clone, Debug, PartialEq)]
pub enum Fix {
    Edit(Edit),
    /// Searches for its best value.
    Search,
}

impl Remedy {
    /// None if it takes a search.
    pub fn edit(&self) -> Option<&Edit> {
        match &self.fix {
            Fix::Edit(edit) => Some(edit),
            Fix::Search => None,
        }
    }
}

impl Notice {
    fn new(severity: Severity, path: impl Into<String>, message: Message) -> Self {
        Self { severity, path: path.into(), message, remedy: None }
    }

    pub fn error(path: impl Into<String>, message: Message) -> Self {
        Self::new(Severity::Error, path, message)
    }

    pub fn warning(path: impl Into<String>, message: Message) -> Self {
        Self::new(Severity::Warning, path, message)
    }

    pub fn note(path: impl Into<String>, message: Message) -> Self {
        Self::new(Severity::Note, path, message)
    }

    /// Offers an edit to the input that the notice is about.
    pub fn remedy(self, label: Message, edit: Edit) -> Self {
        let path = self.path.clone();
        self.remedy_at(path, label, edit)
    }

    pub fn remedy_at(self, path: String, label: Message, edit: Edit) -> Self {
        Self { remedy: Some(Remedy { label, path, fix: Fix::Edit(edit) }), ..self }
    }

    /// Offers a search for the best value of the input at `path`.
    pub fn search_at(self, path: String, label: Message) -> Self {
        Self { remedy: Some(Remedy { label, path, fix: Fix::Search }), ..self }
    }
}
