import { readFileSync } from 'node:fs';
import type { Frame, Page, Worker } from '@playwright/test';
import { storeSettings, storeSpanish } from './fixtures';
import { expect, test as base } from './koha-fixtures';

/** Neither host is ever called: the browser's every request to them is answered by the test. */
export const SITE = 'http://biblioteca.test';
export const ALMA = 'https://ejemplo.alma.exlibrisgroup.com';

export const systemPage = (name: string): string =>
  readFileSync(new URL(`../systems/${name}.html`, import.meta.url), 'utf8');

/** Málaga's control in a page or frame. */
export function controlIn(scope: Page | Frame) {
  const host = scope.locator('malaga-control');
  const button = (name: string) => host.getByRole('button', { name, exact: true });
  const expectSaved = (value: string | undefined) =>
    expect.poll(() => scope.evaluate('window.saved()')).toBe(value);
  return {
    host,
    button,
    status: host.getByRole('status').first(),
    expectSaved,
    async fillAndExpect(value: string, state = 'unchecked') {
      await button('Málaga').click();
      await expectSaved(value);
      await expect(host).toHaveAttribute('data-state', state);
    },
  };
}

/** A real click on a menu grants activeTab. No test can make one, but the toolbar button grants the same. */
export async function grantActiveTab(page: Page, worker: Worker) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets', { filter: [{ type: 'tab' }] });
  const { targetId } = targetInfos.find(({ url }) => url === page.url());
  // The button has no popup until the click has arrived, or the real one would open and take the focus.
  await worker.evaluate(async () => {
    await chrome.action.setPopup({ popup: '' });
    self.clicked = new Promise((resolve) => chrome.action.onClicked.addListener(resolve));
    // The browser has the listener once it has answered a later call.
    await chrome.action.getPopup({});
  });
  await session.send('Extensions.triggerAction', { id: new URL(worker.url()).host, targetId });
  const tab = await worker.evaluate(() => self.clicked);
  await worker.evaluate(() => chrome.action.setPopup({ popup: 'popup.html' }));
  await session.detach();
  return tab;
}

type Body = string | ((url: URL) => string);

interface SiteFixtures {
  /** Answers for an origin: each path's body, and 404 for the rest. */
  serve: (origin: string, pages: Record<string, Body>) => Promise<void>;
  /** Says yes beforehand to the browser's permission prompt, which no test can click. */
  consent: (origin?: string) => Promise<void>;
  /** Turns Málaga on for SITE and opens one of its pages. */
  visit: (path: string, pages: Record<string, Body>) => Promise<void>;
  /** The popup as it is over the test's page. */
  openPopup: () => Promise<Page>;
}

export const test = base.extend<SiteFixtures>({
  serve: ({ context }, use) =>
    use(async (origin, pages) => {
      await context.route(`${origin}/**`, (route) => {
        const url = new URL(route.request().url());
        const body =
          pages[url.pathname] ??
          Object.entries(pages).find(
            ([path]) => path.endsWith('*') && url.pathname.startsWith(path.slice(0, -1)),
          )?.[1];
        return route.fulfill({
          status: body === undefined ? 404 : 200,
          contentType: 'text/html; charset=utf-8',
          body: typeof body === 'function' ? body(url) : body,
        });
      });
    }),
  consent: ({ context, extensionId }, use) =>
    use(async (origin = SITE) => {
      const manager = await context.newPage();
      await manager.goto('chrome://extensions');
      await manager.evaluate(
        ([id, site]) => chrome.developerPrivate.addHostPermission(id, `${site}/*`),
        [extensionId, origin],
      );
      await manager.close();
    }),
  visit: ({ page, serviceWorker, extensionId, serve, consent }, use) =>
    use(async (path, pages) => {
      const origins = [`${SITE}/*`];
      if (!(await serviceWorker.evaluate((origins) => chrome.permissions.contains({ origins }), origins))) {
        await consent();
        await page.goto(`chrome-extension://${extensionId}/popup.html`);
        await page.evaluate((origins) => chrome.permissions.request({ origins }), origins);
      }
      await storeSettings(serviceWorker, { sites: { [SITE]: {} } });
      await expect
        .poll(() => serviceWorker.evaluate(() => chrome.scripting.getRegisteredContentScripts()))
        .toHaveLength(1);
      await serve(SITE, pages);
      await page.goto(SITE + path);
    }),
  openPopup: ({ page, context, serviceWorker }, use) =>
    use(async () => {
      await storeSpanish(serviceWorker);
      await page.bringToFront();
      const { id, windowId } = await grantActiveTab(page, serviceWorker);
      await serviceWorker.evaluate((id) => chrome.tabs.update(id, { active: true }), id);
      // In the page's own window, whichever the browser takes for the current one.
      const inTab = { url: 'popup.html#in-tab', windowId, active: false };
      const [popup] = await Promise.all([
        context.waitForEvent('page', (opened) => opened.url().endsWith('#in-tab')),
        serviceWorker.evaluate((tab) => chrome.tabs.create(tab), inTab),
      ]);
      await expect(popup.locator('.site')).toContainText(new URL(page.url()).host);
      return popup;
    }),
});

export { expect };
