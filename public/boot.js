// Starts the app, from the server or from the copy inside a single-file page.
"use strict";

/** @param {string} id */
function reveal(id) {
  document.getElementById(id)?.removeAttribute("hidden");
}

/**
 * @param {string} base64 gzipped WebAssembly
 * @returns {Promise<ArrayBuffer>}
 */
function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

function keepOffline() {
  if (!("serviceWorker" in navigator)) return;
  let controlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (controlled) reveal("update");
    controlled = true;
  });
  // Where workers are blocked the page still works; it just needs the network to reload.
  navigator.serviceWorker.register("service-worker.js").catch(() => undefined);
}

/** @param {string | undefined} wasmUrl absent in a single-file page */
async function start(wasmUrl) {
  for (const button of document.querySelectorAll("[data-reload]")) {
    button.addEventListener("click", () => location.reload());
  }
  try {
    const packed = document.getElementById("wasm")?.textContent ?? "";
    await wasm_bindgen({ module_or_path: wasmUrl ?? unpack(packed) });
  } catch (error) {
    reveal("fatal");
    throw error;
  }
  if (wasmUrl) keepOffline();
}

void start(document.currentScript?.dataset["wasm"]);
