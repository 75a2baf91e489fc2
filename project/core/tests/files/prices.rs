//! Market prices, in made-up files with the layouts of ENTSO-E and SMARD.

use super::*;

/// −10 at noon and 110 otherwise, which averages 105.
fn price(time: DateTime) -> f64 {
    if time.hour() == 12 { -10.0 } else { 110.0 }
}

fn year(heading: &str, minutes: i64, row: impl Fn(DateTime, DateTime) -> String) -> String {
    let step = jiff::Span::new().minutes(minutes);
    let times = jiff::civil::date(2025, 1, 1)
        .at(0, 0, 0, 0)
        .series(step)
        .take_while(|time| time.year() == 2025);
    format!("{heading}\n{}", times.map(|time| row(time, time + step) + "\n").collect::<String>())
}

pub(super) fn smard() -> String {
    let heading = "Datum von;Datum bis;Deutschland/Luxemburg [€/MWh] Originalauflösungen;\
                   ∅ Anrainer DE/LU [€/MWh] Originalauflösungen;DE/AT/LU [€/MWh] Originalauflösungen";
    year(heading, 60, |from, to| {
        let [start, end] = [from, to].map(|time| time.strftime("%d.%m.%Y %R").to_string());
        format!("{start};{end};{},00;21,15;-", price(from))
    })
}

pub(super) fn plain() -> String {
    year("time,price (ct/kWh)", 60, |from, _| format!("{from}Z,{}", price(from) / 10.0))
}

#[test]
fn each_layout_gives_the_same_year() {
    let old =
        year("MTU (CET/CEST),Day-ahead Price [EUR/MWh],Currency,BZN|DE-LU", 60, |from, to| {
            format!(
                "{} - {},{},EUR,",
                from.strftime("%d.%m.%Y %R"),
                to.strftime("%d.%m.%Y %R"),
                price(from)
            )
        });
    let heading = "MTU (CET/CEST),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Period (CET/CEST),Intraday Price (EUR/MWh)";
    let new = year(heading, 15, |from, to| {
        let period =
            format!("{} (CET) - {}", from.strftime("%d/%m/%Y %T"), to.strftime("%d/%m/%Y %T"));
        format!("{period},BZN|AT,Sequence 1,{},,\n{period},BZN|AT,Sequence 2,500,,", price(from))
    });
    let split = year("Datum;Anfang;Ende;Deutschland/Luxemburg [€/MWh]", 60, |from, to| {
        format!("{};{};{},0", from.strftime("%d.%m.%Y;%R"), to.strftime("%R"), price(from))
    });
    for text in [old, new, split, plain()] {
        let found = read(FileKind::Prices, &text);
        assert_eq!(
            (found["mean_per_mwh"].as_f64(), found["negative_hours"].as_u64()),
            (Some(105.0), Some(365))
        );
    }
}

#[test]
fn of_several_countries_the_projects_own_is_taken() {
    let upload = import::Upload::File(String::new(), smard().into_bytes().into());
    let example = |key| {
        model::examples().iter().find(|example| example.key == key).unwrap().project().unwrap()
    };
    let german = import::load(&example("german-coop"), import::ANYWHERE, &upload).unwrap();
    assert_eq!(
        german.bills.market.as_ref().unwrap().prices.as_ref().unwrap().mean_per_kwh(),
        0.105
    );
    let refusal = import::load(&example("uk-society"), import::ANYWHERE, &upload).unwrap_err();
    assert!(refusal.to_string().contains("2 columns hold prices. Which is your market?"));
}

#[test]
fn what_would_be_a_guess_is_refused() {
    assert_refused(FileKind::Prices, &plain().replace(" (ct/kWh)", ""), &["with its unit"]);
    assert_refused(
        FileKind::Prices,
        &plain().lines().take(2000).collect::<Vec<_>>().join("\n"),
        &["cover 83 days"],
    );
    assert_refused(
        FileKind::Prices,
        &plain().replacen(",11\n", ",eleven\n", 1),
        &["Row 2", "eleven"],
    );
    let two_areas =
        year("Time,Area,Price (EUR/MWh)", 60, |from, _| format!("{from},North,1\n{from},South,2"));
    assert_refused(FileKind::Prices, &two_areas, &["several prices for the same times"]);
}
