//! Whatever the sizes and the hours, energy balances and no store makes any or passes its limits.

use energy_core::battery::{Battery, Dispatch, Site};
use energy_core::demand::{Response, managed};
use energy_core::heat::{Chp, Power, Prices, Supply};
use energy_core::off_grid::Generator;
use energy_core::{Fraction, HOURS_IN_YEAR, KilowattHours, Kilowatts};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const SLACK: f64 = 1e-6;

fn size(most: f64) -> impl Strategy<Value = f64> + Clone {
    prop_oneof![1 => Just(0.0), 4 => 0.0..most]
}

/// A pattern of no particular length, repeated.
fn year() -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec(size(50.0), 20..200)
        .prop_map(|hours| hours.into_iter().cycle().take(HOURS_IN_YEAR).collect())
}

/// With its room, power and one-way efficiency.
fn batteries() -> impl Strategy<Value = (Battery, [f64; 3])> {
    (size(300.0), size(60.0), 0.5..1.0f64, 0.1..1.0f64).prop_map(|(kwh, kw, round_trip, depth)| {
        let battery = Battery::builder().capacity(KilowattHours(kwh)).power(Kilowatts(kw));
        (
            battery.round_trip(Fraction(round_trip)).depth_of_discharge(Fraction(depth)).build(),
            [kwh * depth, kw, round_trip.sqrt()],
        )
    })
}

fn check_battery(
    hours: &[(f64, f64)],
    [room, power, one_way]: [f64; 3],
) -> Result<(), TestCaseError> {
    let change = |flow: f64| if flow > 0.0 { -flow / one_way } else { -flow * one_way };
    for pair in hours.windows(2) {
        let ((_, before), (flow, stored)) = (pair[0], pair[1]);
        prop_assert!((stored - before - change(flow)).abs() < SLACK);
        prop_assert!((0.0..=room + SLACK).contains(&stored) && flow.abs() <= power + SLACK);
    }
    prop_assert!(
        hours.iter().map(|&(flow, _)| change(flow)).sum::<f64>() > -SLACK,
        "it gave more than it took"
    );
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_battery_on_the_grid((battery, limits) in batteries(), output in year(), load in year(), others in year(), prices in year(), limit in size(30.0)) {
        let rules = [Dispatch::SelfConsumption, Dispatch::PeakShaving, Dispatch::TimeOfUse { prices: &prices }, Dispatch::Curtailed { export_limit: Kilowatts(limit) }];
        for rule in rules {
            let run = battery.run(Site { output: &output, load: &load, also_wanted: &others }, rule);
            check_battery(&run.flow.iter().copied().zip(run.stored).collect::<Vec<_>>(), limits)?;
            if matches!(rule, Dispatch::SelfConsumption | Dispatch::Curtailed { .. }) {
                prop_assert!(run.flow.iter().zip(&output).all(|(flow, output)| flow + output > -SLACK), "it bought power");
            }
            let peak = |with: f64| (0..HOURS_IN_YEAR).map(|at| load[at] - output[at] - with * run.flow[at]).fold(0.0, f64::max);
            prop_assert!(!matches!(rule, Dispatch::PeakShaving) || peak(1.0) <= peak(0.0) + SLACK);
        }
    }

    #[test]
    fn an_island((battery, limits) in batteries(), output in year(), load in year(), rating in size(60.0), lowest in 0.0..1.0f64) {
        let generator = Generator::builder().rating(Kilowatts(rating)).lowest_load(Fraction(lowest)).idle_litres(0.08).litres_per_kwh(0.25).build();
        let hours = generator.run(&output, &load, Some(battery));
        check_battery(&hours.iter().map(|hour| (hour.from_battery, hour.stored)).collect::<Vec<_>>(), limits)?;
        for ((hour, output), load) in hours.iter().zip(output).zip(load) {
            prop_assert!((output + hour.from_battery + hour.from_generator + hour.unmet - hour.dumped - load).abs() < SLACK);
            prop_assert!(hour.from_generator == 0.0 || (lowest * rating..=rating).contains(&hour.from_generator));
        }
    }

    #[test]
    fn heat(sizes in prop::array::uniform5(size(60.0)), prices in prop::array::uniform3(0.0..1.0f64), cop in 1.0..5.0f64, series in [year(), year(), year(), year(), year()]) {
        let [pump, heater, chp, boiler] = [0, 1, 2, 3].map(|at| Kilowatts(sizes[at]));
        let supply = Supply {
            pump, heater, boiler,
            chp: Some(Chp { power: chp, power_efficiency: Fraction(0.3), heat_efficiency: Fraction(0.5), lowest_load: Fraction(0.4) }),
            boiler_efficiency: Fraction(0.8),
            store: KilowattHours(5.0 * sizes[4]),
            store_loss_per_hour: Fraction(0.01),
            prices: Prices { fuel: prices[0], own_power: prices[1], bought_power: prices[2] },
        };
        let mut stored = 0.0;
        for [demand, sun, free, spare, export_room] in (0..1000).map(|at| [0, 1, 2, 3, 4].map(|which| series[which][at])) {
            let hour = supply.hour(stored, 2.0 * demand, sun, cop, Power { free, spare, export_room });
            let made = hour.collected + hour.pumped + hour.heated + hour.from_chp + hour.boiled;
            prop_assert!((stored + made + hour.unmet - 2.0 * demand - hour.store_loss - hour.stored).abs() < SLACK);
            let from_chp = hour.pumped / cop + hour.heated - hour.free_used - hour.spare_used - hour.bought;
            prop_assert!((-SLACK..=hour.chp_power - hour.chp_exported + SLACK).contains(&from_chp));
            prop_assert!((hour.fuel - hour.boiled / 0.8 - hour.from_chp / 0.5).abs() < SLACK);
            let limits = [(hour.stored, supply.store.0), (hour.pumped, pump.0), (hour.heated, heater.0), (hour.boiled, boiler.0), (hour.chp_power, chp.0), (hour.collected, sun), (hour.free_used, free), (hour.spare_used, spare)];
            prop_assert!(limits.iter().all(|(amount, most)| (-SLACK..=most + SLACK).contains(amount)), "{:?}", hour);
            stored = hour.stored;
        }
    }

    #[test]
    fn shifting_keeps_each_days_energy_and_raises_no_peak(load in year(), output in year(), share in size(0.9)) {
        let shifted = managed(&load, &output, Response::Shift, Fraction(share));
        for (before, after) in load.chunks(24).zip(shifted.chunks(24)) {
            prop_assert!((before.iter().sum::<f64>() - after.iter().sum::<f64>()).abs() < SLACK && after.iter().all(|&kwh| kwh > -SLACK));
        }
        let peak = |load: &[f64]| load.iter().zip(&output).map(|(load, output)| load - output).fold(0.0, f64::max);
        prop_assert!(peak(&shifted) <= peak(&load) + SLACK);
        prop_assert!(share > 0.0 || shifted == load);
    }
}
