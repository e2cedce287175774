// Plain Node, because `npm start` and `npm test` use it before anything is installed.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const commands = ['chromium', 'chromium-browser', 'microsoft-edge', 'msedge', 'brave-browser'];
const brandedCommands = ['google-chrome', 'google-chrome-stable'];
const usualPlaces = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const brandedPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function locate(name, env) {
  if (/[\\/]/.test(name)) return isProgram(name) ? name : undefined;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]).find(isProgram);
}

/** Google's own build ignores `--load-extension`; Chrome for Testing does not. */
export function isBrandedChrome(path) {
  return /google.chrome/i.test(path) && !/for.testing/i.test(path);
}

/** The browser named by MALAGA_BROWSER, else the best one installed, else undefined. */
export function findBrowser(env = process.env) {
  if (env.MALAGA_BROWSER) {
    const path = locate(env.MALAGA_BROWSER, env);
    if (!path) throw new Error(`MALAGA_BROWSER is "${env.MALAGA_BROWSER}", which is not a program.`);
    return path;
  }
  return [...commands, ...usualPlaces, ...brandedCommands, ...brandedPlaces]
    .map((name) => locate(name, env))
    .find(Boolean);
}
