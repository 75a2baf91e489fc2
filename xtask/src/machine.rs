//! Running commands, and installing the system's and npm's packages.

use anyhow::{Context, Result, bail, ensure};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

/// The checkout that `cargo xtask` was run in, even if this binary was built from another.
pub(crate) fn root() -> PathBuf {
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&manifest).parent().unwrap_or(Path::new(".")).to_owned()
}

/// Tools and WebAssembly builds live outside the checkout, so that a new clone reuses them.
pub(crate) fn cache() -> Result<PathBuf> {
    let usual = || {
        env::var_os("XDG_CACHE_HOME")
            .map(PathBuf::from)
            .or(env::home_dir().map(|home| home.join(".cache")))
    };
    let chosen = env::var_os("COMMONWATT_CACHE").map(PathBuf::from);
    chosen
        .or_else(|| Some(usual()?.join("commonwatt")))
        .context("set COMMONWATT_CACHE to a folder for build tools")
}

pub(crate) fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.current_dir(root());
    // Cargo sets these for xtask itself. Build scripts watch them, so they would force rebuilds.
    for (name, _) in env::vars_os() {
        if ["CARGO_PKG_", "CARGO_MANIFEST_"]
            .iter()
            .any(|prefix| name.to_string_lossy().starts_with(prefix))
        {
            command.env_remove(name);
        }
    }
    command
}

/// What it prints goes to standard error, which leaves standard output for results.
pub(crate) fn run(command: &mut Command) -> Result<()> {
    run_for_results(command.stdout(std::io::stderr()))
}

pub(crate) fn run_for_results(command: &mut Command) -> Result<()> {
    let words = [command.get_program()].into_iter().chain(command.get_args());
    let line = words.map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" ");
    eprintln!("$ {line}");
    let status = command.status().with_context(|| format!("cannot start `{line}`"))?;
    ensure!(status.success(), "`{line}` failed");
    Ok(())
}

/// What a command prints, if it runs and succeeds.
pub(crate) fn output(command: &mut Command) -> Option<String> {
    let output =
        command.stderr(Stdio::null()).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// Installs the Debian packages that are missing, or says how.
pub(crate) fn apt_install(packages: &[&str]) -> Result<()> {
    let installed = |package: &&str| {
        output(command("dpkg-query").args(["--show", "--showformat=${db:Status-Status}", package]))
            .is_some_and(|status| status == "installed")
    };
    let missing: Vec<&str> =
        packages.iter().copied().filter(|package| !installed(package)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let list = missing.join(" ");
    ensure!(
        which::which("apt-get").is_ok(),
        "install your system's equivalent of these Debian packages, then try again: {list}"
    );
    if output(command("id").arg("-u")).as_deref() != Some("0") {
        bail!(
            "this step needs root. Run this, then try again:\n\n    sudo apt-get update && \
             sudo apt-get install -y --no-install-recommends {list}\n"
        );
    }
    run(command("apt-get").arg("update"))?;
    run(command("apt-get")
        .args(["install", "-y", "--no-install-recommends"])
        .args(missing)
        .env("DEBIAN_FRONTEND", "noninteractive"))
}

pub(crate) fn chromium() -> Result<PathBuf> {
    let names = [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ];
    let find = || {
        env::var_os("CHROMIUM")
            .map(PathBuf::from)
            .or_else(|| names.iter().find_map(|name| which::which(name).ok()))
    };
    if find().is_none() {
        apt_install(&["chromium", "fonts-liberation"])?;
    }
    find().context("set CHROMIUM to the path of Chromium or Chrome")
}

pub(crate) fn node_packages() -> Result<()> {
    if which::which("npm").is_err() {
        apt_install(&["nodejs", "npm"])?;
    }
    let lock = fs::read(root().join("package-lock.json"))?;
    let stamp = root().join("node_modules/.installed-from");
    if fs::read(&stamp).ok().as_ref() != Some(&lock) {
        run(command(which::which("npm")?).args(["ci", "--no-audit", "--no-fund"]))?;
        fs::write(stamp, lock)?;
    }
    Ok(())
}

pub(crate) fn node_tool(script: &str) -> Command {
    let mut node = command("node");
    node.arg(Path::new("node_modules").join(script));
    node
}

/// A Python of our own, after `pip install` with these arguments.
pub(crate) fn python_with(packages: &[&str]) -> Result<PathBuf> {
    let folder = cache()?.join("venv");
    let python = folder.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" });
    if output(command(&python).args(["-m", "pip", "--version"])).is_none() {
        let create = || run(command("python3").args(["-m", "venv", "--clear"]).arg(&folder));
        create().or_else(|_| apt_install(&["python3-venv"]).and_then(|()| create()))?;
    }
    run(command(&python).args(["-m", "pip", "install", "--quiet"]).args(packages))?;
    Ok(python)
}
