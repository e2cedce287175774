import type { PracticeOptions } from '../practice/server';
import { julio, julioOnShelf, marta, shelvedAt } from './koha-books';
import { signIn } from './koha-editor';
import { expect, test } from './koha-fixtures';

const systems: Record<string, PracticeOptions> = {
  '24.05': {},
  '23.05 in English': { version: '23.05', language: 'en' },
  '21.11, which cannot embed': { version: '21.11' },
  '19.11, with the old markup and no query': { version: '19.11' },
  '24.05 with the API blocked': { rest: false },
  '23.05 with the API blocked': { version: '23.05', rest: false },
  '19.11 with the API blocked': { version: '19.11', rest: false },
  'UNIMARC 24.05 in French': { flavour: 'unimarc', language: 'fr-FR' },
  'UNIMARC 19.11 in French': { flavour: 'unimarc', language: 'fr-FR', version: '19.11' },
  '24.05 behind a path prefix': { prefix: '/biblioteca' },
};

for (const [name, catalogue] of Object.entries(systems)) {
  test.describe(name, () => {
    test.use({ catalogue });

    test('adding: a clash is avoided, and Koha saves the call number', async ({
      openBook,
      editor,
      practice,
    }) => {
      const bookId = await openBook(marta, [julioOnShelf]);
      await editor.clickAndExpect('330.1 R747');
      await expect(editor.status).toContainText(/R74 es de (Rodríguez, Julio|Julio Rodríguez); se usa R747/);
      await editor.save();
      expect(practice.library.itemsOf(bookId)).toMatchObject([{ callNumber: '330.1 R747' }]);
    });

    test('adding: an author on the shelf keeps his mark for another work', async ({ openBook, editor }) => {
      await openBook({ ...julio, title: 'El ahorro', nonFiling: 3 }, [shelvedAt(julio, '330.1 R744')]);
      await editor.clickAndExpect('330.1 R744A');
    });

    test('adding: a body, which Koha lists with no author, keeps its mark', async ({ openBook, editor }) => {
      const bank = { author: 'Banco del Sur', authorType: 'body', title: 'Anuario', dewey: '332' } as const;
      await openBook({ ...bank, title: 'Memoria' }, [shelvedAt(bank, '332 B213')]);
      await editor.clickAndExpect('332 B213M');
    });

    test('editing: an item does not clash with itself', async ({ practice, page, editor }) => {
      const { library, koha, origin } = practice;
      const bookId = library.add(julioOnShelf);
      await page.goto(origin + koha.editorPath(bookId, 'edititem', library.itemsOf(bookId)[0].id));
      await editor.clickAndExpect('330.1 R74');
    });

    test('duplicating: the copy takes the first one’s mark', async ({ practice, page, editor }) => {
      const { library, koha, origin } = practice;
      const bookId = library.add(shelvedAt(marta, '330.1 R743'));
      await page.goto(origin + koha.editorPath(bookId, 'dupeitem', library.itemsOf(bookId)[0].id));
      await editor.field.fill('');
      await editor.clickAndExpect('330.1 R743');
    });
  });
}

for (const catalogue of [{ strictPolicy: true }, { callNumberControl: 'textarea' }] as const) {
  test.describe(JSON.stringify(catalogue), () => {
    test.use({ catalogue });

    test('the field is filled', async ({ openBook, editor }) => {
      await openBook(marta, [julioOnShelf]);
      await editor.clickAndExpect('330.1 R747');
    });
  });
}

test('any host will do', async ({ practice, context, page, editor }) => {
  const origin = practice.origin.replace('127.0.0.1', 'biblioteca.localhost');
  await signIn(context, practice, origin);
  practice.library.add(julioOnShelf);
  await page.goto(origin + practice.koha.editorPath(practice.library.add(marta)));
  await editor.clickAndExpect('330.1 R747');
});

test('the button comes with the form, after signing in', async ({ practice, openBook, page, editor }) => {
  practice.koha.sessions.clear();
  await openBook(marta);
  await page.getByRole('button', { name: 'Entrar' }).click();
  await editor.clickAndExpect('330.1 R74');
});

test.describe('with no record number in the address', () => {
  test.use({ catalogue: { version: '23.05' } });

  test('the form after a save is still filled', async ({ openBook, page, editor }) => {
    await openBook(marta, [julioOnShelf]);
    await editor.field.fill('330.1 R743');
    await editor.save();
    expect(page.url()).not.toContain('biblionumber');
    await editor.clickAndExpect('330.1 R743');
  });
});
