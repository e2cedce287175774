import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, storeSettings } from './fixtures';
import { inUse, test as base } from './workspace-fixtures';

const test = base.extend<{ popup: Page }>({
  popup: async ({ page, extensionId }, use) => {
    await page.goto(`chrome-extension://${extensionId}/popup.html`);
    // The box is there before the rest has loaded.
    await page.getByRole('navigation').waitFor();
    await expect(box(page)).toBeFocused();
    await use(page);
  },
});

const box = (page: Page) => page.getByRole('textbox').first();
const shownMark = (page: Page) => page.locator('.result-mark');
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const recent = (page: Page) =>
  page.getByRole('region', { name: 'Consultas recientes' }).locator('.queries-text');

test('answers as one types, with the row, the steps and an announcement', async ({ popup }) => {
  await popup.keyboard.type('Cimak');
  await expect(shownMark(popup)).toHaveText('C525');
  await expect(popup.locator('.excerpt [aria-current]')).toContainText('C52');
  await expect(popup.locator('.steps')).toContainText('(PUCP, 4.ª recomendación)');
  await expect(popup.locator('.steps')).not.toContainText(/\b[HTSLP]\d\b/);
  await expect(popup.getByRole('status')).toContainText('Notación interna: C525');
  await expect(popup.getByText('Sin confrontar con el catálogo topográfico')).toBeVisible();
});

test('the built observed table keeps a row that is for one surname only', async ({
  popup,
  serviceWorker,
}) => {
  await storeSettings(serviceWorker, { style: { table: 'observed', keyDigit: false } });
  await box(popup).fill('Salazar Bondy, Sebastián');
  await expect(shownMark(popup)).toHaveText('S18');
  await box(popup).fill('Salinas, Pedro');
  await expect(shownMark(popup)).toHaveText('S17');
});

test('what is typed before the engine has loaded is answered, in the same box', async ({ popup }) => {
  // The popup is not drawn until it knows the tab behind it.
  await popup.addInitScript(() => {
    const { query } = chrome.tabs;
    const held = new Promise((resolve) => (window.release = resolve));
    chrome.tabs.query = (...given) => held.then(() => query(...given));
  });
  await popup.reload();
  const early = await popup.getByRole('textbox', { name: 'Apellido' }).elementHandle();
  await popup.keyboard.type('Cim');
  await expect(popup.getByRole('navigation')).toHaveCount(0);
  await popup.evaluate(() => window.release());
  await popup.getByRole('navigation').waitFor();
  await popup.keyboard.type('ak');
  await expect(popup.locator('.result-mark')).toHaveText('C525');
  expect(await early.evaluate((box) => box === document.activeElement && box.value)).toBe('Cimak');
});

test('a class completes the label, and Copy takes the whole call number', async ({ popup }) => {
  await box(popup).fill('Rodríguez, Julio');
  await popup.getByLabel('Clase (opcional)').fill('HB 159');
  await expect(popup.getByRole('img', { name: 'Tejuelo: HB 159 R74' })).toBeVisible();
  await button(popup, 'Copiar').click();
  await expect(popup.getByText('Copiado')).toBeVisible();
  await box(popup).clear();
  await popup.keyboard.press('ControlOrMeta+V');
  await expect(box(popup)).toHaveValue('HB 159 R74');
});

test('says that it took the text for a title, and lets the user overrule it', async ({ popup }) => {
  await box(popup).fill('La ciudad y los perros');
  await expect(popup.getByRole('radio', { name: 'Título' })).toBeChecked();
  await expect(popup.locator('.hint')).toContainText('Parece un título');
  await expect(shownMark(popup)).toHaveText('C');

  await popup.getByRole('radio', { name: 'Título' }).press('ArrowLeft');
  await expect(shownMark(popup)).toHaveText(/^C\d+$/);
  await expect(popup.locator('.hint')).toBeHidden();

  await box(popup).clear();
  await box(popup).fill('Cimak');
  await expect(popup.getByRole('radio', { name: 'Persona' })).toBeChecked();
});

test('one click applies an alternative, and another goes back', async ({ popup }) => {
  await box(popup).fill('Chávez, Federico');
  await expect(shownMark(popup)).toHaveText('Ch28');
  const alternative = popup.locator('.alternative').first();
  const offered = await alternative.locator('.notation').innerText();
  await alternative.click();
  await expect(shownMark(popup)).toHaveText(offered);
  await popup.keyboard.press('Enter');
  await expect(shownMark(popup)).toHaveText('Ch28');
});

test('a refusal names its cause and gives no mark', async ({ popup }) => {
  await box(popup).fill('¿');
  await expect(popup.locator('.outcome .notice')).toHaveCount(0);
  await box(popup).fill('Толстой');
  await expect(popup.locator('.outcome .notice')).toContainText(/latin|roman/i);
  await expect(shownMark(popup)).toHaveCount(0);
});

test('keeps finished look-ups, not their prefixes, until they are cleared', async ({ popup }) => {
  const saved = () => popup.evaluate(async () => (await chrome.storage.local.get('recent')).recent?.value);
  await popup.keyboard.type('Var');
  await expect.poll(saved).toEqual([{ text: 'Var' }]);
  await popup.keyboard.type('gas');
  await expect.poll(saved).toEqual([{ text: 'Vargas' }]);
  await box(popup).clear();
  await popup.keyboard.type('Quispe\n');
  await popup.keyboard.type(' Mamani\n');
  await popup.reload();
  await expect(recent(popup)).toHaveText(['Quispe Mamani', 'Quispe', 'Vargas']);

  await recent(popup).nth(1).click();
  await expect(shownMark(popup)).toHaveText('Q9');
  await box(popup).clear();
  await button(popup, 'Borrar las consultas').click();
  await popup.reload();
  await expect(box(popup)).toBeFocused();
  await expect(recent(popup)).toHaveCount(0);
});

test('the toolbar popup keeps the look-up that was on screen when it closed', async ({
  popup,
  serviceWorker,
}) => {
  await serviceWorker.evaluate(() => chrome.action.openPopup());
  // Playwright does not see the toolbar's popup, but another page of the extension does.
  const focused = () => chrome.extension.getViews({ type: 'popup' })[0]?.document.activeElement?.tagName;
  await expect.poll(() => popup.evaluate(focused)).toBe('INPUT');
  await popup.evaluate(async () => {
    const [view] = chrome.extension.getViews({ type: 'popup' });
    // The box takes typing before the engine has loaded, so the answer may take a moment. It closes as that comes.
    const answered = new Promise((resolve) => {
      const watcher = new MutationObserver(() => view.document.querySelector('.result-mark') && resolve());
      watcher.observe(view.document, { subtree: true, childList: true });
    });
    view.document.activeElement.value = 'Cimak';
    view.document.activeElement.dispatchEvent(new view.Event('input'));
    await answered;
    view.close();
  });
  await popup.reload();
  await expect(recent(popup)).toHaveText(['Cimak']);
});

test('corrupt storage loses only what is corrupt', async ({ popup, serviceWorker }) => {
  await serviceWorker.evaluate(() =>
    chrome.storage.local.set({
      language: 7,
      recent: { version: 1, value: [null, { text: 3 }, { text: '<b>Palma</b>' }, { text: 'x', kind: '?' }] },
    }),
  );
  await popup.reload();
  await expect(recent(popup)).toHaveText(['<b>Palma</b>']);
});

test('shows the reasoning of the fill in the tab beneath it', async ({
  context,
  serviceWorker,
  extensionId,
}) => {
  const page = await context.newPage();
  await page.addInitScript(() => (chrome.tabs.query = async () => [{ id: 41 }]));
  await page.goto(`chrome-extension://${extensionId}/popup.html`);
  const { outcome } = await page.evaluate(async () => {
    const request = { id: 1, type: 'lookUp', timestamp: 1, data: { text: 'Cimak, Ana', class: 'HB 159' } };
    return (await chrome.runtime.sendMessage(request)).res;
  });
  await serviceWorker.evaluate(
    (answer) => chrome.storage.session.set({ 'fill:41': { answer, author: 'Cimak, Ana', title: 'Precios' } }),
    outcome,
  );
  await page.reload();
  const fill = page.getByRole('region', { name: 'Signatura propuesta en esta página' });
  await expect(fill).toContainText('Cimak, Ana. Precios');
  await expect(fill).toContainText('HB 159 C525');
  await box(page).fill('Quispe');
  await expect(shownMark(page)).toHaveText('Q9');
});

test('the table opens at the row in use and is browsed by letter; the key is whole', async ({ popup }) => {
  await box(popup).fill('Rodríguez');
  await button(popup, 'Tabla').click();
  await expect(popup.locator('.table-page [aria-current]')).toContainText('R74');
  await popup.getByRole('radio', { name: 'A', exact: true }).click();
  await expect(popup.locator('.table-page li').first()).toHaveText('Aba A11');
  await popup.getByText('Clave numérica', { exact: true }).click();
  await expect(popup.getByRole('definition')).toHaveText([...'123456789']);
  await button(popup, 'Consulta').click();
  await expect(box(popup)).toHaveValue('Rodríguez');
});

test('the language switch changes the reasoning too, and is remembered', async ({ popup }) => {
  await box(popup).fill('Cimak');
  const spanishSteps = await popup.locator('.steps').textContent();
  await button(popup, 'English').click();
  await expect(button(popup, 'Copy')).toBeVisible();
  await expect(popup.locator('.steps')).not.toHaveText(spanishSteps);
  await popup.reload();
  await expect(popup.getByLabel('Surname, title, citation or call number')).toBeFocused();
  await expect(popup.locator('html')).toHaveAttribute('lang', 'en');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in any view, in ${colorScheme}`, async ({ popup }) => {
    const violations = async () => (await new AxeBuilder({ page: popup }).analyze()).violations;
    await popup.emulateMedia({ colorScheme });
    expect(await violations()).toEqual([]);
    await box(popup).fill('Juan Martín García');
    for (const view of ['Consulta', 'Tabla']) {
      await button(popup, view).click();
      expect(await violations()).toEqual([]);
    }
  });
}

test('the box knows a mark, a call number, an ISBN and a citation, and can be overruled', async ({
  desk,
  popup,
}) => {
  const [outcome, option] = [popup.locator('.outcome'), (name: string) => popup.getByRole('radio', { name })];
  await expect(inUse(desk)).toBeVisible();
  await box(popup).fill('r74');
  await expect(outcome).toContainText('desde «Rod» hasta antes de «Rog»');
  await expect(outcome.locator('.shelf li')).toHaveText([/Rod.*/, /Rod.*/]);

  await box(popup).fill('330.1/R74/2005 Ej.2');
  await expect(outcome.getByRole('term')).toHaveText(['330.1', 'R74', '2005', 'Ej.2']);
  await expect(outcome.locator('.shelf')).toContainText('Mamani, Pedro');
  await expect(shownMark(popup)).toHaveCount(0);
  expect((await new AxeBuilder({ page: popup }).analyze()).violations).toEqual([]);

  await box(popup).fill('300');
  await expect(option('Clase')).toBeChecked();
  await option('Título').click();
  await expect(shownMark(popup)).toHaveText('T');

  await box(popup).fill('978-0-306-40615-7');
  await expect(popup.getByRole('status')).toContainText('Es un ISBN');
  await expect(shownMark(popup)).toHaveCount(0);

  await box(popup).fill('La ciudad y los perros / Mario Vargas Llosa. --\nLima : Peisa, 2005.');
  await expect(popup.getByRole('definition')).toHaveText([
    'Mario Vargas Llosa',
    'La ciudad y los perros',
    '2005',
  ]);
  await expect(shownMark(popup)).toHaveText('V28');
  await expect(popup.locator('.alternative')).toHaveCount(0);
  await option('Título').click();
  await expect(shownMark(popup)).toHaveText('C');
  await button(popup, 'No es una cita').click();
  await expect(button(popup, /^Leer como «La ciudad/)).toBeVisible();
});

test('with a list, an empty class gets the tick only if it is a class', async ({ desk, popup }) => {
  await expect(inUse(desk)).toBeVisible();
  await box(popup).fill('Paz, Ana');
  for (const [classNumber, ticks] of [
    ['985', 1],
    ['hola', 0],
    ['QA76.76.063', 0],
  ] as const) {
    await popup.getByLabel('Clase (opcional)').fill(classNumber);
    await expect(popup.getByText('Lista «libros.csv»')).toBeVisible();
    await expect(popup.locator('.result-checked')).toHaveCount(ticks);
  }
});
