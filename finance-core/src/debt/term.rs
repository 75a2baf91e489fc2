//! Where a debt's own years fall among the financial years.

use super::{Debt, Repayment};
use crate::time::LEAP_MARGIN;
use crate::{Day, Timeline, Year};

/// Its length in years is cut to fit the deal's.
#[derive(Clone, Copy)]
pub(super) struct Term {
    timeline: Timeline,
    drawn: Option<Day>,
    /// The year whose closing balance would be the sum lent: the last before any interest.
    pub origin: Year,
    /// The year of the last payment.
    pub matures_in: Year,
    pub years: f64,
    /// With interest alone.
    pub grace: f64,
}

impl Term {
    pub(super) fn of(debt: &Debt, timeline: Timeline) -> Self {
        let last = timeline.last_year();
        let until = |year| timeline.years_since(debt.drawn, year);
        let years = match (debt.repayment, debt.due_in) {
            (Repayment::Bridge, _) => until(last),
            (_, Some(year)) => until(year.clamp(1, last)),
            _ => until(last).min(debt.term.max(1) as f64),
        };
        let origin = debt.drawn.map_or(0, |day| day.year.saturating_sub(1));
        let matures_in = (origin + 1..last).find(|&year| until(year) >= years - LEAP_MARGIN);
        let years = years.max(LEAP_MARGIN);
        Self {
            timeline,
            drawn: debt.drawn,
            origin,
            matures_in: matures_in.unwrap_or(last),
            years,
            grace: (debt.interest_only_years as f64).min(years - 1.0).max(0.0),
        }
    }

    /// At the end of a year.
    pub(super) fn age(self, year: Year) -> f64 {
        if year >= self.matures_in {
            self.years
        } else {
            self.timeline.years_since(self.drawn, year)
        }
    }

    /// How much of the term falls in a year, in years.
    pub(super) fn part(self, year: Year) -> f64 {
        let part = self.age(year) - self.age(year - 1);
        if (part - 1.0).abs() < 1e-9 { 1.0 } else { part }
    }

    /// The same, as a share of that year however short it is.
    pub(super) fn share_of(self, year: Year) -> f64 {
        let share = self.part(year) / self.timeline.length(year);
        if share > 1.0 - 1e-9 { 1.0 } else { share }
    }

    pub(super) fn is_in_grace(self, year: Year) -> bool {
        self.age(year) <= self.grace + LEAP_MARGIN && year < self.matures_in
    }
}
