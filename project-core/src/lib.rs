//! The project file, and everything that is worked out from it. Knows no browser.
//!
//! ```
//! use project_core::{MoneyBasis, Project};
//!
//! let project = Project::from_json(include_bytes!("../../public/examples/coop.json")).unwrap();
//! let report = serde_json::to_value(project.report(MoneyBasis::Nominal)).unwrap();
//! assert_eq!(report["currency"], "USD");
//! ```
//!
//! What is documented here keeps working in every later release. Hidden items serve the page and
//! the command, and may change.

mod atlas;
mod bills;
mod caption;
mod csv;
mod deal;
mod decide;
mod energy;
mod explain;
mod export;
mod file;
mod gallery;
mod import;
mod input;
mod library;
mod message;
mod number;
mod office;
mod results;
mod rules;

pub use file::Project;
pub use message::Message;
pub use results::{MoneyBasis, Report};

#[doc(hidden)]
pub use {
    atlas::{Atlas, Place},
    bills::{Additions, BatteryFacts, Bill, DemandFacts, HeatFacts, OffGridFacts, Supplier},
    deal::Role,
    decide::{
        Addition, Alternative, BadYear, CaseSummary, Footing, Goal, GoalPreset, Item, Lever,
        Metric, Risk, Saver, Seek, Shock, Shocked, SizeMap, Sizes, Solution, Spread, Standing,
        Swing, Tornado, Trial, TwoWay, Verdict,
    },
    energy::{Energy, Levels, LossStep, Losses, PlanMark, SitePlan, WindFacts},
    explain::{Arithmetic, Explanation},
    export::Assumption,
    file::{Answers, Buyer, MemberOrder, StructureKind, Technology, Template, templates},
    gallery::{Comparison, Example, examples},
    import::{
        Column, DateOrder, FileKind, ImportedMembers, Meaning, Measured, Question, RegisterImport,
        RegisterReading, SeriesImport, StampsMark, inspect,
    },
    input::{Choice, Control, Edit, Field, Notice, Remedy, Severity, Unit},
    message::{Amount, Figure},
    number::{DecimalMark, read_amount, read_number},
    office::register_office,
    results::{
        Arrow, BillCover, Class, Concern, ConcernKind, Credits, Diagram, Failure, Flip, Hub,
        Judgement, Loan, MemberResult, Outcome, Party, PaymentList, PaymentRow, Payout, Returns,
        Row, RowStyle, Savings, Table, UntilFailure,
    },
    rules::{Rule, RulePack, Verification},
};
