import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium, type BrowserContext, type Page, type Worker } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';

export const extensionFolder = fileURLToPath(new URL('../../.output/chrome-mv3', import.meta.url));

export interface LaunchOptions {
  /** The language of the pages that Playwright opens. For the others, see `storeSpanish`. */
  locale?: string;
  headless?: boolean;
  keepWelcome?: boolean;
  /** The folder of a profile that outlasts the browser. */
  profile?: string;
  /** Where the extension is, if it is not this build. */
  folder?: string;
}

/** By default, a browser with an empty profile and the built extension. */
export async function launchWithExtension(options: LaunchOptions = {}): Promise<BrowserContext> {
  const { locale = 'es-PE', headless = true, profile = '', folder = extensionFolder } = options;
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium found. Install it, or set MALAGA_BROWSER to its path.');
  if (!existsSync(folder)) throw new Error('The extension is not built. Run `npm run build`.');
  const context = await chromium.launchPersistentContext(profile, {
    executablePath,
    headless,
    locale,
    env: { ...process.env, LANGUAGE: locale.replace('-', '_') },
    viewport: headless ? { width: 1200, height: 900 } : null,
    args: [`--disable-extensions-except=${folder}`, `--load-extension=${folder}`, `--lang=${locale}`],
  });
  if (!options.keepWelcome) await (await openedOnInstall(context)).close();
  return context;
}

/** The page that opens on installation. */
async function openedOnInstall(context: BrowserContext): Promise<Page> {
  const page = context.pages()[1] ?? (await context.waitForEvent('page'));
  await page.waitForURL('**/welcome.html');
  return page;
}

export async function welcomePageOf(context: BrowserContext): Promise<Page> {
  const page = await openedOnInstall(context);
  // It may have been drawn before Playwright's locale reached it.
  await page.reload();
  return page;
}

export async function serviceWorkerOf(context: BrowserContext): Promise<Worker> {
  return context.serviceWorkers()[0] ?? context.waitForEvent('serviceworker');
}
