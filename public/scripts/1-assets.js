// The app's larger parts, from the server or from the copies inside a single-file page.
// The build joins these scripts in order. Their functions are global, so that the app can call them.
/* exported version, askEarly, openAsset, loadAsset, loadOffice, askOffice, embeddedProject, pageWith */
"use strict";

/** Absent in a single-file page. */
const version = document.currentScript?.dataset["version"];
/** Before the app draws anything. */
const untouchedPage = version ? undefined : /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
const PROJECT_ELEMENT = /(id="project" type="text\/plain">)[\w-]*/;
const EMPTY_ASSET = /data-asset="([\w./-]+)">(?=<)/g;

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

let hasOffice = false;

async function loadOffice() {
  if (!hasOffice) await commonwattOffice({ module_or_path: await loadAsset("office_bg.wasm") });
  hasOffice = true;
}

/** @type {(task: number, input: Uint8Array) => Uint8Array} */
function askOffice(task, input) {
  try {
    return commonwattOffice.serve(task, input);
  } catch {
    return new Uint8Array();
  }
}

function embeddedProject() {
  return document.getElementById("project")?.textContent ?? "";
}

/** @param {string} name */
async function packedAsset(name) {
  const body = (await openAsset(name)).body?.pipeThrough(new CompressionStream("gzip"));
  const [reader, packed] = [new FileReader(), await new Response(body).blob()];
  await new Promise((resolve) => {
    reader.onloadend = resolve;
    reader.readAsDataURL(packed);
  });
  return String(reader.result).split(",")[1];
}

/**
 * A single-file page with this project inside.
 * @param {string} project in base64 for URLs, which cannot end its element
 */
async function pageWith(project) {
  let page = untouchedPage ? `<!doctype html>\n${untouchedPage.outerHTML}` : await (await openAsset("shell.txt")).text();
  for (const [element, name] of [...page.matchAll(EMPTY_ASSET)]) {
    page = page.replace(element, element + (await packedAsset(name)));
  }
  return page.replace(PROJECT_ELEMENT, `$1${project}`);
}
