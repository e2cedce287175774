import type { Page } from '@playwright/test';

/** All that lasts, as an extension page finds it. The list's index is left out, being made from its file. */
export const storedData = (page: Page) =>
  page.evaluate(async () => {
    const values = await chrome.storage.local.get();
    if ((await indexedDB.databases()).length === 0) return { values };
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('malaga'));
    const read = (store) => result(database.transaction(store).objectStore(store).get('list'));
    const [info, file] = [await read('info'), await read('file')];
    database.close();
    return info ? { values, info, file: [...file] } : { values };
  });
