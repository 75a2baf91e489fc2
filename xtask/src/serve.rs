//! Serves dist/ to this machine only.

use anyhow::{Result, anyhow};
use std::path::{Component, Path};
use tiny_http::{Header, Response, Server};

pub(crate) fn forever(port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port))
        .map_err(|error| anyhow!("cannot use port {port} ({error}); try --port"))?;
    println!("Commonwatt is at http://127.0.0.1:{port}/ (Ctrl-C stops it)");
    for request in server.incoming_requests() {
        let response = match file(request.url()) {
            Some((bytes, header)) => Response::from_data(bytes).with_header(header),
            None => Response::from_data("Not found").with_status_code(404),
        };
        // A browser may hang up at any time.
        let _ = request.respond(response);
    }
    Ok(())
}

fn file(url: &str) -> Option<(Vec<u8>, Header)> {
    let name = url.split('?').next()?.trim_start_matches('/');
    let path = Path::new(if name.is_empty() { "index.html" } else { name });
    if !path.components().all(|part| matches!(part, Component::Normal(_))) {
        return None;
    }
    let kind = match path.extension()?.to_str()? {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css",
        "js" => "text/javascript",
        "json" | "webmanifest" => "application/json",
        "svg" => "image/svg+xml",
        "wasm" => "application/wasm",
        _ => "application/octet-stream",
    };
    Some((
        std::fs::read(crate::dist::folder().join(path)).ok()?,
        Header::from_bytes("Content-Type", kind).ok()?,
    ))
}
