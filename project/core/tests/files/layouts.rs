//! One fortnight of 576 kWh, laid out in the ways that suppliers do.

use crate::meters::{FORTNIGHT, dropped, hourly, kw, project};
use crate::{assert_noted, read, table};
use import::{ANYWHERE, Replies};
use jiff::civil::DateTime;
use model::FileKind;

fn by_band(at: DateTime) -> String {
    if at.hour() < 7 { format!("0,{}", kw(at)) } else { format!("{},0", kw(at)) }
}

#[test]
fn each_layout_gives_the_same_use() {
    let halves = |at| format!("{0},{0}", kw(at) / 2.0);
    let rows = |heading: &str, of: fn(DateTime) -> [String; 2]| {
        table(heading, (FORTNIGHT, 60), |at| of(at).map(|cells| format!("{at},{cells}")).join("\n"))
    };
    for text in [
        hourly("Zeit,HT (kWh),NT (kWh)", by_band),
        hourly("Horodate,Consommation HP (kWh),Consommation HC (kWh)", by_band),
        hourly("Data,1.29.1 kWh,1.29.2 kWh,2.29.0 kWh,5.29.0", |at| format!("{},3,4", by_band(at))),
        hourly("timestamp,importL1KWh,importL2KWh", halves),
        hourly("Time,Flat 1 (kWh),Flat 2 (kWh),Site (kWh)", |at| {
            format!("0.25,{},{}", kw(at) - 0.25, kw(at))
        }),
        hourly("Fecha,Gas (kWh),Energia consumida (kWh)", |at| format!("9,{}", kw(at))),
        hourly("# Exported in MWh? No: see j.energy\n# a note\nTime,Usage\n,Wh", |at| {
            (1000.0 * kw(at)).to_string()
        }),
        hourly("Contracted power,6 W\nUnit,kW\nTime,Value", |at| kw(at).to_string()),
        hourly("Time,L1 (kW),L2 (kW),L3 (kW)", |at| {
            format!("{},{1},{1}", kw(at) / 2.0, kw(at) / 4.0)
        }),
        hourly(",Gas,Electricity\nTime,Usage (kWh),Usage (kWh)", |at| format!("9,{}", kw(at))),
        hourly("Gas\nTime,kWh", |_| "9".into())
            + &hourly("Electricity\nTime,kWh", |at| kw(at).to_string()),
        hourly("Time,Consumption (kWh)", |at| (-kw(at)).to_string()),
        rows("Time,Unit,Value", |at| ["kVArh,3".into(), format!("kWh,{}", kw(at))]),
        hourly("Time,Usage (kWh)\nTotal,576", |at| kw(at).to_string()),
        rows("Data,Tipo,kWh", |at| [format!("Prelevata,{}", kw(at)), "Immessa,3".into()]),
        rows("Zeit,OBIS,kWh", |at| [format!("1-1:1.29.0,{}", kw(at)), "1-1:2.29.0,3".into()]),
        rows("Time,Value,Unit", |at| [format!("{},kWh", kw(at)), "3,m3".into()]),
        rows("Time,Register,kWh", |at| {
            ["Day", "Night"].map(|band| format!("{band},{}", kw(at) / 2.0))
        }),
        table("Date,Settlement period,kWh", (FORTNIGHT, 30), |at| {
            format!("{},{},{}", at.date(), 1 + 2 * at.hour() + at.minute() / 30, kw(at) / 2.0)
        }),
        table("Giorno;Ora;Consumo", (FORTNIGHT, 60), |at| {
            format!("{};{};{}", at.date(), at.hour() + 1, kw(at))
        }),
    ] {
        let load = read(FileKind::Load, &text);
        assert_eq!([&load["total_kwh"], &load["year_kwh"]], [576.0, 15_000.0], "{:.150}", text);
    }
}

#[test]
fn totals_scale_a_standard_pattern() {
    let months = [
        "gennaio",
        "febbraio",
        "marzo",
        "aprile",
        "maggio",
        "giugno",
        "luglio",
        "agosto",
        "settembre",
        "ottobre",
        "novembre",
        "dicembre",
    ];
    let kwh = |month: usize| if month == 0 { 620 } else { 300 };
    let monthly = |heading: &str, name: &dyn Fn(usize) -> String| {
        (0..12).fold(format!("{heading}\n"), |text, month| {
            text + &format!("{},{}\n", name(month), kwh(month))
        })
    };
    let daily = table("Date,Usage (kWh)", (365, 1440), |at| {
        format!(
            "{},{}",
            at.date(),
            f64::from(kwh(at.month() as usize - 1)) / f64::from(at.days_in_month())
        )
    });
    for text in [
        monthly("Mese,Consumo (kWh)", &|month| format!("{} 2023", months[month])),
        monthly("Month,kWh", &|month| format!("2023-{:02}", month + 1)),
        monthly("Date,kWh", &|month| format!("{}/1/2023", month + 1)),
        monthly("Datum,kWh", &|month| format!("01.{:02}.2023", month + 1)),
        monthly("Year,Month,kWh", &|month| format!("2023,{}", month + 1)),
        monthly("Date,kWh", &|month| {
            jiff::civil::date(2023, month as i8 + 1, 1).last_of_month().to_string()
        }),
        daily,
    ] {
        assert_noted(&read(FileKind::Load, &text), &["standard pattern"]);
        let review =
            import::review(&project(), ANYWHERE, &dropped("", &text), &Replies::default()).unwrap();
        let preview = review.preview.unwrap();
        assert_eq!(
            [preview.total, preview.months[0], preview.months[6]].map(f64::round),
            [3920.0, 620.0, 300.0]
        );
        let day = preview.typical_day.unwrap();
        assert!(day[19] > 1.5 * day[3], "{day:?}");
    }
}

/// 576 kWh in a fortnight with 10 weekdays is 15,000 in 2023, and each hour averages 15,000 ÷ 8,760.
#[test]
fn a_preview_has_the_total_the_peak_a_day_and_the_months() {
    let upload = dropped("", &hourly("Time,Usage (kWh)", |at| kw(at).to_string()));
    let preview = import::review(&project(), ANYWHERE, &upload, &Replies::default())
        .unwrap()
        .preview
        .unwrap();
    assert_eq!(
        [preview.total, preview.peak, preview.months[0]],
        [15_000.0, 2.0, 24.0 * (22.0 * 2.0 + 9.0)]
    );
    assert!((preview.typical_day.unwrap()[12] - 15_000.0 / 8760.0).abs() < 1e-9);
}
