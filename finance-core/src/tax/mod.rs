//! Income tax. Tax items are allocated beside cash, and become cash only in a taxpayer's return.

mod account;
mod allocations;
mod asset;
mod at_source;
mod credit;
pub(crate) mod rules;
mod schedule;
mod spending;

pub(crate) use account::Account;
pub use account::{MOST_TAX_BANDS, TaxYear, Taxpayer};
pub(crate) use allocations::TaxAllocations;
pub(crate) use asset::WriteOff;
pub use asset::{Asset, AssetClass, BuyBack};
pub use at_source::AtSource;
pub use credit::{Credit, CreditBasis, CreditTally, CreditUse};
pub use schedule::Schedule;
pub(crate) use spending::Spending;

use crate::{Money, Number, Rate};
use std::ops::{Add, Sub};

#[derive(Clone, Copy, Debug)]
#[allow(clippy::large_enum_variant, reason = "a deal has few parties, and each is copied freely")]
pub enum TaxStatus {
    /// Pays no income tax, and so wastes any credit that it is allocated.
    Exempt,
    /// An entity whose owners are taxed in its place.
    PassThrough,
    Taxed(Taxpayer),
}

/// One year's tax items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Items {
    pub federal_income: Money,
    pub state_income: Money,
    pub investment_credit: Money,
    pub production_credit: Money,
    /// An investment credit that can be clawed back, whether it was kept or turned into cash.
    pub unvested: Money,
    pub recapture: Money,
    /// The cut in basis that comes with an investment credit.
    pub basis_cut: Money,
    /// Untaxed cash for credits, which still raises a partner's basis.
    pub exempt_income: Money,
}

impl Items {
    fn combine(self, other: Self, with: impl Fn(Money, Money) -> Money) -> Self {
        Self {
            federal_income: with(self.federal_income, other.federal_income),
            state_income: with(self.state_income, other.state_income),
            investment_credit: with(self.investment_credit, other.investment_credit),
            production_credit: with(self.production_credit, other.production_credit),
            unvested: with(self.unvested, other.unvested),
            recapture: with(self.recapture, other.recapture),
            basis_cut: with(self.basis_cut, other.basis_cut),
            exempt_income: with(self.exempt_income, other.exempt_income),
        }
    }

    pub(crate) fn times(self, share: Rate) -> Self {
        self.combine(self, |amount, _| amount.times(share))
    }

    pub(crate) fn scaled(self, share: Number) -> Self {
        self.combine(self, |amount, _| amount.scaled(share))
    }

    pub(crate) fn with_income(self, more: Money) -> Self {
        Self {
            federal_income: self.federal_income + more,
            state_income: self.state_income + more,
            ..self
        }
    }

    pub(crate) fn credits(self) -> Money {
        self.investment_credit + self.production_credit
    }
}

impl Add for Items {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self.combine(other, Add::add)
    }
}

impl Sub for Items {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.combine(other, Sub::sub)
    }
}
