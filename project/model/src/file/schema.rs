//! The published JSON Schema, which is generated from the inputs' own definitions.

use super::{Contents, FORMAT, VERSION};
use serde_json::json;

/// Set `WRITE_SCHEMA` to publish a change.
#[test]
fn the_published_schema_is_that_of_the_types() {
    let mut schema = schemars::schema_for!(Contents).to_value();
    schema["title"] = "Commonwatt project".into();
    schema["properties"]["format"] = json!({ "const": FORMAT });
    schema["properties"]["version"] = json!({ "enum": (1..=VERSION as u64).collect::<Vec<_>>() });
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../public/project.schema.json");
    let text = format!("{schema:#}\n");
    if std::env::var_os("WRITE_SCHEMA").is_some() {
        std::fs::write(path, &text).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap().replace('\r', "") == text,
        "run this test with WRITE_SCHEMA=1"
    );
}
