//! An option: one way to own and pay for the plant.

use super::cooperative::Cooperative;
use super::costs::{CapitalCost, RunningCost};
use super::income::SubscriberClass;
use super::loans::{Grant, Loan, Reserves};
use super::offer::{Notes, Offer};
use super::structures::{
    Crowdfunding, Flip, Handover, Lease, Owner, Partnership, SaleLeaseback, SoleOwner,
};
use super::tax::{Credit, Depreciation, NewMarkets};
use crate::input::*;
use messages::Message;
use serde::{Deserialize, Serialize};

pub(crate) const MOST_LOANS: usize = 10;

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
        target_irr: PercentPerYear = n(0.07) => spec("Return after tax (IRR)")
            .help("For the investor in a flip, the lessor in a leaseback, and otherwise the owners with any community fund.");
        by_year: Year = n(cx.years as f64) => spec("Reached by the end of");
    }

    struct Overrides(cx) {
        price: Option<CashPerKwh> = None => spec("Power price in year 1").if_empty("the project's")
            .help("Replaces the price on the first income line that has one.");
        development_fee: Percent = n(0.0) => spec("Development fee").range(0.0, 0.3)
            .help("Of the plant's cost. It goes to the members of a flip, a sponsor or a lessee, and otherwise to a developer.");
        capital: Vec<CapitalCost> = Vec::new() => spec("Extra costs at the start").each("cost").help("Such as lawyers or a share offer.");
        running: Vec<RunningCost> = Vec::new() => spec("Extra running costs").each("running cost");
    }

    struct PartnerCooperative(cx) {
        terms: Cooperative = Cooperative::fresh(cx) => spec("");
        loans: Vec<Loan> = Vec::new() => spec("The co-op's own loans").each("loan").range(0.0, 10.0);
    }

    struct OwnershipOption(cx, option) {
        name: String = String::new() => spec("Name of this option");
        template: String = StructureKind::Cooperative.key().into() => spec("Template"), if false;
        structure: Structure = Structure::typical(StructureKind::Cooperative, cx) => spec("Terms");
        through_coop: Option<PartnerCooperative> = None => spec("Members invest through a co-operative")
            .help("The co-op holds their stake, and raises it with its own shares, bonds and loans."), if option.structure.members_own();
        subscribers: Vec<SubscriberClass> = Vec::new() => spec("Subscribers under this option").each("subscriber class").range(0.0, 20.0)
            .help("They own nothing, but pay for a share of the output and get a credit on their bills.");
        loans: Vec<Loan> = Vec::new() => spec("Loans").each("loan").range(0.0, MOST_LOANS as f64).help("From a bank or by bonds. The first in the list is paid first.");
        notes: Option<Notes> = None => spec("Members lend to the project").help("Notes or bonds, paid after any bank."),
            if !matches!(option.structure, Structure::Cooperative(_) | Structure::Crowdfunding(_) | Structure::SaleLeaseback(_));
        grants: Vec<Grant> = Vec::new() => spec("Grants").each("grant");
        credit: Option<Credit> = None => spec("Claim a tax credit");
        new_markets: Option<NewMarkets> = None => spec("Use the New Markets Tax Credit (US)");
        offer: Offer = Offer::fresh(cx) => spec("The offer to members");
        solve_price: Option<PriceGoal> = None => spec("Work out the power price for a target return");
        reserves: Reserves = Reserves::fresh(cx) => spec("Reserves and shortfalls").expert();
        depreciation: Depreciation = Depreciation::fresh(cx) => spec("Depreciation").expert();
        overrides: Overrides = Overrides::fresh(cx) => spec("Costs and price for this option only").expert();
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

    /// What members lend straight to a project that is not a co-op, with its path in the option.
    pub fn project_notes(&self) -> Option<(&Notes, &'static str)> {
        match &self.structure {
            Structure::Crowdfunding(terms) => Some((&terms.notes, "structure.crowdfunding.notes")),
            Structure::Cooperative(_) | Structure::SaleLeaseback(_) => None,
            _ => Some((self.notes.as_ref()?, "notes")),
        }
    }
}
