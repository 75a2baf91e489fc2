//! One possible future. It depends only on the seed and its number, so every option meets the same ones.

use model::file::Contents;
use oorandom::Rand64;
use rust_decimal::prelude::ToPrimitive;
use simulation::{Energy, Outturn};
use std::ops::RangeInclusive;

const MISHAP_STREAM: u128 = 7;

struct Sampler(Rand64);

impl Sampler {
    /// When something with this yearly chance first happens, from one draw.
    fn first_year(&mut self, chance: f64, years: RangeInclusive<usize>) -> Option<usize> {
        let draw = self.0.rand_float();
        let mut spared = 1.0;
        years.into_iter().find(|_| {
            spared *= 1.0 - chance;
            draw >= spared
        })
    }

    /// Two independent standard normal draws, by Marsaglia's polar method.
    fn normals(&mut self) -> [f64; 2] {
        loop {
            let point = [0; 2].map(|_| 2.0 * self.0.rand_float() - 1.0);
            let square = point[0] * point[0] + point[1] * point[1];
            if square > 0.0 && square < 1.0 {
                let scale = (-2.0 * square.ln() / square).sqrt();
                return point.map(|side| side * scale);
            }
        }
    }
}

/// A multiple that is never negative and averages 1.
fn lognormal(deviation: f64, draw: f64) -> f64 {
    (deviation * draw - deviation * deviation / 2.0).exp()
}

pub(super) fn future(contents: &Contents, energy: &Energy, number: usize) -> Outturn {
    let terms = &contents.risk;
    let years = contents.settings.years.whole();
    let seed = terms.seed.0.to_u128().unwrap_or_default() << 64 | number as u128;
    // An odd multiplier spreads neighbouring numbers over the generator's whole state.
    let state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835);
    let mut sampler = Sampler(Rand64::new(state));
    let ([bias, building], [running, _]) = (sampler.normals(), sampler.normals());
    let mut resource = vec![1.0; years + 1];
    let mut uptime = vec![1.0; years + 1];
    let mut prices = vec![1.0; years + 1];
    let fixed_years = terms.fixed_price_years.whole();
    for year in 1..=years {
        let [weather, price] = sampler.normals();
        let outage = sampler.0.rand_float();
        resource[year] += energy.spread.bias.0 * bias + energy.spread.yearly.0 * weather;
        if outage < terms.outage_chance.get() {
            uptime[year] -= terms.outage_months.get() / 12.0;
        }
        if year > fixed_years.min(1) {
            prices[year] = prices[year - 1] * lognormal(terms.price_drift.get(), price);
        }
    }
    let mut kwh = energy.by_year(years, |year| resource[year]);
    kwh.iter_mut().zip(uptime).for_each(|(kwh, uptime)| *kwh *= uptime);
    let overrun =
        (1.0 + terms.building_overrun.get()) * lognormal(terms.building_error.get(), building);
    // These have a stream of their own, so that the other draws do not depend on them.
    let mut mishaps = Sampler(Rand64::new_inc(state, MISHAP_STREAM));
    let ahead = contents.last_actual_year() + 1..=years;
    let buyer_fails_in = mishaps.first_year(terms.buyer_fails_chance.get(), ahead.clone());
    let site_lost_in = mishaps.first_year(terms.site_lost_chance.get(), ahead);
    let mut outturn = Outturn {
        kwh,
        contract_prices: prices
            .iter()
            .enumerate()
            .map(|(year, &price)| if year > fixed_years { price } else { 1.0 })
            .collect(),
        market_prices: prices,
        grid_is_contracted: true,
        running_costs: lognormal(terms.running_error.get(), running),
        building_cost: if contents.actual_years.is_empty() { overrun } else { 1.0 },
        loses_credit: false,
        buyer_fails_in,
        site_lost_in: None,
    };
    if let Some(year) = site_lost_in {
        outturn.lose_site(year);
    }
    outturn
}
