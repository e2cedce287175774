import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  installPackages,
  main,
  provideBrowser,
  provideFirefox,
  readJson,
  root,
  run,
  whyNoBrowser,
} from './set-up.js';

const failure = { passed: 0, failed: 1, skipped: 0 };

/** A check is no test: it adds to the count only by failing. */
const check = (command) => ({ ...failure, failed: run(command) ? 0 : 1 });

/** A suite that crashes, or fails outside any test, counts as one failure. */
function suite(command, report, count, env) {
  rmSync(join(root, report), { force: true });
  const succeeded = run(command, env);
  if (!existsSync(join(root, report))) return failure;
  const counts = count(readJson(report));
  return succeeded ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}

function unitTests() {
  const report = 'test-results/unit.json';
  return suite(
    `npx vitest run --reporter=default --reporter=json --outputFile=${report}`,
    report,
    (result) => ({
      passed: result.numPassedTests,
      failed: result.numFailedTests,
      skipped: result.numPendingTests,
    }),
  );
}

function browserTests(built) {
  if (!built) throw new Error('The browser tests need a build that works.');
  if (!provideBrowser()) throw new Error(whyNoBrowser());
  provideFirefox();
  const report = 'test-results/browser.json';
  return suite(
    'npx playwright test --reporter=dot,json',
    report,
    ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
    { PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  );
}

function stage(name, work) {
  console.log(`\n== ${name}`);
  try {
    return { name, ...work() };
  } catch (error) {
    console.error(error.message);
    return { name, ...failure };
  }
}

function runStages() {
  const packages = stage('packages', () => {
    installPackages();
    return { ...failure, failed: 0 };
  });
  if (packages.failed) return [packages];
  const lint = stage('lint', () => check('npm run --silent lint'));
  const types = stage('types', () => check('npm run --silent types'));
  const build = stage('build', () => check('npm run --silent build'));
  return [
    lint,
    types,
    build,
    stage('unit tests', unitTests),
    stage('browser tests', () => browserTests(!build.failed)),
  ];
}

main(() => {
  const stages = runStages();
  const total = (kind) => stages.reduce((sum, counts) => sum + counts[kind], 0);
  console.log();
  for (const { name, failed, skipped } of stages) {
    console.log(`${name.padEnd(14)} ${failed ? 'FAILED' : 'ok'}${skipped ? ` (${skipped} skipped)` : ''}`);
  }
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  return total('failed') === 0;
});
