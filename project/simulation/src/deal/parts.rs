//! What a structure adds to a deal.

use finance_core::{Debt, Partnership, PartyId, ProfitRule, Stake, Tier};

pub(super) struct Parts {
    /// Takes what is left.
    pub owner: PartyId,
    pub stakes: Vec<Stake>,
    /// These rank behind the entity's loans.
    pub debts: Vec<Debt>,
    pub tiers: Vec<Tier>,
    pub partnership: Option<Partnership>,
    pub profit_rule: Option<ProfitRule>,
    /// Who gets a development fee, if it is one of the owners.
    pub developer: Option<PartyId>,
    /// Who owns the plant for tax, if not the project, and until which year.
    pub title_holder: Option<(PartyId, usize)>,
}

impl Parts {
    pub(super) fn owned_by(owner: PartyId) -> Self {
        let (stakes, debts, tiers) = Default::default();
        Self {
            owner,
            stakes,
            debts,
            tiers,
            partnership: None,
            profit_rule: None,
            developer: None,
            title_holder: None,
        }
    }
}
