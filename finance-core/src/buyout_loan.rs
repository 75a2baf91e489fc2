//! A loan that a buyer takes on its own account, to pay for the plant or for a partner's share.

use crate::debt::{Capacity, Plan};
use crate::operations::Operations;
use crate::{BuyoutLoan, DebtOutcome, Kind, Ledger, Size, Topic};

impl BuyoutLoan {
    /// Call it once the price is in the ledger. The buyer pays as planned, whatever the plant earns.
    pub(crate) fn post(&self, operations: &Operations, ledger: &mut Ledger) -> Option<DebtOutcome> {
        let Self { buyer, ref debt } = *self;
        let (Size::Limited(limits), Some(day)) = (debt.size, debt.drawn) else { return None };
        let timeline = ledger.timeline();
        let paid = ledger.net(buyer, |posting| {
            posting.from == buyer && matches!(posting.kind, Kind::Buyout | Kind::Salvage)
        });
        let price = (-*paid.get(day.year)?).positive();
        let capacity = Capacity::new(operations, timeline.blank());
        let (amount, limit) = capacity.ceilings(debt, limits).largest(price, price);
        let plan = Plan::new(debt, amount.named(Topic::Lent, debt.lender, day.year), &capacity);
        ledger.post(timeline.during(day), debt.lender, buyer, Kind::BuyoutLoan, plan.amount);
        for year in day.year..=timeline.last_year() {
            let when = timeline.settlement(year);
            let principal = plan.opening(year) - plan.balance[year];
            ledger.post(when, buyer, debt.lender, Kind::Interest, plan.interest[year]);
            ledger.post(when, buyer, debt.lender, Kind::BuyoutLoanRepaid, principal);
        }
        Some(DebtOutcome {
            balance: plan.balance.clone(),
            ..DebtOutcome::opening(debt, &plan, Some(limit))
        })
    }
}
