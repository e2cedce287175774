import { file, importFile } from './workspace-fixtures';
import { controlIn, expect, SITE, systemPage, test } from './site-fixtures';

for (const [name, saved] of [
  ['espabiblio', '330.1|M215|ej. 2'],
  ['openbiblio-0.8', '330.1|M215|'],
  ['openbiblio-1', '330.1 M215'],
]) {
  test(`${name} is filled, and the mark is unchecked`, async ({ page, visit }) => {
    await visit('/form.php', { '/form.php': systemPage(name) });
    await controlIn(page).fillAndExpect(saved);
    await expect(controlIn(page).status).toContainText('no permite consultarlo');
  });
}

test('a value too long for either of EspaBiblio’s boxes is refused whole', async ({ page, visit }) => {
  await visit('/form.php', { '/form.php': systemPage('espabiblio') });
  await page.locator('[name="values[082a]"]').fill('330.123456789123456789');
  await controlIn(page).fillAndExpect('||ej. 2', 'failed');
  await expect(controlIn(page).status).toContainText('no cabe');
});

test('a record takes the layout of an imported list, and names no copy', async ({
  page,
  visit,
  extensionId,
}) => {
  const rows = ['Abad A12', 'Castro C34', 'Flores F63', 'Luna L94', 'Paz P31'].flatMap((entry) => {
    const [surname, mark] = entry.split(' ');
    return [1, 2].map((copy) => `861/${mark}/ej.${copy};${surname}, Ana;Poemas`);
  });
  await page.goto(`chrome-extension://${extensionId}/workspace.html`);
  await importFile(page, file(['Signatura;Autor;Título', ...rows].join('\n')), '10');
  await visit('/form.php', { '/form.php': systemPage('openbiblio-1') });
  await controlIn(page).fillAndExpect('330.1/M215', 'checked');
});

for (const [name, form, saved] of [
  ['in the first of two occurrences', systemPage('abcd'), '04^a330.1^bM215\n04^a338^221'],
  [
    'in an empty 90, after its indicators',
    systemPage('abcd').replace('<textarea', '<textarea id="tag90" name="tag90"></textarea>$&'),
    '##^a330.1^bM215',
  ],
]) {
  test(`ABCD gets ^b ${name}`, async ({ page, visit }) => {
    await visit('/inicio.php', {
      '/inicio.php': '<iframe id="main" name="main" src="/fmt.php" width="900" height="500"></iframe>',
      '/fmt.php': form,
    });
    const frame = page.frame('main');
    const before = await frame.evaluate('window.saved()');
    await controlIn(frame).fillAndExpect(saved);
    await controlIn(frame).button('Deshacer').click();
    await controlIn(frame).expectSaved(before);
  });
}

test.describe('Evergreen', () => {
  const volume = (label: string, author: string) =>
    `<volume id="${label}" label="${label}"><record id="tag:open-ils.org,2026:biblio-record_entry/7/CEN"><datafield tag="100"><subfield code="a">${author}</subfield></datafield></record></volume>`;
  const PAGES = {
    0: volume('330.1 Q9', 'Quispe, Ana') + volume('330.1 R71', 'Robles, Ana'),
    1: volume('330.1 R74', 'Rodríguez, Julio') + volume('331 A11', 'Abad, Ana'),
  };
  const pages = {
    '/eg2/*': systemPage('evergreen'),
    '/opac/extras/browse/xml/call_number/*': (url: URL) =>
      `<volumes xmlns="http://open-ils.org/spec/holdings/v1">${PAGES[url.pathname.split('/').at(-2)] ?? ''}</volumes>`,
  };

  test('commits on change, and pages on through the browse', async ({ page, visit }) => {
    await visit('/eg2/es/staff/cat/volcopy/holdings/session/a1', pages);
    await controlIn(page).fillAndExpect('330.1 R747', 'checked');
  });

  test('with the summary collapsed, it takes the record last viewed', async ({ page, visit }) => {
    await visit('/eg2/es/staff/catalog/record/12', {
      '/eg2/es/staff/catalog/*': systemPage('evergreen').replace(/<eg-vol-edit>[^]*/, ''),
      '/eg2/es/staff/cat/*': systemPage('evergreen').replace('<div>Author:</div>', ''),
      ...pages,
    });
    await page.getByText('Title:').click();
    await page.goto(`${SITE}/eg2/es/staff/cat/volcopy/holdings/session/a1`);
    await controlIn(page).fillAndExpect('330.1 R747', 'checked');
  });

  test('with the summary collapsed and no record viewed, it asks and does not mark by title', async ({
    page,
    visit,
  }) => {
    await visit('/eg2/es/staff/cat/volcopy/holdings/session/a1', {
      ...pages,
      '/eg2/*': systemPage('evergreen').replace('<div>Author:</div>', ''),
    });
    await controlIn(page).button('Málaga').click();
    await expect(controlIn(page).host.getByRole('textbox', { name: 'Título' })).toHaveValue(
      'Economía diaria',
    );
  });
});

test('SLiMS is not written while locked, and then is checked through its XML search', async ({
  page,
  visit,
}) => {
  const xml = (url: URL) =>
    url.searchParams.has('resultXML')
      ? '<modsCollection xmlns:slims="http://slims.web.id"><slims:modsResultNum>1</slims:modsResultNum><mods ID="4"/></modsCollection>'
      : url.searchParams.get('id') === '9'
        ? '<mods><title>Economía diaria</title></mods>'
        : '<mods><title>Precios</title><namePart>Rodríguez, Julio</namePart><shelfLocator>330.1 R74</shelfLocator></mods>';
  await visit('/slims/admin/index.php?mod=bibliography', {
    '/slims/admin/index.php': systemPage('slims'),
    '/slims/index.php': xml,
  });
  await controlIn(page).fillAndExpect('', 'failed');
  await page.getByText('Editar').click();
  await controlIn(page).fillAndExpect('330.1 R747', 'checked');
});

test('a record that SLiMS cannot show leaves the mark unchecked, and the rest of the class is still read', async ({
  page,
  visit,
}) => {
  await visit('/admin/index.php', {
    '/admin/index.php': systemPage('slims'),
    '/index.php': ({ searchParams }) =>
      searchParams.has('resultXML')
        ? '<modsCollection><modsResultNum>2</modsResultNum><mods ID="3"/><mods ID="4"/></modsCollection>'
        : `<mods><namePart>Rodríguez, Julio</namePart><shelfLocator>${searchParams.get('id') === '4' ? '330.1 R74' : ''}</shelfLocator></mods>`,
  });
  await page.route(/id=3$/, (route) => route.fulfill({ status: 500 }));
  await page.getByText('Editar').click();
  await controlIn(page).fillAndExpect('330.1 R747');
  await expect(controlIn(page).status).toContainText('error del servidor');
});

test('SLiMS’s item form reads its record, and numbers a further copy but not the item being edited', async ({
  page,
  visit,
}) => {
  const detail = (id: string) => {
    const [surname, mark] = [
      ['Rodríguez', 'R74'],
      ['Abad', 'A12'],
      ['Castro', 'C34'],
      ['Luna', 'L94'],
    ][Number(id)];
    const copy = (number: number) =>
      `<copyInformation><numerationAndChronology>B${id}-${number}</numerationAndChronology><shelfLocator>330.1 ${mark} ej.${number}</shelfLocator></copyInformation>`;
    const name = (text: string, role: string) =>
      `<name type="Personal Name"><namePart>${text}</namePart><role><roleTerm>${role}</roleTerm></role></name>`;
    return `<mods><title>Precios</title>${name('Ruiz, Ana', 'Editor')}${name(`${surname}, Marta`, 'Primary Author')}
      <classification>330.1</classification><shelfLocator>330.1 ${mark}</shelfLocator>${copy(1)}${copy(2)}</mods>`;
  };
  const form = ({ search }: URL) => `<form id="itemForm"><input name="biblioID" type="hidden" value="0">
    ${search && '<input name="updateRecordID" type="hidden" value="7"><input id="itemCode" value="B0-2">'}
    <input id="callNumber"></form><script>window.saved = () => callNumber.value</script>`;
  await visit('/admin/pop_item.php', {
    '/admin/pop_item.php': form,
    '/index.php': ({ searchParams }) =>
      searchParams.has('id')
        ? detail(searchParams.get('id'))
        : `<modsCollection><modsResultNum>4</modsResultNum>${[0, 1, 2, 3].map((id) => `<mods ID="${id}"/>`).join('')}</modsCollection>`,
  });
  await controlIn(page).fillAndExpect('330.1 R74 ej.3', 'checked');
  await page.goto(`${SITE}/admin/pop_item.php?itemID=7`);
  await controlIn(page).fillAndExpect('330.1 R74 ej.2', 'checked');
});
