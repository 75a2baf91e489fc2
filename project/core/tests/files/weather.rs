use crate::{as_german_spreadsheet, assert_noted, assert_refused, read, table};
use model::FileKind;
use serde_json::json;

const DAYS: [usize; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/// 400 W/m² from 08:00 to 16:00 every day, which is 1,168 kWh/m² a year. At 45°N about 52% of a beam reaches level ground.
fn year(leap: bool, row: impl Fn(usize, usize, usize, usize) -> String) -> String {
    let days = (1..=12).flat_map(|month| {
        (1..=DAYS[month - 1] + usize::from(leap && month == 2)).map(move |day| (month, day))
    });
    days.flat_map(|date| (1..=24).map(move |hour| (date, hour)))
        .map(|((month, day), hour)| {
            row(month, day, hour, if (9..=16).contains(&hour) { 400 } else { 0 }) + "\n"
        })
        .collect()
}

pub(crate) fn epw(leap: bool) -> String {
    let rows = year(leap, |month, day, hour, sun| {
        format!(
            "2020,{month},{day},{hour},60,?,10.5,0,0,99000,0,0,0,{sun},{sun},{},0,0,0,0,180,3.5",
            sun * 12 / 25
        )
    });
    format!(
        "LOCATION,Testville,,,,1,45.5,-75.0,-5.0,100\nCOMMENTS 1,none\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n{rows}"
    )
}

fn tmy3(stamp: fn(usize, usize, usize) -> String) -> String {
    let rows = year(false, |month, day, hour, sun| {
        format!("{},{sun},1,{sun},{},10.5,3.5", stamp(month, day, hour), sun * 12 / 25)
    });
    format!(
        "1,\"Testville\",NY,-5.0,45.5,-75.0,100\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI source,DNI (W/m^2),DHI (W/m^2),Dry-bulb (C),Wspd (m/s)\n{rows}"
    )
}

#[test]
fn weather_reads_the_same_in_every_form() {
    let expected = json!({
        "name": "Testville", "latitude_deg": 45.5, "longitude_deg": -75.0, "elevation_m": 100.0, "first_instant_h": 5.5,
         "annual_ghi_kwh_m2": 1168.0, "annual_dni_kwh_m2": 1168.0, "annual_dhi_kwh_m2": 560.64,
        "mean_temperature_c": 10.5, "mean_wind_m_s": 3.5,
    });
    for text in [
        epw(false),
        epw(true),
        as_german_spreadsheet(&epw(false)),
        tmy3(|month, day, hour| format!("{month:02}/{day:02}/1988,{hour:02}:00")),
        tmy3(|month, day, hour| format!("{day}/{month}/88,{hour}:00:00")),
        tmy3(|month, day, hour| {
            let half = if (12..24).contains(&hour) { "PM" } else { "AM" };
            format!("1988-{month}-{day},{}:00 {half}", (hour + 11) % 12 + 1)
        }),
    ] {
        let found = read(FileKind::Weather, &text);
        assert_eq!(found["filled_hours"], 0, "{}", &text[..200]);
        expected
            .as_object()
            .unwrap()
            .iter()
            .for_each(|(key, value)| assert_eq!(&found[key], value, "{key}"));
    }
}

#[test]
fn a_missing_reading_is_filled_and_counted() {
    let weather = read(FileKind::Weather, &epw(false).replacen(",400,400,", ",9999,9999,", 3));
    assert_eq!(
        (&weather["filled_hours"], &weather["annual_dni_kwh_m2"]),
        (&json!(3), &json!(1168.0))
    );
}

#[test]
fn bad_weather_is_refused_with_its_place() {
    let kind = FileKind::Weather;
    let good = epw(false);
    assert_refused(
        kind,
        &good.replacen("2020,1,2,3,", "2020,1,42,3,", 1),
        &["Row 30", "not a date"],
    );
    assert_refused(kind, &good.replacen(",10.5,", ",warm,", 1), &["Row 4", "temperature", "warm"]);
    assert_refused(kind, &good.replace(",10.5,", ",283.6,"), &["Row 4", "283.6", "°C"]);
    assert_refused(
        kind,
        &good.replacen(",400,400,", ",9999,9999,", 500),
        &["Row 12", "sunlight is missing"],
    );
    assert_refused(kind, &good.replace("-75.0", "75.0"), &["Row 1", "west is negative"]);
    assert_refused(
        kind,
        &good.lines().take(103).collect::<Vec<_>>().join("\n"),
        &["Row 103", "100 rows", "8760"],
    );
    assert_refused(kind, "Name,Amount\nA,1", &["No sunlight", "TMY3"]);
    assert_refused(kind, " \n", &["empty"]);
    assert_refused(kind, "PK\x03\x04", &["workbook"]);
}

#[test]
fn a_lone_spike_and_a_repeated_hour_are_mended_and_named() {
    let text =
        epw(false).replacen(",10.5,", ",283.6,", 1).replacen("2020,1,2,3,", "2020,1,2,4,", 1);
    let weather = read(FileKind::Weather, &text);
    assert_noted(
        &weather,
        &["temperature that were left out: 1, the first in row 4", "averaged: 1", "other days: 2"],
    );
    assert_eq!(weather["mean_temperature_c"], 10.5);
}

/// A day's light, lasting from 08:00 to 16:00 at a longitude of 75°W.
fn light(utc_hour: i8) -> i32 {
    if (13..21).contains(&utc_hour) { 400 } else { 0 }
}

#[test]
fn each_format_places_the_sun_by_its_own_rule() {
    let sam = |zone: i8, minute: &str, step| {
        let heading = format!(
            "Source,Latitude,Longitude,Time Zone,Elevation\nX,45.5,-75,{zone},100\nYear,Month,Day,Hour{minute},GHI,DNI,DHI,Tdry,Wspd"
        );
        table(&heading, (365, step), |at| {
            let minute =
                if minute.is_empty() { String::new() } else { format!(",{}", at.minute()) };
            let sun = light(at.hour() - zone);

            let diffuse = sun * 12 / 25;
            format!(
                "{},{},{},{}{minute},{sun},{sun},{diffuse},10,3",
                1960 + i16::from(at.month() % 5),
                at.month(),
                at.day(),
                at.hour()
            )
        })
    };
    let pvgis = "Latitude (decimal degrees): 45.5\nLongitude (decimal degrees): -75\nIrradiance Time Offset (h): 0.25\nmonth,year\n1,2018\ntime(UTC),T2m,G(h),Gb(n),Gd(h),WS10m";
    let pvgis = table(pvgis, (365, 60), |at| {
        format!(
            "{},10,{1},{1},{2},3",
            at.strftime("%Y%m%d:%H%M"),
            light(at.hour()),
            light(at.hour()) * 11 / 20
        )
    });
    for (text, first_instant) in [
        (sam(-5, "", 60), 5.5),
        (sam(0, "", 60), 0.5),
        (sam(-5, ",Minute", 30), 5.0),
        (sam(-5, ",Minute", 15), 5.125),
        (as_german_spreadsheet(&pvgis), 0.25),
        (pvgis, 0.25),
    ] {
        let weather = read(FileKind::Weather, &text);
        assert_eq!(
            [&weather["first_instant_h"], &weather["annual_ghi_kwh_m2"]],
            [first_instant, 1168.0],
            "{}",
            &text[..200]
        );
    }
}

#[test]
fn global_light_alone_is_enough() {
    let weather = read(
        FileKind::Weather,
        &table("Latitude,45.5,Longitude,-75\nTime (UTC) start,GHI (kW/m2)", (365, 60), |at| {
            format!("{at},{}", f64::from(light(at.hour())) / 1000.0)
        }),
    );
    assert_eq!(weather["annual_ghi_kwh_m2"], 1168.0);
    assert_noted(&weather, &["estimated from the total", "15 °C is assumed"]);
}
