//! One customer's monthly bills, from what flows each way in each hour.

use energy_core::{Bounded, DAYS_IN_MONTH, hours_of_month};
use finance_core::Order;
use model::file::bills::Metering;
use model::file::tariff::{Terms, TierBasis, Window};

/// Something for each month, kind of day and hour. Weekdays come first.
type Timetable<T> = [[[T; 24]; 2]; 12];

/// Each price, after the amount above which it applies.
type Tiers = Vec<(f64, f64)>;

/// A tariff made ready for one customer's calendar.
pub(super) struct Meter {
    terms: Terms,
    weekends: [bool; 365],
    periods: Timetable<usize>,
    prices: Vec<Tiers>,
    demand: Vec<(Timetable<bool>, Tiers)>,
}

pub(super) struct Billed {
    pub monthly: [f64; 12],
    /// Credit that is left in December, and is not paid for.
    pub lapsed_kwh: f64,
}

fn timetable<T>(value: impl Fn(&dyn Fn(&[Window]) -> bool) -> T) -> Timetable<T> {
    use std::array::from_fn;
    from_fn(|month| {
        from_fn(|kind| {
            from_fn(|hour| {
                value(&|when| when.iter().any(|window| window.covers(month, hour, kind == 1)))
            })
        })
    })
}

fn in_order(first_price: f64, later: impl Iterator<Item = (f64, f64)>) -> Tiers {
    let mut tiers: Tiers = [(0.0, first_price)].into_iter().chain(later).collect();
    tiers.order_by(|a, b| a.0.total_cmp(&b.0));
    tiers
}

/// The cost of an amount, with each tier's threshold multiplied by `scale`.
fn tiered(tiers: &[(f64, f64)], amount: f64, scale: f64) -> f64 {
    let tops = tiers.iter().skip(1).map(|tier| tier.0 * scale).chain([f64::INFINITY]);
    tiers
        .iter()
        .zip(tops)
        .map(|(&(above, price), top)| price * (amount.at_most(top) - above * scale).at_least(0.0))
        .sum()
}

impl Meter {
    pub(super) fn new(terms: &Terms, weekends: [bool; 365]) -> Self {
        let prices = terms.periods.iter().map(|period| {
            in_order(
                period.price.get(),
                period.tiers.iter().map(|tier| (tier.above.get(), tier.price.get())),
            )
        });
        let demand = terms.demand.iter().map(|charge| {
            let tiers = in_order(
                charge.price.get(),
                charge.tiers.iter().map(|tier| (tier.above.get(), tier.price.get())),
            );
            (timetable(|is_in| charge.when.is_empty() || is_in(&charge.when)), tiers)
        });
        let periods = timetable(|is_in| {
            terms.periods.iter().rposition(|period| is_in(&period.when)).unwrap_or(0)
        });
        Self {
            terms: terms.clone(),
            weekends,
            periods,
            prices: prices.collect(),
            demand: demand.collect(),
        }
    }

    /// The first tier's, in each hour of the year.
    pub(super) fn hourly_prices(&self) -> Vec<f64> {
        let in_month = |month: usize| {
            hours_of_month(month).map(move |hour| {
                self.prices[self.periods[month][usize::from(self.weekends[hour / 24])][hour % 24]]
                    [0]
                .1
            })
        };
        (0..12).flat_map(in_month).collect()
    }

    /// `supplied` is set against the load. It lowers demand charges only if it is made on site:
    /// power that comes through the grid does not lower what the connection carries.
    pub(super) fn bills(
        &self,
        load: &[f64],
        supplied: &[f64],
        is_on_site: bool,
        metering: &Metering,
    ) -> Billed {
        let mut banked = vec![0.0; self.prices.len()];
        let monthly = std::array::from_fn(|month| {
            // The highest import at each time of day is all that demand charges need.
            let mut flows = vec![(0.0, 0.0); self.prices.len()];
            let mut peaks = [[0.0f64; 24]; 2];
            for hour in hours_of_month(month) {
                let kind = usize::from(self.weekends[hour / 24]);
                let net = load[hour] - supplied[hour];
                let (bought, sold) = &mut flows[self.periods[month][kind][hour % 24]];
                (*bought, *sold) = (*bought + net.at_least(0.0), *sold - net.at_most(0.0));
                peaks[kind][hour % 24] =
                    peaks[kind][hour % 24].at_least(if is_on_site { net } else { load[hour] });
            }
            let mut credit = 0.0;
            match metering {
                Metering::Uncredited => {}
                Metering::NetBilling | Metering::Capped => {
                    credit = flows
                        .iter()
                        .zip(&self.terms.periods)
                        .map(|((_, sold), period)| sold * period.export_price.get())
                        .sum()
                }
                Metering::Netted { .. } => {
                    self.carry_into(month, &mut banked);
                    for ((bought, sold), banked) in flows.iter_mut().zip(&mut banked) {
                        let net = *bought - *sold - *banked;
                        (*bought, *banked) = (net.at_least(0.0), (-net).at_least(0.0));
                    }
                }
            }
            let for_energy = self.energy_charge(month, &flows, &peaks);
            if *metering == Metering::Capped {
                credit = credit.at_most(for_energy.at_least(0.0));
            }
            let due = for_energy - credit
                + self.demand_charge(month, &peaks)
                + self.terms.fixed_per_month.get();
            let least = Some(self.terms.minimum_per_month.get())
                .filter(|&least| least > 0.0)
                .unwrap_or(f64::MIN);
            match metering {
                Metering::Netted { year_end_price } if month == 11 => {
                    due.at_least(least) - banked.iter().sum::<f64>() * year_end_price.get()
                }
                _ => due.at_least(least),
            }
        });
        let is_paid =
            matches!(metering, Metering::Netted { year_end_price } if year_end_price.get() > 0.0);
        Billed { monthly, lapsed_kwh: if is_paid { 0.0 } else { banked.iter().sum() } }
    }

    /// Tiers go by the month's whole use, and each period has its share of every tier.
    fn energy_charge(&self, month: usize, flows: &[(f64, f64)], peaks: &[[f64; 24]; 2]) -> f64 {
        let total: f64 = flows.iter().map(|(bought, _)| bought).sum();
        let scale = match self.terms.tiers_count {
            TierBasis::Month => 1.0,
            TierBasis::Day => DAYS_IN_MONTH[month] as f64,
            TierBasis::PeakKw => peaks.as_flattened().iter().copied().fold(0.0, f64::max),
        };
        let bought = flows.iter().zip(&self.prices).filter(|((bought, _), _)| *bought > 0.0);
        bought.map(|((bought, _), tiers)| bought / total * tiered(tiers, total, scale)).sum()
    }

    fn demand_charge(&self, month: usize, peaks: &[[f64; 24]; 2]) -> f64 {
        let charge = |(applies, tiers): &(Timetable<bool>, Tiers)| {
            let counted = peaks
                .as_flattened()
                .iter()
                .zip(applies[month].as_flattened())
                .filter(|(_, applies)| **applies);
            tiered(tiers, counted.map(|(peak, _)| *peak).fold(0.0, f64::max), 1.0)
        };
        self.demand.iter().map(charge).sum()
    }

    /// When the season changes, kWh banked in a period that has ended pass to the one that takes its time of day.
    fn carry_into(&self, month: usize, banked: &mut [f64]) {
        let now = self.periods[month].as_flattened();
        let before = self.periods[month.saturating_sub(1)].as_flattened();
        for period in (0..banked.len()).filter(|period| !now.contains(period)) {
            let heirs =
                || now.iter().zip(before).filter(|(_, was)| **was == period).map(|(heir, _)| *heir);
            if let Some(heir) =
                heirs().max_by_key(|&heir| heirs().filter(|&other| other == heir).count())
            {
                banked[heir] += std::mem::take(&mut banked[period]);
            }
        }
    }
}
