//! One building's heat balance, hour by hour and with no mass. Moore (2014), eqs 16 to 64.

use crate::{Celsius, KilowattHours, Kilowatts, MetresPerSecond};

const KELVIN: f64 = 273.15;
const STEFAN_BOLTZMANN: f64 = 5.67e-8;
const AIR_KG_M3: f64 = 1.29;
const AIR_J_KG_K: f64 = 1006.0;
const WATER_J_KG_K: f64 = 4180.0;
/// Windward, leeward and the two sides.
const PRESSURE_COEFFICIENTS: [f64; 4] = [0.7, -0.14, -0.5, -0.5];
/// A metre of average crack passes b·ΔP − a·ΔP² m³/s.
const CRACK: (f64, f64) = (2.08e-7, 3.4149e-5);
/// The share of the light on a window that becomes heat indoors.
const WINDOW_GAIN: f64 = 0.25;
/// Averaged over four walls, about half as much light falls as on level ground.
const ON_WALLS: f64 = 0.5;

#[derive(Clone, Copy, Debug)]
pub struct Outdoors {
    pub air: Celsius,
    /// At about 10 m.
    pub wind: MetresPerSecond,
    /// W/m² on level ground.
    pub sunlight: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Surface {
    pub square_metres: f64,
    /// m²·K/W.
    pub resistance: f64,
}

/// How a kind of surface takes light and sees the sky.
#[derive(Clone, Copy)]
struct Finish {
    absorbs: f64,
    emits: f64,
    sky_view: f64,
}

const ROOF: Finish = Finish { absorbs: 0.92, emits: 0.85, sky_view: 1.0 };
const WALL: Finish = Finish { absorbs: 0.92, emits: 0.82, sky_view: 0.5 };
const WINDOW: Finish = Finish { absorbs: 0.12, emits: 0.9, sky_view: 0.5 };

#[derive(Clone, Copy, Debug)]
pub struct Building {
    pub walls: Surface,
    pub roof: Surface,
    /// With doors.
    pub windows: Surface,
    /// It loses heat to the air below, with no sun or wind.
    pub floor: Surface,
    /// Fresh air in still weather.
    pub air_m3_per_hour: f64,
    /// Spread evenly round the four sides.
    pub crack_metres: f64,
    /// From people, lights and appliances.
    pub gains: Kilowatts,
    pub indoors: Celsius,
}

impl Finish {
    /// Eq. 49, by Newton's method, for a smooth surface in this much light.
    fn celsius(self, resistance: f64, indoors: Celsius, outdoors: Outdoors, light: f64) -> f64 {
        let air = outdoors.air.0;
        let convection = 9.0 + 2.9 * outdoors.wind.0;
        let radiance = STEFAN_BOLTZMANN * self.emits * self.sky_view;
        let sky = 1.2 * air - 14.0 + KELVIN;
        (0..3).fold(air, |surface, _| {
            let kelvin = surface + KELVIN;
            let gained = self.absorbs * light
                - (surface - indoors.0) / resistance
                - convection * (surface - air)
                - radiance * (kelvin.powi(4) - sky.powi(4));
            surface + gained / (1.0 / resistance + convection + 4.0 * radiance * kelvin.powi(3))
        })
    }
}

/// Pascals pushing air in through each side.
fn pressures(wind: MetresPerSecond) -> [f64; 4] {
    PRESSURE_COEFFICIENTS.map(|side| 0.5 * AIR_KG_M3 * wind.0 * wind.0 * (side + 0.2))
}

impl Building {
    /// In still air, by the surfaces' resistances alone.
    pub fn watts_per_kelvin(&self) -> f64 {
        let surfaces = [self.walls, self.roof, self.windows, self.floor];
        surfaces.iter().map(|surface| surface.square_metres / surface.resistance).sum::<f64>()
            + self.air_m3_per_hour / 3600.0 * AIR_KG_M3 * AIR_J_KG_K
    }

    /// The same building, made leakier or tighter all over.
    pub fn losing(self, watts_per_kelvin: f64) -> Self {
        let scale = watts_per_kelvin / self.watts_per_kelvin();
        let [walls, roof, windows, floor] = [self.walls, self.roof, self.windows, self.floor]
            .map(|surface| Surface { square_metres: surface.square_metres * scale, ..surface });
        let air_m3_per_hour = self.air_m3_per_hour * scale;
        let crack_metres = self.crack_metres * scale;
        Self { walls, roof, windows, floor, air_m3_per_hour, crack_metres, ..self }
    }

    /// To hold the indoor temperature. Never below zero.
    pub fn heating(&self, outdoors: Outdoors) -> Kilowatts {
        let colder = self.indoors.0 - outdoors.air.0;
        let upright = ON_WALLS * outdoors.sunlight;
        let lit = [
            (self.roof, ROOF, outdoors.sunlight),
            (self.walls, WALL, upright),
            (self.windows, WINDOW, upright),
        ];
        let through = |(surface, finish, light): &(Surface, Finish, f64)| {
            let outside = finish.celsius(surface.resistance, self.indoors, outdoors, *light);
            surface.square_metres * (self.indoors.0 - outside) / surface.resistance
        };
        // What comes in on some sides leaves by the others. The fit holds up to its peak.
        let blown_in =
            pressures(outdoors.wind).map(|pascals| pascals.clamp(0.0, CRACK.1 / CRACK.0 / 2.0));
        let leaked: f64 =
            blown_in.iter().map(|pascals| pascals * (CRACK.1 - CRACK.0 * pascals)).sum();
        let air = self.air_m3_per_hour / 3600.0 + leaked * self.crack_metres / 4.0;
        let lost = lit.iter().map(through).sum::<f64>()
            + colder
                * (self.floor.square_metres / self.floor.resistance + air * AIR_KG_M3 * AIR_J_KG_K);
        Kilowatts(
            ((lost - self.windows.square_metres * WINDOW_GAIN * upright) / 1000.0 - self.gains.0)
                .max(0.0),
        )
    }
}

pub fn water_heating(litres: f64, from: Celsius, to: Celsius) -> KilowattHours {
    KilowattHours(litres * WATER_J_KG_K * (to.0 - from.0) / 3.6e6)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outdoors(air: f64, wind: f64) -> Outdoors {
        Outdoors { air: Celsius(air), wind: MetresPerSecond(wind), sunlight: 0.0 }
    }

    /// Moore's tables 24 and 27, to 0.05 °C.
    #[test]
    fn surface_temperatures_agree_with_moore() {
        for (wind, roof, wall) in
            [(1.0, -20.82, 85.66), (5.0, -19.50, 65.59), (10.0, -18.90, 55.92)]
        {
            assert!(
                (ROOF.celsius(7.773, Celsius(18.3), outdoors(-17.8, wind), 0.0) - roof).abs()
                    < 0.05
            );
            assert!(
                (WALL.celsius(4.389, Celsius(23.9), outdoors(37.8, wind), 836.31) - wall).abs()
                    < 0.05
            );
        }
    }

    #[test]
    fn wind_pressures_agree_with_moore() {
        let found = pressures(MetresPerSecond(10.0));
        assert!(
            found
                .iter()
                .zip([58.05, 3.87, -19.35, -19.35])
                .all(|(got, published)| (got - published).abs() < 0.005)
        );
    }

    /// 100 m² of floor at R 2 lose 50 W/K, and 360 m³ an hour 129.774. At 10 m/s, 10 m of crack on
    /// each side let in 0.012814 and 0.001290 m³/s, which is 18.304 W/K. Moore's gains are 900 W.
    #[test]
    fn wind_adds_to_the_loss_and_gains_come_off_it() {
        let none = Surface { square_metres: 0.0, resistance: 1.0 };
        let floor = Surface { square_metres: 100.0, resistance: 2.0 };
        let (gains, indoors) = (Kilowatts(0.9), Celsius(20.0));
        let building = Building {
            walls: none,
            roof: none,
            windows: none,
            floor,
            air_m3_per_hour: 360.0,
            crack_metres: 40.0,
            gains,
            indoors,
        };
        assert!((building.heating(outdoors(0.0, 0.0)).0 - 2.69548).abs() < 1e-4);
        assert!((building.heating(outdoors(0.0, 10.0)).0 - 3.06156).abs() < 1e-4);
        assert_eq!(building.heating(outdoors(18.0, 0.0)).0, 0.0);
    }

    /// Bhalla, Khullar and Tyagi (2018): 4,000 kg a day from 35 to 60 °C, which in six hours is 19.33 kW.
    #[test]
    fn hot_water_agrees_with_bhalla() {
        assert!((water_heating(4000.0, Celsius(35.0), Celsius(60.0)).0 - 116.1).abs() < 0.05);
    }
}
