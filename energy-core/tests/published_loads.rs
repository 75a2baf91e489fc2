//! Published examples of a plant serving a load. Pal's (1981) are in his units.

use energy_core::battery::Battery;
use energy_core::off_grid::Generator;
use energy_core::sharing::{exported, used_on_site};
use energy_core::wind::Rotor;
use energy_core::{Fraction, KilowattHours, Kilowatts, Metres, MetresPerSecond};

/// Tables 7.1 to 7.7: heating near Buffalo from October to April, with a 42 ft rotor.
#[test]
fn seasonal_heating() {
    let rotor = Rotor { diameter: Metres(42.0 * 0.3048) };
    assert_eq!((0.32 * rotor.wind_power(MetresPerSecond(20.0 * 0.44704)).0).round(), 18.0);
    let output = [5081.7, 6703.3, 7648.3, 7751.4, 7122.3, 9008.9, 7052.5];
    let load = [3103.4, 7327.6, 8448.3, 9310.3, 9310.3, 9913.8, 2155.2];
    let (used, needed): (f64, f64) = (used_on_site(&output, &load).iter().sum(), load.iter().sum());
    assert!((used - 43_492.8).abs() < 0.5 && (needed - used - 6076.1).abs() < 0.5);
    assert!((100.0 * used / needed - 87.74).abs() < 0.01);
}

/// Tables 7.10 to 7.14: a steady 500 W from 111.67 ft² of rotor. The surplus is the corrected one.
#[test]
fn remote_load() {
    let watts_per_square_foot = [
        10.0, 8.0, 1.5, 1.2, 1.5, 2.0, 3.0, 4.0, 4.0, 5.0, 6.0, 8.0, 12.0, 12.0, 16.0, 20.0, 25.0,
        32.0, 35.0, 35.0, 36.0, 36.0, 25.0, 20.0,
    ];
    let output = watts_per_square_foot.map(|watts| 0.30 * watts * 111.67 / 1000.0);
    let surplus: f64 = exported(&output, &used_on_site(&output, &[0.5; 24]), None).iter().sum();
    assert!((output.iter().sum::<f64>() / 12.0 - 1.0).abs() < 1e-3);
    assert!((surplus / 4.380 - 1.0).abs() < 1e-3, "{surplus}");

    // Half of what is stored is lost, which leaves 3,580.6 kWh a year.
    let battery = Battery::builder().capacity(KilowattHours(10.0)).power(Kilowatts(10.0));
    let battery = battery.round_trip(Fraction(0.5)).depth_of_discharge(Fraction(1.0)).build();
    let unmet: f64 = no_generator()
        .run(&output.repeat(365), &[0.5; 8760], Some(battery))
        .iter()
        .map(|hour| hour.unmet)
        .sum();
    assert!(((4380.0 - unmet) / 3580.6 - 1.0).abs() < 1e-3, "{unmet}");
}

fn no_generator() -> Generator {
    Generator::builder()
        .rating(Kilowatts(0.0))
        .lowest_load(Fraction(0.0))
        .idle_litres(0.0)
        .litres_per_kwh(0.0)
        .build()
}

/// Moore (2014), table 35: 1.78 kWh a night, from 260 W panels through a battery that is 81% efficient.
#[test]
fn panels_for_a_home_in_haiti() {
    let battery = Battery::builder().capacity(KilowattHours(6.0)).power(Kilowatts(2.0));
    let battery = battery.round_trip(Fraction(0.81)).depth_of_discharge(Fraction(1.0)).build();
    let by_hour =
        |day: f64, night: f64| [[day / 12.0; 12], [night / 12.0; 12]].concat().repeat(365);
    for (capacity_factor, published) in [(0.10, 4), (0.15, 3), (0.20, 2), (0.25, 2)] {
        let is_enough = |panels: &u8| {
            let output = by_hour(f64::from(*panels) * 0.26 * 24.0 * capacity_factor, 0.0);
            no_generator()
                .run(&output, &by_hour(0.0, 1.78), Some(battery))
                .iter()
                .all(|hour| hour.unmet == 0.0)
        };
        assert_eq!((1..10).find(is_enough), Some(published));
    }
}
