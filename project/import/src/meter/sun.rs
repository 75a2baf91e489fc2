//! What the sun says of a plant's readings: whether it is solar, and which clock they keep.

use crate::{Choice, Refusal, Reply};
use messages::{Figure, say};
use model::file::site::Timekeeping::{self, Clock, Standard, Utc};
use model::input::Position;
use model::readings::Remark;
use std::ops::Range;

/// Below this part of the peak it is dark.
const DARK: f64 = 0.02;
const WINTER_DAYS: [Range<usize>; 2] = [0..55, 320..365];
const SUMMER_DAYS: Range<usize> = 110..250;
/// Hours from solar noon: a clock that fits, one that does not, and one that cannot be.
const FITS: f64 = 0.45;
const MISFITS: f64 = 0.65;
const IMPOSSIBLE: f64 = 2.5;
/// Solar noon by standard time, in a place that is not known.
const USUAL_NOON: f64 = 12.3;

fn peak(values: &[f64]) -> f64 {
    values.iter().copied().fold(0.0, f64::max)
}

/// Dark for a night, and then rising gently. A tariff's band starts at full height.
pub(super) fn follows_the_sun(day: &[f64; 24]) -> bool {
    let highest = peak(day);
    let is_lit = |hour: usize| day[hour % 24] > DARK * highest;
    let edges: Vec<usize> = (0..24).filter(|&hour| is_lit(hour) != is_lit(hour + 1)).collect();
    let is_gentle = |&hour: &usize| day[hour].max(day[(hour + 1) % 24]) < 0.6 * highest;
    (3..=19).contains(&(0..24).filter(|&hour| is_lit(hour)).count())
        && edges.len() == 2
        && edges.iter().all(is_gentle)
}

/// As [`follows_the_sun`], on a local clock. A building's imports can be dark by day and gentle too.
pub(super) fn peaks_by_day(day: &[f64; 24]) -> bool {
    follows_the_sun(day) && peak(&day[9..16]) == peak(day)
}
/// Half way from first light to last, on average. Unlike the peak, it hardly depends on which way panels face.
fn midday(hourly: &[f64], midnight: usize, days: impl Iterator<Item = usize>) -> Option<f64> {
    let of_day = |day: usize| {
        let hours = hourly.get(24 * day + midnight..24 * (day + 1) + midnight)?;
        let is_lit = |kw: &f64| *kw > DARK * peak(hours);
        Some((hours.iter().position(is_lit)? + hours.iter().rposition(is_lit)? + 1) as f64 / 2.0)
    };
    let middays: Vec<f64> = days.filter_map(of_day).collect();
    (middays.len() >= 20)
        .then(|| midnight as f64 + middays.iter().sum::<f64>() / middays.len() as f64)
}

/// In winter and in summer, on the file's clock. None unless the output is solar.
fn middays(hourly: &[f64]) -> Option<[f64; 2]> {
    let day: [f64; 24] = std::array::from_fn(|hour| hourly.iter().skip(hour).step_by(24).sum());
    let brightest =
        day.iter().position(|&kwh| kwh == peak(&day)).filter(|_| follows_the_sun(&day))?;
    let midnight = (brightest + 12) % 24;
    let winter = midday(hourly, midnight, WINTER_DAYS.into_iter().flatten())?;
    Some([winter, midday(hourly, midnight, SUMMER_DAYS)?].map(|hour| hour % 24.0))
}

/// The clock of a year of output, where the file says none or one that cannot be.
pub(super) fn timekeeping(
    hourly: &[f64],
    said: Option<Timekeeping>,
    site: Option<Position>,
) -> Result<(Timekeeping, Option<Remark>), Refusal> {
    let assumed = said.unwrap_or(Standard);
    let Some([winter, summer]) = middays(hourly) else { return Ok((assumed, None)) };
    let Some(site) = site else {
        let times =
            if said.is_none() && (summer - winter).abs() > MISFITS { Clock } else { assumed };
        return if times == Utc || (winter - USUAL_NOON).abs() <= IMPOSSIBLE {
            Ok((times, (times != assumed).then_some(Remark::TimedByTheSun { in_utc: false })))
        } else {
            Err(which_clock(winter, None))
        };
    };
    let noon_in_utc = 12.0 - site.longitude_deg / 15.0;
    let noon = noon_in_utc + site.utc_offset_h;
    let error = |times| {
        let expected = match times {
            Utc => [noon_in_utc; 2],
            Standard => [noon; 2],
            Clock if site.latitude_deg < 0.0 => [noon + 1.0, noon],
            Clock => [noon, noon + 1.0],
        };
        let apart =
            |found: f64, expected: f64| ((found - expected + 12.0).rem_euclid(24.0) - 12.0).abs();
        apart(winter, expected[0]).max(apart(summer, expected[1]))
    };
    let best = [Standard, Clock, Utc]
        .into_iter()
        .min_by(|a, b| error(*a).total_cmp(&error(*b)))
        .unwrap_or(assumed);
    let is_clear = (error(assumed) > MISFITS && error(best) < FITS)
        || (error(assumed) > IMPOSSIBLE && error(best) < IMPOSSIBLE / 2.0);
    match () {
        () if said.is_none() && is_clear => {
            Ok((best, Some(Remark::TimedByTheSun { in_utc: best == Utc })))
        }
        () if error(assumed) <= IMPOSSIBLE => Ok((assumed, None)),
        () => Err(which_clock(winter, Some(site))),
    }
}

fn which_clock(midday: f64, site: Option<Position>) -> Refusal {
    let hour = |hour: f64| Figure::Whole(hour.round().rem_euclid(24.0));
    let in_utc = site.map_or(say!("import-doubt-in-utc"), |site| {
        say!("import-doubt-in-utc-peaks", hour = hour(midday + site.utc_offset_h))
    });
    let choices =
        [(in_utc, Utc), (say!("import-doubt-local-peaks", hour = hour(midday)), Standard)];
    let choices = choices.map(|(label, times)| Choice { label, reply: Reply::Times(times) });
    Refusal::ask(say!("import-doubt-which-clock"), choices)
}
