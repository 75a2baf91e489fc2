//! One ledger and one waterfall for every ownership structure. Knows no weather, file format,
//! currency or wording.
//!
//! Describe a [`Deal`] as parties, fixed [`Flow`]s and [`Entity`]s, run it, and query the
//! [`Settlement`]. Lists "by year" start at year 0, which is financial close and construction.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

mod closing;
mod deal;
mod debt;
mod entity;
mod irr;
mod ledger;
mod members;
mod money;
mod returns;
mod sharing;
mod tax;
mod time;
mod totals;
mod waterfall;
mod working;

pub use deal::{Deal, DealError, Flow, Settlement};
pub use debt::{Debt, DebtOutcome, Limit, Limits, Repayment, Servicer, Size};
pub use entity::{Entity, EntityOutcome, Funding, Reserves, Shortfall, Stake, StakeOutcome};
pub use irr::{Irr, NoIrr};
pub use ledger::{Kind, Ledger, LineId, PartyId, Posting, Taxed};
pub use members::{Change, ClassSplit, Event, Holding, Overdrawn, Usage};
pub use money::{Money, Rate};
pub use returns::{Discount, Payback, Returns};
pub use sharing::{
    Buyout, BuyoutPrice, CapitalRules, PartnerYear, Partnership, PartnershipOutcome, Stage, Trigger,
};
pub use tax::{
    Asset, AssetClass, BuyBack, Credit, CreditBasis, CreditTally, CreditUse, Schedule, TaxStatus,
    TaxYear, Taxpayer,
};
pub use time::{Moment, Timeline, Year};
pub use totals::MomentTotals;
pub use waterfall::{InterestUse, Tier};
pub use working::{
    Compounding, Depth, Label, Number, Operation, Step, Topic, Trace, Workings, outside_formulas,
    record,
};
