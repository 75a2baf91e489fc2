//! A file with two plausible readings is asked about, with what each would give.

use crate::meters::{FORTNIGHT, hourly, kw};
use crate::{assert_noted, assert_refused, read, table};
use import::{Refusal, Replies, inspect_with};
use model::FileKind;

/// Each choice's label, with the figure under `key` once it has been chosen.
#[track_caller]
fn choices(kind: FileKind, text: &str, key: &str) -> Vec<(String, f64)> {
    let Err(Refusal::Doubt(doubt)) = inspect_with(kind, text.as_bytes(), &Replies::default())
    else {
        panic!("not asked: {:.200}", text)
    };
    let outcome = |choice: import::Choice| {
        let mut replies = Replies::default();
        replies.add(choice.reply);
        let found = inspect_with(kind, text.as_bytes(), &replies).unwrap();
        (choice.label.to_string(), found[key].as_f64().unwrap())
    };
    doubt.choices.into_iter().map(outcome).collect()
}

#[track_caller]
fn assert_totals(text: &str, expected: &[f64]) {
    let found = choices(FileKind::Load, text, "total_kwh");
    assert_eq!(found.iter().map(|choice| choice.1).collect::<Vec<_>>(), expected);
    assert!(found.iter().all(|(label, kwh)| label.contains(&format!("{kwh:.0}"))), "{found:?}");
}

#[test]
fn columns_and_meters_are_chosen_or_added() {
    let in_rows =
        table("Meter,Time,kWh", (FORTNIGHT, 60), |at| format!("A1,{at},{}\nB2,{at},0.5", kw(at)));
    let times: String = (1..=24).map(|hour| format!(",H{hour}")).collect();
    let in_days = table(&format!("MPAN,Date{times}"), (FORTNIGHT, 1440), |at| {
        let day = |meter: u8, kw: f64| {
            format!("100000{meter},{}{}", at.date(), format!(",{kw}").repeat(24))
        };
        [day(1, kw(at)), day(2, 0.5)].join("\n")
    });
    for text in [
        hourly("Time,Hall (kWh),School (kWh)", |at| format!("{},0.5", kw(at))),
        hourly("Zählpunkt,AT01,AT02\nZeit,Verbrauch (kWh),Verbrauch (kWh)", |at| {
            format!("{},0.5", kw(at))
        }),
        in_rows,
        in_days,
    ] {
        assert_totals(&text, &[576.0, 168.0, 744.0]);
    }
    assert_totals(&hourly("Time,X,Y", |at| format!("{},0.5", kw(at))), &[576.0, 168.0]);
}

#[test]
fn a_unit_that_nothing_gives_is_asked_for() {
    let quarters = table("Zeit;Wert", (FORTNIGHT, 15), |at| format!("{at};{}", kw(at)));
    assert_totals(&quarters, &[2304.0, 576.0]);
    assert_totals(
        &hourly("Time,Consumption", |at| (kw(at) * 1000.0).to_string()),
        &[576_000.0, 576.0],
    );
}

#[test]
fn ten_dates_may_be_days_or_months() {
    let rows: String =
        (1..=10).map(|month| format!("{month:02}/01/2023,{}\n", 300 + 20 * (month % 2))).collect();
    let years = choices(FileKind::Load, &format!("Date,kWh\n{rows}"), "year_kwh");
    assert!(years[0].0.contains("2023-01-10") && years[0].1 > 80_000.0, "{years:?}");
    // The ten months come to 3,100, and two more are filled in.
    assert!((3500.0..4000.0).contains(&years[1].1), "{years:?}");
}

#[test]
fn curves_that_differ_are_asked_about() {
    let peaks = choices(
        FileKind::Curve,
        "Speed,Power mode 0 (kW),Power mode 1 (kW)\n3,0,0\n8,60,50\n12,100,90",
        "max_kw",
    );
    assert!(peaks[0].0.contains("60 kW at 8 m/s"), "{peaks:?}");
    assert_eq!([peaks[0].1, peaks[1].1], [100.0, 90.0]);
}

#[test]
fn a_column_that_is_not_read_is_named() {
    let text = hourly("Time,Usage (kWh),Gas (kWh),Zzz", |at| format!("{},5,7", kw(at)));
    let load = read(FileKind::Load, &text);
    assert_eq!(load["total_kwh"], 576.0);
    assert_noted(&load, &["Not read: “Gas (kWh)” and “Zzz”"]);
}

#[test]
fn a_refusal_names_its_true_cause() {
    let only = |heading| hourly(heading, |at| kw(at).to_string());
    assert_refused(
        FileKind::Load,
        &only("Time,Einspeisung (kWh)"),
        &["only electricity that was made"],
    );
    assert_refused(
        FileKind::Production,
        &only("Time,Usage (kWh)"),
        &["only electricity that was used"],
    );
    assert_refused(FileKind::Load, &hourly("Time,Fuel,kWh", |_| "Gas,1".into()), &["of gas"]);
    assert_refused(
        FileKind::Load,
        &only("Verbrauchsdaten Erdgas\nZeit,Verbrauch (kWh)"),
        &["look like gas"],
    );
    assert_refused(
        FileKind::Load,
        &hourly("Date,Volume (m3),Energie (kWh)", |_| "2,22".into()),
        &["look like gas"],
    );
    assert_refused(FileKind::Weather, &only("time,G(i)"), &["tilted"]);
    assert_refused(FileKind::Load, "<html><table><tr><td>1", &["web page"]);
    assert_refused(FileKind::Wind, "CDF\u{1}\0\0", &["NetCDF"]);
    let two_places = table("time,Speed 50 m", (40, 60), |at| format!("{at},5\n{at},6"));
    assert_refused(FileKind::Wind, &two_places, &["Row 3", "one place"]);
}
