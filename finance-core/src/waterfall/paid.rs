//! Reads back what a run paid at the end of a year, for closing it.

use crate::closed::{ClosedYear, Settled, total_with};
use crate::{EntityOutcome, Kind, Ledger, Money, PartyId, Posting, Year};

impl EntityOutcome {
    /// What closing this year of a run would fix.
    pub fn closed(
        &self,
        year: Year,
        ledger: &Ledger,
        parties: impl Iterator<Item = PartyId>,
    ) -> ClosedYear {
        let payments = &ledger.postings()[self.year_ends[year].clone()];
        let settled = |party: PartyId| {
            let kinds = Kind::SETTLED.into_iter().chain([Kind::PatronageRevolved]);
            let totals = kinds.map(|kind| (kind, total_with(payments, self.party, party, kind)));
            let debts = self.debts.iter().filter(|debt| debt.lender == party);
            let shares = self.stakes.iter().find(|stake| stake.holder == party);
            Settled {
                party,
                payments: totals.filter(|&(_, total)| total != Money::ZERO).collect(),
                debt_interest_due: debts.map(|debt| debt.interest_due[year]).sum(),
                share_interest_due: shares.map_or(Money::ZERO, |shares| shares.interest_due[year]),
                share_interest_owed: shares
                    .map_or(Money::ZERO, |shares| shares.interest_owed[year]),
            }
        };
        let shared_out = |paid: &Posting| {
            paid.involves(self.party)
                && matches!(paid.kind, Kind::Distribution | Kind::Dividend | Kind::Contribution)
        };
        let investor = self.partners.map(|[investor, _]| ledger.net(investor, shared_out)[year]);
        ClosedYear {
            parties: parties.map(settled).collect(),
            residual: self.forecast.residual[year],
            to_investor: investor.unwrap_or_default(),
        }
    }
}
