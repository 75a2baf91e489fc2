//! The crate as a WebAssembly module of its own.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
#[allow(unreachable_pub, reason = "JavaScript reaches it")]
pub fn serve(task: u8, input: &[u8]) -> Vec<u8> {
    office::serve(task, input)
}

fn main() {}
