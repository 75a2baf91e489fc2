//! Meets each hour's demand from the cheapest sources. Capuder and Dragičević (2018).

use super::Chp;
use crate::{Fraction, KilowattHours, Kilowatts};

/// Per kWh, in any one unit. They only put the sources in order.
#[derive(Clone, Copy, Debug)]
pub struct Prices {
    pub fuel: f64,
    /// What the plant's own power would otherwise earn.
    pub own_power: f64,
    /// Infinite with no grid.
    pub bought_power: f64,
}

/// What the plant has left in one hour, in kWh.
#[derive(Clone, Copy, Debug, Default)]
pub struct Power {
    /// Would be curtailed.
    pub free: f64,
    /// Would be sold.
    pub spare: f64,
    /// What more the grid would take.
    pub export_room: f64,
}

/// Ratings are of heat. A source that is absent has a rating of zero.
#[derive(Clone, Copy, Debug)]
pub struct Supply {
    pub pump: Kilowatts,
    /// A resistance heater, which takes only the plant's own power.
    pub heater: Kilowatts,
    pub chp: Option<Chp>,
    pub boiler: Kilowatts,
    pub boiler_efficiency: Fraction,
    pub store: KilowattHours,
    pub store_loss_per_hour: Fraction,
    pub prices: Prices,
}

/// All in kWh. The first five are the heat that each source makes, for use or for the store.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hour {
    pub collected: f64,
    pub pumped: f64,
    pub heated: f64,
    pub from_chp: f64,
    pub boiled: f64,
    pub unmet: f64,
    /// At the hour's end.
    pub stored: f64,
    pub store_loss: f64,
    pub free_used: f64,
    pub spare_used: f64,
    pub bought: f64,
    /// All that the CHP makes, and the part of it that the grid takes.
    pub chp_power: f64,
    pub chp_exported: f64,
    pub fuel: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Source {
    PumpOnFree,
    HeaterOnFree,
    PumpOnSpare,
    HeaterOnSpare,
    Store,
    Chp,
    PumpOnBought,
    Boiler,
}

impl Prices {
    pub(crate) fn of_boiler(&self, efficiency: Fraction) -> f64 {
        self.fuel / efficiency.0
    }

    /// Its fuel, less what its power is worth.
    pub(crate) fn of_chp(&self, chp: &Chp, power_price: f64) -> f64 {
        (self.fuel - chp.power_efficiency.0 * power_price) / chp.heat_efficiency.0
    }
}

impl Supply {
    /// The cost of a kWh of heat from each source, cheapest first.
    fn merit_order(&self, cop: f64, power: Power) -> [(f64, Source); 8] {
        let prices = &self.prices;
        let absent = f64::INFINITY;
        let has = |rating: Kilowatts, cost: f64| if rating.0 > 0.0 { cost } else { absent };
        let chp_power = if power.export_room > 0.0 { prices.own_power } else { 0.0 };
        let mut order = [
            (0.0, Source::PumpOnFree),
            (0.0, Source::HeaterOnFree),
            (prices.own_power / cop, Source::PumpOnSpare),
            // It is kept for the hours with no power to spare.
            (prices.own_power / cop, Source::Store),
            (prices.own_power, Source::HeaterOnSpare),
            (
                self.chp.map_or(absent, |chp| has(chp.power, prices.of_chp(&chp, chp_power))),
                Source::Chp,
            ),
            (has(self.pump, prices.bought_power / cop), Source::PumpOnBought),
            (has(self.boiler, prices.of_boiler(self.boiler_efficiency)), Source::Boiler),
        ];
        for next in 1..order.len() {
            let place = order[..next].partition_point(|other| other.0 <= order[next].0);
            order[place..=next].rotate_right(1);
        }
        order
    }

    /// Makes up to `wanted`, or for the CHP's lowest load up to `room` more. Returns what it made.
    fn make(
        &self,
        source: Source,
        (wanted, room): (f64, f64),
        cop: f64,
        power: Power,
        hour: &mut Hour,
    ) -> f64 {
        let pump_left = self.pump.0 - hour.pumped;
        let heater_left = self.heater.0 - hour.heated;
        let convert = |made: &mut f64, used: &mut f64, most: f64, power: f64, gain: f64| {
            let heat = wanted.min(most).min((power - *used) * gain).max(0.0);
            (*made, *used) = (*made + heat, *used + heat / gain);
            heat
        };
        let Hour { pumped, heated, boiled, free_used, spare_used, bought, fuel, .. } = hour;
        match (source, self.chp) {
            (Source::PumpOnFree, _) => convert(pumped, free_used, pump_left, power.free, cop),
            (Source::HeaterOnFree, _) => convert(heated, free_used, heater_left, power.free, 1.0),
            (Source::PumpOnSpare, _) => convert(pumped, spare_used, pump_left, power.spare, cop),
            (Source::HeaterOnSpare, _) => {
                convert(heated, spare_used, heater_left, power.spare, 1.0)
            }
            (Source::PumpOnBought, _) => convert(pumped, bought, pump_left, f64::INFINITY, cop),
            (Source::Boiler, _) => {
                convert(boiled, fuel, self.boiler.0, f64::INFINITY, self.boiler_efficiency.0)
            }
            (Source::Chp, Some(chp)) => {
                let most = chp.power.0 / chp.power_efficiency.0 * chp.heat_efficiency.0;
                let heat = wanted.clamp(chp.lowest_load.0 * most, most);
                hour.from_chp = if heat <= wanted + room { heat } else { 0.0 };
                hour.fuel += hour.from_chp / chp.heat_efficiency.0;
                hour.chp_power = hour.from_chp / chp.heat_efficiency.0 * chp.power_efficiency.0;
                hour.from_chp
            }
            (Source::Store, _) => {
                let drawn = wanted.min(hour.stored);
                hour.stored -= drawn;
                drawn
            }
            (Source::Chp, None) => 0.0,
        }
    }

    /// `stored` is what the hour before left. Collectors' heat is free, and so comes first.
    pub fn hour(&self, stored: f64, demand: f64, collectable: f64, cop: f64, power: Power) -> Hour {
        let store_loss = stored * self.store_loss_per_hour.0;
        let mut hour = Hour { stored: stored - store_loss, store_loss, ..Hour::default() };
        hour.collected = collectable.min(demand + self.store.0 - hour.stored);
        let mut wanted = demand - hour.collected;
        let order = self.merit_order(cop, power);
        for &(_, source) in order.iter().filter(|(cost, _)| cost.is_finite()) {
            if wanted > 0.0 {
                wanted -=
                    self.make(source, (wanted, self.store.0 - hour.stored), cop, power, &mut hour);
            }
        }
        (hour.unmet, hour.stored) = (wanted.max(0.0), hour.stored - wanted.min(0.0));

        // Own power fills the store if its heat is cheaper than what it would later replace.
        let is_backup = |source| matches!(source, Source::PumpOnBought | Source::Boiler);
        let backup = order
            .iter()
            .find(|(_, source)| is_backup(*source))
            .map_or(f64::INFINITY, |(cost, _)| *cost);
        for &(_, source) in order.iter().filter(|(cost, source)| {
            *cost < backup && !matches!(source, Source::Store | Source::Chp)
        }) {
            if hour.stored < self.store.0 {
                hour.stored +=
                    self.make(source, (self.store.0 - hour.stored, 0.0), cop, power, &mut hour);
            }
        }
        let to_the_pump = hour.chp_power.min(hour.bought);
        hour.bought -= to_the_pump;
        hour.chp_exported = (hour.chp_power - to_the_pump).min(power.export_room + hour.spare_used);
        hour
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const CHP: Chp = Chp {
        power: Kilowatts(7.0),
        power_efficiency: Fraction(0.35),
        heat_efficiency: Fraction(0.45),
        lowest_load: Fraction(0.5),
    };
    const GRID: Power = Power { free: 0.0, spare: 0.0, export_room: f64::INFINITY };

    fn supply(power_price: f64) -> Supply {
        Supply {
            pump: Kilowatts(6.0),
            heater: Kilowatts(4.0),
            chp: Some(CHP),
            boiler: Kilowatts(100.0),
            boiler_efficiency: Fraction(0.82),
            store: KilowattHours(0.0),
            store_loss_per_hour: Fraction(0.00414),
            prices: Prices { fuel: 30.0, own_power: power_price, bought_power: power_price },
        }
    }

    /// Gas at 30 and power at 80 or 20, with a COP of 3.
    #[test]
    fn dear_power_favours_the_chp_and_cheap_power_the_pump() {
        for (price, costs, made) in [
            (80.0, [36.59, 26.67, 4.44], (9.0, 3.0, 0.0)),
            (20.0, [36.59, 6.67, 51.11], (0.0, 6.0, 6.0)),
        ] {
            let order = supply(price).merit_order(3.0, GRID);
            for (source, wanted) in
                [Source::Boiler, Source::PumpOnBought, Source::Chp].into_iter().zip(costs)
            {
                assert!(
                    order
                        .iter()
                        .any(|(cost, found)| *found == source && (cost - wanted).abs() < 0.005)
                );
            }
            let hour = supply(price).hour(0.0, 12.0, 0.0, 3.0, GRID);
            assert_eq!((hour.from_chp, hour.pumped, hour.boiled), made);
        }
    }

    #[test]
    fn the_chp_stays_off_below_its_lowest_load() {
        assert_eq!(supply(80.0).hour(0.0, 4.0, 0.0, 3.0, GRID).from_chp, 0.0);
    }

    /// 2 kWh pump 6, and 4 more go through the heater. Of the 10, 3 are used at once.
    #[test]
    fn a_store_soaks_up_free_power() {
        let with_store = Supply { store: KilowattHours(50.0), chp: None, ..supply(80.0) };
        let hour = with_store.hour(0.0, 3.0, 0.0, 3.0, Power { free: 20.0, ..GRID });
        assert_eq!((hour.free_used, hour.stored), (6.0, 7.0));
    }

    /// Maroufmashat and others (2018): 0.414% an hour leaves 0.9052 after a day.
    #[test]
    fn a_store_cools() {
        let with_store = Supply { store: KilowattHours(1.0), ..supply(80.0) };
        let left =
            (0..24).fold(1.0, |stored, _| with_store.hour(stored, 0.0, 0.0, 3.0, GRID).stored);
        assert!((left - 0.9052).abs() < 5e-5);
    }

    /// Moore (2014): 5,844.7 W of heat at a COP of 2.2, and 9,933.2 W at 3.17.
    #[test]
    fn a_pump_takes_its_heat_over_its_cop() {
        let pump = Supply { pump: Kilowatts(10.0), ..supply(20.0) };
        for (heat, cop, published) in [(5.8447, 2.2, 2.6567), (9.9332, 3.17, 3.1335)] {
            assert!((pump.hour(0.0, heat, 0.0, cop, GRID).bought - published).abs() < 1e-4);
        }
    }
}
