//! Each country's rules, as dated and cited data that fills in editable inputs. A saved project
//! keeps its own copy of every value, so changing a pack never changes an old result.
//!
//! A country is a folder in `rules/`, and its key in `country.rs`.

mod country;
mod guide;
mod planning;
mod preset;
mod rule;
mod tax;

pub use country::Country;
pub use guide::{Guide, PlantKind, Scheme, Source};
pub use planning::{Planning, PlanningFigure, Prices};
pub use preset::{Entry, Preset};
pub use rule::{Rule, Verification};
pub use tax::{Allowance, AtSourceRule, TaxRules, WithholdingRules};

use crate::currency::Currency;
use jiff::civil::Date;
use messages::Words;
use serde::Deserialize;
use std::sync::OnceLock;

/// One country's rules and planning figures.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RulePack {
    pub as_of: Date,
    pub country: Country,
    /// ISO 3166.
    pub iso_code: String,
    pub currency: Currency,
    features: Vec<Feature>,
    pub rules: Vec<Rule>,
    pub planning: Planning,
    pub tax: TaxRules,
    /// In a co-operative.
    #[serde(default)]
    pub largest_holding: Option<f64>,
    #[serde(default)]
    pub crowdfunding: Option<CrowdfundingLimits>,
    #[serde(default)]
    pub withholding: WithholdingRules,
    #[serde(default)]
    pub(crate) local_terms: Vec<LocalTerms>,
}

/// Something that only some countries have. Elsewhere its inputs and templates are not offered.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Feature {
    TaxCredit,
    UsLaw,
    StateTax,
    /// A utility credits bills for a plant that is elsewhere.
    BillCredits,
}

/// What a country's law or custom changes in some templates.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LocalTerms {
    #[serde(rename = "for")]
    pub templates: Vec<String>,
    pub edits: Vec<(String, Entry)>,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CrowdfundingLimits {
    pub largest_raise: f64,
    /// What anyone may invest, whatever their means.
    pub open_to_all: f64,
    pub largest_holding: f64,
}

impl RulePack {
    pub fn of(country: Country) -> &'static Self {
        static PACKS: [OnceLock<RulePack>; Country::COUNT] =
            [const { OnceLock::new() }; Country::COUNT];
        PACKS[country.position()].get_or_init(|| crate::tree::bundled(country.figures()))
    }

    /// The country's.
    pub fn name(&self) -> &'static str {
        self.words().value()
    }

    /// The law that sets its [`CrowdfundingLimits`].
    pub fn crowdfunding_law(&self) -> &'static str {
        self.words().attribute("crowdfunding-law")
    }

    pub(crate) fn words(&self) -> &'static Words {
        Words::of_entry("rules", self.country.key())
    }

    /// True if nothing is asked for.
    pub fn has(&self, feature: Option<Feature>) -> bool {
        feature.is_none_or(|feature| self.features.contains(&feature))
    }

    pub fn guide(&self) -> &'static Guide {
        Guide::of(self.country)
    }

    pub fn is_over_a_year_old(&self, today: Date) -> bool {
        self.as_of.saturating_add(jiff::Span::new().years(1)) < today
    }
}

impl Country {
    /// [`Self::OTHER`] if it has no rules of its own.
    pub fn of_iso_code(code: &str) -> Self {
        let is_it = |country: &Self| RulePack::of(*country).iso_code.eq_ignore_ascii_case(code);
        Self::all().find(is_it).unwrap_or(Self::OTHER)
    }

    pub(crate) fn label(self) -> &'static str {
        if self == Self::OTHER {
            messages::text!("rules-other-enter-your-own")
        } else {
            RulePack::of(self).name()
        }
    }
}
