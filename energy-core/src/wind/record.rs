//! Measured wind at one or more heights, taken to the hub.

use super::hub::{Breeze, HubWind, SECTORS, direction_from, within_a_turn};
use super::{Shear, air};
use crate::{Celsius, Fraction, HOURS_IN_YEAR, Metres};
use bon::Builder;

/// SAM takes a level within this distance to be at the hub.
const NEAR_ENOUGH_M: f64 = 35.0;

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

    fn pairs(&self) -> impl Iterator<Item = (f64, f64)> {
        let [low, high] = [self.low, self.high].map(|level| &level.values[..HOURS_IN_YEAR]);
        low.iter().copied().zip(high.iter().copied())
    }

    fn hours(&self) -> impl Iterator<Item = f64> {
        let weight = self.weight;
        self.pairs().map(move |(low, high)| low + weight * (high - low))
    }

    /// The short way round between two compass directions.
    fn directions(&self) -> Vec<f64> {
        let turn = |low: f64, high: f64| within_a_turn(high - low + 180.0) - 180.0;
        match self.weight {
            0.0 => self.pairs().map(|(low, _)| within_a_turn(low)).collect(),
            weight => self
                .pairs()
                .map(|(low, high)| within_a_turn(low + weight * turn(low, high)))
                .collect(),
        }
    }
}

#[derive(Builder, Clone, Debug)]
pub struct Record<'a> {
    speeds_m_s: Vec<Level<'a>>,
    #[builder(default)]
    directions: Vec<Level<'a>>,
    /// The air is standard unless there is both temperature and pressure.
    #[builder(default)]
    celsius: Vec<Level<'a>>,
    #[builder(default)]
    pascals: Vec<Level<'a>>,
    /// Scales every speed, as from [`long_term_correction`].
    #[builder(default = 1.0)]
    correction: f64,
}

impl Record<'_> {
    /// None without a whole year of speeds. The rose is used only if there are no directions.
    pub fn at_hub(&self, hub: Metres, shear: Shear, rose: &[Fraction; SECTORS]) -> Option<HubWind> {
        let speed = Blend::new(&self.speeds_m_s, hub)?;
        let air = Blend::new(&self.celsius, hub).zip(Blend::new(&self.pascals, hub));
        // A mast's barometer is near the ground, where the air is a percent denser than at the hub.
        let climb =
            air.as_ref().map_or(0.0, |(_, pascals)| (hub.0 - pascals.high.height.0).max(0.0));
        let thinner = if climb > NEAR_ENOUGH_M {
            air::standard_pascals(Metres(climb)) / air::standard_pascals(Metres(0.0))
        } else {
            1.0
        };
        let thinning = match &air {
            Some((celsius, pascals)) => {
                let density = |(celsius, pascals): (f64, f64)| {
                    air::density(thinner * pascals, Celsius(celsius))
                };
                air::speed_factors(celsius.hours().zip(pascals.hours()).map(density).collect())
            }
            None => vec![1.0; HOURS_IN_YEAR],
        };
        let directions = match Blend::new(&self.directions, hub) {
            Some(blend) => blend.directions(),
            None => (0..HOURS_IN_YEAR).map(|hour| direction_from(rose, hour)).collect(),
        };
        let between_levels = speed.low.height < speed.high.height;
        let shear = if between_levels { 1.0 } else { shear.factor(speed.low.height, hub) };
        let scale = shear * self.correction;
        let hours = speed.hours().zip(&thinning).zip(&directions).map(
            |((speed, &thinning), &direction)| Breeze { speed: speed * scale, thinning, direction },
        );
        Some(HubWind { hours: hours.collect(), weight: 1.0 })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LongTerm {
    /// The site's long-term mean over its mean on the days given.
    pub factor: f64,
    /// Pearson's, of the two places' days.
    pub correlation: f64,
}

/// From the site's and a station's mean speeds on the same days, and the station's long-term mean.
/// The ratio method of Pal (1981), section 5.4.
pub fn long_term_correction(days: &[(f64, f64)], station_long_term: f64) -> Option<LongTerm> {
    let mean = |value: &dyn Fn(f64, f64) -> f64| {
        days.iter().map(|&(site, station)| value(site, station)).sum::<f64>() / days.len() as f64
    };
    let at_site = mean(&|site, _| site);
    let at_station = mean(&|_, station| station);
    let together = mean(&|site, station| (site - at_site) * (station - at_station));
    let apart = mean(&|site, _| (site - at_site).powi(2))
        * mean(&|_, station| (station - at_station).powi(2));
    let correlation = if apart > 0.0 { together / apart.sqrt() } else { 0.0 };
    (at_station > 0.0).then_some(LongTerm { factor: station_long_term / at_station, correlation })
}

#[cfg(test)]
mod tests {
    use super::super::curve::curve;
    use super::*;

    /// Mean kW of a turbine that makes 10 kW per m/s, in 6 m/s at 40 m and 8 m/s at 80 m.
    fn mean_kw(hub: f64, air: Option<(f64, f64)>) -> f64 {
        let curve = curve(&[(0.0, 0.0), (20.0, 200.0)]).unwrap();
        let steady = |value| vec![value; HOURS_IN_YEAR];
        let level = |height, values| Level { height: Metres(height), values };
        let (low, high) = (steady(6.0), steady(8.0));
        let (celsius, pascals) = air.map(|(c, p)| (steady(c), steady(p))).unwrap_or_default();
        let record = Record::builder()
            .speeds_m_s(vec![level(80.0, &high), level(40.0, &low)])
            .celsius(vec![level(2.0, &celsius)])
            .pascals(vec![level(50.0, &pascals)]);
        let wind = record.build().at_hub(
            Metres(hub),
            Shear::Power { exponent: 0.5 },
            &[Fraction(1.0); SECTORS],
        );
        wind.unwrap().gross(&curve).0 / 8760.0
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

    #[test]
    fn directions_blend_through_north() {
        let (low, high) = (vec![350.0; HOURS_IN_YEAR], vec![30.0; HOURS_IN_YEAR]);
        let levels = [
            Level { height: Metres(40.0), values: &low },
            Level { height: Metres(80.0), values: &high },
        ];
        assert_eq!(Blend::new(&levels, Metres(60.0)).unwrap().directions()[0], 10.0);
    }

    /// The station averaged 5 m/s on these days against 4 in the long run. The deviations are
    /// (-2, 0, 2) and (-1, 1, 0), so the correlation is 2 / √(8 × 2).
    #[test]
    fn a_windy_spell_is_scaled_down() {
        let found = long_term_correction(&[(5.0, 4.0), (7.0, 6.0), (9.0, 5.0)], 4.0).unwrap();
        assert!((found.factor - 0.8).abs() < 1e-12 && (found.correlation - 0.5).abs() < 1e-12);
        assert_eq!(long_term_correction(&[], 4.0), None);
    }
}
