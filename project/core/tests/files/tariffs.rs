use crate::{assert_noted, assert_refused, read};
use model::FileKind;
use serde_json::{Value, json};

/// Dearer from 16:00 to 21:00 on summer weekdays.
pub(crate) fn tariff() -> Value {
    let months = |peak: u8| -> Vec<Vec<u8>> {
        let hours = |month| {
            (0..24)
                .map(
                    |hour| {
                        if (5..9).contains(&month) && (16..21).contains(&hour) { peak } else { 0 }
                    },
                )
                .collect()
        };
        (0..12).map(hours).collect()
    };
    json!({
        "name": "Test",
        "energyratestructure": [[{"rate": 0.1, "adj": 0.02, "max": 300}, {"rate": 0.15, "max": 1e38}], [{"rate": 0.3, "sell": 0.05}]],
        "energyweekdayschedule": months(1),
        "energyweekendschedule": months(0),
        "flatdemandstructure": [[{"rate": 9}]],
        "flatdemandmonths": vec![0; 12],
        "fixedchargefirstmeter": 1.2,
        "fixedchargeunits": "$/day",
    })
}

fn with(key: &str, value: Value) -> String {
    let mut changed = tariff();
    changed[key] = value;
    changed.to_string()
}

#[test]
fn a_tariff_becomes_the_terms_that_a_user_would_type() {
    for text in [
        tariff().to_string(),
        json!({ "items": [tariff()] }).to_string(),
        json!(tariff().to_string()).to_string(),
    ] {
        let found = read(FileKind::Tariff, &text);
        assert_eq!(
            found["periods"],
            json!([
                { "price": 0.12, "export_price": 0, "when": [], "tiers": [{ "above": 300, "price": 0.15 }] },
                { "price": 0.3, "export_price": 0.05, "when": [{ "months": "Jun-Sep", "hours": "16-21", "days": "weekdays" }], "tiers": [] },
            ])
        );
        assert_eq!(found["demand"], json!([{ "price": 9, "when": [], "tiers": [] }]));
        assert_eq!(found["fixed_per_month"], 36.5);
    }
}

#[test]
fn what_is_not_supported_is_named() {
    assert_noted(
        &read(FileKind::Tariff, &with("lookbackpercent", json!(0.8))),
        &["Not supported", "ratchet"],
    );
    assert_refused(
        FileKind::Tariff,
        &with("flatdemandunit", json!("kVA")),
        &["kVA", "not supported"],
    );
    assert_refused(
        FileKind::Tariff,
        &with("energyweekendschedule", json!([[7]])),
        &["energyweekendschedule", "0 to 1"],
    );
    assert_refused(FileKind::Tariff, &with("energyratestructure", json!(null)), &["no price"]);
}

#[test]
fn a_figure_that_is_not_a_number_is_not_taken_as_nothing() {
    let mut damaged = tariff();
    damaged["energyratestructure"][1][0]["rate"] = "n/a".into();
    assert_refused(
        FileKind::Tariff,
        &damaged.to_string(),
        &["“rate” in period 1 of “energyratestructure” is not a number"],
    );
}
