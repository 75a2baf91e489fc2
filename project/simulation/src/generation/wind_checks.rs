//! What may be wrong with the wind inputs.

use super::long_term::{FEWEST_SHARED_DAYS, correction, shared_days};
use energy_core::{Metres, MetresPerSecond, wind};
use messages::{Figure, decimal, say, text};
use model::file::wind::{LongTerm, NEARLY_A_YEAR, PLACEHOLDER_WIND, Shear, Wind};
use model::file::wind_record::{Level, WindRecord};
use model::{Edit, Notice};

/// SAM refuses to stretch a wind record further than this.
const FARTHEST_FROM_HUB_M: f64 = 35.0;
const WEAK_CORRELATION: f64 = 0.7;

pub(super) fn all(wind: &Wind) -> Vec<Notice> {
    let mut notices = Vec::new();
    match &wind.record {
        Some(record) => notices.extend(
            [heights(wind, record), measured_shear(wind, record), long_term(wind, record)]
                .into_iter()
                .flatten(),
        ),
        None if (wind.mean_speed_m_s.get(), wind.mean_speed_height_m.get()) == PLACEHOLDER_WIND => {
            let message = say!("wind-wind-speed-still-our");
            notices.push(Notice::warning("plant.wind.mean_speed_m_s", message));
        }
        None => {}
    }
    if !(0.6..=1.7).contains(&(wind.turbine.peak_kw() / wind.rated_kw.get())) {
        let message =
            say!("wind-power-curve-peaks-kw", peak_kw = Figure::Whole(wind.turbine.peak_kw()));
        notices.push(Notice::warning("plant.wind.rated_kw", message));
    }
    if wind.plan.is_some() && 2.0 * wind.hub_height_m.get() < wind.rotor_diameter_m.get() {
        let message = say!("wind-blades-would-strike-ground");
        notices.push(Notice::warning("plant.wind.hub_height_m", message));
    }
    let rotor = wind::Rotor { diameter: Metres(wind.rotor_diameter_m.get()) };
    let beats_betz = |&(speed, power): &(f64, f64)| {
        speed >= 6.0 && power > rotor.most_power(MetresPerSecond(speed)).0
    };
    if wind.plan.is_some() && wind.turbine.curve.iter().any(beats_betz) {
        let message = say!("wind-no-rotor-small-could");
        notices.push(Notice::warning("plant.wind.rotor_diameter_m", message));
    }
    if wind.plan.is_none()
        && wind.count.whole() > 1
        && !wind.losses.iter().any(|loss| loss.name.to_lowercase().contains(text!("wind-wake")))
    {
        let message = say!("wind-turbines-shelter-each-other");
        notices.push(
            Notice::warning("plant.wind.plan", message)
                .remedy(say!("wind-place-them-plan"), Edit::Switch(true)),
        );
    }
    notices
}

fn heights(wind: &Wind, record: &WindRecord) -> Option<Notice> {
    let nearest = record
        .speed_m_s
        .iter()
        .map(|level| (level.height_m - wind.hub_height_m.get()).abs())
        .fold(f64::INFINITY, f64::min);
    (nearest > FARTHEST_FROM_HUB_M).then(|| {
        let message = say!("wind-hub-m-from-nearest", metres = Figure::Whole(nearest));
        Notice::warning("plant.wind.hub_height_m", message)
    })
}

/// Above the mast, the file's own two top levels are a better guide than a default.
fn measured_shear(wind: &Wind, record: &WindRecord) -> Option<Notice> {
    let (Shear::Power { exponent }, &[top, below, ..]) =
        (&wind.shear, &record.speeds_by_height()[..])
    else {
        return None;
    };
    let mean = |level: &Level| (Metres(level.height_m), MetresPerSecond(level.values.mean()));
    let measured = (wind::Shear::exponent_between(mean(below), mean(top)) * 100.0).round() / 100.0;
    let matters = wind.hub_height_m.get() > top.height_m
        && (measured - exponent.get()).abs() > 0.015
        && (0.0..=0.6).contains(&measured);
    let message = say!("wind-hub-above-files-top", measured = Figure::Ratio(measured));
    let remedy = Edit::Set(decimal::from_f64(measured)?);
    matters.then(|| {
        Notice::warning("plant.wind.shear.power.exponent", message)
            .remedy(say!("wind-use-that"), remedy)
    })
}

fn long_term(wind: &Wind, record: &WindRecord) -> Option<Notice> {
    let path = "plant.wind.long_term";
    let days = record.dates.measured_days();
    let Some(factor) = correction(record, &wind.long_term) else {
        return match &wind.long_term {
            LongTerm::StationRecord { record: Some(_) } => Some(Notice::warning(
                path,
                say!("wind-two-records-need-least", fewest_shared_days = FEWEST_SHARED_DAYS),
            )),
            _ => (days < NEARLY_A_YEAR)
                .then(|| Notice::warning(path, say!("wind-wind-file-covers-only", days))),
        };
    };
    let change = say!(
        "wind-speeds-multiplied-match-long",
        factor = Figure::Exact((factor * 1e3).round() / 1e3)
    );
    let LongTerm::StationRecord { record: Some(station) } = &wind.long_term else {
        return Some(Notice::note(path, change));
    };
    let shared = shared_days(record, station);
    let correlation = wind::long_term_correction(&shared, station.mean())?.correlation;
    let message = change.then(say!(
        "wind-over-shared-days-two",
        count = shared.len(),
        correlation = Figure::Ratio(correlation)
    ));
    Some(if correlation < WEAK_CORRELATION {
        Notice::warning(path, message.then(say!("wind-too-weak-rely-look")))
    } else {
        Notice::note(path, message)
    })
}
