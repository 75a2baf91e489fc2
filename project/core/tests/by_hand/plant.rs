//! The plant: it costs 100,000, makes 100,000 kWh a year at 0.20 for ten years from 1 January 2029,
//! and has no running costs, inflation or tax.

use messages::{Amount, Figure};
use model::{Edit, Project, examples};
use rust_decimal::prelude::ToPrimitive;
use serde_json::{Value, json};
use simulation::{MemberResult, MoneyBasis, Outcome, Role, Table};

#[derive(Clone)]
pub(crate) struct Plan(pub Project);

pub(crate) fn plant(template: &str) -> Plan {
    let example = examples()[0].project().unwrap();
    let mut file: Value = serde_json::from_str(&example.to_json()).unwrap();
    let flat = json!({"fixed": {"rate": 0}});
    let sale = json!({"sale": {"price": 0.2, "share": 1, "growth": flat, "buyer": "market"}});
    file["plant"] = json!({
        "site": null, "clock": {"utc_offset_h": 0, "summer_time": "none"}, "export_limit_kw": null,
        "solar": null, "wind": null, "unusual_years": [],
        "known_output": {
            "hourly": null, "capacity_kw": 100, "first_year_kwh": 100_000, "degradation": 0,
            "uncertainty": 0.05, "variability": 0.05,
        },
    });
    file["costs"] = json!({
        "capital": [{"name": "Plant", "cost": {"amount": {"amount": 100_000}}, "depreciable": true}],
        "running": [], "replacements": [], "decommissioning": null, "salvage": 0,
    });
    file["income"]["lines"] =
        json!([{"name": "Sales", "earning": sale, "timing": {"first_year": 1, "last_year": null}}]);
    file["members"] = json!([]);
    file["expected_members"] = json!(null);
    let settings = json!({
        "construction_start": "2029-01-01", "construction_months": 0, "years": 10, "inflation": 0,
    });
    file["settings"].as_object_mut().unwrap().extend(settings.as_object().unwrap().clone());
    file["options"] = json!([file["options"][0]]);
    file["selected_option"] = json!(0);
    let project = import::open_project(file.to_string().as_bytes()).unwrap();
    let project = project.edit("options", &Edit::Choose(template.into())).unwrap();
    Plan(project.edit("options", &Edit::Remove(0)).unwrap()).with("", json!({"credit": false}))
}

/// Shares earn 5% and are paid back only at the end, and the fund takes all the cash that is left.
pub(crate) fn coop(terms: Value) -> Plan {
    let simple = json!({"tax": "exempt", "shares.interest": 0.05, "shares.redemption": false, "profit_limit": false});
    plant("cooperative")
        .with("structure.cooperative.", simple)
        .with("structure.cooperative.", terms)
}

impl Plan {
    /// Edits the option's inputs, in the order of their paths, so a parent comes before its fields.
    /// A path that starts with "/" is the project's. "+" adds to a list, and a day is typed.
    #[track_caller]
    pub(crate) fn with(self, prefix: &str, inputs: Value) -> Self {
        let mut inputs: Vec<_> = inputs.as_object().unwrap().iter().collect();
        inputs.sort_by_key(|(path, _)| *path);
        let mut project = self.0;
        for (path, value) in inputs {
            let edit = match value {
                Value::Bool(on) => Edit::Switch(*on),
                Value::Number(number) => Edit::Set(number.to_string().parse().unwrap()),
                Value::String(text) if text == "+" => Edit::Add,
                Value::String(day) if day.starts_with("20") => {
                    Edit::Type(day.clone(), messages::DecimalMark::Point)
                }
                text => Edit::Choose(text.as_str().unwrap().into()),
            };
            let path = format!("{prefix}{path}");
            let path = path.strip_prefix('/').map_or(format!("options.0.{path}"), Into::into);
            project = project.edit(&path, &edit).unwrap_or_else(|fault| panic!("{path}: {fault}"));
        }
        Self(project)
    }

    pub(crate) fn members(self, members: Value) -> Self {
        let mut file: Value = serde_json::from_str(&self.0.to_json()).unwrap();
        file["members"] = members;
        Self(import::open_project(file.to_string().as_bytes()).unwrap())
    }

    /// Another site like the first, paid for on the day that it starts.
    pub(crate) fn second_site(self, day: &str) -> Self {
        Self(self.0.edit("more_sites", &Edit::Copy(0)).unwrap())
            .with("/more_sites.0.site_terms.", json!({"in_service": day, "paid_on": day}))
    }
    /// The output of one year, as a share of the usual.
    pub(crate) fn lean_year(self, year: u32, output: f64) -> Self {
        let lean = json!({"": "+", ".0.year": year, ".0.output": output});
        self.with("/plant.unusual_years", lean)
    }

    #[track_caller]
    pub(crate) fn run(&self) -> Outcome {
        simulation::evaluate(&self.0, 0, &simulation::energy(&self.0)).unwrap()
    }
}

pub(crate) fn numbers(amounts: &[Amount]) -> Vec<f64> {
    amounts.iter().map(|amount| amount.exact().to_f64().unwrap()).collect()
}

/// By year and before tax.
#[track_caller]
pub(crate) fn cash(outcome: &Outcome, role: Role) -> Vec<f64> {
    numbers(&outcome.party(role).unwrap().before_tax_by_year)
}

#[track_caller]
pub(crate) fn named(outcome: &Outcome, name: &str) -> Vec<f64> {
    numbers(&outcome.parties.iter().find(|party| party.name == name).unwrap().before_tax_by_year)
}

#[track_caller]
pub(crate) fn paid(member: &MemberResult, kind: &str) -> Vec<f64> {
    row(&member.payments, kind)
}

#[track_caller]
pub(crate) fn row(table: &Table, key: &str) -> Vec<f64> {
    let row = table.rows.iter().find(|row| row.key == key).unwrap();
    let amount = |figure: &Figure| match figure {
        Figure::Money(amount) => amount.exact().to_f64().unwrap(),
        _ => 0.0,
    };
    row.values.iter().map(amount).collect()
}

/// Runs of one amount, from year 0.
pub(crate) fn years(runs: &[(usize, i32)]) -> Vec<f64> {
    runs.iter().flat_map(|&(count, amount)| vec![f64::from(amount); count]).collect()
}

pub(crate) fn says(outcome: &Outcome, words: &str) -> bool {
    outcome.notices.iter().any(|notice| notice.message.to_string().contains(words))
}

/// By year and after tax.
#[track_caller]
pub(crate) fn after_tax(outcome: &Outcome, role: Role) -> Vec<f64> {
    numbers(&outcome.party(role).unwrap().returns.by_year)
}

#[track_caller]
pub(crate) fn table_row(outcome: &Outcome, table: &str, key: &str) -> Vec<f64> {
    row(outcome.tables(MoneyBasis::Nominal).iter().find(|found| found.key == table).unwrap(), key)
}

/// An interest-free loan of this sum over the ten years.
pub(crate) fn free_loan(amount: u32) -> Value {
    json!({"": "+", ".0.amount": amount, ".0.interest_rate": 0, ".0.term_years": 10})
}
