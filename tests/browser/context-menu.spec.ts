import AxeBuilder from '@axe-core/playwright';
import type { Page, Worker } from '@playwright/test';
import { expect, storeSpanish, test } from './fixtures';
import { grantActiveTab } from './site-fixtures';

// Plain http, so there is no Clipboard API, and a policy that allows the page no style of its own.
const ADDRESS = 'http://library.test/';
const STRICT = { 'content-security-policy': "default-src 'none'" };

const card = (page: Page) => page.getByRole('dialog', { name: 'Notación Málaga' });
const shownMark = (page: Page) => page.locator('.result-mark');

async function open(page: Page, worker: Worker, body: string, headers = {}) {
  await page.route(ADDRESS, (route) =>
    route.fulfill({ contentType: 'text/html; charset=utf-8', headers, body: `<!doctype html>${body}` }),
  );
  await page.goto(ADDRESS);
  await grantActiveTab(page, worker);
}

function chooseMenu(worker: Worker, selectionText: string) {
  return worker.evaluate(async (selectionText) => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    chrome.contextMenus.onClicked.dispatch({ menuItemId: 'mark-selection', selectionText, frameId: 0 }, tab);
  }, selectionText);
}

// The background words the card.
test.beforeEach(({ serviceWorker }) => storeSpanish(serviceWorker));

test('the menu entry exists', async ({ serviceWorker }) => {
  const update = () => serviceWorker.evaluate(() => chrome.contextMenus.update('mark-selection', {}));
  await expect.poll(() => update().then(() => 'found', String)).toBe('found');
});

test('the card appears by the selection, styled despite the policy, and copies', async ({
  page,
  serviceWorker,
}) => {
  await open(page, serviceWorker, '<input><p>Obra de <b>Cimak</b></p>', STRICT);
  await page.locator('b').selectText();
  await chooseMenu(serviceWorker, 'Cimak');
  await expect(shownMark(page)).toHaveText('C525');
  await expect(shownMark(page)).toHaveCSS('font-size', '40px');
  await expect(card(page)).toBeFocused();
  const [word, drawn] = [await page.locator('b').boundingBox(), await card(page).boundingBox()];
  expect(drawn.x).toBeCloseTo(word.x, 0);
  expect(drawn.y - word.y - word.height).toBeCloseTo(8, 0);

  await card(page).getByRole('button', { name: 'Copiar' }).click();
  await expect(card(page)).toContainText('Copiado');
  await page.getByRole('textbox').click();
  await expect(card(page)).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+V');
  await expect(page.getByRole('textbox')).toHaveValue('C525');
});

test('a name gives one mark however it is written, on one card', async ({ page, serviceWorker }) => {
  await open(page, serviceWorker, '<p>Autores</p>');
  await chooseMenu(serviceWorker, 'Vargas Llosa, Mario');
  const mark = await shownMark(page).innerText();
  expect(mark).toMatch(/^V\d+$/);
  for (const text of ['Vargas Llosa', 'Mario Vargas Llosa', 'MARIO VARGAS LLOSA', '(«Vargas Llosa»),']) {
    await chooseMenu(serviceWorker, text);
    await expect(page.locator('.card-text')).toHaveText(text);
    await expect(shownMark(page)).toHaveText(mark);
  }
});

test('the card knows what was selected, as the popup does', async ({ page, serviceWorker }) => {
  await open(page, serviceWorker, '<p>Catálogo</p>');
  await chooseMenu(serviceWorker, '869.56/R74/2005 Ej.2');
  await expect(card(page)).toContainText('desde «Rod» hasta antes de «Rog»');
  await expect(shownMark(page)).toHaveCount(0);
  await expect(card(page)).toBeInViewport({ ratio: 1 });

  const notes = 'Incluye bibliografía. '.repeat(15);
  await chooseMenu(serviceWorker, `Trilce / César Vallejo. -- Lima : Peisa, 2005. ${notes}`);
  await expect(card(page).getByRole('definition')).toHaveText(['César Vallejo', 'Trilce', '2005']);
  await expect(card(page)).not.toContainText('muy larga');
  await card(page).getByRole('radio', { name: 'Título' }).click();
  await expect(shownMark(page)).toHaveText('T');
});

test('Escape closes the card alone and gives focus back, inside a modal dialog too', async ({
  page,
  serviceWorker,
}) => {
  await open(page, serviceWorker, '<dialog><input value="La Celestina"></dialog>');
  await page.locator('dialog').evaluate((dialog) => dialog.showModal());
  await page.getByRole('textbox').selectText();
  await chooseMenu(serviceWorker, 'La Celestina');
  await card(page).getByRole('radio', { name: 'Título' }).click();
  await expect(shownMark(page)).toHaveText('C');
  await page.keyboard.press('Escape');
  await expect(card(page)).toHaveCount(0);
  await expect(page.getByRole('textbox')).toBeFocused();
});

test('says so when the selection is too long, or has no mark', async ({ page, serviceWorker }) => {
  await open(page, serviceWorker, '<p>Texto</p>');
  await chooseMenu(serviceWorker, 'Muchos años después del viaje. '.repeat(5000));
  await expect(card(page)).toContainText('La selección es muy larga');
  await expect(shownMark(page)).toHaveText('M');
  await chooseMenu(serviceWorker, 'Толстой');
  await expect(card(page).locator('.notice')).toContainText(/latin|roman/i);
  await expect(shownMark(page)).toHaveCount(0);
});

for (const [background, theme, colorScheme] of [
  ['white', 'light', 'dark'],
  ['#111', 'dark', 'light'],
  ['oklch(0.2 0.02 250)', 'dark', 'light'],
] as const) {
  test(`on ${background} the card is ${theme}, and axe finds nothing`, async ({ page, serviceWorker }) => {
    await page.emulateMedia({ colorScheme });
    await open(page, serviceWorker, `<body style="background: ${background}">`);
    await chooseMenu(serviceWorker, 'Juan Martín García');
    await expect(card(page)).toHaveCSS('color-scheme', theme);
    expect((await new AxeBuilder({ page }).include('malaga-card').analyze()).violations).toEqual([]);
  });
}

test('where no script may run, the popup opens in a window with the text', async ({
  page,
  context,
  serviceWorker,
}) => {
  await page.goto('chrome://version');
  const opened = context.waitForEvent('page');
  await chooseMenu(serviceWorker, 'Cimak & Cía. #1');
  const popup = await opened;
  await expect(popup.getByRole('textbox').first()).toHaveValue('Cimak & Cía. #1');
  await expect(shownMark(popup)).toHaveText(/^C\d+$/);
});
