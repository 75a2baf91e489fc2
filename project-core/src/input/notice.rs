//! What is said about one input, and the edit that would deal with it.

use super::Edit;
use crate::Message;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Severity {
    /// The terms are impossible, so there are no results.
    Error,
    /// There are results, but something in them needs attention.
    Warning,
    Note,
}

/// Something to tell the user about one input.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Notice {
    pub severity: Severity,
    /// The input's path in the project file, such as `options.0.loans.1.term_years`.
    pub path: String,
    pub message: Message,
    #[serde(skip)]
    pub remedy: Option<Remedy>,
}

/// An edit that deals with a notice.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Remedy {
    pub label: Message,
    pub path: String,
    pub edit: Edit,
}

impl Notice {
    fn new(severity: Severity, path: impl Into<String>, message: Message) -> Self {
        Self { severity, path: path.into(), message, remedy: None }
    }

    pub(crate) fn error(path: impl Into<String>, message: Message) -> Self {
        Self::new(Severity::Error, path, message)
    }

    pub(crate) fn warning(path: impl Into<String>, message: Message) -> Self {
        Self::new(Severity::Warning, path, message)
    }

    pub(crate) fn note(path: impl Into<String>, message: Message) -> Self {
        Self::new(Severity::Note, path, message)
    }

    /// Offers an edit to the input that the notice is about.
    pub(crate) fn remedy(self, label: Message, edit: Edit) -> Self {
        let path = self.path.clone();
        self.remedy_at(path, label, edit)
    }

    pub(crate) fn remedy_at(self, path: String, label: Message, edit: Edit) -> Self {
        Self { remedy: Some(Remedy { label, path, edit }), ..self }
    }
}
