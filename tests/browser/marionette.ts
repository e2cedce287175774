// Playwright cannot drive Debian's Firefox, and only Firefox's own protocol reaches its context menu.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect } from '@playwright/test';

export const firefoxPath =
  process.env.MALAGA_FIREFOX ??
  ['firefox-esr', 'firefox']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export async function launchFirefox() {
  const profile = mkdtempSync(join(tmpdir(), 'malaga-firefox-'));
  writeFileSync(
    join(profile, 'user.js'),
    'user_pref("marionette.port", 0);\nuser_pref("extensions.webextOptionalPermissionPrompts", false);',
  );
  const child = spawn(
    firefoxPath,
    ['--headless', '--marionette', '--remote-allow-system-access', '--profile', profile],
    { stdio: 'ignore' },
  );
  const portFile = join(profile, 'MarionetteActivePort');
  await expect
    .poll(() => existsSync(portFile) && readFileSync(portFile, 'utf8'), { timeout: 40_000 })
    .toBeTruthy();

  // Each message is its length in bytes, a colon, and JSON.
  const socket = connect(Number(readFileSync(portFile, 'utf8')), '127.0.0.1');
  const waiting = new Map();
  let buffer = Buffer.alloc(0);
  socket
    .on('error', () => {})
    .on('data', (chunk) => {
      buffer = Buffer.concat([buffer, chunk]);
      for (let colon = buffer.indexOf(':'); colon > 0; colon = buffer.indexOf(':')) {
        const end = colon + 1 + Number(buffer.subarray(0, colon).toString());
        if (buffer.length < end) return;
        const message = JSON.parse(buffer.subarray(colon + 1, end).toString());
        buffer = buffer.subarray(end);
        if (Array.isArray(message)) waiting.get(message[1])(message[2], message[3]);
      }
    });
  const send = (command: string, parameters = {}) =>
    new Promise((resolve, reject) => {
      const json = JSON.stringify([0, waiting.size, command, parameters]);
      waiting.set(waiting.size, (error, result) =>
        error
          ? reject(new Error(`${command}: ${error.message}`))
          : resolve(result && 'value' in result ? result.value : result),
      );
      socket.write(`${Buffer.byteLength(json)}:${json}`);
    });
  await once(socket, 'connect');
  await send('WebDriver:NewSession');

  const run = (script: string) => send('WebDriver:ExecuteScript', { script: `return ${script}`, args: [] });
  const found = async (script: string) => {
    await expect.poll(() => run(script)).toBeTruthy();
    return run(script);
  };
  return {
    send,
    run,
    open: (url: string) => send('WebDriver:Navigate', { url }),
    /** With a real mouse: 0 is the left button and 2 the right. */
    async click(elementScript: string, button = 0) {
      const origin = await found(elementScript);
      await run(`${elementScript}.scrollIntoView({ block: 'center' })`);
      const actions = [
        { type: 'pointerMove', origin, x: 0, y: 0 },
        { type: 'pointerDown', button },
        { type: 'pointerUp', button },
      ];
      await send('WebDriver:PerformActions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    type: async (elementScript: string, text: string) =>
      send('WebDriver:ElementSendKeys', { id: Object.values(await found(elementScript))[0], text }),
    /** Runs in the browser's own window, once the expression gives something. */
    async inBrowser(script: string, then = '') {
      await send('Marionette:SetContext', { value: 'chrome' });
      try {
        await expect.poll(() => run(`Boolean(${script})`)).toBe(true);
        return await run(`((found) => ${then || 'found'})(${script})`);
      } finally {
        await send('Marionette:SetContext', { value: 'content' });
      }
    },
    async close() {
      child.kill();
      await once(child, 'exit');
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
