//! One ledger and one waterfall for every ownership structure. Knows no weather, file format,
//! currency or wording.
//!
//! Describe a [`Deal`] as parties, fixed [`Flow`]s and [`Entity`]s, run it, and query the
//! [`Settlement`]. Lists "by year" start at year 0, which is financial close and construction.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

mod books;
mod buyout_loan;
mod closed;
mod closing;
mod condition;
mod deal;
mod debt;
mod entity;
mod error;
mod funding;
mod funding_round;
mod irr;
mod ledger;
mod members;
mod money;
mod operations;
mod order;
mod partnership;
mod payment;
mod returns;
mod rounds;
mod run;
mod sharing;
mod split;
mod tax;
mod tier;
mod time;
mod totals;
mod waterfall;
mod working;

pub use books::{Books, Heading, Life};
pub use closed::{ClosedYear, Settled};
pub use deal::{Deal, Flow, Settlement};
pub use debt::{Debt, DebtOutcome, EarlyRepayment, Limit, Limits, Repayment, Servicer, Size};
pub use entity::{
    BuyoutLoan, Entity, EntityOutcome, Opening, ProfitRule, Reserves, Room, Shortfall, Stake,
    StakeOutcome,
};
pub use error::DealError;
pub use funding::Funding;
pub use funding_round::{Round, RoundSource, RoundUse, Source};
pub use irr::{Irr, NoIrr};
pub use ledger::{Ledger, Posting};
pub use members::{Change, Election, Event, Holding, Holdings, Instruction, Overdrawn};
pub use money::{Money, Rate};
pub use order::Order;
pub use partnership::{
    Buyout, BuyoutPrice, CapitalRules, PartnerYear, Partnership, PartnershipOutcome, Stage, Trigger,
};
pub use payment::{AssetId, Kind, LineId, PartyId, Payment, Taxed};
pub use returns::{Discount, Payback, Returns};
pub use split::{ClassSplit, SteadyHolder, Usage};
pub use tax::{
    Asset, AssetClass, AtSource, BuyBack, Credit, CreditBasis, CreditTally, CreditUse,
    MOST_TAX_BANDS, Schedule, TaxStatus, TaxYear, Taxpayer,
};
pub use tier::Tier;
pub use time::{Day, Moment, Timeline, Year};
pub use totals::MomentTotals;
pub use working::{
    Compounding, Depth, Label, Number, Operation, Step, Topic, Trace, Workings, outside_formulas,
    record,
};
