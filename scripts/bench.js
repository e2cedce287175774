import { buildExtension, installPackages, main, provideBrowser, run, whyNoBrowser } from './set-up.js';

main(() => {
  installPackages();
  buildExtension();
  if (!provideBrowser()) throw new Error(whyNoBrowser());
  return run(`node --import tsx bench/run.ts ${process.argv.slice(2).join(' ')}`);
});
