//! What a series of payments is worth to whoever makes and receives them.

use crate::{Compounding, Irr, Moment, Money, Number, Timeline, Topic, Year};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Payback {
    /// From the end of this year on, the running total never falls below zero.
    pub year: Year,
    /// The same in operating years, as if that year's money came in evenly.
    pub years: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Returns {
    pub by_year: Vec<Money>,
    /// The sum of the years that cost money.
    pub paid_in: Money,
    /// The sum of the years that bring money.
    pub total_back: Money,
    pub irr: Irr,
    pub npv: Money,
    /// None if nothing is ever at stake, or if it never all comes back.
    pub payback: Option<Payback>,
}

impl Returns {
    /// Takes flows in time order, one for each moment.
    pub fn of(flows: &[(Moment, Money)], timeline: Timeline, discount: Discount) -> Self {
        let named =
            |&(when, net): &(Moment, Money)| (when, net.named(Topic::Net, None, when.year()));
        let flows: &[_] = &flows.iter().map(named).collect::<Vec<_>>();
        let mut by_year: Vec<Money> = timeline.blank();
        for &(when, amount) in flows {
            if let Some(total) = by_year.get_mut(when.year()) {
                *total += amount;
            }
        }
        Self {
            paid_in: flows.iter().map(|&(_, net)| (-net).positive()).sum(),
            total_back: flows.iter().map(|(_, net)| net.positive()).sum(),
            irr: Irr::of(
                flows.iter().map(|(when, amount)| (when.years_from_close(), amount.as_f64())),
            ),
            npv: discount.value(flows.iter().copied()),
            payback: payback(&by_year, timeline),
            by_year,
        }
    }
}

/// How later amounts are valued at financial close.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Discount {
    rate: Number,
    /// What an operating year's amount is worth at that year's end.
    within_year: Number,
}

impl Discount {
    pub fn at_year_end(rate: impl Into<Number>) -> Self {
        Self { rate: rate.into(), within_year: Number::ONE }
    }

    /// Each operating year's amount arrives evenly through it. Pal (1981), appendix B.
    pub fn through_the_year(rate: impl Into<Number>) -> Self {
        let rate = rate.into();
        let within_year = if rate.get() == 0.0 { 1.0 } else { rate.get() / rate.get().ln_1p() };
        Self { rate, within_year: Number::from(within_year).named(Topic::WithinYear, None, None) }
    }

    /// Values each of a run of amounts.
    fn each(self) -> impl FnMut(Moment, Number) -> Number {
        let mut growth = Compounding::at(self.rate);
        move |when, amount| {
            let years =
                Number::from(when.years_from_close()).named(Topic::YearsFromClose, None, None);
            let within_year = if when.year() > 0 { self.within_year } else { Number::ONE };
            (amount * within_year / growth.over(years)).named(
                Topic::PresentValue,
                None,
                when.year(),
            )
        }
    }

    /// What 1 paid then is worth at close.
    pub fn factor(self, when: Moment) -> Number {
        let within_year = if when.year() > 0 { self.within_year } else { Number::ONE };
        within_year / (1.0 + self.rate).power(when.years_from_close().into())
    }

    pub fn worth(self, flows: impl IntoIterator<Item = (Moment, f64)>) -> f64 {
        let mut value = self.each();
        flows.into_iter().map(|(when, amount)| value(when, amount.into()).get()).sum()
    }

    /// The same for money, rounded once.
    pub fn value(self, flows: impl IntoIterator<Item = (Moment, Money)>) -> Money {
        let mut value = self.each();
        Money::nearest(
            flows.into_iter().map(|(when, amount)| value(when, amount.number())).sum::<Number>(),
        )
    }
}

fn payback(by_year: &[Money], timeline: Timeline) -> Option<Payback> {
    let mut total = Money::ZERO;
    let mut last_behind = None;
    for (year, &net) in by_year.iter().enumerate() {
        total += net;
        if total < Money::ZERO {
            last_behind = Some((year, total));
        }
    }
    let (year, owed) = last_behind?;
    let next = by_year.get(year + 1)?;
    let more = -owed.as_f64() / next.as_f64() * timeline.length(year + 1);
    Some(Payback { year: year + 1, years: timeline.elapsed(year) + more })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn returns(construction_months: u16, amounts: &[i64]) -> Returns {
        let timeline = Timeline::new(construction_months, amounts.len() as u16 - 1);
        let flows = amounts.iter().enumerate();
        let flows: Vec<_> =
            flows.map(|(t, &a)| (timeline.settlement(t), Money::from_minor(a))).collect();
        Returns::of(&flows, timeline, Discount::at_year_end(0.1))
    }

    /// -1000 + 550/1.1 + 1210/1.21 = 500.
    #[test]
    fn totals_value_and_payback() {
        let returns = returns(0, &[-1000, 550, 1210]);
        assert_eq!((returns.paid_in.minor(), returns.total_back.minor()), (1000, 1760));
        assert_eq!(returns.npv.minor(), 500);
        assert_eq!(returns.payback, Some(Payback { year: 2, years: 1.0 + 450.0 / 1210.0 }));
    }

    #[test]
    fn payback_counts_only_once_it_lasts() {
        assert_eq!(returns(0, &[-100, 150, -200, 100, 100]).payback.unwrap().year, 4);
        assert_eq!(returns(0, &[-100, 150, -60]).payback, None);
    }

    /// A year of building makes 121 for 100 a two-year wait.
    #[test]
    fn construction_time_counts_against_the_return() {
        let Irr::Unique(rate) = returns(12, &[-100, 121]).irr else { panic!() };
        assert!((rate - 0.1).abs() < 1e-10);
    }
}
