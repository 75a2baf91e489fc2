//! The page. It holds state and draws it; every figure comes from the crates under `project`.

mod app;
mod browser;
mod late;
mod locale;
mod parts;
mod screens;
mod state;
mod storage;
mod work;

use gloo::utils::document;

/// Quicker than the standard one, which took an eighth of a risk run.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {
    // A worker has no window, and only waits for `work` to be called.
    if web_sys::window().is_none() {
        return;
    }
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        browser::show_crash();
    }));
    office::register(browser::ask_office);
    wasm_bindgen_futures::spawn_local(async {
        let is_ready = state::is_early(&browser::fragment()) || late::load().await.is_some();
        match document().get_element_by_id("app").filter(|_| is_ready) {
            Some(root) => drop(yew::Renderer::<app::App>::with_root(root).render()),
            None => browser::show_crash(),
        }
    });
}
