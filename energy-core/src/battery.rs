//! A battery beside a load on the grid. Every rule sees the coming hours perfectly.

use crate::store::{Store, lead_in};
use crate::{Bounded, Fraction, KilowattHours, Kilowatts, hours_of_month};
use bon::Builder;
use std::ops::Range;

const CAP_HALVINGS: usize = 14;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Battery {
    capacity: KilowattHours,
    power: Kilowatts,
    round_trip: Fraction,
    depth_of_discharge: Fraction,
}

#[derive(Clone, Copy, Debug)]
pub enum Dispatch<'a> {
    /// Stores any surplus, and gives it back as soon as it is wanted.
    SelfConsumption,
    /// Also keeps enough, buying if it must, to hold each month's purchases to the lowest level it can.
    PeakShaving,
    /// Also buys in each day's cheapest hours for those that repay the losses. Prices are in any unit.
    TimeOfUse { prices: &'a [f64] },
    /// Stores only what the grid would refuse, and gives it back as soon as there is room.
    Curtailed { export_limit: Kilowatts },
}

/// kWh in each hour.
#[derive(Clone, Copy, Debug)]
pub struct Site<'a> {
    pub output: &'a [f64],
    /// Behind the same meter.
    pub load: &'a [f64],
    /// By others, who get what that load leaves.
    pub also_wanted: &'a [f64],
}

#[derive(Clone, Debug)]
pub struct Run {
    /// Given in each hour, or taken if negative.
    pub flow: Vec<f64>,
    /// Above the lowest allowed level, at the end of each hour.
    pub stored: Vec<f64>,
}

/// What one hour offers and asks.
#[derive(Clone, Copy, Default)]
struct Hour {
    /// A surplus to store, or if negative a shortfall to meet with anything not kept back.
    spare: f64,
    /// The part of the shortfall that energy is kept back for.
    urgent: f64,
    may_buy: f64,
}

impl Battery {
    pub fn faded_to(self, health: Fraction) -> Self {
        Self { capacity: KilowattHours(self.capacity.0 * health.0), ..self }
    }

    pub(crate) fn empty(&self) -> Store {
        let room = self.capacity.0 * self.depth_of_discharge.0;
        let one_way = self.round_trip.0.sqrt();
        Store { level: 0.0, room, power: self.power.0, one_way }
    }

    /// What must be in store at an hour's start, given what must be at its end.
    fn needed_before(store: &Store, hour: Hour, after: f64) -> f64 {
        if hour.urgent > 0.0 {
            after + hour.urgent.at_most(store.power) / store.one_way
        } else {
            (after - (hour.spare.at_least(0.0) + hour.may_buy).at_most(store.power) * store.one_way)
                .at_least(0.0)
        }
    }

    /// Zhu and others (2018) describe the aim; the bisection is ours.
    fn lowest_cap(&self, hours: Range<usize>, net: impl Fn(usize) -> f64) -> f64 {
        let (store, net): (_, Vec<f64>) = (self.empty(), hours.map(net).collect());
        let holds = |cap: f64| {
            let step = |after: f64, net: &f64| {
                let hour = Hour { spare: 0.0, urgent: net - cap, may_buy: cap - net };
                Some(Self::needed_before(&store, hour, after))
                    .filter(|&needed| needed <= store.room)
            };
            net.iter().rev().try_fold(0.0, step).is_some()
        };
        let mut high = net.iter().copied().fold(0.0, f64::max);
        let mut low = (high - store.power).at_least(0.0);
        for _ in 0..CAP_HALVINGS {
            let middle = (low + high) / 2.0;
            *(if holds(middle) { &mut high } else { &mut low }) = middle;
        }
        high
    }

    fn hours(&self, site: Site, dispatch: Dispatch) -> Vec<Hour> {
        let net = |hour: usize| site.load[hour] - site.output[hour];
        let plain = (0..site.output.len())
            .map(|hour| Hour { spare: -net(hour) - site.also_wanted[hour], ..Hour::default() });
        let mut hours: Vec<Hour> = plain.collect();
        match dispatch {
            Dispatch::SelfConsumption => {}
            Dispatch::Curtailed { export_limit } => hours
                .iter_mut()
                .enumerate()
                .for_each(|(at, hour)| hour.spare = -net(at) - export_limit.0),
            Dispatch::PeakShaving => {
                for month in (0..12).map(hours_of_month) {
                    let month = month.start..month.end.min(hours.len());
                    let cap = self.lowest_cap(month.clone(), net);
                    for at in month {
                        hours[at].urgent = (net(at) - cap).at_least(0.0);
                        hours[at].may_buy =
                            (cap - net(at) - hours[at].spare.at_least(0.0)).at_least(0.0);
                    }
                }
            }
            Dispatch::TimeOfUse { prices } => {
                for (day, prices) in prices.chunks(24).enumerate() {
                    let cheapest = prices.iter().copied().fold(f64::INFINITY, f64::min);
                    let pays =
                        |price: f64| price * self.round_trip.0 > cheapest && price > cheapest;
                    let is_worth_buying = prices.iter().any(|&price| pays(price));
                    for (at, &price) in (24 * day..hours.len()).zip(prices) {
                        hours[at].urgent = if pays(price) { net(at).at_least(0.0) } else { 0.0 };
                        hours[at].may_buy =
                            if is_worth_buying && price == cheapest { self.power.0 } else { 0.0 };
                    }
                }
            }
        }
        hours
    }

    pub fn run(&self, site: Site, dispatch: Dispatch) -> Run {
        let hours = self.hours(site, dispatch);
        let mut store = self.empty();
        // What to have in store at each hour's end. The year's first hours follow its last.
        let mut kept_back = vec![0.0; hours.len()];
        let mut needed = 0.0;
        if matches!(dispatch, Dispatch::PeakShaving | Dispatch::TimeOfUse { .. }) {
            for at in (0..lead_in(hours.len()).len()).rev().chain((0..hours.len()).rev()) {
                kept_back[at] = needed;
                needed = Self::needed_before(&store, hours[at], needed).at_most(store.room);
            }
        }
        let mut run = Run { flow: vec![0.0; hours.len()], stored: vec![0.0; hours.len()] };
        for at in lead_in(hours.len()).chain(0..hours.len()) {
            let (Hour { spare, urgent, may_buy }, floor) = (hours[at], kept_back[at]);
            let lacking = (floor - store.level) / store.one_way;
            run.flow[at] = if urgent > 0.0 {
                let beyond = ((store.level - floor) * store.one_way).at_most(-spare);
                store.discharge(urgent.at_least(beyond), 0.0)
            } else if spare > 0.0 || lacking > 0.0 {
                -store.charge(spare.at_least(lacking.at_most(spare.at_least(0.0) + may_buy)))
            } else {
                store.discharge(-spare, floor)
            };
            run.stored[at] = store.level;
        }
        run
    }

    /// What one cycle counts as delivering. Zhu and others (2018), eq. 10.2.
    pub fn kwh_per_cycle(&self) -> KilowattHours {
        KilowattHours(self.capacity.0 * self.depth_of_discharge.0 * self.round_trip.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 10 kWh of room, and 90% each way.
    const BATTERY: Battery = Battery {
        capacity: KilowattHours(12.5),
        power: Kilowatts(6.0),
        round_trip: Fraction(0.81),
        depth_of_discharge: Fraction(0.8),
    };

    #[track_caller]
    fn assert_flows(output: &[f64], load: &[f64], dispatch: Dispatch, wanted: &[f64]) {
        let flow = BATTERY.run(Site { output, load, also_wanted: &[0.0; 24] }, dispatch).flow;
        assert!(
            flow.iter().zip(wanted).all(|(got, wanted)| (got - wanted).abs() < 2e-3),
            "{flow:?}"
        );
    }

    /// The first hour is held to 6 kW and stores 5.4; the second fills the other 4.6 with 5.111.
    /// The 10 kWh give back 9.
    #[test]
    fn self_consumption_keeps_to_its_power_room_and_losses() {
        assert_flows(
            &[9.0, 9.0, 0.0, 0.0],
            &[1.0, 1.0, 8.0, 8.0],
            Dispatch::SelfConsumption,
            &[-6.0, -5.111, 6.0, 3.0],
        );
    }

    /// 9 kWh over two hours takes 4.5 off each, so 10 and 10 become 5.5. It needs 11.111 to fill,
    /// and buys as late as the 5.5 allows.
    #[test]
    fn peak_shaving_finds_the_lowest_level() {
        let wanted = [0.0, -2.111, -4.5, -4.5, 4.5, 4.5];
        assert_flows(&[0.0; 6], &[1.0, 1.0, 1.0, 1.0, 10.0, 10.0], Dispatch::PeakShaving, &wanted);
    }

    /// 0.11 does not repay the losses on 0.10, and 0.30 does. 4.05 kWh need 5 to be bought.
    #[test]
    fn time_of_use_buys_only_what_dear_hours_need() {
        let dispatch = Dispatch::TimeOfUse { prices: &[0.1, 0.1, 0.11, 0.3] };
        assert_flows(&[0.0; 4], &[2.0, 2.0, 2.0, 4.05], dispatch, &[0.0, -5.0, 0.0, 4.05]);
    }

    /// 3 kWh are over the limit of 5, and come back as 2.43 once there is room.
    #[test]
    fn curtailed_output_is_captured() {
        let dispatch = Dispatch::Curtailed { export_limit: Kilowatts(5.0) };
        assert_flows(
            &[9.0, 6.0, 4.0, 0.0],
            &[1.0, 1.0, 0.0, 0.0],
            dispatch,
            &[-3.0, 0.0, 1.0, 1.43],
        );
    }
}
