//! What one household could do with its money instead.

use super::timing::Growth;
use crate::input::*;

const COST: Spec = spec("Cost, installed").planning();
const INCENTIVE: Spec = spec("Grants and tax credits");
const UPKEEP: Spec = spec("Upkeep").planning();
const LIFE: Spec = spec("It lasts").planning();
const USED: Spec = spec("Share used at home")
    .help("100% under net metering. It never counts more than the home uses in a year.")
    .planning();

inputs! {
    struct OwnSolar(cx) {
        kw: Kilowatts = n(4.0) => spec("Size").range(0.01, 1000.0);
        kwh_per_kw: Option<KwhPerKw> = None => spec("It makes").if_empty("as the project's");
        used: Percent = n(0.4) => USED;
        cost: Cash = n(cx.pack.planning.solar_cost_per_kw * 7.0) => COST;
        incentive: Cash = n(0.0) => INCENTIVE;
        upkeep: CashPerYear = n(80.0) => UPKEEP;
        life_years: Years = n(25.0) => LIFE;
    }

    struct OwnTurbine(cx) {
        kwh: KwhPerYear = n(8000.0) => spec("It makes").range(0.0, 1e7).help("About this for 5 kW on an open site with 5 m/s at its hub.").planning();
        used: Percent = n(0.4) => USED;
        cost: Cash = n(35_000.0) => COST;
        incentive: Cash = n(0.0) => INCENTIVE;
        upkeep: CashPerYear = n(300.0) => UPKEEP;
        life_years: Years = n(20.0) => LIFE;
    }

    struct OwnHeatPump(cx) {
        heat_kwh: KwhPerYear = n(12_000.0) => spec("Heat needed").range(0.0, 1e7).planning();
        cop: Factor = n(3.2) => spec("Its COP over a year").range(1.0, 10.0).help("Heat for each unit of power.").planning();
        old_price: CashPerKwh = n((cx.pack.planning.fuel_price / 0.85 * 1e3).round() / 1e3) => spec("Heat now costs").help("The fuel's price over the boiler's efficiency.").planning();
        cost: Cash = n(12_000.0) => COST;
        incentive: Cash = n(0.0) => INCENTIVE;
        upkeep: CashPerYear = n(0.0) => spec("Upkeep, beyond the boiler's");
        life_years: Years = n(20.0) => LIFE;
    }

    struct Household(cx) {
        yearly_kwh: KwhPerYear = n(cx.pack.planning.household_kwh) => spec("The home uses").range(0.0, 1e7).planning();
        price: CashPerKwh = n(cx.pack.planning.retail_price) => spec("It pays for power").planning();
        export_price: CashPerKwh = n(cx.pack.planning.grid_price) => spec("It is paid for exports").planning();
        solar: Option<OwnSolar> = Some(OwnSolar::fresh(cx)) => spec("Panels on its own roof");
        turbine: Option<OwnTurbine> = None => spec("Its own small turbine");
        heat_pump: Option<OwnHeatPump> = None => spec("Its own heat pump");
        growth: Growth = Growth::with_inflation() => spec("Its savings rise").expert();
        degradation: PercentPerYear = n(0.005) => spec("Output falls by").range(0.0, 0.1).planning().expert();
    }
}
