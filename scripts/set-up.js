// Plain Node: this runs on a fresh clone, before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findBrowser, isBrandedChrome } from './find-browser.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** Runs a command line in the project's folder, showing its output. True if it succeeded. */
export function run(command, env = {}) {
  const options = { cwd: root, shell: true, stdio: 'inherit', env: { ...process.env, ...env } };
  return spawnSync(command, options).status === 0;
}

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'ignore' }).status === 0;

function checkNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new Error(`Málaga needs Node.js ${oldest} or later; this is ${process.versions.node}.`);
  }
}

function packagesAreInstalled() {
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(join(root, manifest)) &&
      readJson(manifest).version === packages[`node_modules/${name}`].version
    );
  });
}

export function installPackages() {
  checkNode();
  if (!packagesAreInstalled() && !run('npm ci --include=dev --no-audit --no-fund')) {
    throw new Error('`npm ci` failed, for the reason printed above.');
  }
}

function usableBrowser() {
  const path = findBrowser();
  return path && !isBrandedChrome(path) ? path : undefined;
}

/** Only where apt needs no password. */
function installWithApt(packages) {
  if (process.platform !== 'linux' || !succeeds('command -v apt-get')) return;
  const sudo = process.getuid() === 0 ? '' : 'sudo -n ';
  if (!succeeds(`${sudo}apt-get --version`)) return;
  console.log(`Installing ${packages} with apt.`);
  // One unreachable source fails the update, though the others may still have the package.
  run(`${sudo}apt-get update -qq`);
  run(`${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${packages}`);
}

/** Whether there is, or apt could install, a browser that loads an extension from the command line. */
export function provideBrowser() {
  if (!usableBrowser() && !process.env.MALAGA_BROWSER)
    installWithApt('chromium chromium-l10n fonts-liberation');
  return Boolean(usableBrowser());
}

/** Without Firefox, its tests are skipped. */
export function provideFirefox() {
  if (!process.env.MALAGA_FIREFOX && !succeeds('command -v firefox-esr || command -v firefox'))
    installWithApt('firefox-esr');
}

export function whyNoBrowser() {
  const cause = findBrowser() ? 'Google Chrome ignores --load-extension.' : 'No Chromium was found.';
  return `${cause} Install Chromium or Edge, or set MALAGA_BROWSER to the path of one.`;
}

export function buildExtension() {
  if (!run('npm run --silent build:extension'))
    throw new Error('The build failed, for the reason printed above.');
}

/** Runs an entry script's work: its result is the exit status, and an error is one plain line. */
export function main(work) {
  try {
    process.exitCode = work() ? 0 : 1;
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
