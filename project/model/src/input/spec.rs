//! The words and limits that go with an input.

use crate::rules::Feature;
use messages::{Text, Words};

/// Its message gives the label, and may have these attributes:
///
/// | Attribute | Says |
/// |---|---|
/// | `.help` | What to enter |
/// | `.source` | Where the default comes from |
/// | `.each` | What one item of a list is called |
/// | `.empty` | What it means to leave it empty |
#[derive(Clone, Copy, Debug)]
pub struct Spec {
    key: &'static str,
    /// In place of its own `.source`.
    common_source: Option<Text>,
    /// Of a number, in the file's units, or of a list's length. The unit's own applies otherwise.
    pub range: Option<(f64, f64)>,
    pub(crate) expert: bool,
    pub(crate) usual_with_sites: bool,
    pub(crate) is_generic: bool,
    /// The label of a button that searches for its best value.
    pub(crate) search: Text,
    pub(crate) only_with: Option<Feature>,
}

/// With the key of its message, or `""` for a group that has no words of its own.
pub const fn spec(key: &'static str) -> Spec {
    Spec {
        key,
        common_source: None,
        range: None,
        expert: false,
        usual_with_sites: false,
        is_generic: false,
        search: Text::NONE,
        only_with: None,
    }
}

impl Spec {
    /// The default is only a starting point.
    pub(crate) const fn planning(self) -> Self {
        Self { common_source: Some(Text("input-round-planning-figure-not")), ..self }
    }

    pub(crate) const fn ruled(self) -> Self {
        Self { common_source: Some(Text("input-from-countrys-tax-rules")), ..self }
    }

    pub(crate) const fn by_scheme(self) -> Self {
        Self { common_source: Some(Text("input-from-schemes-terms")), ..self }
    }

    /// In a country without this, the page shows it only while it is in use.
    pub(crate) const fn only_with(self, feature: Feature) -> Self {
        Self { only_with: Some(feature), ..self }
    }
    pub(crate) const fn range(self, lowest: f64, highest: f64) -> Self {
        Self { range: Some((lowest, highest)), ..self }
    }

    pub(crate) const fn improved_by(self, search: Text) -> Self {
        Self { search, ..self }
    }

    pub(crate) const fn expert(self) -> Self {
        Self { expert: true, ..self }
    }

    /// Folded away for one plant, but not for an organisation with several sites or a past.
    pub(crate) const fn expert_for_one_plant(self) -> Self {
        Self { expert: true, usual_with_sites: true, ..self }
    }
    /// Its label, such as “Kind”, would add nothing to the name of an input below it.
    pub(crate) const fn generic(self) -> Self {
        Self { is_generic: true, ..self }
    }

    pub(crate) fn words(&self) -> &'static Words {
        Words::of(self.key)
    }

    pub(crate) fn source(&self) -> &'static str {
        self.common_source.map_or_else(|| self.words().attribute("source"), Text::get)
    }
}
