//! The product's own source files.

use std::fs;
use std::path::{Path, PathBuf};

pub(crate) const CRATES: [&str; 11] = [
    "energy-core/src",
    "finance-core/src",
    "project/messages/src",
    "project/model/src",
    "project/office/src",
    "project/import/src",
    "project/simulation/src",
    "project/analysis/src",
    "project/export/src",
    "project/core/src",
    "frontend/src",
];

pub(crate) struct File {
    /// From the top of the repository.
    pub name: String,
    pub text: String,
}

pub(crate) fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

pub(crate) fn rust_under(folder: &str) -> Vec<File> {
    let mut found = Vec::new();
    for entry in root().join(folder).read_dir().unwrap().map(Result::unwrap) {
        let name = format!("{folder}/{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            found.extend(rust_under(&name));
        } else if name.ends_with(".rs") {
            found.push(File { name, text: fs::read_to_string(entry.path()).unwrap() });
        }
    }
    found.sort_by(|a, b| a.name.cmp(&b.name));
    found
}
