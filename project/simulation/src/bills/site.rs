//! Where each hour's output goes: the building, a battery, members who share, heat, and the grid.

use super::Use;
use super::customer::{Customer, Supply, on_the_wall, quarters_on_the_wall};
use crate::generation::{HeatNetwork, monthly};
use energy_core::battery::{self, Battery};
use energy_core::demand::{self, Response};
use energy_core::heat::{self, Power};
use energy_core::off_grid::{self, Generator};
use energy_core::{Bounded, Fraction, HOURS_IN_YEAR, KilowattHours, Kilowatts, sharing};
use messages::text;
use model::file::additions::{self, Dispatch};
use model::file::bills::{Bills, Metering, SharingRule};
use model::file::plant::Plant;

pub(super) struct Group {
    pub customer: Customer,
    /// After any demand management.
    load: Vec<f64>,
    /// The same in kW, for each part of the hour that sharing is settled over.
    settled: Vec<Vec<f64>>,
}

pub(super) struct Island {
    pub generator: Generator,
    pub load: Vec<f64>,
}

/// All series are on the wall clock.
pub(super) struct Site {
    /// In an ordinary first year.
    pub output: Vec<f64>,
    limit: Option<Kilowatts>,
    pub host: Option<(Customer, Metering)>,
    /// With the network charge.
    sharing: Option<(SharingRule, f64)>,
    pub groups: Vec<Group>,
    groups_load: Vec<f64>,
    /// The same in kW, for each part of the hour that sharing is settled over.
    groups_settled: Vec<Vec<f64>>,
    pub battery: Option<(Battery, Dispatch)>,
    demand: Option<(Response, Fraction)>,
    pub heat: Option<HeatNetwork>,
    pub island: Option<Island>,
}

/// A year's output, and who gets it.
#[derive(Default)]
pub(super) struct Year {
    level: f64,
    pub delivered: Vec<f64>,
    /// By hour, what the market pays for. Empty with no grid.
    pub sold: Vec<f64>,
    /// Left for the project to sell.
    exported_kwh: f64,
    pub host: Option<Supply>,
    pub groups: Vec<Supply>,
    pub battery: Option<battery::Run>,
    pub heat: Vec<heat::Hour>,
    pub island: Vec<off_grid::Hour>,
}

fn battery_of(terms: &additions::Battery) -> Option<(Battery, Dispatch)> {
    let battery = Battery::builder()
        .capacity(KilowattHours(terms.capacity_kwh.get()))
        .power(Kilowatts(terms.power_kw.get()))
        .round_trip(Fraction(terms.round_trip.get()))
        .depth_of_discharge(Fraction(terms.depth_of_discharge.get()));
    (terms.capacity_kwh.get() > 0.0).then(|| (battery.build(), terms.dispatch.clone()))
}

pub(super) fn generator(terms: &additions::OffGrid, rating_kw: f64) -> Generator {
    Generator::builder()
        .rating(Kilowatts(rating_kw))
        .lowest_load(Fraction(terms.lowest_load.get()))
        .idle_litres(terms.idle_litres.get())
        .litres_per_kwh(terms.litres_per_kwh.get())
        .build()
}

fn each_hour(value: impl FnMut(usize) -> f64) -> Vec<f64> {
    (0..HOURS_IN_YEAR).map(value).collect()
}

impl Site {
    /// None if nothing limits, stores or uses the output.
    pub(super) fn new(
        plant: &Plant,
        bills: &Bills,
        output: &[f64],
        heat: Option<HeatNetwork>,
        shared_already: &[Vec<f64>],
    ) -> Option<Self> {
        let demand = plant.demand.as_ref().filter(|terms| terms.share.get() > 0.0).map(|terms| {
            let response = if terms.response == additions::Response::Cut {
                Response::Cut
            } else {
                Response::Shift
            };
            (response, Fraction(terms.share.get()))
        });
        let island = plant.off_grid.as_ref().map(|terms| Island {
            generator: generator(terms, terms.generator_kw.get()),
            load: on_the_wall(plant, &terms.load, terms.yearly_kwh.get()),
        });
        let host = bills.host.as_ref().filter(|_| island.is_none()).map(|host| {
            let load = (&host.load, host.yearly_kwh.get());
            (
                Customer::new(text!("bills-the-building"), plant, load, &host.tariff, &[]),
                host.metering.clone(),
            )
        });
        let sharing = bills.sharing.as_ref().filter(|_| island.is_none());
        let mut all_groups = sharing.iter().flat_map(|sharing| &sharing.groups);
        let parts =
            if all_groups.any(|group| group.load.0.quarter_hours.is_some()) { 4 } else { 1 };
        let groups = sharing.iter().flat_map(|sharing| {
            sharing.groups.iter().enumerate().map(|(index, group)| {
                let customer = Customer::new(
                    &group.name,
                    plant,
                    (&group.load, group.yearly_kwh.get()),
                    &sharing.tariff,
                    shared_already.get(index).map_or(&[], Vec::as_slice),
                );
                let managed = demand.map(|(response, share)| {
                    demand::managed(&customer.load, &[0.0; HOURS_IN_YEAR], response, share)
                });
                let load = managed.unwrap_or_else(|| customer.load.clone());
                let in_quarter =
                    |shares: Vec<f64>| each_hour(|hour| 4.0 * shares[hour] * load[hour]);
                let settled = quarters_on_the_wall(plant, &group.load).map_or_else(
                    || vec![load.clone(); parts],
                    |shares| shares.map(in_quarter).into(),
                );
                Group {
                    load,
                    settled,
                    customer: customer.one_of(group.count.get(), group.key.get()),
                }
            })
        });
        let groups: Vec<Group> = groups.collect();
        let limit = plant.export_limit_kw.map(|limit| Kilowatts(limit.get()));
        let battery = plant.battery.as_ref().and_then(battery_of);
        let is_plain = limit.is_none()
            && host.is_none()
            && groups.is_empty()
            && battery.is_none()
            && heat.is_none()
            && island.is_none();
        (!is_plain).then(|| Self {
            output: output.to_vec(),
            groups_load: each_hour(|hour| {
                groups.iter().map(|group| group.customer.count * group.load[hour]).sum()
            }),
            groups_settled: (0..parts)
                .map(|part| {
                    each_hour(|hour| {
                        groups
                            .iter()
                            .map(|group| group.customer.count * group.settled[part][hour])
                            .sum()
                    })
                })
                .collect(),
            sharing: sharing.map(|sharing| (sharing.rule.clone(), sharing.network_charge_due())),
            limit,
            host,
            groups,
            battery,
            demand,
            heat,
            island,
        })
    }

    pub(super) fn curtails(&self) -> bool {
        self.limit.is_some() || self.island.is_some()
    }

    fn limit_kw(&self) -> f64 {
        self.limit.map_or(f64::INFINITY, |limit| limit.0)
    }

    /// `level` is the output as a multiple of the first year's.
    pub(super) fn serve(&self, level: f64, health: Fraction) -> Year {
        let battery =
            self.battery.as_ref().map(|(battery, dispatch)| (battery.faded_to(health), dispatch));
        match &self.island {
            Some(island) => self.off_the_grid(island, level, battery.map(|(battery, _)| battery)),
            None => self.on_the_grid(level, battery, self.demand),
        }
    }

    fn off_the_grid(&self, island: &Island, level: f64, battery: Option<Battery>) -> Year {
        let output = each_hour(|hour| self.output[hour] * level);
        let hours = island.generator.run(&output, &island.load, battery);
        let heat = self
            .heat
            .as_ref()
            .map(|heat| heat.run(|hour| Power { free: hours[hour].dumped, ..Power::default() }))
            .unwrap_or_default();
        let lost =
            |hour: usize| hours[hour].dumped - heat.get(hour).map_or(0.0, |heat| heat.free_used);
        let run = || battery::Run {
            flow: each_hour(|hour| hours[hour].from_battery),
            stored: each_hour(|hour| hours[hour].stored),
        };
        let delivered = each_hour(|hour| (output[hour] - lost(hour)).at_least(0.0));
        let battery = battery.map(|_| run());
        Year { level, delivered, battery, heat, island: hours, ..Year::default() }
    }

    fn run_battery(
        &self,
        (battery, dispatch): (Battery, &Dispatch),
        output: &[f64],
        load: &[f64],
    ) -> battery::Run {
        let shares =
            self.host.as_ref().is_none_or(|(_, metering)| *metering == Metering::Uncredited);
        let also_wanted = each_hour(|hour| {
            let by_members = if shares { self.groups_load[hour] } else { 0.0 };
            (by_members + self.heat.as_ref().map_or(0.0, |heat| heat.pump_power(hour)))
                .at_most(self.limit_kw())
        });
        let prices;
        let dispatch = match (dispatch, &self.host, self.limit) {
            (Dispatch::PeakShaving, Some(_), _) => battery::Dispatch::PeakShaving,
            (Dispatch::TimeOfUse, Some((host, _)), _) => {
                prices = host.meter.hourly_prices();
                battery::Dispatch::TimeOfUse { prices: &prices }
            }
            (Dispatch::Curtailed, ..) => {
                battery::Dispatch::Curtailed { export_limit: Kilowatts(self.limit_kw()) }
            }
            _ => battery::Dispatch::SelfConsumption,
        };
        battery.run(battery::Site { output, load, also_wanted: &also_wanted }, dispatch)
    }

    fn on_the_grid(
        &self,
        level: f64,
        battery: Option<(Battery, &Dispatch)>,
        demand: Option<(Response, Fraction)>,
    ) -> Year {
        let output = each_hour(|hour| self.output[hour] * level);
        let load = match (&self.host, demand) {
            (Some((host, _)), Some((response, share))) => {
                demand::managed(&host.load, &output, response, share)
            }
            (Some((host, _)), None) => host.load.clone(),
            (None, _) => vec![0.0; HOURS_IN_YEAR],
        };
        let battery = battery.map(|battery| self.run_battery(battery, &output, &load));
        let on_hand =
            each_hour(|hour| output[hour] + battery.as_ref().map_or(0.0, |run| run.flow[hour]));
        let mut used = sharing::used_on_site(&on_hand, &load);
        let mut spare = sharing::exported(&on_hand, &used, self.limit);
        let mut curtailed = each_hour(|hour| on_hand[hour] - used[hour] - spare[hour]);
        let room = each_hour(|hour| self.limit_kw() - spare[hour]);

        let is_credited =
            self.host.as_ref().is_some_and(|(_, metering)| *metering != Metering::Uncredited);
        let offered = if is_credited { &[0.0; HOURS_IN_YEAR][..] } else { &spare };
        let groups: Vec<Supply> =
            self.groups.iter().filter_map(|group| self.share(group, offered)).collect();
        let is_counted = matches!(self.sharing, Some((SharingRule::Counted, _)));
        let still_sold = is_counted.then(|| spare.clone());
        for (group, supply) in self.groups.iter().zip(&groups) {
            spare.iter_mut().zip(&supply.hourly).for_each(|(spare, shared)| {
                *spare = (*spare - group.customer.count * shared).at_least(0.0)
            });
        }
        let power = |hour: usize| Power {
            free: curtailed[hour],
            spare: spare[hour],
            export_room: room[hour],
        };
        let heat = self.heat.as_ref().map(|heat| heat.run(power)).unwrap_or_default();
        for (hour, heat) in heat.iter().enumerate() {
            (curtailed[hour], spare[hour]) =
                (curtailed[hour] - heat.free_used, spare[hour] - heat.spare_used);
        }
        if is_credited {
            used.iter_mut()
                .zip(&mut spare)
                .for_each(|(used, spare)| *used += std::mem::take(spare));
        }
        let host = self.host.as_ref().map(|(host, metering)| Supply {
            billed: host.meter.bills(&load, &used, true, metering),
            hourly: used,
            load,
        });
        Year {
            delivered: each_hour(|hour| {
                (output[hour] - curtailed[hour]).clamp(0.0, output[hour].at_least(0.0))
            }),
            exported_kwh: spare.iter().sum::<f64>()
                + heat.iter().map(|hour| hour.chp_exported).sum::<f64>(),
            island: Vec::new(),
            sold: still_sold.unwrap_or(spare),
            level,
            host,
            groups,
            battery,
            heat,
        }
    }

    fn share(&self, Group { customer, load, settled }: &Group, spare: &[f64]) -> Option<Supply> {
        let (rule, network_charge) = self.sharing.as_ref()?;
        // The output is taken to be steady through each hour.
        let over_the_hour = |share: &dyn Fn(usize) -> Vec<f64>| {
            let mut mean = share(0);
            for part in 1..settled.len() {
                let count = (part + 1) as f64;
                mean.iter_mut()
                    .zip(share(part))
                    .for_each(|(mean, kw)| *mean += (kw - *mean) / count);
            }
            mean
        };
        let by_use =
            |part: usize| sharing::dynamic_share(spare, &settled[part], &self.groups_settled[part]);
        let by_key = |part: usize| sharing::static_share(spare, &settled[part], customer.key);
        let allotted = || spare.iter().map(|kwh| kwh * customer.key.0).collect();
        let (hourly, metering) = match *rule {
            SharingRule::Counted => {
                let billed =
                    customer.meter.bills(load, &[0.0; HOURS_IN_YEAR], false, &Metering::Uncredited);
                return Some(Supply { load: load.clone(), hourly: over_the_hour(&by_use), billed });
            }
            SharingRule::Dynamic => (over_the_hour(&by_use), Metering::Uncredited),
            SharingRule::Static => (over_the_hour(&by_key), Metering::Uncredited),
            SharingRule::Allotted => (allotted(), Metering::Capped),
            SharingRule::Virtual { year_end_price } => {
                (allotted(), Metering::Netted { year_end_price })
            }
        };
        let mut billed = customer.meter.bills(load, &hourly, false, &metering);
        for (bill, shared) in billed.monthly.iter_mut().zip(monthly(&hourly)) {
            *bill += shared * network_charge;
        }
        Some(Supply { load: load.clone(), hourly, billed })
    }

    pub(super) fn totals(&self, year: &Year) -> Use {
        let mut totals = Use {
            delivered_kwh: year.delivered.iter().sum(),
            exportable_kwh: year.delivered.iter().map(|kwh| kwh.at_most(self.limit_kw())).sum(),
            ..Use::default()
        };
        if let Some((host, _)) = &self.host {
            let gains = |year: &Year| {
                year.host
                    .as_ref()
                    .map_or((0.0, 0.0), |supply| (supply.hourly.iter().sum(), host.saving(supply)))
            };
            let without = |is_there: bool, demand, so_far| {
                if is_there { gains(&self.on_the_grid(year.level, None, demand)) } else { so_far }
            };
            let whole = gains(year);
            let no_battery = without(self.battery.is_some(), self.demand, whole);
            let plain = without(self.demand.is_some(), None, no_battery);
            (totals.host_kwh, totals.host_saving, totals.host_billed_kwh) =
                (whole.0, whole.1, plain.0);
            (totals.battery_saving, totals.managed_saving) =
                (whole.1 - no_battery.1, no_battery.1 - plain.1);
        }
        for (Group { customer, .. }, supply) in self.groups.iter().zip(&year.groups) {
            totals.shared_kwh += customer.count * supply.hourly.iter().sum::<f64>();
            totals.shared_saving += customer.count * customer.saving(supply);
        }
        if self.battery.is_some() || self.heat.is_some() || self.island.is_some() {
            totals.parts_kwh =
                totals.delivered_kwh - totals.host_kwh - totals.shared_kwh - year.exported_kwh;
        }
        if let Some(heat) = &self.heat {
            totals.heat_sold_kwh = heat.sold_kwh(&year.heat);
            totals.heat_fuel_kwh = year.heat.iter().map(|hour| hour.fuel).sum();
            totals.heat_bought_kwh = year.heat.iter().map(|hour| hour.bought).sum();
        }
        for (hour, load) in
            year.island.iter().zip(self.island.iter().flat_map(|island| &island.load))
        {
            totals.served_kwh += load - hour.unmet;
            totals.litres += hour.litres;
            totals.generator_hours += f64::from(hour.from_generator > 0.0);
        }
        totals
    }
}
