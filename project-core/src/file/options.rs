//! An option: one way to own and pay for the plant.

use super::costs::{CapitalCost, RunningCost};
use super::loans::{Grant, Loan, Reserves};
use super::structures::{Cooperative, Crowdfunding, Flip, Lease, SaleLeaseback, SoleOwner};
use super::tax::{Credit, Depreciation};
use crate::input::*;
use crate::{Message, Notice};
use serde::{Deserialize, Serialize};

macro_rules! structures {
    ($($kind:ident $key:literal $name:literal $about:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[non_exhaustive]
        pub enum StructureKind {
            $(#[serde(rename = $key)] $kind,)*
        }

        impl StructureKind {
            pub const ALL: &[Self] = &[$(Self::$kind,)*];

            /// Its name in the project file.
            pub fn key(self) -> &'static str {
                match self { $(Self::$kind => $key,)* }
            }

            pub fn name(self) -> &'static str {
                match self { $(Self::$kind => $name,)* }
            }

            pub fn description(self) -> &'static str {
                match self { $(Self::$kind => $about,)* }
            }
        }

        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub(crate) enum Structure {
            $(#[serde(rename = $key)] $kind($kind),)*
        }

        impl Structure {
            pub(crate) fn kind(&self) -> StructureKind {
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
                let at = At { path: &at.child(self.kind().key()), ..at };
                match self { $(Self::$kind(terms) => terms.check(at),)* }
            }
        }
    };
}

structures! {
    Cooperative "cooperative" "Co-operative"
        "Members buy shares, earn interest on them and are paid back over time. What is left goes to a community fund or back to members.",
    Flip "flip" "Partnership flip"
        "An investor pays most of the cost and takes the tax benefits and most of the cash. Once it has had its return, the shares flip to the members.",
    Crowdfunding "crowdfunding" "Crowdfunding"
        "Members lend to the project through a platform at a fixed rate. A sponsor owns the plant, pays the rest and keeps what is left.",
    Lease "lease" "Lease-purchase"
        "A lessor pays most of the cost and gets a level rent. Members keep the rest, and own the plant when the lease ends.",
    SoleOwner "sole_owner" "One owner"
        "One owner pays for the plant, with or without loans, and keeps everything that it earns or saves.",
    SaleLeaseback "sale_leaseback" "Sale and leaseback"
        "A lessor buys the finished plant, takes the tax benefits and rents it back. The lessee runs it for a margin.",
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

    struct OwnershipOption(cx) {
        name: String = StructureKind::Cooperative.name().into() => spec("Name of this option");
        structure: Structure = Structure::typical(StructureKind::Cooperative, cx) => spec("Terms");
        loans: Vec<Loan> = Vec::new() => spec("Loans").each("loan").range(0.0, 10.0).help("From a bank or by bonds. The first in the list is paid first.");
        grants: Vec<Grant> = Vec::new() => spec("Grants").each("grant");
        credit: Option<Credit> = None => spec("Claim a tax credit");
        solve_price: Option<PriceGoal> = None => spec("Work out the power price for a target return");
        reserves: Reserves = Reserves::fresh(cx) => spec("Reserves and shortfalls").expert();
        depreciation: Depreciation = Depreciation::fresh(cx) => spec("Depreciation").expert();
        overrides: Overrides = Overrides::fresh(cx) => spec("Costs and price for this option only").expert();
    }
}

impl OwnershipOption {
    /// A credit is assumed only where a taxpaying company is there to use it.
    pub(crate) fn typical(kind: StructureKind, cx: &Context) -> Self {
        use StructureKind::*;
        let claims = cx.pack.tax.investment_credit_rate > 0.0
            && matches!(kind, Flip | Crowdfunding | SaleLeaseback);
        Self {
            name: kind.name().into(),
            structure: Structure::typical(kind, cx),
            // A lessor can claim only the investment credit, which is the usual one without wind.
            credit: claims
                .then(|| Credit::fresh(&Context { wind: cx.wind && kind != SaleLeaseback, ..*cx })),
            ..Self::fresh(cx)
        }
    }

    /// Refills what a country's rules decide, and leaves the deal's own terms alone.
    pub(crate) fn use_country_rules(&mut self, cx: &Context) {
        let typical = Self::typical(self.structure.kind(), cx);
        (self.credit, self.depreciation) = (typical.credit, typical.depreciation);
        match (&mut self.structure, typical.structure) {
            (Structure::Cooperative(terms), Structure::Cooperative(typical)) => {
                (terms.tax, terms.interest_deductible) = (typical.tax, typical.interest_deductible);
            }
            (Structure::Flip(terms), Structure::Flip(typical)) => {
                terms.investor_tax = typical.investor_tax
            }
            (Structure::Crowdfunding(terms), Structure::Crowdfunding(typical)) => {
                terms.sponsor_tax = typical.sponsor_tax
            }
            (Structure::SaleLeaseback(terms), Structure::SaleLeaseback(typical)) => {
                (terms.lessor_tax, terms.lessee_tax) = (typical.lessor_tax, typical.lessee_tax);
            }
            _ => {}
        }
    }
}
