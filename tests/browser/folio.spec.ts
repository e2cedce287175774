import { buildSync } from 'esbuild';
import { folioAnswer, type FolioInstance } from '../systems/folio-gateway';
import { controlIn, expect, SITE, test as base } from './site-fixtures';

/** Never called either: the test answers for it. */
const GATEWAY = 'http://api.biblioteca.test';

const app = buildSync({
  entryPoints: ['tests/systems/folio.js'],
  bundle: true,
  write: false,
  define: { 'process.env.NODE_ENV': '"production"' },
}).outputFiles[0].text;

function shelved(id: string, name: string, held: string, ...own: string[]): FolioInstance {
  return {
    id,
    title: `Obra ${id} / ${name}.`,
    contributors: [{ name: 'Ruiz, Ana' }, { name, primary: true }],
    classifications: [{ classificationNumber: '330.1' }],
    holdings: held ? [{ id: `h-${id}`, callNumber: held }] : [],
    items: own.map((callNumber, at) => ({
      id: `i${at}-${id}`,
      holdingsRecordId: `h-${id}`,
      effectiveCallNumberComponents: { callNumber },
    })),
  };
}
const marta = shelved('aa-1', 'Rodríguez, Marta', '');

const test = base.extend({
  go: async ({ page, visit }, use) => {
    await visit('/inventory', {
      '/inventory': '<!doctype html><body><script src="/app.js"></script>',
      '/app.js': app,
    });
    await use((...route) => page.evaluate((route) => window.go(...route), route));
  },
  /** Signs in to a gateway with these instances, which answers only the cookie and the tenant. It returns the calls made to it. */
  signIn: ({ page, context, go }, use) =>
    use(async (instances: FolioInstance[], { tenant = 'central', isCalled = true } = {}) => {
      const calls: string[] = [];
      await context.addCookies([{ name: 'folioAccessToken', value: 'valid', url: GATEWAY }]);
      await context.route(`${GATEWAY}/**`, async (route) => {
        const [url, sent] = [new URL(route.request().url()), await route.request().allHeaders()];
        calls.push(`${route.request().method()} ${url.pathname}`);
        const isSignedIn = sent.cookie?.includes('folioAccessToken') && sent['x-okapi-tenant'] === tenant;
        const json = url.pathname.startsWith('/okapi/') ? folioAnswer(instances, url) : undefined;
        const headers = { 'Access-Control-Allow-Origin': SITE, 'Access-Control-Allow-Credentials': 'true' };
        return route.fulfill({ status: !isSignedIn ? 401 : json ? 200 : 404, headers, json: json ?? {} });
      });
      await go('/inventory');
      await page.evaluate((session) => window.signIn(session), {
        gateway: `${GATEWAY}/okapi`,
        tenant,
        isCalled,
      });
      return calls;
    }),
});

test('with no gateway, holdings take the primary contributor of the instance just viewed, and only that one', async ({
  page,
  go,
}) => {
  const control = controlIn(page);
  await go('/inventory/instance/edit/aa-1', 'instance');
  await page.locator('#input_instance_title').click();
  await expect(control.host).toHaveCount(0);
  await go('/inventory/create/aa-1/holding', 'holdings');
  await control.fillAndExpect('330.1 M215');
  await expect(control.host).toContainText('Libro: Mamani, Rosa');

  await go('/inventory/create/bb-2/holding', 'holdings');
  await expect(control.host).toHaveAttribute('data-state', 'idle');
  await control.fillAndExpect('', 'asking');
  await go('/inventory');
  await expect(control.host).toHaveCount(0);
});

test('quickMARC: 082 $b in a bib, then 852 $h and $i in its holdings', async ({ page, go }) => {
  await go('/inventory/quick-marc/edit-bibliographic/aa-1', 'bib');
  await controlIn(page).fillAndExpect('$a 330.1 $b M215 $2 23');
  await go('/inventory/quick-marc/create-holdings/aa-1', 'marcHoldings');
  await expect(controlIn(page).host).toHaveAttribute('data-state', 'idle');
  await controlIn(page).fillAndExpect('$b CEN $h 330.1 $i M215 $t 2');
});

test('a disabled field is not written', async ({ page, go }) => {
  await go('/inventory/quick-marc/edit-bibliographic/aa-1', 'bib', true);
  await controlIn(page).fillAndExpect('$a 330.1 $2 23', 'failed');
});

test('the record and the shelf come from the gateway, under the present affiliation, with an item’s own number in a large class', async ({
  page,
  go,
  signIn,
}) => {
  const crowd = Array.from({ length: 120 }, (_, at) => shelved(`c-${at}`, 'Abad, Ana', `330.1 A${at + 100}`));
  const julio = shelved('bb-2', 'Rodríguez, Julio', '900 X1', '330.1 R74');
  const calls = await signIn([marta, ...crowd, julio], { tenant: 'facultad' });
  await go('/inventory/create/aa-1/holding', 'holdings');
  await controlIn(page).fillAndExpect('330.1 R747', 'checked');
  expect(new Set(calls)).toEqual(
    new Set(['GET /okapi/inventory/instances/aa-1', 'GET /okapi/search/instances']),
  );
});

test('a gateway that the page has not called is left alone', async ({ page, go, signIn }) => {
  const calls = await signIn([marta], { isCalled: false });
  await go('/inventory/quick-marc/edit-bibliographic/aa-1', 'bib');
  await controlIn(page).fillAndExpect('$a 330.1 $b M215 $2 23');
  expect(calls).toEqual([]);
});

test('a sign-in that has run out leaves the mark unchecked', async ({ page, context, go, signIn }) => {
  await signIn([marta]);
  await context.clearCookies();
  await go('/inventory/quick-marc/edit-bibliographic/aa-1', 'bib');
  await controlIn(page).fillAndExpect('$a 330.1 $b M215 $2 23');
  await expect(controlIn(page).status).toContainText('la sesión caducó');
});

test('an empty class follows the catalogue’s layout, and a further item is numbered', async ({
  page,
  go,
  signIn,
}) => {
  const shelf = ['Abad A12', 'Castro C34', 'Flores F63', 'Luna L94', 'Paz P31'].map((entry) => {
    const [surname, mark] = entry.split(' ');
    return shelved(mark, `${surname}, Ana`, '', `861/${mark}/ej.1`, `861/${mark}/ej.2`);
  });
  const instances = [marta, ...shelf];
  await signIn(instances);
  await go('/inventory/create/aa-1/h-aa-1/item', 'holdings');
  await controlIn(page).fillAndExpect('330.1/R74/ej.1', 'checked');

  instances[0] = shelved('aa-1', 'Rodríguez, Marta', '', '330.1/R74/ej.1');
  await go('/inventory/copy/aa-1/h-aa-1/i0-aa-1', 'holdings');
  await expect(controlIn(page).host).toHaveAttribute('data-state', 'idle');
  await controlIn(page).fillAndExpect('330.1/R74/ej.2', 'checked');
  await go('/inventory/edit/aa-1/h-aa-1/i0-aa-1', 'holdings');
  await expect(controlIn(page).host).toHaveAttribute('data-state', 'idle');
  await controlIn(page).fillAndExpect('330.1/R74/ej.1', 'checked');
});
