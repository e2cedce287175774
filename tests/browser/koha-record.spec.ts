import type { Holding } from '../practice/library';
import { julio, julioOnShelf, marta, shelvedAt } from './koha-books';
import { expect, test } from './koha-fixtures';

const book = (details: Partial<Holding>): Holding => ({ title: 'Memoria', dewey: '985', ...details });

const headings: [string, Holding, string][] = [
  ['a person with dates', book({ author: 'Vargas Ruiz, Mario', authorDates: '1936-' }), '985 V28'],
  ['the key digit', book({ author: 'Mamani, Rosa' }), '985 M215'],
  ['Ñ, which is not N', book({ author: 'Muñoz, Eva' }), '985 M94'],
  ['a decomposed Ñ', book({ author: 'Muñoz, Eva'.normalize('NFD') }), '985 M94'],
  ['a body', book({ author: 'Banco del Sur', authorType: 'body' }), '985 B21'],
  ['a meeting', book({ author: 'XIII Congreso del Agua', authorType: 'meeting' }), '985 C74'],
  ['a title, after its non-filing count', book({ title: 'Ye olde tales', nonFiling: 3 }), '985 O'],
  ['a title, after its language’s article', book({ title: 'Die Anden', language: 'ger' }), '985 A'],
];

for (const [name, catalogue] of [
  ['MARC 21', {}],
  ['UNIMARC', { flavour: 'unimarc' }],
  ['the exported record', { rest: false }],
] as const) {
  test.describe(name, () => {
    test.use({ catalogue });

    for (const [what, holding, callNumber] of headings) {
      test(`reads ${what}`, async ({ openBook, editor }) => {
        await openBook(holding);
        await editor.clickAndExpect(callNumber);
      });
    }

    test('reads the year and publisher of another edition', async ({ openBook, editor }) => {
      const second = shelvedAt({ ...julio, year: '2010' }, '330.1 R74 2010');
      await openBook({ ...julio, year: '2010', publisher: 'Faro' }, [julioOnShelf, second]);
      await editor.clickAndExpect('330.1 R74 2010f');
    });
  });
}

test('falls back to the exported record when the API breaks', async ({ practice, openBook, editor }) => {
  practice.faults.fail(/\/api\/v1\/biblios/, 500);
  await openBook({ title: 'Ye olde tales', nonFiling: 3, dewey: '398.2' });
  await editor.clickAndExpect('398.2 O');
});

test.describe('the class', () => {
  const classed = { ...marta, lc: 'HB159', udc: '330.8', local: 'ECO 12' };

  for (const [scheme, callNumber] of Object.entries({
    ddc: '330.1 R74',
    lcc: 'HB159 R74',
    udc: '330.8 R74',
    z: 'ECO 12 R74',
  })) {
    test(`follows the item's scheme: ${scheme}`, async ({ openBook, editor }) => {
      await openBook({ ...classed, scheme });
      await editor.subfield('2').selectOption(scheme);
      await editor.clickAndExpect(callNumber);
    });
  }

  test('is 090 when the record has no other', async ({ openBook, editor }) => {
    await openBook({ ...marta, dewey: undefined, local: '338.5' });
    await editor.clickAndExpect('338.5 R74');
  });

  test('loses Dewey’s segmentation marks', async ({ openBook, editor }) => {
    await openBook({ ...marta, dewey: '330/.1' }, [julioOnShelf]);
    await editor.clickAndExpect('330.1 R747');
  });

  test('is the one typed in the field, and its shelf is the one checked', async ({ openBook, editor }) => {
    await openBook(marta, [shelvedAt(julio, '338.5 R74')]);
    await editor.field.fill('338.5');
    await editor.clickAndExpect('338.5 R747');
  });

  test('keeps a prefix typed before it', async ({ openBook, editor }) => {
    await openBook(marta, [shelvedAt(julio, 'REF 330.1 R74')]);
    await editor.field.fill('REF 330.1');
    await editor.clickAndExpect('REF 330.1 R747');
  });

  test('is asked for in place when there is none', async ({ openBook, editor }) => {
    await openBook({ ...marta, dewey: undefined }, [julioOnShelf]);
    await editor.clickAndExpect('', 'asking');
    await expect(editor.box('Clasificación')).toBeFocused();
    await editor.answer({ Clasificación: '330.1' });
    await editor.expectFilled('330.1 R747');
  });

  test('is never the record number that UNIMARC keeps in 090', async ({ practice, openBook, editor }) => {
    practice.koha.options.flavour = 'unimarc';
    await openBook({ ...marta, dewey: undefined });
    await editor.clickAndExpect('', 'asking');
  });
});

test.describe('what Koha prefilled', () => {
  test.use({ catalogue: { prefillFrom: '082ab,050ab' } });

  for (const [lc, callNumber] of [
    [['HB159', '.R63 2019'], 'HB159 R74'],
    [['HD1531.P4', 'R63 2019'], 'HD1531.P4 R74'],
  ] as [[string, string], string][]) {
    test(`${lc.join(' ')} loses LC's cutter and keeps its class`, async ({ openBook, editor }) => {
      await openBook({ ...marta, dewey: undefined, lc, scheme: 'lcc' });
      await expect(editor.field).toHaveValue(lc.join(' '));
      await editor.clickAndExpect(callNumber);
    });
  }

  test('a segmented Dewey number is checked as the whole number', async ({ openBook, editor }) => {
    await openBook({ ...marta, dewey: '869.5/6' }, [shelvedAt(julio, '869.56 R74')]);
    await editor.clickAndExpect('869.56 R747');
  });
});

test.describe('when field and record disagree', () => {
  /** Either may be filled first, so long as the other is named and one click away. */
  async function expectBothOffered(editor, choices: Record<string, string>) {
    await editor.button.click();
    await editor.expectState('checked');
    const filled = await editor.field.inputValue();
    expect(Object.values(choices)).toContain(filled);
    const [otherClass, other] = Object.entries(choices).find(([, callNumber]) => callNumber !== filled);
    await editor.control.getByRole('button', { name: otherClass }).click();
    await editor.expectFilled(other);
  }

  test('the last book’s call number is not taken on trust', async ({ practice, openBook, editor }) => {
    practice.koha.options.prefillLast = true;
    await openBook({ author: 'Chávez, Luis', title: 'Caminos', dewey: '985' });
    await editor.clickAndExpect('985 Ch29');
    await editor.save();
    await openBook(marta, [julioOnShelf]);
    await expect(editor.field).toHaveValue('985 Ch29');
    await expectBothOffered(editor, { '985': '985 R74', '330.1': '330.1 R747' });
  });

  test('952 $2 says Dewey on an LC record', async ({ openBook, editor }) => {
    await openBook({ ...marta, lc: 'HB159', scheme: 'lcc' }, [julioOnShelf]);
    await expect(editor.subfield('2')).toHaveValue('ddc');
    await expectBothOffered(editor, { HB159: 'HB159 R74', '330.1': '330.1 R747' });
  });

  test('952 $2 says Dewey and the record has only LC', async ({ openBook, editor }) => {
    await openBook({ ...marta, dewey: undefined, lc: 'HB159', scheme: 'lcc' });
    await editor.clickAndExpect('HB159 R74');
    await expect(editor.control.getByText(/Dewey/)).toBeVisible();
  });
});

for (const [place, classes] of [
  ['082 $b', { dewey: ['330.1', 'R696'] }],
  ['090 $b', { dewey: undefined, local: ['330.1', 'R696'] }],
] as [string, Partial<Holding>][]) {
  test(`a mark in ${place} is an alternative`, async ({ openBook, editor }) => {
    await openBook({ ...marta, ...classes });
    await editor.clickAndExpect('330.1 R74');
    await editor.why.click();
    await editor.control.getByRole('button', { name: 'R696' }).click();
    await expect(editor.field).toHaveValue('330.1 R696');
  });
}

test('a name in another script gets no guessed mark', async ({ openBook, editor }) => {
  await openBook(book({ author: 'Толстой, Лев' }));
  await editor.clickAndExpect('', 'asking');
  await expect(editor.status).toContainText(/latin|romaniz/i);
  await editor.answer({ Autor: 'Tolstoi, Lev' });
  await editor.expectFilled('985 T68');
});
