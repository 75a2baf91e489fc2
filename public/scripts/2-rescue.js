// What must still work when the app has stopped: getting the last saved project back.
/* exported reveal, showCrash, RESCUE_BUTTONS */
"use strict";

/**
 * Reads from one of the stores that frontend/src/storage/database.rs writes.
 * @template T
 * @param {string} store
 * @param {(store: IDBObjectStore) => IDBRequest<T>} ask
 * @returns {Promise<T | undefined>} nothing if nothing has ever been stored
 */
function readStore(store, ask) {
  return new Promise((resolve) => {
    const opening = indexedDB.open("commonwatt");
    // Only the app makes the database.
    opening.onupgradeneeded = () => opening.transaction?.abort();
    opening.onerror = () => resolve(undefined);
    opening.onsuccess = () => {
      const request = ask(opening.result.transaction(store).objectStore(store));
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => resolve(undefined);
      opening.result.close();
    };
  });
}

/** The listings as JSON, with the latest change first. */
async function storeList() {
  const listings = (await readStore("listings", (store) => store.getAll())) ?? [];
  return JSON.stringify(listings.sort((a, b) => b.changed - a.changed));
}

/** @param {string} id */
async function storeRead(id) {
  return String((await readStore("texts", (store) => store.get(id))) ?? "");
}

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
 * What a button with `data-do` in the page's own HTML does.
 * @type {Record<string, () => unknown>}
 */
const RESCUE_BUTTONS = {
  reload: () => location.reload(),
  home: () => reloadAt(""),
  reopen: async () => reloadAt(`kept=${(await lastSaved())?.id}`),
  async rescue() {
    const saved = await lastSaved();
    if (!saved) return;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([await storeRead(saved.id)], { type: "application/json" }));
    link.download = `${saved.name.slice(0, 100) || "project"}.json`;
    link.click();
  },
};
