//! The solar part of a plant.

use super::{Part, monthly, solar_checks, spread};
use energy_core::{
    Celsius, Degrees, Fraction, Hours, Kilowatts, MetresPerSecond, hours_of_month, pv,
};
use messages::text;
use model::Notice;
use model::file::plant::Plant;
use model::file::solar::{Array, Basis, Module, Mount, Solar};
use model::input::Position;

/// With no place given, an installer's figure is spread over the hours as it would be here.
const MID_LATITUDES: Position =
    Position { latitude_deg: 45.0, longitude_deg: 0.0, utc_offset_h: 0.0 };
/// Days in a changeable climate, for a place that the maps do not cover.
const USUAL_SPREAD: [f64; 5] = [0.45, 0.8, 1.05, 1.25, 1.45];

/// Runs some work on the solar weather. It also gets the standard hour that the year starts in.
pub(super) fn with_weather<T>(
    plant: &Plant,
    solar: Option<&Solar>,
    work: impl FnOnce(&pv::Weather, f64) -> T,
) -> T {
    let position = plant.position().unwrap_or(MID_LATITUDES);
    let climate = plant.site.as_ref().and_then(|site| site.climate.as_ref());
    let typed = match solar.map(|solar| &solar.basis) {
        Some(Basis::MonthlySunlight { kwh_per_m2 }) => kwh_per_m2.values(),
        Some(Basis::YearlySunlight { kwh_per_m2: Some(year) }) => {
            let with_sun = climate.filter(|climate| climate.yearly_sunlight() > 0.0);
            with_sun.map(|maps| {
                maps.sunlight_kwh_m2.map(|month| month * year.get() / maps.yearly_sunlight())
            })
        }
        _ => None,
    };
    if let Some(solar) = solar
        && let Some(weather) = solar.weather.as_ref().filter(|_| typed.is_none())
    {
        let zone = if position.is_near_meridian(weather.longitude_deg) {
            position.utc_offset_h
        } else {
            weather.utc_offset_h
        };
        return work(&weather.year(solar.albedo_from_weather), weather.first_hour(zone));
    }
    let viewpoint = pv::Viewpoint::builder()
        .latitude(Degrees(position.latitude_deg))
        .longitude(Degrees(position.longitude_deg))
        .first_instant(Hours(0.5 - position.utc_offset_h));
    let year = pv::Climate::builder()
        .viewpoint(viewpoint.build())
        .maybe_monthly_kwh_m2(typed.or(climate.map(|climate| climate.sunlight_kwh_m2)))
        .daily_spread(climate.map_or([USUAL_SPREAD; 12], |climate| climate.daily_spread))
        .monthly_temperature(
            climate.map_or([15.0; 12], |climate| climate.temperature_c).map(Celsius),
        )
        .mean_wind(MetresPerSecond(climate.map_or(2.0, |climate| climate.wind_m_s)));
    work(&year.build().hourly_year().weather(), 0.0)
}

pub(super) fn array(solar: &Solar, array: &Array) -> pv::Array {
    let [soiling, snow] =
        [&solar.soiling, &solar.snow].map(|loss| loss.values().unwrap_or_default());
    pv::Array::builder()
        .dc_capacity(Kilowatts(array.capacity_kw.get()))
        .mount(match array.mount {
            Mount::Roof => pv::Mount::Roof,
            Mount::Rack { ground_coverage } => {
                pv::Mount::Rack { ground_coverage: Fraction(ground_coverage.get()) }
            }
            Mount::Tracker { ground_coverage, rotation_limit_deg, backtracking } => {
                pv::Mount::Tracker {
                    ground_coverage: Fraction(ground_coverage.get()),
                    rotation_limit: Degrees(rotation_limit_deg.get()),
                    backtracks: backtracking,
                }
            }
        })
        .tilt(Degrees(array.tilt_deg.get()))
        .azimuth(Degrees(array.azimuth_deg.get()))
        .module(if solar.module == Module::Premium {
            pv::Module::PREMIUM
        } else {
            pv::Module::STANDARD
        })
        .dc_ac_ratio(solar.dc_ac_ratio.get())
        .inverter_efficiency(Fraction(solar.inverter_efficiency.get()))
        .system_losses(Fraction(solar.system_losses.get()))
        .albedo(Fraction(solar.albedo.get()))
        .covered(std::array::from_fn(|month| {
            Fraction(1.0 - (1.0 - soiling[month]) * (1.0 - snow[month]))
        }))
        .build()
}

pub(crate) fn simulate(plant: &Plant, solar: &Solar, notices: &mut Vec<Notice>) -> Part {
    let arrays: Vec<pv::Array> = solar.arrays.iter().map(|each| array(solar, each)).collect();
    let (found, first_hour) = with_weather(plant, Some(solar), |weather, first_hour| {
        (pv::simulate(weather, &arrays), first_hour)
    });
    let stages = found.stages;
    let mut hourly = found.hourly.into_kwh();
    let simulated = monthly(&hourly);
    let simulated_kwh: f64 = simulated.iter().sum();
    let in_proportion = |annual: f64| {
        simulated.map(|kwh| {
            if simulated_kwh > 0.0 { annual * kwh / simulated_kwh } else { annual / 12.0 }
        })
    };
    let months = match &solar.basis {
        Basis::PerKw { kwh_per_kw } => in_proportion(kwh_per_kw.get() * plant.solar_kw()),
        Basis::PerYear { kwh } => in_proportion(kwh.get() * solar.growth_by_additions()),
        Basis::MonthlyOutput { kwh } => kwh
            .values()
            .map_or(simulated, |months| months.map(|kwh| kwh * solar.growth_by_additions())),
        Basis::Weather | Basis::YearlySunlight { .. } | Basis::MonthlySunlight { .. } => simulated,
    };
    for (month, (wanted, had)) in
        months.into_iter().zip(simulated).enumerate().filter(|(_, (wanted, had))| wanted != had)
    {
        let hours = &mut hourly[hours_of_month(month)];
        let evenly = wanted / hours.len() as f64;
        hours
            .iter_mut()
            .for_each(|kwh| *kwh = if had > 0.0 { *kwh * wanted / had } else { evenly });
    }
    let annual = months.iter().sum();
    notices.extend(solar_checks::all(plant, solar, annual, simulated_kwh));
    let steps = [
        (text!("solar-sunlight-level-ground-panels"), stages.on_level_ground.0),
        (text!("solar-tilt-and-direction"), stages.on_the_panels.0),
        (text!("solar-shade-from-other-rows"), stages.after_row_shade.0),
        (text!("solar-extra-dirt-snow"), stages.after_dirt_and_snow.0),
        (text!("solar-reflection-lights-colour"), stages.through_the_glass.0),
        (text!("solar-heat-weak-light"), stages.from_the_cells.0),
        (text!("solar-system-losses"), stages.after_system_losses.0),
        (text!("solar-inverter"), stages.before_clipping.0),
        (text!("solar-above-inverters-rating"), simulated_kwh),
        (text!("solar-set-figure-entered"), annual),
    ];
    let is_simulated = plant.has_weather() || matches!(solar.basis, Basis::MonthlySunlight { .. });
    let steps =
        if is_simulated { &steps[..] } else { &[(text!("solar-the-figure-entered"), annual)] };
    Part {
        plant: "solar",
        hourly: plant.clock.shifted(&hourly, first_hour),
        monthly: months,
        steps: steps.iter().map(|&(cause, kwh)| (cause.into(), kwh)).collect(),
        spread: spread(annual, solar.uncertainty.get(), solar.variability.get()),
        degradation: solar.degradation.get(),
        is_estimate: solar.weather.is_none() || solar.basis != Basis::Weather,
        has_seasons: true,
    }
}
