//! Works a project out: its plant's output, who uses it, the deal, and what each party gets. Knows no file format.
//!
//! [`energy()`] runs the plant once for all the options. [`evaluate`] runs one option on that, and gives its
//! [`Outcome`]. A [`Case`] can be played out again with another [`Outturn`], without being planned again.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

mod bills;
mod deal;
mod energy;
mod generation;
mod portfolio;
mod results;

pub use bills::{
    Additions, BatteryFacts, Bill, Capture, DemandFacts, HeatFacts, OffGridFacts, Supplier,
};
pub use deal::{Case, Outturn, Role, SiteOutturn, same_name};
pub use energy::{Energy, Levels};
pub use generation::{LossStep, Losses, PlanMark, SitePlan, WindFacts, improve};
pub use portfolio::energy;
pub use results::{
    Accounts, AccountsLine, Arrow, BillCover, Bound, CapitalAccount, Changed, Class, Comparison,
    Concern, ConcernKind, Credits, Diagram, Effects, Failure, Flip, FundingRound, Hub, Judgement,
    Lesson, Loan, LowestCash, MemberResult, MoneyBasis, Movement, Outcome, Party, PaymentList,
    PaymentRow, Payout, PayoutLimits, RegisterChange, Reopening, Returns, RoundItem, Row, RowStyle,
    Savings, SitePart, Table, TaxList, Trials, UntilFailure, Variance, YearAccounts, YearEnd,
    evaluate, labels, run,
};
