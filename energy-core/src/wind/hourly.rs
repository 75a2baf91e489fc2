//! Yield from a year of hourly wind at one or more heights.

use super::{Turbine, Yield, air};
use crate::{Celsius, HOURS_IN_YEAR, HourlyOutput, Metres, MetresPerSecond};
use bon::Builder;

/// One quantity's hourly values at one height.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Level<'a> {
    height: Metres,
    values: &'a [f64],
}

/// A quantity at hub height: linear between two levels, or the nearest level outside them.
struct Blend<'a> {
    low: Level<'a>,
    high: Level<'a>,
    weight: f64,
}

impl<'a> Blend<'a> {
    fn new(levels: &[Level<'a>], hub: Metres) -> Option<Self> {
        let whole = || levels.iter().filter(|level| level.values.len() >= HOURS_IN_YEAR);
        let by_height = |a: &&Level, b: &&Level| a.height.0.total_cmp(&b.height.0);
        let below = whole().filter(|level| level.height <= hub).max_by(by_height);
        let above = whole().filter(|level| level.height >= hub).min_by(by_height);
        let (low, high) = (*below.or(above)?, *above.or(below)?);
        let span = high.height.0 - low.height.0;
        let weight = if span > 0.0 { (hub.0 - low.height.0) / span } else { 0.0 };
        Some(Self { low, high, weight })
    }

    fn at(&self, hour: usize) -> f64 {
        self.low.values[hour] + self.weight * (self.high.values[hour] - self.low.values[hour])
    }
}

/// Returns nothing without a whole year of speeds. The air is standard unless the record has
/// both temperature and pressure.
pub fn simulate(
    turbine: &Turbine,
    speeds_m_s: &[Level],
    celsius: &[Level],
    pascals: &[Level],
) -> Option<Yield> {
    let hub = turbine.hub_height;
    let speed = Blend::new(speeds_m_s, hub)?;
    let air = Blend::new(celsius, hub).zip(Blend::new(pascals, hub));
    let between_levels = speed.low.height < speed.high.height;
    let shear = if between_levels { 1.0 } else { turbine.shear_factor(speed.low.height) };
    let hub_speeds = (0..HOURS_IN_YEAR).map(|hour| speed.at(hour) * shear);
    let output = hub_speeds.clone().enumerate().map(|(hour, speed)| {
        let thinning = air.as_ref().map_or(1.0, |(celsius, pascals)| {
            air::speed_factor(air::density(pascals.at(hour), Celsius(celsius.at(hour))))
        });
        turbine.curve.kilowatts_at(speed * thinning)
    });
    let hourly = HourlyOutput(output.collect());
    Some(Yield {
        gross: hourly.annual(),
        mean_hub_speed: MetresPerSecond(hub_speeds.sum::<f64>() / HOURS_IN_YEAR as f64),
        hourly: Some(hourly),
    })
}

#[cfg(test)]
mod tests {
    use super::super::curve::curve;
    use super::*;

    /// Mean kW of a turbine that makes 10 kW per m/s, in 6 m/s at 40 m and 8 m/s at 80 m.
    fn mean_kw(hub: f64, air: Option<(f64, f64)>) -> f64 {
        let curve = curve(&[(0.0, 0.0), (20.0, 200.0)]).unwrap();
        let turbine = Turbine { curve: &curve, hub_height: Metres(hub), shear: 0.5 };
        let steady = |value| vec![value; HOURS_IN_YEAR];
        let level = |height, values| Level { height: Metres(height), values };
        let (low, high) = (steady(6.0), steady(8.0));
        let (celsius, pascals) = air.map(|(c, p)| (steady(c), steady(p))).unwrap_or_default();
        let speeds = [level(80.0, &high), level(40.0, &low)];
        let result = simulate(&turbine, &speeds, &[level(2.0, &celsius)], &[level(2.0, &pascals)]);
        result.unwrap().gross.0 / 8760.0
    }

    #[test]
    fn speed_is_linear_between_levels_and_sheared_beyond() {
        assert!((mean_kw(50.0, None) - 65.0).abs() < 1e-6);
        assert!((mean_kw(320.0, None) - 160.0).abs() < 1e-6);
        assert!((mean_kw(10.0, None) - 30.0).abs() < 1e-6);
    }

    /// 0.729 of standard density is 0.9 of the speed.
    #[test]
    fn thin_air_slows_the_wind_by_the_cube_root() {
        assert!((mean_kw(80.0, Some((15.0, 0.729 * 101_325.0))) - 72.0).abs() < 1e-3);
    }
}
