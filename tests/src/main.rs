//! `reference-case [--project] CASE.json` prints a case's results, or the project that gives them.

use anyhow::{Context, Result, bail};

fn main() -> Result<()> {
    let (flags, paths): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|argument| argument == "--project");
    let [path] = &paths[..] else { bail!("usage: reference-case [--project] CASE.json") };
    let path = std::path::Path::new(path);
    let text = std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let mut case: serde_json::Value = serde_json::from_slice(&text)?;
    // A case names its files from the folder above its own.
    let folder = path.canonicalize()?.ancestors().nth(2).map(ToOwned::to_owned).unwrap_or_default();
    let inputs = case
        .get_mut("inputs")
        .and_then(|inputs| inputs.as_object_mut())
        .context("the case has no inputs")?;
    for (_, file) in inputs.iter_mut().filter(|(key, _)| key.ends_with("_file")) {
        *file = folder.join(file.as_str().unwrap_or_default()).to_string_lossy().into();
    }
    if flags.is_empty() {
        println!("{}", reference_tests::answer(&case)?);
    } else {
        print!("{}", reference_tests::project(&case)?.to_json());
    }
    Ok(())
}
