//! A treasurer's year: what happened beside the forecast, what can be paid, and closing it.

mod accounts;
mod closing;
mod limits;
mod movers;
mod variance;

pub use accounts::{AccountsLine, YearAccounts};
pub use closing::{Changed, Reopening};
pub use limits::{Bound, PayoutLimits};
pub use movers::RegisterChange;
pub use variance::{Comparison, Effects, Lesson, Variance};

use super::Outcome;
use crate::deal::Case;
use crate::energy::Energy;
use model::Project;

/// What takes more than one run of the option to say about a year.
pub struct YearEnd {
    pub variance: Variance,
    /// None unless a co-op's board has a rate to declare, in a year that is still open.
    pub limits: Option<PayoutLimits>,
}

impl YearEnd {
    /// None if the option cannot be run, or has no such year.
    pub fn new(project: &Project, option: usize, energy: &Energy, year: usize) -> Option<Self> {
        let mut case =
            Case::new(project, option, energy).filter(|case| (1..=case.years()).contains(&year))?;
        let accounts = Outcome::of(&mut case, None).ok()?.accounts;
        let variance = Variance::new(&mut case, year);
        Some(Self { variance, limits: PayoutLimits::new(case, accounts, year) })
    }
}
