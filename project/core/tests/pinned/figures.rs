//! The numbers in the command's JSON, one row to a line and without the words.

use serde_json::Value;
use std::collections::BTreeMap;
use std::fmt;

/// Text that programs read. All other text may be reworded.
const CODES: [&str; 3] = ["limit", "verdict", "metric"];
/// What tells a list's items apart, so that one more item does not move the others.
const IDENTITIES: [&str; 6] = ["key", "role", "shock", "template", "option", "path"];
/// Enough of a long register to show how it is split.
const MEMBERS_KEPT: usize = 4;

#[derive(Default)]
pub(crate) struct Figures(BTreeMap<String, String>);

/// Money is exact. Other numbers lose their last digits, which vary between machines.
fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::Number(number) => {
            let number = number.as_f64()?;
            let is_cents = (number * 100.0).round() / 100.0 == number;
            let kept = if is_cents { number } else { format!("{number:.7e}").parse().ok()? };
            Some((kept + 0.0).to_string())
        }
        Value::Bool(_) | Value::Null => Some(value.to_string()),
        _ => None,
    }
}

/// Runs of one value are written once, with their length.
fn row(values: &[String]) -> String {
    let run = |run: &[String]| match run.len() {
        1 => run[0].clone(),
        count => format!("{}×{count}", run[0]),
    };
    values.chunk_by(PartialEq::eq).map(run).collect::<Vec<_>>().join(" ")
}

fn identity(item: &Value) -> String {
    let found = IDENTITIES.iter().find_map(|key| item.get(key));
    found.map(|id| id.to_string().replace('"', "")).unwrap_or_default()
}

impl Figures {
    pub(crate) fn add(&mut self, path: &str, value: &Value) {
        match value {
            Value::Object(fields) => {
                for (key, value) in fields {
                    self.add_field(&format!("{path}/{key}"), key, value);
                }
            }
            Value::Array(items) => match items.iter().map(scalar).collect::<Option<Vec<_>>>() {
                Some(values) => _ = self.0.insert(path.into(), row(&values)),
                None => self.add_items(path, items),
            },
            _ => self.0.extend(scalar(value).map(|figure| (path.into(), figure))),
        }
    }

    fn add_field(&mut self, path: &str, key: &str, value: &Value) {
        match (key, value) {
            ("notices" | "flags" | "remark" | "irr_note", _) => {}
            ("errors", Value::Array(errors)) => self.add(path, &errors.len().into()),
            ("members", Value::Array(members)) => {
                self.add_items(path, &members[..members.len().min(MEMBERS_KEPT)]);
                let gains = members.iter().map(|member| member["returns"]["npv"].clone());
                self.add(&format!("{path}/npv"), &gains.collect());
            }
            ("standings", Value::Array(standings)) => {
                self.add_items(path, standings);
                let order = standings.iter().map(|standing| standing["option"].clone());
                self.add(&format!("{path}/order"), &order.collect());
            }
            (_, Value::String(code)) if CODES.contains(&key) => {
                self.0.insert(path.into(), code.clone());
            }
            _ => self.add(path, value),
        }
    }

    fn add_items(&mut self, path: &str, items: &[Value]) {
        let mut seen = BTreeMap::<String, usize>::new();
        for item in items {
            let identity = identity(item);
            let count = seen.entry(identity.clone()).or_default();
            self.add(&format!("{path}/{identity}#{count}"), item);
            *count += 1;
        }
    }

    pub(crate) fn read(text: &str) -> Self {
        let lines = text.lines().map(|line| line.split_once(' ').unwrap_or((line, "")));
        Self(lines.map(|(path, figures)| (path.into(), figures.into())).collect())
    }

    pub(crate) fn changed_in(&self, now: &Self) -> impl Iterator<Item = String> {
        let changed = self.0.iter().filter(|&(path, was)| now.0.get(path) != Some(was));
        changed.map(|(path, was)| format!("{path} was {was}, and is {:?}", now.0.get(path)))
    }
}

impl fmt::Display for Figures {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (path, figures) in &self.0 {
            writeln!(out, "{}", format!("{path} {figures}").trim_end())?;
        }
        Ok(())
    }
}
