//! Each line is a file and the sums in the notes that come with it, to the digits given there.

use import::{Upload, inspect};
use model::{Edit, FileKind, examples};
use std::path::Path;

fn check(kind: FileKind, folder: &str, home: &str, keys: &str, lines: &[&str]) {
    let folder =
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/reference/files").join(folder);
    if !folder.exists() {
        return eprintln!("SKIPPED: {} is absent", folder.display());
    }
    let project = examples()[0].project().unwrap().edit("plant.wind", &Edit::Switch(true)).unwrap();
    for line in lines {
        let (file, sums) = line.split_once(' ').unwrap();
        let bytes = std::fs::read(folder.join(file)).unwrap();
        let found = inspect(kind, &bytes).unwrap();
        for (key, sum) in keys.split(' ').zip(sums.split(' ')) {
            let got = found.pointer(&format!("/{key}")).unwrap().as_f64().unwrap();
            let digits = sum.split_once('.').map_or(0, |(_, digits)| digits.len());
            assert!(
                (got - sum.parse::<f64>().unwrap()).abs() <= 0.501 / 10f64.powi(digits as i32),
                "{file} {key}: {got}"
            );
        }
        assert_eq!(
            import::home_for(&project, &Upload::File(String::new(), bytes.into())),
            Ok(home),
            "{file}"
        );
    }
}

#[test]
fn solar() {
    let keys = "rows latitude_deg longitude_deg annual_ghi_kwh_m2 annual_dni_kwh_m2 annual_dhi_kwh_m2 mean_temperature_c mean_wind_m_s";
    check(
        FileKind::Weather,
        "solar",
        "plant.solar.weather",
        keys,
        &[
            "tmy3_greensboro_nc.csv 8760 36.10 -79.95 1566.2 1476.5 682.2 14.42 3.05",
            "epw_chicago_tmy3.epw 8760 41.98 -87.92 1406.6 1294.3 660.3 9.99 4.56",
            "pvgis_tmy_45N_8E.csv 8760 45.00 8.00 1435.9 1591.6 570.9 13.56 1.21",
            "pvgis_tmy_45N_8E.json 8760 45.00 8.00 1435.9 1591.6 570.9 13.56 1.21",
            "pvgis_tmy_45N_8E.epw 8760 45.00 8.00 1435.9 1591.6 570.9 13.56 1.21",
            "pvgis_tmy_kalkbult_za.csv 8760 -30.132 24.135 2108.9 2514.9 563.9 17.94 4.03",
            "nsrdb_psm3_tmy_phoenix_az.csv 8760 33.45 -111.98 2115.1 2677.5 492.2 21.94 1.79",
            "nsrdb_psm3_2017_30min_colorado.csv 17520 40.53 -108.54 1748.9 2173.1 528.1 8.08 2.65",
            "sam_csv_tmy2_fargo_nd.csv 8760 46.90 -96.80 1403.7 1502.3 608.7 5.48 5.38",
        ],
    );
}

#[test]
fn wind() {
    let check = |keys, lines| check(FileKind::Wind, "wind", "plant.wind.record", keys, lines);
    check(
        "rows speed_m_s/0/mean speed_m_s/1/mean speed_m_s/2/mean speed_m_s/3/mean",
        &[
            "srw_wyoming_flat.srw 8760 9.508 10.181 10.651 11.031",
            "srw_wtk_amarillo_tx_2012.srw 8760 8.230 8.649",
            "mast_10min_1yr.csv 49871 7.238 6.763 6.470",
            "mast_toa5_excerpt.csv 188 9.565",
            "mast_windographer_excerpt.txt 188 9.565",
        ],
    );
    check(
        "rows speed_m_s/0/mean speed_m_s/3/mean speed_m_s/4/mean speed_m_s/7/mean",
        &["wtk_offshore_sc_2014.csv 8760 6.321 7.105 7.176 7.418"],
    );
}

#[test]
fn turbines() {
    check(
        FileKind::Curve,
        "turbines",
        "plant.wind.turbine",
        "points curve/0/0 max_kw",
        &[
            "BergeyExcel10_8.9kW_7.csv 41 0.5 12.555",
            "NPS100C-24_95kW_24.4.csv 25 1 95.3",
            "EWT_DW54_900kW_54.csv 23 3 900",
            "DOE_GE_1.5MW_77.csv 42 1.01 1512",
            "VestasV82_1.65MW_82.csv 18 3 1650",
            "IEA_Reference_3.4MW_130.csv 50 3 3370.1",
        ],
    );
}

#[test]
fn loads() {
    let check = |keys, lines| check(FileKind::Load, "load", "bills.host.load", keys, lines);
    check(
        "readings total_kwh exported_kwh",
        &[
            "greenbutton_hourly_1yr.xml 8760 6562.977",
            "greenbutton_15min_2wk.xml 1340 1397.734",
            "utility_pge_hourly_1yr.csv 8807 7874.25",
            "utility_sce_15min_solar_1mo.csv 2784 1168.08 95.17",
            "nem12_5min_solar_1mo.csv 8928 270.738 589.172",
        ],
    );
    check(
        "readings total_kwh peak_kw",
        &[
            "hourly_kw_house.csv 8760 6019.9 2.081",
            "hourly_kw_commercial.csv 8760 726208.4 274.231",
        ],
    );
}

#[test]
fn tariffs() {
    let check =
        |keys, lines| check(FileKind::Tariff, "tariffs", "bills.host.tariff.origin", keys, lines);
    let keys = "periods/0/price periods/1/price demand/0/price demand/1/price demand/2/price fixed_per_month";
    check(keys, &["urdb_tou_demand.json 0.0421641 0.1394093 9.27 2.33 4.11 44.57"]);
    check(
        "fixed_per_month minimum_per_month",
        &["urdb_bare_object.json 35.28 1", "urdb_tiered_demand.json 0 0"],
    );
}
