// The browser tests are only as good as the stand-in, so its traps are pinned here.
import { describe, expect, onTestFinished, test } from 'vitest';
import { crowd } from '../practice/crowd';
import { like } from '../practice/koha/collation';
import { startPractice, type PracticeOptions } from '../practice/server';

async function start(options: PracticeOptions = {}) {
  const practice = await startPractice(options);
  onTestFinished(practice.close);
  practice.library.add({ author: 'Núñez, Ana', title: 'Sal', dewey: ['869.5/6', 'N9'], items: ['985 Ñ3'] });
  practice.library.add({
    author: 'Banco del Sur',
    authorType: 'body',
    title: 'Memoria',
    items: ['985.03 B21'],
  });
  const cookie = `CGISESSID=${practice.koha.openSession()}`;
  const get = (path, headers = {}) => fetch(practice.origin + path, { headers: { cookie, ...headers } });
  const items = (q, headers = {}, rest = '') =>
    get(`/api/v1/items?q=${encodeURIComponent(JSON.stringify(q))}${rest}`, headers);
  const script = (path) => get(`/cgi-bin/koha/${path}`);
  const post = (form) =>
    fetch(practice.origin + practice.koha.editorPath(1), {
      method: 'POST',
      headers: { cookie },
      body: new URLSearchParams(form),
    });
  return { ...practice, get, items, script, post };
}

const embed = { 'x-koha-embed': 'biblio' };
const callNumbers = async (response) => (await (await response).json()).map((item) => item.callnumber);

test.each([
  ['985 n%', '985 Ñ3', true],
  ['985 Ñ3', '985 N\u03033', false],
  ['985 N3', '985\u00a0N3', true],
  ['985%', ' 985 N3', false],
  ['HB159%', 'HB 159 R74', false],
  ['98_.0', '985.0', true],
  ['98.', '985', false],
  ['98\\_', '985', false],
  ['98\\%', '98%', true],
])('LIKE %j on %j is %s', (pattern, text, expected) => {
  expect(like(pattern)(text)).toBe(expected);
});

describe('the API', () => {
  test('gives a record only in a type that was asked for', async () => {
    const { get } = await start();
    expect((await get('/api/v1/biblios/1')).status).toBe(406);
    expect((await get('/api/v1/biblios/9', { accept: 'application/marc' })).status).toBe(404);
    const bytes = Buffer.from(
      await (await get('/api/v1/biblios/1', { accept: 'application/marc' })).arrayBuffer(),
    );
    expect(Number(bytes.subarray(0, 5).toString())).toBe(bytes.length);
    const { fields } = await (await get('/api/v1/biblios/1', { accept: 'application/marc-in-json' })).json();
    expect(fields[1]['008'].slice(35, 38)).toBe('spa');
  });

  test('filters items as the database does', async () => {
    const { items } = await start();
    expect(await callNumbers(items({ callnumber: '985 n3' }))).toEqual(['985 Ñ3']);
    expect(await callNumbers(items([{ biblio_id: { '-in': [2] } }, { callnumber: 'x' }]))).toEqual([
      '985.03 B21',
    ]);
    const both = {
      '-and': [{ callnumber: { '-like': '985%' } }, { 'biblio.author': { '-like': 'nunez%' } }],
    };
    expect(await callNumbers(items(both, embed))).toEqual(['985 Ñ3']);
    expect((await items(both)).status).toBe(500);
    expect((await items({ biblio_id: 2 }, embed)).status).toBe(500);
    expect(await (await items({ 'me.biblio_id': 2 }, embed)).json()).toMatchObject([
      { biblio: { author: null } },
    ]);
  });

  test('pages by twenty', async () => {
    const { items, library } = await start();
    crowd('330', 45).forEach((book) => library.add(book));
    const q = { callnumber: { '-like': '330%' } };
    const first = await items(q);
    expect(first.headers.get('x-total-count')).toBe('45');
    expect(first.headers.get('link')).toContain('_page=2>; rel="next"');
    expect(await callNumbers(first)).toHaveLength(20);
    expect(await callNumbers(items(q, {}, '&_page=3'))).toHaveLength(5);
    expect(new Set(await callNumbers(items(q, {}, '&_per_page=-1'))).size).toBe(45);
  });

  test.each([
    [{ version: '19.11' }, {}, 400],
    [{ version: '21.11' }, embed, 400],
    [{ rest: false }, {}, 404],
  ])('in %j with %j answers %i', async (options, headers, status) => {
    expect((await (await start(options)).items({}, headers)).status).toBe(status);
  });
});

describe('the pages', () => {
  test.each([
    ['19.11', 'sEcho=1&iDisplayStart=0&iDisplayLength=9&sColumns=itemnumber', 'aaData', 5, 5],
    ['23.05', 'sEcho=1&iDisplayStart=0&iDisplayLength=9&sColumns=itemnumber', 'aaData', 7, 6],
    ['24.05', 'draw=1&start=0&length=9&columns=[]', 'data', 8, 7],
  ])('item search has the shape of %s', async (version, paging, key, jsonIndex, csvIndex) => {
    const { script } = await start({ version });
    const search = 'catalogue/itemsearch.pl?f=itemcallnumber&op=like&q=985.%25';
    expect((await script(`${search}&format=json`)).status).toBe(500);
    const rows = (await (await script(`${search}&format=json&${paging}`)).json())[key];
    expect(rows.map((row) => row[jsonIndex])).toEqual(['985.03 B21']);
    const csv = await (await script(`${search}&format=csv`)).text();
    expect(csv.split('\n')[1].split(/", ?"/)[csvIndex]).toBe('985.03 B21');
  });

  test('the formatted record has a line for each subfield', async () => {
    const page = await (await start()).script('catalogue/showmarc.pl?id=1');
    expect(await page.text()).toContain('\n082 04 _a869.5/6\n       _bN9\n');
  });

  test('an expired sign-in is 401 in the API and 200 on a page', async () => {
    const { koha, items, script } = await start();
    const path = 'catalogue/export.pl?op=export&format=marcxml&bib=1';
    expect(await (await script(path)).text()).toContain('985 &#xD1;3');
    koha.sessions.clear();
    expect((await items({})).status).toBe(401);
    const page = await script(path);
    expect([page.status, await page.text()]).toEqual([200, expect.stringContaining('id="main_auth"')]);
  });

  test('the editor prefills, and adds only by its own buttons', async () => {
    const { koha, library, post } = await start({ prefillFrom: '050a,082ab' });
    const form = { op: 'cud-additem', csrf_token: koha.csrfToken, 'items.itemcallnumber': '985 X1' };
    expect(await (await post(form)).text()).toContain('value="869.5/6 N9"');
    expect((await post({ ...form, add_submit: 1, csrf_token: '' })).status).toBe(403);
    await post({ ...form, add_submit: 1 });
    expect(library.itemsOf(1).map((item) => item.callNumber)).toEqual(['985 Ñ3', '985 X1']);
  });
});
