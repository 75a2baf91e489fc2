//! Runs the plant through its weather.

use crate::file::plant::{Module, Mount, PLACEHOLDER_WIND, Plant, Solar, Wind};
use crate::file::resource::{Level, SolarWeather};
use crate::message::say;
use crate::{Figure, Notice, Project};
use energy_core::{
    Celsius, Degrees, Fraction, HourlyOutput, Hours, Kilowatts, Metres, MetresPerSecond, pv, wind,
};
use serde::Serialize;

/// SAM refuses to stretch a wind record further than this.
const FARTHEST_FROM_HUB_M: f64 = 35.0;

/// The plant's output in an ordinary first year.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Energy {
    pub capacity_kw: f64,
    pub annual_kwh: f64,
    pub solar_kwh: f64,
    pub wind_kwh: f64,
    /// Before the wind plant's losses.
    pub wind_gross_kwh: f64,
    pub mean_hub_wind_m_s: Option<f64>,
    /// Known only when every part of the plant is simulated by the hour.
    pub monthly_kwh: Option<[f64; 12]>,
    /// Some of it rests on a yearly figure or a mean speed rather than on hourly weather.
    pub is_estimate: bool,
    pub notices: Vec<Notice>,
    #[serde(skip)]
    plant: Plant,
}

impl Project {
    pub fn energy(&self) -> Energy {
        let plant = &self.0.plant;
        let solar = plant.solar.as_ref().map(|solar| solar_output(solar, plant.solar_kw()));
        let wind = plant.wind.as_ref().and_then(|wind| Some((wind, wind_yield(wind)?)));
        let wind_gross_kwh =
            wind.as_ref().map_or(0.0, |(wind, each)| each.gross.0 * wind.count.get());
        let wind_net = wind.as_ref().map(|(wind, each)| {
            Output::scaled(
                each.gross.0,
                each.hourly.as_ref(),
                wind.count.get() * (1.0 - wind.losses.get()),
            )
        });
        let known = plant
            .known_output
            .as_ref()
            .map(|known| Output::scaled(known.first_year_kwh.get(), None, 1.0));
        let parts = || [solar, wind_net, known].into_iter().flatten();
        let add = |total: [f64; 12], part: Output| {
            part.monthly.map(|months| std::array::from_fn(|month| total[month] + months[month]))
        };
        Energy {
            capacity_kw: plant.capacity_kw(),
            annual_kwh: parts().fold(0.0, |total, part| total + part.annual),
            solar_kwh: solar.map_or(0.0, |part| part.annual),
            wind_kwh: wind_net.map_or(0.0, |part| part.annual),
            wind_gross_kwh,
            mean_hub_wind_m_s: wind.map(|(_, each)| each.mean_hub_speed.0),
            monthly_kwh: parts().try_fold([0.0; 12], add),
            is_estimate: [solar, wind_net].iter().flatten().any(|part| part.monthly.is_none()),
            notices: notices(plant),
            plant: plant.clone(),
        }
    }
}

impl Energy {
    /// Whether the project's plant is the one that was simulated.
    pub fn is_for(&self, project: &Project) -> bool {
        self.plant == project.0.plant
    }

    /// kWh by year, with each part ageing at its own rate. Year 0 has none.
    pub(crate) fn by_year(&self, years: usize) -> Vec<f64> {
        let plant = &self.plant;
        let parts = [
            plant.solar.as_ref().map(|solar| (self.solar_kwh, solar.degradation.get())),
            plant.wind.as_ref().map(|wind| (self.wind_kwh, wind.degradation.get())),
            plant
                .known_output
                .as_ref()
                .map(|known| (known.first_year_kwh.get(), known.degradation.get())),
        ];
        let in_year = |year: usize| -> f64 {
            let aged: f64 = parts
                .iter()
                .flatten()
                .map(|(kwh, loss)| kwh * (1.0 - loss).powi(year as i32 - 1))
                .sum();
            let unusual = plant.unusual_years.iter().filter(|unusual| unusual.year.whole() == year);
            unusual.fold(aged, |kwh, unusual| kwh * unusual.output.get())
        };
        [0.0].into_iter().chain((1..=years).map(in_year)).collect()
    }
}

#[derive(Clone, Copy)]
struct Output {
    annual: f64,
    monthly: Option<[f64; 12]>,
}

impl Output {
    fn scaled(annual: f64, hourly: Option<&HourlyOutput>, factor: f64) -> Self {
        Self {
            annual: annual * factor,
            monthly: hourly.map(|hourly| hourly.monthly().map(|kwh| kwh.0 * factor)),
        }
    }
}

fn solar_output(solar: &Solar, capacity_kw: f64) -> Output {
    let Some(weather) = &solar.weather else {
        return Output::scaled(solar.estimate_kwh_per_kw.get(), None, capacity_kw);
    };
    let arrays = solar.arrays.iter().map(|array| {
        pv::Array::builder()
            .dc_capacity(Kilowatts(array.capacity_kw.get()))
            .mount(match array.mount {
                Mount::Roof => pv::Mount::Roof,
                Mount::Rack { ground_coverage } => {
                    pv::Mount::Rack { ground_coverage: Fraction(ground_coverage.get()) }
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
            .build()
    });
    let hourly = pv::simulate(&pv_weather(weather), &arrays.collect::<Vec<_>>());
    Output::scaled(hourly.annual().0, Some(&hourly), 1.0)
}

fn pv_weather(weather: &SolarWeather) -> pv::Weather<'_> {
    pv::Weather::builder()
        .latitude(Degrees(weather.latitude_deg))
        .longitude(Degrees(weather.longitude_deg))
        .elevation(Metres(weather.elevation_m))
        .first_instant(Hours(weather.first_instant_h))
        .direct_normal_w_m2(weather.dni_w_m2.values())
        .diffuse_horizontal_w_m2(weather.dhi_w_m2.values())
        .air_celsius(weather.temperature_c.values())
        .wind_m_s(weather.wind_m_s.values())
        .build()
}

/// None only for a curve or record that the project's checks have already refused.
fn wind_yield(wind: &Wind) -> Option<wind::Yield> {
    let curve = wind.turbine.power_curve().ok()?;
    let turbine = wind::Turbine::builder()
        .curve(&curve)
        .hub_height(Metres(wind.hub_height_m.get()))
        .shear(wind.shear.get())
        .build();
    let Some(record) = &wind.record else {
        let climate = wind::Climate::builder()
            .mean_speed(MetresPerSecond(wind.mean_speed_m_s.get()))
            .measured_at(Metres(wind.mean_speed_height_m.get()))
            .shape(wind.weibull_k.get())
            .elevation(Metres(wind.elevation_m.get()))
            .mean_temperature(Celsius(wind.mean_temperature_c.get()));
        return Some(climate.build().annual_yield(&turbine));
    };
    fn levels(levels: &[Level]) -> Vec<wind::Level<'_>> {
        levels
            .iter()
            .map(|level| {
                wind::Level::builder()
                    .height(Metres(level.height_m))
                    .values(level.values.values())
                    .build()
            })
            .collect()
    }
    wind::simulate(
        &turbine,
        &levels(&record.speed_m_s),
        &levels(&record.temperature_c),
        &levels(&record.pressure_pa),
    )
}

fn notices(plant: &Plant) -> Vec<Notice> {
    let mut notices = Vec::new();
    if let Some(solar) = &plant.solar {
        let latitude = solar.weather.as_ref().map_or(0.0, |weather| weather.latitude_deg);
        for (index, array) in solar.arrays.iter().enumerate() {
            let towards_pole = array.azimuth_deg.get().to_radians().cos() * latitude.signum() > 0.7;
            if towards_pole && latitude.abs() > 20.0 && array.tilt_deg.get() > 10.0 {
                let message = say!(
                    "These panels face away from the midday sun. North is 0° and south is 180°."
                );
                let to_equator = if latitude > 0.0 { 180 } else { 0 };
                let notice =
                    Notice::warning(format!("plant.solar.arrays.{index}.azimuth_deg"), message);
                notices.push(
                    notice.remedy(say!("Face the equator"), crate::Edit::Set(to_equator.into())),
                );
            }
        }
    }
    if let Some(wind) = &plant.wind {
        if let Some(record) = &wind.record {
            let distances = record
                .speed_m_s
                .iter()
                .map(|level| (level.height_m - wind.hub_height_m.get()).abs());
            let nearest = distances.fold(f64::INFINITY, f64::min);
            if nearest > FARTHEST_FROM_HUB_M {
                let message = say!(
                    "The hub is {} m from the nearest height in the wind file, so its wind is a rough guess. Use a file measured nearer the hub.",
                    Figure::Whole(nearest)
                );
                notices.push(Notice::warning("plant.wind.hub_height_m", message));
            }
        }
        if wind.record.is_none()
            && (wind.mean_speed_m_s.get(), wind.mean_speed_height_m.get()) == PLACEHOLDER_WIND
        {
            let message = say!(
                "The wind speed is still our placeholder, and the results depend on it more than on anything else. Enter your site's."
            );
            notices.push(Notice::warning("plant.wind.mean_speed_m_s", message));
        }
        if !(0.6..=1.6).contains(&(wind.turbine.peak_kw() / wind.rated_kw.get())) {
            let message = say!(
                "The power curve peaks at {} kW, far from this rating. Output follows the curve and costs follow the rating, so choose a turbine of the size you mean.",
                Figure::Whole(wind.turbine.peak_kw())
            );
            notices.push(Notice::warning("plant.wind.rated_kw", message));
        }
    }
    notices
}
