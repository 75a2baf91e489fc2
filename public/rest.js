// Joins the second part of the app to the first, when the app asks. The build puts this before its glue script.
/* exported restLoader */
"use strict";

const restLoader = {
  /** @type {() => Promise<WebAssembly.Module> | WebAssembly.Module} */
  module: () => Promise.reject(),
  /** @type {(callback: number, data: number) => Promise<void>} */
  async __wasm_split_load_rest(callback, data) {
    const join = async () => WebAssembly.instantiate(await restLoader.module(), { __wasm_split: wasm_bindgen.initSync() });
    const isJoined = await join().then(() => true, () => false);
    /** @type {WebAssembly.Table} */ (wasm_bindgen.initSync()["__indirect_function_table"]).get(callback)(data, isJoined);
  },
};
