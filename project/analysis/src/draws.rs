//! One possible future. It depends only on the seed and its number, so every option meets the same ones.

use model::file::Contents;
use oorandom::Rand64;
use rust_decimal::prelude::ToPrimitive;
use simulation::{Energy, Outturn, SiteOutturn};
use std::ops::RangeInclusive;

const MISHAP_STREAM: u128 = 7;
/// Each later site has two streams from here on: one for its weather, and one for its mishaps.
const SITE_STREAMS: u128 = 100;
/// Sites this close have the same good and bad years.
const SAME_WEATHER_KM: f64 = 200.0;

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

/// For each site, the first whose weather it shares. One with no place is taken to be near the first.
fn weather_leaders(contents: &Contents) -> Vec<usize> {
    let mut leaders: Vec<(usize, model::input::Position)> = Vec::new();
    let leader = |site: model::file::sites::SiteInputs| {
        let Some(here) = site.plant.position() else { return 0 };
        let is_near = |(_, there): &&(usize, model::input::Position)| {
            there.kilometres_to(here.latitude_deg, here.longitude_deg) <= SAME_WEATHER_KM
        };
        leaders.iter().find(is_near).map(|&(leader, _)| leader).unwrap_or_else(|| {
            let index = if leaders.is_empty() { 0 } else { site.index };
            leaders.push((index, here));
            index
        })
    };
    contents.sites().map(leader).collect()
}

/// Standard normal draws: the error in the estimate, and each year's sun and wind from year 0.
#[derive(Clone)]
struct Weather {
    bias: f64,
    years: Vec<f64>,
}

/// What all of a project's futures have in common.
pub(super) struct Futures<'a> {
    contents: &'a Contents,
    energy: &'a Energy,
    years: usize,
    leaders: Vec<usize>,
    /// For each site, the first year that is still to come and in which it runs.
    at_risk_from: Vec<usize>,
}

impl<'a> Futures<'a> {
    pub(super) fn new(contents: &'a Contents, energy: &'a Energy) -> Self {
        let calendar = contents.calendar();
        let starts = contents.sites().map(|site| calendar.day(contents.dates_of(site).earns_from));
        let at_risk_from =
            starts.map(|day| day.map_or(1, |day| day.year).max(contents.last_actual_year() + 1));
        Self {
            contents,
            energy,
            years: calendar.years(),
            leaders: weather_leaders(contents),
            at_risk_from: at_risk_from.collect(),
        }
    }

    pub(super) fn draw(&self, number: usize) -> Outturn {
        let (terms, years) = (&self.contents.risk, self.years);
        let seed = terms.seed.0.to_u128().unwrap_or_default() << 64 | number as u128;
        // An odd multiplier spreads neighbouring numbers over the generator's whole state.
        let state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835);
        let mut sampler = Sampler(Rand64::new(state));
        let ([bias, building], [running, _]) = (sampler.normals(), sampler.normals());
        let mut first_weather = Weather { bias, years: vec![0.0] };
        let mut first_outages = vec![1.0];
        let mut prices = vec![1.0; years + 1];
        let fixed_years = terms.fixed_price_years.whole();
        for year in 1..=years {
            let [weather, price] = sampler.normals();
            first_weather.years.push(weather);
            first_outages.push(sampler.0.rand_float());
            if year > fixed_years.min(1) {
                prices[year] = prices[year - 1] * lognormal(terms.price_drift.get(), price);
            }
        }

        // Each has streams of its own, so that one site's draws do not depend on the others being there.
        let stream = |site: usize, nth: u128| {
            let stream = SITE_STREAMS + 2 * site as u128 + nth;
            Sampler(Rand64::new_inc(
                state.wrapping_mul(2 * stream + 1).wrapping_add(stream << 96),
                stream,
            ))
        };
        let mut weather = vec![None; self.leaders.len()];
        weather[0] = Some(first_weather);
        let mut sites = Vec::with_capacity(self.leaders.len());
        for (site, &leader) in self.leaders.iter().enumerate() {
            let weather = weather[leader].get_or_insert_with(|| {
                let mut sampler = stream(leader, 0);
                Weather {
                    bias: sampler.normals()[0],
                    years: (0..=years).map(|_| sampler.normals()[0]).collect(),
                }
            });
            sites.push(if site == 0 {
                self.at_site(
                    site,
                    weather,
                    &first_outages,
                    Sampler(Rand64::new_inc(state, MISHAP_STREAM)),
                )
            } else {
                let mut mishaps = stream(site, 1);
                let outages: Vec<f64> = (0..=years).map(|_| mishaps.0.rand_float()).collect();
                self.at_site(site, weather, &outages, mishaps)
            });
        }
        let in_contract =
            |(year, &price): (usize, &f64)| if year > fixed_years { price } else { 1.0 };
        Outturn {
            sites,
            contract_prices: prices.iter().enumerate().map(in_contract).collect(),
            market_prices: prices,
            grid_is_contracted: true,
            running_costs: lognormal(terms.running_error.get(), running),
            building_cost: (1.0 + terms.building_overrun.get())
                * lognormal(terms.building_error.get(), building),
            loses_credit: false,
        }
    }

    /// `outages` are uniform draws by year.
    fn at_site(
        &self,
        site: usize,
        weather: &Weather,
        outages: &[f64],
        mut mishaps: Sampler,
    ) -> SiteOutturn {
        let (terms, spread) = (&self.contents.risk, self.energy.site(site).spread);
        let resource = |year: &f64| 1.0 + (spread.bias.0 * weather.bias + spread.yearly.0 * year);
        let uptime = |&draw: &f64| {
            if draw < terms.outage_chance.get() {
                1.0 - terms.outage_months.get() / 12.0
            } else {
                1.0
            }
        };
        let ahead = self.at_risk_from[site]..=self.years;
        SiteOutturn {
            resource: weather.years.iter().map(resource).collect(),
            uptime: outages.iter().map(uptime).collect(),
            buyer_fails_in: mishaps.first_year(terms.buyer_fails_chance.get(), ahead.clone()),
            lost_in: mishaps.first_year(terms.site_lost_chance.get(), ahead),
        }
    }
}
