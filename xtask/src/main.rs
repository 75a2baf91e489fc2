//! `cargo xtask`: installs what is missing, then builds, serves, tests or lints.

mod dist;
mod machine;
mod serve;
mod toolchain;
mod wasm;

use anyhow::Result;
use clap::Parser;
use machine::{command, run, run_for_results};
use toolchain::Toolchain;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Builds the app and serves it on this machine
    Serve {
        #[arg(long, default_value_t = 8080)]
        port: u16,
    },
    /// Runs every test, including those in the browser
    Test,
    /// Writes the static site and the single-file page to dist/
    Dist,
    /// Runs rustfmt, clippy, ESLint and the TypeScript checker
    Lint,
    /// Times the shipped WebAssembly in Chromium, beside NREL-PySAM
    Bench {
        /// Print milliseconds as JSON
        #[arg(long)]
        json: bool,
    },
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Serve { port } => {
            dist::build(&Toolchain::set_up()?, dist::Shrink::No)?;
            serve::forever(port)
        }
        Task::Dist => dist::build(&Toolchain::set_up()?, dist::Shrink::Yes),
        Task::Test => test(),
        Task::Lint => lint(),
        Task::Bench { json } => bench(json),
    }
}

fn test() -> Result<()> {
    let chromium = machine::chromium()?;
    // Without it, the tests that recalculate workbooks say that they skipped.
    if which::which("soffice").is_err()
        && let Err(why) = machine::apt_install(&["libreoffice-calc"])
    {
        eprintln!("LibreOffice was not installed: {why}");
    }
    dist::build(&Toolchain::set_up()?, dist::Shrink::Yes)?;
    // Shown output includes the tests that skipped for want of outside files.
    run_for_results(command("cargo").args([
        "test",
        "--workspace",
        "--locked",
        "--",
        "--nocapture",
    ]))?;
    let folder = machine::root().join("tests/browser");
    let mut files: Vec<_> =
        folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    files.retain(|file| file.to_string_lossy().ends_with(".test.js"));
    files.sort();
    run_for_results(command("node").arg("--test").args(files).env("CHROMIUM", chromium))
}

fn bench(json: bool) -> Result<()> {
    let chromium = machine::chromium()?;
    dist::build(&Toolchain::set_up()?, dist::Shrink::Yes)?;
    run_for_results(
        command("node")
            .arg("tests/bench/run.js")
            .args(json.then_some("--json"))
            .env("PYTHON", machine::python_with_sam()?)
            .env("CHROMIUM", chromium),
    )
}

fn lint() -> Result<()> {
    let toolchain = Toolchain::set_up()?;
    machine::node_packages()?;
    let deny = ["--all-targets", "--locked", "--", "-D", "warnings"];
    run(command("cargo").args(["fmt", "--all", "--check"]))?;
    run(command("cargo").args(["clippy", "--workspace"]).args(deny))?;
    run(toolchain
        .command("cargo")?
        .args([
            "clippy",
            "--package",
            "frontend",
            "--package",
            "office",
            "--features",
            "office/module",
            "--target",
            toolchain::TARGET,
        ])
        .args(deny))?;
    run(&mut machine::node_tool("eslint/bin/eslint.js"))?;
    for project in ["tsconfig.json", "tsconfig.worker.json"] {
        run(machine::node_tool("typescript/bin/tsc").args(["--project", project]))?;
    }
    Ok(())
}
