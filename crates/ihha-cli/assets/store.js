// Keeps the user's work in the browser, so that a reload loses nothing.

const STORE = 'work';

/** @type {<Result>(request: IDBRequest<Result>) => Promise<Result>} */
const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** A browser that forbids storage has none, and the page works without. */
const database = await open().catch(() => null);

/** @type {Map<string, unknown>} */
const unsaved = new Map();

/**
 * Many calls in one event, as a paste over many cells makes, are one write.
 * @param {string} key
 * @param {unknown} value
 */
export function remember(key, value) {
  if (unsaved.size === 0) queueMicrotask(save);
  unsaved.set(key, value);
}

/**
 * @template Value
 * @param {string} key
 * @param {Value} fallback
 * @returns {Promise<Value>}
 */
export async function recall(key, fallback) {
  if (!database) return fallback;
  const request = database.transaction(STORE).objectStore(STORE).get(key);
  return (await settled(request).catch(() => null)) ?? fallback;
}

async function open() {
  const request = indexedDB.open('ihha', 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return settled(request);
}

function save() {
  const entries = [...unsaved];
  unsaved.clear();
  const transaction = database?.transaction(STORE, 'readwrite');
  for (const [key, value] of entries) transaction?.objectStore(STORE).put(value, key);
  transaction?.commit();
}
