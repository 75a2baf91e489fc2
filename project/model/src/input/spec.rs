//! The words and limits that go with an input.

#[derive(Clone, Copy, Debug)]
pub struct Spec {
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

pub const fn spec(label: &'static str) -> Spec {
    Spec { label, help: "", source: "", range: None, noun: "", expert: false, search: "" }
}

impl Spec {
    pub const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub const fn source(self, source: &'static str) -> Self {
        Self { source, ..self }
    }

    /// The default is only a starting point.
    pub const fn planning(self) -> Self {
        self.source("A round planning figure, not a quote.")
    }

    pub(crate) const fn ruled(self) -> Self {
        self.source("From the country's tax rules.")
    }

    pub const fn range(self, lowest: f64, highest: f64) -> Self {
        Self { range: Some((lowest, highest)), ..self }
    }

    pub const fn each(self, noun: &'static str) -> Self {
        Self { noun, ..self }
    }

    pub const fn if_empty(self, meaning: &'static str) -> Self {
        self.each(meaning)
    }

    pub(crate) const fn improved_by(self, search: &'static str) -> Self {
        Self { search, ..self }
    }

    pub const fn expert(self) -> Self {
        Self { expert: true, ..self }
    }
}
