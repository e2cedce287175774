// `malaga audit` in a process of its own: start, import, audit, proposals and the printed report.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { catalogueOf } from '../collection';
import { type Measure, percentile } from '../measure';

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function audit(items: number, folder: string): { seconds: number; megabytes: number } {
  const file = join(folder, `${items}.csv`);
  writeFileSync(file, catalogueOf(items));
  const runs = Array.from({ length: items > 100_000 ? 1 : 3 }, () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', PEAK, 'dist/cli.js', 'audit', file, '--json'],
      { maxBuffer: 1 << 30, encoding: 'utf8' },
    );
    const seconds = (performance.now() - start) / 1000;
    const report = JSON.parse(stdout);
    if (report.items !== items || report.findings.length < items / 100)
      throw new Error('The audit is wrong.');
    return { seconds, megabytes: Number(stderr) / 1024 };
  });
  const median = (of: 'seconds' | 'megabytes') =>
    percentile(
      runs.map((run) => run[of]),
      50,
    );
  return { seconds: median('seconds'), megabytes: median('megabytes') };
}

export default (async () => {
  const folder = mkdtempSync(join(tmpdir(), 'malaga-'));
  const [usual, tenfold] = [audit(100_000, folder), audit(1_000_000, folder)];
  rmSync(folder, { recursive: true });
  return [
    { name: 'Import and audit 100,000 items', value: usual.seconds, unit: 's', target: 3 },
    { name: 'Its peak memory', value: usual.megabytes, unit: 'MB', target: 500 },
    { name: 'Ten times the items', value: tenfold.seconds / usual.seconds, unit: '×', target: 12 },
  ];
}) satisfies Measure;
