/** FOLIO's API, which is often on another host. Only one that the page itself has called is used. */
import { failureOf, get, SystemError } from '../../request';

// Paths that only FOLIO's gateway has, so that no other service of the page is taken for it.
const API_PATH =
  /\/(?:(?:inventory|search|instance-storage)\/instances|(?:inventory|holdings-storage)\/holdings|inventory\/items|records-editor\/records)(?:\/|$)/;
const BY_SCRIPT = ['fetch', 'xmlhttprequest'];

let gateway: string | undefined;
let observer: PerformanceObserver | undefined;

function noteCalls(entries: PerformanceEntry[]): void {
  for (const { name, initiatorType } of entries as PerformanceResourceTiming[]) {
    const [address = ''] = name.split(/[?#]/);
    const call = BY_SCRIPT.includes(initiatorType) ? API_PATH.exec(address) : undefined;
    if (call) gateway = address.slice(0, call.index);
  }
}

/** The browser keeps only a page's first 250 requests, and FOLIO stays on one page all day. */
export function watchForGateway(): void {
  if (observer) return;
  observer = new PerformanceObserver((list) => noteCalls(list.getEntries()));
  observer.observe({ type: 'resource', buffered: true });
}

/** It follows a change of affiliation, which `localStorage` does not. */
function sessionTenant(): Promise<string | undefined> {
  return new Promise((resolve) => {
    const opening = indexedDB.open('localforage');
    // Opening a database that is not there would create it.
    opening.onupgradeneeded = () => opening.transaction?.abort();
    opening.onerror = () => resolve(undefined);
    opening.onsuccess = () => {
      const [database, store] = [opening.result, 'keyvaluepairs'];
      if (database.objectStoreNames.contains(store)) {
        const reading = database.transaction(store).objectStore(store).get('okapiSess');
        reading.onsuccess = () => resolve((reading.result as { tenant?: string } | undefined)?.tenant);
        reading.onerror = () => resolve(undefined);
      } else resolve(undefined);
      database.close();
    };
  });
}

function storedTenant(): string | undefined {
  try {
    return (JSON.parse(localStorage.getItem('tenant') ?? '') as { tenantId?: string }).tenantId;
  } catch {
    return undefined;
  }
}

/** The browser sends the page's own sign-in, a cookie that only the page renews. */
export async function getApi<Answer>(path: string, parameters: Record<string, string> = {}): Promise<Answer> {
  const tenant = (await sessionTenant()) ?? storedTenant();
  noteCalls(observer?.takeRecords() ?? []);
  if (!gateway || !tenant) throw new SystemError({ cause: 'no-way' });
  const url = new URL(gateway + path);
  // Not every gateway reads a plus as a space.
  url.search = new URLSearchParams(parameters).toString().replaceAll('+', '%20');
  try {
    return JSON.parse((await get(url, { 'X-Okapi-Tenant': tenant }, 'include')).text) as Answer;
  } catch (error) {
    // Every user of Inventory may make these calls, so a refusal means that the sign-in has run out.
    throw failureOf(error).cause === 'forbidden' ? new SystemError({ cause: 'signed-out' }) : error;
  }
}
