//! The homes' need for heat in each hour, and the plant that is to meet it.

use super::solar;
use energy_core::heat::{self, Building, HeatPump, HeatSource, Outdoors, Power, Surface};
use energy_core::{
    Celsius, Degrees, Fraction, HOURS_IN_YEAR, KilowattHours, Kilowatts, MetresPerSecond,
};
use model::file::heat::{Fabric, Heat, Need, PumpSource};
use model::file::plant::Plant;
use model::input::Context;

const COLD_WATER: Celsius = Celsius(10.0);
const HOT_WATER: Celsius = Celsius(55.0);
/// Hot water through the day, in any unit: most in the morning and the evening.
const WATER_BY_HOUR: [u8; 24] =
    [1, 1, 1, 1, 1, 2, 6, 10, 8, 5, 4, 4, 4, 4, 3, 3, 4, 6, 8, 8, 6, 5, 3, 2];

pub(crate) struct HeatNetwork {
    /// kWh at the plant, with what the pipes lose.
    pub demand: Vec<f64>,
    pub cop: Vec<f64>,
    collectable: Vec<f64>,
    supply: heat::Supply,
    pipe_loss: Fraction,
}

/// A home that is described only by a total or a heat loss has the usual one's proportions.
fn building(heat: &Heat, cx: &Context) -> Option<Building> {
    let fabric = Some(heat.need.clone())
        .filter(|need| matches!(need, Need::Fabric { .. }))
        .or(Need::chosen("fabric", cx));
    let Some(Need::Fabric { walls, roof, windows, floor, fresh_air, cracks }) = fabric else {
        return None;
    };
    let [walls, roof, windows, floor] =
        [walls, roof, windows, floor].map(|Fabric { area, resistance }| Surface {
            square_metres: area.get(),
            resistance: resistance.get(),
        });
    let (gains, indoors) = (Kilowatts(heat.gains_kw.get()), Celsius(heat.indoors_c.get()));
    let building = Building {
        walls,
        roof,
        windows,
        floor,
        air_m3_per_hour: fresh_air.get(),
        crack_metres: cracks.get(),
        gains,
        indoors,
    };
    Some(match heat.need {
        Need::HeatLoss { watts_per_kelvin } => building.losing(watts_per_kelvin.get()),
        _ => building,
    })
}

fn supply(plant: &Plant, heat: &Heat) -> heat::Supply {
    let kw = |rating: Option<f64>| Kilowatts(rating.unwrap_or_default());
    let store = heat.store.as_ref().filter(|store| store.capacity_kwh.get() > 0.0);
    let is_off_grid = plant.off_grid.is_some();
    heat::Supply {
        pump: kw(heat.pump.as_ref().map(|pump| pump.heat_kw.get())),
        heater: kw(store.map(|store| store.heater_kw.get())),
        chp: heat.chp.as_ref().map(|chp| heat::Chp {
            power: Kilowatts(chp.power_kw.get()),
            power_efficiency: Fraction(chp.power_efficiency.get()),
            heat_efficiency: Fraction(chp.heat_efficiency.get()),
            lowest_load: Fraction(chp.lowest_load.get()),
        }),
        boiler: kw(heat.boiler.as_ref().map(|boiler| boiler.heat_kw.get())),
        boiler_efficiency: Fraction(
            heat.boiler.as_ref().map_or(1.0, |boiler| boiler.efficiency.get()),
        ),
        store: KilowattHours(store.map_or(0.0, |store| store.capacity_kwh.get())),
        store_loss_per_hour: Fraction(store.map_or(0.0, |store| store.loss.get())),
        prices: heat::Prices {
            fuel: heat.fuel_price.get(),
            own_power: if is_off_grid { 0.0 } else { heat.own_power.get() },
            bought_power: if is_off_grid { f64::INFINITY } else { heat.bought_power.get() },
        },
    }
}

impl HeatNetwork {
    /// `breeze` is the turbines' wind brought down to 10 m, so that gales both blow and chill.
    pub(crate) fn new(plant: &Plant, breeze: Option<&[f64]>, cx: &Context) -> Option<Self> {
        let heat =
            plant.heat.as_ref().filter(|heat| heat.homes.get() > 0.0 && plant.has_weather())?;
        let [tilt, azimuth] = heat
            .collectors
            .as_ref()
            .map_or([0.0; 2], |own| [own.tilt_deg.get(), own.azimuth_deg.get()])
            .map(Degrees);
        let (mut year, first_hour) =
            solar::with_weather(plant, plant.solar.as_ref(), |weather, first_hour| {
                (weather.exposure(tilt, azimuth), first_hour)
            });
        if plant.solar.as_ref().is_none_or(|solar| solar.weather.is_none()) {
            year.air_celsius = heat::varied_by_day(&year.air_celsius);
        }
        for hours in [&mut year.air_celsius, &mut year.wind_m_s, &mut year.level, &mut year.tilted]
        {
            hours.rotate_right(first_hour.rem_euclid(HOURS_IN_YEAR as f64) as usize);
        }
        let building = building(heat, cx)?;
        let wind = breeze.unwrap_or(&year.wind_m_s);
        let air = |hour: usize| Celsius(year.air_celsius[hour]);
        let outdoors = |hour: usize| Outdoors {
            air: air(hour),
            wind: MetresPerSecond(wind[hour]),
            sunlight: year.level[hour],
        };
        let mut rooms: Vec<f64> =
            (0..HOURS_IN_YEAR).map(|hour| building.heating(outdoors(hour)).0).collect();
        if let Need::Yearly { kwh } = heat.need {
            // Where rooms never need heating, the total is for something else.
            let modelled: f64 = rooms.iter().sum();
            rooms.iter_mut().for_each(|hour| {
                *hour = kwh.get()
                    * if modelled > 1.0 { *hour / modelled } else { 1.0 / HOURS_IN_YEAR as f64 }
            });
        }
        let water = heat::water_heating(heat.hot_water.get(), COLD_WATER, HOT_WATER).0
            / WATER_BY_HOUR.map(f64::from).iter().sum::<f64>();
        let at_the_plant = heat.homes.get() / (1.0 - heat.pipe_loss.get());
        let demand = rooms
            .iter()
            .zip(WATER_BY_HOUR.iter().cycle())
            .map(|(rooms, &part)| (rooms + water * f64::from(part)) * at_the_plant);

        let flow = Celsius(heat.water_c.get());
        let mean_air = Celsius(year.air_celsius.iter().sum::<f64>() / HOURS_IN_YEAR as f64);
        let pump = heat.pump.as_ref().map(|pump| HeatPump {
            source: if pump.source == PumpSource::Ground {
                HeatSource::Ground(mean_air)
            } else {
                HeatSource::Air
            },
            quality: Fraction(pump.quality.get()),
        });
        let collector = heat.collectors.as_ref().map(|own| heat::Collector {
            square_metres: own.area.get(),
            optical_efficiency: Fraction(own.optical_efficiency.get()),
            a1: own.a1.get(),
            a2: own.a2.get(),
        });
        Some(Self {
            demand: demand.collect(),
            cop: (0..HOURS_IN_YEAR)
                .map(|hour| pump.map_or(1.0, |pump| pump.cop(air(hour), flow)))
                .collect(),
            collectable: (0..HOURS_IN_YEAR)
                .map(|hour| {
                    collector.map_or(0.0, |own| own.heat(year.tilted[hour], flow, air(hour)).0)
                })
                .collect(),
            supply: supply(plant, heat),
            pipe_loss: Fraction(heat.pipe_loss.get()),
        })
    }

    /// What the heat pumps would draw if they met all that they could.
    pub(crate) fn pump_power(&self, hour: usize) -> f64 {
        (self.demand[hour] - self.collectable[hour]).clamp(0.0, self.supply.pump.0) / self.cop[hour]
    }

    /// The store starts empty.
    pub(crate) fn run(&self, power: impl Fn(usize) -> Power) -> Vec<heat::Hour> {
        let next = |stored: &mut f64, at: usize| {
            let hour = self.supply.hour(
                *stored,
                self.demand[at],
                self.collectable[at],
                self.cop[at],
                power(at),
            );
            *stored = hour.stored;
            Some(hour)
        };
        (0..HOURS_IN_YEAR).scan(0.0, next).collect()
    }

    /// What reaches the homes: all that they need, less what these hours leave unmet.
    pub(crate) fn sold_kwh(&self, hours: &[heat::Hour]) -> f64 {
        let met =
            self.demand.iter().sum::<f64>() - hours.iter().map(|hour| hour.unmet).sum::<f64>();
        met.max(0.0) * (1.0 - self.pipe_loss.0)
    }
}
