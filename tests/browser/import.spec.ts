import { readFileSync } from 'node:fs';
import { workbook } from '../unit/workbook';
import { expect } from './site-fixtures';
import { button, file, importFile, inUse, test } from './workspace-fixtures';

const HEADER = ['Signatura', 'Autor', 'Título'];
const SHEETS = workbook(
  [HEADER, ['985 P33', 'Paz, Ana', 'Uno']],
  [HEADER, ['985', 'Paz, Luis', 'Dos'], ['863', 'Ríos, Eva', 'Tres']],
); // prettier-ignore

test('a missing author column is said before the import, until it is named', async ({ desk }) => {
  await desk.getByLabel('Elegir un archivo').setInputFiles(file('Dewey;Título;Quién\n985;Uno;Homero'));
  await expect(desk.getByText('No se encontró la columna de autor')).toBeVisible();
  await desk.getByLabel('Columna 3').selectOption('Autor');
  await expect(desk.getByText('No se encontró la columna de autor')).toBeHidden();
});

test('a sheet can be left out, and marks are kept on the sheet that they belong to', async ({ desk }) => {
  await desk.getByLabel('Elegir un archivo').setInputFiles(file(SHEETS, 'libros.xlsx'));
  await expect(desk.getByText('Se leen 2 de sus 2 hojas.')).toBeVisible();
  await desk.getByLabel('Leer esta hoja').click();
  await expect(desk.getByText('Ejemplares en «libros.xlsx»: 2.')).toBeVisible();
  await desk.getByLabel('Leer esta hoja').click();
  await expect(desk.getByText('Ejemplares en «libros.xlsx»: 3.')).toBeVisible();
  await button(desk, 'Importar y reemplazar la lista').click();
  await expect(inUse(desk)).toContainText('Ejemplares: 3.');
  await button(desk, 'Notación en lote').click();
  await button(desk, 'Guardar en la lista').click();
  await expect(desk.getByText('ningún libro que necesite notación')).toBeVisible();
  await desk.reload();
  await button(desk, 'Estante').click();
  await expect(desk.locator('.item .notation')).toHaveText([/^863 R/, '985 P33', /^985 P33\d/]);
});

test('a workbook that was stored when only its first sheet was read opens with them all', async ({
  desk,
}) => {
  await desk.evaluate(async (bytes) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const transaction = (await done(indexedDB.open('malaga'))).transaction(['info', 'file'], 'readwrite');
    const info = await done(transaction.objectStore('info').get('list'));
    const options = { headerRow: 1, columns: { callNumber: 0, author: 1, title: 2 } };
    transaction.objectStore('info').put({ ...info, format: 1, items: 1, options }, 'list');
    transaction.objectStore('file').put(Uint8Array.from(bytes), 'list');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, Array.from(SHEETS));
  await desk.reload();
  await expect(inUse(desk)).toContainText('Ejemplares: 3.');
});

test('an xls opens in the worker', async ({ desk }) => {
  await importFile(desk, file(readFileSync('tests/faults/legacy.xls'), 'libros.xls'), '2');
});

test('a first import counts every copy, and leads on to the marks', async ({ page, extensionId }) => {
  await page.goto(`chrome-extension://${extensionId}/workspace.html`);
  await expect(inUse(page)).toContainText('Todavía no hay');
  await expect(button(page, 'Auditoría')).toHaveCount(0);
  const rows = 'Signatura;Autor;Título;Cantidad\n;Ríos, Eva;Uno;1\n985;Paz, Ana;Dos;3';
  await importFile(page, file(rows), '4, en 2 filas');
  await button(page, 'Dar notación a los libros que no tienen').click();
  await expect(page.locator('.item .call-number')).toHaveText(['985 P33', 'Fila 2']);
});

test('with a list, the cards stand where they will stay while it is still being opened', async ({ desk }) => {
  const place = () => desk.getByText('Elegir un archivo').boundingBox();
  await desk.reload();
  await expect(inUse(desk)).toContainText('Ejemplares');
  const opened = await place();
  await desk.addInitScript(() => (Worker.prototype.postMessage = () => undefined));
  await desk.reload();
  await expect(button(desk, 'Buscar duplicados y errores')).toBeDisabled();
  expect(await place()).toEqual(opened);
});

test('with no list, the page is whole before its worker answers, so nothing moves under a click', async ({
  page,
  extensionId,
}) => {
  await page.addInitScript(() => (Worker.prototype.postMessage = () => undefined));
  await page.goto(`chrome-extension://${extensionId}/workspace.html`);
  await expect(page.getByText('Todavía no hay ninguna.')).toBeVisible();
});
