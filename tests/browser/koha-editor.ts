import { expect, type BrowserContext, type Locator, type Page } from '@playwright/test';
import { sessionCookie } from '../practice/koha/koha';
import type { Practice } from '../practice/server';

const callNumberLine = ':is([id^=subfield952o], [id^=subfield995k])';

/** Koha's item editor with Málaga's control in it, as a cataloguer meets it. It fits a real Koha too. */
export class KohaEditor {
  readonly field: Locator;
  readonly control: Locator;
  readonly button: Locator;
  readonly status: Locator;
  readonly undo: Locator;
  readonly why: Locator;

  constructor(readonly page: Page) {
    this.field = page.locator(`#f ${callNumberLine} .input_marceditor`);
    this.control = page.locator('malaga-control');
    this.button = this.control.getByRole('button', { name: 'Málaga', exact: true });
    this.status = this.control.getByRole('status').first();
    this.undo = this.control.getByRole('button', { name: /^(Deshacer|Undo)$/ });
    this.why = this.control.getByRole('button', { name: /^(¿Por qué\?|Why\?)$/ });
  }

  /** Another of the item's MARC 21 subfields. */
  subfield(code: string): Locator {
    return this.page.locator(`#f [id^=subfield952${code}] .input_marceditor`);
  }

  box(name: 'Clasificación' | 'Autor' | 'Título'): Locator {
    return this.control.getByRole('textbox', { name });
  }

  async answer(answers: Partial<Record<'Clasificación' | 'Autor' | 'Título', string>>): Promise<void> {
    for (const [name, text] of Object.entries(answers))
      await this.control.getByRole('textbox', { name }).fill(text);
    await this.control.getByRole('button', { name: 'Calcular' }).click();
  }

  async expectState(state: string | RegExp, timeout?: number): Promise<void> {
    await expect(this.control).toHaveAttribute('data-state', state, { timeout });
  }

  async expectFilled(callNumber: string | RegExp, state = 'checked'): Promise<void> {
    await expect(this.field).toHaveValue(callNumber);
    await this.expectState(state);
  }

  async clickAndExpect(callNumber: string | RegExp, state = 'checked'): Promise<void> {
    await this.button.click();
    await this.expectFilled(callNumber, state);
  }

  /** Presses Koha's own button to add or save the item, and waits for the next page. */
  async save(): Promise<void> {
    const submit = this.page.locator('#f fieldset.action input[type=submit]:visible').first();
    await Promise.all([this.page.waitForEvent('load'), submit.click()]);
  }
}

export async function signIn(
  context: BrowserContext,
  { koha, origin }: Practice,
  url = origin,
): Promise<void> {
  await context.addCookies([
    { name: sessionCookie, value: koha.openSession(), url, httpOnly: true, sameSite: 'Lax' },
  ]);
}
