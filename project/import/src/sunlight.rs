//! Checks a year of sunlight against the sun: global = direct × cos(zenith) + diffuse, and it peaks at noon.

use energy_core::HOURS_IN_YEAR;
use messages::{Figure, Message, say};
use model::file::weather::SolarWeather;
use model::readings::Remark;

/// The parts may miss the year's total by this much, as measured ones do.
const CLOSES_WITHIN: f64 = 0.06;
/// Beyond this, one of the columns is not what it says.
const MENDABLE_WITHIN: f64 = 0.25;
/// Sunlight that peaks further than this from solar noon has the wrong clock or place.
const FROM_NOON_H: f64 = 1.5;
const ABOVE_THE_AIR_W_M2: f64 = 1414.0;
/// The cosine of the zenith below which dividing by it only magnifies errors.
const LOWEST_SUN: f64 = 0.02;

/// A year's columns, in W/m².
pub(crate) struct Light {
    pub global: Option<Vec<f64>>,
    pub direct: Option<Vec<f64>>,
    pub diffuse: Option<Vec<f64>>,
    /// Whether the direct light is on level ground, if its heading says.
    pub is_level: Option<bool>,
}

/// With the direct light facing the sun.
pub(crate) struct Closed {
    pub global: Vec<f64>,
    pub direct: Vec<f64>,
    pub diffuse: Vec<f64>,
    pub remarks: Vec<Remark>,
    pub notes: Vec<Message>,
}

fn each(a: &[f64], b: &[f64], of: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    a.iter().zip(b).map(|(&a, &b)| of(a, b)).collect()
}

/// The cosine of the zenith at each step.
fn sun_heights(weather: &SolarWeather, steps: usize) -> Vec<f64> {
    weather.viewpoint().global(&vec![1.0; steps], &vec![0.0; steps])
}

/// Direct light that faces the sun, and the diffuse light with whatever the beam cannot account for.
fn facing_the_sun(weather: &SolarWeather, level: &[f64], diffuse: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let heights = sun_heights(weather, level.len());
    let normal = |level: f64, height: f64| {
        if height < LOWEST_SUN {
            0.0
        } else {
            (level / height).clamp(0.0, 0.8 * ABOVE_THE_AIR_W_M2)
        }
    };
    let direct = each(level, &heights, normal);
    let rest =
        each(level, &each(&direct, &heights, |a, b| a * b), |level, beam| (level - beam).max(0.0));
    (direct, each(diffuse, &rest, |a, b| a + b))
}

/// How far a year's sum is from the global one, as a part of it.
fn off_by(sums: &[f64], global: &[f64]) -> f64 {
    (sums.iter().sum::<f64>() / global.iter().sum::<f64>().max(1.0) - 1.0).abs()
}

/// A beam that faces a low sun is often more than could fall on level ground. One on level ground never is.
fn is_always_within_level_limit(weather: &SolarWeather, direct: &[f64]) -> bool {
    let heights = sun_heights(weather, direct.len());
    let low = || {
        direct
            .iter()
            .zip(&heights)
            .filter(|&(&beam, height)| beam > 0.0 && (0.08..0.3).contains(height))
    };
    50 * low().filter(|&(beam, height)| *beam > ABOVE_THE_AIR_W_M2 * height).count() < low().count()
}

impl Light {
    /// For stamps that name no clock, and were taken as local.
    pub(crate) fn find_utc(&self, weather: &mut SolarWeather) -> Option<Remark> {
        let late = hours_after_noon(weather, self.global.as_ref().or(self.diffuse.as_ref())?);
        let in_utc = late + weather.utc_offset_h;
        let within = if late.abs() > FROM_NOON_H { 0.65 } else { 0.25 };
        (late.abs() > 0.75 && in_utc.abs() < within).then(|| {
            weather.first_instant_h += weather.utc_offset_h;
            Remark::TimedByTheSun { in_utc: true }
        })
    }

    /// Works out whichever part is missing, and may move the sun to where all three agree.
    pub(crate) fn closed(self, weather: &mut SolarWeather) -> Result<Closed, Message> {
        let (mut remarks, mut notes) = (Vec::new(), Vec::new());
        let less = |a: &[f64], b: &[f64]| each(a, b, |a, b| (a - b).max(0.0));
        let is_level = match (&self.global, &self.direct, &self.diffuse) {
            (Some(global), Some(direct), Some(diffuse)) => {
                let error =
                    each(global, &each(direct, diffuse, |a, b| a + b), |a, b| (a - b).abs());
                error.iter().sum::<f64>() < CLOSES_WITHIN * global.iter().sum::<f64>()
                    && direct.iter().any(|&beam| beam > 0.0)
            }
            (_, Some(direct), _) => {
                self.is_level.unwrap_or_else(|| is_always_within_level_limit(weather, direct))
            }
            _ => false,
        };
        notes.extend(is_level.then(|| say!("import-weather-direct-is-level")));
        let (global, (direct, diffuse)) = match (self.global, self.direct, self.diffuse) {
            (global, Some(level), Some(diffuse)) if is_level => {
                let global = global.unwrap_or_else(|| each(&level, &diffuse, |a, b| a + b));
                (global, facing_the_sun(weather, &level, &diffuse))
            }
            (Some(global), Some(direct), Some(diffuse)) => {
                remarks.extend(retime(weather, &global, &direct, &diffuse));
                let off_by = off_by(&weather.viewpoint().global(&direct, &diffuse), &global);
                let parts = match off_by {
                    // The check of the whole year names a wrong clock or place better.
                    _ if hours_after_noon(weather, &global).abs() > FROM_NOON_H => {
                        (direct, diffuse)
                    }
                    ..CLOSES_WITHIN => (direct, diffuse),
                    ..MENDABLE_WITHIN => {
                        remarks.push(Remark::DirectRebuilt {
                            off_by: (off_by * 100.0).round() / 100.0,
                        });
                        facing_the_sun(weather, &less(&global, &diffuse), &diffuse)
                    }
                    _ => {
                        return Err(say!(
                            "import-weather-does-not-close",
                            off_by = Figure::WholePercent(off_by)
                        ));
                    }
                };
                (global, parts)
            }
            (None, Some(direct), Some(diffuse)) => {
                (weather.viewpoint().global(&direct, &diffuse), (direct, diffuse))
            }
            (Some(global), None, Some(diffuse)) => {
                let parts = facing_the_sun(
                    weather,
                    &less(&global, &diffuse),
                    &each(&diffuse, &global, f64::min),
                );
                (global, parts)
            }
            (Some(global), Some(direct), None) => {
                let heights = sun_heights(weather, direct.len());
                let level = if is_level { direct } else { each(&direct, &heights, |a, b| a * b) };
                let parts = facing_the_sun(
                    weather,
                    &each(&level, &global, f64::min),
                    &less(&global, &level),
                );
                (global, parts)
            }
            (Some(global), None, None) => {
                remarks.push(Remark::SplitSunlight);
                let parts = weather.viewpoint().split(&global);
                (global, parts)
            }
            _ => return Err(say!("import-weather-sunlight-missing-most-rows")),
        };
        Ok(Closed { global, direct, diffuse, remarks, notes })
    }
}

/// Of the middle of the day's light.
fn hours_after_noon(weather: &SolarWeather, global: &[f64]) -> f64 {
    let (mut across, mut along) = (0.0, 0.0);
    for (step, light) in global.iter().enumerate() {
        let hour = (step * HOURS_IN_YEAR) as f64 / global.len() as f64;
        let after_noon = hour + weather.first_instant_h + weather.longitude_deg / 15.0 - 12.0;
        let (sin, cos) = (after_noon * 15.0).to_radians().sin_cos();
        (across, along) = (across + light * sin, along + light * cos);
    }
    across.atan2(along).to_degrees() / 15.0
}

/// Moves the sun if the three kinds of light clearly add up only at another time.
fn retime(
    weather: &mut SolarWeather,
    global: &[f64],
    direct: &[f64],
    diffuse: &[f64],
) -> Option<Remark> {
    let mismatch = |minutes: i8| {
        let moved = SolarWeather {
            first_instant_h: weather.first_instant_h + f64::from(minutes) / 60.0,
            ..weather.clone()
        };
        moved.viewpoint().mismatch(global, direct, diffuse)
    };
    let as_stamped = Some(mismatch(0)).filter(|&rms| rms > 8.0)?;
    let (least, minutes) = (-90..=90)
        .step_by(5)
        .map(|minutes| (mismatch(minutes), minutes))
        .min_by(|a, b| a.0.total_cmp(&b.0))?;
    (least < 5.0 && 3.0 * least < as_stamped).then(|| {
        weather.first_instant_h += f64::from(minutes) / 60.0;
        Remark::Retimed { minutes }
    })
}

/// Catches a wrong unit, a longitude of the wrong sign or a wrong time zone, any of which would
/// otherwise give a quietly wrong yield.
pub(crate) fn check(
    weather: &SolarWeather,
    global: &[f64],
    station_row: Option<usize>,
) -> Result<(), Message> {
    let annual = weather.annual_ghi_kwh_m2;
    if !(300.0..=3200.0).contains(&annual)
        || weather.dni_w_m2.mean() + weather.dhi_w_m2.mean() < annual / 8.76 / 2.0
    {
        return Err(say!(
            "import-weather-sunlight-file-not-plausible",
            kwh = Figure::Whole(annual)
        ));
    }
    let hours_off = hours_after_noon(weather, global).abs();
    match station_row {
        _ if hours_off <= FROM_NOON_H => Ok(()),
        Some(row) => Err(say!(
            "import-weather-row-sunlight-peaks-hours",
            row,
            hours = Figure::Whole(hours_off)
        )),
        None => {
            Err(say!("import-weather-sunlight-peaks-hours-from", hours = Figure::Whole(hours_off)))
        }
    }
}
