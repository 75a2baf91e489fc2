//! The uses of cash that rank after debts and reserves.

use crate::{Kind, Money, Number, PartyId, Rate, Year};

#[derive(Clone, Debug)]
pub enum Tier {
    /// A share of the year's cash or profit, until the reserve reaches a share of the capital subscribed.
    /// It meets shortfalls, and is otherwise kept until winding up.
    StatutoryReserve { share: Rate, up_to: Rate, of_profit: bool },
    /// On the holder's capital by days held, at each year's rate. Unpaid interest is lost unless
    /// cumulative.
    ShareInterest { holder: PartyId, rates: Vec<Rate>, cumulative: bool, deductible: bool },
    /// Those in the queue, up to a share of the year's opening capital.
    Withdrawals { holder: PartyId, yearly_cap: Rate },
    /// Equal instalments, or these shares of what was subscribed and then the rest. Missed ones are caught
    /// up as soon as cash allows.
    Redemption { holder: PartyId, first_year: Year, last_year: Year, shares: Vec<Rate> },
    /// All cash, until the holder has its capital back or the time is up.
    CapitalFirst { holder: PartyId, last_year: Year },
    /// A sum by year, and a share of the year's cash that is left.
    Gift { to: PartyId, by_year: Vec<Money>, share: Rate, deductible: bool },
    /// Holds what later building and early repayments need beyond the money to be raised for them.
    SaveAhead,
    /// A share of the year's cash waits for later years, until this much is waiting.
    KeepBack { share: Rate, up_to: Money },
    /// In the last year, repays all shares. What is left of the statutory reserve and of new
    /// capital goes to a fund, or else to the shares.
    WindUp { fund: Option<PartyId> },
    /// All remaining cash, to the stakes by what each subscribed.
    Dividend { deductible: bool },
    /// All remaining cash, to classes by their business done. A share is kept for some years.
    Patronage { retained: Rate, years: Year, deductible: bool },
    /// All remaining cash.
    Surplus { to: PartyId, kind: Kind, deductible: bool },
    /// Until a year, all remaining cash but the lessee's margin and, at the end, its working
    /// capital. The lessee keeps a deposit of some months of the first year's rent.
    Rent {
        lessor: PartyId,
        lessee: PartyId,
        margin: Vec<Money>,
        deposit_months: Number,
        last_year: Year,
    },
}

impl Tier {
    /// Whether what it can afford changes the entity's own tax.
    pub(super) fn is_deductible(&self) -> bool {
        match *self {
            Self::ShareInterest { deductible, .. }
            | Self::Gift { deductible, .. }
            | Self::Dividend { deductible }
            | Self::Patronage { deductible, .. }
            | Self::Surplus { deductible, .. } => deductible,
            Self::Rent { .. } => true,
            _ => false,
        }
    }
}
