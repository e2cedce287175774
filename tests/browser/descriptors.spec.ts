import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { storeSpanish } from './fixtures';
import { expect, grantActiveTab, SITE, systemPage, test } from './site-fixtures';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const shown = (page) => page.locator('h2.notation');

test.beforeEach(({ serviceWorker }) => storeSpanish(serviceWorker));

test('the popup formulates, gives the mark, and remembers the reading that was accepted', async ({
  page,
  extensionId,
}) => {
  await page.goto(`chrome-extension://${extensionId}/popup.html`);
  await button(page, 'Descriptores').click();
  await page.getByLabel('Nombre o término').fill('Juan Martín García');
  await page.getByRole('button', { name: /^Otra forma/ }).click();
  const other = await shown(page).textContent();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await button(page, 'Aceptar en el vocabulario').click();
  await expect(page.getByText('Es la forma aceptada')).toBeVisible();
  await page.getByLabel('Nombre o término').fill('Don Antonio Bachiller y Morales');
  await expect(shown(page)).toHaveText('BACHILLER MORALES, ANTONIO');
  await button(page, 'Ver su notación').click();
  await expect(page.locator('.result-mark:visible')).toHaveText(/^B1\d+$/);
  await page.getByLabel('Nombre o término').fill('juan martin garcia');
  await expect(shown(page)).toHaveText(other);
});

test('the type is guessed and can be changed, and places follow the country in the options', async ({
  page,
  extensionId,
}) => {
  await page.goto(`chrome-extension://${extensionId}/options.html`);
  await page.getByText('Avanzado', { exact: true }).click();
  await page.getByLabel('País de la institución').selectOption({ label: 'Perú' });
  const popup = await page.context().newPage();
  await popup.goto(
    `chrome-extension://${extensionId}/popup.html?view=descriptors&text=Universidad+Ricardo+Palma`,
  );
  const type = popup.getByLabel('Tipo', { exact: true });
  await expect(shown(popup)).toHaveText('UNIVERSIDAD RICARDO PALMA');
  await expect(type.locator('option:checked')).toHaveText('Entidad (deducido)');
  await popup.getByLabel('Nombre o término').fill('Yanahuara, Arequipa, Perú');
  await expect(shown(popup)).toHaveText('YANAHUARA (AREQUIPA)');
  await expect(popup.locator('.tool .actions').first()).toHaveCSS('display', 'flex');
  await type.selectOption({ label: 'Materia' });
  await expect(shown(popup)).toHaveText('YANAHUARA, AREQUIPA, PERÚ');
});

test('beside an AtoM access point, the text goes in and the focus stays', async ({ page, visit }) => {
  await visit('/fondo/edit', { '/fondo/edit': systemPage('atom') });
  await button(page, 'Formular con Málaga').waitFor();
  await page.locator('input#placeAccessPoints').fill('Sevilla, España');
  await button(page, 'Formular con Málaga').click();
  await button(page, 'Poner en el campo').click();
  await expect(page.locator('input#placeAccessPoints')).toBeFocused();
  expect(await page.evaluate('searched')).toBe('SEVILLA (ESPAÑA)');
});

test('the context menu replaces only the selection of a text field', async ({
  page,
  serve,
  serviceWorker,
}) => {
  await serve(SITE, { '/': '<textarea>Carta de Gerardo Hdez. Díaz a su madre</textarea>' });
  await page.goto(SITE);
  await grantActiveTab(page, serviceWorker);
  await page.locator('textarea').evaluate((area) => (area.focus(), area.setSelectionRange(9, 27)));
  await serviceWorker.evaluate(async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    chrome.contextMenus.onClicked.dispatch({ menuItemId: 'descriptor', frameId: 0 }, tab);
  });
  await button(page, 'Poner en el campo').click();
  await expect(page.locator('textarea')).toHaveValue('Carta de HERNÁNDEZ DÍAZ, GERARDO a su madre');
});

test('a pasted column is formulated and accepted, and its export comes back whole', async ({
  page,
  extensionId,
  serviceWorker,
}) => {
  const stored = () =>
    serviceWorker.evaluate(async () => (await chrome.storage.local.get('vocabulary')).vocabulary);
  await page.goto(`chrome-extension://${extensionId}/workspace.html#vocabulary`);
  await page.getByLabel('Pegue una columna').fill('Ana Rojas Quispe\nRojas, Luis\nFelipe');
  await button(page, 'Formular').click();
  await button(page, 'Aceptar los que no tienen avisos (2)').click();
  await page.getByText('Descriptores aceptados: 2').waitFor();
  const before = await stored();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Exportar CSV').click()]);
  await serviceWorker.evaluate(() => chrome.storage.local.remove('vocabulary'));
  await page
    .getByLabel('Importar CSV')
    .setInputFiles({ name: 'v.csv', mimeType: 'text/csv', buffer: readFileSync(await download.path()) });
  await expect.poll(stored).toEqual(before);
});

test('a vocabulary from a later version is reported and left alone', async ({
  page,
  extensionId,
  serviceWorker,
}) => {
  const vocabulary = { version: 2, value: 'later' };
  await serviceWorker.evaluate((vocabulary) => chrome.storage.local.set({ vocabulary }), vocabulary);
  await page.goto(`chrome-extension://${extensionId}/popup.html?view=descriptors&text=Ana+Rojas`);
  await expect(page.getByText('No se pudo leer o guardar el vocabulario')).toBeVisible();
  await button(page, 'Aceptar en el vocabulario').click();
  await expect(page.getByText(/^No se pudo: /)).toBeVisible();
  expect(await serviceWorker.evaluate(() => chrome.storage.local.get('vocabulary'))).toEqual({ vocabulary });
});
