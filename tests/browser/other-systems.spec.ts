import { buildSync } from 'esbuild';
import { controlIn, expect, systemPage, test } from './site-fixtures';

for (const [name, saved] of [
  ['pmb', '330.1 M215'],
  ['espabiblio', '330.1|M215|ej. 2'],
  ['openbiblio', '330.1 M215'],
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

test('ABCD gets ^b in its frame, and keeps its other subfields', async ({ page, visit }) => {
  await visit('/inicio.php', {
    '/inicio.php': '<iframe id="main" name="main" src="/fmt.php" width="900" height="500"></iframe>',
    '/fmt.php': systemPage('abcd'),
  });
  await controlIn(page.frame('main')).fillAndExpect('##^a330.1^bM215^cCEN');
});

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

  test('with the summary collapsed, it asks and does not mark by title', async ({ page, visit }) => {
    await visit('/eg2/es/staff/cat/volcopy/holdings/session/a1', pages);
    await page.getByText('Author:').evaluate((label) => label.remove());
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
      : '<mods><title>Precios</title><namePart>Rodríguez, Julio</namePart><shelfLocator>330.1 R74</shelfLocator></mods>';
  await visit('/slims/admin/index.php?mod=bibliography', {
    '/slims/admin/index.php': systemPage('slims'),
    '/slims/index.php': xml,
  });
  await controlIn(page).fillAndExpect('', 'failed');
  await page.getByText('Editar').click();
  await controlIn(page).fillAndExpect('330.1 R747', 'checked');
});

test.describe('FOLIO', () => {
  const react = () =>
    buildSync({
      entryPoints: ['tests/systems/folio.js'],
      bundle: true,
      write: false,
      define: { 'process.env.NODE_ENV': '"production"' },
    }).outputFiles[0].text;
  test.beforeEach(({ visit }) =>
    visit('/inventory', {
      '/inventory': '<!doctype html><body><script src="/app.js"></script>',
      '/app.js': react(),
    }),
  );
  const go = (page, ...route) => page.evaluate((route) => window.go(...route), route);

  test('holdings take the instance just viewed, and only that one', async ({ page }) => {
    const control = controlIn(page);
    await go(page, '/inventory/instance/edit/aa-1', 'instance');
    await page.locator('#input_instance_title').click();
    await expect(control.host).toHaveCount(0);
    await go(page, '/inventory/create/aa-1/holding', 'holdings');
    await control.fillAndExpect('330.1 M215');
    await expect(control.host).toContainText('Libro: Mamani, Rosa');

    await go(page, '/inventory/create/bb-2/holding', 'holdings');
    await expect(control.host).toHaveAttribute('data-state', 'idle');
    await control.fillAndExpect('', 'asking');
    await go(page, '/inventory');
    await expect(control.host).toHaveCount(0);
  });

  test('quickMARC: 082 $b in a bib, then 852 $h and $i in its holdings', async ({ page }) => {
    await go(page, '/inventory/quick-marc/edit-bibliographic/aa-1', 'bib');
    await controlIn(page).fillAndExpect('$a 330.1 $b M215 $2 23');
    await go(page, '/inventory/quick-marc/create-holdings/aa-1', 'marcHoldings');
    await expect(controlIn(page).host).toHaveAttribute('data-state', 'idle');
    await controlIn(page).fillAndExpect('$b CEN $h 330.1 $i M215 $t 2');
  });

  test('a disabled field is not written', async ({ page }) => {
    await go(page, '/inventory/quick-marc/edit-bibliographic/aa-1', 'bib', true);
    await controlIn(page).fillAndExpect('$a 330.1 $2 23', 'failed');
  });
});
