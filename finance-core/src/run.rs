//! Takes one entity through its life: closing, tax, the waterfall and sharing.

use crate::closing::{Closing, Scope};
use crate::entity::{Entity, EntityOutcome};
use crate::operations::Operations;
use crate::rounds::{Programme, RoundPlan};
use crate::tax::{Spending, TaxAllocations, WriteOff};
use crate::time::in_year;
use crate::{
    AssetId, Books, DealError, Kind, Ledger, Life, Money, Topic, Year, sharing, waterfall,
};

impl Operations {
    fn of(entity: &Entity, ledger: &Ledger) -> Self {
        use Kind::*;
        let timeline = ledger.timeline();
        let last = timeline.last_year();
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
            posting.when.year() > 0
                && !posting.is_capital
                && !matches!(posting.kind, Incentive | Grant | Buyout)
        });
        for year in 1..=last {
            let saved = savings[year] - savings[year - 1];
            cash_for_debt[year] =
                (cash_for_debt[year] - saved).named(Topic::CashForDebt, None, year);
        }
        Self {
            timeline,
            income: ledger.net(entity.party, |posting| {
                matches!(posting.kind, Sales | Incentive | Distribution | Dividend)
            }),
            cash_for_debt,
            working_capital: until_the_end(Topic::WorkingCapital, &|year| {
                (-costs[year + 1]).scaled(years_of_cost / timeline.length(year + 1))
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
        let rounds = RoundPlan::of(self, ledger);
        let spending = Spending::by_asset(self.party, self.assets.len(), self.lead_asset, ledger);
        let assets = rounds.assets_at_close(self.assets.len());
        let scope =
            Scope { raised_ahead: rounds.raised_ahead(), assets: &assets, spending: &spending };
        let sized_on = planned.unwrap_or(&operations);
        let mut closing = Closing::settle(self, sized_on, scope, ledger)?;
        let programme =
            Programme::raise(&rounds, (self, sized_on, &spending), &mut closing, ledger);
        if let Some(planned) = planned {
            // It is set aside a year ahead, when nobody knows that year's costs.
            operations.working_capital.clone_from(&planned.working_capital);
            closing.follow_income(self, &operations);
        }
        operations.receivables = Some(closing.receivables.clone());
        closing.deduct_fees(self, ledger.timeline(), allocations);
        let write_off = self.write_off(&closing, ledger, allocations);

        let funding = waterfall::Funded { closing, programme, raised_ahead: scope.raised_ahead };
        let mut outcome =
            waterfall::run(self, operations, funding, self.books(ledger), ledger, allocations);
        outcome.federal_depreciation = write_off.federal;
        outcome.state_depreciation = write_off.state;
        outcome.partnership =
            sharing::share_out(self, &outcome, &write_off.value_left, ledger, allocations);
        outcome.buyout_loan = self
            .buyout_loan
            .as_ref()
            .and_then(|loan| loan.post(&outcome.forecast.operations, ledger));
        Ok(outcome)
    }

    fn books(&self, ledger: &Ledger) -> Books {
        let lives = self.assets.iter().map(|asset| asset.life.clone());
        Books {
            entity: self.party,
            lives: lives.map(|life| life.unwrap_or_else(|| Life::of(ledger.timeline()))).collect(),
            lead: self.lead_asset,
        }
    }

    /// Claims every asset's depreciation and credit.
    fn write_off(
        &self,
        closing: &Closing,
        ledger: &mut Ledger,
        allocations: &mut TaxAllocations,
    ) -> WriteOff {
        let mut total = WriteOff::none(ledger.timeline());
        let assets = self.assets.iter().zip(Spending::by_asset(
            self.party,
            self.assets.len(),
            self.lead_asset,
            ledger,
        ));
        for (at, (asset, mut spending)) in assets.enumerate() {
            spending.tax_exempt_debt = closing.financed_tax_free[at];
            total.add(asset.claim(
                (self.party, AssetId(at as u16)),
                &spending,
                ledger,
                allocations,
            ));
        }
        total
    }
}
