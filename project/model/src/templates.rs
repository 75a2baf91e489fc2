//! Named ways to own a plant. Each is one of the structures' forms and a list of edits to it.

use crate::file::StructureKind;
use crate::file::options::{OwnershipOption, Structure};
use crate::input::{At, Context, Edit, Input, spec};
use crate::rules::{Entry, Feature, RulePack};
use messages::{Message, Words};
use serde::Deserialize;
use std::sync::LazyLock;

/// One way to own a plant, ready to be added as an option.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Template {
    pub key: String,
    pub structure: StructureKind,
    /// Which heading it is listed under.
    pub group: String,
    pub needs: Vec<Need>,
    edits: Vec<(String, Entry)>,
    #[serde(default)]
    only_with: Option<Feature>,
}

/// What a template cannot do without.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Need {
    Members,
    Investor,
    Town,
    Charity,
    Utility,
    Pace,
    LowIncomeArea,
    Building,
    /// One that is not the town's.
    PrivateBuilding,
    TaxCredit,
    OwnTerms,
}

/// In the order in which they are offered.
pub fn templates() -> &'static [Template] {
    static ALL: LazyLock<Vec<Template>> =
        LazyLock::new(|| crate::tree::bundled(include_str!("../templates.json")));
    &ALL
}

impl StructureKind {
    /// The plain form, with no edits.
    pub fn template(self) -> &'static Template {
        Template::bundled(self.key())
    }
}

impl OwnershipOption {
    pub fn template(&self) -> &'static Template {
        let kind = self.structure.kind();
        Template::find(&self.template)
            .filter(|template| template.structure == kind)
            .unwrap_or(kind.template())
    }

    /// Its own name, or else its template's.
    pub fn title(&self) -> &str {
        if self.name.trim().is_empty() { self.template().name() } else { &self.name }
    }

    /// Refills what a country's rules decide, and leaves the deal's own terms alone.
    pub(crate) fn use_country_rules(&mut self, cx: &Context) {
        let typical = self.template().option(cx);
        (self.credit, self.depreciation) = (typical.credit, typical.depreciation);
        match (&mut self.structure, typical.structure) {
            (Structure::Cooperative(terms), Structure::Cooperative(typical)) => {
                (terms.tax, terms.interest_deductible) = (typical.tax, typical.interest_deductible);
                terms.surplus_deductible = terms.deducts_surplus(cx);
            }

            (Structure::Flip(terms), Structure::Flip(typical)) => {
                terms.investor_tax = typical.investor_tax
            }
            (Structure::Crowdfunding(terms), Structure::Crowdfunding(typical)) => {
                terms.sponsor_tax = typical.sponsor_tax
            }
            (Structure::Partnership(terms), Structure::Partnership(typical)) => {
                terms.partner_tax = typical.partner_tax
            }
            (Structure::SaleLeaseback(terms), Structure::SaleLeaseback(typical)) => {
                (terms.lessor_tax, terms.lessee_tax) = (typical.lessor_tax, typical.lessee_tax);
            }
            _ => {}
        }
    }
}

impl Template {
    pub fn name(&self) -> &'static str {
        self.words().value()
    }

    /// The country's own name for it, such as its usual legal form, if it has one.
    pub fn name_in(&self, pack: &RulePack) -> &'static str {
        Some(pack.words().attribute(&self.key))
            .filter(|name| !name.is_empty())
            .unwrap_or(self.name())
    }

    pub fn is_offered_in(&self, pack: &RulePack) -> bool {
        pack.has(self.only_with)
    }
    /// How it works.
    pub fn about(&self) -> &'static str {
        self.words().attribute("about")
    }

    /// Who it is for.
    pub fn suits(&self) -> &'static str {
        self.words().attribute("suits")
    }

    /// Its main drawback.
    pub fn catch(&self) -> &'static str {
        self.words().attribute("catch")
    }

    fn words(&self) -> &'static Words {
        Words::of_entry("template", &self.key)
    }

    pub fn heading(&self) -> &'static str {
        Words::of_entry("template-group", &self.group).value()
    }

    pub(crate) fn find(key: &str) -> Option<&'static Self> {
        templates().iter().find(|template| template.key == key)
    }

    pub(crate) fn needs_credit(&self) -> bool {
        self.needs.contains(&Need::TaxCredit)
    }

    /// For a key that the code itself names.
    pub(crate) fn bundled(key: &str) -> &'static Self {
        Self::find(key).unwrap_or(&templates()[0])
    }

    pub fn option(&self, cx: &Context) -> OwnershipOption {
        self.try_option(cx).unwrap_or_else(|_| OwnershipOption::typical(self.structure, cx))
    }

    fn try_option(&self, cx: &Context) -> Result<OwnershipOption, Message> {
        let name = self.name_in(cx.pack).into();
        let template = self.key.clone();
        let mut option =
            OwnershipOption { name, template, ..OwnershipOption::typical(self.structure, cx) };
        let local = cx.pack.local_terms.iter().filter(|terms| terms.templates.contains(&self.key));
        for (path, entry) in self.edits.iter().chain(local.flat_map(|terms| &terms.edits)) {
            let path: Vec<_> = path.split('.').collect();
            Edit::enter(entry, |edit| option.edit(&path, &edit, At::new("", &spec(""), cx)))?;
        }
        // A blank form has no owner yet, so nobody knows how its credit could be used.
        if option.credit.is_none() && !self.needs.contains(&Need::OwnTerms) {
            option.claim_usual_credit(cx);
        }
        Ok(option)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_edit_fits_in_every_country() {
        for (place, template) in crate::file::site::Place::countries()
            .iter()
            .flat_map(|place| templates().iter().map(move |template| (place, template)))
        {
            let made = template.try_option(&Context::of_country(place.rule_pack()));
            assert_eq!(made.map(|option| option.template), Ok(template.key.clone()));
        }
        assert!(StructureKind::ALL.iter().all(|kind| kind.template().structure == *kind));
    }
}
