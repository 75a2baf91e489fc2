//! The whole app as one file, with a project inside.

use super::assets::{asset, open_asset};
use super::files::download;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ReadableStream, ReadableWritablePair, Response};

/// How the build opens the elements that hold the project and each asset.
const PROJECT_OPENS: &str = r#"id="project" type="text/plain">"#;
const ASSET_OPENS: &str = r#"<script type="application/gzip" data-asset=""#;

#[wasm_bindgen]
extern "C" {
    /// In public/scripts/1-assets.js: a single-file page as it was before the app drew anything.
    #[wasm_bindgen(js_name = untouchedPage)]
    fn untouched_page() -> Option<String>;

    #[wasm_bindgen(extends = ReadableWritablePair)]
    type CompressionStream;
    #[wasm_bindgen(constructor, catch)]
    fn new(format: &str) -> Result<CompressionStream, JsValue>;
}

/// Says whether it worked. The project is in base64 for URLs, which cannot end its element.
pub(crate) async fn save_page(name: &str, packed: &str) -> bool {
    page_with(packed).await.map(|page| download(name, "html", page.as_bytes())).is_some()
}

async fn page_with(packed: &str) -> Option<String> {
    let page = match untouched_page() {
        Some(page) => page,
        None => with_assets(&String::from_utf8(asset("shell.txt").await?).ok()?).await?,
    };
    let (before, rest) = page.split_once(PROJECT_OPENS)?;
    Some([before, PROJECT_OPENS, packed, &rest[rest.find('<')?..]].concat())
}

/// Fills the empty elements of the shell that a served site holds.
async fn with_assets(shell: &str) -> Option<String> {
    let mut parts = shell.split(ASSET_OPENS);
    let mut page = parts.next()?.to_owned();
    for part in parts {
        let (name, rest) = part.split_once(r#"">"#)?;
        page.extend([ASSET_OPENS, name, r#"">"#, &gzipped_in_base64(name).await?, rest]);
    }
    Some(page)
}

async fn gzipped_in_base64(name: &str) -> Option<String> {
    let response: Response = open_asset(name).await.ok()?.unchecked_into();
    let gzipped: ReadableStream =
        response.body()?.pipe_through(&CompressionStream::new("gzip").ok()?.into());
    let blob = Response::new_with_opt_readable_stream(Some(&gzipped)).ok()?.blob().ok()?;
    let blob: web_sys::Blob = JsFuture::from(blob).await.ok()?.unchecked_into();
    let address = gloo::file::futures::read_as_data_url(&blob.into()).await.ok()?;
    Some(address.split_once(',')?.1.into())
}
