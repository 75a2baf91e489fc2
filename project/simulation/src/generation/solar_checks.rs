//! What may be wrong with the solar inputs.

use messages::{Figure, say};
use model::file::plant::Plant;
use model::file::solar::{Basis, Solar};
use model::{Edit, Notice};

const FAR_FROM_THE_SITE_KM: f64 = 150.0;
/// An installer's figure this far from the simulation deserves a question.
const FAR_FROM_SIMULATED: f64 = 0.2;
const BASIS: &str = "plant.solar.basis";

pub(super) fn all(
    plant: &Plant,
    solar: &Solar,
    annual_kwh: f64,
    simulated_kwh: f64,
) -> Vec<Notice> {
    let mut notices = facing(plant, solar);
    notices.extend(basis(
        plant,
        solar,
        annual_kwh / plant.solar_kw(),
        simulated_kwh / plant.solar_kw(),
    ));
    if let Some((site, weather)) = plant.position().zip(solar.weather.as_ref()) {
        let kilometres = site.kilometres_to(weather.latitude_deg, weather.longitude_deg);
        if kilometres > FAR_FROM_THE_SITE_KM {
            let message =
                say!("solar-weather-from-km-away", kilometres = Figure::Whole(kilometres));
            let notice = Notice::warning("plant.solar.weather", message);
            notices.push(notice.remedy(
                say!("solar-use-estimate-place"),
                Edit::Choose(model::input::NO_FILE.into()),
            ));
        }
    }
    notices
}

fn facing(plant: &Plant, solar: &Solar) -> Vec<Notice> {
    let of_weather = solar.weather.as_ref().map(|weather| weather.latitude_deg);
    let latitude = of_weather.or(plant.position().map(|site| site.latitude_deg)).unwrap_or(0.0);
    let fixed = solar
        .arrays
        .iter()
        .enumerate()
        .filter(|(_, array)| !array.tracks() && array.tilt_deg.get() > 10.0);
    let towards_pole = fixed.filter(|(_, array)| {
        latitude.abs() > 20.0
            && array.azimuth_deg.get().to_radians().cos() * latitude.signum() > 0.7
    });
    let notice = |(index, _)| {
        let message = say!("solar-these-panels-face-away");
        let to_equator = Edit::Set(if latitude > 0.0 { 180 } else { 0 }.into());
        Notice::warning(format!("plant.solar.arrays.{index}.azimuth_deg"), message)
            .remedy(say!("solar-face-the-equator"), to_equator)
    };
    towards_pole.map(notice).collect()
}

fn basis(plant: &Plant, solar: &Solar, kwh_per_kw: f64, simulated_per_kw: f64) -> Option<Notice> {
    let unfilled = |path: &str| {
        let message = say!("solar-type-twelve-figures-until");
        let path = format!("{BASIS}.{path}");
        Some(if plant.has_weather() {
            Notice::warning(path, message)
        } else {
            Notice::error(path, message)
        })
    };
    match &solar.basis {
        Basis::Weather if !plant.has_weather() => {
            let notice = Notice::error(BASIS, say!("solar-no-weather-yet-choose"));
            Some(notice.remedy(say!("solar-use-figure-per-kw"), Edit::Choose("per_kw".into())))
        }
        Basis::YearlySunlight { .. } if plant.site.iter().all(|site| site.climate.is_none()) => {
            Some(Notice::error("plant.site", say!("solar-yearly-sunlight-needs-town")))
        }
        Basis::YearlySunlight { kwh_per_m2: None } => {
            let path = format!("{BASIS}.yearly_sunlight.kwh_per_m2");
            Some(Notice::warning(path, say!("solar-type-yearly-figure")))
        }
        Basis::MonthlySunlight { .. } if plant.position().is_none() => {
            Some(Notice::error("plant.site", say!("solar-monthly-sunlight-needs-place")))
        }
        Basis::MonthlySunlight { kwh_per_m2 } => {
            match kwh_per_m2.values().map(|months| months.iter().sum::<f64>()) {
                None => unfilled("monthly_sunlight.kwh_per_m2"),
                Some(year) => (!(500.0..=2900.0).contains(&year)).then(|| {
                    let message = say!("solar-these-come-kwh-m", kwh = Figure::Whole(year));
                    Notice::warning(format!("{BASIS}.monthly_sunlight.kwh_per_m2"), message)
                }),
            }
        }
        Basis::MonthlyOutput { kwh } if kwh.values().is_none() => unfilled("monthly_output.kwh"),
        _ if plant.has_weather()
            && (kwh_per_kw / simulated_per_kw - 1.0).abs() > FAR_FROM_SIMULATED =>
        {
            let [own, ours] = [kwh_per_kw, simulated_per_kw].map(Figure::Whole);
            let message = say!("solar-kwh-per-kw-but", kwh = own, ours);
            Some(Notice::warning(BASIS, message))
        }
        _ => None,
    }
}
