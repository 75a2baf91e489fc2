//! What there is to share in one year.

use crate::Money;
use crate::tax::Items;

/// What there is to share in one year. Pairs are the investor's, then the owner's.
#[derive(Clone, Copy)]
pub(super) struct Distributable {
    pub cash: Money,
    /// The investor's part of it, in a year that is closed.
    pub settled: Option<Money>,
    pub items: Items,
    /// Capital paid in (negative) or returned before the sharing.
    pub already_paid: [Money; 2],
    /// For later building. The partners pay it as they share the year's cash.
    pub called: Money,
    pub debt: Money,
    /// Debt beyond the plant's tax value, which only lenders can lose.
    pub minimum_gain: Money,
}
