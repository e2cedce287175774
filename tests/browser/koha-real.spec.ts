// The same click against a real Koha (MARC 21), when KOHA_URL, KOHA_USER and KOHA_PASSWORD are set.
//
// IT WRITES: it adds one item to record KOHA_BIBLIONUMBER (default 1), with a barcode that starts
// "MALAGA-TEST", and deletes it again. Koha keeps a trace in its logs and its deleted items, so use a test copy.
// The record needs a class number. KOHA_CALL_NUMBER, if set, is the call number that the click must give.
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';
import { KohaEditor } from './koha-editor';
import { noRealKoha, realKoha as koha } from './real-koha';

const patience = 60_000;

test.skip(!koha, noRealKoha);
test.describe.configure({ mode: 'default', timeout: 5 * patience });

// A step that hangs must end before the test does, or there is no time left to clean up.
test.beforeEach(({ page }) => page.setDefaultTimeout(patience / 2));

async function fill(editor: KohaEditor, state = 'checked'): Promise<string> {
  await editor.button.click();
  await editor.expectState(state, patience);
  return editor.field.inputValue();
}

async function chooseRequiredValues(page: Page): Promise<void> {
  for (const list of await page.locator('#f .subfield_line:has([name=mandatory][value="1"]) select').all()) {
    if (!(await list.inputValue())) await list.selectOption({ index: 1 }, { force: true });
  }
}

async function deleteItem(page: Page, barcode: string): Promise<void> {
  const [item] = (await koha.items(page, { external_id: barcode })).rows;
  if (!item) return;
  await page.goto(koha.editorUrl());
  page.once('dialog', (dialog) => dialog.accept());
  const remove = page.locator(`#row${item.item_id} .delete`).first();
  await Promise.all([page.waitForEvent('load'), remove.dispatchEvent('click')]);
  expect((await koha.items(page, { external_id: barcode })).rows, `${barcode} was left in Koha`).toEqual([]);
}

test('one click fills a call number that Koha saves, and later forms agree with it', async ({ page }) => {
  const editor = new KohaEditor(page);
  const barcode = `MALAGA-TEST-${Date.now().toString(36)}`;
  await koha.signIn(page);

  const callNumber = await fill(editor);
  console.log(`Record ${koha.recordId}: ${callNumber} (${await editor.status.innerText()})`);
  expect(callNumber).toMatch(/\d.*[ .]\p{Lu}/u);
  if (process.env.KOHA_CALL_NUMBER) expect(callNumber).toBe(process.env.KOHA_CALL_NUMBER);
  expect(await fill(editor), 'a second click').toBe(callNumber);
  const holders = (await koha.items(page, { callnumber: callNumber })).rows;
  const others = holders.filter((item) => item.biblio_id !== koha.recordId && item.callnumber === callNumber);
  expect(others, 'other records with this call number').toEqual([]);

  try {
    await editor.subfield('p').fill(barcode);
    await chooseRequiredValues(page);
    await editor.save();
    const saved = (await koha.items(page, { external_id: barcode })).rows;
    expect(saved).toMatchObject([{ biblio_id: koha.recordId, callnumber: callNumber }]);
    expect(await fill(editor), 'a second copy').toBe(callNumber);
    for (const op of ['edititem', 'dupeitem']) {
      await page.goto(koha.editorUrl(`&op=${op}&itemnumber=${saved[0].item_id}`));
      await editor.field.fill('');
      expect(await fill(editor), op).toBe(callNumber);
    }
  } finally {
    await deleteItem(page, barcode);
  }
});

test('a lost sign-in is named, and the mark is unchecked', async ({ context, page }) => {
  const editor = new KohaEditor(page);
  await koha.signIn(page);
  await fill(editor);
  await context.clearCookies();
  await editor.field.fill('001.23456');
  await fill(editor, 'unchecked');
  await expect(editor.field).toHaveValue(/^001\.23456 \p{Lu}/u);
  await expect(editor.status).toContainText(/sesión/i);
});
