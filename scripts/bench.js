import { installPackages, main, provideBrowser, run, whyNoBrowser } from './set-up.js';

main(() => {
  installPackages();
  if (!run('npm run --silent build')) return false;
  if (!provideBrowser()) throw new Error(whyNoBrowser());
  return run(`node --import tsx bench/run.ts ${process.argv.slice(2).join(' ')}`);
});
