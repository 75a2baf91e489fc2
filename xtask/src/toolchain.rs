//! A Rust that builds for WebAssembly, with Trunk and wasm-bindgen.
//!
//! rustup's target is used where it can be downloaded. Otherwise Debian's Rust builds the standard
//! library from its source, into a sysroot in the cache.

use crate::machine::{self, command, output, run};
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

pub(crate) const TARGET: &str = "wasm32-unknown-unknown";
const TRUNK_VERSION: &str = "0.21.14";
const DEBIAN_BIN: &str = "/usr/bin";
const DEBIAN_PACKAGES: [&str; 5] =
    ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-19"];

pub(crate) struct Toolchain {
    cache: PathBuf,
    /// Set when Debian's Rust is in use.
    sysroot: Option<PathBuf>,
}

impl Toolchain {
    pub(crate) fn set_up() -> Result<Self> {
        let cache = machine::cache()?;
        let sysroot = if has_target() {
            None
        } else if let Some(built) = debian_sysroot(&cache).filter(|sysroot| sysroot.exists()) {
            Some(built)
        } else if run(command("rustup").args(["target", "add", TARGET])).is_ok() && has_target() {
            None
        } else {
            eprintln!("rustup cannot provide {TARGET}, so Debian's Rust will build it.");
            machine::apt_install(&DEBIAN_PACKAGES)?;
            let sysroot = debian_sysroot(&cache).context("Debian's rustc does not run")?;
            build_standard_library(&sysroot)?;
            Some(sysroot)
        };
        let toolchain = Self { cache, sysroot };
        // wasm-bindgen-cli's own lock file does not build, and Trunk needs its own.
        toolchain.install("wasm-bindgen", "wasm-bindgen-cli", &bindgen_version()?, &[])?;
        toolchain.install(
            "trunk",
            "trunk",
            TRUNK_VERSION,
            &["--locked", "--no-default-features"],
        )?;
        toolchain.forget_other_checkouts()?;
        Ok(toolchain)
    }

    /// Cargo goes by files' dates, so it would take another checkout's later build for this one's.
    fn forget_other_checkouts(&self) -> Result<()> {
        let stamp = self.target_folder().join("built-from");
        let here = machine::root();
        if fs::read_to_string(&stamp).is_ok_and(|last| Path::new(&last) == here) {
            return Ok(());
        }
        run(self.command("cargo")?.args([
            "clean",
            "--workspace",
            "--profile",
            "wasm",
            "--target",
            TARGET,
        ]))?;
        fs::create_dir_all(self.target_folder())?;
        Ok(fs::write(stamp, here.to_string_lossy().as_bytes())?)
    }

    pub(crate) fn target_folder(&self) -> PathBuf {
        self.cache.join("wasm-target")
    }

    /// A command that finds this toolchain first.
    pub(crate) fn command(&self, program: &str) -> Result<Command> {
        let first =
            [Some(self.cache.join("tools/bin")), self.sysroot.as_ref().map(|_| DEBIAN_BIN.into())];
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path =
            env::join_paths(first.into_iter().flatten().chain(env::split_paths(&inherited)))?;
        let mut command = command(which::which_in(program, Some(&path), machine::root())?);
        command.env("PATH", path).env("CARGO_TARGET_DIR", self.target_folder());
        // Every browser that can unpack the single-file page has SIMD, which copies structs faster.
        let mut flags = String::from("-Ctarget-feature=+simd128");
        if let Some(sysroot) = &self.sysroot {
            flags += &format!(" --sysroot={}", sysroot.display());
            use_debian_rust(&mut command)
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-19");
        }
        command.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", flags);
        Ok(command)
    }

    fn install(&self, program: &str, package: &str, version: &str, flags: &[&str]) -> Result<()> {
        let found = self.command(program).ok().and_then(|mut tool| output(tool.arg("--version")));
        if found.is_some_and(|found| found.ends_with(version)) {
            return Ok(());
        }
        eprintln!("Building {package} {version}. This takes a few minutes, once.");
        run(command("cargo")
            .args([
                "install",
                "--force",
                "--debug",
                "--bin",
                program,
                &format!("{package}@{version}"),
            ])
            .args(flags)
            .arg("--root")
            .arg(self.cache.join("tools"))
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .env_remove("CARGO_TARGET_DIR"))
    }
}

fn has_target() -> bool {
    output(command("rustc").args(["--print", "target-libdir", "--target", TARGET]))
        .is_some_and(|folder| Path::new(&folder).exists())
}

fn bindgen_version() -> Result<String> {
    let lock = fs::read_to_string(machine::root().join("Cargo.lock"))?;
    let line = lock.lines().skip_while(|line| *line != r#"name = "wasm-bindgen""#).nth(1);
    Ok(line
        .and_then(|line| line.split('"').nth(1))
        .context("Cargo.lock has no wasm-bindgen")?
        .into())
}

/// A library works only with the compiler that built it, so the folder is named after that.
fn debian_sysroot(cache: &Path) -> Option<PathBuf> {
    let version = output(command(Path::new(DEBIAN_BIN).join("rustc")).arg("--version"))?;
    let name: String = version.chars().filter(char::is_ascii_alphanumeric).take(40).collect();
    Some(cache.join("sysroots").join(name))
}

fn use_debian_rust(command: &mut Command) -> &mut Command {
    let bin = Path::new(DEBIAN_BIN);
    // rustup points the loader at its own compiler's libraries, and RUSTFLAGS would hide ours.
    command
        .env("CARGO", bin.join("cargo"))
        .env("RUSTC", bin.join("rustc"))
        .env_remove("LD_LIBRARY_PATH")
        .env_remove("RUSTFLAGS")
}

fn build_standard_library(sysroot: &Path) -> Result<()> {
    let work = sysroot.with_extension("work");
    fs::create_dir_all(work.join("src"))?;
    fs::write(
        work.join("Cargo.toml"),
        "[package]\nname = \"empty\"\nedition = \"2021\"\n[workspace]\n",
    )?;
    fs::write(work.join("src/lib.rs"), "")?;
    run(use_debian_rust(&mut command(Path::new(DEBIAN_BIN).join("cargo")))
        .current_dir(&work)
        .args(["build", "--release", "--target", TARGET])
        .args(["-Zbuild-std=std,panic_abort", "-Zbuild-std-features=compiler-builtins-mem"])
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked")
        .env("CARGO_TARGET_DIR", work.join("target")))?;

    // Assembled aside and then renamed, so that an interrupted build is never taken for a whole one.
    let staged = work.join("sysroot");
    let libraries = staged.join(format!("lib/rustlib/{TARGET}/lib"));
    fs::create_dir_all(&libraries)?;
    for entry in work.join(format!("target/{TARGET}/release/deps")).read_dir()? {
        let (entry_path, name) =
            entry.map(|entry| (entry.path(), entry.file_name().to_string_lossy().into_owned()))?;
        if (name.ends_with(".rlib") || name.ends_with(".rmeta")) && !name.starts_with("libempty-") {
            fs::copy(entry_path, libraries.join(name))?;
        }
    }
    fs::rename(staged, sysroot)?;
    Ok(fs::remove_dir_all(work)?)
}
