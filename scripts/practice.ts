// The second half of `npm start`, once the packages are there.
import { resolve } from 'node:path';
import type { BrowserContext } from '@playwright/test';
import { KohaEditor, signIn } from '../tests/browser/koha-editor';
import { extensionFolder, launchWithExtension, welcomePageOf } from '../tests/browser/launch';
import { forLearning, startPractice, type Practice } from '../tests/practice/server';

/** The clash with another Rodríguez: the exercise that shows the most. */
const firstBookId = 2;

async function openItemForm(context: BrowserContext, practice: Practice): Promise<KohaEditor> {
  await signIn(context, practice);
  const page = context.pages().find((tab) => tab.url() === 'about:blank') ?? (await context.newPage());
  await page.goto(practice.origin + practice.koha.editorPath(firstBookId));
  await page.bringToFront();
  return new KohaEditor(page);
}

async function fillOnce(editor: KohaEditor, practice: Practice): Promise<void> {
  const book = practice.library.books.get(firstBookId);
  const screenshot = resolve('.output/practice.png');
  await editor.button.click();
  await editor.expectState('checked', 30_000);
  const line = await editor.status.innerText();
  await editor.why.click();
  await editor.page.screenshot({ path: screenshot, fullPage: true });
  console.log(`
With no window to show, Málaga filled one item in the practice catalogue (a stand-in, not Koha).
  Book         ${book?.author}: ${book?.title}
  Call number  ${await editor.field.inputValue()}
  Reason       ${line}
  Screenshot   ${screenshot}`);
}

async function waitForLearner(editor: KohaEditor, { origin }: Practice): Promise<void> {
  console.log(
    `\nClick "Málaga" beside the call number. More exercises: ${origin}\nClose the browser to finish.`,
  );
  await editor.page.context().waitForEvent('close', { timeout: 0 });
}

function explainLoadingByHand({ origin }: Practice): void {
  console.log(`
To load the extension in Google Chrome:
  1. Open chrome://extensions and turn on "Developer mode" ("Modo de desarrollador").
  2. Click "Load unpacked" ("Cargar descomprimida") and choose ${extensionFolder}
  3. Open the practice catalogue: ${origin}
Press Ctrl+C to finish.`);
}

async function useBrowser(practice: Practice, headless: boolean): Promise<void> {
  const context = await launchWithExtension({ headless, keepWelcome: true });
  try {
    // It takes the focus as it opens.
    await welcomePageOf(context);
    await (headless ? fillOnce : waitForLearner)(await openItemForm(context, practice), practice);
  } finally {
    await context.close();
  }
}

const mode = process.argv[2];
const practice = await startPractice(forLearning);
if (mode === 'serve') explainLoadingByHand(practice);
else await useBrowser(practice, mode === 'headless').finally(practice.close);
