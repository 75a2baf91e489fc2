//! What a round of funding after close came to.

use crate::{AssetId, Kind, Moment, Money, PartyId};

/// A position among the entity's debts or stakes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Debt(usize),
    Stake(usize),
}

/// One round's sources and uses. They differ by `left_over`.
#[derive(Clone, Debug)]
pub struct Round {
    pub sources: Vec<RoundSource>,
    pub uses: Vec<RoundUse>,
    /// What stays in the bank or, if negative, comes out of it.
    pub left_over: Money,
}

#[derive(Clone, Copy, Debug)]
pub struct RoundSource {
    pub when: Moment,
    /// None for the owners.
    pub source: Option<Source>,
    pub amount: Money,
}

#[derive(Clone, Copy, Debug)]
pub struct RoundUse {
    pub when: Moment,
    pub kind: Kind,
    pub asset: Option<AssetId>,
    /// Whose loan it arranges or repays.
    pub lender: Option<PartyId>,
    /// Negative for a grant or prepayment that comes with the cost.
    pub amount: Money,
}
