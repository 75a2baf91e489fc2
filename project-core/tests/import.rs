//! The importers, on small made-up files and on real ones where those are at hand.

use project_core::{FileKind, inspect};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

const DAYS: [usize; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

fn read(kind: FileKind, text: &str) -> Value {
    inspect(kind, text.as_bytes()).unwrap()
}

#[track_caller]
fn assert_refused(kind: FileKind, text: &str, words: &[&str]) {
    let message = inspect(kind, text.as_bytes()).unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "{message}");
}

/// 400 W/m² from 08:00 to 16:00 every day, which is 1,168 kWh/m² a year.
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

fn epw(leap: bool) -> String {
    let rows = year(leap, |month, day, hour, sun| {
        format!(
            "2020,{month},{day},{hour},60,?,10.5,0,0,99000,0,0,0,{sun},{sun},{},0,0,0,0,180,3.5",
            sun / 4
        )
    });
    format!(
        "LOCATION,Testville,,,,1,45.5,-75.0,-5.0,100\nCOMMENTS 1,none\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n{rows}"
    )
}

fn tmy3(stamp: fn(usize, usize, usize) -> String) -> String {
    let rows = year(false, |month, day, hour, sun| {
        format!("{},{sun},1,{sun},{},10.5,3.5", stamp(month, day, hour), sun / 4)
    });
    format!(
        "1,\"Testville\",NY,-5.0,45.5,-75.0,100\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI source,DNI (W/m^2),DHI (W/m^2),Dry-bulb (C),Wspd (m/s)\n{rows}"
    )
}

fn as_german_spreadsheet(text: &str) -> String {
    text.replace(',', ";").replace('.', ",").replace('\n', "\r\n")
}

#[test]
fn weather_reads_the_same_in_every_form() {
    let expected = json!({
        "name": "Testville", "latitude_deg": 45.5, "longitude_deg": -75.0, "elevation_m": 100.0, "first_instant_h": 5.5,
        "hours": 8760, "filled_hours": 0, "annual_ghi_kwh_m2": 1168.0, "annual_dni_kwh_m2": 1168.0, "annual_dhi_kwh_m2": 292.0,
        "mean_temperature_c": 10.5, "mean_wind_m_s": 3.5,
    });
    for text in [
        epw(false),
        epw(true),
        as_german_spreadsheet(&epw(false)),
        tmy3(|month, day, hour| format!("{month:02}/{day:02}/1988,{hour:02}:00")),
        tmy3(|month, day, hour| format!("{day}/{month}/88,{hour}:00:00")),
        tmy3(|month, day, hour| format!("1988-{month}-{day},{}:00 PM", (hour + 11) % 12 + 1)),
    ] {
        assert_eq!(read(FileKind::Weather, &text), expected);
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
    let (kind, good) = (FileKind::Weather, epw(false));
    assert_refused(
        kind,
        &good.replacen("2020,1,2,3,", "2020,1,2,4,", 1),
        &["Row 30", "hour 3 of day 2 of month 1"],
    );
    assert_refused(kind, &good.replacen(",10.5,", ",warm,", 1), &["Row 4", "temperature", "warm"]);
    assert_refused(kind, &good.replacen(",10.5,", ",283.6,", 1), &["Row 4", "283.6", "°C"]);
    assert_refused(kind, &good.replace(",3.5\n", ",999\n"), &["Row 4", "wind speed is missing"]);
    assert_refused(kind, &good.replace("-75.0", "75.0"), &["Row 1", "west is negative"]);
    assert_refused(
        kind,
        &good.lines().take(103).collect::<Vec<_>>().join("\n"),
        &["100 rows", "8760"],
    );
    assert_refused(kind, "Name,Amount\nA,1", &["not a TMY3 or EPW"]);
    assert_refused(kind, " \n", &["empty"]);
    assert_refused(kind, "PK\x03\x04", &["zip"]);
}

fn srw() -> String {
    format!(
        "1,site\nnotes\nSpeed,Pressure,Direction,Temperature\nmph,atm,deg,K\n80,80,80,2\n{}",
        "10.0,0.9,270,283.15\n".repeat(8760)
    )
}

#[test]
fn wind_files_are_converted_to_si() {
    for text in [srw(), as_german_spreadsheet(&srw())] {
        let wind = read(FileKind::Wind, &text);
        assert_eq!(wind["speed_m_s"], json!([{ "height_m": 80.0, "mean": 4.47 }]));
        assert_eq!(wind["temperature_c"], json!([{ "height_m": 2.0, "mean": 10.0 }]));
        assert_eq!(wind["pressure_pa"][0]["mean"], 91193.0);
    }
    assert_refused(FileKind::Wind, &srw().replace("mph", "furlongs"), &["Row 4", "furlongs"]);
}

#[test]
fn power_curves() {
    for text in [
        "Wind Speed [m/s],Power [kW],Cp\n3,0,0\n10,1500.5,0.4\n,,\n",
        "Power (W);Speed (km/h)\n0;10,8\n1500500;36",
        "3\t0\n10\t1500.5",
    ] {
        assert_eq!(
            read(FileKind::Curve, text)["curve"],
            json!([[3.0, 0.0], [10.0, 1500.5]]),
            "{text}"
        );
    }
    assert_refused(FileKind::Curve, "Speed,Power\n5,1\n\n4,2", &["Row 4", "Sort"]);
    assert_refused(FileKind::Curve, "Speed,Power\n5,1\n6,1500000", &["Row 3", "unit"]);
}

const REGISTER: &str = "Name,Amount\nZoë Müller,1250.5\nA Smith,300\nA Smith,300\n";

#[test]
fn registers_read_the_same_however_they_were_kept() {
    let expected = read(FileKind::Members, REGISTER);
    assert_eq!((&expected["count"], &expected["total_amount"]), (&json!(3), &json!(1850.5)));
    for text in [
        "Share register 2027\n\nNAME;Betrag\nZoë Müller;1.250,50 €\n;\nA Smith;300\nA Smith;300,00\nSumme;1.850,50",
        "Town,First name,Surname,Shares (£)\nX,Zoë,Müller,\"£1,250.50\"\nX,A,Smith,£300\nX, A , Smith ,300",
        "Member\tShares\tPrice per share\rZoë Müller\t2501\t0.5\rA Smith\t600\t0.5\rA Smith\t3\t100",
        "Zoë Müller,1250.5\nA Smith,300\nA Smith,300",
    ] {
        assert_eq!(read(FileKind::Members, text), expected, "{text}");
    }
    let latin: Vec<u8> = REGISTER.chars().map(|c| c as u8).collect();
    let utf16: Vec<u8> = REGISTER.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let pounds = "Name,Amount\nZoë Müller,£1250.5\nA Smith,£300\nA Smith,£300"
        .chars()
        .map(|c| c as u8)
        .collect();
    for bytes in [pounds, latin, utf16, [b"\xEF\xBB\xBF", REGISTER.as_bytes()].concat()] {
        assert_eq!(inspect(FileKind::Members, &bytes).unwrap(), expected);
    }
}

#[test]
fn bad_rows_are_all_listed_and_none_is_dropped() {
    let kind = FileKind::Members;
    assert_refused(
        kind,
        "Name,Amount\nA,lots\nB,5\n,7\nC,-1\nD,",
        &["Row 2", "lots", "Row 4", "Row 5", "Row 6"],
    );
    assert_refused(kind, "Name,Amount\nA,1,250", &["Row 2", "more cells than headings"]);
    assert_refused(kind, "Name;Amount\nA;1.250", &["1.250", "thousands"]);
    assert_refused(kind, "Name,Amount\nA,1.250", &["1.250", "thousands"]);
    assert_refused(kind, "Name,Amount\nA,5\nTotal,6", &["Row 3", "add up to 5"]);
    assert_refused(kind, "Who,What\nA,B", &["headings"]);
    assert_refused(kind, "Name,Amount\nZo\u{fffd},5", &["Row 2", "cannot be read"]);
}

/// Sums from the notes that come with the files.
#[test]
fn real_files_give_their_check_sums() {
    let folder =
        std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/reference/files");
    if !folder.exists() {
        return eprintln!("SKIPPED: {} is absent", folder.display());
    }
    for (kind, file, pointer, expected, tolerance) in [
        (FileKind::Weather, "solar/tmy3_greensboro_nc.csv", "/annual_ghi_kwh_m2", 1566.2, 0.051),
        (FileKind::Weather, "solar/epw_chicago_tmy3.epw", "/annual_dni_kwh_m2", 1294.3, 0.051),
        (FileKind::Weather, "solar/pvgis_tmy_45N_8E.epw", "/annual_dhi_kwh_m2", 570.9, 0.051),
        (FileKind::Weather, "solar/pvgis_tmy_45N_8E.epw", "/first_instant_h", 0.1761, 1e-9),
        (FileKind::Wind, "wind/srw_wyoming_flat.srw", "/speed_m_s/3/mean", 11.031, 0.0),
        (FileKind::Wind, "wind/srw_wtk_amarillo_tx_2012.srw", "/speed_m_s/0/mean", 8.230, 0.0),
        (FileKind::Curve, "turbines/EWT_DW54_900kW_54.csv", "/points", 23.0, 0.0),
        (FileKind::Curve, "turbines/BergeyExcel10_8.9kW_7.csv", "/max_kw", 12.555, 0.0),
    ] {
        let found = inspect(kind, &std::fs::read(folder.join(file)).unwrap()).unwrap();
        let got = found.pointer(pointer).unwrap().as_f64().unwrap();
        assert!((got - expected).abs() <= tolerance, "{file} {pointer}: {got}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn damaged_files_are_read_or_refused_with_a_reason(
        which in 0..4usize,
        damage in prop::collection::vec((0..400usize, prop::sample::select(b",;\n\"-.e90 \t\0\xE9\xFF".to_vec())), 1..6),
    ) {
        let (kind, text) = match which {
            0 => (FileKind::Weather, epw(false)),
            1 => (FileKind::Wind, srw()),
            2 => (FileKind::Curve, "Speed,Power\n3,0\n5,20.5\n10,100\n".into()),
            _ => (FileKind::Members, REGISTER.into()),
        };
        let (length, mut bytes) = (text.len(), text.into_bytes());
        damage.into_iter().for_each(|(at, byte)| bytes[at % length] = byte);
        match inspect(kind, &bytes) {
            Ok(found) => prop_assert!(found.as_object().unwrap().values().all(|value| !value.is_null()), "{}", found),
            Err(message) => prop_assert!(message.to_string().ends_with('.'), "{}", message),
        }
    }
}
