//! Builds the static site, and from it the single-file page.

use crate::machine::{self, run};
use crate::toolchain::Toolchain;
use crate::wasm;
use anyhow::{Context, Result, ensure};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use flate2::{Compression, write::GzEncoder};
use sha2::{Digest, Sha256};
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

/// With the assets, all that the site needs offline.
const FRAME: [&str; 7] = [
    "index.html",
    "app.js",
    "worker.js",
    "styles.css",
    "shell.txt",
    "icon.svg",
    "manifest.webmanifest",
];
const STAMPED: [&str; 3] = ["index.html", "service-worker.js", "manifest.webmanifest"];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    /// Without wasm-opt, which takes a while and needs Node.js.
    Develop,
    Publish,
    /// As published, with the benchmark's entry point added.
    Benchmark,
}

pub(crate) fn folder() -> PathBuf {
    machine::root().join("dist")
}

pub(crate) fn build(toolchain: &Toolchain, purpose: Purpose) -> Result<()> {
    let dist = folder();
    // Trunk is kept offline so that it uses our wasm-bindgen, and it passes that on to Cargo.
    run(toolchain.command("cargo")?.args(["fetch", "--locked"]))?;
    run(toolchain
        .command("trunk")?
        .args(["build", "--release", "--offline"])
        .args((purpose == Purpose::Benchmark).then_some("--features=bench"))
        .env_remove("NO_COLOR"))?;
    let glue = wasm::split_page(toolchain, &dist)?;
    let office_glue = wasm::build_office(toolchain, &dist)?;
    if purpose != Purpose::Develop {
        wasm::optimise(&dist)?;
    }
    let public = machine::root().join("public");
    fs::write(dist.join("styles.css"), joined(&public.join("styles"), "css")?)?;
    fs::write(dist.join("worker.js"), glue.clone() + &text(&public.join("worker.js"))?)?;
    fs::write(dist.join("app.js"), glue + &office_glue + &joined(&public.join("scripts"), "js")?)?;

    let mut assets = [wasm::PAGE, wasm::REST, wasm::OFFICE, "atlas.bin"].map(String::from).to_vec();
    for folder in ["examples", "weather"] {
        let files = sorted_files(&dist.join(folder))?;
        assets.extend(
            files
                .iter()
                .filter_map(|path| Some(format!("{folder}/{}", path.file_name()?.to_str()?))),
        );
    }
    fs::write(dist.join("shell.txt"), single_file(&dist, &assets, |_| Ok(String::new()))?)?;
    stamp_version(&dist, &assets)?;
    fs::write(
        dist.join("commonwatt.html"),
        single_file(&dist, &assets, |name| packed(&dist.join(name)))?,
    )?;
    eprintln!("Wrote {}", dist.display());
    Ok(())
}

/// Browsers hash inline text after turning CRLF into LF.
fn text(file: &Path) -> Result<String> {
    Ok(fs::read_to_string(file)?.replace("\r\n", "\n"))
}

fn sorted_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files =
        folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    files.retain(|path| path.is_file());
    files.sort();
    Ok(files)
}

fn joined(folder: &Path, ending: &str) -> Result<String> {
    let files = sorted_files(folder)?;
    files
        .iter()
        .filter(|file| file.extension().is_some_and(|own| own == ending))
        .map(|file| text(file))
        .collect()
}

/// Every file is asked for by version, so no cache can mix two builds.
fn stamp_version(dist: &Path, assets: &[String]) -> Result<()> {
    let files: Vec<&str> = FRAME.into_iter().chain(assets.iter().map(String::as_str)).collect();
    let mut hash = Sha256::new();
    for file in &files {
        hash.update(fs::read(dist.join(file))?);
    }
    let version = &format!("{:x}", hash.finalize())[..12];
    for file in STAMPED.map(|name| dist.join(name)) {
        fs::write(
            &file,
            fs::read_to_string(&file)?
                .replace("__VERSION__", version)
                .replace("__FILES__", &files.join(" ")),
        )?;
    }
    Ok(())
}

fn packed(file: &Path) -> Result<String> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::best());
    packer.write_all(&fs::read(file)?)?;
    Ok(BASE64_STANDARD.encode(packer.finish()?))
}

/// The site fills in a copy with empty assets when it saves a page.
fn single_file(
    dist: &Path,
    assets: &[String],
    contents: impl Fn(&str) -> Result<String>,
) -> Result<String> {
    let text = |name: &str| text(&dist.join(name));
    let page = text("index.html")?;
    let styles = text("styles.css")?;
    let script = text("app.js")?;
    let worker = text("worker.js")?;
    ensure!(
        !script.contains("</script") && !worker.contains("</script") && !styles.contains("</style"),
        "a script or style would end its own element"
    );
    let (head, rest) =
        page.split_once("<!-- resources -->").context("index.html has no resources")?;
    let (_, body) =
        rest.split_once("<!-- /resources -->").context("index.html's resources do not end")?;

    let icon = BASE64_STANDARD.encode(text("icon.svg")?);
    let [script_hash, style_hash] =
        [&script, &styles].map(|text| BASE64_STANDARD.encode(Sha256::digest(text)));
    let policy = format!(
        "default-src 'none'; script-src 'sha256-{script_hash}' 'wasm-unsafe-eval'; \
         style-src 'sha256-{style_hash}'; img-src data:; worker-src blob:; base-uri 'none'; \
         form-action 'none'"
    );
    let asset = |name: &String| {
        Ok(format!(
            "<script type=\"application/gzip\" data-asset=\"{name}\">{}</script>\n",
            contents(name)?
        ))
    };
    let assets = assets.iter().map(asset).collect::<Result<String>>()?;
    let scripts = format!(
        "<script id=\"project\" type=\"text/plain\"></script>\n\
         {assets}<script id=\"worker\" type=\"text/plain\">{worker}</script>\n<script>{script}</script>\n\
         </body>"
    );
    Ok(format!(
        "{head}<meta http-equiv=\"Content-Security-Policy\" content=\"{policy}\">\n\
         <link rel=\"icon\" href=\"data:image/svg+xml;base64,{icon}\">\n<style>{styles}</style>{}",
        body.replacen("</body>", &scripts, 1)
    ))
}
