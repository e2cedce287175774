// Click to filled field on a real Koha, its own time included. It only reads: nothing is saved.
// Set KOHA_BIBLIONUMBER to a record with no items, in a class of about 2,000.
import { KohaEditor } from '../../tests/browser/koha-editor';
import { noRealKoha, realKoha as koha } from '../../tests/browser/real-koha';
import { percentile, repeat, type Measure } from '../measure';
import { openAndLetItRead, timeFill, type FillTimes } from '../time-fill';

const clicks = 7;
// As long as a cataloguer might take to reach the field; by then the early read is checked afresh.
const pauseMs = 4000;

function median(samples: FillTimes[], until: 'filled' | 'checked'): { value: number; unit: string } {
  const times = samples.map((sample) => sample[until] - sample.clicked);
  return { value: percentile(times, 50), unit: 'ms' };
}

export default (async (context) => {
  if (!koha) return [{ name: `Real Koha (${noRealKoha})`, value: 'skipped' }];
  const page = await context.newPage();
  const url = koha.editorUrl();
  await koha.signIn(page);

  const early = await repeat(clicks, async () => {
    await openAndLetItRead(page, url, pauseMs);
    return timeFill(page);
  });
  const atOnce = await repeat(clicks, async () => {
    await page.goto(url);
    return timeFill(page);
  });

  const classNumber = /^\D*[\d.]+/.exec(await new KohaEditor(page).field.inputValue())?.[0];
  const { total } = await koha.items(page, { callnumber: { '-like': `${classNumber} %` } }, 1);
  const label = `Real Koha, ${total} items in ${classNumber}`;
  return [
    {
      name: `${label}: filled, after the early read (median of ${clicks})`,
      ...median(early, 'filled'),
      target: 1000,
    },
    { name: `${label}: confirmed, after the early read`, ...median(early, 'checked') },
    { name: `${label}: filled, clicking at once`, ...median(atOnce, 'filled'), target: 1000 },
  ];
}) satisfies Measure;
