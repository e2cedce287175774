import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium, type BrowserContext, type Page, type Worker } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';

export const extensionFolder = fileURLToPath(new URL('../../.output/chrome-mv3', import.meta.url));

export interface LaunchOptions {
  /** The browser's interface language, as `browser.i18n.getUILanguage()` reports it. */
  locale?: string;
  headless?: boolean;
  keepWelcome?: boolean;
  /** The folder of a profile that outlasts the browser. */
  profile?: string;
  /** Where the extension is, if it is not this build. */
  folder?: string;
}

/**
 * A Chromium without its translations (Debian's, unless chromium-l10n is installed) stays in English.
 * Playwright's locale reaches only pages, so the first tab stays open in the background worker's process.
 */
async function lendLocaleToBackground(context: BrowserContext, locale: string): Promise<void> {
  const worker = await serviceWorkerOf(context);
  const actual = await worker.evaluate<string>('chrome.i18n.getUILanguage()');
  if (actual.slice(0, 2) !== locale.slice(0, 2))
    await context.pages()[0]?.goto(new URL('manifest.json', worker.url()).href);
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
  if (!options.keepWelcome) await (await welcomePageOf(context)).close();
  await lendLocaleToBackground(context, locale);
  return context;
}

/** The page that opens on installation. */
export async function welcomePageOf(context: BrowserContext): Promise<Page> {
  const page = context.pages()[1] ?? (await context.waitForEvent('page'));
  await page.waitForURL('**/welcome.html');
  return page;
}

export async function serviceWorkerOf(context: BrowserContext): Promise<Worker> {
  return context.serviceWorkers()[0] ?? context.waitForEvent('serviceworker');
}
