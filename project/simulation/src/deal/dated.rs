//! What dates and varying rates mean for shares, bonds and loans.

use super::Case;
use finance_core::{Day, EarlyRepayment, Order, Rate};
use jiff::civil::Date;
use model::file::rates::{self, RateRule, RateTerms};
use model::input::PercentPerYear;

/// The financial years that are over before something's own year 1.
pub(super) fn years_before(day: Option<Day>) -> usize {
    day.map_or(0, |day| day.year - 1)
}

impl Case<'_> {
    /// None for money that is there from the start.
    pub(super) fn day_raised(&self, date: Option<Date>) -> Option<Day> {
        self.calendar.day(self.contents.date_raised(date)?)
    }

    /// By financial year. Empty if the rate never varies.
    pub(super) fn rates(
        &self,
        first: PercentPerYear,
        terms: Option<&RateTerms>,
        day: Option<Day>,
    ) -> Vec<Rate> {
        let Some(rule) = terms.map(|terms| &terms.rule).filter(|rule| **rule != RateRule::Fixed)
        else {
            return Vec::new();
        };
        let in_own_year = |year: usize| match rule {
            RateRule::Fixed => first.rate(),
            RateRule::AboveInflation => {
                Rate::nearest((first.number() + self.inflation()).positive())
            }
            RateRule::RisesWithInflation => {
                Rate::nearest((first.number() * self.inflated(year)).min(1.0.into()))
            }
            RateRule::Stepped { steps } => {
                let begun = steps.iter().filter(|step| step.from_year.whole() <= year);
                begun
                    .max_by_key(|step| step.from_year.whole())
                    .map_or(first, |step| step.rate)
                    .rate()
            }
        };
        (0..=self.years())
            .map(|year| in_own_year(year.saturating_sub(years_before(day)).max(1)))
            .collect()
    }

    pub(super) fn early_repayments(
        &self,
        entered: &[rates::EarlyRepayment],
    ) -> Vec<EarlyRepayment> {
        let mut in_order: Vec<_> = entered.iter().collect();
        in_order.order_by_key(|early| early.date);
        let placed = in_order.into_iter().filter_map(|early| {
            let amount = early.amount.map(|amount| self.currency().money(amount));
            Some(EarlyRepayment { day: self.calendar.end_of_day(early.date)?, amount })
        });
        placed.collect()
    }

    /// The whole years from a day, or from the start of service, to the end of the plan.
    pub(super) fn years_left(&self, day: Option<Day>) -> usize {
        self.calendar.timeline().whole_years_after(day)
    }
}
