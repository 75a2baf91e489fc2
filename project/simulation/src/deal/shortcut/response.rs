//! How each site's income and running costs answer to the weather, prices and costs.
//!
//! It is measured by running the lines themselves. A year's amount is a straight line in each multiple, and
//! between levels of output, so a few runs give it for any outturn.

use crate::deal::{Case, Outturn};
use finance_core::{AssetId, Flow, Kind, Money, PartyId};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// Multiples of the forecast's output. Hourly use and export limits bend the lines, and need more.
const IN_PROPORTION: &[f64] = &[0.0, 1.0];
const BY_THE_HOUR: &[f64] = &[0.0, 0.4, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.2, 1.4];

/// The outputs that most years have. Between these, a table has to be close to the lines.
const LIKELY: RangeInclusive<f64> = 0.8..=1.1;
/// How far an amount may lie from the straight line between its neighbours, as a share of the largest amount.
const MOST_BEND: f64 = 0.01;

/// Which multiples a part of an amount goes with, as bits.
type Drivers = u8;
const CONTRACT_PRICES: Drivers = 1;
const MARKET_PRICES: Drivers = 2;
const RUNNING_COSTS: Drivers = 4;
const BUILDING_COST: Drivers = 8;
/// The last two are power that is bought in, and upkeep as a share of the plant's cost.
const PARTS: [Drivers; 7] = [
    0,
    CONTRACT_PRICES,
    MARKET_PRICES,
    RUNNING_COSTS,
    BUILDING_COST,
    MARKET_PRICES | RUNNING_COSTS,
    BUILDING_COST | RUNNING_COSTS,
];

/// Lines with the same kind and parties are one.
type Payment = (Kind, PartyId, PartyId);

/// One phase at one level of output.
#[derive(Clone, Default)]
struct Table {
    /// Each is a payment's position times the number of parts, plus the part's.
    columns: Vec<usize>,
    /// In minor units, a year's columns at a time.
    amounts: Vec<f64>,
}

pub(super) struct Response {
    levels: &'static [f64],
    payments: Vec<Payment>,
    /// With the buyers on site and without them, by level, and by phase. After the phases come the overheads.
    tables: [Vec<Vec<Table>>; 2],
}

/// Every site alike, with each of the drivers doubled.
fn probe(case: &Case, output: f64, has_buyer: bool, drivers: Drivers) -> Outturn {
    let multiple = |driver: Drivers| if drivers & driver == 0 { 1.0 } else { 2.0 };
    let mut outturn = Outturn::as_forecast(case.contents);
    for site in &mut outturn.sites {
        site.uptime.fill(output);
        site.buyer_fails_in = (!has_buyer).then_some(case.contents.last_actual_year() + 1);
    }
    outturn.contract_prices.fill(multiple(CONTRACT_PRICES));
    outturn.market_prices.fill(multiple(MARKET_PRICES));
    outturn.running_costs = multiple(RUNNING_COSTS);
    outturn.building_cost = multiple(BUILDING_COST);
    outturn
}

/// What a part is to be multiplied by in a year.
fn weight(drivers: Drivers, outturn: &Outturn, year: usize) -> f64 {
    let multiples = [
        (CONTRACT_PRICES, outturn.contract_prices[year]),
        (MARKET_PRICES, outturn.market_prices[year]),
        (RUNNING_COSTS, outturn.running_costs),
        (BUILDING_COST, outturn.building_cost),
    ];
    let own = multiples.into_iter().filter(|(driver, _)| drivers & driver != 0);
    own.map(|(_, multiple)| multiple - 1.0).product()
}

impl Response {
    pub(super) fn measure(case: &mut Case) -> Self {
        let is_straight = case.phases.iter().all(|phase| phase.energy.uses.is_empty());
        let levels = if is_straight { IN_PROPORTION } else { BY_THE_HOUR };
        let mut payments = Vec::new();
        let tables = [true, false].map(|has_buyer| {
            levels.iter().map(|&output| tables(case, output, has_buyer, &mut payments)).collect()
        });
        Self { levels, payments, tables }
    }

    /// A high price on the little that a building leaves over makes a corner, which straight lines would cut.
    pub(super) fn bends_sharply(&self, years: usize) -> bool {
        let width = self.payments.len() * PARTS.len();
        let all_phases = |phases: &Vec<Table>| {
            let mut totals = vec![0.0; (years + 1) * width];
            for year in 0..=years {
                phases
                    .iter()
                    .for_each(|table| table.add_to(&mut totals[year * width..], year, 1.0));
            }
            totals
        };
        self.tables.iter().any(|by_level| {
            let totals: Vec<Vec<f64>> = by_level.iter().map(all_phases).collect();
            let mut likely =
                (1..self.levels.len() - 1).filter(|&at| LIKELY.contains(&self.levels[at]));
            likely.any(|at| {
                let [below, here, above] = [at - 1, at, at + 1].map(|at| self.levels[at]);
                let along = (here - below) / (above - below);
                let largest = totals[at].iter().fold(0.0, |most: f64, sum| most.max(sum.abs()));
                totals[at].iter().enumerate().any(|(column, sum)| {
                    let straight =
                        totals[at - 1][column] * (1.0 - along) + totals[at + 1][column] * along;
                    (sum - straight).abs() > MOST_BEND * largest
                })
            })
        })
    }

    pub(super) fn flows(&self, case: &Case, outturn: &Outturn) -> Vec<Flow> {
        let width = self.payments.len() * PARTS.len();
        let totals = self.totals(case, outturn, width);
        let weights: Vec<_> =
            (0..=case.years()).map(|year| PARTS.map(|part| weight(part, outturn, year))).collect();
        let flow = |(at, &(kind, from, to)): (usize, &Payment)| {
            let amount = |(year, weights): (usize, &[f64; PARTS.len()])| {
                let parts = &totals[year * width + at * PARTS.len()..];
                Money::nearest(
                    weights.iter().zip(parts).map(|(weight, part)| weight * part).sum::<f64>(),
                )
            };
            let by_year = weights.iter().enumerate().map(amount).collect();
            Flow::builder().from(from).to(to).kind(kind).by_year(by_year).build()
        };
        self.payments.iter().enumerate().map(flow).collect()
    }

    /// Each column over all the phases, a year's at a time.
    fn totals(&self, case: &Case, outturn: &Outturn, width: usize) -> Vec<f64> {
        let mut totals = vec![0.0; (case.years() + 1) * width];
        for at in 0..=case.phases.len() {
            let phase = case.phases.get(at);
            let site = phase.and_then(|phase| outturn.sites.get(phase.site.index));
            let until = case.lost_in(phase.map(|phase| phase.asset), outturn).unwrap_or(usize::MAX);
            let buyer_fails_in = site.and_then(|site| site.buyer_fails_in).unwrap_or(usize::MAX);
            let years = phase.map_or(1..case.years() + 1, |phase| phase.slices.financial_years());
            for year in years.start..years.end.min(until) {
                let output = phase.zip(site).map_or(1.0, |(phase, site)| {
                    phase.output_with(site.resource[year], year) * site.uptime[year]
                });
                let inner = &self.levels[1..self.levels.len() - 1];
                let low = inner.partition_point(|&level| level <= output);
                let along = (output - self.levels[low]) / (self.levels[low + 1] - self.levels[low]);
                let tables = &self.tables[usize::from(year >= buyer_fails_in)];
                let totals = &mut totals[year * width..];
                tables[low][at].add_to(totals, year, 1.0 - along);
                tables[low + 1][at].add_to(totals, year, along);
            }
        }
        totals
    }
}

impl Table {
    #[inline]
    fn add_to(&self, totals: &mut [f64], year: usize, share: f64) {
        let amounts = &self.amounts[year * self.columns.len()..];
        for (&column, amount) in self.columns.iter().zip(amounts) {
            totals[column] += amount * share;
        }
    }
}

/// For each phase, and then the overheads. Notes any payment that is not yet known.
fn tables(
    case: &mut Case,
    output: f64,
    has_buyer: bool,
    payments: &mut Vec<Payment>,
) -> Vec<Table> {
    let overheads = case.phases.len();
    let mut measured = BTreeMap::<(usize, usize), Vec<[f64; PARTS.len()]>>::new();
    for (part, &drivers) in PARTS.iter().enumerate() {
        let lines = case.draft_of(probe(case, output, has_buyer, drivers)).builder.lines;
        for line in lines.iter().filter(|line| line.is_recurring()) {
            let payment = (line.kind, line.from, line.to);
            let at = payments.iter().position(|&known| known == payment).unwrap_or_else(|| {
                payments.push(payment);
                payments.len() - 1
            });
            let phase = line.asset.map_or(overheads, |AssetId(phase)| phase.into());
            let by_year = measured
                .entry((phase, at))
                .or_insert_with(|| vec![Default::default(); case.years() + 1]);
            for (amounts, amount) in by_year.iter_mut().zip(&line.by_year) {
                amounts[part] += amount.as_f64();
            }
        }
    }
    let mut columns = vec![Vec::new(); overheads + 1];
    for ((phase, payment), mut by_year) in measured {
        by_year.iter_mut().for_each(keep_own_parts);
        for part in (0..PARTS.len()).filter(|&part| by_year.iter().any(|parts| parts[part] != 0.0))
        {
            let amounts: Vec<f64> = by_year.iter().map(|parts| parts[part]).collect();
            columns[phase].push((payment * PARTS.len() + part, amounts));
        }
    }
    let table = |columns: Vec<(usize, Vec<f64>)>| Table {
        amounts: (0..=case.years())
            .flat_map(|year| columns.iter().map(move |(_, amounts)| amounts[year]))
            .collect(),
        columns: columns.iter().map(|&(column, _)| column).collect(),
    };
    columns.into_iter().map(table).collect()
}

/// Takes from each probe's amount the parts that fewer of its drivers explain.
fn keep_own_parts(amounts: &mut [f64; PARTS.len()]) {
    for (part, drivers) in PARTS.into_iter().enumerate() {
        let fewer = (0..part).filter(|&earlier| PARTS[earlier] & !drivers == 0);
        amounts[part] -= fewer.map(|earlier| amounts[earlier]).sum::<f64>();
    }
}
