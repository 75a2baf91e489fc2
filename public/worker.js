// Runs one long calculation at a time. The build puts the app's glue script before this.
/* global restLoader */
"use strict";

/** @type {Promise<unknown> | undefined} */
let ready;

/** @param {MessageEvent<{ module: WebAssembly.Module, rest: WebAssembly.Module, project: string, job: string, language: string }>} event */
self.onmessage = async ({ data }) => {
  try {
    restLoader.module = () => data.rest;
    await (ready ??= wasm_bindgen({ module_or_path: data.module }));
    self.postMessage((await wasm_bindgen.work(data.project, data.job, data.language, (done) => self.postMessage(done))) ?? null);
  } catch {
    self.postMessage(null);
  }
};
