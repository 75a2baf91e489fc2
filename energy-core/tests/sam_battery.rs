//! A self-consumption year beside NREL-PySAM 7.1.1's battery. `scripts/sam_battery.py` prints its figures.

use energy_core::battery::{Battery, Dispatch, Site};
use energy_core::{Fraction, KilowattHours, Kilowatts};
use std::f64::consts::PI;

fn output_kw(hour: usize) -> f64 {
    let day = hour / 24;
    let sun = (PI * ((hour % 24) as f64 - 5.5) / 12.0).sin().max(0.0);
    let season = 1.0 - 0.35 * (2.0 * PI * day as f64 / 365.0).cos();
    3.2 * sun * season * (0.25 + 0.75 * (day * 37 % 101) as f64 / 100.0)
}

fn load_kw(hour: usize) -> f64 {
    match hour % 24 {
        17..22 => 1.6,
        6..17 => 0.7,
        _ => 0.35,
    }
}

/// The round trip is that of SAM's two converters. It derates its cells to 97.06% for their
/// temperature and fades them to 98.12% over the year, so the same is taken off our capacity.
#[test]
fn a_home_battery_agrees_with_sam_within_three_percent() {
    let [output, load] = [output_kw, load_kw].map(|kw| (0..8760).map(kw).collect::<Vec<_>>());
    let battery = Battery::builder()
        .capacity(KilowattHours(10.9251 * 0.9706 * (1.0 + 0.9812) / 2.0))
        .power(Kilowatts(5.244));
    let battery = battery.round_trip(Fraction(0.96 * 0.96)).depth_of_discharge(Fraction(0.8));
    let site = Site { output: &output, load: &load, also_wanted: &[0.0; 8760] };
    let flow = battery.build().run(site, Dispatch::SelfConsumption).flow;
    let total = |kwh: &dyn Fn(usize) -> f64| (0..8760).map(|at| kwh(at).max(0.0)).sum::<f64>();
    for (what, ours, sam) in [
        ("given", total(&|at| flow[at]), 1933.1),
        ("taken", total(&|at| -flow[at]), 2129.4),
        ("bought", total(&|at| load[at] - output[at] - flow[at]), 2180.9),
    ] {
        println!("{what}: {ours:.1} kWh against {sam}");
        assert!((ours / sam - 1.0).abs() < 0.03, "{what}");
    }
}
