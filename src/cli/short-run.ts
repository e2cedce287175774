import { setFlagsFromString } from 'node:v8';

/** The optimisations that cost V8 more to make than a job of a few seconds gets back. */
const NOT_WORTH_MAKING = [
  'turbo-inlining',
  'turbo-inline-array-builtins',
  'turbo-escape',
  'turbo-loop-peeling',
  'turbo-load-elimination',
  'allocation-site-pretenuring',
  'regexp-tier-up',
];

/** Only in Node 20, where it was measured. Later ones have a quick compiler of their own, and may lack these flags. */
export function tuneForShortRun(): void {
  if (!process.versions.node.startsWith('20.')) return;
  for (const optimisation of NOT_WORTH_MAKING) setFlagsFromString(`--no-${optimisation}`);
}
