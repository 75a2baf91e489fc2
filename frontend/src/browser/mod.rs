//! The few things that the page asks of the browser directly.

mod assets;
mod files;
mod page_copy;
mod picture;

mod redraw;

pub(crate) use assets::{ask_office, asset, embedded_project, with_office};
pub(crate) use files::{copy, download, read_file};
pub(crate) use page_copy::save_page;
pub(crate) use picture::{PictureFormat, save_picture};

pub(crate) use redraw::{Raster, redrawn};

use gloo::timers::callback::Timeout;
use gloo::utils::{document, history, window};
use jiff::civil::Date;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, KeyboardEvent, ScrollIntoViewOptions, ScrollLogicalPosition};

pub(crate) const HEADING_ID: &str = "heading";
pub(crate) const EXPLANATION_ID: &str = "explanation";

// In public/scripts/2-rescue.js.
#[wasm_bindgen]
extern "C" {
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

/// Asks the browser not to clear this page's storage when it is short of room. It may refuse.
pub(crate) fn keep_storage() {
    let storage = window().navigator().storage();
    // A page on plain http has none.
    if let Some(asked) = (!storage.is_undefined()).then(|| storage.persist().ok()).flatten() {
        wasm_bindgen_futures::spawn_local(async { _ = asked.await });
    }
}
pub(crate) fn today() -> Date {
    let now = js_sys::Date::new_0();
    Date::new(now.get_full_year() as i16, now.get_month() as i8 + 1, now.get_date() as i8)
        .unwrap_or(jiff::civil::date(2027, 1, 1))
}

pub(crate) fn now() -> jiff::civil::DateTime {
    let now = js_sys::Date::new_0();
    today().at(now.get_hours() as i8, now.get_minutes() as i8, now.get_seconds() as i8, 0)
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
