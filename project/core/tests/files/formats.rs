//! The parts of published formats that are easy to pass over.

use crate::meters::{green_button, nem12};
use crate::{assert_noted, assert_refused, read, table};
use model::FileKind;
use serde_json::json;

#[test]
fn green_button_gas_is_not_electricity_whatever_its_unit() {
    let gas = green_button()
        .replace("<e:flowDirection>19", "<e:commodity>7</e:commodity><e:flowDirection>1");
    let load = read(FileKind::Load, &gas);
    assert_eq!([&load["total_kwh"], &load["exported_kwh"]], [576.0, 0.0]);
    assert_eq!(read(FileKind::Production, &green_button())["total_kwh"], 168.0);
}

/// The first day is a Sunday, on which E1 has 0.75 kW.
#[test]
fn nem12_intervals_can_be_null_within_a_day() {
    let text = nem12().replacen(",A\n", ",V\n400,1,24,A,,\n400,25,48,N,,\n", 1);
    assert_eq!(read(FileKind::Load, &text)["total_kwh"], 576.0 - 12.0 * 0.75);
    assert_refused(
        FileKind::Load,
        &nem12().replacen("WH,30", "WH,15", 1),
        &["Row 3", "48 readings", "96"],
    );
}

#[test]
fn a_bulk_tariff_keeps_its_demand_charge_and_names_a_yearly_minimum() {
    let rate = json!({
        "energyRateStrux": [{"energyRateTiers": [{"rate": 0.1, "adj": 0.02}]}],
        "flatDemandStrux": [{"flatDemandTiers": [{"rate": 9}]}],
        "minCharge": 1200, "minChargeUnits": "$/year",
    });
    let tariff = read(FileKind::Tariff, &rate.to_string());
    let figures = ["/periods/0/price", "/demand/0/price", "/minimum_per_month"];
    assert_eq!(figures.map(|key| tariff.pointer(key).unwrap().as_f64().unwrap()), [0.12, 9.0, 0.0]);
    assert_noted(&tariff, &["a yearly minimum"]);
}

#[test]
fn a_wasp_file_gives_its_loudest_curve_for_standard_air() {
    let table = |(density, watts): (f64, u32)| {
        let points = [(3, 0), (12, watts), (30, watts)].map(|(speed, watts)| {
            format!("<DataPoint WindSpeed='{speed}' PowerOutput='{watts}'/>")
        });
        format!(
            "<PerformanceTable AirDensity='{density}'><StartStopStrategy HighSpeedCutOut='25'/>{}</PerformanceTable>",
            points.concat()
        )
    };
    let tables = [(1.1, 9000), (1.225, 8000), (1.225, 10_000)].map(table).concat();
    let turbine =
        read(FileKind::Curve, &format!("<WindTurbineGenerator>{tables}</WindTurbineGenerator>"));
    assert_eq!(turbine["curve"], json!([[3.0, 0.0], [12.0, 10.0]]));
}

/// 400 W/m² for eight hours a day is 1,168 kWh/m² a year, and 1,440,000 J/m² in each hour.
#[test]
fn weather_services_have_their_own_units_and_clocks() {
    let is_lit = |hour: i8| (9..=16).contains(&hour);
    let era5 = table("valid_time,ssrd,t2m,latitude,longitude", (365, 60), |at| {
        format!("{at},{},283.15,45,0", if is_lit(at.hour()) { 1_440_000 } else { 0 })
    });
    let knmi = "# STN LON(east) LAT(north) ALT(m)\n# 260 0.000 45.000 1.90\n# STN,YYYYMMDD,HH,T,Q";
    let knmi = table(knmi, (365, 60), |at| {
        format!(
            "260,{},{},100,{}",
            at.strftime("%Y%m%d"),
            at.hour() + 1,
            if is_lit(at.hour() + 1) { 144 } else { 0 }
        )
    });
    for (text, first_instant_h) in [(era5, -0.5), (knmi, 0.5)] {
        let weather = read(FileKind::Weather, &text);
        let keys = ["annual_ghi_kwh_m2", "mean_temperature_c", "latitude_deg", "first_instant_h"];
        assert_eq!(
            keys.map(|key| weather[key].as_f64().unwrap()),
            [1168.0, 10.0, 45.0, first_instant_h]
        );
    }
}

/// 3 kW for four hours a day, at ten past each hour in UTC.
#[test]
fn pvgis_output_is_in_watts() {
    let text = table(
        "Nominal power of the PV system (c-Si) (kWp):\t4.0\ntime,P,G(i),H_sun,T2m,WS10m,Int",
        (365, 60),
        |at| {
            format!(
                "{}10,{},500,20,10,3,0",
                at.strftime("%Y%m%d:%H"),
                if (10..14).contains(&at.hour()) { 3000 } else { 0 }
            )
        },
    );
    assert_eq!(read(FileKind::Production, &text)["year_kwh"], 4380.0);
}
