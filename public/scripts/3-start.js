// Starts the app.
/* exported compiledApp */
/* global restLoader, version, askEarly, openAsset, loadAsset, reveal, showCrash, RESCUE_BUTTONS */
"use strict";

/** @type {{ module?: WebAssembly.Module, rest?: WebAssembly.Module }} */
const parts = {};

/** For a worker. Both parts are there before any job. */
function compiledApp() {
  return { ...parts };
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

/** @param {string} name */
async function compiled(name) {
  const whole = async () => WebAssembly.compile(await loadAsset(name));
  // Streaming needs a server that knows the file's type.
  return version ? WebAssembly.compileStreaming(openAsset(name)).catch(whole) : whole();
}

/** Does, while the app downloads, what it would otherwise wait for. */
function prepare() {
  const example = /^#example=([\w-]+)$/.exec(location.hash)?.[1];
  if (example) askEarly(`examples/${example}.json`);
  new Intl.NumberFormat([], { style: "currency", currency: "USD", notation: "compact" }).format(1e6);
}

async function start() {
  document.addEventListener("click", ({ target }) => {
    const button = target instanceof Element && target.closest("[data-do]");
    if (button instanceof HTMLElement) void RESCUE_BUTTONS[button.dataset["do"] ?? ""]?.();
  });
  // An error that comes up through the app leaves its memory in doubt.
  addEventListener("error", ({ error }) => /wasm/.test(error?.stack ?? "") && void showCrash());
  addEventListener("unhandledrejection", ({ reason }) => /wasm/.test(reason?.stack ?? "") && void showCrash());
  try {
    const first = compiled("page_bg.wasm");
    prepare();
    parts.module = await first;
    restLoader.module = async () => (parts.rest ??= await compiled("rest.wasm"));
    await wasm_bindgen({ module_or_path: parts.module });
  } catch (error) {
    void showCrash();
    throw error;
  }
  // The first screen's own downloads go first.
  if (version) setTimeout(keepOffline, 1000);
}

void start();
