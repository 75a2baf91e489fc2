//! The terms on which an owner and an investor share cash and tax items, and what comes of them.

use crate::{Money, PartyId, Rate, Year};
use bon::Builder;

#[derive(Builder, Clone, Debug)]
pub struct Partnership {
    pub(crate) investor: PartyId,
    /// A stage that ends does so with its year, and the next starts the year after.
    pub(crate) stages: Vec<Stage>,
    pub(crate) buyout: Option<Buyout>,
    /// Without these, tax items simply follow each stage's share.
    pub(crate) capital_rules: Option<CapitalRules>,
    /// If the partners do not pay in as their shares say, the shares follow what they do pay.
    #[builder(default)]
    pub(crate) follows_capital: bool,
    /// An investment credit vests evenly over this many years. 26 U.S.C. §50(a).
    #[builder(default)]
    pub(crate) recapture_years: Year,
}

/// The investor's shares. The owner has the rest.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Stage {
    pub(crate) cash: Rate,
    pub(crate) tax: Rate,
    pub(crate) until: Option<Trigger>,
}

#[derive(Clone, Copy, Debug)]
pub enum Trigger {
    Year(Year),
    /// The investor has had as much cash as it paid in.
    CapitalReturned,
    /// The investor's flows so far, after tax, are worth at least nothing at this rate.
    Irr(Rate),
}

/// The owner buys all or part of the investor's interest at the end of a year.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Buyout {
    pub(crate) year: Year,
    pub(crate) price: BuyoutPrice,
    #[builder(default = Rate::ONE)]
    pub(crate) share: Rate,
}

#[derive(Clone, Copy, Debug)]
pub enum BuyoutPrice {
    /// Of the cash that the investor would still have received, at this rate.
    PresentValue(Rate),
    Fixed(Money),
    /// What the owner has lent to the entity.
    OwnersLoan,
}

#[derive(Clone, Debug, Default)]
pub struct PartnershipOutcome {
    /// The last year of each stage that ended.
    pub stage_ends: Vec<Year>,
    pub buyout_price: Option<Money>,
    /// By year, the investor's part of what the owners put in for later building.
    pub(crate) investor_calls: Vec<Money>,
    /// Capital accounts and basis limit the partners' losses.
    pub has_limits: bool,
    pub investor: Vec<PartnerYear>,
    pub owner: Vec<PartnerYear>,
}

#[derive(Builder, Clone, Copy, Debug)]
pub struct CapitalRules {
    /// The deficit that the investor agrees to restore, as a share of what it paid in.
    pub(crate) deficit_limit: Rate,
    /// Production credits move with losses that the investor cannot take.
    #[builder(default)]
    pub(crate) credits_follow_losses: bool,
}

/// A partner's accounts at the end of a year.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PartnerYear {
    pub capital_account: Money,
    pub outside_basis: Money,
    /// The year's share of income, or of loss if negative.
    pub allocated: Money,
    /// The year's loss taken over from the other partner, or given up if negative.
    pub reallocated_loss: Money,
    /// Losses that wait for basis.
    pub suspended_losses: Money,
    /// Taxed on cash beyond basis, or on a sale.
    pub gain: Money,
}
