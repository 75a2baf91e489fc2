// The app's larger parts, from the server or from the copies inside a single-file page.
// The build joins these scripts in order. Their functions are global, so that the app can call them.
/* exported version, untouchedPage, askEarly, openAsset, loadAsset, workerAddress */
"use strict";

/** Absent in a single-file page. */
const version = document.currentScript?.dataset["version"];
const untouched = version ? undefined : /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/** A single-file page as it was before the app drew anything. */
function untouchedPage() {
  return untouched && `<!doctype html>\n${untouched.outerHTML}`;
}

/** @param {string} name */
async function openAsset(name) {
  if (version) {
    const response = await fetch(`${name}?v=${version}`);
    if (!response.ok) throw new Error(`${name} is missing`);
    return response;
  }
  const text = atob(document.querySelector(`[data-asset="${CSS.escape(name)}"]`)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

/** @type {Map<string, Promise<Uint8Array<ArrayBuffer> | undefined>>} */
const askedEarly = new Map();

/** @param {string} name */
function askEarly(name) {
  askedEarly.set(name, loadAsset(name).catch(() => undefined));
}

/**
 * @param {string} name
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function loadAsset(name) {
  return (await askedEarly.get(name)) ?? new Uint8Array(await (await openAsset(name)).arrayBuffer());
}

let workerScript = version && `worker.js?v=${version}`;

function workerAddress() {
  const text = () => document.getElementById("worker")?.textContent ?? "";
  return (workerScript ??= URL.createObjectURL(new Blob([text()], { type: "text/javascript" })));
}
