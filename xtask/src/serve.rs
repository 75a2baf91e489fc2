//! Serves the latest good build to this machine only, and builds again on a change.

use crate::dist;
use crate::toolchain::Toolchain;
use crate::watch::Changes;
use anyhow::{Result, anyhow};
use std::collections::HashMap;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};
use std::{fs, thread};
use tiny_http::{Header, Response, Server};

/// Added to the page's script here, and never to a published build.
const RELOAD: &str = include_str!("reload.js");

/// By path. A build empties dist/ while it runs, so files are served from memory.
type Site = HashMap<String, Vec<u8>>;

pub(crate) fn forever(toolchain: &Toolchain, port: u16) -> Result<()> {
    let changes = Changes::watch();
    let site = Arc::new(Mutex::new(build(toolchain)?));
    let server = Server::http(("127.0.0.1", port))
        .map_err(|error| anyhow!("cannot use port {port} ({error}); try --port"))?;
    println!("Commonwatt is at http://127.0.0.1:{port}/ (Ctrl-C stops it)");
    let changes = match changes {
        Ok(changes) => changes,
        Err(why) => {
            eprintln!("Changes cannot be watched ({why}), so run this again after one.");
            answer(&server, &site);
            return Ok(());
        }
    };
    let served = site.clone();
    thread::spawn(move || answer(&server, &served));
    loop {
        changes.wait()?;
        match build(toolchain) {
            Ok(built) => *site.lock().unwrap_or_else(PoisonError::into_inner) = built,
            Err(why) => eprintln!("{why}. The last good build is still served."),
        }
    }
}

fn build(toolchain: &Toolchain) -> Result<Site> {
    dist::build(toolchain, dist::Purpose::Develop)?;
    let mut site = Site::new();
    read_folder(&dist::folder(), "", &mut site)?;
    site.entry("app.js".into()).or_default().extend(RELOAD.bytes());
    Ok(site)
}

fn read_folder(folder: &Path, prefix: &str, site: &mut Site) -> Result<()> {
    for entry in folder.read_dir()? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            read_folder(&entry.path(), &format!("{name}/"), site)?;
        } else {
            site.insert(name, fs::read(entry.path())?);
        }
    }
    Ok(())
}

fn answer(server: &Server, site: &Mutex<Site>) {
    for request in server.incoming_requests() {
        let found = file(&site.lock().unwrap_or_else(PoisonError::into_inner), request.url());
        let response = match found {
            Some((bytes, header)) => Response::from_data(bytes).with_header(header),
            None => Response::from_data("Not found").with_status_code(404),
        };
        // A browser may hang up at any time.
        let _ = request.respond(response);
    }
}

fn file(site: &Site, url: &str) -> Option<(Vec<u8>, Header)> {
    let name = url.split('?').next()?.trim_start_matches('/');
    let name = if name.is_empty() { "index.html" } else { name };
    let kind = match name.rsplit('.').next()? {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css",
        "js" => "text/javascript",
        "json" | "webmanifest" => "application/json",
        "svg" => "image/svg+xml",
        "wasm" => "application/wasm",
        _ => "application/octet-stream",
    };
    Some((site.get(name)?.clone(), Header::from_bytes("Content-Type", kind).ok()?))
}
