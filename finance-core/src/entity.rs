//! A party that raises money and pays it out in order: the project, or a body that invests in it.

use crate::funding::Funding;
use crate::operations::Forecast;
use crate::{
    Asset, Debt, DebtOutcome, Holding, Money, Number, Partnership, PartnershipOutcome, PartyId,
    Rate, Tier,
};
use bon::Builder;
use std::rc::Rc;

#[derive(Builder, Clone, Debug)]
pub struct Entity {
    pub(crate) party: PartyId,
    /// Takes whatever cash and tax items nobody else does.
    pub(crate) owner: PartyId,
    /// Highest rank first.
    #[builder(default)]
    pub(crate) debts: Vec<Debt>,
    #[builder(default)]
    pub(crate) stakes: Vec<Stake>,
    #[builder(default)]
    pub(crate) reserves: Reserves,
    /// Paid in order after debts and reserves.
    #[builder(default)]
    pub(crate) tiers: Vec<Tier>,
    pub(crate) partnership: Option<Partnership>,
    #[builder(default = Shortfall::FundingGap { interest: Rate::ZERO })]
    pub(crate) shortfall: Shortfall,
    /// In a year with less debt cover than this, nothing junior is paid and the cash waits.
    pub(crate) lock_up_cover: Option<Number>,
    pub(crate) asset: Option<Asset>,
    /// What the money was raised on, if the years have since gone otherwise.
    #[builder(skip)]
    pub(crate) forecast: Option<Forecast>,
}

/// Equity paid in at close.
#[derive(Builder, Clone, Debug)]
pub struct Stake {
    pub(crate) holder: PartyId,
    pub(crate) funding: Funding,
    /// The class's members, if their dated changes or their business decide what it is paid.
    pub(crate) holdings: Option<Rc<[Holding]>>,
    /// Capital that building does not need waits to repay other capital. Otherwise it goes back in year 1.
    #[builder(default)]
    pub(crate) keeps_unspent: bool,
}

/// Cash set aside. Debts add their own reserves and sinking funds to the same account.
#[derive(Builder, Clone, Debug, Default)]
pub struct Reserves {
    /// Of next year's operating cost.
    #[builder(default)]
    pub(crate) working_capital_months: Number,
    /// The balance to have saved towards large bills at the end of each year.
    #[builder(default)]
    pub(crate) savings: Vec<Money>,
    #[builder(default)]
    pub(crate) interest: Rate,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shortfall {
    /// Draw reserves, then report a gap, which later cash repays with interest before anything junior.
    FundingGap { interest: Rate },
    /// Leave reserves whole and call on the owners.
    OwnersPayIn,
}

/// What the ledger alone does not show. Balances are at the end of each year.
#[derive(Clone, Debug)]
pub struct EntityOutcome {
    pub party: PartyId,
    /// Everything paid for by the start of service, less grants and prepayments at close.
    pub net_capital_cost: Money,
    /// What members had paid beyond that.
    pub oversubscribed: Money,
    /// In the order of the entity's debts.
    pub debts: Vec<DebtOutcome>,
    /// Cash available for debt service.
    pub cash_for_debt: Vec<Money>,
    /// That cash over the debt service which cannot be put off, in years that have any.
    pub debt_cover: Vec<Option<Number>>,
    pub working_capital_target: Vec<Money>,
    pub reserve: Vec<Money>,
    /// Taken from reserves to meet a shortfall.
    pub reserve_drawn: Vec<Money>,
    /// Cash that waits for a later year, with reserves that are the members' and not a lender's.
    pub held: Vec<Money>,
    pub locked_up: Vec<bool>,
    /// Funding gaps not yet repaid.
    pub gap: Vec<Money>,
    /// The part of the cash held that is a statutory reserve.
    pub statutory_reserve: Vec<Money>,
    /// In the order of the entity's stakes.
    pub stakes: Vec<StakeOutcome>,
    pub federal_depreciation: Vec<Money>,
    pub state_depreciation: Vec<Money>,
    /// The investor and the owner, if there is a partnership.
    pub partners: Option<[PartyId; 2]>,
    pub partnership: Option<PartnershipOutcome>,
    pub(crate) forecast: Forecast,
}

/// A class of shares by year.
#[derive(Clone, Debug)]
pub struct StakeOutcome {
    pub holder: PartyId,
    /// The part of the money raised that is paid only in year 1.
    pub awaited: Money,
    pub balance: Vec<Money>,
    pub interest_due: Vec<Money>,
    /// Unpaid and carried forward.
    pub interest_owed: Vec<Money>,
    /// Unpaid and not carried forward.
    pub interest_lost: Vec<Money>,
    pub redemption_behind: Vec<Money>,
    pub withdrawals_waiting: Vec<Money>,
}
