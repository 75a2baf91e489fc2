//! A battery, demand management, and a grid of the plant's own. Each carries its own costs.

use super::meter::Load;
use crate::input::*;

pub(crate) const UPKEEP: Spec =
    spec("Upkeep").help("As a share of its cost, rising with inflation.").planning().expert();
const HOST_PAYS: Spec = spec("The building pays the project").planning()
    .help("Of what this takes off its bills, if it buys its power from the project. An owner that uses its own power keeps it all.");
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
        SelfConsumption "self_consumption" "Use more of our own power",
        PeakShaving "peak_shaving" "Lower each month's peak",
        TimeOfUse "time_of_use" "Buy in cheap hours for dear ones",
        Curtailed "curtailed" "Catch what the grid refuses",
    }

    enum Response(cx) {
        Shift "shift" "Moved to quieter hours",
        Cut "cut" "Not used at all",
    }
}

inputs! {
    struct Battery(cx) {
        capacity_kwh: KilowattHours = n(sized(cx, 0.8)) => spec("Capacity").range(0.0, 1e7);
        power_kw: Kilowatts = n(sized(cx, 0.4)) => spec("Power").range(0.0, 1e7).help("The most that it takes or gives.");
        cost: CashPerKwhStored = n(450.0) => spec("Cost, installed").planning();
        dispatch: Dispatch = Dispatch::SelfConsumption => spec("It is run to"), if !cx.is_off_grid;
        host_pays: Percent = n(0.8) => HOST_PAYS, if cx.has_host;
        round_trip: Percent = n(0.88) => spec("Round-trip efficiency").range(0.3, 1.0).planning().expert();
        depth_of_discharge: Percent = n(0.9) => spec("Share of the capacity used").range(0.05, 1.0).help("Its depth of discharge.").planning().expert();
        fade: PercentPerYear = n(0.02) => spec("Capacity falls by").range(0.0, 0.2).planning().expert();
        life_years: Years = n(15.0) => spec("It is replaced after").planning().expert();
        cycles: Count = n(6000.0) => spec("Or after this many full cycles").range(100.0, 100_000.0).help("From its warranty.").planning().expert();
        replacement: Percent = n(0.6) => spec("A replacement costs").range(0.0, 2.0).help("As a share of the first, before inflation.").planning().expert();
        upkeep: PercentPerYear = n(0.01) => UPKEEP;
    }

    struct DemandManagement(cx) {
        share: Percent = n(0.1) => spec("Each month's peak is lowered by").range(0.0, 0.9);
        response: Response = Response::Shift => spec("That power is");
        cost: CashPerKw = n(150.0) => spec("Controls cost").help("For each kW taken off the peak.").planning();
        host_pays: Percent = n(0.8) => HOST_PAYS, if cx.has_host;
        upkeep: PercentPerYear = n(0.05) => UPKEEP;
    }

    struct OffGrid(cx) {
        load: Load = Load::usual(true, cx) => spec("Pattern of use").help("Choose a standard one, or load meter readings.");
        yearly_kwh: KwhPerYear = n(sized(cx, ISLAND_KWH_PER_KW)) => spec("Everyone together uses").range(0.1, 1e11)
            .source("A placeholder, not a figure for your grid.");
        generator_kw: Kilowatts = n(sized(cx, ISLAND_KWH_PER_KW * 3.0 / 8760.0)) => spec("Generator").range(0.0, 1e7).help("0 for none.");
        fuel_price: CashPerLitre = n(cx.pack.planning.diesel_price) => spec("Its fuel costs").help("Delivered. It rises with inflation.").planning();
        cost: CashPerKw = n(500.0) => spec("It costs to buy").planning();
        idle_litres: LitresPerKwHour = n(0.08) => spec("Fuel just to run").help("For each kW of its rating.").planning().expert();
        litres_per_kwh: LitresPerKwh = n(0.25) => spec("Fuel for its output").planning().expert();
        lowest_load: Percent = n(0.3) => spec("It runs at no less than").planning().expert();
        servicing: CashPerKwHour = n(0.02) => spec("Servicing, while it runs").planning().expert();
        life_years: Years = n(15.0) => spec("It is replaced after").planning().expert();
        co2: KgPerLitre = n(2.68) => spec("Its fuel gives off").source("The CO₂ from burning diesel.").expert();
    }
}

impl OffGrid {
    /// With no help from the plant, it must meet the peak.
    pub fn rating_alone_kw(&self, peak_kw: f64) -> f64 {
        self.generator_kw.get().max(peak_kw.ceil())
    }
}
