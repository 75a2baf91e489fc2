//! The page. It holds state and draws it; every figure comes from the crates under `project`.

mod app;
mod browser;
mod late;
mod locale;
mod parts;
mod rich;
mod screens;
mod state;
mod storage;
mod ui;
mod work;

use gloo::utils::document;
use late::LateModule;
use model::Project;
use state::State;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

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
    messages::Language::of_tag(&browser::language()).put_in_use();
    office::register(browser::ask_office);
    wasm_bindgen_futures::spawn_local(async {
        let is_ready = state::is_early(&browser::fragment()) || late::load().await.is_some();
        match document().get_element_by_id("app").filter(|_| is_ready) {
            Some(root) => drop(yew::Renderer::<app::App>::with_root(root).render()),
            None => browser::show_crash(),
        }
    });
}

/// Whatever is reached only from here goes into the second file.
#[wasm_split(rest, fallible)]
fn late_module() -> Result<&'static LateModule, SplitLoaderError> {
    messages::add_late_messages();
    Ok(&LateModule {
        apply: State::apply,
        screen: screens::other,
        step: screens::step,
        workings: screens::workings,
        explanation: parts::explain::view,
        next_job: screens::next_job,
        start_job: work::start,
        open: |slot| Box::pin(storage::open(slot)),
        from_json: import::open_project,
        edit: Project::edit,
        to_json: Project::to_json,
        save_picture: browser::save_picture,
        table_csv: export::table_csv,
        table_for_clipboard: export::table_for_clipboard,
        answer: work::reply_to,
        #[cfg(feature = "bench")]
        repeat: work::repeat,
    })
}
