//! Readings that are a running total, such as a meter's dial or an inverter's "yield today".

use super::channel::{LONGEST_STEP_MINUTES, Reading, step_minutes};
use crate::series::{MINUTES_IN_DAY, Span};
use model::readings::Remark;

/// A total that falls below this part of itself has started again, or has dropped out.
const RESTART: f64 = 0.1;
/// Hourly readings that start again every day fall once in 24.
const FALLS_ARE_RARER_THAN: usize = 20;
/// Use can rise for some months, but not for more than a year.
const FEWEST_RISING: usize = 13;
/// Times the highest usual rate: a dial that catches up after sticking, and one that is another meter's.
const CATCHING_UP: f64 = 4.0;
const LEAP: f64 = 30.0;
/// A net meter runs back by small steps. A fall this many times the usual rise is a new meter.
const NEW_METER: f64 = 100.0;
/// However few the readings, a gap of this many hours can be spread.
const SPREAD_HOURS: i64 = 366 * 24;

/// A dial's readings in the order of time, whichever way the rows came.
pub(super) struct Dial(Vec<(i64, f64)>);

impl Dial {
    pub(super) fn new(readings: impl Iterator<Item = (i64, Option<f64>)>) -> Self {
        let mut shown: Vec<(i64, f64)> =
            readings.filter_map(|(at, value)| Some((at, value?))).collect();
        shown.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        shown.dedup_by_key(|reading| reading.0);
        Self(shown)
    }

    fn changes(&self) -> impl Iterator<Item = (f64, f64)> {
        self.0.windows(2).map(|pair| (pair[0].1, pair[1].1))
    }

    pub(super) fn moves(&self) -> bool {
        self.changes().any(|(before, after)| after != before)
    }

    fn usual_rise(&self) -> f64 {
        let mut rises: Vec<f64> = self
            .changes()
            .map(|(before, after)| after - before)
            .filter(|&rise| rise > 0.0)
            .collect();
        rises.sort_by(f64::total_cmp);
        rises.get(rises.len() / 2).copied().unwrap_or(0.0)
    }

    /// `is_expected` where a heading, the format or another column says that there are dials.
    pub(super) fn is_one(&self, is_expected: bool) -> bool {
        let count = self.0.len();
        let falls = || self.changes().filter(|(before, after)| after < before);
        let (rises, fallen) =
            (self.changes().filter(|(before, after)| after > before).count(), falls().count());
        if fallen == 0 {
            // A steady load that steps up once or twice is no dial.
            let is_long = count >= FEWEST_RISING && (rises + 1 == count || rises >= FEWEST_RISING);
            return is_long || (is_expected && count > 1);
        }
        let restarts = count > 48
            && fallen * FALLS_ARE_RARER_THAN < count
            && falls().all(|(before, after)| after <= before * RESTART)
            && rises > 3 * fallen
            && rises * FALLS_ARE_RARER_THAN > 2 * count;
        let levels = || self.0.iter().map(|reading| reading.1);
        let (lowest, highest) =
            (levels().fold(f64::MAX, f64::min), levels().fold(f64::MIN, f64::max));
        let usual = self.usual_rise();
        let drifts = rises > 3 * fallen / 2
            && count >= FEWEST_RISING
            && self.0[count / 2].1 > NEW_METER * usual
            && highest - lowest > usual * (count as f64 / 20.0).max(10.0)
            && self.is_far_from_noise(usual);
        restarts || drifts
    }

    /// Use wanders back to where it was, day after day. A dial stays where it has got to.
    fn is_far_from_noise(&self, usual_rise: f64) -> bool {
        let apart = (self.0.len() / 8).max(1);
        let gains: Vec<f64> = self.0.iter().step_by(apart).map(|reading| reading.1).collect();
        let is_gain = |pair: &&[f64]| pair[1] - pair[0] > usual_rise * apart as f64 / 10.0;
        4 * gains.windows(2).filter(is_gain).count() >= 3 * (gains.len() - 1)
    }

    /// Without the few readings that drop out or leap, and then carry on from where they were.
    fn without_glitches(&self) -> Vec<(i64, f64)> {
        let leap = NEW_METER * self.usual_rise();
        let levels: Vec<&[(i64, f64)]> = self.0.chunk_by(|a, b| a.1 == b.1).collect();
        let is_glitch = |at: usize| {
            let [before, after] =
                [at.checked_sub(1), Some(at + 1)].map(|at| Some(levels.get(at?)?[0].1));
            let own = levels[at][0].1;
            before.zip(after).is_some_and(|(before, after)| {
                let is_far = own <= before * RESTART || own < before - leap || own > after + leap;
                after >= before
                    && is_far
                    && own != before.min(after)
                    && (levels[at].len() < 4 || own == 0.0)
            })
        };
        (0..levels.len()).filter(|&at| !is_glitch(at)).flat_map(|at| levels[at].to_vec()).collect()
    }

    /// In kWh a minute, leaving aside the few highest.
    fn high_rate(&self) -> f64 {
        let rates =
            self.0.windows(2).map(|pair| (pair[1].1 - pair[0].1) / (pair[1].0 - pair[0].0) as f64);
        let mut rates: Vec<f64> = rates.filter(|&rate| rate > 0.0).collect();
        rates.sort_by(|a, b| b.total_cmp(a));
        rates.get(3 + rates.len() / 100).copied().unwrap_or(f64::INFINITY)
    }

    /// Without those at which it stood still and then caught up, which makes them a gap.
    fn unstuck(&self) -> Vec<(i64, f64)> {
        let (readings, most) = (self.without_glitches(), CATCHING_UP * self.high_rate());
        let levels: Vec<&[(i64, f64)]> = readings.chunk_by(|a, b| a.1 == b.1).collect();
        let kept = |at: usize| {
            let (own, last) = (levels[at], levels[at][levels[at].len() - 1]);
            let catches_up =
                |next: &&[(i64, f64)]| next[0].1 - last.1 > most * (next[0].0 - last.0) as f64;
            if levels.get(at + 1).is_some_and(catches_up) { &own[..1] } else { own }
        };
        (0..levels.len()).flat_map(kept).copied().collect()
    }
    /// What was added between each reading and the next.
    pub(super) fn differences(&self) -> (Vec<Reading>, Vec<Remark>) {
        let leap = NEW_METER * self.usual_rise();
        let fastest = LEAP * self.high_rate();
        let added = |pair: &[(i64, f64)]| {
            let [(start, before), (end, after)] = [pair[0], pair[1]];
            let kwh = match after - before {
                rise if rise >= 0.0 => {
                    Some(rise).filter(|&rise| rise <= fastest * (end - start) as f64)
                }
                _ if after <= before * RESTART && after <= leap => Some(after),
                fall => Some(fall).filter(|fall| -fall <= leap),
            };
            (Span { start, minutes: end - start }, kwh, after < before)
        };
        let steps: Vec<_> = self.unstuck().windows(2).map(added).collect();
        let readings: Vec<Reading> = steps.iter().map(|&(span, kwh, _)| (span, kwh)).collect();
        let usual = step_minutes(&readings);
        let is_gap =
            |span: &Span| usual <= LONGEST_STEP_MINUTES && span.minutes > (2 * usual).max(60);
        let pattern = by_the_hour(readings.iter().filter(|(span, _)| !is_gap(span)));
        let (mut spread, mut hours) = (Vec::new(), 0);
        let most_hours = SPREAD_HOURS.min(30 * steps.len() as i64);
        for (span, kwh, fell) in steps {
            match kwh {
                // After a restart, nothing is known of the days before.
                _ if is_gap(&span) && fell && span.minutes > MINUTES_IN_DAY => {}
                Some(kwh) if is_gap(&span) && hours + span.minutes / 60 <= most_hours => {
                    hours += span.minutes / 60;
                    spread.extend(over_hours(span, kwh, |hour| {
                        pattern[hour.rem_euclid(24) as usize]
                    }));
                }
                _ if is_gap(&span) => {}
                _ => spread.push((span, kwh)),
            }
        }
        let gaps = (hours > 0).then_some(Remark::SpreadOverGaps { hours: hours as usize });
        (spread, [Remark::RunningTotals].into_iter().chain(gaps).collect())
    }
}

/// Mean kW at each hour of the day.
fn by_the_hour<'a>(readings: impl Iterator<Item = &'a Reading>) -> [f64; 24] {
    let mut sums = [(0.0, 0.0); 24];
    for (span, kwh) in readings {
        let (sum, hours) = &mut sums[span.start.div_euclid(60).rem_euclid(24) as usize];
        (*sum, *hours) = (*sum + kwh.unwrap_or_default().max(0.0), *hours + span.hours());
    }
    sums.map(|(kwh, hours)| if hours > 0.0 { kwh / hours } else { 0.0 })
}

/// An amount, shared over its span's hours by their weights. Hours are counted from 1970.
pub(super) fn over_hours(span: Span, kwh: f64, weight: impl Fn(i64) -> f64) -> Vec<Reading> {
    let part = |hour: i64| {
        let start = (hour * 60).max(span.start);
        Span { start, minutes: (hour * 60 + 60).min(span.end()) - start }
    };
    let hours = span.start.div_euclid(60)..=(span.end() - 1).div_euclid(60);
    let whole: f64 = hours.clone().map(|hour| weight(hour) * part(hour).hours()).sum();
    let share = |hour| if whole > 0.0 { weight(hour) / whole } else { 1.0 / span.hours() };
    hours.map(|hour| (part(hour), Some(kwh * share(hour) * part(hour).hours()))).collect()
}
