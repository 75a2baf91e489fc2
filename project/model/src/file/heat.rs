//! Homes that buy heat from the project, and what makes it.

use super::additions::{UPKEEP, sized};
use crate::input::*;

const HEAT_RATING: Spec = spec("Heat output").range(0.0, 1e7);
const INSTALLED: Spec = spec("Cost, installed").planning();
const AREA: Spec = spec("Area");
const RESISTANCE: Spec =
    spec("Insulation").help("Its R-value, which is 1 over its U-value.").planning();
const HOMES_PER_KW: f64 = 0.1;
const PEAK_KW_PER_HOME: f64 = 6.0;

fn homes(cx: &Context) -> f64 {
    cx.heated_homes.unwrap_or_else(|| sized(cx, HOMES_PER_KW).min(100_000.0))
}

choices! {
    enum Need(cx) {
        Yearly "yearly" "A yearly total" {
            kwh: KwhPerYear = n(11_000.0) => spec("Heat for its rooms").range(0.0, 1e9).help("The fuel that it burns for them, times its boiler's efficiency.").planning();
        },
        HeatLoss "heat_loss" "Its heat loss" {
            watts_per_kelvin: WattsPerKelvin = n(250.0) => spec("Heat loss").help("From a heat-loss survey or an energy certificate.").planning();
        },
        Fabric "fabric" "Its walls, roof, windows and floor" {
            walls: Fabric = Fabric::of(110.0, 1.4) => spec("Walls");
            roof: Fabric = Fabric::of(55.0, 4.0) => spec("Roof");
            windows: Fabric = Fabric::of(22.0, 0.4) => spec("Windows and doors");
            floor: Fabric = Fabric::of(55.0, 2.0) => spec("Floor");
            fresh_air: CubicMetresPerHour = n(150.0) => spec("Fresh air in still weather").planning();
            cracks: Metres = n(60.0) => spec("Cracks round windows and doors").range(0.0, 1e5).help("Wind blows in through them.").planning();
        },
    }

    enum PumpSource(cx) {
        Air "air" "The air",
        Ground "ground" "The ground",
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
        source: PumpSource = PumpSource::Air => spec("They draw heat from");
        cost: CashPerKw = n(900.0) => spec("Cost, installed").help("Ground loops or boreholes can double it.").planning();
        quality: Percent = n(0.47) => spec("Share of the ideal COP").range(0.1, 0.8).help("47% gives a COP of 3 from air at 5 °C to water at 50 °C.").planning().expert();
    }

    struct HeatStore(cx) {
        capacity_kwh: KilowattHours = n(homes(cx) * 30.0) => spec("Capacity").range(0.0, 1e8).help("A cubic metre of water holds about 30 kWh.");
        heater_kw: Kilowatts = n(homes(cx) * 3.0) => spec("Its electric heater").range(0.0, 1e7).help("It takes only the plant's spare power.");
        cost: CashPerKwhStored = n(25.0) => INSTALLED;
        loss: PercentPerHour = n(0.00414) => spec("It cools by").source("Maroufmashat and others (2018).").expert();
    }

    struct Collectors(cx) {
        area: SquareMetres = n(homes(cx) * 4.0) => AREA;
        cost: CashPerSquareMetre = n(500.0) => INSTALLED;
        optical_efficiency: Percent = n(0.78) => spec("η₀").help("These three are on the collector's test certificate.").planning();
        a1: LossCoefficient = n(3.5) => spec("a₁").planning();
        a2: SecondLossCoefficient = n(0.015) => spec("a₂").planning();
        tilt_deg: Degrees = n(40.0) => spec("Tilt").range(0.0, 90.0).planning().expert();
        azimuth_deg: Degrees = n(if cx.is_southern() { 0.0 } else { 180.0 }) => spec("Facing").help("180 is south.").expert();
    }

    struct Chp(cx) {
        power_kw: Kilowatts = n(homes(cx)) => spec("Power output").range(0.0, 1e7).help("What the heat pumps leave is sold with the plant's.");
        cost: CashPerKw = n(1500.0) => INSTALLED;
        power_efficiency: Percent = n(0.35) => spec("Fuel that becomes power").range(0.05, 0.6).planning().expert();
        heat_efficiency: Percent = n(0.45) => spec("Fuel that becomes heat").range(0.05, 0.9).planning().expert();
        lowest_load: Percent = n(0.5) => spec("It runs at no less than").planning().expert();
    }

    struct Boiler(cx) {
        heat_kw: Kilowatts = n(homes(cx) * PEAK_KW_PER_HOME) => HEAT_RATING;
        cost: CashPerKw = n(100.0) => INSTALLED;
        efficiency: Percent = n(0.88) => spec("Efficiency").range(0.3, 1.0).planning().expert();
    }

    struct Heat(cx, heat) {
        homes: Count = n(homes(cx)) => spec("Homes or buildings").range(0.0, 100_000.0);
        are_members: bool = true => spec("They are the members' own").help("What they save then counts in members' returns.");
        need: Need = Need::Yearly { kwh: n(11_000.0) } => spec("Describe each by");
        hot_water: LitresPerDay = n(100.0) => spec("Hot water for each").planning();
        old_fuel_price: CashPerKwh = n(cx.pack.planning.fuel_price) => spec("Their fuel now costs").help("It rises with inflation.").planning();
        connection_cost: Cash = n(4000.0) => spec("Connecting each costs").help("Pipes, radiators and a meter.").planning();
        fuel_price: CashPerKwh = n(cx.pack.planning.fuel_price) => spec("Our own fuel costs").planning(), if heat.chp.is_some() || heat.boiler.is_some();
        bought_power: CashPerKwh = n(cx.pack.planning.retail_price) => spec("Power that we buy costs").planning(), if heat.pump.is_some() && !cx.is_off_grid;
        pump: Option<HeatPump> = Some(HeatPump::fresh(cx)) => spec("Heat pumps");
        store: Option<HeatStore> = None => spec("A heat store");
        collectors: Option<Collectors> = None => spec("Solar collectors");
        chp: Option<Chp> = None => spec("Combined heat and power (CHP)");
        boiler: Option<Boiler> = None => spec("A boiler");
        own_power: CashPerKwh = n(cx.pack.planning.grid_price) => spec("Our spare power would earn").help("Used only to choose each hour's cheapest source.").planning().expert(), if !cx.is_off_grid;
        indoors_c: Celsius = n(19.0) => spec("Rooms are kept at").range(5.0, 30.0).planning().expert();
        gains_kw: Kilowatts = n(0.5) => spec("Heat from people and appliances").range(0.0, 1e5).planning().expert();
        water_c: Celsius = n(50.0) => spec("Water leaves at").range(25.0, 95.0).planning().expert();
        pipe_loss: Percent = n(0.1) => spec("Lost in the pipes").range(0.0, 0.6).planning().expert();
        old_efficiency: Percent = n(0.85) => spec("Their heating's efficiency now").range(0.3, 1.0).planning().expert();
        old_fuel_co2: KgPerKwh = n(0.2) => spec("Their fuel gives off").help("About 0.2 for gas and 0.27 for oil.").planning().expert();
        fuel_co2: KgPerKwh = n(0.2) => spec("Our own fuel gives off").planning().expert(), if heat.chp.is_some() || heat.boiler.is_some();
        life_years: Years = n(20.0) => spec("Pumps, CHP and boiler are replaced after").planning().expert();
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
