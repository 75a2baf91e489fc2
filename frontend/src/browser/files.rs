//! Files in, files out, and the clipboard.

use super::assets::with_office;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, File, HtmlAnchorElement, HtmlDocument};

/// Just past what any importer accepts, so that a huge file is refused without being read whole.
const MOST_BYTES: f64 = 65.0 * 1024.0 * 1024.0;
/// A download's address must outlive its start.
const ADDRESS_KEPT_MS: u32 = 60_000;

/// Hands over a file's name and bytes. One that cannot be read comes as empty.
pub(crate) fn read_file(file: File, then: impl FnOnce(String, Rc<[u8]>) + 'static) {
    spawn_local(async move {
        let bytes: Rc<[u8]> = match file.slice_with_f64_and_f64(0.0, MOST_BYTES) {
            Ok(part) => {
                gloo::file::futures::read_as_bytes(&part.into()).await.unwrap_or_default().into()
            }
            Err(_) => Rc::default(),
        };
        if bytes.starts_with(b"PK") || str::from_utf8(&bytes).is_err() {
            with_office(move || then(file.name(), bytes))
        } else {
            then(file.name(), bytes)
        }
    });
}

/// A few of the name's words, with nothing that a file system would refuse.
fn file_name(name: &str, ending: &str) -> String {
    let name = name.to_lowercase();
    let words: Vec<&str> = name
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(12)
        .collect();
    let stem = if words.is_empty() { "project".into() } else { words.join("-") };
    format!("{stem:.100}.{ending}")
}

pub(crate) fn download(name: &str, ending: &str, bytes: &[u8]) {
    let kind = match ending {
        "csv" => "text/csv",
        "html" => "text/html",
        "json" => "application/json",
        "svg" => "image/svg+xml",
        _ => "application/octet-stream",
    };
    download_blob(name, ending, Blob::new_with_options(bytes, Some(kind)));
}

pub(super) fn download_blob(name: &str, ending: &str, contents: Blob) {
    let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>)
    else {
        return;
    };
    let address = ObjectUrl::from(contents);
    link.set_href(&address);
    link.set_download(&file_name(name, ending));
    link.click();
    Timeout::new(ADDRESS_KEPT_MS, move || drop(address)).forget();
}

/// Says whether it worked.
pub(crate) async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    // A page on plain http has only the older way.
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
        || copy_by_command(text.into())
}

fn copy_by_command(text: String) -> bool {
    let options = EventListenerOptions::enable_prevent_default();
    let _filling = EventListener::new_with_options(&document(), "copy", options, move |event| {
        if let Some(data) = event.unchecked_ref::<ClipboardEvent>().clipboard_data() {
            _ = data.set_data("text/plain", &text);
        }
        event.prevent_default();
    });
    document().unchecked_into::<HtmlDocument>().exec_command("copy").unwrap_or(false)
}

#[cfg(test)]
mod tests {
    use super::file_name;

    #[test]
    fn a_files_name_keeps_only_letters_and_digits() {
        assert_eq!(file_name("../Bürger <Energie> e.G. 2", "csv"), "bürger-energie-e-g-2.csv");
        assert_eq!(file_name("?!", "json"), "project.json");
        assert_eq!(file_name(&"é".repeat(200), "svg").chars().count(), 104);
    }
}
