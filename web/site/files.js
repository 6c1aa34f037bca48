// The editor's files. All are held in memory, so that the editor need not wait, and each change goes to IndexedDB at once.

const STORE = "files";
/** The first release kept each file in local storage, under this and its path. */
const OLD_PREFIX = "cyclewright:";
/** Milliseconds until a write that failed is tried again. */
const RETRY = 5000;

/** @type {Map<string, string>} */
const files = new Map();
/** The paths whose changes have not been handed to the browser. @type {Set<string>} */
const changed = new Set();
/** The keys of local storage that can go once their files are stored. @type {string[]} */
let oldKeys = [];
/** @type {IDBDatabase | undefined} */
let database;
let writesUnderWay = 0;
let hasFailed = false;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const answer = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @param {boolean} isFailing */
function report(isFailing) {
  if (hasFailed === isFailing) return;
  hasFailed = isFailing;
  dispatchEvent(new Event("cyclewright-storage"));
}

/** Stores all changes together, so that a moved file is never in neither place. */
export function flush() {
  const paths = [...changed];
  if (paths.length === 0) return;
  changed.clear();
  const fail = () => {
    paths.forEach((path) => changed.add(path));
    report(true);
    setTimeout(flush, RETRY);
  };
  try {
    if (!database) throw new Error("IndexedDB is not open");
    const transaction = database.transaction(STORE, "readwrite", { durability: "strict" });
    const store = transaction.objectStore(STORE);
    paths.forEach((path) => (files.has(path) ? store.put(files.get(path), path) : store.delete(path)));
    writesUnderWay += 1;
    transaction.oncomplete = () => {
      writesUnderWay -= 1;
      if (changed.size > 0 || writesUnderWay > 0) return;
      oldKeys.splice(0).forEach((key) => localStorage.removeItem(key));
      report(false);
    };
    transaction.onabort = () => {
      writesUnderWay -= 1;
      fail();
    };
    // Without this a page that is closed at once would take the write with it.
    transaction.commit();
  } catch {
    fail();
  }
}

/** @param {string} path */
function note(path) {
  changed.add(path);
  queueMicrotask(flush);
}

/** Reads all files. Without a database the editor still runs, and warns. */
export async function load() {
  try {
    const request = indexedDB.open("cyclewright", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const opened = await answer(request);
    const store = opened.transaction(STORE).objectStore(STORE);
    const [keys, texts] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())]);
    keys.forEach((key, index) => files.set(String(key), texts[index]));
    // Only now, so that files which could not be read are never written over.
    database = opened;
  } catch {
    hasFailed = true;
  }
  try {
    oldKeys = Object.keys(localStorage).filter((key) => key.startsWith(OLD_PREFIX));
    for (const key of oldKeys) {
      const path = key.slice(OLD_PREFIX.length);
      if (!files.has(path)) files.set(path, localStorage.getItem(key) ?? "");
      note(path);
    }
  } catch {
    // The browser's settings forbid local storage, so it holds nothing.
  }
}

export const paths = () => [...files.keys()];
/** @param {string} path */
export const read = (path) => files.get(path);
/** @param {string} path */
export const has = (path) => files.has(path);
export const isFailing = () => hasFailed;
/** Whether closing the page now would lose something. */
export const isAtRisk = () => hasFailed && changed.size + writesUnderWay > 0;

/**
 * @param {string} path
 * @param {string} text
 */
export function write(path, text) {
  files.set(path, text);
  note(path);
}

/** @param {string} path */
export function remove(path) {
  files.delete(path);
  note(path);
}
