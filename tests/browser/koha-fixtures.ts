import type { Holding } from '../practice/library';
import { startPractice, type Practice, type PracticeOptions } from '../practice/server';
import { test as base } from './fixtures';
import { KohaEditor, signIn } from './koha-editor';

interface KohaFixtures {
  /** `test.use({ catalogue: { version: '19.11' } })` chooses the Koha to imitate. */
  catalogue: PracticeOptions;
  /** An empty practice catalogue, with the browser signed in to it. */
  practice: Practice;
  editor: KohaEditor;
  /** Stocks the shelf, adds the book and opens its item form. Returns the book's record number. */
  openBook: (book: Holding, shelf?: Holding[]) => Promise<number>;
}

export const test = base.extend<KohaFixtures>({
  catalogue: [{}, { option: true }],
  practice: async ({ catalogue, context }, use) => {
    const practice = await startPractice(catalogue);
    await signIn(context, practice);
    await use(practice);
    await practice.close();
  },
  editor: async ({ page }, use) => use(new KohaEditor(page)),
  openBook: async ({ practice, page }, use) => {
    await use(async (book, shelf = []) => {
      for (const holding of shelf) practice.library.add(holding);
      const bookId = practice.library.add(book);
      await page.goto(practice.origin + practice.koha.editorPath(bookId));
      return bookId;
    });
  },
});

export { expect } from './fixtures';
