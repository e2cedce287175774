import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium, type BrowserContext, type Worker } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';

export const extensionFolder = fileURLToPath(new URL('../../.output/chrome-mv3', import.meta.url));

export interface LaunchOptions {
  /** The browser's interface language, as `browser.i18n.getUILanguage()` reports it. */
  locale?: string;
  headless?: boolean;
}

/** A browser with an empty profile and the built extension. */
export async function launchWithExtension(options: LaunchOptions = {}): Promise<BrowserContext> {
  const { locale = 'es-PE', headless = true } = options;
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium found. Install it, or set MALAGA_BROWSER to its path.');
  if (!existsSync(extensionFolder)) throw new Error('The extension is not built. Run `npm run build`.');
  return chromium.launchPersistentContext('', {
    executablePath,
    headless,
    locale,
    viewport: headless ? { width: 1200, height: 900 } : null,
    args: [`--disable-extensions-except=${extensionFolder}`, `--load-extension=${extensionFolder}`],
  });
}

export async function serviceWorkerOf(context: BrowserContext): Promise<Worker> {
  return context.serviceWorkers()[0] ?? context.waitForEvent('serviceworker');
}
