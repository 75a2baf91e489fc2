/** Defined by the glue script that wasm-bindgen generates. */
declare function wasm_bindgen(options: { module_or_path: string | Promise<ArrayBuffer> }): Promise<unknown>;
