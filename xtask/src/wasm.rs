//! Turns Cargo's WebAssembly into the modules that are shipped, with their glue scripts.

use crate::machine::{self, run};
use crate::toolchain::{TARGET, Toolchain};
use anyhow::{Result, anyhow, ensure};
use std::fs;
use std::path::{Path, PathBuf};

pub(crate) const PAGE: &str = "page_bg.wasm";
pub(crate) const REST: &str = "rest.wasm";
pub(crate) const OFFICE: &str = "office_bg.wasm";

fn built(toolchain: &Toolchain, name: &str) -> PathBuf {
    toolchain.target_folder().join(TARGET).join("wasm").join(name)
}

/// Writes `NAME_bg.wasm`, and returns the script that sets it up under this global.
fn bind(
    toolchain: &Toolchain,
    wasm: &Path,
    name: &str,
    global: &str,
    dist: &Path,
) -> Result<String> {
    let naming = ["--target", "no-modules", "--no-modules-global", global, "--out-name", name];
    let trimming = ["--no-typescript", "--remove-producers-section"];
    // `optimise` needs the names in the page's first part, and then takes them out.
    let names = (name != "page").then_some("--remove-name-section");
    run(toolchain
        .command("wasm-bindgen")?
        .arg(wasm)
        .args(naming)
        .args(trimming)
        .args(names)
        .args(["--keep-lld-exports", "--no-demangle", "--out-dir"])
        .arg(dist))?;
    let script = dist.join(format!("{name}.js"));
    let glue = fs::read_to_string(&script)?.replace("\r\n", "\n");
    fs::remove_file(script)?;
    Ok(glue)
}

/// Replaces the module that Trunk built with its two parts. See `frontend/src/late.rs`.
pub(crate) fn split_page(toolchain: &Toolchain, dist: &Path) -> Result<String> {
    let whole = fs::read(built(toolchain, "page.wasm"))?;
    let folder = built(toolchain, "split");
    let first = folder.join("first.wasm");
    let mut options = wasm_split_cli_support::Options::new(&whole);
    (options.output_dir, options.main_out_path, options.link_name) = (&folder, &first, "rest.js");
    let parts = wasm_split_cli_support::transform(options).map_err(|error| anyhow!("{error:?}"))?;
    ensure!(parts.split_modules.len() == 1, "the page should split into two parts");
    fs::copy(&parts.split_modules[0], dist.join(REST))?;

    // The splitter's own loader is an ES module, which a page opened from a file cannot load.
    let glue = bind(toolchain, &first, "page", "wasm_bindgen", dist)?;
    let import = r#"require("rest.js")"#;
    ensure!(glue.contains(import), "the glue script no longer imports the splitter's loader");
    Ok(fs::read_to_string(machine::root().join("public/rest.js"))?
        + &glue.replace(import, "restLoader"))
}

/// The spreadsheet code, which the page loads only when it needs it.
pub(crate) fn build_office(toolchain: &Toolchain, dist: &Path) -> Result<String> {
    let wanted =
        ["--package", "office", "--features", "module", "--profile", "wasm", "--target", TARGET];
    run(toolchain.command("cargo")?.args(["build", "--locked"]).args(wanted))?;
    bind(toolchain, &built(toolchain, "office-module.wasm"), "office", "commonwattOffice", dist)
}

/// wasm-opt uses one core, so each module gets its own run.
pub(crate) fn optimise(dist: &Path) -> Result<()> {
    machine::node_packages()?;
    let features = [
        "bulk-memory",
        "nontrapping-float-to-int",
        "sign-ext",
        "simd",
        "reference-types",
        "multivalue",
        "mutable-globals",
    ]
    .map(|feature| format!("--enable-{feature}"));
    let one = |name: &str| {
        let file = dist.join(name);
        run(machine::node_tool("binaryen/bin/wasm-opt")
            .arg(&file)
            .args(&features)
            .arg("-O2")
            // By name, the copies of a generic function lie side by side, and so compress better.
            .args(["--reorder-functions-by-name", "--strip-debug", "-o"])
            .arg(&file))
    };
    std::thread::scope(|scope| {
        let runs = [PAGE, REST].map(|name| scope.spawn(move || one(name)));
        runs.into_iter()
            .try_for_each(|run| run.join().map_err(|_| anyhow!("wasm-opt did not finish"))?)
    })
}
