//! What one household could do with its money instead.

use super::timing::Growth;
use crate::input::*;

const COST: Spec = spec("input-household-cost").planning();
const INCENTIVE: Spec = spec("input-household-incentive");
const UPKEEP: Spec = spec("input-household-upkeep").planning();
const LIFE: Spec = spec("input-household-life").planning();
const USED: Spec = spec("input-household-used").planning();

inputs! {
    struct OwnSolar(cx) {
        kw: Kilowatts = n(4.0) => spec("input-own-solar-kw").range(0.01, 1000.0);
        kwh_per_kw: Option<KwhPerKw> = None => spec("input-own-solar-kwh-per-kw");
        used: Percent = n(0.4) => USED;
        cost: Cash = n(cx.pack.planning.roof_cost.per_kw(7.0) * 7.0) => COST;
        incentive: Cash = n(0.0) => INCENTIVE;
        upkeep: CashPerYear = n(80.0) => UPKEEP;
        life_years: Years = n(25.0) => LIFE;
    }

    struct OwnTurbine(cx) {
        kwh: KwhPerYear = n(8000.0) => spec("input-own-turbine-kwh").range(0.0, 1e7).planning();
        used: Percent = n(0.4) => USED;
        cost: Cash = n(35_000.0) => COST;
        incentive: Cash = n(0.0) => INCENTIVE;
        upkeep: CashPerYear = n(300.0) => UPKEEP;
        life_years: Years = n(20.0) => LIFE;
    }

    struct OwnHeatPump(cx) {
        heat_kwh: KwhPerYear = n(12_000.0) => spec("input-own-heat-pump-heat-kwh").range(0.0, 1e7).planning();
        cop: Factor = n(3.2) => spec("input-own-heat-pump-cop").range(1.0, 10.0).planning();
        old_price: CashPerKwh = n((cx.pack.planning.fuel_price / 0.85 * 1e3).round() / 1e3)
            => spec("input-own-heat-pump-old-price").planning();
        cost: Cash = n(12_000.0) => COST;
        incentive: Cash = n(0.0) => INCENTIVE;
        upkeep: CashPerYear = n(0.0) => spec("input-own-heat-pump-upkeep");
        life_years: Years = n(20.0) => LIFE;
    }

    struct Household(cx) {
        yearly_kwh: KwhPerYear = n(cx.pack.planning.household_kwh)
            => spec("input-household-yearly-kwh").range(0.0, 1e7).planning();
        price: CashPerKwh = n(cx.prices.household) => spec("input-household-price").planning();
        export_price: CashPerKwh = n(cx.pack.planning.grid_price) => spec("input-household-export-price").planning();
        solar: Option<OwnSolar> = Some(OwnSolar::fresh(cx)) => spec("input-household-solar");
        turbine: Option<OwnTurbine> = None => spec("input-household-turbine");
        heat_pump: Option<OwnHeatPump> = None => spec("input-household-heat-pump");
        growth: Growth = Growth::with_inflation() => spec("input-household-growth").expert();
        degradation: PercentPerYear = n(0.005)
            => spec("input-household-degradation").range(0.0, 0.1).planning().expert();
    }
}
