//! The app's larger parts, from the server or from inside a single-file page.

use gloo::utils::document;
use js_sys::{Object, Reflect, Uint8Array};
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

#[wasm_bindgen]
extern "C" {
    // In public/scripts/1-assets.js, because starting the app needs them too.
    #[wasm_bindgen(js_name = loadAsset, catch)]
    async fn load_asset(name: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = openAsset, catch)]
    pub(super) async fn open_asset(name: &str) -> Result<JsValue, JsValue>;

    // The glue that the build generates for the `office` module.
    #[wasm_bindgen(js_name = commonwattOffice, catch)]
    async fn start_office(options: &Object) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_namespace = commonwattOffice, js_name = serve, catch)]
    fn serve_office(task: u8, input: &[u8]) -> Result<Vec<u8>, JsValue>;
}

pub(crate) async fn asset(name: &str) -> Option<Vec<u8>> {
    Some(Uint8Array::new(&load_asset(name).await.ok()?).to_vec())
}

/// Packed, or empty unless this page was handed out.
pub(crate) fn embedded_project() -> String {
    document()
        .get_element_by_id("project")
        .and_then(|element| element.text_content())
        .unwrap_or_default()
}

/// Nothing if the module is missing or fails.
pub(crate) fn ask_office(task: u8, input: &[u8]) -> Vec<u8> {
    serve_office(task, input).unwrap_or_default()
}

/// Once the spreadsheet module has loaded or failed to. Whatever needs it says so if it is missing.
pub(crate) fn with_office(then: impl FnOnce() + 'static) {
    thread_local!(static IS_LOADED: Cell<bool> = const { Cell::new(false) });
    spawn_local(async move {
        if !IS_LOADED.get() {
            IS_LOADED.set(load_office().await.is_ok());
        }
        then();
    });
}

async fn load_office() -> Result<JsValue, JsValue> {
    let options = Object::new();
    Reflect::set(&options, &"module_or_path".into(), &load_asset("office_bg.wasm").await?)?;
    start_office(&options).await
}
