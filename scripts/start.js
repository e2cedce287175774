import { buildExtension, installPackages, main, provideBrowser, run, whyNoBrowser } from './set-up.js';

const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

function chooseMode() {
  const headless = !hasDisplay || process.argv.includes('--headless');
  if (process.argv.includes('--no-browser')) return 'serve';
  if (provideBrowser()) return headless ? 'headless' : 'window';
  if (headless) throw new Error(`${whyNoBrowser()}\nTo load it by hand: npm start -- --no-browser`);
  console.log(whyNoBrowser());
  return 'serve';
}

main(() => {
  installPackages();
  buildExtension();
  return run(`node --import tsx scripts/practice.ts ${chooseMode()}`);
});
