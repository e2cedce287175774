import type { BrowserContext } from '@playwright/test';

export interface Row {
  name: string;
  /** A figure, or why there is none. */
  value: number | string;
  unit?: string;
  /** The most that is acceptable. Without one, the figure is only reported. */
  target?: number;
}

/** The default export of each file in measures/. It gets a browser with the built extension. */
export type Measure = (context: BrowserContext) => Promise<Row[]>;

export function percentile(samples: number[], percent: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const value = sorted[Math.ceil((percent / 100) * sorted.length) - 1];
  if (value === undefined) throw new Error('Nothing was measured.');
  return value;
}

export async function repeat<Result>(times: number, sample: () => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  while (results.length < times) results.push(await sample());
  return results;
}
