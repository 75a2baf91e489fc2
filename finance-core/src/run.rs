//! Takes one entity through its life: closing, tax, the waterfall and sharing.

use crate::closing::Closing;
use crate::entity::{Entity, EntityOutcome};
use crate::operations::Operations;
use crate::tax::TaxAllocations;
use crate::time::in_year;
use crate::{DealError, Kind, Ledger, Money, Topic, Year, sharing, waterfall};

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
