//! What the values themselves say: dials rise, exports follow the sun, light adds up and plants have ratings.

use crate::meters::{FORTNIGHT, dropped, hourly, project};
use crate::{assert_noted, assert_refused, read, table};
use import::{ANYWHERE, Refusal, Replies, Review};
use jiff::civil::DateTime;
use model::file::weather::SolarWeather;
use model::{Edit, FileKind, Project};

fn hours_in(at: DateTime) -> i32 {
    24 * i32::from(at.day_of_year() - 1) + i32::from(at.hour())
}

#[test]
fn a_dial_is_read_in_any_order_and_its_gap_is_spread() {
    let dial = |shown: fn(i32) -> Option<i32>| {
        table("Time,kWh", (FORTNIGHT, 60), |at| {
            shown(hours_in(at)).map_or(String::new(), |kwh| format!("{at},{kwh}"))
        })
    };
    let steady = dial(|hour| Some(5000 + 2 * hour));
    let mut newest_first: Vec<&str> = steady.lines().collect();
    newest_first[1..].reverse();
    let with_gap = dial(|hour| (!(50..150).contains(&hour)).then_some(5000 + 2 * hour));
    assert_noted(&read(FileKind::Load, &with_gap), &["over those 101 hours"]);
    for text in [
        newest_first.join("\n"),
        with_gap,
        dial(|hour| Some(if hour < 100 { 5000 + 2 * hour } else { 1000 + 2 * hour })),
        dial(|hour| Some(if hour < 100 { 5000 + 2 * hour } else { 90_000 + 2 * hour })),
        dial(|hour| Some(if (100..110).contains(&hour) { 0 } else { 5000 + 2 * hour })),
        dial(|hour| Some(5000 + 2 * if (100..150).contains(&hour) { 100 } else { hour })),
        hourly("Zeit,Zählerstand (kWh),Wandlerfaktor", |at| {
            format!("{},4", f64::from(hours_in(at)) / 2.0)
        }),
        dial(|hour| Some(if hour == 100 { 90_000 } else { 5000 + 2 * hour })),
    ] {
        let load = read(FileKind::Load, &text);
        assert_eq!([&load["peak_kw"], &load["year_kwh"]], [2.0, 17_520.0], "{:.80}", text);
    }
}

/// 1, 3, 5, 5, 3 and 1 kW from 09:00.
fn bell(hour: i8) -> f64 {
    [1.0, 3.0, 5.0, 5.0, 3.0, 1.0].get((hour - 9) as usize).copied().unwrap_or(0.0)
}

#[test]
fn a_nameless_column_that_takes_turns_with_imports_by_day_is_exports() {
    let text = hourly("Time,R1 (kWh),R2 (kWh)", |at| {
        format!("{},{}", bell(at.hour()), u8::from(bell(at.hour()) == 0.0))
    });
    let load = read(FileKind::Load, &text);
    assert_eq!([&load["total_kwh"], &load["exported_kwh"]], [14.0 * 18.0, 14.0 * 18.0]);

    let by_night = |hour: i8| bell((hour + 12) % 24) / 2.0;
    let imports_first = hourly("Time,R1 (kWh),R2 (kWh)", |at| {
        format!("{},{}", by_night(at.hour()), bell(at.hour()))
    });
    assert_eq!(read(FileKind::Load, &imports_first)["total_kwh"], 14.0 * 9.0);
    assert_noted(&load, &["“R1 (kWh)” was taken as exports"]);
}

fn review(project: &Project, text: &str) -> Result<Review, Refusal> {
    import::review(project, ANYWHERE, &dropped("", text), &Replies::default())
}

/// Output whose middle is at noon on a clock that is this many hours ahead.
fn output(heading: &str, ahead: fn(DateTime) -> i8) -> String {
    table(heading, (365, 60), |at| format!("{at},{}", bell((at.hour() - ahead(at)).rem_euclid(24))))
}

/// Chicago is near its zone's meridian, six hours behind UTC.
#[test]
fn solar_output_shows_its_clock() {
    let chicago = project()
        .edit("plant.site", &Edit::put(import::Atlas::bundled().search("Chicago").remove(0)))
        .unwrap();
    let times = |text: &str| {
        let project = review(&chicago, text).unwrap().project;
        format!(
            "{:?}",
            project.plant.known_output.as_ref().unwrap().hourly.as_ref().unwrap().0.times
        )
    };
    let heading = "Time,Production (kWh)";
    assert_eq!(times(&output(heading, |_| 0)), "Standard");
    assert_eq!(times(&output(heading, |_| 6)), "Utc");
    assert_eq!(times(&output(heading, |at| i8::from((3..11).contains(&at.month())))), "Clock");
    for text in [output(heading, |_| 12), output("Time (UTC),Production (kWh)", |_| 0)] {
        assert!(
            review(&chicago, &text).unwrap_err().message().to_string().contains("peak near noon")
        );
    }
}

#[test]
fn a_plant_cannot_exceed_its_rating() {
    let rated = |kw: i32| {
        let known = project().edit("plant.known_output", &Edit::Switch(true)).unwrap();
        known.edit("plant.known_output.capacity_kw", &Edit::Set(kw.into())).unwrap()
    };
    let text = output("Time,Production (kW)", |_| 0);
    let first_note = |kw| review(&rated(kw), &text).unwrap().notes[0].to_string();
    assert!(!first_note(5).contains("rated at"));
    assert!(first_note(3).contains("rated at 3 kW"));
    let titled = read(FileKind::Production, &format!("DC System Size (kW):,2\n\n{text}"));
    assert_eq!(titled["usable"], false);
}

/// A clear year at 45°N 0°E with a beam of 700 W/m² and 60 of diffuse light. `cells` has them and the cosine of the zenith.
fn sky(headings: &str, cells: fn(f64, f64, f64) -> String) -> String {
    let place =
        SolarWeather { latitude_deg: 45.0, first_instant_h: 0.5, ..SolarWeather::default() };
    let heights = place.viewpoint().global(&[1.0; 8760], &[0.0; 8760]);
    table(&format!("Latitude,45,Longitude,0\nStart,{headings}"), (365, 60), |at| {
        let height = heights[hours_in(at) as usize];
        let [beam, diffuse] = if height > 0.05 { [700.0, 60.0] } else { [0.0; 2] };
        format!("{at},{}", cells(beam, diffuse, height))
    })
}

#[test]
fn direct_diffuse_and_global_light_must_close() {
    let beam = |text: &str| read(FileKind::Weather, text)["annual_dni_kwh_m2"].as_f64().unwrap();
    let right = beam(&sky("GHI,DNI,DHI", |b, d, h| format!("{:.2},{b},{d}", b * h + d)));
    let too_low = sky("GHI,DNI,DHI", |b, d, h| format!("{:.2},{},{d}", b * h + d, 0.85 * b));
    assert_noted(&read(FileKind::Weather, &too_low), &["worked out from the other two"]);
    for text in [
        sky("Global,Direct,Diffuse", |b, d, h| format!("{:.2},{:.2},{d}", b * h + d, b * h)),
        sky("Direktstrahlung,Diffusstrahlung", |b, d, h| format!("{:.2},{d}", b * h)),
        sky("Beam,Diffuse", |b, d, _| format!("{b},{d}")),
        sky("GHI,DHI", |b, d, h| format!("{:.2},{d}", b * h + d)),
        too_low,
    ] {
        assert!((beam(&text) / right - 1.0).abs() < 0.001, "{:.80}", text);
    }
    let swapped = sky("GHI,DNI,DHI", |b, d, h| format!("{:.2},{d},{b}", b * h + d));
    assert_refused(FileKind::Weather, &swapped, &["miss the global light"]);
}
