//! The few things that the page asks of the browser directly.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, history, window};
use jiff::civil::Date;
use js_sys::{Promise, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Element, File, HtmlElement, KeyboardEvent, ScrollIntoViewOptions, ScrollLogicalPosition,
};

/// Just past what any importer accepts, so that a huge file is refused without being read whole.
const MOST_BYTES: f64 = 65.0 * 1024.0 * 1024.0;
pub(crate) const HEADING_ID: &str = "heading";
pub(crate) const EXPLANATION_ID: &str = "explanation";

// In public/scripts.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = loadAsset)]
    fn load_asset(name: &str) -> Promise;
    #[wasm_bindgen(js_name = loadOffice)]
    fn load_office() -> Promise;
    #[wasm_bindgen(js_name = askOffice)]
    pub(crate) fn ask_office(task: u8, input: &[u8]) -> Vec<u8>;
    /// Packed, or empty unless this page was handed out.
    #[wasm_bindgen(js_name = embeddedProject)]
    pub(crate) fn embedded_project() -> String;
    #[wasm_bindgen(js_name = pageWith)]
    fn page_with(packed: &str) -> Promise;
    #[wasm_bindgen(js_name = saveAs)]
    fn save_as(name: &str, ending: &str, contents: &JsValue);
    #[wasm_bindgen(js_name = copyText)]
    fn copy_text(text: &str) -> Promise;
    #[wasm_bindgen(js_name = showCrash)]
    pub(crate) fn show_crash();
}

/// This page's own address, with another fragment.
pub(crate) fn address_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split('#').next().unwrap_or_default())
}

/// The first that the reader asks for, such as `en-GB`.
pub(crate) fn language() -> String {
    window().navigator().language().unwrap_or_default()
}

pub(crate) fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').to_owned()
}

pub(crate) fn show_fragment(wanted: &str) {
    if fragment() != wanted {
        let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(&format!("#{wanted}")));
    }
}

/// Goes to a fragment as a link would, so that Back returns here.
pub(crate) fn push_fragment(wanted: &str) {
    if fragment() != wanted {
        let _ = history().push_state_with_url(&JsValue::NULL, "", Some(&format!("#{wanted}")));
    }
}

pub(crate) fn after_painting(then: impl FnOnce() + 'static) {
    let next_task = Closure::once_into_js(move || _ = Timeout::new(0, then).forget());
    _ = window().request_animation_frame(next_task.unchecked_ref());
}

pub(crate) fn today() -> Date {
    let now = js_sys::Date::new_0();
    Date::new(now.get_full_year() as i16, now.get_month() as i8 + 1, now.get_date() as i8)
        .unwrap_or(jiff::civil::date(2027, 1, 1))
}

/// Brings an input into view, or the nearest thing above it in the project that is on the page.
pub(crate) fn focus(path: &str) {
    let ancestors = std::iter::successors(Some(path), |path| Some(path.rsplit_once('.')?.0));
    let Some(element) = ancestors.into_iter().find_map(|id| document().get_element_by_id(id))
    else {
        return;
    };
    for folded in std::iter::successors(Some(element.clone()), |element| element.parent_element()) {
        if folded.tag_name() == "DETAILS" {
            let _ = folded.set_attribute("open", "");
        }
    }
    let control: Element =
        element.query_selector("input, select, button").ok().flatten().unwrap_or(element);
    if let Some(control) = control.dyn_ref::<HtmlElement>() {
        let _ = control.focus();
    }
    if path == HEADING_ID {
        window().scroll_to_with_x_and_y(0.0, 0.0);
    } else {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Center);
        control.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// Moves the keyboard without scrolling to it.
pub(crate) fn focus_quietly(id: &str) {
    _ = document()
        .get_element_by_id(id)
        .and_then(|element| element.dyn_into::<HtmlElement>().ok())
        .map(|element| element.focus());
}

/// Enter goes from a table to its first button, and the arrows from one to the next.
pub(crate) fn move_in_table(event: KeyboardEvent) {
    let Some(from) = event.target().and_then(|target| target.dyn_into::<Element>().ok()) else {
        return;
    };
    let button = |within: &Element| within.query_selector("button[tabindex='-1']").ok().flatten();
    let along = |start: Element, is_forward: bool| {
        let step = move |element: &Element| {
            if is_forward {
                element.next_element_sibling()
            } else {
                element.previous_element_sibling()
            }
        };
        std::iter::successors(step(&start), step)
    };
    let cell = from.closest("td, th").ok().flatten().filter(|_| from.tag_name() == "BUTTON");
    let to = match (event.key().as_str(), cell) {
        ("Enter", _) if from.class_list().contains("scroller") => button(&from),
        (key @ ("ArrowRight" | "ArrowLeft"), Some(cell)) => {
            along(cell, key == "ArrowRight").find_map(|cell| button(&cell))
        }
        (key @ ("ArrowDown" | "ArrowUp"), Some(cell)) => {
            let column = format!(":scope > :nth-child({})", along(cell.clone(), false).count() + 1);
            let rows =
                cell.parent_element().into_iter().flat_map(|row| along(row, key == "ArrowDown"));
            let rows: Vec<Element> = rows.collect();
            let in_column = rows.iter().find_map(|row| button(&row.query_selector(&column).ok()??));
            in_column.or_else(|| rows.iter().find_map(button))
        }
        _ => None,
    };
    if let Some(to) = to.and_then(|to| to.dyn_into::<HtmlElement>().ok()) {
        event.prevent_default();
        _ = to.focus();
    }
}

/// One of the build's files, from the server or from inside the page.
pub(crate) async fn asset(name: &str) -> Option<Vec<u8>> {
    Some(Uint8Array::new(&JsFuture::from(load_asset(name)).await.ok()?).to_vec())
}

/// Once the spreadsheet module has loaded or failed to. Whatever needs it says so if it is missing.
pub(crate) fn with_office(then: impl FnOnce() + 'static) {
    spawn_local(async move {
        _ = JsFuture::from(load_office()).await;
        then();
    });
}

/// Hands over a file's name and bytes. One that cannot be read comes as empty.
pub(crate) fn read_file(file: File, then: impl FnOnce(String, Rc<[u8]>) + 'static) {
    spawn_local(async move {
        let buffer = match file.slice_with_f64_and_f64(0.0, MOST_BYTES) {
            Ok(part) => JsFuture::from(part.array_buffer()).await.ok(),
            Err(_) => None,
        };
        let bytes: Rc<[u8]> =
            buffer.map(|buffer| Uint8Array::new(&buffer).to_vec()).unwrap_or_default().into();
        if bytes.starts_with(b"PK") || str::from_utf8(&bytes).is_err() {
            with_office(move || then(file.name(), bytes))
        } else {
            then(file.name(), bytes)
        }
    });
}

pub(crate) fn download(name: &str, ending: &str, bytes: &[u8]) {
    save_as(name, ending, &Uint8Array::from(bytes));
}

/// These say whether they worked.
pub(crate) async fn save_page(name: &str, packed: &str) -> bool {
    JsFuture::from(page_with(packed)).await.map(|page| save_as(name, "html", &page)).is_ok()
}

pub(crate) async fn copy(text: &str) -> bool {
    JsFuture::from(copy_text(text)).await.is_ok_and(|is_copied| is_copied.is_truthy())
}
