//! What may be wrong with the wind inputs.

use super::wind::{FEWEST_SHARED_DAYS, correction, shared_days};
use energy_core::{Metres, MetresPerSecond, wind};
use messages::{Figure, decimal, say};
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
            let message = say!(
                "The wind speed is still our placeholder, and the results depend on it more than on anything else. Enter your site's."
            );
            notices.push(Notice::warning("plant.wind.mean_speed_m_s", message));
        }
        None => {}
    }
    if !(0.6..=1.7).contains(&(wind.turbine.peak_kw() / wind.rated_kw.get())) {
        let message = say!(
            "The power curve peaks at {} kW, far from this rating. Output follows the curve and costs follow the rating, so choose a turbine of the size you mean.",
            Figure::Whole(wind.turbine.peak_kw())
        );
        notices.push(Notice::warning("plant.wind.rated_kw", message));
    }
    if wind.plan.is_some() && 2.0 * wind.hub_height_m.get() < wind.rotor_diameter_m.get() {
        let message = say!(
            "The blades would strike the ground. Check the hub's height and the rotor's diameter."
        );
        notices.push(Notice::warning("plant.wind.hub_height_m", message));
    }
    let rotor = wind::Rotor { diameter: Metres(wind.rotor_diameter_m.get()) };
    let beats_betz = |&(speed, power): &(f64, f64)| {
        speed >= 6.0 && power > rotor.most_power(MetresPerSecond(speed)).0
    };
    if wind.plan.is_some() && wind.turbine.curve.iter().any(beats_betz) {
        let message = say!(
            "No rotor this small could make the power in the curve. Check the diameter, and the curve's units."
        );
        notices.push(Notice::warning("plant.wind.rotor_diameter_m", message));
    }
    if wind.plan.is_none()
        && wind.count.whole() > 1
        && !wind.losses.iter().any(|loss| loss.name.to_lowercase().contains("wake"))
    {
        let message = say!(
            "Turbines shelter each other, which often costs 3% to 10%, and that is not counted yet. Use a plan, or add a loss called “Wakes”."
        );
        notices.push(
            Notice::warning("plant.wind.plan", message)
                .remedy(say!("Place them on a plan"), Edit::Switch(true)),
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
        let message = say!(
            "The hub is {} m from the nearest height in the wind file, so its wind is a rough guess. Use a file measured nearer the hub.",
            Figure::Whole(nearest)
        );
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
    let message = say!(
        "The hub is above the file's top height. Its top two heights show a shear exponent of {}.",
        Figure::Ratio(measured)
    );
    let remedy = Edit::Set(decimal::from_f64(measured)?);
    matters.then(|| {
        Notice::warning("plant.wind.shear.power.exponent", message).remedy(say!("Use that"), remedy)
    })
}

fn long_term(wind: &Wind, record: &WindRecord) -> Option<Notice> {
    let path = "plant.wind.long_term";
    let days = record.dates.measured_days();
    let Some(factor) = correction(record, &wind.long_term) else {
        return match &wind.long_term {
            LongTerm::StationRecord { record: Some(_) } => Some(Notice::warning(
                path,
                say!("The two records need at least {} dated days in common, so nothing is corrected. Use a long record that covers the days you measured.", FEWEST_SHARED_DAYS),
            )),
            _ => (days < NEARLY_A_YEAR).then(|| {
                Notice::warning(path, say!("The wind file covers only {} days, which are repeated to make a year. Seasons differ a lot, so correct it against a nearby station.", days))
            }),
        };
    };
    let change = say!(
        "The speeds are multiplied by {} to match the long term.",
        Figure::Exact((factor * 1e3).round() / 1e3)
    );
    let LongTerm::StationRecord { record: Some(station) } = &wind.long_term else {
        return Some(Notice::note(path, change));
    };
    let shared = shared_days(record, station);
    let correlation = wind::long_term_correction(&shared, station.mean())?.correlation;
    let message = change.then(say!(
        "Over {} shared days, the two places have a correlation of {}.",
        shared.len(),
        Figure::Ratio(correlation)
    ));
    Some(if correlation < WEAK_CORRELATION {
        Notice::warning(
            path,
            message.then(say!("That is too weak to rely on, so look for a nearer station.")),
        )
    } else {
        Notice::note(path, message)
    })
}
