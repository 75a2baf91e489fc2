//! What an entity earns before any financing, as it happens and as it was forecast.

use crate::{Money, Timeline};

/// What the entity's fixed flows imply, before any financing.
#[derive(Clone, Debug)]
pub(crate) struct Operations {
    pub timeline: Timeline,
    pub income: Vec<Money>,
    pub cash_for_debt: Vec<Money>,
    pub working_capital: Vec<Money>,
    pub savings: Vec<Money>,
    /// What bridge loans were taken on. None until the money is raised.
    pub receivables: Option<Vec<Money>>,
}

/// The parts of a run that later runs of other years hold to.
#[derive(Clone, Debug)]
pub(crate) struct Forecast {
    pub operations: Operations,
    /// By year, the cash left for the owners.
    pub residual: Vec<Money>,
    /// A lessee's deposit is set on it.
    pub first_rent: Money,
}
