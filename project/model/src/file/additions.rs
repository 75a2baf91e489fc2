//! A battery, demand management, and a grid of the plant's own. Each carries its own costs.

use super::meter::Load;
use crate::input::*;

pub(crate) const UPKEEP: Spec = spec("input-additions-upkeep").planning().expert();
const HOST_PAYS: Spec = spec("input-additions-host-pays").planning();
/// An island that uses a little more than the plant makes, until the user says otherwise.
const ISLAND_KWH_PER_KW: f64 = 2000.0;

/// A round size in proportion to the plant.
pub(crate) fn sized(cx: &Context, per_kw: f64) -> f64 {
    let rough = (cx.capacity_kw.max(10.0) * per_kw).max(1.0);
    let step = 10f64.powf(rough.log10().floor() - 1.0).max(1.0);
    (rough / step).round() * step
}

choices! {
    enum Dispatch(cx) {
        SelfConsumption "self_consumption" "choice-dispatch.self-consumption",
        PeakShaving "peak_shaving" "choice-dispatch.peak-shaving",
        TimeOfUse "time_of_use" "choice-dispatch.time-of-use",
        Curtailed "curtailed" "choice-dispatch.curtailed",
    }

    enum Response(cx) {
        Shift "shift" "choice-response.shift",
        Cut "cut" "choice-response.cut",
    }
}

inputs! {
    struct Battery(cx) {
        capacity_kwh: KilowattHours = n(sized(cx, 0.8)) => spec("input-battery-capacity-kwh").range(0.0, 1e7);
        power_kw: Kilowatts = n(sized(cx, 0.4)) => spec("input-battery-power-kw").range(0.0, 1e7);
        cost: CashPerKwhStored = n(450.0) => spec("input-battery-cost").planning();
        dispatch: Dispatch = Dispatch::SelfConsumption => spec("input-battery-dispatch"), if !cx.is_off_grid;
        host_pays: Percent = n(0.8) => HOST_PAYS, if cx.has_host;
        round_trip: Percent = n(0.88) => spec("input-battery-round-trip").range(0.3, 1.0).planning().expert();
        depth_of_discharge: Percent = n(0.9)
            => spec("input-battery-depth-of-discharge").range(0.05, 1.0).planning().expert();
        fade: PercentPerYear = n(0.02) => spec("input-battery-fade").range(0.0, 0.2).planning().expert();
        life_years: Years = n(15.0) => spec("input-battery-life-years").planning().expert();
        cycles: Count = n(6000.0) => spec("input-battery-cycles").range(100.0, 100_000.0).planning().expert();
        replacement: Percent = n(0.6) => spec("input-battery-replacement").range(0.0, 2.0).planning().expert();
        upkeep: PercentPerYear = n(0.01) => UPKEEP;
        #[serde(default, skip_serializing_if = "is_unused")]
        added_on: Option<jiff::civil::Date> = None => super::solar::ADDED_ON;
    }

    struct DemandManagement(cx) {
        share: Percent = n(0.1) => spec("input-demand-management-share").range(0.0, 0.9);
        response: Response = Response::Shift => spec("input-demand-management-response");
        cost: CashPerKw = n(150.0) => spec("input-demand-management-cost").planning();
        host_pays: Percent = n(0.8) => HOST_PAYS, if cx.has_host;
        upkeep: PercentPerYear = n(0.05) => UPKEEP;
    }

    struct OffGrid(cx) {
        load: Load = Load::usual(true, cx) => spec("input-off-grid-load");
        yearly_kwh: KwhPerYear = n(sized(cx, ISLAND_KWH_PER_KW)) => spec("input-off-grid-yearly-kwh").range(0.1, 1e11);
        generator_kw: Kilowatts = n(sized(cx, ISLAND_KWH_PER_KW * 3.0 / 8760.0))
            => spec("input-off-grid-generator-kw").range(0.0, 1e7);
        fuel_price: CashPerLitre = n(cx.pack.planning.diesel_price) => spec("input-off-grid-fuel-price").planning();
        cost: CashPerKw = n(500.0) => spec("input-off-grid-cost").planning();
        idle_litres: LitresPerKwHour = n(0.08) => spec("input-off-grid-idle-litres").planning().expert();
        litres_per_kwh: LitresPerKwh = n(0.25) => spec("input-off-grid-litres-per-kwh").planning().expert();
        lowest_load: Percent = n(0.3) => spec("input-off-grid-lowest-load").planning().expert();
        servicing: CashPerKwHour = n(0.02) => spec("input-off-grid-servicing").planning().expert();
        life_years: Years = n(15.0) => spec("input-off-grid-life-years").planning().expert();
        co2: KgPerLitre = n(2.68) => spec("input-off-grid-co2").expert();
    }
}

impl OffGrid {
    /// With no help from the plant, it must meet the peak.
    pub fn rating_alone_kw(&self, peak_kw: f64) -> f64 {
        self.generator_kw.get().max(peak_kw.ceil())
    }
}
