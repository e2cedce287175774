import { readFileSync } from 'node:fs';
import { OWN_BOOKS, OWN_LIST } from '../unit/own-library';
import { storeSettings } from './fixtures';
import { shelvedAt, marta } from './koha-books';
import { expect } from './site-fixtures';
import { button, file, importFile, inUse, test } from './workspace-fixtures';

const importOwn = (desk) => importFile(desk, file(OWN_LIST), String(OWN_BOOKS.length));

async function expectMark(page, extensionId, author, mark) {
  await page.goto(`chrome-extension://${extensionId}/popup.html`);
  await page.getByRole('textbox').first().fill(author);
  await page.getByLabel('Clase (opcional)').fill('330');
  await expect(page.getByText('Lista «libros.csv»')).toBeVisible();
  await expect(page.locator('.result-mark')).toHaveText(mark);
}

test('a list’s table is announced, corrected, exported and set aside', async ({
  desk,
  page,
  extensionId,
}) => {
  await importOwn(desk);
  await expect(inUse(desk)).toContainText('no usa la tabla de 1964');
  await button(desk, 'Ver su tabla').click();
  await desk.getByRole('radio', { name: 'G', exact: true }).check();
  await expect(desk.getByRole('row', { name: /^Gar\w* G23/ })).toContainText(/2 autores.*, Ana/);
  await expectMark(page, extensionId, 'García, Inés', 'G23');

  await button(desk, /^Corregir: .* G23$/).click();
  await desk.getByLabel('Número').fill('40');
  await desk.keyboard.press('Enter');
  await expect(desk.getByRole('alert')).toContainText('sin ceros');
  await desk.getByLabel('Número').fill('G29');
  await desk.keyboard.press('Enter');
  await expect(desk.getByRole('row', { name: /Corregida por usted/ })).toContainText('G29');
  await expectMark(page, extensionId, 'García, Inés', 'G29');
  const [download] = await Promise.all([desk.waitForEvent('download'), button(desk, 'Exportar CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/^G,G\w+,29,,2,/m);
  await button(desk, /^Deshacer: .* G29$/).click();

  await button(desk, 'Mantener la tabla impresa').click();
  await expect(desk.getByText('Usted eligió la tabla Málaga 1964')).toBeVisible();
  await expectMark(page, extensionId, 'García, Inés', /^G2[56]/);
  await button(desk, 'Seguir la de mi biblioteca').click();
  await expect(button(desk, 'Mantener la tabla impresa')).toBeVisible();
  await expectMark(page, extensionId, 'García, Inés', 'G23');

  await button(desk, 'Lista').click();
  await expect(inUse(desk)).not.toContainText('1964');
});

test('a list teaches anew with a table that is loaded later', async ({
  desk,
  page,
  extensionId,
  serviceWorker,
}) => {
  await importOwn(desk);
  const rows = OWN_BOOKS.filter(({ author }) => author.endsWith('Ana')).map(({ callNumber, author }) => ({
    entry: author.split(',')[0],
    number: callNumber.slice(-2),
  }));
  const table = {
    id: 'own:mía',
    name: 'mía',
    alphabet: 'modern',
    rows: [...rows, { entry: 'Z', number: '77' }],
  };
  await storeSettings(serviceWorker, { tables: [table] });
  await expectMark(page, extensionId, 'Zapata, Luis', /^Z77/);
});

test('a live catalogue’s table opens with no list', async ({
  page,
  context,
  extensionId,
  practice,
  openBook,
  editor,
}) => {
  const view = await context.newPage();
  const address = `chrome-extension://${extensionId}/workspace.html?view=table`;
  await view.goto(`${address}&catalogue=${encodeURIComponent(practice.origin)}`);
  await expect(view.getByText('aún no ha leído libros de')).toBeVisible();

  for (const { callNumber, author } of OWN_BOOKS)
    practice.library.add(shelvedAt({ ...marta, author }, callNumber));
  await page.bringToFront();
  await openBook(marta);
  await editor.button.click();
  const sampled = () => view.evaluate((key) => chrome.storage.local.get(key), `learnt:${practice.origin}`);
  await expect.poll(sampled, { timeout: 30_000 }).not.toEqual({});
  await view.bringToFront();
  await view.goto(address);
  await expect(view.locator('.verdict')).toContainText('no usa la tabla de 1964');
  await button(view, 'Mantener la tabla impresa').click();
  await expect
    .poll(() => view.evaluate(async () => (await chrome.storage.local.get('settings')).settings?.value))
    .toMatchObject({ style: {}, catalogues: { [practice.origin]: { table: 'pucp-1964' } } });
});
