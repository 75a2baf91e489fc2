//! The cash that is left for the next lender.

use crate::{Money, Timeline};

/// What is left for the next debt in rank.
pub(crate) struct Capacity<'a> {
    pub(super) timeline: Timeline,
    pub(super) cash_for_debt: &'a [Money],
    pub(super) income: &'a [Money],
    pub(super) senior_service: Vec<Money>,
    pub(super) receivables: Vec<Money>,
}
