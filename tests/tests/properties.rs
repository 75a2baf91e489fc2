//! What holds for any project.

mod support;

use model::Project;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value;
use simulation::MoneyBasis;
use support::random::projects;

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

struct Reported<'a> {
    option: &'a Value,
    minor_units: f64,
}

impl Reported<'_> {
    fn units(&self, amount: &Value) -> i64 {
        (amount.as_f64().expect("an amount is a finite number") * self.minor_units).round() as i64
    }

    fn sum<'v>(&self, rows: impl Iterator<Item = &'v Value>) -> Vec<i64> {
        let mut totals = vec![0; items(&self.option["owners"]["returns"]["by_year"]).count()];
        for row in rows {
            totals
                .iter_mut()
                .zip(items(row))
                .for_each(|(total, amount)| *total += self.units(amount));
        }
        totals
    }

    fn rows(&self, table: &str, wanted: impl Fn(&Value) -> bool) -> Vec<i64> {
        let tables = items(&self.option["tables"]).filter(|found| found["key"] == table);
        self.sum(
            tables
                .flat_map(|table| items(&table["rows"]))
                .filter(|row| wanted(row))
                .map(|row| &row["values"]),
        )
    }

    fn row(&self, table: &str, key: &str) -> Vec<i64> {
        self.rows(table, |row| row["key"] == key)
    }
}

fn check(project: &Project) -> Result<(), TestCaseError> {
    let reopened = import::open_project(project.to_json().as_bytes());
    prop_assert_eq!(reopened.as_ref(), Ok(project));
    let report = serde_json::to_value(export::report(project, MoneyBasis::Nominal)).unwrap();
    prop_assert!(report["energy"]["annual_kwh"].as_f64().is_some_and(|kwh| kwh >= 0.0));
    let option = &report["options"][0];
    let form = project.form();
    for notice in items(&option["notices"]).chain(items(&option["errors"])) {
        let path = notice["path"].as_str().unwrap();
        let message = notice["message"].as_str().unwrap();
        prop_assert!(
            path.starts_with("members.") || form.find(path).is_some(),
            "nowhere in the page to show {}",
            notice
        );
        prop_assert!(!message.contains("NaN") && !message.contains(" inf"), "{}", message);
    }
    if option["parties"].is_null() {
        prop_assert!(items(&option["errors"]).count() > 0);
        return Ok(());
    }
    let reported = Reported { option, minor_units: 10f64.powi(project.currency().1 as i32) };
    let zeros = reported.sum([].into_iter());

    prop_assert_eq!(
        &reported.rows("cash", |row| row["style"] == "item"),
        &zeros,
        "the project's cash balances"
    );
    prop_assert_eq!(
        reported.row("sources_and_uses", "total_sources"),
        reported.row("sources_and_uses", "total_uses")
    );
    prop_assert_eq!(
        reported.row("balance_sheet", "assets"),
        reported.row("balance_sheet", "liabilities_and_equity")
    );
    prop_assert_eq!(
        reported.row("balance_sheet", "cash"),
        reported.row("cash_flow_statement", "cash")
    );
    // A plan that ends before its sites do leaves them standing, at their book value.
    let standing = match project.settings.last_day {
        Some(_) => reported.row("balance_sheet", "plant").last().copied(),
        None => Some(0),
    };
    prop_assert_eq!(
        reported.row("balance_sheet", "assets").last().copied(),
        standing,
        "nothing is left at the end"
    );
    for key in ["cash", "debt", "gap"] {
        prop_assert!(
            reported.row("balance_sheet", key).iter().all(|&balance| balance >= 0),
            "{} is never negative",
            key
        );
    }
    let payouts = [
        "share_interest",
        "withdrawal",
        "redemption",
        "dividend",
        "distribution",
        "patronage",
        "donation",
        "rent",
    ];
    for key in payouts {
        prop_assert!(
            reported.row("cash", key).iter().all(|&paid| paid <= 0),
            "{} is never a call for money",
            key
        );
    }

    let fates = ["cut", "used", "sold", "refunded", "recaptured", "wasted"]
        .map(|fate| reported.units(&option["credits"][fate]));
    prop_assert_eq!(fates.iter().sum::<i64>(), reported.units(&option["credits"]["earned"]));
    prop_assert!(fates.iter().all(|&amount| amount >= 0), "{:?}", fates);

    for class in items(&option["classes"]) {
        let everyone = items(&option["members"]).chain(items(&option["members_to_come"]));
        let members: Vec<&Value> =
            everyone.filter(|member| member["class"] == class["name"]).collect();
        let before_tax = members.iter().map(|member| &member[if member["before_tax"].is_null() { "returns" } else { "before_tax" }]["by_year"]);
        let party = items(&option["parties"])
            .filter(|party| party["role"] == "members" && party["name"] == class["name"]);
        prop_assert_eq!(
            reported.sum(before_tax),
            reported.sum(party.map(|party| &party["before_tax_by_year"])),
            "members sum to their class"
        );
        for member in members {
            let total = |keys: &[&str]| -> i64 {
                let rows = items(&member["payments"]["rows"])
                    .filter(|row| keys.iter().any(|key| row["key"] == *key));
                reported.sum(rows.map(|row| &row["values"])).iter().sum()
            };
            let capital = [
                "contribution",
                "loan_draw",
                "share_issue",
                "subscription",
                "reinvestment",
                "transfer",
                "repurchase",
                "withdrawal",
                "redemption",
                "principal",
            ];
            // A transfer that the register records stands, whatever was held.
            let is_overpaid = total(&["transfer"]) != 0
                && items(&option["notices"])
                    .any(|notice| notice["message"].to_string().contains("for a holding of only"));
            prop_assert!(
                total(&capital) <= 0 || total(&["buyout"]) != 0 || is_overpaid,
                "nobody takes out more capital than they put in: {}",
                member["name"]
            );
            prop_assert_eq!(
                total(&["patronage_retained", "patronage_revolved"]),
                0,
                "what is kept back comes back to the same member"
            );
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        max_shrink_iters: 300,
        ..ProptestConfig::default()
    })]

    #[test]
    fn ordinary_projects_balance(project in projects(false)) {
        check(&project)?;
    }

    #[test]
    fn awkward_numbers_balance_or_are_refused(project in projects(true)) {
        check(&project)?;
    }
}
