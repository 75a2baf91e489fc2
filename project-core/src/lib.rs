//! The project file, and everything that is worked out from it. Knows no browser.
//!
//! A [`Project`] is read from JSON or started from [`Answers`], and changed only through
//! [`Project::edit`], so its inputs are always within range. [`Project::energy`] simulates the
//! plant, and [`Project::evaluate`] runs one ownership option on that energy.

mod atlas;
mod bills;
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

pub use atlas::{Atlas, Place};
pub use bills::{Additions, BatteryFacts, Bill, DemandFacts, HeatFacts, OffGridFacts, Supplier};
pub use decide::{
    Addition, Alternative, BadYear, Fortunes, Goal, Item, Lever, Metric, Puzzle, Risk, Saver, Seek,
    Shock, Shocked, SizeMap, Sizes, Solution, Spread, Standing, Swing, Tornado, Trial, TwoWay,
    Verdict,
};
pub use energy::{Energy, Levels, LossStep, Losses, PlanMark, SitePlan, WindFacts};
pub use explain::{Arithmetic, Explanation};
pub use export::Assumption;
pub use file::{
    Answers, Buyer, MemberOrder, Project, StructureKind, Technology, Template, templates,
};
pub use gallery::{Comparison, Example, examples};
pub use import::{
    Column, DateOrder, FileKind, ImportedMembers, Meaning, Measured, Question, RegisterImport,
    RegisterReading, SeriesImport, StampsMark, inspect,
};
pub use input::{Choice, Control, Edit, Field, Unit};
pub use message::{Amount, Figure, Message, Notice, Remedy, Severity};
pub use number::{DecimalMark, read_amount, read_number};
pub use office::lend_office;
pub use results::{
    Arrow, BillCover, Class, Credits, Diagram, Flip, Hub, Loan, MemberResult, MoneyBasis, Outcome,
    Party, PaymentList, PaymentRow, Payout, Report, Returns, Role, Row, RowStyle, Savings, Table,
};
pub use rules::{Rule, RulePack, Verification};
