//! An option: one way to own and pay for the plant.

use super::cooperative::Cooperative;
use super::costs::{CapitalCost, RunningCost};
use super::income::SubscriberClass;
use super::loans::{Grant, Loan, Reserves};
use super::offer::{Notes, Offer};
use super::rates::MOST_ISSUES;
use super::structures::{
    Crowdfunding, Flip, Handover, Lease, Owner, Partnership, SaleLeaseback, SoleOwner,
};
use super::tax::{Credit, Depreciation, NewMarkets};
use crate::input::*;
use messages::Message;
use serde::{Deserialize, Serialize};

macro_rules! structures {
    ($($kind:ident $key:literal,)*) => {
        /// The forms that every template is one of.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        pub enum StructureKind {
            $(#[serde(rename = $key)] $kind,)*
        }

        impl StructureKind {
            pub const ALL: &[Self] = &[$(Self::$kind,)*];

            /// Its name in the project file.
            pub fn key(self) -> &'static str {
                match self { $(Self::$kind => $key,)* }
            }

        }

        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        pub enum Structure {
            $(#[serde(rename = $key)] $kind($kind),)*
        }

        impl Structure {
            pub fn kind(&self) -> StructureKind {
                match self { $(Self::$kind(_) => StructureKind::$kind,)* }
            }

            fn typical(kind: StructureKind, cx: &Context) -> Self {
                match kind { $(StructureKind::$kind => Self::$kind($kind::fresh(cx)),)* }
            }
        }

        /// An option keeps its structure; another structure is another option.
        impl Input for Structure {
            fn control(&self, usual: &Self, at: At) -> Control {
                let at = At { path: &at.child(self.kind().key()), ..at };
                match (self, usual) {$(
                    (Self::$kind(terms), Self::$kind(usual)) => terms.control(usual, at),
                    (Self::$kind(terms), _) => terms.control(&$kind::fresh(at.cx), at),
                )*}
            }

            fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
                match (self, path) {
                    $((Self::$kind(terms), [$key, rest @ ..]) => terms.edit(rest, edit, at),)*
                    _ => Err(no_such_edit()),
                }
            }

            fn check(&self, at: At) -> Result<(), Box<Notice>> {
                match self { $(Self::$kind(terms) => terms.check_under($key, at.spec, &at),)* }
            }
        }
    };
}

structures! {
    Cooperative "cooperative",
    Flip "flip",
    Crowdfunding "crowdfunding",
    Lease "lease",
    SoleOwner "sole_owner",
    Partnership "partnership",
    SaleLeaseback "sale_leaseback",
}

inputs! {
    struct PriceGoal(cx) {
        target_irr: PercentPerYear = n(0.07) => spec("input-price-goal-target-irr");
        by_year: Year = n(cx.years as f64) => spec("input-price-goal-by-year");
    }

    struct Overrides(cx) {
        price: Option<CashPerKwh> = None => spec("input-overrides-price");
        development_fee: Percent = n(0.0) => spec("input-overrides-development-fee").range(0.0, 0.3);
        capital: Vec<CapitalCost> = Vec::new() => spec("input-overrides-capital");
        running: Vec<RunningCost> = Vec::new() => spec("input-overrides-running");
    }

    struct PartnerCooperative(cx) {
        terms: Cooperative = Cooperative::fresh(cx) => spec("");
        loans: Vec<Loan> = Vec::new() => spec("input-partner-cooperative-loans").range(0.0, MOST_ISSUES as f64);
    }

    struct OwnershipOption(cx, option) {
        name: String = String::new() => spec("input-ownership-option-name");
        template: String = StructureKind::Cooperative.key().into() => spec("input-ownership-option-template"), if false;
        structure: Structure = Structure::typical(StructureKind::Cooperative, cx)
            => spec("input-ownership-option-structure").generic();
        through_coop: Option<PartnerCooperative> = None
            => spec("input-ownership-option-through-coop"), if option.structure.members_own();
        subscribers: Vec<SubscriberClass> = Vec::new() => spec("input-ownership-option-subscribers").range(0.0, 20.0);
        loans: Vec<Loan> = Vec::new() => spec("input-ownership-option-loans").range(0.0, MOST_ISSUES as f64);
        notes: Option<Notes> = None => spec("input-ownership-option-notes"),
            if !matches!(
                option.structure,
                Structure::Cooperative(_) | Structure::Crowdfunding(_) | Structure::SaleLeaseback(_)
            );
        grants: Vec<Grant> = Vec::new() => spec("input-ownership-option-grants");
        credit: Option<Credit> = None => spec("input-ownership-option-credit").only_with(Feature::TaxCredit);
        new_markets: Option<NewMarkets> = None => spec("input-ownership-option-new-markets").only_with(Feature::UsLaw);
        offer: Offer = Offer::fresh(cx) => spec("input-ownership-option-offer");
        solve_price: Option<PriceGoal> = None => spec("input-ownership-option-solve-price");
        reserves: Reserves = Reserves::fresh(cx) => spec("input-ownership-option-reserves").expert();
        depreciation: Depreciation = Depreciation::fresh(cx) => spec("input-ownership-option-depreciation").expert();
        overrides: Overrides = Overrides::fresh(cx) => spec("input-ownership-option-overrides").expert();
        #[serde(default, skip_serializing_if = "is_unused")]
        has_closed_years: bool = false => spec("input-ownership-option-has-closed-years"), if false;
    }
}

impl Structure {
    /// Whether members hold equity from the start, which a co-op could hold for them.
    pub fn members_own(&self) -> bool {
        match self {
            Self::Flip(_) | Self::Lease(_) => true,
            Self::SoleOwner(terms) => terms.owner == Owner::Members,
            Self::Partnership(terms) => {
                terms.local == Owner::Members || terms.partner == Owner::Members
            }
            Self::Cooperative(_) | Self::Crowdfunding(_) | Self::SaleLeaseback(_) => false,
        }
    }

    /// A later sale, and who the seller is.
    pub fn handover(&self) -> Option<(&Handover, &Owner)> {
        match self {
            Self::Crowdfunding(terms) => Some((terms.handover.as_ref()?, &Owner::Company)),
            Self::SoleOwner(terms) => Some((terms.handover.as_ref()?, &terms.owner)),
            Self::SaleLeaseback(terms) => Some((terms.handover.as_ref()?, &terms.lessee)),
            _ => None,
        }
    }
}

impl OwnershipOption {
    pub(crate) fn typical(kind: StructureKind, cx: &Context) -> Self {
        let mut option = Self { structure: Structure::typical(kind, cx), ..Self::fresh(cx) };
        option.offer.largest =
            cx.pack.largest_holding.filter(|_| kind == StructureKind::Cooperative).map(n);
        option
    }

    /// A switch that the form no longer shows has no effect.
    pub fn partner_coop(&self) -> Option<&PartnerCooperative> {
        self.through_coop.as_ref().filter(|_| self.structure.members_own())
    }

    /// The co-op's terms with their path in the option, whether it owns the plant or a stake in it.
    pub fn cooperative(&self) -> Option<(&Cooperative, &'static str)> {
        match &self.structure {
            Structure::Cooperative(terms) => Some((terms, "structure.cooperative")),
            _ => Some((&self.partner_coop()?.terms, "through_coop.terms")),
        }
    }

    pub fn cooperative_mut(&mut self) -> Option<&mut Cooperative> {
        let members_own = self.structure.members_own();
        match &mut self.structure {
            Structure::Cooperative(terms) => Some(terms),
            _ => Some(&mut self.through_coop.as_mut().filter(|_| members_own)?.terms),
        }
    }
    /// What members lend straight to a project that is not a co-op, with its path in the option.
    pub fn project_notes(&self) -> Option<(&Notes, &'static str)> {
        match &self.structure {
            Structure::Crowdfunding(terms) => Some((&terms.notes, "structure.crowdfunding.notes")),
            Structure::Cooperative(_) | Structure::SaleLeaseback(_) => None,
            _ => Some((self.notes.as_ref()?, "notes")),
        }
    }
}
