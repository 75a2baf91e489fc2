//! Homes that buy heat from the project, and what makes it.

use super::additions::{UPKEEP, sized};
use crate::input::*;

const HEAT_RATING: Spec = spec("input-heat-heat-rating").range(0.0, 1e7);
const INSTALLED: Spec = spec("input-heat-installed").planning();
const AREA: Spec = spec("input-heat-area");
const RESISTANCE: Spec = spec("input-heat-resistance").planning();
const HOMES_PER_KW: f64 = 0.1;
const PEAK_KW_PER_HOME: f64 = 6.0;

fn homes(cx: &Context) -> f64 {
    cx.heated_homes.unwrap_or_else(|| sized(cx, HOMES_PER_KW).min(100_000.0))
}

choices! {
    enum Need(cx) {
        Yearly "yearly" "choice-need.yearly" {
            kwh: KwhPerYear = n(11_000.0) => spec("input-need-yearly-kwh").range(0.0, 1e9).planning();
        },
        HeatLoss "heat_loss" "choice-need.heat-loss" {
            watts_per_kelvin: WattsPerKelvin = n(250.0) => spec("input-need-heat-loss-watts-per-kelvin").planning();
        },
        Fabric "fabric" "choice-need.fabric" {
            walls: Fabric = Fabric::of(110.0, 1.4) => spec("input-need-fabric-walls");
            roof: Fabric = Fabric::of(55.0, 4.0) => spec("input-need-fabric-roof");
            windows: Fabric = Fabric::of(22.0, 0.4) => spec("input-need-fabric-windows");
            floor: Fabric = Fabric::of(55.0, 2.0) => spec("input-need-fabric-floor");
            fresh_air: CubicMetresPerHour = n(150.0) => spec("input-need-fabric-fresh-air").planning();
            cracks: Metres = n(60.0) => spec("input-need-fabric-cracks").range(0.0, 1e5).planning();
        },
    }

    enum PumpSource(cx) {
        Air "air" "choice-pump-source.air",
        Ground "ground" "choice-pump-source.ground",
    }
}

impl Fabric {
    fn of(area: f64, resistance: f64) -> Self {
        Self { area: n(area), resistance: n(resistance) }
    }
}

inputs! {
    struct Fabric(cx) {
        area: SquareMetres = n(100.0) => AREA;
        resistance: Resistance = n(2.0) => RESISTANCE;
    }

    struct HeatPump(cx) {
        heat_kw: Kilowatts = n(homes(cx) * PEAK_KW_PER_HOME) => HEAT_RATING;
        source: PumpSource = PumpSource::Air => spec("input-heat-pump-source");
        cost: CashPerKw = n(900.0) => spec("input-heat-pump-cost").planning();
        quality: Percent = n(0.47) => spec("input-heat-pump-quality").range(0.1, 0.8).planning().expert();
    }

    struct HeatStore(cx) {
        capacity_kwh: KilowattHours = n(homes(cx) * 30.0) => spec("input-heat-store-capacity-kwh").range(0.0, 1e8);
        heater_kw: Kilowatts = n(homes(cx) * 3.0) => spec("input-heat-store-heater-kw").range(0.0, 1e7);
        cost: CashPerKwhStored = n(25.0) => INSTALLED;
        loss: PercentPerHour = n(0.00414) => spec("input-heat-store-loss").expert();
    }

    struct Collectors(cx) {
        area: SquareMetres = n(homes(cx) * 4.0) => AREA;
        cost: CashPerSquareMetre = n(500.0) => INSTALLED;
        optical_efficiency: Percent = n(0.78) => spec("input-collectors-optical-efficiency").planning();
        a1: LossCoefficient = n(3.5) => spec("input-collectors-a1").planning();
        a2: SecondLossCoefficient = n(0.015) => spec("input-collectors-a2").planning();
        tilt_deg: Degrees = n(40.0) => spec("input-collectors-tilt-deg").range(0.0, 90.0).planning().expert();
        azimuth_deg: Degrees = n(if cx.is_southern() { 0.0 } else { 180.0 })
            => spec("input-collectors-azimuth-deg").expert();
    }

    struct Chp(cx) {
        power_kw: Kilowatts = n(homes(cx)) => spec("input-chp-power-kw").range(0.0, 1e7);
        cost: CashPerKw = n(1500.0) => INSTALLED;
        power_efficiency: Percent = n(0.35) => spec("input-chp-power-efficiency").range(0.05, 0.6).planning().expert();
        heat_efficiency: Percent = n(0.45) => spec("input-chp-heat-efficiency").range(0.05, 0.9).planning().expert();
        lowest_load: Percent = n(0.5) => spec("input-chp-lowest-load").planning().expert();
    }

    struct Boiler(cx) {
        heat_kw: Kilowatts = n(homes(cx) * PEAK_KW_PER_HOME) => HEAT_RATING;
        cost: CashPerKw = n(100.0) => INSTALLED;
        efficiency: Percent = n(0.88) => spec("input-boiler-efficiency").range(0.3, 1.0).planning().expert();
    }

    struct Heat(cx, heat) {
        homes: Count = n(homes(cx)) => spec("input-heat-homes").range(0.0, 100_000.0);
        are_members: bool = true => spec("input-heat-are-members");
        need: Need = Need::Yearly { kwh: n(11_000.0) } => spec("input-heat-need");
        hot_water: LitresPerDay = n(100.0) => spec("input-heat-hot-water").planning();
        old_fuel_price: CashPerKwh = n(cx.pack.planning.fuel_price) => spec("input-heat-old-fuel-price").planning();
        connection_cost: Cash = n(4000.0) => spec("input-heat-connection-cost").planning();
        fuel_price: CashPerKwh = n(cx.pack.planning.fuel_price)
            => spec("input-heat-fuel-price").planning(), if heat.chp.is_some() || heat.boiler.is_some();
        bought_power: CashPerKwh = n(cx.prices.business)
            => spec("input-heat-bought-power").planning(), if heat.pump.is_some() && !cx.is_off_grid;
        pump: Option<HeatPump> = Some(HeatPump::fresh(cx)) => spec("input-heat-pump");
        store: Option<HeatStore> = None => spec("input-heat-store");
        collectors: Option<Collectors> = None => spec("input-heat-collectors");
        chp: Option<Chp> = None => spec("input-heat-chp");
        boiler: Option<Boiler> = None => spec("input-heat-boiler");
        own_power: CashPerKwh = n(cx.pack.planning.grid_price)
            => spec("input-heat-own-power").planning().expert(), if !cx.is_off_grid;
        indoors_c: Celsius = n(19.0) => spec("input-heat-indoors-c").range(5.0, 30.0).planning().expert();
        gains_kw: Kilowatts = n(0.5) => spec("input-heat-gains-kw").range(0.0, 1e5).planning().expert();
        water_c: Celsius = n(50.0) => spec("input-heat-water-c").range(25.0, 95.0).planning().expert();
        pipe_loss: Percent = n(0.1) => spec("input-heat-pipe-loss").range(0.0, 0.6).planning().expert();
        old_efficiency: Percent = n(0.85) => spec("input-heat-old-efficiency").range(0.3, 1.0).planning().expert();
        old_fuel_co2: KgPerKwh = n(0.2) => spec("input-heat-old-fuel-co2").planning().expert();
        fuel_co2: KgPerKwh = n(0.2)
            => spec("input-heat-fuel-co2").planning().expert(), if heat.chp.is_some() || heat.boiler.is_some();
        life_years: Years = n(20.0) => spec("input-heat-life-years").planning().expert();
        upkeep: PercentPerYear = n(0.01) => UPKEEP;
    }
}

impl Heat {
    pub fn fuel_co2_avoided_kg(&self, sold_kwh: f64, burnt_kwh: f64) -> f64 {
        sold_kwh / self.old_efficiency.get() * self.old_fuel_co2.get()
            - burnt_kwh * self.fuel_co2.get()
    }

    /// What a kWh of heat costs the homes without the project.
    pub fn old_price(&self) -> finance_core::Number {
        self.old_fuel_price.number() / self.old_efficiency.number()
    }
}
