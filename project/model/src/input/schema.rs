//! Inputs' units, words and ranges in the published JSON Schema.

use super::scale::Form;
use super::{Measure, Quantity, Spec};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};
use std::borrow::Cow;

impl<M: Measure> JsonSchema for Quantity<M> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Quantity".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let (kind, unit) = match M::SCALE.form {
            Form::Whole => ("integer", M::SCALE.unit.after()),
            Form::Percent => ("number", M::SCALE.unit.after().replace('%', "a fraction")),
            _ if M::SCALE.unit.is_money() => ("number", format!("money {}", M::SCALE.unit.after())),
            _ => ("number", M::SCALE.unit.after()),
        };
        let mut schema = json_schema!({ "type": kind, "minimum": M::SCALE.range.0, "maximum": M::SCALE.range.1 });
        if !unit.is_empty() {
            schema.insert("$comment".into(), unit.trim().into());
        }
        schema
    }
}

/// Adds an input's label, help and range to its schema.
pub(crate) fn described(spec: Spec) -> impl FnMut(&mut Schema) {
    move |schema| {
        for (key, text) in
            [("title", spec.words().value()), ("description", spec.words().attribute("help"))]
                .into_iter()
                .filter(|(_, text)| !text.is_empty())
        {
            schema.insert(key.into(), text.into());
        }
        let Some((lowest, highest)) = spec.range else { return };
        let limit = |number: &mut serde_json::Map<String, Value>| {
            number.extend([("minimum".into(), json!(lowest)), ("maximum".into(), json!(highest))]);
        };
        let object = schema.ensure_object();
        if object.contains_key("minimum") {
            limit(object);
        } else if let Some(item) = object.get_mut("items").and_then(Value::as_object_mut) {
            if item.contains_key("minimum") {
                limit(item)
            } else {
                object.extend([
                    ("minItems".into(), json!(lowest as u64)),
                    ("maxItems".into(), json!(highest as u64)),
                ])
            }
        }
    }
}
