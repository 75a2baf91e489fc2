use crate::{as_german_spreadsheet, assert_noted, assert_refused, read, table};
use import::{ANYWHERE, Measured, Upload};
use jiff::civil::DateTime;
use model::{Edit, FileKind, Project, examples};
use serde_json::Value;

pub(crate) const FORTNIGHT: i64 = 14;

/// 2 kW on weekdays and 1 kW at weekends: 576 kWh in a fortnight.
pub(crate) fn kw(at: DateTime) -> f64 {
    if at.weekday().to_monday_one_offset() > 5 { 1.0 } else { 2.0 }
}

pub(crate) fn hourly(heading: &str, cells: impl Fn(DateTime) -> String) -> String {
    table(heading, (FORTNIGHT, 60), |at| format!("{at},{}", cells(at)))
}

pub(crate) fn utility_csv() -> String {
    let heading = "Name,Pat Example\nAccount Number,55501234\n\nTYPE,DATE,START TIME,END TIME,USAGE (kWh),COST";
    table(heading, (FORTNIGHT, 60), |at| {
        format!(
            "Electric usage,{},{1}:00,{1}:59,{2:.2},$0.40 ",
            at.strftime("%-m/%-d/%y"),
            at.hour(),
            kw(at)
        )
    })
}

pub(crate) fn green_button() -> String {
    let reading = |at: DateTime, value: f64| {
        let start =
            at.duration_since(DateTime::constant(1970, 1, 1, 0, 0, 0, 0)).as_secs() + 18_000;
        format!(
            "<e:IntervalReading><e:timePeriod><e:duration>3600</e:duration><e:start>{start}</e:start></e:timePeriod><e:value>{value}</e:value></e:IntervalReading>"
        )
    };
    let block = |channel: u8, value: fn(DateTime) -> f64| {
        let readings = table("", (FORTNIGHT, 60), |at| reading(at, value(at)));
        format!(
            "<entry><link rel='up' href='{channel}/blocks'/><e:IntervalBlock>{readings}</e:IntervalBlock></entry>"
        )
    };
    let channel = |channel: u8, flow: u8| {
        format!(
            "<entry><link rel='related' href='{channel}/blocks'/><link rel='related' href='type{channel}'/><e:MeterReading/></entry><entry><link rel='self' href='type{channel}'/><e:ReadingType><e:flowDirection>{flow}</e:flowDirection><e:powerOfTenMultiplier>2</e:powerOfTenMultiplier><e:uom>72</e:uom></e:ReadingType></entry>"
        )
    };
    let parts =
        [channel(1, 1), channel(2, 19), block(1, |at| 10.0 * kw(at)), block(2, |_| 5.0)].concat();
    format!(
        "<feed xmlns:e='espi'><title>Pat Example 55501234</title><e:tzOffset>-18000</e:tzOffset>{parts}<e:value>999</e:value></feed>"
    )
}

pub(crate) fn nem12() -> String {
    let days = |share: f64| {
        table("", (FORTNIGHT, 1440), |at| {
            format!(
                "300,{}{},A",
                at.strftime("%Y%m%d"),
                format!(",{}", share * kw(at) * 500.0).repeat(48)
            )
        })
    };
    let channel = |suffix: &str| format!("200,55501234,E1E2B1,1,{suffix},N1,Pat Example,WH,30,");
    format!(
        "100,NEM12,202302010000,A,B\n{}{}{}{}{}{}900\n",
        channel("E1"),
        days(0.75),
        channel("E2"),
        days(0.25),
        channel("B1"),
        days(0.5)
    )
}

#[test]
fn every_form_of_one_fortnight_gives_one_year() {
    let times: String = (0..48).map(|step| format!(",{}:{:02}", step / 2, step % 2 * 30)).collect();
    let mut dial = 5000.0;
    let dials: String = table("", (FORTNIGHT + 1, 60), |at| format!("{at};{}", kw(at)))
        .lines()
        .skip(1)
        .take(337)
        .map(|row| {
            let (at, used) = row.split_once(';').unwrap();
            dial += used.parse::<f64>().unwrap();
            format!("{at},{}\n", dial - used.parse::<f64>().unwrap())
        })
        .collect();
    let quarter = jiff::SignedDuration::from_mins(15);
    for text in [
        utility_csv(),
        as_german_spreadsheet(&utility_csv()),
        utility_csv().replace(".00,$", ".00 kWh,$"),
        green_button(),
        nem12(),
        table("Zeit;Verbrauch", (FORTNIGHT, 15), |at| {
            format!("{};0,{}", at.strftime("%d.%m.%Y %H:%M"), kw(at) * 25.0)
        }),
        table("Interval end,Demand (W)", (FORTNIGHT, 15), |at| {
            format!("{},{}", at + quarter, kw(at) * 1000.0)
        }),
        table(&format!("MPAN,Date{times}"), (FORTNIGHT, 1440), |at| {
            format!(
                "55501234,{}{}",
                at.strftime("%d/%m/%Y"),
                format!(",{}", kw(at) / 2.0).repeat(48)
            )
        }),
        format!("Time,Meter reading (kWh)\n{dials}"),
        hourly("Time,Produced (kWh),Imported (kWh),Consumed (kWh)", |at| format!("9,8,{}", kw(at))),
        hourly("Time,Peak use (kWh),Off-peak use (kWh)", |at| {
            if at.hour() < 7 { format!("0,{}", kw(at)) } else { format!("{},0", kw(at)) }
        }),
        hourly("Time,Delivered to grid (kWh),Received from grid (kWh)", |at| {
            format!("0,{}", kw(at))
        }),
        hourly("Time,Rate plan,Usage (kWh)", |at| format!("Solar Sponge,{}", kw(at))),
        hourly("Time,Electricity:Facility [J](Hourly)", |at| (kw(at) * 3.6e6).to_string()),
        hourly("Use in Wh\nTime,Value", |at| (kw(at) * 1000.0).to_string()),
        hourly("Time,MPRN,Read Value,Read Type", |at| {
            format!("10000000000,{},Active Import (W)", kw(at) * 1000.0)
        }),
        table("Date,Hour,kWh", (FORTNIGHT, 60), |at| {
            format!("{},{}00,{}", at.date(), at.hour() + 1, kw(at))
        }),
        table(&format!("Date,Channel,Units{times}"), (FORTNIGHT, 1440), |at| {
            let day = |label: &str, kw: f64| {
                format!("{},{label}{}", at.date(), format!(",{kw}").repeat(48))
            };
            [day("Import,kW", kw(at)), day("Export,kW", 7.0), day("Reactive import,kVAr", 5.0)]
                .join("\n")
        }),
    ] {
        let load = read(FileKind::Load, &text);
        // 2023 has 260 weekdays and 105 other days.
        assert_eq!(
            [&load["total_kwh"], &load["year_kwh"]],
            [576.0, 24.0 * 625.0],
            "{}",
            &text[..150]
        );
    }
}

#[test]
fn exports_are_kept_apart_from_use() {
    let blocks = |heading: &str, kwh: f64| {
        table(heading, (FORTNIGHT, 60), |at| format!("{at} to later,{kwh}"))
    };
    let in_blocks = blocks("Delivered time period,Usage Delivered (kilowatt-hours)", 1.0)
        + &blocks("Received time period,Usage Received (kilowatt-hours)", 0.5);
    let net = table("Time,Usage (kWh)", (FORTNIGHT, 60), |at| {
        format!("{at},{}", if at.hour() < 12 { 2 } else { -1 })
    });
    for (text, used, exported) in [
        (green_button(), 576.0, 168.0),
        (nem12(), 576.0, 288.0),
        (in_blocks, 336.0, 168.0),
        (net, 336.0, 168.0),
    ] {
        let load = read(FileKind::Load, &text);
        assert_eq!(
            [&load["total_kwh"], &load["exported_kwh"]],
            [used, exported],
            "{}",
            &text[..150]
        );
    }
}

#[test]
fn clock_changes_leap_days_and_extra_years_leave_a_steady_load_steady() {
    let steady = |days| {
        table("Time,kWh", (days, 60), |at| match (at.month(), at.day(), at.hour()) {
            (3, 26, 1) => String::new(),
            (10, 29, 1) => format!("{at},1\n{at},1"),
            _ => format!("{at},1"),
        })
    };
    let one = read(FileKind::Load, &steady(365));
    let two = read(FileKind::Load, &steady(731));
    assert_eq!([&one["year_kwh"], &two["year_kwh"]], [8760.0; 2]);
    assert_noted(&one, &["averaged: 1", "other days: 1"]);
    assert_noted(&two, &["latest 365", "29 February"]);
    for rows in [8784, 17_520] {
        assert_eq!(read(FileKind::Load, &"1.5\n".repeat(rows))["year_kwh"], 13_140.0);
    }
}

#[test]
fn what_cannot_be_used_is_named() {
    let unusable = |text: &str, words| {
        let load: Value = read(FileKind::Load, text);
        assert_eq!(load["usable"], false);
        assert_noted(&load, words);
    };
    unusable(
        &table("Time,kWh", (2, 60), |at| format!("{at},1")),
        &["Row 49", "2 whole days", "at least 7"],
    );

    assert_refused(
        FileKind::Load,
        &("1.5\n\n".to_owned() + &"1.5\n".repeat(8758)),
        &["Row 2", "missing"],
    );
    assert_refused(FileKind::Load, &"1.5\n".repeat(9000), &["9000 rows", "8760"]);
    assert_refused(
        FileKind::Load,
        &utility_csv().replace("kWh", "therms"),
        &["No column of electricity"],
    );
    assert_refused(FileKind::Load, &utility_csv().replacen("1.00", "one", 1), &["Row 5", "one"]);
    assert_refused(
        FileKind::Load,
        &table("Time,kWh", (9, 60), |at| format!("{at},1\n{at},2")),
        &["Row 3", "one meter"],
    );
    assert_refused(FileKind::Load, &green_button()[..3000], &["cut short"]);
    assert_refused(
        FileKind::Load,
        &("<a>".repeat(100_000) + "IntervalReading"),
        &["no Green Button readings"],
    );
}

pub(crate) fn dropped(name: &str, text: &str) -> Upload {
    Upload::File(name.into(), text.as_bytes().into())
}

pub(crate) fn project() -> Project {
    examples()[0].project().unwrap()
}

#[test]
fn no_name_or_account_number_reaches_the_project() {
    for text in [utility_csv(), green_button(), nem12()] {
        let project =
            import::load(&project(), ANYWHERE, &dropped("Pat Example 55501234.csv", &text))
                .unwrap();
        assert_eq!(simulation::energy(&project).bills[0].load_kwh.round(), 15_000.0);
        assert!(
            !["Pat Example", "55501234"].iter().any(|detail| project.to_json().contains(detail))
        );
    }
}

#[test]
fn files_are_told_apart_by_their_content() {
    let project = project().edit("plant.wind", &Edit::Switch(true)).unwrap();
    let solar_output = "0\n0\n0\n5\n9\n0\n".repeat(1460);
    let records = table("Time,Power (kW),Wind speed", (1, 10), |at| format!("{at},5,5"));
    for (text, home) in [
        (crate::weather::epw(false), "plant.solar.weather"),
        (crate::wind::srw(), "plant.wind.record"),
        ("Speed,Power\n3,0\n9,50".into(), "plant.wind.turbine"),
        (records, "plant.wind.turbine"),
        (solar_output, "plant.known_output.hourly"),
        ("1.5\n".repeat(8760), "bills.host.load"),
        (crate::tariffs::tariff().to_string(), "bills.host.tariff.origin"),
        (crate::registers::REGISTER.into(), "members"),
    ] {
        assert_eq!(import::home_for(&project, &dropped("file.txt", &text)), Ok(home));
    }
    assert!(
        import::home_for(&project, &dropped("letter.txt", "Dear all"))
            .unwrap_err()
            .to_string()
            .contains("not recognised")
    );
}

#[test]
fn the_user_can_say_what_the_columns_are() {
    let text = table("Quando,A,B", (FORTNIGHT, 30), |at| format!("{at},7,{}", kw(at) * 1000.0));
    assert!(import::load(&project(), ANYWHERE, &dropped("", &text)).is_err());
    let mut import = import::read_table("", text.as_bytes()).unwrap();
    import.assign(2, Measured::Electricity);
    import.columns[2]
        .set_unit(Measured::Electricity.unit_labels().position(|unit| unit == "W").unwrap());
    let project = import::load(&project(), ANYWHERE, &Upload::Table(import.into())).unwrap();
    assert_eq!(simulation::energy(&project).bills[0].load_kwh.round(), 15_000.0);
}

/// 3 kW from 10:00 to 14:00 is 4,380 kWh a year.
#[test]
fn output_is_taken_from_the_column_that_reaches_the_grid() {
    let year = |heading: &str, cells: fn(i8, f64) -> String| {
        table(heading, (365, 60), |at| {
            let cells = cells(at.hour(), if (10..14).contains(&at.hour()) { 3.0 } else { 0.0 });
            if cells.is_empty() { cells } else { format!("{at},{cells}") }
        })
    };
    for text in [
        year("Time,Consumption (kWh),Production (kWh)", |_, kw| format!("1,{kw}")),
        year("date,EArray,E_Grid\n,kW,kW", |_, kw| format!("{},{kw}", 2.0 * kw)),
        year("Time,Yield today (kWh)", |hour, _| (3 * (hour - 10).clamp(0, 4)).to_string()),
        year(
            "Time,Production (kWh)",
            |_, kw| if kw > 0.0 { kw.to_string() } else { String::new() },
        ),
    ] {
        assert_eq!(read(FileKind::Production, &text)["year_kwh"], 4380.0, "{}", &text[..60]);
    }
}

#[test]
fn codes_and_dropouts_are_not_use() {
    let is_odd = |at: DateTime| (at.day(), at.hour()) == (4, 9);
    let dial = |at: DateTime| 12_000 + 24 * i32::from(at.day()) + i32::from(at.hour());
    for text in [
        hourly("Time,Usage (kWh)", |at| if is_odd(at) { "9999" } else { "1" }.into()),
        hourly("Time,Energy (kWh)", |at| if is_odd(at) { 0 } else { dial(at) }.to_string()),
    ] {
        assert_eq!(read(FileKind::Load, &text)["year_kwh"], 8760.0);
    }
    let gas = hourly("Time,USAGE,UNITS", |_| "0.1,therms".into());
    assert_refused(FileKind::Load, &gas, &["of gas"]);
}

#[test]
fn a_bare_column_may_have_decimal_commas() {
    assert_eq!(read(FileKind::Load, &"1,5\n2,25\n".repeat(4380))["year_kwh"], 16_425.0);
}

#[test]
fn green_button_meters_add_up() {
    let two = green_button().replace(">19<", ">1<");
    assert_eq!(read(FileKind::Load, &two)["total_kwh"], 576.0 + 168.0);
}

/// Chicago is six hours behind UTC, and five in summer.
#[test]
fn an_offset_in_the_stamps_sets_their_clock() {
    let place = import::Atlas::bundled().search("Chicago").remove(0);
    let project = project().edit("plant.site", &Edit::put(place)).unwrap();
    for (offset, peaks) in
        [("Z", [12, 13]), ("+00:00", [12, 13]), ("-06:00", [18, 19]), ("", [18, 18])]
    {
        let text = table("Start,Usage (kWh)", (365, 60), |at| {
            format!("{at}{offset},{}", 1 + i32::from(at.hour() == 18))
        });
        let days =
            simulation::energy(&import::load(&project, ANYWHERE, &dropped("", &text)).unwrap())
                .bills[0]
                .typical_days_kw;
        assert_eq!(
            [0, 6].map(|month| days[month].iter().position(|&kw| kw > 1.5).unwrap()),
            peaks,
            "{offset}"
        );
    }
}
