//! A project as text that fits in a web address.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use messages::{Message, say};
use miniz_oxide::{deflate, inflate};
use model::Project;

/// Address bars cut longer ones short.
const LONGEST_WRITTEN: usize = 30_000;
const LONGEST_READ: usize = 1_000_000;
const MOST_UNPACKED_MB: usize = 16;

/// The project file, zlib-compressed, in base64 for URLs. It is safe in an address or in HTML.
pub fn to_packed(project: &Project) -> String {
    let json = project.to_compact_json().into_bytes();
    BASE64_URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(&json, 9))
}

/// The same, unless it is too long for a link.
pub fn to_link(project: &Project) -> Option<String> {
    let fits = project.to_json().len() < MOST_UNPACKED_MB << 20;
    fits.then(|| to_packed(project)).filter(|packed| packed.len() <= LONGEST_WRITTEN)
}

/// Opens what [`to_link`] wrote, within the limits of an address.
pub fn from_link(packed: &str) -> Result<Project, Message> {
    if packed.len() > LONGEST_READ {
        Err(say!("export-link-longer-than-characters-ask", characters = LONGEST_READ))
    } else {
        unpacked(packed, MOST_UNPACKED_MB)
    }
}

/// As large as a project file can be.
pub fn from_packed(packed: &str) -> Result<Project, Message> {
    unpacked(packed, import::LARGEST_FILE_MB)
}

fn unpacked(packed: &str, most_mb: usize) -> Result<Project, Message> {
    let damaged = || say!("export-link-damaged-cut-short-copy");
    // A sentence that ends in a link often lends it its full stop.
    let packed = packed.trim().trim_end_matches(['.', ',', ')', '>']);
    let bytes = BASE64_URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
    match inflate::decompress_to_vec_zlib_with_limit(&bytes, most_mb << 20) {
        Ok(json) => import::open_project(&json),
        Err(fault) if fault.status == inflate::TINFLStatus::HasMoreOutput => {
            Err(say!("export-link-unpacks-more-than-mb", most_mb))
        }
        Err(_) => Err(damaged()),
    }
}
