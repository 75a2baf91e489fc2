// Starts the app, and does what must work even if the app has stopped.
/* exported showCrash */
/* global restLoader, version, askEarly, openAsset, loadAsset, offerWork, storeList, storeRead, saveAs, copyText, tableAsCsv, tableForClipboard, chartAsSvg, svgAsPng */
"use strict";

/** @param {string} id */
function reveal(id) {
  document.getElementById(id)?.removeAttribute("hidden");
}

/** @returns {Promise<{ id: string, name: string } | undefined>} */
async function lastSaved() {
  return JSON.parse(await storeList())[0];
}

/** @param {string} fragment */
function reloadAt(fragment) {
  history.replaceState(null, "", `#${fragment}`);
  location.reload();
}

async function showCrash() {
  reveal("fatal");
  document.getElementById("app")?.setAttribute("inert", "");
  const saved = await lastSaved().catch(() => undefined);
  document.getElementById("saved-name")?.replaceChildren(saved?.name ?? "");
  if (saved) reveal("saved");
}

/**
 * What a button with `data-do` does. One that takes a chart or table comes straight after it.
 * @type {Record<string, (button: HTMLElement, taken: Element | null | undefined, name: string) => unknown>}
 */
const BUTTONS = {
  reload: () => location.reload(),
  home: () => reloadAt(""),
  print: () => print(),
  async reopen() {
    reloadAt(`kept=${(await lastSaved())?.id}`);
  },
  async rescue() {
    const saved = await lastSaved();
    if (saved) saveAs(saved.name, "json", await storeRead(saved.id, false));
  },
  svg: (_, chart, name) => chart && saveAs(name, "svg", chartAsSvg(chart.querySelector(":scope > table") ?? chart)),
  png: async (_, chart, name) => chart && saveAs(name, "png", await svgAsPng(chartAsSvg(chart.querySelector(":scope > table") ?? chart))),
  csv(_, taken, name) {
    const table = taken?.querySelector("table");
    if (table) saveAs(name, "csv", tableAsCsv(table));
  },
  async copy(button, taken) {
    const table = taken?.querySelector("table");
    button.dataset["said"] = table && (await copyText(tableForClipboard(table))) ? " – done" : " – refused by the browser";
    setTimeout(() => delete button.dataset["said"], 3000);
  },
};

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
    if (!(button instanceof HTMLElement)) return;
    const bar = button.closest(".take");
    void BUTTONS[button.dataset["do"] ?? ""]?.(button, bar?.previousElementSibling, bar?.getAttribute("data-name") ?? "");
  });
  // An error that comes up through the app leaves its memory in doubt.
  addEventListener("error", ({ error }) => /wasm/.test(error?.stack ?? "") && void showCrash());
  addEventListener("unhandledrejection", ({ reason }) => /wasm/.test(reason?.stack ?? "") && void showCrash());
  try {
    const first = compiled("page_bg.wasm");
    prepare();
    /** @type {Parameters<typeof offerWork>[0]} */
    const parts = { module: await first };
    restLoader.module = async () => (parts.rest ??= await compiled("rest.wasm"));
    offerWork(parts);
    await wasm_bindgen({ module_or_path: parts.module });
  } catch (error) {
    void showCrash();
    throw error;
  }
  // The first screen's own downloads go first.
  if (version) setTimeout(keepOffline, 1000);
}

void start();
