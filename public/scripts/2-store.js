// Projects in IndexedDB. Every function rejects if the browser is full or will not store anything.
/* exported storeList, storeRead, storeWrite, storeRemove, storeRestore */
"use strict";

/** @typedef {{ id: string, name: string, changed: number, tab: number }} Listing */

const PATIENCE_MS = 5000;
const thisTab = Math.random();
/** What this tab last read or wrote, by id. @type {Map<string, { listing?: Listing, text: string }>} */
const lastSeen = new Map();
/** @type {Map<string, [Listing, unknown]>} */
const removed = new Map();
/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @returns {Promise<IDBDatabase>} */
function openDatabase() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("commonwatt", 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore("listings", { keyPath: "id" });
      request.result.createObjectStore("texts");
    };
    request.onsuccess = () => {
      request.result.onversionchange = request.result.onclose = () => {
        request.result.close();
        database = undefined;
      };
      resolve(request.result);
    };
    request.onerror = () => reject(request.error);
    setTimeout(() => reject(new Error("storage does not answer")), PATIENCE_MS);
  });
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function answerTo(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * All of the work is stored, or none of it.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(listings: IDBObjectStore, texts: IDBObjectStore) => Promise<T>} work
 */
async function inTransaction(mode, work) {
  database ??= openDatabase().catch((fault) => {
    database = undefined;
    throw fault;
  });
  const transaction = (await database).transaction(["listings", "texts"], mode);
  const done = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const working = work(transaction.objectStore("listings"), transaction.objectStore("texts"));
  working.catch(() => transaction.abort()).catch(() => undefined);
  return (await Promise.all([working, done]))[0];
}

/** As JSON, with the latest change first. */
async function storeList() {
  /** @type {Partial<Listing>[]} */
  const all = await inTransaction("readonly", (listings) => answerTo(listings.getAll()));
  const rows = all.map(({ id, name, changed }) => ({ id: String(id), name: String(name ?? "").toWellFormed(), changed: Number(changed) || 0 }));
  return JSON.stringify(rows.sort((a, b) => b.changed - a.changed));
}

/**
 * @param {string} id
 * @param {boolean} toWorkOn
 */
function storeRead(id, toWorkOn) {
  return inTransaction("readonly", async (listings, texts) => {
    const [listing, text] = await Promise.all([answerTo(listings.get(id)), answerTo(texts.get(id))]);
    if (toWorkOn) lastSeen.set(id, { listing, text });
    return listing && String(text ?? "");
  });
}

/**
 * Gives false, and writes nothing, if another tab has changed the project since this one saw it.
 * @type {(id: string, name: string, text: string) => Promise<boolean>}
 */
async function storeWrite(id, name, text) {
  const seen = lastSeen.get(id);
  if (seen?.text === text) return true;
  // Until it is stored, no text counts as unchanged.
  const writing = { listing: seen?.listing, text: "" };
  lastSeen.set(id, writing);
  const isWritten = await inTransaction("readwrite", async (listings, texts) => {
    /** @type {Listing | undefined} */
    const stored = await answerTo(listings.get(id));
    const isAsSeen = stored?.tab === seen?.listing?.tab && stored?.changed === seen?.listing?.changed;
    if (stored && stored.tab !== thisTab && !isAsSeen) return false;
    texts.put(text, id);
    listings.put({ id, name, changed: Math.max(Date.now(), (stored?.changed ?? 0) + 1), tab: thisTab });
    return true;
  });
  if (isWritten) writing.text = text;
  return isWritten;
}

/** @param {string} id */
function storeRemove(id) {
  return inTransaction("readwrite", async (listings, texts) => {
    removed.set(id, await Promise.all([answerTo(listings.get(id)), answerTo(texts.get(id))]));
    lastSeen.delete(id);
    listings.delete(id);
    texts.delete(id);
  });
}

/** @param {string} id of one that this tab removed */
function storeRestore(id) {
  return inTransaction("readwrite", async (listings, texts) => {
    const [listing, text] = removed.get(id) ?? [];
    if (!listing || (await answerTo(listings.get(id)))) return;
    listings.put(listing);
    texts.put(text, id);
  });
}
