//! Reads and writes zip files.

use crate::Unreadable;
use crate::limits::MOST_ARCHIVED_MB;
use std::io::{Cursor, Read, Write};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;

const MOST_FILES: usize = 1000;
const NOT_DATA: [&str; 9] = ["pdf", "xsl", "xslt", "html", "htm", "png", "jpg", "md", "docx"];

/// A file from a zip.
pub struct Unpacked {
    pub name: String,
    pub bytes: Vec<u8>,
}

fn could_be_data(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or_default().to_lowercase();
    let is_for_people =
        ["readme", "licen", "lisez", "liesmich"].iter().any(|start| name.starts_with(start))
            || name.rsplit_once('.').is_some_and(|(_, ending)| NOT_DATA.contains(&ending));
    !(name.is_empty() || name.starts_with('.') || path.starts_with("__MACOSX") || is_for_people)
}

/// By name. Sizes are found by unpacking, since those that an archive states may be false.
fn unzip(bytes: &[u8]) -> Result<Vec<Unpacked>, Unreadable> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| Unreadable::Damaged)?;
    if archive.len() > MOST_FILES {
        return Err(Unreadable::TooLargeUnpacked);
    }
    let (mut files, mut room) = (Vec::new(), MOST_ARCHIVED_MB << 20);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| Unreadable::Damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).into_owned();
        if could_be_data(&name) {
            let mut bytes = Vec::new();
            part.take(room + 1).read_to_end(&mut bytes).map_err(|_| Unreadable::Damaged)?;
            room = room.checked_sub(bytes.len() as u64).ok_or(Unreadable::TooLargeUnpacked)?;
            files.push(Unpacked { name, bytes });
        }
    }
    files.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(files)
}

/// A line of JSON with the files' names and sizes, and then their bytes.
pub(crate) fn write_unpacked(zip: &[u8]) -> Option<Vec<u8>> {
    let files = unzip(zip);
    let index = files
        .as_ref()
        .map(|files| files.iter().map(|file| (&file.name, file.bytes.len())).collect::<Vec<_>>());
    let mut output = serde_json::to_vec(&index).ok()?;
    output.push(b'\n');
    files.into_iter().flatten().for_each(|file| output.extend(file.bytes));
    Some(output)
}

/// Takes apart what [`Task::ReadArchive`](crate::Task::ReadArchive) gave.
pub fn read_unpacked(output: &[u8]) -> Result<Vec<Unpacked>, Unreadable> {
    let line = output.iter().position(|&byte| byte == b'\n').ok_or(Unreadable::Damaged)?;
    let index: Result<Vec<(String, usize)>, Unreadable> =
        serde_json::from_slice(&output[..line]).map_err(|_| Unreadable::Damaged)?;
    let mut rest = &output[line + 1..];
    let file = |(name, size)| {
        let bytes = rest.split_off(..size).ok_or(Unreadable::Damaged)?;
        Ok(Unpacked { name, bytes: bytes.into() })
    };
    index?.into_iter().map(file).collect()
}
pub(crate) fn zip(files: Vec<(String, String)>) -> ZipResult<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive.start_file(name, SimpleFileOptions::DEFAULT)?;
        archive.write_all(text.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}
