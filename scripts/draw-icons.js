// Browsers want PNG icons. Run `node scripts/draw-icons.js` after changing the SVG.
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser.js';

const folder = new URL('../public/icon/', import.meta.url);
const browser = await chromium.launch({ executablePath: findBrowser() });
for (const size of [16, 32, 48, 128]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.goto(new URL('icon.svg', folder).href);
  await page.screenshot({ path: fileURLToPath(new URL(`${size}.png`, folder)), omitBackground: true });
}
await browser.close();
