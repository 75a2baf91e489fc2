//! A party that raises money and pays it out in order: the project, or a body that invests in it.

use crate::closing::Closing;
use crate::tax::TaxAllocations;
use crate::time::in_year;
use crate::{
    Asset, DealError, Debt, DebtOutcome, Kind, Ledger, Money, Number, Partnership,
    PartnershipOutcome, PartyId, Rate, Topic, Year, sharing, waterfall,
};
use crate::{Holding, Tier};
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

/// The parts of a run that later runs of other years hold to.
#[derive(Clone, Debug)]
pub(crate) struct Forecast {
    pub operations: Operations,
    /// By year, the cash left for the owners.
    pub residual: Vec<Money>,
    /// A lessee's deposit is set on it.
    pub first_rent: Money,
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

/// How much someone puts in: the largest of these. Only what is already paid can be more than is needed.
#[derive(Builder, Clone, Copy, Debug, Default)]
pub struct Funding {
    #[builder(skip)]
    pub(crate) paid: Money,
    /// Paid in during year 1.
    #[builder(skip)]
    pub(crate) paid_late: Money,
    #[builder(skip)]
    pub(crate) after_notes: bool,
    #[builder(default)]
    pub(crate) amount: Money,
    /// Of everything to be paid for, less grants.
    #[builder(default)]
    pub(crate) share_of_cost: Rate,
    /// Of what loans leave.
    #[builder(default)]
    pub(crate) share_of_equity: Rate,
    #[builder(default)]
    pub(crate) working_capital: bool,
    /// Whatever nobody else provides.
    #[builder(default)]
    pub(crate) the_rest: bool,
}

impl Funding {
    /// With money that is a fact, and so is taken whatever is needed.
    pub fn already_paid(self, paid: Money) -> Self {
        Self { paid, ..self }
    }

    /// With money that comes in year 1. Bills wait for it, as far as nobody has paid by close.
    pub fn awaiting(self, paid_late: Money) -> Self {
        Self { paid_late, ..self }
    }

    pub fn at_least(self, amount: Money) -> Self {
        if amount > self.amount { Self { amount, ..self } } else { self }
    }

    pub fn or_the_rest(self) -> Self {
        Self { the_rest: true, ..self }
    }

    /// Its share of equity is of what notes leave too.
    pub fn after_notes(self) -> Self {
        Self { after_notes: true, ..self }
    }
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
#[non_exhaustive]
pub enum Shortfall {
    /// Draw reserves, then report a gap, which later cash repays with interest before anything junior.
    FundingGap { interest: Rate },
    /// Leave reserves whole and call on the owners.
    OwnersPayIn,
}

/// What the ledger alone does not show. Balances are at the end of each year.
#[derive(Clone, Debug)]
#[non_exhaustive]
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
#[non_exhaustive]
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

/// What the entity's fixed flows imply, before any financing.
#[derive(Clone, Debug)]
pub(crate) struct Operations {
    pub income: Vec<Money>,
    pub cash_for_debt: Vec<Money>,
    pub working_capital: Vec<Money>,
    pub savings: Vec<Money>,
    /// What bridge loans were taken on. None until the money is raised.
    pub receivables: Option<Vec<Money>>,
}

impl Operations {
    fn of(entity: &Entity, ledger: &Ledger) -> Self {
        use Kind::*;
        let last = ledger.timeline().last_year();
        let until_the_end = |topic, balance: &dyn Fn(Year) -> Money| -> Vec<Money> {
            (0..=last)
                .map(|year| {
                    if year < last {
                        balance(year).positive().named(topic, None, year)
                    } else {
                        Money::ZERO
                    }
                })
                .collect()
        };
        let costs = ledger.net(entity.party, |posting| posting.kind == OperatingCost);
        let years_of_cost = entity.reserves.working_capital_months / 12.0;
        let savings =
            until_the_end(Topic::Savings, &|year| in_year(&entity.reserves.savings, year));
        let mut cash_for_debt = ledger.net(entity.party, |posting| {
            posting.when.year() > 0 && !matches!(posting.kind, Incentive | Grant | Buyout)
        });
        for year in 1..=last {
            let saved = savings[year] - savings[year - 1];
            cash_for_debt[year] =
                (cash_for_debt[year] - saved).named(Topic::CashForDebt, None, year);
        }
        Self {
            income: ledger.net(entity.party, |posting| {
                matches!(posting.kind, Sales | Incentive | Distribution | Dividend)
            }),
            cash_for_debt,
            working_capital: until_the_end(Topic::WorkingCapital, &|year| {
                (-costs[year + 1]).scaled(years_of_cost)
            }),
            savings,
            receivables: None,
        }
    }
}

impl Entity {
    pub(crate) fn run(
        &self,
        ledger: &mut Ledger,
        allocations: &mut TaxAllocations,
    ) -> Result<EntityOutcome, DealError> {
        let mut operations = Operations::of(self, ledger);
        let planned = self.forecast.as_ref().map(|forecast| &forecast.operations);
        let mut closing = Closing::settle(self, planned.unwrap_or(&operations), ledger)?;
        if let Some(planned) = planned {
            // It is set aside a year ahead, when nobody knows that year's costs.
            operations.working_capital.clone_from(&planned.working_capital);
            closing.follow_income(self, &operations);
        }
        operations.receivables = Some(closing.receivables.clone());
        closing.deduct_fees(self, ledger.timeline(), allocations);
        let write_off = (self.asset.as_ref())
            .map(|asset| asset.claim(self.party, closing.tax_exempt_debt, ledger, allocations));
        let mut outcome = waterfall::run(self, operations, closing, ledger, allocations);
        let mut tax_value = Vec::new();
        if let Some(write_off) = write_off {
            outcome.federal_depreciation = write_off.federal;
            outcome.state_depreciation = write_off.state;
            tax_value = write_off.value_left;
        }
        outcome.partnership = sharing::share_out(self, &outcome, &tax_value, ledger, allocations);
        Ok(outcome)
    }
}
