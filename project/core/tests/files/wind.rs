use crate::{as_german_spreadsheet, assert_noted, assert_refused, read, table};
use model::FileKind;
use serde_json::json;

pub(crate) fn srw() -> String {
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
        assert_eq!(wind["pressure_pa"][0]["mean"], 91192.5);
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

/// 4 and 8 m/s in turn, at -5 °C. The anemometer sticks for 2 January, and 5 January is lost.
fn mast(days: i64) -> String {
    table("Timestamp,Spd50mN,Spd50mNStd,Dir48m,T2m", (days, 10), |at| {
        match (at.month(), at.day()) {
            (1, 5) => String::new(),
            (1, 2) => format!("{},6,0,10,-5", at.strftime("%d/%m/%Y %H:%M")),
            _ => format!(
                "{},{},1,10,-5",
                at.strftime("%d/%m/%Y %H:%M"),
                if at.minute() % 20 == 0 { 4 } else { 8 }
            ),
        }
    })
}

#[test]
fn a_mast_loses_its_iced_readings_and_has_its_gaps_filled() {
    let wind = read(FileKind::Wind, &mast(365));
    assert_eq!(
        (&wind["speed_m_s"], &wind["filled_hours"]),
        (&json!([{ "height_m": 50.0, "mean": 6.0 }]), &json!(48))
    );
    assert_noted(&wind, &["10 minutes apart", "iced up: 144"]);
}

#[test]
fn a_short_record_or_a_wrong_unit_is_named() {
    let short = read(FileKind::Wind, &mast(4));
    assert_eq!(short["usable"], false);
    assert_noted(&short, &["Row 577", "too short", "at least 28 days"]);
    let in_km_h = table("Time,Speed 50m", (40, 60), |at| format!("{at},25"));
    assert_refused(FileKind::Wind, &in_km_h, &["Row 2", "km/h"]);
    assert_eq!(
        read(FileKind::Wind, &in_km_h.replace("50m", "50m (km/h)"))["speed_m_s"][0]["mean"],
        6.944
    );
    assert_refused(FileKind::Wind, &in_km_h.replace(" 50m", ""), &["height"]);
}

/// 100 kW for each m/s from 3 to 14, with one impossible speed.
#[test]
fn a_turbines_records_give_its_curve() {
    let text = table("Date/Time,ActivePower (kW),Wind Speed (m/s)", (10, 10), |at| {
        let speed = 3 + (at.hour() % 2) * 6 + at.minute() / 10;
        format!("{at},{},{speed}", 100 * i32::from(speed))
    });
    let turbine = read(FileKind::Curve, &text.replacen(",500,5\n", ",500,90000009536743\n", 1));
    assert_eq!(
        (&turbine["curve"][2], &turbine["curve"][12]),
        (&json!([5.0, 500.0]), &json!([25.0, 1400.0]))
    );
    let fit = &turbine["fit"];
    assert_eq!([&fit["impossible"], &fit["held_out"]], [1, 288]);
    assert_eq!([&fit["mean_error_kw"], &fit["mean_kw"]], [0.0, 850.0]);
    assert_refused(
        FileKind::Operating,
        &text.lines().take(300).collect::<Vec<_>>().join("\n"),
        &["Row 300", "five days"],
    );
}
