//! Places, and whole plants through their weather.

mod support;

use import::Atlas;
use import::Upload;
use model::{Answers, Project, StructureKind};
use reference_tests::Draft;
use simulation::Energy;
use std::sync::LazyLock;
use support::{assert_near, outside, plant};

static ATLAS: LazyLock<Atlas> = LazyLock::new(Atlas::bundled);

fn solar_at(place: &str) -> Draft {
    let answers = Answers::new(ATLAS.search(place).remove(0), jiff::civil::date(2027, 1, 1));
    let mut draft = Draft::from(Project::start(answers).unwrap());
    draft.at("plant.solar");
    draft
}

fn energy(draft: &Draft) -> Energy {
    simulation::energy(&draft.project().unwrap())
}

fn says(energy: &Energy, words: &str) -> bool {
    energy.notices.iter().any(|notice| notice.message.to_string().contains(words))
}

#[test]
fn towns_are_found_however_they_are_typed() {
    for (typed, found) in [
        ("stroud uk", "Stroud, England, United Kingdom"),
        ("Northfield, MN", "Northfield, Minnesota, United States"),
        ("northfield minnesota", "Northfield, Minnesota, United States"),
        ("Schonau im Schwarzwald", "Schönau im Schwarzwald, Baden-Württemberg, Germany"),
        ("TUEBINGEN", "Tübingen, Baden-Württemberg, Germany"),
        ("München", "München, Bayern, Germany"),
        ("Cologne", "Cologne, Nordrhein-Westfalen, Germany"),
        ("Sao Paulo", "São Paulo, Brazil"),
        ("lodz", "Łódź, Poland"),
        ("St Paul, Minnesota", "Saint Paul, Minnesota, United States"),
        ("London", "London, England, United Kingdom"),
        ("London, Ontario", "London, Ontario, Canada"),
        ("-37.34, 144.14", "Near Daylesford, Victoria, Australia"),
    ] {
        assert_eq!(ATLAS.search(typed)[0].name, found);
    }
    assert_eq!(ATLAS.search("Xyzzyville"), []);
    // There is an Iowa in Louisiana, but whoever types that means the state.
    assert_eq!(ATLAS.best_match("Iowa"), None);
    for town in ["Berlin", "New York", "Iowa, Louisiana", "Stroud"] {
        assert!(ATLAS.best_match(town).is_some(), "{town}");
    }
    assert_eq!(solar_at("Freiburg").project().unwrap().currency().0, "EUR");
    assert!(Atlas::read(b"not an atlas").is_none());
}

/// pvcz gives 2.72 kWh/m² a day in this cell, and Germany is 9.4% low. The bundle keeps it to a thirtieth.
#[test]
fn the_maps_level_reaches_the_project() {
    let file: serde_json::Value =
        serde_json::from_str(&solar_at("51.125, 9.125").project().unwrap().to_json()).unwrap();
    let months = file["plant"]["site"]["climate"]["sunlight_kwh_m2"].as_array().unwrap();
    assert_near(
        months.iter().map(|month| month.as_f64().unwrap()).sum::<f64>() / 365.0,
        2.72 / (1.0 - 0.094),
        1.0 / 60.0,
    );
}

/// An open rack that faces the equator, tilted at three quarters of the latitude.
#[test]
fn the_estimate_is_within_six_percent_of_real_years() {
    let Some(folder) = outside("files/solar") else { return };
    for (file, latitude, longitude) in [
        ("nsrdb_psm3_tmy_phoenix_az.csv", 33.45, -111.98),
        ("nsrdb_psm3_2017_30min_colorado.csv", 40.53, -108.54),
        ("epw_chicago_tmy3.epw", 41.98, -87.92),
        ("tmy3_greensboro_nc.csv", 36.10, -79.95),
        ("pvgis_tmy_kalkbult_za.csv", -30.132, 24.135),
        ("pvgis_tmy_45N_8E.csv", 45.0, 8.0),
        ("sam_csv_tmy2_fargo_nd.csv", 46.9, -96.8),
    ] {
        let mut draft = solar_at(&format!("{latitude}, {longitude}"));
        let estimate = energy(
            draft
                .choose("arrays.0.mount", "rack")
                .set("arrays.0.tilt_deg", 0.75 * f64::abs(latitude)),
        );
        let real = energy(draft.load("weather", &folder.join(file).to_string_lossy()).unwrap());
        eprintln!("{file}: {:+.1}%", 100.0 * (estimate.annual_kwh / real.annual_kwh - 1.0));
        assert_near(estimate.annual_kwh / real.annual_kwh, 1.0, 0.06);
        assert!(estimate.is_estimate && !real.is_estimate);
    }
}

#[test]
fn the_three_pvgis_forms_agree() {
    let Some(folder) = outside("files/solar") else { return };
    let [csv, json, epw] = ["csv", "json", "epw"].map(|ending| {
        let file = folder.join(format!("pvgis_tmy_45N_8E.{ending}"));
        energy(
            solar_at("45, 8")
                .set("arrays.0.azimuth_deg", 90.0)
                .load("weather", &file.to_string_lossy())
                .unwrap(),
        )
    });
    assert_eq!(csv.monthly_kwh, json.monthly_kwh);
    // The EPW rounds its wind to a tenth.
    assert_near(epw.annual_kwh / csv.annual_kwh, 1.0, 1e-4);
    // Rows are in UTC, and the sun is highest at 12:30 by the winter clock there.
    let level = energy(
        solar_at("45, 8")
            .load("weather", &folder.join("pvgis_tmy_45N_8E.csv").to_string_lossy())
            .unwrap(),
    );
    let middle: f64 = level.typical_days_kw[0]
        .iter()
        .zip(0..)
        .map(|(kw, hour)| kw * (f64::from(hour) + 0.5))
        .sum();
    assert_near(middle / level.typical_days_kw[0].iter().sum::<f64>(), 12.6, 0.5);
}

/// An hour's error, as from a logger left on summer time, must not move an east roof's output.
#[test]
fn a_wrong_time_zone_is_found_from_the_light_itself() {
    let Some(file) = outside("files/solar/sam_csv_tmy2_fargo_nd.csv") else { return };
    let text = std::fs::read_to_string(file).unwrap();
    let [right, wrong] = [text.clone(), text.replacen(",-6,", ",-5,", 1)].map(|text| {
        energy(
            solar_at("Fargo")
                .set("arrays.0.azimuth_deg", 90.0)
                .upload("weather", Upload::File("x".into(), text.into_bytes().into())),
        )
        .annual_kwh
    });
    assert_near(wrong / right, 1.0, 1e-6);
}

#[test]
fn typed_figures_replace_the_estimate() {
    assert_near(
        energy(solar_at("Stroud").open("basis", "per_kw").set("kwh_per_kw", 950.0)).annual_kwh,
        237_500.0,
        1e-6,
    );
    assert_near(
        energy(solar_at("Stroud").open("basis", "per_year").set("kwh", 200_000.0)).annual_kwh,
        200_000.0,
        1e-6,
    );
    let monthly = energy(
        solar_at("Stroud")
            .open("basis", "monthly_output")
            .type_in("kwh", "1,2,3,4,5,6,7,8,9,10,11,12"),
    );
    assert_eq!(monthly.monthly_kwh, std::array::from_fn(|month| month as f64 + 1.0));
    assert!(says(&monthly, "Check the figure"));
    // 250 kW under 1,080 kWh/m².
    let sunlight = energy(
        solar_at("Stroud")
            .open("basis", "monthly_sunlight")
            .type_in("kwh_per_m2", "25 40 80 120 150 160 160 135 100 60 30 20"),
    );
    assert_near(sunlight.losses[0].steps[0].kwh_left, 270_000.0, 1.0);
    assert!(
        solar_at("Stroud")
            .open("basis", "monthly_sunlight")
            .type_in("kwh_per_m2", "1 2 3")
            .project()
            .is_err()
    );
}

/// 9% for the map and 4% for the weather: √(81 + 16) = 9.849% in one year, and 9.088% over ten.
#[test]
fn the_estimates_range_sets_the_chances() {
    let found = energy(&solar_at("Stroud"));
    assert_near(found.range_kwh[0] / found.annual_kwh, 0.852, 1e-3);
    assert_near(found.one_year.p90 / found.annual_kwh, 1.0 - 1.2816 * 0.098_49, 1e-4);
    assert_near(found.ten_years.p99 / found.annual_kwh, 1.0 - 2.3263 * 0.090_88, 1e-4);
    let firmer = energy(solar_at("Miami").choose("weather", "miami"));
    assert_near(firmer.range_kwh[0] / firmer.annual_kwh, 1.0 - 1.6449 * 0.05, 1e-4);
}

#[test]
fn an_island_off_the_maps_says_that_its_figure_is_rough() {
    let project = solar_at("Port Louis, Mauritius").project().unwrap();
    let site = project.form().find("plant.site").unwrap().control.clone();
    let model::Control::Place { summary, .. } = site else { panic!("the site is not a place") };
    assert!(summary.unwrap().to_string().contains("coasts at the same latitude"));
    assert!(simulation::evaluate(&project, 0, &simulation::energy(&project)).is_ok());
}

#[test]
fn snow_takes_only_its_own_months_and_the_south_has_its_summer_in_january() {
    let clear = energy(&solar_at("Fargo"));
    let snowed = energy(solar_at("Fargo").type_in("snow", "100 0 0 0 0 0 0 0 0 0 0 0"));
    assert_eq!((snowed.monthly_kwh[0], &snowed.monthly_kwh[1..]), (0.0, &clear.monthly_kwh[1..]));
    let south = energy(&solar_at("Hobart"));
    assert!(south.monthly_kwh[0] > 1.5 * south.monthly_kwh[6] && south.notices.is_empty());
}

#[test]
fn the_best_tilt_beats_every_other_and_close_rows_lower_it() {
    let best = |draft: &mut Draft| {
        let project = draft.improve("arrays.0.tilt_deg").project().unwrap();
        let file: serde_json::Value = serde_json::from_str(&project.to_json()).unwrap();
        (
            file["plant"]["solar"]["arrays"][0]["tilt_deg"].as_f64().unwrap(),
            simulation::energy(&project).annual_kwh,
        )
    };
    let (on_a_roof, most) = best(&mut solar_at("Golden, CO"));
    for tilt in (0..=90).step_by(5) {
        assert!(
            energy(solar_at("Golden, CO").set("arrays.0.tilt_deg", tilt.into())).annual_kwh <= most
        );
    }
    assert!(
        best(
            solar_at("Golden, CO")
                .choose("arrays.0.mount", "rack")
                .set("arrays.0.mount.rack.ground_coverage", 0.7)
        )
        .0 < on_a_roof - 5.0
    );
}

fn file(text: String) -> Upload {
    Upload::File("file".into(), text.into_bytes().into())
}

/// Hourly speeds at 50 m from 1 January, by the day.
fn speeds(year: i16, days: i64, speed: impl Fn(i64) -> f64) -> Upload {
    let row = |hour| {
        format!(
            "{},{},270\n",
            jiff::civil::date(year, 1, 1).at(0, 0, 0, 0) + jiff::SignedDuration::from_hours(hour),
            speed(hour / 24)
        )
    };
    file("Time,Speed 50m,Direction 50m\n".to_owned() + &(0..days * 24).map(row).collect::<String>())
}

/// It makes 10 kW for each m/s, with a thrust coefficient of 0.8 and no losses.
fn turbine() -> Draft {
    let mut draft = plant(StructureKind::SoleOwner, 1.0, 1);
    draft
        .at("")
        .switch("plant.known_output", false)
        .open("plant.wind", "")
        .upload("turbine", file("Speed,Power,Ct\n0,0,0.8\n30,300,0.8".into()));
    draft.set("hub_height_m", 50.0).set("rotor_diameter_m", 100.0).clear("losses");
    draft
}

/// In 60 days the site averages 8 m/s and the station 5. Over two years the station averages
/// 5 × 60/730 + 4 × 670/730 = 4.0822.
#[test]
fn a_short_record_is_corrected_to_the_long_term() {
    let mut draft = turbine();
    let swing = |day: i64| if day % 2 == 0 { 1.0 } else { -1.0 };
    assert!(says(
        &energy(draft.upload("record", speeds(2022, 60, |day| 8.0 + swing(day)))),
        "only 60 days"
    ));
    let by_means = energy(
        draft
            .clone()
            .open("long_term", "station_means")
            .set("same_days_m_s", 5.0)
            .set("long_term_m_s", 4.0),
    );
    assert_near(by_means.wind_kwh, 64.0 * 8760.0, 0.01);
    let station =
        speeds(2021, 730, |day| if (365..425).contains(&day) { 5.0 - swing(day) } else { 4.0 });
    let by_record = energy(draft.open("long_term", "station_record").upload("record", station));
    assert_near(by_record.mean_hub_wind_m_s.unwrap(), 8.0 * 4.0822 / 5.0, 1e-3);
    assert!(says(&by_record, "Over 60 shared days, the two places have a correlation of 1.00"));
    assert!(says(&energy(draft.upload("record", speeds(2010, 400, |_| 4.0))), "days in common"));
}

/// Five rotors apart in a steady west wind, Jensen's deficit is 0.1745 for the second of two.
#[test]
fn a_plan_counts_wakes_and_the_search_removes_them() {
    let mut draft = turbine();
    assert!(says(
        &energy(draft.upload("record", speeds(2022, 365, |_| 8.0)).set("count", 2.0)),
        "not counted yet"
    ));
    let in_line = energy(draft.open("plan", "").set("wake_decay", 0.078));
    assert_near(in_line.wind_kwh / in_line.wind_gross_kwh, 1.0 - 0.1745 / 2.0, 1e-4);
    draft
        .set("boundary.1.north_m", 1200.0)
        .set("boundary.2.north_m", 1200.0)
        .add("homes")
        .set("east_m", 250.0)
        .set("north_m", 100.0);
    assert!(says(&energy(&draft), "Turbine 1 is 150 m from home 1, and needs 250."));
    let moved = energy(draft.at("plant.wind.plan").improve("turbines"));
    assert_near(moved.wind_kwh, 2.0 * 80.0 * 8760.0, 1.0);
    assert!(moved.notices.iter().all(|notice| notice.path != "plant.wind.plan"));
}

/// Output is in proportion to speed here, so 10% in speed and 5% otherwise make 11.18%.
#[test]
fn losses_multiply_and_the_speeds_error_carries_through() {
    let mut draft = turbine();
    draft.set("mean_speed_m_s", 5.0);
    for share in [0.1, 0.2] {
        draft.at("plant.wind").add("losses").set("share", share);
    }
    let found = energy(&draft);
    assert_near(found.wind_kwh, 50.0 * 8760.0 * 0.72, 5.0);
    assert_near(found.range_kwh[0] / found.wind_kwh, 1.0 - 1.6449 * 0.1118, 1e-3);
    assert_near(found.losses[0].steps.last().unwrap().kwh_left, found.annual_kwh, 1e-6);
}

#[test]
fn every_bundled_turbine_and_pattern_of_use_works() {
    let mut draft = turbine();
    let form = draft
        .at("")
        .switch("bills.host", true)
        .set("bills.host.yearly_kwh", 5000.0)
        .project()
        .unwrap()
        .form();
    for (path, count) in [("plant.wind.turbine", 55), ("bills.host.load", 5)] {
        let model::Control::Data { choices, .. } = &form.find(path).unwrap().control else {
            panic!()
        };
        assert_eq!(choices.len(), count);
        for choice in choices {
            let found = energy(draft.choose(path, choice.key));
            assert!(
                (0.05..0.8).contains(&(found.annual_kwh / found.capacity_kw / 8760.0))
                    && !says(&found, "far from this rating"),
                "{}",
                choice.label
            );
            assert_near(found.bills[0].load_kwh, 5000.0, 1e-6);
        }
    }
}
