// With no settings, a fill gives the mark of the library's own table, and says so once.
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Page, Worker } from '@playwright/test';
import { crowd } from '../practice/crowd';
import { ownTableLibrary } from '../practice/own-table';
import { storeSpanish } from './fixtures';
import type { Practice } from '../practice/server';
import { julio, marta, shelvedAt } from './koha-books';
import type { KohaEditor } from './koha-editor';
import { expect, expectSample, test } from './koha-fixtures';

const VERDICT = /Su biblioteca no usa la tabla de 1964: coincide en el \d+ %\. Málaga seguirá la suya/;
const UNSAMPLED = 'no sabe qué tabla';
const sampleRequests = /me\.item_id/;
const garcia = { author: 'García, Inés', title: 'Precios', dewey: '330.1' };
// No book has this surname, nor one near it.
const stranger = { author: 'Gzell, Inés', title: 'Salarios', dewey: '330.1' };

const button = ({ control }: KohaEditor, name: string | RegExp) => control.getByRole('button', { name });
const storedAt = async (worker: Worker, key: string) =>
  (await worker.evaluate((name) => chrome.storage.local.get(name), key))[key]?.value;
const itemRequests = ({ requests }: Practice) => requests.filter(({ path }) => path === '/api/v1/items');

async function lookUp(page: Page, extensionId: string, name: string) {
  await page.goto(`chrome-extension://${extensionId}/popup.html?text=${name}`);
  return page.locator('.result-mark');
}

test('the first fill follows the library’s table and tells her, the second only follows', async ({
  openBook,
  editor,
  page,
}) => {
  await openBook(marta, ownTableLibrary());
  await editor.clickAndExpect('330.1 R56');
  await expect(editor.control).toContainText(VERDICT);
  await expect(editor.control).not.toContainText(UNSAMPLED);
  await expect(button(editor, /Leer todo/)).toHaveCount(0);

  await openBook(garcia);
  await editor.clickAndExpect('330.1 G29');
  await expect(editor.control).not.toContainText(VERDICT);
  await editor.why.click();
  await expect(editor.control).toContainText(VERDICT);
  await expect(editor.control.locator('.support li').first()).toContainText(/G29 García/);
  expect((await new AxeBuilder({ page }).include('malaga-control').analyze()).violations).toEqual([]);
});

test('she is told again when the kind of verdict has changed', async ({
  practice,
  serviceWorker,
  openBook,
  editor,
}) => {
  const told = { [`told:${practice.origin}`]: { version: 1, value: 'too-few' } };
  await serviceWorker.evaluate((items) => chrome.storage.local.set(items), told);
  await openBook(marta, ownTableLibrary());
  await editor.clickAndExpect('330.1 R56');
  await expect(editor.control).toContainText(VERDICT);
});

test('the evidence opens in the workspace, and the printed table can be kept', async ({
  practice,
  context,
  openBook,
  editor,
  page,
  extensionId,
  serviceWorker,
}) => {
  await storeSpanish(serviceWorker);
  await openBook(marta, ownTableLibrary());
  await editor.clickAndExpect('330.1 R56');
  const [evidence] = await Promise.all([
    context.waitForEvent('page'),
    button(editor, 'Ver su tabla').click(),
  ]);
  await expect(evidence.locator('main')).toContainText(VERDICT);
  expect(new URL(evidence.url()).searchParams.get('catalogue')).toBe(practice.origin);

  await page.bringToFront();
  await button(editor, 'Mantener la tabla impresa').click();
  await editor.expectFilled('330.1 R74');
  await expect(editor.control).toContainText('la tabla que usted eligió');
  await lookUp(page, extensionId, 'Rodríguez, Eva');
  await expect(page.locator('.taught-by')).toBeVisible();
  await expect(page.locator('.result-mark')).toHaveText('R74');
});

test('a fill that went without the sample says so, until it comes', async ({
  practice,
  serviceWorker,
  clock,
  openBook,
  editor,
}) => {
  const release = practice.faults.hold(sampleRequests);
  await openBook(stranger, ownTableLibrary());
  await editor.button.click();
  await clock.endWait();
  await editor.expectFilled(/^330\.1 G/);
  await expect(editor.control.locator('.notice', { hasText: UNSAMPLED })).toBeVisible();
  release();
  await expectSample(serviceWorker, practice);
  await editor.button.click();
  await expect(editor.control).toContainText(VERDICT);
  await expect(editor.control).not.toContainText(UNSAMPLED);
});

test('a sample that was cut short goes on from the next page', async ({
  practice,
  serviceWorker,
  openBook,
  editor,
}) => {
  const parts = () =>
    practice.requests.filter(({ url, reply }) => sampleRequests.test(url.search) && reply?.status === 200);
  practice.faults.fail(({ url }) => sampleRequests.test(url.search) && parts().length === 2, 500);
  await openBook(marta, ownTableLibrary(3));
  await editor.clickAndExpect('330.1 R56');
  await expect(editor.control).toContainText(UNSAMPLED);
  await expect.poll(() => practice.requests.some(({ reply }) => reply?.status === 500)).toBe(true);
  practice.faults.mend();
  await openBook(garcia);
  await expectSample(serviceWorker, practice);
  expect(parts()).toHaveLength(5);
});

test('a surname that the sample missed is read for the book', async ({ practice, openBook, editor }) => {
  await openBook(marta, ownTableLibrary());
  await editor.clickAndExpect('330.1 R56');
  const namesakes = ['Ana', 'Luis', 'Rosa'].map((name, at) => ({
    author: `Gzell, ${name}`,
    title: name,
    items: [`61${at} G98`],
  }));
  await openBook(stranger, namesakes);
  await editor.clickAndExpect('330.1 G98');
  expect(practice.requests.filter(({ url }) => sampleRequests.test(url.search))).toHaveLength(1);
});

test('the rest is read only when she asks, and a failure loses nothing', async ({
  practice,
  serviceWorker,
  openBook,
  editor,
}) => {
  await openBook(marta, ownTableLibrary(3));
  await editor.clickAndExpect('330.1 R56');
  const kept = () => storedAt(serviceWorker, `learnt:${practice.origin}`);
  await expect.poll(async () => (await kept()).extent).toBe('sample');
  expect((await kept()).rows.length).toBeLessThan(330);

  const secondPage = /_page=2&_per_page=500/;
  practice.faults.fail(secondPage, 500);
  await button(editor, 'Leer todo el catálogo (576 ejemplares)').click();
  await expect(editor.control).toContainText('No se pudo completar');
  expect((await kept()).extent).toBe('sample');

  practice.faults.mend();
  const release = practice.faults.hold(secondPage);
  await button(editor, /Leer todo/).click();
  await expect(editor.control.getByRole('progressbar')).toHaveJSProperty('value', 500 / 576);
  release();
  await expect(editor.control).toContainText('Se leyó todo el catálogo');
  expect(await kept()).toMatchObject({ extent: 'whole', rows: [], learnt: { items: 576 } });
  await openBook(garcia);
  await editor.clickAndExpect('330.1 G29');
});

test('a doubtful row has its choices beside it, and a choice can be remembered', async ({
  serviceWorker,
  openBook,
  editor,
}) => {
  await openBook(stranger, ownTableLibrary());
  await editor.clickAndExpect(/^330\.1 G\d\d$/);
  const choice = editor.control
    .locator('.notice')
    .getByRole('button', { name: /^Usar G\d\d$/ })
    .first();
  const symbol = (await choice.innerText()).slice(-3);
  await choice.click();
  await editor.expectFilled(`330.1 ${symbol}`);
  await button(editor, `Recordar ${symbol} para «Gzell»`).click();
  await expect(editor.control).toContainText('Desde ahora');
  expect((await storedAt(serviceWorker, 'settings')).surnameMarks).toEqual({ gzell: symbol });
});

test('a mark corrected by hand is offered, unless only a digit or a copy was added', async ({
  openBook,
  editor,
}) => {
  await openBook(marta);
  await editor.clickAndExpect('330.1 R74');
  for (const [typed, offers] of [
    ['330.1 R63', 1],
    ['330.1 R745 ej. 2', 0],
    ['330.1 R635', 1],
    ['330.1 M38', 0],
    ['330.1 R63', 1],
  ] as const) {
    await editor.field.fill(typed);
    await expect(button(editor, /^Recordar/)).toHaveCount(offers);
  }
  await button(editor, 'Recordar R63 para «Rodríguez»').click();
  await expect(editor.control).toContainText('Desde ahora');
  await openBook({ ...julio, dewey: '658' });
  await editor.clickAndExpect('658 R63');
});

test('a body in a person’s field is marked as a body', async ({ openBook, editor }) => {
  const bank = { author: 'Banco Central de Reserva del Perú', title: 'Memoria', dewey: '332' };
  await openBook(bank, [shelvedAt({ ...bank, title: 'Reporte' }, '332 B23')]);
  await editor.clickAndExpect(/^332 B23/);
});

test('a large class takes one round of requests, and its count is not given as its size', async ({
  practice,
  openBook,
  editor,
}) => {
  await openBook(julio, [...ownTableLibrary(), ...crowd('330.1', 70, ['A', 'Z'])]);
  await editor.clickAndExpect('330.1 R56');
  const before = itemRequests(practice).length;
  await openBook(garcia);
  await editor.clickAndExpect('330.1 G29');
  expect(itemRequests(practice).length - before).toBe(4);
  await expect(editor.status).toContainText('los ejemplares que podían coincidir');
});

test('the popup follows the catalogue last used, says so, and remembers a correction', async ({
  practice,
  serviceWorker,
  openBook,
  editor,
  page,
  extensionId,
}) => {
  await openBook(marta, ownTableLibrary());
  await editor.clickAndExpect('330.1 R56');
  await expect.poll(() => storedAt(serviceWorker, 'lastCatalogue')).toBe(practice.origin);
  const mark = await lookUp(page, extensionId, 'García, Eva');
  await expect(mark).toHaveText('G29');
  await expect(page.locator('.taught-by')).toContainText(new URL(practice.origin).host);
  await page.getByRole('navigation').getByText('Tabla').click();
  await expect(page.locator('.table-page [aria-current]')).toContainText('G29');

  await page.getByRole('navigation').getByText('Consulta').click();
  await page.getByText('Mi biblioteca usa otra notación').click();
  await page.getByLabel('Notación para «García»').fill('g31');
  await page.getByRole('button', { name: 'Recordar G31 para «García»' }).click();
  await expect(mark).toHaveText('G31');
});

test('the popup follows a catalogue whose sample came after the fill', async ({
  clock,
  practice,
  serviceWorker,
  openBook,
  editor,
}) => {
  const release = practice.faults.hold(sampleRequests);
  await openBook(stranger, ownTableLibrary());
  await editor.button.click();
  await clock.endWait();
  await editor.expectFilled(/^330\.1 G/);
  release();
  await expect.poll(() => storedAt(serviceWorker, 'lastCatalogue')).toBe(practice.origin);
});

test('a catalogue stored in version 2 opens', async ({ serviceWorker, page, extensionId }) => {
  const items = JSON.parse(readFileSync('tests/stored/version-2/catalogue.json', 'utf8'));
  await serviceWorker.evaluate((stored) => chrome.storage.local.set(stored), items);
  await expect(await lookUp(page, extensionId, 'Vallejo, César')).toHaveText('VAL');
});
