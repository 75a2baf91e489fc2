// Keeps one whole version of the site, so that it reloads with the network off.
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const VERSION = "__VERSION__";
const FILES = "__FILES__".split(" ");
// Copies of the site under other paths share this origin's caches.
const PREFIX = `commonwatt ${worker.registration.scope} `;
const CACHE = PREFIX + VERSION;

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => `${file}?v=${VERSION}`));
  // An open page that needs more of its own version gets the new one, after a prompt to reload.
  await worker.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const { origin, pathname } = new URL(request.url);
  const isPage = (origin + pathname).replace(/index\.html$/, "") === worker.registration.scope;
  const kept = await caches.match(isPage ? `index.html?v=${VERSION}` : request, { cacheName: CACHE });
  // A host may redirect index.html, and a redirected response cannot answer a navigation.
  return kept ? new Response(kept.body, kept) : fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
