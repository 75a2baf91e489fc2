//! A party that raises money and pays it out in order: the project, or a body that invests in it.

use crate::funding::Funding;
use crate::members::{Book, ClassTerms};
use crate::operations::Forecast;
use crate::{
    Asset, AssetId, Books, ClosedYear, Day, Debt, DebtOutcome, Election, Holdings, Money, Number,
    Partnership, PartnershipOutcome, PartyId, Rate, Round, Tier,
};
use bon::Builder;
use std::ops::Range;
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
    #[builder(default)]
    pub(crate) assets: Vec<Asset>,
    /// Takes the costs that belong to no asset, such as those of borrowing.
    #[builder(default)]
    pub(crate) lead_asset: AssetId,
    /// Later building that no round pays for is paid by the owners, and not from the entity's own cash.
    #[builder(default)]
    pub(crate) owners_fund_building: bool,
    pub(crate) opening: Option<Opening>,
    pub(crate) profit_rule: Option<ProfitRule>,
    pub(crate) buyout_loan: Option<BuyoutLoan>,
    /// What the money was raised on, if the years have since gone otherwise.
    #[builder(skip)]
    pub(crate) forecast: Option<Forecast>,
    /// From year 1.
    #[builder(skip)]
    pub(crate) closed: Vec<ClosedYear>,
}

/// What a running organisation has in the bank. The rest of its balance sheet is flows in year 0.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Opening {
    pub(crate) cash: Money,
    /// The part of its reserves that the law keeps from being paid out.
    #[builder(default)]
    pub(crate) statutory_reserve: Money,
}

/// Limits payouts to retained profit. All other cash is held in one account until winding up.
#[derive(Builder, Clone, Copy, Debug)]
pub struct ProfitRule {
    /// Otherwise only cash limits share interest.
    pub(crate) limits_interest: bool,
    /// Of the retained profit, paid as each year's surplus.
    pub(crate) paid_out: Rate,
    /// On the cash held.
    pub(crate) interest: Rate,
}

/// Borrowed by a buyer on its own account, on the day of the sale. Its limits are on the price.
#[derive(Builder, Clone, Debug)]
pub struct BuyoutLoan {
    pub(crate) buyer: PartyId,
    pub(crate) debt: Debt,
}

/// Equity, paid in at close or on a day of its own.
#[derive(Builder, Clone, Debug)]
pub struct Stake {
    pub(crate) holder: PartyId,
    pub(crate) funding: Funding,
    pub(crate) issued: Option<Day>,
    /// Interest is on all that was subscribed, for as long as any is left.
    #[builder(default)]
    pub(crate) on_original_sum: bool,
    /// The class's members, if their dated changes or their business decide what it is paid.
    pub(crate) holdings: Option<Holdings>,
    /// Capital that building does not need waits to repay other capital. Otherwise it goes back in year 1.
    #[builder(default)]
    pub(crate) keeps_unspent: bool,
    /// For its interest, unless a member chooses otherwise.
    #[builder(default)]
    pub(crate) election: Election,
    /// Whether any of its holdings does.
    #[builder(default)]
    pub(crate) has_choices: bool,
    pub(crate) gives_to: Option<PartyId>,
}

impl Stake {
    pub(crate) fn class_terms(&self) -> ClassTerms {
        let Self { issued, on_original_sum, election, .. } = *self;
        ClassTerms { issued, on_original_sum, election, is_open_debt: false }
    }
}

/// What there is for a class's interest when its turn comes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Room {
    pub cash: Money,
    /// None unless a rule follows it.
    pub profit: Option<Money>,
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
    /// Money that was raised for later building is not kept apart for it.
    #[builder(default)]
    pub(crate) pooled: bool,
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
    pub buyout_loan: Option<DebtOutcome>,
    /// Those after close, earliest first.
    pub rounds: Vec<Round>,
    /// Raised at close for building that is paid for later.
    pub raised_ahead: Money,
    pub books: Books,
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
    /// The cash that this keeps from members.
    pub locked_cash: Vec<Money>,
    /// What lenders' terms ask to have in reserve.
    pub debt_reserve: Vec<Money>,
    /// Where each year's own payments are in the ledger.
    pub(crate) year_ends: Vec<Range<usize>>,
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

impl EntityOutcome {
    /// Its own, and any that its buyer takes on.
    pub fn all_debts(&self) -> impl Iterator<Item = &DebtOutcome> {
        self.debts.iter().chain(&self.buyout_loan)
    }
}

/// A class of shares by year.
#[derive(Clone, Debug)]
pub struct StakeOutcome {
    pub holder: PartyId,
    /// None if it is paid in at close.
    pub issued: Option<Day>,
    pub(crate) terms: ClassTerms,
    /// The part of the money raised that is paid only in the year that follows.
    pub awaited: Money,
    pub balance: Vec<Money>,
    /// Of its interest, by year. Empty if it has none.
    pub rates: Vec<Rate>,
    pub interest_due: Vec<Money>,
    pub room: Vec<Room>,
    /// Unpaid and carried forward.
    pub interest_owed: Vec<Money>,
    /// Unpaid and not carried forward.
    pub interest_lost: Vec<Money>,
    pub redemption_behind: Vec<Money>,
    pub withdrawals_waiting: Vec<Money>,
    /// As the last year left it, if the class has one.
    pub(crate) register: Option<Rc<dyn Book>>,
}
