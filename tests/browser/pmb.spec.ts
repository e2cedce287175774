import { pmbCatalogue, type PmbRecord } from '../systems/pmb';
import { controlIn, expect, SITE, test as base } from './site-fixtures';

const marta = { title: 'Economía diaria', author: 'Rodríguez, Marta', class: '330.1' };
const julio = { title: 'Precios', author: 'Rodríguez, Julio', items: ['330.1 R74'] };
const NEW_ITEM = 'categ=expl_create&id=1';

const test = base.extend({
  /** Opens a page of the first record. */
  open: ({ page, visit }, use) =>
    use(async (records: PmbRecord[], { at = NEW_ITEM, ...manner } = {}) => {
      await visit(`/pmb/catalog.php?${at}`, { '/pmb/catalog.php': pmbCatalogue(records, manner) });
      return controlIn(page);
    }),
});

for (const [name, record, callNumber] of [
  [
    'a title with a slash',
    { ...marta, title: 'Entrada / salida', author: 'Mamani, Rosa (1911-1969)' },
    '330.1 M215',
  ],
  ['an anonymous volume', { title: 'Quipus', volume: '2', class: '330.1' }, '330.1 Q v. 2'],
  ['a book in a series', { title: 'Quipus', series: 'Obras', volume: '3', class: '330.1' }, '330.1 Q'],
  ['a book with only a translator', { ...marta, title: 'Quipus', role: 'Traductor' }, '330.1 Q'],
  ['a class with a space', { ...marta, class: 'HB 159' }, 'HB 159 R74'],
]) {
  test(`${name} is read by its links, and PMB’s three capitals are dropped`, async ({ open }) => {
    await (await open([record])).fillAndExpect(callNumber, 'checked');
  });
}

test('with no class, the capitals are not taken for a prefix; Undo brings them back', async ({ open }) => {
  const control = await open([{ ...marta, class: undefined }]);
  await control.fillAndExpect(' ROD', 'asking');
  await control.host.getByRole('textbox', { name: 'Clasificación' }).fill('330.1');
  await control.button('Calcular').click();
  await control.expectSaved('330.1 R74');
  await control.button('Deshacer').click();
  await control.expectSaved(' ROD');
});

test('an emptied field takes the class from the record’s page', async ({ open, page }) => {
  const control = await open([{ ...marta, class: 'HB 159' }]);
  await page.locator('#f_ex_cote').clear();
  await control.fillAndExpect('HB 159 R74', 'checked');
});

test('signed out, the mark is unchecked, and the class is the whole of the record form’s', async ({
  open,
  page,
}) => {
  const control = await open([{ ...marta, class: 'HB 159' }], { at: 'categ=modif&id=1', signedOut: true });
  await page.locator('#f_tit1').click();
  await page.goto(`${SITE}/pmb/catalog.php?${NEW_ITEM}`);
  await page.locator('#f_ex_cote').clear();
  await control.fillAndExpect('HB 159 R74');
  await expect(control.status).toContainText('la sesión caducó');
});

test('a clash is seen beyond the first page of a large class', async ({ open }) => {
  const crowd = Array.from({ length: 130 }, (_, at) => ({
    title: `Obra ${at}`,
    author: 'Abad, Ana',
    items: [`330.1 A${at + 100}`],
  }));
  await (await open([marta, ...crowd, julio])).fillAndExpect('330.1 R747', 'checked');
});

test('an author’s other book is known as hers when headings name no author', async ({ open }) => {
  const earlier = { ...marta, title: 'Precios', items: ['330.1 R74'] };
  const control = await open([marta, earlier], { heading: ({ title }) => title });
  await control.fillAndExpect('330.1 R74E', 'checked');
});

test.describe('in a library that writes slashes and numbers its copies', () => {
  const shelf = ['Abad A12', 'Castro C34', 'Flores F63', 'Luna L94', 'Paz P31'].map((entry) => {
    const [surname, mark] = entry.split(' ');
    return {
      title: 'Poemas',
      author: `${surname}, Ana`,
      items: [1, 2].map((copy) => `861/${mark}/ej.${copy}`),
    };
  });
  const saved = { ...marta, items: ['330.1/R74/ej.1'] };

  test('an empty class follows the rest of the catalogue', async ({ open }) => {
    await (await open([marta, ...shelf])).fillAndExpect('330.1/R74/ej.1', 'checked');
  });

  test('a duplicated item is the next copy, and an edited one stays as it is', async ({ open, page }) => {
    const control = await open([saved, ...shelf], { at: 'categ=dupl_expl&id=1&expl_id=1' });
    await control.fillAndExpect('330.1/R74/ej.2', 'checked');
    await page.goto(`${SITE}/pmb/catalog.php?categ=edit_expl&id=1&expl_id=1`);
    await control.fillAndExpect('330.1/R74/ej.1', 'checked');
  });
});
