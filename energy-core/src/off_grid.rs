//! A load with no grid: output first, then the battery, then a generator.

use crate::battery::Battery;
use crate::store::{Store, lead_in};
use crate::{Fraction, Kilowatts};
use bon::Builder;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Generator {
    rating: Kilowatts,
    /// While it runs, it makes at least this share of its rating.
    lowest_load: Fraction,
    /// Litres an hour for each kW of its rating, whatever it makes.
    idle_litres: f64,
    litres_per_kwh: f64,
}

/// All in kWh, but for the fuel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hour {
    /// Negative while it charges.
    pub from_battery: f64,
    pub stored: f64,
    pub from_generator: f64,
    /// Made, by the plant or the generator, with nowhere to go.
    pub dumped: f64,
    pub unmet: f64,
    pub litres: f64,
}

impl Generator {
    /// It follows the load, and charges the battery only with what its lowest load forces on it.
    fn hour(&self, store: &mut Store, short: f64) -> Hour {
        let mut trial = *store;
        let lacking = (short - trial.discharge(short, 0.0)).max(0.0);
        let runs = lacking > 1e-9 && self.rating.0 > 0.0;
        let from_generator = if runs {
            lacking.clamp(self.lowest_load.0 * self.rating.0, self.rating.0)
        } else {
            0.0
        };
        let short = short - from_generator;
        let from_battery =
            if short > 0.0 { store.discharge(short, 0.0) } else { -store.charge(-short) };
        let left = short - from_battery;
        Hour {
            from_battery,
            stored: store.level,
            from_generator,
            dumped: (-left).max(0.0),
            unmet: if left > 1e-9 { left } else { 0.0 },
            litres: if runs {
                self.idle_litres * self.rating.0 + self.litres_per_kwh * from_generator
            } else {
                0.0
            },
        }
    }

    pub fn run(&self, output: &[f64], load: &[f64], battery: Option<Battery>) -> Vec<Hour> {
        let none = Store { level: 0.0, room: 0.0, power: 0.0, one_way: 1.0 };
        let empty = battery.map_or(none, |battery| battery.empty());
        let year = |mut store: Store| -> Vec<Hour> {
            load.iter()
                .zip(output)
                .map(|(load, output)| self.hour(&mut store, load - output))
                .collect()
        };
        let mut warmed = empty;
        lead_in(load.len()).for_each(|at| _ = self.hour(&mut warmed, load[at] - output[at]));
        // A generator's starts can leave a fuller battery emptier later, so the level is checked.
        let hours = year(warmed);
        if hours.last().is_some_and(|last| last.stored + 1e-9 < warmed.level) {
            year(empty)
        } else {
            hours
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 10 kW with a lowest load of 3: 0.8 l an hour to run, and 0.25 for each kWh.
    #[test]
    fn fuel_follows_the_curve_and_load_above_the_rating_is_unmet() {
        let generator = Generator {
            rating: Kilowatts(10.0),
            lowest_load: Fraction(0.3),
            idle_litres: 0.08,
            litres_per_kwh: 0.25,
        };
        let hours = generator.run(&[5.0, 0.0, 0.0], &[2.0, 1.0, 14.0], None);
        let figures: Vec<_> = hours
            .iter()
            .map(|hour| (hour.from_generator, hour.dumped, hour.unmet, hour.litres))
            .collect();
        assert_eq!(figures, [(0.0, 3.0, 0.0, 0.0), (3.0, 2.0, 0.0, 1.55), (10.0, 0.0, 4.0, 3.3)]);
    }
}
