// From a keystroke's input event until the popup's new answer is laid out.
import { expect } from '@playwright/test';
import { serviceWorkerOf } from '../../tests/browser/launch';
import { percentile, type Measure } from '../measure';

const typed = {
  'Vargas Llosa, Mario': 'V28',
  'Chávez, Luis': 'Ch29',
  'Lucía Mendoza Arce': 'M42',
  'De la Torre, Ana': 'D33',
  'Rodríguez, Julio': 'R74',
  'Zúñiga, Pilar': 'Z94',
};

export default (async (context) => {
  const page = await context.newPage();
  await page.goto(new URL('popup.html', (await serviceWorkerOf(context)).url()).href);
  const box = page.getByRole('textbox').first();
  const samples = await box.evaluateHandle(() => {
    const samples: number[] = [];
    let start = 0;
    addEventListener('input', () => (start = performance.now()), true);
    // Preact draws in a microtask, which has run by the time a trusted event bubbles up here.
    addEventListener('input', () => {
      document.body.getBoundingClientRect();
      samples.push(performance.now() - start);
      document.body.dataset.measured = document.body.innerText;
    });
    return samples;
  });
  for (const [name, mark] of Object.entries(typed)) {
    await box.fill('');
    await box.pressSequentially(name, { delay: 50 });
    // Proves that the answer was on the page when the clock stopped.
    expect(await page.locator('body').getAttribute('data-measured')).toContain(mark);
  }
  const times = await samples.jsonValue();
  return [
    {
      name: `Popup, keystroke to answer (p95 of ${times.length})`,
      value: percentile(times, 95),
      unit: 'ms',
      target: 16.7,
    },
  ];
}) satisfies Measure;
