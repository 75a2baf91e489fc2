//! Each country's schemes and tax, against published examples and sums worked by hand.

mod support;

use import::Upload;
use model::StructureKind::{Cooperative, SoleOwner};
use model::{Edit, Project};
use reference_tests::Draft;
use support::hourly::*;
use support::*;

/// A plant of known output that lasts 22 years, under a scheme.
fn under(scheme: &str, kw: f64, kwh: f64) -> Draft {
    let mut draft = plant(SoleOwner, 1000.0, 22);
    draft.at("plant.known_output").set("capacity_kw", kw).set("first_year_kwh", kwh);
    draft.at("").choose("settings.country", &scheme[..2]).choose("income.scheme", scheme);
    draft
}

fn in_years(draft: &Draft, line: &str, years: &[usize]) -> Vec<f64> {
    let by_year = sales(draft, line);
    years.iter().map(|&year| by_year[year]).collect()
}

/// RVO's own example: 50 kW × 900 hours × (0.124 − 0.122). The 5,000 kWh above the cap earn nothing.
#[test]
fn the_dutch_subsidy_is_capped_floored_and_ends() {
    let mut draft = under("nl-sce-small", 50.0, 50_000.0);
    draft
        .at("income.lines.1.earning.support.sliding")
        .set("base", 0.124)
        .set("market_price", 0.122);
    draft.set("growth.fixed.rate", 0.0);
    assert_row(in_years(&draft, "SCE subsidy", &[1, 15, 16]), &[90.0, 90.0, 0.0]);
    // 45,000 × (0.124 − 0.048 − 0.004), however low the market goes.
    draft.set("market_price", 0.01).set("certificates", 0.004);
    assert_row(in_years(&draft, "SCE subsidy", &[1]), &[3240.0]);
    assert_eq!(run(draft.set("market_price", 0.2)).flows("members")[1], 2500.0);
}

/// Members use far more than the plant makes, so all 100 MWh are shared.
fn italian(kw: f64, zonal_price: f64) -> Draft {
    let mut draft = under("it-cer-north", kw, 100_000.0);
    draft.set("bills.sharing.groups.0.count", 10_000.0);
    draft.set("bills.market.capture_rate", 1.0);
    draft.at("income.lines.1.earning.support.sliding").set("market_price", zonal_price).at("");
    draft
}

/// 100 MWh × (130 + 10.57) is 14,057. Emilia-Romagna publishes 70 and 110 for a plant above 600 kW.
#[test]
fn the_italian_premium_comes_on_top_of_sales_and_changes_no_bill() {
    let first = |draft: &Draft, line| sales(draft, line)[1];
    let premium = "Premium on shared power (TIP)";
    let draft = italian(150.0, 0.11);
    let lines = [premium, "Network refund (valorizzazione)", "Power sold to the grid"];
    assert_row(lines.map(|line| first(&draft, line)).into(), &[13_000.0, 1057.0, 11_000.0]);
    assert_eq!(simulation::energy(&draft.project().unwrap()).bills[0].saving, 0.0);
    assert!(!run(&draft).notices().contains("income line"));

    let large = [0.18, 0.14, 0.05].map(|price| first(&italian(800.0, price), premium));
    assert_row(large.into(), &[7000.0, 11_000.0, 11_000.0]);
    let with_grant =
        first(italian(150.0, 0.11).set("income.lines.1.earning.support.cut", 0.5), premium);
    assert_eq!(with_grant, 6500.0);
    assert!(sales(&italian(1500.0, 0.11), premium).iter().all(|&paid| paid == 0.0));
}

/// In April, Ann's half of the plant is 600 kWh. She uses 300 of it and imports 100, so her credit of
/// 300 × 0.05 stops at 100 × 0.12. With imports of 150 she gets the whole 15.
#[test]
fn a_spanish_members_credit_stops_at_the_months_charge_for_energy() {
    let april = |imported: f64| {
        let mut draft = shared("allotted");
        let load = daily(|hour| match hour {
            10..14 => 2.5,
            20 => imported / 30.0,
            _ => 0.0,
        });
        draft.upload("groups.0.load", load);
        draft.set("tariff.periods.0.price", 0.12).set("tariff.periods.0.export_price", 0.05);
        draft.set("tariff.fixed_per_month", 10.0);
        simulation::energy(&draft.project().unwrap()).bills[0].monthly_with[3]
    };
    assert_row(vec![april(100.0), april(150.0)], &[10.0 + 12.0 - 12.0, 10.0 + 18.0 - 15.0]);
}

/// 57% off 8 cents is 45.60 on each 1,000 kWh, and Ann gets 1,460 kWh.
#[test]
fn an_austrian_local_community_saves_part_of_the_network_charge() {
    let saving = |scheme| {
        let mut draft = shared("dynamic");
        draft.at("").choose("settings.country", "at").choose("income.scheme", scheme);
        draft.set("bills.sharing.network_charge", 0.08);
        simulation::energy(&draft.project().unwrap()).bills[0].saving
    };
    assert_near((saving("at-local") - saving("at-citizen")) / 1.46, 45.60, 1e-6);
}

#[test]
fn irish_community_solar_earns_its_tariff_at_any_market_price() {
    for market in [0.02, 0.3] {
        let mut draft = under("ie-sress-solar", 1000.0, 900_000.0);
        draft.at("income.lines.0.earning.feed_in_tariff").set("market_price", market);
        draft.set("market_growth.fixed.rate", 0.0);
        let expected = [135_000.0, 135_000.0, 900_000.0 * market];
        assert_row(in_years(&draft, "SRESS tariff", &[1, 15, 16]), &expected);
    }
    assert_eq!(sales(&under("ie-sress-solar", 1001.0, 1000.0), "SRESS tariff")[1], 140.0);
    assert!(run(&under("ie-sress-solar", 7000.0, 1000.0)).notices().contains("rates end at"));
}

/// At 400 kW: (10 × 8.10 + 30 × 7.06 + 360 × 5.84) / 400 is 5.988 ct, and (10 × 12.62 + 90 × 10.64 + 300 × 8.85) / 400
/// is 9.347 ct.
#[test]
fn german_rates_blend_across_bands_and_stay_flat_for_twenty_years() {
    for (scheme, income) in [("de-surplus-premium", 5988.0), ("de-full-premium", 9347.0)] {
        let mut draft = under(scheme, 400.0, 100_000.0);
        draft.set("bills.market.negative_share", 0.0).at("income.lines.0.earning.feed_in_tariff");
        draft.set("market_growth.fixed.rate", 0.0);
        // After that the plant gets half of the average of 9 ct.
        let line = "Market price and EEG premium";
        assert_row(in_years(&draft, line, &[1, 20, 21]), &[income, income, 4500.0]);
        assert_row(in_years(draft.set("market_price", 0.3), line, &[1]), &[15_000.0]);
    }
    // 7.70 ct, on the 84% that is made while prices are not negative.
    assert_row(in_years(&under("de-surplus", 10.0, 10_000.0), "EEG tariff", &[1]), &[646.8]);
}

/// The building takes 5,840 kWh, at 2.51 ct.
#[test]
fn tenant_power_earns_its_supplement_only_on_what_the_building_uses() {
    let mut draft = with_host();
    draft.at("").choose("settings.country", "de").choose("income.scheme", "de-tenant");
    assert_row(in_years(&draft, "Tenant power supplement", &[1]), &[146.58]);
    assert_row(in_years(&draft, "Power sold to the host", &[1]), &[876.0]);
    let project = draft.choose("income.scheme", "de-full").project().unwrap();
    assert!(project.bills.host.is_none() && project.income.lines.len() == 1);
}

fn stamped(heading: &str, minutes: i64, value: impl Fn(jiff::civil::DateTime) -> f64) -> Upload {
    let start = jiff::civil::date(2018, 1, 1).at(0, 0, 0, 0);
    let times =
        start.series(jiff::Span::new().minutes(minutes)).take_while(|time| time.year() == 2018);
    let rows: String =
        times.map(|time| format!("{},{}\n", time.strftime("%F %R"), value(time))).collect();
    Upload::File(String::new(), format!("Time,{heading}\n{rows}").into_bytes().into())
}

/// Noon's price is −20, the plant's three other hours have 60, and the other twenty 112. So the mean is 100,
/// the plant gets 40, and a quarter of its output is made below zero.
#[test]
fn a_file_of_prices_gives_the_capture_rate_and_the_hours_with_no_support() {
    let mut draft = midday_plant(SoleOwner);
    let prices = stamped("Price (EUR/MWh)", 15, |time| match time.hour() {
        12 => -20.0,
        10..14 => 60.0,
        _ => 112.0,
    });
    draft.at("").upload("plant", prices);
    assert!(run(&draft).notices().contains("the file's is"));
    draft.set("income.lines.0.earning.sale.price", 0.1);
    assert_row(in_years(&draft, "Grid", &[1]), &[584.0]);

    draft.choose("settings.country", "de").choose("income.scheme", "de-surplus");
    assert_row(in_years(&draft, "EEG tariff", &[1]), &[14_600.0 * 0.75 * 0.077]);
    let project = draft.project().unwrap();
    assert_eq!(Project::from_json(&project.to_json()).unwrap(), project);
}

#[test]
fn a_typed_capture_rate_lowers_sales_to_the_grid_and_not_to_the_host() {
    let mut draft = with_host();
    draft.at("").open("bills.market", "").set("capture_rate", 0.5);
    assert_row(
        vec![sales(&draft, "Grid")[1], sales(&draft, "Power sold to the host")[1]],
        &[219.0, 876.0],
    );
}

/// Ann uses 2 kWh in each hour, all in its first quarter. Her half of the plant makes only 1.25 kWh by then.
#[test]
fn sharing_settles_by_the_quarter_hour_where_the_readings_do() {
    let mut draft = shared("static");
    let supplied =
        |draft: &Draft| simulation::energy(&draft.project().unwrap()).bills[0].supplied_kwh;
    assert_near(supplied(&draft), 2.0 * 4.0 * 365.0, 1e-6);
    draft.upload(
        "groups.0.load",
        stamped("Consumption (kWh)", 15, |time| if time.minute() == 0 { 2.0 } else { 0.0 }),
    );
    assert_near(supplied(&draft), 1.25 * 4.0 * 365.0, 1e-6);
    // By use, she gets 8 parts in 26 of that quarter's 2.5 kWh.
    assert_near(supplied(draft.choose("rule", "dynamic")), 2.5 * 8.0 / 26.0 * 4.0 * 365.0, 1e-6);
}

/// A co-op with its country's own tax and depreciation, and no interest on its shares.
fn taxed_in(country: &str, cost: f64, income: &[f64]) -> Draft {
    let mut draft = earning(Cooperative, cost, income);
    draft.at_terms().set("shares.interest", 0.0).switch("shares.redemption", false);
    draft.at("").choose("settings.country", country).edit("", Edit::UseCountryRules);
    draft
}

fn tax(draft: &Draft) -> Vec<f64> {
    run(draft).rows("tax", &["federal_tax"])[1..].iter().map(|tax| tax.abs()).collect()
}

/// £1m is deducted at once, and 6% of the other £100,000. The rest comes off in the last year.
/// On 300,000 the tax is 25%; on 100,000 it is 19% of 50,000 and 26.5% of the rest.
#[test]
fn a_uk_society_has_its_allowance_and_its_rates_by_profit() {
    let draft = taxed_in("uk", 1_100_000.0, &[1_306_000.0, 105_640.0, 98_360.0]);
    assert_row(tax(&draft), &[75_000.0, 22_750.0, 1900.0]);
}

/// Of 10,000, only 4,250 is taxed, at 15%.
#[test]
fn a_scic_deducts_its_reserve() {
    let mut draft = taxed_in("fr", 20_000.0, &[11_000.0; 20]);
    draft.at_terms().open("statutory_reserve", "").set("share", 0.575).switch("deductible", true);
    assert_row(tax(&draft)[..1].into(), &[637.5]);
}

/// 40% a year on 1,000 is 400, 240 and 144. Then 108 twice beats 86.40.
#[test]
fn a_declining_balance_switches_to_a_straight_line() {
    let mut draft = earning(SoleOwner, 1000.0, &[1000.0; 6]);
    draft.at_terms().open("tax", "company").set("federal_rate", 0.5);
    draft.at("options.0.depreciation.classes.0").open("schedule", "declining_balance");
    draft.set("rate", 0.4).set("first_year_rate", 0.4).set("useful_life", 5.0);
    assert_row(tax(&draft), &[300.0, 380.0, 428.0, 446.0, 446.0, 500.0]);
}

/// 30% of the battery's 4,000, and nothing for the plant's 10,000.
#[test]
fn a_us_battery_keeps_the_credit_that_its_plant_is_too_late_for() {
    let mut draft = with_host();
    draft.at("").type_in("settings.construction_start", "2029-01-01").open("options.0.credit", "");
    assert_eq!(run(&draft).number("/credits/earned"), 0.0);
    draft.at("").open("plant.battery", "").set("capacity_kwh", 10.0).set("cost", 400.0);
    assert_eq!(run(&draft).number("/credits/earned"), 1200.0);
}

/// Two Irish sites. The first gets 15 ct. The second, of 2 MW, gets 14 ct, and is built two years later for 1,000.
#[test]
fn each_site_has_its_own_rate_and_its_own_years_of_support() {
    let mut draft = under("ie-sress-solar", 1000.0, 1_000_000.0);
    draft.set("income.lines.0.earning.feed_in_tariff.market_price", 0.0);
    draft.edit("more_sites", Edit::Copy(0)).at("more_sites.0");
    let opens = draft.project().unwrap().context().in_service;
    draft.set("plant.known_output.capacity_kw", 2000.0);
    draft.type_in("site_terms.in_service", &(opens + jiff::Span::new().years(2)).to_string());
    let income = run(&draft).flows("members");
    let expected = [150_000.0, 289_000.0, 290_000.0, 140_000.0, 0.0];
    assert_row([2, 3, 15, 17, 18].map(|year| income[year]).into(), &expected);
}

/// 800,000 kWh at 15 ct, where 900,000 were planned.
#[test]
fn an_actual_years_output_is_paid_the_tariff() {
    let mut draft = under("ie-sress-solar", 1000.0, 900_000.0);
    draft.add("actual_years").set("kwh", 800_000.0);
    assert_row(in_years(&draft, "SRESS tariff", &[1, 2]), &[120_000.0, 135_000.0]);
}

#[test]
fn a_fall_in_prices_and_a_search_for_one_leave_a_tariff_alone() {
    let mut draft = under("ie-sress-solar", 1000.0, 900_000.0);
    let project = draft.set("settings.years", 15.0).project().unwrap();
    let energy = simulation::energy(&project);
    let planned = simulation::run(&project, 0, &energy, None).unwrap();
    let back = |outcome: &simulation::Outcome| outcome.main_party().unwrap().returns.clone();
    for shock in [analysis::Shock::PriceFall, analysis::Shock::MarketFall] {
        let shocked = analysis::shocked(&project, 0, &energy, &planned, shock);
        assert!(shocked.is_none_or(|shocked| back(&shocked.outcome) == back(&planned)));
    }
    assert!(analysis::goal_presets(&project, 0, &energy).iter().all(|goal| goal.key != "price"));
}
