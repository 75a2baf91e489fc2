//! Reads the command's JSON for a project's first option.

use anyhow::{Result, ensure};
use model::Project;
use serde_json::Value;
use simulation::MoneyBasis;

pub struct Results(pub Value);

pub(crate) fn numbers(row: &Value) -> Vec<f64> {
    items(row).map(|value| value.as_f64().unwrap_or_default()).collect()
}

pub(crate) fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

pub(crate) fn plus(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a + b).collect()
}

pub(crate) fn minus(row: Vec<f64>) -> Vec<f64> {
    row.iter().map(|value| -value).collect()
}

impl Results {
    pub fn of(project: &Project) -> Result<Self> {
        let option = serde_json::to_value(export::report(project, MoneyBasis::Nominal))?["options"]
            [0]
        .take();
        ensure!(items(&option["errors"]).count() == 0, "impossible terms: {}", option["errors"]);
        Ok(Self(option))
    }

    pub fn number(&self, pointer: &str) -> f64 {
        self.0.pointer(pointer).and_then(Value::as_f64).unwrap_or(f64::NAN)
    }

    /// Null if nobody has the role.
    pub fn party(&self, role: &str) -> &Value {
        items(&self.0["parties"]).find(|party| party["role"] == role).unwrap_or(&Value::Null)
    }

    /// A party's net cash by year, after its tax.
    pub fn flows(&self, role: &str) -> Vec<f64> {
        self.padded(&self.party(role)["returns"]["by_year"])
    }

    pub(crate) fn padded(&self, row: &Value) -> Vec<f64> {
        let mut row = numbers(row);
        row.resize(items(&self.0["owners"]["returns"]["by_year"]).count(), 0.0);
        row
    }

    fn add_up<'a>(
        &self,
        tables: impl Iterator<Item = &'a Value>,
        wanted: impl Fn(&Value) -> bool,
    ) -> Vec<f64> {
        let rows = tables.flat_map(|table| items(&table["rows"])).filter(|row| wanted(row));
        rows.fold(self.padded(&Value::Null), |total, row| {
            plus(&total, &self.padded(&row["values"]))
        })
    }

    /// The sum of a table's rows with any of these keys or labels.
    pub fn rows(&self, table: &str, names: &[&str]) -> Vec<f64> {
        let tables = items(&self.0["tables"])
            .filter(|found| found["key"] == table || found["title"] == table);
        self.add_up(tables, |row| {
            names.iter().any(|name| row["key"] == *name || row["label"] == *name)
        })
    }

    /// Every notice's path and message, one to a line.
    pub fn notices(&self) -> String {
        items(&self.0["notices"])
            .map(|notice| format!("{} {}\n", notice["path"], notice["message"]))
            .collect()
    }
}
