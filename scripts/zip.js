import { installPackages, main, run } from './set-up.js';

main(() => {
  installPackages();
  return (
    run('npx wxt zip') &&
    run('npx wxt zip -b firefox') &&
    // Mozilla's store runs the same linter, and turns down a package with errors.
    run('npx addons-linter .output/malaga-firefox.zip')
  );
});
